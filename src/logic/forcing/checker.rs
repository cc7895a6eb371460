//! Replays a proof by the rules of the game alone, sharing no code with the search.

use super::proof::{Fact, ForcingRequirement, Inference, Narrowing, Refutation};
use crate::board::{Candidate, Rules};
use crate::logic::Position;

pub fn is_valid(position: &Position, refutation: &Refutation) -> bool {
    replay(position, refutation, Vec::new())
}

fn replay(position: &Position, refutation: &Refutation, mut known: Vec<Fact>) -> bool {
    known.push(Fact::Placed(refutation.supposed));
    for inference in &refutation.inferences {
        match inference {
            Inference::Forced(placed, narrowing)
                if left(position, narrowing, &known) == Some(vec![*placed]) =>
            {
                known.push(Fact::Placed(*placed));
            }
            Inference::Excluded(eliminated, narrowings)
                if eliminated
                    .iter()
                    .all(|&target| is_blocked(position, narrowings, &known, &[target])) =>
            {
                known.extend(eliminated.iter().map(|&target| Fact::RuledOut(target)));
            }
            Inference::Refuted(inner) if replay(position, inner, known.clone()) => {
                known.push(Fact::RuledOut(inner.supposed));
            }
            _ => return false,
        }
    }
    left(position, &refutation.dead_end, &known) == Some(Vec::new())
}

/// Whether the requirements of `narrowings` cannot all be met beside the candidates `chosen`.
fn is_blocked(
    position: &Position,
    narrowings: &[Narrowing],
    known: &[Fact],
    chosen: &[Candidate],
) -> bool {
    let Some((first, rest)) = narrowings.split_first() else { return false };
    let fails = |&option: &Candidate| {
        chosen.iter().any(|&other| {
            excludes(position.rules(), Fact::Placed(other), option) && other != option
        }) || is_blocked(position, rest, known, &[chosen, &[option]].concat())
    };
    left(position, first, known).is_some_and(|options| options.iter().all(fails))
}

/// The candidates that a narrowing leaves. `None` if it cites an unknown fact or a requirement that
/// is met.
fn left(position: &Position, narrowing: &Narrowing, known: &[Fact]) -> Option<Vec<Candidate>> {
    let rules = position.rules();
    let mut options: Vec<Candidate> = match narrowing.requirement {
        ForcingRequirement::Cell(cell) => {
            rules.digits().iter().map(|d| Candidate::new(cell, d)).collect()
        }
        ForcingRequirement::House(house, digit) => {
            rules.house(house).cells.iter().map(|&cell| Candidate::new(cell, digit)).collect()
        }
    };
    let is_met = options.iter().any(|o| position.grid().get(o.cell) == Some(o.digit));
    if is_met || !narrowing.facts.iter().all(|fact| known.contains(fact)) {
        return None;
    }
    options.retain(|&option| {
        position.candidates(option.cell).contains(option.digit)
            && !narrowing.facts.iter().any(|&fact| excludes(rules, fact, option))
    });
    Some(options)
}

fn excludes(rules: &Rules, fact: Fact, option: Candidate) -> bool {
    match fact {
        Fact::RuledOut(eliminated) => eliminated == option,
        Fact::Placed(placed) if placed.cell == option.cell => placed.digit != option.digit,
        Fact::Placed(placed) => {
            let houses = rules.houses_of(placed.cell);
            placed.digit == option.digit
                && rules.houses_of(option.cell).iter().any(|house| houses.contains(house))
        }
    }
}
