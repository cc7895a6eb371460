//! The page that is shown while a puzzle is generated or graded. It starts the game when that is
//! done.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use jiff::civil::Date;
use ratatui::layout::Size;

use super::TaskError;
use crate::format::{ParsedPuzzle, SetterText};
use crate::game::{Game, Label, daily_order};
use crate::generate::{GenerationProgress, Goal, Order, generate_watched};
use crate::store::{GameChoice, GameId};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::page::{Page, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Notice, Scroll, TextItem};
use crate::{Puzzle, Stop};

type ReportProgress<'a> = &'a dyn Fn(GenerationProgress);

pub struct LoadingPage {
    task: Task<Result<(Game, Vec<GameId>), TaskError>>,
    /// `None` until the generator first reports its progress.
    progress: Arc<Mutex<Option<GenerationProgress>>>,
    waited: Duration,
}

impl LoadingPage {
    pub fn new(order: Order, seed: Option<u64>, context: &Context) -> Self {
        Self::start(context, move |stop, report| generated_game(&order, seed, stop, report))
    }

    /// Generates the kind of game that the player chose, and remembers the choice once that is
    /// done. A deal that was too slow to wait for must not come back at the next start.
    pub fn chosen(choice: GameChoice, context: &Context) -> Self {
        let ((shape, level), store) = (choice.nearest(), context.store.clone());
        Self::start(context, move |stop, report| {
            let game = generated_game(&order_for(choice), None, stop, report)?;
            store.inspect(|store| store.remember_choice(GameChoice::new(shape, level)));
            Ok(game)
        })
    }

    pub fn daily(date: Date, context: &Context) -> Self {
        let (order, seed) = daily_order(date);
        Self::start(context, move |stop, report| {
            let puzzle = generate_watched(&order, seed, 0, stop, report)?;
            let label = Label { daily: Some(date), ..Label::of(&puzzle, stop) };
            Ok(Game::new(puzzle, label))
        })
    }

    /// Generates a puzzle of the same kind as `game`.
    pub fn another(game: &Game, context: &Context) -> Self {
        Self::random(GameChoice::like(game), context)
    }

    pub fn random(choice: GameChoice, context: &Context) -> Self {
        Self::new(order_for(choice), None, context)
    }

    /// Grades a puzzle that was read from a file, pasted or typed.
    pub fn imported(puzzle: Puzzle, parsed: ParsedPuzzle, context: &Context) -> Self {
        Self::start(context, |stop, _| Ok(imported_game(puzzle, parsed, stop)))
    }

    /// Like [`Self::imported`], but first checks that the givens have exactly one solution.
    pub fn unchecked(parsed: ParsedPuzzle, context: &Context) -> Self {
        Self::start(context, |stop, _| {
            Ok(imported_game(Puzzle::new_until(parsed.givens.clone(), stop)?, parsed, stop))
        })
    }

    fn start(
        context: &Context,
        make: impl FnOnce(&Stop, ReportProgress) -> Result<Game, TaskError> + Send + 'static,
    ) -> Self {
        let progress = Arc::new(Mutex::new(None));
        let shared = Arc::clone(&progress);
        let task = context.spawn_on_store(move |store, stop| {
            let game = make(stop, &|now| drop(shared.lock().map(|mut last| *last = Some(now))))?;
            // Look for an unfinished game of the same puzzle. A random puzzle has none, a daily
            // game is found by its date, and a saved position from a file starts a game of its own.
            let label = &game.record().label;
            let may_be_begun = !label.is_random && label.daily.is_none() && game.is_untouched();
            let begun = store
                .filter(|_| may_be_begun)
                .map(|store| store.unfinished_games_of(game.puzzle().givens()));
            Ok((game, begun.unwrap_or_default()))
        });
        Self { task, progress, waited: Duration::ZERO }
    }
}

fn generated_game(
    order: &Order,
    seed: Option<u64>,
    stop: &Stop,
    report: ReportProgress,
) -> Result<Game, TaskError> {
    let puzzle = generate_watched(order, seed.unwrap_or_else(rand::random), 0, stop, report)?;
    let label = Label { is_random: seed.is_none(), ..Label::of(&puzzle, stop) };
    Ok(Game::new(puzzle, label))
}

fn imported_game(puzzle: Puzzle, parsed: ParsedPuzzle, stop: &Stop) -> Game {
    let SetterText { author, rules: setter_rules } = parsed.setter;
    let label = Label { title: parsed.title, author, setter_rules, ..Label::of(&puzzle, stop) };
    let mut game = Game::new(puzzle, label);
    parsed.saved_position.inspect(|saved| game.import(saved));
    game
}

fn order_for(choice: GameChoice) -> Order {
    let (shape, level) = choice.nearest();
    Order::new(Goal::Level(level)).shape(shape)
}

impl Page for LoadingPage {
    fn act(&mut self, action: Action, _: &Context) -> Reply {
        if action == Action::Close { Reply::Close } else { Reply::Stay }
    }

    fn tick(&mut self, passed: Duration, _: &Context) -> Reply {
        self.waited += passed;
        match self.task.poll() {
            None => Reply::Stay,
            Some(Ok((game, unfinished))) => Reply::Play(Box::new(game), unfinished),
            Some(Err(error)) => Reply::Fail(Notice::bad(format!("No game: {error}"))),
        }
    }

    fn next_tick(&self) -> Option<Duration> {
        Some(Duration::from_millis(100))
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let area = canvas.page(Size::new(44, 5), "New game", &[Tip::Key(Action::Close, "cancel")]);
        let seconds = self.waited.as_secs_f32();
        let items = match self.progress.lock().ok().and_then(|progress| *progress) {
            Some(GenerationProgress { attempt, percent }) => vec![
                TextItem::text("Making a puzzle…"),
                TextItem::Bar(f64::from(percent) / 100.0),
                TextItem::muted(format!("Grid {attempt}, {seconds:.1} s")),
            ],
            None => vec![
                TextItem::text("Getting the puzzle ready…"),
                TextItem::muted(format!("{seconds:.1} s")),
            ],
        };
        canvas.items(area, &items, &mut Scroll::default());
    }

    fn defers_keys(&self) -> bool {
        true
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        true
    }
}
