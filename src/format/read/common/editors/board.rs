//! Finds the square of a setter's grid that Ninefold can play, or the reason why there is none.
//!
//! It has none if the puzzle has other digits than 1 to its size (or, with a solution, from 0 up to
//! 8), cells that stay empty, repeats in a row or a column, or several grids. The solution tells
//! that, or else words such as "place the digits 0-8".

use super::digit_range;
use super::draft::Draft;
use super::solution::{Solution, Symbol, repeats, repeats_in_a_line};
use crate::board::{Cell, ConstraintKind, Digit, DigitSet, IRREGULAR_SIZES};
use crate::published::{Area, Place};

/// Why a puzzle fits no board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
pub enum Misfit {
    #[error("its grid has {rows} rows and {columns} columns, and is not square")]
    NotSquare { rows: usize, columns: usize },
    #[error("its grid is {0}×{0}, and published puzzles play from 4×4 to 16×16")]
    Size(usize),
    #[error("its digits go up to {highest}, but its rows have {side} cells")]
    Digits { highest: usize, side: usize },
    #[error("it uses the digit 0")]
    Zero,
    #[error("some of its cells take letters")]
    Letters,
    #[error("some of its cells stay empty or take several digits")]
    EmptyCells,
    #[error("digits may repeat in its rows and columns")]
    Repeats,
    #[error("its digits fill more than one square grid")]
    SeveralGrids,
    #[error("its regions have {cells} cells, but its rows have {side}")]
    Regions { cells: usize, side: usize },
    #[error("digits outside its square grid clear its fog")]
    FogOutside,
}

/// Some places of the setter's grid.
#[derive(Clone, Copy)]
pub struct Square {
    pub first: Place,
    pub side: usize,
}

impl Square {
    /// The smallest rectangle around the places, if it is a square.
    fn around(places: impl IntoIterator<Item = Place>) -> Option<Self> {
        let (rows, columns): (Vec<_>, Vec<_>) = places.into_iter().map(|it| (it.0, it.1)).unzip();
        let first = Place(*rows.iter().min()?, *columns.iter().min()?);
        let span = rows.iter().max()?.abs_diff(first.0);
        (columns.iter().max()?.abs_diff(first.1) == span)
            .then_some(Self { first, side: usize::from(span) + 1 })
    }

    pub fn places(self) -> impl Iterator<Item = Place> {
        let span = self.side as i8 - 1;
        Area { first: self.first, last: self.first.moved(span, span) }.places()
    }

    pub fn cell(self, place: Place) -> Option<Cell> {
        let Place(row, column) = place.moved(-self.first.0, -self.first.1);
        let index = |index: i8| usize::try_from(index).ok().filter(|&index| index < self.side);
        Some(Cell::new(index(row)? * self.side + index(column)?))
    }

    /// There are none if one place lies outside.
    pub fn cells(self, places: &[Place]) -> Option<Vec<Cell>> {
        places.iter().map(|&place| self.cell(place)).collect()
    }
}

pub struct Board {
    pub square: Square,
    pub givens: Vec<Option<Digit>>,
    pub solution: Option<Vec<Digit>>,
}

impl Board {
    pub fn of(draft: &Draft) -> Result<Self, Misfit> {
        let (canvas, carried) = (&draft.canvas, draft.solution.as_ref());
        let boxed = whole_regions(draft);
        let square = boxed
            .or_else(|| carried?.square(canvas))
            .or_else(|| outlined_square(draft))
            .or_else(|| Square::around(carried?.filled(canvas)))
            .or_else(|| Square::around(canvas.grid.places()))
            .ok_or(Misfit::NotSquare { rows: canvas.rows(), columns: canvas.columns() })?;
        if !IRREGULAR_SIZES.contains(&square.side) {
            return Err(Misfit::Size(square.side));
        }
        let mut symbols = vec![Symbol::Blank; square.side.pow(2)];
        for (place, text) in &draft.givens {
            square.cell(*place).into_iter().for_each(|it| symbols[it.index()] = Symbol::new(text));
        }
        let givens: Vec<_> = symbols.iter().map(|symbol| symbol.digit(square.side)).collect();
        let solution = carried.map_or(Ok(None), |carried| carried.on(square, &givens))?;
        // A solution settles what is otherwise told by weaker signs.
        let signs = || {
            let is_digit = |symbol: &&Symbol| matches!(symbol, Symbol::Number(..=9));
            let repeats = repeats_in_a_line(&givens, square.side) || !keeps_lines(draft, square);
            (symbols.iter().filter(is_digit).filter_map(|symbol| symbol.misfit(square.side)).max())
                .or_else(|| other_digits(draft, square.side, boxed.is_some()))
                .or(repeats.then_some(Misfit::Repeats))
                .or_else(|| other_regions(draft, square.side))
        };
        match solution.is_none().then(signs).flatten() {
            Some(misfit) => Err(misfit),
            None if carried.is_some_and(|it| has_other_grid(draft, it, square)) => {
                Err(Misfit::SeveralGrids)
            }
            None => Ok(Self { square, givens, solution }),
        }
    }

    /// Whether the solution has a digit twice in these cells.
    pub fn repeats_in(&self, cells: &[Cell]) -> bool {
        self.solution.as_ref().is_some_and(|it| repeats(cells.iter().map(|cell| it[cell.index()])))
    }
}

/// The square that n regions of n cells fill.
fn whole_regions(draft: &Draft) -> Option<Square> {
    IRREGULAR_SIZES.iter().rev().find_map(|&side| {
        let regions = || draft.regions().iter().filter(move |region| region.len() == side);
        let square = Square::around(regions().flatten().copied())?;
        (square.side == side && regions().count() >= side).then_some(square)
    })
}

/// A square within a margin that has a wall around it, or whose rows are stated one by one.
fn outlined_square(draft: &Draft) -> Option<Square> {
    let walled = || {
        let square = Square::around(draft.regions().iter().flatten().copied())?;
        let is_one = matches!(draft.regions(), [only] if only.len() == square.side.pow(2));
        let has_house = draft.regions().iter().any(|region| region.len() == square.side);
        Some(square).filter(|_| square.side > 4 && (is_one || has_house))
    };
    let is_row = |places: &&[Place]| places.iter().all(|place| place.0 == places[0].0);
    let rows = unique_areas(draft).filter(is_row).flatten().copied();
    let is_in_grid = |square: &Square| square.places().all(|place| draft.canvas.has(place));
    Square::around(rows).filter(|it| !draft.has_lines && is_in_grid(it)).or_else(walled)
}

fn unique_areas(draft: &Draft) -> impl Iterator<Item = &[Place]> {
    let areas = draft.clues().iter().filter(|clue| clue.kind == ConstraintKind::ExtraRegion);
    areas.map(|clue| &clue.places[..])
}

/// Whether the link says that no digit repeats in a row or a column of the square.
fn keeps_lines(draft: &Draft, square: Square) -> bool {
    let Square { first, side } = square;
    let is_stated = |line: Area| {
        unique_areas(draft)
            .any(|area| area.len() >= side && line.places().all(|it| area.contains(&it)))
    };
    let last = side as i8 - 1;
    draft.has_lines
        || (0..=last).all(|at| {
            is_stated(Area { first: first.moved(at, 0), last: first.moved(at, last) })
                && is_stated(Area { first: first.moved(0, at), last: first.moved(last, at) })
        })
}

/// Whether the link or its words ask for other digits than those of the board.
fn other_digits(draft: &Draft, side: usize, has_regions: bool) -> Option<Misfit> {
    // On a board with whole regions, a short range is more likely that of some clues.
    let is_whole_range = |&(low, high): &(usize, usize)| !has_regions || high + 1 >= side + low;
    let in_words = || digit_range::in_words(draft.setter.rules.as_ref()?).filter(is_whole_range);
    let misfit = |range| match range {
        (0, _) => Some(Misfit::Zero),
        (_, highest) => (highest != side).then_some(Misfit::Digits { highest, side }),
    };
    draft.digit_range.and_then(misfit).or_else(|| misfit(in_words()?))
}

/// Many regions of another size are the boxes of several grids, or hold other digits.
fn other_regions(draft: &Draft, side: usize) -> Option<Misfit> {
    let mut sizes: Vec<_> = draft.regions().iter().map(Vec::len).collect();
    sizes.sort_unstable();
    let cells = *sizes.get(sizes.len() / 2)?;
    let alike = sizes.iter().filter(|&&size| size == cells).count();
    let are_alike = cells >= 4 && alike >= 4 && alike * 2 > sizes.len();
    // Without words, nothing says what else regions too large for their digits could mean.
    let are_too_large = draft.setter.rules.is_none() && sizes.len() > 2 && cells > side;
    ((are_alike || are_too_large) && !sizes.contains(&side))
        .then_some(Misfit::Regions { cells, side })
}

/// Whether more digits are to be found outside the board than a ring of clues has.
fn has_other_grid(draft: &Draft, solution: &Solution, square: Square) -> bool {
    let is_open = |place: &Place| {
        square.cell(*place).is_none() && draft.givens.iter().all(|given| given.0 != *place)
    };
    let outside = solution.filled(&draft.canvas).filter(is_open);
    let digits: Vec<_> = outside.filter_map(|place| solution.at(place).digit(16)).collect();
    // Some setters fill a wide margin with one digit.
    digits.len() > 4 * square.side + 4 && digits.into_iter().collect::<DigitSet>().len() > 3
}
