//! How the tables of a board are built from its shape, its regions and its constraints.

use std::sync::{Arc, OnceLock};

use super::{Rules, Tables};
use crate::board::cell_lists::CellLists;
use crate::board::layout::Layout;
use crate::board::outlines::{HouseOutline, boxes, cell_name, diagonals, lines, windows};
use crate::board::{
    Cell, CellSet, Condition, Constraint, ConstraintKind, House, HouseId, HouseKind,
    MAX_CONSTRAINED_SIZE, MAX_CONSTRAINTS, MAX_SIZE, Meaning, Rule, RulesError, Shape, Variant,
};

/// Cells that differ become a house only while a board has fewer houses than this.
const MOST_HOUSES: usize = 128;

impl Rules {
    /// The rules of the classic 9×9.
    pub fn classic() -> Self {
        Self::boxed(Shape::CLASSIC, (3, 3))
    }

    /// The rules of a shape. A jigsaw needs [`Rules::jigsaw`], and a shape with a further rule
    /// needs [`Rules::with_constraints`].
    pub fn new(shape: Shape) -> Result<Self, RulesError> {
        if shape.has_constraints() {
            return Err(RulesError::NoConstraints);
        }
        Ok(Self::boxed(shape, shape.box_shape().ok_or(RulesError::NoRegions)?))
    }

    /// The rules of a jigsaw, from one character per cell that names the cell's region. Its
    /// size is 4 to 16.
    pub fn jigsaw(regions: &str) -> Result<Self, RulesError> {
        let count = regions.chars().count();
        let size = count.isqrt();
        if size * size != count {
            return Err(RulesError::NotSquare(count));
        }
        let shape = Shape::irregular(size)?;
        let mut by_label: Vec<(char, Vec<Cell>)> = Vec::new();
        for (index, label) in regions.chars().enumerate() {
            match by_label.iter_mut().find(|region| region.0 == label) {
                Some(region) => region.1.push(Cell::new(index)),
                None => by_label.push((label, vec![Cell::new(index)])),
            }
        }
        let mut houses = lines(size);
        for (label, cells) in by_label {
            if cells.len() != size {
                return Err(RulesError::RegionSize { label, cells: cells.len(), size });
            }
            let name = format!("the region that starts at {}", cell_name(size, cells[0]));
            houses.push((HouseKind::Region, name, cells));
        }
        Ok(Self::build(shape, houses))
    }

    /// The same board with `constraints` added to those that it has. Their order does not matter.
    pub fn with_constraints(
        &self,
        constraints: impl IntoIterator<Item = Constraint>,
    ) -> Result<Self, RulesError> {
        let all = self.constraints().iter().cloned().chain(constraints);
        let mut all: Vec<_> = all.take(MAX_CONSTRAINTS + 1).collect();
        if all.len() > MAX_CONSTRAINTS || (self.side() > MAX_CONSTRAINED_SIZE && !all.is_empty()) {
            return Err(RulesError::ConstraintLimit);
        }
        let mut plain = self.without_constraints();
        all = Constraint::canonical(all, &plain)?;
        let is_house =
            |one: &Constraint| matches!(one.kind().rule(), Rule::Diagonal | Rule::ExtraRegion);
        if all.iter().any(is_house) && plain.shape().variant() != Variant::Jigsaw {
            (plain, all) = plain.with_houses_as_variant(all)?;
        }
        if all.is_empty() {
            return Ok(plain);
        }
        let conditions = Constraint::conditions(&all, &plain)?;
        Ok(plain.extended(all, conditions))
    }

    /// Equal puzzles must have equal rules, so constraints that spell out a variant become it.
    /// Returns that board, and the other constraints.
    fn with_houses_as_variant(
        &self,
        mut all: Vec<Constraint>,
    ) -> Result<(Self, Vec<Constraint>), RulesError> {
        all.extend(self.variant_as_constraints());
        let is_spelled = |&variant: &Variant| {
            variant.sizes().contains(&self.side())
                && variant_as_constraints(variant, self.side()).iter().all(|one| all.contains(one))
        };
        let variant = [Variant::Diagonal, Variant::Windoku].into_iter().find(is_spelled);
        let plain = Self::new(Shape::new(self.side(), variant.unwrap_or_default())?)?;
        let own = plain.variant_as_constraints();
        all.retain(|constraint| !own.contains(constraint));
        let all = Constraint::canonical(all, &plain)?;
        Ok((plain, all))
    }

    /// The same board with its houses alone.
    pub(crate) fn without_constraints(&self) -> Self {
        let shape = self.shape().without_rules();
        match shape.box_shape() {
            _ if !self.has_constraints() => self.clone(),
            Some(box_shape) => Self::boxed(shape, box_shape),
            None => Self::build(shape, self.outlines()),
        }
    }

    /// The diagonals or the windows of the board's variant, as the constraints that say the same.
    pub(crate) fn variant_as_constraints(&self) -> Vec<Constraint> {
        variant_as_constraints(self.shape().variant(), self.side())
    }

    /// The houses that do not come from constraints.
    fn outlines(&self) -> Vec<HouseOutline> {
        let own = self.houses().iter().filter(|house| house.kind != HouseKind::Constraint);
        own.map(|house| (house.kind, house.name.clone(), house.cells.clone())).collect()
    }

    fn boxed(shape: Shape, box_shape: (usize, usize)) -> Self {
        static BUILT: [[OnceLock<Rules>; Variant::EVERY.len()]; MAX_SIZE + 1] =
            [const { [const { OnceLock::new() }; Variant::EVERY.len()] }; MAX_SIZE + 1];
        let size = shape.size();
        let build = || {
            let extras = match shape.variant() {
                Variant::Diagonal => diagonals(size),
                Variant::Windoku => windows(size),
                Variant::Classic | Variant::Jigsaw | Variant::Samurai => Vec::new(),
            };
            let houses = [lines(size), boxes(size, box_shape), extras].concat();
            Self::build(shape, houses)
        };
        BUILT[size][shape.variant() as usize].get_or_init(build).clone()
    }

    /// A board without constraints, from the houses of one of its grids.
    fn build(shape: Shape, outlines: Vec<HouseOutline>) -> Self {
        let layout = Arc::new(Layout::new(shape.variant().grids(), shape.size()));
        let (count, outlines) = (layout.places.len(), layout.houses(outlines));
        let mut peer_sets = vec![CellSet::EMPTY; count];
        outlines.iter().for_each(|outline| make_peers(&mut peer_sets, &outline.2));
        let (houses, houses_of) = house_tables(count, outlines);
        Self(Arc::new(Tables {
            shape,
            layout,
            houses,
            houses_of,
            peers: CellLists::new(peer_sets.iter().copied()),
            peer_sets,
            constraints: Vec::new(),
            conditions: Vec::new(),
            conditions_of: CellLists::of_groups(count, std::iter::empty()),
        }))
    }

    /// This board, which has no constraints, with some that are checked. It starts from the tables
    /// that it has, because reading a killer would otherwise take longer than solving it.
    fn extended(&self, constraints: Vec<Constraint>, conditions: Vec<Condition>) -> Self {
        let mut peer_sets = self.0.peer_sets.clone();
        let mut new_houses: Vec<HouseOutline> = Vec::new();
        for condition in conditions.iter().filter(|one| matches!(one.meaning, Meaning::Differ)) {
            let cells = &condition.cells;
            make_peers(&mut peer_sets, cells);
            // As many different cells as there are digits hold every digit, so they are a house.
            let is_new_house = cells.len() == self.digit_count()
                && self.houses().len() + new_houses.len() < MOST_HOUSES
                && self.houses().iter().all(|house| house.cells != *cells)
                && new_houses.iter().all(|house| house.2 != *cells);
            if is_new_house {
                let name = constraints[condition.constraint].house_name(cells, self.side());
                new_houses.push((HouseKind::Constraint, name, cells.clone()));
            }
        }
        let (houses, houses_of) = if new_houses.is_empty() {
            (Arc::clone(&self.0.houses), Arc::clone(&self.0.houses_of))
        } else {
            house_tables(self.cell_count(), [self.outlines(), new_houses].concat())
        };
        let groups = conditions.iter().map(|condition| &condition.cells[..]);
        Self(Arc::new(Tables {
            shape: constraints
                .iter()
                .fold(self.shape(), |shape, one| shape.with(one.kind().rule())),
            layout: Arc::clone(&self.0.layout),
            houses,
            houses_of,
            peers: CellLists::new(peer_sets.iter().copied()),
            peer_sets,
            conditions_of: CellLists::of_groups(self.cell_count(), groups),
            constraints,
            conditions,
        }))
    }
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

/// The extra houses of a variant, as the constraints that say the same.
fn variant_as_constraints(variant: Variant, side: usize) -> Vec<Constraint> {
    use ConstraintKind::*;
    match variant {
        Variant::Diagonal => {
            [FallingDiagonal, RisingDiagonal].map(|kind| Constraint::new(kind, [], [])).into()
        }
        Variant::Windoku => windows(side)
            .into_iter()
            .map(|window| Constraint::new(ExtraRegion, window.2, []))
            .collect(),
        Variant::Classic | Variant::Jigsaw | Variant::Samurai => Vec::new(),
    }
}
