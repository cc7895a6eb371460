use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "sum-line",
    summary: "A sum line splits into runs of cells that each add up to its number, or to 10.",
};

pub const LINE: Definition = Definition {
    name: "sum-line",
    noun: "sum line",
    arrangement: Arrangement::Line,
    numbers: 0..=1,
    usual_number: |_| Some(USUAL_SUM),
    sentence: |line, _| format!("It splits into runs that each add up to {}.", sum(line)),
    remarks,
    conditions,
    placement: Placement::Lines(&[3, 4, 5, 6, 7]),
    ..Definition::DEFAULT
};

const USUAL_SUM: u16 = 10;

/// A bit for each amount that the run has come to so far. A run that is complete counts as 0.
type Amounts = u128;

fn sum(line: &Constraint) -> u16 {
    line.number().unwrap_or(USUAL_SUM)
}

fn is_loop(line: &Constraint) -> bool {
    line.cells.len() > 2 && line.cells.first() == line.cells.last()
}

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    if !(1..=100).contains(&sum(line)) {
        return Err(Fault::Needs("a sum from 1 to 100"));
    }
    // A loop may begin within a run, and so with any amount.
    let (path, starts) =
        if is_loop(line) { (&line.cells[1..], sum(line)) } else { (&line.cells[..], 1) };
    context.table_along(path, &[sum(line), starts], narrow)
}

fn after(amounts: Amounts, digits: DigitSet, sum: u16) -> Amounts {
    let raised = digits.iter().fold(0, |all, digit| all | amounts << digit.value());
    raised & ((1 << sum) - 1) | raised >> sum & 1
}

fn narrow(numbers: &[u16], _: usize, digits: &mut [DigitSet]) -> bool {
    let (sum, starts, stops) = (numbers[0], numbers[1], &numbers[2..]);
    let mut path: Vec<_> =
        stops.iter().map(|&it| (PathStop(it).place(), 0, DigitSet::EMPTY)).collect();
    for start in 0..starts {
        let mut amounts: Amounts = 1 << start;
        for (place, reached, _) in &mut path {
            *reached = amounts;
            amounts = after(amounts, digits[*place], sum);
        }
        let mut wanted = amounts & 1 << start;
        for (place, reached, kept) in path.iter_mut().rev() {
            let raised = wanted & !1 | (wanted & 1) << sum;
            wanted = 0;
            for digit in digits[*place] {
                let fitting = raised >> digit.value() & *reached;
                if fitting != 0 {
                    kept.insert(digit);
                    wanted |= fitting;
                }
            }
        }
    }
    path.into_iter().for_each(|(place, _, kept)| digits[place] &= kept);
    digits.iter().all(|set| !set.is_empty())
}

/// The most runs that a sentence lists.
const MOST_LISTED: usize = 3;

/// Names the runs that the first target can lie in.
fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let Some((target, lost)) = first_loss(rules, narrowed) else { return Vec::new() };
    let (cells, sum) = (&line.cells, sum(line));
    let digits: Vec<_> = cells.iter().map(|&cell| narrowed.of(cell).1).collect();
    let splits = |part: &[DigitSet]| part.iter().fold(1, |all, &set| after(all, set, sum)) & 1 == 1;
    let is_run = |part: &[DigitSet]| {
        part.iter().fold(1, |all, &set| after(all, set, Amounts::BITS as u16 - 1)) >> sum & 1 == 1
    };
    let place = cells.iter().position(|&cell| cell == target).filter(|_| !is_loop(line));
    let mut runs = Vec::new();
    if let Some(place) = place {
        for start in (0..=place).filter(|&start| splits(&digits[..start])) {
            let ends = (place + 1..=cells.len()).take(sum.into());
            let ends = ends.filter(|&end| is_run(&digits[start..end]) && splits(&digits[end..]));
            runs.extend(ends.map(|end| &cells[start..end]));
        }
    }
    let (name, lost) = (rules.cell_name(target), in_words(lost));
    vec![match runs.len() {
        1..=MOST_LISTED => {
            let runs = alternatives(runs.iter().map(|run| sum_in_symbols(run, rules)));
            format!("The run through {name} can only be {runs}.")
        }
        _ => format!("With {lost} at {name}, some run would miss {sum} however the line is split."),
    }]
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation =
        RulePresentation { other_names: &["tenline"], ..RulePresentation::DEFAULT };

    pub const LINE: Presentation = Presentation {
        numbers: NumberForm::Amount("sum"),
        figures: |line, sheet| {
            let stroke = Stroke::round(Ink::Print(0.2), 0.24);
            sheet.add(Depth::WideLines, Figure::line(&sheet.centres(&line.cells), stroke));
            sheet.write_on_line(line, sum(line).to_string());
        },
        drawn_line: |_, _| Some(DrawnLine { colour: "#8C8C8C", add_on_name: "Sum Line" }),
        meaning,
        particulars: also_if_it_repeats_a_cell,
        ..Presentation::new("sumline", ClueForm::Lines)
    };

    fn meaning(line: &Constraint, rules: &Rules) -> String {
        let mut alike = rules.constraints().iter().filter(|it| it.kind == line.kind);
        let subject = match alike.all(|other| sum(other) == sum(line)) {
            true => "A dark grey line".into(),
            false => format!("The dark grey line {}", names(&line.cells, rules).join("-")),
        };
        format!("{subject} splits into runs of cells that each add up to {}.", sum(line))
    }
}
