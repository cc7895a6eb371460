use super::*;
use crate::board::constraint::sums::narrow_to_combinations;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "renban",
    summary: "A renban line holds a run of consecutive digits, in any order.",
};

pub const LINE: Definition = Definition {
    name: "renban",
    noun: "renban line",
    arrangement: Arrangement::Line,
    sentence: |_, _| "Its digits are a run, in any order.".into(),
    remarks,
    conditions,
    placement: Placement::Lines(&[3, 4, 4, 5, 5, 6]),
    ..Definition::DEFAULT
};

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let cells: CellSet = line.cells.iter().copied().collect();
    context.differ(cells)?;
    context.add(cells.iter().collect(), Meaning::Table { numbers: Vec::new(), narrow })
}

fn narrow(_: &[u16], digit_count: usize, digits: &mut [DigitSet]) -> bool {
    narrow_to_combinations(digits, runs(digits.len(), digit_count))
}

fn runs(length: usize, digit_count: usize) -> impl Iterator<Item = DigitSet> {
    let lowest = DigitSet::up_to(length).bits();
    (0..=digit_count - length).map(move |shift| DigitSet::from_bits(lowest << shift))
}

fn remarks(_: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let fits = |&run: &DigitSet| narrow_to_combinations(&mut narrowed.before.to_vec(), [run]);
    let fitting = runs(narrowed.cells.len(), rules.digit_count()).filter(fits);
    let spelt = |run: DigitSet| run.iter().map(Digit::symbol).collect::<String>();
    vec![format!("The run can only be {}.", alternatives(fitting.map(spelt)))]
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        lesson: Some(Lesson {
            title: "Renban",
            place: 8,
            what: "A renban line holds a run of consecutive digits, in any order, with none twice. A line of three could read 5, 3, 4.",
            why: "On a line of four cells, no two digits are more than 3 apart. A 1 or a 9 fixes the whole run. Every line of five or more cells has a 5.",
            how: &[
                "Start at a line with a very low or high digit.",
                "Fill the gaps: a line with 3 and 6 also has 4 and 5.",
                "If no cell of a line can take some digit, the run lies all above it or all below.",
            ],
            task: "Find a digit that one renban line decides. Go there and type it.",
        }),
        ..RulePresentation::DEFAULT
    };

    pub const LINE: Presentation = Presentation {
        figures,
        drawn_line: |_, _| Some(DrawnLine { colour: "#F067F0", add_on_name: "Renban" }),
        meaning: |_, _| {
            "A pink renban line holds consecutive digits in any order, once each.".into()
        },
        ..Presentation::new("renban", ClueForm::Lines)
    };

    /// It is hollow, so that print tells it from other lines.
    fn figures(line: &Constraint, sheet: &mut Sheet) {
        let points = sheet.centres(&line.cells);
        for (strength, width) in [(0.7, 0.3), (0.24, 0.22)] {
            sheet.add(
                Depth::WideLines,
                Figure::line(&points, Stroke::round(Ink::Colour(0xc060e8, strength), width)),
            );
        }
    }
}
