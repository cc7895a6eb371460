//! The list of saved games, where the player resumes, reviews, deletes and restores them. It has
//! the editor's drafts too.

use std::fmt::Display;
use std::time::Duration;

use jiff::Timestamp;
use ratatui::layout::Size;

use super::{Editor, ReviewPage, editor, kind_title, leave, own_title, title};
use crate::draw::Scene;
use crate::sort;
use crate::store::{DeletedId, DraftSummary, GameSummary, SaveId, SavedGame, StoreError};
use crate::terminal::local_time;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::{Scope, Tip};
use crate::tui::page::{Page, Reply, SaveChange};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, List, ListRow, Notice, Preview, TextItem, clock, count};

/// The most games that the menu shows.
const LATEST: usize = 60;

/// A row at least this wide has room for both the kind and the title of a game.
const WIDE_ROW: usize = 54;

/// In 80 columns, this leaves the preview just room for a 9×9 with cages or lines.
const LIST_WIDTH: u16 = 39;

const YES: Action = Action::Shortcut('y');
const REVIEW: Action = Action::Shortcut('v');
const EDIT: Action = Action::Shortcut('e');
const RENAME: Action = Action::Shortcut('r');

enum SaveEntry {
    Saved(SavedGame<GameSummary>),
    Draft(DraftSummary),
    Deleted(DeletedId, SavedGame<GameSummary>),
    Unreadable(StoreError),
}

impl SaveEntry {
    /// The place of the entry's group in the list, and its heading.
    fn group(&self) -> (usize, &'static str) {
        match self {
            Self::Saved(saved) if saved.is_unfinished() => (0, "Under way"),
            Self::Saved(_) => (1, "Finished"),
            Self::Draft(_) => (2, "Drafts"),
            Self::Unreadable(_) => (3, "Unreadable"),
            Self::Deleted(..) => (4, "Deleted"),
        }
    }

    fn id(&self) -> Option<&SaveId> {
        match self {
            Self::Saved(SavedGame { id, .. }) | Self::Draft(DraftSummary { id, .. }) => Some(id),
            Self::Deleted(..) | Self::Unreadable(_) => None,
        }
    }

    fn row(&self, width: usize) -> ListRow {
        let (label, detail) = match self {
            Self::Saved(saved) | Self::Deleted(_, saved) => name_and_state(&saved.game, width),
            Self::Draft(DraftSummary { clues, text, .. }) => {
                let kind = || kind_title((clues.check().grid.rules().shape(), None));
                let counted = match clues.marks.len() {
                    0 => count(clues.plain.clues(), "given", "givens"),
                    marks => count(marks, "mark", "marks"),
                };
                (text.title.clone().unwrap_or_else(kind), counted)
            }
            Self::Unreadable(_) => ("Unreadable save".into(), String::new()),
        };
        ListRow { group: self.group().1.into(), label, detail, ..ListRow::default() }
    }

    fn preview(&self, context: &Context) -> Preview {
        let (saved, board) = match self {
            Self::Saved(saved) => (saved, board(&saved.id, context)),
            Self::Deleted(id, saved) => {
                let read = context.store.as_ref().and_then(|store| store.load_deleted(id).ok());
                (saved, read.map(scene))
            }
            Self::Draft(DraftSummary { clues, text, edited, .. }) => {
                let author = text.author.iter().map(|name| TextItem::muted(format!("by {name}")));
                let edited =
                    edited.iter().map(|&time| TextItem::figure("Edited", date_and_time(time)));
                let title = text.title.as_deref().unwrap_or("Draft");
                return Preview::new(title, author.chain(edited).collect())
                    .with_board(Some(editor::preview(clues)));
            }
            Self::Unreadable(problem) => {
                return Preview::new("Unreadable save", vec![TextItem::text(problem.to_string())]);
            }
        };
        let game = &saved.game;
        let mut items = Vec::from_iter(own_title(game).map(TextItem::text));
        items.push(TextItem::figure("Played", date_and_time(saved.dates.played)));
        let help = if game.was_helped { ", with help" } else { "" };
        items.push(TextItem::figure("Time", format!("{}{help}", clock(game.elapsed))));
        Preview::new(kind_title(game.kind()), items).with_board(board)
    }
}

fn date_and_time(time: Timestamp) -> String {
    local_time(time).strftime("%-d %b %Y, %H:%M").to_string()
}

fn name_and_state(game: &GameSummary, width: usize) -> (String, String) {
    let own = own_title(game).filter(|_| width < WIDE_ROW);
    let name = own.unwrap_or_else(|| title(game));
    (name, format!("{} {:>5}", game.progress(), clock(game.elapsed)))
}

fn scene(saved: SavedGame) -> Scene {
    saved.game.scene_of(saved.game.grid())
}

/// Lists keep no boards, so the one to show is read from its save.
pub fn board(id: &SaveId, context: &Context) -> Option<Scene> {
    context.store.as_ref()?.load(id).ok().map(scene)
}

/// The latest games, for the menu.
pub fn preview(context: &Context) -> Task<Preview> {
    context.spawn_on_saves(|saves| {
        let latest = saves.games.iter().take(LATEST).map(|saved| name_and_state(&saved.game, 0));
        let items = latest.map(|(name, state)| TextItem::Entry(name, state)).collect();
        Preview::new(count(saves.games.len(), "saved game", "saved games"), items)
    })
}

pub struct SavedPage {
    loading: Option<Task<Vec<SaveEntry>>>,
    /// In the order of their groups. The last game that was deleted is the first of its group.
    entries: Vec<SaveEntry>,
    list: List,
    preview: Preview,
    /// Whether the player has been asked if the selected entry is to be erased for good.
    is_asking: bool,
    /// Whether the editor was opened from here, so that the list must be read again.
    is_stale: bool,
}

impl SavedPage {
    pub fn new(context: &Context) -> Self {
        let (entries, list, preview, is_asking, is_stale) = Default::default();
        Self { loading: Some(Self::load(context)), entries, list, preview, is_asking, is_stale }
    }

    fn load(context: &Context) -> Task<Vec<SaveEntry>> {
        let store = context.store.clone();
        context.spawn_on_saves(move |saves| {
            let deleted = store.iter().flat_map(|store| store.deleted());
            let (drafts, problems) = store.as_ref().map(|it| it.drafts()).unwrap_or_default();
            let problems = saves.unreadable.into_iter().map(|it| it.error).chain(problems);
            let mut entries: Vec<SaveEntry> = (saves.games.into_iter().map(SaveEntry::Saved))
                .chain(drafts.into_iter().map(SaveEntry::Draft))
                .chain(problems.map(SaveEntry::Unreadable))
                .chain(deleted.map(|(id, saved)| SaveEntry::Deleted(id, saved)))
                .collect();
            sort::by_key(&mut entries, SaveEntry::group);
            entries
        })
    }

    fn open_editor(&mut self, opened: Result<Reply, StoreError>) -> Reply {
        self.is_stale = opened.is_ok();
        opened.unwrap_or_else(|error| Reply::Say(Notice::bad(error.to_string())))
    }

    fn navigate(&mut self, action: Action, context: &Context) {
        self.list.navigate(action, self.entries.len());
        let selected = self.entries.get(self.list.selected);
        self.preview = selected.map(|entry| entry.preview(context)).unwrap_or_default();
    }

    fn last_deleted(&self) -> Option<&DeletedId> {
        self.entries.iter().find_map(|entry| match entry {
            SaveEntry::Deleted(id, _) => Some(id),
            _ => None,
        })
    }

    /// Removes the first entry that `is_it` accepts, and returns its game.
    fn take(&mut self, is_it: impl Fn(&SaveEntry) -> bool) -> Option<SavedGame<GameSummary>> {
        match self.entries.remove(self.entries.iter().position(is_it)?) {
            SaveEntry::Saved(saved) | SaveEntry::Deleted(_, saved) => Some(saved),
            SaveEntry::Draft(_) | SaveEntry::Unreadable(_) => None,
        }
    }

    fn erase(&mut self, id: &DeletedId, context: &Context) -> Reply {
        if let Some(Err(error)) = context.store.as_ref().map(|store| store.erase(id)) {
            return Reply::Say(Notice::bad(error.to_string()));
        }
        self.entries.remove(self.list.selected);
        self.navigate(Action::Pick(self.list.selected), context);
        Reply::Say(Notice::plain("Erased."))
    }
}

impl Page for SavedPage {
    fn act(&mut self, action: Action, context: &Context) -> Reply {
        let was_asking = std::mem::take(&mut self.is_asking);
        self.navigate(action, context);
        let opens = matches!(action, Action::Confirm | Action::Right | Action::Pick(_));
        match (action, self.entries.get(self.list.selected)) {
            (YES, Some(SaveEntry::Deleted(id, _))) if was_asking => {
                self.erase(&id.clone(), context)
            }
            (YES, Some(SaveEntry::Draft(draft))) if was_asking => {
                Reply::EraseDraft(draft.id.clone())
            }
            _ if was_asking => Reply::Stay,
            (_, Some(SaveEntry::Saved(saved))) if opens => Reply::Resume(saved.id.clone()),
            (_, Some(SaveEntry::Deleted(id, _))) if opens => Reply::Restore(id.clone()),
            (_, Some(SaveEntry::Draft(draft))) if opens || [EDIT, RENAME].contains(&action) => {
                let editor = context.open_draft(&draft.id).map(|it| Editor::resume(it, context));
                let editor = editor.map(|it| if action == RENAME { it.for_renaming() } else { it });
                self.open_editor(editor.map(Reply::open))
            }
            (EDIT, Some(SaveEntry::Saved(saved))) => {
                let store = context.store.as_ref().ok_or(StoreError::NoHome);
                let saved = store.and_then(|store| store.load(&saved.id));
                self.open_editor(saved.map(|it| editor::open_copy(&it.game, Some(it.id), context)))
            }
            (REVIEW, Some(SaveEntry::Saved(saved))) => {
                Reply::open(ReviewPage::of_save(saved.id.clone(), context))
            }
            (Action::Delete, Some(SaveEntry::Saved(saved))) => Reply::Delete(saved.id.clone()),
            (Action::Delete, Some(SaveEntry::Deleted(..) | SaveEntry::Draft(_))) => {
                self.is_asking = true;
                Reply::Say(Notice::bad("Erase it for good? There is no way back."))
            }
            (Action::Undo, _) => self.last_deleted().cloned().map_or(Reply::Stay, Reply::Restore),
            _ => leave(action),
        }
    }

    fn on_save_change(&mut self, change: SaveChange, context: &Context) {
        let selected = match change {
            SaveChange::Deleted(id, deleted) => {
                let saved = self.take(|entry| matches!(entry, SaveEntry::Saved(it) if it.id == id));
                let at =
                    self.entries.partition_point(|entry| !matches!(entry, SaveEntry::Deleted(..)));
                self.entries.splice(at..at, saved.map(|saved| SaveEntry::Deleted(deleted, saved)));
                self.list.selected.min(at.saturating_sub(1))
            }
            SaveChange::Restored(deleted, id) => {
                let saved =
                    self.take(|entry| matches!(entry, SaveEntry::Deleted(it, _) if *it == deleted));
                let Some(saved) = saved else { return };
                let (order, entry) =
                    (saved.dates.order, SaveEntry::Saved(SavedGame { id, ..saved }));
                let comes_later = |other: &SaveEntry| match other {
                    SaveEntry::Saved(it) if other.group() == entry.group() => {
                        it.dates.order <= order
                    }
                    _ => other.group() > entry.group(),
                };
                let at = self.entries.iter().position(comes_later).unwrap_or(self.entries.len());
                self.entries.insert(at, entry);
                at
            }
            SaveChange::DraftErased(id) => {
                self.take(|entry| matches!(entry, SaveEntry::Draft(it) if it.id == id));
                self.list.selected
            }
        };
        self.navigate(Action::Pick(selected), context);
    }

    fn tick(&mut self, _: Duration, context: &Context) -> Reply {
        if std::mem::take(&mut self.is_stale) {
            self.loading = Some(Self::load(context));
        }
        if let Some(entries) = self.loading.as_ref().and_then(Task::poll) {
            let selected = self.entries.get(self.list.selected).and_then(SaveEntry::id);
            let place = selected.and_then(|id| entries.iter().position(|it| it.id() == Some(id)));
            (self.entries, self.loading) = (entries, None);
            self.navigate(Action::Pick(place.unwrap_or(0)), context);
        }
        Reply::Stay
    }

    fn scopes(&self) -> (&'static [Scope], usize) {
        (&[Scope::List], 0)
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let mut tips = match self.entries.get(self.list.selected) {
            _ if self.is_asking => vec![Tip::Key(YES, "erase")],
            Some(SaveEntry::Saved(saved)) => {
                let mut tips = vec![Tip::Key(Action::Confirm, "open")];
                tips.extend((!saved.is_unfinished()).then_some(Tip::Key(REVIEW, "review")));
                tips.extend([Tip::Key(Action::Delete, "delete"), Tip::Key(EDIT, "edit")]);
                tips
            }
            Some(SaveEntry::Deleted(..)) => {
                vec![Tip::Key(Action::Confirm, "bring back"), Tip::Key(Action::Delete, "erase")]
            }
            Some(SaveEntry::Draft(_)) => {
                let rename = Tip::Key(RENAME, "rename");
                vec![Tip::Key(Action::Confirm, "edit"), rename, Tip::Key(Action::Delete, "erase")]
            }
            _ => Vec::new(),
        };
        if !self.is_asking {
            tips.extend(self.last_deleted().map(|_| Tip::Key(Action::Undo, "undo delete")));
            tips.push(Tip::Keys(Tip::UP_DOWN, "choose"));
        }
        tips.push(Tip::Key(Action::Close, if self.is_asking { "keep" } else { "back" }));
        let body = canvas.page_frame("Saved games", "", &tips);
        let len = self.entries.len();
        if len == 0 {
            let text = if self.loading.is_some() { "Reading…" } else { "Nothing here yet." };
            return canvas.preview(body, &Preview::new("Games", vec![TextItem::muted(text)]));
        }
        let games = self.entries.partition_point(|entry| matches!(entry, SaveEntry::Saved(_)));
        let (list, preview) = canvas.split(body, Size::new(LIST_WIDTH, len.min(100) as u16 + 5));
        let title = count(games, "game", "games");
        self.list.draw(canvas, list, &title, len, |_, index, width| self.entries[index].row(width));
        canvas.preview(preview, &self.preview);
    }

    fn defers_keys(&self) -> bool {
        self.loading.is_some()
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.loading.is_some()
    }
}

/// The first of `problems`, and the page that lists the rest.
pub fn problems_notice(problems: &[impl Display], page: &str) -> Option<Notice> {
    let more = match problems.len() {
        0 | 1 => String::new(),
        all => format!(" ({} more under {page})", all - 1),
    };
    problems.first().map(|problem| Notice::bad(format!("{problem}{more}")))
}
