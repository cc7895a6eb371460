//! What a save of format 2 left to the logic of its day, worked out once and for all.
//!
//! Its `fill-notes` did not say which digits the constraints ruled out. The reasoning here is that
//! release's, and must never get stronger.

use crate::board::{Candidate, Cell, CellSet, Condition, Constraint, ConstraintKind};
use crate::board::{Digit, DigitSet, Grid, Meaning, Rules, combinations};
use crate::game::Move;

pub fn upgrade(givens: &Grid, mut moves: Vec<Move>) -> Vec<Move> {
    let mut known = None;
    for part in moves.iter_mut().flat_map(Move::parts_mut) {
        if let Move::FillNotes { eliminated } = part {
            eliminated.clone_from(known.get_or_insert_with(|| ruled_out(givens)));
        }
    }
    moves
}

/// What each condition rules out on its own, beside the givens.
fn ruled_out(givens: &Grid) -> Vec<Candidate> {
    let start = |&cell: &Cell| givens.get(cell).map_or(givens.allowed(cell), DigitSet::only);
    let mut lost = vec![DigitSet::EMPTY; givens.digits().len()];
    for condition in givens.rules().conditions() {
        let digits: Vec<_> = condition.cells.iter().map(start).collect();
        for (cell, left) in condition.cells.iter().zip(narrowed(condition, &digits, givens.rules()))
        {
            lost[cell.index()] |= start(cell) - left;
        }
    }
    let of_cell = |cell: Cell| lost[cell.index()].in_cell(cell);
    givens.empty_cells().flat_map(of_cell).collect()
}

fn narrowed(condition: &Condition, digits: &[DigitSet], rules: &Rules) -> Vec<DigitSet> {
    let cells: CellSet = condition.cells.iter().copied().collect();
    let all_differ = condition.cells.len() <= rules.digit_count()
        && cells.iter().all(|cell| cells - rules.peer_set(cell) == CellSet::only(cell));
    match (&condition.meaning, digits) {
        (Meaning::OneOf(allowed), &[only]) => vec![only & *allowed],
        (Meaning::Pair(relation), &[first, second]) => {
            let fits = |a, b| relation.holds(a, b) && !(all_differ && a == b);
            vec![
                first.iter().filter(|&a| second.iter().any(|b| fits(a, b))).collect(),
                second.iter().filter(|&b| first.iter().any(|a| fits(a, b))).collect(),
            ]
        }
        (Meaning::Sum { weights, total }, _) if all_differ && weights.iter().all(|&it| it == 1) => {
            by_combinations(digits, *total)
        }
        (Meaning::Sum { weights, total }, _) => by_bounds(digits, weights, *total),
        _ => digits.to_vec(),
    }
}

fn by_combinations(digits: &[DigitSet], total: i32) -> Vec<DigitSet> {
    let mut kept = vec![DigitSet::EMPTY; digits.len()];
    for combination in combinations(DigitSet::union_of(digits), digits.len(), total) {
        let mut trial: Vec<_> = digits.iter().map(|&set| set & combination).collect();
        let mut settled = DigitSet::EMPTY;
        while let Some(at) =
            trial.iter().position(|it| it.len() == 1 && !(*it - settled).is_empty())
        {
            let digit = trial[at];
            trial.iter_mut().for_each(|set| *set -= digit);
            trial[at] = digit;
            settled |= digit;
        }
        if !trial.contains(&DigitSet::EMPTY) && DigitSet::union_of(&trial) == combination {
            kept.iter_mut().zip(trial).for_each(|(kept, set)| *kept |= set);
        }
    }
    kept
}

fn by_bounds(digits: &[DigitSet], weights: &[i32], total: i32) -> Vec<DigitSet> {
    let term = |digit: Digit, at: usize| i64::from(digit.value()) * i64::from(weights[at]);
    let terms = |at: usize| digits[at].iter().map(move |digit| term(digit, at));
    let left = |at: usize| {
        let others = (0..digits.len()).filter(|&other| other != at);
        let least: i64 = others.clone().filter_map(|other| terms(other).min()).sum();
        let most: i64 = others.filter_map(|other| terms(other).max()).sum();
        let fits = |&digit: &Digit| (least..=most).contains(&(i64::from(total) - term(digit, at)));
        digits[at].iter().filter(fits).collect()
    };
    (0..digits.len()).map(left).collect()
}

/// That format took the two ends of a region-sum loop for two sums, and a save may hold a solution
/// to that puzzle. These rules say the same with a line for every two passes through a box.
pub fn rules_kept_by(solution: &Grid) -> Option<Rules> {
    let plain = solution.rules().without_constraints();
    let holds = |line: &Constraint| {
        let rules = plain.with_constraints([line.clone()]).ok();
        let grid = rules.and_then(|rules| Grid::from_digits(rules, solution.digits().to_vec()));
        grid.is_some_and(|grid| grid.is_solved())
    };
    let kept = |line: &Constraint| {
        if line.kind() != ConstraintKind::RegionSum || !line.repeats_a_cell() || holds(line) {
            return vec![line.clone()];
        }
        let in_one_box = |&a: &Cell, &b: &Cell| plain.block_index(a) == plain.block_index(b);
        let passes: Vec<_> = line.cells().chunk_by(in_one_box).collect();
        let lines = passes.windows(2).map(|pair| Constraint::new(line.kind(), pair.concat(), []));
        lines.filter(holds).collect()
    };
    plain.with_constraints(solution.rules().constraints().iter().flat_map(kept)).ok()
}
