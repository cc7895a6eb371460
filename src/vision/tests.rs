use image::{Rgb, RgbImage, RgbaImage, imageops};

use super::cells::CellReading;
use super::digits::BoardReading;
use super::settle::settle;
use super::straight::StraightBoard;
use super::{OtherBoard, Scan, ScanError, scan};
use crate::board::{Cell, CellSet, Grid, Rule, Rules, Shape, Variant};
use crate::draw::{Drawing, Scene, render};
use crate::figure::Point;
use crate::generate::{Goal, Order, generate};
use crate::logic::Level;
use crate::random::Random;
use crate::solve::Puzzle;
use crate::stop::Stop;

const PUZZLE: &str =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

fn puzzle() -> Puzzle {
    Puzzle::new(PUZZLE.parse().unwrap()).unwrap()
}

/// The scene with cells of 40 pixels.
fn drawn(scene: &Scene) -> RgbImage {
    let drawing = Drawing::of_scene(scene);
    let [low, high] = drawing.bounds;
    let side = (40.0 * (high.x - low.x)) as u32 + 1;
    let pixels = RgbaImage::from_raw(side, side, render(&drawing, 40.0, low * -40.0, side, side));
    image::DynamicImage::from(pixels.unwrap()).into_rgb8()
}

fn printed(givens: &Grid) -> RgbImage {
    drawn(&Scene::new(givens, givens))
}

/// The page turned, tilted and bent, on a table, with a shadow across it and noise.
fn photographed(page: &RgbImage, degrees: f32) -> RgbImage {
    let (random, middle) = (&mut Random::new(1), page.width() as f32 / 2.0);
    RgbImage::from_fn(640, 600, |x, y| {
        let seen = Point::new(x as f32 - 320.0, y as f32 - 300.0);
        let flat = (seen * (1.0 + seen.y / 1500.0).recip()).rotated(degrees);
        let (x, y) = (flat.x + middle, flat.y + middle + 5.0 * (flat.x / 90.0).sin());
        let colour = imageops::interpolate_bilinear(page, x, y).unwrap_or(Rgb([200, 180, 150]));
        let (light, noise) =
            (0.65 + 0.2 * ((seen.x + seen.y / 2.0) / 4.0).tanh(), random.below(13) as f32);
        Rgb(colour.0.map(|it| (f32::from(it) * light + noise) as u8))
    })
}

fn read(picture: &RgbImage) -> Result<Scan, ScanError> {
    scan(picture, &Stop::NEVER)
}

fn assert_reads(picture: &RgbImage, givens: &Grid) {
    let Scan { givens: found, entries, doubtful, .. } = read(picture).unwrap();
    assert_eq!((&found, entries, doubtful), (givens, Vec::new(), Vec::new()));
}

#[test]
fn a_photo_is_read_whichever_way_it_is_turned() {
    let page = printed(puzzle().givens());
    for degrees in [8.0, 75.0, 200.0, 305.0] {
        assert_reads(&photographed(&page, degrees), puzzle().givens());
    }
}

#[test]
fn a_screenshot_tells_entries_from_givens_and_notes_in_both_themes() {
    let (puzzle, entered) = (puzzle(), [2, 40, 78].map(Cell::new));
    let mut position = puzzle.givens().clone();
    entered.iter().for_each(|&cell| position.set(cell, puzzle.solution().get(cell)));
    let entries: Vec<_> =
        position.filled().filter(|it| puzzle.givens().get(it.cell).is_none()).collect();
    assert!(!entries.is_empty());
    let mut scene = Scene::new(puzzle.givens(), &position);
    scene.show_notes(|cell| position.allowed(cell));
    let mut picture = drawn(&scene);
    for _ in 0..2 {
        let found = read(&picture).unwrap();
        assert_eq!((&found.givens, &found.entries), (puzzle.givens(), &entries));
        imageops::invert(&mut picture);
    }
}

/// Changes each channel of each pixel of `cell` by its value and that of `colour`.
fn paint(picture: &mut RgbImage, cell: Cell, colour: [u32; 3], change: fn(u32, u32) -> u32) {
    let corner = |place: usize| (picture.width() - 360) / 2 + 40 * place as u32;
    let (left, top) = (corner(cell.index() % 9), corner(cell.index() / 9));
    for (x, y) in (0..40 * 40).map(|it| (left + it % 40, top + it / 40)) {
        let pixel = picture[(x, y)].0;
        picture[(x, y)].0 = std::array::from_fn(|it| change(pixel[it].into(), colour[it]) as u8);
    }
}

#[test]
fn a_wrong_entry_is_told_from_the_given_that_it_clashes_with() {
    let (puzzle, [given, wrong]) = (puzzle(), [0, 8].map(Cell::new));
    let mut position = puzzle.givens().clone();
    position.set(wrong, position.get(given));
    let mut picture = printed(&position);
    [given, wrong].into_iter().for_each(|cell| paint(&mut picture, cell, [220, 30, 30], u32::max));
    let found = read(&picture).unwrap();
    assert_eq!(&found.givens, puzzle.givens());
    assert!(found.entries.iter().map(|it| it.cell).eq([wrong]));
}

#[test]
fn covered_cells_are_doubtful_if_the_rest_has_several_solutions() {
    let (mut givens, covered) = (puzzle().givens().clone(), Vec::from_iter((9..27).map(Cell::new)));
    covered.iter().for_each(|&cell| givens.set(cell, None));
    let mut picture = printed(&givens);
    for &cell in &covered {
        paint(&mut picture, cell, [230, 200, 180], |own, tint| own * tint / 255);
    }
    assert_eq!(read(&picture).unwrap().doubtful, covered);
}

#[test]
fn a_table_of_digits_is_no_puzzle() {
    let table = "1234".repeat(21)[..81].parse().unwrap();
    assert_eq!(read(&printed(&table)).map(|scan| scan.givens), Err(ScanError::Unreadable));
}

#[test]
fn a_misprint_is_read_as_it_stands() {
    let clashing = format!("55{}", &PUZZLE[2..]).parse().unwrap();
    assert_reads(&printed(&clashing), &clashing);
}

#[test]
fn a_puzzle_is_preferred_to_a_larger_solution_beside_it() {
    let mut page = RgbImage::from_pixel(760, 420, Rgb([255; 3]));
    let small = imageops::resize(&printed(puzzle().givens()), 320, 320, imageops::Triangle);
    imageops::replace(&mut page, &printed(puzzle().solution()), 10, 10);
    imageops::replace(&mut page, &small, 420, 40);
    assert_reads(&page, puzzle().givens());
}

#[test]
fn other_boards_are_refused_by_name() {
    let plain = |size, variant| Shape::new(size, variant).unwrap();
    for (shape, name) in [
        (Shape::CLASSIC.with(Rule::Killer), OtherBoard::Killer),
        (Shape::CLASSIC.with(Rule::Thermo), OtherBoard::Marked),
        (plain(9, Variant::Jigsaw), OtherBoard::Jigsaw),
        (plain(9, Variant::Windoku), OtherBoard::Shaded(Variant::Windoku)),
        (plain(6, Variant::Classic), OtherBoard::Size(6)),
        (plain(16, Variant::Classic), OtherBoard::Size(16)),
        (plain(9, Variant::Samurai), OtherBoard::Samurai),
    ] {
        let dealt =
            generate(&Order::new(Goal::Level(Level::Medium)).shape(shape), 1, 0, &Stop::NEVER);
        let refusal = read(&printed(dealt.unwrap().givens())).map(|scan| scan.givens);
        assert_eq!(refusal, Err(ScanError::NotClassic(name)), "{shape}");
    }
    let empty = read(&printed(&Grid::empty(Rules::classic()))).map(|scan| scan.givens);
    assert_eq!(empty, Err(ScanError::NotClassic(OtherBoard::FewDigits)));
}

#[test]
fn noise_of_any_size_has_no_grid() {
    let random = &mut Random::new(2);
    for (width, height) in [(1, 1), (1, 700), (3000, 1), (9, 9), (300, 200)] {
        let noise = RgbImage::from_fn(width, height, |_, _| Rgb([random.below(256) as u8; 3]));
        assert_eq!(read(&noise).map(|scan| scan.givens), Err(ScanError::NoGrid));
    }
}

/// The puzzle, read with certainty but for its first cell, which has these chances for 1 to 9.
fn with_first_cell(printed: [f32; 9]) -> BoardReading {
    let none = CellReading {
        blank: 0.0,
        printed,
        handwritten: 0.0,
        turned: 0.0,
        plain: 1.0,
        cage: 0.0,
        mark: 0.0,
    };
    let certain = |digit: &Option<crate::Digit>| CellReading {
        blank: f32::from(digit.is_none()),
        printed: std::array::from_fn(|index| {
            f32::from(digit.is_some_and(|it| it.index() == index))
        }),
        ..none
    };
    let cells =
        [none].into_iter().chain(puzzle().givens().digits()[1..].iter().map(certain)).collect();
    BoardReading { board: StraightBoard(RgbImage::default()), cells, colours: Vec::new() }
}

#[test]
fn the_rules_settle_a_doubtful_cell_and_never_a_clear_one() {
    // The 3 beside it rules out a 3, and the 6 below it a 6.
    let settled = |[three, five, six]: [f32; 3]| {
        let board = with_first_cell([0.0, 0.0, three, 0.0, five, six, 0.0, 0.0, 0.0]);
        let settled = settle(&board, CellSet::EMPTY, &Stop::NEVER).unwrap();
        (settled.givens.get(Cell::new(0)).map(|it| it.value()), settled.doubtful)
    };
    assert_eq!(settled([0.8, 0.2, 0.0]), (Some(5), Vec::new()));
    assert_eq!(settled([0.999, 0.001, 0.0]), (Some(3), Vec::new()));
    assert_eq!(settled([0.6, 0.0, 0.4]), (Some(3), vec![Cell::new(0), Cell::new(1)]));
}
