//! Sudoku: solve, explain, grade and generate puzzles.

mod algorithms;
mod board;
mod cli;
mod format;
mod game;
mod generate;
mod logic;
mod random;
mod solve;
mod stop;
mod store;
mod terminal;
mod tui;

pub use board::{Candidate, Cell, Clash, Digit, Grid, Rules, RulesError, Shape, Variant};
#[doc(hidden)]
pub use cli::run;
pub use format::ParseError;
pub use generate::{GenerateError, Goal, Order, Symmetry, generate, levels};
pub use logic::{Grade, Level, Position, Step, Technique, explain, grade, hint};
pub use solve::{Puzzle, PuzzleError, Solutions, count, solve, solve_all};
pub use stop::{Stop, Stopped};
