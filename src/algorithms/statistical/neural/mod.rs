//! A recurrent network that has learned to solve from examples.
//!
//! This file only adds noise, reads each cell's likeliest digit, and stops when those obey the
//! rules. Nothing here eliminates a candidate, and nothing that is read goes back into the network.
//!
//! The network has 2,704 weights, and is told only which candidates share a cell or a house, and
//! which are given. It has seen only puzzles with one solution, so it may leave a nearly empty grid
//! unsolved.

mod network;

use fearless_simd::{Level, Simd, dispatch};

use self::network::{Network, Node, Weights};
use super::requirements;
use crate::Stop;
use crate::algorithms::{
    Algorithm, Cost, Frame, FrameKind, Parameter, ParameterValue, RunState, Scope, Solver, Stat,
};
use crate::board::{Candidate, Cell, Digit, DigitSet, Grid, House};
use crate::random::Random;

pub const NEURAL: Algorithm = Algorithm {
    name: "neural",
    summary: "A neural network that learned Sudoku from examples",
    about: "A recurrent network of 2,704 weights, trained on generated puzzles. It is told only \
        which candidates share a cell or a house, and which are given.\n\
        In each round they trade learned messages, with a little noise. It ends when the \
        likeliest digits obey the rules, and starts afresh now and then. It has no written \
        deduction, and does not search.",
    parameters: &[NOISE, RESTART, LIMIT],
    scope: Scope::SmallGrid,
    start: |position, seed, values| Box::new(Neural::new(position.grid(), &TRAINED, seed, values)),
};

static TRAINED: Weights = Weights::from_bytes(include_bytes!("weights.bin"));

/// The noise and the restarts were tuned on generated `extreme` puzzles.
const NOISE: Parameter = Parameter::real(
    "noise",
    0.25,
    [0.0, 2.0],
    "The noise that lets it leave a state that is no solution",
);
const RESTART: Parameter =
    Parameter::whole("restart", 256, [1, 1_000_000], "Rounds before it starts afresh");
const LIMIT: Parameter = Parameter::limit(50_000, "Rounds before it gives up");

struct Neural {
    givens: Grid,
    network: Network,
    random: Random,
    /// The givens, and the likeliest digit of each other cell.
    likeliest: Vec<Digit>,
    /// The number of digits that the houses lack.
    conflicts: usize,
    rounds: u64,
    noise: f32,
    rounds_per_restart: u64,
    limit: u64,
}

impl Neural {
    fn new(givens: &Grid, weights: &'static Weights, seed: u64, values: &[ParameterValue]) -> Self {
        let rules = givens.rules();
        let nodes = rules.cells().flat_map(|cell| {
            rules.digits().iter().map(move |digit| Node {
                is_given: givens.get(cell) == Some(digit),
                requirements: requirements::met_by(rules, Candidate::new(cell, digit)),
            })
        });
        let (cells, requirements) = (rules.cell_count(), requirements::count(rules));
        Self {
            givens: givens.clone(),
            network: Network::new(weights, nodes.collect(), cells, requirements),
            random: Random::new(seed),
            likeliest: Vec::new(),
            conflicts: 0,
            rounds: 0,
            noise: NOISE.of(values) as f32,
            rounds_per_restart: RESTART.of(values) as u64,
            limit: LIMIT.of(values) as u64,
        }
    }

    #[inline(always)]
    fn round<S: Simd>(&mut self, simd: S) {
        self.network.round(simd, self.noise, || self.random.bits());
        self.likeliest.clear();
        for cell in self.givens.rules().cells() {
            let digit = self.givens.get(cell).unwrap_or_else(|| self.best(cell).0);
            self.likeliest.push(digit);
        }
    }

    fn scores(&self, cell: Cell) -> impl Iterator<Item = (Digit, f32)> {
        let rules = self.givens.rules();
        let first = cell.index() * rules.digit_count();
        rules.digits().iter().map(move |digit| (digit, self.network.score(first + digit.index())))
    }

    fn best(&self, cell: Cell) -> (Digit, f32) {
        let best = self.scores(cell).max_by(|a, b| a.1.total_cmp(&b.1));
        best.unwrap_or((Digit::from_index(0), 0.0))
    }

    /// A cell's likeliest digit, and its probability.
    fn belief(&self, cell: Cell) -> (Digit, f32) {
        let (digit, best) = self.best(cell);
        (digit, self.scores(cell).map(|(_, score)| (score - best).exp()).sum::<f32>().recip())
    }

    fn has_just_restarted(&self) -> bool {
        self.rounds > 1 && (self.rounds - 1).is_multiple_of(self.rounds_per_restart)
    }
}

impl Solver for Neural {
    fn step(&mut self, _: &Stop) -> RunState {
        self.rounds += 1;
        if self.has_just_restarted() {
            self.network.restart();
        }
        dispatch!(Level::new(), simd => self.round(simd));
        let lacking = |house: &House| {
            let digits: DigitSet =
                house.cells.iter().map(|it| self.likeliest[it.index()]).collect();
            house.cells.len() - digits.len()
        };
        self.conflicts = self.givens.rules().houses().iter().map(lacking).sum();
        match self.conflicts {
            0 => RunState::Solved,
            _ if self.rounds >= self.limit => RunState::Stuck(format!(
                "The network found no grid that obeys the rules in {} rounds.",
                self.rounds
            )),
            _ => RunState::Working,
        }
    }

    fn frame(&self) -> Frame {
        let mut grid = self.givens.clone();
        if self.rounds == 0 {
            return Frame::new(grid);
        }
        if self.conflicts == 0 {
            let cells = self.givens.rules().cells().zip(&self.likeliest);
            cells.for_each(|(cell, &digit)| grid.set(cell, Some(digit)));
        }
        let (title, kind, text) = match self.has_just_restarted() {
            true => ("Restart", FrameKind::Retreat, "It found no solution, so it starts afresh."),
            false => (
                "Passing messages",
                FrameKind::Deduction,
                "Rival candidates trade learned messages, with a little noise.",
            ),
        };
        Frame {
            kind,
            title: title.into(),
            text: text.into(),
            beliefs: self.givens.rules().cells().map(|cell| self.belief(cell)).collect(),
            own_cost: Some(Cost { name: "conflicts", value: self.conflicts as f64 }),
            ..Frame::new(grid)
        }
    }

    fn stats(&self) -> Vec<Stat> {
        vec![
            Stat::count("noisy_rounds", self.rounds),
            Stat::count("restarts", self.rounds.saturating_sub(1) / self.rounds_per_restart),
            Stat::count("conflicts", self.conflicts as u64),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::{Rules, Shape, Variant};
    use crate::logic::Position;
    use crate::{Goal, Level, Order, generate};

    const STOP: &Stop = &Stop::NEVER;

    #[test]
    fn the_weights_solve_hard_puzzles_and_scrambled_ones_do_not() {
        let mut bytes = include_bytes!("weights.bin").to_vec();
        Random::new(1).shuffle(bytes.as_chunks_mut::<4>().0);
        let scrambled = Box::leak(Box::new(Weights::from_bytes(&bytes)));
        for index in 0..3 {
            let puzzle = generate(&Order::new(Goal::Level(Level::Hard)), 2, index, STOP).unwrap();
            let mut trained = Neural::new(puzzle.givens(), &TRAINED, 1, &[]);
            assert_eq!(trained.run(100, STOP), RunState::Solved);
            assert_eq!(&trained.frame().grid, puzzle.solution());
            let mut untrained = Neural::new(puzzle.givens(), scrambled, 1, &[]);
            assert_eq!(untrained.run(trained.rounds, STOP), RunState::Working);
        }
    }

    #[test]
    fn without_a_solution_it_restarts_and_gives_up_with_the_givens() {
        let givens: Grid = "12....3...4.....".parse().unwrap();
        let mut solver = Neural::new(&givens, &TRAINED, 1, &[]);
        assert_eq!(solver.run(solver.rounds_per_restart + 1, STOP), RunState::Working);
        assert!(solver.stats().contains(&Stat::count("restarts", 1)));
        solver.rounds = solver.limit - 1;
        assert!(matches!(solver.step(STOP), RunState::Stuck(_)));
        assert_eq!(solver.frame().grid, givens);
    }

    #[test]
    fn other_boards_are_refused_by_name() {
        for (size, variant, name) in
            [(16, Variant::Classic, "16×16"), (9, Variant::Samurai, "samurai")]
        {
            let empty = Grid::empty(Rules::new(Shape::new(size, variant).unwrap()).unwrap());
            let refusal = NEURAL.start(&Position::new(empty), 1).err().unwrap().to_string();
            assert!(refusal.starts_with("neural ") && refusal.contains(name), "{refusal}");
        }
    }
}
