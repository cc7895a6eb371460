//! What a step costs its reader. The numbers are chosen, not measured.

use crate::logic::{Level, Step, Technique};

pub const SINGLE: usize = 10;

/// One line of a proof, which says less than a single does.
const LINE: usize = 6;

/// The effort to follow an elimination, for a player who needs techniques of `needed` anyway.
///
/// A harder technique may be new to that player, so it has to save several steps to be worth it.
pub fn to_follow(step: &Step, needed: Level) -> usize {
    let technique = step.technique();
    let pattern = match technique.level() {
        _ if technique == Technique::InniesAndOuties => 26,
        _ if technique <= Technique::Claiming => 12,
        _ if technique <= Technique::HiddenPair => 15,
        Level::Expert => 22,
        Level::Master => 26,
        Level::Extreme => 20,
        _ => 19,
    };
    let lines = if technique >= Technique::XChain { step.proof().len() } else { 0 };
    let effort = pattern + LINE * lines;
    let is_above = |&&level: &&Level| needed < level && level <= technique.level();
    match Level::ALL.iter().filter(is_above).count() {
        0 => effort,
        levels => (3 * effort + SINGLE * levels) / 2,
    }
}
