//! Follows a supposition on a board with constraints, as a player would: by singles and by one clue
//! after another, and where those run out, by locked candidates, subsets and required digits.

use std::collections::VecDeque;

use super::graph::{CandidateId, RequirementGraph, RequirementId};
use super::locks::{each_lock, still_holds};
use super::proof::ForcingRequirement;
use super::trail::{EventCause, Trail};
use crate::board::{Candidate, Cell, CellSet, DigitSet, HouseId};
use crate::logic::grounds::{Ground, seeing};

/// The sizes of the naked subsets that are looked for. Pairs are among the locks.
const SUBSETS: std::ops::RangeInclusive<usize> = 3..=4;

pub struct Follower<'a> {
    pub trail: Trail<'a>,
    /// For each cell, its digit or what the first `seen` eliminations leave of its candidates.
    digits: Vec<DigitSet>,
    seen: usize,
    /// The grounds that eliminate something, or fail, before anything is supposed.
    unsettled: Vec<usize>,
    /// The grounds that wait to be narrowed. Clues are in the first queue, because they are easier
    /// to follow than sums of houses.
    waiting: [VecDeque<usize>; 2],
    is_waiting: Vec<bool>,
    /// The digits of one ground.
    kept: Vec<DigitSet>,
}

impl<'a> Follower<'a> {
    pub fn new(graph: &'a RequirementGraph) -> Self {
        let is_unsettled = |&index: &usize| {
            let mut kept = graph.digits_in(index);
            !graph.narrow(index, &mut kept) || graph.lost(index, &kept).next().is_some()
        };
        Self {
            trail: Trail::new(graph),
            digits: Vec::new(),
            seen: 0,
            unsettled: (0..graph.grounds.len()).filter(is_unsettled).collect(),
            waiting: Default::default(),
            is_waiting: vec![false; graph.grounds.len()],
            kept: Vec::new(),
        }
    }

    /// Forgets the last supposition, supposes that one of some candidates of a cell is true, and
    /// makes up to `most_moves` inferences besides singles. Returns whether more might follow.
    pub fn suppose(&mut self, one_of: &[CandidateId], most_moves: usize) -> bool {
        let graph = self.trail.graph;
        self.start_afresh();
        match *one_of {
            [] => return false,
            [only] => self.trail.suppose(only),
            [first, ..] => {
                let all = graph.cells[graph.candidates[first].cell.index()].1.clone();
                let others = all.filter(|id| !one_of.contains(id));
                others.for_each(|other| self.trail.exclude(other, EventCause::Denied));
            }
        }
        let (mut moves, mut looked_at) = (0, 0);
        loop {
            self.trail.place_singles();
            if self.trail.dead_end.is_some() || moves >= most_moves {
                return self.trail.dead_end.is_none();
            }
            self.catch_up();
            if let Some(index) = self.next_ground() {
                moves += usize::from(self.narrow(index));
            } else if looked_at < self.seen {
                moves += self.patterns(std::mem::replace(&mut looked_at, self.seen));
            } else {
                return false;
            }
        }
    }

    fn start_afresh(&mut self) {
        let graph = self.trail.graph;
        graph.count_work(self.seen / 4);
        self.trail.rewind(0);
        self.trail.dead_end = None;
        self.digits.clear();
        self.digits.extend(graph.cells.iter().map(|cell| cell.0));
        self.seen = 0;
        while self.next_ground().is_some() {}
        (0..self.unsettled.len()).for_each(|place| self.enqueue(self.unsettled[place]));
    }

    fn enqueue(&mut self, index: usize) {
        if !std::mem::replace(&mut self.is_waiting[index], true) {
            let is_sum = !matches!(self.trail.graph.grounds[index], Ground::Clue(_));
            self.waiting[usize::from(is_sum)].push_back(index);
        }
    }

    fn next_ground(&mut self) -> Option<usize> {
        let index = self.waiting.iter_mut().find_map(VecDeque::pop_front)?;
        self.is_waiting[index] = false;
        Some(index)
    }

    /// Takes the new eliminations from `digits`, and queues the grounds of their cells.
    fn catch_up(&mut self) {
        let (graph, mut last) = (self.trail.graph, None);
        while let Some(&id) = self.trail.eliminated_since(self.seen).first() {
            let Candidate { cell, digit } = graph.candidates[id];
            self.digits[cell.index()].remove(digit);
            self.seen += 1;
            if last.replace(cell) != Some(cell) {
                graph.grounds_of[cell.index()].iter().for_each(|&index| self.enqueue(index));
            }
        }
    }

    fn load(&mut self, index: usize) {
        let cells = self.trail.graph.grounds[index].cells();
        self.kept.clear();
        self.kept.extend(cells.iter().map(|cell| self.digits[cell.index()]));
    }

    /// Returns whether the ground eliminates anything.
    fn narrow(&mut self, index: usize) -> bool {
        let (graph, since) = (self.trail.graph, self.trail.now());
        self.load(index);
        if !graph.narrow(index, &mut self.kept) {
            self.trail.dead_end = Some(graph.ground_id(index));
            return false;
        }
        for (&cell, &kept) in graph.grounds[index].cells().iter().zip(&self.kept) {
            for digit in self.digits[cell.index()] - kept {
                let lost = graph.id(Candidate::new(cell, digit));
                self.trail.exclude(lost, EventCause::Ground(index, since));
            }
        }
        self.trail.now() > since
    }

    /// Applies the patterns that the eliminations from the `count`th on have made, and counts them.
    fn patterns(&mut self, count: usize) -> usize {
        let graph = self.trail.graph;
        let changed =
            distinct(self.trail.requirements_eliminated_since(count), graph.requirements.len());
        let cells = changed.iter().filter_map(|&id| match graph.requirements[id] {
            ForcingRequirement::Cell(cell) => Some(cell),
            _ => None,
        });
        let grounds = cells.clone().flat_map(|cell| &graph.grounds_of[cell.index()]).copied();
        let houses = cells.flat_map(|cell| graph.rules.houses_of(cell)).map(|id| id.index());
        let (mut moves, mut locks) = (0, Vec::new());
        graph.count_work(changed.len());
        for &requirement in &changed {
            each_lock(&self.trail, requirement, |target, cause| locks.push((target, cause)));
            moves += usize::from(self.exclude_all(locks.drain(..)));
        }
        for index in distinct(grounds, graph.grounds.len()) {
            moves += self.required_digits(index);
        }
        for house in distinct(houses, graph.rules.houses().len()) {
            moves += usize::from(self.naked_subset(graph.rules.houses()[house].id));
        }
        moves
    }

    /// Returns whether any of them was still to be made.
    fn exclude_all(&mut self, targets: impl Iterator<Item = (CandidateId, EventCause)>) -> bool {
        let before = self.trail.now();
        for (target, cause) in targets {
            if self.trail.dead_end.is_none() && still_holds(&self.trail, target, &cause) {
                self.trail.exclude(target, cause);
            }
        }
        self.catch_up();
        self.trail.now() > before
    }

    /// Takes each digit that the clue needs from the cells that see all its places.
    fn required_digits(&mut self, index: usize) -> usize {
        let graph = self.trail.graph;
        let Ground::Clue(clue) = &graph.grounds[index] else { return 0 };
        self.load(index);
        let mut moves = 0;
        for digit in DigitSet::union_of(&self.kept) {
            self.load(index);
            if self.kept.contains(&DigitSet::only(digit)) {
                continue;
            }
            graph.count_work(1);
            let has_it = |cell: &_| self.digits[Cell::index(*cell)].contains(digit);
            let seeing = seeing(&graph.rules, &clue.cells, &self.kept, digit) - clue.set;
            if !seeing.iter().any(|cell| has_it(&cell)) {
                continue;
            }
            self.kept.iter_mut().for_each(|set| set.remove(digit));
            if !graph.narrow(index, &mut self.kept) {
                let targets =
                    seeing.iter().filter(has_it).map(|it| graph.id(Candidate::new(it, digit)));
                let since = self.trail.now();
                let targets: Vec<_> =
                    targets.map(|id| (id, EventCause::Ground(index, since))).collect();
                moves += usize::from(self.exclude_all(targets.into_iter()));
            }
        }
        moves
    }

    /// Applies a subset of the house in which one cell has all the digits.
    fn naked_subset(&mut self, house: HouseId) -> bool {
        let graph = self.trail.graph;
        let cells = graph.rules.house(house).cells.iter().copied();
        let open = cells.filter(|cell| self.digits[cell.index()].len() > 1);
        let digits_of = |cell: Cell| self.digits[cell.index()];
        graph.count_work(1);
        for base in open.clone().filter(|&it| SUBSETS.contains(&digits_of(it).len())) {
            let digits = digits_of(base);
            let within =
                open.clone().filter(|&it| it != base && (digits_of(it) - digits).is_empty());
            if within.clone().count() + 1 < digits.len() {
                continue;
            }
            let members: CellSet = within.take(digits.len() - 1).chain([base]).collect();
            let own = |cell| Some(graph.id(Candidate::new(cell, digits_of(cell).first()?)));
            let requirements: Vec<RequirementId> = members
                .iter()
                .filter_map(own)
                .map(|id: CandidateId| graph.requirements_of[id][0])
                .collect();
            let lost = |cell| (digits_of(cell) & digits).in_cell(cell);
            let targets = open.clone().filter(|&it| !members.contains(it)).flat_map(lost);
            let targets: Vec<_> = targets
                .map(|it| (graph.id(it), EventCause::Subset(requirements.clone())))
                .collect();
            if !targets.is_empty() {
                return self.exclude_all(targets.into_iter());
            }
        }
        false
    }
}

/// The numbers, which are below `bound`, each once and in the order in which they first come.
fn distinct(numbers: impl Iterator<Item = usize>, bound: usize) -> Vec<usize> {
    let mut is_seen = vec![false; bound];
    numbers.filter(|&number| !std::mem::replace(&mut is_seen[number], true)).collect()
}
