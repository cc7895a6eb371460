use super::pointed::PointedSingles;
use super::tracker::SinglesTracker;
use super::*;
use crate::logic::base::Position;
use crate::logic::singles::each_single;
use crate::{Goal, Order, generate};

fn dealt(goal: Goal, index: u64) -> Grid {
    generate(&Order::new(goal), 5, index, &Stop::NEVER).unwrap().givens().clone()
}

fn graded(givens: &Grid) -> Grade {
    grade(givens, &Stop::NEVER).unwrap().unwrap()
}

fn graded_by(measure: &Measure, givens: &Grid) -> Grade {
    let route = Route::new(givens, Technique::ForcingNet, &Stop::NEVER).unwrap();
    Grade::new(givens, &route, measure, &Stop::NEVER).unwrap()
}

#[test]
fn a_refitted_score_moves_no_level_and_keeps_easy_puzzles_lowest() {
    for minutes in [1.0, 20.0] {
        let odds = measure::Odds { in_line: 500, ..FROZEN.odds };
        let refitted = Measure { minutes, odds, playouts: 5, easy_minutes: 3.0, ..FROZEN };
        let mut moved = 0;
        for clues in (26..=50).step_by(2) {
            let givens = dealt(Goal::Clues(clues), clues as u64);
            let (old, new) = (graded_by(&FROZEN, &givens), graded_by(&refitted, &givens));
            assert_eq!(new.level(), old.level(), "{givens}");
            assert_eq!(new.score() <= 3.0, new.level() == Level::Easy, "{givens}");
            moved += usize::from(new.score() != old.score());
        }
        assert!(moved > 10);
    }
}

#[test]
fn the_model_for_refitting_gives_the_public_score() {
    for level in [Level::Medium, Level::Expert] {
        let puzzle = generate(&Order::new(Goal::Level(level)), 5, 0, &Stop::NEVER).unwrap();
        let minutes = ScoreModel::new(&puzzle).unwrap().minutes(&ScoreModel::shipped_weights());
        assert!((minutes - graded(puzzle.givens()).score()).abs() < 0.0051, "{minutes}");
    }
}

/// Grading compares techniques, so a new one may come between these but not reorder them.
#[test]
fn the_techniques_that_decide_levels_keep_their_order_and_their_levels() {
    let frozen = measure::FROZEN_ELIMINATIONS;
    assert!(frozen.is_sorted());
    let levels = frozen.chunk_by(|a, b| a.level() == b.level());
    let counts: Vec<_> = levels.map(|same| (same[0].level(), same.len())).collect();
    assert_eq!(
        counts,
        [(Level::Hard, 6), (Level::Expert, 16), (Level::Master, 9), (Level::Extreme, 2)]
    );
}

#[test]
fn each_level_spans_its_own_techniques() {
    assert!(Technique::ALL.is_sorted_by_key(|technique| technique.level()));
    for technique in measure::FROZEN_ELIMINATIONS {
        for &level in &Level::ALL[2..] {
            assert_eq!(level.techniques().contains(&technique), technique.level() == level);
        }
    }
}

#[test]
fn the_quick_level_agrees_with_the_grade() {
    for (index, &ordered) in (0..12).zip(Level::ALL.iter().cycle()) {
        let givens = dealt(Goal::Level(ordered), index);
        assert_eq!(graded(&givens).level(), ordered, "{givens}");
        assert_eq!(level(&givens, &Stop::NEVER), Ok(Some(ordered)), "{givens}");
    }
}

#[test]
fn the_quick_test_of_ease_agrees_with_the_grade() {
    let mut easy = 0;
    for clues in 28..=50 {
        let givens = dealt(Goal::Clues(clues), clues as u64);
        let (grade, has) = (graded(&givens), |ease| has_ease(&givens, ease, None, &Stop::NEVER));
        assert_eq!(has(Ease::Easy), Ok(grade.level() == Level::Easy), "{givens}");
        let is_above = grade.level() == Level::Medium && graded_by(&FROZEN, &givens).score() > 3.0;
        assert_eq!(has(Ease::Above(3.0)), Ok(is_above), "{givens}");
        easy += usize::from(grade.level() == Level::Easy);
    }
    assert!((1..20).contains(&easy));
}

#[test]
fn median_scores_rise_with_the_level() {
    let median = |&level: &Level| {
        let score = |index| graded(&dealt(Goal::Level(level), index)).score();
        let mut scores: Vec<f64> = (0..9).map(score).collect();
        scores.sort_by(f64::total_cmp);
        scores[4]
    };
    let medians: Vec<f64> = Level::ALL.iter().map(median).collect();
    assert!(medians.is_sorted_by(|a, b| a < b), "{medians:?}");
}

#[test]
fn a_full_grid_takes_no_time_and_a_broken_one_has_no_grade() {
    let full = graded(&"1234341221434321".parse().unwrap());
    assert_eq!((full.level(), full.score()), (Level::Easy, 0.0));
    for line in ["1134341221434321", "11..............", "12....3....4..4."] {
        assert_eq!(grade(&line.parse().unwrap(), &Stop::NEVER), Ok(None), "{line}");
        assert_eq!(level(&line.parse().unwrap(), &Stop::NEVER), Ok(None), "{line}");
    }
}

#[test]
fn grading_can_be_stopped() {
    assert_eq!(grade(&dealt(Goal::Minimal, 0), &Stop::when(|| true)), Err(Stopped));
}

#[test]
fn the_tracker_sees_the_singles_that_a_scan_finds() {
    let givens = dealt(Goal::Level(Level::Medium), 0);
    let (rules, mut position) = (givens.rules(), Position::new(givens.clone()));
    let (mut tracker, mut pointed) =
        (SinglesTracker::new(rules, &position), PointedSingles::new(rules));
    while !position.grid().is_full() {
        let (mut scanned, mut tracked) = (Vec::new(), tracker.naked.clone());
        each_single(&position, |single| scanned.push(single.placement));
        tracked.extend(tracker.hidden().map(|(house, digit)| tracker.place_of(house, digit)));
        scanned.sort_unstable();
        tracked.sort_unstable();
        assert_eq!(tracked, scanned);
        assert_eq!(
            pointed.count(&mut tracker),
            PointedSingles::new(rules).count(&mut SinglesTracker::new(rules, &position))
        );
        position.place(scanned[0]);
        tracker.place(scanned[0]);
    }
}
