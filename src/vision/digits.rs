//! What the network makes of a whole board, once that is the right way up.

use super::cells::{CellReading, Cells, Network};
use super::colours::CellColours;
use super::shadows::without_shadows;
use super::straight::StraightBoard;
use crate::board::{Cell, Digit};

/// How many cells with a digit decide which way is up.
const CELLS_FOR_TURN: usize = 16;

pub struct BoardReading {
    pub board: StraightBoard,
    pub cells: Vec<CellReading>,
    pub colours: Vec<CellColours>,
}

impl BoardReading {
    pub fn upright(board: StraightBoard, network: &Network) -> Self {
        let prepared = |board: &StraightBoard| {
            let colours = CellColours::of_board(board);
            (Cells::new(&without_shadows(board, &colours)), colours)
        };
        let (cells, colours) = prepared(&board);
        let read_all =
            |cells: &Cells| (0..81).map(|it| network.read(cells, it, 0)).collect::<Vec<_>>();
        let as_found = read_all(&cells);
        let mut printed: Vec<_> = (0..81).collect();
        let chance_of_no_print = |&cell: &usize| as_found[cell].blank + as_found[cell].handwritten;
        printed.sort_by(|one, other| chance_of_no_print(one).total_cmp(&chance_of_no_print(other)));
        // A turned 6, 8 or 9 fits several ways, so the cells that fit badly must count most.
        let fit = |quarters: usize| {
            let readings =
                printed[..CELLS_FOR_TURN].iter().map(|&it| network.read(&cells, it, quarters));
            readings.map(|it| (it.printed.into_iter().fold(0.0, f32::max) + 0.01).ln()).sum::<f32>()
        };
        let fits = [3, 2, 1, 0].map(|quarters| (quarters, fit(quarters)));
        match fits.into_iter().max_by(|one, other| one.1.total_cmp(&other.1)) {
            Some((0, _)) | None => Self { board, cells: as_found, colours },
            Some((quarters, _)) => {
                let board = board.turned(quarters);
                let (cells, colours) = prepared(&board);
                Self { board, cells: read_all(&cells), colours }
            }
        }
    }

    /// The chance of each thing that a cell may hold. `None` is anything but a printed digit.
    pub fn options(&self, cell: Cell) -> impl Iterator<Item = (Option<Digit>, f32)> + use<> {
        let CellReading { blank, handwritten, turned, printed, .. } = self.cells[cell.index()];
        let digits =
            (0..9).map(move |it| (Some(Digit::from_index(it)), printed[it] + turned / 9.0));
        digits.chain([(None, blank + handwritten)])
    }

    pub fn likeliest(&self, cell: Cell) -> (Option<Digit>, f32) {
        self.options(cell).max_by(|one, other| one.1.total_cmp(&other.1)).unwrap_or_default()
    }

    pub fn digit(&self, cell: Cell) -> Option<Digit> {
        self.likeliest(cell).0
    }
}
