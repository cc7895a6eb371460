//! One move of a game, and what the review makes of it.

use std::time::Duration;

use crate::board::{Candidate, Cell};
use crate::logic::{Level, Position, Question, Step, Technique};

/// What a move says about one candidate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    Entry(Candidate),
    Strike(Candidate),
}

impl Claim {
    pub fn candidate(self) -> Candidate {
        let (Self::Entry(candidate) | Self::Strike(candidate)) = self;
        candidate
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// A short argument shows it.
    Follows,
    /// It is right, but there is no short argument with the techniques up to this level.
    Unsupported(Level),
    /// It is right, and only what happened earlier in the game accounts for it.
    Informed(Source),
    Wrong(Fault, Fate),
    Hint,
    WentBack,
    Restarted,
    Imported,
    AutoSolved,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// The same digit had stood in the cell before.
    Repeat,
    /// It is a single without the wrong digits that were tried and taken back.
    Trial,
    /// It is a single on the board as it stood, with its mistakes.
    Mistake,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Mistake,
    /// It was mended at once.
    Slip,
    /// It is what the board as it stood demanded, through an earlier mistake.
    Consequence,
    /// It was made after a bookmark, and a return to the bookmark took it back.
    Trial,
}

/// How long something wrong stood.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fate {
    /// The entries that were made meanwhile in other cells.
    pub entries: usize,
    pub time: Option<Duration>,
    /// Whether it stood until auto-solve.
    pub was_left: bool,
}

#[derive(Clone, Debug)]
pub struct Moment {
    /// How many moves of the history come before it.
    pub place: usize,
    pub claim: Option<Claim>,
    pub verdict: Verdict,
    /// What logic could build on just before the move.
    pub position: Position,
    /// The short argument for the claim, or against a wrong one. Empty if there is none.
    pub argument: Vec<Step>,
    /// The easiest way to a digit. It is looked for only after a stall and where a move lacks
    /// support, and it is empty where the techniques that the review tries find none.
    pub way_on: Option<Vec<Step>>,
    /// Whether a wrong entry or strike was on the board before the move.
    pub is_after_mistake: bool,
    /// The playing time of the move.
    pub at: Option<Duration>,
    /// The time since the moment before, without that of writing notes.
    pub thought: Option<Duration>,
    pub is_stall: bool,
}

impl Moment {
    pub fn cell(&self) -> Option<Cell> {
        self.claim.map(|claim| claim.candidate().cell)
    }

    /// The hardest technique of the argument.
    pub fn technique(&self) -> Option<Technique> {
        hardest(&self.argument)
    }

    pub fn is_by_singles(&self) -> bool {
        self.technique().is_some_and(Technique::is_single)
    }

    /// The hardest technique of the easiest way to a digit.
    pub fn technique_at_hand(&self) -> Option<Technique> {
        hardest(self.way_on.as_ref()?)
    }

    /// The question whose answer bears the claim out, or refutes it.
    pub fn question(&self) -> Option<Question> {
        Some(match (self.claim?, matches!(self.verdict, Verdict::Wrong(..))) {
            (Claim::Entry(it), false) | (Claim::Strike(it), true) => Question::WhatIs(it.cell),
            (Claim::Entry(it), true) | (Claim::Strike(it), false) => Question::WhyNot(it),
        })
    }

    /// Whether the argument builds on candidates that the player or a hint had struck.
    pub fn builds_on_strikes(&self) -> bool {
        self.argument.iter().any(|step| !step.earlier_strikes(&self.position).is_empty())
    }

    pub fn is_worth_a_look(&self) -> bool {
        self.is_stall
            || match self.verdict {
                Verdict::Follows => !self.is_by_singles(),
                Verdict::Unsupported(_) | Verdict::Wrong(Fault::Mistake, _) | Verdict::Hint => true,
                _ => false,
            }
    }
}

pub(super) fn hardest(steps: &[Step]) -> Option<Technique> {
    steps.iter().map(Step::technique).max()
}
