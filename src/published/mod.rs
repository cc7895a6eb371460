//! What a setter's link holds besides givens, stated rules and words: a drawing, fog and a solution.
//!
//! Most published puzzles only draw their rules, and many have one that Ninefold does not know.

mod colour_name;
mod drawing;
mod features;
mod fog;
mod place;
mod spot;
#[cfg(test)]
pub mod testing;
mod understand;
mod visible;

use serde::{Deserialize, Serialize};

pub use colour_name::colour_name;
pub use drawing::{Cage, Layer, Line, Outline, Part, SetterDrawing, Shape, Text};
pub use features::{Feature, Form, Lightness, LineStyle, NamedColour, ShapeKind, Sign, SignShape};
pub use fog::{Fog, Lighting, Trigger};
pub use place::{Area, Place};
pub use spot::{Spot, Step};
pub use understand::Understanding;
pub use visible::VisibleDrawing;

use crate::board::{Digit, Grid, Numerals, Rules};

/// A save holds it as it is, apart from the solution, which the game has.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Published {
    pub drawing: SetterDrawing,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fog: Option<Fog>,
    /// With a 0 among them, no rule is understood beyond the houses, since sums would be wrong.
    #[serde(default, skip_serializing_if = "Numerals::are_usual")]
    pub numerals: Numerals,
    /// The setter's solution, by cell. It keeps the givens and the houses of the board.
    #[serde(skip)]
    pub solution: Option<Vec<Digit>>,
    /// What the link states as data and Ninefold cannot follow, each as a phrase such as `the rule
    /// "prime"` or "a picture on the web".
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unknown: Vec<String>,
    /// A link that holds the whole puzzle, to pass on. Ninefold never reads it again.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub link: Option<String>,
}

impl Published {
    pub fn solution_on(&self, rules: &Rules) -> Option<Grid> {
        Grid::from_digits(
            rules.clone(),
            self.solution.as_ref()?.iter().copied().map(Some).collect(),
        )
    }

    /// Whether its stated rules say all that it shows.
    pub fn has_only_stated_rules(&self) -> bool {
        self.drawing.parts.is_empty()
            && self.fog.is_none()
            && self.unknown.is_empty()
            && self.numerals.are_usual()
    }

    /// Whether its stated rules say all that it shows, and it has no solution either.
    pub fn adds_nothing(&self) -> bool {
        self.has_only_stated_rules() && self.solution.is_none()
    }

    /// What it draws or states that means none of the `known` rules, as phrases.
    pub fn left_out(&self, known: &Rules) -> Vec<String> {
        [self.drawing.left_out(known), self.unknown.clone()].concat()
    }

    /// Whether it can be shown on this board. One from a save may be damaged.
    pub fn fits(&self, rules: &Rules) -> bool {
        self.drawing.fits(rules) && self.fog.iter().all(|fog| fog.fits(rules))
    }
}
