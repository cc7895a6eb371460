//! A chain as a step: what it strikes, and how it is told.

use super::graph::Graph;
use super::inferences::{
    Inference, chain_frames, chain_picture, ends, loop_frames, loop_picture, set_cells,
};
use super::links::{Bond, Link};
use crate::board::{Candidate, HouseId, Rules};
use crate::logic::step::Reason;
use crate::logic::words::{conclusion, denied, held};
use crate::logic::{Picture, ProofFrame, Step, Technique};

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
            Bond::Cell => rules.block_of(first.off[0].cell).id,
        }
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
        let (rules, (start, end)) = (step.rules(), ends(&self.inferences));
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

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        let frames = if self.is_loop { loop_frames } else { chain_frames };
        frames(step, &self.inferences)
    }

    fn picture(&self, step: &Step) -> Picture {
        let picture = if self.is_loop { loop_picture } else { chain_picture };
        // The houses of all the links would shade most of the board.
        Picture { houses: vec![self.home(step.rules())], ..picture(step.rules(), &self.inferences) }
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
