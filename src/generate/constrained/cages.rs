//! Covering a solution with cages.

use super::draft::{Draft, MarkGroup};
use crate::board::{Cell, CellSet, Constraint, ConstraintKind, DigitSet};
use crate::board::{for_each_combination, sum_of};
use crate::generate::Symmetry;
use crate::logic::Level;
use crate::random::Random;

/// No cage has more cells than this.
const LARGEST: usize = 6;

pub struct CageCutter<'a> {
    draft: &'a Draft,
    symmetry: Symmetry,
    /// A cage's size is drawn from this list.
    sizes: &'static [usize],
    /// Of this many cages of that size, the one with the fewest combinations is taken.
    tries: usize,
}

impl<'a> CageCutter<'a> {
    /// It cuts cages that make a puzzle of about `level`.
    pub fn new(draft: &'a Draft, symmetry: Symmetry, level: Level) -> Self {
        let (sizes, tries): (&[usize], _) = match level {
            Level::Easy => (&[2, 2, 2, 2, 2, 3, 3, 3, 4], 3),
            Level::Medium => (&[2, 2, 2, 2, 2, 3, 3, 3, 4], 6),
            Level::Hard => (&[2, 2, 2, 2, 3, 3, 3, 4, 4], 2),
            _ => (&[2, 2, 2, 3, 3, 3, 4, 4, 5], 1),
        };
        Self { draft, symmetry, sizes, tries }
    }

    /// The draft's cages, and new ones on all other cells. Returns `None` if a cell is left on its
    /// own, since a cage of one cell would be a given.
    pub fn cover(&self, random: &mut Random) -> Option<Vec<MarkGroup>> {
        let board = self.draft.board();
        let mut groups = self.draft.groups.clone();
        let mut cells: Vec<_> = board.cells().collect();
        random.shuffle(&mut cells);
        loop {
            let taken: CellSet =
                groups.iter().flatten().flat_map(|it| it.cells()).copied().collect();
            cells.retain(|&cell| !taken.contains(cell));
            let free: CellSet = cells.iter().copied().collect();
            // The most enclosed cell goes first, so that few are left without a neighbour.
            let room = |cell: &&Cell| (board.with_neighbours(CellSet::only(**cell)) & free).len();
            let Some(&first) = cells.iter().min_by_key(room) else { return Some(groups) };
            // A cage with nearly every digit says little.
            let size = random.choose(self.sizes)?.min(&(board.digit_count() - 2)).to_owned();
            let grown = (0..self.tries).map(|_| self.grow(first, size, free, random));
            let cage = grown.min_by_key(|&cage| self.combination_count(cage))?;
            let cage = if cage.len() > 1 {
                cage
            } else {
                self.joins(cage, &groups).min_by_key(CellSet::len)?
            };
            self.put(cage, &mut groups);
        }
    }

    /// The draft's cages after the one at `cell` is joined with one that it touches.
    pub fn joined_at(&self, cell: Cell, random: &mut Random) -> Option<Vec<MarkGroup>> {
        let mut groups = self.draft.groups.clone();
        let own = self.draft.marks().find(|cage| cage.cells().contains(&cell))?;
        let joins: Vec<_> = self.joins(own.cells().iter().copied().collect(), &groups).collect();
        self.put(*random.choose(&joins)?, &mut groups);
        Some(groups)
    }

    fn joins(&self, cage: CellSet, groups: &[MarkGroup]) -> impl Iterator<Item = CellSet> {
        let around = self.draft.board().with_neighbours(cage) - cage;
        let others =
            groups.iter().flatten().map(|it| it.cells().iter().copied().collect::<CellSet>());
        others
            .filter(move |&other| !(other & around).is_empty())
            .filter_map(move |other| self.valid(cage | other))
    }

    /// A cage of `free` cells that holds `first`. It is smaller than `size` if it runs out of room.
    fn grow(&self, first: Cell, size: usize, free: CellSet, random: &mut Random) -> CellSet {
        let mut cage = CellSet::only(first);
        while cage.len() < size {
            // A cell that touches the cage twice stands twice, which keeps cages compact.
            let around =
                |cell| (self.draft.board().with_neighbours(CellSet::only(cell)) & free) - cage;
            let grown =
                cage.iter().flat_map(around).filter_map(|it| self.valid(cage | CellSet::only(it)));
            let Some(&larger) = random.choose(&grown.collect::<Vec<_>>()) else { break };
            cage = larger;
        }
        cage
    }

    /// `cells` as a cage, together with their image if they overlap it. Returns `None` if that is too
    /// large, or if it or its image repeats a digit.
    fn valid(&self, cells: CellSet) -> Option<CellSet> {
        let image = self.image(cells);
        let cage = if (cells & image).is_empty() { cells } else { cells | image };
        let differ = |cells: CellSet| self.digits(cells).len() == cells.len();
        let largest = LARGEST.min(self.draft.board().digit_count() - 1);
        (cage.len() <= largest && differ(cage) && differ(image)).then_some(cage)
    }

    /// Adds `cage` and its image, in place of the cages that they cover.
    fn put(&self, cage: CellSet, groups: &mut Vec<MarkGroup>) {
        groups.retain(|group| group.iter().all(|it| !cage.contains(it.cells()[0])));
        let constraint = |cells| {
            Constraint::new(ConstraintKind::Cage, cells, [sum_of(self.digits(cells)) as u16])
        };
        let mut group = vec![constraint(cage), constraint(self.image(cage))];
        group.dedup();
        groups.push(group);
    }

    fn image(&self, cells: CellSet) -> CellSet {
        cells.iter().map(|cell| self.symmetry.image(self.draft.board(), cell)).collect()
    }

    fn digits(&self, cells: CellSet) -> DigitSet {
        cells.iter().map(|cell| self.draft.digit(cell)).collect()
    }

    /// The combinations of a cage and of its image.
    fn combination_count(&self, cage: CellSet) -> usize {
        let mut count = 0;
        for sum in [cage, self.image(cage)].map(|cells| sum_of(self.digits(cells))) {
            for_each_combination(self.draft.board().digits(), cage.len(), sum, &mut |_| count += 1);
        }
        count
    }
}
