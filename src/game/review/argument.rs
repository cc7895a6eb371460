//! The search for a short argument: one that a player could hold in their head.
//!
//! [`logic::why`] answers every question, however long the argument and the search may be. A review
//! asks about every move, so it needs a search that gives up quickly when there is no short answer.

use crate::board::{Candidate, Cell};
use crate::logic::{self, Level, Position, Step, Technique};
use crate::{Stop, Stopped, sort};

/// The most steps of a short argument, the last single included.
const MOST_STEPS: usize = 4;

/// The limit in a position where no easier technique leads to any digit, so that the player had no
/// shorter choice.
pub(super) const MOST_STEPS_WHEN_STUCK: usize = 8;

/// Both limits are this many times as high under constraints. A step there is often just the
/// combinations of one cage, which a player knows by heart.
const CONSTRAINED_FACTOR: usize = 2;

/// How many singles are tried as the next step of an argument, the nearest to the goal first.
const SINGLES_TRIED: usize = 30;

/// How many times the search may start again from the easiest technique after a step has eliminated
/// something.
const MOST_ROUNDS: usize = 24;

#[derive(Clone, Copy, Debug)]
pub enum ArgumentGoal {
    Place(Candidate),
    RuleOut(Candidate),
    /// Any digit, by an argument of any length. Among equals, the one nearest to this cell.
    AnyDigit(Cell),
}

impl ArgumentGoal {
    /// The singles of `position` that would each reach the goal.
    fn singles(self, position: &Position) -> Vec<Candidate> {
        let mut singles = match self {
            Self::Place(entry) => vec![entry],
            Self::RuleOut(Candidate { cell, digit }) => {
                let others = position.candidates(cell).iter().filter(|&other| other != digit);
                let peers = position.rules().peers(cell).iter();
                let in_peers = peers.map(|&peer| Candidate::new(peer, digit));
                others.map(|other| Candidate::new(cell, other)).chain(in_peers).collect()
            }
            Self::AnyDigit(near) => {
                let single = logic::easiest_single(position, near);
                return single.map(|step| step.placements().to_vec()).unwrap_or_default();
            }
        };
        singles.retain(|&candidate| is_single(position, candidate));
        singles
    }

    fn is_struck(self, position: &Position) -> bool {
        matches!(self, Self::RuleOut(it) if !position.candidates(it.cell).contains(it.digit))
    }

    fn is_reached(self, position: &Position) -> bool {
        self.is_struck(position) || !self.singles(position).is_empty()
    }

    /// The single that ends the argument. `None` where the goal needs none.
    fn last_step(self, position: &Position) -> Option<Step> {
        let single =
            self.singles(position).first().copied().filter(|_| !self.is_struck(position))?;
        explained(position, single)
    }
}

/// Whether the candidate is the last of its cell, the last of its digit in a house, or the only one
/// that fits the last empty cell of a clue. The search asks this about one candidate at a time in
/// its inner loop, where listing every single of the board would be wasteful.
pub fn is_single(position: &Position, Candidate { cell, digit }: Candidate) -> bool {
    let (rules, candidates) = (position.rules(), position.candidates(cell));
    let is_last_in = |&house| (position.places(digit) & rules.house(house).set).len() == 1;
    candidates.contains(digit)
        && (candidates.len() == 1
            || rules.houses_of(cell).iter().any(is_last_in)
            || logic::is_last_cell(position, Candidate::new(cell, digit)))
}

/// The easiest step that places `single`. A step that needs only the digits on the board is
/// preferred to one that needs earlier eliminations.
fn explained(position: &Position, single: Candidate) -> Option<Step> {
    logic::single_placing(&Position::new(position.grid().clone()), single)
        .or_else(|| logic::single_placing(position, single))
}

/// The short argument for `goal` whose hardest technique is the easiest, with none above `level`.
/// It is empty if there is none.
pub fn short_argument(
    position: &Position,
    goal: ArgumentGoal,
    level: Level,
    stop: &Stop,
) -> Result<Vec<Step>, Stopped> {
    for ahead in 0..MOST_STEPS - 1 {
        if let Some(steps) = by_singles(position, goal, ahead, stop)? {
            return Ok(steps);
        }
    }
    let techniques =
        Technique::ALL.iter().copied().filter(|it| it.applies_to(position.rules().shape()));
    let techniques = Vec::from_iter(techniques.filter(|it| !it.is_single() && it.level() <= level));
    let mut search = EliminationSearch { position: position.clone(), rounds: Vec::new() };
    let factor = if position.rules().has_constraints() { CONSTRAINED_FACTOR } else { 1 };
    for (index, &technique) in techniques.iter().enumerate() {
        for step in logic::find_all(position, technique, stop)? {
            let mut after = position.clone();
            after.apply(&step);
            if goal.is_reached(&after) {
                let steps = [step].into_iter().chain(goal.last_step(&after));
                return Ok(logic::placing_directly(steps.collect()));
            }
        }
        let most_steps = match goal {
            ArgumentGoal::AnyDigit(_) => usize::MAX,
            _ if ArgumentGoal::AnyDigit(Cell::new(0)).is_reached(&search.position) => {
                factor * MOST_STEPS
            }
            _ => factor * MOST_STEPS_WHEN_STUCK,
        };
        // If easier techniques already reach the goal in too many steps, more eliminations cannot
        // shorten that. Only one harder step, as tried above, can.
        if !goal.is_reached(&search.position) && search.reach(goal, &techniques[..=index], stop)? {
            let steps = logic::placing_directly(search.needed_for(goal));
            if steps.len() <= most_steps {
                return Ok(steps);
            }
        }
    }
    Ok(Vec::new())
}

/// An argument that places `ahead` other singles first, after which the goal is reached.
fn by_singles(
    position: &Position,
    goal: ArgumentGoal,
    ahead: usize,
    stop: &Stop,
) -> Result<Option<Vec<Step>>, Stopped> {
    if ahead == 0 {
        return Ok(goal.is_reached(position).then(|| Vec::from_iter(goal.last_step(position))));
    }
    stop.check()?;
    let (ArgumentGoal::Place(target) | ArgumentGoal::RuleOut(target)) = goal else {
        return Ok(None);
    };
    let rules = position.rules();
    let of_cell = |cell| position.candidates(cell).in_cell(cell);
    let candidates = position.grid().empty_cells().flat_map(of_cell);
    let mut singles = Vec::from_iter(candidates.filter(|&it| is_single(position, it)));
    sort::by_key(&mut singles, |single| rules.distance(single.cell, target.cell));
    for &single in singles.iter().take(SINGLES_TRIED) {
        let mut after = position.clone();
        after.place(single);
        if let Some(rest) = by_singles(&after, goal, ahead - 1, stop)? {
            return Ok(Some(explained(position, single).into_iter().chain(rest).collect()));
        }
    }
    Ok(None)
}

/// Applies the eliminations of some techniques again and again, without placing a digit.
struct EliminationSearch {
    position: Position,
    /// The steps so far. Those of one round were found together.
    rounds: Vec<Vec<Step>>,
}

impl EliminationSearch {
    /// Eliminates until `goal` is reached, and returns whether it was. Earlier calls have exhausted
    /// all `techniques` but the last, so the search starts with that one.
    fn reach(
        &mut self,
        goal: ArgumentGoal,
        techniques: &[Technique],
        stop: &Stop,
    ) -> Result<bool, Stopped> {
        let mut next = techniques.len() - 1;
        while next < techniques.len() && self.rounds.len() < MOST_ROUNDS {
            let mut found = logic::find_all(&self.position, techniques[next], stop)?;
            if found.is_empty() {
                next += 1;
                continue;
            }
            let reaching = found.iter().position(|step| {
                self.position.apply(step);
                goal.is_reached(&self.position)
            });
            found.truncate(reaching.map_or(found.len(), |last| last + 1));
            self.rounds.push(found);
            if reaching.is_some() {
                return Ok(true);
            }
            next = 0;
        }
        Ok(false)
    }

    /// The steps on which the goal relies, directly or through others.
    fn needed_for(&self, goal: ArgumentGoal) -> Vec<Step> {
        let last = goal.last_step(&self.position);
        let is_wanted = |struck| match &last {
            Some(single) => single.relies_on(struck),
            None => matches!(goal, ArgumentGoal::RuleOut(it) if it == struck),
        };
        let mut steps = logic::contributing(self.rounds.iter().map(Vec::as_slice), &is_wanted);
        steps.extend(last);
        steps
    }
}
