//! Deciding whether a draft may stay, and whether it is hard enough.
//!
//! Up to `expert`, logic answers both at once. The chains of `master` take a thousand times as long,
//! so they are run only on drafts that promise well by the number of the solver's nodes. How many
//! promise well depends on the rules, and is learnt from each miss.

use std::collections::HashMap;

use super::draft::Draft;
use super::effort::Effort;
use crate::board::Grid;
use crate::logic::{Level, Reach, Technique};
use crate::stop::Stopped;

/// A draft that takes the solver more nodes than these is so hard that it is no pleasure.
const MOST_NODES: u64 = 300;

/// The first bounds on the nodes of a master's draft and of an extreme one, and the last for a master's.
const MOST_FOR_MASTER: u64 = 64;
const FEWEST_FOR_EXTREME: u64 = 12;
const SURELY_MASTER: u64 = 8;

/// A draft with one solution that is no harder than the grader's level.
pub struct Graded {
    pub draft: Draft,
    difficulty: Difficulty,
}

#[derive(Clone, Copy)]
enum Difficulty {
    Known(Level, Technique),
    /// Logic has not been asked, and the solver takes so many nodes.
    Nodes(u64),
}

impl Graded {
    /// The hardest technique, below `extreme`.
    pub fn hardest(&self) -> Option<Technique> {
        match self.difficulty {
            Difficulty::Known(_, technique) => Some(technique),
            Difficulty::Nodes(_) => None,
        }
    }
}

pub struct Grader {
    pub level: Level,
    /// At `master` the most nodes, and at `extreme` the fewest, of a draft that is worth grading.
    nodes: u64,
    /// What the chains have made of each draft so far, since thinning often comes back to one.
    known: HashMap<Grid, Reach>,
}

impl Grader {
    pub fn new(level: Level) -> Self {
        Self {
            level,
            nodes: if level == Level::Master { MOST_FOR_MASTER } else { FEWEST_FOR_EXTREME },
            known: HashMap::new(),
        }
    }

    /// `None` if the draft has several solutions, or seems too hard.
    pub fn accept(&mut self, draft: Draft, effort: &mut Effort) -> Result<Option<Graded>, Stopped> {
        let Some(grid) = draft.grid() else { return Ok(None) };
        if self.level == Level::Extreme {
            let nodes = effort.nodes_to_prove(&grid, &draft.solution, MOST_NODES)?;
            return Ok(nodes.map(|nodes| Graded { draft, difficulty: Difficulty::Nodes(nodes) }));
        }
        let mut reached = effort.reach(&grid, self.level.min(Level::Expert))?;
        if self.level == Level::Master
            && !reached.is_solved()
            && let Some(nodes) = effort.nodes_to_prove(&grid, &draft.solution, self.nodes)?
        {
            reached = self.reach_by_chains(grid, effort)?;
            if !reached.is_solved() {
                self.nodes = (nodes / 2).max(SURELY_MASTER);
            }
        }
        let difficulty = Difficulty::Known(reached.level, reached.hardest);
        Ok(reached.is_solved().then_some(Graded { draft, difficulty }))
    }

    /// Whether the draft is known to need the level.
    pub fn is_hard_enough(
        &mut self,
        graded: &mut Graded,
        effort: &mut Effort,
    ) -> Result<bool, Stopped> {
        if let Difficulty::Nodes(nodes) = graded.difficulty
            && nodes >= self.nodes
            && let Some(grid) = graded.draft.grid()
        {
            let reached = self.reach_by_chains(grid, effort)?;
            // Forcing finishes every puzzle that has one solution.
            let level = if reached.is_solved() { reached.level } else { Level::Extreme };
            graded.difficulty = Difficulty::Known(level, reached.hardest);
            if level == Level::Master {
                self.nodes = (nodes * 3 / 2).min(MOST_NODES / 3);
            }
        }
        Ok(matches!(graded.difficulty, Difficulty::Known(level, _) if level == self.level))
    }

    fn reach_by_chains(&mut self, grid: Grid, effort: &mut Effort) -> Result<Reach, Stopped> {
        if let Some(reached) = self.known.get(&grid) {
            return Ok(reached.clone());
        }
        let reached = effort.reach(&grid, Level::Master)?;
        self.known.insert(grid, reached.clone());
        Ok(reached)
    }
}
