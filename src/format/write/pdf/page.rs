//! One page: its boards and the words around them.

use pdf_writer::Content;

use super::board;
use super::font::{Font, Text};
use super::layout::{MARGIN, Paper, Part, Square, Tiling};
use crate::board::{Grid, Shape, Variant};
use crate::format::write::Record;
use crate::logic::capitalised;

const HEADING_SIZE: f32 = 15.0;
const PAGE_NUMBER_SIZE: f32 = 9.0;
const NOTE_SIZE: f32 = 8.0;
/// For what matters less than the puzzle.
const QUIET_GREY: f32 = 0.3;

/// A numbered board that shows a puzzle's givens or its solution.
pub struct Figure<'a> {
    pub number: usize,
    pub record: &'a Record,
    pub grid: &'a Grid,
}

/// The content stream of the page that has this `number`.
pub fn draw(
    figures: &[Figure],
    part: Part,
    tiling: Tiling,
    paper: Paper,
    number: usize,
) -> Vec<u8> {
    let mut content = Content::new();
    let (width, height) = paper.size();
    if matches!(part, Part::Solutions) {
        let heading = Text::new("Solutions", Font::Bold, HEADING_SIZE);
        heading.show_centred(&mut content, width / 2.0, height - MARGIN - HEADING_SIZE / 2.0);
    }
    for (place, figure) in figures.iter().enumerate() {
        let shape = figure.grid.rules().shape();
        let square = tiling.square(place, shape.size(), part, paper);
        caption(&mut content, square, figure);
        board::draw(&mut content, square, figure.grid, &figure.record.givens);
        if let (Part::Puzzles(_), Some(rule)) = (part, rule(shape)) {
            let note = Text::new(&rule, Font::Regular, NOTE_SIZE).within(square.side);
            content.set_fill_gray(QUIET_GREY);
            note.show(&mut content, square.left, square.top - square.side - 1.5 * NOTE_SIZE);
        }
    }
    let number = Text::new(&number.to_string(), Font::Regular, PAGE_NUMBER_SIZE);
    content.set_fill_gray(QUIET_GREY);
    number.show_centred(&mut content, width / 2.0, MARGIN - 1.5 * PAGE_NUMBER_SIZE);
    content.finish().into_vec()
}

/// Number and title on the left, level on the right.
fn caption(content: &mut Content, square: Square, figure: &Figure) {
    let size = (square.side / 22.0).clamp(8.5, 14.0);
    let (baseline, space) = (square.top + 0.6 * size, 0.6 * size);
    let number = Text::new(&figure.number.to_string(), Font::Bold, size);
    let level = figure.record.level.map_or_else(String::new, |level| capitalised(level.name()));
    let level = Text::new(&level, Font::Regular, 0.9 * size);
    let title_left = square.left + number.width() + space;
    let level_left = square.left + square.side - level.width();

    content.set_fill_gray(0.0);
    number.show(content, square.left, baseline);
    if let Some(title) = &figure.record.title {
        let title = Text::new(title.as_str(), Font::Regular, size);
        title.within(level_left - space - title_left).show(content, title_left, baseline);
    }
    content.set_fill_gray(QUIET_GREY);
    level.show(content, level_left, baseline);
}

/// What someone who knows only the classic 9×9 has to be told.
fn rule(shape: Shape) -> Option<String> {
    let (digits, houses) = (shape.digits_in_words(), shape.houses_in_words());
    (shape != Shape::CLASSIC).then(|| format!("{digits} in each {houses}"))
}
