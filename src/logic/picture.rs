use crate::board::{Candidate, CellSet, HouseId};

/// What to draw for a step, besides what it places and strikes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Picture {
    /// Where to look.
    pub houses: Vec<HouseId>,
    /// The cells that make the pattern. For a single, the digits that block the other choices.
    pub cells: CellSet,
    /// The candidates that make the pattern.
    pub marks: Vec<(Candidate, Role)>,
    /// For a chain, its nodes in order. A node is one candidate, or a group of them.
    pub chain: Vec<Vec<Candidate>>,
}

/// The part that a candidate plays, so that the screen can tell two sides of a pattern apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The body of a pattern; in a chain, a candidate taken as true.
    Main,
    /// Its counterpart: a fin, the other colour; in a chain, a candidate taken as false.
    Other,
}
