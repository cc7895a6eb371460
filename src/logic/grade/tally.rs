//! Candidates kept by house, so that the singles in sight are known after each move without a scan.

use crate::board::{Candidate, Cell, Digit, DigitSet, House, MAX_SIZE, Rules, ones};
use crate::logic::Position;

/// Some cells of one house: bit `i` is its `i`-th cell.
type Spots = u32;

/// Windows are blocks too, but only small boards have them.
const MOST_BLOCKS: usize = MAX_SIZE;

/// What all playouts of a puzzle share.
pub struct Layout<'a> {
    pub rules: &'a Rules,
    /// By cell: each of its houses, and its spot there.
    seats: Vec<Vec<(usize, Spots)>>,
    /// Each block, with the lines that cross it and the block's spots on each.
    blocks: Vec<(usize, Vec<(usize, Spots)>)>,
    /// By line: the blocks that it crosses, as places in `blocks`, and their spots on it.
    crossed: Vec<Vec<(usize, Spots)>>,
}

impl<'a> Layout<'a> {
    pub fn new(rules: &'a Rules) -> Self {
        let mut seats = vec![Vec::new(); rules.cell_count()];
        for house in rules.houses() {
            for (spot, cell) in house.cells.iter().enumerate() {
                seats[cell.index()].push((house.id.index(), 1 << spot));
            }
        }
        let crossings = |block: &House| {
            let lines = rules.houses().iter().filter(|line| !line.kind.is_block());
            let shared = |line: &House| {
                let on_line = block.cells.iter().zip(0..).filter(|on| line.set.contains(*on.0));
                (line.id.index(), on_line.map(|(_, spot)| 1 << spot).sum())
            };
            (block.id.index(), lines.map(shared).filter(|&(_, spots)| spots != 0).collect())
        };
        let blocks = rules.houses().iter().filter(|house| house.kind.is_block());
        let blocks: Vec<(usize, Vec<_>)> = blocks.map(crossings).collect();
        let mut crossed = vec![Vec::new(); rules.houses().len()];
        for (place, (_, crossings)) in blocks.iter().enumerate() {
            crossings.iter().for_each(|&(line, shared)| crossed[line].push((place, shared)));
        }
        Self { rules, seats, blocks, crossed }
    }
}

#[derive(Clone)]
pub struct Tally<'a> {
    layout: &'a Layout<'a>,
    candidates: Vec<DigitSet>,
    /// By digit, then by house.
    spots: Vec<Spots>,
    /// By digit: its pointed singles, unless it has lost a candidate since they were counted.
    pointed: Vec<Option<u32>>,
    /// By house: the digits with one place left.
    pub hidden: Vec<DigitSet>,
    /// By house: its empty cells.
    pub open: Vec<usize>,
    /// The singles that are alone in their cell.
    pub naked: Vec<Candidate>,
    /// By digit: how often it stands on the board.
    pub copies: Vec<usize>,
}

impl<'a> Tally<'a> {
    pub fn new(layout: &'a Layout<'a>, position: &Position) -> Self {
        let (rules, grid) = (layout.rules, position.grid());
        let houses = rules.houses().len();
        let mut tally = Self {
            layout,
            candidates: rules.cells().map(|cell| position.candidates(cell)).collect(),
            spots: vec![0; rules.size() * houses],
            pointed: vec![None; rules.size()],
            hidden: vec![DigitSet::EMPTY; houses],
            open: vec![0; houses],
            naked: Vec::new(),
            copies: vec![0; rules.size()],
        };
        grid.filled().for_each(|given| tally.copies[given.digit.index()] += 1);
        for cell in grid.empty_cells() {
            let candidates = position.candidates(cell);
            tally.naked.extend(candidates.single().map(|digit| Candidate::new(cell, digit)));
            for &(house, spot) in &layout.seats[cell.index()] {
                tally.open[house] += 1;
                candidates.iter().for_each(|digit| tally.flip(digit, house, spot));
            }
        }
        tally
    }

    /// The one place for a digit that is `hidden` in `house`.
    pub fn place_of(&self, digit: Digit, house: &House) -> Cell {
        house.cells[self.spots_of(digit)[house.id.index()].trailing_zeros() as usize]
    }

    pub fn place(&mut self, Candidate { cell, digit }: Candidate) {
        for other in self.candidates[cell.index()] {
            self.strike(Candidate::new(cell, other));
        }
        self.naked.retain(|single| single.cell != cell);
        self.copies[digit.index()] += 1;
        for &(house, _) in &self.layout.seats[cell.index()] {
            self.open[house] -= 1;
            let house = &self.layout.rules.houses()[house];
            while self.spots_of(digit)[house.id.index()] != 0 {
                self.strike(Candidate::new(self.place_of(digit, house), digit));
            }
        }
    }

    pub fn strike(&mut self, Candidate { cell, digit }: Candidate) {
        let candidates = &mut self.candidates[cell.index()];
        if !candidates.contains(digit) {
            return;
        }
        candidates.remove(digit);
        self.naked.extend(candidates.single().map(|last| Candidate::new(cell, last)));
        self.pointed[digit.index()] = None;
        for &(house, spot) in &self.layout.seats[cell.index()] {
            self.flip(digit, house, spot);
        }
    }

    /// The singles that would appear in blocks after one round of pointing. People see these
    /// without notes, while they follow a digit across the board.
    pub fn pointed_singles(&mut self) -> u32 {
        let digits = self.layout.rules.digits();
        let count = |digit: Digit| {
            let count = self.pointed[digit.index()].unwrap_or_else(|| self.count_pointed(digit));
            self.pointed[digit.index()] = Some(count);
            count
        };
        digits.iter().map(count).sum()
    }

    fn count_pointed(&self, digit: Digit) -> u32 {
        let spots = self.spots_of(digit);
        let Layout { blocks, crossed, .. } = self.layout;
        let mut left = [0; MOST_BLOCKS];
        let mut undecided = 0_u32;
        for (place, (block, _)) in blocks.iter().enumerate() {
            left[place] = spots[*block];
            undecided |= u32::from(is_several(spots[*block])) << place;
        }
        let before = left;
        for place in ones(undecided) {
            let crossings = &blocks[place].1;
            let is_within = |&(_, shared): &(usize, Spots)| u32::from(before[place] & !shared == 0);
            let pointing =
                crossings.iter().rfold(0, |lines, crossing| lines << 1 | is_within(crossing));
            for &(other, shared) in ones(pointing).flat_map(|line| &crossed[crossings[line].0]) {
                left[other] &= if before[other] & !shared == 0 { Spots::MAX } else { !shared };
            }
        }
        ones(undecided).map(|place| u32::from((left[place] != 0) & !is_several(left[place]))).sum()
    }

    fn spots_of(&self, digit: Digit) -> &[Spots] {
        &self.spots[digit.index() * self.open.len()..][..self.open.len()]
    }

    fn flip(&mut self, digit: Digit, house: usize, spot: Spots) {
        let spots = &mut self.spots[digit.index() * self.open.len() + house];
        *spots ^= spot;
        let is_hidden = (*spots != 0) & !is_several(*spots);
        self.hidden[house].remove(digit);
        self.hidden[house] |= DigitSet::from_bits(u32::from(is_hidden) << digit.index());
    }
}

fn is_several(spots: Spots) -> bool {
    spots & spots.wrapping_sub(1) != 0
}
