//! The figures of a board's constraints. A rule's file draws its marks onto a sheet, which keeps
//! them out of each other's way.

use super::{Arrangement, Constraint, ConstraintKind, inward_step};
use crate::board::{Cell, CellSet, Digit, Rules};
use crate::figure::{Anchor, Figure, Ink, Point, Segment, Stroke, polygon};
use crate::sort;

pub const CIRCLE: f32 = 0.8;
pub const SMALL_TEXT: f32 = 0.25;
pub const AREA: Ink = Ink::Print(0.13);
pub const SHAPE: Ink = Ink::Print(0.24);
pub const THIN: Stroke<Ink> = Stroke::round(Ink::Print(0.56), 0.042);
pub const RIM: Stroke<Ink> = Stroke::round(Ink::PRINT, 0.028);

/// How far from the frame a clue stands, and how far two clues keep from each other.
const MARGIN: f32 = 0.42;
const CLUE_ROOM: f32 = 0.52;

/// How far a mark on a corner reaches along the top of a cell.
pub const CORNER_ROOM: f32 = 0.24;

/// The layers of a drawing, from the bottom.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    Areas,
    /// These are pale enough for notes to be read on them.
    WideLines,
    Lines,
    /// From here on, figures lie above the lines of the grid.
    Borders,
    Clues,
}

pub struct SheetFigure {
    pub figure: Figure,
    pub depth: Depth,
    /// The place of its constraint in the rules. Those of a variant come after them.
    pub constraint: usize,
}

pub struct Sheet<'a> {
    pub rules: &'a Rules,
    /// The lowest first.
    pub figures: Vec<SheetFigure>,
    /// For each cell, how far its labels reach along its top from the left.
    pub label_widths: Vec<f32>,
    /// The cells that a line crosses.
    pub crossed: CellSet,
    /// The cells whose marks leave less room at their sides.
    pub narrowed: CellSet,
    /// Where the clues outside the board stand.
    pub outside: Vec<Point>,
    /// Where the marks between cells stand.
    edge_marks: Vec<Point>,
    constraint: usize,
}

impl<'a> Sheet<'a> {
    pub fn blank(rules: &'a Rules) -> Self {
        let (figures, crossed, narrowed, outside, edge_marks) = Default::default();
        let label_widths = vec![0.0; rules.cell_count()];
        Self { rules, figures, label_widths, crossed, narrowed, outside, edge_marks, constraint: 0 }
    }

    pub fn of(rules: &'a Rules) -> Self {
        let mut sheet = Self::blank(rules);
        let of_variant = rules.variant_as_constraints();
        let mut all: Vec<_> = rules.constraints().iter().chain(&of_variant).enumerate().collect();
        // Others make way for a clue that has only one place, and then for one with an arrow.
        sort::by_key(&mut all, |(_, it)| match it.kind().arrangement() {
            Arrangement::FromEdge => 0,
            Arrangement::Slant | Arrangement::Corner => 1,
            _ => 2,
        });
        for (index, constraint) in all {
            sheet.constraint = index;
            (constraint.kind().presentation().figures)(constraint, &mut sheet);
        }
        sort::by_key(&mut sheet.figures, |it| it.depth);
        sheet
    }

    /// Adds marks that are not among the rules. Their cells must lie as their kinds need.
    pub fn add_unchecked(&mut self, marks: &[Constraint]) {
        self.constraint = usize::MAX;
        marks.iter().for_each(|mark| (mark.kind().presentation().figures)(mark, self));
        sort::by_key(&mut self.figures, |it| it.depth);
    }

    pub fn add(&mut self, depth: Depth, figure: Figure) {
        self.figures.push(SheetFigure { figure, depth, constraint: self.constraint });
    }

    pub fn centres(&self, cells: &[Cell]) -> Vec<Point> {
        cells.iter().map(|&cell| self.rules.centre(cell)).collect()
    }

    /// The constraints of a kind that come before the one that is being drawn.
    pub fn earlier(&self, kind: ConstraintKind) -> impl Iterator<Item = &'a Constraint> + use<'a> {
        self.rules.constraints().iter().take(self.constraint).filter(move |it| it.kind() == kind)
    }

    /// A line through the centres of `cells`.
    pub fn line(&mut self, cells: &[Cell], stroke: Stroke<Ink>) {
        self.line_at(cells, Figure::line(&self.centres(cells), stroke));
    }

    /// A wide line in the colour that setters use. Print may lose that, so it has `letter` on a board
    /// with other kinds of lines.
    pub fn band(&mut self, line: &Constraint, colour: u32, letter: &str) {
        let stroke = Stroke::round(Ink::Colour(colour, 0.45), 0.24);
        self.add(Depth::WideLines, Figure::line(&self.centres(line.cells()), stroke));
        self.letter_among_lines(line, letter);
    }

    /// A thin line between a circle in each of its ends.
    pub fn circled_line(&mut self, line: &Constraint, stroke: Stroke<Ink>) {
        let cells = line.cells();
        self.ring(&cells[..1]);
        if cells.len() > 1 {
            self.ring(&cells[cells.len() - 1..]);
            self.line_between_ends(cells, |_| CIRCLE / 2.0, stroke);
        }
    }

    /// A line that stops short of the centres of its ends. `gap` gets the direction in which it leaves.
    pub fn line_between_ends(
        &mut self,
        cells: &[Cell],
        gap: fn(Point) -> f32,
        stroke: Stroke<Ink>,
    ) {
        let [_, inner @ .., _] = cells else { return };
        let (mut points, last) = (self.centres(cells), cells.len() - 1);
        for (end, next) in [(0, 1), (last, last - 1)] {
            let way = (points[next] - points[end]).unit();
            points[end] = points[end] + way * gap(way);
        }
        self.line_at(inner, Figure::line(&points, stroke));
    }

    /// Writes `letter` on a line, if the board has other kinds of lines.
    pub fn letter_among_lines(&mut self, line: &Constraint, letter: &str) {
        let mut kinds = self.rules.constraints().iter().map(Constraint::kind);
        if kinds.any(|kind| kind != line.kind() && kind.arrangement() == Arrangement::Line) {
            self.write_on_line(line, letter.into());
        }
    }

    /// Writes on the first step of a line.
    pub fn write_on_line(&mut self, line: &Constraint, text: String) {
        if let [one, other, ..] = self.centres(line.cells())[..] {
            self.add(Depth::Clues, Figure::backed_text(text, (one + other) * 0.5, SMALL_TEXT));
        }
    }

    /// A figure that crosses `cells`.
    pub fn line_at(&mut self, cells: &[Cell], figure: Figure) {
        self.crossed |= cells.iter().copied().collect();
        self.add(Depth::Lines, figure);
    }

    /// A circle in one cell, or a long one around a straight run of them.
    pub fn ring(&mut self, cells: &[Cell]) {
        self.narrowed |= cells.iter().copied().collect();
        let centres = self.centres(cells);
        let Some(&first) = centres.first() else { return };
        for pair in centres.windows(2).chain([&[first; 2][..]]).take((cells.len() - 1).max(1)) {
            self.add(Depth::Lines, Figure::capsule(pair[0], pair[1], CIRCLE, None, Some(THIN)));
        }
    }

    pub fn shade(&mut self, cells: &[Cell]) {
        let borders = self.rules.borders(cells.iter().copied().collect(), 0.06);
        let borders = borders.iter().map(|border| &border.corners[..]);
        self.add(Depth::Areas, Figure::polygons(borders, Some(AREA), None));
    }

    /// A small text at the top left of a cell, after any that stand there. One that would reach into
    /// the next cell is left out.
    pub fn label(&mut self, cell: Cell, text: String) {
        let (width, length) = (self.label_widths[cell.index()], text.chars().count());
        if width > CORNER_ROOM && width + 0.16 * length as f32 > 0.95 {
            return;
        }
        let at = self.rules.centre(cell) + Point::new(width - 0.44, -0.325);
        self.label_widths[cell.index()] += 0.16 * length as f32 + 0.1;
        self.add(
            Depth::Clues,
            Figure::Text {
                text,
                at,
                anchor: Anchor::Start,
                size: SMALL_TEXT,
                ink: Ink::PRINT,
                is_backed: true,
            },
        );
    }

    /// The middle of a mark that stands between cells. Cells that do not touch get a line to it.
    pub fn between(&mut self, cells: &[Cell]) -> Point {
        self.narrowed |= cells.iter().copied().collect();
        if let &[one, other] = cells
            && self.rules.distance(one, other) > 1
        {
            self.line(cells, RIM);
        }
        let centres = self.centres(cells);
        let middle = Point::mean(&centres).unwrap_or_default();
        // Marks on one edge stand side by side.
        let along = (centres[cells.len() - 1] - centres[0]).unit().turned();
        let places = [0.0, 0.32, -0.32].map(|by| middle + along * by);
        let at = places.into_iter().find(|it| !self.edge_marks.contains(it)).unwrap_or(middle);
        self.edge_marks.push(at);
        at
    }

    /// Writes a clue's number before its first cell. If that place is taken, it stands after the last
    /// cell where that means the same, or else further out. A clue for a diagonal gets an arrow.
    fn outside_clue(&mut self, clue: &Constraint) -> Point {
        let (down, across) = inward_step(clue.cells(), self.rules).unwrap_or((1, 1));
        let end_count = if clue.kind().arrangement() == Arrangement::FromEdge { 1 } else { 2 };
        let (cells, step) = (clue.cells(), Point::new(across as f32, down as f32));
        let ends = [(cells[0], step), (cells[cells.len() - 1], step * -1.0)];
        let ends = ends.map(|(cell, step)| (self.rules.centre(cell) - step * 0.5, step));
        let is_taken = |at: Point| {
            self.outside.iter().any(|it| (it.x - at.x).abs().max((it.y - at.y).abs()) < CLUE_ROOM)
        };
        let free =
            ends.into_iter().take(end_count).find(|&(edge, step)| !is_taken(edge - step * MARGIN));
        let (edge, step) = free.unwrap_or(ends[0]);
        let mut at = edge - step * MARGIN;
        while is_taken(at) {
            at = at - step * 0.1;
        }
        self.outside.push(at);
        if down != 0 && across != 0 {
            self.add(
                Depth::Clues,
                Figure::arrow(&[at + step * 0.21, edge - step * 0.06], 0.11, RIM),
            );
        }
        let number = clue.number().map(|it| it.to_string()).unwrap_or_default();
        self.add(Depth::Clues, Figure::text(number, at, 0.4, Ink::PRINT));
        at
    }

    /// Like [`Self::outside_clue`], with a frame that tells it from the other kinds of such clues.
    pub fn framed_outside_clue(&mut self, clue: &Constraint, frame: fn(Point) -> Vec<Segment>) {
        let at = self.outside_clue(clue);
        // A frame reaches further out than a number, and the margin must hold it.
        self.outside.push(at + (at - self.rules.centre(clue.cells()[0])).unit() * 0.14);
        let segments = frame(at);
        self.add(Depth::Clues, Figure::Path { segments, fill: None, stroke: Some(RIM) });
    }
}

/// A square that stands on a corner, which is `reach` from its centre.
pub fn diamond(centre: Point, reach: f32) -> Vec<Segment> {
    let corners = [(0.0, -reach), (reach, 0.0), (0.0, reach), (-reach, 0.0)];
    polygon(&corners.map(|(x, y)| centre + Point::new(x, y)))
}

/// Draws a kind that has no figures of its own as a plain shape, with its name and its numbers.
pub fn figures_by_arrangement(mark: &Constraint, sheet: &mut Sheet) {
    use Arrangement::*;
    let cells = mark.cells();
    match mark.kind().arrangement() {
        Everywhere => return,
        WholeLine | FromEdge | Slant => {
            sheet.outside_clue(mark);
            return;
        }
        Single | Corner | Area | Halves => sheet.shade(cells),
        Pair | Line => sheet.line(cells, THIN),
        OrderedPair | Path => {
            sheet.line(cells, THIN);
            sheet.ring(&cells[..1]);
        }
    }
    let numbers = mark.numbers().iter().map(|it| format!(" {it}"));
    sheet.label(cells[0], numbers.fold(mark.kind().name().into(), |text, it| text + &it));
}

/// "a" to "z", then "aa" and so on.
pub fn letters(number: usize) -> String {
    let before = (number / 26).checked_sub(1).map(letters).unwrap_or_default();
    format!("{before}{}", char::from(b'a' + (number % 26) as u8))
}

pub fn symbols(values: &[u16]) -> String {
    values
        .iter()
        .filter_map(|&value| Digit::new(value.try_into().ok()?))
        .map(Digit::symbol)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Grid;

    #[test]
    fn every_short_constraint_has_figures_that_can_be_drawn() {
        let plain = Rules::classic();
        for (&kind, length) in
            ConstraintKind::ALL.iter().flat_map(|kind| (0..4).map(move |it| (kind, it)))
        {
            for numbers in [&[][..], &[2]] {
                let constraint =
                    Constraint::new(kind, (0..length).map(Cell::new), numbers.to_vec());
                let Ok(rules) = plain.with_constraints([constraint]) else { continue };
                let is_marked = length > 0 && kind != ConstraintKind::Candidates;
                assert!(!is_marked || !Sheet::of(&rules).figures.is_empty(), "{kind:?}");
            }
        }
    }

    #[test]
    fn no_mark_hides_another() {
        let marks = "+cage=3:r2c2-r2c3+quadruple=1.3:r1c1-r1c2-r2c1-r2c2+white-dot:r5c8-r5c9+black-dot:r5c8-r5c9";
        let grid: Grid = format!("{}{marks}", ".".repeat(81)).parse().unwrap();
        let sheet = Sheet::of(grid.rules());
        assert!((sheet.edge_marks[1] - sheet.edge_marks[2]).length() > 0.3);
        let is_clear_sum = |it: &SheetFigure| matches!(&it.figure, Figure::Text { text, at, .. } if text == "3" && at.x > 1.29);
        assert!(sheet.figures.iter().any(is_clear_sum));
    }

    #[test]
    fn clues_at_one_place_of_the_margin_keep_apart() {
        let clues = "+sandwich=19:c4+little-killer=16:r1c3-r2c2-r3c1+little-killer=30:r1c5-r2c6-r3c7-r4c8-r5c9";
        let grid: Grid = format!("{}{clues}", ".".repeat(81)).parse().unwrap();
        let places = Sheet::of(grid.rules()).outside;
        assert_eq!(places.len(), 3);
        for (index, &place) in places.iter().enumerate() {
            assert!(places[..index].iter().all(|&other| (place - other).length() > 0.5));
        }
    }
}
