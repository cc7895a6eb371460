//! Where a key takes the cursor. A board may be several grids, with gaps between them.

use super::action::Action;
use crate::board::{Cell, Grid, Rules};

/// The grid that has a cell, which is `preferred` if that one does.
pub fn grid_of(rules: &Rules, cell: Cell, preferred: usize) -> usize {
    rules.grids_of(cell).min_by_key(|&grid| grid != preferred).unwrap_or(0)
}

/// The cell that an arrow, Home, End or a click leads to. Arrows skip the gaps and wrap at the
/// edges. Home and End stay within the cell's grid; in a shared box that is `grid`.
pub fn neighbour(rules: &Rules, cell: Cell, grid: usize, action: Action) -> Option<Cell> {
    let (side, row, column) = (rules.side(), rules.row(cell), rules.column(cell));
    let onward = |down: usize, across: usize| {
        (1..=side)
            .find_map(|by| rules.cell((row + by * down) % side, (column + by * across) % side))
    };
    let left = rules.grids()[grid_of(rules, cell, grid)].left;
    match action {
        Action::Up | Action::SelectUp => onward(side - 1, 0),
        Action::Down | Action::SelectDown => onward(1, 0),
        Action::Left | Action::SelectLeft => onward(0, side - 1),
        Action::Right | Action::SelectRight => onward(0, 1),
        Action::First => rules.cell(row, left),
        Action::Last => rules.cell(row, left + rules.size() - 1),
        Action::Goto(to) | Action::SelectAt(to) | Action::DragOver(to) => {
            (to.index() < rules.cell_count()).then_some(to)
        }
        _ => None,
    }
}

/// The empty cells that Tab goes through, in reading order: those of the cell's grid while it has
/// any besides the cell, and then those of the whole board.
pub fn empty_cells_near(board: &Grid, cell: Cell, grid: usize) -> Vec<Cell> {
    let own = board.rules().grid_set(grid_of(board.rules(), cell, grid));
    let has_more = board.empty_cells().any(|other| other != cell && own.contains(other));
    board.empty_cells().filter(|&other| !has_more || own.contains(other)).collect()
}

/// Where the cursor goes when `grid` comes into view. It stays if it is in that grid. Otherwise it
/// goes to the empty cell that is nearest to the middle.
pub fn cursor_within(board: &Grid, grid: usize, cursor: Cell) -> Cell {
    let rules = board.rules();
    let (place, cells, half) = (rules.grids()[grid], rules.grid_set(grid), rules.size() / 2);
    let middle = rules.cell(place.top + half, place.left + half).unwrap_or(cursor);
    let rank =
        |&cell: &Cell| (cell != cursor, board.get(cell).is_some(), rules.distance(cell, middle));
    cells.iter().min_by_key(rank).unwrap_or(cursor)
}
