mod boards;

use super::given_search::reduce_givens;
use super::*;
use crate::board::{Grid, Rules};
use crate::logic::{self, Level, Technique};
use crate::solve::count;

/// Generates a puzzle, and checks what holds for every order.
fn checked(goal: Goal, symmetry: Symmetry, index: u64) -> Grid {
    let puzzle = generate(&Order::new(goal).symmetry(symmetry), 1, index, &Stop::NEVER).unwrap();
    let givens = puzzle.givens().clone();
    assert_eq!(Puzzle::new(givens.clone()), Ok(puzzle));
    for group in symmetry.groups(givens.rules()) {
        assert_eq!(givens.get(group.0).is_some(), givens.get(group.1).is_some(), "{givens}");
    }
    givens
}

#[test]
fn a_seed_always_gives_the_same_puzzles() {
    let goals =
        [Goal::Level(Level::Easy), Goal::Level(Level::Medium), Goal::Minimal, Goal::Clues(23)];
    let lines = goals.map(|goal| checked(goal, Symmetry::Rotational, 3).to_string());
    assert_eq!(
        lines,
        [
            "....2.6....63.412...896.54362....81.8.1...2.4.47....69359.724...824.57....4.8....",
            "....2.6.....3..12....96.5436.....81...1...2...47.....9359.72....82..5.....4.8....",
            "....2......63.4.2....9..5.3.2....8.58..5.6..45.7....6.3.9..2....8.4.57......8....",
            "......6.2.7.5..1.....9.75......4...98...3...45...1......96.2.....2..4.3.1.4......"
        ]
    );
}

#[test]
fn symmetries_pair_the_cells_that_they_say() {
    let rules = Rules::classic();
    let image = |symmetry: Symmetry| {
        let cell = symmetry.groups(&rules)[1].1;
        (rules.row(cell), rules.column(cell))
    };
    let images: Vec<_> = Symmetry::ALL.iter().copied().map(image).collect();
    assert_eq!(images, [(8, 7), (0, 7), (1, 0), (0, 1)]);
}

#[test]
fn clue_counts_are_exact_under_every_symmetry() {
    for &symmetry in Symmetry::ALL {
        for clues in 23..=81 {
            assert_eq!(checked(Goal::Clues(clues), symmetry, clues as u64).clues(), clues);
        }
    }
    assert_eq!(checked(Goal::Clues(21), Symmetry::None, 0).clues(), 21);
}

#[test]
fn levels_are_met_with_a_newspapers_number_of_clues() {
    for (level, clues) in [(Level::Easy, 36..=40), (Level::Medium, 27..=31)] {
        for (index, &symmetry) in (0..24).zip(Symmetry::ALL.iter().cycle()) {
            let givens = checked(Goal::Level(level), symmetry, index);
            assert_eq!(logic::level(&givens, &Stop::NEVER), Ok(Some(level)));
            assert!(clues.contains(&givens.clues()), "{givens}");
        }
    }
}

#[test]
fn no_group_can_go_from_a_minimal_puzzle() {
    for (index, &symmetry) in (0..12).zip(Symmetry::ALL.iter().cycle()) {
        let givens = checked(Goal::Minimal, symmetry, index);
        for group in symmetry.groups(givens.rules()) {
            let mut fewer = givens.clone();
            group.cells().for_each(|cell| fewer.set(cell, None));
            assert!(fewer == givens || count(&fewer, 2, &Stop::NEVER) == Ok(2), "{givens}");
        }
    }
}

#[test]
fn impossible_orders_are_refused() {
    let refusal = |clues| generate(&Order::new(Goal::Clues(clues)), 1, 0, &Stop::NEVER);
    assert_eq!(refusal(16), Err(GenerateError::TooFewClues { asked: 16, fewest: 17 }));
    assert_eq!(refusal(82), Err(GenerateError::TooManyClues { asked: 82, cells: 81 }));
}

#[test]
fn a_search_that_runs_out_of_effort_keeps_its_best_puzzle() {
    let givens = checked(Goal::Clues(30), Symmetry::None, 0);
    let groups = Symmetry::None.groups(givens.rules());
    let stop = Stop::NEVER;
    let reporter = ProgressReporter::new(&stop, &|_| {}, 1);
    let reduction =
        reduce_givens(givens, &groups, 17, &mut 20_000, &mut Random::new(1), reporter).unwrap();
    assert!((18..30).contains(&reduction.best.clues()) && reduction.moves > 0);
    assert!(Puzzle::new(reduction.best).is_ok());
}

#[test]
fn generating_can_be_stopped() {
    let stopped = generate(&Order::new(Goal::Clues(17)), 1, 0, &Stop::when(|| true));
    assert_eq!(stopped, Err(GenerateError::Stopped));
}

fn hardest(givens: &Grid) -> Technique {
    logic::grade(givens, &Stop::NEVER).unwrap().unwrap().hardest()
}

#[test]
fn an_ordered_technique_is_the_hardest_one_needed() {
    use Technique::*;
    for technique in [FullHouse, HiddenSingle, NakedSingle, Claiming, NakedTriple, XyChain] {
        assert_eq!(hardest(&checked(Goal::Technique(technique), Symmetry::Mirror, 0)), technique);
    }
}

#[test]
fn a_technique_combines_with_other_goals() {
    let made = |goal, technique| {
        let order = Order::new(goal).needing(technique);
        let givens = generate(&order, 1, 0, &Stop::NEVER)?.givens().clone();
        assert_eq!(hardest(&givens), technique);
        Ok(givens.clues())
    };
    assert_eq!(made(Goal::Clues(31), Technique::NakedPair), Ok(31));
    assert!(made(Goal::Level(Level::Medium), Technique::NakedSingle).is_ok());
    let (level, technique) = (Level::Hard, Technique::XWing);
    let refusal = GenerateError::WrongLevel { level, technique };
    assert_eq!(made(Goal::Level(level), technique), Err(refusal));
}

#[test]
fn a_level_combines_with_a_number_of_clues() {
    let made = |level, clues| {
        let order = Order::of_level_and_givens(level, clues);
        let givens = generate(&order, 1, 0, &Stop::NEVER)?.givens().clone();
        assert!(Puzzle::new(givens.clone()).is_ok());
        Ok((logic::grade(&givens, &Stop::NEVER).unwrap().unwrap().level(), givens.clues()))
    };
    use Level::*;
    for order in [(Easy, 33), (Easy, 60), (Medium, 23), (Medium, 36), (Hard, 23), (Expert, 35)] {
        assert_eq!(made(order.0, order.1), Ok(order));
    }
    let refusal = GenerateError::LevelOutOfReach { level: Hard, clues: 78, nearest: Easy };
    assert!(refusal.to_string().ends_with("try fewer givens"));
    assert_eq!(made(Hard, 78), Err(refusal));
    assert_eq!(made(Easy, 16), Err(GenerateError::TooFewClues { asked: 16, fewest: 17 }));
}
