//! Sue de Coq, and the patterns of almost locked sets. The player selects all the cells at once,
//! and any split of them into sets will do.

use super::{PatternResult, SelectedCells, any_of, choices, mismatch, number};
use crate::board::{CellSet, Digit, DigitSet, House};
use crate::logic::list;

pub fn sue_de_coq(selected: SelectedCells) -> PatternResult {
    let cells = selected.cells;
    let fits = |[line, block]: &[&House; 2]| {
        (cells - line.set - block.set).is_empty() && (cells & line.set & block.set).len() >= 2
    };
    let way = |[line, block]: [&House; 2]| {
        let (digits, arms) = (selected.digits_in(cells), [cells - block.set, cells - line.set]);
        let twice = selected.digits_in(arms[0]) & selected.digits_in(arms[1]);
        if digits.len() + twice.len() != cells.len() {
            let repeats = match twice.is_empty() {
                true => String::new(),
                false => format!(", and {} could stand twice", list(twice, "and")),
            };
            let (count, digits) = (number(cells.len()), list(digits, "and"));
            let text = format!(
                "There must be no digit to spare. These {count} cells have {digits}{repeats}."
            );
            return mismatch(1, text);
        }
        let once = (digits - twice).iter().map(|digit| selected.one_of(digit, cells));
        let both = twice.iter().flat_map(|digit| arms.map(|arm| selected.one_of(digit, arm)));
        let summary = format!(
            "These cells use all of {}. Each goes from the cells that see all its places here.",
            list(digits, "and")
        );
        selected.with_groups(once.chain(both).collect(), (line.set | block.set) - cells, summary)
    };
    let shape = "The cells must lie in one line and one box, two or more of them in both.";
    any_of(selected.lines_with_blocks().filter(fits).map(way), shape)
}

/// Cells of one house that have one digit more than there are cells.
#[derive(Clone, Copy, PartialEq, Eq)]
struct SelectedSet {
    cells: CellSet,
    digits: DigitSet,
}

fn sets(selected: SelectedCells) -> Vec<SelectedSet> {
    let mut all = Vec::new();
    for inside in selected.rules().houses().iter().map(|house| house.set & selected.cells) {
        for cells in (1..=inside.len()).flat_map(|size| choices(inside, size)) {
            let set = SelectedSet { cells, digits: selected.digits_in(cells) };
            if set.digits.len() == cells.len() + 1 && !all.contains(&set) {
                all.push(set);
            }
        }
    }
    all
}

/// The digits that at most one of the two sets can hold.
fn links(selected: SelectedCells, one: SelectedSet, other: SelectedSet) -> DigitSet {
    let is_link = |&digit: &Digit| {
        selected.see(selected.places(digit, one.cells), selected.places(digit, other.cells))
    };
    (one.digits & other.digits).iter().filter(is_link).collect()
}

fn no_split(selected: SelectedCells, sets: &[SelectedSet], count: &str) -> String {
    let covered: CellSet = sets.iter().flat_map(|set| set.cells).collect();
    let rule = "lies in one house, and has one digit more than cells";
    match (selected.cells - covered).first() {
        Some(cell) => format!("{} is in no set of these cells that {rule}.", selected.name(cell)),
        None => format!("The cells do not split into {count} sets, of which each {rule}."),
    }
}

/// One of the two sets holds each of the digits that they share besides `linking`.
fn in_either(
    selected: SelectedCells,
    [one, other]: [SelectedSet; 2],
    linking: DigitSet,
) -> PatternResult {
    let shared = (one.digits & other.digits) - linking;
    let [first, second] = [one, other].map(|set| selected.names(set.cells, "and"));
    let ways = shared.iter().map(|digit| selected.with_digit_in(digit, one.cells | other.cells));
    let text = format!("The sets {first}, and {second}, share no digit besides the link.");
    any_of(ways.chain([mismatch(3, text)]), "")
}

pub fn als_xz(selected: SelectedCells) -> PatternResult {
    let sets = sets(selected);
    let pairs = sets.iter().enumerate().flat_map(|(i, &a)| sets[..i].iter().map(move |&b| [b, a]));
    let way = |[one, other]: [SelectedSet; 2]| {
        let linking = links(selected, one, other);
        match linking.len() {
            0 => {
                let [first, second] = [one, other].map(|set| selected.names(set.cells, "and"));
                let text = format!(
                    "Nothing links {first} to {second}: of no digit does every place in one set \
                     see every place in the other."
                );
                mismatch(2, text)
            }
            1 => in_either(selected, [one, other], linking),
            _ => {
                let own = |set: SelectedSet| {
                    (set.digits - linking).iter().map(move |it| selected.one_of(it, set.cells))
                };
                let shared = linking.iter().map(|digit| selected.one_of(digit, selected.cells));
                let summary = format!(
                    "The sets share out {}, and each holds all its other digits.",
                    list(linking, "and")
                );
                let groups = shared.chain(own(one)).chain(own(other)).collect();
                selected.with_groups(groups, selected.everywhere(), summary)
            }
        }
    };
    let splits = pairs.filter(|[one, other]| one.cells | other.cells == selected.cells);
    any_of(splits.map(way), &no_split(selected, &sets, "two"))
}

pub fn als_xy_wing(selected: SelectedCells) -> PatternResult {
    let (sets, mut ways) = (sets(selected), Vec::new());
    for (index, &one) in sets.iter().enumerate() {
        for &other in &sets[..index] {
            let rest = selected.cells - one.cells - other.cells;
            let is_pivot =
                |set: &&SelectedSet| (rest - set.cells).is_empty() && ![one, other].contains(set);
            for &pivot in sets.iter().filter(is_pivot) {
                let [xs, ys] = [one, other].map(|wing| links(selected, pivot, wing));
                let both = |x| {
                    let x = DigitSet::only(x);
                    (ys - x).iter().map(move |y| x | DigitSet::only(y))
                };
                let linked = xs.iter().flat_map(both);
                ways.extend(linked.map(|linking| in_either(selected, [other, one], linking)));
                ways.push(mismatch(
                    2,
                    "They are three sets, but none is linked to both others by different digits.",
                ));
            }
        }
    }
    any_of(ways, &no_split(selected, &sets, "three"))
}
