//! The terminal itself: its modes, its input and its signals. It knows nothing of Sudoku.

mod input;
mod job;
mod modes;
mod query;
mod screen;
mod shade;
mod stopwatch;

pub use input::{Burst, Input, listen};
pub use screen::Screen;
pub use shade::{Shade, guessed_shade};
pub use stopwatch::Stopwatch;
