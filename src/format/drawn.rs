//! A grid drawn for people, with a wall wherever two boxes or regions meet.

use crate::board::{Digit, Grid};

/// Indexed by the walls that meet: 1 up, 2 down, 4 left, 8 right.
const JOINTS: [char; 16] =
    [' ', '╵', '╷', '│', '╴', '┘', '┐', '┤', '╶', '└', '┌', '├', '─', '┴', '┬', '┼'];

/// The grid as lines of text, without a final line break.
pub fn drawn(grid: &Grid) -> String {
    let rules = grid.rules();
    let side = rules.side();
    // Counting from 1 leaves a ring of cells in no block, so the frame is a wall like any other.
    let cell = |row: usize, column: usize| rules.cell(row.checked_sub(1)?, column.checked_sub(1)?);
    let block = |row, column| cell(row, column).map(|cell| rules.block_index(cell));
    let wall_below = |row, column| block(row, column) != block(row + 1, column);
    let wall_right = |row, column| block(row, column) != block(row, column + 1);
    let joint = |row, column| {
        let arms = [
            wall_right(row, column),
            wall_right(row + 1, column),
            wall_below(row, column),
            wall_below(row, column + 1),
        ];
        JOINTS[arms.iter().rev().fold(0, |index, &arm| index * 2 + usize::from(arm))]
    };
    // Only gaps that hold a wall somewhere take up room.
    let walled: Vec<bool> =
        (0..=side).map(|column| (1..=side).any(|row| wall_right(row, column))).collect();

    let mut lines = Vec::new();
    for row in 0..=side {
        let (mut digits, mut walls) = (String::new(), String::new());
        for (column, &walled) in walled.iter().enumerate() {
            let stroke = |column| if wall_below(row, column) { '─' } else { ' ' };
            if column > 0 {
                let symbol = |cell| grid.get(cell).map_or('.', Digit::symbol);
                digits.extend([cell(row, column).map_or(' ', symbol), ' ']);
                walls.extend([stroke(column); 2]);
            }
            if walled {
                digits.extend([if wall_right(row, column) { '│' } else { ' ' }, ' ']);
                walls.extend([joint(row, column), stroke(column + 1)]);
            }
        }
        if row > 0 {
            lines.push(digits.trim_end().to_owned());
        }
        if walls.contains('─') {
            lines.push(walls.trim_end().to_owned());
        }
    }
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(puzzle: &str) -> Vec<String> {
        drawn(&puzzle.parse().unwrap()).lines().map(str::to_owned).collect()
    }

    #[test]
    fn walls_follow_boxes() {
        let picture = [
            "┌─────┬─────┐",
            "│ 1 . │ . . │",
            "│ . 2 │ . . │",
            "├─────┼─────┤",
            "│ . . │ 3 . │",
            "│ . . │ . 4 │",
            "└─────┴─────┘",
        ];
        assert_eq!(lines("1....2....3....4"), picture);
    }

    #[test]
    fn walls_follow_regions() {
        let picture = [
            "┌───────────┬───┐",
            "│ 1   .   . │ . │",
            "│   ┌───┬───┘   │",
            "│ . │ . │ .   . │",
            "├───┘   ├───┐   │",
            "│ .   . │ . │ . │",
            "│   ┌───┘   └───┤",
            "│ . │ .   .   4 │",
            "└───┴───────────┘",
        ];
        assert_eq!(lines("jigsaw:aaabacbbccdbcddd:1..............4"), picture);
    }
}
