//! Which spots of the drawing are taken, so that marks neither cross nor cover each other.

use crate::board::{Arrangement, Cell, CellSet, Constraint, Rules};

/// A row and a column in half cells. Cell centres are even, and edges and corners lie between them.
type Spot = (isize, isize);

/// The spots of a 9×9 run from -2, in the margin, to 18.
const SIDE: usize = 21;

#[derive(Clone)]
pub struct Room {
    board: Rules,
    taken: [u32; SIDE],
}

impl Room {
    pub fn new(board: &Rules) -> Self {
        Self { board: board.clone(), taken: [0; SIDE] }
    }

    /// The cells that no line or cage lies on.
    pub fn free_cells(&self) -> CellSet {
        self.board.cells().filter(|&cell| self.is_free(self.centre(cell))).collect()
    }

    /// Whether no mark lies on the edge or the corner at which two cells touch.
    pub fn is_free_between(&self, one: Cell, other: Cell) -> bool {
        self.is_free(self.between(one, other))
    }

    /// Takes the spots of `mark`. Returns false if one of them was not free.
    pub fn take(&mut self, mark: &Constraint) -> bool {
        let spots = self.spots(mark.kind().arrangement(), mark.cells());
        let fits = spots.iter().all(|&spot| self.is_free(spot));
        for (row, column) in spots {
            self.taken[(row + 2) as usize] |= 1 << (column + 2);
        }
        fits
    }

    fn is_free(&self, (row, column): Spot) -> bool {
        self.taken[(row + 2) as usize] >> (column + 2) & 1 == 0
    }

    fn spots(&self, arrangement: Arrangement, cells: &[Cell]) -> Vec<Spot> {
        use Arrangement::*;
        let centres = cells.iter().map(|&cell| self.centre(cell));
        let steps = cells.windows(2).map(|step| self.between(step[0], step[1]));
        match (arrangement, cells) {
            (Path | Line, _) => centres.chain(steps).collect(),
            (Pair | OrderedPair, _) => steps.collect(),
            // The circle at a corner leaves no room on the four edges that meet there.
            (Corner, &[a, b, c, d]) => {
                [(a, d), (a, b), (a, c), (b, d), (c, d)].map(|it| self.between(it.0, it.1)).into()
            }
            (WholeLine | FromEdge | Slant, &[first, second, ..]) => {
                let (first, second) = (self.centre(first), self.centre(second));
                vec![(2 * first.0 - second.0, 2 * first.1 - second.1)]
            }
            // The sum of a cage stands in the corner of its first cell, which a sign would cover.
            (_, &[first, ..]) => {
                let (row, column) = self.centre(first);
                centres.chain([(row - 1, column), (row, column - 1)]).collect()
            }
            _ => Vec::new(),
        }
    }

    fn centre(&self, cell: Cell) -> Spot {
        self.between(cell, cell)
    }

    fn between(&self, one: Cell, other: Cell) -> Spot {
        let board = &self.board;
        let (row, column) =
            (board.row(one) + board.row(other), board.column(one) + board.column(other));
        (row as isize, column as isize)
    }
}
