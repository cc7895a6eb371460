use super::solution::rules_to_fill;
use crate::board::{Cell, CellSet, Constraint, ConstraintKind, Grid, Rule, Shape, Variant};
use crate::generate::{Goal, Order, Symmetry, dealt_rules, generate, levels};
use crate::logic::{Level, level};
use crate::solve::{Puzzle, any_solution, count};
use crate::stop::Stop;

fn shape(size: usize, variant: Variant, rules: &[Rule]) -> Shape {
    rules.iter().fold(Shape::new(size, variant).unwrap(), |shape, &rule| shape.with(rule))
}

/// Givens whose solution and level the solver and the grader have confirmed.
fn dealt(shape: Shape, ordered: Level) -> Grid {
    let order = Order::new(Goal::Level(ordered)).shape(shape);
    let puzzle = generate(&order, 1, 0, &Stop::NEVER).unwrap();
    let givens = puzzle.givens();
    assert_eq!(puzzle.rules().shape(), shape);
    assert_eq!(Puzzle::new(givens.clone()).as_ref(), Ok(&puzzle));
    assert_eq!(level(givens, &Stop::NEVER), Ok(Some(ordered)), "{givens}");
    givens.clone()
}

#[test]
fn a_killer_is_covered_by_connected_cages_and_has_givens_only_if_easy() {
    use Variant::*;
    let small = [Classic, Diagonal, Jigsaw].map(|variant| shape(6, variant, &[Rule::Killer]));
    let orders =
        small.into_iter().flat_map(|shape| levels(shape).iter().map(move |&at| (shape, at)));
    for (shape, ordered) in orders.chain([(Shape::CLASSIC.with(Rule::Killer), Level::Hard)]) {
        let givens = dealt(shape, ordered);
        let rules = givens.rules();
        assert_eq!(givens.clues() > 0, ordered == Level::Easy, "{givens}");
        let mut covered: Vec<_> =
            rules.constraints().iter().flat_map(|cage| cage.cells()).copied().collect();
        covered.sort();
        assert!(covered.into_iter().eq(rules.cells()), "{givens}");
        for cage in rules.constraints().iter().map(|cage| cage.cells()) {
            let reached = cage.iter().fold(CellSet::only(cage[0]), |reached, _| {
                let touches = |&cell: &Cell| reached.iter().any(|r| rules.distance(r, cell) < 2);
                cage.iter().copied().filter(touches).collect()
            });
            assert!((2..=6).contains(&cage.len()) && reached.len() == cage.len(), "{givens}");
        }
    }
}

/// Whether `givens` keeps its one solution and its level without the marks that `is_dropped` picks.
fn can_do_without(givens: &Grid, is_dropped: impl Fn(&Constraint) -> bool) -> bool {
    let kept = givens.rules().constraints().iter().filter(|it| !is_dropped(it)).cloned();
    let fewer =
        givens.with_rules(&givens.rules().without_constraints().with_constraints(kept).unwrap());
    count(&fewer, 2, &Stop::NEVER) == Ok(1)
        && level(&fewer, &Stop::NEVER) == level(givens, &Stop::NEVER)
}

#[test]
fn every_rule_is_dealt_alone_and_beside_another_without_an_idle_mark() {
    let all: Vec<_> = dealt_rules().filter(|&rule| rule != Rule::Killer).collect();
    for (&rule, &next) in all.iter().zip([Rule::Killer, Rule::Thermo].iter().cycle().skip(1)) {
        let next = if next == rule { Rule::Kropki } else { next };
        for (rules, ordered) in [(&[rule][..], Level::Easy), (&[rule, next], Level::Hard)] {
            let givens = dealt(shape(6, Variant::Classic, rules), ordered);
            for mark in givens.rules().constraints() {
                assert!(!can_do_without(&givens, |it| it == mark), "{mark:?} in {givens}");
            }
        }
    }
}

#[test]
fn a_hard_puzzle_needs_no_given_if_its_rule_can_tell_all_digits_apart() {
    for rule in [Rule::Kropki, Rule::GreaterThan, Rule::Quadruple] {
        assert_eq!(dealt(Shape::CLASSIC.with(rule), Level::Hard).clues(), 0, "{rule}");
    }
}

#[test]
fn the_hardest_levels_are_reached() {
    for ordered in [Level::Master, Level::Extreme] {
        dealt(Shape::CLASSIC.with(Rule::Kropki), ordered);
    }
}

#[test]
fn cages_and_givens_follow_each_symmetry() {
    for &symmetry in Symmetry::ALL {
        let order = Order::new(Goal::Level(Level::Easy)).shape(Shape::CLASSIC.with(Rule::Killer));
        let puzzle = generate(&order.symmetry(symmetry), 1, 0, &Stop::NEVER).unwrap();
        let rules = puzzle.rules();
        let cages = rules.constraints().iter().map(|cage| cage.cells().iter().copied().collect());
        let givens = puzzle.givens().filled().map(|given| given.cell).collect();
        let areas: Vec<CellSet> = cages.chain([givens]).collect();
        let image = |area: &CellSet| area.iter().map(|cell| symmetry.image(rules, cell)).collect();
        assert!(areas.iter().all(|area| areas.contains(&image(area))), "{}", puzzle.givens());
    }
}

#[test]
fn lines_do_not_cross_or_turn_sharply_and_no_given_hides_a_bulb() {
    for other in [Rule::Arrow, Rule::Whispers] {
        let givens = dealt(Shape::CLASSIC.with(Rule::Thermo).with(other), Level::Easy);
        let (rules, mut midpoints) = (givens.rules(), Vec::new());
        for line in rules.constraints() {
            let cells = line.cells();
            assert!(
                line.kind() == ConstraintKind::Whispers || givens.get(cells[0]).is_none(),
                "{givens}"
            );
            assert!(cells.windows(3).all(|bend| rules.distance(bend[0], bend[2]) > 1), "{givens}");
            // Two lines meet only in a cell, or in the middle of a step.
            let steps = cells.windows(2).map(|step| [step[0], step[1]]);
            let midpoint = |[a, b]: [Cell; 2]| {
                (rules.row(a) + rules.row(b), rules.column(a) + rules.column(b))
            };
            midpoints.extend(steps.chain(cells.iter().map(|&cell| [cell; 2])).map(midpoint));
        }
        midpoints.sort_unstable();
        assert!(midpoints.is_sorted_by(|a, b| a < b), "{givens}");
    }
}

#[test]
fn orders_that_cannot_be_met_name_the_cause() {
    let refusal = |goal, size, variant, rules: &[Rule]| {
        Order::new(goal).shape(shape(size, variant, rules)).check().unwrap_err().to_string()
    };
    let easy = Goal::Level(Level::Easy);
    use {Rule::*, Variant::Classic};
    assert!(refusal(easy, 9, Classic, &[Palindrome]).contains("palindrome puzzles can be"));
    assert!(refusal(easy, 12, Classic, &[Killer]).contains("6×6 and 9×9"));
    assert!(refusal(easy, 9, Classic, &[Thermo, Arrow, Renban]).contains("at most two"));
    assert!(refusal(Goal::Minimal, 9, Classic, &[Thermo]).contains("by level"));
    assert!(refusal(easy, 6, Variant::Diagonal, &[AntiKnight]).contains("no grid"));
}

#[test]
fn a_small_board_is_refused_as_impossible_exactly_if_it_has_no_solution() {
    for variant in [Variant::Classic, Variant::Diagonal] {
        let shape = shape(6, variant, &[Rule::AntiKnight]);
        let empty = Grid::empty(rules_to_fill(shape).unwrap());
        let is_possible = any_solution(&empty, &Stop::NEVER).unwrap().is_some();
        assert_eq!(!levels(shape).is_empty(), is_possible, "{shape}");
    }
}
