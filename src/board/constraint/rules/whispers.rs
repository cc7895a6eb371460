use super::*;
use crate::sort;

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
    sentence: |line, rules| format!("Neighbours on it differ by at least {}.", line.gap(rules)),
    remarks,
    conditions: |line, context| {
        context.along(&line.cells, Relation::DifferenceAtLeast(line.gap(context.rules)))
    },
    placement: Placement::Lines(&[4, 4, 5, 5, 6, 7, 8]),
    ..Definition::DEFAULT
};

fn usual_gap(rules: &Rules) -> u16 {
    rules.digit_count().div_ceil(2) as u16
}

impl Constraint {
    /// The least difference between neighbours on a whisper line.
    fn gap(&self, rules: &Rules) -> u16 {
        self.number().unwrap_or(usual_gap(rules))
    }
}

/// Explains the first target by its neighbours. The others follow in the same way.
fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let beside = |digits| partners(rules, Relation::DifferenceAtLeast(line.gap(rules)), digits);
    let (usable, mut remarks) = (beside(rules.digits()), Vec::new());
    let loses = |cell: &Cell| !(narrowed.lost_by(*cell) & usable).is_empty();
    let place = line.cells.iter().position(|cell| narrowed.targets.contains(cell) && loses(cell));
    let mut unexplained: DigitSet =
        narrowed.targets.iter().flat_map(|&cell| narrowed.lost_by(cell)).collect();
    if let Some(place) = place {
        let (target, own) = (line.cells[place], |cell| narrowed.of(cell).0 & usable);
        let from_far_end = line.cells[place + 1..].iter().rev().copied().collect();
        let mut sides: [Vec<Cell>; 2] = [line.cells[..place].to_vec(), from_far_end];
        sort::by_key(&mut sides, |side| side.last().map(|&neighbour| own(neighbour).len()));
        for side in sides {
            let Some(&neighbour) = side.last() else { continue };
            let handed = side.iter().fold(usable, |last, &cell| own(cell) & beside(last));
            let due = unexplained & narrowed.lost_by(target) & usable;
            let Some(example) = (due - beside(handed)).first() else { continue };
            let (name, digits) = (rules.cell_name(neighbour), in_words(handed));
            if handed != own(neighbour) {
                remarks.push(format!("Along the line, that leaves {digits} for {name}."));
            }
            let (target, fitting) = (rules.cell_name(target), in_words(beside(handed)));
            remarks.push(if 2 * beside(handed).len() <= usable.len() {
                format!("Next to {digits}, {target} can only be {fitting}.")
            } else {
                let needed = in_words(beside(DigitSet::only(example)));
                format!("With {example} at {target}, {name} would have to be {needed}.")
            });
            unexplained &= beside(handed);
        }
    }
    if !(unexplained - usable).is_empty() {
        remarks.push(format!("No digit is that far from {}.", alternatives(unexplained - usable)));
    }
    remarks
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        other_names: &["whisper"],
        lesson: Some(Lesson {
            title: "Whispers",
            place: 7,
            what: "Neighbours on a whisper line differ by 5 or more. Digits may repeat on it, unless they share a row, column or box.",
            why: "No digit is that far from 5, so 5 is never on a line. Low digits, 1 to 4, and high ones, 6 to 9, take turns. A 4 goes only with 9, and a 6 only with 1.",
            how: &[
                "Place 5s: every line is closed to them.",
                "One digit tells which cells of its line are low and which high. Mark them with {colour}.",
                "Look beside each 3, 4, 6 and 7. They have the fewest partners.",
            ],
            task: "Find a digit that one whisper line decides. Go there and type it.",
        }),
        ..RulePresentation::DEFAULT
    };

    pub const LINE: Presentation = Presentation {
        numbers: NumberForm::Amount("least difference"),
        figures,
        drawn_line: |line, rules| Some(look(line, rules).1),
        meaning,
        particulars: if_it_skips_cells,
        ..Presentation::new("whispers", ClueForm::Lines)
    };

    /// The colour of a line in words, and its drawing.
    fn look(line: &Constraint, rules: &Rules) -> (&'static str, DrawnLine) {
        let (name, colour, add_on_name) = match line.number() {
            None => ("green", "#67F067", "Whispers"),
            Some(gap) if gap == usual_gap(rules) - 1 => ("orange", "#FF9A00", "Dutch Whispers"),
            // The add-on drops the rule of such a line, so its drawing must stay.
            Some(_) => ("brown", "#B08050", "Other Whispers"),
        };
        (name, DrawnLine { colour, add_on_name })
    }

    fn meaning(line: &Constraint, rules: &Rules) -> String {
        let (colour, gap) = (look(line, rules).0, line.gap(rules));
        let looks_alike = |it: &&Constraint| it.kind == line.kind && look(it, rules).0 == colour;
        if rules.constraints().iter().filter(looks_alike).all(|other| other.gap(rules) == gap) {
            return format!("Neighbours on {colour} whisper lines differ by at least {gap}.");
        }
        let path = names(&line.cells, rules).join("-");
        format!("Neighbours on the {colour} line {path} differ by at least {gap}.")
    }

    fn figures(line: &Constraint, sheet: &mut Sheet) {
        let (points, green) = (sheet.centres(&line.cells), Ink::Colour(0x3cc85a, 0.42));
        sheet.add(Depth::WideLines, Figure::line(&points, Stroke::round(green, 0.24)));
        if let Some(gap) = line.number() {
            sheet.write_on_line(line, gap.to_string());
        }
    }
}
