//! What only the application needs of a rule: its names, its lesson, its figures, and how a link states it. The
//! file of a rule has this in its module `app`.

use super::sheet::{Sheet, figures_by_arrangement};
use super::{Arrangement, Constraint, ConstraintKind, Rule};
use crate::board::{Cell, CellSet, Rules};
use crate::english::{capitalised, list};

pub struct RulePresentation {
    /// How players write its name, unless that is with a space for each dash.
    pub title: Option<&'static str>,
    /// How its other names begin, in lower case and without spaces or dashes. A `.` stands for the
    /// end of a word. A text with such a name mentions the rule, but does not state it.
    pub other_names: &'static [&'static str],
    /// Its own name is an everyday word in a file of puzzles, and so is no sign of the rule.
    pub has_everyday_name: bool,
    /// It means nothing on a board without whole boxes or regions.
    pub needs_blocks: bool,
    /// The marks that a setter may have left out, on a board with these kinds: "white dots".
    pub missing_marks: fn(&dyn Fn(ConstraintKind) -> bool) -> &'static [&'static str],
    /// Only a rule that is dealt can have one, since its exercises are dealt.
    pub lesson: Option<Lesson>,
}

impl RulePresentation {
    pub const DEFAULT: Self = Self {
        title: None,
        other_names: &[],
        has_everyday_name: false,
        needs_blocks: false,
        missing_marks: |_| &[],
        lesson: None,
    };
}

impl Rule {
    /// Its name as players write it within a sentence: "little killer", "XV".
    pub(crate) fn title(self) -> String {
        self.presentation().title.map_or_else(|| self.name().replace('-', " "), String::from)
    }
}

impl ConstraintKind {
    /// Like [`Rule::title`]: "white dot", "all XV".
    pub(crate) fn title(self) -> String {
        match self.name().strip_suffix(self.rule().name()) {
            Some(start) => start.replace('-', " ") + &self.rule().title(),
            None => self.name().replace('-', " "),
        }
    }
}

/// The pages of a lesson. Each must fit the panel of a window of 80×24.
pub struct Lesson {
    pub title: &'static str,
    /// Its place in the course, among the lessons on rules.
    pub place: u8,
    pub what: &'static str,
    pub why: &'static str,
    /// Where to start.
    pub how: &'static [&'static str],
    /// What practice asks for.
    pub task: &'static str,
}

/// The presentation of one kind of constraint.
pub struct Presentation {
    /// Its key in the JSON of f-puzzles.
    pub key: &'static str,
    pub form: ClueForm,
    /// What its numbers are, if it has any.
    pub numbers: NumberForm,
    /// Draws one mark, for the screen and for print.
    pub figures: fn(&Constraint, &mut Sheet),
    pub drawn_line: fn(&Constraint, &Rules) -> Option<DrawnLine>,
    /// What a link draws besides a line, since f-puzzles would not show it.
    pub drawn_marks: fn(&Constraint, &Rules) -> Vec<DrawnMark>,
    /// The name on those drawings. The add-on replaces any that have one of its own names.
    pub add_on_name: &'static str,
    /// What such a mark looks like and what it means, for a solver who sees only the drawing that
    /// f-puzzles or SudokuPad makes of a link.
    pub meaning: fn(&Constraint, &Rules) -> String,
    /// A sentence that names the cells of one mark, if that drawing may not tell them.
    pub particulars: fn(&Constraint, &Rules) -> Option<String>,
    /// Names that state it in full, spelt as in [`RulePresentation::other_names`].
    pub other_names: &'static [&'static str],
}

impl Presentation {
    /// The values of a kind that f-puzzles draws, and whose meaning is its rule's summary.
    pub const fn new(key: &'static str, form: ClueForm) -> Self {
        Self {
            key,
            form,
            numbers: NumberForm::Amount("number"),
            figures: figures_by_arrangement,
            drawn_line: |_, _| None,
            drawn_marks: |_, _| Vec::new(),
            add_on_name: key,
            meaning: |mark, _| mark.kind.rule().summary().into(),
            particulars: usual_particulars,
            other_names: &[],
        }
    }
}

/// What the numbers of a mark stand for, which decides how a setter types them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberForm {
    /// A whole number with this name, such as "sum".
    Amount(&'static str),
    Digits,
    /// Groups of digits, with a bit for each digit.
    Groups,
}

/// The form of the value under a key of f-puzzles. All but `Flag` are lists of clues.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ClueForm {
    /// `true`.
    Flag,
    /// This word, in the list under `negative`.
    Negative(&'static str),
    /// `cell`.
    Cell,
    /// `cells`, and perhaps a `value`.
    Cells,
    /// `cells`, each of which is a mark of its own.
    EachCell,
    /// `values`, of which there may be none.
    Values,
    /// `cells`, with this letter as the `value`.
    Letter(&'static str),
    /// `lines`, and perhaps a `value` or several `values`.
    Lines,
    /// The `cells` of a circle, and `lines` that each start inside it.
    Arrow,
    /// `cells` and `cloneCells`.
    Clone,
    /// `cells` and `values`.
    Quadruple,
    /// A `cell` outside the board beside a row or a column, and a `value`.
    BesideLine,
    /// A `cell` outside the board, a `direction` and a `value`.
    BesideDiagonal,
    /// A list of digits. The key stands in a cell of the grid.
    InCell,
}

impl ClueForm {
    /// The directions of `BesideDiagonal`, as rows down and columns across.
    pub const DIRECTIONS: [(&str, (isize, isize)); 4] =
        [("UL", (-1, -1)), ("UR", (-1, 1)), ("DL", (1, -1)), ("DR", (1, 1))];
}

/// The drawing of a line that f-puzzles knows only through an add-on, and so would not show.
pub struct DrawnLine {
    pub colour: &'static str,
    /// The add-on replaces a drawing that has one of its own names, and keeps any other.
    pub add_on_name: &'static str,
}

/// A part of a mark that f-puzzles can only draw.
pub enum DrawnMark {
    /// A circle in a cell, with its fill and its diameter.
    Circle(Cell, &'static str, f64),
    Diamond(Cell),
    /// A cage of this colour around the mark's cells, with its number.
    Cage(&'static str),
    /// This sign between the mark's cells.
    Sign(&'static str),
    /// The mark's number before its first cell, within this sign.
    Outside(&'static str),
}

/// The drawing of the two ends of a line.
pub fn drawn_ends(line: &Constraint, mark: fn(Cell) -> DrawnMark) -> Vec<DrawnMark> {
    line.cells.first().into_iter().chain(line.cells.last()).copied().map(mark).collect()
}

pub fn drawn_circle(cell: Cell) -> DrawnMark {
    DrawnMark::Circle(cell, "#FFFFFF", 0.85)
}

impl Rules {
    pub(crate) fn has_kind(&self, kind: ConstraintKind) -> bool {
        self.constraints().iter().any(|constraint| constraint.kind == kind)
    }
}

/// Names the cells of a mark that has a gap, or that overlaps another of its kind.
pub fn usual_particulars(mark: &Constraint, rules: &Rules) -> Option<String> {
    let (cells, overlaps) = (mark.cells(), || shares_a_cell(mark, rules, Constraint::cells));
    match mark.kind.arrangement() {
        Arrangement::Pair | Arrangement::OrderedPair if rules.distance(cells[0], cells[1]) > 1 => {
            Some(format!("{} joins cells that share no edge.", capitalised(&mark.name(rules))))
        }
        Arrangement::Area if overlaps() || !rules.is_connected(cells.iter().copied().collect()) => {
            Some(area_sentence(mark, rules))
        }
        Arrangement::Path | Arrangement::Line if skips_cells(cells, rules) || overlaps() => {
            Some(line_sentence(mark, rules))
        }
        _ => None,
    }
}

/// The particulars of a line that often shares its ends, so that only shared inner cells count.
pub fn if_it_shares_inner_cells(line: &Constraint, rules: &Rules) -> Option<String> {
    let overlaps = shares_a_cell(line, rules, |line| match line.cells() {
        [_, inner @ .., _] | inner => inner,
    });
    (overlaps || skips_cells(&line.cells, rules)).then(|| line_sentence(line, rules))
}

/// The particulars of a line whose branches mean the same, whichever way they are read.
pub fn if_it_skips_cells(line: &Constraint, rules: &Rules) -> Option<String> {
    skips_cells(&line.cells, rules).then(|| line_sentence(line, rules))
}

/// The particulars of a line whose meaning depends on the way that it takes through a cell.
pub fn also_if_it_repeats_a_cell(line: &Constraint, rules: &Rules) -> Option<String> {
    let named = line.repeats_a_cell().then(|| line_sentence(line, rules));
    named.or_else(|| usual_particulars(line, rules))
}

pub fn skips_cells(path: &[Cell], rules: &Rules) -> bool {
    path.windows(2).any(|step| rules.distance(step[0], step[1]) > 2)
}

/// Whether `part` of a mark overlaps that part of another of its kind.
pub fn shares_a_cell(mark: &Constraint, rules: &Rules, part: fn(&Constraint) -> &[Cell]) -> bool {
    let own: CellSet = part(mark).iter().copied().collect();
    let alike = rules.constraints().iter().filter(|&it| it != mark && it.kind == mark.kind);
    alike.flat_map(part).any(|&cell| own.contains(cell))
}

pub fn area_sentence(area: &Constraint, rules: &Rules) -> String {
    format!("{} is {}.", capitalised(&area.name(rules)), list(names(&area.cells, rules), "and"))
}

fn line_sentence(line: &Constraint, rules: &Rules) -> String {
    format!("{} runs {}.", capitalised(&line.name(rules)), names(&line.cells, rules).join("-"))
}

pub fn names(cells: &[Cell], rules: &Rules) -> Vec<String> {
    cells.iter().map(|&cell| rules.cell_name(cell)).collect()
}
