//! SadMan Sudoku's `.sdk`: nine rows of nine cells.

use super::{OutputPuzzle, TextFormat, UnsupportedBoard};
use crate::board::Shape;

pub const FORMAT: TextFormat = TextFormat {
    shows_level: false,
    placeholder: None,
    render,
    opening: "",
    separator: "\n",
    closing: "",
};

fn render(OutputPuzzle { givens, title, .. }: &OutputPuzzle) -> Result<String, UnsupportedBoard> {
    let shape = givens.rules().shape();
    if shape != Shape::CLASSIC {
        return Err(UnsupportedBoard { format: "sdk", holds: "classic 9×9 puzzles", shape });
    }
    let mut text = title.as_ref().map_or_else(String::new, |title| format!("#D {title}\n"));
    for (symbol, place) in givens.symbols().chars().zip(1..) {
        text.push(symbol);
        if place % shape.size() == 0 {
            text.push('\n');
        }
    }
    Ok(text)
}
