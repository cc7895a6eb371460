use image::{Rgb, RgbImage};

use super::{Cells, Network};
use crate::vision::straight::{CELL, MARGIN, SIDE, StraightBoard};

const WHITE: [u8; 3] = [250; 3];
const BLACK: [u8; 3] = [20; 3];

/// A board with a 7 in every other cell, starting with the first.
fn sevens(paper: [u8; 3], ink: [u8; 3]) -> StraightBoard {
    StraightBoard(RgbImage::from_fn(SIDE, SIDE, |x, y| {
        let [x, y] = [x, y].map(|it| it + CELL - MARGIN);
        let has_digit = (x / CELL + y / CELL).is_multiple_of(2);
        let [x, y] = [x % CELL, y % CELL];
        let is_bar = (15..33).contains(&x) && (11..15).contains(&y);
        let is_stem = (15..37).contains(&y) && (72..81).contains(&(2 * x + y));
        Rgb(if x == 0 || y == 0 || has_digit && (is_bar || is_stem) { ink } else { paper })
    }))
}

#[test]
fn a_digit_is_read_in_any_colours() {
    let faint_red = ([150, 150, 140], [150, 90, 90]);
    for (paper, ink) in [(WHITE, BLACK), (BLACK, WHITE), (BLACK, [60, 110, 255]), faint_red] {
        let cells = Cells::new(&sevens(paper, ink));
        let [seven, empty] = [40, 41].map(|cell| Network::trained().read(&cells, cell, 0));
        assert!(seven.printed[6] > 0.9 && seven.plain > 0.9, "{seven:?}");
        assert!(empty.blank > 0.9 && empty.plain > 0.9, "{empty:?}");
    }
}

#[test]
fn a_highlight_may_swap_light_and_dark() {
    let (mut board, dark) = (sevens(WHITE, BLACK), sevens([30, 70, 180], WHITE));
    let corner = MARGIN + 4 * CELL;
    let cell = image::imageops::crop_imm(&dark.0, corner, corner, CELL, CELL);
    image::imageops::replace(&mut board.0, &*cell, corner.into(), corner.into());
    assert!(Network::trained().read(&Cells::new(&board), 40, 0).printed[6] > 0.9);
}

#[test]
fn cells_are_turned_clockwise() {
    let cells = Cells::new(&StraightBoard(image::imageops::rotate270(&sevens(WHITE, BLACK).0)));
    let readings = [0, 1, 2, 3].map(|turns| Network::trained().read(&cells, 40, turns));
    assert!(readings[1].printed[6] > 0.9);
    assert!([0, 2, 3].iter().all(|&turns| readings[turns].turned > 0.5), "{readings:?}");
}

#[test]
fn a_board_of_one_colour_is_blank() {
    for level in [0, 255] {
        let board = StraightBoard(RgbImage::from_pixel(SIDE, SIDE, Rgb([level; 3])));
        assert!(Network::trained().read(&Cells::new(&board), 0, 0).blank > 0.9);
    }
}

#[test]
fn weights_of_another_size_are_refused() {
    assert!(Network::from_bytes(&[0; 400]).is_none());
}
