//! What to draw for a step, and for each sentence of its proof.

use crate::board::{Candidate, CellSet, HouseId};

/// What to draw on the board, besides what the step places and strikes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Picture {
    /// Where to look. In a frame, the house that its sentence is about.
    pub houses: Vec<HouseId>,
    /// The cells that make the pattern. For a single, the digits that block the other choices.
    pub cells: CellSet,
    /// For a hidden single, the cells along which each blocking digit reaches into the house.
    pub blocked: CellSet,
    /// Sets of cells that the sentences call A, B and C.
    pub groups: Vec<CellSet>,
    /// The candidates that make the pattern.
    pub marks: Vec<(Candidate, Role)>,
    /// What `Main`, `Other` and `Linking` stand for in this pattern, in up to three words each.
    pub legend: Vec<(Role, &'static str)>,
    /// In the order of the argument.
    pub links: Vec<Link>,
    /// For a chain, its nodes in order. A node is one candidate, or a group of them.
    pub chain: Vec<Vec<Candidate>>,
}

/// The part that a candidate plays, so that the screen can tell the parts apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The body of a pattern.
    Main,
    /// Its counterpart: a fin, or the other colour.
    Other,
    /// A digit that ties two parts of a pattern together.
    Linking,
    /// Taken as true for the sake of argument.
    SupposedTrue,
    SupposedFalse,
    /// True, if what is supposed holds.
    True,
    False,
}

/// One candidate decides another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    pub from: Candidate,
    pub to: Candidate,
    pub strength: Strength,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strength {
    /// It makes `to` true.
    Strong,
    /// It makes `to` false.
    Weak,
}

/// One sentence of a proof, and the whole board as it stands after that sentence.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ProofFrame {
    pub text: String,
    /// What is supposed now, the outermost first. Each is `SupposedTrue` or `SupposedFalse`.
    pub suppositions: Vec<(Candidate, Role)>,
    /// All that holds now. A finished branch leaves nothing behind but its result.
    pub picture: Picture,
    /// The cells that this sentence says something new about.
    pub subject: CellSet,
    /// Whether the sentence finds that the subject has no digit, or no place for a digit, left.
    pub is_contradiction: bool,
    /// The step's eliminations that are proven by now.
    pub proven: Vec<Candidate>,
}
