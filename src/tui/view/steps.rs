//! A step of logic on the board and in the panel, the same in hints, lessons and auto-solve.

use super::scene::{Ink, Mark, Scene, Tint};
use super::text::Item;
use crate::board::{Candidate, DigitSet};
use crate::game::Stage;
use crate::logic::{Picture, Position, Role, Step};

impl Scene {
    /// Draws `step`, found in `position`. True candidates replace the player's notes where the
    /// step is about candidates.
    pub fn show_step(&mut self, step: &Step, position: &Position, stage: Stage) {
        let picture = step.picture();
        if step.needs_candidates(position) {
            // A pattern of one digit is far easier to see without the others.
            let marked = picture.marks.iter().map(|mark| &mark.0).chain(step.eliminations());
            let digits: DigitSet = marked.map(|candidate| candidate.digit).collect();
            let is_one_digit = digits.len() == 1 && step.technique().is_single_digit();
            let shown = if is_one_digit { digits } else { self.rules.digits() };
            self.show_notes(|cell| position.candidates(cell) & shown);
        }
        self.tint_houses(&picture.houses, Tint::Area);
        let effect = step.placements().iter().chain(step.eliminations()).next();
        self.focus = effect.map_or(self.focus, |candidate| candidate.cell);
        if stage == Stage::Where {
            return;
        }
        self.show_picture(&picture);
        step.eliminations().iter().for_each(|&candidate| self.mark(candidate, Mark::Strike));
        for &Candidate { cell, digit } in step.placements() {
            (self[cell].digit, self[cell].ink, self[cell].tint) =
                (Some(digit), Ink::Deduced, Tint::Target);
        }
    }

    fn show_picture(&mut self, picture: &Picture) {
        self.tint(picture.cells, Tint::Pattern);
        for &(candidate, role) in &picture.marks {
            self.mark(
                candidate,
                if matches!(role, Role::Main | Role::True | Role::OneOf) {
                    Mark::Main
                } else {
                    Mark::Other
                },
            );
        }
    }

    fn mark(&mut self, Candidate { cell, digit }: Candidate, mark: Mark) {
        let marks = &mut self[cell].marks;
        marks.retain(|old| old.0 != digit);
        marks.push((digit, mark));
    }
}

/// A step's name and its words, with the proof if it has one.
pub fn step_items(step: &Step, stage: Stage) -> Vec<Item> {
    let mut items = vec![Item::heading(step.technique().title()), Item::Gap];
    if stage == Stage::Where {
        items.push(Item::text(step.nudge()));
        return items;
    }
    items.push(Item::text(step.text()));
    let proof = step.proof();
    items.extend((!proof.is_empty()).then_some(Item::Gap));
    items.extend(proof.into_iter().map(Item::Point));
    items
}
