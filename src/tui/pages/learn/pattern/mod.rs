//! Checks the cells that a player selects as a pattern, and says what is wrong with them.
//!
//! The searches in `logic` cannot do this. They skip a pattern whose eliminations another already
//! makes, and they cannot say why some cells are not a pattern. So each pattern is checked here
//! from its definition.

mod chains;
mod constraints;
mod fish;
mod interpretation;
mod links;
mod rectangles;
mod sets;
mod subsets;
#[cfg(test)]
mod tests;
mod wings;

pub use interpretation::{Interpretation, why_not_struck};

use crate::board::{Axis, Candidate, Cell, CellSet, Digit, DigitSet, House, Rules};
use crate::logic::{Position, Step, Strength, Technique, capitalised, list};

/// Why some cells are not the pattern.
#[derive(Debug)]
struct Mismatch {
    /// How many of the pattern's conditions held. The same cells can be interpreted in several
    /// ways, and the player most likely meant the way that met the most conditions.
    progress: usize,
    text: String,
}

type PatternResult = Result<Vec<Interpretation>, Mismatch>;

/// The `progress` of a pattern that lacks only one cell, and of one that is complete.
const ONE_CELL_SHORT: usize = 20;
const COMPLETE: usize = 30;

fn mismatch<T>(progress: usize, text: impl Into<String>) -> Result<T, Mismatch> {
    Err(Mismatch { progress, text: text.into() })
}

/// Collects the interpretations of all `ways` that succeed. If none does, it returns the mismatch
/// with the most progress, or else the text `otherwise`.
fn any_of(ways: impl IntoIterator<Item = PatternResult>, otherwise: &str) -> PatternResult {
    let (mut interpretations, mut best) =
        (Vec::new(), Mismatch { progress: 0, text: otherwise.into() });
    for way in ways {
        match way {
            Ok(more) => interpretations.extend(more),
            Err(other) if other.progress > best.progress => best = other,
            Err(_) => {}
        }
    }
    if interpretations.is_empty() { Err(best) } else { Ok(interpretations) }
}

/// The fewest cells that the player selects for the technique, and the most.
pub fn size(technique: Technique) -> (usize, usize) {
    use Technique::*;
    match technique {
        FullHouse | HiddenSingle | NakedSingle | BugPlusOne | ForcingChain | ForcingNet => (1, 1),
        LastCell | RuleOf45 => (1, 1),
        Limits | Combinations | RequiredDigit => (2, 9),
        InniesAndOuties => (1, 4),
        Pointing | Claiming => (2, 3),
        NakedPair | HiddenPair | WWing | XChain | XyChain | Aic => (2, 2),
        NakedTriple | HiddenTriple | XyWing | XyzWing => (3, 3),
        NakedQuad | HiddenQuad | XWing | Skyscraper | TwoStringKite | TurbotFish => (4, 4),
        UniqueRectangle | HiddenRectangle => (4, 4),
        Swordfish => (6, 9),
        Jellyfish => (8, 16),
        EmptyRectangle => (4, 7),
        FinnedXWing => (4, 8),
        FinnedSwordfish => (6, 15),
        FinnedJellyfish => (8, 22),
        SimpleColoring => (4, 22),
        SueDeCoq => (4, 15),
        AlsXz | AlsXyWing => (3, 18),
    }
}

/// The ways in which `cells` are the pattern and strike something, or what is wrong with them.
pub fn check(
    technique: Technique,
    position: &Position,
    cells: CellSet,
) -> Result<Vec<Interpretation>, String> {
    use Technique::*;
    let (selected, (fewest, most)) = (SelectedCells { position, cells }, size(technique));
    // A chain may end in the cell where it began.
    let fewest = if technique == Aic { 1 } else { fewest };
    if let Some(cell) = cells.iter().find(|&cell| position.candidates(cell).is_empty()) {
        return Err(format!(
            "{} is filled. A pattern is made of empty cells.",
            selected.name(cell)
        ));
    }
    if !(fewest..=most).contains(&cells.len()) {
        let bound = match (fewest == most, cells.len() < fewest) {
            (true, _) => number(most),
            (_, true) => format!("at least {}", number(fewest)),
            (_, false) => format!("at most {}", number(most)),
        };
        return Err(format!("The number of cells must be {bound}, not {}.", number(cells.len())));
    }
    let result = match technique {
        Pointing | Claiming => subsets::intersection(selected, technique == Pointing),
        NakedPair | NakedTriple | NakedQuad => subsets::naked(selected),
        HiddenPair | HiddenTriple | HiddenQuad => subsets::hidden(selected),
        XWing | Swordfish | Jellyfish => fish::check(selected, fewest / 2, fish::plain),
        FinnedXWing | FinnedSwordfish | FinnedJellyfish => {
            fish::check(selected, fewest / 2, fish::finned)
        }
        Skyscraper | TwoStringKite | TurbotFish => links::turbot(selected, technique),
        EmptyRectangle => links::empty_rectangle(selected),
        SimpleColoring => links::colouring(selected),
        XyWing => wings::pivoted(selected, 2),
        XyzWing => wings::pivoted(selected, 3),
        WWing => wings::w_wing(selected),
        UniqueRectangle => rectangles::check(selected, rectangles::unique),
        HiddenRectangle => rectangles::check(selected, rectangles::hidden),
        BugPlusOne => rectangles::bug(selected),
        XChain | XyChain | Aic => chains::check(selected, technique),
        SueDeCoq => sets::sue_de_coq(selected),
        AlsXz => sets::als_xz(selected),
        AlsXyWing => sets::als_xy_wing(selected),
        Limits | Combinations | RequiredDigit | InniesAndOuties => {
            constraints::check(selected, technique)
        }
        FullHouse | HiddenSingle | NakedSingle | LastCell | RuleOf45 | ForcingChain
        | ForcingNet => mismatch(0, "This technique is answered with a digit."),
    };
    result.map_err(|mismatch| mismatch.text)
}

/// The cells that a player selects to point `step` out. Of a chain, they are the ends.
pub fn cells_of(step: &Step, position: &Position) -> CellSet {
    use Technique::*;
    let picture = step.picture();
    match step.technique() {
        WWing | XChain | XyChain | Aic => {
            let strong = || picture.links.iter().filter(|link| link.strength == Strength::Strong);
            let (first, last) = (strong().next(), strong().next_back());
            first.map(|it| it.from.cell).into_iter().chain(last.map(|it| it.to.cell)).collect()
        }
        UniqueRectangle => {
            let mut fours = choices(picture.cells, 4).into_iter();
            let corners = fours.find(|&four| check(UniqueRectangle, position, four).is_ok());
            corners.unwrap_or(picture.cells)
        }
        technique if technique.needs_constraints() => {
            picture.cells & position.grid().empty_cells().collect()
        }
        _ => picture.cells,
    }
}

/// Every way to take `count` of `cells`.
fn choices(mut cells: CellSet, count: usize) -> Vec<CellSet> {
    let Some(first) = cells.first().filter(|_| count > 0) else {
        return Vec::from_iter((count == 0).then_some(CellSet::EMPTY));
    };
    cells.remove(first);
    let with = choices(cells, count - 1).into_iter().map(|rest| rest | CellSet::only(first));
    with.chain(choices(cells, count)).collect()
}

fn number(count: usize) -> String {
    let words = ["none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    words.get(count).map_or(count.to_string(), |&word| word.into())
}

/// The selected cells, and what every check asks about them.
#[derive(Clone, Copy)]
struct SelectedCells<'a> {
    position: &'a Position,
    cells: CellSet,
}

impl<'a> SelectedCells<'a> {
    fn rules(self) -> &'a Rules {
        self.position.rules()
    }

    fn name(self, cell: Cell) -> String {
        self.rules().cell_name(cell)
    }

    fn names(self, cells: CellSet, last: &str) -> String {
        list(cells.iter().map(|cell| self.name(cell)), last)
    }

    fn digits_in(self, cells: CellSet) -> DigitSet {
        cells.iter().flat_map(|cell| self.position.candidates(cell)).collect()
    }

    /// Those of `digits` that are candidates in `cells`.
    fn candidates(self, digits: DigitSet, cells: CellSet) -> Vec<Candidate> {
        let of = |cell| {
            let there = self.position.candidates(cell) & digits;
            there.iter().map(move |digit| Candidate::new(cell, digit))
        };
        cells.iter().flat_map(of).collect()
    }

    fn places(self, digit: Digit, cells: CellSet) -> CellSet {
        self.position.places(digit) & cells
    }

    fn houses_around(self, cells: CellSet) -> impl Iterator<Item = &'a House> {
        let ids = cells.first().map_or(&[][..], |cell| self.rules().houses_of(cell));
        let houses = ids.iter().map(move |&id| self.rules().house(id));
        houses.filter(move |house| (cells - house.set).is_empty())
    }

    /// Every pair of a line and a block, whether or not they cross.
    fn lines_with_blocks(self) -> impl Iterator<Item = [&'a House; 2]> {
        let rules = self.rules();
        let lines = move || Axis::BOTH.into_iter().flat_map(move |axis| rules.lines(axis));
        rules.blocks().iter().flat_map(move |block| lines().map(move |line| [line, block]))
    }

    /// Whether each of `ones` sees each of `others`.
    fn see(self, ones: CellSet, others: CellSet) -> bool {
        ones.iter().all(|cell| (others - self.rules().peer_set(cell)).is_empty())
    }

    /// Checks the cells as a pattern of each digit that they all have as a candidate.
    fn on_one_digit(self, interpret: impl Fn(Digit) -> PatternResult) -> PatternResult {
        let lacking = |digit| self.cells - self.position.places(digit);
        let digits = self.rules().digits().iter();
        match digits.clone().min_by_key(|&digit| lacking(digit).len()) {
            Some(nearest) if !lacking(nearest).is_empty() => {
                let cells = self.names(lacking(nearest), "or");
                mismatch(
                    1,
                    format!("The cells must share a candidate. There is no {nearest} in {cells}."),
                )
            }
            _ => any_of(digits.filter(|&digit| lacking(digit).is_empty()).map(interpret), ""),
        }
    }

    /// Checks that `digit` has no places in `houses` but among `cells`.
    fn confine(self, digit: Digit, houses: &[&House], cells: CellSet) -> Result<(), Mismatch> {
        let strays = |house: &House| self.places(digit, house.set) - cells;
        let Some(house) = houses.iter().find(|house| !strays(house).is_empty()) else {
            return Ok(());
        };
        let places = match (strays(house).len(), (house.set & cells).len()) {
            (1, 2) => "a third place",
            (1, _) => "another place",
            _ => "more places",
        };
        let (name, at) = (capitalised(&house.name), self.names(strays(house), "and"));
        let missed: usize = houses.iter().map(|house| strays(house).len()).sum();
        let progress = (ONE_CELL_SHORT + 1).saturating_sub(missed).max(5);
        mismatch(progress, format!("{name} has {places} for {digit}, at {at}."))
    }

    /// Checks that `cell` has just `count` candidates.
    fn count(self, cell: Cell, count: usize, progress: usize) -> Result<(), Mismatch> {
        match self.position.candidates(cell).len() {
            found if found == count => Ok(()),
            found => {
                let (name, found, count) = (self.name(cell), number(found), number(count));
                mismatch(progress, format!("{name} has {found} candidates, not {count}."))
            }
        }
    }
}
