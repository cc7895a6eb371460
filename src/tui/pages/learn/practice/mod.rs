//! One exercise: the player's answers, and the hints that lead to them.

mod screen;
#[cfg(test)]
mod tests;

pub use screen::headed;

use super::pattern::{self, Reading};
use super::pointer::Pointer;
use super::positions::{Answer, Exercise};
use super::singles;
use super::trial::{Trial, contradiction};
use crate::board::{Candidate, CellSet, Digit, DigitSet};
use crate::logic::{Position, Step, Technique};
use crate::tui::action::Action;
use crate::tui::explanation::Explanation;
use crate::tui::view::Tone;

enum Phase {
    Placing,
    Selecting,
    Striking(Found),
    Supposing(Trial),
    Solved(Proof),
}

/// A pattern that the player has pointed out, and their strikes so far.
#[derive(Clone)]
struct Found {
    cells: CellSet,
    /// There is at least one.
    readings: Vec<Reading>,
    struck: Vec<Candidate>,
}

/// What stays on the screen once the exercise is solved.
enum Proof {
    Step(Explanation),
    /// An instance that the search does not list.
    Pattern(Found),
    Refutation(Trial),
}

pub struct Practice {
    exercise: Exercise,
    phase: Phase,
    pointer: Pointer,
    /// What the last answer or hint had to say: a heading and a text.
    remark: Option<(Tone, &'static str, String)>,
    /// The hints taken for the part of the answer that is due.
    hints: usize,
    /// Whether a hint has answered for the player.
    was_shown: bool,
}

impl Found {
    /// The reading that agrees best with the strikes so far, and what it has left to strike.
    fn rest(&self) -> (&Reading, Vec<Candidate>) {
        let left = |reading: &Reading| -> Vec<_> {
            reading.strikes.iter().copied().filter(|it| !self.struck.contains(it)).collect()
        };
        let rank = |reading: &&Reading| {
            let done = reading.strikes.len() - left(reading).len();
            (!left(reading).is_empty(), self.struck.len() - done)
        };
        let best = self.readings.iter().min_by_key(rank).unwrap_or(&self.readings[0]);
        (best, left(best))
    }

    /// The digit of all strikes, if they have just one.
    fn only_digit(&self) -> Option<Digit> {
        let strikes = self.readings.iter().flat_map(|reading| &reading.strikes);
        strikes.map(|strike| strike.digit).collect::<DigitSet>().single()
    }
}

impl Practice {
    pub fn new(exercise: Exercise) -> Self {
        let phase = match Answer::to(exercise.model.technique()) {
            Answer::Digit => Phase::Placing,
            Answer::Pattern => Phase::Selecting,
            Answer::Refutation => Phase::Supposing(Trial::new(exercise.position.clone())),
        };
        Self {
            exercise,
            phase,
            pointer: Pointer::default(),
            remark: None,
            hints: 0,
            was_shown: false,
        }
    }

    pub fn is_solved(&self) -> bool {
        matches!(self.phase, Phase::Solved(_))
    }

    /// Whether the player has solved it, and no hint has done so for them.
    pub fn counts(&self) -> bool {
        self.is_solved() && !self.was_shown
    }

    fn technique(&self) -> Technique {
        self.exercise.model.technique()
    }

    fn position(&self) -> &Position {
        &self.exercise.position
    }

    /// False if the action is left to the lesson.
    pub fn act(&mut self, action: Action) -> bool {
        match &mut self.phase {
            Phase::Solved(Proof::Step(explanation)) => {
                // Enter goes on to the next position, unless the player has begun the proof.
                return match (action, explanation.is_in_proof()) {
                    (Action::Right, false) => explanation.act(Action::Confirm),
                    (Action::Confirm, _) if explanation.is_at_end() => false,
                    (_, is_in_proof) => is_in_proof && explanation.act(action),
                };
            }
            Phase::Solved(_) => return false,
            _ if self.pointer.use_tool(action) => return true,
            _ => {}
        }
        match action {
            Action::Close | Action::Next | Action::Previous => return false,
            Action::Hint => self.hint(),
            _ => self.answer(action),
        }
        true
    }

    fn answer(&mut self, action: Action) {
        let rules = self.position().rules().clone();
        if matches!(self.phase, Phase::Selecting) {
            let before = self.pointer.selection.cells();
            self.pointer.select(action, &rules, self.position().grid().empty_cells().collect());
            let cells = self.pointer.selection.cells();
            if cells != before || action == Action::Check {
                self.judge_cells(cells, action == Action::Check);
            } else if matches!(action, Action::Digit(_) | Action::Confirm) {
                self.say(
                    Tone::Accent,
                    "Your turn",
                    "Select empty cells with Enter. The digits come afterwards.",
                );
            }
            return;
        }
        self.pointer.navigate(action, &rules);
        let implied = match (&mut self.phase, action) {
            (Phase::Striking(found), Action::Confirm) => found.only_digit().map(Action::Digit),
            (Phase::Striking(_), Action::Undo) => return self.enter(Phase::Selecting),
            (Phase::Supposing(trial), Action::Undo | Action::Erase) => {
                trial.undo();
                (self.remark, self.hints) = (None, 0);
                return;
            }
            _ => None,
        };
        match self.pointer.candidate(implied.unwrap_or(action)) {
            Some(tried) => self.judge_digit(tried),
            None if action == Action::Confirm => {
                self.say(Tone::Accent, "Which digit?", "Type it, from 1 to 9.");
            }
            None => {}
        }
    }

    fn say(&mut self, tone: Tone, heading: &'static str, text: impl Into<String>) {
        self.remark = Some((tone, heading, text.into()));
    }

    fn enter(&mut self, phase: Phase) {
        (self.phase, self.remark, self.hints) = (phase, None, 0);
        self.pointer.deselect();
    }

    fn explain(&mut self, step: Step) {
        let explanation = Explanation::of_step(step, self.position().clone());
        self.enter(Phase::Solved(Proof::Step(explanation)));
    }

    /// A fault is told once there are enough cells for a pattern, or when the player asks.
    fn judge_cells(&mut self, cells: CellSet, is_asked: bool) {
        let (technique, position) = (self.technique(), self.position());
        let verdict = pattern::check(technique, position, cells);
        let checked = verdict.as_deref().unwrap_or_default();
        let is_meant = |step: &&Step| pattern::cells_of(step, position) == cells;
        let reading = |step: &Step| {
            let shares = |it: &&Reading| {
                step.eliminations().iter().all(|&struck| it.rules_out(position.rules(), struck))
            };
            Reading::of_step(step, checked.iter().find(shares))
        };
        let mut readings: Vec<_> = self.exercise.steps().filter(is_meant).map(reading).collect();
        readings.extend_from_slice(checked);
        match verdict {
            Err(fault) if readings.is_empty() => {
                let is_due = is_asked || cells.len() >= pattern::size(technique).0;
                self.remark = is_due.then_some((Tone::Bad, "Not yet", fault));
            }
            _ => self.enter(Phase::Striking(Found { cells, readings, struck: Vec::new() })),
        }
    }

    fn judge_digit(&mut self, tried: Candidate) {
        let (technique, position) = (self.technique(), &self.exercise.position);
        let fault = match &mut self.phase {
            Phase::Placing => {
                let step = self.exercise.steps().find(|step| step.placements().contains(&tried));
                match step.cloned() {
                    Some(step) => return self.explain(step),
                    None => singles::why_not(technique, position, tried),
                }
            }
            Phase::Striking(found) => {
                let is_right = position.candidates(tried.cell).contains(tried.digit)
                    && found.readings.iter().any(|it| it.rules_out(position.rules(), tried));
                if is_right {
                    return self.strike(&[tried]);
                }
                pattern::why_not_struck(&found.readings, position, tried)
            }
            Phase::Supposing(trial) => {
                let verdict = match trial.moves.is_empty() {
                    true => singles::why_no_candidate(position, tried).map_or(Ok(None), Err),
                    false => singles::as_single(&trial.position, tried).map(Some),
                };
                match verdict {
                    Ok(reason) => return self.follow(tried, reason),
                    Err(fault) => fault,
                }
            }
            Phase::Selecting | Phase::Solved(_) => return,
        };
        self.say(Tone::Bad, "Not that one", fault);
    }

    fn strike(&mut self, strikes: &[Candidate]) {
        let Phase::Striking(found) = &mut self.phase else { return };
        found.struck.retain(|old| !strikes.contains(old));
        found.struck.extend(strikes);
        self.remark = None;
        self.hints = self.hints.min(1);
        let (reading, left) = found.rest();
        if left.is_empty() {
            match (reading.step.clone(), found.clone()) {
                (Some(step), _) => self.explain(step),
                (None, found) => self.enter(Phase::Solved(Proof::Pattern(found))),
            }
        }
    }

    /// Plays the supposition, or a move that it forces for `reason`.
    fn follow(&mut self, next: Candidate, reason: Option<String>) {
        let Phase::Supposing(trial) = &mut self.phase else { return };
        trial.play(next);
        (self.pointer.cursor, self.hints) = (next.cell, 0);
        self.remark = reason.map(|reason| (Tone::Good, "Forced", reason));
        if contradiction(&trial.position).is_some() {
            let trial = trial.clone();
            self.enter(Phase::Solved(Proof::Refutation(trial)));
        }
    }

    /// Says where to look, then names a cell, and then answers.
    fn hint(&mut self) {
        self.hints += 1;
        let Exercise { position, model, opening, .. } = &self.exercise;
        let name = |cell| position.rules().cell_name(cell);
        let text = match (&self.phase, self.hints) {
            (Phase::Placing | Phase::Selecting, 1) => model.nudge(),
            (Phase::Placing, 2) => format!("Look at {}.", name(model.placements()[0].cell)),
            (Phase::Placing, _) => {
                self.was_shown = true;
                return self.explain(model.clone());
            }
            (Phase::Selecting, 2) => {
                let cells = pattern::cells_of(model, position);
                let first = cells.first().map(name).unwrap_or_default();
                format!("{} Start with {first}. Cells to select: {}.", model.nudge(), cells.len())
            }
            (Phase::Selecting, _) => {
                self.was_shown = true;
                return self.judge_cells(pattern::cells_of(model, position), true);
            }
            (Phase::Striking(found), 1) => found.rest().0.gist.clone(),
            (Phase::Striking(found), 2) => {
                let (reading, left) = found.rest();
                let first = left.first().map(|it| name(it.cell)).unwrap_or_default();
                format!("{} Look at {first}.", reading.gist)
            }
            (Phase::Striking(found), _) => {
                self.was_shown = true;
                return self.strike(&found.rest().1);
            }
            (Phase::Supposing(trial), hints) => {
                let next = if trial.moves.is_empty() { *opening } else { trial.way_on() };
                let reason = |next| singles::as_single(&trial.position, next).ok();
                match (next, hints) {
                    (None, _) => "Singles lead to no contradiction from here. Take your moves back with {undo}, and suppose something else.".into(),
                    (Some(next), 1) => format!("Look at {}.", name(next.cell)),
                    (Some(next), 2) => reason(next)
                        .unwrap_or_else(|| format!("Suppose that {} is {}.", name(next.cell), next.digit)),
                    (Some(next), _) => {
                        self.was_shown = true;
                        return self.follow(next, reason(next));
                    }
                }
            }
            (Phase::Solved(_), _) => return,
        };
        self.say(Tone::Accent, "Hint", text);
    }
}
