//! Works out the rules of a published puzzle, and then its level, while the player plays.

use std::time::{Duration, Instant};

use crate::Stop;
use crate::game::Game;
use crate::logic::{self, Level};
use crate::published::Understanding;
use crate::solve::Puzzle;
use crate::tui::context::Context;
use crate::tui::task::Task;

/// A level is not worth more of an idle game's time than this.
const LONGEST_GRADING: Duration = Duration::from_secs(10);

pub enum RuleSearch {
    Rules(Task<Option<Puzzle>>),
    Level(Task<Option<Level>>),
}

impl RuleSearch {
    /// `None` if there is nothing to find out.
    pub fn start(game: &Game, context: &Context) -> Option<Self> {
        let puzzle = game.puzzle();
        let (published, givens) = (puzzle.published()?.clone(), puzzle.all_givens().clone());
        if puzzle.proven_solution().is_ok() {
            return game.level().is_none().then(|| {
                Self::Level(context.spawn(move |cancel| {
                    let (started, cancel) = (Instant::now(), cancel.clone());
                    let stop = Stop::when(move || {
                        started.elapsed() > LONGEST_GRADING || cancel.check().is_err()
                    });
                    logic::level(&givens, &stop).ok()?
                }))
            });
        }
        // Under fog, a proof would switch nothing on that the setter's solution does not.
        let words = puzzle.text.setter_rules.clone().unwrap_or_default();
        (!puzzle.has_fog() || puzzle.solution().is_err()).then(|| {
            Self::Rules(context.spawn(move |stop| {
                match published.understand(&givens, &words, stop).ok()? {
                    Understanding::Whole(puzzle) => Some(puzzle),
                    Understanding::Partial(_) => None,
                }
            }))
        })
    }

    /// Gives the game what has been found. Returns the search if it goes on.
    pub fn poll(self, game: &mut Game, context: &Context) -> Option<Self> {
        match &self {
            Self::Rules(task) => {
                let Some(found) = task.poll() else { return Some(self) };
                game.adopt(&found?);
                game.puzzle().proven_solution().ok().and_then(|_| Self::start(game, context))
            }
            Self::Level(task) => {
                let Some(found) = task.poll() else { return Some(self) };
                game.set_level(found?);
                None
            }
        }
    }
}
