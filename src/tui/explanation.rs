//! Steps of logic to page through, each with a proof that plays one sentence at a time.

use super::action::Action;
use super::keys::Tip;
use super::view::{TextItem, Tone, proof_frame_items, reason_items};
use crate::board::Grid;
use crate::draw::{Scene, Stage};
use crate::logic::{Position, ProofFrame, Question, Step};

/// A step, and the position that it is found in.
pub type FoundStep = (Step, Position);

pub struct Explanation {
    /// There is at least one.
    steps: Vec<FoundStep>,
    index: usize,
    /// The proof of the step on show.
    frames: Vec<ProofFrame>,
    /// `None` while the step is shown as a whole.
    frame: Option<usize>,
    /// The question that the last step settles.
    question: Option<Question>,
}

/// Gives each of `steps`, which follow one another from `position`, its own position.
pub fn with_positions(mut position: Position, steps: Vec<Step>) -> Vec<FoundStep> {
    let with_position = |step| {
        let before = position.clone();
        position.apply(&step);
        (step, before)
    };
    steps.into_iter().map(with_position).collect()
}

impl Explanation {
    pub fn of_step(step: Step, position: Position) -> Self {
        let (frames, steps) = (step.frames(), vec![(step, position)]);
        Self { frames, steps, index: 0, frame: None, question: None }
    }

    /// `None` if there are no steps.
    pub fn of_steps(steps: Vec<FoundStep>, question: Option<Question>) -> Option<Self> {
        Some(Self { frames: steps.first()?.0.frames(), steps, index: 0, frame: None, question })
    }

    pub fn current(&self) -> &FoundStep {
        &self.steps[self.index]
    }

    /// The place of the step on show.
    pub fn index(&self) -> usize {
        self.index
    }

    pub fn steps(&self) -> &[FoundStep] {
        &self.steps
    }

    pub fn is_in_proof(&self) -> bool {
        self.frame.is_some()
    }

    /// Whether the last sentence of the last step is on show.
    pub fn is_at_end(&self) -> bool {
        self.index + 1 == self.steps.len() && self.frame.map_or(0, |at| at + 1) == self.frames.len()
    }

    /// Turns the page if `action` asks for that, and returns whether it did. Enter goes through
    /// everything in order. The arrows go by sentences within a proof, and by steps outside one.
    pub fn act(&mut self, action: Action) -> bool {
        let (count, last) = (self.steps.len(), self.frames.len().saturating_sub(1));
        match (action, self.frame) {
            (Action::Confirm, None) if !self.frames.is_empty() => self.frame = Some(0),
            (Action::Confirm | Action::Right, Some(at)) if at < last => self.frame = Some(at + 1),
            (Action::Confirm, _) => self.turn_to((self.index + 1) % count),
            (Action::Right, _) => self.turn_to((self.index + 1).min(count - 1)),
            (Action::Left, None) => self.turn_to(self.index.saturating_sub(1)),
            (Action::Left, Some(at)) => self.frame = at.checked_sub(1),
            (Action::Down, Some(at)) => {
                self.frame = self.past_branch(at, at + 1..=last).or(Some(last))
            }
            (Action::Up, Some(at)) => self.frame = self.past_branch(at, (0..at).rev()).or(Some(0)),
            (Action::First, None) if count > 1 => self.turn_to(0),
            (Action::Last, None) if count > 1 => self.turn_to(count - 1),
            (Action::First, Some(_)) => self.frame = Some(0),
            (Action::Last, Some(_)) => self.frame = Some(last),
            (Action::Close, Some(_)) => self.frame = None,
            _ => return false,
        }
        true
    }

    pub fn leave_proof(&mut self) {
        self.frame = None;
    }

    pub fn turn_to(&mut self, index: usize) {
        (self.index, self.frames, self.frame) = (index, self.steps[index].0.frames(), None);
    }

    /// The first of `others` that lies outside the innermost supposition of the frame `at`.
    fn past_branch(&self, at: usize, mut others: impl Iterator<Item = usize>) -> Option<usize> {
        let branch = &self.frames[at].suppositions;
        others.find(|&other| {
            branch.is_empty() || !self.frames[other].suppositions.starts_with(branch)
        })
    }

    /// The board before the current step, with the step drawn on it.
    pub fn scene(&self, givens: &Grid) -> Scene {
        let (step, position) = self.current();
        let mut scene = Scene::new(givens, position.grid());
        scene.has_rulers = true;
        match self.frame {
            Some(at) => scene.show_proof_frame(step, position, &self.frames[at]),
            None => scene.show_step(step, position, Stage::Why),
        }
        scene
    }

    pub fn items(&self) -> Vec<TextItem> {
        let step = &self.current().0;
        let (index, count) = (self.index + 1, self.steps.len());
        let (last, question) = (&self.steps[count - 1].0, self.question);
        let answer = question.filter(|_| !self.is_in_proof()).and_then(|it| it.answer(last));
        let mut items = Vec::from_iter(answer.map(|text| TextItem::Heading(Tone::Good, text)));
        items.extend((count > 1).then(|| TextItem::muted(format!("Step {index} of {count}"))));
        let concludes = if self.is_in_proof() { self.is_at_end() } else { index == count };
        let conclusion = question.filter(|_| concludes).and_then(|it| it.conclusion(last));
        match self.frame {
            Some(at) => {
                let (title, frames) = (step.technique().title(), self.frames.len());
                items.push(TextItem::heading(format!("{title} {}/{frames}", at + 1)));
                items.extend(proof_frame_items(step, &self.frames[at], conclusion));
            }
            None => items.extend(reason_items(step, conclusion)),
        }
        items
    }

    /// The tips for the keys that turn the page. Outside a proof, only Enter is listed.
    pub fn tips(&self) -> Vec<Tip> {
        let enter = |word| vec![Tip::Key(Action::Confirm, word)];
        match self.frame {
            Some(at) => {
                let mut tips = vec![Tip::Key(Action::Right, "on"), Tip::Key(Action::Left, "back")];
                let is_supposing = !self.frames[at].suppositions.is_empty();
                tips.extend(is_supposing.then_some(Tip::Key(Action::Down, "skip branch")));
                tips.push(Tip::Key(Action::Close, "whole step"));
                tips
            }
            None if !self.frames.is_empty() => enter("follow the proof"),
            None if self.index + 1 < self.steps.len() => enter("next step"),
            None if self.index > 0 => enter("first step"),
            None => Vec::new(),
        }
    }
}
