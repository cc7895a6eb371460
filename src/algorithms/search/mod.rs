//! Methods that deduce, guess and retreat.

use super::Algorithm;

pub const ALL: &[Algorithm] = &[];
