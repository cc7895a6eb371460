use super::*;
use crate::board::{Cell, Grid, Rules, Shape, Variant};
use crate::random::Random;
use crate::solve::requirements::{MET, RequirementMasks};
use crate::solve::{GeneralSolver, any_solution};

const SIZE: usize = 16;

/// A puzzle from which no given can be taken, and its solution.
fn minimal(variant: Variant, random: &mut Random) -> (Grid, Grid) {
    let rules = Rules::new(Shape::new(SIZE, variant).unwrap()).unwrap();
    // An empty grid's first solution is so regular that its puzzles are easy.
    let mut start = Grid::empty(rules);
    for row in 0..SIZE {
        let cell = Cell::new(row * SIZE + random.below(SIZE));
        let allowed = start.allowed(cell);
        start.set(cell, allowed.iter().nth(random.below(allowed.len())));
    }
    let full = any_solution(&start, &Stop::NEVER).unwrap().unwrap();
    let mut givens: Vec<_> = full.filled().collect();
    random.shuffle(&mut givens);
    let (mut puzzle, mut solver) = (full.clone(), GeneralSolver::new(&full));
    for given in givens {
        puzzle.set(given.cell, None);
        solver.load_without(&puzzle, given);
        if solver.advance(&Stop::NEVER).unwrap() {
            puzzle.set(given.cell, Some(given.digit));
        }
    }
    (puzzle, full)
}

/// Solves with far more restarts than a puzzle of this size would get.
fn solve_with_restarts(sat: &mut Sat) -> bool {
    loop {
        match sat.solve(&[], &Stop::NEVER.or_after(1 + sat.restarts / 8)) {
            Ok(is_solved) => return is_solved,
            Err(Stopped) => sat.restart(),
        }
    }
}

#[test]
fn what_is_learnt_and_forgotten_neither_loses_a_solution_nor_repeats_it() {
    let (mut random, mut restarts) = (Random::new(1), 0);
    for variant in [Variant::Classic, Variant::Diagonal].repeat(4) {
        let (mut puzzle, full) = minimal(variant, &mut random);
        let layout = RequirementLayout::new(puzzle.rules());
        let mut position = RequirementMasks::new(&layout);
        assert!(position.load(&layout, &puzzle) && position.propagate(&layout).is_ok());
        let mut sat = Sat::new(&layout, &position.masks);

        assert!(solve_with_restarts(&mut sat));
        let solution = sat.solution();
        assert_eq!(
            solution.len(),
            position.masks[..SIZE * SIZE].iter().filter(|&&it| it < MET).count()
        );
        solution.iter().for_each(|placed| puzzle.set(placed.cell, Some(placed.digit)));
        assert!(full.extends(&puzzle));

        sat.forbid(solution);
        assert!(!solve_with_restarts(&mut sat));
        restarts += sat.restarts;
    }
    assert!(restarts > 10, "{restarts}");
}
