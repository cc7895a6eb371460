//! Text that is being typed, with a cursor in it.

use std::ops::Range;

use ratatui::layout::{Position, Rect};
use ratatui::style::Stylize;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::tui::action::Action;
use crate::tui::view::{Canvas, Tone};

pub struct TextField {
    text: String,
    /// It counts bytes.
    cursor: usize,
    /// It counts characters.
    longest: usize,
    /// The columns that it was last drawn in.
    width: usize,
}

impl TextField {
    pub fn new(text: String, longest: usize) -> Self {
        Self { cursor: text.len(), text, longest, width: 72 }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Inserts as much of `text` as there is room for, and returns whether that was all.
    pub fn insert(&mut self, text: &str) -> bool {
        let room = self.longest.saturating_sub(self.text.chars().count());
        let plain = |it: char| if it.is_control() && it != '\n' { ' ' } else { it };
        let added: String = text.chars().take(room).map(plain).collect();
        self.text.insert_str(self.cursor, &added);
        self.cursor += added.len();
        text.chars().nth(room).is_none()
    }

    /// Returns whether the action had a use here. Up and Down have none in the first and last row.
    pub fn act(&mut self, action: Action) -> bool {
        let (before, after) = self.text.split_at(self.cursor);
        let previous = self.cursor - before.chars().next_back().map_or(0, char::len_utf8);
        let next = self.cursor + after.chars().next().map_or(0, char::len_utf8);
        let rows = self.rows();
        let row = self.row_in(&rows);
        let column = self.text[rows[row].start..self.cursor].chars().count();
        let in_row = |row: &Range<usize>, column: usize| {
            let places = self.text[row.clone()].char_indices().map(|it| row.start + it.0);
            places.chain([row.end]).take(column.saturating_add(1)).last().unwrap_or(row.start)
        };
        self.cursor = match action {
            Action::Left => previous,
            Action::Right => next,
            Action::First => rows[row].start,
            Action::Last => rows[row].end,
            Action::Up if row > 0 => in_row(&rows[row - 1], column),
            Action::Down if row + 1 < rows.len() => in_row(&rows[row + 1], column),
            Action::EraseBack => self.remove(previous..self.cursor),
            Action::Delete => self.remove(self.cursor..next),
            Action::ClearText => self.remove(0..self.text.len()),
            _ => return false,
        };
        true
    }

    fn remove(&mut self, bytes: Range<usize>) -> usize {
        self.text.replace_range(bytes.clone(), "");
        bytes.start
    }

    /// The bytes of each row, without the blank or the line break that ends it.
    fn rows(&self) -> Vec<Range<usize>> {
        let mut rows: Vec<Range<usize>> = Vec::new();
        let mut start = 0;
        for paragraph in self.text.split('\n') {
            let end = start + paragraph.len();
            for row in textwrap::wrap(paragraph, self.width) {
                start += self.text[start..end].find(&*row).unwrap_or(0);
                rows.push(start..start + row.len());
                start += row.len();
            }
            rows.last_mut().into_iter().for_each(|last| last.end = end);
            start = end + 1;
        }
        rows
    }

    fn row_in(&self, rows: &[Range<usize>]) -> usize {
        rows.iter().rposition(|row| row.start <= self.cursor).unwrap_or(0)
    }

    /// With the focus, it shows the cursor and scrolls to it.
    pub fn draw(&mut self, canvas: &mut Canvas, area: Rect, has_focus: bool) {
        self.width = usize::from(area.width.max(2) - 1);
        let rows = self.rows();
        let own = has_focus.then(|| self.row_in(&rows));
        let top = own.map_or(0, |own| (own + 1).saturating_sub(area.height.into()));
        for (spot, (index, row)) in area.rows().zip(rows.iter().enumerate().skip(top)) {
            if own != Some(index) {
                canvas.line(spot, &canvas.span(&self.text[row.clone()], Tone::Plain).into());
                continue;
            }
            let before = &self.text[row.start..self.cursor];
            let mut rest = self.text[self.cursor..row.end.max(self.cursor)].chars();
            let under = canvas.span(rest.next().unwrap_or(' '), Tone::Plain).reversed();
            let [before, rest] = [before, rest.as_str()].map(|it| canvas.span(it, Tone::Plain));
            let column = before.content.width().min(self.width) as u16;
            canvas.line(spot, &Line::from(vec![before, under, rest]));
            // Each letter is spoken as it is typed, and not the whole row again.
            canvas.reading.board = spot;
            canvas.reading.cursor = Position::new(spot.x + column, spot.y);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::game::testing::seeded;

    const ACTIONS: &[Action] = {
        use Action::*;
        &[Left, Right, Up, Down, First, Last, EraseBack, Delete]
    };

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_rows_hold_all_of_any_text_and_the_cursor(
            width in 1..12usize,
            keys in prop::collection::vec(("[a é数\n-]{0,8}", prop::sample::select(ACTIONS)), 1..20),
        ) {
            let mut field = TextField { width, ..TextField::new(String::new(), 60) };
            for (text, action) in keys {
                field.insert(&text);
                field.act(action);
                let rows = field.rows();
                prop_assert!(rows[field.row_in(&rows)].start <= field.cursor);
                let shown: String = rows.into_iter().map(|row| &field.text[row]).collect();
                prop_assert_eq!(shown.replace(' ', ""), field.text.replace([' ', '\n'], ""));
            }
        }
    }
}
