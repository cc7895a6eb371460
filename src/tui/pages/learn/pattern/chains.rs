//! Chains. The player names the two ends, and any chain of the technique between them will do.

use super::{Picked, Verdict, WHOLE, any_of, fault};
use crate::board::{Candidate, CellSet, Digit, DigitSet};
use crate::logic::{Technique, list};

/// One place of a digit, or its places where a line crosses a box. It is true if one of them is.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Node {
    digit: Digit,
    cells: CellSet,
}

/// The most consequences that a fault names.
const MOST_NAMED: usize = 4;

struct Links<'a> {
    picked: Picked<'a>,
    technique: Technique,
}

pub fn check(picked: Picked, technique: Technique) -> Verdict {
    if technique == Technique::XyChain {
        picked.cells.iter().try_for_each(|end| picked.count(end, 2, 0))?;
    }
    let links = Links { picked, technique };
    let from = |digit| {
        let starts = links.nodes(digit).into_iter();
        let starts = starts.filter(|node| !(node.cells & picked.cells).is_empty());
        any_of(starts.map(|start| links.ending_elsewhere(start)), "")
    };
    match technique {
        Technique::Aic => any_of(picked.digits_in(picked.cells).iter().map(from), ""),
        _ => picked.on_one_digit(from),
    }
}

impl Links<'_> {
    fn nodes(&self, digit: Digit) -> Vec<Node> {
        let (rules, places) = (self.picked.rules(), self.picked.position.places(digit));
        let mut all: Vec<_> = places.iter().map(CellSet::only).collect();
        if self.technique != Technique::XyChain {
            let (lines, boxes) = rules.houses().split_at(2 * rules.size());
            let crossings = boxes.iter().flat_map(|it| lines.iter().map(|line| line.set & it.set));
            all.extend(crossings.map(|cells| cells & places).filter(|cells| cells.len() > 1));
        }
        all.into_iter().map(|cells| Node { digit, cells }).collect()
    }

    fn members(&self, node: Node) -> Vec<Candidate> {
        self.picked.one_of(node.digit, node.cells)
    }

    /// The other candidates of a node that is one cell.
    fn in_same_cell(&self, Node { digit, cells }: Node) -> Vec<Node> {
        let others = self.picked.digits_in(cells) - DigitSet::only(digit);
        let counts = cells.len() == 1 && self.technique != Technique::XChain;
        others.iter().filter(|_| counts).map(|digit| Node { digit, cells }).collect()
    }

    /// What is true if `node` is false.
    fn strong(&self, node: Node, nodes: &[Node]) -> Vec<Node> {
        let mut found = self.in_same_cell(node);
        found.truncate(if found.len() == 1 { 1 } else { 0 });
        if self.technique != Technique::XyChain {
            let houses = self.picked.houses_around(node.cells);
            let rests = houses.map(|house| self.picked.places(node.digit, house.set) - node.cells);
            found.extend(rests.map(|cells| Node { cells, ..node }).filter(|it| nodes.contains(it)));
        }
        found
    }

    /// What is false if `node` is true.
    fn weak(&self, node: Node, nodes: &[Node]) -> Vec<Node> {
        let sees =
            |other: &&Node| other.digit == node.digit && self.picked.see(node.cells, other.cells);
        let mut found: Vec<_> = nodes.iter().filter(sees).copied().collect();
        if self.technique == Technique::Aic {
            found.extend(self.in_same_cell(node));
        }
        found
    }

    /// All that chains make true if `start` is false, the nearest first.
    fn consequences(&self, start: Node) -> Vec<Node> {
        let digits = self.picked.rules().digits().iter();
        let nodes: Vec<_> = digits.flat_map(|digit| self.nodes(digit)).collect();
        let (mut false_ones, mut true_ones, mut next) = (vec![start], Vec::new(), 0);
        while let Some(&node) = false_ones.get(next) {
            next += 1;
            for forced in self.strong(node, &nodes) {
                if !true_ones.contains(&forced) {
                    true_ones.push(forced);
                    let mut fresh = self.weak(forced, &nodes);
                    fresh.retain(|it| !false_ones.contains(it));
                    false_ones.extend(fresh);
                }
            }
        }
        true_ones
    }

    fn ending_elsewhere(&self, start: Node) -> Verdict {
        let (picked, reached) = (self.picked, self.consequences(start));
        let held = |node: &Node| format!("{} is {}", picked.names(node.cells, "or"), node.digit);
        let is_end = |end: &&Node| {
            !(end.cells & picked.cells).is_empty()
                && (picked.cells - start.cells - end.cells).is_empty()
                && (self.technique == Technique::Aic || end.digit == start.digit)
        };
        let way = |end: &Node| {
            let claim = [self.members(start), self.members(*end)].concat();
            let either = format!("Either {}, or {}.", held(&start), held(end));
            let gist = format!("{either} Whatever clashes with both is false.");
            picked.claiming(vec![claim], picked.everywhere(), gist).or_else(|_| {
                fault(WHOLE, format!("A chain joins them. {either} But nothing clashes with both."))
            })
        };
        let supposed = format!("If {} is not {}", picked.names(start.cells, "or"), start.digit);
        let mut named: Vec<_> = reached.iter().take(MOST_NAMED).map(held).collect();
        named.extend((reached.len() > MOST_NAMED).then(|| "so on".into()));
        let dead_end = match named.is_empty() {
            true => format!("{supposed}, no link forces anything, so no chain starts there."),
            false => {
                format!("{supposed}, {}. But no chain gets to the other end.", list(named, "and"))
            }
        };
        // A fault about one cell is easier to follow than one about a group.
        let progress = if start.cells.len() > 1 { 1 } else { 2 + reached.len().min(MOST_NAMED) };
        any_of(reached.iter().filter(is_end).map(way).chain([fault(progress, dead_end)]), "")
    }
}
