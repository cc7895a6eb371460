//! The almost locked sets of a position, and which of them shut each other out of a digit.

use std::ops::Range;

use super::subsets::Pool;
use crate::board::{Cell, Digit, DigitSet, House, HouseId};
use crate::logic::Position;
use crate::logic::bits::Bits;

/// The cells in a set on boards beyond 9×9. Up to 9×9 every set is found.
const MOST_CELLS_ON_LARGE_BOARDS: usize = 5;

/// The sets that are kept, the smallest first. No 9×9 position with a solution has as many.
const MOST_SETS: usize = 8192;

/// Bits stand for empty cells, numbered in reading order.
pub struct Set<const W: usize> {
    pub house: HouseId,
    pub cells: Bits<W>,
    pub size: usize,
    pub digits: DigitSet,
}

/// The places that a set has for one of its digits. Many sets share one footprint, so links are
/// sought between footprints, which are far fewer.
pub struct Footprint<const W: usize> {
    pub digit: Digit,
    places: Bits<W>,
    /// The digit's other places that see all of these.
    watchers: Bits<W>,
    /// Where in `owners` the sets with this footprint stand.
    owners: Range<usize>,
}

pub struct Catalogue<const W: usize> {
    /// The smallest first.
    pub sets: Vec<Set<W>>,
    /// Sorted by digit.
    pub footprints: Vec<Footprint<W>>,
    /// By footprint, those that cannot hold the digit if it does.
    pub rivals: Vec<Vec<usize>>,
    owners: Vec<usize>,
    /// By set and digit.
    footprint_of: Vec<usize>,
    empty_cells: Vec<Cell>,
    size: usize,
}

impl<const W: usize> Catalogue<W> {
    pub fn new(position: &Position) -> Self {
        let rules = position.rules();
        let empty_cells: Vec<Cell> = position.grid().empty_cells().collect();
        let mut numbers = vec![None; rules.cell_count()];
        empty_cells.iter().enumerate().for_each(|(i, cell)| numbers[cell.index()] = Some(i));
        let sets = sets(position, &numbers);
        let peers =
            |&cell: &Cell| rules.peers(cell).iter().filter_map(|p| numbers[p.index()]).collect();
        let peers: Vec<Bits<W>> = empty_cells.iter().map(peers).collect();
        let mut catalogue = Self {
            footprint_of: vec![0; sets.len() * rules.size()],
            sets,
            footprints: Vec::new(),
            rivals: Vec::new(),
            owners: Vec::new(),
            empty_cells,
            size: rules.size(),
        };
        for digit in rules.digits() {
            let places = position.places(digit).iter().filter_map(|c| numbers[c.index()]).collect();
            catalogue.add_footprints(digit, places, &peers);
        }
        catalogue
    }

    fn add_footprints(&mut self, digit: Digit, all_places: Bits<W>, peers: &[Bits<W>]) {
        let holders = self.sets.iter().enumerate().filter(|(_, set)| set.digits.contains(digit));
        let mut holders: Vec<_> = holders.map(|(i, set)| (set.cells & all_places, i)).collect();
        holders.sort_unstable();
        let first = self.footprints.len();
        for alike in holders.chunk_by(|a, b| a.0 == b.0) {
            let places = alike[0].0;
            let watchers = places.iter().fold(all_places, |seen, place| seen & peers[place]);
            let owners = self.owners.len()..self.owners.len() + alike.len();
            for &(_, set) in alike {
                self.footprint_of[set * self.size + digit.index()] = self.footprints.len();
                self.owners.push(set);
            }
            self.footprints.push(Footprint { digit, places, watchers, owners });
        }
        let all = first..self.footprints.len();
        for one in all.clone() {
            self.rivals.push(all.clone().filter(|&other| self.are_rivals(one, other)).collect());
        }
    }

    /// Whether two footprints of one digit cannot both hold it.
    #[inline]
    pub fn are_rivals(&self, one: usize, other: usize) -> bool {
        (self.footprints[one].places - self.footprints[other].watchers).is_empty()
    }

    /// The footprint of a digit that the set has.
    #[inline]
    pub fn footprint(&self, set: usize, digit: Digit) -> usize {
        self.footprint_of[set * self.size + digit.index()]
    }

    /// The cells that lose `digit` if the set holds it.
    #[inline]
    pub fn watchers(&self, set: usize, digit: Digit) -> Bits<W> {
        self.footprints[self.footprint(set, digit)].watchers
    }

    /// The sets with a footprint, the smallest first.
    #[inline]
    pub fn owners(&self, footprint: usize) -> &[usize] {
        &self.owners[self.footprints[footprint].owners.clone()]
    }

    /// The sets that lose `digit` if `set` holds it.
    pub fn linked(&self, set: usize, digit: Digit) -> impl Iterator<Item = usize> {
        self.rivals[self.footprint(set, digit)]
            .iter()
            .flat_map(|&rival| self.owners(rival))
            .copied()
    }

    pub fn cells(&self, cells: Bits<W>) -> impl Iterator<Item = Cell> {
        cells.iter().map(|number| self.empty_cells[number])
    }
}

fn sets<const W: usize>(position: &Position, numbers: &[Option<usize>]) -> Vec<Set<W>> {
    let mut sets = Vec::new();
    for house in position.rules().houses() {
        each_set(position, house, |members, digits| {
            let cells = members.iter().filter_map(|cell| numbers[cell.index()]).collect();
            sets.push(Set { house: house.id, cells, size: members.len(), digits });
        });
    }
    // Where houses cross, both find the same set.
    sets.sort_unstable_by_key(|set| (set.size, set.cells, set.house));
    sets.dedup_by_key(|set| set.cells);
    sets.truncate(MOST_SETS);
    sets
}

/// Visits the cells and the digits of each almost locked set in `house`.
pub fn each_set(position: &Position, house: &House, mut visit: impl FnMut(&[Cell], DigitSet)) {
    let size = position.rules().size();
    let most = if size <= 9 { size - 1 } else { MOST_CELLS_ON_LARGE_BOARDS };
    let pool = Pool::new(position, house.cells.iter().copied());
    let mut cells = Vec::with_capacity(most);
    pool.each_subset(most, |subset| {
        if subset.digits.len() == subset.size + 1 {
            cells.clear();
            cells.extend(pool.cells(subset));
            visit(&cells, subset.digits);
        }
        (subset.size..=most + 1).contains(&subset.digits.len())
    });
}
