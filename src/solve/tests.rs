use std::iter;
use std::sync::atomic::{AtomicU32, Ordering};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::board::{Candidate, Cell, Digit, Rules, Shape, Variant};
use crate::random::Random;

const FROZE_A_CHECK: &str =
    "7....2...1..83.....9........5......6.4....5..6......4.3.........2.......8........";
const REPORTED_AS_SOLVED: &str =
    "..48.82.....375....7.49...5..7.4.3.1......827.3.7...6.6.8.2.9.321.56...8...8..6..";

fn grid(line: &str) -> Grid {
    line.parse().unwrap()
}

fn rules(size: usize, variant: Variant) -> Rules {
    Rules::new(Shape::new(size, variant).unwrap()).unwrap()
}

fn small_rules() -> Vec<Rules> {
    vec![
        rules(4, Variant::Classic),
        rules(6, Variant::Classic),
        rules(6, Variant::Diagonal),
        Rules::jigsaw("aaabbaabbbcccddccdddeeeee").unwrap(),
        rules(9, Variant::Classic),
        rules(9, Variant::Diagonal),
        rules(9, Variant::Windoku),
    ]
}

fn naive_count(grid: &mut Grid, limit: u64) -> u64 {
    let Some(cell) = grid.empty_cells().min_by_key(|&cell| grid.allowed(cell).len()) else {
        return u64::from(grid.is_solved());
    };
    let mut found = 0;
    for digit in grid.allowed(cell) {
        if found < limit {
            grid.set(cell, Some(digit));
            found += naive_count(grid, limit - found);
        }
    }
    grid.set(cell, None);
    found
}

/// Writes digits that clash with nothing into random cells.
fn scatter(grid: &mut Grid, times: usize, random: &mut Random) {
    for _ in 0..times {
        let cell = Cell::new(random.below(grid.rules().cell_count()));
        let allowed = grid.allowed(cell);
        grid.set(cell, allowed.iter().nth(random.below(allowed.len())));
    }
}

/// The solutions up to two, which must be settled within `nodes`.
fn count_within(grid: &Grid, mut nodes: u64) -> usize {
    let mut solver = GeneralSolver::new(grid);
    let outcomes = [(); 2].map(|()| solver.advance_within(&mut nodes));
    assert!(!outcomes.contains(&SearchStatus::OutOfBudget), "{grid:?}");
    outcomes.iter().filter(|&&outcome| outcome == SearchStatus::Solution).count()
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn agrees_with_a_naive_solver(
        rules in proptest::sample::select(small_rules()),
        blanks in 40..70_usize,
        strays in 0..3_usize,
        seed: u64,
    ) {
        let random = &mut Random::new(seed);
        let mut solver = GeneralSolver::new(&Grid::empty(rules.clone()));
        solver.advance(&Stop::NEVER)?;
        let mut grid = solver.solution();
        rules.cells().filter(|_| random.below(100) < blanks).for_each(|cell| grid.set(cell, None));
        scatter(&mut grid, strays, random);

        let expected = naive_count(&mut grid, 30);
        prop_assert_eq!(count(&grid, 30, &Stop::NEVER)?, expected);
        match solve(&grid, &Stop::NEVER)? {
            Solutions::None => prop_assert_eq!(expected, 0),
            Solutions::Multiple => prop_assert!(expected > 1),
            Solutions::Unique(full) => {
                prop_assert!(expected == 1 && full.is_solved() && full.extends(&grid));
            }
        }
    }
}

#[test]
fn a_grid_that_freezes_plain_backtracking_takes_few_nodes() {
    assert_eq!(count_within(&grid(FROZE_A_CHECK), 1000), 2);
    assert_eq!(Puzzle::new(grid(FROZE_A_CHECK)), Err(PuzzleError::Multiple));
}

#[test]
fn clashing_givens_have_no_solution_and_are_named() {
    assert_eq!(solve(&grid(REPORTED_AS_SOLVED), &Stop::NEVER), Ok(Solutions::None));
    let error = Puzzle::new(grid(REPORTED_AS_SOLVED)).unwrap_err();
    assert_eq!(error.to_string(), "the puzzle has two 8s in row 1");
}

#[test]
fn a_contradiction_that_singles_miss_is_found_in_a_sparse_grid() {
    // The last box has only its three bottom cells for 1, 2, 3 and 4.
    let sparse = grid(&format!("{}12.34....34.12.............", ".".repeat(54)));
    assert_eq!(count_within(&sparse, 5000), 0);
    assert_eq!(Puzzle::new(sparse), Err(PuzzleError::NoSolution));
}

#[test]
fn random_sparse_grids_take_few_nodes() {
    let random = &mut Random::new(2);
    let mut seen = [0; 3];
    for round in 0..2000 {
        let mut sparse = Grid::empty(Rules::classic());
        scatter(&mut sparse, 12 + round % 16, random);
        seen[count_within(&sparse, 5000)] += 1;
    }
    assert!(seen[0] > 50 && seen[2] > 50, "{seen:?}");
}

#[test]
fn an_empty_grid_has_many_solutions_and_a_full_one_is_its_own() {
    for &variant in &[Variant::Classic, Variant::Diagonal, Variant::Windoku] {
        for &size in variant.sizes() {
            let empty = Grid::empty(rules(size, variant));
            assert_eq!(count_within(&empty, 100_000), 2);
            let mut solver = GeneralSolver::new(&empty);
            assert_eq!(solver.advance(&Stop::NEVER), Ok(true));
            let full = solver.solution();
            assert!(full.is_solved());
            assert_eq!(solve(&full, &Stop::NEVER), Ok(Solutions::Unique(full)));
        }
    }
}

#[test]
fn a_ban_passes_over_just_the_solutions_that_have_it() {
    let empty = grid("................");
    let mut solver = GeneralSolver::new(&empty);
    let one = empty.rules().digits().first().unwrap();
    solver.load_without(&empty, Candidate::new(Cell::new(5), one));
    assert_eq!(solver.visit(1000, &Stop::NEVER, |_| {}), Ok(288 * 3 / 4));
}

#[test]
fn an_endless_count_can_be_stopped() {
    let checks = AtomicU32::new(0);
    let stop = Stop::when(move || checks.fetch_add(1, Ordering::Relaxed) == 3);
    assert_eq!(count(&Grid::empty(Rules::classic()), u64::MAX, &stop), Err(Stopped));
}

/// The first solutions in the order found, when the SAT solver is asked after `nodes_before_sat` nodes.
fn listed(
    grid: &Grid,
    banned: Option<Candidate>,
    nodes_before_sat: u64,
    limit: u64,
) -> Vec<String> {
    let mut solver = GeneralSolver::new(grid).with_nodes_before_sat(nodes_before_sat);
    banned.into_iter().for_each(|banned| solver.load_without(grid, banned));
    let mut found = Vec::new();
    solver.visit(limit, &Stop::NEVER, |solver| found.push(solver.solution().to_string())).unwrap();
    found
}

#[test]
fn the_sat_solver_finds_the_same_solutions_as_backtracking() {
    const LIMIT: u64 = 60;
    let random = &mut Random::new(3);
    let mut seen = [0; 3];
    for rules in small_rules().into_iter().cycle().take(210) {
        let mut solver = GeneralSolver::new(&Grid::empty(rules.clone()));
        assert_eq!(solver.advance(&Stop::NEVER), Ok(true));
        let mut grid = solver.solution();
        let blanks = 55 + random.below(25);
        rules.cells().filter(|_| random.below(100) < blanks).for_each(|cell| grid.set(cell, None));
        scatter(&mut grid, random.below(2), random);
        let open = grid.empty_cells().next().filter(|_| random.below(3) == 0);
        let banned = open.and_then(|cell| Some(Candidate::new(cell, grid.allowed(cell).first()?)));

        let mut expected = listed(&grid, banned, u64::MAX, LIMIT);
        expected.sort();
        seen[expected.len().min(2)] += 1;
        for nodes_before_sat in [0, 1, 2, 3, 5, 8] {
            let mut found = listed(&grid, banned, nodes_before_sat, LIMIT);
            found.sort();
            found.dedup();
            assert_eq!(found.len(), expected.len(), "{grid:?} {nodes_before_sat}");
            assert!(
                found.len() as u64 == LIMIT || found == expected,
                "{grid:?} {nodes_before_sat}"
            );
        }
    }
    assert!(seen.iter().all(|&grids| grids > 5), "{seen:?}");
}

#[test]
fn a_stopped_sat_search_can_go_on_and_loses_no_solution() {
    let checks = AtomicU32::new(0);
    let stop = Stop::when(move || checks.fetch_add(1, Ordering::Relaxed) % 40 == 39);
    let mut solver = GeneralSolver::new(&grid("................")).with_nodes_before_sat(0);
    let outcomes = iter::repeat_with(|| solver.advance(&stop)).take_while(|&end| end != Ok(false));
    let (found, stopped): (Vec<_>, Vec<_>) = outcomes.partition(Result::is_ok);
    assert_eq!(found.len(), 288);
    assert!(!stopped.is_empty());
}

#[test]
fn a_hidden_contradiction_on_a_sparse_large_board_is_found() {
    for (size, side) in [(16, 4), (25, 5)] {
        // All but two of the top boxes hold some digits below the first row: one more digit than
        // that row has cells in those two boxes.
        let mut sparse = Grid::empty(rules(size, Variant::Classic));
        for block in 2..side {
            for digit in 0..=2 * side {
                let place = (digit + block * side) % (size - side);
                let cell = Cell::new((1 + place / side) * size + block * side + place % side);
                sparse.set(cell, Some(Digit::from_index(digit)));
            }
        }
        assert_eq!(Puzzle::new(sparse), Err(PuzzleError::NoSolution));
    }
}

#[test]
fn parts_must_fit_together() {
    let full = grid("1234341221434321");
    assert!(Puzzle::from_parts(grid("12.43..2.14.4.21"), full.clone()).is_some());
    assert!(Puzzle::from_parts(grid("2..............."), full).is_none());
    assert!(Puzzle::from_parts(grid("1..............."), grid("1234341221434312")).is_none());
}

#[test]
fn each_solution_is_visited_once_up_to_the_limit() {
    let full = any_solution(&Grid::empty(Rules::classic()), &Stop::NEVER).unwrap().unwrap();
    let mut cells = cells_of(&full).unwrap();
    cells[..27].fill(0);
    let solutions =
        GeneralSolver::new(&grid_of(&cells)).visit(u64::MAX, &Stop::NEVER, |_| {}).unwrap();
    for limit in [1, solutions / 2, solutions + 1] {
        let mut seen = std::collections::HashSet::new();
        let visited = visit_solutions(&cells, limit, &Stop::NEVER, |found| {
            assert!(seen.insert(found.cells()))
        });
        assert_eq!(visited, Ok(Some(limit.min(solutions))));
        assert_eq!(visited, Ok(Some(seen.len() as u64)));
    }
}
