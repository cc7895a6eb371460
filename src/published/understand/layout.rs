//! Turns a group of marks into the constraints of one meaning.

use super::marks::{Group, Mark, MarkForm};
use super::meanings::Said;
use super::paths::{self, Crossings, MOST_PIECES, Path};
use crate::board::{Axis, Cell, CellSet, Constraint, ConstraintKind, Rules, Slope};

/// How the cells of constraints follow from those of the marks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// One for each mark, with the mark's numbers.
    EachMark,
    /// One for each mark, without its numbers.
    Unnumbered,
    Joined,
    /// Like `Joined`, for a rule that lets a line go back along a branch.
    Walks,
    /// The order of the cells does not matter, so a branch is a part of its line.
    Branching,
    /// From a circle or a pill to each tip.
    FromCircle,
    BetweenShapes,
    /// One for each mark, or for each patch of shaded cells.
    Areas,
    /// One for each pair of areas that have the same shape.
    Copies,
    /// One for all the marks.
    Together,
    /// The falling or the rising diagonal, whichever each mark is.
    Diagonals,
    Everywhere,
    RowsAndColumns,
    CentreBox,
    /// One for each cell of the first, the middle and the last row or column.
    OuterAndMiddle(Axis),
}

/// A board with all the groups of marks that are drawn on it.
#[derive(Clone, Copy)]
pub struct MarkedBoard<'a> {
    pub board: &'a Rules,
    pub groups: &'a [Group],
}

impl<'a> MarkedBoard<'a> {
    /// The ways to lay a meaning on the group, the likeliest first.
    pub fn constraints(self, group: &Group, said: &Said) -> Vec<Vec<Constraint>> {
        let meaning = said.meaning;
        let (kind, number) = (meaning.kind, said.number.or(meaning.number));
        let on = |paths: Vec<Path>| -> Vec<_> {
            paths.into_iter().map(|cells| Constraint::new(kind, cells, number)).collect()
        };
        let pieces: Vec<_> = group.marks.iter().map(|mark| mark.cells.clone()).collect();
        if pieces.len() > MOST_PIECES {
            return Vec::new();
        }
        let numbered = |Mark { cells, numbers }: &Mark| match numbers[..] {
            [] => Constraint::new(kind, cells.clone(), number),
            _ => Constraint::new(kind, cells.clone(), numbers.clone()),
        };
        let mut ways = match meaning.layout {
            Layout::EachMark => vec![group.marks.iter().map(numbered).collect()],
            Layout::Unnumbered => vec![on(pieces)],
            Layout::Joined => vec![on(paths::end_to_end(&pieces)), on(pieces)],
            Layout::Walks => {
                [paths::walks(&pieces), paths::end_to_end(&pieces), pieces].map(on).into()
            }
            Layout::Branching => {
                let [apart, joined] = [Crossings::Apart, Crossings::Joined]
                    .map(|crossings| paths::with_branches(&pieces, crossings));
                [apart, paths::end_to_end(&pieces), pieces, joined].map(on).into()
            }
            Layout::FromCircle if kind == ConstraintKind::Arrow => vec![self.arrows(group, pieces)],
            Layout::FromCircle => {
                let alike =
                    self.cells(|it| it.form == MarkForm::Circle && it.colour == group.colour);
                let all = self.cells(|it| it.form == MarkForm::Circle);
                [alike, all].map(|bulbs| on(paths::from_roots(&pieces, bulbs))).into()
            }
            Layout::BetweenShapes => {
                let shapes = [MarkForm::Circle, MarkForm::Diamond, MarkForm::Square];
                let stops = shapes.map(|form| self.cells(|it| it.form == form));
                stops.map(|stops| on(paths::between(&pieces, stops))).into()
            }
            Layout::Areas if group.form == MarkForm::Shade => {
                let whole = (pieces.len() == self.board.size()).then(|| vec![pieces.concat()]);
                vec![on(whole.unwrap_or_else(|| self.areas(group)))]
            }
            Layout::Areas => vec![on(pieces)],
            Layout::Copies => vec![on(self.copies(&self.areas(group)))],
            Layout::Together => {
                let alike = self.cells(|it| it.form == group.form && it.colour == group.colour);
                let all = self.cells(|it| it.form == group.form);
                let sets = if said.names_colour { [alike, all] } else { [all, alike] };
                sets.map(|cells| on(vec![cells.iter().collect()])).into()
            }
            Layout::Diagonals => vec![pieces.iter().filter_map(|it| self.diagonal(it)).collect()],
            Layout::Everywhere => vec![on(vec![Vec::new()])],
            Layout::RowsAndColumns => {
                let lines = Axis::BOTH.into_iter().flat_map(|axis| self.board.lines(axis));
                vec![on(lines.map(|line| line.cells.to_vec()).collect())]
            }
            Layout::CentreBox => {
                let centre = self.board.regions().nth(self.board.regions().len() / 2);
                vec![on(Vec::from_iter(centre.map(Vec::from)))]
            }
            Layout::OuterAndMiddle(axis) => {
                let lines = self.board.lines(axis);
                let chosen = [lines.first(), lines.get(lines.len() / 2), lines.last()];
                let cells = chosen.into_iter().flatten().flat_map(|line| &line.cells);
                vec![on(cells.map(|&cell| vec![cell]).collect())]
            }
        };
        ways.retain(|way| !way.is_empty());
        ways
    }

    /// Whether each of its lines ends in a bulb in its own colour.
    pub fn has_bulbs(self, group: &Group) -> bool {
        let bulbs = self.cells(|it| it.form == MarkForm::Circle && it.colour == group.colour);
        let ends = |mark: &Mark| [mark.cells.first().copied(), mark.cells.last().copied()];
        group.marks.iter().all(|mark| ends(mark).into_iter().flatten().any(|it| bulbs.contains(it)))
    }

    fn marks(self, is_wanted: impl Fn(&Group) -> bool) -> impl Iterator<Item = &'a Mark> {
        self.groups.iter().filter(move |it| is_wanted(it)).flat_map(|group| &group.marks)
    }

    fn cells(self, is_wanted: impl Fn(&Group) -> bool) -> CellSet {
        self.marks(is_wanted).flat_map(|mark| mark.cells.iter().copied()).collect()
    }

    fn arrows(self, group: &Group, mut pieces: Vec<Path>) -> Vec<Constraint> {
        // A trunk that forks has no head, and a branch may have another colour than its trunk.
        let is_shaft = |it: &Group| match it.form {
            MarkForm::Line | MarkForm::Arrow => it.form != group.form && it.colour == group.colour,
            _ => false,
        };
        let tips: CellSet = pieces.iter().filter_map(|piece| piece.last().copied()).collect();
        pieces.extend(self.marks(is_shaft).take(MOST_PIECES).map(|mark| mark.cells.clone()));
        let circles = self.cells(|it| matches!(it.form, MarkForm::Circle | MarkForm::Pill));
        // An arrow may pass through the circle of another, so only its start counts.
        let starts = pieces.iter().map(|piece| piece[0]).collect::<CellSet>();
        let roots = if group.form == MarkForm::Arrow { circles & starts } else { circles };
        let mut shafts = paths::from_roots(&pieces, roots);
        shafts.retain(|it| group.form == MarkForm::Line || tips.contains(it[it.len() - 1]));
        let arrow = |path: Path| {
            let mut pills = self.marks(|it| it.form == MarkForm::Pill).map(|pill| &pill.cells[..]);
            let circle = pills.find(|pill| pill.contains(&path[0])).unwrap_or(&path[..1]);
            let shaft = path.iter().skip_while(|cell| circle.contains(cell));
            let cells = circle.iter().chain(shaft).copied();
            Constraint::new(ConstraintKind::Arrow, cells, [circle.len() as u16])
        };
        shafts.into_iter().map(arrow).collect()
    }

    /// Each is in reading order.
    pub fn areas(self, group: &Group) -> Vec<Path> {
        if group.form != MarkForm::Shade {
            return group.marks.iter().map(|mark| mark.cells.clone()).collect();
        }
        let mut left: CellSet = group.marks.iter().flat_map(|it| it.cells.clone()).collect();
        let mut areas = Vec::new();
        while let Some(first) = left.first() {
            let mut area = CellSet::only(first);
            while self.board.with_neighbours(area) & left != area {
                area = self.board.with_neighbours(area) & left;
            }
            left -= area;
            areas.push(area.iter().collect());
        }
        areas
    }

    fn copies(self, areas: &[Path]) -> Vec<Path> {
        let shape = |area: &Path| -> Vec<_> {
            let place = |&it: &Cell| (self.board.row(it) as isize, self.board.column(it) as isize);
            let (top, left) = area.first().map(place).unwrap_or_default();
            area.iter().map(place).map(|(row, column)| (row - top, column - left)).collect()
        };
        let with_original = |(index, copy): (usize, &Path)| {
            let original = areas[..index].iter().find(|it| shape(it) == shape(copy))?;
            Some([&original[..], copy].concat())
        };
        areas.iter().enumerate().filter_map(with_original).collect()
    }

    fn diagonal(self, cells: &[Cell]) -> Option<Constraint> {
        let drawn: CellSet = cells.iter().copied().collect();
        let is_drawn = |slope: &Slope| drawn == slope.cells(self.board.side()).collect();
        Slope::BOTH.into_iter().find(is_drawn).map(Slope::constraint)
    }
}

/// The cells in which the drawing of a constraint has a bulb, a circle or the like.
pub fn shapes_of(constraint: &Constraint) -> Vec<Cell> {
    use ConstraintKind::*;
    let cells = constraint.cells();
    let places = match constraint.kind() {
        Thermometer | SlowThermometer => vec![0],
        Arrow => (0..constraint.number().map_or(1, usize::from)).collect(),
        Between | DoubleArrow | SplitPea | Lockout => vec![0, cells.len().saturating_sub(1)],
        Zipper => vec![cells.len() / 2],
        _ => Vec::new(),
    };
    places.into_iter().filter_map(|place| cells.get(place).copied()).collect()
}
