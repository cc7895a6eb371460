//! A board's rules, and what can be asked of them.

mod build;
mod tables;
#[cfg(test)]
mod tests;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use super::layout::{GridPlace, Layout};
use super::{
    Axis, Cell, CellSet, Condition, Constraint, DigitSet, House, HouseId, Overlaps, Shape, Variant,
};
use tables::Tables;

/// A board's size, its houses and its constraints.
///
/// A house is a group of cells that holds every digit once: a row, a column, a box, a diagonal, a
/// window or a jigsaw region. Every other rule is a [`Constraint`]. Clones share their tables,
/// which are built when the board is first solved or checked.
#[derive(Clone)]
pub struct Rules(Arc<Board>);

struct Board {
    definition: BoardDefinition,
    /// They take up to a hundred times the room of the definition, so they wait for their first use.
    tables: OnceLock<Tables>,
}

/// All that is needed to print a board, to compare it and to build its tables.
#[derive(Clone)]
struct BoardDefinition {
    shape: Shape,
    layout: &'static Layout,
    /// For each cell, the place of its block in [`Rules::blocks`].
    block_indices: Arc<[u8]>,
    constraints: Arc<[Constraint]>,
}

impl Rules {
    fn from_definition(definition: BoardDefinition) -> Self {
        Self(Arc::new(Board { definition, tables: OnceLock::new() }))
    }

    #[inline]
    fn tables(&self) -> &Tables {
        self.0.tables.get_or_init(|| Tables::of(self))
    }

    /// An equal value that has no tables yet, and shares none with this one. Whoever holds many
    /// boards works on such a copy, so that the tables are freed with it.
    #[cfg(feature = "app")]
    pub(crate) fn detached(&self) -> Self {
        if self.has_constraints() || self.shape().variant() == Variant::Jigsaw {
            Self::from_definition(self.0.definition.clone())
        } else {
            // All such boards of one shape share their tables anyway.
            self.clone()
        }
    }

    #[cfg(all(test, feature = "app"))]
    pub(crate) fn has_tables(&self) -> bool {
        self.0.tables.get().is_some()
    }

    /// The cages, lines, dots and other rules beyond houses, in a fixed order.
    #[inline]
    pub fn constraints(&self) -> &[Constraint] {
        &self.0.definition.constraints
    }

    #[inline]
    pub(crate) fn has_constraints(&self) -> bool {
        self.shape().has_constraints()
    }

    /// What the constraints come down to.
    #[inline]
    pub(crate) fn conditions(&self) -> &[Condition] {
        &self.tables().conditions
    }

    /// The places in [`Self::conditions`] of those that the cell is in.
    #[inline]
    pub(crate) fn conditions_of(&self, cell: Cell) -> &[usize] {
        self.tables().conditions_of.of(cell)
    }

    pub(crate) fn constraint_of(&self, condition: &Condition) -> &Constraint {
        &self.constraints()[condition.constraint]
    }

    /// The name of the condition's constraint. That of a rule without marks also tells the place.
    pub(crate) fn name_of(&self, condition: &Condition) -> String {
        let constraint = self.constraint_of(condition);
        match (constraint.name(self), constraint.cells(), &condition.cells[..]) {
            (name, [], &[one, other]) => {
                format!("{name} at {} and {}", self.cell_name(one), self.cell_name(other))
            }
            (name, ..) => name,
        }
    }

    /// The size, the variant and the further rules.
    #[inline]
    pub fn shape(&self) -> Shape {
        self.0.definition.shape
    }

    /// The number of digits, and of the rows and columns of one grid.
    #[inline]
    pub fn size(&self) -> usize {
        self.0.definition.shape.size()
    }

    /// The number of rows, and of columns, of the whole board: 21 for a samurai.
    #[inline]
    pub fn side(&self) -> usize {
        self.0.definition.layout.side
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
        self.0.definition.layout.cell(row, column)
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
        match self.0.definition.layout.places.get(cell.index()) {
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
        self.0.definition.layout.grid_sets[grid]
    }

    /// The grids that have a cell. In a shared box there are two.
    #[cfg(feature = "app")]
    pub(crate) fn grids_of(&self, cell: Cell) -> impl Iterator<Item = usize> {
        (0..self.grids().len()).filter(move |&grid| self.grid_set(grid).contains(cell))
    }

    #[inline]
    pub(crate) fn cell_count(&self) -> usize {
        self.0.definition.layout.places.len()
    }

    #[inline]
    pub(crate) fn digits(&self) -> DigitSet {
        DigitSet::up_to(self.digit_count())
    }

    /// Every house. Only this module relies on their order: rows, columns, blocks, and the rest.
    #[inline]
    pub(crate) fn houses(&self) -> &[House] {
        &self.tables().houses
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
        self.0.definition.layout.grid_sets.len() * self.size()
    }

    /// The boxes or the jigsaw regions, in reading order of their first cells.
    #[inline]
    pub(crate) fn blocks(&self) -> &[House] {
        &self.houses()[2 * self.line_count()..][..self.cell_count() / self.digit_count()]
    }

    #[inline]
    pub(crate) fn house(&self, id: HouseId) -> &House {
        &self.tables().houses[id.index()]
    }

    /// The cells that are in any of `houses`.
    pub(crate) fn cells_of_houses(&self, houses: &[HouseId]) -> CellSet {
        houses.iter().fold(CellSet::EMPTY, |all, &id| all | self.house(id).set)
    }

    /// Every house that the cell is in.
    #[inline]
    pub(crate) fn houses_of(&self, cell: Cell) -> &[HouseId] {
        &self.tables().houses_of[cell.index()]
    }

    #[inline]
    pub(crate) fn overlaps(&self) -> &Overlaps {
        self.tables().overlaps.get_or_init(|| Overlaps::new(self))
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
        self.0.definition.block_indices[cell.index()].into()
    }

    /// The cell's houses besides its row, its column and its block.
    #[inline]
    pub(crate) fn extra_houses_of(&self, cell: Cell) -> &[HouseId] {
        &self.houses_of(cell)[3..]
    }

    /// The other cells that must differ from `cell`, by a house or by a constraint.
    #[inline]
    pub(crate) fn peers(&self, cell: Cell) -> &[Cell] {
        self.tables().peers.of(cell)
    }

    #[inline]
    pub(crate) fn peer_set(&self, cell: Cell) -> CellSet {
        self.tables().peer_sets[cell.index()]
    }

    #[inline]
    pub(crate) fn are_peers(&self, one: Cell, other: Cell) -> bool {
        self.tables().peer_sets[one.index()].contains(other)
    }

    /// The cell that lies some rows down and some columns across from `cell`, if the board has it.
    pub(crate) fn offset(&self, cell: Cell, (down, across): (isize, isize)) -> Option<Cell> {
        self.cell(
            self.row(cell).checked_add_signed(down)?,
            self.column(cell).checked_add_signed(across)?,
        )
    }

    /// The four cells around the bottom right corner of `first`, in reading order.
    pub(crate) fn around_corner(&self, first: Cell) -> Option<Vec<Cell>> {
        [(0, 0), (0, 1), (1, 0), (1, 1)].into_iter().map(|step| self.offset(first, step)).collect()
    }

    /// `cells`, and those that share an edge with them.
    pub(crate) fn with_neighbours(&self, cells: CellSet) -> CellSet {
        let around = |cell| [(0, 1), (1, 0), (0, -1), (-1, 0)].map(|step| self.offset(cell, step));
        cells | cells.iter().flat_map(around).flatten().collect()
    }

    /// Whether shared edges join all of `cells`.
    #[cfg(feature = "app")]
    pub(crate) fn is_connected(&self, cells: CellSet) -> bool {
        let mut reached: CellSet = cells.first().into_iter().collect();
        loop {
            let further = self.with_neighbours(reached) & cells;
            if further == reached {
                return reached == cells;
            }
            reached = further;
        }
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

impl PartialEq for Rules {
    fn eq(&self, other: &Self) -> bool {
        // A jigsaw whose regions are the boxes has the houses of the classic board.
        let variant = |rules: &Self| match rules.shape().variant() {
            Variant::Jigsaw => Variant::Classic,
            variant => variant,
        };
        Arc::ptr_eq(&self.0, &other.0)
            || (variant(self) == variant(other)
                && self.0.definition.block_indices == other.0.definition.block_indices
                && self.constraints() == other.constraints())
    }
}

impl Eq for Rules {}

/// The variant is left out, since boards of two variants can be equal.
impl Hash for Rules {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.0.definition.block_indices, self.constraints()).hash(state);
    }
}

impl fmt::Debug for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Rules({})", self.shape())
    }
}
