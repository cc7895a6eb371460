//! Sudoku: solve, explain, grade and generate puzzles, from 4×4 to 25×25, in several variants,
//! and with rules beyond houses, such as killer cages: see [`Constraint`].
//!
//! A [`Grid`] is any digits on a board, and reads from and prints as one line. A [`Puzzle`] is a
//! grid that is proven to have one solution. Work that can take long has a [`Stop`].
//!
//! ```
//! use ninefold::{Goal, Level, Order, Position, Solutions, Stop, explain, generate, grade, solve};
//!
//! let stop = &Stop::NEVER;
//! let puzzle = generate(&Order::new(Goal::Level(Level::Hard)), 7, 0, stop)?;
//! let givens = puzzle.givens();
//! assert_eq!(solve(givens, stop)?, Solutions::Unique(puzzle.solution().clone()));
//! assert_eq!(grade(givens, stop)?.map(|grade| grade.level()), Some(Level::Hard));
//! for step in explain(&Position::new(givens.clone()), stop)? {
//!     println!("{}", step.text());
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The default features `app` and `fetch` hold the game and the commands. With
//! `default-features = false` you get the engine alone, with the same public names and far fewer
//! dependencies.

#[cfg(feature = "app")]
mod algorithms;
mod board;
#[cfg(feature = "app")]
mod cli;
#[cfg(feature = "app")]
mod draw;
mod english;
#[cfg(feature = "app")]
mod equivalence;
#[cfg(feature = "app")]
mod fetch;
#[cfg(feature = "vision")]
#[cfg_attr(
    not(feature = "app"),
    allow(dead_code, unused_imports, reason = "vision needs only points")
)]
mod figure;
mod format;
#[cfg(any(fuzzing, all(test, feature = "app")))]
pub mod fuzzing;
#[cfg(feature = "app")]
mod game;
mod generate;
mod logic;
mod name;
#[cfg(feature = "app")]
mod published;
mod random;
mod solve;
mod sort;
mod stop;
#[cfg(feature = "app")]
mod store;
#[cfg(feature = "app")]
mod terminal;
#[cfg(feature = "app")]
mod tui;
#[cfg(feature = "vision")]
#[doc(hidden)]
#[allow(missing_docs, reason = "it is public only for the trainer and the benchmark")]
pub mod vision;

pub use board::{
    Candidate, Cell, Clash, Constraint, ConstraintError, ConstraintKind, Digit, Grid, NotOnBoard,
    Rule, Rules, RulesError, Shape, Variant,
};
#[cfg(feature = "app")]
#[doc(hidden)]
pub use cli::run;
pub use format::ParseError;
pub use generate::{GenerateError, Goal, Order, Symmetry, generate, levels};
#[doc(hidden)]
pub use logic::ScoreModel;
pub use logic::{Grade, Level, Position, Question, Step, Technique, explain, grade, hint, why};
pub use name::ParseNameError;
pub use solve::{Puzzle, PuzzleError, Solutions, count, solve, solve_all, true_candidates};
pub use stop::{Stop, Stopped};
