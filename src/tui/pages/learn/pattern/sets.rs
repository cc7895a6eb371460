//! Sue de Coq, and the patterns of almost locked sets. The player selects all the cells at once,
//! and any split of them into sets will do.

use super::{Picked, Verdict, any_of, choices, fault, number};
use crate::board::{CellSet, Digit, DigitSet, House};
use crate::logic::list;

pub fn sue_de_coq(picked: Picked) -> Verdict {
    let (rules, cells) = (picked.rules(), picked.cells);
    let (lines, boxes) = rules.houses().split_at(2 * rules.size());
    let crossings = boxes.iter().flat_map(|block| lines.iter().map(move |line| [line, block]));
    let fits = |[line, block]: &[&House; 2]| {
        (cells - line.set - block.set).is_empty() && (cells & line.set & block.set).len() >= 2
    };
    let way = |[line, block]: [&House; 2]| {
        let (digits, arms) = (picked.digits_in(cells), [cells - block.set, cells - line.set]);
        let twice = picked.digits_in(arms[0]) & picked.digits_in(arms[1]);
        if digits.len() + twice.len() != cells.len() {
            let repeats = match twice.is_empty() {
                true => String::new(),
                false => format!(", and {} could stand twice", list(twice, "and")),
            };
            let (count, digits) = (number(cells.len()), list(digits, "and"));
            let text = format!(
                "There must be no digit to spare. These {count} cells have {digits}{repeats}."
            );
            return fault(1, text);
        }
        let once = (digits - twice).iter().map(|digit| picked.one_of(digit, cells));
        let both = twice.iter().flat_map(|digit| arms.map(|arm| picked.one_of(digit, arm)));
        let gist = format!(
            "These cells use all of {}. Each goes from the cells that see all its places here.",
            list(digits, "and")
        );
        picked.claiming(once.chain(both).collect(), (line.set | block.set) - cells, gist)
    };
    let shape = "The cells must lie in one line and one box, two or more of them in both.";
    any_of(crossings.filter(fits).map(way), shape)
}

/// Cells of one house that have one digit more than there are cells.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Set {
    cells: CellSet,
    digits: DigitSet,
}

fn sets(picked: Picked) -> Vec<Set> {
    let mut all = Vec::new();
    for inside in picked.rules().houses().iter().map(|house| house.set & picked.cells) {
        for cells in (1..=inside.len()).flat_map(|size| choices(inside, size)) {
            let set = Set { cells, digits: picked.digits_in(cells) };
            if set.digits.len() == cells.len() + 1 && !all.contains(&set) {
                all.push(set);
            }
        }
    }
    all
}

/// The digits that at most one of the two sets can hold.
fn links(picked: Picked, one: Set, other: Set) -> DigitSet {
    let is_link = |&digit: &Digit| {
        picked.see(picked.places(digit, one.cells), picked.places(digit, other.cells))
    };
    (one.digits & other.digits).iter().filter(is_link).collect()
}

fn no_split(picked: Picked, sets: &[Set], count: &str) -> String {
    let covered: CellSet = sets.iter().flat_map(|set| set.cells).collect();
    let rule = "lies in one house, and has one digit more than cells";
    match (picked.cells - covered).first() {
        Some(cell) => format!("{} is in no set of these cells that {rule}.", picked.name(cell)),
        None => format!("The cells do not split into {count} sets, of which each {rule}."),
    }
}

/// One of the two sets holds each of the digits that they share besides `linking`.
fn in_either(picked: Picked, [one, other]: [Set; 2], linking: DigitSet) -> Verdict {
    let shared = (one.digits & other.digits) - linking;
    let [first, second] = [one, other].map(|set| picked.names(set.cells, "and"));
    let ways = shared.iter().map(|digit| picked.holding(digit, one.cells | other.cells));
    let text = format!("The sets {first}, and {second}, share no digit besides the link.");
    any_of(ways.chain([fault(3, text)]), "")
}

pub fn als_xz(picked: Picked) -> Verdict {
    let sets = sets(picked);
    let pairs = sets.iter().enumerate().flat_map(|(i, &a)| sets[..i].iter().map(move |&b| [b, a]));
    let way = |[one, other]: [Set; 2]| {
        let linking = links(picked, one, other);
        match linking.len() {
            0 => {
                let [first, second] = [one, other].map(|set| picked.names(set.cells, "and"));
                let text = format!(
                    "Nothing links {first} to {second}: of no digit does every place in one set \
                     see every place in the other."
                );
                fault(2, text)
            }
            1 => in_either(picked, [one, other], linking),
            _ => {
                let own = |set: Set| {
                    (set.digits - linking).iter().map(move |it| picked.one_of(it, set.cells))
                };
                let shared = linking.iter().map(|digit| picked.one_of(digit, picked.cells));
                let gist = format!(
                    "The sets share out {}, and each holds all its other digits.",
                    list(linking, "and")
                );
                let claims = shared.chain(own(one)).chain(own(other)).collect();
                picked.claiming(claims, picked.everywhere(), gist)
            }
        }
    };
    let splits = pairs.filter(|[one, other]| one.cells | other.cells == picked.cells);
    any_of(splits.map(way), &no_split(picked, &sets, "two"))
}

pub fn als_xy_wing(picked: Picked) -> Verdict {
    let (sets, mut ways) = (sets(picked), Vec::new());
    for (index, &one) in sets.iter().enumerate() {
        for &other in &sets[..index] {
            let rest = picked.cells - one.cells - other.cells;
            let is_pivot =
                |set: &&Set| (rest - set.cells).is_empty() && ![one, other].contains(set);
            for &pivot in sets.iter().filter(is_pivot) {
                let [xs, ys] = [one, other].map(|wing| links(picked, pivot, wing));
                let both = |x| {
                    let x = DigitSet::only(x);
                    (ys - x).iter().map(move |y| x | DigitSet::only(y))
                };
                let linked = xs.iter().flat_map(both);
                ways.extend(linked.map(|linking| in_either(picked, [other, one], linking)));
                ways.push(fault(
                    2,
                    "They are three sets, but none is linked to both others by different digits.",
                ));
            }
        }
    }
    any_of(ways, &no_split(picked, &sets, "three"))
}
