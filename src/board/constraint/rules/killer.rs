use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "killer",
    summary: "The digits in a cage add up to its number, and do not repeat.",
};

pub const CAGE: Definition = Definition {
    name: "cage",
    noun: "cage",
    arrangement: Arrangement::Area,
    numbers: 0..=1,
    shows_number: true,
    sentence: |cage, _| match cage.number() {
        Some(sum) => format!("Its digits add up to {sum}, and do not repeat."),
        None => "Its digits do not repeat.".into(),
    },
    conditions,
    placement: Placement::Numbered(|digits| vec![digits.iter().sum()]),
    ..Definition::DEFAULT
};

fn conditions(cage: &Constraint, context: &mut Context) -> Result<(), Fault> {
    context.differ(cage.cells.iter().copied())?;
    let Some(sum) = cage.number() else { return Ok(()) };
    // Different digits make every sum from that of the lowest to that of the highest.
    let (cells, highest) = (cage.cells.len(), context.rules.digit_count());
    let least = cells * (cells + 1) / 2;
    if !(least..=least + cells * (highest - cells)).contains(&sum.into()) {
        return Err(Fault::NoCombination { cells, sum });
    }
    context.sum(cage.cells.iter().map(|&cell| (cell, 1)), sum.into())
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        other_names: &["cage", "sumdoku", "samunamupure"],
        lesson: Some(Lesson {
            title: "Killer",
            place: 1,
            what: "The digits in a cage add up to its number, and no digit stands in it twice. Rows, columns and boxes work as always.",
            why: "Very low and very high sums have few combinations. Two cells make 3 only as 1+2, 4 as 1+3, 16 as 7+9 and 17 as 8+9. Three make 6 only as 1+2+3, and 24 as 7+8+9.",
            how: &[
                "Start at small cages with a very low or high sum.",
                "Where a cage has one empty cell, subtract.",
                "A house adds up to 45. Take its whole cages from that, and see what is left.",
            ],
            task: "Find a digit that one cage decides. Go there and type it.",
        }),
        ..RulePresentation::DEFAULT
    };

    pub const CAGE: Presentation = Presentation {
        numbers: NumberForm::Amount("sum"),
        figures: |cage, sheet| {
            figures(cage, sheet, Stroke::sharp(Ink::Print(0.62), 0.022).dashed(0.08, 0.06));
        },
        meaning: |_, _| {
            "Digits do not repeat in a cage. If it has a number, they add up to that.".into()
        },
        ..Presentation::new("killercage", ClueForm::Cells)
    };

    /// A cage that overlaps others lies further inside. The parts of a split one share a letter.
    pub fn figures(cage: &Constraint, sheet: &mut Sheet, dashes: Stroke<Ink>) {
        let (rules, set) =
            (sheet.rules, |it: &Constraint| it.cells.iter().copied().collect::<CellSet>());
        let cells = set(cage);
        let kinds = [ConstraintKind::Cage, ConstraintKind::SumCage];
        let earlier = kinds.map(|kind| sheet.earlier(kind)).into_iter().flatten();
        let earlier: Vec<_> = earlier.collect();
        let overlaps = earlier.iter().copied().filter(|&it| !(set(it) & cells).is_empty()).count();
        let borders = rules.borders(cells, 0.085 + 0.06 * overlaps.min(3) as f32);
        sheet.add(
            Depth::Borders,
            Figure::polygons(borders.iter().map(|it| &it.corners[..]), None, Some(dashes)),
        );
        let is_split = |it: &&Constraint| !rules.is_connected(set(it));
        // It is Greek, since clones and extra regions have the others.
        let before = || earlier.iter().copied().filter(is_split).count();
        let letter =
            is_split(&cage).then(|| ('α'..='ω').cycle().nth(before())).flatten().map(String::from);
        let mut sum = cage.number().map(|sum| sum.to_string());
        let firsts = borders.iter().filter_map(|border| border.first);
        for cell in firsts.filter_map(|(row, column)| rules.cell(row as usize, column as usize)) {
            let text: String = sum.take().into_iter().chain(letter.clone()).collect();
            if !text.is_empty() {
                sheet.label(cell, text);
            }
        }
    }
}
