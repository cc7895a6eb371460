use std::fmt;
use std::sync::{Arc, OnceLock};

use super::cell_lists::CellLists;
use super::layout::{GridPlace, Layout};
use super::outlines::{HouseOutline, boxes, cell_name, diagonals, lines, windows};
use super::{
    Axis, Cell, CellSet, Condition, Constraint, ConstraintKind, DigitSet, House, HouseId,
    HouseKind, MAX_CONSTRAINED_SIZE, MAX_CONSTRAINTS, MAX_SIZE, Meaning, Rule, RulesError, Shape,
    Variant,
};

/// A board's size, its houses and its constraints.
///
/// A house is a group of cells that holds every digit once: a row, a column, a box, a diagonal, a
/// window or a jigsaw region. Every other rule is a [`Constraint`]. Clones share their tables.
#[derive(Clone)]
pub struct Rules(Arc<Tables>);

struct Tables {
    shape: Shape,
    layout: Arc<Layout>,
    /// These two are shared with the board without constraints, unless a constraint is a house.
    houses: Arc<[House]>,
    houses_of: Arc<[Vec<HouseId>]>,
    peer_sets: Vec<CellSet>,
    peers: CellLists<Cell>,
    constraints: Vec<Constraint>,
    conditions: Vec<Condition>,
    /// For each cell, the places in `conditions` of those that it is in.
    conditions_of: CellLists<usize>,
}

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

    /// The cages, lines, dots and other rules beyond houses, in a fixed order.
    #[inline]
    pub fn constraints(&self) -> &[Constraint] {
        &self.0.constraints
    }

    #[inline]
    pub(crate) fn has_constraints(&self) -> bool {
        self.shape().has_constraints()
    }

    /// What the constraints come down to.
    #[inline]
    pub(crate) fn conditions(&self) -> &[Condition] {
        &self.0.conditions
    }

    /// The places in [`Self::conditions`] of those that the cell is in.
    #[inline]
    pub(crate) fn conditions_of(&self, cell: Cell) -> &[usize] {
        self.0.conditions_of.of(cell)
    }

    pub(crate) fn constraint_of(&self, condition: &Condition) -> &Constraint {
        &self.constraints()[condition.constraint]
    }

    /// The size, the variant and the further rules.
    #[inline]
    pub fn shape(&self) -> Shape {
        self.0.shape
    }

    /// The number of digits, and of the rows and columns of one grid.
    #[inline]
    pub fn size(&self) -> usize {
        self.0.shape.size()
    }

    /// The number of rows, and of columns, of the whole board: 21 for a samurai.
    #[inline]
    pub fn side(&self) -> usize {
        self.0.layout.side
    }

    /// The number of digits, which is also the number of cells in a house.
    #[inline]
    pub(crate) fn digit_count(&self) -> usize {
        self.size()
    }

    /// Whether the board is the classic 9×9 with no further rule. Only then may the vector solver
    /// and the classic generator be used, because they have those houses built in.
    #[inline]
    pub(crate) fn has_fast_path(&self) -> bool {
        self.shape().has_fast_path()
    }

    /// The boxes, or the regions of a jigsaw, each with its cells in reading order.
    ///
    /// ```
    /// let rules = ninefold::Rules::jigsaw("aaabcabbccdbcddd")?;
    /// let first: Vec<_> = rules.regions().next().unwrap().iter().map(|cell| cell.index()).collect();
    /// assert_eq!(first, [0, 1, 2, 5]);
    /// # Ok::<(), ninefold::RulesError>(())
    /// ```
    pub fn regions(&self) -> impl ExactSizeIterator<Item = &[Cell]> {
        self.blocks().iter().map(|block| &block.cells[..])
    }

    /// The cells of every house, which is any group that holds each digit once.
    pub fn house_cells(&self) -> impl ExactSizeIterator<Item = &[Cell]> {
        self.houses().iter().map(|house| &house.cells[..])
    }

    /// Every cell, in reading order.
    #[inline]
    pub fn cells(
        &self,
    ) -> impl DoubleEndedIterator<Item = Cell> + ExactSizeIterator + Clone + use<> {
        (0..self.cell_count()).map(Cell::new)
    }

    /// The cell at a row and a column, both from 0, if the board has it.
    #[inline]
    pub fn cell(&self, row: usize, column: usize) -> Option<Cell> {
        self.0.layout.cell(row, column)
    }

    /// The cell's row, from 0.
    #[inline]
    pub fn row(&self, cell: Cell) -> usize {
        self.place(cell).0
    }

    /// The cell's column, from 0.
    #[inline]
    pub fn column(&self, cell: Cell) -> usize {
        self.place(cell).1
    }

    /// A cell of a larger board has no place here, so it gets one as if the rows went on.
    #[inline]
    fn place(&self, cell: Cell) -> (usize, usize) {
        match self.0.layout.places.get(cell.index()) {
            Some(&(row, column)) => (row.into(), column.into()),
            None => (cell.index() / self.side(), cell.index() % self.side()),
        }
    }

    /// Where each grid of the board lies. A grid is known by its index in this list.
    #[inline]
    pub(crate) fn grids(&self) -> &'static [GridPlace] {
        self.shape().variant().grids()
    }

    #[inline]
    pub(crate) fn grid_set(&self, grid: usize) -> CellSet {
        self.0.layout.grid_sets[grid]
    }

    #[inline]
    pub(crate) fn cell_count(&self) -> usize {
        self.0.layout.places.len()
    }

    #[inline]
    pub(crate) fn digits(&self) -> DigitSet {
        DigitSet::up_to(self.digit_count())
    }

    /// Every house. Only this file relies on their order: rows, columns, blocks, and the rest.
    #[inline]
    pub(crate) fn houses(&self) -> &[House] {
        &self.0.houses
    }

    /// The rows or the columns of all grids, one grid after the other.
    #[inline]
    pub(crate) fn lines(&self, axis: Axis) -> &[House] {
        &self.houses()[axis as usize * self.line_count()..][..self.line_count()]
    }

    /// The rows of one grid from the top, or its columns from the left.
    #[inline]
    pub(crate) fn grid_lines(&self, grid: usize, axis: Axis) -> &[House] {
        &self.lines(axis)[grid * self.size()..][..self.size()]
    }

    #[inline]
    fn line_count(&self) -> usize {
        self.0.layout.grid_sets.len() * self.size()
    }

    /// The boxes or the jigsaw regions, in reading order of their first cells.
    #[inline]
    pub(crate) fn blocks(&self) -> &[House] {
        &self.houses()[2 * self.line_count()..][..self.cell_count() / self.digit_count()]
    }

    #[inline]
    pub(crate) fn house(&self, id: HouseId) -> &House {
        &self.0.houses[id.index()]
    }

    /// Every house that the cell is in.
    #[inline]
    pub(crate) fn houses_of(&self, cell: Cell) -> &[HouseId] {
        &self.0.houses_of[cell.index()]
    }

    /// The cell's row or its column. A cell that grids share has a second among its extra houses.
    #[inline]
    pub(crate) fn line_of(&self, cell: Cell, axis: Axis) -> &House {
        self.house(self.houses_of(cell)[axis as usize])
    }

    /// The cell's row or its column in each grid that it is in.
    #[inline]
    pub(crate) fn lines_of(&self, cell: Cell, axis: Axis) -> impl Iterator<Item = &House> {
        let first = self.line_of(cell, axis);
        let extra = self.extra_houses_of(cell).iter().map(|&id| self.house(id));
        std::iter::once(first).chain(extra.filter(move |house| house.kind == first.kind))
    }

    /// The cell's box or jigsaw region.
    #[inline]
    pub(crate) fn block_of(&self, cell: Cell) -> &House {
        self.house(self.houses_of(cell)[2])
    }

    /// The place of the cell's block in [`Self::blocks`].
    #[inline]
    pub(crate) fn block_index(&self, cell: Cell) -> usize {
        self.houses_of(cell)[2].index() - 2 * self.line_count()
    }

    /// The cell's houses besides its row, its column and its block.
    #[inline]
    pub(crate) fn extra_houses_of(&self, cell: Cell) -> &[HouseId] {
        &self.houses_of(cell)[3..]
    }

    /// The other cells that must differ from `cell`, by a house or by a constraint.
    #[inline]
    pub(crate) fn peers(&self, cell: Cell) -> &[Cell] {
        self.0.peers.of(cell)
    }

    #[inline]
    pub(crate) fn peer_set(&self, cell: Cell) -> CellSet {
        self.0.peer_sets[cell.index()]
    }

    /// The cell that lies some rows down and some columns across from `cell`, if the board has it.
    pub(crate) fn offset(&self, cell: Cell, (down, across): (isize, isize)) -> Option<Cell> {
        self.cell(
            self.row(cell).checked_add_signed(down)?,
            self.column(cell).checked_add_signed(across)?,
        )
    }

    /// The square of the straight distance between two cells.
    pub(crate) fn distance(&self, a: Cell, b: Cell) -> usize {
        self.row(a).abs_diff(self.row(b)).pow(2) + self.column(a).abs_diff(self.column(b)).pow(2)
    }

    /// The cell's name, such as "r4c7".
    pub(crate) fn cell_name(&self, cell: Cell) -> String {
        format!("r{}c{}", self.row(cell) + 1, self.column(cell) + 1)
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

impl PartialEq for Rules {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.0.houses_of == other.0.houses_of && self.constraints() == other.constraints())
    }
}

impl Eq for Rules {}

impl fmt::Debug for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Rules({})", self.shape())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_house_has_one_cell_per_digit() {
        for &variant in &[Variant::Classic, Variant::Diagonal, Variant::Windoku] {
            for &size in variant.sizes() {
                let rules = Rules::new(Shape::new(size, variant).unwrap()).unwrap();
                assert!(rules.houses().iter().all(|house| house.set.len() == size));
                assert!(rules.cells().all(|cell| rules.block_index(cell) < size));
            }
        }
    }

    #[test]
    fn a_classic_cell_has_twenty_peers_and_named_houses() {
        let rules = Rules::classic();
        let cell = rules.cell(1, 4).unwrap();
        let names: Vec<_> = rules.houses_of(cell).iter().map(|&id| &rules.house(id).name).collect();
        assert_eq!(rules.peers(cell).len(), 20);
        assert_eq!(names, ["row 2", "column 5", "the top middle box"]);
    }

    #[test]
    fn a_samurai_shares_four_boxes_and_has_gaps() {
        let rules = Rules::new(Shape::new(9, Variant::Samurai).unwrap()).unwrap();
        assert_eq!((rules.side(), rules.cell_count(), rules.houses().len()), (21, 369, 131));
        assert_eq!(rules.cell(0, 9), None);
        let shared = rules.cell(7, 13).unwrap();
        let names: Vec<_> =
            rules.houses_of(shared).iter().map(|&id| &rules.house(id).name).collect();
        assert_eq!(
            names,
            [
                "row 8 of the top right grid",
                "column 14 of the top right grid",
                "the box at r7c13",
                "row 8 of the centre grid",
                "column 14 of the centre grid"
            ]
        );
        assert_eq!((rules.cell_name(shared), rules.peers(shared).len()), ("r8c14".into(), 32));
        assert!(rules.grid_lines(2, Axis::Row).iter().all(|row| rules.column(row.cells[0]) == 6));
    }

    #[test]
    fn uneven_regions_are_named() {
        let error = Rules::jigsaw("aaaaabbbccccdddd").unwrap_err();
        assert_eq!(error.to_string(), "region a has 5 cells, not 4");
    }
}
