//! The local search for drafts that logic solves with ever fewer givens.

use std::cmp::Reverse;

use super::cages::CageCutter;
use super::draft::{Draft, WorkedDraft};
use super::effort::Effort;
use super::marks::MarkChoice;
use super::plan::{Plan, Spread};
use crate::board::{DigitSet, Rule};
use crate::generate::Symmetry;
use crate::random::Random;
use crate::sort;
use crate::stop::Stopped;

/// The chance that a change moves givens, and not marks.
const MOVES_GIVENS: f64 = 0.35;

/// How many places are compared for a given.
const GIVENS_TRIED: usize = 8;

/// A change may add up to this much uncertainty, or the search would soon be stuck.
const MOST_SETBACK: usize = 60;

pub struct Search<'a> {
    pub plan: &'a Plan,
    /// The symmetry of the marks.
    pub symmetry: Symmetry,
    empty: Draft,
    /// It is `None` before the first marks are laid.
    current: Option<WorkedDraft>,
    most_givens: usize,
}

impl<'a> Search<'a> {
    pub fn new(plan: &'a Plan, empty: Draft, symmetry: Symmetry) -> Self {
        let most_givens = if plan.allows_givens() { usize::MAX } else { 0 };
        Self { plan, symmetry, empty, current: None, most_givens }
    }

    /// The next draft that logic solves, or `None` once `percent` of the work is done.
    pub fn next_solved(
        &mut self,
        percent: usize,
        random: &mut Random,
        effort: &mut Effort,
    ) -> Result<Option<Draft>, Stopped> {
        loop {
            let current = match self.current.take() {
                None => self.refilled(self.empty.clone(), usize::MAX, random, effort)?,
                Some(_) if effort.has_spent(percent) => None,
                Some(current) => Some(self.changed(current, random, effort)?),
            };
            let Some(current) = current else { return Ok(None) };
            let current = self.current.insert(current);
            if current.uncertainty() == 0 {
                self.most_givens = current.draft.givens.len().max(self.plan.fewest_givens());
                return Ok(Some(current.draft.clone()));
            }
        }
    }

    /// Goes on with fewer givens than the last solved draft, unless the plan wants so many.
    pub fn lower_givens(
        &mut self,
        random: &mut Random,
        effort: &mut Effort,
    ) -> Result<(), Stopped> {
        let Some(mut draft) = self.current.as_ref().map(|it| it.draft.clone()) else {
            return Ok(());
        };
        if draft.givens.len() > self.plan.fewest_givens() {
            self.most_givens = draft.givens.len() - 1;
            draft.remove_givens(random);
            self.current = self.refilled(draft, 0, random, effort)?;
        }
        Ok(())
    }

    /// Takes out some givens, or the marks around one cell, and puts in others. The change is kept
    /// unless logic gets much less far.
    fn changed(
        &self,
        current: WorkedDraft,
        random: &mut Random,
        effort: &mut Effort,
    ) -> Result<WorkedDraft, Stopped> {
        let mut draft = current.draft.clone();
        let moves_givens = draft.groups.is_empty() || random.chance(MOVES_GIVENS);
        let added = if moves_givens && !draft.givens.is_empty() {
            draft.remove_givens(random);
            0
        } else {
            let settings = self.plan.settings();
            let board = current.draft.board();
            let mut cells: Vec<_> = board.cells().collect();
            if settings.changes_where_stuck && current.uncertainty() > 0 {
                cells.retain(|&cell| current.is_open(cell));
            }
            let Some(&centre) = random.choose(&cells) else { return Ok(current) };
            random.shuffle(&mut draft.groups);
            sort::by_key(&mut draft.groups, |group| {
                let cells = group.iter().flat_map(|mark| mark.cells());
                Reverse(cells.map(|&cell| board.distance(cell, centre)).min())
            });
            let removed = settings.groups_per_change;
            draft.groups.truncate(draft.groups.len().saturating_sub(removed));
            removed + 1
        };
        let most = current.uncertainty() + random.below(MOST_SETBACK);
        let changed = self.refilled(draft, added, random, effort)?;
        Ok(changed.filter(|it| it.uncertainty() <= most).unwrap_or(current))
    }

    /// Adds up to `groups` of marks, and then givens, for as long as logic gets stuck.
    fn refilled(
        &self,
        mut draft: Draft,
        mut groups: usize,
        random: &mut Random,
        effort: &mut Effort,
    ) -> Result<Option<WorkedDraft>, Stopped> {
        let level = self.plan.guide();
        let mut rules: Vec<Rule> = match self.plan.spread {
            Spread::Scattered => self.plan.marked_rules().collect(),
            Spread::Covering => {
                effort.spend(50)?;
                let cutter = CageCutter::new(&draft, self.symmetry, level);
                let Some(cages) = cutter.cover(random) else { return Ok(None) };
                draft.groups = cages;
                Vec::new()
            }
        };
        let Some(grid) = draft.grid() else { return Ok(None) };
        let mut current = WorkedDraft { digits: effort.reach(&grid, level)?.digits, draft };
        random.shuffle(&mut rules);
        while groups > 0 && !rules.is_empty() && current.uncertainty() > 0 {
            // The rule that has the least on the board goes first. Marks in the margin count little.
            sort::by_key(&mut rules, |&rule| {
                let own = current.draft.marks().filter(|mark| mark.kind().rule() == rule);
                own.map(|mark| mark.cells().len().min(5)).sum::<usize>()
            });
            let mut choice =
                MarkChoice { current: &current, symmetry: self.symmetry, level, random, effort };
            match choice.best(rules[0])? {
                Some(next) => (current, groups) = (next, groups - 1),
                None => _ = rules.remove(0),
            }
        }
        while let Some(next) = self.with_best_givens(&current, random, effort)? {
            current = next;
        }
        Ok(Some(current))
    }

    /// The draft with one more group of givens, if it needs and may have them.
    fn with_best_givens(
        &self,
        current: &WorkedDraft,
        random: &mut Random,
        effort: &mut Effort,
    ) -> Result<Option<WorkedDraft>, Stopped> {
        let WorkedDraft { draft, digits } = current;
        let givens_with = |cell| draft.givens | draft.with_image(cell);
        let mut cells = draft.cells_for_givens();
        cells.retain(|&cell| current.is_open(cell) && givens_with(cell).len() <= self.most_givens);
        random.shuffle(&mut cells);
        let Some(grid) = cells.first().and_then(|_| draft.grid()) else { return Ok(None) };
        let mut options = Vec::new();
        for &cell in cells.iter().take(GIVENS_TRIED) {
            let (draft, mut digits) =
                (Draft { givens: givens_with(cell), ..draft.clone() }, digits.clone());
            draft.givens.iter().for_each(|it| digits[it.index()] = DigitSet::only(draft.digit(it)));
            options.push(WorkedDraft {
                digits: effort.reach_further(&grid, &digits, self.plan.guide())?.digits,
                draft,
            });
        }
        Ok(options.into_iter().min_by_key(WorkedDraft::uncertainty))
    }
}
