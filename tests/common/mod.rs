//! Runs the real binary in a pseudo-terminal. Shared by the tests and the game's benchmark.

mod home;
mod terminal;

pub use home::{BINARY, Home};
pub use terminal::Terminal;

/// An easy puzzle, whose first empty cell is its third.
pub const PUZZLE: &str =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

/// A word of the key bar, which is the last row drawn of a board in play.
pub const IN_PLAY: &str = "hint";
