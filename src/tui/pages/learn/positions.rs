//! The positions of the lessons: shipped, shuffled or generated.

use super::shuffle::shuffled;
use super::trial::shortest_refutation;
use crate::Stop;
use crate::board::{Candidate, Grid};
use crate::generate::{Goal, Order, generate};
use crate::logic::{Position, Step, Technique, find_all, first_need};
use crate::random::Random;
use crate::tui::context::Context;
use crate::tui::pages::Dealing;
use crate::tui::task::Task;

/// On each line a technique and a puzzle that needs it.
const PUZZLES: &str = include_str!("../../../../puzzles/lessons.txt");

/// A puzzle may give no exercise, such as one whose forcing net is too long to play by hand.
const TRIES: u64 = 40;

/// What practice asks of the player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The digit that a single places.
    Digit,
    /// The cells of a pattern, and then its strikes.
    Pattern,
    /// A supposition, and the moves that take it to a contradiction.
    Refutation,
}

impl Answer {
    pub fn to(technique: Technique) -> Self {
        match technique {
            Technique::ForcingChain | Technique::ForcingNet => Self::Refutation,
            _ if technique.is_single() => Self::Digit,
            _ => Self::Pattern,
        }
    }
}

/// A position in which a technique is the easiest next step.
pub struct Exercise {
    pub givens: Grid,
    pub position: Position,
    /// The step that hints lead to.
    pub model: Step,
    /// The technique's other steps, as far as its search lists them.
    pub others: Vec<Step>,
    /// Where the answer is a refutation, the supposition that fails soonest.
    pub opening: Option<Candidate>,
}

impl Exercise {
    pub fn new(givens: Grid, technique: Technique, stop: &Stop) -> Option<Self> {
        let (model, position) =
            first_need(Position::new(givens.clone()), technique, stop).ok()??;
        let (others, opening) = match Answer::to(technique) {
            Answer::Refutation => (Vec::new(), Some(shortest_refutation(&position, stop)?)),
            _ => (find_all(&position, technique, stop).ok()?, None),
        };
        Some(Self { givens, position, model, others, opening })
    }

    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        [&self.model].into_iter().chain(&self.others)
    }
}

/// The technique's puzzles. The first is the worked example.
pub fn shipped(technique: Technique) -> impl Iterator<Item = Grid> {
    let puzzle =
        move |line: &str| line.strip_prefix(technique.name())?.strip_prefix(' ')?.parse().ok();
    PUZZLES.lines().filter_map(puzzle)
}

pub fn example(technique: Technique, stop: &Stop) -> Option<(Grid, Step, Position)> {
    let givens = shipped(technique).next()?;
    let (step, position) = first_need(Position::new(givens.clone()), technique, stop).ok()??;
    Some((givens, step, position))
}

/// Whether generating a puzzle for the technique takes many seconds.
fn is_rare(technique: Technique) -> bool {
    matches!(technique, Technique::NakedQuad | Technique::HiddenQuad | Technique::Jellyfish)
}

/// Whether it takes about a second or more: fine in the background, but too long to wait for.
fn is_slow(technique: Technique) -> bool {
    use Technique::*;
    is_rare(technique)
        || matches!(
            technique,
            Swordfish | SimpleColoring | FinnedJellyfish | XChain | AlsXz | ForcingNet
        )
}

fn disguised(technique: Technique, random: &mut Random) -> Option<Grid> {
    let mut puzzles: Vec<_> = shipped(technique).skip(1).collect();
    random.shuffle(&mut puzzles);
    Some(shuffled(puzzles.first()?, random))
}

fn generated(technique: Technique, random: &mut Random, stop: &Stop) -> Option<Grid> {
    let (order, seed) = (Order::new(Goal::Technique(technique)), random.below(1 << 30) as u64);
    Some(generate(&order, seed, 0, stop).ok()?.givens().clone())
}

/// Deals a whole game that needs the technique.
pub fn deal(technique: Technique, context: &Context) -> Dealing {
    let random = &mut Random::new(rand::random());
    match disguised(technique, random).filter(|_| is_slow(technique)) {
        Some(givens) => Dealing::unchecked(givens.into(), context),
        None => Dealing::new(Order::new(Goal::Technique(technique)), None, context),
    }
}

type Source = fn(Technique, &mut Random, &Stop) -> Option<Grid>;

/// Exercises without end. One is generated while the player works on the one before, and a
/// shuffled one stands in if that is not ready.
pub struct Supply {
    technique: Technique,
    /// The most wanted source first.
    sources: Vec<(Source, Task<Option<Exercise>>)>,
}

impl Supply {
    pub fn new(technique: Technique, context: &Context) -> Self {
        let all: [Source; 2] = [generated, |technique, random, _| disguised(technique, random)];
        let used = all.into_iter().skip(usize::from(is_rare(technique)));
        Self { technique, sources: used.map(|it| (it, prepare(it, technique, context))).collect() }
    }

    /// The next exercise, unless none is ready yet.
    pub fn take(&mut self, context: &Context) -> Option<Exercise> {
        self.sources.iter_mut().find_map(|(source, task)| {
            let exercise = task.poll()?;
            *task = prepare(*source, self.technique, context);
            exercise
        })
    }
}

fn prepare(source: Source, technique: Technique, context: &Context) -> Task<Option<Exercise>> {
    context.spawn(move |stop| {
        let random = &mut Random::new(rand::random());
        let mut tries = (0..TRIES).take_while(|_| stop.check().is_ok());
        tries.find_map(|_| Exercise::new(source(technique, random, stop)?, technique, stop))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_technique_has_an_example_and_shuffled_practice() {
        let random = &mut Random::new(1);
        for &technique in Technique::ALL {
            assert!(example(technique, &Stop::NEVER).is_some(), "{technique}");
            let exercise =
                |_| Exercise::new(disguised(technique, random)?, technique, &Stop::NEVER);
            assert!((0..4).find_map(exercise).is_some(), "{technique}");
        }
    }

    #[test]
    fn a_generated_puzzle_gives_an_exercise() {
        let givens = generated(Technique::Pointing, &mut Random::new(1), &Stop::NEVER).unwrap();
        let exercise = Exercise::new(givens, Technique::Pointing, &Stop::NEVER).unwrap();
        assert_eq!(exercise.model.technique(), Technique::Pointing);
    }
}
