//! Text as data: paragraphs, figures and lists of keys, and how far they are scrolled.

pub mod chart;
mod layout;
pub mod strings;

use crate::board::Digit;
use crate::draw::{CandidateMark, Tint};
use crate::tui::action::Action;
use crate::tui::keys::Tip;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Muted,
    Accent,
    Good,
    Bad,
    Guess,
}

/// A message for the player.
#[derive(Clone, Debug)]
pub struct Notice(Tone, String);

impl Notice {
    pub fn plain(text: impl Into<String>) -> Self {
        Self(Tone::Plain, text.into())
    }

    pub fn good(text: impl Into<String>) -> Self {
        Self(Tone::Good, text.into())
    }

    pub fn bad(text: impl Into<String>) -> Self {
        Self(Tone::Bad, text.into())
    }

    pub fn item(&self) -> TextItem {
        TextItem::Text(self.0, self.1.clone())
    }
}

#[derive(Clone, Debug)]
pub enum TextItem {
    Heading(Tone, String),
    Text(Tone, String),
    /// A sample of a marked candidate, and what the mark means.
    Legend(CandidateMark, Digit, &'static str),
    /// A sample of a tinted cell, and what the tint means.
    TintLegend(Tint, &'static str),
    /// A row of a list in the panel, and whether it is selected. A click picks it by its number.
    Choice(usize, String, bool),
    /// A name on the left and its value on the right.
    Figure(String, String),
    /// One line of a table: a name that is shortened to fit, and a value at the right end.
    Entry(String, String),
    /// Keys, and what they do, in two columns.
    Keys(Vec<(String, String)>),
    Tips(Vec<Tip>),
    /// A share from 0 to 1, across the whole width.
    Bar(f64),
    Chart(Vec<f64>),
    /// The sign of a white or a black dot, and its name.
    Dot(char, String),
    Gap,
}

impl TextItem {
    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(Tone::Plain, text.into())
    }

    pub fn muted(text: impl Into<String>) -> Self {
        Self::Text(Tone::Muted, text.into())
    }

    pub fn heading(text: impl Into<String>) -> Self {
        Self::Heading(Tone::Accent, text.into())
    }

    pub fn figure(name: impl Into<String>, value: impl ToString) -> Self {
        Self::Figure(name.into(), value.to_string())
    }
}

/// How far a text is scrolled. Drawing keeps it within the text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scroll {
    pub(super) top: usize,
    pub(super) page: usize,
}

impl Scroll {
    /// Scrolls, if that is what `action` asks for.
    pub fn act(&mut self, action: Action) -> bool {
        self.top = match action {
            Action::Up => self.top.saturating_sub(1),
            Action::Down => self.top.saturating_add(1),
            Action::PageUp => self.top.saturating_sub(self.page),
            Action::PageDown => self.top.saturating_add(self.page),
            Action::First => 0,
            Action::Last => usize::MAX,
            _ => return false,
        };
        true
    }
}
