//! Taking from a solved draft all that its level can do without.

use std::cmp::Reverse;

use super::cages::CageCutter;
use super::draft::Draft;
use super::effort::Effort;
use super::grader::{Graded, Grader};
use super::outlines::SHORTEST_LINE;
use super::plan::{Plan, Spread};
use crate::board::{Cell, Constraint, Placement};
use crate::generate::Symmetry;
use crate::logic::Level;
use crate::random::Random;
use crate::sort;
use crate::stop::Stopped;

/// What goes first. The first kind ends up scarcer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum First {
    Givens,
    Marks,
}

/// Removes givens and marks, for as long as `grader` accepts the draft. If that leaves it too
/// easy, it weakens marks, or joins the cages of a killer.
pub fn thin(
    mut draft: Draft,
    first: First,
    plan: &Plan,
    grader: &mut Grader,
    random: &mut Random,
    effort: &mut Effort,
) -> Result<Option<Graded>, Stopped> {
    while draft.givens.len() < plan.fewest_givens() {
        if !draft.add_givens(random) {
            return Ok(None);
        }
    }
    let Some(current) = grader.accept(draft, effort)? else { return Ok(None) };
    let mut thinning = Thinning { current, plan, grader, random, effort };
    match plan.spread {
        Spread::Scattered => {
            if first == First::Marks {
                thinning.remove_marks()?;
            }
            thinning.remove_givens()?;
            thinning.remove_marks()?;
            thinning.weaken_marks()?;
        }
        Spread::Covering => {
            thinning.remove_givens()?;
            thinning.join_cages()?;
        }
    }
    Ok(Some(thinning.current))
}

struct Thinning<'a, 'r> {
    current: Graded,
    plan: &'a Plan,
    grader: &'a mut Grader,
    random: &'a mut Random,
    effort: &'a mut Effort<'r>,
}

impl Thinning<'_, '_> {
    fn has_level(&mut self) -> Result<bool, Stopped> {
        self.grader.is_hard_enough(&mut self.current, self.effort)
    }

    /// Keeps the draft that `change` makes, if the grader accepts it. Returns whether it did.
    fn try_change(&mut self, change: impl FnOnce(&mut Draft)) -> Result<bool, Stopped> {
        let mut draft = self.current.draft.clone();
        change(&mut draft);
        let accepted = self.grader.accept(draft, self.effort)?;
        Ok(accepted.map(|thinner| self.current = thinner).is_some())
    }

    fn remove_givens(&mut self) -> Result<(), Stopped> {
        let draft = &self.current.draft;
        let firsts = draft.givens.iter().filter(|&cell| cell <= draft.image(cell));
        let mut groups: Vec<_> = firsts.map(|cell| draft.with_image(cell)).collect();
        self.random.shuffle(&mut groups);
        for group in groups {
            if self.current.draft.givens.len() >= self.plan.fewest_givens() + group.len() {
                self.try_change(|draft| draft.givens -= group)?;
            }
        }
        Ok(())
    }

    /// Marks go in groups first, so that the picture stays symmetric if it can.
    fn remove_marks(&mut self) -> Result<(), Stopped> {
        let draft = &self.current.draft;
        let mut groups = draft.groups.clone();
        self.random.shuffle(&mut groups);
        // The commonest kind goes first, so that the kinds stay balanced, and small marks before large.
        sort::by_key(&mut groups, |group| {
            let alike = draft.marks().filter(|mark| mark.kind() == group[0].kind());
            (Reverse(alike.count()), group[0].cells().len())
        });
        let pairs = groups.iter().filter(|group| group.len() > 1);
        let halves = pairs.flatten().map(std::slice::from_ref);
        for marks in groups.iter().map(Vec::as_slice).chain(halves) {
            // Each try of a master's draft takes long, so there the first one is kept.
            if self.grader.level == Level::Master && self.has_level()? {
                break;
            }
            let draft = &self.current.draft;
            let alike = draft.marks().filter(|mark| mark.kind().rule() == marks[0].kind().rule());
            if alike.count() > marks.len() && draft.marks().any(|mark| *mark == marks[0]) {
                self.try_change(|draft| {
                    draft
                        .groups
                        .iter_mut()
                        .for_each(|group| group.retain(|it| !marks.contains(it)));
                    draft.groups.retain(|group| !group.is_empty());
                })?;
            }
        }
        Ok(())
    }

    fn weaken_marks(&mut self) -> Result<(), Stopped> {
        let mut places: Vec<_> = (0..self.current.draft.groups.len()).collect();
        self.random.shuffle(&mut places);
        for (place, end) in places.into_iter().flat_map(|it| [(it, End::Last), (it, End::First)]) {
            while !self.has_level()? {
                let draft = &self.current.draft;
                let weaker = draft.groups[place].iter().map(|mark| weaker(mark, end, draft));
                let Some(group) = weaker.collect() else { break };
                if !self.try_change(|draft| draft.groups[place] = group)? {
                    break;
                }
            }
        }
        Ok(())
    }

    fn join_cages(&mut self) -> Result<(), Stopped> {
        let mut cells: Vec<Cell> = self.current.draft.board().cells().collect();
        self.random.shuffle(&mut cells);
        for cell in cells {
            if self.has_level()? {
                break;
            }
            let draft = &self.current.draft;
            let has_images = draft.groups.iter().any(|group| group.len() > 1);
            let cutter = CageCutter::new(
                draft,
                if has_images { draft.symmetry } else { Symmetry::None },
                self.grader.level,
            );
            if let Some(groups) = cutter.joined_at(cell, self.random) {
                self.try_change(|draft| draft.groups = groups)?;
            }
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
enum End {
    First,
    Last,
}

impl End {
    fn cut<T>(self, items: &[T], fewest: usize) -> Option<&[T]> {
        let split = if let Self::First = self { items.split_first() } else { items.split_last() };
        split.map(|it| it.1).filter(|rest| rest.len() >= fewest)
    }
}

/// A line without the cell at one end, or another mark without one of its numbers, if that is still
/// true of the draft.
fn weaker(mark: &Constraint, end: End, draft: &Draft) -> Option<Constraint> {
    let (cells, numbers) = match mark.kind().placement() {
        Placement::Lines(_) => (end.cut(mark.cells(), SHORTEST_LINE)?, mark.numbers()),
        _ => (mark.cells(), end.cut(mark.numbers(), 2)?),
    };
    let weaker = Constraint::new(mark.kind(), cells.iter().copied(), numbers.iter().copied());
    (!draft.hides_bulb(&weaker) && weaker.narrow(draft.board(), &mut draft.solved_digits()))
        .then_some(weaker)
}
