//! Plays a game again, and gives each move its verdict.

use std::collections::HashSet;
use std::time::Duration;

use super::reach::{Goal, is_single, short_argument};
use super::{Claim, Fate, Fault, Moment, Source, Verdict};
use crate::board::Candidate;
use crate::game::{Game, Move};
use crate::logic::{Level, Position, Question, Step};
use crate::{Stop, Stopped};

/// A slip is mended within this time, and before any other entry.
const SLIP: Duration = Duration::from_secs(6);

/// This, divided by the number of cells, is how many searches may try master techniques in vain.
/// They cost far more than all others, so this bounds the review of a game full of guesses.
const MASTER_EFFORT: usize = 2500;

pub struct Judge<'a> {
    /// The game just before the move that is judged next.
    board: Game,
    moments: Vec<Moment>,
    /// The wrong claims that still stand, as places in `moments`.
    standing: Vec<usize>,
    /// The right entries so far, erased ones too.
    entered: HashSet<Candidate>,
    /// The wrong entries that were taken back.
    refuted: Vec<Candidate>,
    /// What the arguments for earlier strikes rule out. A pattern is one moment, however many
    /// notes it takes to play it.
    accounted_for: HashSet<Candidate>,
    level: Level,
    master_searches_left: usize,
    stop: &'a Stop,
}

/// The level of the hardest techniques to try. A lucky guess in an easy puzzle must not pass
/// for a chain, and a forcing chain would justify any guess at all.
pub fn level_within_reach(game: &Game) -> Level {
    game.level().unwrap_or(Level::Master).clamp(Level::Hard, Level::Master)
}

impl<'a> Judge<'a> {
    pub fn new(game: &Game, stop: &'a Stop) -> Self {
        let (moments, standing, entered, refuted, accounted_for) = Default::default();
        Self {
            board: game.before(0),
            moments,
            standing,
            entered,
            refuted,
            accounted_for,
            level: level_within_reach(game),
            master_searches_left: MASTER_EFFORT / game.rules().cell_count(),
            stop,
        }
    }

    pub fn into_moments(self) -> Vec<Moment> {
        self.moments
    }

    pub fn judge_next(&mut self) -> Result<(), Stopped> {
        self.stop.check()?;
        let Some(timed) = self.board.undone().first().cloned() else { return Ok(()) };
        let earlier = self.moments.len();
        timed.change.parts().iter().try_for_each(|part| self.judge(part))?;
        self.moments[earlier..].iter_mut().for_each(|moment| moment.at = timed.at);
        self.board.redo();
        self.follow_mistakes(&timed.change, timed.at, earlier);
        Ok(())
    }

    fn judge(&mut self, change: &Move) -> Result<(), Stopped> {
        let mut event = |verdict| self.moments.push(self.moment(None, verdict));
        match change {
            Move::GoBack { .. } => event(Verdict::WentBack),
            Move::Restart => event(Verdict::Restarted),
            Move::Import { .. } => event(Verdict::Imported),
            Move::AutoSolve => event(Verdict::AutoSolved),
            &Move::Enter(entry) if self.is_true(entry) => self.right_entry(entry)?,
            &Move::Enter(entry) => self.wrong(Claim::Entry(entry))?,
            Move::Strike { notes } => self.strikes(notes)?,
            Move::Deduce { struck, entry } => self.hint(struck, *entry)?,
            _ => {}
        }
        Ok(())
    }

    fn is_true(&self, candidate: Candidate) -> bool {
        self.board.puzzle().solution().get(candidate.cell) == Some(candidate.digit)
    }

    fn moment(&self, claim: Option<Claim>, verdict: Verdict) -> Moment {
        let replaced = match claim {
            Some(Claim::Entry(entry)) => Some(entry.cell),
            _ => None,
        };
        let position = match replaced {
            Some(cell) => self.board.position_to_ask(Question::WhatIs(cell)),
            None => self.board.sound_position(),
        };
        let has_wrong_entry = self.board.mistakes().iter().any(|cell| Some(cell) != replaced);
        Moment {
            place: self.board.history().len(),
            claim,
            verdict,
            position,
            argument: Vec::new(),
            way_on: None,
            is_after_mistake: has_wrong_entry || !self.board.wrong_strikes().is_empty(),
            at: None,
            thought: None,
            is_stall: false,
        }
    }

    /// The short argument for `goal`, and the level up to which it was looked for.
    fn search(&mut self, position: &Position, goal: Goal) -> Result<(Vec<Step>, Level), Stopped> {
        let level =
            if self.master_searches_left > 0 { self.level } else { self.level.min(Level::Expert) };
        let steps = short_argument(position, goal, level, self.stop)?;
        self.master_searches_left =
            self.master_searches_left.saturating_sub(steps.is_empty().into());
        Ok((steps, level))
    }

    /// Whether `entry` is a single if all that the player has written is taken for true.
    fn is_single_as_written(&self, entry: Candidate) -> bool {
        let mut grid = self.board.grid().clone();
        grid.set(entry.cell, None);
        let mut position = Position::new(grid);
        for (cell, notes) in self.board.rules().cells().zip(&self.board.state.notes) {
            let gone = notes.struck | notes.ruled_out;
            gone.iter().for_each(|digit| position.eliminate(Candidate::new(cell, digit)));
        }
        is_single(&position, entry)
    }

    fn right_entry(&mut self, entry: Candidate) -> Result<(), Stopped> {
        let mut moment = self.moment(Some(Claim::Entry(entry)), Verdict::Follows);
        let is_repeat = !self.entered.insert(entry);
        let mut without_refuted = moment.position.clone();
        self.refuted.iter().for_each(|&refuted| without_refuted.eliminate(refuted));
        let source = match () {
            _ if is_single(&moment.position, entry) => None,
            _ if is_repeat => Some(Source::Repeat),
            _ if is_single(&without_refuted, entry) => Some(Source::Trial),
            _ if self.is_single_as_written(entry) => Some(Source::Mistake),
            _ => None,
        };
        // What the game itself accounts for is no sign of a technique.
        match source {
            Some(source) => moment.verdict = Verdict::Informed(source),
            None => self.support(&mut moment, Goal::Place(entry))?,
        }
        self.moments.push(moment);
        Ok(())
    }

    fn support(&mut self, moment: &mut Moment, goal: Goal) -> Result<(), Stopped> {
        let (argument, level) = self.search(&moment.position, goal)?;
        if let (None, Some(cell)) = (argument.first(), moment.cell()) {
            moment.verdict = Verdict::Unsupported(level);
            moment.way_on = Some(self.search(&moment.position, Goal::AnyDigit(cell))?.0);
        }
        moment.argument = argument;
        Ok(())
    }

    fn wrong(&mut self, claim: Claim) -> Result<(), Stopped> {
        let mut moment = self.moment(Some(claim), Verdict::Wrong(Fault::Mistake, Fate::default()));
        let goal = match claim {
            Claim::Entry(entry) => {
                if moment.is_after_mistake && self.is_single_as_written(entry) {
                    moment.verdict = Verdict::Wrong(Fault::Consequence, Fate::default());
                }
                Goal::RuleOut(entry)
            }
            Claim::Strike(note) => Goal::Place(note),
        };
        moment.argument = self.search(&moment.position, goal)?.0;
        self.standing.push(self.moments.len());
        self.moments.push(moment);
        Ok(())
    }

    /// Every wrong strike is a moment. A right one is, if it takes more than singles.
    fn strikes(&mut self, notes: &[Candidate]) -> Result<(), Stopped> {
        let mut has_lacked_support = false;
        for &note in notes {
            if self.is_true(note) {
                self.wrong(Claim::Strike(note))?;
                continue;
            }
            if has_lacked_support || self.accounted_for.contains(&note) {
                continue;
            }
            let mut moment = self.moment(Some(Claim::Strike(note)), Verdict::Follows);
            let is_gone = !moment.position.candidates(note.cell).contains(note.digit);
            if is_gone || self.refuted.contains(&note) {
                continue;
            }
            self.support(&mut moment, Goal::RuleOut(note))?;
            has_lacked_support = moment.argument.is_empty();
            self.accounted_for.extend(moment.argument.iter().flat_map(Step::eliminations));
            if !moment.is_by_singles() {
                self.moments.push(moment);
            }
        }
        Ok(())
    }

    fn hint(&mut self, struck: &[Candidate], entry: Option<Candidate>) -> Result<(), Stopped> {
        let (claim, goal) = match (entry, struck.first()) {
            (Some(entry), _) => (Claim::Entry(entry), Goal::Place(entry)),
            (None, Some(&note)) => (Claim::Strike(note), Goal::RuleOut(note)),
            (None, None) => return Ok(()),
        };
        let mut moment = self.moment(Some(claim), Verdict::Hint);
        moment.argument = self.search(&moment.position, goal)?.0;
        self.entered.extend(entry);
        self.moments.push(moment);
        Ok(())
    }

    /// Notes what `change`, which has just been played, did to the wrong claims among the first
    /// `earlier` moments.
    fn follow_mistakes(&mut self, change: &Move, now: Option<Duration>, earlier: usize) {
        let Self { board, moments, standing, refuted, .. } = self;
        let is_entry = change
            .parts()
            .iter()
            .any(|part| matches!(part, Move::Enter(_) | Move::Deduce { entry: Some(_), .. }));
        standing.retain(|&index| {
            let Moment { claim, verdict, at, place, .. } = &mut moments[index];
            let (Some(claim), Verdict::Wrong(fault, fate)) = (*claim, verdict) else {
                return false;
            };
            let Candidate { cell, digit } = claim.candidate();
            let stands = match claim {
                Claim::Entry(_) => board.grid().get(cell) == Some(digit),
                Claim::Strike(_) => {
                    board.state.notes[cell.index()].struck.contains(digit)
                        && board.grid().get(cell) != Some(digit)
                }
            };
            if stands {
                fate.entries += usize::from(is_entry && index < earlier);
                return true;
            }
            fate.time = now.zip(*at).map(|(now, then)| now.saturating_sub(then));
            let is_next_move = board.history().len() == *place + 2;
            let is_quick = fate.entries == 0 && fate.time.map_or(is_next_move, |it| it <= SLIP);
            match change {
                Move::AutoSolve => fate.was_left = true,
                Move::GoBack { .. } => *fault = Fault::Trial,
                _ if is_quick => *fault = Fault::Slip,
                _ => {}
            }
            if *fault != Fault::Slip && matches!(claim, Claim::Entry(_)) {
                refuted.push(claim.candidate());
            }
            false
        });
    }
}
