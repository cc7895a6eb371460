//! The line format: `CELLS`, `VARIANT:CELLS` or `jigsaw:REGIONS:CELLS`, and then any constraints.

use std::fmt::{self, Write};
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::constraint_text;
use crate::board::{Digit, Grid, Rules, RulesError, Shape, Variant};

/// Why a text is not a puzzle in the line format.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseError {
    /// No board has this many cells.
    #[error("{0} cells make no board; a 9×9 has 81")]
    Length(usize),
    /// The variant has one number of cells, and this is another.
    #[error("a {variant} has {needed} cells, but there are {cells}")]
    #[non_exhaustive]
    CellCount {
        /// The variant named.
        variant: Variant,
        /// How many cells it has.
        needed: usize,
        /// How many cells follow its name.
        cells: usize,
    },
    /// A character is neither a digit of this board nor an empty cell.
    #[error("cell {place} is {symbol:?}, which is neither a digit of this board nor empty")]
    #[non_exhaustive]
    Symbol {
        /// The character.
        symbol: char,
        /// Its place among the cells, from 1.
        place: usize,
    },
    /// The text before the first colon names no variant.
    #[error("{0:?} is not the name of a variant")]
    Variant(String),
    /// A jigsaw's region is named by something other than a letter or a digit.
    #[error("{0:?} cannot name a region; use letters")]
    RegionLabel(char),
    /// A jigsaw's regions and its cells differ in number.
    #[error("the regions cover {regions} cells, but there are {cells}")]
    #[non_exhaustive]
    RegionCount {
        /// How many cells the regions name.
        regions: usize,
        /// How many cells follow them.
        cells: usize,
    },
    /// The text after a `+` names no kind of constraint.
    #[error("{0:?} is not the name of a mark or a rule")]
    ConstraintKind(String),
    /// A part of a constraint is neither a number nor a cell of this board.
    #[error("{0:?} is no number or cell of this board; a mark reads like +cage=15:r1c1-r1c2")]
    ConstraintPart(String),
    /// The board cannot exist.
    #[error(transparent)]
    Rules(#[from] RulesError),
}

/// Enough of an unknown word to recognise it in a message.
pub(super) fn quoted(word: &str) -> String {
    word.chars().take(20).collect()
}

/// Reads one puzzle. `unnamed` is its variant if it has no prefix.
pub fn parse(text: &str, unnamed: Variant) -> Result<Grid, ParseError> {
    let text = text.trim();
    let (text, constraints) = text.split_at(constraint_text::start(text));
    let (variant, rest) = match text.split_once(':') {
        Some((name, rest)) => {
            (Variant::named(name).ok_or_else(|| ParseError::Variant(quoted(name)))?, rest)
        }
        None => (unnamed, text),
    };
    let (regions, cells) = match rest.split_once(':') {
        Some((regions, cells)) if variant == Variant::Jigsaw => (Some(regions), cells),
        _ => (None, rest),
    };
    let count = cells.chars().count();
    let has_overlaps = variant.grids().len() > 1;
    let size = if has_overlaps { variant.sizes()[0] } else { count.isqrt() };
    if !has_overlaps && (size * size != count || count == 0) {
        // A stray character explains a wrong length better than the length does.
        digits(cells, usize::MAX)?;
        return Err(ParseError::Length(count));
    }
    let digits = digits(cells, size)?;
    let rules = match regions {
        Some(regions) => jigsaw(regions, count)?,
        None => Rules::new(Shape::new(size, variant)?)?,
    };
    let rules = constraint_text::parse(constraints, rules)?;
    let misfit = wrong_count(&rules, count);
    Grid::from_digits(rules, digits).ok_or(misfit)
}

/// The error for so many `cells` on a board that has another number.
pub(super) fn wrong_count(rules: &Rules, cells: usize) -> ParseError {
    ParseError::CellCount { variant: rules.shape().variant(), needed: rules.cell_count(), cells }
}

pub fn jigsaw(regions: &str, cells: usize) -> Result<Rules, ParseError> {
    if let Some(label) = regions.chars().find(|label| !label.is_ascii_alphanumeric()) {
        return Err(ParseError::RegionLabel(label));
    }
    if regions.len() != cells {
        return Err(ParseError::RegionCount { regions: regions.len(), cells });
    }
    Ok(Rules::jigsaw(regions)?)
}

fn digits(cells: &str, size: usize) -> Result<Vec<Option<Digit>>, ParseError> {
    let mut digits = Vec::with_capacity(cells.len());
    for symbol in cells.chars() {
        digits.push(match Digit::from_symbol(symbol) {
            Some(digit) if digit.index() < size => Some(digit),
            _ if matches!(symbol, '.' | '0') => None,
            _ => return Err(ParseError::Symbol { symbol, place: digits.len() + 1 }),
        });
    }
    Ok(digits)
}

impl FromStr for Grid {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse(text, Variant::Classic)
    }
}

impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rules = self.rules();
        let variant = rules.shape().variant();
        if variant != Variant::Classic {
            write!(f, "{variant}:")?;
        }
        if variant == Variant::Jigsaw {
            for cell in rules.cells() {
                f.write_char(char::from(b'a' + rules.block_index(cell) as u8))?;
            }
            f.write_char(':')?;
        }
        f.write_str(&self.symbols())?;
        rules.constraints().iter().try_for_each(|one| constraint_text::write(f, one, rules))
    }
}

impl Serialize for Grid {
    fn serialize<S: Serializer>(&self, target: S) -> Result<S::Ok, S::Error> {
        target.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Grid {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        String::deserialize(source)?.parse().map_err(de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reprinted(text: &str) -> String {
        text.parse::<Grid>().map_or_else(|error| error.to_string(), |grid| grid.to_string())
    }

    #[test]
    fn every_shape_reads_back_as_it_prints() {
        for &variant in &[Variant::Classic, Variant::Diagonal, Variant::Windoku] {
            for &size in variant.sizes() {
                let rules = Rules::new(Shape::new(size, variant).unwrap()).unwrap();
                let digits = (0..size * size).map(|i| Digit::new((i % (size + 1)) as u8));
                let grid = Grid::from_digits(rules, digits.collect()).unwrap();
                assert_eq!(grid.to_string().parse(), Ok(grid));
            }
        }
    }

    #[test]
    fn other_spellings_print_as_the_usual_one() {
        assert_eq!(reprinted(" Diagonal:1000020000300004\r\n"), "diagonal:1....2....3....4");
        assert_eq!(
            reprinted("jigsaw:ZZZYZXYYXXWYXWWW:1..............4"),
            "jigsaw:aaabacbbccdbcddd:1..............4"
        );
    }

    #[test]
    fn errors_name_their_cause() {
        for (text, cause) in [
            ("", "0 cells"),
            ("1....2....3....", "15 cells"),
            ("1....2....3....5", "cell 16 is '5'"),
            ("1...\u{1b}", r"cell 5 is '\u{1b}'"),
            ("killer:1....2....3....4", "\"killer\""),
            ("windoku:1....2....3....4", "no 4×4 windoku"),
            ("jigsaw:1....2....3....4", "needs its regions"),
            ("jigsaw:aabb:1....2....3....4", "cover 4 cells"),
            ("jigsaw:aabbaabbccddccd?:1....2....3....4", "'?' cannot name"),
        ] {
            assert!(reprinted(text).contains(cause), "{text}: {}", reprinted(text));
        }
    }
}
