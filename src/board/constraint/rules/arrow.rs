use super::*;
use crate::sort;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "arrow",
    summary: "The digits along an arrow add up to the number in its circle.",
};

pub const ARROW: Definition = Definition {
    name: "arrow",
    noun: "arrow",
    arrangement: Arrangement::Path,
    numbers: 0..=1,
    usual_number: |_| Some(1),
    conditions,
    placement: Placement::Lines(&[3, 3, 4, 4, 5]),
    ..Definition::DEFAULT
};

/// No shaft adds up to a number with more figures than this.
const LONGEST_CIRCLE: usize = 4;

impl Constraint {
    /// The cells of an arrow's circle, and those of its shaft.
    pub(crate) fn circle_and_shaft(&self) -> (&[Cell], &[Cell]) {
        self.cells.split_at(usize::from(self.number().unwrap_or(1)).min(self.cells.len()))
    }
}

fn conditions(arrow: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let (circle, shaft) = arrow.circle_and_shaft();
    if !(1..=LONGEST_CIRCLE).contains(&circle.len()) || shaft.is_empty() {
        return Err(Fault::Needs("a circle of one to four cells, and a shaft"));
    }
    if circle.len() > 1 && context.rules.digit_count() > 9 {
        return Err(Fault::Needs("a circle of one cell, since the digits go beyond 9"));
    }
    if shaft.len() > 1 && matches!(circle, [cell] if shaft.contains(cell)) {
        return Err(Fault::Needs("a shaft that does not come back to its circle"));
    }
    // A long circle is a decimal number in reading order.
    let mut figures = circle.to_vec();
    sort::ascending(&mut figures);
    let number = figures.into_iter().rev().zip([-1, -10, -100, -1000]);
    context.sum(shaft.iter().map(|&cell| (cell, 1)).chain(number), 0)
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        lesson: Some(Lesson {
            title: "Arrow",
            place: 3,
            what: "The digits along an arrow add up to the digit in its circle. They may repeat, unless they share a row, column or box.",
            why: "The circle is at most 9, so the shaft holds low digits, and a shaft of several cells has no 9. Three cells in one house make at least 1+2+3, so their circle is 6 or more.",
            how: &[
                "Start at the longest arrow. Add up the least that its shaft can hold.",
                "Where one cell is empty, add or subtract.",
                "Place 8s and 9s: they seldom fit on a shaft.",
            ],
            task: "Find a digit that one arrow decides. Go there and type it.",
        }),
        ..RulePresentation::DEFAULT
    };

    pub const ARROW: Presentation = Presentation {
        numbers: NumberForm::Amount("circle size"),
        figures,
        meaning,
        particulars,
        ..Presentation::new("arrow", ClueForm::Arrow)
    };

    fn meaning(arrow: &Constraint, _: &Rules) -> String {
        String::from(match arrow.number() {
            Some(_) => {
                "The digits along an arrow from a long circle add up to the number that its digits \
                 spell, from the left or from the top."
            }
            None => "The digits along an arrow add up to the digit in its circle, and may repeat.",
        })
    }

    /// Arrows often share their circles, so only a shared shaft counts.
    fn particulars(arrow: &Constraint, rules: &Rules) -> Option<String> {
        let path = arrow.arrow_path(rules);
        let remark = match arrow.repeats_a_cell() {
            true => ", and counts a cell each time that it enters it",
            false if skips_cells(&path, rules) => "",
            false if shares_a_cell(arrow, rules, |it| it.circle_and_shaft().1) => "",
            false => return None,
        };
        let name = crate::english::capitalised(&arrow.name(rules));
        Some(format!("{name} runs {}{remark}.", names(&path, rules).join("-")))
    }

    impl Constraint {
        /// The cells that an arrow is drawn through: the nearest of its circle, and then its shaft.
        pub(crate) fn arrow_path(&self, rules: &Rules) -> Vec<Cell> {
            let (circle, shaft) = self.circle_and_shaft();
            let distance = |&&cell: &&Cell| shaft.first().map(|&first| rules.distance(cell, first));
            circle.iter().min_by_key(distance).into_iter().chain(shaft).copied().collect()
        }
    }

    fn figures(arrow: &Constraint, sheet: &mut Sheet) {
        let (circle, shaft) = arrow.circle_and_shaft();
        sheet.ring(&crate::sort::distinct(circle.to_vec()));
        let mut points = sheet.centres(&arrow.arrow_path(sheet.rules));
        if let [start, next, ..] = &mut points[..] {
            *start = *start + (*next - *start).unit() * (CIRCLE / 2.0);
        }
        // The head lies beyond the notes of its cell.
        sheet.narrowed |= shaft.last().copied().into_iter().collect();
        if let [.., before, tip] = &mut points[..] {
            *tip = *tip + (*tip - *before).unit() * 0.42;
        }
        sheet.line_at(shaft, Figure::arrow(&points, 0.18, THIN));
    }
}
