//! The links of an argument. They run along the edges, where they cover no digit and no note.
//!
//! ```text
//!  ┼──╔═══════════↓──┼
//!  │ ²5⁷ │  3  │ ¹5  │
//! ```

use ratatui::layout::Position;
use ratatui::style::Style;

use super::edges::{DOUBLE, LIGHT};
use super::{Painter, Painting};
use crate::board::Candidate;
use crate::logic::{Link, Strength};
use crate::tui::view::geometry::Lines;
use crate::tui::view::scene::Arrow;
use crate::tui::view::text::Tone;

impl Painter<'_> {
    pub(super) fn paint_arrows(&self, painting: &mut Painting) {
        let (current, earlier): (Vec<Arrow>, Vec<Arrow>) =
            self.scene.arrows.iter().partition(|arrow| arrow.is_current);
        for Arrow { link, is_current } in earlier.into_iter().chain(current) {
            let path = self.route(painting, link);
            let tone = if is_current { Tone::Accent } else { Tone::Guess };
            let style = Style::new().not_dim().not_reversed().patch(self.theme.tone(tone));
            let is_free = |at: &[Position]| !self.holds_text(painting, at[1]);
            let points: Vec<_> = path.windows(3).filter(|at| is_free(at)).collect();
            for (index, at) in points.iter().enumerate() {
                let arms = arm(at[1], at[0]) | arm(at[1], at[2]);
                let symbol = match (link.strength, LIGHT[arms]) {
                    _ if index + 1 == points.len() => head(arm(at[1], at[2])),
                    (Strength::Strong, _) => DOUBLE[arms],
                    (Strength::Weak, '─') => '╍',
                    (Strength::Weak, '│') => '╏',
                    (Strength::Weak, corner) => corner,
                };
                painting.buffer[at[1]].set_char(symbol).set_style(style);
            }
        }
    }

    fn holds_text(&self, painting: &Painting, at: Position) -> bool {
        painting.buffer[at].symbol().chars().any(char::is_alphanumeric)
    }

    /// Every point from one candidate to the other. Within one cell there are none.
    fn route(&self, painting: &Painting, Link { from, to, .. }: Link) -> Vec<Position> {
        let (source, target) = (self.geometry.rect(from.cell), self.geometry.rect(to.cell));
        let (start, end) = (self.place_of(painting, from), self.place_of(painting, to));
        // Only one kind of lines has a row of its own below each cell.
        let below = source.bottom() - u16::from(self.geometry.lines != Lines::All);
        let above = source.y - 1;
        let corners = if source == target {
            return Vec::new();
        } else if source.x == target.x && source.y.abs_diff(target.y) > source.height + 1 {
            [(source.right(), start.y), (source.right(), end.y), (source.right(), end.y)]
        } else {
            // The top of the frame carries the numbers of the columns.
            let y = if target.y > source.y || above == 0 { below } else { above };
            if source.y.abs_diff(target.y) <= source.height + 1 {
                [(start.x, y), (end.x, y), (end.x, y)]
            } else {
                let x = if target.x > source.x { target.x - 1 } else { target.right() };
                [(start.x, y), (x, y), (x, end.y)]
            }
        };
        let mut path = vec![start];
        let mut at = start;
        for goal in corners.map(Position::from).into_iter().chain([end]) {
            while at != goal {
                let towards =
                    |from: u16, to: u16| from + u16::from(from < to) - u16::from(from > to);
                at = match at.x == goal.x {
                    true => Position { y: towards(at.y, goal.y), ..at },
                    false => Position { x: towards(at.x, goal.x), ..at },
                };
                path.push(at);
            }
        }
        path
    }

    /// Where a candidate is drawn, or else the centre of its cell.
    fn place_of(&self, painting: &Painting, Candidate { cell, digit }: Candidate) -> Position {
        let (rect, centre) = (self.geometry.rect(cell), self.geometry.centre());
        let drawn = painting.parts.iter().find(|part| (part.1, part.2) == (cell, Some(digit)));
        // A note that has run over into the edge is reached from within its cell.
        let inside = |at: Position| Position { y: at.y.min(rect.bottom() - 1), ..at };
        drawn.map_or(Position::new(rect.x + centre.x, rect.y + centre.y), |part| {
            inside(part.0.as_position())
        })
    }
}

/// The arm that leads from a point to its neighbour: 1 up, 2 down, 4 left, 8 right.
fn arm(from: Position, to: Position) -> usize {
    match (to.y < from.y, to.y > from.y, to.x < from.x) {
        (true, ..) => 1,
        (_, true, _) => 2,
        (.., true) => 4,
        _ => 8,
    }
}

fn head(arm: usize) -> char {
    ['↑', '↓', '←', '→'][arm.trailing_zeros() as usize]
}
