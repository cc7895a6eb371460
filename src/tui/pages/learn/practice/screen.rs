//! What an exercise shows: the board, the panel, and the keys that apply now.

use super::{FoundPattern, Practice, PracticePhase, ShownAnswer};
use crate::draw::{CandidateMark, DigitStyle, Scene, Stage, Tint};
use crate::tui::action::Action;
use crate::tui::explanation::Explanation;
use crate::tui::keys::{Keymap, Tip};
use crate::tui::pages::learn::texts;
use crate::tui::pages::learn::trial::{Trial, contradiction};
use crate::tui::view::{TextItem, Tone};

impl Practice {
    pub fn scene(&self) -> Scene {
        let (givens, model) = (&self.exercise.givens, &self.exercise.model);
        let position = match &self.phase {
            PracticePhase::Solved(ShownAnswer::Step(explanation)) => {
                return explanation.scene(givens);
            }
            PracticePhase::Supposing(trial)
            | PracticePhase::Solved(ShownAnswer::Refutation(trial)) => &trial.position,
            _ => self.position(),
        };
        let mut scene = Scene::new(givens, position.grid());
        scene.has_rulers = true;
        if model.needs_candidates(position) {
            scene.show_notes(|cell| position.candidates(cell));
        }
        match &self.phase {
            PracticePhase::Placing | PracticePhase::Selecting if self.hints > 0 => {
                scene.show_step(model, position, Stage::Where);
            }
            PracticePhase::Striking(found) => found.show(&mut scene),
            PracticePhase::Supposing(trial)
            | PracticePhase::Solved(ShownAnswer::Refutation(trial)) => {
                for played in &trial.moves {
                    (scene[played.cell].digit_style, scene[played.cell].tint) =
                        (DigitStyle::Guess, Tint::Pattern);
                }
                contradiction(position).inspect(|(cells, _)| scene.tint(*cells, Tint::Alarm));
            }
            _ => {}
        }
        if !self.is_solved() {
            self.tools.show(&mut scene);
        }
        scene
    }

    pub fn items(&self, keymap: &Keymap) -> Vec<TextItem> {
        let (heading, task) = match &self.phase {
            PracticePhase::Solved(answer) => return self.solved_items(answer),
            PracticePhase::Striking(found) => {
                let how = match found.only_digit() {
                    Some(digit) => format!(
                        "Now strike the {digit}s that it rules out: go to each, and press Enter."
                    ),
                    None => {
                        "Now strike what it rules out: go to a cell, and type the digit.".into()
                    }
                };
                ("That is the pattern", format!("{how} {} to go.", found.rest().1.len()))
            }
            PracticePhase::Supposing(trial) if !trial.moves.is_empty() => {
                let how =
                    "Type the singles that follow, until a cell has no digit or a digit no place.";
                ("What follows?", format!("{}. {how}", self.supposition(trial, "Suppose that")))
            }
            _ => ("Your turn", self.exercise.subject.texts().task.into()),
        };
        match &self.remark {
            Some((tone, heading, text)) => vec![
                TextItem::Heading(*tone, (*heading).into()),
                TextItem::text(texts::with_keys(text, keymap)),
                TextItem::Gap,
                TextItem::muted(task),
            ],
            None => vec![TextItem::heading(heading), TextItem::text(task)],
        }
    }

    fn supposition(&self, trial: &Trial, opening: &str) -> String {
        let name = |cell| self.position().rules().cell_name(cell);
        let first = trial.moves.first();
        first.map(|it| format!("{opening} {} is {}", name(it.cell), it.digit)).unwrap_or_default()
    }

    fn solved_items(&self, answer: &ShownAnswer) -> Vec<TextItem> {
        let heading = match self.was_shown {
            true => TextItem::heading("The answer"),
            false => TextItem::Heading(Tone::Good, "★ Right".into()),
        };
        match answer {
            ShownAnswer::Step(explanation) if explanation.is_in_proof() => explanation.items(),
            ShownAnswer::Step(explanation) => headed(heading, explanation),
            ShownAnswer::Refutation(trial) => {
                let (_, dead_end) = contradiction(&trial.position).unwrap_or_default();
                let wrong = self.supposition(trial, "So it is false that");
                vec![
                    heading,
                    TextItem::Gap,
                    TextItem::text(format!("{dead_end} {wrong}. In a game, you would strike it.")),
                ]
            }
        }
    }

    /// The keys of the exercise. `next` says what Enter does once it is solved.
    pub fn tips(&self, next: &'static str) -> Vec<Tip> {
        let mut tips = match &self.phase {
            PracticePhase::Solved(ShownAnswer::Step(it)) if it.is_in_proof() && !it.is_at_end() => {
                return it.tips();
            }
            PracticePhase::Solved(answer) => {
                let has_proof = matches!(answer, ShownAnswer::Step(it) if !it.is_at_end());
                let mut tips = vec![Tip::Key(Action::Confirm, next)];
                tips.extend(has_proof.then_some(Tip::Key(Action::Right, "proof")));
                tips.extend([
                    Tip::Key(Action::PlayLesson, "play a game"),
                    Tip::Key(Action::Close, "back"),
                ]);
                return tips;
            }
            PracticePhase::Placing => vec![Tip::Digits(9, "answer")],
            PracticePhase::Selecting => vec![Tip::Key(Action::Confirm, "select")],
            PracticePhase::Striking(_) => vec![Tip::Digits(9, "strike")],
            PracticePhase::Supposing(_) => {
                vec![Tip::Digits(9, "write"), Tip::Key(Action::Undo, "undo")]
            }
        };
        tips.extend([
            Tip::Key(Action::Hint, if self.hints >= 2 { "show me" } else { "hint" }),
            Tip::Keys(Tip::ARROWS, "move"),
            Tip::Key(Action::Light, "light"),
            Tip::Key(Action::Next, "another"),
            Tip::Key(Action::PlayLesson, "play"),
            self.tools.closing_tip(),
        ]);
        self.tools.tool_tips().unwrap_or(tips)
    }
}

/// A step's words under another heading, since the header already names the technique.
pub fn headed(heading: TextItem, explanation: &Explanation) -> Vec<TextItem> {
    let words =
        explanation.items().into_iter().skip_while(|it| matches!(it, TextItem::Heading(..)));
    [heading].into_iter().chain(words).collect()
}

impl FoundPattern {
    fn show(&self, scene: &mut Scene) {
        // An outline shows on a screen without colours too.
        self.cells.iter().for_each(|cell| scene[cell].is_selected = true);
        self.struck
            .iter()
            .for_each(|it| scene[it.cell].marks.push((it.digit, CandidateMark::Strike)));
    }
}
