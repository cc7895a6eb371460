//! Chains whose links alternate: X-chain, XY-chain and AIC.
//!
//! A strong link joins two nodes that cannot both be false, a weak link two that cannot both be
//! true. A chain begins and ends with a strong link, so one of its ends is true, and whatever
//! clashes with both ends is false. The three techniques differ only in the links they may use.

mod chain;
mod graph;
mod inferences;
mod links;
#[cfg(test)]
mod tests;
mod walk;

use super::search::{Findings, Flow, Want};
use super::{Position, Technique};
use graph::Graph;
pub use inferences::{Inference, chain_frames, chain_picture};
pub use links::Bond;
use links::Reach;
use walk::Walk;

/// Larger boards have too many almost locked sets to make a node of each.
const LARGEST_BOARD_FOR_SETS: usize = 9;

pub fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let reach = match technique {
        Technique::XChain => Reach::OneDigit,
        Technique::XyChain => Reach::TwoDigitCells,
        _ => Reach::Groups,
    };
    search(position, technique, reach, found)?;
    // Chains through almost locked sets include every ALS-XZ and ALS-XY-wing. As next steps they
    // would keep those plainer patterns from ever being taught, so only a full listing has them.
    if reach == Reach::Groups
        && found.want == Want::All
        && position.rules().size() <= LARGEST_BOARD_FOR_SETS
    {
        search(position, technique, Reach::Sets, found)?;
    }
    Flow::Continue(())
}

fn search(position: &Position, technique: Technique, reach: Reach, found: &mut Findings) -> Flow {
    let Some(graph) = Graph::new(position, reach) else { return Flow::Continue(()) };
    let mut walk = Walk::new(&graph);
    // For each candidate, the shortest chain known to strike it.
    let mut shortest: Vec<Option<Vec<_>>> = vec![None; graph.candidate_count()];
    let mut most_links = usize::MAX;
    for start in graph.linked_nodes() {
        found.check_stop()?;
        walk.run(start, most_links, |walk, end, links| {
            for victim in graph.victims(start, end) {
                if shortest[victim].as_ref().is_none_or(|known| links < known.len()) {
                    shortest[victim] = Some(walk.path_to(end));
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
