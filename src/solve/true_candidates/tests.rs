use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::random::Random;
use crate::solve::testing::{
    boards, brute_force, emptied, random_draft, random_solution, with_cages,
};

fn digits_in(solutions: &[String], cell_count: usize) -> Vec<DigitSet> {
    let digit =
        |solution: &String, cell: usize| Digit::from_symbol(solution.as_bytes()[cell].into());
    (0..cell_count)
        .map(|cell| solutions.iter().filter_map(|it| digit(it, cell)).collect())
        .collect()
}

/// The true candidates. Every report on the way must agree with them.
fn watched(grid: &Grid) -> Vec<DigitSet> {
    let mut reports: Vec<CandidateProgress> = Vec::new();
    let found =
        watch_true_candidates(grid, &Stop::NEVER, &mut |it| reports.push(it.clone())).unwrap();
    let within = |some: &[DigitSet], all: &[DigitSet]| {
        some.iter().zip(all).all(|(&a, &b)| (a - b).is_empty())
    };
    for pair in reports.windows(2) {
        assert!(
            within(&pair[0].seen, &pair[1].seen)
                && within(&pair[1].possible(), &pair[0].possible())
        );
    }
    let last = reports.last().unwrap();
    assert_eq!((&last.seen, &last.possible()), (&found, &found));
    found
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(29),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn drafts_have_the_candidates_of_brute_force(seed: u64) {
        let random = &mut Random::new(seed);
        let (rules, empty) = &boards()[random.below(4)];
        let full = random_solution(rules, random);
        let killer = with_cages(&full, 2 + random.below(8), random);
        for grid in [random_draft(random), emptied(full, *empty, random), emptied(killer, *empty, random)] {
            let expected = digits_in(&brute_force(&grid), grid.rules().cell_count());
            prop_assert_eq!(watched(&grid), expected, "{}", grid);
        }
    }
}

#[test]
fn candidates_that_outlast_the_first_round_are_decided() {
    // These have few solutions, and it takes a long search to find one.
    for (cells, marks) in [(36, "+non-consecutive"), (81, "+non-consecutive+anti-knight+anti-king")]
    {
        let grid: Grid = format!("{}{marks}", ".".repeat(cells)).parse().unwrap();
        let mut solutions = Vec::new();
        let keep = |solver: &GeneralSolver| solutions.push(solver.solution().symbols());
        GeneralSolver::new(&grid).visit(u64::MAX, &Stop::NEVER, keep).unwrap();
        assert!(solutions.len() > 2, "{grid}");
        assert_eq!(watched(&grid), digits_in(&solutions, grid.rules().cell_count()), "{grid}");
    }
}

#[test]
fn an_empty_board_takes_few_solutions() {
    for marks in ["", "+anti-king"] {
        let grid: Grid = format!("{:.<81}{marks}", "").parse().unwrap();
        let mut reports = 0;
        let found = watch_true_candidates(&grid, &Stop::NEVER, &mut |_| reports += 1).unwrap();
        assert_eq!(found, [grid.rules().digits(); 81]);
        assert!(reports < 60, "{reports}");
    }
}

#[test]
fn a_stop_at_any_moment_gives_no_wrong_answer() {
    let grid: Grid = format!("{:.<36}+thermo:r1c1-r2c2-r3c3", "").parse().unwrap();
    let whole = true_candidates(&grid, &Stop::NEVER).unwrap();
    let after = |checks| true_candidates(&grid, &Stop::NEVER.or_after(checks));
    let enough = (0..).find(|&checks| after(checks).is_ok()).unwrap();
    assert!(enough > 10);
    assert_eq!(after(enough), Ok(whole));
}
