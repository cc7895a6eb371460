//! What follows from a pattern.

use super::{COMPLETE, PatternResult, SelectedCells, mismatch};
use crate::board::{Candidate, CellSet, Digit, DigitSet, Rules};
use crate::logic::in_conflict;
use crate::logic::{Position, Step, list};

/// One way in which some cells are a pattern.
#[derive(Clone, Debug)]
pub struct Interpretation {
    /// What the pattern proves: in each of these groups, at least one candidate is true.
    groups: Vec<Vec<Candidate>>,
    /// What the player has to strike.
    pub strikes: Vec<Candidate>,
    /// What the pattern shows, without naming the strikes.
    pub summary: String,
    /// The step that `logic` has for the same pattern, if its search found one.
    pub step: Option<Step>,
}

impl Interpretation {
    pub fn of_step(step: &Step, like: Option<&Self>) -> Self {
        let (groups, summary) =
            like.map_or((Vec::new(), step.nudge()), |it| (it.groups.clone(), it.summary.clone()));
        Self { groups, strikes: step.eliminations().into(), summary, step: Some(step.clone()) }
    }

    /// Whether the pattern rules `tried` out. It may rule out more than the strikes that the player
    /// is asked for.
    pub fn rules_out(&self, rules: &Rules, tried: Candidate) -> bool {
        let excludes =
            |group: &Vec<_>| group.iter().all(|&member| in_conflict(rules, member, tried));
        self.strikes.contains(&tried) || self.groups.iter().any(excludes)
    }
}

impl SelectedCells<'_> {
    /// The group of candidates that says that one of `cells` is `digit`.
    pub(super) fn one_of(self, digit: Digit, cells: CellSet) -> Vec<Candidate> {
        self.candidates(DigitSet::only(digit), cells)
    }

    /// A pattern that proves one candidate of each group true. It strikes every candidate in the
    /// cells `within` that clashes with all members of a group.
    pub(super) fn with_groups(
        self,
        groups: Vec<Vec<Candidate>>,
        within: CellSet,
        summary: String,
    ) -> PatternResult {
        let mut interpretation =
            Interpretation { groups, strikes: Vec::new(), summary, step: None };
        let mut strikes = self.candidates(self.rules().digits(), within);
        strikes.retain(|&tried| interpretation.rules_out(self.rules(), tried));
        interpretation.strikes = strikes;
        useful(interpretation)
    }

    /// A pattern that shows one of `cells` to be `digit`.
    pub(super) fn with_digit_in(self, digit: Digit, cells: CellSet) -> PatternResult {
        let cells = self.places(digit, cells);
        let names = self.names(cells, "or");
        let summary = format!("{names} is {digit}, so a cell that sees each of them is not.");
        self.with_groups(
            vec![self.one_of(digit, cells)],
            self.position.places(digit) - cells,
            summary,
        )
    }

    pub(super) fn with_strikes(self, strikes: Vec<Candidate>, summary: String) -> PatternResult {
        useful(Interpretation { groups: Vec::new(), strikes, summary, step: None })
    }

    pub(super) fn everywhere(self) -> CellSet {
        self.rules().cells().collect()
    }
}

fn useful(interpretation: Interpretation) -> PatternResult {
    if interpretation.strikes.is_empty() {
        return mismatch(
            COMPLETE,
            "The pattern is right, but it has nothing to strike. Find another.",
        );
    }
    Ok(vec![interpretation])
}

/// Why none of `interpretations` rules out `tried`.
pub fn why_not_struck(
    interpretations: &[Interpretation],
    position: &Position,
    tried: Candidate,
) -> String {
    let (rules, Candidate { cell, digit }) = (position.rules(), tried);
    let name = rules.cell_name(cell);
    if !position.candidates(cell).contains(digit) {
        return format!("{name} has no candidate {digit} to strike.");
    }
    let groups = interpretations.iter().flat_map(|interpretation| &interpretation.groups);
    let about: Vec<_> = groups.filter(|group| group.iter().all(|it| it.digit == digit)).collect();
    let unseen = |group: &[Candidate]| -> Vec<_> {
        let unseen = group.iter().filter(|&&member| !in_conflict(rules, member, tried));
        unseen.map(|member| rules.cell_name(member.cell)).collect()
    };
    let is_only_one = about.iter().all(|group| *group == about[0]);
    let reason = match about.iter().min_by_key(|group| unseen(group).len()) {
        _ if about.iter().any(|group| group.contains(&tried)) => {
            format!("{name} is part of the pattern, and may be the {digit}.")
        }
        Some(group) if is_only_one || unseen(group).len() < group.len() => {
            format!("{name} does not see {}.", list(unseen(group), "or"))
        }
        _ => format!("The pattern leaves {digit} in {name} alone."),
    };
    let summary = interpretations.first().map_or("", |interpretation| &interpretation.summary);
    format!("{reason} {summary}")
}
