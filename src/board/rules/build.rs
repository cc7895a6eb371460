//! How a board is defined by its shape, its regions and its constraints.

use std::sync::{Arc, OnceLock};

use super::{Board, BoardDefinition, Rules, Tables};
use crate::board::layout::Layout;
use crate::board::outlines::{boxes, diagonals, lines, windows};
use crate::board::{
    Constraint, ConstraintKind, HouseId, MAX_CONSTRAINED_SIZE, MAX_CONSTRAINTS, MAX_SIZE, Rule,
    RulesError, Shape, Slope, Variant,
};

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
        let mut sizes: Vec<(char, usize)> = Vec::new();
        let index_of = |label| {
            let index = sizes.iter().position(|region| region.0 == label).unwrap_or_else(|| {
                sizes.push((label, 0));
                sizes.len() - 1
            });
            sizes[index].1 += 1;
            index as u8
        };
        let block_indices = regions.chars().map(index_of).collect();
        if let Some(&(label, cells)) = sizes.iter().find(|region| region.1 != size) {
            return Err(RulesError::RegionSize { label, cells, size });
        }
        let (layout, constraints) = (Layout::of(shape), Arc::default());
        Ok(Self::from_definition(BoardDefinition { shape, layout, block_indices, constraints }))
    }

    /// A board whose only houses are its rows and columns. The rows stand in for its regions.
    #[cfg(feature = "app")]
    pub(crate) fn without_blocks(size: usize) -> Result<Self, RulesError> {
        let shape = Shape::irregular(size)?;
        let block_indices = (0..size * size).map(|index| (index / size) as u8).collect();
        let (layout, constraints) = (Layout::of(shape), Arc::default());
        Ok(Self::from_definition(BoardDefinition { shape, layout, block_indices, constraints }))
    }

    /// Whether it has boxes or regions, unlike a board [without](Self::without_blocks).
    #[cfg(feature = "app")]
    pub(crate) fn has_blocks(&self) -> bool {
        self.cells().any(|cell| self.block_index(cell) != self.row(cell))
    }

    /// The same board with `constraints` added to those that it has. Their order does not matter.
    pub fn with_constraints(
        &self,
        constraints: impl IntoIterator<Item = Constraint>,
    ) -> Result<Self, RulesError> {
        let all = self.constraints().iter().cloned().chain(constraints);
        self.with_only(all.take(MAX_CONSTRAINTS + 1).collect())
    }

    /// It is not generic, so that the callers of [`Self::with_constraints`] share one copy.
    fn with_only(&self, mut all: Vec<Constraint>) -> Result<Self, RulesError> {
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
        Constraint::check(&all, &plain)?;
        Ok(Self::from_definition(BoardDefinition {
            shape: all.iter().fold(plain.shape(), |shape, one| shape.with(one.kind().rule())),
            constraints: all.into(),
            ..plain.0.definition.clone()
        }))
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
            None => Self::from_definition(BoardDefinition {
                shape,
                constraints: Arc::default(),
                ..self.0.definition.clone()
            }),
        }
    }

    /// The same board with only the constraints that `is_kept`, each demanding just what it does
    /// here. So it loses no solution, as it could if a dot were erased where all dots are given.
    /// It is for solving alone, since it prints and compares as if the others were erased.
    #[cfg(feature = "app")]
    pub(crate) fn relaxed(&self, is_kept: impl Fn(&Constraint) -> bool) -> Self {
        let plain = self.without_constraints();
        let (mut kept, mut places) = (Vec::new(), Vec::new());
        for constraint in self.constraints() {
            let is_kept = is_kept(constraint);
            places.push(is_kept.then_some(kept.len()));
            kept.extend(is_kept.then(|| constraint.clone()));
        }
        if kept.is_empty() {
            return plain;
        }
        let conditions = self.conditions().iter().filter_map(|condition| {
            let constraint = places[condition.constraint]?;
            Some(crate::board::Condition { constraint, ..condition.clone() })
        });
        let tables = Tables::with_conditions(&plain, &kept, conditions.collect()).into();
        let definition = BoardDefinition { constraints: kept.into(), ..self.0.definition.clone() };
        Self(Arc::new(Board { definition, tables }))
    }

    /// The diagonals or the windows of the board's variant, as the constraints that say the same.
    pub(crate) fn variant_as_constraints(&self) -> Vec<Constraint> {
        variant_as_constraints(self.shape().variant(), self.side())
    }

    fn boxed(shape: Shape, box_shape: (usize, usize)) -> Self {
        static BUILT: [[OnceLock<Rules>; Variant::ALL.len()]; MAX_SIZE + 1] =
            [const { [const { OnceLock::new() }; Variant::ALL.len()] }; MAX_SIZE + 1];
        let size = shape.size();
        let build = || {
            let extras = match shape.variant() {
                Variant::Diagonal => diagonals(size),
                Variant::Windoku => windows(size),
                Variant::Classic | Variant::Jigsaw | Variant::Samurai => Vec::new(),
            };
            let layout = Layout::of(shape);
            let houses = [lines(size), boxes(size, box_shape), extras].concat();
            let tables = Tables::of_houses(layout, houses);
            let line_count = tables.houses.iter().filter(|house| house.kind.is_line()).count();
            let block_index = |houses: &Vec<HouseId>| (houses[2].index() - line_count) as u8;
            let block_indices = tables.houses_of.iter().map(block_index).collect();
            let constraints = Arc::default();
            let definition = BoardDefinition { shape, layout, block_indices, constraints };
            Self(Arc::new(Board { definition, tables: tables.into() }))
        };
        BUILT[size][shape.variant() as usize].get_or_init(build).clone()
    }
}

/// The extra houses of a variant, as the constraints that say the same.
fn variant_as_constraints(variant: Variant, side: usize) -> Vec<Constraint> {
    match variant {
        Variant::Diagonal => Slope::BOTH.map(Slope::constraint).into(),
        Variant::Windoku => windows(side)
            .into_iter()
            .map(|window| Constraint::new(ConstraintKind::ExtraRegion, window.2, []))
            .collect(),
        Variant::Classic | Variant::Jigsaw | Variant::Samurai => Vec::new(),
    }
}
