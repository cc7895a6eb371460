//! The nodes of a position and the strong links between them.

use std::collections::BTreeMap;

use crate::board::{Candidate, Cell, Digit, DigitSet, House, HouseId, HouseMask, ones};
use crate::logic::almost_locked::each_set;
use crate::logic::base::Position;
use crate::logic::grounds::Ties;

/// The index of a node. The candidates come first, in reading order, and then the groups.
pub type ChainNode = usize;

/// The links that a technique may use.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub enum AllowedLinks {
    /// Both kinds of link run along houses.
    OneDigit,
    /// Strong links lie within cells, weak links run along houses.
    TwoDigitCells,
    /// Like `OneDigit`, with groups as nodes.
    OneDigitGroups,
    /// Any link, and groups as nodes.
    Groups,
    /// Those, and links between two digits of an almost locked set.
    Sets,
}

/// Why two nodes cannot both be false.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkKind {
    /// They are the last two digits of their cell.
    Cell,
    /// They cover the places that the house has for their digit.
    House(HouseId),
    /// They are the places for two digits in an almost locked set, which leaves out only one.
    /// The set has a bit for each of its cells in the house, and comes with all its digits.
    Set(HouseId, u64, DigitSet),
    /// A clue needs one of them. This is its place among the grounds of the [`Ties`].
    Ground(usize),
}

#[derive(Clone, Copy)]
pub struct StrongLink {
    pub from: ChainNode,
    pub to: ChainNode,
    pub kind: LinkKind,
}

pub struct Nodes {
    pub candidates: Vec<Candidate>,
    /// A group is several places for one digit in a house or a clue. It is true if one of them is.
    pub groups: Vec<Vec<ChainNode>>,
    digit_count: usize,
    by_cell_and_digit: Vec<u16>,
    by_members: BTreeMap<Vec<ChainNode>, ChainNode>,
}

impl Nodes {
    pub fn new(position: &Position) -> Self {
        let rules = position.rules();
        let digit_count = rules.digit_count();
        let mut candidates = Vec::new();
        let mut by_cell_and_digit = vec![0; rules.cell_count() * digit_count];
        for cell in rules.cells() {
            for digit in position.candidates(cell) {
                by_cell_and_digit[cell.index() * digit_count + digit.index()] =
                    candidates.len() as u16;
                candidates.push(Candidate::new(cell, digit));
            }
        }
        Self {
            candidates,
            groups: Vec::new(),
            digit_count,
            by_cell_and_digit,
            by_members: BTreeMap::new(),
        }
    }

    pub fn count(&self) -> usize {
        self.candidates.len() + self.groups.len()
    }

    /// The node of a candidate that the position has.
    pub fn single(&self, cell: Cell, digit: Digit) -> ChainNode {
        self.by_cell_and_digit[cell.index() * self.digit_count + digit.index()].into()
    }

    /// The node for `digit` in the cells of `house` that `part` has a bit for.
    fn part(&mut self, house: &House, digit: Digit, part: u64) -> ChainNode {
        if part.is_power_of_two() {
            return self.single(house.cells[part.trailing_zeros() as usize], digit);
        }
        self.group(ones(part).map(|i| self.single(house.cells[i], digit)).collect())
    }

    /// The node for some places of one digit.
    fn of(&mut self, places: &[Candidate]) -> ChainNode {
        match *places {
            [only] => self.single(only.cell, only.digit),
            _ => self.group(places.iter().map(|it| self.single(it.cell, it.digit)).collect()),
        }
    }

    fn group(&mut self, members: Vec<ChainNode>) -> ChainNode {
        let next = self.count();
        *self.by_members.entry(members).or_insert_with_key(|members| {
            self.groups.push(members.clone());
            next
        })
    }
}

/// The strong links, once in each direction. Those between the places of a house are only for
/// `digits`. Adds the groups that they need to `nodes`.
pub fn strong_links(
    position: &Position,
    allowed: AllowedLinks,
    digits: DigitSet,
    ties: &Ties,
    nodes: &mut Nodes,
) -> Vec<StrongLink> {
    let rules = position.rules();
    let mut links = Vec::new();
    let mut join = |from, to, kind| {
        links.extend([StrongLink { from, to, kind }, StrongLink { from: to, to: from, kind }])
    };
    if !matches!(allowed, AllowedLinks::OneDigit | AllowedLinks::OneDigitGroups) {
        for cell in rules.cells() {
            let digits = position.candidates(cell);
            if let (2, Some(digit)) = (digits.len(), digits.first()) {
                let node = nodes.single(cell, digit);
                join(node, node + 1, LinkKind::Cell);
            }
        }
    }
    if allowed == AllowedLinks::TwoDigitCells {
        return links;
    }
    for house in rules.houses() {
        let has_groups = allowed >= AllowedLinks::OneDigitGroups;
        let crossings = if has_groups { rules.overlaps().crossings(house.id) } else { &[] };
        let places = |digit| u64::from(position.places_by_house(digit)[house.id.index()]);
        for digit in digits {
            each_split(places(digit), crossings, |one, other| {
                let (one, other) = (nodes.part(house, digit, one), nodes.part(house, digit, other));
                join(one, other, LinkKind::House(house.id));
            });
        }
        if allowed == AllowedLinks::Sets {
            each_set(position, house, |cells, digits| {
                let set = (0..rules.digit_count()).filter(|&i| cells.contains(&house.cells[i]));
                let set = set.fold(0, |set, i| set | 1 << i);
                let node = |digit: Digit| nodes.part(house, digit, places(digit) & set);
                let ends: Vec<ChainNode> = digits.iter().map(node).collect();
                for (i, &end) in ends.iter().enumerate().filter(|_| cells.len() > 1) {
                    ends[..i]
                        .iter()
                        .for_each(|&other| join(end, other, LinkKind::Set(house.id, set, digits)));
                }
            });
        }
    }
    ties.each_strong_link(position, |ground, one, other| {
        join(nodes.of(one), nodes.of(other), LinkKind::Ground(ground));
    });
    links
}

/// Visits the ways to cover `places` with two nodes. Two groups may overlap, as in a cross.
fn each_split(places: u64, crossings: &[HouseMask], mut visit: impl FnMut(u64, u64)) {
    match places.count_ones() {
        0 | 1 => {}
        // `x & -x` is the lowest set bit, and `x & (x - 1)` is the rest.
        2 => visit(places & places.wrapping_neg(), places & (places - 1)),
        _ => {
            let mut groups = crossings
                .iter()
                .map(|&crossing| u64::from(crossing) & places)
                .filter(|&group| group != places && group.count_ones() > 1);
            while let Some(group) = groups.next() {
                let rest = places & !group;
                if rest.is_power_of_two() {
                    visit(group, rest);
                }
                groups.clone().filter(|other| rest & !other == 0).for_each(|b| visit(group, b));
            }
        }
    }
}
