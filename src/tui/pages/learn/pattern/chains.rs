//! Chains. The player names the two ends, and any chain of the technique between them will do.

use super::{COMPLETE, PatternResult, SelectedCells, any_of, mismatch};
use crate::board::{Candidate, CellSet, Digit, DigitSet};
use crate::logic::{Technique, list};

/// One place of a digit, or its places where a line crosses a box. It is true if one of them is.
#[derive(Clone, Copy, PartialEq, Eq)]
struct DigitPlaces {
    digit: Digit,
    cells: CellSet,
}

/// The most consequences that a message names.
const MOST_NAMED: usize = 4;

struct ChainChecker<'a> {
    selected: SelectedCells<'a>,
    technique: Technique,
}

pub fn check(selected: SelectedCells, technique: Technique) -> PatternResult {
    if technique == Technique::XyChain {
        selected.cells.iter().try_for_each(|end| selected.count(end, 2, 0))?;
    }
    let checker = ChainChecker { selected, technique };
    let from = |digit| {
        let starts = checker.nodes(digit).into_iter();
        let starts = starts.filter(|node| !(node.cells & selected.cells).is_empty());
        any_of(starts.map(|start| checker.ending_elsewhere(start)), "")
    };
    match technique {
        Technique::Aic => any_of(selected.digits_in(selected.cells).iter().map(from), ""),
        _ => selected.on_one_digit(from),
    }
}

impl ChainChecker<'_> {
    fn nodes(&self, digit: Digit) -> Vec<DigitPlaces> {
        let places = self.selected.position.places(digit);
        let mut all: Vec<_> = places.iter().map(CellSet::only).collect();
        if self.technique != Technique::XyChain {
            let crossings =
                self.selected.lines_with_blocks().map(|[line, block]| line.set & block.set);
            all.extend(crossings.map(|cells| cells & places).filter(|cells| cells.len() > 1));
        }
        all.into_iter().map(|cells| DigitPlaces { digit, cells }).collect()
    }

    fn members(&self, node: DigitPlaces) -> Vec<Candidate> {
        self.selected.one_of(node.digit, node.cells)
    }

    /// The other candidates of a node that is one cell.
    fn in_same_cell(&self, DigitPlaces { digit, cells }: DigitPlaces) -> Vec<DigitPlaces> {
        let others = self.selected.digits_in(cells) - DigitSet::only(digit);
        let counts = cells.len() == 1 && self.technique != Technique::XChain;
        others.iter().filter(|_| counts).map(|digit| DigitPlaces { digit, cells }).collect()
    }

    /// What is true if `node` is false.
    fn strong(&self, node: DigitPlaces, nodes: &[DigitPlaces]) -> Vec<DigitPlaces> {
        let mut found = self.in_same_cell(node);
        found.truncate(if found.len() == 1 { 1 } else { 0 });
        if self.technique != Technique::XyChain {
            let houses = self.selected.houses_around(node.cells);
            let rests =
                houses.map(|house| self.selected.places(node.digit, house.set) - node.cells);
            found.extend(
                rests.map(|cells| DigitPlaces { cells, ..node }).filter(|it| nodes.contains(it)),
            );
        }
        found
    }

    /// What is false if `node` is true.
    fn weak(&self, node: DigitPlaces, nodes: &[DigitPlaces]) -> Vec<DigitPlaces> {
        let sees = |other: &&DigitPlaces| {
            other.digit == node.digit && self.selected.see(node.cells, other.cells)
        };
        let mut found: Vec<_> = nodes.iter().filter(sees).copied().collect();
        if self.technique == Technique::Aic {
            found.extend(self.in_same_cell(node));
        }
        found
    }

    /// All that chains make true if `start` is false, the nearest first.
    fn consequences(&self, start: DigitPlaces) -> Vec<DigitPlaces> {
        let digits = self.selected.rules().digits().iter();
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

    fn ending_elsewhere(&self, start: DigitPlaces) -> PatternResult {
        let (selected, reached) = (self.selected, self.consequences(start));
        let held =
            |node: &DigitPlaces| format!("{} is {}", selected.names(node.cells, "or"), node.digit);
        let is_end = |end: &&DigitPlaces| {
            !(end.cells & selected.cells).is_empty()
                && (selected.cells - start.cells - end.cells).is_empty()
                && (self.technique == Technique::Aic || end.digit == start.digit)
        };
        let way = |end: &DigitPlaces| {
            let group = [self.members(start), self.members(*end)].concat();
            let either = format!("Either {}, or {}.", held(&start), held(end));
            let summary = format!("{either} Whatever clashes with both is false.");
            selected.with_groups(vec![group], selected.everywhere(), summary).or_else(|_| {
                mismatch(
                    COMPLETE,
                    format!("A chain joins them. {either} But nothing clashes with both."),
                )
            })
        };
        let supposed = format!("If {} is not {}", selected.names(start.cells, "or"), start.digit);
        let mut named: Vec<_> = reached.iter().take(MOST_NAMED).map(held).collect();
        named.extend((reached.len() > MOST_NAMED).then(|| "so on".into()));
        let dead_end = match named.is_empty() {
            true => format!("{supposed}, no link forces anything, so no chain starts there."),
            false => {
                format!("{supposed}, {}. But no chain gets to the other end.", list(named, "and"))
            }
        };
        // A message about one cell is easier to follow than one about a group, so it ranks higher.
        let progress = if start.cells.len() > 1 { 1 } else { 2 + reached.len().min(MOST_NAMED) };
        any_of(reached.iter().filter(is_end).map(way).chain([mismatch(progress, dead_end)]), "")
    }
}
