//! What pages and modes may use, and what they may ask of the app in return.

use std::sync::mpsc;

use super::Event;
use super::action::Action;
use super::collection::Collection;
use super::keys::Keymap;
use super::pages::Page;
use super::task::Task;
use super::view::{Look, Notice};
use crate::Stop;
use crate::game::Game;
use crate::store::{GameId, Store};

pub struct Env {
    /// `None` where the system has no data directory. The game then plays on, unsaved.
    pub store: Option<Store>,
    pub keymap: Keymap,
    pub look: Look,
    /// The file that the game was started on, or the last paste of many puzzles.
    pub opened: Option<Collection>,
    pub events: mpsc::Sender<Event>,
}

impl Env {
    pub fn spawn<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Stop) -> T + Send + 'static,
    ) -> Task<T> {
        Task::spawn(&self.events, work)
    }
}

pub enum Reply {
    Stay,
    Say(Notice),
    /// Closes the top page.
    Close,
    /// Closes the top page, and says why.
    Fail(Notice),
    Open(Box<dyn Page>),
    /// Closes every page and acts on the game.
    Act(Action),
    /// Starts a new game. The old one stays in the saved games.
    Play(Box<Game>),
    Resume(GameId),
}

impl Reply {
    pub fn open(page: impl Page + 'static) -> Self {
        Self::Open(Box::new(page))
    }
}
