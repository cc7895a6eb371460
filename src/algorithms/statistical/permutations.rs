//! Full boards in which every row, or every box, holds each digit once: the space that the genetic
//! algorithm and annealing search. A cell only ever holds a digit that the givens allow.

use crate::algorithms::{Frame, FrameKind};
use crate::board::{Axis, Cell, Digit, DigitSet, Grid, House, MAX_SIZE};
use crate::random::Random;
use crate::solve::matching::matching_by;

/// The houses that are kept as permutations.
#[derive(Clone, Copy)]
pub enum PermutedHouses {
    Rows,
    /// Boxes, or a jigsaw's regions.
    Blocks,
}

pub struct PermutationSpace {
    givens: Grid,
    /// The digits that the givens allow in each cell.
    allowed: Vec<DigitSet>,
    /// The empty cells of each kept house that has any.
    groups: Vec<Vec<Cell>>,
}

impl PermutationSpace {
    pub fn new(givens: &Grid, kept: PermutedHouses) -> Self {
        let rules = givens.rules();
        let houses = match kept {
            PermutedHouses::Rows => rules.lines(Axis::Row),
            PermutedHouses::Blocks => rules.blocks(),
        };
        let empty_cells = |house: &House| -> Vec<Cell> {
            house.cells.iter().copied().filter(|&cell| givens.get(cell).is_none()).collect()
        };
        let groups = houses.iter().map(empty_cells);
        Self {
            givens: givens.clone(),
            allowed: rules.cells().map(|cell| givens.allowed(cell)).collect(),
            groups: groups.filter(|group| !group.is_empty()).collect(),
        }
    }

    pub fn givens(&self) -> &Grid {
        &self.givens
    }

    pub fn groups(&self) -> &[Vec<Cell>] {
        &self.groups
    }

    /// A random board, or `None` if some house has no permutation at all.
    pub fn random_board(&self, random: &mut Random) -> Option<Vec<Digit>> {
        let mut board = self.givens.digits().to_vec();
        for group in &self.groups {
            let mut order = group.clone();
            random.shuffle(&mut order);
            let masks: Vec<_> = order.iter().map(|it| self.allowed[it.index()].bits()).collect();
            let at_random = |bits, _| random.choose(DigitSet::from_bits(bits)).map(Digit::index);
            for (digit, owner) in matching_by(&masks, at_random)?.into_iter().enumerate() {
                if let Some(place) = owner {
                    board[order[place].index()] = Some(Digit::from_index(digit));
                }
            }
        }
        board.into_iter().collect()
    }

    /// Swaps two digits of a group. If the first lands where the givens forbid it, it is swapped
    /// again, because single swaps could not reach every permutation. If it finds no allowed cell,
    /// all swaps are undone.
    pub fn swap(&self, group: &[Cell], board: &mut [Digit], random: &mut Random) {
        let Some(&first) = random.choose(group) else { return };
        let mut path = [first; MAX_SIZE + 1];
        let moving = board[first.index()];
        let (mut taken, mut swaps) = (DigitSet::only(moving), 0);
        while let Some(wanted) = random.choose(self.allowed[path[swaps].index()] - taken)
            && let Some(&holder) = group.iter().find(|cell| board[cell.index()] == wanted)
        {
            board.swap(path[swaps].index(), holder.index());
            if self.allowed[holder.index()].contains(moving) {
                return;
            }
            taken.insert(wanted);
            swaps += 1;
            path[swaps] = holder;
        }
        path[..=swaps]
            .windows(2)
            .rev()
            .for_each(|pair| board.swap(pair[0].index(), pair[1].index()));
    }

    /// A board as a frame, in which all but the givens are guesses.
    pub fn frame(&self, board: &[Digit]) -> Frame {
        let mut grid = self.givens.clone();
        for (cell, &digit) in self.givens.rules().cells().zip(board) {
            grid.set(cell, Some(digit));
        }
        Frame {
            guesses: grid.differences(&self.givens),
            kind: FrameKind::Guess,
            ..Frame::new(grid)
        }
    }
}
