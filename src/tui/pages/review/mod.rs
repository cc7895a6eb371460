//! The review of a finished game: the ways in, and the wait for it.

mod board;
mod kind;
mod summary;
mod walk;
mod words;

use std::error::Error;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use ratatui::layout::Size;
use walk::Walk;

use crate::Stop;
use crate::game::Game;
use crate::game::review::Review;
use crate::store::{GameId, PuzzleKey, Store, StoreError};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::{Scope, Tip};
use crate::tui::page::{Page, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Notice, Scroll, TextItem};

type Failure = Box<dyn Error + Send + Sync>;

pub struct ReviewPage {
    task: Task<Result<(Game, Review), Failure>>,
    percent: Arc<AtomicUsize>,
    /// How many moves precede the moment to open on. Without it, the summary comes first.
    place: Option<usize>,
    walk: Option<Walk>,
}

impl ReviewPage {
    pub fn of_game(game: &Game, context: &Context) -> Self {
        let game = game.clone();
        Self::start(None, context, |_, _| Ok(game))
    }

    pub fn of_save(id: GameId, context: &Context) -> Self {
        Self::start(None, context, move |store, _| {
            Ok(store.ok_or(StoreError::NoHome)?.load(&id)?.game)
        })
    }

    /// The review of the latest finished game that `retry` may come from, where it left off.
    pub fn before_retry(retry: &Game, context: &Context) -> Self {
        let (puzzle, place) =
            (PuzzleKey::of(retry.puzzle().givens()), retry.record().label.retry_from);
        Self::start(place, context, move |store, stop| {
            let store = store.ok_or(StoreError::NoHome)?;
            let mut saves = store.summaries(stop).games.into_iter();
            let original = saves.find(|it| {
                it.game.puzzle == puzzle && !it.is_unfinished() && !it.game.label.is_retry()
            });
            let original = original.ok_or("No finished game of this puzzle is saved.")?;
            Ok(store.load(&original.id)?.game)
        })
    }

    fn start(
        place: Option<usize>,
        context: &Context,
        find: impl FnOnce(Option<&Store>, &Stop) -> Result<Game, Failure> + Send + 'static,
    ) -> Self {
        let percent = Arc::new(AtomicUsize::new(0));
        let shared = Arc::clone(&percent);
        let task = context.spawn_on_store(move |store, stop| {
            let game = find(store, stop)?;
            let review = Review::of(&game, stop, |now| shared.store(now, Ordering::Relaxed))?;
            Ok((game, review))
        });
        Self { task, percent, place, walk: None }
    }
}

impl Page for ReviewPage {
    fn act(&mut self, action: Action, context: &Context) -> Reply {
        match &mut self.walk {
            Some(walk) => walk.act(action, context),
            None if action == Action::Close => Reply::Close,
            None => Reply::Stay,
        }
    }

    fn tick(&mut self, _: Duration, context: &Context) -> Reply {
        match self.task.poll() {
            Some(Ok((game, review))) => {
                self.walk = Some(Walk::new(game, review, self.place, context))
            }
            Some(Err(error)) => return Reply::Fail(Notice::bad(error.to_string())),
            None => {}
        }
        self.walk.as_mut().map_or(Reply::Stay, Walk::poll)
    }

    fn next_tick(&self) -> Option<Duration> {
        self.walk.is_none().then_some(Duration::from_millis(100))
    }

    fn scopes(&self) -> (&'static [Scope], usize) {
        (&[Scope::Review, Scope::Board], 0)
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        if let Some(walk) = &mut self.walk {
            return walk.draw(canvas);
        }
        let area = canvas.page(Size::new(44, 2), "Review", &[Tip::Key(Action::Close, "cancel")]);
        let share = self.percent.load(Ordering::Relaxed) as f64 / 100.0;
        let items = [TextItem::text("Going through your moves…"), TextItem::Bar(share)];
        canvas.items(area, &items, &mut Scroll::default());
    }

    fn defers_keys(&self) -> bool {
        self.walk.is_none()
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.walk.as_ref().is_none_or(Walk::is_busy)
    }
}
