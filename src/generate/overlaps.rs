//! What is asked of a puzzle of several grids, beyond its level.

use crate::board::{Grid, Rules, Shape, Variant};
use crate::solve::count;
use crate::stop::{Stop, Stopped};

/// Whether most of the puzzle's grids have several solutions when taken alone. Otherwise it would
/// be separate puzzles that only touch. A puzzle of one grid passes.
pub fn grids_need_each_other(givens: &Grid, stop: &Stop) -> Result<bool, Stopped> {
    let rules = givens.rules();
    if !rules.shape().has_overlaps() {
        return Ok(true);
    }
    let mut ambiguous = 0;
    for part in (0..rules.grids().len()).filter_map(|grid| alone(givens, grid)) {
        ambiguous += usize::from(count(&part, 2, stop)? > 1);
    }
    Ok(2 * ambiguous > rules.grids().len())
}

/// One grid of `givens`, as a puzzle of its own.
fn alone(givens: &Grid, grid: usize) -> Option<Grid> {
    let rules = givens.rules();
    let single = Rules::new(Shape::new(rules.size(), Variant::Classic).ok()?).ok()?;
    Grid::from_digits(single, rules.grid_set(grid).iter().map(|cell| givens.get(cell)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{GenerateError, Goal, Order, Rule, Technique, generate, grade, levels};

    const STOP: &Stop = &Stop::NEVER;

    #[test]
    fn a_dealt_samurai_has_its_level_and_most_grids_need_the_others() {
        let shape = Shape::new(9, Variant::Samurai).unwrap();
        for &level in levels(shape) {
            let puzzle =
                generate(&Order::new(Goal::Level(level)).shape(shape), 1, 0, STOP).unwrap();
            let givens = puzzle.givens();
            assert_eq!(count(givens, 2, STOP), Ok(1));
            assert_eq!(grade(givens, STOP).unwrap().unwrap().level(), level);
            let is_open = |&grid: &usize| count(&alone(givens, grid).unwrap(), 2, STOP) == Ok(2);
            assert!((0..5).filter(is_open).count() >= 3, "{givens}");
            assert_eq!(grids_need_each_other(puzzle.solution(), STOP), Ok(false));
        }
    }

    #[test]
    fn a_samurai_is_ordered_by_level_or_technique_and_without_further_rules() {
        let shape = Shape::new(9, Variant::Samurai).unwrap();
        let minimal = Order::new(Goal::Minimal);
        assert_eq!(minimal.shape(shape).check(), Err(GenerateError::OnlyByLevel(shape)));
        let full_houses = Order::new(Goal::Technique(Technique::FullHouse)).shape(shape);
        assert!(generate(&full_houses, 1, 0, STOP).is_ok());
        assert!(levels(shape.with(Rule::Killer)).is_empty());
    }
}
