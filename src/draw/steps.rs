//! A step of logic, or one frame of its proof, on the board.

use super::scene::{Arrow, CandidateMark, DigitStyle, Scene, Tint};
use super::shading::cells_of_marks;
use super::shading::{Shading, Stage};
use crate::board::{Candidate, CellSet, DigitSet};
use crate::logic::{Link, Picture, Position, ProofFrame, Property, Step};

impl Scene {
    /// Draws `step`, found in `position`. True candidates replace the player's notes where the
    /// step is about candidates.
    pub fn show_step(&mut self, step: &Step, position: &Position, stage: Stage) {
        let picture = step.picture();
        self.show_candidates(step, position);
        if stage == Stage::Why || picture.houses.is_empty() {
            self.emphasise(&picture);
        }
        self.shade(&Shading::of_step(step, stage));
        self.focus = step.effects().next().map_or(self.focus, |candidate| candidate.cell);
        self.grid = Some(step.grid());
        if stage == Stage::Where {
            return;
        }
        self.show_picture(&picture, |_| true);
        for &struck in step.eliminations() {
            // A candidate that the player has already struck is gone from the position, and is not
            // marked.
            if position.candidates(struck.cell).contains(struck.digit) {
                self.mark(struck, CandidateMark::Strike);
            }
        }
        for &Candidate { cell, digit } in step.placements() {
            if self[cell].digit.is_none() {
                (self[cell].digit, self[cell].digit_style) = (Some(digit), DigitStyle::Deduced);
            }
        }
    }

    /// Draws what holds after one sentence of the proof of `step`.
    pub fn show_proof_frame(&mut self, step: &Step, position: &Position, frame: &ProofFrame) {
        let picture = &frame.picture;
        self.show_candidates(step, position);
        self.emphasise(picture);
        self.shade(&Shading::of_frame(step.rules(), frame));
        self.show_picture(picture, |link| frame.subject.contains(link.to.cell));
        frame.proven.iter().for_each(|&struck| self.mark(struck, CandidateMark::Strike));
        self.focus = frame.subject.first().unwrap_or(self.focus);
        // A proof may lead into another grid, but leaves the step's own only when it must.
        let rules = &self.rules;
        let houses = rules.cells_of_houses(&picture.houses);
        let hidden = |grid| ((houses | frame.subject) - rules.grid_set(grid)).len();
        let own = step.grid();
        self.grid = (0..rules.grids().len()).min_by_key(|&grid| (hidden(grid), grid != own));
    }

    fn emphasise(&mut self, picture: &Picture) {
        self.tint(cells_of_marks(&self.rules, picture), Tint::Area);
        self.emphasised.clone_from(&picture.constraints);
    }

    fn show_candidates(&mut self, step: &Step, position: &Position) {
        if step.needs_candidates(position) {
            // A pattern of one digit is far easier to see without the others.
            let picture = step.picture();
            let marked = picture.marks.iter().map(|mark| &mark.0).chain(step.eliminations());
            let digits: DigitSet = marked.map(|candidate| candidate.digit).collect();
            let is_one_digit = digits.len() == 1 && step.technique().is(Property::OneDigit);
            let shown = if is_one_digit { digits } else { self.rules.digits() };
            let cells = self.cells_that_matter(step, &picture);
            self.show_notes(|cell| match cells.contains(cell) {
                true => position.candidates(cell) & shown,
                false => DigitSet::EMPTY,
            });
            self.rules.cells().for_each(|cell| self[cell].given_candidates &= shown);
        }
    }

    /// A single, or a step about a few cages or lines, needs no candidates elsewhere. In a killer
    /// those are so many that they would hide the cages.
    fn cells_that_matter(&self, step: &Step, picture: &Picture) -> CellSet {
        let rules = &self.rules;
        let is_local = match step.technique() {
            technique if technique.is_single() => {
                rules.has_constraints() && !picture.houses.is_empty()
            }
            technique => technique.needs_constraints() && !picture.constraints.is_empty(),
        };
        if !is_local {
            return rules.cells().collect();
        }
        picture.cells
            | cells_of_marks(rules, picture)
            | rules.cells_of_houses(&picture.houses)
            | step.effects().map(|it| it.cell).collect()
    }

    fn shade(&mut self, shading: &Shading) {
        for (tint, cells, _) in shading.iter() {
            self.tint(cells, tint);
            cells.iter().for_each(|cell| self[cell].badge = tint.letter());
        }
    }

    fn show_picture(&mut self, picture: &Picture, is_current: impl Fn(Link) -> bool) {
        let arrow = |&link: &Link| Arrow { link, is_current: is_current(link) };
        self.arrows = picture.links.iter().map(arrow).collect();
        self.nodes.clone_from(&picture.nodes);
        picture
            .marks
            .iter()
            .for_each(|&(candidate, role)| self.mark(candidate, CandidateMark::Role(role)));
    }

    fn mark(&mut self, Candidate { cell, digit }: Candidate, mark: CandidateMark) {
        let marks = &mut self[cell].marks;
        marks.retain(|old| old.0 != digit);
        marks.push((digit, mark));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Stop;
    use crate::logic::{Technique, find_all};

    #[test]
    fn the_longest_chain_has_every_link_and_number_in_the_scene() {
        let line =
            ".9..76.1..715.89.6682194753837.6...11.68.7.399....1687.687.31927...12.6.21.68..7.";
        let position = Position::new(line.parse().unwrap());
        let step = find_all(&position, Technique::Aic, &Stop::NEVER).unwrap().pop().unwrap();
        let mut scene = Scene::new(position.grid(), position.grid());
        scene.show_step(&step, &position, Stage::Why);
        assert!(scene.nodes.len() > 12);
        assert_eq!(scene.arrows.len(), scene.nodes.len() - 1);
    }
}
