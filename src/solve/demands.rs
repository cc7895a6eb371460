//! A position as a list of demands, and the propagation of singles through them.
//!
//! Each cell demands one digit, and each house demands one place for each digit. A demand is a bit
//! mask of its remaining options, so naked and hidden singles are one thing: a mask with one bit.
//!
//! ```text
//! | cell 0 | cell 1 | ... | house 0, digit 1 | house 0, digit 2 | ... | house 1, digit 1 | ...
//!   a bit per digit         a bit per cell of the house
//! ```

use crate::board::{Candidate, Cell, Digit, Grid, Rules, ones};

/// Marks a demand that is met. The chosen option stays beside it, so it never looks like a single.
pub const MET: u32 = 1 << 31;

/// A row, a column, a block, and both diagonals.
const MOST_HOUSES: usize = 5;

/// A cell's place in one house.
#[derive(Clone, Copy, Default)]
struct Seat {
    /// The house's demand for the first digit.
    demand: u32,
    /// The cell's bit in the house's demands.
    bit: u32,
}

#[derive(Clone, Copy, Default)]
struct Seats {
    all: [Seat; MOST_HOUSES],
    len: usize,
}

/// How the demands of one set of rules hang together.
pub struct Layout {
    size: usize,
    seats: Vec<Seats>,
    /// Indexed like the demands: a house's cells stand where its demands do.
    members: Vec<Cell>,
    /// The first demand of each demand's house.
    starts: Vec<u16>,
}

impl Layout {
    pub fn new(rules: &Rules) -> Self {
        let mut seats = vec![Seats::default(); rules.cell_count()];
        let mut members: Vec<Cell> = rules.cells().collect();
        let mut starts = vec![0; members.len()];
        for house in rules.houses() {
            let start = members.len();
            for (place, cell) in house.cells.iter().enumerate() {
                let seats = &mut seats[cell.index()];
                seats.all[seats.len] = Seat { demand: start as u32, bit: 1 << place };
                seats.len += 1;
            }
            members.extend(&house.cells);
            starts.resize(members.len(), start as u16);
        }
        Self { size: rules.size(), seats, members, starts }
    }

    /// The number of demands.
    pub fn len(&self) -> usize {
        self.members.len()
    }

    /// The candidate behind the lowest bit of `options`, which belong to `demand`.
    #[inline]
    pub fn candidate(&self, demand: usize, options: u32) -> Candidate {
        let option = options.trailing_zeros() as usize;
        if demand < self.seats.len() {
            return Candidate::new(Cell::new(demand), Digit::from_index(option));
        }
        let start = usize::from(self.starts[demand]);
        Candidate::new(self.members[start + option], Digit::from_index(demand - start))
    }

    /// The candidates behind all the bits of `options`.
    pub fn candidates(&self, demand: usize, options: u32) -> impl Iterator<Item = Candidate> {
        ones(options).map(move |bit| self.candidate(demand, 1 << bit))
    }

    /// Groups of demands that must each take a different bit: a house's, and a digit's in the rows.
    pub fn rival_demands(&self) -> impl Iterator<Item = impl Iterator<Item = usize> + Clone> {
        let (size, first) = (self.size, self.seats.len());
        let houses = (first..self.len()).step_by(size).map(|start| (start, 1));
        let digits = (first..first + size).map(move |start| (start, size));
        houses.chain(digits).map(move |(start, stride)| (start..).step_by(stride).take(size))
    }

    #[inline]
    fn seats(&self, cell: usize) -> &[Seat] {
        let seats = &self.seats[cell];
        &seats.all[..seats.len]
    }
}

/// The demands of one position, with those that are down to one option or none.
pub struct Demands {
    pub masks: Vec<u32>,
    /// A demand enters at most twice: with one option left, and with none.
    urgent: Vec<u16>,
    waiting: usize,
}

impl Demands {
    pub fn new(layout: &Layout) -> Self {
        Self { masks: vec![0; layout.len()], urgent: vec![0; 2 * layout.len() + 1], waiting: 0 }
    }

    /// Starts over from `grid`. False if its digits clash.
    pub fn load(&mut self, layout: &Layout, grid: &Grid) -> bool {
        self.waiting = 0;
        let masks = &mut self.masks[..];
        masks.fill(0);
        // No board has more houses than a `HouseId` can number.
        let mut used = [0_u32; 1 << u8::BITS];
        let houses_of = |cell| grid.rules().houses_of(cell).iter().map(|house| house.index());
        for Candidate { cell, digit } in grid.filled() {
            let bit = 1 << digit.index();
            masks[cell.index()] = MET | bit;
            for (house, seat) in houses_of(cell).zip(layout.seats(cell.index())) {
                if used[house] & bit != 0 {
                    return false;
                }
                used[house] |= bit;
                masks[seat.demand as usize + digit.index()] = MET | seat.bit;
            }
        }
        for cell in grid.empty_cells() {
            let free = houses_of(cell).fold((1 << layout.size) - 1, |free, id| free & !used[id]);
            masks[cell.index()] = free;
            for digit in ones(free) {
                for seat in layout.seats(cell.index()) {
                    masks[seat.demand as usize + digit] |= seat.bit;
                }
            }
        }
        (0..layout.len()).for_each(|demand| self.strike(demand, 0));
        true
    }

    /// Returns to `masks`, in which no single was left to place.
    #[inline]
    pub fn restore(&mut self, masks: &[u32]) {
        self.masks.copy_from_slice(masks);
        self.waiting = 0;
    }

    /// Removes a candidate, which must still be open.
    #[inline]
    pub fn eliminate(&mut self, layout: &Layout, candidate: Candidate) {
        self.strike_everywhere(layout, candidate.cell.index(), candidate.digit.index());
    }

    /// Meets every demand of an open candidate, and removes its rivals.
    #[inline]
    pub fn place(&mut self, layout: &Layout, candidate: Candidate) {
        let (cell, digit) = (candidate.cell.index(), candidate.digit.index());
        let seats = layout.seats(cell);
        let rivals = self.masks[cell] & !(1 << digit);
        self.masks[cell] = MET | 1 << digit;
        for seat in seats {
            self.masks[seat.demand as usize + digit] |= MET;
        }
        for rival in ones(rivals) {
            for seat in seats {
                self.strike(seat.demand as usize + rival, seat.bit);
            }
        }
        for seat in seats {
            let start = seat.demand as usize;
            for place in ones(self.masks[start + digit] & !(MET | seat.bit)) {
                self.strike_everywhere(layout, layout.members[start + place].index(), digit);
            }
        }
    }

    /// Places singles until none is left. The error is a demand that can no longer be met.
    pub fn propagate(&mut self, layout: &Layout) -> Result<(), usize> {
        // Oldest first: the nearest contradiction is found soonest, and says most about its cause.
        let mut next = 0;
        let mut outcome = Ok(());
        while next < self.waiting {
            let demand = usize::from(self.urgent[next]);
            next += 1;
            match self.masks[demand] {
                0 => {
                    outcome = Err(demand);
                    break;
                }
                MET.. => {}
                single => self.place(layout, layout.candidate(demand, single)),
            }
        }
        self.waiting = 0;
        outcome
    }

    #[inline(always)]
    fn strike_everywhere(&mut self, layout: &Layout, cell: usize, digit: usize) {
        self.strike(cell, 1 << digit);
        for seat in layout.seats(cell) {
            self.strike(seat.demand as usize + digit, seat.bit);
        }
    }

    /// Always writes to the queue and only sometimes keeps it: a branch here is unpredictable.
    #[inline(always)]
    fn strike(&mut self, demand: usize, bit: u32) {
        let left = self.masks[demand] & !bit;
        self.masks[demand] = left;
        self.urgent[self.waiting] = demand as u16;
        self.waiting += usize::from(left & left.wrapping_sub(1) == 0);
    }
}
