//! Random jigsaw regions.

use crate::board::Rules;
use crate::random::Random;

/// The trades tried, per cell of the board.
const TRADES_PER_CELL: usize = 40;

/// Connected regions of `size` cells each, or `None` if they came out too plain.
/// They may have no solution.
pub fn regions(size: usize, random: &mut Random) -> Option<Rules> {
    let mut map = Map::strips(size, random.below(2) == 0);
    for _ in 0..TRADES_PER_CELL * size * size {
        map.trade(random);
    }
    let labels: String = map.owners.iter().map(|&owner| char::from(b'a' + owner)).collect();
    map.is_irregular().then(|| Rules::jigsaw(&labels).ok()).flatten()
}

struct Map {
    size: usize,
    /// By cell: its region.
    owners: Vec<u8>,
}

impl Map {
    /// The rows or the columns as regions.
    fn strips(size: usize, is_upright: bool) -> Self {
        let owner = |cell: usize| if is_upright { cell % size } else { cell / size } as u8;
        Self { size, owners: (0..size * size).map(owner).collect() }
    }

    /// Lets two neighbouring regions trade a cell, if both stay in one piece.
    fn trade(&mut self, random: &mut Random) {
        let given = random.below(self.owners.len());
        let Some(across) = self.neighbours(given).nth(random.below(4)) else { return };
        let (giver, taker) = (self.owners[given], self.owners[across]);
        if giver == taker {
            return;
        }
        let touches = |&cell: &usize| self.neighbours(cell).any(|next| self.owners[next] == giver);
        let offers: Vec<usize> = self.cells_of(taker).filter(touches).collect();
        let taken = offers[random.below(offers.len())];
        let before = self.bonds(given) + self.bonds(taken);
        self.owners.swap(given, taken);
        // Trades that lengthen the borders are taken less often, so regions are blobs, not snakes.
        let lost = before.saturating_sub(self.bonds(given) + self.bonds(taken));
        let is_kept = random.below(1 << lost) == 0;
        if !(is_kept && self.is_connected(giver) && self.is_connected(taker)) {
            self.owners.swap(given, taken);
        }
    }

    /// No region is a whole line, and few are rectangles.
    fn is_irregular(&self) -> bool {
        let span = |region: u8, along: &dyn Fn(usize) -> usize| {
            let lines = self.cells_of(region).fold(0_u32, |lines, cell| lines | 1 << along(cell));
            lines.count_ones() as usize
        };
        let frames = (0..self.size as u8).map(|region| {
            (span(region, &|cell| cell / self.size), span(region, &|cell| cell % self.size))
        });
        let rectangles = frames.clone().filter(|(height, width)| height * width == self.size);
        frames.clone().all(|(height, width)| height.min(width) > 1) && rectangles.count() <= 1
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
        reached.len() == self.size
    }

    /// The cell's neighbours in its own region.
    fn bonds(&self, cell: usize) -> usize {
        self.neighbours(cell).filter(|&next| self.owners[next] == self.owners[cell]).count()
    }

    fn cells_of(&self, region: u8) -> impl Iterator<Item = usize> {
        (0..self.owners.len()).filter(move |&cell| self.owners[cell] == region)
    }

    fn neighbours(&self, cell: usize) -> impl Iterator<Item = usize> + use<> {
        let (size, row, column) = (self.size, cell / self.size, cell % self.size);
        let up = (row > 0).then(|| cell - size);
        let down = (row + 1 < size).then_some(cell + size);
        let left = (column > 0).then(|| cell - 1);
        let right = (column + 1 < size).then_some(cell + 1);
        [up, down, left, right].into_iter().flatten()
    }
}
