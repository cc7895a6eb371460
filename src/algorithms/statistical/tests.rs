use super::belief::BELIEF;
use super::genetic::{GENETIC, fitness};
use super::neural::NEURAL;
use super::*;
use crate::algorithms::{RunState, Solver, Stat};
use crate::board::{Cell, Digit, Grid, Shape, Variant};
use crate::logic::Position;
use crate::random::Random;
use crate::{Goal, Level, Order, Stop, count, generate};

const EASY: &str =
    "672..3..4.31...25..4.....131.7.4....39.....452...751.6..5.96378.6.5.8..99....75.1";
const STUBBORN: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

/// The learned method has seen only puzzles with one solution, and proves nothing about others.
fn programmed() -> impl Iterator<Item = &'static Algorithm> {
    ALL.iter().filter(|algorithm| algorithm.name != NEURAL.name)
}

fn start(algorithm: &Algorithm, grid: &Grid, seed: u64) -> Box<dyn Solver> {
    algorithm.start(&Position::new(grid.clone()), seed).unwrap()
}

fn solution(algorithm: &Algorithm, grid: &Grid) -> Grid {
    let mut solver = start(algorithm, grid, 1);
    let progress = solver.run(u64::MAX, &Stop::NEVER);
    assert_eq!(progress, RunState::Solved, "{} on {grid}", algorithm.name);
    let reached = solver.frame().grid;
    assert!(reached.is_solved() && reached.extends(grid), "{} on {grid}", algorithm.name);
    reached
}

fn generated(goal: Goal, size: usize, variant: Variant, seed: u64) -> Grid {
    let order = Order::new(goal).shape(Shape::new(size, variant).unwrap());
    generate(&order, seed, 0, &Stop::NEVER).unwrap().givens().clone()
}

#[test]
fn every_method_solves_easy_puzzles_of_every_variant() {
    let classics = [4, 6, 9, 12].map(|size| (size, Variant::Classic));
    let variants = [(9, Variant::Diagonal), (9, Variant::Windoku), (6, Variant::Jigsaw)];
    for (size, variant) in classics.into_iter().chain(variants) {
        let grid = generated(Goal::Level(Level::Easy), size, variant, 1);
        let able = ALL.iter().filter(|algorithm| algorithm.check_scope(grid.rules()).is_ok());
        able.for_each(|algorithm| drop(solution(algorithm, &grid)));
    }
}

#[test]
fn full_nearly_full_and_empty_grids_are_solved() {
    let mut grid = solution(&BELIEF, &EASY.parse().unwrap());
    for emptied in 0..3 {
        ALL.iter().for_each(|algorithm| drop(solution(algorithm, &grid)));
        grid.set(Cell::new(emptied), None);
    }
    let empty = ".".repeat(36).parse().unwrap();
    programmed().for_each(|algorithm| drop(solution(algorithm, &empty)));
}

#[test]
fn frames_keep_the_givens_and_do_not_call_them_guesses() {
    let grid: Grid = STUBBORN.parse().unwrap();
    for algorithm in ALL {
        let mut solver = start(algorithm, &grid, 1);
        for _ in 0..60 {
            let frame = solver.frame();
            assert!(frame.grid.extends(&grid), "{}", algorithm.name);
            assert!(frame.guesses.iter().all(|cell| grid.get(cell).is_none()));
            assert!(frame.beliefs.iter().all(|(_, belief)| (0.0..=1.0).contains(belief)));
            assert_eq!(solver.step(&Stop::NEVER), RunState::Working);
        }
    }
}

#[test]
fn a_seed_decides_a_random_run() {
    let grid = STUBBORN.parse().unwrap();
    for algorithm in ALL.iter().filter(|algorithm| algorithm.name != BELIEF.name) {
        let run = |seed| {
            let mut solver = start(algorithm, &grid, seed);
            solver.run(12, &Stop::NEVER);
            (solver.stats(), solver.frame().grid, solver.frame().beliefs)
        };
        assert_eq!(run(1), run(1));
        assert_ne!(run(1), run(2));
    }
}

#[test]
fn fitness_is_162_on_a_solved_classic_and_less_after_a_swap() {
    let mut solver = start(&GENETIC, &EASY.parse().unwrap(), 1);
    solver.run(u64::MAX, &Stop::NEVER);
    assert!(solver.stats().contains(&Stat::count("best_fitness", 162)));
    let grid = solver.frame().grid;
    let mut board: Vec<Digit> = grid.filled().map(|placed| placed.digit).collect();
    board.swap(0, 8);
    assert_eq!(fitness(grid.rules(), &board), 158);
}

#[test]
fn a_cell_without_a_digit_ends_every_method_but_the_learned_one_at_once() {
    let grid = "12....3...4.....".parse().unwrap();
    for algorithm in programmed() {
        let progress = start(algorithm, &grid, 1).step(&Stop::NEVER);
        assert_eq!(progress, RunState::Impossible, "{}", algorithm.name);
    }
}

#[test]
fn belief_backtracks_to_a_solution() {
    solution(&BELIEF, &STUBBORN.parse().unwrap());
}

#[test]
fn belief_finds_a_solution_just_where_there_is_one() {
    let (mut random, mut outcomes) = (Random::new(1), [0; 2]);
    for seed in 0..40 {
        let mut grid = generated(Goal::Minimal, 9, Variant::Classic, seed);
        let cell = grid.filled().nth(random.below(grid.clues())).unwrap().cell;
        grid.set(cell, grid.allowed(cell).iter().nth(random.below(3)));
        let is_solvable = count(&grid, 1, &Stop::NEVER).unwrap() > 0;
        if is_solvable {
            solution(&BELIEF, &grid);
        } else {
            assert_eq!(start(&BELIEF, &grid, 0).run(u64::MAX, &Stop::NEVER), RunState::Impossible);
        }
        outcomes[usize::from(is_solvable)] += 1;
    }
    assert!(outcomes.iter().all(|&times| times > 0), "{outcomes:?}");
}
