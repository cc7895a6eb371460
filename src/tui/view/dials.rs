//! Rows of options, of which one each is chosen.

use ratatui::style::Stylize;
use unicode_width::UnicodeWidthStr;

use super::canvas::Canvas;
use super::list::ListRow;
use super::text::{Tone, padded};
use crate::tui::action::Action;

pub struct OptionRow {
    label: &'static str,
    options: Vec<String>,
    chosen: usize,
}

impl OptionRow {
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
    /// The row of one of `dials`. If its options do not fit, it shows the chosen one alone.
    pub fn option_row(
        &self,
        dials: &[OptionRow],
        index: usize,
        is_selected: bool,
        width: usize,
    ) -> ListRow {
        let indent = dials.iter().map(|dial| dial.label.width()).max().unwrap_or(0);
        let dial = &dials[index];
        let lit =
            |text| self.span(text, if is_selected { Tone::Accent } else { Tone::Plain }).bold();
        let turn = |place| Some(Action::SetOption(index, place % dial.len()));
        let option = |(place, name): (usize, &String)| match place == dial.chosen {
            true => (lit(format!("[{name}]")), turn(place)),
            false => (self.span(format!(" {name} "), Tone::Muted), turn(place)),
        };
        let mut columns: Vec<_> = dial.options.iter().enumerate().map(option).collect();
        if indent + 2 + columns.iter().map(|column| column.0.width()).sum::<usize>() > width {
            columns = vec![
                (lit("‹ ".into()), turn(dial.chosen + dial.len() - 1)),
                (lit(format!("{} ›", dial.options[dial.chosen])), turn(dial.chosen + 1)),
            ];
        }
        columns.insert(0, (" ".into(), None));
        ListRow { label: padded(dial.label, indent), columns, ..ListRow::default() }
    }
}
