//! Simulated annealing over boards whose boxes are permutations.

use super::cooling::{self, Cooling, Schedule};
use super::permutations::{PermutationSpace, PermutedHouses};
use crate::Stop;
use crate::algorithms::{
    Algorithm, Cost, Figure, Frame, FrameKind, Parameter, ParameterValue, RunState, Scope, Solver,
    Stat,
};
use crate::board::{Cell, Digit, Grid, MAX_SIZE, Rules};
use crate::random::Random;

pub const ANNEALING: Algorithm = Algorithm {
    name: "annealing",
    summary: "Simulated annealing: swaps digits while it cools",
    about: "It fills each box with every digit once, and then swaps digits within boxes.\n\
        A swap that adds no conflicts stays. One that adds d of them stays with the chance \
        exp(-d/T). The temperature T falls slowly, so the board wanders at first and then \
        settles. If it freezes with conflicts left, it is heated again.",
    parameters: &[HOT, COLD, COOLING, MOVES, LIMIT],
    scope: Scope::Houses,
    start: |position, seed, values| Box::new(Annealing::new(position.grid(), seed, values)),
};

const HOT: Parameter = cooling::hot(0.8);
const COLD: Parameter = cooling::cold(0.25);
const COOLING: Parameter = cooling::rate(0.99);
const MOVES: Parameter =
    Parameter::whole("moves", 4, [1, 100], "Moves at one temperature, for each empty cell");
const LIMIT: Parameter = Parameter::limit(100_000_000, "Moves before it gives up");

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
    moves_per_cell: u64,
    limit: u64,
}

impl Annealing {
    fn new(givens: &Grid, seed: u64, values: &[ParameterValue]) -> Self {
        let (boxes, mut random) =
            (PermutationSpace::new(givens, PermutedHouses::Blocks), Random::new(seed));
        let board = boxes.random_board(&mut random).unwrap_or_default();
        Self {
            counts: DigitCounts::new(givens.rules(), &board),
            boxes,
            random,
            board,
            cooling: Cooling::new(Schedule {
                hot: HOT.of(values),
                cold: COLD.of(values),
                rate: COOLING.of(values),
            }),
            moves: 0,
            moves_per_cell: MOVES.of(values) as u64,
            limit: LIMIT.of(values) as u64,
        }
    }

    /// Makes a swap on `trial`, a copy of the board, and keeps it or takes it back.
    fn try_move(&mut self, trial: &mut [Digit]) {
        let (rules, groups) = (self.boxes.givens().rules(), self.boxes.groups());
        let Some(cells) = self.random.choose(groups) else { return };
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
        let cells = self.boxes.groups().iter().map(Vec::len).sum::<usize>() as u64;
        for _ in 0..(self.moves_per_cell * cells).min(self.limit - self.moves) {
            if self.counts.conflicts == 0 {
                break;
            }
            self.try_move(&mut trial);
        }
        if self.counts.conflicts == 0 {
            RunState::Solved
        } else if self.moves >= self.limit {
            RunState::Stuck(format!("Conflicts remain after {} moves.", Figure::Count(self.moves)))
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
            own_cost: Some(Cost { name: "conflicts", value: self.counts.conflicts as f64 }),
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
