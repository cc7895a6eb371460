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
    ..Definition::DEFAULT
};

/// The line's cells, cut where it enters another box.
fn parts<'a>(line: &'a Constraint, rules: &Rules) -> Vec<&'a [Cell]> {
    line.cells.chunk_by(|a, b| rules.block_index(*a) == rules.block_index(*b)).collect()
}

fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let parts = parts(line, rules);
    let names = |part: &&[Cell]| {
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
