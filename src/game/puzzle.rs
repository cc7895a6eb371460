//! What a game is played on. Unlike a [`Puzzle`], it may have rules that Ninefold does not know.

use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use crate::board::{Cell, DigitSet, Grid, Numerals, Rules};
use crate::format::write::Title;
use crate::format::{ParsedPuzzle, SetterText};
use crate::logic::ruled_out_by_clues;
use crate::published::Published;
use crate::solve::Puzzle;

#[derive(Clone, Debug, Eq)]
pub struct GamePuzzle {
    id: PuzzleId,
    /// The givens, on a board with the rules that are known to hold.
    all_givens: Grid,
    /// The same, without what fog hides at the start. The game is played on these.
    givens: Grid,
    published: Option<Arc<Published>>,
    solution: Solution,
    pub text: PuzzleText,
    /// Automatic notes ask for it in every frame, so it is worked out once.
    ruled_out: Arc<OnceLock<Vec<DigitSet>>>,
    /// So does the panel.
    left_out: Arc<OnceLock<Vec<String>>>,
}

impl PartialEq for GamePuzzle {
    fn eq(&self, other: &Self) -> bool {
        (self.id, &self.all_givens, &self.solution, &self.text, &self.published)
            == (other.id, &other.all_givens, &other.solution, &other.text, &other.published)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Solution {
    /// The known rules allow no other, so they are all the rules that matter.
    Proven(Grid),
    /// Some rule is unknown or lies under fog, and the setter gave the solution.
    Claimed(Grid),
    /// Some rule is unknown, and so is the solution.
    Unknown,
}

/// Why a kind of help is off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unavailable {
    #[error("That needs all the rules, and this puzzle has one that Ninefold does not know.")]
    UnknownRule,
    #[error("That would give away what the fog hides.")]
    Fog,
    #[error("That needs the solution, and this puzzle came without it.")]
    NoSolution,
    #[error("Ninefold cannot reason about a puzzle with the digit 0. A hint offers a digit.")]
    Zero,
}

/// The words that come with a puzzle.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct PuzzleText {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// It is one line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub author: Option<String>,
    /// The rules in the setter's words, to be shown beside the rules in force. It has up to 4,000
    /// characters, with a `\n` between paragraphs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub setter_rules: Option<String>,
}

impl PuzzleText {
    /// Typed words, without control characters. An empty part is left out.
    pub fn new(title: &str, author: &str, rules: &str) -> Self {
        let SetterText { author, rules: setter_rules } = SetterText::new(author, rules);
        Self { title: Title::new(title).map(|it| it.to_string()), author, setter_rules }
    }

    pub fn setter(&self) -> SetterText {
        SetterText { author: self.author.clone(), rules: self.setter_rules.clone() }
    }
}

impl From<&ParsedPuzzle> for PuzzleText {
    fn from(parsed: &ParsedPuzzle) -> Self {
        let SetterText { author, rules: setter_rules } = parsed.setter.clone();
        Self { title: parsed.title.clone(), author, setter_rules }
    }
}

/// Tells which games are of one puzzle. It is stored, so it must not depend on the build: this is
/// FNV-1a. It is written as text, because JSON's numbers lose digits in many programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct PuzzleId(u64);

impl PuzzleId {
    const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    /// The identity of a puzzle whose line says all about it.
    pub fn of(givens: &Grid) -> Self {
        Self::EMPTY.with(&givens.to_string())
    }

    fn with(self, text: &str) -> Self {
        let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        Self(text.bytes().chain([0]).fold(self.0, mix))
    }
}

impl From<PuzzleId> for String {
    fn from(id: PuzzleId) -> Self {
        format!("{:016x}", id.0)
    }
}

impl TryFrom<String> for PuzzleId {
    type Error = std::num::ParseIntError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        u64::from_str_radix(&text, 16).map(Self)
    }
}

impl From<Puzzle> for GamePuzzle {
    fn from(puzzle: Puzzle) -> Self {
        let solution = Solution::Proven(puzzle.solution().clone());
        Self::unchecked(puzzle.givens().clone(), solution, PuzzleText::default())
    }
}

impl GamePuzzle {
    fn unchecked(givens: Grid, solution: Solution, text: PuzzleText) -> Self {
        let (id, all_givens, (published, ruled_out, left_out)) =
            (PuzzleId::of(&givens), givens.clone(), Default::default());
        Self { id, all_givens, givens, published, solution, text, ruled_out, left_out }
    }

    /// The puzzle, if its solution keeps the givens and the known rules, and its drawing fits.
    pub fn new(
        all_givens: Grid,
        solution: Solution,
        text: PuzzleText,
        published: Option<Published>,
    ) -> Option<Self> {
        let mut puzzle = Self::unchecked(all_givens, solution, text);
        let known = puzzle.solution().ok().cloned();
        let solves = |solution: &Grid| solution.extends(&puzzle.all_givens) && solution.is_solved();
        if !known.iter().all(solves) || !published.iter().all(|it| it.fits(puzzle.rules())) {
            return None;
        }
        // Many puzzles have an empty grid, and differ only in what Ninefold cannot read. Its guesses
        // are left out, since they may get better.
        let PuzzleText { title, author, setter_rules } = &puzzle.text;
        let digits = known.as_ref().map(Grid::symbols);
        let drawing = published.as_ref().and_then(|it| serde_json::to_string(&it.drawing).ok());
        if published.is_some() || puzzle.proven_solution().is_err() {
            let start = if published.is_some() {
                PuzzleId::EMPTY.with(&puzzle.all_givens.symbols())
            } else {
                puzzle.id
            };
            let parts = [title, author, setter_rules, &digits, &drawing];
            puzzle.id = parts.iter().fold(start, |id, it| id.with(it.as_deref().unwrap_or("")));
        }
        if let Some(mut published) = published {
            published.solution =
                known.as_ref().map(|it| it.filled().map(|right| right.digit).collect());
            puzzle.givens = published.starting_givens(&puzzle.all_givens);
            if let Some(known) = known.filter(|_| published.fog.is_some()) {
                puzzle.solution = Solution::Claimed(known.with_rules(puzzle.rules()));
            }
            puzzle.published = Some(published.into());
        }
        Some(puzzle)
    }

    /// The same puzzle with this solution, and the rules that it is on.
    pub(super) fn with_solution(&self, solution: Solution) -> Option<Self> {
        let (Solution::Proven(grid) | Solution::Claimed(grid)) = &solution else { return None };
        let (all_givens, published) =
            (self.all_givens.with_rules(grid.rules()), self.published().cloned());
        Some(Self::new(all_givens, solution, self.text.clone(), published)?.with_id(self.id))
    }

    /// The same puzzle under the identity that it was saved with.
    pub fn with_id(self, id: PuzzleId) -> Self {
        Self { id, ..self }
    }

    pub fn with_text(self, text: PuzzleText) -> Self {
        Self { text, ..self }
    }

    pub fn id(&self) -> PuzzleId {
        self.id
    }

    pub fn givens(&self) -> &Grid {
        &self.givens
    }

    /// The givens and the known rules, with those under the fog. They are not for the player to see.
    pub fn all_givens(&self) -> &Grid {
        &self.all_givens
    }

    pub fn published(&self) -> Option<&Published> {
        self.published.as_deref()
    }

    pub fn numerals(&self) -> Numerals {
        self.published().map(|it| it.numerals).unwrap_or_default()
    }

    /// Whether it is published, and its setter has put the rules into words.
    pub fn has_published_rules(&self) -> bool {
        self.published.is_some() && self.text.setter_rules.is_some()
    }

    pub fn has_fog(&self) -> bool {
        self.published().is_some_and(|it| it.fog.is_some())
    }

    /// What the setter has drawn or stated, and no known rule accounts for. Under fog it is empty.
    pub fn left_out(&self) -> &[String] {
        let published = self.published().filter(|it| it.fog.is_none());
        self.left_out
            .get_or_init(|| published.map(|it| it.left_out(self.rules())).unwrap_or_default())
    }

    pub fn rules(&self) -> &Rules {
        self.givens.rules()
    }

    /// The candidates of a cell that a cage, line or dot rules out on its own, beside the givens.
    pub fn ruled_out(&self, cell: Cell) -> DigitSet {
        self.ruled_out.get_or_init(|| ruled_out_by_clues(&self.givens))[cell.index()]
    }

    /// The solution that entries are judged by.
    pub fn solution(&self) -> Result<&Grid, Unavailable> {
        match &self.solution {
            Solution::Proven(grid) | Solution::Claimed(grid) => Ok(grid),
            Solution::Unknown => Err(Unavailable::NoSolution),
        }
    }

    /// The solution, if the known rules lead to it.
    pub fn proven_solution(&self) -> Result<&Grid, Unavailable> {
        match &self.solution {
            Solution::Proven(grid) => Ok(grid),
            _ if self.has_fog() => Err(Unavailable::Fog),
            Solution::Claimed(_) | Solution::Unknown => Err(Unavailable::UnknownRule),
        }
    }

    /// Without a solution, any full grid counts in which no known rule is broken.
    pub fn is_solved_by(&self, grid: &Grid) -> bool {
        self.solution().map_or_else(|_| grid.is_solved(), |solution| solution == grid)
    }
}
