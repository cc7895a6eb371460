//! Recognises the marks in a drawing, without asking what they mean.

mod lines;
mod shapes;
mod texts;

use crate::board::{Cell, Rules};
use crate::figure::{Point, Rgba};
use crate::published::colour_name::shows;
use crate::published::{Part, Place, SetterDrawing, Spot};
use texts::Texts;

/// A drawing with more parts, or more groups of marks, is a picture more than a set of clues.
const MOST_PARTS: usize = 2000;
const MOST_GROUPS: usize = 48;

/// What a mark looks like. Lines come first, since they decide which circles are their ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MarkForm {
    /// Its cells are in the order in which they were drawn.
    Line,
    Arrow,
    /// A line from corner to corner.
    Diagonal,
    /// A cage with a number.
    Cage,
    PlainCage,
    Dot,
    X,
    /// The cells of a V or a sign end with the one that it points at.
    V,
    Sign,
    CornerCircle,
    Circle,
    Pill,
    Square,
    Diamond,
    Shade,
    /// A number in the margin. Its cells are the row or the column, from that side.
    MarginNumber,
    /// A number in the margin with a diagonal arrow.
    MarginArrow,
    /// A number or a letter that is none of the above.
    Writing,
    /// Any other figure.
    Other,
    /// No mark: the rule holds over the whole board.
    Board,
}

impl MarkForm {
    /// Whether marks of this form are told apart by their colours.
    pub fn has_colour(self) -> bool {
        use MarkForm::*;
        matches!(self, Line | Arrow | Diagonal | Dot | Circle | Square | Diamond | Shade)
    }

    /// The words by which setters speak of it.
    pub fn nouns(self) -> &'static [&'static str] {
        match self {
            Self::Line => &["line", "thermo", "loop", "ring", "whisper", "renban", "palindrome"],
            Self::Arrow => &["arrow"],
            Self::Diagonal => &["diagonal", "line"],
            Self::Cage | Self::PlainCage => &["cage", "killer"],
            Self::Dot => &["dot", "kropki", "circle", "diamond", "square"],
            Self::X => &["x"],
            Self::V => &["v"],
            Self::Sign => &["sign", "symbol", "inequality", "chevron"],
            Self::CornerCircle => &["circle", "quadruple", "quad"],
            Self::Circle => &["circle"],
            Self::Square => &["square"],
            Self::Diamond => &["diamond"],
            Self::Shade => &["cell", "region", "area", "square", "box", "shape", "shaded"],
            Self::MarginNumber | Self::MarginArrow => &["outside", "clue", "edge"],
            Self::Pill | Self::Writing | Self::Other | Self::Board => &[],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    pub cells: Vec<Cell>,
    /// The numbers written on it.
    pub numbers: Vec<u16>,
}

/// Marks that look alike, and so mean the same.
#[derive(Clone, Debug)]
pub struct Group {
    pub form: MarkForm,
    /// A hollow shape is white, unless its rim has a hue.
    pub colour: Rgba,
    /// Of a line.
    is_thin: bool,
    pub marks: Vec<Mark>,
}

impl Group {
    pub const BOARD: Self =
        Self { form: MarkForm::Board, colour: Rgba::WHITE, is_thin: false, marks: Vec::new() };
}

/// The groups of a drawing, in the order of their forms.
pub fn groups(drawing: &SetterDrawing, board: &Rules) -> Vec<Group> {
    let parts = || drawing.parts.iter().map(|(_, part)| part);
    let mut found = MarkFinder { board, groups: Vec::new(), texts: Texts::default() };
    if drawing.parts.len() <= MOST_PARTS {
        found.texts = Texts::of(parts());
        for part in parts() {
            match part {
                Part::Line(line) => found.line(line),
                Part::Shape(shape) => found.shape(shape),
                Part::Cage(_) | Part::Text(_) => {}
            }
        }
        // Labels come after the digits of quadruples, which stand in the corners of cells too.
        for part in parts() {
            if let Part::Cage(cage) = part {
                found.cage(cage);
            }
        }
        found.loose_texts();
    }
    if drawing.parts.len() > MOST_PARTS || found.groups.len() > MOST_GROUPS {
        found.groups.clear();
        found.add_other();
    }
    found.groups.sort_by_key(|group| group.form);
    found.groups
}

struct MarkFinder<'a> {
    board: &'a Rules,
    groups: Vec<Group>,
    texts: Texts<'a>,
}

impl MarkFinder<'_> {
    fn add(&mut self, form: MarkForm, colour: Rgba, cells: Vec<Cell>, numbers: Vec<u16>) {
        self.add_to_group(form, colour, false, Mark { cells, numbers });
    }

    fn add_other(&mut self) {
        self.add(MarkForm::Other, Rgba::BLACK, Vec::new(), Vec::new());
    }

    fn add_to_group(&mut self, form: MarkForm, colour: Rgba, is_thin: bool, mark: Mark) {
        let is_alike =
            |it: &&mut Group| (it.form, it.colour, it.is_thin) == (form, colour, is_thin);
        let is_same = |other: &Mark| match form {
            MarkForm::Other => true,
            MarkForm::Line => *other == mark || other.cells.iter().rev().eq(&mark.cells),
            _ => *other == mark,
        };
        match self.groups.iter_mut().find(is_alike) {
            Some(group) if group.marks.iter().any(is_same) => {}
            Some(group) => group.marks.push(mark),
            None => self.groups.push(Group { form, colour, is_thin, marks: vec![mark] }),
        }
    }

    fn cell_at(&self, point: Point) -> Option<Cell> {
        Place::at(point).cell(self.board)
    }

    /// The one, two or four cells at whose common middle the point lies, in reading order.
    fn cells_around(&self, point: Point) -> Option<Vec<Cell>> {
        let spot = Some(Spot::nearest(point)).filter(|it| (point - it.point()).length() < 0.17)?;
        spot.places().map(|place| place.cell(self.board)).collect()
    }

    /// The two cells beside a sign at `point`, ending with the one that lies in `direction`.
    fn pointed_at(&self, point: Point, direction: Point) -> Option<Vec<Cell>> {
        let around = self.cells_around(point).filter(|cells| cells.len() == 2)?;
        let [from, to] = [-0.5, 0.5].map(|far| self.cell_at(point + direction.unit() * far));
        let cells = vec![from?, to?];
        (from != to && cells.iter().all(|cell| around.contains(cell))).then_some(cells)
    }

    /// The cells on a straight way from `start`, which may lie in the margin.
    fn cells_along(&self, start: Place, down: i8, across: i8) -> Vec<Cell> {
        let places = std::iter::successors(Some(start), |it| Some(it.moved(down, across)));
        places.take(3 * self.board.side()).filter_map(|it| it.cell(self.board)).collect()
    }
}
