//! Properties that every technique must have, on generated puzzles.

use std::sync::LazyLock;

use super::base::{Findings, Level, Position, Property, Step, Technique, Want};
use super::frame_tests::{assert_true_to, assert_well_explained};
use super::search::{eliminations, search};
use super::{Question, first_need, steps_at, why};
use super::{easiest_single, explain, find_all, hint, possible_steps};
use crate::board::{Candidate, Digit};
use crate::board::{Cell, Grid, Shape, Variant};
use crate::random::Random;
use crate::{Goal, Order, Puzzle, Stop, Symmetry, generate};

/// The puzzles, each with the steps that explain it. Several tests go through them, so they are
/// generated and explained only once.
pub static EXPLAINED: LazyLock<Vec<(Puzzle, Vec<Step>)>> = LazyLock::new(|| {
    let with_steps = |puzzle: Puzzle| {
        let steps = explain(&Position::new(puzzle.givens().clone()), &Stop::NEVER).unwrap();
        (puzzle, steps)
    };
    puzzles().map(with_steps).collect()
});

fn puzzles() -> impl Iterator<Item = Puzzle> {
    let boards = [
        (9, Variant::Classic, 150),
        (9, Variant::Diagonal, 3),
        (9, Variant::Windoku, 3),
        (9, Variant::Jigsaw, 3),
        (6, Variant::Classic, 20),
        (6, Variant::Diagonal, 20),
        (6, Variant::Jigsaw, 20),
        (12, Variant::Classic, 1),
    ];
    boards.into_iter().flat_map(|(size, variant, count)| {
        // Minimal puzzles of the larger board take too long to explain.
        let goal = if size > 9 { Goal::Level(Level::Expert) } else { Goal::Minimal };
        let shape = Shape::new(size, variant).unwrap();
        let order = Order::new(goal).symmetry(Symmetry::None).shape(shape);
        (0..count).map(move |index| generate(&order, 3, index, &Stop::NEVER).unwrap())
    })
}

pub fn assert_sound(step: &Step, solution: &Grid) {
    let is_true = |mark: &Candidate| solution.get(mark.cell) == Some(mark.digit);
    let is_sound =
        step.placements().iter().all(is_true) && !step.eliminations().iter().any(is_true);
    assert!(is_sound, "{} in {solution}: {}", step.technique(), step.text());
}

/// Generated puzzles seldom need the rare techniques, so the lessons' puzzles make each one fire.
#[test]
fn every_technique_fires_and_is_sound_on_the_puzzles_of_its_lesson() {
    let stop = &Stop::NEVER;
    for &technique in Technique::ALL {
        let mut fired = 0;
        for givens in technique.lesson().puzzles().take(3) {
            let puzzle = Puzzle::new(givens.clone()).unwrap();
            let need = first_need(Position::new(givens), technique, stop).unwrap();
            let Some((first, position)) = need else { continue };
            let mut steps = vec![first.clone()];
            if !technique.is(Property::LastResort) {
                steps.extend(find_all(&position, technique, stop).unwrap());
                steps.extend(steps_at(&position, technique, first.cells_to_select(&position)));
            }
            for step in &steps {
                assert_sound(step, puzzle.solution());
                assert_true_to(puzzle.solution(), step);
                assert_well_explained(&position, step);
            }
            fired += 1;
        }
        assert!(fired > 1, "{technique}");
    }
}

/// Another app passes on its player's strikes, which may be wrong, and cells of any board.
#[test]
fn wrong_strikes_and_foreign_cells_cause_no_panic() {
    let (random, stop) = (&mut Random::new(1), &Stop::NEVER);
    let lessons = [Technique::XWing, Technique::RuleOf45].map(Technique::lesson);
    for givens in lessons.iter().flat_map(|lesson| lesson.puzzles().take(3)) {
        let mut position = Position::new(givens);
        let far = Candidate::new(Cell::new(624), Digit::new(25).unwrap());
        for foreign in [far, Candidate { cell: Cell::new(0), ..far }] {
            let before = position.clone();
            position.eliminate(foreign);
            assert_eq!(position, before);
            assert!(why(&position, Question::WhyNot(foreign), stop).unwrap().is_empty());
        }
        assert!(why(&position, Question::WhatIs(far.cell), stop).unwrap().is_empty());
        for _ in 0..4 {
            let mut any =
                || Candidate::new(Cell::new(random.below(81)), Digit::from_index(random.below(9)));
            (0..60).for_each(|_| position.eliminate(any()));
            let answer = why(&position, Question::WhatIs(any().cell), stop).unwrap();
            for step in hint(&position, far.cell, stop).unwrap().iter().chain(&answer) {
                assert!(step.text().ends_with('.') && step.nudge().ends_with('.'));
                assert!(step.proof().iter().all(|line| line.ends_with('.')));
            }
        }
    }
}

#[test]
fn explanations_are_sound_and_reach_the_solution() {
    for (puzzle, steps) in EXPLAINED.iter() {
        let mut position = Position::new(puzzle.givens().clone());
        for step in steps {
            assert_sound(step, puzzle.solution());
            assert!(step.text().ends_with('.') && step.nudge().ends_with('.'), "{}", step.text());
            position.apply(step);
        }
        assert_eq!(position.grid(), puzzle.solution());
    }
}

#[test]
fn all_that_any_technique_finds_on_the_way_is_sound() {
    for (puzzle, steps) in EXPLAINED.iter().skip(1).step_by(3) {
        let mut position = Position::new(puzzle.givens().clone());
        for step in steps {
            if !step.technique().is_single() {
                for &technique in Technique::ALL.iter().filter(|&&t| t != Technique::ForcingNet) {
                    let found = find_all(&position, technique, &Stop::NEVER).unwrap();
                    found.iter().for_each(|step| assert_sound(step, puzzle.solution()));
                }
            }
            position.apply(step);
        }
    }
}

#[test]
fn a_search_that_skips_what_has_not_changed_misses_nothing() {
    let effects =
        |steps: &[Step]| Vec::from_iter(steps.iter().map(|it| it.eliminations().to_vec()));
    let mut found_later = 0;
    for (puzzle, steps) in EXPLAINED.iter().step_by(2) {
        for technique in eliminations().take_while(|&it| it < Technique::Aic) {
            let (mut position, mut before) = (Position::new(puzzle.givens().clone()), None);
            for step in steps {
                if !step.technique().is_single() {
                    let all = find_all(&position, technique, &Stop::NEVER).unwrap();
                    let mut found = Findings::new(Want::All, &Stop::NEVER);
                    found.searched_before = before.as_ref();
                    let skipping = search(&position, technique, found).unwrap();
                    assert_eq!(effects(&skipping), effects(&all), "{technique}");
                    found_later += usize::from(before.is_some() && !all.is_empty());
                    if all.is_empty() {
                        before = Some(position.clone());
                    }
                }
                position.apply(step);
            }
        }
    }
    assert!(found_later > 20, "{found_later}");
}

#[test]
fn no_single_step_as_easy_would_do_for_a_run_of_several() {
    let (stop, mut runs) = (&Stop::NEVER, 0);
    for index in 0..12 {
        let puzzle = generate(&Order::new(Goal::Level(Level::Expert)), 3, index, stop).unwrap();
        let mut position = Position::new(puzzle.givens().clone());
        while !position.grid().is_full() {
            let run = hint(&position, Cell::new(0), stop).unwrap();
            if run.len() > 2 {
                runs += 1;
                let hardest = run.iter().map(Step::technique).max().unwrap();
                for technique in eliminations().filter(|&technique| technique <= hardest) {
                    for step in find_all(&position, technique, stop).unwrap() {
                        let mut next = position.clone();
                        next.apply(&step);
                        assert!(easiest_single(&next, Cell::new(0)).is_none(), "{}", step.text());
                    }
                }
            }
            run.iter().for_each(|step| position.apply(step));
        }
    }
    assert!(runs > 0);
}

#[test]
fn the_possible_steps_are_sound_and_ordered_and_each_adds_something() {
    for (puzzle, _) in EXPLAINED.iter().step_by(40) {
        let position = Position::new(puzzle.givens().clone());
        let steps = possible_steps(&position, &Stop::NEVER).unwrap();
        assert!(steps.is_sorted_by_key(|step| step.technique().level()) && !steps.is_empty());
        let mut settled = std::collections::HashSet::<Candidate>::new();
        for step in &steps {
            assert_sound(step, puzzle.solution());
            let before = settled.len();
            settled.extend(step.effects());
            // A chain or a group of sets may also be listed for being smaller.
            let may_repeat = step.technique().is(Property::AnySize);
            assert!(settled.len() > before || may_repeat, "{}", step.text());
        }
    }
}

/// A hint leaves steps out. Those that stay must not lean on what was left out.
#[test]
fn each_step_of_a_hint_holds_in_the_position_that_the_player_sees() {
    for (puzzle, steps) in EXPLAINED.iter() {
        let mut position = Position::new(puzzle.givens().clone());
        for step in steps {
            // The same pattern may have an easier name here, or be found in a shorter form.
            if !step.technique().is(Property::LastResort) {
                let easier = Technique::ALL
                    .iter()
                    .filter(|technique| technique.level() <= step.technique().level());
                let mut found =
                    easier.rev().flat_map(|&t| find_all(&position, t, &Stop::NEVER).unwrap());
                let effects = |step: &Step| [step.placements(), step.eliminations()].concat();
                let holds = found
                    .any(|other| effects(&other).iter().any(|mark| effects(step).contains(mark)));
                assert!(holds, "{}: {}", puzzle.givens(), step.text());
            }
            position.apply(step);
        }
    }
}

#[test]
fn no_step_assumes_one_solution_where_a_rule_is_unknown() {
    use Technique::*;
    let stop = &Stop::NEVER;
    let lines = [
        "349685.7.726314859.5.279.3..3.957.....58463.76.71235..5724.198....5..7...6379..15",
        ".53.7...2.8..51.....18.365.3.851...4.12...5....53.6...1...3...552..4839.83..652..",
        "2418536795869721439371648254135967828952473616723815947.9.1..3.3...2.9171..739.5.",
    ];
    for (technique, line) in [UniqueRectangle, HiddenRectangle, BugPlusOne].into_iter().zip(lines) {
        let known = Position::new(line.parse().unwrap());
        assert!(!find_all(&known, technique, stop).unwrap().is_empty(), "{technique}");
        let unknown = known.with_unknown_rules();
        assert!(find_all(&unknown, technique, stop).unwrap().is_empty(), "{technique}");
        let steps = [explain, possible_steps].map(|list| list(&unknown, stop).unwrap()).concat();
        assert!(
            !steps.is_empty()
                && !steps.iter().any(|it| it.technique().is(Property::AssumesOneSolution))
        );
    }
}
