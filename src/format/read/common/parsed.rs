//! What the reader finds: givens, the game played on them, and a title.

use std::sync::Arc;

use super::error::Cause;
use super::rule_names::RuleNames;
use super::stated::{StatedRules, Statement};
use crate::board::{Candidate, Digit, DigitSet, Grid, Rules};
use crate::english::list;
use crate::format::SetterText;
use crate::format::line::wrong_count;
use crate::format::title::Title;
use crate::published::Published;
use crate::solve::{PuzzleError, Solutions, solve_if_quick};
use crate::vision::Scan;

const LONGEST_TITLE: usize = 400;

/// As much of `text` as a title can hold.
pub fn shortened_title(text: &str) -> String {
    text.trim().chars().take(LONGEST_TITLE).collect()
}

fn left_out(parts: &str) -> String {
    format!("left out {parts}, which Ninefold cannot read")
}

/// A puzzle and the line that it starts on, from 1.
#[derive(Debug)]
pub struct BatchEntry {
    pub line: usize,
    pub parsed: ParsedPuzzle,
}

/// A puzzle as a file holds it.
#[derive(Clone, Debug)]
pub struct ParsedPuzzle {
    pub givens: Grid,
    pub saved_position: Option<SavedPosition>,
    /// A short name from the file, without control characters.
    pub title: Option<String>,
    pub setter: SetterText,
    /// The rest of a link from a setter's editor. `givens` have only the rules that it states.
    pub published: Option<Arc<Published>>,
    /// What was seen, if the puzzle comes from a picture.
    pub scan: Option<Arc<Scan>>,
    /// What is said about rules that `givens` do not have yet. The reader's last step empties it.
    pub(in crate::format::read) stated: StatedRules,
}

/// The state of a game that another program saved half way.
#[derive(Clone, Debug)]
pub struct SavedPosition {
    /// Givens and entries.
    pub grid: Grid,
    /// By cell. An empty set says nothing about its cell.
    pub notes: Vec<DigitSet>,
}

impl From<Grid> for ParsedPuzzle {
    fn from(givens: Grid) -> Self {
        Self {
            givens,
            saved_position: None,
            title: None,
            setter: SetterText::default(),
            published: None,
            scan: None,
            stated: StatedRules::default(),
        }
    }
}

impl From<Grid> for SavedPosition {
    fn from(grid: Grid) -> Self {
        Self { notes: vec![DigitSet::EMPTY; grid.digits().len()], grid }
    }
}

/// One cell of a saved game.
#[derive(Clone, Copy)]
pub enum CellContent {
    Given(Digit),
    Entered(Digit),
    Notes(DigitSet),
}

impl CellContent {
    pub const EMPTY: Self = Self::Notes(DigitSet::EMPTY);
}

/// A line below a grid that adds to its game. Cells and rows count from 0.
#[derive(Clone, Copy)]
pub enum SavedMove {
    Enter(usize, Option<Digit>),
    Strike(usize, Digit),
    /// The notes of a whole row.
    Note(usize, [DigitSet; 9]),
}

impl SavedMove {
    /// Simple Sudoku's history: `I`, cell and digit; or `E`, cell, figures that group moves for
    /// undo, and digit. Simple Sudoku writes three such figures, and HoDoKu two.
    pub fn parse(text: &str) -> Option<Self> {
        let (kind, figures) = text.split_at_checked(1)?;
        if !figures.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let cell = figures.get(..2)?.parse().ok()?;
        let digit = Digit::from_symbol(figures.chars().next_back()?);
        match (kind, figures.len()) {
            ("I", 3) => Some(Self::Enter(cell, digit)),
            ("E", 5 | 6) => Some(Self::Strike(cell, digit?)),
            _ => None,
        }
    }
}

impl ParsedPuzzle {
    /// A saved game, if every cell could be read and they all fit the board.
    pub(in crate::format::read) fn from_contents(
        rules: &Rules,
        contents: impl ExactSizeIterator<Item = Option<CellContent>>,
    ) -> Result<Self, Cause> {
        if contents.len() != rules.cell_count() {
            return Err(Cause::SavedCell);
        }
        let mut givens = Grid::empty(rules.clone());
        let mut saved = SavedPosition::from(givens.clone());
        for (cell, content) in rules.cells().zip(contents) {
            match content {
                Some(CellContent::Given(digit) | CellContent::Entered(digit))
                    if rules.digits().contains(digit) =>
                {
                    saved.grid.set(cell, Some(digit));
                    givens
                        .set(cell, matches!(content, Some(CellContent::Given(_))).then_some(digit));
                }
                Some(CellContent::Notes(notes)) if (notes - rules.digits()).is_empty() => {
                    saved.notes[cell.index()] = notes;
                }
                _ => return Err(Cause::SavedCell),
            }
        }
        Ok(Self { saved_position: Some(saved), ..givens.into() })
    }

    /// Makes it a game in progress, unless there are no entries.
    pub fn with_entries(self, entries: &[Candidate]) -> Self {
        let mut grid = self.givens.clone();
        entries.iter().for_each(|entry| grid.set(entry.cell, Some(entry.digit)));
        Self { saved_position: (!entries.is_empty()).then(|| grid.into()), ..self }
    }

    pub(in crate::format::read) fn stating(mut self, statement: impl Into<Statement>) -> Self {
        self.stated.add(statement);
        self
    }

    /// Puts the digits on another board with the same cells.
    pub(in crate::format::read) fn set_rules(&mut self, rules: &Rules) -> Result<(), Cause> {
        let position = self.saved_position.as_mut().map(|saved| &mut saved.grid);
        for grid in position.into_iter().chain([&mut self.givens]) {
            let misfit = wrong_count(rules, grid.digits().len());
            *grid = Grid::from_digits(rules.clone(), grid.digits().to_vec()).ok_or(misfit)?;
        }
        Ok(())
    }

    /// Takes `text` as the title, unless there is one.
    pub(in crate::format::read) fn offer_title(&mut self, text: &str) {
        self.stated.notice(text);
        if self.title.is_none() {
            self.title = Title::new(&shortened_title(text)).map(|title| title.to_string());
        }
    }

    /// What a link holds that its givens and their rules lack.
    pub fn left_out_note(&self) -> Option<String> {
        let published = self.published.as_ref()?;
        let mut parts = published.left_out(self.givens.rules());
        parts.extend(published.fog.as_ref().map(|_| "the fog".into()));
        (!parts.is_empty()).then(|| left_out(&list(parts, "and")))
    }

    /// Most setters only repeat in words what their link states. That is no longer likely if the
    /// rules that were read leave no single solution. A published puzzle has its own checks.
    pub fn words_left_out_note(&self) -> Option<String> {
        self.setter.rules.as_ref().filter(|_| self.published.is_none())?;
        let is_whole =
            matches!(solve_if_quick(&self.givens.detached()), Some(Solutions::Unique(_)));
        (!is_whole).then(|| left_out("any rule that is stated only in words"))
    }

    /// Why the puzzle may lack a rule. It is worth saying if there is no single solution.
    pub fn missing_rule_note(&self) -> Option<String> {
        if let Some(note) = self.unread_note(self.givens.rules()) {
            return Some(note);
        }
        let name = RuleNames::of(self.title.as_ref()?).missing_in(self.givens.rules())?;
        Some(format!("the title says {name:?}, but the puzzle has no such rule"))
    }

    /// The error with its cause, and with the rule that may be missing.
    pub fn explain(&self, error: &PuzzleError) -> String {
        let note = self.missing_rule_note().map(|note| format!("; {note}"));
        error.explained(&self.givens) + &note.unwrap_or_default()
    }

    /// What of a link means none of the `known` rules.
    pub fn unread_note(&self, known: &Rules) -> Option<String> {
        let mut parts = self.published.as_ref().map(|it| it.left_out(known)).unwrap_or_default();
        parts.extend(self.setter.rules.as_ref().map(|_| "rules in words".into()));
        let has_parts = !parts.is_empty();
        has_parts.then(|| {
            format!(
                "the link has {} that Ninefold cannot read, so a rule may be missing",
                list(parts, "and")
            )
        })
    }

    /// The givens, with the entries of the saved position if there is one.
    pub fn position(&self) -> &Grid {
        self.saved_position.as_ref().map_or(&self.givens, |saved| &saved.grid)
    }

    pub(in crate::format::read) fn has_notes(&self) -> bool {
        self.saved_position.iter().flat_map(|saved| &saved.notes).any(|notes| !notes.is_empty())
    }

    /// Makes the digits and notes of `later` the saved position of this puzzle.
    pub(in crate::format::read) fn set_position(&mut self, later: Self) {
        let has_notes = later.has_notes();
        let mut next = later.saved_position.unwrap_or_else(|| later.givens.into());
        let own = Grid::from_digits(self.givens.rules().clone(), next.grid.digits().to_vec());
        next.grid = own.unwrap_or(next.grid);
        // Once the entries are known, any other lone digit among candidates is a note.
        if let Some(known) = self.saved_position.as_ref().filter(|_| has_notes) {
            for cell in known.grid.empty_cells() {
                if let Some(digit) = next.grid.get(cell) {
                    next.notes[cell.index()] = DigitSet::only(digit);
                    next.grid.set(cell, None);
                }
            }
        }
        self.saved_position = Some(next);
    }

    /// Plays a move, if it is possible.
    pub(in crate::format::read) fn play(&mut self, played: SavedMove) -> bool {
        let givens = &self.givens;
        if givens.rules().side() != 9 {
            return false;
        }
        let open = |index| givens.rules().cells().nth(index).filter(|&c| givens.get(c).is_none());
        let SavedPosition { grid, notes } =
            self.saved_position.get_or_insert_with(|| givens.clone().into());
        match played {
            SavedMove::Note(row, sets) => {
                for (cell, set) in givens.rules().cells().skip(row * 9).zip(sets) {
                    if grid.get(cell).is_none() {
                        notes[cell.index()] = set;
                    }
                }
            }
            SavedMove::Enter(index, digit) => {
                let Some(cell) = open(index) else { return false };
                grid.set(cell, digit);
                notes[index] = DigitSet::EMPTY;
                for peer in grid.rules().peers(cell).iter() {
                    digit.into_iter().for_each(|digit| notes[peer.index()].remove(digit));
                }
            }
            SavedMove::Strike(index, digit) => {
                let Some(cell) = open(index) else { return false };
                if notes[index].is_empty() {
                    notes[index] = grid.allowed(cell);
                }
                notes[index].remove(digit);
            }
        }
        true
    }
}
