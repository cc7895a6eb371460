//! Why a grid has no solution, where that can be seen without a search.

use super::PuzzleError;
use crate::board::{Cell, ConstraintKind, Digit, DigitSet, Grid, Rules, Variant, sum_of};

/// A reason that a person can check on the board.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Contradiction {
    #[error("the cages add up to {}, but a full board to {}", .0.cages, .0.board)]
    Totals(Totals),
    #[error("no digit fits {0}")]
    Cell(String),
    #[error("{house} has no place for {}", digit.with_article())]
    House { house: String, digit: Digit },
    #[error("the rest of the puzzle leaves no way to keep {0}")]
    Constraint(String),
}

/// The sum of cages that cover the board, and the sum of a full board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Totals {
    pub cages: i32,
    pub board: i32,
}

/// The totals, if each cell is in one cage and they differ.
pub fn wrong_total(rules: &Rules) -> Option<Totals> {
    let (mut is_covered, mut cages) = (vec![false; rules.cell_count()], 0);
    for cage in rules.constraints().iter().filter(|it| it.kind() == ConstraintKind::Cage) {
        let Some(sum) = cage.number() else { continue };
        for cell in cage.cells() {
            (!std::mem::replace(&mut is_covered[cell.index()], true)).then_some(())?;
        }
        cages += i32::from(sum);
    }
    let board = sum_of(rules.digits()) * rules.side() as i32;
    (!is_covered.contains(&false) && cages != board).then_some(Totals { cages, board })
}

/// The plainest contradiction in a grid whose digits do not clash. No digit is placed to find one.
pub fn contradiction(grid: &Grid) -> Option<Contradiction> {
    let rules = grid.rules();
    if let Some(totals) = wrong_total(rules) {
        return Some(Contradiction::Totals(totals));
    }
    let mut digits: Vec<_> = rules.cells().map(|cell| grid.possible(cell)).collect();
    loop {
        if let Some(found) = without_digit_or_place(&digits, rules) {
            return Some(found);
        }
        let before = digits.clone();
        for condition in rules.conditions() {
            let mut own: Vec<_> = condition.cells.iter().map(|cell| digits[cell.index()]).collect();
            if !condition.narrow(rules, &mut own) {
                return Some(Contradiction::Constraint(rules.name_of(condition)));
            }
            condition.cells.iter().zip(own).for_each(|(cell, set)| digits[cell.index()] = set);
        }
        if digits == before {
            return None;
        }
    }
}

fn without_digit_or_place(digits: &[DigitSet], rules: &Rules) -> Option<Contradiction> {
    let of = |cell: &Cell| digits[cell.index()];
    let stuck = rules.cells().find(|cell| of(cell).is_empty());
    stuck.map(|cell| Contradiction::Cell(rules.cell_name(cell))).or_else(|| {
        rules.houses().iter().find_map(|house| {
            let digit =
                house.cells.iter().fold(rules.digits(), |left, it| left - of(it)).first()?;
            Some(Contradiction::House { house: house.name.clone(), digit })
        })
    })
}

impl PuzzleError {
    /// The error with its cause, or else with the part of `givens` that may be at fault.
    pub(crate) fn explained(&self, givens: &Grid) -> String {
        let rules = givens.rules();
        let part = if rules.has_constraints() { "a given or a mark" } else { "a given" };
        match self {
            Self::NoSolution => match (contradiction(givens), rules.shape().variant()) {
                (Some(cause), _) => format!("{self}: {cause}"),
                (None, _) if givens.clues() == 0 && !rules.has_constraints() => {
                    format!("{self}: its regions cannot be filled")
                }
                (None, Variant::Jigsaw) if rules.has_constraints() => {
                    format!("{self}; a given, a mark or a region may be wrong")
                }
                (None, Variant::Jigsaw) => format!("{self}; a given or a region may be wrong"),
                (None, _) => format!("{self}; {part} may be wrong"),
            },
            Self::Multiple => format!("{self}; {part} may be missing"),
            Self::Clash(_) | Self::Stopped => self.to_string(),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::board::Grid;
    use crate::solve::Puzzle;

    fn why(cells: &str, marks: &str) -> String {
        let grid: Grid = format!("{cells:.<16}{marks}").parse().unwrap();
        Puzzle::new(grid.clone()).unwrap_err().explained(&grid)
    }

    #[test]
    fn a_cause_that_can_be_seen_is_named() {
        let rows = "+cage=10:r1+cage=10:r2+cage=10:r3+cage=3:r4c1-r4c2+cage=6:r4c3-r4c4";
        for (cells, marks, cause) in [
            ("123....4", "", "no digit fits r1c4"),
            ("12....3.", "", "row 1 has no place for a 3"),
            ("", rows, "the cages add up to 39, but a full board to 40"),
            ("", "+even:r1c1+odd:r1c1", "no way to keep the odd cell at r1c1"),
            ("1.....1", "+anti-knight", "the anti-knight rule at r1c1 and r2c3"),
        ] {
            let found = why(cells, marks);
            assert!(found.ends_with(cause), "{found}");
        }
    }

    #[test]
    fn no_given_is_blamed_where_there_is_none() {
        assert!(why("", "+anti-king").ends_with("no solution; a given or a mark may be wrong"));
        assert!(why("", "+cage=3:r1c1-r1c2").ends_with("a given or a mark may be missing"));
    }
}
