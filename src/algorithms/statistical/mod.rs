//! Methods that work with probabilities or by chance.

use super::Algorithm;

pub const ALL: &[Algorithm] = &[];
