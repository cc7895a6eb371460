//! The contract between the app and its pages: what a page does, and what it may ask in reply.

use std::time::Duration;

use jiff::Timestamp;

use super::action::Action;
use super::context::Context;
use super::keys::Scope;
use super::opened::Opened;
use super::view::{Canvas, Notice};
use crate::board::Variant;
use crate::format::ParsedPuzzle;
use crate::game::{Daily, Game};
use crate::solve::PuzzleError;
use crate::store::{DeletedId, Field, SaveId, SavedDraft, Slot};

/// A screen that opens above the game.
pub trait Page {
    fn act(&mut self, action: Action, context: &Context) -> Reply;

    /// Drawing may adjust scrolling, which depends on the size of the screen.
    fn draw(&mut self, canvas: &mut Canvas);

    /// Offers the page a pasted puzzle. If it returns `None`, the puzzle opens in the editor.
    fn take_paste(&mut self, _pasted: ParsedPuzzle, _context: &Context) -> Option<Reply> {
        None
    }

    /// Offers the page typed or pasted text, before it is taken for keys or a puzzle. True if the
    /// page has used it.
    fn take_text(&mut self, _text: &str, _context: &Context) -> bool {
        false
    }

    /// The page's draft, if it has changed since the last call.
    fn take_changed_draft(&mut self) -> Option<OpenDraft> {
        None
    }

    /// Tells the page the result of its request to delete, restore or erase a save.
    fn on_save_change(&mut self, _change: SaveChange, _context: &Context) {}

    /// The rules of a pasted puzzle that does not name its own.
    fn variant(&self) -> Variant {
        Variant::Classic
    }

    /// Called as time passes and when a task has its result.
    fn tick(&mut self, _passed: Duration, _context: &Context) -> Reply {
        Reply::Stay
    }

    /// How soon the page changes by itself.
    fn next_tick(&self) -> Option<Duration> {
        None
    }

    /// The keys that apply here besides the common ones, and how many digits can be typed.
    fn scopes(&self) -> (&'static [Scope], usize) {
        (&[], 0)
    }

    /// Whether keys should be queued until this page closes.
    fn defers_keys(&self) -> bool {
        false
    }

    /// Whether a result is still to come from a worker.
    #[cfg(test)]
    fn is_busy(&self) -> bool {
        false
    }
}

/// What a page or the open game asks the app to do next.
pub enum Reply {
    Stay,
    Say(Notice),
    /// Closes the top page.
    Close,
    /// Closes the top page, and says why.
    Fail(Notice),
    /// Ends the program, because the puzzle that it was started on cannot be played.
    Refuse(PuzzleError),
    Open(Box<dyn Page>),
    /// Closes the top page, and treats what it has read as a paste.
    Take(Opened),
    /// Puts a page in place of the top one, and counts it as a check in a saved game, or else in
    /// the open one.
    OpenAsHelp(Option<SaveId>, Box<dyn Page>),
    /// Closes every page and acts on the game.
    Act(Action),
    Play(Box<GameToPlay>),
    Resume(SaveId),
    Delete(SaveId),
    Restore(DeletedId),
    EraseDraft(SaveId),
    /// Resumes the game of a daily puzzle, or deals it.
    Daily(Daily),
    Copy(String),
    /// Gives the open game this title, and closes every page.
    Rename(Option<String>),
    Set(&'static Field, usize),
}

impl Reply {
    pub fn open(page: impl Page + 'static) -> Self {
        Self::Open(Box::new(page))
    }
}

pub struct GameToPlay {
    pub game: Game,
    /// The first of these saves that can be opened goes on instead.
    pub begun: Vec<SaveId>,
    /// When the game was first won or helped, if it was read from a save.
    pub counts_from: Option<Timestamp>,
    /// The draft that it was typed in, which is removed once the game is saved.
    pub draft: Option<Slot>,
    /// What its link held that the game lacks.
    pub left_out: Option<String>,
}

impl From<Game> for GameToPlay {
    fn from(game: Game) -> Self {
        Self { game, begun: Vec::new(), counts_from: None, draft: None, left_out: None }
    }
}

/// A draft, with the right to save it.
#[derive(Clone)]
pub struct OpenDraft {
    pub slot: Slot,
    pub saved: SavedDraft,
}

/// What the app has done to a save at the page's request.
pub enum SaveChange {
    Deleted(SaveId, DeletedId),
    Restored(DeletedId, SaveId),
    DraftErased(SaveId),
}
