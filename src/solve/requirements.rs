//! A position as a list of requirements, and the propagation of singles through them.
//!
//! Each cell requires one digit, and each house requires one place for each digit. A requirement is
//! stored as a bit mask of its remaining options, so naked and hidden singles are the same thing: a
//! mask with one bit. The solver for boards without constraints places its singles here, and
//! chooses its guesses from the same masks.
//!
//! ```text
//! | cell 0 | cell 1 | ... | house 0, digit 1 | house 0, digit 2 | ... | house 1, digit 1 | ...
//!   a bit per digit         a bit per cell of the house
//! ```

use crate::board::{Axis, Candidate, Cell, Digit, Grid, Rules, ones};

/// Marks a requirement that is met. The bit of the chosen option stays set too, so the mask has two
/// bits and is never taken for a single.
pub const MET: u32 = 1 << 31;

/// The most houses that a cell lies in: a row, a column, a block, and both diagonals or the
/// lines of a second grid.
pub const MOST_HOUSES: usize = 5;

/// A cell's place in one house.
#[derive(Clone, Copy, Default)]
struct Membership {
    /// The index of the house's requirement for the digit 1.
    first_requirement: u32,
    /// The bit that stands for the cell in the house's requirements.
    bit: u32,
}

#[derive(Clone, Copy, Default)]
struct Memberships {
    all: [Membership; MOST_HOUSES],
    len: usize,
}

/// The tables that link requirements to cells and houses, for one set of rules.
pub struct RequirementLayout {
    digit_count: usize,
    memberships: Vec<Memberships>,
    /// The cells of each house, stored at the same indices as the house's requirements.
    members: Vec<Cell>,
    /// For each requirement of a house, the index of that house's first requirement.
    starts: Vec<u16>,
    /// The first requirement of the first row. Those of the other rows follow.
    first_row: usize,
    row_count: usize,
}

impl RequirementLayout {
    pub fn new(rules: &Rules) -> Self {
        let mut memberships = vec![Memberships::default(); rules.cell_count()];
        let mut members: Vec<Cell> = rules.cells().collect();
        let mut starts = vec![0; members.len()];
        for house in rules.houses() {
            let start = members.len();
            for (place, cell) in house.cells.iter().enumerate() {
                let memberships = &mut memberships[cell.index()];
                memberships.all[memberships.len] =
                    Membership { first_requirement: start as u32, bit: 1 << place };
                memberships.len += 1;
            }
            members.extend(&house.cells);
            starts.resize(members.len(), start as u16);
        }
        let digit_count = rules.digit_count();
        let rows = rules.lines(Axis::Row);
        let first_row = rules.cell_count() + rows[0].id.index() * digit_count;
        Self { digit_count, first_row, row_count: rows.len(), memberships, members, starts }
    }

    /// The number of requirements.
    pub fn len(&self) -> usize {
        self.members.len()
    }

    /// The candidate behind the lowest bit of `options`, which belong to `requirement`.
    #[inline]
    pub fn candidate(&self, requirement: usize, options: u32) -> Candidate {
        let option = options.trailing_zeros() as usize;
        if requirement < self.memberships.len() {
            return Candidate::new(Cell::new(requirement), Digit::from_index(option));
        }
        let start = usize::from(self.starts[requirement]);
        Candidate::new(self.members[start + option], Digit::from_index(requirement - start))
    }

    /// The candidates behind all the bits of `options`.
    pub fn candidates(&self, requirement: usize, options: u32) -> impl Iterator<Item = Candidate> {
        ones(options).map(move |bit| self.candidate(requirement, 1 << bit))
    }

    /// Groups of requirements that must each take a different bit. A house's digits need different
    /// cells, and one digit needs a different column in each row of a grid.
    pub fn all_different_groups(
        &self,
    ) -> impl Iterator<Item = impl Iterator<Item = usize> + Clone> {
        let (digit_count, first) = (self.digit_count, self.memberships.len());
        let houses = (first..self.len()).step_by(digit_count).map(|start| (start, 1));
        let grids = (self.first_row..).step_by(digit_count * digit_count);
        let starts =
            grids.take(self.row_count / digit_count).flat_map(move |at| at..at + digit_count);
        let digits = starts.map(move |start| (start, digit_count));
        houses.chain(digits).map(move |(start, stride)| (start..).step_by(stride).take(digit_count))
    }

    #[inline]
    fn memberships(&self, cell: usize) -> &[Membership] {
        let memberships = &self.memberships[cell];
        &memberships.all[..memberships.len]
    }
}

/// The requirements of one position, and a queue of those that have at most one option left.
pub struct RequirementMasks {
    pub masks: Vec<u32>,
    /// A requirement is queued at most twice: with one option left, and with none.
    queue: Vec<u16>,
    queue_len: usize,
}

impl RequirementMasks {
    pub fn new(layout: &RequirementLayout) -> Self {
        Self { masks: vec![0; layout.len()], queue: vec![0; 2 * layout.len() + 1], queue_len: 0 }
    }

    /// Starts over from `grid`. Returns false if its digits clash.
    pub fn load(&mut self, layout: &RequirementLayout, grid: &Grid) -> bool {
        self.queue_len = 0;
        let masks = &mut self.masks[..];
        masks.fill(0);
        // No board has more houses than a `HouseId` can number.
        let mut used = [0_u32; 1 << u8::BITS];
        let houses_of = |cell| grid.rules().houses_of(cell).iter().map(|house| house.index());
        for Candidate { cell, digit } in grid.filled() {
            let bit = 1 << digit.index();
            masks[cell.index()] = MET | bit;
            for (house, membership) in houses_of(cell).zip(layout.memberships(cell.index())) {
                if used[house] & bit != 0 {
                    return false;
                }
                used[house] |= bit;
                masks[membership.first_requirement as usize + digit.index()] = MET | membership.bit;
            }
        }
        for cell in grid.empty_cells() {
            let free =
                houses_of(cell).fold((1 << layout.digit_count) - 1, |free, id| free & !used[id]);
            masks[cell.index()] = free;
            for digit in ones(free) {
                for membership in layout.memberships(cell.index()) {
                    masks[membership.first_requirement as usize + digit] |= membership.bit;
                }
            }
        }
        (0..layout.len()).for_each(|requirement| self.remove_option(requirement, 0));
        true
    }

    /// Returns to `masks`, in which no single was left to place.
    #[inline]
    pub fn restore(&mut self, masks: &[u32]) {
        self.masks.copy_from_slice(masks);
        self.queue_len = 0;
    }

    /// Removes a candidate, which must still be open.
    #[inline]
    pub fn eliminate(&mut self, layout: &RequirementLayout, candidate: Candidate) {
        self.remove_candidate(layout, candidate.cell.index(), candidate.digit.index());
    }

    /// Places an open candidate: meets its requirements, and eliminates their other options.
    #[inline]
    pub fn place(&mut self, layout: &RequirementLayout, candidate: Candidate) {
        let (cell, digit) = (candidate.cell.index(), candidate.digit.index());
        let memberships = layout.memberships(cell);
        let rivals = self.masks[cell] & !(1 << digit);
        self.masks[cell] = MET | 1 << digit;
        for membership in memberships {
            self.masks[membership.first_requirement as usize + digit] |= MET;
        }
        for rival in ones(rivals) {
            for membership in memberships {
                self.remove_option(membership.first_requirement as usize + rival, membership.bit);
            }
        }
        for membership in memberships {
            let start = membership.first_requirement as usize;
            for place in ones(self.masks[start + digit] & !(MET | membership.bit)) {
                self.remove_candidate(layout, layout.members[start + place].index(), digit);
            }
        }
    }

    /// Places singles until none is left. The error is a requirement that can no longer be met.
    pub fn propagate(&mut self, layout: &RequirementLayout) -> Result<(), usize> {
        // Taking the oldest first finds the nearest contradiction, which says most about the cause.
        let mut next = 0;
        let mut outcome = Ok(());
        while next < self.queue_len {
            let requirement = usize::from(self.queue[next]);
            next += 1;
            match self.masks[requirement] {
                0 => {
                    outcome = Err(requirement);
                    break;
                }
                MET.. => {}
                single => self.place(layout, layout.candidate(requirement, single)),
            }
        }
        self.queue_len = 0;
        outcome
    }

    #[inline(always)]
    fn remove_candidate(&mut self, layout: &RequirementLayout, cell: usize, digit: usize) {
        self.remove_option(cell, 1 << digit);
        for membership in layout.memberships(cell) {
            self.remove_option(membership.first_requirement as usize + digit, membership.bit);
        }
    }

    /// Removes `bit`, and queues the requirement if at most one option is left. It always writes to
    /// the queue and then advances by 0 or 1, because a branch here would be unpredictable.
    #[inline(always)]
    fn remove_option(&mut self, requirement: usize, bit: u32) {
        let left = self.masks[requirement] & !bit;
        self.masks[requirement] = left;
        self.queue[self.queue_len] = requirement as u16;
        self.queue_len += usize::from(left & left.wrapping_sub(1) == 0);
    }
}
