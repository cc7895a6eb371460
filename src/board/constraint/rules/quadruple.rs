use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "quadruple",
    summary: "The digits at a corner all stand in the four cells around it.",
};

pub const CORNER: Definition = Definition {
    name: "quadruple",
    noun: "quadruple",
    arrangement: Arrangement::Corner,
    numbers: 1..=4,
    sentence: |mark, _| format!("Its four cells hold {}.", numbers_in_words(mark)),
    conditions,
    placement: Placement::Numbered(<[u16]>::to_vec),
    ..Definition::DEFAULT
};

fn conditions(mark: &Constraint, context: &mut Context) -> Result<(), Fault> {
    if mark.numbers.iter().any(|&value| !(1..=context.rules.digit_count()).contains(&value.into()))
    {
        return Err(Fault::Impossible);
    }
    context.add(mark.cells.clone(), Meaning::Table { numbers: mark.numbers.clone(), narrow })
}

fn narrow(wanted: &[u16], _: usize, digits: &mut [DigitSet]) -> bool {
    let mut kept = [DigitSet::EMPTY; 4];
    assign(wanted, &mut [digits[0], digits[1], digits[2], digits[3]], 0, &mut kept);
    digits.copy_from_slice(&kept);
    !kept[0].is_empty()
}

/// Gives each wanted digit a cell of its own in every way, and adds what remains to `kept`.
fn assign(wanted: &[u16], digits: &mut [DigitSet; 4], taken: u8, kept: &mut [DigitSet; 4]) {
    let Some((&value, rest)) = wanted.split_first() else {
        return kept.iter_mut().zip(digits).for_each(|(kept, set)| *kept |= *set);
    };
    let digit = Digit::from_index(usize::from(value) - 1);
    for place in (0..4).filter(|place| taken >> place & 1 == 0) {
        let before = digits[place];
        if before.contains(digit) {
            digits[place] = DigitSet::only(digit);
            assign(rest, digits, taken | 1 << place, kept);
            digits[place] = before;
        }
    }
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const CORNER: Presentation = Presentation {
        numbers: NumberForm::Digits,
        figures,
        meaning: |_, _| {
            "The digits in a circle on a corner all stand in the four cells around it, as often \
             as they are listed."
                .into()
        },
        ..Presentation::new("quadruple", ClueForm::Quadruple)
    };

    fn figures(mark: &Constraint, sheet: &mut Sheet) {
        let at = sheet.between(&mark.cells);
        sheet.add(Depth::Clues, Figure::disc(at, 0.58, Ink::Print(0.0), Some(RIM)));
        sheet.label_widths[mark.cells[3].index()] = CORNER_ROOM;
        let rows = mark.numbers.chunks(2);
        let top = -0.105 * rows.len().saturating_sub(1) as f32;
        for (row, values) in rows.enumerate() {
            let at = at + Point::new(0.0, top + 0.21 * row as f32);
            sheet.add(Depth::Clues, Figure::text(symbols(values), at, 0.24, Ink::PRINT));
        }
    }
}
