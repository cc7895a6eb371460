//! Correcting what was read from a picture. The player visits single cells here, where someone who
//! copies a puzzle types them all in order.

use std::sync::Arc;

use super::{Editor, Tool};
use crate::board::{Candidate, Cell, CellSet, Digit};
use crate::draw::{DigitStyle, Scene, Tint};
use crate::english::list;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::page::Reply;
use crate::tui::view::{Notice, Photo, TextItem, Tone, count};
use crate::vision::Scan;

/// More cells in doubt than this are only marked.
const MOST_NAMED: usize = 6;

/// What a draft has from its picture.
#[derive(Clone)]
pub struct Scanned {
    /// The cells in doubt that the player has not typed in yet.
    pub doubtful: CellSet,
    /// A saved draft does not keep it.
    pub scan: Option<Arc<Scan>>,
}

impl From<Arc<Scan>> for Scanned {
    fn from(scan: Arc<Scan>) -> Self {
        Self { doubtful: scan.doubtful.iter().copied().collect(), scan: Some(scan) }
    }
}

impl Editor {
    pub(super) fn is_correcting(&self) -> bool {
        self.draft.scanned.is_some() && self.tool == Tool::Givens && !self.is_setting
    }

    fn doubtful(&self) -> CellSet {
        self.draft.scanned.as_ref().map_or(CellSet::EMPTY, |it| it.doubtful)
    }

    /// Returns `None` for a key that does what it always does.
    pub(super) fn correct_with(&mut self, action: Action, context: &Context) -> Option<Reply> {
        match action {
            Action::Digit(digit) => self.correct(Some(digit), context),
            Action::Skip | Action::Erase | Action::EraseBack => self.correct(None, context),
            Action::Next | Action::Previous if self.doubtful().is_empty() => {
                return Some(Reply::Say(Notice::plain("No cell is in doubt.")));
            }
            Action::Next | Action::Previous => self.go_to_doubt(action),
            _ => return None,
        }
        Some(Reply::Stay)
    }

    /// An entry stays an entry. After a cell in doubt, the cursor goes on to the next.
    fn correct(&mut self, digit: Option<Digit>, context: &Context) {
        let cell = self.draft.cursor;
        let was_doubtful = self.doubtful().contains(cell);
        let is_entry = self.draft.entries.iter().any(|entry| entry.cell == cell);
        let mut draft = self.draft.with_given(cell, digit.filter(|_| !is_entry));
        draft.entries.extend(digit.filter(|_| is_entry).map(|digit| Candidate::new(cell, digit)));
        self.change(draft, context);
        if was_doubtful {
            self.go_to_doubt(Action::Next);
        }
    }

    fn go_to_doubt(&mut self, direction: Action) {
        let (cells, here) = (self.doubtful(), self.draft.cursor);
        let next = match direction {
            Action::Next => cells.iter().find(|&it| it > here).or(cells.first()),
            _ => cells.iter().filter(|&it| it < here).last().or(cells.iter().last()),
        };
        self.draft.cursor = next.unwrap_or(here);
    }

    pub(super) fn mark_doubts(&self, scene: &mut Scene) {
        for cell in self.doubtful().iter() {
            scene[cell].digit_style = DigitStyle::Guess;
            if scene[cell].tint == Tint::Plain {
                scene[cell].tint = Tint::Pattern;
            }
        }
    }

    pub(super) fn photo(&self) -> Option<Photo> {
        let scan = self.draft.scanned.as_ref()?.scan.clone().filter(|_| self.is_correcting())?;
        Some(Photo { scan, cursor: self.draft.cursor, doubtful: self.doubtful() })
    }

    /// A heading and the names, while cells are in doubt.
    pub(super) fn doubt_items(&self) -> Option<(String, Vec<TextItem>)> {
        let cells = Some(self.doubtful()).filter(|it| !it.is_empty() && self.is_correcting())?;
        let mut names: Vec<_> =
            cells.iter().take(MOST_NAMED).map(|cell| self.rules().cell_name(cell)).collect();
        names.extend((cells.len() > MOST_NAMED).then(|| "more".into()));
        let text = format!("Check {} against the picture.", list(names, "and"));
        let here = self.draft.cursor;
        let question =
            cells.contains(here).then(|| TextItem::Text(Tone::Guess, self.question(here)));
        let heading = format!("Unsure of {}", count(cells.len(), "cell", "cells"));
        Some((heading, [TextItem::text(text)].into_iter().chain(question).collect()))
    }

    fn question(&self, cell: Cell) -> String {
        let entry = self.draft.entries.iter().find(|entry| entry.cell == cell);
        let content = match (self.draft.clues.plain.get(cell), entry) {
            (Some(given), _) => format!("a given {given}"),
            (None, Some(entry)) => format!("your own {}", entry.digit),
            (None, None) => "blank".into(),
        };
        format!("Is {} {content}?", self.rules().cell_name(cell))
    }

    pub(super) fn correcting_tips(&self) -> Vec<Tip> {
        let next = (!self.doubtful().is_empty()).then_some(Tip::Key(Action::Next, "next ?"));
        let others = [
            Tip::Digits(self.rules().digit_count(), "correct"),
            Tip::Key(Action::Skip, "blank"),
            Tip::Keys(Tip::ARROWS, "move"),
            Tip::Key(Action::Close, "back"),
        ];
        [Tip::Key(Action::Confirm, "play")].into_iter().chain(next).chain(others).collect()
    }
}
