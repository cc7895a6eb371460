use super::solution::rules_to_fill;
use crate::board::{Cell, CellSet, ConstraintKind, Grid, Rule, Shape, Variant};
use crate::generate::{Goal, Order, dealt_rules, generate, levels};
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
            assert!((2..=5).contains(&cage.len()) && reached.len() == cage.len(), "{givens}");
        }
    }
}

#[test]
fn every_rule_is_needed_alone_and_beside_another() {
    let all: Vec<_> = dealt_rules().collect();
    for (&rule, &next) in all.iter().zip(all.iter().cycle().skip(1)) {
        for (rules, ordered) in [(&[rule][..], Level::Easy), (&[rule, next], Level::Hard)] {
            let givens = dealt(shape(6, Variant::Classic, rules), ordered);
            for &dropped in rules {
                let kept =
                    givens.rules().constraints().iter().filter(|one| one.kind().rule() != dropped);
                let fewer = givens.rules().without_constraints().with_constraints(kept.cloned());
                let grid = Grid::from_digits(fewer.unwrap(), givens.digits().to_vec()).unwrap();
                assert_eq!(count(&grid, 2, &Stop::NEVER), Ok(2), "{dropped} in {givens}");
            }
        }
    }
}

#[test]
fn lines_neither_share_a_cell_nor_cross() {
    let givens = dealt(shape(9, Variant::Classic, &[Rule::Thermo, Rule::Whispers]), Level::Easy);
    let lines = givens.rules().constraints();
    assert!(lines.iter().any(|line| line.kind() == ConstraintKind::Whispers));
    let cells: Vec<_> = lines.iter().flat_map(|line| line.cells()).copied().collect();
    assert_eq!(cells.iter().copied().collect::<CellSet>().len(), cells.len());
    // Two steps cross only if they have the same midpoint.
    let rules = givens.rules();
    let midpoint = |step: &[Cell]| {
        (rules.row(step[0]) + rules.row(step[1]), rules.column(step[0]) + rules.column(step[1]))
    };
    let mut midpoints: Vec<_> =
        lines.iter().flat_map(|line| line.cells().windows(2)).map(midpoint).collect();
    midpoints.sort_unstable();
    assert!(midpoints.is_sorted_by(|a, b| a < b), "{givens}");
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
