//! Running text: paragraphs, figures and lists of keys, wrapped and scrolled.

use std::time::Duration;

use ratatui::layout::Rect;
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::canvas::Canvas;
use super::scene::Mark;
use crate::board::Digit;
use crate::tui::action::Action;
use crate::tui::keys::Tip;

/// Words that stay on one line with the digit or number after them.
const GLUED: [&str; 4] = ["row", "column", "a", "an"];

/// Across a wider line, the eye loses its way from a name to its value.
const WIDEST_ENTRY: usize = 48;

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
    Legend(Mark, Digit, &'static str),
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
    top: usize,
    page: usize,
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

impl Canvas<'_> {
    pub fn height_of(&self, items: &[TextItem], width: u16) -> u16 {
        self.lines(items, width).len().try_into().unwrap_or(u16::MAX)
    }

    /// Draws `items`. If they do not fit, the last row says that there is more.
    pub fn items(&mut self, area: Rect, items: &[TextItem], scroll: &mut Scroll) {
        let mut lines = self.lines(items, area.width);
        let height = usize::from(area.height);
        let is_cut = lines.len() > height && height > 2;
        if is_cut {
            let (shown, total) = (height - 1, lines.len());
            *scroll = Scroll { top: scroll.top.min(total - shown), page: shown - 1 };
            let (action, word) = if scroll.top + shown < total {
                (Action::PageDown, "more ↓")
            } else {
                (Action::PageUp, "back ↑")
            };
            lines = lines.drain(scroll.top..scroll.top + shown).collect();
            lines.push(
                self.span(format!("{} {word}", self.keymap.label(&[action])), Tone::Accent).into(),
            );
        }
        // The rows of tips and choices take clicks, wherever scrolling has put them.
        let (mut row, top) = (0, if is_cut { scroll.top } else { 0 });
        for item in items {
            let actions = match item {
                TextItem::Tips(tips) => tips.iter().map(Tip::action).collect(),
                TextItem::Choice(index, ..) => vec![Some(Action::Pick(*index))],
                _ => Vec::new(),
            };
            let rows = self.lines(std::slice::from_ref(item), area.width);
            // A tip that wraps goes on in rows that begin with a blank.
            let firsts = (row..).zip(&rows).filter(|(_, line)| {
                matches!(item, TextItem::Choice(..)) || !line.to_string().starts_with(' ')
            });
            for ((row, _), action) in firsts.zip(actions) {
                let shown =
                    usize::checked_sub(row, top).filter(|&row| row + usize::from(is_cut) < height);
                if let Some((spot, action)) = shown.and_then(|row| area.rows().nth(row)).zip(action)
                {
                    self.on_click(spot, action);
                }
            }
            row += rows.len();
        }
        area.rows().zip(&lines).for_each(|(row, line)| self.line(row, line));
    }

    /// Draws as much of `items` as fits, where nothing scrolls. A text that is cut ends in "…".
    pub fn excerpt(&mut self, area: Rect, items: &[TextItem]) {
        let mut lines = self.lines(items, area.width);
        let rest = lines.split_off(lines.len().min(area.height.into()));
        if rest.first().is_some_and(|next| next.width() > 0)
            && let Some(last) = lines.last_mut().filter(|last| last.spans.len() == 1)
        {
            let text = format!("{}…", last.spans[0].content);
            last.spans[0].content = shortened(&text, area.width.into()).into();
        }
        area.rows().zip(&lines).for_each(|(row, line)| self.line(row, line));
    }

    fn lines(&self, items: &[TextItem], width: u16) -> Vec<Line<'static>> {
        let width = usize::from(width.max(1));
        let wrap = |text: &str, tone, width: usize| -> Vec<Line<'static>> {
            let text = GLUED.iter().fold(text.to_owned(), |text, word| {
                text.replace(&format!(" {word} "), &format!(" {word}\u{a0}"))
            });
            let rows = textwrap::wrap(&text, width.max(1));
            rows.into_iter().map(|row| self.span(row.replace('\u{a0}', " "), tone).into()).collect()
        };
        let columns = |rows: &[(String, String)]| {
            let indent =
                rows.iter().map(|row| row.0.width() + 2).max().unwrap_or(0).min(width / 3 + 2);
            let mut lines = Vec::new();
            for (keys, meaning) in rows {
                let mut keys = textwrap::wrap(keys, indent.saturating_sub(2).max(1)).into_iter();
                let mut meaning = wrap(meaning, Tone::Muted, width - indent).into_iter();
                while keys.len() + meaning.len() > 0 {
                    let mut line = meaning.next().unwrap_or_default();
                    line.spans.insert(
                        0,
                        self.key(format!("{:indent$}", keys.next().unwrap_or_default())),
                    );
                    lines.push(line);
                }
            }
            lines
        };
        let expand = |item: &TextItem| match item {
            TextItem::Heading(tone, text) => {
                wrap(text, *tone, width).into_iter().map(Stylize::bold).collect()
            }
            TextItem::Text(tone, text) => wrap(text, *tone, width),
            TextItem::Legend(mark, digit, meaning) => {
                let sample = Span::styled(digit.to_string(), self.theme.mark(*mark));
                vec![Line::from(vec![sample, self.span(format!(" {meaning}"), Tone::Muted)])]
            }
            TextItem::Choice(_, label, is_selected) => {
                let (pointer, style) = match is_selected {
                    true => ('›', self.theme.selection()),
                    false => (' ', self.theme.tone(Tone::Plain)),
                };
                vec![Line::styled(padded(&format!("{pointer}{label}"), width), style)]
            }
            TextItem::Figure(name, value) => {
                let pad = width.min(30).saturating_sub(name.width() + value.width()).max(1);
                let name = self.span(format!("{name}{:pad$}", ""), Tone::Muted);
                vec![Line::from(vec![name, self.span(value, Tone::Plain)])]
            }
            TextItem::Entry(name, value) => {
                let name = padded(name, width.min(WIDEST_ENTRY).saturating_sub(value.width() + 1));
                vec![Line::from(vec![
                    self.span(name + " ", Tone::Plain),
                    self.span(value, Tone::Muted),
                ])]
            }
            TextItem::Keys(rows) => columns(rows),
            TextItem::Tips(tips) => {
                let parts = tips.iter().map(|tip| tip.parts(self.keymap));
                columns(&parts.map(|(keys, word)| (keys, word.into())).collect::<Vec<_>>())
            }
            TextItem::Bar(share) => vec![self.bar(*share, width, Tone::Accent)],
            TextItem::Chart(values) => self.columns(values, width),
            TextItem::Gap => vec![Line::default()],
        };
        items.iter().flat_map(expand).collect()
    }
}

/// `text` within `width` columns. If it had to be cut, it ends in an ellipsis.
pub fn shortened(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.into();
    }
    let (span, mut used) = (Span::raw(text), 0);
    let symbols = span.styled_graphemes(Style::new()).map(|grapheme| grapheme.symbol);
    let fits = |symbol: &&str| {
        used += symbol.width();
        used < width
    };
    let kept: String = symbols.take_while(fits).collect();
    if width == 0 { kept } else { format!("{}…", kept.trim_end()) }
}

/// `text` in exactly `width` columns.
pub fn padded(text: &str, width: usize) -> String {
    let text = shortened(text, width);
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

/// "4:07", "1:02:30".
pub fn clock(time: Duration) -> String {
    let seconds = time.as_secs();
    match seconds / 3600 {
        0 => format!("{}:{:02}", seconds / 60, seconds % 60),
        hours => format!("{hours}:{:02}:{:02}", seconds / 60 % 60, seconds % 60),
    }
}

/// "1 hint", "3 hints".
pub fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}
