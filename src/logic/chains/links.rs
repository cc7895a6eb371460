//! The nodes of a position and the strong links between them.

use std::collections::BTreeMap;

use crate::board::{Candidate, Cell, Digit, House, HouseId, MAX_SIZE, Rules, ones};
use crate::logic::Position;
use crate::logic::almost_locked::each_set;

/// The candidates come first, in reading order, and then the groups.
pub type Node = usize;

/// The links that a technique may use.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub enum Reach {
    /// Both kinds of link run along houses.
    OneDigit,
    /// Strong links lie within cells, weak links run along houses.
    TwoDigitCells,
    /// Any link, and groups as nodes.
    Groups,
    /// Those, and links between two digits of an almost locked set.
    Sets,
}

/// Why two nodes cannot both be false.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bond {
    /// They are the last two digits of their cell.
    Cell,
    /// They cover the places that the house has for their digit.
    House(HouseId),
    /// They are the places for two digits in an almost locked set, which leaves out only one.
    /// The set has a bit for each of its cells in the house.
    Set(HouseId, u64),
}

#[derive(Clone, Copy)]
pub struct Link {
    pub from: Node,
    pub to: Node,
    pub bond: Bond,
}

pub struct Nodes {
    pub candidates: Vec<Candidate>,
    /// A group is several places for one digit in a house. It is true if one of them is.
    pub groups: Vec<Vec<Node>>,
    size: usize,
    by_cell_and_digit: Vec<u16>,
    by_members: BTreeMap<Vec<Node>, Node>,
}

impl Nodes {
    pub fn new(position: &Position) -> Self {
        let rules = position.rules();
        let size = rules.size();
        let mut candidates = Vec::new();
        let mut by_cell_and_digit = vec![0; rules.cell_count() * size];
        for cell in rules.cells() {
            for digit in position.candidates(cell) {
                by_cell_and_digit[cell.index() * size + digit.index()] = candidates.len() as u16;
                candidates.push(Candidate::new(cell, digit));
            }
        }
        Self {
            candidates,
            groups: Vec::new(),
            size,
            by_cell_and_digit,
            by_members: BTreeMap::new(),
        }
    }

    pub fn count(&self) -> usize {
        self.candidates.len() + self.groups.len()
    }

    /// The node of a candidate that the position has.
    pub fn single(&self, cell: Cell, digit: Digit) -> Node {
        self.by_cell_and_digit[cell.index() * self.size + digit.index()].into()
    }

    /// The node for `digit` in the cells of `house` that `part` has a bit for.
    fn part(&mut self, house: &House, digit: Digit, part: u64) -> Node {
        if part.is_power_of_two() {
            return self.single(house.cells[part.trailing_zeros() as usize], digit);
        }
        let members = ones(part).map(|i| self.single(house.cells[i], digit)).collect();
        let next = self.count();
        *self.by_members.entry(members).or_insert_with_key(|members| {
            self.groups.push(members.clone());
            next
        })
    }
}

/// Every strong link, once in each direction. Adds the groups that they need to `nodes`.
pub fn strong_links(position: &Position, reach: Reach, nodes: &mut Nodes) -> Vec<Link> {
    let rules = position.rules();
    let mut links = Vec::new();
    let mut join =
        |from, to, bond| links.extend([Link { from, to, bond }, Link { from: to, to: from, bond }]);
    if reach != Reach::OneDigit {
        for cell in rules.cells() {
            let digits = position.candidates(cell);
            if let (2, Some(digit)) = (digits.len(), digits.first()) {
                let node = nodes.single(cell, digit);
                join(node, node + 1, Bond::Cell);
            }
        }
    }
    if reach == Reach::TwoDigitCells {
        return links;
    }
    for house in rules.houses() {
        let crossings = if reach >= Reach::Groups { crossings(rules, house) } else { vec![] };
        let mut places = [0; MAX_SIZE];
        for (i, &cell) in house.cells.iter().enumerate() {
            position.candidates(cell).iter().for_each(|digit| places[digit.index()] |= 1 << i);
        }
        for digit in rules.digits() {
            each_split(places[digit.index()], &crossings, |one, other| {
                let (one, other) = (nodes.part(house, digit, one), nodes.part(house, digit, other));
                join(one, other, Bond::House(house.id));
            });
        }
        if reach == Reach::Sets {
            each_set(position, house, |cells, digits| {
                let set = (0..rules.size()).filter(|&i| cells.contains(&house.cells[i]));
                let set = set.fold(0, |set, i| set | 1 << i);
                let node = |digit: Digit| nodes.part(house, digit, places[digit.index()] & set);
                let ends: Vec<Node> = digits.iter().map(node).collect();
                for (i, &end) in ends.iter().enumerate().filter(|_| cells.len() > 1) {
                    ends[..i].iter().for_each(|&other| join(end, other, Bond::Set(house.id, set)));
                }
            });
        }
    }
    links
}

/// For each house that shares several cells with `house`, a bit for each of those cells.
fn crossings(rules: &Rules, house: &House) -> Vec<u64> {
    let mut shared = vec![0u64; rules.houses().len()];
    for (i, &cell) in house.cells.iter().enumerate() {
        rules.houses_of(cell).iter().for_each(|other| shared[other.index()] |= 1 << i);
    }
    shared[house.id.index()] = 0;
    shared.retain(|cells| cells.count_ones() > 1);
    shared
}

/// Visits the ways to cover `places` with two nodes. Two groups may overlap, as in a cross.
fn each_split(places: u64, crossings: &[u64], mut visit: impl FnMut(u64, u64)) {
    match places.count_ones() {
        0 | 1 => {}
        2 => visit(places & places.wrapping_neg(), places & (places - 1)),
        _ => {
            let mut groups = crossings
                .iter()
                .map(|crossing| crossing & places)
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
