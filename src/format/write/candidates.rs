//! A position as forums quote it: every cell with its digit or its candidates.

use crate::board::{Cell, Digit, DigitSet, Rules, Variant};

/// `None` for a board that such a grid would not tell from a classic one.
pub fn candidate_grid(rules: &Rules, digits: impl Fn(Cell) -> DigitSet) -> Option<String> {
    let shape = rules.shape();
    let is_classic = shape.variant() == Variant::Classic && !shape.has_constraints();
    is_classic.then(|| candidate_table(rules, &digits, usize::MAX))
}

/// The candidates of any board, which shows none of its rules but the boxes. Where the table would
/// be wider than `room`, each cell takes several lines.
pub fn candidate_table(rules: &Rules, digits: &dyn Fn(Cell) -> DigitSet, room: usize) -> String {
    let side = rules.side();
    let (band, stack) = rules.shape().box_shape().unwrap_or((side, side));
    let symbols = |place: usize| -> String {
        rules
            .cell(place / side, place % side)
            .into_iter()
            .flat_map(digits)
            .map(Digit::symbol)
            .collect()
    };
    let cells: Vec<_> = (0..side * side).map(symbols).collect();
    let longest = |column| cells.iter().skip(column).step_by(side).map(String::len).max();
    let widths_in =
        |height| Vec::from_iter((0..side).filter_map(longest).map(|it| it.div_ceil(height)));
    let border = |widths: &[usize]| {
        let dashes = |widths: &[usize]| "-".repeat(widths.iter().sum::<usize>() + 2 * stack);
        format!("+{}+", widths.chunks(stack).map(dashes).collect::<Vec<_>>().join("+"))
    };
    let tallest = rules.size().isqrt();
    let height = (1..tallest).find(|&it| border(&widths_in(it)).len() <= room).unwrap_or(tallest);
    let widths = widths_in(height);
    let line = |cells: &[String], part: usize| {
        let mut line = String::new();
        for (column, (cell, &width)) in cells.iter().zip(&widths).enumerate() {
            let shown: String = cell.chars().skip(part * width).take(width).collect();
            line += &format!("{} {shown:width$} ", if column % stack == 0 { "|" } else { "" });
        }
        line + "|"
    };
    let mut lines = vec![border(&widths)];
    for (cells, row) in cells.chunks(side).zip(1..) {
        lines.extend((0..height).map(|part| line(cells, part)));
        if row % band == 0 {
            lines.push(border(&widths));
        } else if height > 1 {
            // The part after the last is blank, and keeps the rows apart.
            lines.push(line(cells, height));
        }
    }
    lines.join("\n") + "\n"
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Shape;

    #[test]
    fn a_table_that_is_too_wide_gives_each_cell_more_lines() {
        let rules = Rules::jigsaw("aaabcabbccdbcddd").unwrap();
        let digits = |cell: Cell| DigitSet::up_to(1 + cell.index() % 4);
        let top = |room| {
            candidate_table(&rules, &digits, room)
                .lines()
                .skip(1)
                .take(3)
                .collect::<Vec<_>>()
                .join("\n")
        };
        assert!(top(20).starts_with("| 1  12  123  1234 |\n| 1 "));
        assert_eq!(top(19), "| 1  1  12  12 |\n|    2  3   34 |\n|              |");
    }

    #[test]
    fn an_empty_nine_by_nine_fits_a_terminal_and_a_samurai_has_every_cell() {
        let table = |rules: &Rules| candidate_table(rules, &|_| rules.digits(), 80);
        assert!(table(&Rules::classic()).lines().all(|line| line.len() <= 80));
        let samurai = Rules::new(Shape::new(9, Variant::Samurai).unwrap()).unwrap();
        assert_eq!(table(&samurai).matches('9').count(), samurai.cell_count());
    }
}
