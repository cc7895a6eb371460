//! Short arguments by cases, under constraints. A case is one candidate, or some digits of one cell.
//! Either it fails, or it agrees with the other cases on an elimination.
//!
//! Two clues may allow a digit each on its own, but not together. With 1 at r1c1, the first cage is
//! 1+4, and the second has neither 1+5 nor 2+4 left.
//!
//! ```text
//! two-clues: * loses 1
//! r1  1234* 1234 1245 | 1245 . . | . . .
//! +cage=5:r1c1-r1c2+cage=6:r1c3-r1c4
//! ```
//!
//! High and low digits take turns on a German whispers line. If r1c1 is low, so is r1c3, and with
//! three low cells beside them the row has too many.
//!
//! ```text
//! high-and-low: * loses 1234
//! r1  12346789* 12346789 12346789 | 1234 1234 1234 | . . .
//! +whispers:r1c1-r1c2-r1c3
//! ```
//!
//! Odd and even digits take turns along white dots.
//!
//! ```text
//! odd-and-even: * loses 2468
//! r1  * a a | 2468 2468 2468 | . . .
//! +white-dot:r1c1-r1c2+white-dot:r1c2-r1c3
//! ```
//!
//! A case split tries the digits of a cell, or the places of a digit in a house. Whether r1c1 is 1
//! or 4, the cage has a 1.
//!
//! ```text
//! case-split: * loses 1
//! r1  14 14 . | * . . | . . .
//! +cage=5:r1c1-r1c2
//! ```

use std::sync::Arc;

use super::case_wording::Cases;
use super::follower::Follower;
use super::graph::{CandidateId, RequirementGraph, RequirementId};
use super::proof::{Case, CaseEnd, ForcingRequirement};
use super::start::ProofStart;
use super::trim::Trimmer;
use super::{MOST_WORK, PAGE_SIZE, USUAL_MOVES, offer};
use crate::board::Candidate;
use crate::logic::base::Property::{self, AnySize, NeedsConstraints, Slow};
use crate::logic::base::{Definition, Findings, Flow, Level, Position, Step, Technique};
use crate::logic::grounds::Ground;
use crate::sort;

const PROPERTIES: &[Property] = &[NeedsConstraints, AnySize, Slow];

pub const TWO_CLUES: Definition =
    Definition::new("two-clues", "Two clues", Level::Master, find).with(PROPERTIES);
pub const HIGH_AND_LOW: Definition =
    Definition::new("high-and-low", "High and low", Level::Master, find).with(PROPERTIES);
pub const ODD_AND_EVEN: Definition =
    Definition::new("odd-and-even", "Odd and even", Level::Master, find).with(PROPERTIES);
pub const CASE_SPLIT: Definition =
    Definition::new("case-split", "Case split", Level::Extreme, find).with(PROPERTIES);

/// Two clues are followed for fewer inferences than other cases.
const MOVES_FOR_TWO_CLUES: usize = 8;

/// The most that the techniques with a pattern may take to read. Longer cases are a case split.
const SIZE_OF_PATTERN: usize = 38;

/// The most options of a cell or a house that are each made a case.
const MOST_CASES: usize = 3;

/// Of the cells on which cases agree, so many are traced, the soonest reached first.
const MOST_TRACED: usize = 3;

fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let Some(graph) = RequirementGraph::new(position) else { return Flow::Continue(()) };
    let mut search = CaseSearch {
        technique,
        most_size: if technique == Technique::CaseSplit { PAGE_SIZE } else { SIZE_OF_PATTERN },
        followers: (0..MOST_CASES).map(|_| Follower::new(&graph)).collect(),
        trimmer: Trimmer::default(),
        start: ProofStart::new(position, &graph),
        found: Vec::new(),
        graph: &graph,
    };
    let mut splits: Vec<_> = graph.requirement_ids().collect();
    sort::by_key(&mut splits, |&split| graph.options[split].len());
    for split in splits.into_iter().take_while(|_| graph.work() < MOST_WORK) {
        found.check_stop()?;
        let is_in_clue = matches!(graph.requirements[split],
            ForcingRequirement::Cell(cell) if !graph.grounds_of[cell.index()].is_empty());
        match technique {
            Technique::CaseSplit => {
                search.each_option(split);
                if is_in_clue {
                    search.high_and_low(split);
                    search.odd_and_even(split);
                }
            }
            _ if !is_in_clue => {}
            Technique::TwoClues => search.two_clues(split),
            Technique::HighAndLow => search.high_and_low(split),
            _ => search.odd_and_even(split),
        }
    }
    found.work += graph.work();
    offer(search.found, found)
}

struct CaseSearch<'a> {
    technique: Technique,
    most_size: usize,
    graph: &'a RequirementGraph,
    /// One for each case of a split.
    followers: Vec<Follower<'a>>,
    trimmer: Trimmer,
    start: Arc<ProofStart>,
    /// The steps, each after its size.
    found: Vec<(usize, Step)>,
}

impl CaseSearch<'_> {
    fn two_clues(&mut self, cell: RequirementId) {
        let (graph, options) = (self.graph, &self.graph.options[cell]);
        let mut failing = |supposed: &[CandidateId]| {
            let case = self.failing(supposed, MOVES_FOR_TWO_CLUES)?;
            let is_clue = |&index: &usize| matches!(graph.grounds[index], Ground::Clue(_));
            let grounds = sort::distinct(case.grounds().collect());
            (grounds.len() == 2 && grounds.iter().all(is_clue)).then_some(case)
        };
        let (ids, alone): (Vec<_>, Vec<_>) =
            options.iter().filter_map(|&id| Some((id, failing(&[id])?))).unzip();
        let is_part = (2..options.len()).contains(&ids.len());
        let together = is_part.then(|| failing(&ids)).flatten();
        for case in together.map_or(alone, |case| vec![case]) {
            self.keep_failed(cell, case);
        }
    }

    fn high_and_low(&mut self, cell: RequirementId) {
        let (graph, options) = (self.graph, &self.graph.options[cell]);
        let ends: [&dyn Fn(usize) -> _; 2] =
            [&|count| &options[..count], &|count| &options[options.len() - count..]];
        for end in ends {
            let cases = (2..options.len()).map_while(|count| self.failing(end(count), USUAL_MOVES));
            if let Some(widest) = cases.last() {
                self.keep_failed(cell, widest);
            }
        }
        let is_low = |&id: &CandidateId| {
            2 * graph.candidates[id].digit.index() + 1 < graph.rules.digit_count()
        };
        let (low, high) = options.split_at(options.partition_point(is_low));
        if options.len() > 2 {
            self.keep_agreed(cell, &[low, high]);
        }
    }

    fn odd_and_even(&mut self, cell: RequirementId) {
        let (graph, options) = (self.graph, &self.graph.options[cell]);
        let (odd, even): (Vec<_>, Vec<_>) =
            options.iter().partition(|&&id| graph.candidates[id].digit.value() % 2 == 1);
        for group in [&odd, &even].into_iter().filter(|it| (2..options.len()).contains(&it.len())) {
            if let Some(case) = self.failing(group, USUAL_MOVES) {
                self.keep_failed(cell, case);
            }
        }
        if options.len() > 2 {
            self.keep_agreed(cell, &[&odd, &even]);
        }
    }

    fn each_option(&mut self, split: RequirementId) {
        let options = &self.graph.options[split];
        if (2..=MOST_CASES).contains(&options.len()) {
            self.keep_agreed(split, &Vec::from_iter(options.chunks(1)));
        }
    }

    /// The case, if it soon meets a dead end.
    fn failing(&mut self, supposed: &[CandidateId], moves: usize) -> Option<Case> {
        self.followers[0].suppose(supposed, moves);
        let trail = &self.followers[0].trail;
        let proof = self.trimmer.lemma(trail, 0, trail.dead_end?).refutation;
        let supposed = supposed.iter().map(|&id| self.graph.candidates[id]).collect();
        let case =
            Case { supposed, inferences: proof.inferences, end: CaseEnd::DeadEnd(proof.dead_end) };
        (case.size() <= self.most_size).then_some(case)
    }

    fn keep_failed(&mut self, split: RequirementId, case: Case) {
        self.keep(split, case.supposed.clone(), vec![case]);
    }

    /// Keeps the eliminations that follow from each of `groups`, which cover the options of `split`.
    fn keep_agreed(&mut self, split: RequirementId, groups: &[&[CandidateId]]) {
        let graph = self.graph;
        if groups.iter().any(|group| group.is_empty()) {
            return;
        }
        self.followers
            .iter_mut()
            .zip(groups)
            .for_each(|(it, group)| _ = it.suppose(group, USUAL_MOVES));
        let trails = || self.followers[..groups.len()].iter().map(|it| &it.trail);
        let time = |id| trails().map(|trail| trail.eliminated_at(id)).sum::<Option<usize>>();
        let is_agreed =
            |&id: &CandidateId| time(id).is_some() && !graph.options[split].contains(&id);
        let agreed = self.followers[0].trail.eliminated_since(0).iter().copied().filter(is_agreed);
        let agreed = sort::distinct(agreed.collect());
        let is_same_cell =
            |&a: &usize, &b: &usize| graph.candidates[a].cell == graph.candidates[b].cell;
        let mut by_cell: Vec<_> = agreed.chunk_by(is_same_cell).collect();
        sort::by_key(&mut by_cell, |targets| {
            targets.iter().filter_map(|&id| time(id)).min().unwrap_or(0)
        });
        let mut kept = Vec::new();
        for targets in by_cell.into_iter().take(MOST_TRACED) {
            let soonest = targets.iter().copied().min_by_key(|&id| time(id));
            let fewer = soonest.as_slice().chunks(1).filter(|_| targets.len() > 1);
            kept.extend([targets].into_iter().chain(fewer).find_map(|targets| {
                let case = |(trail, group): (_, &&[CandidateId])| {
                    let (inferences, end) = self.trimmer.way_to(trail, targets);
                    let supposed = group.iter().map(|&id| graph.candidates[id]).collect();
                    Case { supposed, inferences, end: CaseEnd::Eliminates(end) }
                };
                let cases: Vec<_> = trails().zip(groups).map(case).collect();
                let targets: Vec<_> = targets.iter().map(|&id| graph.candidates[id]).collect();
                (cases.iter().map(Case::size).sum::<usize>() <= self.most_size)
                    .then_some((targets, cases))
            }));
        }
        kept.into_iter().for_each(|(targets, cases)| self.keep(split, targets, cases));
    }

    fn keep(&mut self, split: RequirementId, eliminated: Vec<Candidate>, cases: Vec<Case>) {
        let (size, split) = (cases.iter().map(Case::size).sum(), self.graph.requirements[split]);
        let reason =
            Cases { split, cases, start: self.start.clone(), relied_on: Default::default() };
        self.found
            .push((size, Step::eliminating(&self.graph.rules, self.technique, eliminated, reason)));
    }
}
