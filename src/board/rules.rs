use std::fmt;
use std::sync::{Arc, OnceLock};

use super::{
    Axis, Cell, CellSet, DigitSet, House, HouseId, HouseKind, MAX_SIZE, RulesError, Shape, Variant,
};

/// A board's size and its houses: the groups of cells that hold every digit once.
///
/// Rows, columns, boxes, diagonals, windows and jigsaw regions are all just houses.
/// Clones share their tables.
#[derive(Clone)]
pub struct Rules(Arc<Tables>);

struct Tables {
    shape: Shape,
    houses: Vec<House>,
    houses_of: Vec<Vec<HouseId>>,
    peer_sets: Vec<CellSet>,
    peers: Vec<Vec<Cell>>,
}

/// The kind, the name and the cells of a house that is yet to be built.
type HouseOutline = (HouseKind, String, Vec<Cell>);

impl Rules {
    /// The rules of the classic 9×9.
    pub fn classic() -> Self {
        Self::boxed(Shape::CLASSIC, (3, 3))
    }

    /// The rules of any shape but a jigsaw, which needs [`Rules::jigsaw`].
    pub fn new(shape: Shape) -> Result<Self, RulesError> {
        Ok(Self::boxed(shape, shape.box_shape().ok_or(RulesError::NoRegions)?))
    }

    /// The rules of a jigsaw, from one character per cell that names the cell's region.
    pub fn jigsaw(regions: &str) -> Result<Self, RulesError> {
        let count = regions.chars().count();
        let size = count.isqrt();
        if size * size != count {
            return Err(RulesError::NotSquare(count));
        }
        let shape = Shape::new(size, Variant::Jigsaw)?;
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
        Ok(Self::from_houses(shape, houses))
    }

    fn boxed(shape: Shape, box_shape: (usize, usize)) -> Self {
        static BUILT: [[OnceLock<Rules>; Variant::ALL.len()]; MAX_SIZE + 1] =
            [const { [const { OnceLock::new() }; Variant::ALL.len()] }; MAX_SIZE + 1];
        let size = shape.size();
        let build = || {
            let extras = match shape.variant() {
                Variant::Diagonal => diagonals(size),
                Variant::Windoku => windows(size),
                Variant::Classic | Variant::Jigsaw => Vec::new(),
            };
            Self::from_houses(shape, [lines(size), boxes(size, box_shape), extras].concat())
        };
        BUILT[size][shape.variant() as usize].get_or_init(build).clone()
    }

    fn from_houses(shape: Shape, outlines: Vec<HouseOutline>) -> Self {
        let count = shape.size() * shape.size();
        let mut houses_of = vec![Vec::new(); count];
        let mut peer_sets = vec![CellSet::EMPTY; count];
        let mut houses = Vec::new();
        for (kind, name, cells) in outlines {
            let id = HouseId(houses.len() as u8);
            let set: CellSet = cells.iter().copied().collect();
            for &cell in &cells {
                houses_of[cell.index()].push(id);
                peer_sets[cell.index()] |= set - CellSet::only(cell);
            }
            houses.push(House { id, kind, name, cells, set });
        }
        let peers = peer_sets.iter().map(|set| set.iter().collect()).collect();
        Self(Arc::new(Tables { shape, houses, houses_of, peer_sets, peers }))
    }

    /// The size and the variant.
    #[inline]
    pub fn shape(&self) -> Shape {
        self.0.shape
    }

    /// The number of rows, of columns and of digits.
    #[inline]
    pub fn size(&self) -> usize {
        self.0.shape.size()
    }

    /// The number of rows, and of columns.
    #[inline]
    pub(crate) fn side(&self) -> usize {
        self.size()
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
        (row < self.side() && column < self.side()).then(|| Cell::new(row * self.side() + column))
    }

    /// The cell's row, from 0.
    #[inline]
    pub fn row(&self, cell: Cell) -> usize {
        cell.index() / self.side()
    }

    /// The cell's column, from 0.
    #[inline]
    pub fn column(&self, cell: Cell) -> usize {
        cell.index() % self.side()
    }

    #[inline]
    pub(crate) fn cell_count(&self) -> usize {
        self.side() * self.side()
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

    /// The rows from the top, or the columns from the left.
    #[inline]
    pub(crate) fn lines(&self, axis: Axis) -> &[House] {
        &self.houses()[axis as usize * self.side()..][..self.side()]
    }

    /// The boxes or the jigsaw regions, in reading order of their first cells.
    #[inline]
    pub(crate) fn blocks(&self) -> &[House] {
        &self.houses()[2 * self.side()..][..self.cell_count() / self.digit_count()]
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

    /// The cell's row or its column.
    #[inline]
    pub(crate) fn line_of(&self, cell: Cell, axis: Axis) -> &House {
        self.house(self.houses_of(cell)[axis as usize])
    }

    /// The cell's box or jigsaw region.
    #[inline]
    pub(crate) fn block_of(&self, cell: Cell) -> &House {
        self.house(self.houses_of(cell)[2])
    }

    /// The place of the cell's block in [`Self::blocks`].
    #[inline]
    pub(crate) fn block_index(&self, cell: Cell) -> usize {
        self.houses_of(cell)[2].index() - 2 * self.side()
    }

    /// The diagonals and windows that the cell is in.
    #[inline]
    pub(crate) fn extra_houses_of(&self, cell: Cell) -> &[HouseId] {
        &self.houses_of(cell)[3..]
    }

    /// The other cells that share a house with `cell`.
    #[inline]
    pub(crate) fn peers(&self, cell: Cell) -> &[Cell] {
        &self.0.peers[cell.index()]
    }

    #[inline]
    pub(crate) fn peer_set(&self, cell: Cell) -> CellSet {
        self.0.peer_sets[cell.index()]
    }

    /// The square of the straight distance between two cells.
    pub(crate) fn distance(&self, a: Cell, b: Cell) -> usize {
        self.row(a).abs_diff(self.row(b)).pow(2) + self.column(a).abs_diff(self.column(b)).pow(2)
    }

    /// The cell's name, such as "r4c7".
    pub(crate) fn cell_name(&self, cell: Cell) -> String {
        cell_name(self.side(), cell)
    }
}

impl PartialEq for Rules {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.houses_of == other.0.houses_of
    }
}

impl Eq for Rules {}

impl fmt::Debug for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Rules({})", self.shape())
    }
}

fn cell_name(size: usize, cell: Cell) -> String {
    format!("r{}c{}", cell.index() / size + 1, cell.index() % size + 1)
}

fn rectangle(
    size: usize,
    (top, left): (usize, usize),
    (height, width): (usize, usize),
) -> Vec<Cell> {
    (0..height * width).map(|i| Cell::new((top + i / width) * size + left + i % width)).collect()
}

fn lines(size: usize) -> Vec<HouseOutline> {
    let row = |i| (HouseKind::Row, format!("row {}", i + 1), rectangle(size, (i, 0), (1, size)));
    let column =
        |i| (HouseKind::Column, format!("column {}", i + 1), rectangle(size, (0, i), (size, 1)));
    (0..size).map(row).chain((0..size).map(column)).collect()
}

fn boxes(size: usize, (height, width): (usize, usize)) -> Vec<HouseOutline> {
    let (bands, stacks) = (size / height, size / width);
    let outline = |i| {
        let (band, stack) = (i / stacks, i % stacks);
        let name = place_name((band, bands), (stack, stacks))
            .map_or_else(|| format!("box {}", i + 1), |place| format!("the {place} box"));
        (HouseKind::Box, name, rectangle(size, (band * height, stack * width), (height, width)))
    };
    (0..size).map(outline).collect()
}

fn windows(size: usize) -> Vec<HouseOutline> {
    let outline = |i: usize| {
        let (band, stack) = (i / 2, i % 2);
        let name = format!("the {} window", place_name((band, 2), (stack, 2)).unwrap_or_default());
        (HouseKind::Window, name, rectangle(size, (1 + 4 * band, 1 + 4 * stack), (3, 3)))
    };
    (0..4).map(outline).collect()
}

fn diagonals(size: usize) -> Vec<HouseOutline> {
    let falling = (0..size).map(|i| Cell::new(i * size + i)).collect();
    let rising = (0..size).map(|i| Cell::new(i * size + size - 1 - i)).collect();
    vec![
        (HouseKind::Diagonal, "the falling diagonal".into(), falling),
        (HouseKind::Diagonal, "the rising diagonal".into(), rising),
    ]
}

/// Names a place such as "top left", from its index and the count along each axis. Returns `None`
/// if there are more than three places along an axis.
fn place_name(down: (usize, usize), across: (usize, usize)) -> Option<String> {
    let word = |(place, count): (usize, usize), first, last| match place {
        _ if count > 3 => None,
        0 => Some(first),
        _ if place + 1 == count => Some(last),
        _ => Some("middle"),
    };
    Some(match (word(down, "top", "bottom")?, word(across, "left", "right")?) {
        ("middle", "middle") => "centre".into(),
        (down, across) => format!("{down} {across}"),
    })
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
    fn uneven_regions_are_named() {
        let error = Rules::jigsaw("aaaaabbbccccdddd").unwrap_err();
        assert_eq!(error.to_string(), "region a has 5 cells, not 4");
    }
}
