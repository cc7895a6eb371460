use super::*;
use crate::board::{Grid, Rules, Shape};
use crate::generate::Symmetry;
use crate::generate::dig::Proof;
use crate::generate::fill::{self as general, fill_once};
use crate::generate::watch::Watch;
use crate::random::Random;
use crate::solve::{GeneralSolver, cells_of, count, grid_of};
use crate::stop::Stop;

pub fn full_grid(random: &mut Random) -> Grid {
    general::fill(Shape::CLASSIC, random, &Stop::NEVER).unwrap().unwrap()
}

#[test]
fn filling_makes_the_general_fillers_grids_and_draws() {
    let (mut ours, mut theirs) = (Random::new(1), Random::new(1));
    let mut stuck = 0;
    for steps in [81, 85, 1620].repeat(100) {
        let full = fill(steps, &mut ours).map(|cells| grid_of(&cells));
        assert_eq!(full, fill_once(&Rules::classic(), steps, &mut theirs));
        assert_eq!(ours.below(usize::MAX), theirs.below(usize::MAX));
        stuck += usize::from(full.is_none());
    }
    assert!((1..200).contains(&stuck));
}

#[test]
fn digging_leaves_the_general_solvers_givens_again_and_again() {
    let (random, stop) = (&mut Random::new(2), Stop::NEVER);
    let watch = Watch::new(&stop, &|_| {}, 1);
    for symmetry in Symmetry::ALL.repeat(15) {
        let full = full_grid(random);
        let mut groups = symmetry.groups(full.rules());
        let (mut ours, mut theirs) =
            (Proof::search(&full), Proof::Search(Box::new(GeneralSolver::new(&full))));
        let mut givens = full.clone();
        for floor in [random.below(60), 0, 27, 0] {
            random.shuffle(&mut groups);
            let mut expected = givens.clone();
            ours.dig(&mut givens, &groups, floor, watch).unwrap();
            theirs.dig(&mut expected, &groups, floor, watch).unwrap();
            assert_eq!(givens, expected);
            for cell in groups[..6].iter().flat_map(|group| group.cells()) {
                givens.set(cell, full.get(cell));
            }
        }
    }
}

#[test]
fn a_listing_visits_each_solution_once_up_to_its_cap() {
    let mut cells = cells_of(&full_grid(&mut Random::new(3))).unwrap();
    cells[..27].fill(0);
    let solutions = count(&grid_of(&cells), u64::MAX, &Stop::NEVER).unwrap();
    for cap in [1, solutions / 2, solutions + 1] {
        let mut seen = std::collections::HashSet::new();
        let listed = list(&cells, cap, &Stop::NEVER, |found| assert!(seen.insert(found.cells())));
        assert_eq!(listed, Ok(Some(cap.min(solutions))));
        assert_eq!(listed, Ok(Some(seen.len() as u64)));
    }
}
