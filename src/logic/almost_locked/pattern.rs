//! How a pattern of almost locked sets is told.

use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet, HouseId, Rules};
use crate::logic::step::Reason;
use crate::logic::words::{cells, conclusion, list};
use crate::logic::{Picture, Position, Role, Step};

#[derive(Clone, Copy, Debug)]
pub enum Form {
    /// Two sets, and the digit that only one of them can hold.
    Single(Digit),
    /// Two sets with two such digits.
    Double(Digit, Digit),
    /// A pivot and two wings, with the digit that links each wing to the pivot.
    Wing(Digit, Digit),
    /// A core and its two sides.
    SueDeCoq,
}

/// Some cells of one house, and their candidates.
#[derive(Debug)]
pub struct Group {
    house: HouseId,
    cells: CellSet,
    digits: DigitSet,
    candidates: Vec<Candidate>,
}

impl Group {
    pub fn new(position: &Position, house: HouseId, cells: impl IntoIterator<Item = Cell>) -> Self {
        let cells: CellSet = cells.into_iter().collect();
        let of = |cell| position.candidates(cell).iter().map(move |d| Candidate::new(cell, d));
        let candidates: Vec<_> = cells.iter().flat_map(of).collect();
        Self { house, cells, digits: candidates.iter().map(|c| c.digit).collect(), candidates }
    }

    /// "r1c2 is 3 or 4", "r1c2 and r1c5 hold all but one of 3, 4 and 7".
    fn almost_locked(&self, rules: &Rules) -> String {
        let names = cells(rules, self.cells, "and");
        match self.cells.len() {
            1 => format!("{names} is {}", list(self.digits, "or")),
            _ => format!("{names} hold all but one of {}", list(self.digits, "and")),
        }
    }

    /// "r1c2 and r1c5 (3, 4, 7)".
    fn with_digits(&self, rules: &Rules) -> String {
        let digits: Vec<_> = self.digits.iter().map(|digit| digit.to_string()).collect();
        format!("{} ({})", cells(rules, self.cells, "and"), digits.join(", "))
    }
}

#[derive(Debug)]
pub struct Pattern {
    pub form: Form,
    pub groups: Vec<Group>,
}

impl Pattern {
    fn houses(&self) -> Vec<HouseId> {
        let mut houses: Vec<_> = self.groups.iter().map(|group| group.house).collect();
        houses.sort_unstable();
        houses.dedup();
        houses
    }

    fn sue_de_coq(&self, rules: &Rules) -> String {
        let [core, first, second] = [0, 1, 2].map(|i| &self.groups[i]);
        let all = core.cells | first.cells | second.cells;
        let twice = first.digits & second.digits;
        let repeats = if twice.is_empty() {
            "None can repeat there, so all are used".into()
        } else {
            format!("Only {} can repeat there, so all are used in full", list(twice, "and"))
        };
        let locked = |side: &Group, other: &Group| {
            let digits = side.digits | (core.digits - other.digits);
            format!("{} in {}", list(digits, "and"), rules.house(side.house).name)
        };
        format!(
            "The {} cells {} can take only {}. {repeats}: {}, and {}. So",
            all.len(),
            cells(rules, all, "and"),
            list(core.digits | first.digits | second.digits, "and"),
            locked(first, second),
            locked(second, first),
        )
    }
}

impl Reason for Pattern {
    fn nudge(&self, step: &Step) -> String {
        let houses = list(self.houses().iter().map(|&id| &step.rules().house(id).name), "and");
        let count = match self.form {
            Form::SueDeCoq => {
                return format!("Count cells and digits around where {houses} cross.");
            }
            Form::Wing(..) => "three",
            Form::Single(_) | Form::Double(..) => "two",
        };
        format!("Look in {houses} for {count} groups of cells, each with one digit to spare.")
    }

    fn text(&self, step: &Step) -> String {
        let rules = step.rules();
        let set = |i: usize| self.groups[i].almost_locked(rules);
        let struck: DigitSet = step.eliminations().iter().map(|victim| victim.digit).collect();
        let struck = list(struck, "and");
        let argument = match self.form {
            Form::Single(link) => format!(
                "{}, while {}. Their {link}s see each other, so one group goes without {link} \
                 and must hold {struck}. Either way,",
                set(0),
                set(1)
            ),
            Form::Double(x, y) => format!(
                "{}, while {}. Their {x}s see each other, and so do their {y}s, so one group \
                 gets {x}, the other gets {y}, and each keeps all its other digits. So",
                set(0),
                set(1)
            ),
            Form::Wing(x, y) => format!(
                "{}. If {x} is there, it is shut out of {}; if not, {y} is there, and shut out \
                 of {}. The group that loses a digit needs all its others, {struck} included, so",
                set(0),
                self.groups[1].with_digits(rules),
                self.groups[2].with_digits(rules)
            ),
            Form::SueDeCoq => self.sue_de_coq(rules),
        };
        format!("{argument} {}.", conclusion(step))
    }

    fn picture(&self, _: &Step) -> Picture {
        let mut picture = Picture { houses: self.houses(), ..Picture::default() };
        for (index, group) in self.groups.iter().enumerate() {
            let role = if index == 0 { Role::Main } else { Role::Other };
            let fresh = group.candidates.iter().filter(|mark| !picture.cells.contains(mark.cell));
            picture.marks.extend(fresh.map(|&mark| (mark, role)));
            picture.cells |= group.cells;
        }
        picture
    }

    fn relies_on(&self, step: &Step, struck: Candidate) -> bool {
        // A digit that its group has anyway matters only if its places do.
        let links = |digit| match self.form {
            Form::Single(link) => digit == link,
            Form::Double(x, y) | Form::Wing(x, y) => digit == x || digit == y,
            Form::SueDeCoq => false,
        };
        let matters = links(struck.digit)
            || step.eliminations().iter().any(|victim| victim.digit == struck.digit);
        self.groups.iter().any(|group| {
            group.cells.contains(struck.cell) && (matters || !group.digits.contains(struck.digit))
        })
    }
}
