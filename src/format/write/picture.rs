//! One board to show on a screen, with its title above it and its rules below.

use super::rule_note::rules_in_words;
use super::typeset::TextStyle;
use crate::board::Rules;
use crate::draw::{Drawing, DrawingItem};
use crate::figure::{Point, Rgba, Weight};
use crate::format::SetterText;

/// These lengths are in pixels. A board has this side, unless its cells would be out of range.
const BOARD_SIDE: f32 = 920.0;
const SMALLEST_CELL: f32 = 54.0;
const LARGEST_CELL: f32 = 160.0;
/// These grow and shrink with the board.
const MARGIN: f32 = 40.0;
const TITLE_SIZE: f32 = 40.0;
const WORDS_SIZE: f32 = 24.0;

const LINE_SPACING: f32 = 1.4;
const MOST_TITLE_LINES: usize = 3;
const MOST_RULE_LINES: usize = 100;

/// The words around a board.
pub struct Caption {
    title: Option<String>,
    author: Option<String>,
    rules: String,
}

impl Caption {
    /// A drawing that fits no board has no `rules`.
    pub fn new(title: Option<&str>, setter: &SetterText, rules: Option<&Rules>) -> Self {
        Self {
            title: title.and_then(super::Title::new).map(|title| title.to_string()),
            author: setter.author.as_ref().map(|author| format!("by {author}")),
            rules: match rules {
                Some(rules) => rules_in_words(setter, rules),
                None => setter.rules.clone().unwrap_or_default(),
            },
        }
    }

    pub(super) fn title(&self) -> &str {
        self.title.as_deref().unwrap_or("Sudoku")
    }
}

/// Lengths are in pixels, from its top left corner.
pub(super) struct Picture {
    pub width: u32,
    pub height: u32,
    pub background: Rgba,
    pub board: Vec<DrawingItem>,
    pub words: Vec<DrawingItem>,
}

impl Picture {
    pub fn new(board: Drawing, caption: &Caption) -> Self {
        let (extent, background) = (board.bounds[1] - board.bounds[0], board.background);
        // With a whole number of pixels, all cells are alike.
        let cell = (BOARD_SIDE / extent.x.max(extent.y)).floor().clamp(SMALLEST_CELL, LARGEST_CELL);
        let (room, zoom) = (extent.x * cell, extent.x * cell / BOARD_SIDE);
        let margin = (MARGIN * zoom).round();
        let ink = Rgba::opaque(0x11131a);
        let ink = if ink.contrast(background) < 4.5 { Rgba::WHITE } else { ink };
        let title = TextStyle { size: TITLE_SIZE * zoom, weight: Weight::Bold, colour: ink };
        let colour = ink.mixed(background, 0.2);
        let plain = TextStyle { size: WORDS_SIZE * zoom, weight: Weight::Regular, colour };

        let mut column = Column { left: margin, room, bottom: 0.6 * margin, lines: Vec::new() };
        column.add(caption.title.as_deref(), title, MOST_TITLE_LINES);
        column.add(caption.author.as_deref(), plain, MOST_TITLE_LINES);
        let corner = Point::new(margin, (column.bottom + 0.4 * margin).round());
        column.bottom = corner.y + extent.y * cell + 0.4 * margin;
        column.add(Some(&caption.rules), plain, MOST_RULE_LINES);
        Self {
            width: (room + 2.0 * margin).ceil() as u32,
            height: (column.bottom + 0.7 * margin).ceil() as u32,
            background,
            board: board.placed(corner, cell).collect(),
            words: column.lines,
        }
    }
}

/// Lines of text, one below the other.
struct Column {
    left: f32,
    room: f32,
    bottom: f32,
    lines: Vec<DrawingItem>,
}

impl Column {
    fn add(&mut self, text: Option<&str>, style: TextStyle, most_lines: usize) {
        for line in style.first_lines(text.unwrap_or_default(), self.room, most_lines) {
            self.lines.push(style.line(&line, self.left, self.bottom + 1.05 * style.size));
            self.bottom += LINE_SPACING * style.size;
        }
    }
}
