//! The clues that stand outside a board, and the room that they take from it.

use super::layout::BoardOutline;
use super::pen::{BLACK, Pen, Point, Stroke, centre, direction, moved};
use crate::board::{Arrangement, Axis, Rules, slant_step, whole_line};

const CLUE_SIZE: f32 = 0.44;
const ARROW: Stroke = Stroke::solid(BLACK, 0.028);

struct OutsideClue {
    number: u16,
    at: Point,
    /// The corner of a cell that its arrow points at, if it has one.
    target: Option<Point>,
}

fn clues(rules: &Rules) -> Vec<OutsideClue> {
    let mut all: Vec<OutsideClue> = Vec::new();
    // Those with arrows come first, since an arrow must not cross another clue.
    for constraint in rules.constraints().iter().rev() {
        let cells = constraint.cells();
        let step = match constraint.kind().arrangement() {
            Arrangement::WholeLine if whole_line(cells, rules) == Some(Axis::Row) => Some((0, 1)),
            Arrangement::WholeLine => Some((1, 0)),
            Arrangement::Slant => slant_step(cells, rules),
            _ => None,
        };
        let Some((step, number)) = step.zip(constraint.number()) else { continue };
        let step = (step.0 as f32, step.1 as f32);
        let edge = moved(centre(cells[0], rules), step, -0.5);
        let target = (step.0 * step.1 != 0.0).then_some(edge);
        let is_taken = |at: Point| {
            all.iter().any(|other| (other.at.0 - at.0).abs().max((other.at.1 - at.1).abs()) < 0.45)
        };
        // A clue whose place is taken stands further out.
        let mut places = [0.48, 1.0, 1.6].map(|distance| moved(edge, step, -distance)).into_iter();
        let at = places.clone().find(|&at| !is_taken(at)).or(places.next_back()).unwrap_or(edge);
        all.push(OutsideClue { number, at, target });
    }
    all
}

/// The outline of the cells, such that they and the clues around them fit in `whole`.
pub fn inner_outline(whole: BoardOutline, rules: &Rules) -> BoardOutline {
    let (clues, side) = (clues(rules), rules.side() as f32);
    let extent = |along: fn(&OutsideClue) -> f32| {
        clues.iter().map(along).fold((0.0_f32, side), |(least, most), at| {
            (least.min(at - CLUE_SIZE / 2.0), most.max(at + CLUE_SIZE / 2.0))
        })
    };
    let (down, across) = (extent(|clue| clue.at.0), extent(|clue| clue.at.1));
    let share = side / (down.1 - down.0).max(across.1 - across.0);
    let scale = whole.side * share / side;
    BoardOutline {
        left: whole.left - across.0 * scale,
        top: whole.top + down.0 * scale,
        side: whole.side * share,
    }
}

pub fn draw(pen: &mut Pen) {
    for OutsideClue { number, at, target } in clues(pen.rules) {
        if let Some(target) = target {
            let step = direction(at, target);
            let tip = moved(target, step, -0.1);
            pen.line(&[moved(at, step, 0.33), tip], ARROW);
            pen.arrowhead(tip, step, 0.1, ARROW);
        }
        pen.text(&number.to_string(), at, CLUE_SIZE, 0.55, BLACK);
    }
}
