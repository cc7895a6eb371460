//! Rows of options, of which one each is chosen.

use ratatui::layout::Rect;
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::canvas::Canvas;
use super::text::Tone;
use crate::tui::action::Action;

pub struct Dial {
    label: &'static str,
    options: Vec<String>,
    chosen: usize,
}

impl Dial {
    pub fn new<T: PartialEq + Copy>(
        label: &'static str,
        all: &[T],
        chosen: T,
        name: impl Fn(T) -> String,
    ) -> Self {
        let chosen = all.iter().position(|&option| option == chosen).unwrap_or(0);
        Self { label, options: all.iter().copied().map(name).collect(), chosen }
    }

    pub fn chosen(&self) -> usize {
        self.chosen
    }

    pub fn len(&self) -> usize {
        self.options.len()
    }
}

impl Canvas<'_> {
    /// Draws the dials, with a blank row between them if there is room, and returns the rest of
    /// `area`. A dial whose options do not fit shows the chosen one alone.
    pub fn dials(&mut self, area: Rect, dials: &[Dial], selected: usize) -> Rect {
        let indent = dials.iter().map(|dial| dial.label.width() + 1).max().unwrap_or(0);
        let stride = if usize::from(area.height) >= 2 * dials.len() + 4 { 2 } else { 1 };
        for (index, (dial, row)) in dials.iter().zip(area.rows().step_by(stride)).enumerate() {
            let pointer = if index == selected { '›' } else { ' ' };
            let label = self.span(format!("{pointer} {:indent$}", dial.label), Tone::Plain);
            let lit = match index == selected {
                true => self.theme.selection(),
                false => self.theme.tone(Tone::Accent).bold(),
            };
            let option = |(place, name): (usize, &String)| match place == dial.chosen {
                true => Span::styled(format!("[{name}]"), lit),
                false => self.span(format!(" {name} "), Tone::Muted),
            };
            let mut line = Line::from(label.clone());
            line.extend(dial.options.iter().enumerate().map(option));
            if line.width() > area.width.into() {
                let chosen = Span::styled(format!("‹ {} ›", dial.options[dial.chosen]), lit);
                line = Line::from(vec![label, chosen]);
                self.on_click(row, Action::Turn(index, (dial.chosen + 1) % dial.len()));
            } else {
                let mut x = row.x + label.width() as u16;
                for (place, span) in line.spans[1..].iter().enumerate() {
                    let width = span.width() as u16;
                    self.on_click(Rect { x, width, ..row }, Action::Turn(index, place));
                    x += width;
                }
            }
            self.line(row, &if index == selected { line.bold() } else { line });
        }
        let used = ((dials.len() * stride + 2 - stride) as u16).min(area.height);
        Rect { y: area.y + used, height: area.height - used, ..area }
    }
}
