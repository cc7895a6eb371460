//! What solving looks up about a board: its houses, its peers and its conditions.

use std::sync::{Arc, OnceLock};

use super::Rules;
use crate::board::cell_lists::CellLists;
use crate::board::layout::Layout;
use crate::board::outlines::{HouseOutline, lines, regions};
use crate::board::{
    Cell, CellSet, Condition, Constraint, House, HouseId, HouseKind, Meaning, Overlaps,
};

/// Cells that differ become a house only while a board has fewer houses than this.
const MOST_HOUSES: usize = 128;

pub struct Tables {
    /// These two are shared with the board without constraints, unless a constraint is a house.
    pub houses: Arc<[House]>,
    pub houses_of: Arc<[Vec<HouseId>]>,
    pub peer_sets: Vec<CellSet>,
    pub peers: CellLists<Cell>,
    pub conditions: Vec<Condition>,
    /// For each cell, the places in `conditions` of those that it is in.
    pub conditions_of: CellLists<usize>,
    /// They are shared whenever the houses are. Only logic needs them, so they are built on their
    /// first use.
    pub overlaps: Arc<OnceLock<Overlaps>>,
}

impl Tables {
    /// The tables of a jigsaw or of a board with constraints. Other boards have theirs from the start.
    pub fn of(rules: &Rules) -> Self {
        if rules.has_constraints() {
            let (plain, constraints) = (rules.without_constraints(), rules.constraints());
            let conditions = Constraint::conditions(constraints, &plain);
            return Self::with_conditions(&plain, constraints, conditions);
        }
        let (size, definition) = (rules.size(), &rules.0.definition);
        let mut outlines = lines(size);
        outlines.extend(regions(size, &definition.block_indices));
        Self::of_houses(definition.layout, outlines)
    }

    /// A board without constraints, from the houses of one of its grids.
    pub fn of_houses(layout: &Layout, outlines: Vec<HouseOutline>) -> Self {
        let (count, outlines) = (layout.places.len(), layout.houses(outlines));
        let mut peer_sets = vec![CellSet::EMPTY; count];
        outlines.iter().for_each(|outline| make_peers(&mut peer_sets, &outline.2));
        let (houses, houses_of) = house_tables(count, outlines);
        Self {
            houses,
            houses_of,
            peers: CellLists::new(peer_sets.iter().copied()),
            peer_sets,
            conditions: Vec::new(),
            conditions_of: CellLists::of_groups(count, std::iter::empty()),
            overlaps: Arc::default(),
        }
    }

    /// It starts from the tables of the `plain` board, because setting up a killer would otherwise
    /// take longer than solving it.
    pub fn with_conditions(
        plain: &Rules,
        constraints: &[Constraint],
        conditions: Vec<Condition>,
    ) -> Self {
        let mut peer_sets = plain.tables().peer_sets.clone();
        let mut new_houses: Vec<HouseOutline> = Vec::new();
        for condition in conditions.iter().filter(|one| matches!(one.meaning, Meaning::Differ)) {
            let cells = &condition.cells;
            make_peers(&mut peer_sets, cells);
            // As many different cells as there are digits hold every digit, so they are a house.
            let is_new_house = cells.len() == plain.digit_count()
                && plain.houses().len() + new_houses.len() < MOST_HOUSES
                && plain.houses().iter().all(|house| house.cells != *cells)
                && new_houses.iter().all(|house| house.2 != *cells);
            if is_new_house {
                let name = constraints[condition.constraint].house_name(cells, plain.side());
                new_houses.push((HouseKind::Constraint, name, cells.clone()));
            }
        }
        let overlaps = if new_houses.is_empty() {
            Arc::clone(&plain.tables().overlaps)
        } else {
            Arc::default()
        };
        let (houses, houses_of) = if new_houses.is_empty() {
            (Arc::clone(&plain.tables().houses), Arc::clone(&plain.tables().houses_of))
        } else {
            house_tables(plain.cell_count(), [outlines(plain), new_houses].concat())
        };
        let groups = conditions.iter().map(|condition| &condition.cells[..]);
        Self {
            houses,
            houses_of,
            peers: CellLists::new(peer_sets.iter().copied()),
            peer_sets,
            conditions_of: CellLists::of_groups(plain.cell_count(), groups),
            conditions,
            overlaps,
        }
    }
}

fn outlines(rules: &Rules) -> Vec<HouseOutline> {
    let outline = |house: &House| (house.kind, house.name.clone(), house.cells.clone());
    rules.houses().iter().map(outline).collect()
}

/// The houses of a board with `count` cells, and for each cell those that it is in.
fn house_tables(count: usize, outlines: Vec<HouseOutline>) -> (Arc<[House]>, Arc<[Vec<HouseId>]>) {
    let mut houses_of = vec![Vec::new(); count];
    let house = |(index, (kind, name, cells)): (usize, HouseOutline)| {
        let id = HouseId(index as u8);
        cells.iter().for_each(|cell| houses_of[cell.index()].push(id));
        House { id, kind, name, set: cells.iter().copied().collect(), cells }
    };
    let houses: Arc<[House]> = outlines.into_iter().enumerate().map(house).collect();
    for ids in &mut houses_of {
        // Each cell's list starts with one row, one column and its block, so a second line goes last.
        for (place, kind) in [(1, HouseKind::Row), (2, HouseKind::Column)] {
            while houses[ids[place].index()].kind == kind {
                ids[place..].rotate_left(1);
            }
        }
    }
    (houses, houses_of.into())
}

fn make_peers(peer_sets: &mut [CellSet], cells: &[Cell]) {
    let set: CellSet = cells.iter().copied().collect();
    for &cell in cells {
        peer_sets[cell.index()] |= set;
        peer_sets[cell.index()].remove(cell);
    }
}
