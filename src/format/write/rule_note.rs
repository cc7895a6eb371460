//! The rules in words, as they stand below a drawn board.

use crate::board::{Constraint, ConstraintKind, Rules};
use crate::format::{SetterText, missing_marks, rules_text};

/// The setter's words, or else Ninefold's.
pub fn rules_in_words(setter: &SetterText, rules: &Rules) -> String {
    setter.rules.as_ref().map_or_else(|| rule_note(rules), |words| rules_text::after(words, rules))
}

fn rule_note(rules: &Rules) -> String {
    let shape = rules.shape();
    let houses =
        format!("{} in each {}", shape.digits_in_words(), rules_text::houses_in_words(rules));
    if !rules.has_constraints() {
        return houses;
    }
    let mut sentences = vec![houses + "."];
    for constraint in rules.constraints() {
        let all = [
            Some(constraint.kind().rule().summary().to_owned()),
            constraint.cells().is_empty().then(|| constraint.sentence(rules)),
            // No drawing shows the groups.
            (constraint.kind() == ConstraintKind::GroupLine).then(|| {
                format!("Look at {}. {}", constraint.name(rules), constraint.sentence(rules))
            }),
            legend(constraint).map(str::to_owned),
        ];
        for sentence in all.into_iter().flatten() {
            if !sentences.contains(&sentence) {
                sentences.push(sentence);
            }
        }
    }
    sentences.extend(missing_marks(shape, |kind| rules.has_kind(kind)));
    sentences.join(" ")
}

/// How to know a mark, even in black and white.
fn legend(constraint: &Constraint) -> Option<&'static str> {
    let has_number = constraint.number().is_some();
    Some(match constraint.kind() {
        ConstraintKind::Whispers if has_number => {
            "Whisper lines are solid green; a number on one is its own least difference."
        }
        ConstraintKind::Whispers => "Whisper lines are solid green.",
        ConstraintKind::Renban => "Renban lines are hollow.",
        ConstraintKind::Palindrome => "Palindromes are beaded.",
        ConstraintKind::RegionSum => "Region-sum lines are dashed.",
        ConstraintKind::Clone => "Cells with the same small letter are equal.",
        ConstraintKind::Minimum | ConstraintKind::Maximum => "Each sign points at the lower digit.",
        ConstraintKind::WhiteDot if has_number => "A number in a white dot is the difference.",
        ConstraintKind::BlackDot if has_number => "A number in a black dot is the ratio.",
        ConstraintKind::Arrow if has_number => "A long circle is one number, in reading order.",
        ConstraintKind::EntropicLine => "Entropic lines are orange, or marked E.",
        ConstraintKind::ModularLine => "Modular lines are teal, or marked M.",
        ConstraintKind::ParityLine => "Parity lines are red, or marked P.",
        ConstraintKind::Zipper => "Zipper lines have a spot in the middle.",
        ConstraintKind::Nabner => "Nabner lines are yellow, or marked N.",
        ConstraintKind::SameDifference => "Same-difference lines are turquoise, or marked SD.",
        ConstraintKind::Sequence => "Sequence lines are slate blue, or marked S.",
        ConstraintKind::DoubleArrow => "Double arrows are pink, or marked D.",
        ConstraintKind::SplitPea => "Split-pea lines are green, or marked SP.",
        ConstraintKind::SlowThermometer => "Slow thermometers are hollow.",
        ConstraintKind::Lockout if has_number => {
            "A number on a lockout line is its own least difference."
        }
        ConstraintKind::SumCage => "Sum cages are dotted.",
        ConstraintKind::XSum => "X-sums stand in circles.",
        ConstraintKind::Skyscraper => "Skyscraper clues stand in rectangles.",
        ConstraintKind::NumberedRoom => "Numbered rooms stand in diamonds.",
        ConstraintKind::ColumnIndexer => "Column indexers are red, with ticks at the sides.",
        ConstraintKind::RowIndexer => "Row indexers are green, with ticks above and below.",
        ConstraintKind::BoxIndexer => "Box indexers are blue, and count a box in reading order.",
        _ => return None,
    })
}
