//! Digits three rows tall, for cells in which a single character would be lost.

use crate::board::Digit;

/// Givens are heavy and entries light, as bold and plain type are in smaller cells.
const HEAVY: [&str; 3] =
    ["╺┓ ╺━┓╺━┓╻ ╻┏━╸┏━╸╺━┓┏━┓┏━┓", " ┃ ┏━┛ ━┫┗━┫┗━┓┣━┓  ┃┣━┫┗━┫", "╺┻╸┗━╸╺━┛  ╹╺━┛┗━┛  ╹┗━┛╺━┛"];
const LIGHT: [&str; 3] =
    ["╶┐ ╶─╮╶─╮╷ ╷┌─╴╭─╴╶─┐╭─╮╭─╮", " │ ╭─╯ ─┤╰─┤╰─╮├─╮  │├─┤╰─┤", "╶┴╴╰─╴╶─╯  ╵╶─╯╰─╯  ╵╰─╯╶─╯"];

#[derive(Clone, Copy)]
pub enum Weight {
    Heavy,
    Light,
}

/// The nine characters of a digit from 1 to 9, each with its column and row.
pub fn strokes(digit: Digit, weight: Weight) -> impl Iterator<Item = (u16, u16, char)> {
    let font = match weight {
        Weight::Heavy => HEAVY,
        Weight::Light => LIGHT,
    };
    (0..).zip(font).flat_map(move |(y, row)| {
        (0..3).zip(row.chars().skip(3 * digit.index())).map(move |(x, stroke)| (x, y, stroke))
    })
}
