//! A mark or a region that is being drawn: its cells so far, and what is typed of its numbers.

use crate::board::{Cell, Constraint, ConstraintKind, Digit, DigitSet, NumberForm, Rules};
use crate::store::SavedSketch;

/// No number of a mark has more figures.
const MOST_FIGURES: usize = 4;

pub const SEPARATOR: char = ',';

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Sketch {
    /// In the order in which they were added.
    pub cells: Vec<Cell>,
    /// Whether it was picked cell by cell. It then stays when the cursor moves away.
    pub is_picked: bool,
    pub typed: String,
    /// The mark that was picked up. Its numbers stay unless others are typed.
    pub replaces: Option<Constraint>,
    /// For a mark of two areas: whether the first is done, and the cursor places the second.
    pub is_placing_copy: bool,
}

impl Sketch {
    pub fn is_begun(&self) -> bool {
        !self.cells.is_empty() || self.has_numbers()
    }

    pub fn has_numbers(&self) -> bool {
        !self.typed.is_empty() || self.replaces.is_some()
    }

    /// Whether the last cell is `cell`, or touches it at an edge or a corner.
    pub fn ends_near(&self, cell: Cell, rules: &Rules) -> bool {
        self.cells.last().is_some_and(|&last| rules.distance(last, cell) <= 2)
    }

    /// Adds a step of the cursor. A path may come back to a cell, and a step back shortens it.
    pub fn add_step(&mut self, from: Cell, to: Cell, is_path: bool) {
        if is_path && self.cells.ends_with(&[to, from]) {
            self.cells.pop();
            return;
        }
        for cell in [from, to] {
            let known = if is_path { self.cells.len().saturating_sub(1) } else { 0 };
            if !self.cells[known..].contains(&cell) {
                self.cells.push(cell);
            }
        }
    }

    /// Adds a cell, or drops it. The first cell of a path closes it into a loop.
    pub fn pick(&mut self, cell: Cell, is_path: bool, rules: &Rules) {
        let closes = is_path
            && matches!(self.cells[..], [first, _, .., last] if first == cell && last != cell)
            && self.ends_near(cell, rules);
        match self.cells.iter().rposition(|&it| it == cell) {
            Some(place) if !closes => _ = self.cells.remove(place),
            _ => self.cells.push(cell),
        }
        self.is_picked = !self.cells.is_empty() || self.replaces.is_some();
    }

    /// Types a figure, a digit or the separator, unless the kind has no room for it.
    pub fn type_symbol(&mut self, symbol: char, kind: ConstraintKind) {
        let (form, most) = (kind.presentation().numbers, *kind.definition().numbers.end());
        let last = self.typed.rsplit(SEPARATOR).next().unwrap_or_default();
        let fits = match (form, symbol) {
            (NumberForm::Digits, _) => {
                Digit::from_symbol(symbol).is_some() && self.typed.len() < most
            }
            (_, SEPARATOR) => !last.is_empty() && self.typed.split(SEPARATOR).count() < most,
            (NumberForm::Amount(_), _) => symbol.is_ascii_digit() && last.len() < MOST_FIGURES,
            (NumberForm::Groups, _) => symbol.is_ascii_alphanumeric() && !last.contains(symbol),
        };
        self.typed.extend(fits.then_some(symbol));
    }

    /// Where a kind can do without numbers, 0 stands for none.
    pub fn numbers(&self, kind: ConstraintKind) -> Vec<u16> {
        if let Some(old) = self.replaces.as_ref().filter(|_| self.typed.is_empty()) {
            return old.numbers().into();
        }
        let digits = |text: &str| Vec::from_iter(text.chars().filter_map(Digit::from_symbol));
        let parts = self.typed.split_terminator(SEPARATOR);
        let mut numbers: Vec<u16> = match kind.presentation().numbers {
            NumberForm::Amount(_) => parts.filter_map(|part| part.parse::<u16>().ok()).collect(),
            NumberForm::Digits => {
                digits(&self.typed).iter().map(|it| u16::from(it.value())).collect()
            }
            NumberForm::Groups => {
                parts.map(|part| DigitSet::from_iter(digits(part)).bits() as u16).collect()
            }
        };
        if numbers == [0] && kind.definition().numbers.contains(&0) {
            numbers.clear();
        }
        numbers
    }

    /// `kind` is `None` for a region, and `marks` are those of the draft.
    pub fn to_saved(&self, kind: Option<ConstraintKind>, marks: &[Constraint]) -> SavedSketch {
        SavedSketch {
            kind: kind.map(|kind| kind.name().into()),
            cells: self.cells.iter().map(|cell| cell.index()).collect(),
            typed: self.typed.clone(),
            replaces: marks.iter().position(|mark| Some(mark) == self.replaces.as_ref()),
        }
    }

    pub fn from_saved(
        saved: &SavedSketch,
        kind: ConstraintKind,
        marks: &[Constraint],
        rules: &Rules,
    ) -> Self {
        let mut sketch = Self {
            cells: saved.cells.iter().filter_map(|&index| rules.cells().nth(index)).collect(),
            is_picked: true,
            replaces: saved.replaces.and_then(|place| marks.get(place)).cloned(),
            ..Self::default()
        };
        saved.typed.chars().for_each(|symbol| sketch.type_symbol(symbol, kind));
        sketch
    }
}

/// Whether a mark waits for its number. If it has a usual one, it is done without.
pub fn asks_for_number(kind: ConstraintKind, rules: &Rules) -> bool {
    has_number(kind) && (kind.definition().usual_number)(rules).is_none()
}

pub fn has_number(kind: ConstraintKind) -> bool {
    *kind.definition().numbers.end() > 0
}

/// What the numbers of a kind are called.
pub fn number_name(kind: ConstraintKind) -> &'static str {
    match kind.presentation().numbers {
        NumberForm::Amount(name) => name,
        NumberForm::Digits => "digits",
        NumberForm::Groups => "groups",
    }
}
