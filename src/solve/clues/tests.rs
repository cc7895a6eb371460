use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::board::Digit;
use crate::random::Random;
use crate::solve::testing::{brute_force, random_draft};

const NEVER: &Stop = &Stop::NEVER;

fn grid(cells: &str, marks: &str) -> Grid {
    format!("{cells:.<16}{marks}").parse().unwrap()
}

fn names(clues: Result<Vec<Clue>, Stopped>, grid: &Grid) -> Vec<String> {
    let name = |clue| match clue {
        Clue::Given(cell) => grid.rules().cell_name(cell),
        Clue::Constraint(constraint) => constraint.name(grid.rules()),
    };
    clues.unwrap().into_iter().map(name).collect()
}

fn conflict(grid: &Grid) -> Vec<String> {
    names(conflicting_clues(grid, NEVER), grid)
}

/// Whether some filled board keeps all of `clues`, which are among those of `grid`.
fn can_hold(grid: &Grid, clues: &[&Clue]) -> bool {
    let rules = grid.rules();
    let mut plain = Grid::empty(rules.without_constraints());
    let givens = grid.filled().filter(|given| clues.contains(&&Clue::Given(given.cell)));
    givens.for_each(|given| plain.set(given.cell, Some(given.digit)));
    let is_kept = |it: &&_| clues.contains(&&Clue::Constraint(rules.constraint_of(it).clone()));
    let conditions: Vec<_> = rules.conditions().iter().filter(is_kept).collect();
    let mut solver = GeneralSolver::new(&plain);
    while solver.advance(NEVER).unwrap() {
        let full = solver.solution().with_rules(rules);
        if !conditions.iter().any(|condition| breaks(&full, condition)) {
            return true;
        }
    }
    false
}

/// It asks the board without constraints which cells must differ, since only some of them count.
fn breaks(full: &Grid, condition: &crate::board::Condition) -> bool {
    let digits = condition.cells.iter().filter_map(|&cell| full.get(cell)).map(DigitSet::only);
    !condition.narrow(&full.rules().without_constraints(), &mut Vec::from_iter(digits))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(29),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_conflict_has_no_solution_and_no_spare_clue(seed: u64) {
        let random = &mut Random::new(seed);
        // Brute force cannot afford a larger board with few givens.
        let mut drafts = std::iter::repeat_with(|| random_draft(random));
        let mut grid = drafts.find(|it| it.rules().size() == 4).unwrap();
        for _ in 0..random.below(3) {
            grid.set(Cell::new(random.below(16)), Some(Digit::from_index(random.below(4))));
        }
        let found = conflicting_clues(&grid, NEVER).unwrap();
        prop_assert_eq!(found.is_empty(), !brute_force(&grid).is_empty(), "{}", grid);
        prop_assert_eq!(found.is_empty(), can_hold(&grid, &Vec::from_iter(&found)), "{}", grid);
        for clue in &found {
            let others: Vec<_> = found.iter().filter(|&it| it != clue).collect();
            prop_assert!(can_hold(&grid, &others), "{:?} in {}", clue, grid);
        }
    }

    #[test]
    fn needless_clues_are_those_of_brute_force(seed: u64) {
        let random = &mut Random::new(seed);
        let mut drafts = std::iter::repeat_with(|| random_draft(random));
        let puzzle = drafts.find_map(|it| Puzzle::new(it).ok()).unwrap();
        let keeps_the_solution = |clue: &Clue| {
            brute_force(&clue.erased_from(puzzle.givens()).unwrap()) == [puzzle.solution().symbols()]
        };
        let expected: Vec<_> = Clue::all(puzzle.givens()).filter(keeps_the_solution).collect();
        prop_assert_eq!(needless_clues(&puzzle, NEVER), Ok(expected), "{}", puzzle.givens());
    }
}

#[test]
fn a_plain_clash_is_the_conflict_that_is_named() {
    assert_eq!(conflict(&grid("1231341221434321", "")).len(), 2);
    let broken = grid("12..3412", "+cage=4:r1c1-r1c2+even:r1c4");
    assert_eq!(conflict(&broken), ["r1c2", "the 4 cage at r1c1"]);
}

#[test]
fn a_conflict_is_found_where_no_single_clue_mends_the_grid() {
    let twice = grid("11............22", "");
    assert_eq!(suspect_clues(&twice, Clue::all(&twice), NEVER), Ok(vec![]));
    assert_eq!(conflict(&twice), ["r4c3", "r4c4"]);
}

#[test]
fn a_dot_that_is_left_out_of_a_conflict_still_exempts_its_cells() {
    // Were the dot erased, the 1 and the 2 would break the rule about missing dots.
    let draft = grid("12..........3", "+white-dot:r1c1-r1c2+non-consecutive+even:r4c1");
    assert_eq!(conflict(&draft), ["r4c1", "the even cell at r4c1"]);
    let relaxed = draft.rules().relaxed(|it| it.cells().is_empty());
    assert_eq!(grid("12", "").with_rules(&relaxed).clash(), None);
}

#[test]
fn a_mark_is_needed_where_all_such_marks_are_given() {
    let marks = "+v:r2c2-r2c3+v:r1c2-r1c3+v:r3c2-r3c3+v:r4c2-r4c3+v:r2c1-r3c1+v:r2c2-r3c2+v:r2c3-r3c3+v:r2c4-r3c4";
    let needless_marks = |rule: &str| {
        let puzzle = Puzzle::new(grid("1234341221434321", &[marks, rule].concat())).unwrap();
        let needless = needless_clues(&puzzle, NEVER).unwrap();
        needless
            .iter()
            .filter(|it| matches!(it, Clue::Constraint(it) if !it.cells().is_empty()))
            .count()
    };
    assert_eq!([needless_marks(""), needless_marks("+all-xv")], [8, 0]);
}

#[test]
fn both_searches_can_be_stopped() {
    let stop = &Stop::NEVER.or_after(3);
    assert_eq!(conflicting_clues(&grid("1231341221434321", ""), stop), Err(Stopped));
    let puzzle = Puzzle::new(grid("1234341221434321", "")).unwrap();
    assert_eq!(needless_clues(&puzzle, &Stop::NEVER.or_after(3)), Err(Stopped));
}
