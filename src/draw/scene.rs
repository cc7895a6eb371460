//! What the board should show, cell by cell, independent of its size and theme. It holds only what
//! the player may see, so whatever paints it can give nothing away.

use std::ops::{Index, IndexMut};

use super::Colour;
use crate::board::{
    Cell, CellSet, Constraint, ConstraintKind, Digit, DigitSet, Grid, HouseId, Rules,
};
use crate::logic::{Link, Node, Role};
use crate::published::VisibleDrawing;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DigitStyle {
    Given,
    #[default]
    Entry,
    Note,
    /// A conflict, or an entry known to be wrong.
    Wrong,
    Deduced,
    Guess,
    /// A note or a letter that stands out.
    Accent,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tint {
    #[default]
    Plain,
    /// In a diagonal, a window or a box that two grids share.
    Extra,
    /// In a jigsaw region. The index is less than `REGION_TINTS`.
    Region(usize),
    /// In a cage, on a line, or under the mark of a single cell.
    Mark(Hue),
    /// Shares a house with the cursor.
    Peer,
    /// Holds the cursor's digit, or the notes that the player keeps lit.
    SameDigit,
    /// The digit that the player keeps lit.
    Lit,
    Selected,
    /// Coloured by the player.
    Colour(Colour),
    /// Where a hint says to look.
    Area,
    Pattern,
    /// A digit cannot go here, because a peer holds it.
    Blocked,
    /// In one of the sets of cells that a step calls A, B and C. The index is less than
    /// `GROUP_TINTS`.
    Group(usize),
    /// Where a digit goes.
    Target,
    Alarm,
    Cursor,
    NoteCursor,
    /// How sure an algorithm is of the cell's digit. The level is less than `HEAT_LEVELS`.
    Heat(usize),
}

/// The colours of cages and lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hue {
    Blue,
    Green,
    Brown,
    Purple,
    Olive,
    Grey,
}

impl Hue {
    pub const ALL: [Self; 6] =
        [Self::Blue, Self::Green, Self::Brown, Self::Purple, Self::Olive, Self::Grey];
}

pub const HEAT_LEVELS: usize = 5;
pub const GROUP_TINTS: usize = 3;
/// Four are enough for all neighbours on a map to differ.
pub const REGION_TINTS: usize = 4;

impl Tint {
    pub fn is_cursor(self) -> bool {
        matches!(self, Self::Cursor | Self::NoteCursor)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CandidateMark {
    Role(Role),
    Strike,
}

/// A link of an argument, drawn from one candidate to another.
#[derive(Clone, Copy, Debug)]
pub struct Arrow {
    pub link: Link,
    /// Whether the sentence on show is about it.
    pub is_current: bool,
}

#[derive(Clone, Debug, Default)]
pub struct SceneCell {
    pub digit: Option<Digit>,
    pub digit_style: DigitStyle,
    pub tint: Tint,
    /// Whether its digit repeats in a peer, or helps to break a constraint.
    pub clashes: bool,
    pub notes: DigitSet,
    pub corners: DigitSet,
    /// Whether the lit digit can go here, although no note says so.
    pub can_take_lit: bool,
    /// The candidates that the puzzle gives for it. They show as notes while it has no others.
    pub given_candidates: DigitSet,
    /// Candidates to pick out, whether or not they are among the notes.
    pub marks: Vec<(Digit, CandidateMark)>,
    /// The letter of the cell's group.
    pub badge: Option<char>,
    /// Whether it is one of several cells that the player has selected.
    pub is_selected: bool,
    /// The player's colour for the cell, and for single notes in it.
    pub colour: Option<Colour>,
    pub note_colours: Vec<(Digit, Colour)>,
}

impl SceneCell {
    pub fn mark(&self, digit: Digit) -> Option<CandidateMark> {
        self.marks.iter().find(|mark| mark.0 == digit).map(|mark| mark.1)
    }

    pub fn note_colour(&self, digit: Digit) -> Option<Colour> {
        self.note_colours.iter().find(|note| note.0 == digit).map(|note| note.1)
    }

    pub fn shown_corners(&self) -> DigitSet {
        if self.digit.is_some() { DigitSet::EMPTY } else { self.corners }
    }

    pub fn shows_small_digits(&self) -> bool {
        !(self.shown_notes() | self.shown_corners()).is_empty()
    }

    /// The notes and the marked candidates, unless a digit covers them.
    pub fn shown_notes(&self) -> DigitSet {
        let marked: DigitSet = self.marks.iter().map(|mark| mark.0).collect();
        let notes = if self.notes.is_empty() { self.given_candidates } else { self.notes };
        if self.digit.is_some() { DigitSet::default() } else { marked | notes }
    }
}

/// What the player keeps lit, wherever the cursor goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Highlight {
    /// This digit, in entries and in notes.
    Digit(Digit),
    /// The cells that have exactly two notes.
    TwoNotes,
}

impl Highlight {
    pub fn digit(self) -> Option<Digit> {
        match self {
            Self::Digit(digit) => Some(digit),
            Self::TwoNotes => None,
        }
    }
}

#[derive(Clone)]
pub struct Scene {
    pub rules: Rules,
    scene_cells: Vec<SceneCell>,
    /// The cursor and its colour.
    pub cursor: Option<(Cell, Tint)>,
    /// The cell that must stay in view when the board scrolls.
    pub focus: Cell,
    /// The grid to bring into view, where the board has several. Otherwise it is one with the
    /// focus.
    pub grid: Option<usize>,
    /// The digit whose notes stand out.
    pub spotlight: Option<Digit>,
    pub highlight: Option<Highlight>,
    pub arrows: Vec<Arrow>,
    /// The numbered nodes of a chain.
    pub nodes: Vec<Node>,
    /// Whether rows and columns are numbered, for text that names cells.
    pub has_rulers: bool,
    /// The constraints that stand out, by their places in the rules. If there are none, those at
    /// the cursor do.
    pub emphasised: Vec<usize>,
    /// Regions to outline in place of those of the rules: a setter's, or those of a jigsaw that is
    /// being drawn.
    pub drawn_regions: Option<Vec<CellSet>>,
    /// Marks that `rules` cannot hold, or that are still being drawn.
    unchecked_marks: Vec<Constraint>,
    /// It takes the place of the marks of `rules`.
    pub published: Option<Box<VisibleDrawing>>,
}

impl Scene {
    /// `grid`, with the digits of `givens` as givens and the rest as entries.
    pub fn new(givens: &Grid, grid: &Grid) -> Self {
        let rules = grid.rules().clone();
        let scene_cell = |cell| SceneCell {
            digit: grid.get(cell),
            digit_style: if givens.get(cell).is_some() {
                DigitStyle::Given
            } else {
                DigitStyle::Entry
            },
            ..SceneCell::default()
        };
        let mut scene_cells: Vec<_> = rules.cells().map(scene_cell).collect();
        for mark in rules.constraints().iter().filter(|it| it.kind() == ConstraintKind::Candidates)
        {
            let is_given = |digit: &Digit| mark.numbers().contains(&digit.value().into());
            scene_cells[mark.cells()[0].index()].given_candidates =
                rules.digits().iter().filter(is_given).collect();
        }
        Self {
            rules,
            scene_cells,
            cursor: None,
            focus: Cell::new(0),
            grid: None,
            spotlight: None,
            highlight: None,
            arrows: Vec::new(),
            nodes: Vec::new(),
            has_rulers: false,
            emphasised: Vec::new(),
            drawn_regions: None,
            unchecked_marks: Vec::new(),
            published: None,
        }
    }

    /// Replaces all small digits, so that no corner mark stands among the candidates of a hint.
    pub fn show_notes(&mut self, notes: impl Fn(Cell) -> DigitSet) {
        self.rules.cells().for_each(|cell| self[cell].notes = notes(cell));
        self.show_corners(|_| DigitSet::EMPTY);
    }

    /// Draws a mark that the rules lack, if its cells lie as its kind needs.
    pub fn show_unchecked(&mut self, mark: &Constraint) {
        self.unchecked_marks.extend(mark.arranged(&self.rules.without_constraints()));
    }

    pub fn unchecked_marks(&self) -> &[Constraint] {
        &self.unchecked_marks
    }

    pub fn show_corners(&mut self, corners: impl Fn(Cell) -> DigitSet) {
        self.rules.cells().for_each(|cell| self[cell].corners = corners(cell));
    }

    pub fn show_conflicts(&mut self, grid: &Grid) {
        grid.conflicts().iter().for_each(|cell| self[cell].clashes = true);
    }

    pub fn show_wrong(&mut self, entries: CellSet) {
        self.tint(entries, Tint::Alarm);
        entries.iter().for_each(|cell| self[cell].digit_style = DigitStyle::Wrong);
    }

    pub fn tint(&mut self, cells: CellSet, tint: Tint) {
        cells.iter().for_each(|cell| self[cell].tint = tint);
    }

    pub fn tint_houses(&mut self, houses: &[HouseId], tint: Tint) {
        self.tint(self.rules.cells_of_houses(houses), tint);
    }

    /// The most important of the tints that a cell has, other than those of the cursor, its peers
    /// and the rules.
    pub fn main_tint(&self, cell: Cell) -> Option<Tint> {
        let shown = &self[cell];
        let has_lit_notes = match self.highlight {
            Some(Highlight::Digit(digit)) => {
                shown.can_take_lit || shown.shown_notes().contains(digit)
            }
            Some(Highlight::TwoNotes) => shown.shown_notes().len() == 2,
            None => false,
        };
        match shown.tint {
            tint if !matches!(tint, Tint::Plain | Tint::Peer | Tint::SameDigit) => Some(tint),
            _ if shown.is_selected => Some(Tint::Selected),
            _ if shown.clashes => Some(Tint::Alarm),
            _ if shown.colour.is_some() => shown.colour.map(Tint::Colour),
            _ if shown.digit.is_some() && shown.digit == self.lit_digit() => Some(Tint::Lit),
            _ if has_lit_notes => Some(Tint::SameDigit),
            Tint::SameDigit if self.highlight.is_none() => Some(Tint::SameDigit),
            _ => None,
        }
    }

    /// The number of the box or the region that a cell is drawn in.
    pub fn block(&self, cell: Cell) -> Option<usize> {
        match &self.drawn_regions {
            Some(regions) => regions.iter().position(|region| region.contains(cell)),
            None => Some(self.rules.block_index(cell)),
        }
    }

    /// Whether a step picks out some candidates.
    pub fn has_marked_candidates(&self) -> bool {
        self.scene_cells.iter().any(|cell| !cell.marks.is_empty())
    }

    /// The digit that the player keeps lit.
    pub fn lit_digit(&self) -> Option<Digit> {
        self.highlight?.digit()
    }

    /// The tint of the cursor, if it is on `cell`.
    pub fn cursor_on(&self, cell: Cell) -> Option<Tint> {
        self.cursor.filter(|cursor| cursor.0 == cell).map(|cursor| cursor.1)
    }

    pub fn put_cursor(&mut self, cell: Cell, tint: Tint) {
        self.cursor = Some((cell, tint));
        self.look_at(cell);
    }

    /// Keeps a cell in view, in whichever of its grids is shown already.
    pub fn look_at(&mut self, cell: Cell) {
        (self.focus, self.grid) = (cell, None);
    }

    /// Lights the houses of `cell` and the other copies of its digit.
    pub fn light_up(&mut self, cell: Cell) {
        self.tint(self.rules.peer_set(cell), Tint::Peer);
        self.spotlight = self[cell].digit;
        for scene_cell in &mut self.scene_cells {
            if scene_cell.digit.is_some() && scene_cell.digit == self.spotlight {
                scene_cell.tint = Tint::SameDigit;
            }
        }
    }
}

impl Index<Cell> for Scene {
    type Output = SceneCell;

    fn index(&self, cell: Cell) -> &SceneCell {
        &self.scene_cells[cell.index()]
    }
}

impl IndexMut<Cell> for Scene {
    fn index_mut(&mut self, cell: Cell) -> &mut SceneCell {
        &mut self.scene_cells[cell.index()]
    }
}
