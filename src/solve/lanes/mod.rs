//! The solver for the classic 9×9. Each 32-bit lane of a vector has a search of its own.
//!
//! The code is written once over `fearless_simd`, which picks AVX-512, AVX2, SSE or NEON when the
//! program runs. All lanes sweep together, without a branch; a lane is touched alone only to guess,
//! to retreat, or to take up the next job.

mod choose;
mod packed;
mod search;
mod sweep;
#[cfg(test)]
mod tests;

pub use packed::{Cells, Packed};

use std::ops::ControlFlow;

use fearless_simd::{Level, Simd, SimdInt, dispatch};

use crate::stop::{Stop, Stopped};

/// Positions to search, and what becomes of them. Several jobs run at once, and end in any order.
pub trait Work {
    /// A job's number, unlike that of any job still running, and its position. After `None` the
    /// question comes again for as long as other jobs run.
    fn next(&mut self) -> Option<(usize, Packed)>;

    /// Each solution comes once, in an order that depends on the CPU. `Break` ends the job.
    fn found(&mut self, job: usize, solution: &Packed) -> ControlFlow<()>;

    /// The job has no more solutions.
    fn exhausted(&mut self, _job: usize) {}

    /// The job guessed for too long without a solution, and was dropped. Lanes neither learn nor
    /// restart, so the rare grid that traps them is one for the general solver.
    fn lost(&mut self, job: usize);
}

/// Runs jobs until none is running and `work` has no other.
pub fn search(work: &mut dyn Work, stop: &Stop) -> Result<(), Stopped> {
    search_at(Level::new(), work, stop)
}

fn search_at(level: Level, work: &mut dyn Work, stop: &Stop) -> Result<(), Stopped> {
    #[inline(always)]
    fn at_full_width<S: Simd>(simd: S, work: &mut dyn Work, stop: &Stop) -> Result<(), Stopped> {
        search::run::<S, S::u32s>(simd, work, stop)
    }
    dispatch!(level, simd => at_full_width(simd, work, stop))
}

/// One word of every lane's [`Packed`] position.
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
