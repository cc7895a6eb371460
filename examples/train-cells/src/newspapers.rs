//! The newspaper photos of sudoku_dataset, in folds.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use image::RgbImage;
use image::imageops::rotate90;
use ninefold::vision::cells::{Cells, Network};
use ninefold::vision::straight::StraightBoard;
use serde_json::Value;

use crate::example::{Content, Decoration, Example, Labels};
use crate::random::Random;
use crate::warp::{between_corners, misaligned};

pub const FOLDS: usize = 5;

pub struct Photo {
    pub name: String,
    pub picture: RgbImage,
    pub labels: Labels,
    pub fold: usize,
    corners: Option<[[f32; 2]; 4]>,
}

/// Many photos show the same puzzle, and those share a fold.
pub fn load(folder: &Path) -> Result<Vec<Photo>> {
    let unreadable = |name: &str| format!("cannot read {}", folder.join(name).display());
    let mut corners = BTreeMap::new();
    let rows = csv::Reader::from_path(folder.join("corners.csv"));
    for row in rows.with_context(|| unreadable("corners.csv"))?.deserialize() {
        let (name, points): (String, [[f32; 2]; 4]) = row?;
        corners.insert(name, points);
    }
    let text = std::fs::read(folder.join("../labels.json"));
    let entries: BTreeMap<String, Value> =
        serde_json::from_slice(&text.with_context(|| unreadable("../labels.json"))?)?;

    let mut photos: Vec<Photo> = Vec::new();
    for (path, entry) in &entries {
        let Some(name) = path.strip_prefix("newspapers/") else { continue };
        let digits = entry["digits"].as_str().filter(|it| it.len() == 81);
        let digits = digits.with_context(|| format!("{name} does not have 81 digits"))?.as_bytes();
        let labels: Labels = std::array::from_fn(|cell| match digits[cell] {
            digit @ b'1'..=b'9' => (Content::Printed(usize::from(digit - b'0')), Decoration::Plain),
            _ => (Content::Blank, Decoration::Plain),
        });
        // A few labels may differ, so that a slip in them does not make a new puzzle.
        let differences =
            |other: &Photo| other.labels.iter().zip(&labels).filter(|(a, b)| a != b).count();
        let size = |fold: &usize| photos.iter().filter(|it| it.fold == *fold).count();
        let fold = match photos.iter().find(|other| differences(other) < 10) {
            Some(same_puzzle) => same_puzzle.fold,
            None => (0..FOLDS).min_by_key(size).expect("there are folds"),
        };
        let picture = image::open(folder.join(name)).with_context(|| unreadable(name))?.into_rgb8();
        photos.push(Photo {
            name: name.to_owned(),
            picture,
            labels,
            fold,
            corners: corners.remove(name),
        });
    }
    Ok(photos)
}

impl Photo {
    /// The upright board between the listed corners. Some corners are those of the turned photo,
    /// so this takes the first turns in which the network reads two thirds of the givens.
    pub fn board(&self, network: &Network) -> Option<StraightBoard> {
        let turns = |picture: RgbImage| {
            std::iter::successors(Some(picture), |it| Some(rotate90(it))).take(4)
        };
        let corners = self.corners?;
        let boards =
            turns(self.picture.clone()).flat_map(|it| turns(between_corners(&it, corners).0));
        boards.map(StraightBoard).find(|board| {
            let cells = Cells::new(board);
            let is_read = |(cell, label): (usize, &(Content, _))| match label.0 {
                Content::Printed(digit) => {
                    Some(network.read(&cells, cell, 0).printed[digit - 1] > 0.5)
                }
                _ => None,
            };
            let givens: Vec<_> = self.labels.iter().enumerate().filter_map(is_read).collect();
            3 * givens.iter().filter(|&&is_read| is_read).count() >= 2 * givens.len()
        })
    }

    pub fn examples(&self, board: &StraightBoard, random: &mut Random) -> Vec<Example> {
        let mut examples = Vec::new();
        for error in [0.0, 2.0, 3.0] {
            let all = Example::all_of(&misaligned(&board.0, error, random), &self.labels);
            // Empty cells teach little, so they are taken only once.
            examples
                .extend(all.into_iter().filter(|it| error == 0.0 || it.content != Content::Blank));
        }
        examples
    }
}
