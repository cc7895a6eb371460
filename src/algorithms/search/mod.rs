//! Methods that deduce, guess and retreat.

mod backtrack;
mod board;
mod depth_first;
mod words;

pub(in crate::algorithms) use board::Board;
pub(in crate::algorithms) use depth_first::{DepthFirst, Policy};

use super::Algorithm;

pub const ALL: &[Algorithm] = &[backtrack::BACKTRACK, backtrack::MRV, backtrack::LOOKAHEAD];
