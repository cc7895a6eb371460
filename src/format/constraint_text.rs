//! Constraints in the line format: `+KIND=NUMBER.NUMBER:CELL-CELL` for each, after the cells.
//!
//! The numbers and the cells are left out where a constraint has none, and `r3` or `c3` stands
//! for a whole row or column. No character needs quoting in a shell or in a CSV file.

use std::fmt;
use std::str::FromStr;

use super::line::{ParseError, quoted};
use crate::board::{Arrangement, Axis, Cell, Constraint, MAX_CONSTRAINTS, Rules, whole_line};

/// Where the constraints of a line begin, which is its end if it has none.
pub fn start(line: &str) -> usize {
    // A `+` in a prefix, as in `killer+diagonal:`, comes before any cell.
    let after_prefix = line.find(|c: char| c == '.' || c.is_ascii_digit()).unwrap_or(line.len());
    let is_start = |&at: &usize| line[at + 1..].starts_with(|c: char| c.is_ascii_alphabetic());
    let mut pluses = line[after_prefix..].match_indices('+').map(|(at, _)| after_prefix + at);
    pluses.find(is_start).unwrap_or(line.len())
}

/// Puts the constraints in `text` on a board.
pub fn parse(text: &str, rules: Rules) -> Result<Rules, ParseError> {
    if text.is_empty() {
        return Ok(rules);
    }
    Ok(rules.with_constraints(parse_unchecked(text, &rules)?)?)
}

/// The constraints in `text`, whether or not they can stand on the board.
pub fn parse_unchecked(text: &str, rules: &Rules) -> Result<Vec<Constraint>, ParseError> {
    let each = text.split('+').skip(1).take(MAX_CONSTRAINTS + 1);
    each.map(|part| constraint(part, rules)).collect()
}

fn constraint(text: &str, rules: &Rules) -> Result<Constraint, ParseError> {
    // A sign with nothing after it shows that something was lost.
    if text.ends_with(['=', ':']) || text.contains("=:") {
        return Err(ParseError::ConstraintPart(String::new()));
    }
    let (head, cells) = text.split_once(':').unwrap_or((text, ""));
    let (name, numbers) = head.split_once('=').unwrap_or((head, ""));
    let kind = name.parse().map_err(|_| ParseError::ConstraintKind(quoted(name)))?;
    let unreadable = |part| ParseError::ConstraintPart(quoted(part));
    let numbers = parts(numbers, '.').map(|n| n.parse::<u16>().map_err(|_| unreadable(n)));
    let cells = match row_or_column(cells, rules) {
        Some(line) => line.to_vec(),
        None => {
            let read = |name| cell(name, rules).ok_or_else(|| unreadable(name));
            parts(cells, '-').map(read).collect::<Result<_, _>>()?
        }
    };
    Ok(Constraint::new(kind, cells, numbers.collect::<Result<Vec<_>, _>>()?))
}

/// An empty text has no parts, but a separator at the end is a sign that one is missing.
fn parts(text: &str, separator: char) -> impl Iterator<Item = &str> {
    text.split(separator).filter(move |_| !text.is_empty())
}

fn row_or_column<'a>(name: &str, rules: &'a Rules) -> Option<&'a [Cell]> {
    let row = name.strip_prefix(['r', 'R']).map(|number| (Axis::Row, number));
    let (axis, number) =
        row.or(name.strip_prefix(['c', 'C']).map(|number| (Axis::Column, number)))?;
    Some(&rules.lines(axis).get(number.parse::<usize>().ok()?.checked_sub(1)?)?.cells)
}

/// The two numbers in a name such as `r4c7` or `R4C7`.
pub fn row_and_column<T: FromStr>(name: &str) -> Option<(T, T)> {
    let (row, column) = name.strip_prefix(['r', 'R'])?.split_once(['c', 'C'])?;
    Some((row.parse().ok()?, column.parse().ok()?))
}

/// The cell that a name such as `r4c7` stands for.
pub fn cell(name: &str, rules: &Rules) -> Option<Cell> {
    let (row, column) = row_and_column::<usize>(name)?;
    rules.cell(row.checked_sub(1)?, column.checked_sub(1)?)
}

pub fn write(f: &mut fmt::Formatter<'_>, constraint: &Constraint, rules: &Rules) -> fmt::Result {
    write!(f, "+{}", constraint.kind().name())?;
    for (place, number) in constraint.numbers().iter().enumerate() {
        write!(f, "{}{number}", if place == 0 { '=' } else { '.' })?;
    }
    let cells = constraint.cells();
    match whole_line(cells, rules)
        .filter(|_| constraint.kind().arrangement() == Arrangement::WholeLine)
    {
        Some(Axis::Row) => return write!(f, ":r{}", rules.row(cells[0]) + 1),
        Some(Axis::Column) => return write!(f, ":c{}", rules.column(cells[0]) + 1),
        None => {}
    }
    if let (Arrangement::FromEdge, &[first, .., last]) = (constraint.kind().arrangement(), cells) {
        return write!(f, ":{}-{}", rules.cell_name(first), rules.cell_name(last));
    }
    for (place, &cell) in cells.iter().enumerate() {
        write!(f, "{}{}", if place == 0 { ':' } else { '-' }, rules.cell_name(cell))?;
    }
    Ok(())
}
