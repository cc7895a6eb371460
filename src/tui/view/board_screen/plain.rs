//! The screen with a board, for a screen reader: nothing stands side by side, and a line under the
//! board says what the last key did.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};

use super::BoardScreen;
use super::viewport::Viewport;
use crate::board::{Cell, CellSet, ConstraintKind, DigitSet, HouseKind, Rules};
use crate::draw::{CandidateMark, DigitStyle, Scene};
use crate::logic::list;
use crate::tui::view::board::fog_sign;
use crate::tui::view::board::marks::Marks;
use crate::tui::view::canvas::Canvas;
use crate::tui::view::style::appearance::Glyphs;
use crate::tui::view::text::TextItem;

/// The rows that a large board leaves to the text, and the most that the keys take.
const TEXT_ROWS: u16 = 6;
const KEY_ROWS: u16 = 3;

impl BoardScreen {
    pub(super) fn draw_plain(mut self, canvas: &mut Canvas, viewport: &mut Viewport) {
        let area = canvas.area();
        let status: Vec<_> = self.status.iter().map(|part| part.1.as_str()).collect();
        canvas.header(area, &self.title, &status.join(" ").into());
        for item in &self.panel.aside {
            if let TextItem::Tips(tips) = item {
                self.tips.extend(tips);
            }
        }
        let bar = canvas.fit_key_bar(&self.tips, KEY_ROWS);
        let room = Rect { y: area.y + 1, height: area.height - 1 - bar.height(), ..area };
        canvas.draw_key_bar(&bar);

        let (rules, full) = (&self.scene.rules, board(&self.scene));
        let cell = self.scene.cursor.map_or(self.scene.focus, |cursor| cursor.0);
        let height = full.area.height.min(room.height - TEXT_ROWS);
        let shown = Rect { width: full.area.width.min(room.width), height, ..room };
        let at = place(rules, cell);
        let focus = Rect::from((at, Size::new(1, 1)));
        let offset = viewport.scroll_to(focus, shown.as_size(), full.area.as_size());
        canvas.blit(&full, offset, shown);
        canvas.reading.board = shown;
        canvas.reading.cursor = Position::new(shown.x + at.x - offset.x, shown.y + at.y - offset.y);

        let about_cell = self.scene.cursor.map(|_| describe(&self.scene, cell));
        let words: Vec<_> =
            canvas.last_change.map(String::from).into_iter().chain(about_cell).collect();
        let below = Rect { y: shown.bottom() + 1, height: room.height - height - 1, ..room };
        let rest = canvas.announce(below, &words.join(" "));
        canvas.reading.message = rest;
        canvas.items(rest, &self.panel.message, &mut viewport.scroll);
    }
}

/// A blank row or column parts the boxes.
fn place(rules: &Rules, cell: Cell) -> Position {
    let (band, stack) = rules.shape().box_shape().unwrap_or((usize::MAX, usize::MAX));
    let (row, column) = (rules.row(cell), rules.column(cell));
    Position::new((1 + 2 * column + column / stack) as u16, (row + row / band) as u16)
}

fn board(scene: &Scene) -> Buffer {
    let rules = &scene.rules;
    let last = place(rules, Cell::new(rules.cell_count() - 1));
    let mut buffer = Buffer::empty(Rect::new(0, 0, last.x + 1, last.y + 1));
    let fog = Marks::of(scene).fog;
    for cell in rules.cells() {
        let blank = if fog.contains(cell) { fog_sign(Glyphs::Ascii) } else { '.' };
        let symbol = scene[cell].digit.map_or(blank, |digit| scene.numeral(digit).symbol());
        buffer[place(rules, cell)].set_char(symbol);
    }
    buffer
}

/// Names the cells with the same digit, if those are the cause.
fn clash(scene: &Scene, cell: Cell) -> String {
    let rules = &scene.rules;
    let peers = rules.houses_of(cell).iter().flat_map(|&id| rules.house(id).cells.iter().copied());
    let twins: CellSet =
        peers.filter(|&it| it != cell && scene[it].digit == scene[cell].digit).collect();
    let names: Vec<_> = twins.iter().map(|twin| rules.cell_name(twin)).collect();
    if names.is_empty() {
        "clashes".into()
    } else {
        format!("clashes with {}", list(&names, "and"))
    }
}

/// "r4c7, empty, notes 2 5, in a cage of 12".
fn describe(scene: &Scene, cell: Cell) -> String {
    let (rules, shown) = (&scene.rules, &scene[cell]);
    let content = match (shown.digit.map(|it| scene.numeral(it)), shown.digit_style) {
        (None, _) => "empty".into(),
        (Some(digit), DigitStyle::Given) => format!("{digit} given"),
        (Some(digit), DigitStyle::Wrong) => format!("{digit} is wrong"),
        (Some(digit), DigitStyle::Deduced) => format!("{digit} goes here"),
        (Some(digit), _) => digit.to_string(),
    };
    let mut parts = vec![rules.cell_name(cell), content];
    parts.extend(shown.clashes.then(|| clash(scene, cell)));
    let to_strike =
        shown.marks.iter().filter(|mark| mark.1 == CandidateMark::Strike).map(|mark| mark.0);
    let sets: [(_, DigitSet); 3] = [
        ("notes", shown.shown_notes()),
        ("corner marks", shown.shown_corners()),
        ("strike", to_strike.collect()),
    ];
    for (name, digits) in sets.into_iter().filter(|set| !set.1.is_empty()) {
        parts.push(
            digits
                .iter()
                .fold(name.into(), |text, digit| format!("{text} {}", scene.numeral(digit))),
        );
    }
    let lit = scene.lit_digit().filter(|_| shown.can_take_lit);
    parts.extend(lit.map(|digit| format!("can be {}", scene.numeral(digit))));
    parts.extend(shown.colour.map(|colour| format!("colour {}", colour.number())));
    parts.extend(shown.is_selected.then(|| "selected".into()));
    // The other houses follow from the cell's name.
    let is_irregular = rules.shape().box_shape().is_none();
    let marks = Marks::of(scene);
    let houses = marks.houses_of(cell).filter(|house| {
        matches!(house.kind, HouseKind::Diagonal | HouseKind::Window)
            || (is_irregular && house.kind.is_block() && scene.published.is_none())
    });
    parts.extend(houses.map(|house| format!("in {}", house.name)));
    if let Some(published) = &scene.published {
        let has_region = is_irregular && scene.block(cell).is_some();
        parts.extend(has_region.then(|| format!("in {}", rules.block_of(cell).name)));
        let drawn = published.words_at(cell, &rules.without_constraints());
        return drawn.iter().fold(parts.join(", ") + ".", |text, it| format!("{text} {it}"));
    }
    let constraints = rules.constraints().iter().chain(scene.unchecked_marks());
    for constraint in constraints.filter(|it| it.cells().contains(&cell)) {
        parts.push(match (constraint.kind(), constraint.number()) {
            (ConstraintKind::Cage, Some(sum)) => format!("in a cage of {sum}"),
            _ => format!("part of {}", constraint.name(rules)),
        });
    }
    parts.join(", ")
}
