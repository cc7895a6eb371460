//! How the generator may lay a kind of constraint.
//!
//! The puzzle of a seed depends on these values, so they change only with the minor version.

/// What the generator needs to know besides a kind's arrangement and conditions.
#[derive(Clone, Copy)]
pub enum Placement {
    /// The generator does not deal it.
    Never,
    /// It holds over the whole board, so the solution is made to obey it.
    Everywhere,
    /// Along touching cells. On a 9×9, their number is drawn from this list.
    Lines(&'static [usize]),
    /// Between two neighbours.
    Signs,
    /// With the numbers that the function gives for the values of its cells.
    Numbered(fn(&[u16]) -> Vec<u16>),
}
