use std::ops::RangeInclusive;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::board::{ConstraintKind, Rules, Shape, Variant};
use crate::random::Random;
use crate::solve::testing::{
    boards, brute_force, emptied, random_solution, with_cages, with_random,
};
use crate::solve::{Solutions, any_solution, count, solve};

/// Every solution. With `restarts`, the search restarts at every third solution too.
fn solutions(grid: &Grid, restarts: bool) -> Vec<String> {
    let (mut solver, mut all) = (ConstraintSolver::new(grid), Vec::new());
    while solver.advance(&Stop::NEVER).unwrap() {
        all.push(grid.rules().cells().map(|cell| solver.digit(cell).symbol()).collect());
        if restarts && all.len() % 3 == 1 {
            solver.restart_at = 0;
        }
    }
    all.sort();
    all
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: RngSeed::Fixed(15),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn killers_have_the_solutions_of_brute_force(seed: u64) {
        let random = &mut Random::new(seed);
        for (rules, empty) in boards() {
            let killer = with_cages(&random_solution(&rules, random), 2 + random.below(6), random);
            let grid = emptied(killer, empty, random);
            let expected = brute_force(&grid);
            prop_assert!(!expected.is_empty());
            prop_assert_eq!(solutions(&grid, false), expected, "{}", grid);
        }
    }

    #[test]
    fn the_sums_of_a_puzzle_with_a_solution_can_hold(seed: u64) {
        let random = &mut Random::new(seed);
        for (rules, empty) in boards() {
            let mut full = with_cages(&random_solution(&rules, random), 2 + random.below(6), random);
            for &kind in ConstraintKind::ALL {
                full = Some(with_random(&full, kind, random)).filter(Grid::is_solved).unwrap_or(full);
            }
            let grid = emptied(full, empty + random.below(32), random);
            let masks = ConstraintSolver::new(&grid).propagation.masks;
            prop_assert!(sums_can_hold(grid.rules(), &masks), "{}", grid);
        }
    }

    #[test]
    fn every_kind_has_the_solutions_of_brute_force(seed: u64) {
        let (random, boards) = (&mut Random::new(seed), boards());
        for &kind in ConstraintKind::ALL {
            let (rules, empty) = &boards[random.below(3)];
            let mut full = with_random(&random_solution(rules, random), kind, random);
            if random.chance(0.5) {
                full = with_random(&full, ConstraintKind::ALL[random.below(ConstraintKind::ALL.len())], random);
            }
            let grid = emptied(full, *empty, random);
            prop_assert_eq!(solutions(&grid, random.chance(0.5)), brute_force(&grid), "{}", grid);
        }
    }
}

#[test]
fn the_largest_boards_are_solved() {
    let random = &mut Random::new(1);
    for size in [12, 16] {
        let rules = Rules::new(Shape::new(size, Variant::Classic).unwrap()).unwrap();
        let mut full = with_cages(&random_solution(&rules, random), 8, random);
        for kind in [ConstraintKind::LittleKiller, ConstraintKind::WhiteDot] {
            full = Some(with_random(&full, kind, random)).filter(Grid::is_solved).unwrap_or(full);
        }
        let grid = emptied(full, size * size * 2 / 5, random);
        assert_eq!(solutions(&grid, true), brute_force(&grid), "{grid}");
    }
}

#[test]
fn every_entry_keeps_the_constraints() {
    let grid = |marks: &str| format!("..3.3412..434321{marks}").parse::<Grid>().unwrap();
    let (one, none) = (grid("+thermo:r1c2-r1c1"), grid("+cage=3:r1c1-r2c1"));
    let Ok(Solutions::Unique(solution)) = solve(&one, &Stop::NEVER) else { panic!("not unique") };
    assert_eq!(solution.symbols(), "2134341212434321");
    assert_eq!(any_solution(&one, &Stop::NEVER), Ok(Some(solution)));
    assert_eq!(count(&none, 5, &Stop::NEVER), Ok(0));
}

#[test]
fn a_long_count_can_be_stopped() {
    let grid: Grid = format!("{}+anti-king", ".".repeat(81)).parse().unwrap();
    let checks = std::sync::atomic::AtomicU32::new(0);
    let stop = Stop::when(move || checks.fetch_add(1, std::sync::atomic::Ordering::Relaxed) > 2);
    assert_eq!(count(&grid, u64::MAX, &stop), Err(Stopped));
}

/// A cage of the cells in some rectangles, each given by its rows and its columns from 1.
fn cage(total: usize, parts: &[(RangeInclusive<usize>, RangeInclusive<usize>)]) -> String {
    let cells = parts.iter().cloned().flat_map(|(rows, columns)| {
        rows.flat_map(move |row| columns.clone().map(move |column| format!("r{row}c{column}")))
    });
    format!("+cage={total}:{}", cells.collect::<Vec<_>>().join("-"))
}

/// Whether a board is refused before its search goes on to the long runs.
fn is_soon_refused(size: usize, marks: &str) -> bool {
    let grid = format!("{}{marks}", ".".repeat(size * size)).parse().unwrap();
    ConstraintSolver::new(&grid).advance_within(&mut (4 * ALL_SHORT_RUNS))
        == SearchStatus::Exhausted
}

#[test]
fn cages_that_fill_a_house_with_the_wrong_total_are_soon_refused() {
    for size in [6, 8, 9, 12, 16] {
        let (half, total) = (size / 2, size * (size + 1) / 2);
        let (height, width) = Shape::new(size, Variant::Classic).unwrap().box_shape().unwrap();
        let row = [(size..=size, 1..=half), (size..=size, half + 1..=size)];
        let column = [(1..=half, size..=size), (half + 1..=size, size..=size)];
        let last_box = [1..=1, 2..=height].map(|rows| (rows, size - width + 1..=size));
        for [first, second] in [row, column, last_box] {
            let share = first.0.clone().count() * first.1.clone().count() * total / size;
            let marks = |error| {
                cage(share, std::slice::from_ref(&first))
                    + &cage(total - share + error, std::slice::from_ref(&second))
            };
            assert!(is_soon_refused(size, &marks(1)), "{}", marks(1));
            assert!(!is_soon_refused(size, &marks(0)), "{}", marks(0));
        }
    }
}

#[test]
fn wrong_totals_over_several_houses_are_soon_refused() {
    // The first cage of each case has the total that is tried.
    let distant_rows = |total| {
        let quarter = |total, at| cage(total, &[(9..=9, at..=at + 3), (16..=16, at..=at + 3)]);
        quarter(total, 1) + &quarter(68, 5) + &quarter(68, 9) + &quarter(68, 13)
    };
    let three_boxes = |total| {
        let halves = [(9..=10, 13..=16), (11..=14, 13..=14), (11..=14, 15..=16)];
        let others = [(15..=16, 11..=14), (13..=14, 9..=12)];
        let rest = [cage(68, &[(15..=16, 9..=10), (15..=16, 15..=16)])];
        let mut totals = std::iter::once(total).chain(std::iter::repeat(68));
        let cages =
            halves.into_iter().chain(others).map(|part| cage(totals.next().unwrap(), &[part]));
        cages.chain(rest).collect()
    };
    let overlapping_cages = |total| {
        cage(total, &[(16..=16, 1..=8)])
            + &cage(68, &[(16..=16, 5..=12)])
            + &cage(68, &[(16..=16, 9..=16)])
    };
    let cases: [fn(usize) -> String; 3] = [distant_rows, three_boxes, overlapping_cages];
    for marks in cases {
        assert!(is_soon_refused(16, &marks(67)), "{}", marks(67));
        assert!(!is_soon_refused(16, &marks(68)), "{}", marks(68));
    }
}

#[test]
fn cages_that_leave_too_little_for_the_other_cells_are_soon_refused() {
    // The last four cells of each of the two rows add up to 10 at least.
    let marks = |total| {
        let third = |total, at| cage(total, &[(9..=9, at..=at + 3), (16..=16, at..=at + 3)]);
        third(total, 1) + &third(84, 5) + &third(84, 9)
    };
    assert!(is_soon_refused(16, &marks(85)));
    assert!(!is_soon_refused(16, &marks(84)));
}
