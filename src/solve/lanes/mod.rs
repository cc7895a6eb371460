//! The vector solver, for the classic 9×9. Each 32-bit lane of a vector runs a search of its own.
//!
//! The code is written once over `fearless_simd`, which picks AVX-512, AVX2, SSE or NEON when the
//! program runs. All lanes are swept for singles together, without a branch. A lane is handled
//! alone only to guess, to backtrack or to start the next job.

mod choose;
mod packed;
mod search;
mod sweep;
#[cfg(test)]
mod tests;

pub use packed::{Cells, PackedPosition};

use std::ops::ControlFlow;

use fearless_simd::{Level, Simd, SimdInt, dispatch};

use crate::stop::{Stop, Stopped};

/// Supplies the positions to search, one per job, and receives the results. Several jobs run at
/// once, and they end in any order.
pub trait JobQueue {
    /// The next job's number and position. The number must differ from those of all running jobs.
    /// After `None`, this is called again for as long as other jobs run.
    fn next(&mut self) -> Option<(usize, PackedPosition)>;

    /// Each solution comes once, in an order that depends on the CPU. `Break` ends the job.
    fn found(&mut self, job: usize, solution: &PackedPosition) -> ControlFlow<()>;

    /// The job has no more solutions.
    fn exhausted(&mut self, _job: usize) {}

    /// The job guessed for too long without a solution, and was dropped. The vector solver neither
    /// learns nor restarts, so such a rare grid should go to the general solver.
    fn abandoned(&mut self, job: usize);
}

/// Runs jobs until none is running and `jobs` has no other.
pub fn search(jobs: &mut dyn JobQueue, stop: &Stop) -> Result<(), Stopped> {
    search_at(Level::new(), jobs, stop)
}

fn search_at(level: Level, jobs: &mut dyn JobQueue, stop: &Stop) -> Result<(), Stopped> {
    #[inline(always)]
    fn at_full_width<S: Simd>(
        simd: S,
        jobs: &mut dyn JobQueue,
        stop: &Stop,
    ) -> Result<(), Stopped> {
        search::run::<S, S::u32s>(simd, jobs, stop)
    }
    dispatch!(level, simd => at_full_width(simd, jobs, stop))
}

/// One word of every lane's [`PackedPosition`] position.
trait Vector<S: Simd>: SimdInt<S, Element = u32> {}

impl<S: Simd, V: SimdInt<S, Element = u32>> Vector<S> for V {}

/// An array of an expression's values for 0, 1 and 2. A closure might not be inlined, and would
/// then be compiled without the vector instructions.
macro_rules! each3 {
    ($index:ident => $body:expr) => {
        each3!(@ $index, $body, 0 1 2)
    };
    (@ $index:ident, $body:expr, $($value:literal)*) => {
        [$({
            let $index: usize = $value;
            $body
        }),*]
    };
}
use each3;
