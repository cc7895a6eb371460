//! Made-up boards in many styles. They obey no rules, since each cell is read alone.

mod camera;
mod canvas;
mod fonts;
mod marks;
mod paper;
mod pen;
mod writing;

pub use fonts::Fonts;

use ninefold::vision::straight::StraightBoard;

use crate::example::{Content, Decoration, Labels};
use crate::random::Random;
use crate::warp::misaligned;
use canvas::{Canvas, Colour};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Medium {
    Paper,
    Screen,
}

/// A board while it is drawn.
struct Board<'a> {
    random: &'a mut Random,
    fonts: &'a Fonts,
    canvas: Canvas,
    medium: Medium,
    paper: Colour,
    ink: Colour,
    /// The colour behind each cell's digit.
    backgrounds: [Colour; 81],
    labels: Labels,
}

/// A new board, and the labels of its cells.
pub fn board(fonts: &Fonts, random: &mut Random) -> (StraightBoard, Labels) {
    let medium = if random.chance(0.55) { Medium::Paper } else { Medium::Screen };
    let cell_pixels =
        if random.chance(0.3) { random.between(15.0, 32.0) } else { random.between(32.0, 56.0) };
    let (paper, ink) = paper::theme(medium, random);
    let mut board = Board {
        random,
        fonts,
        canvas: Canvas::new(cell_pixels, paper),
        medium,
        paper,
        ink,
        backgrounds: [paper; 81],
        labels: [(Content::Blank, Decoration::Plain); 81],
    };
    board.choose_contents();
    board.draw_backgrounds();
    board.draw_grid();
    board.draw_rules();
    board.draw_contents();

    let Board { canvas, labels, .. } = board;
    let mut picture = canvas.into_picture();
    if medium == Medium::Paper || random.chance(0.15) {
        camera::photograph(&mut picture, random);
    }
    if random.chance(0.4) {
        picture = camera::compressed(&picture, random);
    }
    let error = random.between(0.0, if medium == Medium::Paper { 7.0 } else { 4.0 });
    (misaligned(&picture, error, random), labels)
}
