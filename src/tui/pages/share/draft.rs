//! What there is to share of a draft. A form that cannot hold all of it is not made.

use super::RowWords;
use super::{Content, Row};
use crate::board::{Grid, Variant};
use crate::draw::{Drawing, Scene};
use crate::format::write::pdf::{BookletEntry, BookletOptions, booklet};
use crate::format::write::{Caption, OutputPuzzle, TextFormat, png_of};
use crate::format::{ParsedPuzzle, read};
use crate::logic::Level;

const OTHERS: &str = "The picture and the PDF can.";

pub fn rows(puzzle: &ParsedPuzzle, level: Option<Level>) -> Vec<Row> {
    let published = puzzle.published.as_deref();
    let no_drawing = |form: &str| {
        published.filter(|it| !it.has_only_stated_rules()).map(|_| {
            Content::Missing(format!(
                "{form} cannot hold the setter's drawing. {OTHERS} The list of rules can remove it."
            ))
        })
    };
    let link = (published.and_then(|it| it.link.clone()).map(Content::Text))
        .or_else(|| no_drawing("A new link"))
        .unwrap_or_else(|| link(&OutputPuzzle::of(puzzle.clone(), level)));
    let line = no_drawing("A line").unwrap_or_else(|| Content::Text(puzzle.givens.to_string()));
    let (for_picture, for_pdf) = (puzzle.clone(), puzzle.clone());
    let picture = Content::File("png", Box::new(move || picture(&for_picture)));
    let pdf = Content::File("pdf", Box::new(move || Ok(pdf(&for_pdf, level))));
    let rows = [
        (
            RowWords::new("link", "A link", "It opens the puzzle in a browser, or in Ninefold."),
            link,
        ),
        (RowWords::new("picture", "A picture", "A PNG, with the title and the rules."), picture),
        (RowWords::new("puzzle", "A PDF", "One page to print, with the title and the rules."), pdf),
        (RowWords::new("puzzle", "A line", "For Ninefold's commands, without the words."), line),
    ];
    rows.map(|(words, content)| Row { words, content }).into()
}

/// The link is read back, so that no mark is lost without a word.
fn link(record: &OutputPuzzle) -> Content {
    let link = match (TextFormat::FPUZZLES.render)(record) {
        Ok(link) => link.trim_end().to_owned(),
        Err(refusal) => {
            return Content::Missing(format!("A link holds only {}.", refusal.holds));
        }
    };
    let read_back = read(link.as_bytes(), Variant::Classic).next().and_then(Result::ok);
    let all =
        |grid: &Grid| [grid.rules().constraints(), &grid.rules().variant_as_constraints()].concat();
    let kept = read_back.map(|entry| all(&entry.parsed.givens)).unwrap_or_default();
    match all(&record.givens).iter().find(|mark| !kept.contains(mark)) {
        None => Content::Text(link),
        Some(lost) => {
            let name = lost.name(record.givens.rules());
            Content::Missing(format!("A link cannot hold {name}. {OTHERS}"))
        }
    }
}

fn picture(puzzle: &ParsedPuzzle) -> std::io::Result<Vec<u8>> {
    let scene = Scene::of_start(&puzzle.givens, puzzle.published.as_deref());
    let caption =
        Caption::new(puzzle.title.as_deref(), &puzzle.setter, Some(puzzle.givens.rules()));
    png_of(Drawing::of_scene(&scene), &caption)
}

fn pdf(puzzle: &ParsedPuzzle, level: Option<Level>) -> Vec<u8> {
    let (record, published) = (OutputPuzzle::of(puzzle.clone(), level), puzzle.published.clone());
    booklet(&[BookletEntry { record, published, solution: None }], &BookletOptions::default())
}
