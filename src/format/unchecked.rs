//! The line format of a puzzle in the making.

use std::fmt;
use std::str::FromStr;

use super::{ParseError, constraint_text};
use crate::board::{Constraint, Grid, UncheckedGrid};

impl FromStr for UncheckedGrid {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let (cells, marks) = text.split_at(constraint_text::start(text));
        let plain: Grid = cells.parse()?;
        let arranged = |mark: Constraint| mark.arranged(plain.rules()).unwrap_or(mark);
        let marks = constraint_text::parse_unchecked(marks.trim_end(), plain.rules())?;
        Ok(Self { marks: marks.into_iter().map(arranged).collect(), plain })
    }
}

impl fmt::Display for UncheckedGrid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.plain.fmt(f)?;
        self.marks.iter().try_for_each(|mark| constraint_text::write(f, mark, self.plain.rules()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn impossible_marks_read_back_and_are_told_from_the_rest() {
        let line = "1...............+cage=99:r1c1-r1c2+x-sum=3:r2c4-r2c1+sandwich:c2+x:r1c1";
        let unchecked: UncheckedGrid = line.parse().unwrap();
        assert_eq!(unchecked.to_string(), line);
        let checked = unchecked.check();
        assert_eq!(checked.grid.to_string(), "1...............+x-sum=3:r2c4-r2c1");
        let faults: Vec<_> = checked.faults.iter().map(|fault| fault.1.to_string()).collect();
        assert_eq!(
            faults[1..],
            ["the sandwich in column 2 needs a number", "the X at r1c1 needs exactly two cells"]
        );
    }
}
