//! What has been made in the editor, and the changes that can be made to it.

use std::sync::Arc;

use super::correcting::Scanned;
use crate::board::{
    Candidate, Cell, CellSet, Constraint, Digit, Grid, Rules, RulesError, UncheckedGrid, Variant,
};
use crate::format::ParsedPuzzle;
use crate::game::PuzzleText;
use crate::published::{Place, Published};

/// The part of the editor that undo takes back.
#[derive(Clone)]
pub struct Draft {
    pub clues: UncheckedGrid,
    pub text: PuzzleText,
    pub cursor: Cell,
    /// The regions of a jigsaw that is not finished. Until it is, the rules keep their old ones.
    pub unfinished_regions: Option<Vec<CellSet>>,
    /// What came with a published puzzle, and no mark stands for.
    pub published: Option<Arc<Published>>,
    /// The player's digits, if it was opened as a game in progress. None lies on a given.
    pub entries: Vec<Candidate>,
    pub scanned: Option<Scanned>,
    /// The puzzle that was opened, with its notes and its link. It goes at the first change.
    pub source: Option<Arc<ParsedPuzzle>>,
}

#[derive(Debug, thiserror::Error)]
pub enum RegionError {
    #[error("a region needs {needed} cells, and this one has {cells}")]
    Size { cells: usize, needed: usize },
    #[error(transparent)]
    Rules(#[from] RulesError),
}

impl From<UncheckedGrid> for Draft {
    fn from(clues: UncheckedGrid) -> Self {
        let (text, unfinished_regions, published, source) = Default::default();
        let (cursor, entries, scanned) = (Cell::new(0), Vec::new(), None);
        Self { clues, text, cursor, unfinished_regions, published, entries, scanned, source }
    }
}

impl From<ParsedPuzzle> for Draft {
    fn from(parsed: ParsedPuzzle) -> Self {
        let words = parsed.setter.rules.as_deref().unwrap_or_default();
        let known = parsed.published.as_ref().map(|it| it.known_rules(&parsed.givens, words));
        let scanned = parsed.scan.clone().map(Scanned::from);
        let filled = parsed.position().filled();
        Self {
            cursor: scanned.as_ref().and_then(|it| it.doubtful.first()).unwrap_or(Cell::new(0)),
            entries: filled.filter(|it| parsed.givens.get(it.cell).is_none()).collect(),
            scanned,
            text: (&parsed).into(),
            published: parsed.published.clone().filter(|it| !it.adds_nothing()),
            source: Some(parsed.clone().into()),
            ..UncheckedGrid::from(&known.unwrap_or(parsed.givens)).into()
        }
    }
}

impl Draft {
    pub fn empty(rules: Rules) -> Self {
        UncheckedGrid::from(&Grid::empty(rules)).into()
    }

    /// A jigsaw without any regions yet.
    pub fn empty_jigsaw(size: usize) -> Result<Self, RulesError> {
        Ok(Self {
            unfinished_regions: Some(Vec::new()),
            ..Self::empty(Rules::without_blocks(size)?)
        })
    }

    /// The board with its houses alone.
    pub fn rules(&self) -> &Rules {
        self.clues.plain.rules()
    }

    pub fn marks(&self) -> &[Constraint] {
        &self.clues.marks
    }

    /// Whether it is more than a classic, a jigsaw or a killer that may have been copied from paper.
    /// Such a draft outlives its game, and is not cleared to make room for the next.
    pub fn is_set_by_hand(&self) -> bool {
        self.text != PuzzleText::default()
            || self.marks().iter().any(|mark| mark.kind() != super::FIRST_KIND)
    }

    /// A changed copy. It is no longer the puzzle that was opened.
    pub fn edited(&self, change: impl FnOnce(&mut Self)) -> Self {
        let mut edited = Self { source: None, ..self.clone() };
        change(&mut edited);
        edited.entries.retain(|entry| edited.clues.plain.get(entry.cell).is_none());
        edited
    }

    pub fn with_digits(&self, change: impl FnOnce(&mut [Option<Digit>])) -> Self {
        let mut digits = self.clues.plain.digits().to_vec();
        change(&mut digits);
        let plain = Grid::from_digits(self.rules().clone(), digits);
        self.edited(|draft| plain.into_iter().for_each(|plain| draft.clues.plain = plain))
    }

    /// The player has said what a cell holds, so its entry and any doubt about it go.
    pub fn with_given(&self, cell: Cell, digit: Option<Digit>) -> Self {
        self.edited(|draft| {
            draft.clues.plain.set(cell, digit);
            draft.entries.retain(|entry| entry.cell != cell);
            draft.scanned.iter_mut().for_each(|scanned| scanned.doubtful.remove(cell));
        })
    }

    /// The same givens and marks on other houses of the same size.
    pub fn with_houses(&self, houses: &Rules) -> Self {
        self.edited(|draft| {
            draft.clues.plain = draft.clues.plain.with_rules(houses);
            draft.unfinished_regions = None;
        })
    }

    /// Removes the marks that `goes` accepts, and adds `new`.
    pub fn with_marks(&self, goes: impl Fn(&Constraint) -> bool, new: &[Constraint]) -> Self {
        self.edited(|draft| {
            draft.clues.marks.retain(|mark| !goes(mark) && !new.contains(mark));
            draft.clues.marks.extend_from_slice(new);
        })
    }

    /// The jigsaw's regions so far. A board with boxes has none.
    pub fn regions(&self) -> Vec<CellSet> {
        match (&self.unfinished_regions, self.rules().shape().variant()) {
            (Some(regions), _) => regions.clone(),
            (None, Variant::Jigsaw) => self.rules().blocks().iter().map(|it| it.set).collect(),
            (None, _) => Vec::new(),
        }
    }

    pub fn without_regions_at(&self, cells: CellSet) -> Self {
        let mut regions = self.regions();
        regions.retain(|&region| (region & cells).is_empty());
        self.edited(|draft| draft.unfinished_regions = Some(regions))
    }

    /// Adds a region in place of those that it overlaps. The last region is the cells left over.
    pub fn with_region(&self, cells: CellSet) -> Result<Self, RegionError> {
        let (rules, needed) = (self.rules(), self.rules().digit_count());
        if cells.len() != needed {
            return Err(RegionError::Size { cells: cells.len(), needed });
        }
        let mut regions = self.without_regions_at(cells).regions();
        regions.push(cells);
        if regions.len() + 1 < needed {
            return Ok(self.edited(|draft| draft.unfinished_regions = Some(regions)));
        }
        let label = |cell| regions.iter().position(|it| it.contains(cell)).unwrap_or(needed - 1);
        let labels: String =
            rules.cells().map(|it| Digit::from_index(label(it)).symbol()).collect();
        // A jigsaw has its diagonals and windows as marks.
        let jigsaw = self.with_houses(&Rules::jigsaw(&labels)?);
        Ok(jigsaw.with_marks(|_| false, &rules.variant_as_constraints()))
    }

    /// The setter's drawing, unless there is none to speak of.
    pub fn drawing(&self) -> Option<&Published> {
        self.published.as_deref().filter(|it| !it.has_only_stated_rules())
    }

    /// What came with a published puzzle, brought up to date with `grid`, the draft's sound part.
    pub fn published_on(&self, grid: &Grid) -> Option<Published> {
        let (mut published, rules) = (self.published.as_deref()?.clone(), grid.rules());
        let solution = published.solution_on(rules);
        if !solution.is_some_and(|it| it.extends(grid) && it.is_solved()) {
            published.solution = None;
        }
        (published.drawing.stated, published.link) = (Some(Grid::empty(rules.clone())), None);
        let places = |cells: &[Cell]| cells.iter().map(|&it| Place::of(it, rules)).collect();
        let blocks: Vec<Vec<Place>> = rules.regions().map(places).collect();
        if rules.has_blocks() && !blocks.iter().all(|it| published.drawing.regions.contains(it)) {
            published.drawing.regions = blocks;
        }
        Some(published)
    }

    /// The puzzle to play or to share. `grid` is the draft's sound part.
    pub fn to_puzzle(&self, grid: &Grid) -> ParsedPuzzle {
        self.source.as_deref().cloned().unwrap_or_else(|| {
            let mut parsed = ParsedPuzzle::from(grid.clone()).with_entries(&self.entries);
            (parsed.title, parsed.setter) = (self.text.title.clone(), self.text.setter());
            parsed.published = self.published_on(grid).map(Arc::new);
            parsed
        })
    }
}
