//! Methods that deduce, guess and retreat.

mod astar;
mod backtrack;
mod board;
mod depth_first;
mod describe;
mod dlx;
mod hybrid;
mod minigrid;
mod singles;
mod sweep;
#[cfg(test)]
mod tests;

use board::SearchBoard;
use depth_first::{DepthFirst, Policy};

use super::Algorithm;

pub const ALL: &[Algorithm] = &[
    backtrack::BACKTRACK,
    singles::NAKED_SINGLES,
    singles::SINGLES,
    backtrack::MRV,
    backtrack::LOOKAHEAD,
    hybrid::HYBRID,
    minigrid::MINIGRID,
    dlx::DLX,
    astar::ASTAR,
    astar::ASTAR_BLANKS,
];
