//! Filling, digging and listing on the classic 9×9: the general code's results, sooner.

mod dig;
mod facts;
mod fill;
mod givens;
mod list;
#[cfg(test)]
mod tests;

pub use dig::dig;
pub use facts::Facts;
pub use fill::fill;
pub use list::list;

/// A set of cells, with a bit for each in reading order.
type Mask = u128;

/// The set of one cell.
fn bit(cell: usize) -> Mask {
    HOUSES[cell][0] & HOUSES[cell][1]
}

fn members(mut cells: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (cells != 0).then(|| cells.trailing_zeros() as usize);
        cells &= cells.wrapping_sub(1);
        lowest
    })
}

/// By cell: its row, its column and its box.
static HOUSES: [[Mask; 3]; 81] = {
    let (row, column, block): (Mask, Mask, Mask) = (0o777, ((1 << 81) - 1) / 0o777, 0o007_007_007);
    let (mut houses, mut cell) = ([[0; 3]; 81], 0);
    while cell < 81 {
        let corner = cell / 27 * 27 + cell % 9 / 3 * 3;
        houses[cell] = [row << (cell / 9 * 9), column << (cell % 9), block << corner];
        cell += 1;
    }
    houses
};

/// By cell: the cells of its houses, itself included.
static SEEN: [Mask; 81] = {
    let (mut seen, mut cell) = ([0; 81], 0);
    while cell < 81 {
        seen[cell] = HOUSES[cell][0] | HOUSES[cell][1] | HOUSES[cell][2];
        cell += 1;
    }
    seen
};
