//! The digit reader: a small network that says what one cell of a board shows.
//!
//! examples/train-cells makes its weights. NOTICE.txt credits the photos that it learns from.

mod network;
mod patch;
#[cfg(test)]
mod tests;

pub use network::{LAYERS, Layer, Network};
pub use patch::{Cells, Patch};

/// What a cell may show. `blank`, `printed`, `handwritten` and `turned` are probabilities that add
/// up to 1, and so are `plain`, `cage` and `mark`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CellReading {
    /// Nothing, or only small notes.
    pub blank: f32,
    /// Each upright digit in print or on a screen, from 1 to 9.
    pub printed: [f32; 9],
    /// A handwritten digit or a scribble, turned any way.
    pub handwritten: f32,
    /// A printed digit on its side, or upside down unless it is a 6, 8 or 9.
    pub turned: f32,
    /// No sign of a further rule. Highlights, shading, notes and pen marks are plain.
    pub plain: f32,
    /// The outline of a killer's cage.
    pub cage: f32,
    /// A thermometer, an arrow, a circle, a line, or a dot or sign on an edge.
    pub mark: f32,
}

impl CellReading {
    /// The network's outputs are in the order of the fields. Its last one only fills a vector.
    fn from_outputs(mut outputs: [f32; 16]) -> Self {
        softmax(&mut outputs[..12]);
        softmax(&mut outputs[12..15]);
        let [blank, printed @ .., handwritten, turned, plain, cage, mark, _] = outputs;
        Self { blank, printed, handwritten, turned, plain, cage, mark }
    }
}

/// Turns scores into probabilities.
pub fn softmax(scores: &mut [f32]) {
    let highest = scores.iter().copied().fold(f32::MIN, f32::max);
    scores.iter_mut().for_each(|score| *score = (*score - highest).exp());
    let sum: f32 = scores.iter().sum();
    scores.iter_mut().for_each(|score| *score /= sum);
}
