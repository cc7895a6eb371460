//! Random cells for a mark, in shapes that are easy on the eye.

use super::room::Room;
use crate::board::{Arrangement, Axis, Cell, CellSet, ConstraintKind, Placement, Rules, run};
use crate::random::Random;

/// The steps to touching cells, clockwise from the right. Those at even places cross an edge.
const STEPS: [(isize, isize); 8] =
    [(0, 1), (1, 1), (1, 0), (1, -1), (0, -1), (-1, -1), (-1, 0), (-1, 1)];

pub const SHORTEST_LINE: usize = 3;

/// The number of cells in a cage is drawn from this list.
const CAGE_SIZES: [usize; 6] = [2, 2, 3, 3, 3, 4];

/// Draws outlines in the room that other marks have left.
pub struct Outlines<'a> {
    pub board: &'a Rules,
    pub room: &'a Room,
    pub free: CellSet,
}

impl Outlines<'_> {
    /// The cells for a mark of `kind` at `start`, or `None` if it has no room.
    pub fn draw(
        &self,
        kind: ConstraintKind,
        start: Cell,
        random: &mut Random,
    ) -> Option<Vec<Cell>> {
        let board = self.board;
        let (straight, slant) = (STEPS[2 * random.below(4)], STEPS[2 * random.below(4) + 1]);
        let through = |(down, across): (isize, isize)| {
            let first = run(start, (-down, -across), board).last()?;
            Some(run(first, (down, across), board).collect::<Vec<_>>()).filter(|it| it.len() > 1)
        };
        match (kind.arrangement(), kind.placement()) {
            (_, Placement::Lines(lengths)) => {
                let length = *random.choose(lengths)?;
                self.line(start, (length * board.size()).div_ceil(9).max(SHORTEST_LINE), random)
            }
            (Arrangement::Pair | Arrangement::OrderedPair, _) => {
                Some(vec![start, board.offset(start, straight)?])
            }
            (Arrangement::Corner, _) => board.around_corner(start),
            (Arrangement::WholeLine, _) => {
                Some(board.line_of(start, *random.choose(&Axis::BOTH)?).cells.clone())
            }
            (Arrangement::FromEdge, _) => through(straight),
            (Arrangement::Slant, _) => through(slant),
            _ => self.cage(start, *random.choose(&CAGE_SIZES)?, random),
        }
    }

    fn cage(&self, start: Cell, size: usize, random: &mut Random) -> Option<Vec<Cell>> {
        let mut cage = CellSet::only(start) & self.free;
        while cage.len() < size {
            let around = (self.board.with_neighbours(cage) & self.free) - cage;
            cage.insert(random.choose(around)?);
        }
        Some(cage.iter().collect())
    }

    /// A line that mostly runs straight on, and never turns by more than a right angle. It does not
    /// turn one way and at once the other, and it does not run along itself.
    fn line(&self, start: Cell, length: usize, random: &mut Random) -> Option<Vec<Cell>> {
        let mut cells = vec![Some(start).filter(|&it| self.free.contains(it))?];
        // The direction is a place in `STEPS`, and a turn is counted in eighths, clockwise.
        let (mut direction, mut last_turn) = (None, 0);
        let mut options = Vec::new();
        while let Some((&last, earlier)) = cells.split_last().filter(|_| cells.len() < length) {
            options.clear();
            for (next_direction, &step) in (0_i32..).zip(&STEPS) {
                let turn = direction.map_or(0, |it: i32| (next_direction - it + 12) % 8 - 4);
                let weight = match (turn.abs(), next_direction % 2 == 0) {
                    _ if turn * last_turn < 0 => 0,
                    (0, true) => 6,
                    (0, false) if direction.is_some() => 6,
                    (1 | 2, true) => 3,
                    (0 | 1, false) => 1,
                    _ => 0,
                };
                let fits = |&next: &Cell| {
                    self.free.contains(next)
                        && self.room.is_free_between(last, next)
                        && earlier.iter().all(|&it| self.board.distance(it, next) > 1)
                };
                if let Some(next) =
                    self.board.offset(last, step).filter(|it| weight > 0 && fits(it))
                {
                    options.extend(std::iter::repeat_n((next, next_direction, turn), weight));
                }
            }
            let &(next, next_direction, turn) = random.choose(&options)?;
            (direction, last_turn) = (Some(next_direction), turn);
            cells.push(next);
        }
        Some(cells)
    }
}
