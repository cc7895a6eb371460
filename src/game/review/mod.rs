//! A review of a finished game. It reports what the moves show, and does not guess what the player
//! saw.
//!
//! It judges every entry, every wrong strike, and the first strike of each pattern. A right move
//! follows if a short argument shows it. That argument places up to two singles on its way, or else
//! only eliminates. It uses the techniques up to the puzzle's level, and at least those of `hard`.
//!
//! A move that was undone and replaced is not judged, and its time falls to the next move. Games of
//! save format 1 have no times, and so no stalls. There a mistake is a slip if the very next move
//! mends it.

mod argument;
mod moment;
mod retry;
mod reviewer;
mod timing;

use std::time::Duration;

use argument::{ArgumentGoal, short_argument};
pub use moment::{
    Assessment, EarlierEvidence, MistakeDuration, MistakeKind, Moment, PlayerDecision,
};
use reviewer::{Reviewer, hardest_level_to_try};

use super::{Game, Move, Status, Unavailable};
use crate::board::Cell;
use crate::logic::Technique;
use crate::{Stop, Stopped};

#[derive(Debug)]
pub struct Review {
    /// In the order of the moves.
    pub moments: Vec<Moment>,
    /// The median time of the player's own moves. `None` in a game without times.
    pub usual_time: Option<Duration>,
    pub lesson: Option<(Technique, LessonCause)>,
}

/// Why a lesson is suggested.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LessonCause {
    Stall,
    /// The technique would have given a digit where the player made an unsupported move.
    Unsupported,
    Hint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ReviewError {
    #[error("Only a finished game has a review.")]
    Unfinished,
    #[error("This game has no moves to review.")]
    NoMoves,
    #[error(transparent)]
    Unavailable(#[from] Unavailable),
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

impl Review {
    /// Checks that `game` can be reviewed. A review of an unfinished game would give its solution
    /// away.
    pub fn check(game: &Game) -> Result<(), ReviewError> {
        game.puzzle().proven_solution()?;
        let is_own = |change: &Move| !matches!(change, Move::AutoSolve | Move::Import { .. });
        match game.status() {
            Status::Playing => Err(ReviewError::Unfinished),
            _ if game.history().played().any(|timed| is_own(&timed.change)) => Ok(()),
            _ => Err(ReviewError::NoMoves),
        }
    }

    /// Reviews a game. `report` is called with the percentage of the moves that are done.
    pub fn of(game: &Game, stop: &Stop, report: impl Fn(usize)) -> Result<Self, ReviewError> {
        Self::check(game)?;
        let history: Vec<_> = game.history().played().collect();
        let mut reviewer = Reviewer::new(game, stop);
        for move_index in 0..history.len() {
            reviewer.assess_next()?;
            report(100 * move_index / history.len());
        }
        let mut moments = reviewer.into_moments();
        let usual_time = timing::assign_times(&mut moments, &history);
        let is_open = |it: &&mut Moment| it.is_stall || it.assessment == Assessment::AutoSolved;
        for moment in moments.iter_mut().filter(is_open) {
            let goal = ArgumentGoal::AnyDigit(moment.cell().unwrap_or(Cell::new(0)));
            let position = moment.position(&game.before(moment.move_index));
            moment.easiest_path =
                Some(short_argument(&position, goal, hardest_level_to_try(game), stop)?);
        }
        Ok(Self { lesson: lesson(&moments, game), moments, usual_time })
    }

    /// The index of the moment with the longest stall.
    pub fn longest_stall(&self) -> Option<usize> {
        self.greatest(|moment| moment.thinking_time.filter(|_| moment.is_stall))
    }

    /// The index of the moment in which the player first used their hardest technique.
    pub fn hardest_move(&self) -> Option<usize> {
        self.greatest(|moment| {
            moment.technique().filter(|_| moment.assessment == Assessment::Follows)
        })
    }

    fn greatest<T: Ord>(&self, measure: impl Fn(&Moment) -> Option<T>) -> Option<usize> {
        let measured = self.moments.iter().enumerate().rev();
        let measured = measured.filter_map(|(index, moment)| Some((index, measure(moment)?)));
        measured.max_by(|a, b| a.1.cmp(&b.1)).map(|greatest| greatest.0)
    }
}

/// The lesson to suggest: the easiest technique that the player stalled on, missed or had a hint
/// for.
fn lesson(moments: &[Moment], game: &Game) -> Option<(Technique, LessonCause)> {
    // With a mistake on the board, the player was not looking at the position that logic sees.
    let missed = moments.iter().filter(|it| !it.is_after_mistake).filter_map(|moment| {
        let is_unsupported = matches!(moment.assessment, Assessment::Unsupported(_));
        let cause = if is_unsupported { LessonCause::Unsupported } else { LessonCause::Stall };
        Some((
            moment.easiest_path_technique().filter(|_| is_unsupported || moment.is_stall)?,
            cause,
        ))
    });
    // A hint for a harder technique continues with the single that it leads to. That single was not
    // what the player needed help with.
    let shown = &game.record().help.techniques;
    let has_harder = shown.iter().any(|technique| !technique.is_single());
    let hinted = shown.iter().filter(|technique| !has_harder || !technique.is_single());
    let causes = missed.chain(hinted.map(|&technique| (technique, LessonCause::Hint)));
    // A full house is overlooked rather than not understood, so any other lesson helps more.
    causes.min_by_key(|&(technique, cause)| (technique == Technique::FullHouse, technique, cause))
}

#[cfg(test)]
mod tests;
