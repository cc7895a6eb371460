//! One technique: a worked example, then practice.

use std::time::Duration;

use super::positions::{Exercise, exercises};
use super::texts;
use crate::board::{Candidate, Cell, Digit};
use crate::game::Stage;
use crate::logic::{Step, Technique};
use crate::tui::action::Action;
use crate::tui::keys::{Scope, Tip};
use crate::tui::pages::{Help, Page};
use crate::tui::reply::{Env, Reply};
use crate::tui::session::neighbour;
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Item, Panel, Scene, TableView, Tint, Tone, Viewport, step_items};

enum Attempt {
    Open,
    Missed(Candidate),
    Helped(Stage),
    Found(Step),
}

pub struct Lesson {
    technique: Technique,
    loading: Task<Vec<Exercise>>,
    /// The first is the worked example.
    exercises: Option<Vec<Exercise>>,
    index: usize,
    attempt: Attempt,
    cursor: Cell,
    viewport: Viewport,
}

impl Lesson {
    pub fn new(technique: Technique, env: &Env) -> Self {
        Self {
            technique,
            loading: env.spawn(move |stop| exercises(technique, stop)),
            exercises: None,
            index: 0,
            attempt: Attempt::Helped(Stage::Why),
            cursor: Cell::new(40),
            viewport: Viewport::default(),
        }
    }

    fn is_answered(&self) -> bool {
        matches!(self.attempt, Attempt::Found(_) | Attempt::Helped(Stage::Why))
    }

    fn judge(&self, exercise: &Exercise, digit: Digit) -> Attempt {
        let tried = Candidate::new(self.cursor, digit);
        let settles = |step: &&Step| {
            step.placements().contains(&tried) || step.eliminations().contains(&tried)
        };
        let mut steps = [&exercise.model].into_iter().chain(&exercise.answers);
        steps.find(settles).cloned().map_or(Attempt::Missed(tried), Attempt::Found)
    }

    fn show(&self, exercise: &Exercise, scene: &mut Scene) -> Vec<Item> {
        let Exercise { position, model, .. } = exercise;
        if !self.technique.is_single() || model.needs_candidates(position) {
            scene.show_notes(|cell| position.candidates(cell));
        }
        let mut explain = |step, stage| {
            scene.show_step(step, position, stage);
            step_items(step, stage)
        };
        let verb = if self.technique.is_single() { "places" } else { "rules out" };
        let task = format!("Find the pattern. Go to a cell and type a digit that it {verb}.");
        let (tone, heading, body) = match &self.attempt {
            Attempt::Helped(stage) if self.index == 0 => {
                let idea = vec![
                    Item::text(texts::idea(self.technique)),
                    Item::Gap,
                    Item::heading("On this board"),
                ];
                (Tone::Accent, "The idea", [idea, explain(model, *stage)].concat())
            }
            Attempt::Open => (
                Tone::Accent,
                "Your turn",
                vec![Item::text(task), Item::Gap, Item::muted(texts::idea(self.technique))],
            ),
            Attempt::Missed(Candidate { cell, digit }) => {
                let text = format!(
                    "This pattern says nothing about {digit} in {}.",
                    position.rules().cell_name(*cell)
                );
                (Tone::Bad, "Not that one", vec![Item::text(text), Item::Gap, Item::text(task)])
            }
            Attempt::Helped(stage) => (Tone::Accent, "Hint", explain(model, *stage)),
            Attempt::Found(step) => (Tone::Good, "★ Right", explain(step, Stage::Why)),
        };
        [vec![Item::Heading(tone, heading.into())], body].concat()
    }
}

impl Page for Lesson {
    fn act(&mut self, action: Action, _: &Env) -> Reply {
        let exercises = self.exercises.as_deref().unwrap_or_default();
        match (action, exercises.get(self.index)) {
            (Action::Close, _) => return Reply::Close,
            (Action::Menu, _) => return Reply::Act(action),
            (Action::Help, _) => return Reply::open(Help::default()),
            (_, None) => {}
            (Action::Confirm, _) if self.index + 1 == exercises.len() => return Reply::Close,
            (Action::Confirm, _) => {
                (self.index, self.attempt) = (self.index + 1, Attempt::Open);
                self.viewport = Viewport::default();
            }
            (Action::PageUp | Action::PageDown, _) => drop(self.viewport.scroll.act(action)),
            _ if self.is_answered() => drop(self.viewport.scroll.act(action)),
            (Action::Hint, _) => {
                let was_nudged = matches!(self.attempt, Attempt::Helped(_));
                self.attempt = Attempt::Helped(if was_nudged { Stage::Why } else { Stage::Where });
            }
            (Action::Digit(digit), Some(exercise)) => self.attempt = self.judge(exercise, digit),
            (_, Some(exercise)) => {
                self.cursor =
                    neighbour(exercise.givens.rules(), self.cursor, action).unwrap_or(self.cursor);
            }
        }
        Reply::Stay
    }

    fn tick(&mut self, _: Duration, _: &Env) -> Reply {
        self.exercises = self.exercises.take().or_else(|| self.loading.poll());
        Reply::Stay
    }

    fn scopes(&self) -> (&'static [Scope], usize) {
        (&[Scope::Board], 9)
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let exercises = self.exercises.as_deref().unwrap_or_default();
        let Some(exercise) = exercises.get(self.index) else { return };
        let mut scene = Scene::new(&exercise.givens, exercise.position.grid());
        scene.has_rulers = true;
        let message = self.show(exercise, &mut scene);
        let (status, next) = match (self.index, exercises.len() - 1) {
            (0, _) => ("Example".into(), "practise"),
            (index, last) => {
                (format!("Practice {index} of {last}"), if index == last { "done" } else { "next" })
            }
        };
        let mut tips = vec![Tip::Key(Action::Confirm, next), Tip::Key(Action::Close, "back")];
        if !self.is_answered() {
            scene.put_cursor(self.cursor, Tint::Cursor);
            tips.splice(
                0..0,
                [
                    Tip::Keys(Tip::ARROWS, "move"),
                    Tip::Digits(9, "answer"),
                    Tip::Key(Action::Hint, "hint"),
                ],
            );
        }
        let (title, panel) = (self.technique.title().into(), Panel { message, ..Panel::default() });
        TableView { title, status: vec![(Tone::Muted, status)], scene, panel, tips }
            .draw(canvas, &mut self.viewport);
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.exercises.is_none()
    }
}
