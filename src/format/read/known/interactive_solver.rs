//! Links to the Interactive Sudoku Solver. Under `q=` each constraint is a dot, a name, and
//! arguments that each follow a `~`. Givens have no name, and read like `R1C4_3`.

use super::form::{Form, Parsed};
use crate::board::{Cell, Digit, Grid, Rules};
use crate::format::read::common::error::{Cause, excerpt};
use crate::format::read::common::{cells, link};

pub const FORMS: &[Form] = &[Form::Code { start, read }];

#[derive(Debug, thiserror::Error)]
#[error(
    "this link has the rule {0:?}, but Ninefold reads only givens from the Interactive \
     Sudoku Solver"
)]
struct OtherConstraint(String);

fn start(text: &str) -> Option<usize> {
    link::with_query(text, "Interactive-Sudoku-Solver")
}

fn read(text: &str) -> (usize, Parsed) {
    let word = link::first_word(text, 0);
    let address = link::decoded(word);
    (word.len(), link::parameter(&address, "q").map_or(Err(Cause::Address), |it| puzzle(&it)))
}

fn puzzle(constraints: &str) -> Parsed {
    let (mut size, mut givens) = (9, Vec::new());
    let refused = |name| Cause::in_format(OtherConstraint(excerpt(name)));
    for constraint in constraints.split('.').filter(|constraint| !constraint.is_empty()) {
        match constraint.split_once('~').unwrap_or((constraint, "")) {
            ("" | "Given", arguments) => givens.extend(arguments.split('~')),
            ("Shape", sides) => {
                let side = sides.split_once('x').filter(|(height, width)| height == width);
                size = side.and_then(|it| it.0.parse().ok()).ok_or_else(|| refused(constraint))?;
            }
            (name, _) => return Err(refused(name)),
        }
    }
    let mut grid = Grid::empty(cells::classic(size)?);
    for text in givens {
        if text.matches('_').count() > 1 {
            return Err(refused(text));
        }
        let (cell, digit) = given(text, grid.rules()).ok_or(Cause::Link)?;
        if grid.get(cell).is_some_and(|other| other != digit) {
            return Err(Cause::Link);
        }
        grid.set(cell, Some(digit));
    }
    Ok(grid.into())
}

/// Rows and columns past 9 are letters.
fn given(text: &str, rules: &Rules) -> Option<(Cell, Digit)> {
    let (name, value) = text.split_once('_')?;
    let &[b'R' | b'r', row, b'C' | b'c', column] = name.as_bytes() else { return None };
    let index = |symbol: u8| (char::from(symbol).to_digit(36)? as usize).checked_sub(1);
    let digit = Digit::new(value.parse().ok()?).filter(|&digit| rules.digits().contains(digit));
    rules.cell(index(row)?, index(column)?).zip(digit)
}
