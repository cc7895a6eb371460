use super::ALL;
use crate::algorithms::{Algorithm, Figure, FrameKind, RunState, Solver, StartError};
use crate::board::{CellSet, Grid, Shape, Variant};
use crate::generate::{Goal, Order, generate};
use crate::logic::Position;
use crate::solve::{Puzzle, count};
use crate::{Stop, Symmetry};

const CLASSIC: &str =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
const EASY: &str =
    "672..3..4.31...25..4.....131.7.4....39.....452...751.6..5.96378.6.5.8..99....75.1";

fn start(method: &Algorithm, grid: &Grid) -> Box<dyn Solver> {
    method.start(&Position::new(grid.clone()), 0).unwrap()
}

fn finished(name: &str, grid: &Grid) -> (RunState, Box<dyn Solver>) {
    let mut solver = start(ALL.iter().find(|method| method.name == name).unwrap(), grid);
    (solver.run(u64::MAX, &Stop::NEVER), solver)
}

fn figure(name: &str, line: &str, stat: &str) -> Figure {
    let (progress, solver) = finished(name, &line.parse().unwrap());
    assert_eq!(progress, RunState::Solved);
    solver.stats().into_iter().find(|each| each.name == stat).unwrap().figure
}

fn puzzle(size: usize, variant: Variant, goal: Goal, index: u64) -> Puzzle {
    let order =
        Order::new(goal).symmetry(Symmetry::Rotational).shape(Shape::new(size, variant).unwrap());
    generate(&order, 1, index, &Stop::NEVER).unwrap()
}

fn check(grid: &Grid) {
    ALL.iter().for_each(|method| check_method(method.name, grid));
}

/// A method must agree with the exact solver, unless it never guesses and says that it is stuck.
fn check_method(name: &str, grid: &Grid) {
    let is_solvable = count(grid, 1, &Stop::NEVER).unwrap() > 0;
    let (progress, solver) = finished(name, grid);
    let end = solver.frame().grid;
    let is_right = match progress {
        RunState::Solved => end.is_solved() && end.extends(grid),
        RunState::Impossible => !is_solvable,
        RunState::Stuck(_) => name.ends_with("singles") && !end.is_full(),
        RunState::Working => false,
    };
    assert!(is_right, "{name}: {progress:?} on {grid}");
}

/// Grids with one more digit, which clashes with nothing and is wrong.
fn with_a_wrong_digit(puzzle: &Puzzle) -> impl Iterator<Item = Grid> {
    let givens = puzzle.givens();
    givens.empty_cells().filter_map(|cell| {
        let mut wrong = givens.allowed(cell);
        wrong.remove(puzzle.solution().get(cell)?);
        let mut grid = givens.clone();
        grid.set(cell, Some(wrong.first()?));
        Some(grid)
    })
}

#[test]
fn backtracking_makes_the_published_calls() {
    assert_eq!(figure("backtrack", CLASSIC, "calls"), Figure::Count(4209));
    assert_eq!(figure("backtrack", EASY, "calls"), Figure::Count(155));
}

#[test]
fn naked_singles_solve_the_published_puzzles() {
    for line in [CLASSIC, EASY] {
        let blanks = line.matches('.').count() as u64;
        assert_eq!(figure("naked-singles", line, "cells_filled"), Figure::Count(blanks));
    }
}

#[test]
fn a_star_on_blanks_walks_the_tree_of_backtracking() {
    // The last call finds the goal, which is not expanded.
    assert_eq!(figure("astar-blanks", CLASSIC, "expanded"), Figure::Count(4208));
}

#[test]
fn a_star_keeps_the_true_sum_of_candidates() {
    let grid: Grid = CLASSIC.parse().unwrap();
    let mut solver = start(&super::astar::ASTAR, &grid);
    while solver.step(&Stop::NEVER) == RunState::Working {
        let frame = solver.frame();
        let g = frame.grid.clues() - grid.clues();
        let h: usize = frame.grid.empty_cells().map(|cell| frame.grid.allowed(cell).len()).sum();
        assert!(frame.text.contains(&format!("= {g} + {h} =")), "{}", frame.text);
    }
}

#[test]
fn methods_agree_with_the_exact_solver() {
    let boards = [
        (4, Variant::Classic, Goal::Minimal),
        (6, Variant::Classic, Goal::Minimal),
        (6, Variant::Diagonal, Goal::Minimal),
        (6, Variant::Jigsaw, Goal::Minimal),
        (9, Variant::Classic, Goal::Minimal),
        (9, Variant::Diagonal, Goal::Clues(31)),
        (9, Variant::Windoku, Goal::Clues(31)),
        (12, Variant::Classic, Goal::Clues(76)),
    ];
    for (size, variant, goal) in boards {
        for index in 0..3 {
            let puzzle = puzzle(size, variant, goal, index);
            check(puzzle.givens());
            with_a_wrong_digit(&puzzle).take(2).for_each(|grid| check(&grid));
        }
    }
}

#[test]
fn grids_with_many_solutions_or_a_cell_without_candidates_end_rightly() {
    for line in [&".".repeat(16), &".".repeat(36), "123....4........"] {
        check(&line.parse().unwrap());
    }
}

#[test]
fn every_method_keeps_constraints_or_refuses_them() {
    let marks = [
        "+cage=7:r1c2-r1c3-r2c3+cage=5:r3c1-r4c1+thermo:r4c4-r4c3-r4c2",
        "+arrow:r2c2-r2c3-r1c4+sandwich=5:r3+renban:r1c1-r1c2",
        "+anti-knight+disjoint-groups+extra-region:r2c2-r2c3-r3c2-r3c3",
        "+even:r1c1+black-dot:r1c1-r1c2+little-killer=9:r1c1-r2c2-r3c3-r4c4",
        "+non-consecutive",
    ];
    for marks in marks {
        let grid: Grid = format!("{}{marks}", ".".repeat(16)).parse().unwrap();
        let mut refusals = Vec::new();
        for method in Algorithm::all().filter(|method| method.name != "logic") {
            match method.start(&Position::new(grid.clone()), 0) {
                Ok(_) => check_method(method.name, &grid),
                Err(error) => {
                    assert_eq!(error, StartError::Constraints(method.name));
                    refusals.push(method.name);
                }
            }
        }
        assert!(refusals.contains(&"dlx") && !refusals.contains(&"backtrack"), "{refusals:?}");
    }
}

#[test]
fn a_full_grid_is_solved_at_once() {
    let grid: Grid = "1234341221434321".parse().unwrap();
    for method in ALL {
        let mut solver = start(method, &grid);
        assert_eq!(solver.step(&Stop::NEVER), RunState::Solved, "{}", method.name);
        assert_eq!(solver.frame().grid, grid);
    }
}

#[test]
fn frames_keep_the_givens_and_tell_what_changed() {
    let puzzle = puzzle(6, Variant::Diagonal, Goal::Minimal, 0);
    let open = "1...............".parse().unwrap();
    for grid in with_a_wrong_digit(&puzzle).take(3).chain([puzzle.givens().clone(), open]) {
        let blanks: CellSet = grid.empty_cells().collect();
        for method in ALL {
            let mut solver = start(method, &grid);
            let mut before = solver.frame().grid;
            while solver.step(&Stop::NEVER) == RunState::Working {
                let frame = solver.frame();
                let emptied = before.differences(&frame.grid);
                let changed = emptied | frame.grid.differences(&before);
                let context = format!("{}: {}", method.name, frame.text);
                assert!(frame.grid.extends(&grid) && frame.grid.clash().is_none(), "{context}");
                assert!((changed - frame.touched).is_empty(), "{context}");
                assert!(emptied.is_empty() || frame.kind == FrameKind::Retreat, "{context}");
                assert!(
                    frame
                        .guesses
                        .iter()
                        .all(|cell| blanks.contains(cell) && frame.grid.get(cell).is_some())
                );
                assert!(
                    (1..=20).contains(&frame.title.len()) && frame.text.ends_with('.'),
                    "{context}"
                );
                before = frame.grid;
            }
        }
    }
}
