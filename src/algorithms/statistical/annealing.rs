//! Simulated annealing over boards whose boxes are permutations.

use super::cooling::{Cooling, Schedule};
use super::permutations::{PermutationSpace, PermutedHouses};
use crate::Stop;
use crate::algorithms::{
    Algorithm, Chart, Figure, Frame, FrameKind, RunState, Scope, Solver, Stat,
};
use crate::board::{Cell, Digit, Grid, MAX_SIZE, Rules};
use crate::random::Random;

pub const ANNEALING: Algorithm = Algorithm {
    name: "annealing",
    title: "Annealing",
    summary: "Swaps digits in boxes, less boldly as it cools",
    scope: Scope::Houses,
    start: |position, seed| Box::new(Annealing::new(position.grid(), seed)),
};

const SCHEDULE: Schedule = Schedule { hot: 0.8, cold: 0.25, rate: 0.99 };
/// The moves at one temperature, for each empty cell.
const MOVES_PER_CELL: usize = 4;
/// The method gives up after this many moves.
const EFFORT: u64 = 100_000_000;

/// How often each house holds each digit.
struct DigitCounts {
    by_house: Vec<[u8; MAX_SIZE]>,
    /// The number of digits that repeat an earlier one in a house, summed over all houses.
    conflicts: u64,
}

impl DigitCounts {
    fn new(rules: &Rules, board: &[Digit]) -> Self {
        let mut counts = Self { by_house: vec![[0; MAX_SIZE]; rules.houses().len()], conflicts: 0 };
        rules.cells().zip(board).for_each(|(cell, &digit)| counts.add(rules, cell, digit));
        counts
    }

    fn add(&mut self, rules: &Rules, cell: Cell, digit: Digit) {
        for house in rules.houses_of(cell) {
            let count = &mut self.by_house[house.index()][digit.index()];
            self.conflicts += u64::from(*count > 0);
            *count += 1;
        }
    }

    /// Updates the counts when `cells` change from one board to another.
    fn change(&mut self, rules: &Rules, cells: &[Cell], from: &[Digit], to: &[Digit]) {
        for &cell in cells.iter().filter(|cell| from[cell.index()] != to[cell.index()]) {
            for house in rules.houses_of(cell) {
                let count = &mut self.by_house[house.index()][from[cell.index()].index()];
                *count -= 1;
                self.conflicts -= u64::from(*count > 0);
            }
            self.add(rules, cell, to[cell.index()]);
        }
    }
}

struct Annealing {
    boxes: PermutationSpace,
    random: Random,
    /// Empty if some box has no permutation.
    board: Vec<Digit>,
    counts: DigitCounts,
    cooling: Cooling,
    moves: u64,
    chart: Chart,
}

impl Annealing {
    fn new(givens: &Grid, seed: u64) -> Self {
        let (boxes, mut random) =
            (PermutationSpace::new(givens, PermutedHouses::Blocks), Random::new(seed));
        let board = boxes.random_board(&mut random).unwrap_or_default();
        Self {
            counts: DigitCounts::new(givens.rules(), &board),
            boxes,
            random,
            board,
            cooling: Cooling::new(SCHEDULE),
            moves: 0,
            chart: Chart::new("conflicts"),
        }
    }

    /// Makes a swap on `trial`, a copy of the board, and keeps it or takes it back.
    fn try_move(&mut self, trial: &mut [Digit]) {
        let (rules, groups) = (self.boxes.givens().rules(), self.boxes.groups());
        let cells = &groups[self.random.below(groups.len())];
        let before = self.counts.conflicts;
        self.boxes.swap(cells, trial, &mut self.random);
        self.counts.change(rules, cells, &self.board, trial);
        let rise = self.counts.conflicts.saturating_sub(before);
        if rise == 0 || self.random.chance(self.cooling.odds(rise as f64)) {
            self.board.copy_from_slice(trial);
        } else {
            self.counts.change(rules, cells, trial, &self.board);
            trial.copy_from_slice(&self.board);
        }
        self.moves += 1;
    }
}

impl Solver for Annealing {
    fn step(&mut self, _: &Stop) -> RunState {
        if self.board.is_empty() {
            return RunState::Impossible;
        }
        self.cooling.next_stage();
        let mut trial = self.board.clone();
        for _ in 0..MOVES_PER_CELL * self.boxes.groups().iter().map(Vec::len).sum::<usize>() {
            if self.counts.conflicts == 0 {
                break;
            }
            self.try_move(&mut trial);
        }
        self.chart.record(self.counts.conflicts as f64);
        if self.counts.conflicts == 0 {
            RunState::Solved
        } else if self.moves >= EFFORT {
            RunState::Stuck(format!("Conflicts remain after {} million moves.", EFFORT / 1_000_000))
        } else {
            RunState::Working
        }
    }

    fn frame(&self) -> Frame {
        let (title, kind, text) = if self.cooling.is_reheated() {
            (
                "Reheat",
                FrameKind::Retreat,
                "The board froze with conflicts left. Heat shakes it loose.",
            )
        } else {
            let text = "Digits swap within their box. The colder it is, the fewer bad swaps stay.";
            ("Cooling", FrameKind::Guess, text)
        };
        Frame {
            kind,
            title: title.into(),
            text: text.into(),
            chart: Some(self.chart.clone()),
            ..self.boxes.frame(&self.board)
        }
    }

    fn stats(&self) -> Vec<Stat> {
        vec![
            Stat::count("moves", self.moves),
            Stat::new("temperature", Figure::Real(self.cooling.temperature)),
            Stat::count("conflicts", self.counts.conflicts),
        ]
    }
}
