//! One page: its boards and the words around them.

use pdf_writer::Content;

use super::board;
use super::font::{Font, Text};
use super::layout::{BoardOutline, BookletPart, MARGIN, Paper, Tiling};
use crate::board::{Grid, Shape};
use crate::format::write::OutputPuzzle;
use crate::logic::capitalised;

const HEADING_SIZE: f32 = 15.0;
const PAGE_NUMBER_SIZE: f32 = 9.0;
const NOTE_SIZE: f32 = 8.0;
/// The grey of text that matters less than the puzzle.
const QUIET_GREY: f32 = 0.3;

/// A numbered board that shows a puzzle's givens or its solution.
pub struct NumberedBoard<'a> {
    pub number: usize,
    pub record: &'a OutputPuzzle,
    pub grid: &'a Grid,
}

/// The content stream of the page that has this `number`.
pub fn draw(
    boards: &[NumberedBoard],
    part: BookletPart,
    tiling: Tiling,
    paper: Paper,
    number: usize,
) -> Vec<u8> {
    let mut content = Content::new();
    let (width, height) = paper.size();
    if matches!(part, BookletPart::Solutions) {
        let heading = Text::new("Solutions", Font::Bold, HEADING_SIZE);
        heading.show_centred(&mut content, width / 2.0, height - MARGIN - HEADING_SIZE / 2.0);
    }
    for (place, numbered) in boards.iter().enumerate() {
        let shape = numbered.grid.rules().shape();
        let outline = tiling.outline(place, shape.size(), part, paper);
        caption(&mut content, outline, numbered);
        board::draw(&mut content, outline, numbered.grid, &numbered.record.givens);
        if let (BookletPart::Puzzles(_), Some(note)) = (part, rules_note(shape)) {
            let note = Text::new(&note, Font::Regular, NOTE_SIZE).within(outline.side);
            content.set_fill_gray(QUIET_GREY);
            note.show(&mut content, outline.left, outline.top - outline.side - 1.5 * NOTE_SIZE);
        }
    }
    let number = Text::new(&number.to_string(), Font::Regular, PAGE_NUMBER_SIZE);
    content.set_fill_gray(QUIET_GREY);
    number.show_centred(&mut content, width / 2.0, MARGIN - 1.5 * PAGE_NUMBER_SIZE);
    content.finish().into_vec()
}

/// Number and title on the left, level on the right.
fn caption(content: &mut Content, outline: BoardOutline, numbered: &NumberedBoard) {
    let size = (outline.side / 22.0).clamp(8.5, 14.0);
    let (baseline, space) = (outline.top + 0.6 * size, 0.6 * size);
    let number = Text::new(&numbered.number.to_string(), Font::Bold, size);
    let level = numbered.record.level.map_or_else(String::new, |level| capitalised(level.name()));
    let level = Text::new(&level, Font::Regular, 0.9 * size);
    let title_left = outline.left + number.width() + space;
    let level_left = outline.left + outline.side - level.width();

    content.set_fill_gray(0.0);
    number.show(content, outline.left, baseline);
    if let Some(title) = &numbered.record.title {
        let title = Text::new(title.as_str(), Font::Regular, size);
        title.within(level_left - space - title_left).show(content, title_left, baseline);
    }
    content.set_fill_gray(QUIET_GREY);
    level.show(content, level_left, baseline);
}

/// The board's rules in a line. The classic 9×9 has none printed, as every reader knows them.
fn rules_note(shape: Shape) -> Option<String> {
    let (digits, houses) = (shape.digits_in_words(), shape.houses_in_words());
    let is_well_known = shape == Shape::CLASSIC;
    (!is_well_known).then(|| format!("{digits} in each {houses}"))
}
