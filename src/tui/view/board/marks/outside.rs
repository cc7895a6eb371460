//! The clues that stand outside the board, and the margins that they need.

use super::{Look, Mark, arrow};
use crate::board::{Arrangement, Constraint, ConstraintKind, Rules, inward_step};
use crate::sort;

pub struct OutsideClue {
    /// The place of its mark among all.
    pub mark: usize,
    /// The row and the column, of which at least one is beyond the board.
    pub place: (isize, isize),
    pub text: String,
    /// The columns that it takes beside the board, where an arrow or a letter stands on the frame.
    pub width: u16,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Margins {
    pub left: u16,
    pub right: u16,
    pub top: u16,
    pub bottom: u16,
}

/// The letter that tells clues of this kind from the other numbers in the margin, if there are any.
/// A picture frames them, but a letter can stand on the board's frame and needs no room.
pub fn margin_letter(kind: ConstraintKind, constraints: &[Constraint]) -> Option<char> {
    let letter = match kind {
        ConstraintKind::XSum => 'x',
        ConstraintKind::Skyscraper => 's',
        ConstraintKind::NumberedRoom => 'n',
        _ => return None,
    };
    let looks_alike = |other: ConstraintKind| {
        other != kind
            && matches!(other.arrangement(), Arrangement::WholeLine | Arrangement::FromEdge)
    };
    constraints.iter().any(|it| looks_alike(it.kind())).then_some(letter)
}

/// Puts each clue before its first cell or, if another clue is there, after its last. A clue that
/// is read from one side never moves, so the others make way for it.
pub fn place(constraints: &[Constraint], marks: &[Mark], rules: &Rules) -> Vec<OutsideClue> {
    let mut clues: Vec<OutsideClue> = Vec::new();
    let may_move = |clue: &Constraint| clue.kind().arrangement() != Arrangement::FromEdge;
    let mut all: Vec<_> = constraints.iter().enumerate().collect();
    sort::by_key(&mut all, |(_, clue)| may_move(clue));
    for (index, constraint) in all {
        let cells = constraint.cells();
        let (Look::Outside(_), Some(&first), Some(&last), Some(number)) =
            (Look::of(constraint.kind()), cells.first(), cells.last(), constraint.number())
        else {
            continue;
        };
        let (down, across) = inward_step(cells, rules).unwrap_or_default();
        let letter = margin_letter(constraint.kind(), constraints);
        let ends = [(first, down, across), (last, -down, -across)];
        let ends = ends.map(|(cell, down, across)| OutsideClue {
            mark: index,
            place: (rules.row(cell) as isize - down, rules.column(cell) as isize - across),
            text: match (down != 0 && across != 0).then(|| arrow((down, across))).or(letter) {
                None => number.to_string(),
                Some(sign) if across == -1 => format!("{sign}{number}"),
                Some(sign) => format!("{number}{sign}"),
            },
            width: number.to_string().len() as u16,
        });
        let is_free = |end: &OutsideClue| clues.iter().all(|clue| clue.place != end.place);
        let end = usize::from(may_move(constraint) && !is_free(&ends[0]) && is_free(&ends[1]));
        clues.extend(ends.into_iter().nth(end));
    }
    for (index, mark) in marks.iter().enumerate().filter(|it| it.1.cells.is_empty()) {
        let Look::Label(spot, _) = mark.look else { continue };
        let place = (spot.place().0.into(), spot.place().1.into());
        let has_arrow_on_frame = match place.1 {
            -1 => mark.text.ends_with(['↗', '→', '↘']),
            column => column == rules.side() as isize && mark.text.starts_with(['↖', '←', '↙']),
        };
        let width = mark.text.chars().count() as u16 - u16::from(has_arrow_on_frame);
        clues.push(OutsideClue { mark: index, place, text: mark.text.clone(), width });
    }
    clues
}

/// The columns from the frame to the far side of the clues in `column`, with a blank between those
/// of one row.
pub fn reach(clues: &[OutsideClue], column: isize, rules: &Rules) -> u16 {
    let columns = if column < 0 { column..=-1 } else { rules.side() as isize..=column };
    let width =
        |column| clues.iter().filter(|it| it.place.1 == column).map(|it| it.width + 1).max();
    columns.filter_map(width).sum::<u16>().saturating_sub(1)
}

impl Margins {
    pub(super) fn around(clues: &[OutsideClue], rules: &Rules) -> Self {
        let last = rules.side() as isize - 1;
        let range = |line: fn(&OutsideClue) -> isize| {
            clues.iter().map(line).fold((0, last), |(low, high), it| (low.min(it), high.max(it)))
        };
        let ((top, bottom), (left, right)) = (range(|it| it.place.0), range(|it| it.place.1));
        let [left, right] = [left, right].map(|column| reach(clues, column, rules));
        Self { left, right, top: -top as u16, bottom: (bottom - last) as u16 }
    }
}
