//! Random jigsaw regions.

use crate::board::{Grid, Rules};
use crate::random::Random;

/// How many trades of two cells are tried, per cell of the board.
const TRADES_PER_CELL: usize = 40;

/// Connected regions of `side` cells each, or `None` if they came out too plain.
/// They may have no solution.
pub fn regions(side: usize, random: &mut Random) -> Option<Rules> {
    RegionMap::strips(side, random.below(2) == 0).shuffled(random, None)
}

/// Like [`regions`], but each holds every digit of `full`, as its boxes do.
pub fn regions_of(full: &Grid, random: &mut Random) -> Option<Rules> {
    let rules = full.rules();
    let owners = rules.cells().map(|cell| rules.block_index(cell) as u8).collect();
    let map = RegionMap { side: rules.side(), owners };
    map.shuffled(random, Some(full))
}

struct RegionMap {
    side: usize,
    /// The region of each cell.
    owners: Vec<u8>,
}

impl RegionMap {
    /// The rows or the columns as regions.
    fn strips(side: usize, is_upright: bool) -> Self {
        let owner = |cell: usize| if is_upright { cell % side } else { cell / side } as u8;
        Self { side, owners: (0..side * side).map(owner).collect() }
    }

    /// The regions after many trades. With a `full` grid, only cells with equal digits are traded.
    fn shuffled(mut self, random: &mut Random, full: Option<&Grid>) -> Option<Rules> {
        for _ in 0..TRADES_PER_CELL * self.owners.len() {
            self.trade(random, full);
        }
        let labels: String = self.owners.iter().map(|&owner| char::from(b'a' + owner)).collect();
        self.is_irregular().then(|| Rules::jigsaw(&labels).ok()).flatten()
    }

    /// Lets two neighbouring regions trade a cell, if both stay in one piece.
    fn trade(&mut self, random: &mut Random, full: Option<&Grid>) {
        let offered = random.below(self.owners.len());
        let Some(across) = self.neighbours(offered).nth(random.below(4)) else { return };
        let (giver, taker) = (self.owners[offered], self.owners[across]);
        if giver == taker {
            return;
        }
        let touches = |&cell: &usize| self.neighbours(cell).any(|next| self.owners[next] == giver);
        let is_equal =
            |&cell: &usize| full.is_none_or(|it| it.digits()[cell] == it.digits()[offered]);
        let offers: Vec<usize> = self.cells_of(taker).filter(touches).filter(is_equal).collect();
        let Some(&taken) = random.choose(&offers) else { return };
        let before = self.neighbours_in_region(offered) + self.neighbours_in_region(taken);
        self.owners.swap(offered, taken);
        // Trades that lengthen the borders are kept less often, so that regions stay compact. A
        // full grid allows so few trades that this would lead back to its boxes.
        let lost = before
            .saturating_sub(self.neighbours_in_region(offered) + self.neighbours_in_region(taken));
        let is_kept = full.is_some() || random.below(1 << lost) == 0;
        if !(is_kept && self.is_connected(giver) && self.is_connected(taker)) {
            self.owners.swap(offered, taken);
        }
    }

    /// Whether no region is a whole line, and at most one is a rectangle.
    fn is_irregular(&self) -> bool {
        let span = |region: u8, along: &dyn Fn(usize) -> usize| {
            let lines = self.cells_of(region).fold(0_u32, |lines, cell| lines | 1 << along(cell));
            lines.count_ones() as usize
        };
        let extents = (0..self.side as u8).map(|region| {
            (span(region, &|cell| cell / self.side), span(region, &|cell| cell % self.side))
        });
        let rectangles = extents.clone().filter(|(height, width)| height * width == self.side);
        extents.clone().all(|(height, width)| height.min(width) > 1) && rectangles.count() <= 1
    }

    fn is_connected(&self, region: u8) -> bool {
        let mut reached: Vec<usize> = self.cells_of(region).take(1).collect();
        let mut done = 0;
        while let Some(&cell) = reached.get(done) {
            for next in self.neighbours(cell) {
                if self.owners[next] == region && !reached.contains(&next) {
                    reached.push(next);
                }
            }
            done += 1;
        }
        reached.len() == self.side
    }

    /// How many of the cell's neighbours are in its own region.
    fn neighbours_in_region(&self, cell: usize) -> usize {
        self.neighbours(cell).filter(|&next| self.owners[next] == self.owners[cell]).count()
    }

    fn cells_of(&self, region: u8) -> impl Iterator<Item = usize> {
        (0..self.owners.len()).filter(move |&cell| self.owners[cell] == region)
    }

    fn neighbours(&self, cell: usize) -> impl Iterator<Item = usize> + use<> {
        let (side, row, column) = (self.side, cell / self.side, cell % self.side);
        let up = (row > 0).then(|| cell - side);
        let down = (row + 1 < side).then_some(cell + side);
        let left = (column > 0).then(|| cell - 1);
        let right = (column + 1 < side).then_some(cell + 1);
        [up, down, left, right].into_iter().flatten()
    }
}
