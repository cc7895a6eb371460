//! The positions of the lessons: shipped, shuffled or generated.

use super::rule_positions;
use super::topic::Subject;
use super::trial::shortest_refutation;
use crate::Stop;
use crate::board::{Candidate, Grid, Rule, Shape};
use crate::equivalence::shuffled;
use crate::generate::{Goal, Order, generate};
use crate::logic::{Dealing, Position, Property, Step, Technique, find_all, first_need};
use crate::random::Random;
use crate::tui::context::Context;
use crate::tui::pages::LoadingPage;
use crate::tui::task::Task;

/// How many puzzles are tried for one exercise. A puzzle may give none, for example if its forcing
/// net is too long to play by hand.
const TRIES: u64 = 40;

/// What practice asks of the player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerKind {
    /// The digit that a single places.
    Digit,
    /// The cells of a pattern, and then its strikes.
    Pattern,
    /// A supposition, and the moves that take it to a contradiction.
    Refutation,
}

impl AnswerKind {
    pub fn to(subject: impl Into<Subject>) -> Self {
        let Subject::Technique(technique) = subject.into() else { return Self::Digit };
        match technique.lesson().select {
            Some(_) => Self::Pattern,
            None if technique.is(Property::LastResort) => Self::Refutation,
            None => Self::Digit,
        }
    }
}

/// A position in which a technique or a rule is the easiest next step.
pub struct Exercise {
    pub subject: Subject,
    pub givens: Grid,
    pub position: Position,
    /// The step that hints lead to.
    pub model: Step,
    /// The subject's other steps, as far as its search lists them.
    pub others: Vec<Step>,
    /// Where the answer is a refutation, the supposition that fails soonest.
    pub opening: Option<Candidate>,
}

impl Exercise {
    pub fn new(givens: Grid, subject: impl Into<Subject>, stop: &Stop) -> Option<Self> {
        let subject = subject.into();
        let Subject::Technique(technique) = subject else {
            return rule_positions::exercise(subject, givens, stop);
        };
        let (model, position) = needed(&givens, technique, stop)?;
        let (others, opening) = match AnswerKind::to(technique) {
            AnswerKind::Refutation => (Vec::new(), Some(shortest_refutation(&position, stop)?)),
            _ => {
                let others = find_all(&position, technique, stop).ok()?;
                (others.into_iter().map(|step| as_asked(step, &position)).collect(), None)
            }
        };
        Some(Self { subject, givens, position, model, others, opening })
    }

    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        [&self.model].into_iter().chain(&self.others)
    }
}

/// The first step of the technique that the puzzle needs, and its position.
fn needed(givens: &Grid, technique: Technique, stop: &Stop) -> Option<(Step, Position)> {
    let (step, position) = first_need(Position::new(givens.clone()), technique, stop).ok()??;
    Some((as_asked(step, &position), position))
}

/// The step as a placement, if practice asks for a digit.
fn as_asked(step: Step, position: &Position) -> Step {
    let is_digit = AnswerKind::to(step.technique()) == AnswerKind::Digit;
    step.settling(position).filter(|_| is_digit).unwrap_or(step)
}

pub fn example(subject: Subject, stop: &Stop) -> Option<(Grid, Step, Position)> {
    let technique = match subject {
        Subject::Technique(technique) => technique,
        Subject::Rule(lesson) => return rule_positions::example(lesson.rule, stop),
    };
    let givens = technique.lesson().puzzles().next()?;
    let (step, position) = needed(&givens, technique, stop)?;
    Some((givens, step, position))
}

/// A classic puzzle cannot be dealt for a technique that takes no part in grading it.
fn dealing(technique: Technique) -> Dealing {
    order(technique.into()).check().map_or(Dealing::Rare, |()| technique.lesson().dealing)
}

fn shuffled_built_in(technique: Technique, random: &mut Random) -> Option<Grid> {
    let mut puzzles: Vec<_> = technique.lesson().puzzles().skip(1).collect();
    random.shuffle(&mut puzzles);
    Some(shuffled(puzzles.first()?, random))
}

fn generated(subject: Subject, random: &mut Random, stop: &Stop) -> Option<Grid> {
    let seed = random.below(1 << 30) as u64;
    Some(generate(&order(subject), seed, 0, stop).ok()?.givens().clone())
}

/// A puzzle that needs the subject. For a technique of cages and lines, it is a killer.
fn order(subject: Subject) -> Order {
    match subject {
        Subject::Rule(lesson) => rule_positions::order(lesson.rule),
        Subject::Technique(technique) if technique.needs_constraints() => {
            Order::new(Goal::Technique(technique)).shape(Shape::CLASSIC.with(Rule::Killer))
        }
        Subject::Technique(technique) => Order::new(Goal::Technique(technique)),
    }
}

/// Starts a whole game that needs the subject.
pub fn start_game(subject: Subject, context: &Context) -> LoadingPage {
    let random = &mut Random::new(rand::random());
    let built_in = match subject {
        Subject::Technique(it) if dealing(it) != Dealing::Quick => shuffled_built_in(it, random),
        _ => None,
    };
    match built_in {
        Some(givens) => LoadingPage::checking(givens.into(), context),
        None => LoadingPage::new(order(subject), None, context),
    }
}

type PuzzleSource = fn(Subject, &mut Random, &Stop) -> Option<Grid>;

/// An endless queue of exercises. The next is generated while the player works on the current one.
/// If it is not ready in time, a shuffled copy of a built-in puzzle is used.
pub struct ExerciseQueue {
    subject: Subject,
    /// Each source with the exercise that it is preparing. The preferred source comes first.
    sources: Vec<(PuzzleSource, Task<Option<Exercise>>)>,
}

impl ExerciseQueue {
    pub fn new(subject: Subject, context: &Context) -> Self {
        let built_in: PuzzleSource = |subject, random, _| match subject {
            Subject::Technique(technique) => shuffled_built_in(technique, random),
            Subject::Rule(_) => None,
        };
        let used: &[PuzzleSource] = match subject {
            Subject::Rule(_) => &[generated],
            // A generated killer gives a position with too many candidates to strike.
            Subject::Technique(it) if dealing(it) == Dealing::Rare || it.needs_constraints() => {
                &[built_in]
            }
            Subject::Technique(_) => &[generated, built_in],
        };
        Self {
            subject,
            sources: used.iter().map(|&it| (it, prepare(it, subject, context))).collect(),
        }
    }

    /// The next exercise, unless none is ready yet.
    pub fn take(&mut self, context: &Context) -> Option<Exercise> {
        self.sources.iter_mut().find_map(|(source, task)| {
            let exercise = task.poll()?;
            *task = prepare(*source, self.subject, context);
            exercise
        })
    }
}

fn prepare(source: PuzzleSource, subject: Subject, context: &Context) -> Task<Option<Exercise>> {
    context.spawn(move |stop| {
        let random = &mut Random::new(rand::random());
        let mut tries = (0..TRIES).take_while(|_| stop.check().is_ok());
        tries.find_map(|_| Exercise::new(source(subject, random, stop)?, subject, stop))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_technique_has_an_example_and_shuffled_practice() {
        let random = &mut Random::new(1);
        for &technique in Technique::ALL {
            assert!(example(technique.into(), &Stop::NEVER).is_some(), "{technique}");
            let exercise =
                |_| Exercise::new(shuffled_built_in(technique, random)?, technique, &Stop::NEVER);
            assert!((0..4).find_map(exercise).is_some(), "{technique}");
        }
    }

    #[test]
    fn a_generated_puzzle_gives_an_exercise() {
        let givens =
            generated(Technique::Pointing.into(), &mut Random::new(1), &Stop::NEVER).unwrap();
        let exercise = Exercise::new(givens, Technique::Pointing, &Stop::NEVER).unwrap();
        assert_eq!(exercise.model.technique(), Technique::Pointing);
    }
}
