use std::collections::BTreeSet;

use super::*;
use crate::board::{Digit, Grid};
use crate::random::Random;
use crate::solve::{GeneralSolver, cells_of, grid_of};
use crate::{Goal, Order, Symmetry, generate};

const LIMIT: usize = 40;

type Backend = Box<dyn Fn(&mut dyn JobQueue) -> Result<(), Stopped>>;

/// Every instruction set of this CPU.
fn backends() -> Vec<Backend> {
    let best = Level::new();
    let native = |level| -> Backend { Box::new(move |jobs| search_at(level, jobs, &Stop::NEVER)) };
    let backends = [best, Level::baseline()].into_iter().map(native);
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let backends = {
        let older = best.as_avx2().map(Level::Avx2).into_iter();
        let older = older.chain(best.as_sse4_2().map(Level::Sse4_2));
        backends.chain(older.map(native)).chain(best.as_avx2().map(sixteen_lanes))
    };
    backends.collect()
}

/// As many lanes as AVX-512 has. On narrower vectors than AVX2, they take minutes to compile.
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
fn sixteen_lanes(simd: fearless_simd::Avx2) -> Backend {
    Box::new(move |jobs| {
        simd.vectorize(
            #[inline(always)]
            || search::run::<_, fearless_simd::u32x16<_>>(simd, jobs, &Stop::NEVER),
        )
    })
}

#[derive(Clone, Default)]
struct Listed {
    solutions: BTreeSet<Cells>,
    is_exhausted: bool,
    is_abandoned: bool,
}

struct ListingJobs<'a> {
    grids: &'a [Grid],
    listed: Vec<Listed>,
}

impl JobQueue for ListingJobs<'_> {
    fn next(&mut self) -> Option<(usize, PackedPosition)> {
        let cells = cells_of(self.grids.get(self.listed.len())?).unwrap();
        self.listed.push(Listed::default());
        Some((self.listed.len() - 1, PackedPosition::new(&cells)))
    }

    fn found(&mut self, job: usize, solution: &PackedPosition) -> ControlFlow<()> {
        let listed = &mut self.listed[job];
        assert!(!listed.is_exhausted && listed.solutions.insert(solution.cells()));
        if listed.solutions.len() == LIMIT {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    fn exhausted(&mut self, job: usize) {
        assert!(!std::mem::replace(&mut self.listed[job].is_exhausted, true));
    }

    fn abandoned(&mut self, job: usize) {
        self.listed[job].is_abandoned = true;
    }
}

/// Minimal puzzles and full grids, as they are and with cells emptied or overwritten at random.
fn grids() -> Vec<Grid> {
    let (order, mut random) = (Order::new(Goal::Minimal).symmetry(Symmetry::None), Random::new(1));
    let mut grids = vec![grid_of(&[0; 81]), grid_of(&[7; 81])];
    for index in 0..60 {
        let puzzle = generate(&order, 9, index, &Stop::NEVER).unwrap();
        for start in [puzzle.givens(), puzzle.solution()] {
            for (changes, digits) in [(0, 0), (1, 9), (2, 9), (4, 0), (12, 0), (70, 0), (8, 1)] {
                let mut grid = start.clone();
                for _ in 0..changes {
                    let cell = grid.rules().cells().nth(random.below(81)).unwrap();
                    grid.set(cell, Digit::new(random.below(digits + 1) as u8));
                }
                grids.push(grid);
            }
        }
    }
    grids
}

#[test]
fn every_backend_agrees_with_the_general_solver_in_batches_and_alone() {
    let grids = grids();
    let count =
        |grid| GeneralSolver::new(grid).visit(LIMIT as u64, &Stop::NEVER, |_| {}).unwrap() as usize;
    let counts: Vec<_> = grids.iter().map(count).collect();
    for kind in [0..1, 1..2, 2..LIMIT, LIMIT..LIMIT + 1] {
        assert!(counts.iter().filter(|count| kind.contains(count)).count() > 20, "{kind:?}");
    }
    for backend in backends() {
        for at_once in [grids.len(), 3, 1] {
            for (grids, counts) in grids.chunks(at_once).zip(counts.chunks(at_once)) {
                let mut jobs = ListingJobs { grids, listed: Vec::new() };
                backend(&mut jobs).unwrap();
                assert_eq!(jobs.listed.len(), grids.len());
                for ((grid, &count), listed) in grids.iter().zip(counts).zip(jobs.listed) {
                    assert_eq!(
                        (listed.solutions.len(), listed.is_exhausted),
                        (count, count < LIMIT),
                        "{grid}"
                    );
                    let mut solutions = listed.solutions.iter().map(grid_of);
                    assert!(
                        solutions.all(|found| found.is_solved() && found.extends(grid)),
                        "{grid}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_grid_that_traps_the_lanes_goes_to_the_general_solver() {
    // This grid is Peter Norvig's. It has no solution, for a reason that no sweep finds.
    let trap = ".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4.........";
    let grids = [trap.parse().unwrap()];
    let mut jobs = ListingJobs { grids: &grids, listed: Vec::new() };
    search(&mut jobs, &Stop::NEVER).unwrap();
    assert!(jobs.listed[0].is_abandoned);
    assert_eq!(crate::solve(&grids[0], &Stop::NEVER), Ok(crate::Solutions::None));
    assert_eq!(crate::count(&grids[0], 5, &Stop::NEVER), Ok(0));
}
