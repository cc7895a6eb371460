//! Every technique against brute force, on small boards with random constraints.

use std::collections::BTreeSet;

use crate::Stop;
use crate::board::{
    Arrangement, Axis, Cell, Constraint, ConstraintKind, Grid, Rules, Shape, Variant,
};
use crate::logic::base::{Level, Position, Technique};
use crate::logic::frame_tests::{assert_true_to, assert_well_explained};
use crate::logic::soundness::assert_sound;
use crate::logic::{Question, explain, find, find_all, grade, reach, why};
use crate::random::Random;

/// Adds solutions to `all` until it has `most`, by trying every digit in every cell.
fn solve(grid: &mut Grid, most: usize, random: &mut Random, all: &mut Vec<Grid>) {
    let rules = grid.rules().clone();
    let Some(cell) = grid.empty_cells().min_by_key(|&cell| grid.allowed(cell).len()) else {
        return all.push(grid.clone());
    };
    let mut digits = Vec::from_iter(grid.allowed(cell));
    random.shuffle(&mut digits);
    for digit in digits {
        grid.set(cell, Some(digit));
        let is_broken = |&index: &usize| grid.breaks(&rules.conditions()[index]);
        if all.len() < most && !rules.conditions_of(cell).iter().any(is_broken) {
            solve(grid, most, random, all);
        }
    }
    grid.set(cell, None);
}

fn solutions(grid: &Grid, most: usize, random: &mut Random) -> Vec<Grid> {
    let mut all = Vec::new();
    solve(&mut grid.clone(), most, random, &mut all);
    all
}

/// A constraint of `kind` in a random place, with numbers that may well be true of `solution`.
fn random_constraint(kind: ConstraintKind, solution: &Grid, random: &mut Random) -> Constraint {
    let rules = solution.rules();
    let start = Cell::new(random.below(rules.cell_count()));
    let mut walk = vec![start];
    for _ in 0..1 + random.below(4) {
        let step = [(0, 1), (1, 0), (0, -1), (-1, 0)][random.below(4)];
        walk.extend(rules.offset(walk[walk.len() - 1], step).filter(|cell| !walk.contains(cell)));
    }
    let from = |first, step| std::iter::successors(first, move |&it| rules.offset(it, step));
    let cells: Vec<Cell> = match kind.arrangement() {
        Arrangement::Everywhere => Vec::new(),
        Arrangement::Single => vec![start],
        Arrangement::Pair | Arrangement::OrderedPair => walk.into_iter().take(2).collect(),
        Arrangement::Corner => [(0, 0), (0, 1), (1, 0), (1, 1)]
            .iter()
            .flat_map(|&it| rules.offset(start, it))
            .collect(),
        Arrangement::WholeLine => rules.line_of(start, Axis::BOTH[random.below(2)]).cells.clone(),
        Arrangement::FromEdge => {
            rules.line_of(start, Axis::BOTH[random.below(2)]).cells.iter().rev().copied().collect()
        }
        Arrangement::Slant => from(rules.cell(0, rules.column(start)), (1, 1)).collect(),
        _ => walk,
    };
    let values = cells.iter().filter_map(|&it| solution.get(it)).map(|it| u16::from(it.value()));
    let numbers: Vec<u16> = match kind {
        ConstraintKind::Cage | ConstraintKind::SumCage | ConstraintKind::LittleKiller => {
            vec![values.sum()]
        }
        ConstraintKind::Sandwich => vec![random.below(10) as u16],
        ConstraintKind::XSum => {
            vec![values.clone().take(values.clone().next().unwrap().into()).sum()]
        }
        ConstraintKind::Skyscraper | ConstraintKind::NumberedRoom => {
            vec![1 + random.below(4) as u16]
        }
        ConstraintKind::GroupLine => vec![0b10_0001, 0b01_0010, 0b00_1100],
        ConstraintKind::Quadruple => values.take(2).collect(),
        ConstraintKind::Candidates => values.chain([1, 4]).collect(),
        _ => Vec::new(),
    };
    Constraint::new(kind, cells, numbers)
}

/// A solved grid with up to `count` constraints of `kind`, and as many cages that do not overlap.
fn random_board(size: usize, kind: ConstraintKind, count: usize, random: &mut Random) -> Grid {
    let plain = Rules::new(Shape::new(size, Variant::Classic).unwrap()).unwrap();
    let global = Constraint::new(kind, [], []);
    let whole = plain
        .with_constraints([global])
        .ok()
        .filter(|_| kind.arrangement() == Arrangement::Everywhere);
    let solved = |rules| solutions(&Grid::empty(rules), 1, &mut Random::new(count as u64)).pop();
    let mut solution = whole.and_then(solved).or_else(|| solved(plain)).unwrap();
    let mut chosen: Vec<Constraint> = Vec::new();
    for kind in [kind, ConstraintKind::Cage]
        .into_iter()
        .filter(|it| it.arrangement() != Arrangement::Everywhere)
    {
        let goal = chosen.len() + count;
        for _ in 0..60 {
            let new = random_constraint(kind, &solution, random);
            let overlaps = |old: &Constraint| {
                old.kind() == kind && old.cells().iter().any(|cell| new.cells().contains(cell))
            };
            if chosen.len() < goal && !chosen.iter().any(overlaps) {
                let rules = solution.rules().without_constraints().with_constraints([new.clone()]);
                let grid =
                    rules.ok().and_then(|it| Grid::from_digits(it, solution.digits().into()));
                chosen.extend(grid.is_some_and(|it| it.is_solved()).then_some(new));
            }
        }
    }
    let rules = solution.rules().with_constraints(chosen).unwrap();
    solution = Grid::from_digits(rules, solution.digits().into()).unwrap();
    assert!(solution.is_solved(), "{solution}");
    solution
}

/// Takes givens away while there are at most `most` solutions.
fn thinned(solution: &Grid, most: usize, random: &mut Random) -> Grid {
    let (mut grid, mut cells) = (solution.clone(), Vec::from_iter(solution.rules().cells()));
    random.shuffle(&mut cells);
    for cell in cells {
        grid.set(cell, None);
        if crate::count(&grid, most as u64 + 1, &Stop::NEVER).unwrap() > most as u64 {
            grid.set(cell, solution.get(cell));
        }
    }
    grid
}

/// A puzzle with one solution for each kind of constraint.
pub fn random_puzzles(random: &mut Random) -> impl Iterator<Item = Grid> {
    ConstraintKind::ALL.iter().enumerate().map(|(index, &kind)| {
        let size = if kind.arrangement() == Arrangement::Everywhere { 4 } else { 6 };
        thinned(&random_board(size, kind, 4 + index % 4, random), 1, random)
    })
}

#[test]
fn no_technique_loses_a_solution_under_any_rule() {
    let (random, mut seen) = (&mut Random::new(1), BTreeSet::new());
    for (index, &kind) in ConstraintKind::ALL.iter().enumerate() {
        let size = if kind.arrangement() == Arrangement::Everywhere { 4 } else { 6 };
        let givens = thinned(&random_board(size, kind, 3 + index % 5, random), 6, random);
        let all = solutions(&givens, usize::MAX, random);
        let mut position = Position::new(givens);
        loop {
            let mut steps = Vec::new();
            for &technique in Technique::ALL {
                let is_slow = technique.level() >= Level::Master && !random.chance(0.3);
                if !is_slow {
                    steps.extend(find_all(&position, technique, &Stop::NEVER).unwrap());
                }
            }
            for step in &steps {
                all.iter().for_each(|solution| assert_sound(step, solution));
                if seen.insert(step.technique()) || random.chance(0.05) {
                    assert_well_explained(&position, step);
                    assert_true_to(&all[0], step);
                }
            }
            let before = position.clone();
            for step in steps.iter().take(6) {
                position.apply(step);
            }
            if position == before {
                break;
            }
        }
    }
    let unseen = Technique::ALL.iter().filter(|it| it.needs_constraints() && !seen.contains(it));
    assert_eq!(unseen.count(), 0, "only {seen:?}");
}

#[test]
fn a_puzzle_is_explained_at_the_level_that_reaches_its_solution() {
    let (random, stop) = (&mut Random::new(2), &Stop::NEVER);
    for givens in random_puzzles(random) {
        let solution = crate::Puzzle::new(givens.clone()).unwrap().solution().clone();
        let level = grade(&givens, stop).unwrap().unwrap().level();
        for &tried in &Level::ALL[..5] {
            let is_solved = reach(Position::new(givens.clone()), tried, stop).unwrap().is_solved();
            assert_eq!(is_solved, tried >= level, "{givens}");
        }
        let start = Position::new(givens.clone());
        let mut position = start.clone();
        for step in explain(&start, stop).unwrap() {
            assert_sound(&step, &solution);
            assert_well_explained(&position, &step);
            // A digit that the rule of 45 gives at once is taken at any level.
            let is_sum = step.technique() == Technique::RuleOf45 && !step.placements().is_empty();
            assert!(is_sum || step.technique().level() <= level, "{givens}: {}", step.text());
            position.apply(&step);
        }
        assert_eq!(position.grid(), &solution);

        let cell = givens.empty_cells().last().unwrap();
        let mut position = start.clone();
        why(&start, Question::WhatIs(cell), stop).unwrap().iter().for_each(|it| position.apply(it));
        assert_eq!(position.grid().get(cell), solution.get(cell), "{givens}");
    }
}

fn text(line: &str, technique: Technique) -> String {
    let (cells, constraints) = line.split_once('+').unwrap();
    let position = Position::new(format!("{cells:.<81}+{constraints}").parse().unwrap());
    let step = find(&position, technique, &Stop::NEVER).unwrap().unwrap();
    step.settling(&position).unwrap_or(step).text()
}

#[test]
fn sentences_show_the_arithmetic_in_the_terms_of_the_rule() {
    use Technique::*;
    let row = "+cage=14:r1c1-r1c2-r1c3-r1c4+cage=24:r1c5-r1c6-r1c7-r1c8";
    for (line, technique, words) in [
        ("92+cage=15:r1c1-r1c2-r1c3", LastCell, "has 9+2 = 11 so far, which leaves 4 for r1c3."),
        ("+cage=14:r1c1-r1c2", Limits, "makes 14 with two cells: 5+9 or 6+8."),
        (row, RuleOf45, "Row 1 adds up to 45. Its whole cages make 14+24 = 38."),
        (row, RuleOf45, "r1c9 is 7. Row 1"),
        ("+cage=20:r1c1-r1c2-r1c3", Combinations, "would be at most 19, not 20."),
        (
            "+arrow:r2c1-r1c1-r1c2-r1c3+arrow:r2c4-r1c4-r1c5",
            AddedSums,
            "Taken from the total, that leaves 2 x r2c1 + r2c2",
        ),
        ("+cage=8:r1c1-r1c2-r1c3", RequiredDigit, "1+2+5 or 1+3+4. So it must hold a 1"),
        ("+thermo:r1c1-r1c2-r1c3", Limits, "r1c3 is third on its thermometer, so it is at least 3"),
        ("+whispers:r1c1-r1c2", Limits, "No digit is that far from 5."),
        (
            ".2+entropic:r1c1-r1c2-r1c3",
            Limits,
            "r1c2 is one of 123, and r1c1, next to it, is of another",
        ),
        ("+greater-than:r1c1-r1c2", Limits, "r1c1 is higher than r1c2."),
        (
            "+slow-thermo:r1c1-r1c2",
            Limits,
            "r1c2 comes after r1c1 and sees it, so it is at least 2.",
        ),
        ("+x-sum=6:r1", Limits, "only 2+4 or 3+1+2 fits."),
        ("+skyscraper=4:r1", Limits, "too few would be seen."),
        ("+arrow:r1c1-r1c2-r1c3", Limits, "r1c2 + r1c3 is at least 3."),
    ] {
        assert!(text(line, technique).contains(words), "{}", text(line, technique));
    }
}

#[test]
fn a_hint_takes_a_digit_from_the_rule_of_45_before_it_strikes_any() {
    let line = "+cage=10:r1c1-r1c2-r1c3-r1c4+cage=28:r1c5-r1c6-r1c7-r1c8+cage=3:r5c5-r5c6";
    let position = Position::new(format!("{}{line}", ".".repeat(81)).parse().unwrap());
    let steps = crate::hint(&position, Cell::new(40), &Stop::NEVER).unwrap();
    assert_eq!((steps.len(), steps[0].technique()), (1, Technique::RuleOf45));
}

#[test]
fn a_long_sum_knows_that_cells_in_one_house_differ() {
    let line = "+sum-cage=29:r1c1-r1c2-r1c3-r1c4-r1c5-r1c6-r1c7-r2c7";
    let words = text(line, Technique::Limits);
    assert!(words.contains("at least 30 (29 from r1c1 + r1c2"), "{words}");
}
