//! Choosing the next marks of a draft.
//!
//! Many are drawn at random, and judged by what they rule out alone. Logic follows up only the best
//! few. They need not fit the draft's solution, if the solver quickly finds one that they do fit.

use super::draft::{MarkGroup, WorkedDraft, uncertainty};
use super::effort::{Effort, with_known};
use super::outlines::Outlines;
use super::plan::{has_image, marks_of};
use super::room::Room;
use crate::board::{Arrangement, Cell, Constraint, ConstraintKind, DigitSet, Placement, Rule};
use crate::generate::Symmetry;
use crate::logic::Level;
use crate::random::Random;
use crate::sort;
use crate::stop::Stopped;

/// For one choice: the outlines that are drawn, the groups that are judged, those for which the
/// solver may find no solution, and those that logic follows up.
const MOST_DRAWS: usize = 300;
const MOST_PROPOSALS: usize = 30;
const MOST_FAILURES: usize = 20;
const MOST_FOLLOWED: usize = 3;

/// The [`uncertainty`] that each cell of a mark must remove to be worth its room.
const CELL_COST: usize = 4;

/// Marks that may be added.
struct Proposal {
    group: MarkGroup,
    /// The [`uncertainty`] that the marks leave by themselves.
    left: usize,
    /// Whether the draft's solution obeys them, so that no other need be looked for.
    fits_solution: bool,
}

pub struct MarkChoice<'a, 'r> {
    pub current: &'a WorkedDraft,
    pub symmetry: Symmetry,
    pub level: Level,
    pub random: &'a mut Random,
    pub effort: &'a mut Effort<'r>,
}

impl MarkChoice<'_, '_> {
    /// The draft with one more group of marks of `rule`, if one is found that leaves it a solution.
    pub fn best(&mut self, rule: Rule) -> Result<Option<WorkedDraft>, Stopped> {
        let mut proposals = self.proposals(rule)?;
        sort::by_key(&mut proposals, |it| it.left + self.cost(&it.group));
        let (mut followed, mut failed) = (Vec::new(), 0);
        for Proposal { group, fits_solution, .. } in proposals {
            if followed.len() == MOST_FOLLOWED || (!fits_solution && failed == MOST_FAILURES) {
                continue;
            }
            let (mut draft, cost) = (self.current.draft.clone(), self.cost(&group));
            draft.groups.push(group);
            let Some(grid) = draft.grid() else { continue };
            if !fits_solution
                && !self.effort.refit(&mut draft, &with_known(&grid, &self.current.digits))?
            {
                failed += 1;
                continue;
            }
            let digits = self.effort.reach_further(&grid, &self.current.digits, self.level)?.digits;
            followed.push((uncertainty(&digits) + cost, WorkedDraft { draft, digits }));
        }
        Ok(followed.into_iter().min_by_key(|it| it.0).map(|it| it.1))
    }

    fn cost(&self, group: &MarkGroup) -> usize {
        let cells = group.iter().flat_map(|mark| mark.cells());
        CELL_COST * cells.filter(|&&cell| self.current.is_open(cell)).count()
    }

    /// Random groups of marks that have room, and fit the candidates.
    fn proposals(&mut self, rule: Rule) -> Result<Vec<Proposal>, Stopped> {
        let draft = &self.current.draft;
        let mut room = Room::new(draft.board());
        draft.marks().for_each(|mark| _ = room.take(mark));
        let outlines = Outlines { board: draft.board(), room: &room, free: room.free_cells() };
        let kinds: Vec<_> = marks_of(rule).collect();
        let (mut tried, mut all, mut work) = (Vec::new(), Vec::new(), 0);
        for _ in 0..MOST_DRAWS {
            let Some(&kind) = self.random.choose(&kinds) else { break };
            let start = Cell::new(self.random.below(draft.board().cell_count()));
            work += 1;
            let Some(cells) = outlines.draw(kind, start, self.random) else { continue };
            let (group, mut room) = (self.group_on(kind, cells), room.clone());
            if group.iter().all(|mark| room.take(mark)) && !tried.contains(&group) {
                work += 3 * group.iter().map(|mark| mark.cells().len()).sum::<usize>();
                tried.push(group.clone());
                all.extend(self.judged(group));
            }
            if all.len() == MOST_PROPOSALS {
                break;
            }
        }
        self.effort.spend(work / 2).map(|()| all)
    }

    /// A mark on `cells`, and another on their image.
    fn group_on(&mut self, kind: ConstraintKind, cells: Vec<Cell>) -> MarkGroup {
        let symmetry = if has_image(kind) { self.symmetry } else { Symmetry::None };
        let board = self.current.draft.board();
        let mut image: Vec<_> = cells.iter().map(|&cell| symmetry.image(board, cell)).collect();
        let is_own_image = match kind.arrangement() {
            Arrangement::FromEdge => image == cells,
            _ => image.iter().all(|cell| cells.contains(cell)),
        };
        match kind.arrangement() {
            Arrangement::Corner | Arrangement::WholeLine => sort::ascending(&mut image),
            // A thermometer and its image often want the same digits, which turning one avoids.
            Arrangement::Path if self.random.chance(0.5) => image.reverse(),
            _ => {}
        }
        let uses_solution = self.random.chance(0.5);
        let outlines = [Some(cells), (!is_own_image).then_some(image)].into_iter().flatten();
        outlines.map(|cells| self.mark_on(kind, cells, uses_solution)).collect()
    }

    /// Its numbers are those of the solution, or else of random candidates.
    fn mark_on(
        &mut self,
        kind: ConstraintKind,
        cells: Vec<Cell>,
        uses_solution: bool,
    ) -> Constraint {
        let Placement::Numbered(numbers) = kind.placement() else {
            return Constraint::new(kind, cells, []);
        };
        let WorkedDraft { draft, digits } = self.current;
        let mut drawn = DigitSet::EMPTY;
        let value = |&cell: &Cell| {
            let fresh = digits[cell.index()] - drawn;
            let other = self.random.choose(fresh).filter(|_| !uses_solution);
            let digit = other.unwrap_or(draft.digit(cell));
            drawn.insert(digit);
            u16::from(digit.value())
        };
        let numbers = numbers(&cells.iter().map(value).collect::<Vec<_>>());
        Constraint::new(kind, cells, numbers)
    }

    /// `None` if the marks go against the candidates, if one of them can tell nothing new, or if a
    /// given would hide a bulb.
    fn judged(&self, group: MarkGroup) -> Option<Proposal> {
        let WorkedDraft { draft, digits } = self.current;
        let is_of_use = |mark: &Constraint| {
            !draft.hides_bulb(mark) && mark.cells().iter().any(|&cell| self.current.is_open(cell))
        };
        let fit = |digits: &mut [DigitSet]| group.iter().all(|it| it.narrow(draft.board(), digits));
        let mut kept = digits.clone();
        if !group.iter().all(is_of_use) || !fit(&mut kept) {
            return None;
        }
        let is_kept = |cell: &Cell| kept[cell.index()].contains(draft.digit(*cell));
        let fits_solution = group.iter().flat_map(|mark| mark.cells()).all(is_kept)
            && fit(&mut draft.solved_digits());
        Some(Proposal { left: uncertainty(&kept), fits_solution, group })
    }
}
