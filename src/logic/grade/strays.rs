//! How near a position is to holding a quad or a jellyfish, which chance alone seldom brings.
//!
//! Each is four sets that lie within four members: cells within digits, digits within cells, or
//! lines within the lines that cross them.

use crate::board::{Cell, Digit, House};
use crate::logic::{Position, Technique};

/// More strays than any four sets have: where too few sets are open, counting starts here.
const FAR: usize = 100;

/// The fewest candidates that stand in the way of `technique`. `None` for other techniques.
pub fn strays(position: &Position, technique: Technique) -> Option<usize> {
    let rules = position.rules();
    let spots = |house: &House, digit: Digit| {
        let holds = |&cell: &Cell| u32::from(position.candidates(cell).contains(digit));
        house.cells.iter().fold(0, |spots, cell| spots << 1 | holds(cell))
    };
    let houses = rules.houses().iter();
    // With fewer open sets, the others form an easier pattern that strikes the same candidates.
    match technique {
        Technique::NakedQuad => houses
            .map(|house| fewest(house.cells.iter().map(|&c| position.candidates(c).bits()), 8))
            .min(),
        Technique::HiddenQuad => houses
            .map(|house| fewest(rules.digits().iter().map(|digit| spots(house, digit)), 9))
            .min(),
        Technique::Jellyfish => {
            let directions = rules.houses().chunks(rules.size()).take(2);
            let fish = directions.flat_map(|lines| rules.digits().iter().map(move |d| (lines, d)));
            fish.map(|(lines, digit)| fewest(lines.iter().map(|line| spots(line, digit)), 8)).min()
        }
        _ => None,
    }
}

/// The fewest members that four of the open `sets` have beyond four shared ones.
fn fewest(sets: impl Iterator<Item = u32>, needed: usize) -> usize {
    let sets: Vec<u32> = sets.filter(|&set| set != 0).collect();
    if sets.len() < needed {
        return FAR + needed - sets.len();
    }
    let fours = (0..sets.len()).flat_map(|a| {
        (0..a).flat_map(move |b| (0..b).flat_map(move |c| (0..c).map(move |d| [a, b, c, d])))
    });
    // Four that have none already would have been found, had they struck anything.
    fours.map(|four| beyond_four(four.map(|i| sets[i]))).filter(|&n| n > 0).fold(FAR, Ord::min)
}

/// The members of `sets`, counted with repeats, besides the four that most of them have.
fn beyond_four(sets: [u32; 4]) -> usize {
    // Entry `i` has the members of more than `i` sets.
    let mut layers = [0; 4];
    for mut carry in sets {
        for layer in &mut layers {
            (*layer, carry) = (*layer | carry, *layer & carry);
        }
    }
    layers.iter().map(|layer| (layer.count_ones() as usize).saturating_sub(4)).sum()
}
