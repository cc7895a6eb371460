use std::fmt::Debug;
use std::sync::Arc;

use super::constraints::sights;
use super::words::clauses;
use super::{Picture, Position, ProofFrame, Technique};
use crate::board::{Candidate, Rules};

/// The facts behind a step. Each technique keeps its own as plain data, and words them only
/// on request, because grading finds thousands of steps that nobody reads.
pub(super) trait StepReason: Debug + Send + Sync {
    /// Where to look, in one sentence that does not give the move away.
    fn nudge(&self, step: &Step) -> String;

    /// Why the step holds, in two or three sentences with this board's digits and cells.
    fn text(&self, step: &Step) -> String;

    /// The argument sentence by sentence. Empty where the text says it all.
    fn frames(&self, _step: &Step) -> Vec<ProofFrame> {
        Vec::new()
    }

    fn picture(&self, step: &Step) -> Picture;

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
    pub(super) fn placing(
        rules: &Rules,
        technique: Technique,
        placement: Candidate,
        reason: impl StepReason + 'static,
    ) -> Self {
        let (placements, eliminations) = (vec![placement], Vec::new());
        Self { rules: rules.clone(), technique, placements, eliminations, reason: Arc::new(reason) }
    }

    pub(super) fn eliminating(
        rules: &Rules,
        technique: Technique,
        mut eliminations: Vec<Candidate>,
        reason: impl StepReason + 'static,
    ) -> Self {
        eliminations.sort_unstable();
        eliminations.dedup();
        let placements = Vec::new();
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
        use Technique::*;
        let is_about_sight = matches!(
            self.technique,
            Skyscraper
                | TwoStringKite
                | TurbotFish
                | XyWing
                | XyzWing
                | WWing
                | SimpleColoring
                | FinnedXWing
                | FinnedSwordfish
                | FinnedJellyfish
                | AlsXz
                | AlsXyWing
        );
        if !is_about_sight || !self.rules.has_constraints() {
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
        use Technique::*;
        // The text of any other technique already holds its whole argument.
        if !matches!(self.technique, XChain | XyChain | Aic | ForcingChain | ForcingNet) {
            return Vec::new();
        }
        let line = |frame: ProofFrame| {
            "  ".repeat(frame.suppositions.len().saturating_sub(1)) + &frame.text
        };
        self.frames().into_iter().map(line).collect()
    }

    pub(super) fn relies_on(&self, eliminated: Candidate) -> bool {
        self.reason.relies_on(self, eliminated)
    }

    pub(crate) fn as_placement(&self, placement: Candidate) -> Option<Step> {
        self.reason.as_placement(self, placement)
    }

    /// The step as a placement, if all that it does in `position` is to leave one cell one digit.
    pub(crate) fn settling(&self, position: &Position) -> Option<Step> {
        let cell = self.eliminations.first()?.cell;
        let lost = |it: &Candidate| (it.cell == cell).then_some(it.digit);
        let left = position.candidates(cell)
            - self.eliminations.iter().map(lost).collect::<Option<_>>()?;
        self.as_placement(Candidate::new(cell, left.single()?))
    }

    /// Whether the step can be followed only with the candidates of `position` in view.
    pub(crate) fn needs_candidates(&self, position: &Position) -> bool {
        self.placements.is_empty() || !self.earlier_strikes(position).is_empty()
    }

    /// The candidates that are already eliminated in `position`, and without which the step would
    /// fail.
    pub(crate) fn earlier_strikes(&self, position: &Position) -> Vec<Candidate> {
        let grid = position.grid();
        let eliminated = grid.empty_cells().flat_map(|cell| {
            (grid.allowed(cell) - position.candidates(cell))
                .iter()
                .map(move |digit| Candidate::new(cell, digit))
        });
        eliminated.filter(|&candidate| self.relies_on(candidate)).collect()
    }

    pub(crate) fn frames(&self) -> Vec<ProofFrame> {
        let mut frames = self.reason.frames(self);
        self.shorten_line_names(frames.iter_mut().map(|frame| &mut frame.text));
        frames
    }

    pub(crate) fn nudge(&self) -> String {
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
}
