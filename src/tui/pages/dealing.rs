//! The wait for a new puzzle.

use std::time::Duration;

use ratatui::layout::Size;

use super::Page;
use crate::game::{Game, Label};
use crate::generate::{GenerateError, Goal, Order, generate};
use crate::logic::Level;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::reply::{Env, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Item, Notice, Scroll};
use crate::{Puzzle, Stop};

pub struct Dealing {
    task: Task<Result<Game, GenerateError>>,
    waited: Duration,
}

impl Dealing {
    pub fn new(order: Order, seed: u64, env: &Env) -> Self {
        Self::start(env, move |stop| generate(&order, seed, 0, stop))
    }

    /// Grades a puzzle that came from outside.
    pub fn given(puzzle: Puzzle, env: &Env) -> Self {
        Self::start(env, |_| Ok(puzzle))
    }

    fn start(
        env: &Env,
        make: impl FnOnce(&Stop) -> Result<Puzzle, GenerateError> + Send + 'static,
    ) -> Self {
        let task = env.spawn(move |stop| {
            let puzzle = make(stop)?;
            let label = Label::of(&puzzle, stop);
            Ok(Game::new(puzzle, label))
        });
        Self { task, waited: Duration::ZERO }
    }

    /// Deals a puzzle of the same kind as `game`.
    pub fn another(game: &Game, env: &Env) -> Self {
        Self::new(
            Order::new(Goal::Level(game.level().unwrap_or(Level::Medium))),
            rand::random(),
            env,
        )
    }
}

impl Page for Dealing {
    fn act(&mut self, action: Action, _: &Env) -> Reply {
        if action == Action::Close { Reply::Close } else { Reply::Stay }
    }

    fn tick(&mut self, passed: Duration, _: &Env) -> Reply {
        self.waited += passed;
        match self.task.poll() {
            None => Reply::Stay,
            Some(Ok(game)) => Reply::Play(Box::new(game)),
            Some(Err(error)) => Reply::Fail(Notice::bad(format!("No puzzle: {error}"))),
        }
    }

    fn next_tick(&self) -> Option<Duration> {
        Some(Duration::from_millis(100))
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let area = canvas.page(Size::new(44, 5), "New game", &[Tip::Key(Action::Close, "cancel")]);
        let text = format!("Making a puzzle… {:.1} s", self.waited.as_secs_f32());
        canvas.items(area, &[Item::Gap, Item::text(text)], &mut Scroll::default());
    }

    fn holds_keys(&self) -> bool {
        true
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        true
    }
}
