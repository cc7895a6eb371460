use super::*;
use crate::board::{Grid, Rules, Shape};
use crate::generate::Symmetry;
use crate::generate::dig::UniquenessCheck;
use crate::generate::fill::{self as general, fill_once};
use crate::generate::progress::ProgressReporter;
use crate::random::Random;
use crate::solve::{GeneralSolver, grid_of};
use crate::stop::Stop;

pub fn full_grid(random: &mut Random) -> Grid {
    general::fill(Shape::CLASSIC, random, &Stop::NEVER).unwrap().unwrap()
}

#[test]
fn filling_makes_the_general_fillers_grids_and_draws() {
    let (mut fast, mut general) = (Random::new(1), Random::new(1));
    let mut stuck = 0;
    for placements in [81, 85, 1620].repeat(100) {
        let full = fill(placements, &mut fast).map(|cells| grid_of(&cells));
        assert_eq!(full, fill_once(&Rules::classic(), placements, &mut general));
        assert_eq!(fast.below(usize::MAX), general.below(usize::MAX));
        stuck += usize::from(full.is_none());
    }
    assert!((1..200).contains(&stuck));
}

#[test]
fn digging_leaves_the_general_solvers_givens_again_and_again() {
    let (random, stop) = (&mut Random::new(2), Stop::NEVER);
    let reporter = ProgressReporter::new(&stop, &|_| {}, 1);
    for symmetry in Symmetry::ALL.repeat(15) {
        let full = full_grid(random);
        let mut groups = symmetry.groups(full.rules());
        let (mut fast, mut general) = (
            UniquenessCheck::search(&full),
            UniquenessCheck::Search(Box::new(GeneralSolver::new(&full))),
        );
        let mut givens = full.clone();
        for fewest_givens in [random.below(60), 0, 27, 0] {
            random.shuffle(&mut groups);
            let mut expected = givens.clone();
            fast.dig(&mut givens, &groups, fewest_givens, reporter).unwrap();
            general.dig(&mut expected, &groups, fewest_givens, reporter).unwrap();
            assert_eq!(givens, expected);
            for cell in groups[..6].iter().flat_map(|group| group.cells()) {
                givens.set(cell, full.get(cell));
            }
        }
    }
}
