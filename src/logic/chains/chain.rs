//! A chain as a step: what it strikes, and how it is told.

use super::graph::Graph;
use super::links::{Bond, Link};
use crate::board::{Candidate, Cell, HouseId, Rules, ones};
use crate::logic::step::Reason;
use crate::logic::words::{capitalised, cells, conclusion};
use crate::logic::{Picture, Role, Step, Technique};

pub fn step(rules: &Rules, technique: Technique, graph: &Graph, path: &[Link]) -> Step {
    let (start, end) = (path[0].from, path[path.len() - 1].to);
    let mut victims: Vec<_> = graph.victims(start, end).collect();
    // If the ends clash, the chain is a loop. Cut at any weak link it is a chain again.
    let mut is_loop = false;
    if graph.clashes(start, end) {
        let more = path.windows(2).flat_map(|pair| graph.victims(pair[0].to, pair[1].from));
        let more: Vec<_> = more.filter(|victim| !victims.contains(victim)).collect();
        is_loop = !more.is_empty();
        victims.extend(more);
    }
    let inference = |link: &Link| Inference {
        off: graph.members(link.from),
        on: graph.members(link.to),
        bond: link.bond,
    };
    let chain = Chain { inferences: path.iter().map(inference).collect(), is_loop };
    let eliminations = victims.into_iter().flat_map(|victim| graph.members(victim)).collect();
    Step::striking(rules, technique, eliminations, chain)
}

/// A strong link as the chain reads it: `off` is false, so `on` is true.
#[derive(Debug)]
struct Inference {
    off: Vec<Candidate>,
    on: Vec<Candidate>,
    bond: Bond,
}

#[derive(Debug)]
struct Chain {
    inferences: Vec<Inference>,
    /// Whether the step strikes beside other weak links than the one between the ends.
    is_loop: bool,
}

impl Chain {
    /// The house in which the chain starts.
    fn home(&self, rules: &Rules) -> HouseId {
        let first = &self.inferences[0];
        match first.bond {
            Bond::House(house) | Bond::Set(house, _) => house,
            Bond::Cell => rules.houses_of(first.off[0].cell)[2],
        }
    }

    fn ends(&self) -> (&[Candidate], &[Candidate]) {
        (&self.inferences[0].off, &self.inferences[self.inferences.len() - 1].on)
    }
}

impl Reason for Chain {
    fn nudge(&self, step: &Step) -> String {
        let (rules, first) = (step.rules(), &self.inferences[0]);
        let (digit, house) = (first.off[0].digit, &rules.house(self.home(rules)).name);
        match (step.technique(), first.bond) {
            (Technique::XChain, _) => format!("Follow a chain of {digit}s from {house}."),
            (Technique::XyChain, _) => {
                format!("Follow a chain of cells with two candidates from {house}.")
            }
            (_, Bond::Cell) => format!("A chain starts at a cell with two candidates in {house}."),
            _ => format!("A chain starts at the {digit}s of {house}."),
        }
    }

    fn text(&self, step: &Step) -> String {
        let (rules, (start, end)) = (step.rules(), self.ends());
        let along = match step.technique() {
            Technique::XChain => format!("a chain of {}s", start[0].digit),
            Technique::XyChain => "a chain of cells with two candidates".into(),
            _ => "a chain of forced moves".into(),
        };
        let opening =
            format!("If {}, {along} shows that {}.", denied(rules, start), held(rules, end));
        let so = if self.is_loop {
            "That closes a loop with just two ways to fill it, and in both".into()
        } else if start == end {
            format!("That is absurd, so {}, and", held(rules, start))
        } else {
            format!("So {}, or {}. Either way,", held(rules, start), held(rules, end))
        };
        format!("{opening} {so} {}.", conclusion(step))
    }

    fn proof(&self, step: &Step) -> Vec<String> {
        let (rules, (start, end)) = (step.rules(), self.ends());
        let mut lines = Vec::new();
        let mut before: Option<&[Candidate]> = None;
        for Inference { off, on, bond } in &self.inferences {
            lines.push(match before {
                None => format!("Suppose {}.", denied(rules, off)),
                Some(cause) => format!("Then {}{}.", denied(rules, off), why(rules, cause, off)),
            });
            lines.push(match *bond {
                Bond::Cell => format!("So {}, its only other candidate.", held(rules, on)),
                Bond::Set(house, set) => format!(
                    "{} have only one digit to spare, so {}.",
                    cells(rules, set_cells(rules, house, set), "and"),
                    held(rules, on)
                ),
                Bond::House(house) => format!(
                    "{} needs {}, so {}.",
                    capitalised(&rules.house(house).name),
                    on[0].digit.with_article(),
                    held(rules, on)
                ),
            });
            before = Some(on);
        }
        if self.is_loop {
            lines.push(format!("Then {}{}.", denied(rules, start), why(rules, end, start)));
            lines.push(format!("If instead {}, the loop runs backwards.", held(rules, start)));
        }
        lines
    }

    fn picture(&self, step: &Step) -> Picture {
        // The houses of all the links would shade most of the board.
        let mut picture = Picture { houses: vec![self.home(step.rules())], ..Picture::default() };
        for Inference { off, on, .. } in &self.inferences {
            for (node, role) in [(off, Role::Other), (on, Role::Main)] {
                node.iter().for_each(|member| picture.cells.insert(member.cell));
                picture.marks.extend(node.iter().map(|&member| (member, role)));
                picture.chain.push(node.clone());
            }
        }
        picture
    }

    fn relies_on(&self, step: &Step, struck: Candidate) -> bool {
        self.inferences.iter().any(|Inference { on, bond, .. }| match *bond {
            Bond::Cell => struck.cell == on[0].cell,
            Bond::Set(house, set) => set_cells(step.rules(), house, set).any(|c| c == struck.cell),
            Bond::House(house) => {
                struck.digit == on[0].digit && step.rules().house(house).set.contains(struck.cell)
            }
        })
    }
}

fn set_cells(rules: &Rules, house: HouseId, set: u64) -> impl Iterator<Item = Cell> {
    ones(set).map(move |i| rules.house(house).cells[i])
}

/// "r1c2 is 5", "r1c2 or r1c3 is 5".
fn held(rules: &Rules, node: &[Candidate]) -> String {
    format!("{} is {}", cells(rules, node.iter().map(|member| member.cell), "or"), node[0].digit)
}

/// "r1c2 is not 5", "r1c2 and r1c3 are not 5".
fn denied(rules: &Rules, node: &[Candidate]) -> String {
    let names = cells(rules, node.iter().map(|member| member.cell), "and");
    format!("{names} {} not {}", if node.len() == 1 { "is" } else { "are" }, node[0].digit)
}

/// The clause that says why `cause` rules out `effect`. Within one cell none is needed.
fn why(rules: &Rules, cause: &[Candidate], effect: &[Candidate]) -> String {
    let Candidate { cell, digit } = cause[0];
    if digit != effect[0].digit {
        return String::new();
    }
    let mut houses = rules.houses_of(cell).iter().map(|&id| rules.house(id));
    match houses.find(|house| cause.iter().chain(effect).all(|c| house.set.contains(c.cell))) {
        Some(house) => format!(", as {} has its {digit}", house.name),
        None => format!(", as that {digit} is in sight wherever it stands"),
    }
}
