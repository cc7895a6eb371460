//! Names what a drawing has and no known rule accounts for.

use super::layout::{MarkedBoard, shapes_of};
use super::marks::{self, Group, Mark, MarkForm};
use super::meanings::MEANINGS;
use crate::board::{CellSet, Constraint, ConstraintKind, Rules, Slope};
use crate::published::SetterDrawing;
use crate::published::colour_name::colour_name;

const MOST_PHRASES: usize = 4;

const OTHER_DRAWINGS: &str = "other drawings";

impl SetterDrawing {
    /// What is drawn and means none of the rules of `known`, as phrases such as "3 orange lines".
    pub fn left_out(&self, known: &Rules) -> Vec<String> {
        let groups = marks::groups(self, known);
        let mut counts: Vec<(MarkForm, &str, usize)> = Vec::new();
        for group in &groups {
            let (form, count) = match (group.form, unaccounted(group, known)) {
                (MarkForm::PlainCage, count) => (MarkForm::Cage, count),
                (MarkForm::MarginArrow, count) => (MarkForm::MarginNumber, count),
                other => other,
            };
            let colour = if form.has_colour() { colour_name(group.colour) } else { "" };
            match counts.iter_mut().find(|it| (it.0, it.1) == (form, colour)) {
                Some(same) => same.2 += count,
                None if count > 0 => counts.push((form, colour, count)),
                None => {}
            }
        }
        let mut phrases: Vec<_> = counts.into_iter().map(phrase).collect();
        if phrases.len() > MOST_PHRASES {
            phrases.truncate(MOST_PHRASES - 1);
            phrases.push(OTHER_DRAWINGS.into());
        } else if phrases == [OTHER_DRAWINGS] {
            phrases = vec!["drawings".into()];
        }
        phrases
    }
}

/// How many marks of the group stand for none of the `known` rules.
pub fn unaccounted(group: &Group, known: &Rules) -> usize {
    let constraints = [known.constraints(), &known.variant_as_constraints()].concat();
    let covered = covered(group.form, &constraints, known);
    let is_left = |mark: &&Mark| {
        mark.cells.is_empty() || mark.cells.iter().any(|&cell| !covered.contains(cell))
    };
    if tints_regions(group, known) { 0 } else { group.marks.iter().filter(is_left).count() }
}

/// The cells in which a mark of this form may stand for one of the `constraints`.
fn covered(form: MarkForm, constraints: &[Constraint], board: &Rules) -> CellSet {
    let cells = |constraint: &Constraint| {
        let kind = constraint.kind();
        let is_meant = |kind| MEANINGS.iter().any(|it| it.kind == kind && it.forms.contains(&form));
        let diagonal = |slope: Slope| match is_meant(ConstraintKind::FallingDiagonal) {
            true => slope.cells(board.side()).collect(),
            false => Vec::new(),
        };
        match (form, kind) {
            (_, ConstraintKind::FallingDiagonal) => diagonal(Slope::Falling),
            (_, ConstraintKind::RisingDiagonal) => diagonal(Slope::Rising),
            // A cage without a sum does not account for a number.
            (MarkForm::Cage, _) if constraint.numbers().is_empty() => Vec::new(),
            (MarkForm::PlainCage, ConstraintKind::ExtraRegion) => constraint.cells().into(),
            _ if is_meant(kind) => constraint.cells().into(),
            (MarkForm::Circle | MarkForm::Pill | MarkForm::Square | MarkForm::Diamond, _) => {
                shapes_of(constraint)
            }
            _ => Vec::new(),
        }
    };
    constraints.iter().flat_map(cells).collect()
}

/// Whether it only colours the boxes or the regions of a jigsaw.
fn tints_regions(group: &Group, board: &Rules) -> bool {
    let is_region = |area: &Vec<_>| board.regions().any(|region| region == area);
    group.form == MarkForm::Shade
        && MarkedBoard { board, groups: &[] }.areas(group).iter().all(is_region)
}

fn phrase((form, colour, count): (MarkForm, &str, usize)) -> String {
    let noun = match form {
        MarkForm::Line => "line",
        MarkForm::Arrow => "arrow",
        MarkForm::Diagonal => "diagonal",
        MarkForm::Cage | MarkForm::PlainCage => "cage",
        MarkForm::Dot => "dot",
        MarkForm::X => "X mark",
        MarkForm::V => "V mark",
        MarkForm::Sign => "sign",
        MarkForm::CornerCircle => "corner circle",
        MarkForm::Circle => "circle",
        MarkForm::Pill => "pill",
        MarkForm::Square => "square",
        MarkForm::Diamond => "diamond",
        MarkForm::Shade => "cell",
        MarkForm::MarginNumber | MarkForm::MarginArrow => {
            return "the numbers in the margin".into();
        }
        MarkForm::Writing => return "the writing in the grid".into(),
        MarkForm::Other | MarkForm::Board => return OTHER_DRAWINGS.into(),
    };
    let (space, plural) =
        (if colour.is_empty() { "" } else { " " }, if count == 1 { "" } else { "s" });
    format!("{count} {colour}{space}{noun}{plural}")
}
