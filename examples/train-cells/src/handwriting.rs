//! The training photos of sudoku-scanner: 20 puzzles, partly solved by hand, in four photos each.
//!
//! Its labels do not tell print from handwriting. But all print is in one font, so a digit counts
//! as printed if it closely matches the usual shape of that digit.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use ninefold::vision::cells::{Cells, Patch};
use ninefold::vision::straight::StraightBoard;

use crate::example::{Content, Decoration, Example};
use crate::random::Random;
use crate::warp::{between_corners, misaligned};

/// The side of the part of a patch that is compared.
const SHAPE: usize = 20;

/// No digit comes near this likeness: handwriting stays below 0.88, and print above 0.92.
const LEAST_FOR_PRINT: f32 = 0.9;

struct Photo {
    puzzle: String,
    board: StraightBoard,
    cells: Cells,
    /// 0 is an empty cell, and 10 one with notes.
    digits: Vec<usize>,
}

pub fn examples(folder: &Path, random: &mut Random) -> Result<Vec<Example>> {
    let photos = load(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let likenesses = likenesses(&photos);
    let mut examples = Vec::new();
    for photo in &photos {
        let label = |cell: usize| {
            let content = match likenesses.get(&(photo.puzzle.as_str(), cell)) {
                None => Content::Blank,
                Some(LEAST_FOR_PRINT..) => Content::Printed(photo.digits[cell]),
                Some(_) => Content::Handwritten,
            };
            (content, Decoration::Plain)
        };
        let labels = std::array::from_fn(label);
        for round in 0..12 {
            let board = misaligned(&photo.board.0, random.between(0.0, 4.0), random);
            // Handwriting is what these photos are here for, so it is taken most often.
            let is_wanted = |(example, digit): &(Example, &usize)| match (example.content, digit) {
                (Content::Handwritten, _) => true,
                (_, 10) => round < 6,
                (_, 0) => round < 1,
                _ => round < 2,
            };
            let all = Example::all_of(&board, &labels).into_iter().zip(&photo.digits);
            examples.extend(all.filter(is_wanted).map(|it| it.0));
        }
    }
    Ok(examples)
}

fn load(folder: &Path) -> Result<Vec<Photo>> {
    let mut photos = Vec::new();
    for row in csv::Reader::from_path(folder.join("metadata.csv"))?.records() {
        let row = row?;
        let numbers = row.iter().skip(13).map(str::parse).collect::<Result<Vec<f32>, _>>()?;
        ensure!(numbers.len() == 8, "a row of metadata.csv lacks corners");
        let corners = [0, 6, 4, 2].map(|it| [numbers[it], numbers[it + 1]]);
        let board = between_corners(
            &image::open(folder.join("images").join(&row[0]))?.into_rgb8(),
            corners,
        );
        let labels =
            std::fs::read_to_string(folder.join("labels").join(&row[0]).with_extension("txt"))?;
        let digits = labels.split_whitespace().map(str::parse).collect::<Result<Vec<_>, _>>()?;
        ensure!(digits.len() == 81, "{} does not have 81 labels", &row[0]);
        photos.push(Photo { puzzle: row[2].to_owned(), cells: Cells::new(&board), board, digits });
    }
    Ok(photos)
}

/// For each digit of each puzzle, its best correlation with the usual shape in any photo.
fn likenesses(photos: &[Photo]) -> BTreeMap<(&str, usize), f32> {
    let mut likenesses = BTreeMap::new();
    for digit in 1..=9 {
        let places = photos.iter().flat_map(|photo| (0..81).map(move |cell| (photo, cell)));
        let places: Vec<_> = places.filter(|&(photo, cell)| photo.digits[cell] == digit).collect();
        let patches: Vec<_> =
            places.iter().map(|&(photo, cell)| &photo.cells.patches()[cell]).collect();

        // The mean of the better half sharpens to the printed shape, since most digits are printed.
        let middle = (Patch::SIDE - SHAPE) / 2;
        let mut usual = mean(patches.iter().map(|patch| shape(patch, middle, middle)));
        for _ in 0..3 {
            let mut matches: Vec<_> =
                patches.iter().map(|patch| best_match(patch, &usual)).collect();
            matches.sort_by(|a, b| b.0.total_cmp(&a.0));
            usual = mean(matches.into_iter().take(patches.len() / 2).map(|it| it.1));
        }
        for (&(photo, cell), patch) in places.iter().zip(patches) {
            let best = likenesses.entry((photo.puzzle.as_str(), cell)).or_insert(0.0);
            *best = best_match(patch, &usual).0.max(*best);
        }
    }
    likenesses
}

type Shape = ndarray::Array1<f32>;

fn best_match(patch: &Patch, usual: &Shape) -> (f32, Shape) {
    let offsets = || 3..=Patch::SIDE - SHAPE - 3;
    let shapes = offsets().flat_map(|top| offsets().map(move |left| shape(patch, left, top)));
    let matches = shapes.map(|shape| (shape.dot(usual), shape));
    matches.max_by(|a, b| a.0.total_cmp(&b.0)).expect("there are offsets")
}

fn shape(patch: &Patch, left: usize, top: usize) -> Shape {
    let mut values = Vec::with_capacity(SHAPE * SHAPE);
    for row in patch.0.chunks(Patch::SIDE).skip(top).take(SHAPE) {
        values.extend(row[left..][..SHAPE].iter().map(|&it| f32::from(it)));
    }
    standardised(values.into())
}

fn mean(shapes: impl Iterator<Item = Shape>) -> Shape {
    standardised(shapes.fold(Shape::zeros(SHAPE * SHAPE), |sum, shape| sum + shape))
}

fn standardised(mut shape: Shape) -> Shape {
    shape -= shape.sum() / shape.len() as f32;
    let length = shape.dot(&shape).sqrt().max(1e-6);
    shape / length
}
