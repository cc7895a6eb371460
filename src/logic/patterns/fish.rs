//! Fish: in some rows a digit fits only as many columns, or the other way round.
//!
//! The lines that confine the digit are the base, and those that cross them are the cover. A fin
//! is a place of the base outside the cover; with fins, only cells that see them all lose the
//! digit.
//!
//! Rows 1 and 5 use up the 5s of columns 2 and 8.
//!
//! ```text
//! x-wing: - lacks 5, * loses 5
//! r1  - x - | - - - | - x -
//! r3  . * . | . . . | . * .
//! r5  - x - | - - - | - x -
//! ```
//!
//! Three rows use up three columns.
//!
//! ```text
//! swordfish: - lacks 5, * loses 5
//! r1  - x - | - x - | - - -
//! r4  - - - | - x - | - x -
//! r7  - x - | - - - | - x -
//! r9  . * . | . * . | . * .
//! ```
//!
//! Four rows use up four columns.
//!
//! ```text
//! jellyfish: - lacks 5, * loses 5
//! r1  x - - | x - - | - - -
//! r2  - - - | x - - | x - -
//! r4  - - - | - - - | x - x
//! r7  x - - | - - - | - - x
//! r9  * . . | * . . | * . *
//! ```
//!
//! Either the fin `f` is 5, or the X-wing holds.
//!
//! ```text
//! finned-x-wing: - lacks 5, * loses 5
//! r1  - x - | - - - | - x f
//! r2  . . . | . . . | . * .
//! r5  - x - | - - - | - x -
//! ```
//!
//! The same goes for three rows.
//!
//! ```text
//! finned-swordfish: - lacks 5, * loses 5
//! r1  - x - | - - - | - x f
//! r2  . . . | . . . | . * .
//! r4  - x - | - x - | - - -
//! r7  - - - | - x - | - x -
//! ```
//!
//! It goes for four rows too.
//!
//! ```text
//! finned-jellyfish: - lacks 5, * loses 5
//! r1  x - - | - - - | - x f
//! r2  . . . | . . . | . * .
//! r4  x - - | x - - | - - -
//! r5  - - - | x - x | - - -
//! r7  - - - | - - x | - x -
//! ```

use super::masks::{Combinations, IndexMask, IndexMasks, count};
use super::{digit_in, house_name, marked, seeing_all, was_place};
use crate::board::{
    Axis, Candidate, Cell, CellSet, Digit, GridPlace, House, HouseId, HouseKind, ones,
};
use crate::logic::argument::Argument;
use crate::logic::base::Property::OneDigit;
use crate::logic::base::words::{capitalised, cells, denied, line_number, list, number};
use crate::logic::base::{
    Definition, Findings, Flow, Level, Picture, Position, ProofFrame, Role, Step, StepReason,
    Technique,
};

pub const X_WING: Definition =
    Definition::new("x-wing", "X-wing", Level::Expert, find).with(&[OneDigit]);
pub const SWORDFISH: Definition =
    Definition::new("swordfish", "Swordfish", Level::Expert, find).with(&[OneDigit]);
pub const JELLYFISH: Definition =
    Definition::new("jellyfish", "Jellyfish", Level::Expert, find).with(&[OneDigit]);
pub const FINNED_X_WING: Definition =
    Definition::new("finned-x-wing", "Finned X-wing", Level::Master, find).with(&[OneDigit]);
pub const FINNED_SWORDFISH: Definition =
    Definition::new("finned-swordfish", "Finned swordfish", Level::Master, find).with(&[OneDigit]);
pub const FINNED_JELLYFISH: Definition =
    Definition::new("finned-jellyfish", "Finned jellyfish", Level::Master, find).with(&[OneDigit]);

fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    use Technique::*;
    let size = match technique {
        XWing | FinnedXWing => 2,
        Swordfish | FinnedSwordfish => 3,
        _ => 4,
    };
    let rules = position.rules();

    for digit in found.changed_digits(position) {
        // A fish stays within one grid, since only there does each row cross each column.
        for (grid, place) in rules.grids().iter().enumerate() {
            let places = position.places(digit) & rules.grid_set(grid);
            for axis in Axis::BOTH {
                let [bases, covers] = [axis, axis.other()].map(|axis| rules.grid_lines(grid, axis));
                let masks = &position.places_by_house(digit)[bases[0].id.index()..][..bases.len()];
                if masks.iter().filter(|&&mask| mask != 0).count() <= size {
                    break;
                }
                let search =
                    FishSearch { position, digit, grid: place, places, bases, covers, masks };
                match technique {
                    XWing | Swordfish | Jellyfish => search.plain(technique, size, found)?,
                    _ => search.finned(technique, size, found)?,
                }
            }
        }
    }
    Flow::Continue(())
}

/// One digit's places in one grid, with either the rows or the columns as base lines.
struct FishSearch<'a> {
    position: &'a Position,
    digit: Digit,
    grid: &'a GridPlace,
    places: CellSet,
    bases: &'a [House],
    covers: &'a [House],
    /// For each base line, the cover lines in which it can take the digit.
    masks: &'a [IndexMask],
}

impl<'a> FishSearch<'a> {
    /// Returns a function that gives the indices of the base line and the cover line of a cell.
    fn locator(&self) -> impl Fn(Cell) -> (usize, usize) + use<'a> {
        let (rules, by_row) = (self.position.rules(), self.bases[0].kind == HouseKind::Row);
        let GridPlace { top, left, .. } = *self.grid;
        move |cell| {
            let (row, column) = (rules.row(cell) - top, rules.column(cell) - left);
            if by_row { (row, column) } else { (column, row) }
        }
    }

    fn plain(&self, technique: Technique, size: usize, found: &mut Findings) -> Flow {
        Combinations { masks: self.masks, pick: size, taken: 0, width: size }
            .each(|base, cover| self.offer(technique, base, cover, found))
    }

    /// Finds finned fish by starting from the candidate to eliminate. If it were true, the base
    /// would lose its places in that cover line and all its fins, and so be one cover line short.
    fn finned(&self, technique: Technique, size: usize, found: &mut Findings) -> Flow {
        let (rules, places) = (self.position.rules(), self.places);
        let (locate, by_house) = (self.locator(), self.position.places_by_house(self.digit));
        found.check_stop()?;
        let mut buffer = IndexMasks::default();
        let masks = &mut buffer[..self.masks.len()];
        for target in places {
            let (own_base, own_cover) = locate(target);
            let (line, cover) = (&self.bases[own_base], &self.covers[own_cover]);
            let fins = (places & rules.peer_set(target)) - line.set - cover.set;
            if fins.is_empty() {
                continue;
            }
            for (mask, whole) in masks.iter_mut().zip(self.masks) {
                *mask = whole & !(1 << own_cover);
            }
            masks[own_base] = 0;
            let (crossing, mut with_fin) = (by_house[cover.id.index()], 0);
            for (base, cover) in fins.iter().map(&locate) {
                masks[base] &= !(1 << cover);
                with_fin |= 1 << base;
            }
            let can_be_base =
                |lines| ones(lines).any(|line| (1..size).contains(&count(masks[line])));
            if !can_be_base(with_fin) || !can_be_base(crossing) {
                continue;
            }
            Combinations { masks, pick: size, taken: 0, width: size - 1 }.each(|base, cover| {
                if base & with_fin == 0 || base & crossing == 0 {
                    return Flow::Continue(());
                }
                self.offer(technique, base, cover | 1 << own_cover, found)
            })?;
        }
        Flow::Continue(())
    }

    fn offer(
        &self,
        technique: Technique,
        base: IndexMask,
        cover: IndexMask,
        found: &mut Findings,
    ) -> Flow {
        // Most fish have their cover lines to themselves.
        let lines = self.masks.iter().enumerate();
        let others = lines.filter(|(line, _)| base >> line & 1 == 0);
        if others.fold(0, |all, (_, mask)| all | mask) & cover == 0 {
            return Flow::Continue(());
        }
        let (rules, digit) = (self.position.rules(), self.digit);
        let places_in = |lines: &[House], mask| {
            ones(mask).fold(CellSet::EMPTY, |all, line| all | lines[line].set) & self.places
        };
        let (in_base, in_cover) = (places_in(self.bases, base), places_in(self.covers, cover));
        let fins = in_base - in_cover;
        let targets = seeing_all(rules, in_cover - in_base, fins);
        if targets.is_empty() {
            return Flow::Continue(());
        }
        let ids = |lines: &[House], mask| ones(mask).map(|line| lines[line].id).collect();
        let (base, cover) = (ids(self.bases, base), ids(self.covers, cover));
        let reason = FishPattern { digit, base, cover, body: in_base & in_cover, fins };
        found.add(Step::eliminating(rules, technique, digit_in(digit, targets), reason))
    }
}

#[derive(Debug)]
struct FishPattern {
    digit: Digit,
    base: Vec<HouseId>,
    cover: Vec<HouseId>,
    body: CellSet,
    fins: CellSet,
}

/// "rows 1, 4 and 7".
fn line_names(step: &Step, lines: &[HouseId]) -> String {
    let rules = step.rules();
    let numbers = list(lines.iter().map(|&id| line_number(rules, rules.house(id))), "and");
    format!("{}s {numbers}", rules.house(lines[0]).kind.noun())
}

impl FishPattern {
    /// What there is to see, in one sentence.
    fn observation(&self, step: &Step) -> String {
        let (base, cover) = (line_names(step, &self.base), line_names(step, &self.cover));
        let fins = cells(step.rules(), self.fins, "or");
        let fins = if fins.is_empty() { fins } else { format!(", or in the fin, {fins}") };
        let digit = self.digit.with_article();
        format!("{} have room for {digit} only in {cover}{fins}.", capitalised(&base))
    }

    /// What a base line is called, and what a cover line is called.
    fn nouns(&self, step: &Step) -> [&'static str; 2] {
        [&self.base, &self.cover].map(|ids| step.rules().house(ids[0]).kind.noun())
    }

    fn use_up_cover(&self, step: &Step, argument: &mut Argument) {
        let ([base, cover], digit) = (self.nouns(step), self.digit);
        argument.about(self.body).look_at(self.cover.iter().copied()).say(format!(
            "Each of the {} {base}s needs {}, and no two can share a {cover}. So they use up the \
             {digit}s of {}.",
            number(self.base.len()),
            digit.with_article(),
            line_names(step, &self.cover)
        ));
    }

    /// Shows that the eliminations hold both without a digit in the fin and with one.
    fn try_fin(&self, step: &Step, argument: &mut Argument) {
        let (fins, targets) = (digit_in(self.digit, self.fins), step.eliminations());
        let [_, cover] = self.nouns(step);
        argument.suppose("First leave out the fin: suppose", &fins, false);
        self.use_up_cover(step, argument);
        let holds_target = |id: &HouseId| {
            targets.iter().any(|target| step.rules().house(*id).set.contains(target.cell))
        };
        argument
            .mark(targets, Role::False)
            .look_at(self.cover.iter().copied().filter(holds_target));
        let fact = denied(step.rules(), targets);
        argument.say(format!("That leaves none for the rest of each {cover}, so {fact}."));
        argument.close().suppose("Now the fin: suppose instead", &fins, true);
        argument.excludes(&fins, targets);
        argument.close().eliminate_all("So with the fin or without it,");
    }
}

impl StepReason for FishPattern {
    fn nudge(&self, step: &Step) -> String {
        format!("Compare where {} can go in {}.", self.digit, line_names(step, &self.base))
    }

    fn text(&self, step: &Step) -> String {
        let ([base, cover], digit) = (self.nouns(step), self.digit);
        let (one, used) = (digit.with_article(), format!("use up the {digit}s of those {cover}s"));
        let why = if self.fins.is_empty() {
            format!("Each of these {base}s needs {one}, so they {used}. So")
        } else {
            format!("Either the fin has {one}, or these {base}s {used}. Either way,")
        };
        format!("{} {why} {}.", self.observation(step), step.conclusion())
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        let mut argument = Argument::new(step);
        *argument.picture() = self.picture(step);
        argument.about(self.body | self.fins).say(self.observation(step));
        if self.fins.is_empty() {
            self.use_up_cover(step, &mut argument);
            let (digit, base) = (self.digit, self.nouns(step)[0]);
            for &line in &self.cover {
                let name = house_name(step, line);
                let why = format!("The {digit} of {name} is in one of those {base}s, so");
                argument.eliminate_in(line, &why);
            }
        } else {
            self.try_fin(step, &mut argument);
        }
        argument.finish()
    }

    fn picture(&self, _: &Step) -> Picture {
        let mut picture = Picture {
            houses: self.base.clone(),
            cells: self.body | self.fins,
            marks: marked(Role::Main, digit_in(self.digit, self.body)),
            legend: vec![(Role::Main, "the fish"), (Role::Other, "the fin")],
            ..Picture::default()
        };
        picture.mark(&digit_in(self.digit, self.fins), Role::Other);
        picture
    }

    fn takes_sight_for_granted(&self, _: &Step) -> bool {
        !self.fins.is_empty()
    }

    fn relies_on(&self, step: &Step, eliminated: Candidate) -> bool {
        was_place(step, eliminated, self.digit, &self.base)
            && !was_place(step, eliminated, self.digit, &self.cover)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::patterns::tests::assert_finds;
    use crate::logic::testing::position;

    #[test]
    fn an_x_wing_clears_its_columns() {
        let position = position(
            "972.8..545634928178147.5...291548.7.635.27.48487...5..748.53..91268794353592.478.",
            "",
        );
        assert_finds(
            &position,
            Technique::XWing,
            "r1c4=1 r6c4=1",
            "Rows 5 and 7 have room for a 1 only in columns 4 and 7",
        );
    }

    #[test]
    fn a_swordfish_clears_its_columns() {
        let position = position(
            "85196..42.46.8.1.9..9.14.865271364989834.5.61164.9...349...163761.3..924..2649815",
            "",
        );
        assert_finds(
            &position,
            Technique::Swordfish,
            "r2c6=7 r3c7=7 r6c6=7 r6c7=7",
            "Rows 1, 5 and 8",
        );
    }

    #[test]
    fn a_fin_spares_the_cells_that_do_not_see_it() {
        let position = position(
            "5....2.9..2..9.4..4976...52..8256.........265265.1........2.6176.21.7549..1.6.823",
            "",
        );
        assert_finds(&position, Technique::FinnedXWing, "r4c8=7", "the fin, r6c7");
    }

    #[test]
    fn columns_serve_as_the_base_too() {
        let position = position(
            "..9...31585.93.267.362...8.......6.16...2..4..9.6...2.9.34..852..7..2.3.5.2..3...",
            "",
        );
        assert_finds(&position, Technique::FinnedSwordfish, "r8c1=1", "Columns 2, 4 and 7");
    }
}
