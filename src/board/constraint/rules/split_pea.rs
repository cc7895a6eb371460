use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "split-pea",
    summary: "The digits along a split-pea line add up to the number that its two circles spell, in either order.",
};

pub const LINE: Definition = Definition {
    name: "split-pea",
    noun: "split-pea line",
    arrangement: Arrangement::Line,
    remarks,
    conditions,
    ..Definition::DEFAULT
};

/// A bit for each sum. Those that do not fit are too high for two figures anyway.
type Sums = u128;

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    if context.rules.digit_count() > 9 {
        return Err(Fault::Needs("a board whose digits do not go beyond 9"));
    }
    match &line.cells[..] {
        [first, inner @ .., last] if !inner.is_empty() => {
            context.table_along(&[&[*first, *last], inner].concat(), &[], narrow)
        }
        _ => Err(Fault::Needs("a cell between its two circles")),
    }
}

fn plus(sums: Sums, digits: DigitSet) -> Sums {
    digits.iter().fold(0, |all, digit| all | sums << digit.value())
}

/// The numbers that two digits spell.
fn spelt(one: Digit, other: Digit) -> Sums {
    1 << (10 * one.value() + other.value()) | 1 << (10 * other.value() + one.value())
}

/// The two circles come first among the stops.
fn narrow(stops: &[u16], _: usize, digits: &mut [DigitSet]) -> bool {
    let [first, last] = [PathStop(stops[0]), PathStop(stops[1])];
    let mut sums: Sums = 1;
    let add = |&stop: &u16| {
        let (place, before) = (PathStop(stop).place(), sums);
        sums = plus(sums, digits[place]);
        (place, before)
    };
    let inner: Vec<_> = stops[2..].iter().map(add).collect();
    let (mut firsts, mut lasts, mut wanted) = (DigitSet::EMPTY, DigitSet::EMPTY, 0);
    for one in digits[first.place()] {
        for other in digits[last.place()] {
            if spelt(one, other) & sums != 0 && (one != other || !last.sees_previous()) {
                firsts.insert(one);
                lasts.insert(other);
                wanted |= spelt(one, other);
            }
        }
    }
    digits[first.place()] &= firsts;
    digits[last.place()] &= lasts;
    for (place, before) in inner.into_iter().rev() {
        digits[place] =
            digits[place].iter().filter(|it| wanted >> it.value() & before != 0).collect();
        wanted = digits[place].iter().fold(0, |all, digit| all | wanted >> digit.value());
    }
    digits.iter().all(|set| !set.is_empty())
}

/// The most sums that a sentence lists.
const MOST_LISTED: usize = 6;

fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let [first, inner @ .., last] = &line.cells[..] else { return Vec::new() };
    let after = |&cell: &Cell| narrowed.of(cell).1;
    let numbers =
        after(first).iter().flat_map(|one| after(last).iter().map(move |it| spelt(one, it)));
    let sums = inner.iter().map(after).fold(1, plus) & numbers.fold(0, |all, it| all | it);
    let sums: Vec<_> = (0..Sums::BITS).filter(|sum| sums >> sum & 1 == 1).collect();
    let amount = match sums[..] {
        [] => return Vec::new(),
        [least, .., most] if sums.len() > MOST_LISTED => format!("from {least} to {most}"),
        _ => alternatives(sums),
    };
    let sum = format!("They spell {}, which can only be {amount}.", sum_in_symbols(inner, rules));
    [ends_remarks(line, "circles", rules), vec![sum]].concat()
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const LINE: Presentation = Presentation {
        figures: |line, sheet| {
            sheet.circled_line(line, Stroke::round(Ink::Colour(0x3c9c3c, 0.8), 0.07));
            sheet.letter_among_lines(line, "SP");
        },
        drawn_line: |_, _| Some(DrawnLine { colour: "#3C9C3C", add_on_name: "Split Pea" }),
        drawn_marks: |line, _| drawn_ends(line, drawn_circle),
        meaning: |_, _| {
            "The digits on a dark green line add up to the number that the circles at its ends spell, \
             in either order."
                .into()
        },
        particulars: if_it_shares_inner_cells,
        ..Presentation::new("splitpea", ClueForm::Lines)
    };
}
