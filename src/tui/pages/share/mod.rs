//! The list of things to copy from a game or a draft, or to save as a file.

mod draft;
mod texts;

use std::io;
use std::path::PathBuf;

use ratatui::layout::Size;
use texts::Subject;

use super::{TaskError, leave};
use crate::format::ParsedPuzzle;
use crate::game::Game;
use crate::logic::Level;
use crate::store::StoreError;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::{Scope, Tip};
use crate::tui::page::{Page, Reply};
use crate::tui::view::{Canvas, List, ListRow, Notice, Preview, TextItem, Tone};

const SAVE_FILE: Action = Action::Shortcut('f');

struct Row {
    words: RowWords,
    content: Content,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct RowWords {
    file_stem: &'static str,
    label: &'static str,
    /// What it is good for.
    about: &'static str,
}

impl RowWords {
    fn new(file_stem: &'static str, label: &'static str, about: &'static str) -> Self {
        Self { file_stem, label, about }
    }
}

enum Content {
    Text(String),
    /// It can only be saved, with this extension.
    File(&'static str, Box<dyn Fn() -> io::Result<Vec<u8>>>),
    /// It cannot be made, for this reason.
    Missing(String),
}

pub struct SharePage {
    title: &'static str,
    /// What to know before passing it on.
    warning: &'static str,
    rows: Vec<Row>,
    list: List,
}

impl SharePage {
    /// Opens on the likeliest row. `notation` is that of the step on show.
    pub fn new(game: &Game, notation: Option<&str>) -> Self {
        let row = |subject: Subject| {
            Some(Row { words: subject.words(), content: subject.content(game, notation)? })
        };
        let rows: Vec<_> = Subject::ALL.into_iter().filter_map(row).collect();
        let has_notes = game.has_notes();
        let starts_with_puzzle = rows.first().is_some_and(|it| it.words == Subject::Puzzle.words());
        let mut list = List::default();
        list.selected = usize::from(has_notes && starts_with_puzzle);
        Self { title: "Copy", warning: "", rows, list }
    }

    pub fn of_draft(puzzle: &ParsedPuzzle, level: Option<Level>, warning: &'static str) -> Self {
        Self { title: "Share", warning, rows: draft::rows(puzzle, level), list: List::default() }
    }
}

/// Saves the puzzle as a PDF.
pub fn print(game: &Game, context: &Context) -> Reply {
    say_saved(export("puzzle", "pdf", &texts::pdf(game), context))
}

fn export(
    file_stem: &str,
    extension: &str,
    bytes: &[u8],
    context: &Context,
) -> Result<PathBuf, TaskError> {
    Ok(context.store.as_ref().ok_or(StoreError::NoHome)?.export(file_stem, extension, bytes)?)
}

fn say_saved(saved: Result<PathBuf, TaskError>) -> Reply {
    Reply::Say(match saved {
        Ok(path) => Notice::good(format!("Saved as {}", path.display())),
        Err(error) => Notice::bad(error.to_string()),
    })
}

impl Page for SharePage {
    fn act(&mut self, action: Action, context: &Context) -> Reply {
        self.list.navigate(action, self.rows.len());
        let Some(Row { words: RowWords { file_stem, .. }, content }) =
            self.rows.get(self.list.selected)
        else {
            return leave(action);
        };
        let picks = matches!(action, Action::Confirm | Action::Pick(_) | Action::Shortcut('y'));
        match content {
            _ if !picks && action != SAVE_FILE => leave(action),
            Content::Text(text) if picks => Reply::Copy(text.clone()),
            Content::Text(text) => say_saved(export(
                file_stem,
                "txt",
                format!("{}\n", text.trim_end()).as_bytes(),
                context,
            )),
            Content::File(extension, make) => say_saved(
                (make().map_err(TaskError::from))
                    .and_then(|bytes| export(file_stem, extension, &bytes, context)),
            ),
            Content::Missing(_) => Reply::Stay,
        }
    }

    fn scopes(&self) -> (&'static [Scope], usize) {
        (&[Scope::List], 0)
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let mut tips = vec![
            Tip::Keys(Tip::UP_DOWN, "choose"),
            Tip::Key(Action::Confirm, "copy"),
            Tip::Key(SAVE_FILE, "save as a file"),
            Tip::Key(Action::Close, "back"),
        ];
        let row = self.rows.get(self.list.selected);
        match row.map(|row| &row.content) {
            Some(Content::Text(_)) => {}
            Some(Content::File(..)) => _ = tips.remove(1),
            Some(Content::Missing(_)) | None => _ = tips.drain(1..3),
        }
        let body = canvas.page_frame(self.title, self.warning, &tips);
        let Some(&Row { words: RowWords { label, about, .. }, ref content }) = row else {
            return canvas.preview(
                body,
                &Preview::new("", vec![TextItem::muted("There is nothing to copy.")]),
            );
        };
        let len = self.rows.len();
        // The list is as wide as the window, so that the preview under it has room for a grid.
        let (list, preview) = canvas.split(body, Size::new(body.width, len as u16 + 2));
        self.list.draw(canvas, list, "What", len, |_, index, _| ListRow {
            label: self.rows[index].words.label.into(),
            ..ListRow::default()
        });
        let mut items = vec![TextItem::muted(about)];
        match content {
            // A screen reader would spell out anything but a command.
            Content::Text(text) if !canvas.is_plain || label == Subject::Command.words().label => {
                items.extend(text.lines().map(TextItem::text));
            }
            Content::Missing(reason) => items = vec![TextItem::Text(Tone::Bad, reason.clone())],
            Content::Text(_) | Content::File(..) => {}
        }
        canvas.preview(preview, &Preview::new(label, items));
    }
}
