//! Patterns of cages and lines. The player selects the empty cells that an argument is about.

use super::{Interpretation, PatternResult, SelectedCells, cells_of, mismatch};
use crate::Stop;
use crate::board::{CellSet, Constraint};
use crate::logic::{Step, Technique, capitalised, every_step};

pub fn check(selected: SelectedCells, technique: Technique) -> PatternResult {
    let (position, rules) = (selected.position, selected.rules());
    let steps = every_step(position, technique, &Stop::NEVER).unwrap_or_default();
    let meant = steps.iter().filter(|step| cells_of(step, position) == selected.cells);
    let interpretation = |step: &Step| Interpretation::of_step(step, None);
    let interpretations: Vec<_> = meant.map(interpretation).collect();
    if !interpretations.is_empty() {
        return Ok(interpretations);
    }
    if technique == Technique::InniesAndOuties {
        let text = "These are not all the innies or outies of some houses, or they lose nothing.";
        return mismatch(0, text);
    }
    let empty = |constraint: &Constraint| -> CellSet {
        constraint.cells().iter().copied().filter(|&it| position.grid().get(it).is_none()).collect()
    };
    let holder = rules.constraints().iter().find(|it| (selected.cells - empty(it)).is_empty());
    let Some(holder) = holder else { return mismatch(0, "These cells do not lie in one cage.") };
    let (name, missing) = (capitalised(&holder.name(rules)), empty(holder) - selected.cells);
    let fault = match technique {
        _ if !missing.is_empty() => format!("also has {}", selected.names(missing, "and")),
        Technique::Limits => "has more than two combinations, or has lost the other digits".into(),
        Technique::RequiredDigit => "needs no digit that would strike anything".into(),
        _ => "can make its sum with each of its candidates".into(),
    };
    mismatch(0, format!("{name} {fault}."))
}
