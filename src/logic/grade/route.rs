//! The easiest way through a puzzle: singles while they last, then the easiest elimination.

use super::measure::eliminations_up_to;
use crate::board::{Candidate, DigitSet, Grid};
use crate::logic::base::{Findings, Level, Position, Technique, Want};
use crate::logic::constraints::one_clue;
use crate::logic::forcing::by_search;
use crate::logic::rounds::Work;
use crate::logic::singles::each_single;
use crate::{Stop, Stopped};

/// An elimination, made where no single was left.
pub struct Stall {
    pub technique: Technique,
    pub eliminated: Vec<Candidate>,
    /// The empty cells at the time.
    pub empty: usize,
}

/// The eliminations that a puzzle takes, in order.
///
/// Singles run out in the same position in whatever order they are played, so every playout can
/// reuse the stalls of one route.
pub struct Route {
    pub stalls: Vec<Stall>,
    /// The hardest kind of single that had to be played, easier kinds going first.
    pub hardest_single: Technique,
    pub end: Position,
    /// The empty cells of `end`.
    pub empty: usize,
    /// The hardest technique that single clues have had to be narrowed by.
    narrowing: Technique,
    /// For each clue, how many candidates its cells had when it was last narrowed in that way.
    narrowed_at: Vec<usize>,
    /// Positions of earlier stalls, each with the easiest technique that applied there. The later
    /// ones have easier techniques.
    searched: Vec<(Technique, Position)>,
    pub work: Work,
}

impl Route {
    /// Goes as far as the techniques up to `hardest` lead.
    pub fn new(givens: &Grid, hardest: Technique, stop: &Stop) -> Result<Self, Stopped> {
        Self::from_position(Position::new(givens.clone()), hardest, stop)
    }

    /// Goes as far as the techniques of `level` lead.
    pub fn within(givens: &Grid, level: Level, stop: &Stop) -> Result<Self, Stopped> {
        Self::from_position_within(Position::new(givens.clone()), level, stop)
    }

    pub fn from_position_within(
        start: Position,
        level: Level,
        stop: &Stop,
    ) -> Result<Self, Stopped> {
        let hardest =
            Technique::ALL.iter().copied().take_while(|&it| level_in(&start, it) <= level);
        let hardest = hardest.last().unwrap_or(Technique::FullHouse);
        Self::from_position(start, hardest, stop)
    }

    fn from_position(start: Position, hardest: Technique, stop: &Stop) -> Result<Self, Stopped> {
        let mut route = Self {
            stalls: Vec::new(),
            hardest_single: Technique::FullHouse,
            narrowing: Technique::Limits,
            narrowed_at: vec![usize::MAX; start.clues().map_or(0, |clues| clues.all.len())],
            empty: start.grid().empty_cells().count(),
            end: start,
            searched: Vec::new(),
            work: Work::default(),
        };
        'stalled: loop {
            stop.check()?;
            route.play_singles(hardest);
            if route.empty == 0 || route.end.is_dead_end() {
                return Ok(route);
            }
            for technique in eliminations_up_to(route.end.rules(), hardest) {
                // Giving up any sooner would make the level depend on the bound.
                if route.work.is_spent() && route.hardest().level() == Level::Extreme {
                    break;
                }
                if route.eliminate(technique, stop)? {
                    continue 'stalled;
                }
            }
            let may_search =
                hardest == Technique::ForcingNet && route.end.rules().has_constraints();
            if !may_search || !route.search(stop)? {
                return Ok(route);
            }
        }
    }

    /// Leaves a cell only the digit that a search gives it. Returns whether there is one.
    fn search(&mut self, stop: &Stop) -> Result<bool, Stopped> {
        let Some(step) = by_search(&self.end, stop)? else { return Ok(false) };
        let Candidate { cell, digit } = step.placements()[0];
        let others = self.end.lost(&[cell], &[DigitSet::only(digit)]);
        others.iter().for_each(|&other| self.end.eliminate(other));
        self.stall(Technique::Search, others);
        Ok(true)
    }

    /// Returns whether the technique applies.
    fn eliminate(&mut self, technique: Technique, stop: &Stop) -> Result<bool, Stopped> {
        if matches!(technique, Technique::Limits | Technique::Combinations) {
            return Ok(self.narrow_clues(technique));
        }
        // A board with constraints starts with so many candidates that one step at a time would be
        // slow.
        let want = if self.end.rules().has_constraints() { Want::All } else { Want::First };
        let harder = self.searched.partition_point(|(applied, _)| *applied > technique);
        let mut found = Findings::new(want, stop);
        found.searched_before = self.searched[..harder].last().map(|(_, position)| position);
        let steps = self.work.round(&self.end, technique, found)?;
        if !steps.is_empty() {
            self.searched.truncate(harder);
            self.searched.push((technique, self.end.clone()));
            steps.iter().for_each(|step| self.end.apply(step));
            self.stall(technique, steps.iter().flat_map(|it| it.eliminations()).copied().collect());
        }
        Ok(!steps.is_empty())
    }

    /// Applies limits or combinations to the clues whose cells have changed, and words nothing.
    /// Combinations find all that limits do, so once they are needed they take over.
    fn narrow_clues(&mut self, technique: Technique) -> bool {
        let Some(clues) = self.end.clues().filter(|_| technique >= self.narrowing).cloned() else {
            return false;
        };
        if technique > self.narrowing {
            self.narrowing = technique;
            self.narrowed_at.fill(usize::MAX);
        }
        let before = self.stalls.len();
        for (index, clue) in clues.all.iter().enumerate() {
            let count = self.end.candidate_count(&clue.cells);
            if count != self.narrowed_at[index] {
                let lost = one_clue::eliminations(&self.end, clue, technique);
                self.work.add_narrowing(count);
                self.narrowed_at[index] = count - lost.len();
                if !lost.is_empty() {
                    lost.iter().for_each(|&candidate| self.end.eliminate(candidate));
                    self.stall(technique, lost);
                }
            }
        }
        self.stalls.len() > before
    }

    fn stall(&mut self, technique: Technique, eliminated: Vec<Candidate>) {
        self.stalls.push(Stall { technique, eliminated, empty: self.empty });
    }

    fn play_singles(&mut self, hardest: Technique) {
        let mut singles = Vec::new();
        while self.empty > 0 {
            each_single(&self.end, |single| singles.push(single));
            let easiest = singles.iter().map(|single| single.technique()).min();
            let Some(easiest) = easiest.filter(|&easiest| easiest <= hardest) else {
                return;
            };
            self.hardest_single = self.hardest_single.max(easiest);
            for single in singles.drain(..) {
                let Candidate { cell, digit } = single.placement;
                if single.technique() <= self.hardest_single && self.end.has(single.placement) {
                    // A playout knows only the singles of houses, so it needs these as stalls.
                    if single.technique() == Technique::LastCell {
                        let others = self.end.candidates(cell) - DigitSet::only(digit);
                        let eliminated = others.in_cell(cell);
                        self.stall(Technique::LastCell, eliminated.collect());
                    }
                    self.end.place(single.placement);
                    self.empty -= 1;
                    self.work.next_digit();
                }
            }
        }
    }

    pub fn is_finished(&self) -> bool {
        self.end.grid().is_solved()
    }

    pub fn hardest(&self) -> Technique {
        self.stalls.iter().map(|stall| stall.technique).fold(self.hardest_single, Ord::max)
    }
}

/// The level of a puzzle that has `technique` as its hardest. Where no clue tells easy from medium,
/// as on a classic board or under the anti-knight rule, naked singles do.
pub fn level_in(position: &Position, technique: Technique) -> Level {
    let has_clues = position.clues().is_some_and(|clues| !clues.all.is_empty());
    if technique == Technique::NakedSingle && !has_clues {
        Level::Medium
    } else {
        technique.level()
    }
}
