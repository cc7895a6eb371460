//! A review of a finished game. It says what the moves show, and nothing of what the player saw.

mod judge;
mod moment;
mod pace;
mod reach;
mod retry;

use std::time::Duration;

use judge::{Judge, level_within_reach};
pub use moment::{Claim, Fate, Fault, Moment, Source, Verdict};
use reach::{Goal, short_argument};

use super::{Game, Move, Status};
use crate::board::Cell;
use crate::logic::Technique;
use crate::{Stop, Stopped};

#[derive(Debug)]
pub struct Review {
    /// In the order of the moves.
    pub moments: Vec<Moment>,
    /// The median time of the player's own moves. `None` in a game without times.
    pub usual_time: Option<Duration>,
    pub lesson: Option<(Technique, Cause)>,
}

/// Why a lesson is suggested.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    Stall,
    /// The technique led on where a move was made without support.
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
    Stopped(#[from] Stopped),
}

impl Review {
    /// Whether `game` has a review. That of an unfinished game would give its solution away.
    pub fn check(game: &Game) -> Result<(), ReviewError> {
        let is_own = |change: &Move| !matches!(change, Move::AutoSolve | Move::Import { .. });
        match game.status() {
            Status::Playing => Err(ReviewError::Unfinished),
            _ if game.history().iter().any(|timed| is_own(&timed.change)) => Ok(()),
            _ => Err(ReviewError::NoMoves),
        }
    }

    /// `report` hears how many per cent of the moves are judged.
    pub fn of(game: &Game, stop: &Stop, report: impl Fn(usize)) -> Result<Self, ReviewError> {
        Self::check(game)?;
        let (history, mut judge) = (game.history(), Judge::new(game, stop));
        for place in 0..history.len() {
            judge.judge_next()?;
            report(100 * place / history.len());
        }
        let mut moments = judge.into_moments();
        let usual_time = pace::time(&mut moments, history);
        let is_open = |it: &&mut Moment| it.is_stall || it.verdict == Verdict::AutoSolved;
        for moment in moments.iter_mut().filter(is_open) {
            let goal = Goal::AnyDigit(moment.cell().unwrap_or(Cell::new(0)));
            moment.way_on =
                Some(short_argument(&moment.position, goal, level_within_reach(game), stop)?);
        }
        Ok(Self { lesson: lesson(&moments, game), moments, usual_time })
    }

    /// The place of the longest stall among the moments.
    pub fn longest_stall(&self) -> Option<usize> {
        self.greatest(|moment| moment.thought.filter(|_| moment.is_stall))
    }

    /// The place of the first of the player's own moves that took the hardest technique.
    pub fn hardest_step(&self) -> Option<usize> {
        self.greatest(|moment| moment.technique().filter(|_| moment.verdict == Verdict::Follows))
    }

    fn greatest<T: Ord>(&self, measure: impl Fn(&Moment) -> Option<T>) -> Option<usize> {
        let measured = self.moments.iter().enumerate().rev();
        let measured = measured.filter_map(|(index, moment)| Some((index, measure(moment)?)));
        measured.max_by(|a, b| a.1.cmp(&b.1)).map(|greatest| greatest.0)
    }
}

/// The easiest technique that the player stalled on, went past or had a hint for.
fn lesson(moments: &[Moment], game: &Game) -> Option<(Technique, Cause)> {
    // With a mistake on the board, the player was not looking at the position that logic sees.
    let at_hand = moments.iter().filter(|it| !it.is_after_mistake).filter_map(|moment| {
        let is_unsupported = matches!(moment.verdict, Verdict::Unsupported(_));
        let cause = if is_unsupported { Cause::Unsupported } else { Cause::Stall };
        Some((moment.technique_at_hand().filter(|_| is_unsupported || moment.is_stall)?, cause))
    });
    // A hint for a harder technique goes on to the single that it opens, which was not the trouble.
    let shown = &game.record().help.techniques;
    let has_harder = shown.iter().any(|technique| !technique.is_single());
    let hinted = shown.iter().filter(|technique| !has_harder || !technique.is_single());
    let causes = at_hand.chain(hinted.map(|&technique| (technique, Cause::Hint)));
    // A full house is overlooked rather than not understood, so any other lesson helps more.
    causes.min_by_key(|&(technique, cause)| (technique == Technique::FullHouse, technique, cause))
}

#[cfg(test)]
mod tests;
