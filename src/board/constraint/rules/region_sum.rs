use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "region-sum",
    summary: "A region-sum line has the same sum each time it passes through a box.",
};

pub const LINE: Definition = Definition {
    name: "region-sum",
    noun: "region-sum line",
    arrangement: Arrangement::Line,
    conditions,
    ..Definition::DEFAULT
};

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let rules = context.rules;
    let same_block = |a: &_, b: &_| rules.block_index(*a) == rules.block_index(*b);
    let parts: Vec<_> = line.cells.chunk_by(same_block).collect();
    for (place, later) in parts.iter().enumerate() {
        // Neighbouring parts alone would do, but comparing more of them rules out more digits.
        for earlier in parts[..place].iter().rev().take(4) {
            let added = earlier.iter().map(|&cell| (cell, 1));
            context.sum(added.chain(later.iter().map(|&cell| (cell, -1))), 0)?;
        }
    }
    Ok(())
}
