use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "region-sum",
    summary: "A region-sum line has the same sum each time it passes through a box.",
};

pub const LINE: Definition = Definition {
    name: "region-sum",
    noun: "region-sum line",
    arrangement: Arrangement::Line,
    remarks,
    conditions,
    placement: Placement::Lines(&[4, 4, 5, 6, 7]),
    ..Definition::DEFAULT
};

/// The line's cells, cut where it enters another box.
fn passes<'a>(line: &'a Constraint, rules: &Rules) -> Vec<&'a [Cell]> {
    line.cells.chunk_by(|a, b| rules.block_index(*a) == rules.block_index(*b)).collect()
}

/// Whether the line is in one cell at these two places, and is joined to itself there. It is where
/// it closes a loop or turns back into a branch, but not where it only crosses itself.
fn is_joined(cells: &[Cell], one: usize, other: usize) -> bool {
    let around = |at: usize| Some([*cells.get(at.checked_sub(1)?)?, *cells.get(at + 1)?]);
    let shares_step = |(ours, theirs): ([Cell; 2], [Cell; 2])| {
        ours.iter().any(|neighbour| theirs.contains(neighbour))
    };
    cells[one] == cells[other] && around(one).zip(around(other)).is_none_or(shares_step)
}

/// For each pass through a box, the cells that make up its sum, each once. Passes that are joined
/// have one sum.
fn parts(line: &Constraint, rules: &Rules) -> Vec<Vec<Cell>> {
    let passes = passes(line, rules);
    let pass_at: Vec<_> =
        passes.iter().enumerate().flat_map(|(pass, cells)| vec![pass; cells.len()]).collect();
    let mut part_at = pass_at.clone();
    for later in 0..line.cells.len() {
        for earlier in (0..later).filter(|&earlier| is_joined(&line.cells, earlier, later)) {
            let (kept, merged) = (part_at[earlier], part_at[later]);
            if kept != merged {
                part_at.iter_mut().filter(|part| **part == merged).for_each(|part| *part = kept);
            }
        }
    }
    let cells_of = |pass: usize| {
        let (part, mut cells) = (part_at[pass_at.partition_point(|&it| it < pass)], Vec::new());
        for (&cell, _) in line.cells.iter().zip(&part_at).filter(|(_, it)| **it == part) {
            if !cells.contains(&cell) {
                cells.push(cell);
            }
        }
        cells
    };
    (0..passes.len()).map(cells_of).collect()
}

fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let mut parts = Vec::new();
    for part in self::parts(line, rules) {
        if !parts.contains(&part) {
            parts.push(part);
        }
    }
    let names = |part: &Vec<Cell>| {
        part.iter().map(|&cell| rules.cell_name(cell)).collect::<Vec<_>>().join(" + ")
    };
    let total = |part: &[Cell], bound: fn(DigitSet) -> Option<Digit>| -> usize {
        let digits = part.iter().filter_map(|&cell| bound(narrowed.of(cell).1));
        digits.map(|digit| usize::from(digit.value())).sum()
    };
    let least = parts.iter().map(|part| total(part, DigitSet::first)).max().unwrap_or(0);
    let most = parts.iter().map(|part| total(part, |set| set.iter().last())).min().unwrap_or(0);
    let amount = if least >= most { most.to_string() } else { format!("{least} to {most}") };
    let equation = parts.iter().map(names).collect::<Vec<_>>().join(" = ");
    vec![format!("That is, {equation}, which can only be {amount}.")]
}

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let parts = parts(line, context.rules);
    for (place, later) in parts.iter().enumerate() {
        // Neighbouring parts alone would do, but comparing more of them rules out more digits.
        for earlier in parts[..place].iter().rev().take(4) {
            let added = earlier.iter().map(|&cell| (cell, 1));
            context.sum(added.chain(later.iter().map(|&cell| (cell, -1))), 0)?;
        }
    }
    Ok(())
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation =
        RulePresentation { needs_blocks: true, ..RulePresentation::DEFAULT };

    pub const LINE: Presentation = Presentation {
        figures: |line, sheet| {
            sheet.line(
                &line.cells,
                Stroke::round(Ink::Colour(0x3d9bf0, 0.65), 0.13).dashed(0.24, 0.22),
            );
        },
        drawn_line: |_, _| Some(DrawnLine { colour: "#2ECBFF", add_on_name: "Region Sum Line" }),
        meaning: |_, _| {
            "Thick borders cut a blue region-sum line into parts, which all have the same sum."
                .into()
        },
        particulars: also_if_it_repeats_a_cell,
        ..Presentation::new("regionsumline", ClueForm::Lines)
    };
}
