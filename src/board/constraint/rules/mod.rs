//! One file for each rule.

pub mod diagonal;
pub mod extra_region;
pub mod killer;

use super::definition::{Arrangement, Context, Definition, RuleDefinition};
use super::{Constraint, Fault};
