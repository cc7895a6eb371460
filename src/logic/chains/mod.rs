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

mod breadth_first;
mod chain;
mod graph;
mod inferences;
mod links;
#[cfg(test)]
mod tests;
mod ties;

use super::search::{Findings, Flow, Want};
use super::{Position, Technique};
use breadth_first::ChainSearch;
use graph::Graph;
pub use inferences::{StrongInference, chain_frames, chain_picture};
use links::AllowedLinks;
pub use links::LinkKind;
pub use ties::Ties;

/// Larger boards have too many almost locked sets to make a node of each.
const LARGEST_BOARD_FOR_SETS: usize = 9;

pub fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let allowed = match technique {
        Technique::XChain => AllowedLinks::OneDigit,
        Technique::XyChain => AllowedLinks::TwoDigitCells,
        _ => AllowedLinks::Groups,
    };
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
    let Some(graph) = Graph::new(position, allowed) else { return Flow::Continue(()) };
    let mut search = ChainSearch::new(&graph);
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
    let mut paths: Vec<_> = shortest.into_iter().flatten().collect();
    paths.sort_by_key(Vec::len);
    paths.iter().try_for_each(|path| {
        found.check_stop()?;
        found.add(chain::step(position.rules(), technique, &graph, path))
    })
}
