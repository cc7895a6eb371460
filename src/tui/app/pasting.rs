//! Opens what is pasted or dropped: a puzzle, a save, the path of a file, or the clipboard.

use std::env;
use std::path::Path;

use super::App;
use crate::board::Variant;
use crate::english::capitalised;
use crate::format::ParsedPuzzle;
use crate::store;
use crate::terminal::{ClipboardContent, ClipboardError};
use crate::tui::collection::{Collection, Unread};
use crate::tui::dropped;
use crate::tui::opened::Opened;
use crate::tui::page::Reply;
use crate::tui::pages::{Editor, FetchPage, LoadingPage, OpeningPage};
use crate::tui::view::Notice;

impl App {
    pub(super) fn paste_text(&mut self, text: &str) {
        if !self.paste_save(text) && !self.paste_path(text) {
            self.paste(self.read_pasted(text));
        }
    }

    /// `read` runs on a worker, because the clipboard's owner may be slow to answer.
    pub fn paste_clipboard(
        &mut self,
        read: impl FnOnce() -> Result<ClipboardContent, ClipboardError> + Send + 'static,
    ) {
        let variant = self.pasted_variant();
        let task = self.context.spawn(move |stop| Opened::clipboard(read()?, variant, stop));
        self.apply_reply(Reply::open(OpeningPage::new("the clipboard", task)));
    }

    fn pasted_variant(&self) -> Variant {
        self.pages.last().map(|page| page.variant()).unwrap_or_default()
    }

    pub(super) fn read_pasted(&self, text: &str) -> Collection {
        Collection::read("Pasted puzzles", text, self.pasted_variant())
    }

    /// Opens the file that pasted text names. False if it names none.
    pub(super) fn paste_path(&mut self, text: &str) -> bool {
        let paths = dropped::paths(text, env::home_dir().as_deref());
        let Some(first) = paths.first() else { return false };
        let (name, variant) = (dropped::name_of(first), self.pasted_variant());
        let task = self.context.spawn(move |stop| Opened::file(&paths, variant, stop));
        self.notices.clear();
        self.apply_reply(Reply::open(OpeningPage::new(&name, task)));
        true
    }

    /// Opens pasted text that is one of our saves, with all its moves. False if it is none.
    pub(super) fn paste_save(&mut self, text: &str) -> bool {
        let is_save = store::is_save(text.as_bytes());
        if is_save {
            self.notices.clear();
            self.apply_reply(
                match store::parse_save(text.as_bytes(), Path::new("The pasted save")) {
                    Ok((game, dates)) => {
                        Reply::open(LoadingPage::saved(game, dates, &self.context))
                    }
                    Err(error) => Reply::Say(Notice::bad(error.to_string())),
                },
            );
        }
        is_save
    }

    pub(super) fn take_opened(&mut self, opened: Opened) {
        match opened {
            Opened::Puzzles(puzzles) => self.paste(puzzles),
            Opened::Save(game, dates) => {
                self.apply_reply(Reply::open(LoadingPage::saved(*game, dates, &self.context)));
            }
            Opened::Text(text) if self.offer_text(&text) => {}
            Opened::Text(text) => self.paste_text(&text),
        }
    }

    /// Opens pasted puzzles in the editor or in a list, and a published one as a game.
    pub(super) fn paste(&mut self, pasted: Collection) {
        self.notices.clear();
        if let Some(error) = pasted.error_if_no_puzzle() {
            // The number of the line tells nothing where there is only one.
            let bare = error.strip_prefix("line 1: ").filter(|_| pasted.entries.len() == 1);
            let error = bare.unwrap_or(error);
            let notice = Notice::bad(match pasted.entries[0] {
                Err(Unread::Unplayable(_)) => format!("{}.", capitalised(error)),
                _ => format!("The pasted text is no puzzle: {error}"),
            });
            return self.apply_reply(Reply::Say(notice));
        }
        let reply = match &pasted.entries[..] {
            [] => Reply::Say(Notice::bad("The pasted text holds no puzzle.")),
            [Ok(parsed)] => self.open_pasted(parsed),
            [Err(Unread::ShortLink(id))] => Reply::open(FetchPage::new(id)),
            _ => return self.browse(pasted),
        };
        self.apply_reply(reply);
    }

    fn open_pasted(&mut self, parsed: &ParsedPuzzle) -> Reply {
        let taken =
            self.pages.last_mut().and_then(|it| it.take_paste(parsed.clone(), &self.context));
        taken.unwrap_or_else(|| match parsed.published {
            Some(_) => Reply::open(LoadingPage::checking(parsed.clone(), &self.context)),
            None => Reply::open(Editor::on(parsed.clone(), &self.context)),
        })
    }
}
