//! The positions of the lessons.

use crate::Stop;
use crate::board::Grid;
use crate::logic::{Position, Step, Technique, find_all, first_need};

/// On each line a technique and a puzzle that needs it.
const PUZZLES: &str = include_str!("../../../../puzzles/lessons.txt");

pub struct Exercise {
    pub givens: Grid,
    pub position: Position,
    /// The step to show.
    pub model: Step,
    /// Every step that counts as right.
    pub answers: Vec<Step>,
}

/// Plays each of the technique's puzzles up to the point where it is the easiest move.
pub fn needs(technique: Technique, stop: &Stop) -> impl Iterator<Item = (Grid, Step, Position)> {
    PUZZLES.lines().filter_map(move |line| {
        let givens: Grid = line.strip_prefix(technique.name())?.strip_prefix(' ')?.parse().ok()?;
        let (step, position) =
            first_need(Position::new(givens.clone()), technique, stop).ok()??;
        Some((givens, step, position))
    })
}

pub fn exercises(technique: Technique, stop: &Stop) -> Vec<Exercise> {
    let exercise = |(givens, model, position)| {
        let answers = find_all(&position, technique, stop).ok()?;
        Some(Exercise { answers, givens, position, model })
    };
    needs(technique, stop).filter_map(exercise).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_technique_has_an_example_and_three_practice_positions() {
        for &technique in Technique::ALL {
            let exercises = exercises(technique, &Stop::NEVER);
            assert_eq!(exercises.len(), 4, "{technique}");
            assert!(exercises.iter().all(|exercise| !exercise.answers.is_empty()), "{technique}");
        }
    }
}
