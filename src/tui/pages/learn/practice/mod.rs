//! One exercise: the player's answers, and the hints that lead to them.
//!
//! Any true instance of a pattern counts. For a chain, the player selects only its two ends.

mod remarks;
mod screen;
#[cfg(test)]
mod tests;

pub use screen::headed;

use super::positions::{AnswerKind, Exercise};
use super::singles;
use super::tools::BoardTools;
use super::topic::Subject;
use super::trial::{Trial, contradiction};
use crate::board::{Candidate, CellSet, Digit, DigitSet};
use crate::logic::{Position, Step, Technique, steps_at};
use crate::tui::action::Action;
use crate::tui::explanation::Explanation;
use crate::tui::view::Tone;

enum PracticePhase {
    Placing,
    Selecting,
    Striking(FoundPattern),
    Supposing(Trial),
    Solved(ShownAnswer),
}

/// A pattern that the player has pointed out, and their strikes so far.
struct FoundPattern {
    cells: CellSet,
    /// The ways in which the cells form the pattern. There is at least one.
    steps: Vec<Step>,
    struck: Vec<Candidate>,
}

/// What stays on the screen once the exercise is solved.
enum ShownAnswer {
    Step(Explanation),
    Refutation(Trial),
}

pub struct Practice {
    exercise: Exercise,
    phase: PracticePhase,
    tools: BoardTools,
    /// What the last answer or hint had to say: a heading and a text.
    remark: Option<(Tone, &'static str, String)>,
    /// The hints taken for the part of the answer that is due.
    hints: usize,
    /// Whether a hint has answered for the player.
    was_shown: bool,
}

impl FoundPattern {
    /// The step that agrees best with the strikes so far, and what it has left to strike.
    fn rest(&self) -> (&Step, Vec<Candidate>) {
        let left = |step: &Step| -> Vec<_> {
            step.eliminations().iter().copied().filter(|it| !self.struck.contains(it)).collect()
        };
        let rank = |step: &&Step| {
            let done = step.eliminations().len() - left(step).len();
            (!left(step).is_empty(), self.struck.len() - done)
        };
        let best = self.steps.iter().min_by_key(rank).unwrap_or(&self.steps[0]);
        (best, left(best))
    }

    /// The digit of all strikes, if they have just one.
    fn only_digit(&self) -> Option<Digit> {
        let strikes = self.steps.iter().flat_map(Step::eliminations);
        strikes.map(|strike| strike.digit).collect::<DigitSet>().single()
    }
}

impl Practice {
    pub fn new(exercise: Exercise) -> Self {
        let phase = match AnswerKind::to(exercise.subject) {
            AnswerKind::Digit => PracticePhase::Placing,
            AnswerKind::Pattern => PracticePhase::Selecting,
            AnswerKind::Refutation => {
                PracticePhase::Supposing(Trial::new(exercise.position.clone()))
            }
        };
        Self {
            exercise,
            phase,
            tools: BoardTools::default(),
            remark: None,
            hints: 0,
            was_shown: false,
        }
    }

    pub fn is_solved(&self) -> bool {
        matches!(self.phase, PracticePhase::Solved(_))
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

    /// Returns false if the lesson should handle the action.
    pub fn act(&mut self, action: Action) -> bool {
        match &mut self.phase {
            PracticePhase::Solved(ShownAnswer::Step(explanation)) => {
                // Enter goes on to the next position, unless the player has begun the proof.
                return match (action, explanation.is_in_proof()) {
                    (Action::Right, false) => explanation.act(Action::Confirm),
                    (Action::Confirm, _) if explanation.is_at_end() => false,
                    (_, is_in_proof) => is_in_proof && explanation.act(action),
                };
            }
            PracticePhase::Solved(_) => return false,
            _ if self.tools.use_tool(action) => return true,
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
        if matches!(self.phase, PracticePhase::Selecting) {
            let before = self.tools.selection.cells();
            self.tools.select(action, &rules, self.position().grid().empty_cells().collect());
            let cells = self.tools.selection.cells();
            if cells != before || action == Action::Check {
                self.check_cells(cells, action == Action::Check);
            } else if matches!(action, Action::Digit(_) | Action::Confirm) {
                self.say(
                    Tone::Accent,
                    "Your turn",
                    "Select empty cells with Enter. The digits come afterwards.",
                );
            }
            return;
        }
        self.tools.navigate(action, &rules);
        let implied = match (&mut self.phase, action) {
            (PracticePhase::Striking(found), Action::Confirm) => {
                found.only_digit().map(Action::Digit)
            }
            (PracticePhase::Striking(_), Action::Undo) => {
                return self.enter(PracticePhase::Selecting);
            }
            (PracticePhase::Supposing(trial), Action::Undo | Action::Erase) => {
                trial.undo();
                (self.remark, self.hints) = (None, 0);
                return;
            }
            _ => None,
        };
        match self.tools.candidate(implied.unwrap_or(action)) {
            Some(tried) => self.check_digit(tried),
            None if action == Action::Confirm => {
                self.say(Tone::Accent, "Which digit?", "Type it, from 1 to 9.");
            }
            None => {}
        }
    }

    fn say(&mut self, tone: Tone, heading: &'static str, text: impl Into<String>) {
        self.remark = Some((tone, heading, text.into()));
    }

    fn enter(&mut self, phase: PracticePhase) {
        (self.phase, self.remark, self.hints) = (phase, None, 0);
        self.tools.deselect();
    }

    fn explain(&mut self, step: Step) {
        let explanation = Explanation::of_step(step, self.position().clone());
        self.enter(PracticePhase::Solved(ShownAnswer::Step(explanation)));
    }

    /// Checks the selected cells. What is wrong with them is shown only once there are enough cells
    /// for the pattern, or when the player asks.
    fn check_cells(&mut self, cells: CellSet, is_asked: bool) {
        let (technique, position) = (self.technique(), self.position());
        // The steps that hints lead to come first, so that one of them is shown in the end.
        let known = self.exercise.steps().filter(|step| step.is_pointed_out_by(cells, position));
        let steps: Vec<_> = known.cloned().chain(steps_at(position, technique, cells)).collect();
        if !steps.is_empty() {
            let found = FoundPattern { cells, steps, struck: Vec::new() };
            return self.enter(PracticePhase::Striking(found));
        }
        let is_due = is_asked || technique.lesson().select.is_some_and(|it| cells.len() >= it.0);
        let objection = || (Tone::Bad, "Not yet", remarks::why_no_pattern(&self.exercise, cells));
        self.remark = is_due.then(objection);
    }

    fn check_digit(&mut self, tried: Candidate) {
        let position = &self.exercise.position;
        let objection = match &mut self.phase {
            PracticePhase::Placing => {
                let step = self.exercise.steps().find(|step| step.placements().contains(&tried));
                match step.cloned() {
                    Some(step) => return self.explain(step),
                    None => match self.exercise.subject {
                        Subject::Technique(technique) => {
                            singles::why_not(technique, position, tried)
                        }
                        Subject::Rule(_) => singles::why_not_by_rule(&self.exercise, tried),
                    },
                }
            }
            PracticePhase::Striking(found) => {
                if found.steps.iter().any(|step| step.rules_out(tried, position)) {
                    return self.strike(&[tried]);
                }
                remarks::why_not_struck(found.rest().0, position, tried)
            }
            PracticePhase::Supposing(trial) => {
                let result = match trial.moves.is_empty() {
                    true => singles::why_no_candidate(position, tried).map_or(Ok(None), Err),
                    false => singles::as_single(&trial.position, tried).map(Some),
                };
                match result {
                    Ok(reason) => return self.follow(tried, reason),
                    Err(objection) => objection,
                }
            }
            PracticePhase::Selecting | PracticePhase::Solved(_) => return,
        };
        self.say(Tone::Bad, "Not that one", objection);
    }

    fn strike(&mut self, strikes: &[Candidate]) {
        let PracticePhase::Striking(found) = &mut self.phase else { return };
        found.struck.retain(|old| !strikes.contains(old));
        found.struck.extend(strikes);
        self.remark = None;
        self.hints = self.hints.min(1);
        let (step, left) = found.rest();
        if left.is_empty() {
            let step = step.clone();
            self.explain(step);
        }
    }

    /// Plays the supposition, or a move that it forces for `reason`.
    fn follow(&mut self, next: Candidate, reason: Option<String>) {
        let PracticePhase::Supposing(trial) = &mut self.phase else { return };
        trial.play(next);
        (self.tools.cursor, self.hints) = (next.cell, 0);
        self.remark = reason.map(|reason| (Tone::Good, "Forced", reason));
        if contradiction(&trial.position).is_some() {
            let trial = trial.clone();
            self.enter(PracticePhase::Solved(ShownAnswer::Refutation(trial)));
        }
    }

    /// The first hint says where to look, the second names a cell, and the third gives the answer.
    fn hint(&mut self) {
        self.hints += 1;
        let Exercise { position, model, opening, .. } = &self.exercise;
        let name = |cell| position.rules().cell_name(cell);
        let text = match (&self.phase, self.hints) {
            (PracticePhase::Placing | PracticePhase::Selecting, 1) => model.nudge(),
            (PracticePhase::Placing, 2) => format!("Look at {}.", name(model.placements()[0].cell)),
            (PracticePhase::Placing, _) => {
                self.was_shown = true;
                return self.explain(model.clone());
            }
            (PracticePhase::Selecting, 2) => {
                let cells = model.cells_to_select(position);
                let first = cells.first().map(name).unwrap_or_default();
                format!("{} Start with {first}. Cells to select: {}.", model.nudge(), cells.len())
            }
            (PracticePhase::Selecting, _) => {
                self.was_shown = true;
                return self.check_cells(model.cells_to_select(position), true);
            }
            (PracticePhase::Striking(found), 1) => remarks::summary(found.rest().0),
            (PracticePhase::Striking(found), 2) => {
                let (step, left) = found.rest();
                let first = left.first().map(|it| name(it.cell)).unwrap_or_default();
                format!("{} Look at {first}.", remarks::summary(step))
            }
            (PracticePhase::Striking(found), _) => {
                self.was_shown = true;
                return self.strike(&found.rest().1);
            }
            (PracticePhase::Supposing(trial), hints) => {
                let next = if trial.moves.is_empty() { *opening } else { trial.next_forced_move() };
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
            (PracticePhase::Solved(_), _) => return,
        };
        self.say(Tone::Accent, "Hint", text);
    }
}
