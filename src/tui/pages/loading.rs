//! The page that is shown while a puzzle is generated or graded. It starts the game when that is
//! done.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use ratatui::layout::Size;

use super::TaskError;
use crate::format::ParsedPuzzle;
use crate::game::{Daily, Game, GamePuzzle, Label, PuzzleId, Solution};
use crate::generate::{GenerationProgress, Goal, Order, generate_watched};
use crate::solve::{Solutions, solve_if_quick};
use crate::store::{GameChoice, SaveDates, Slot};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::page::{GameToPlay, Page, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Notice, Scroll, TextItem};
use crate::{Puzzle, PuzzleError, Stop};

type ReportProgress<'a> = &'a dyn Fn(GenerationProgress);

pub struct LoadingPage {
    task: Task<Result<GameToPlay, TaskError>>,
    on_failure: fn(TaskError) -> Reply,
    /// `None` until the generator first reports its progress.
    progress: Arc<Mutex<Option<GenerationProgress>>>,
    waited: Duration,
}

impl LoadingPage {
    pub fn new(order: Order, seed: Option<u64>, context: &Context) -> Self {
        Self::start(context, move |stop, report| {
            Ok(generated_game(&order, seed, stop, report)?.into())
        })
    }

    /// Generates the kind of game that the player chose, and remembers the choice once that is
    /// done. A deal that was too slow to wait for must not come back at the next start.
    pub fn chosen(choice: GameChoice, context: &Context) -> Self {
        let ((shape, level), store) = (choice.nearest(), context.store.clone());
        Self::start(context, move |stop, report| {
            let game = generated_game(&order_for(choice), None, stop, report)?;
            store.inspect(|store| store.remember_choice(GameChoice::new(shape, level)));
            Ok(game.into())
        })
    }

    pub fn daily(daily: Daily, context: &Context) -> Self {
        Self::start(context, move |stop, report| {
            let puzzle =
                generate_watched(&daily.order(), daily.seed(), daily.index(), stop, report)?;
            let label =
                Label { daily: Some(daily.date), level: Some(daily.level), ..Label::default() };
            Ok(Game::new(puzzle, label).into())
        })
    }

    /// Generates a puzzle of the same kind as `game`.
    pub fn another(game: &Game, context: &Context) -> Self {
        Self::random(GameChoice::like(game), context)
    }

    pub fn random(choice: GameChoice, context: &Context) -> Self {
        Self::new(order_for(choice), None, context)
    }

    /// Grades a puzzle from the editor. `draft` is removed once the game is saved.
    pub fn typed(
        puzzle: Puzzle,
        parsed: ParsedPuzzle,
        draft: Option<Slot>,
        context: &Context,
    ) -> Self {
        Self::start(context, move |stop, _| {
            Ok(GameToPlay { draft, ..imported_game(puzzle, &parsed, stop) })
        })
    }

    /// Checks that the givens have exactly one solution, and grades them. A published puzzle is
    /// played whatever its rules leave.
    pub fn checking(parsed: ParsedPuzzle, context: &Context) -> Self {
        Self::start(context, move |stop, _| {
            checked_game(&parsed, stop).map_err(|error| parsed.explain(&error).into())
        })
    }

    /// Like [`Self::checking`], for the puzzle that the program was started on.
    pub fn at_start(parsed: ParsedPuzzle, context: &Context) -> Self {
        let on_failure = |error: TaskError| {
            error.downcast::<PuzzleError>().map_or_else(say_failure, |error| Reply::Refuse(*error))
        };
        let page = Self::start(context, move |stop, _| Ok(checked_game(&parsed, stop)?));
        Self { on_failure, ..page }
    }

    /// Opens a save that is not in the data folder.
    pub fn saved(game: Game, dates: SaveDates, context: &Context) -> Self {
        Self::start(context, move |_, _| {
            Ok(GameToPlay { counts_from: dates.counts_from, ..game.into() })
        })
    }

    fn start(
        context: &Context,
        make: impl FnOnce(&Stop, ReportProgress) -> Result<GameToPlay, TaskError> + Send + 'static,
    ) -> Self {
        let progress = Arc::new(Mutex::new(None));
        let shared = Arc::clone(&progress);
        let task = context.spawn_on_store(move |store, stop| {
            let mut to_play =
                make(stop, &|now| drop(shared.lock().map(|mut last| *last = Some(now))))?;
            // Nobody has begun a puzzle that was just dealt at random, and a daily game is looked
            // for before it is dealt.
            let (game, label) = (&to_play.game, &to_play.game.record().label);
            let is_new = (label.is_random || label.daily.is_some()) && game.is_untouched();
            if let Some(store) = store.filter(|_| !is_new) {
                to_play.begun = store.continuations_of(game, stop);
            }
            Ok(to_play)
        });
        Self { task, on_failure: say_failure, progress, waited: Duration::ZERO }
    }
}

fn say_failure(error: TaskError) -> Reply {
    Reply::Fail(Notice::bad(format!("No game: {error}")))
}

fn generated_game(
    order: &Order,
    seed: Option<u64>,
    stop: &Stop,
    report: ReportProgress,
) -> Result<Game, TaskError> {
    // A random seed is kept short, since players pass it on.
    let dealt = seed.unwrap_or_else(|| rand::random::<u32>().into());
    let puzzle = generate_watched(order, dealt, 0, stop, report)?;
    let mut label = Label { is_random: seed.is_none(), ..Label::of(&puzzle, stop) };
    let of_level = |level| Order::new(Goal::Level(level)).shape(puzzle.givens().rules().shape());
    label.seed = (label.level.map(of_level).as_ref() == Some(order)).then_some(dealt);
    Ok(Game::new(puzzle, label))
}

fn checked_game(parsed: &ParsedPuzzle, stop: &Stop) -> Result<GameToPlay, PuzzleError> {
    match published_puzzle(parsed) {
        Some(puzzle) => Ok(game_at_position(puzzle, Label::default(), parsed).into()),
        None => Ok(imported_game(Puzzle::new_until(parsed.givens.clone(), stop)?, parsed, stop)),
    }
}

/// `None` if the puzzle is no more than its line and its words.
fn published_puzzle(parsed: &ParsedPuzzle) -> Option<GamePuzzle> {
    let (published, stated) = (parsed.published.as_deref()?, &parsed.givens);
    if published.has_only_stated_rules()
        && let Some(Solutions::Unique(found)) = solve_if_quick(stated)
        && published.solution_on(stated.rules()).is_none_or(|carried| carried == found)
    {
        return None;
    }
    let known = published.known_rules(stated, parsed.setter.rules.as_deref().unwrap_or_default());
    let solution =
        published.solution_on(known.rules()).map_or(Solution::Unknown, Solution::Claimed);
    GamePuzzle::new(known, solution, parsed.into(), Some(published.clone()))
}

fn imported_game(puzzle: Puzzle, parsed: &ParsedPuzzle, stop: &Stop) -> GameToPlay {
    let label = Label::of(&puzzle, stop);
    let game = game_at_position(GamePuzzle::from(puzzle).with_text(parsed.into()), label, parsed);
    GameToPlay { left_out: parsed.left_out_note(), ..game.into() }
}

fn game_at_position(puzzle: GamePuzzle, label: Label, parsed: &ParsedPuzzle) -> Game {
    let mut game = Game::new(puzzle, label);
    parsed.saved_position.iter().for_each(|saved| game.import(saved));
    game
}

/// The identity of the games that a puzzle starts.
pub fn puzzle_id(parsed: &ParsedPuzzle) -> PuzzleId {
    published_puzzle(parsed).map_or_else(|| PuzzleId::of(&parsed.givens), |puzzle| puzzle.id())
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
            Some(Ok(to_play)) => Reply::Play(Box::new(to_play)),
            Some(Err(error)) => (self.on_failure)(error),
        }
    }

    fn next_tick(&self) -> Option<Duration> {
        Some(Duration::from_millis(100))
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let area = canvas.page(Size::new(44, 5), "New game", &[Tip::Key(Action::Close, "cancel")]);
        let seconds = self.waited.as_secs_f32();
        let items = match self.progress.lock().ok().and_then(|progress| *progress) {
            _ if canvas.is_plain => vec![TextItem::text("Getting the puzzle ready…")],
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
