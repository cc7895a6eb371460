//! What follows from a pattern.

use super::{Picked, Verdict, WHOLE, fault};
use crate::board::{Candidate, CellSet, Digit, DigitSet, Rules};
use crate::logic::{Position, Step, list};

/// One way in which some cells are a pattern.
#[derive(Clone, Debug)]
pub struct Reading {
    /// In each of these lists, at least one candidate is true.
    claims: Vec<Vec<Candidate>>,
    /// What the player has to strike.
    pub strikes: Vec<Candidate>,
    /// What the pattern shows, without naming the strikes.
    pub gist: String,
    /// The same pattern as `logic` tells it, if its search has found that one.
    pub step: Option<Step>,
}

/// Whether the two cannot both be true.
fn clash(rules: &Rules, one: Candidate, other: Candidate) -> bool {
    match one.digit == other.digit {
        true => rules.peer_set(one.cell).contains(other.cell),
        false => one.cell == other.cell,
    }
}

impl Reading {
    pub fn of_step(step: &Step, like: Option<&Self>) -> Self {
        let (claims, gist) =
            like.map_or((Vec::new(), step.nudge()), |it| (it.claims.clone(), it.gist.clone()));
        Self { claims, strikes: step.eliminations().into(), gist, step: Some(step.clone()) }
    }

    /// Whether the pattern rules `tried` out, which it may do beyond its usual strikes.
    pub fn rules_out(&self, rules: &Rules, tried: Candidate) -> bool {
        let excludes = |claim: &Vec<_>| claim.iter().all(|&member| clash(rules, member, tried));
        self.strikes.contains(&tried) || self.claims.iter().any(excludes)
    }
}

impl Picked<'_> {
    /// The claim that one of `cells` is `digit`.
    pub(super) fn one_of(self, digit: Digit, cells: CellSet) -> Vec<Candidate> {
        self.candidates(DigitSet::only(digit), cells)
    }

    /// A pattern that strikes, among the cells `within`, whatever clashes with a whole claim.
    pub(super) fn claiming(
        self,
        claims: Vec<Vec<Candidate>>,
        within: CellSet,
        gist: String,
    ) -> Verdict {
        let mut reading = Reading { claims, strikes: Vec::new(), gist, step: None };
        let mut strikes = self.candidates(self.rules().digits(), within);
        strikes.retain(|&tried| reading.rules_out(self.rules(), tried));
        reading.strikes = strikes;
        useful(reading)
    }

    /// A pattern that shows one of `cells` to be `digit`.
    pub(super) fn holding(self, digit: Digit, cells: CellSet) -> Verdict {
        let cells = self.places(digit, cells);
        let names = self.names(cells, "or");
        let gist = format!("{names} is {digit}, so a cell that sees each of them is not.");
        self.claiming(vec![self.one_of(digit, cells)], self.position.places(digit) - cells, gist)
    }

    pub(super) fn striking(self, strikes: Vec<Candidate>, gist: String) -> Verdict {
        useful(Reading { claims: Vec::new(), strikes, gist, step: None })
    }

    pub(super) fn everywhere(self) -> CellSet {
        self.rules().cells().collect()
    }
}

fn useful(reading: Reading) -> Verdict {
    if reading.strikes.is_empty() {
        return fault(WHOLE, "The pattern is right, but it has nothing to strike. Find another.");
    }
    Ok(vec![reading])
}

/// Why none of `readings` rules out `tried`.
pub fn why_not_struck(readings: &[Reading], position: &Position, tried: Candidate) -> String {
    let (rules, Candidate { cell, digit }) = (position.rules(), tried);
    let name = rules.cell_name(cell);
    if !position.candidates(cell).contains(digit) {
        return format!("{name} has no candidate {digit} to strike.");
    }
    let claims = readings.iter().flat_map(|reading| &reading.claims);
    let about: Vec<_> = claims.filter(|claim| claim.iter().all(|it| it.digit == digit)).collect();
    let unseen = |claim: &[Candidate]| -> Vec<_> {
        let unseen = claim.iter().filter(|&&member| !clash(rules, member, tried));
        unseen.map(|member| rules.cell_name(member.cell)).collect()
    };
    let is_only_one = about.iter().all(|claim| *claim == about[0]);
    let reason = match about.iter().min_by_key(|claim| unseen(claim).len()) {
        _ if about.iter().any(|claim| claim.contains(&tried)) => {
            format!("{name} is part of the pattern, and may be the {digit}.")
        }
        Some(claim) if is_only_one || unseen(claim).len() < claim.len() => {
            format!("{name} does not see {}.", list(unseen(claim), "or"))
        }
        _ => format!("The pattern leaves {digit} in {name} alone."),
    };
    let gist = readings.first().map_or("", |reading| &reading.gist);
    format!("{reason} {gist}")
}
