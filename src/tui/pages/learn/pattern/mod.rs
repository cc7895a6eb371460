//! Judges the cells that a player points out as a pattern, and says what is wrong with them.
//!
//! The searches of `logic` skip an instance whose strikes another covers, and cannot say why some
//! cells are none. So each pattern is checked here from its definition.

mod chains;
mod fish;
mod links;
mod reading;
mod rectangles;
mod sets;
mod subsets;
#[cfg(test)]
mod tests;
mod wings;

pub use reading::{Reading, why_not_struck};

use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet, House, Rules};
use crate::logic::{Position, Step, Strength, Technique, capitalised, list};

/// Why some cells are not the pattern.
#[derive(Debug)]
struct Fault {
    /// How many of the pattern's conditions held. Cells can be read in several ways, and the player
    /// most likely meant the one that came furthest.
    progress: usize,
    text: String,
}

type Verdict = Result<Vec<Reading>, Fault>;

/// The progress of a pattern that lacks only one cell, and of one that is whole.
const ONE_CELL_SHORT: usize = 20;
const WHOLE: usize = 30;

fn fault<T>(progress: usize, text: impl Into<String>) -> Result<T, Fault> {
    Err(Fault { progress, text: text.into() })
}

/// All that holds in any of the ways to read the cells, or else the fault of the best way.
fn any_of(ways: impl IntoIterator<Item = Verdict>, otherwise: &str) -> Verdict {
    let (mut readings, mut best) = (Vec::new(), Fault { progress: 0, text: otherwise.into() });
    for way in ways {
        match way {
            Ok(more) => readings.extend(more),
            Err(other) if other.progress > best.progress => best = other,
            Err(_) => {}
        }
    }
    if readings.is_empty() { Err(best) } else { Ok(readings) }
}

/// The fewest cells that the player selects for the technique, and the most.
pub fn size(technique: Technique) -> (usize, usize) {
    use Technique::*;
    match technique {
        FullHouse | HiddenSingle | NakedSingle | BugPlusOne | ForcingChain | ForcingNet => (1, 1),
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
) -> Result<Vec<Reading>, String> {
    use Technique::*;
    let (picked, (fewest, most)) = (Picked { position, cells }, size(technique));
    // A chain may end in the cell where it began.
    let fewest = if technique == Aic { 1 } else { fewest };
    if let Some(cell) = cells.iter().find(|&cell| position.candidates(cell).is_empty()) {
        return Err(format!("{} is filled. A pattern is made of empty cells.", picked.name(cell)));
    }
    if !(fewest..=most).contains(&cells.len()) {
        let bound = match (fewest == most, cells.len() < fewest) {
            (true, _) => number(most),
            (_, true) => format!("at least {}", number(fewest)),
            (_, false) => format!("at most {}", number(most)),
        };
        return Err(format!("The number of cells must be {bound}, not {}.", number(cells.len())));
    }
    let verdict = match technique {
        Pointing | Claiming => subsets::intersection(picked, technique == Pointing),
        NakedPair | NakedTriple | NakedQuad => subsets::naked(picked),
        HiddenPair | HiddenTriple | HiddenQuad => subsets::hidden(picked),
        XWing | Swordfish | Jellyfish => fish::check(picked, fewest / 2, fish::plain),
        FinnedXWing | FinnedSwordfish | FinnedJellyfish => {
            fish::check(picked, fewest / 2, fish::finned)
        }
        Skyscraper | TwoStringKite | TurbotFish => links::turbot(picked, technique),
        EmptyRectangle => links::empty_rectangle(picked),
        SimpleColoring => links::colouring(picked),
        XyWing => wings::pivoted(picked, 2),
        XyzWing => wings::pivoted(picked, 3),
        WWing => wings::w_wing(picked),
        UniqueRectangle => rectangles::check(picked, rectangles::unique),
        HiddenRectangle => rectangles::check(picked, rectangles::hidden),
        BugPlusOne => rectangles::bug(picked),
        XChain | XyChain | Aic => chains::check(picked, technique),
        SueDeCoq => sets::sue_de_coq(picked),
        AlsXz => sets::als_xz(picked),
        AlsXyWing => sets::als_xy_wing(picked),
        FullHouse | HiddenSingle | NakedSingle | ForcingChain | ForcingNet => {
            fault(0, "This technique is answered with a digit.")
        }
    };
    verdict.map_err(|fault| fault.text)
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
struct Picked<'a> {
    position: &'a Position,
    cells: CellSet,
}

impl<'a> Picked<'a> {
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

    /// Whether each of `ones` sees each of `others`.
    fn see(self, ones: CellSet, others: CellSet) -> bool {
        ones.iter().all(|cell| (others - self.rules().peer_set(cell)).is_empty())
    }

    /// Reads the cells as a pattern of each digit that they all have.
    fn on_one_digit(self, read: impl Fn(Digit) -> Verdict) -> Verdict {
        let lacking = |digit| self.cells - self.position.places(digit);
        let digits = self.rules().digits().iter();
        match digits.clone().min_by_key(|&digit| lacking(digit).len()) {
            Some(nearest) if !lacking(nearest).is_empty() => {
                let cells = self.names(lacking(nearest), "or");
                fault(
                    1,
                    format!("The cells must share a candidate. There is no {nearest} in {cells}."),
                )
            }
            _ => any_of(digits.filter(|&digit| lacking(digit).is_empty()).map(read), ""),
        }
    }

    /// Checks that `digit` has no places in `houses` but among `cells`.
    fn confine(self, digit: Digit, houses: &[&House], cells: CellSet) -> Result<(), Fault> {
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
        fault(progress, format!("{name} has {places} for {digit}, at {at}."))
    }

    /// Checks that `cell` has just `count` candidates.
    fn count(self, cell: Cell, count: usize, progress: usize) -> Result<(), Fault> {
        match self.position.candidates(cell).len() {
            found if found == count => Ok(()),
            found => {
                let (name, found, count) = (self.name(cell), number(found), number(count));
                fault(progress, format!("{name} has {found} candidates, not {count}."))
            }
        }
    }
}
