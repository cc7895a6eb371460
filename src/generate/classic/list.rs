//! Listing a grid's solutions in the lanes.

use std::ops::ControlFlow;

use crate::solve::lanes::{self, Cells, Packed, Work};
use crate::stop::{Stop, Stopped};

/// Visits the solutions of `grid` in any order and counts them, up to `cap`, which is not 0.
/// `None` if the lanes gave up on the way.
pub fn list(
    grid: &Cells,
    cap: u64,
    stop: &Stop,
    visit: impl FnMut(&Packed),
) -> Result<Option<u64>, Stopped> {
    let mut listing = Listing { position: Some(Packed::new(grid)), cap, listed: Some(0), visit };
    lanes::search(&mut listing, stop)?;
    Ok(listing.listed)
}

struct Listing<F> {
    position: Option<Packed>,
    cap: u64,
    listed: Option<u64>,
    visit: F,
}

impl<F: FnMut(&Packed)> Work for Listing<F> {
    fn next(&mut self) -> Option<(usize, Packed)> {
        Some((0, self.position.take()?))
    }

    fn found(&mut self, _: usize, solution: &Packed) -> ControlFlow<()> {
        (self.visit)(solution);
        self.listed = self.listed.map(|listed| listed + 1);
        if self.listed == Some(self.cap) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    fn lost(&mut self, _: usize) {
        self.listed = None;
    }
}
