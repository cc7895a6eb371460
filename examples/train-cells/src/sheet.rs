//! A picture of many cells, to judge the examples and the mistakes by eye.

use std::path::Path;

use anyhow::{Context, Result};
use image::{GrayImage, Luma};
use ninefold::vision::cells::Patch;

use crate::example::Example;

const COLUMNS: usize = 32;
const STEP: usize = Patch::SIDE + 2;

/// Draws up to 768 of the examples, evenly chosen, in the order of their labels.
pub fn save(examples: &[Example], path: &Path) -> Result<()> {
    let mut chosen: Vec<_> = examples.iter().step_by(examples.len() / 768 + 1).collect();
    chosen.sort_by_key(|it| (it.decoration as usize, it.content.output()));
    let rows = chosen.len() / COLUMNS + 1;
    let mut sheet = GrayImage::new((COLUMNS * STEP) as u32, (rows * STEP) as u32);
    for (index, example) in chosen.iter().enumerate() {
        for (pixel, ink) in example.patch.values().enumerate() {
            let x = index % COLUMNS * STEP + pixel % Patch::SIDE;
            let y = index / COLUMNS * STEP + pixel / Patch::SIDE;
            sheet.put_pixel(x as u32, y as u32, Luma([(210.0 - ink * 190.0) as u8]));
        }
    }
    sheet.save(path).with_context(|| format!("cannot write {}", path.display()))
}
