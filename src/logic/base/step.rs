use std::cmp::Reverse;
use std::fmt::Debug;
use std::sync::Arc;

use super::words::{capitalised, clauses, list, ruled_out};
use super::{Eureka, Picture, Position, ProofFrame, Technique, sights};
use crate::board::{Candidate, CellSet, Rules};
use crate::sort;

/// The facts behind a step. Each technique keeps its own as plain data, and words them only
/// on request, because grading finds thousands of steps that nobody reads.
pub trait StepReason: Debug + Send + Sync {
    /// Where to look, in one sentence that does not give the move away.
    fn nudge(&self, step: &Step) -> String;

    /// Why the step holds, in two or three sentences with this board's digits and cells.
    fn text(&self, step: &Step) -> String;

    /// The argument sentence by sentence. Empty where the text says it all.
    fn frames(&self, _step: &Step) -> Vec<ProofFrame> {
        Vec::new()
    }

    fn picture(&self, step: &Step) -> Picture;

    /// The argument as a chain, if it is one.
    fn eureka(&self, _step: &Step) -> Option<Eureka> {
        None
    }

    /// Whether the text gives only the outline, so that a reader needs the frames too.
    fn needs_proof(&self) -> bool {
        false
    }

    /// Whether the text has the eliminated cells see marked candidates, without saying how. Where a
    /// constraint makes them do so, a remark is then added.
    fn takes_sight_for_granted(&self, _step: &Step) -> bool {
        false
    }

    /// Whether the argument would fail if `eliminated`, which an earlier step ruled out, were still
    /// there. A hint leaves out the earlier steps on which nothing relies.
    fn relies_on(&self, step: &Step, eliminated: Candidate) -> bool;

    /// The same argument as a step that makes `placement`, if it leaves that cell no other digit
    /// and can say so.
    fn as_placement(&self, _step: &Step, _placement: Candidate) -> Option<Step> {
        None
    }
}

/// One deduction, with its reason.
#[derive(Clone, Debug)]
pub struct Step {
    rules: Rules,
    technique: Technique,
    placements: Vec<Candidate>,
    eliminations: Vec<Candidate>,
    reason: Arc<dyn StepReason>,
}

impl Step {
    pub(crate) fn placing(
        rules: &Rules,
        technique: Technique,
        placement: Candidate,
        reason: impl StepReason + 'static,
    ) -> Self {
        let (placements, eliminations) = (vec![placement], Vec::new());
        Self { rules: rules.clone(), technique, placements, eliminations, reason: Arc::new(reason) }
    }

    pub(crate) fn eliminating(
        rules: &Rules,
        technique: Technique,
        eliminations: Vec<Candidate>,
        reason: impl StepReason + 'static,
    ) -> Self {
        let (placements, eliminations) = (Vec::new(), sort::distinct(eliminations));
        Self { rules: rules.clone(), technique, placements, eliminations, reason: Arc::new(reason) }
    }

    /// The technique that found the step.
    pub fn technique(&self) -> Technique {
        self.technique
    }

    /// The digits that the step places.
    pub fn placements(&self) -> &[Candidate] {
        &self.placements
    }

    /// The candidates that the step rules out.
    pub fn eliminations(&self) -> &[Candidate] {
        &self.eliminations
    }

    /// Its placements, and then its eliminations.
    pub(crate) fn effects(&self) -> impl Iterator<Item = &Candidate> + Clone {
        self.placements.iter().chain(&self.eliminations)
    }

    /// Why the step holds, in plain English. The wording may change between versions.
    pub fn text(&self) -> String {
        let text = self.with_grid_names(self.reason.text(self));
        match self.sights() {
            sights if sights.is_empty() => text,
            sights => format!("{text} ({}.)", clauses(sights)),
        }
    }

    /// Where a pattern's text says that a cell sees its digits, the ways that no house explains.
    fn sights(&self) -> Vec<String> {
        if !self.rules.has_constraints() || !self.reason.takes_sight_for_granted(self) {
            return Vec::new();
        }
        let marks = self.reason.picture(self).marks;
        let of_target = |lost: &[Candidate]| {
            let is_lost = |mark: &Candidate| lost.iter().any(|it| it.digit == mark.digit);
            let seen = marks.iter().map(|mark| mark.0).filter(is_lost);
            let seen = seen.filter(|mark| !self.eliminations.contains(mark));
            sights(&self.rules, lost[0].cell, seen.map(|mark| mark.cell).collect())
        };
        self.eliminations.chunk_by(|a, b| a.cell == b.cell).flat_map(of_target).collect()
    }

    /// For a chain or a net, its inferences in order, one sentence each. Otherwise empty.
    pub fn proof(&self) -> Vec<String> {
        if !self.reason.needs_proof() {
            return Vec::new();
        }
        let line = |frame: ProofFrame| {
            "  ".repeat(frame.suppositions.len().saturating_sub(1)) + &frame.text
        };
        self.frames().into_iter().map(line).collect()
    }

    /// The step on one line in Eureka notation, if it is a chain, a loop, a wing or a chain of
    /// almost locked sets: `(3=1)r1c5 - (1=2)r1c1 - (2=3)r2c2 => r2c45<>3`.
    pub fn notation(&self) -> Option<String> {
        Some(self.reason.eureka(self)?.written(&self.rules, &self.eliminations))
    }

    /// "r1c2 and r1c5 cannot be 4".
    pub(crate) fn conclusion(&self) -> String {
        ruled_out(&self.rules, &self.eliminations)
    }

    pub(crate) fn relies_on(&self, eliminated: Candidate) -> bool {
        self.reason.relies_on(self, eliminated)
    }

    pub(crate) fn as_placement(&self, placement: Candidate) -> Option<Step> {
        self.reason.as_placement(self, placement)
    }

    /// The step as a placement, if all that it does in `position` is to leave one cell one digit.
    pub(crate) fn settling(&self, position: &Position) -> Option<Step> {
        let cell = self.eliminations().first()?.cell;
        let lost = |it: &Candidate| (it.cell == cell).then_some(it.digit);
        let left = position.candidates(cell)
            - self.eliminations().iter().map(lost).collect::<Option<_>>()?;
        self.as_placement(Candidate::new(cell, left.single()?))
    }

    pub(crate) fn frames(&self) -> Vec<ProofFrame> {
        let mut frames = self.reason.frames(self);
        self.shorten_line_names(frames.iter_mut().map(|frame| &mut frame.text));
        frames
    }

    /// Where to look, in one sentence that does not give the step away.
    pub fn nudge(&self) -> String {
        self.with_grid_names(self.reason.nudge(self))
    }

    pub(crate) fn picture(&self) -> Picture {
        let mut picture = self.reason.picture(self);
        picture.trim_legend();
        picture
    }

    pub(crate) fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The grids that it takes to show the step, the one with most of it first.
    pub(crate) fn grids(&self) -> Vec<usize> {
        let rules = self.rules();
        if !rules.shape().has_overlaps() {
            return vec![0];
        }
        let picture = self.picture();
        let marks = picture.marks.iter().map(|mark| &mark.0);
        let marked = marks.chain(self.effects());
        let mut unshown: CellSet = marked.map(|candidate| candidate.cell).collect();
        unshown |= rules.cells_of_houses(&picture.houses);
        // A single is in the grid of its house, wherever the digits stand that block other choices.
        if self.placements.is_empty() {
            unshown |= picture.cells;
        }
        let mut grids = Vec::new();
        while !unshown.is_empty() {
            let share = |&grid: &usize| {
                Reverse([unshown, picture.cells].map(|cells| (cells & rules.grid_set(grid)).len()))
            };
            let Some(grid) = (0..rules.grids().len()).min_by_key(share) else { break };
            unshown -= rules.grid_set(grid);
            grids.push(grid);
        }
        grids
    }

    /// `text` after the names of the step's grids: "Centre grid: Row 8 needs a 5."
    fn with_grid_names(&self, mut text: String) -> String {
        if !self.rules().shape().has_overlaps() {
            return text;
        }
        let mut grids = self.grids();
        sort::ascending(&mut grids);
        let names = list(grids.iter().map(|&grid| self.rules().grids()[grid].short_name()), "and");
        self.shorten_line_names([&mut text]);
        let noun = if grids.len() == 1 { "grid" } else { "grids" };
        format!("{} {noun}: {text}", capitalised(&names))
    }

    /// Turns "row 8 of the centre grid" into "row 8", if the whole step is in that grid.
    fn shorten_line_names<'a>(&self, texts: impl IntoIterator<Item = &'a mut String>) {
        if self.rules().shape().has_overlaps()
            && let [grid] = self.grids()[..]
        {
            let suffix = self.rules().grids()[grid].line_suffix();
            texts.into_iter().for_each(|text| *text = text.replace(&suffix, ""));
        }
    }
}
