use super::*;
use crate::board::{DigitSet, Rules};

pub const RULE: RuleDefinition = RuleDefinition {
    name: "whispers",
    summary: "Neighbours on a whisper line are far apart: on a 9×9, they differ by 5 or more.",
};

pub const LINE: Definition = Definition {
    name: "whispers",
    noun: "whisper line",
    arrangement: Arrangement::Line,
    numbers: 0..=1,
    usual_number: |rules| Some(usual_gap(rules)),
    sentence: |line, rules| format!("Neighbours on it differ by at least {}.", gap(line, rules)),
    remarks,
    conditions: |line, context| {
        context.along(&line.cells, Relation::DifferenceAtLeast(gap(line, context.rules)))
    },
    placement: Placement::Paths {
        lengths: 3..=7,
        fit: |digits, highest| {
            let is_far = |pair: &[u16]| pair[0].abs_diff(pair[1]) >= highest.div_ceil(2);
            PathFit::when(digits.windows(2).all(is_far))
        },
    },
    ..Definition::DEFAULT
};

fn usual_gap(rules: &Rules) -> u16 {
    rules.digit_count().div_ceil(2) as u16
}

fn gap(line: &Constraint, rules: &Rules) -> u16 {
    line.number().unwrap_or(usual_gap(rules))
}

fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let (all, relation) = (rules.digits(), Relation::DifferenceAtLeast(gap(line, rules)));
    let has_partner = |digit| all.iter().any(|other| relation.holds(digit, other));
    let lonely: DigitSet = narrowed.lost.iter().filter(|&it| !has_partner(it)).collect();
    let mut remarks = Vec::new();
    if !lonely.is_empty() {
        remarks.push(format!("No digit is that far from {}.", alternatives(lonely)));
    }
    let is_known = |&cell: &_| narrowed.of(cell).0 != all;
    let has_sides = 2 * usize::from(gap(line, rules)) >= rules.digit_count();
    if has_sides && line.cells.len() > 2 && line.cells.iter().any(is_known) {
        remarks.push("Low and high digits take turns along it.".into());
    }
    remarks
}
