//! Chains whose links alternate: X-chain, XY-chain and AIC.
//!
//! A strong link joins two nodes that cannot both be false, a weak link two that cannot both be
//! true. A chain begins and ends with a strong link, so one of its ends is true, and whatever
//! clashes with both ends is false. The three techniques differ only in the links they may use.
//!
//! Under constraints, an AIC also links through clues and small sums of houses.
//!
//! An X-chain follows one digit. If `a` is not 5, `b` is, `c` is not, and so on: `f` is 5.
//!
//! ```text
//! x-chain: - lacks 5, * loses 5
//! r1  a - - | b - - | - - -
//! r2  . * . | . . . | . . .
//! r4  - - - | c - - | d - -
//! r7  - f - | - - - | e - -
//! r8  * . . | . . . | . . .
//! ```
//!
//! An XY-chain follows cells with two candidates. If r1c1 is not 1, it is 2, r1c5 is 3, r5c5 is 4
//! and r5c8 is 1.
//!
//! ```text
//! xy-chain: * loses 1
//! r1  12 . . | . 23 . | . *  .
//! r5  *  . . | . 34 . | . 14 .
//! ```
//!
//! An AIC (alternating inference chain) mixes both. If r1c1 is not 1, it is 2, r5c5 is 2, r7c5 is 3
//! and r7c2 is 1.
//!
//! ```text
//! aic: - lacks 2, * loses 1
//! r1  12 .  . | . .  . | . . .
//! r2  .  *  . | . .  . | . . .
//! r5  x  -  - | - x  - | - - -
//! r7  .  13 . | . 23 . | . . .
//! r8  *  .  . | . .  . | . . .
//! ```
//!
//! An AIC includes loops and grouped nodes. It links through an almost locked set only where all
//! steps are listed, since that would otherwise hide the two ALS techniques.

mod breadth_first;
mod chain;
mod graph;
mod inferences;
mod links;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;

use crate::board::CellSet;
use crate::logic::base::Property::{AnySize, OneDigit, Slow};
use crate::logic::base::{Definition, Findings, Flow, Level, Position, Technique, Want};
use crate::sort;
use breadth_first::ChainSearch;
use graph::Graph;
pub use inferences::{StrongInference, chain_frames, chain_picture, chain_terms};
pub use links::LinkKind;
use links::{AllowedLinks, StrongLink};

pub const X_CHAIN: Definition =
    Definition::new("x-chain", "X-chain", Level::Master, find).with(&[OneDigit, AnySize]);
pub const XY_CHAIN: Definition =
    Definition::new("xy-chain", "XY-chain", Level::Master, find).with(&[AnySize]);
pub const AIC: Definition =
    Definition::new("aic", "Alternating chain", Level::Master, find).with(&[AnySize, Slow]);

/// Larger boards have too many almost locked sets to make a node of each.
const LARGEST_BOARD_FOR_SETS: usize = 9;

/// The most strong links of a chain on a board with constraints, whose links take more words.
const MOST_LINKS: usize = 7;

fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let allowed = match technique {
        // Levels go by plain X-chains, but one that a player points out may have groups.
        Technique::XChain if found.focus.is_some() => AllowedLinks::OneDigitGroups,
        Technique::XChain => AllowedLinks::OneDigit,
        Technique::XyChain => AllowedLinks::TwoDigitCells,
        _ => AllowedLinks::Groups,
    };
    // Only a new cell with two digits can make a new XY-chain.
    let is_link = |cell| position.candidates(cell).len() == 2;
    if technique == Technique::XyChain && !found.changed_cells(position).iter().any(is_link) {
        return Flow::Continue(());
    }
    search(position, technique, allowed, found)?;
    // Chains through almost locked sets include every ALS-XZ and ALS-XY-wing. As next steps they
    // would keep those plainer patterns from ever being taught, so only a full listing has them.
    if allowed == AllowedLinks::Groups
        && found.want == Want::All
        && position.rules().side() <= LARGEST_BOARD_FOR_SETS
    {
        search(position, technique, AllowedLinks::Sets, found)?;
    }
    Flow::Continue(())
}

fn search(
    position: &Position,
    technique: Technique,
    allowed: AllowedLinks,
    found: &mut Findings,
) -> Flow {
    let digits = match allowed {
        AllowedLinks::OneDigit => found.changed_digits(position),
        _ => position.rules().digits(),
    };
    let Some(graph) = Graph::new(position, allowed, digits) else { return Flow::Continue(()) };
    let mut paths = match found.focus {
        Some(cells) => paths_within(&graph, cells),
        None => shortest_paths(&graph, found)?,
    };
    sort::by_key(&mut paths, Vec::len);
    if position.rules().has_constraints() {
        paths.retain(|path| path.len() <= MOST_LINKS);
    }
    if let Some(shortest) = paths.first().map(Vec::len).filter(|_| found.want == Want::Shortest) {
        paths.retain(|path| path.len() <= shortest + 1);
    }
    paths.iter().try_for_each(|path| {
        found.check_stop()?;
        found.add(chain::step(position.rules(), technique, &graph, path))
    })
}

/// The chains that eliminate something, and have both ends among `cells`.
fn paths_within(graph: &Graph, cells: CellSet) -> Vec<Vec<StrongLink>> {
    let is_end = |&node: &_| graph.members(node).iter().any(|it| cells.contains(it.cell));
    let (mut search, mut paths) = (ChainSearch::new(graph), Vec::new());
    for start in graph.linked_nodes().filter(is_end) {
        search.run(start, usize::MAX, |search, end, _| {
            if is_end(&end) && graph.targets(start, end).next().is_some() {
                paths.push(search.path_to(end));
            }
            Flow::Continue(())
        });
    }
    paths
}

fn shortest_paths(graph: &Graph, found: &Findings) -> ControlFlow<(), Vec<Vec<StrongLink>>> {
    let mut search = ChainSearch::new(graph);
    // For each candidate, the shortest chain known to eliminate it.
    let mut shortest: Vec<Option<Vec<_>>> = vec![None; graph.candidate_count()];
    let mut most_links = usize::MAX;
    for start in graph.linked_nodes() {
        found.check_stop()?;
        search.run(start, most_links, |search, end, links| {
            for target in graph.targets(start, end) {
                if shortest[target].as_ref().is_none_or(|known| links < known.len()) {
                    shortest[target] = Some(search.path_to(end));
                }
                if found.want == Want::First {
                    most_links = links - 1;
                    return Flow::Break(());
                }
            }
            Flow::Continue(())
        });
    }
    ControlFlow::Continue(shortest.into_iter().flatten().collect())
}
