//! What a hint offers under constraints where it finds no short argument: a digit from the solver.
//! This is the one place in logic that sees the solution, and its step says so.

use super::follower::Follower;
use super::graph::RequirementGraph;
use crate::board::{Candidate, CellSet};
use crate::logic::base::words::held;
use crate::logic::base::{Definition, Flow, Level, Picture, Position, Step, StepReason, Technique};
use crate::{Solutions, Stop, Stopped, solve};

/// It is never searched for as a technique is.
pub const SEARCH: Definition =
    Definition::new("search", "Search", Level::Extreme, |_, _, _| Flow::Continue(())).effort(200);

/// Places the digit of the solution from which the most follows. `None` if there is not exactly one
/// solution, or if the position has lost one of its digits.
pub fn by_search(position: &Position, stop: &Stop) -> Result<Option<Step>, Stopped> {
    let Solutions::Unique(solution) = solve(position.grid(), stop)? else { return Ok(None) };
    let missing: Vec<_> =
        solution.filled().filter(|it| position.grid().get(it.cell).is_none()).collect();
    let graph =
        RequirementGraph::new(position).filter(|_| missing.iter().all(|&it| position.has(it)));
    let Some(graph) = graph else { return Ok(None) };
    let mut follower = Follower::new(&graph);
    let opened = |&digit: &Candidate| {
        follower.suppose(&[graph.id(digit)], usize::MAX);
        follower.trail.elimination_count()
    };
    let best = missing.iter().rev().copied().max_by_key(opened);
    Ok(best.map(|digit| Step::placing(position.rules(), Technique::Search, digit, Searched)))
}

#[derive(Debug)]
struct Searched;

impl StepReason for Searched {
    fn nudge(&self, _: &Step) -> String {
        "No short argument was found here, so all that is on offer is a digit.".into()
    }

    fn text(&self, step: &Step) -> String {
        format!(
            "No short argument was found. A search shows that {}, and no other digit opens the \
            puzzle as much.",
            held(step.rules(), step.placements())
        )
    }

    fn picture(&self, step: &Step) -> Picture {
        let cells: CellSet = step.placements().iter().map(|it| it.cell).collect();
        Picture { cells, ..Picture::default() }
    }

    fn relies_on(&self, _: &Step, _: Candidate) -> bool {
        false
    }
}
