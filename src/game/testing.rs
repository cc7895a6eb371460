//! Games and moves for the tests of this module and of those above it.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Colour, Game, Label, Move};
use crate::board::{Candidate, Cell, Digit};
use crate::solve::Puzzle;

pub const CLASSIC: &str =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

pub fn game_of(line: &str) -> Game {
    Game::new(Puzzle::new(line.parse().unwrap()).unwrap(), Label::default())
}

pub fn mark(cell: usize, digit: u8) -> Candidate {
    Candidate::new(Cell::new(cell), Digit::new(digit).unwrap())
}

pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(9);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Moves for a 9×9 board, with some that miss it.
pub fn any_move() -> impl Strategy<Value = Move> {
    let marks = || (0..85usize, 1..=10u8).prop_map(|(cell, digit)| mark(cell, digit));
    let colours = || (0..=6u8).prop_map(Colour::new);
    prop_oneof![
        20 => marks().prop_map(Move::Enter),
        15 => marks().prop_map(|note| Move::AddNotes { notes: vec![note] }),
        5 => marks().prop_map(|note| Move::RemoveNotes { notes: vec![note] }),
        5 => marks().prop_map(|note| Move::Strike { notes: vec![note] }),
        10 => marks().prop_map(|mark| Move::Erase { cell: mark.cell }),
        3 => marks().prop_map(|mark| Move::RefillNotes { cells: vec![mark.cell] }),
        5 => (marks(), prop::option::of(marks()))
            .prop_map(|(mark, entry)| Move::Deduce { struck: vec![mark], entry }),
        3 => (marks(), colours())
            .prop_map(|(mark, colour)| Move::ColourCells { cells: vec![mark.cell], colour }),
        3 => (marks(), colours())
            .prop_map(|(note, colour)| Move::ColourNotes { notes: vec![note], colour }),
        3 => (0..30usize).prop_map(|to| Move::GoBack { to }),
        3 => (marks(), marks()).prop_map(|(a, b)| Move::all_of([a, b].map(Move::Enter))),
        2 => Just(Move::FillNotes),
        1 => Just(Move::AutoSolve),
        1 => Just(Move::Restart),
    ]
}

/// A 4×4 that every method solves at once.
pub const SMALL: &str = "1...3..2.14...2.";
