//! The way from the start of the search to a position, and what it says has been searched.

use super::branching::Guess;
use super::masks::Masks;

#[derive(Clone, Copy)]
pub enum Turn {
    Taken(Guess),
    /// Everything with this guess and the earlier taken ones has been searched.
    Closed(Guess),
}

/// Keeps a position out of the closed branches of an abandoned path, so that a restart repeats
/// neither work nor solutions. Returns whether it narrowed the position.
#[inline(always)]
pub fn avoid_closed(path: &[Turn], masks: &mut Masks) -> bool {
    let mut has_narrowed = false;
    // The one taken guess so far that is neither made nor ruled out in the position.
    let mut open: Option<Guess> = None;
    for &turn in path {
        match (turn, open) {
            (Turn::Taken(guess), _) if masks[guess.cell] == guess.digit => {}
            (Turn::Taken(guess), None) if masks[guess.cell] & guess.digit != 0 => {
                open = Some(guess)
            }
            (Turn::Taken(_), _) => break,
            (Turn::Closed(guess), None) => {
                has_narrowed |= masks[guess.cell] & guess.digit != 0;
                masks[guess.cell] &= !guess.digit;
            }
            (Turn::Closed(guess), Some(open)) if masks[guess.cell] == guess.digit => {
                masks[open.cell] &= !open.digit;
                return true;
            }
            (Turn::Closed(_), Some(_)) => {}
        }
    }
    has_narrowed
}
