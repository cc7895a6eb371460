//! Undo and redo, and the form in which a draft is saved with them.

use std::sync::Arc;

use super::correcting::Scanned;
use super::draft::Draft;
use crate::board::{Candidate, Cell, CellSet, UncheckedGrid, Variant};
use crate::game::PuzzleText;
use crate::published::Published;
use crate::store::{DraftStep, SavedDraft};

/// How many steps of undo a saved draft keeps. It is written whole at every key.
const MOST_SAVED_STEPS: usize = 200;

#[derive(Default)]
pub struct History {
    /// Oldest first.
    earlier: Vec<Draft>,
    /// The next to be redone is the last.
    undone: Vec<Draft>,
}

impl History {
    /// Remembers the draft that a change has replaced.
    pub fn record(&mut self, before: Draft) {
        // Several undone steps are work that a stray key must not destroy, so undo leads to them.
        if self.undone.len() > 1 {
            self.earlier.extend(self.undone.drain(..).rev());
        }
        self.earlier.push(before);
        self.undone.clear();
    }

    pub fn undo(&mut self, current: &Draft) -> Option<Draft> {
        self.earlier.pop().inspect(|_| self.undone.push(current.clone()))
    }

    pub fn redo(&mut self, current: &Draft) -> Option<Draft> {
        self.undone.pop().inspect(|_| self.earlier.push(current.clone()))
    }

    /// Returns the current draft too. A step that cannot be read is left out.
    pub fn from_saved(saved: &SavedDraft) -> (Self, Option<Draft>) {
        let solution = saved.setter_solution.clone();
        let published = saved.published.clone().map(|it| Arc::new(Published { solution, ..it }));
        let read = |step: &DraftStep| {
            let draft = board_of(step)?;
            let published =
                published.clone().filter(|it| step.is_published && it.fits(draft.rules()));
            Some(Draft { text: saved.text_of(step), published, ..draft })
        };
        let [earlier, undone] =
            [&saved.earlier, &saved.undone].map(|steps| steps.iter().filter_map(read).collect());
        (Self { earlier, undone }, read(&saved.current))
    }

    pub fn to_saved(&self, current: &Draft) -> SavedDraft {
        let earlier = &self.earlier[self.earlier.len().saturating_sub(MOST_SAVED_STEPS)..];
        let mut all = earlier.iter().chain([current]).chain(&self.undone);
        let published = all.find_map(|draft| draft.published.as_deref());
        let mut texts = Vec::new();
        SavedDraft {
            earlier: earlier.iter().map(|draft| step_of(draft, &mut texts)).collect(),
            current: step_of(current, &mut texts),
            undone: self.undone.iter().map(|draft| step_of(draft, &mut texts)).collect(),
            texts,
            published: published.cloned(),
            setter_solution: published.and_then(|it| it.solution.clone()),
            sketch: None,
        }
    }
}

/// An entry or a region that does not fit the board is left out.
fn board_of(step: &DraftStep) -> Option<Draft> {
    let mut draft = Draft::from(step.puzzle.parse::<UncheckedGrid>().ok()?);
    draft.cursor = draft.rules().cells().nth(step.cursor).unwrap_or(draft.cursor);
    let givens = &draft.clues.plain;
    let entry = |cell| {
        let &(_, digit) = step.entries.iter().find(|entry| entry.0 == Cell::index(cell))?;
        givens.rules().digits().contains(digit).then(|| Candidate::new(cell, digit))
    };
    draft.entries = givens.empty_cells().filter_map(entry).collect();
    draft.scanned = step.doubtful.as_ref().map(|indices| Scanned {
        doubtful: givens.rules().cells().filter(|cell| indices.contains(&cell.index())).collect(),
        scan: None,
    });
    let can_be_jigsaw = Variant::Jigsaw.sizes().contains(&draft.rules().side());
    let Some(regions) = step.regions.as_ref().filter(|_| can_be_jigsaw) else {
        return Some(draft);
    };
    let blank = Draft { unfinished_regions: Some(Vec::new()), ..draft };
    Some(regions.iter().fold(blank, |draft, region| {
        let cells = draft.rules().cells().filter(|cell| region.contains(&cell.index()));
        draft.with_region(cells.collect()).unwrap_or(draft)
    }))
}

/// Adds the draft's words to `texts`, unless they are there.
fn step_of(draft: &Draft, texts: &mut Vec<PuzzleText>) -> DraftStep {
    let indices = |region: &CellSet| region.iter().map(Cell::index).collect();
    let text = (draft.text != PuzzleText::default()).then(|| {
        texts.iter().position(|text| *text == draft.text).unwrap_or_else(|| {
            texts.push(draft.text.clone());
            texts.len() - 1
        })
    });
    DraftStep {
        puzzle: draft.clues.to_string(),
        regions: draft.unfinished_regions.as_ref().map(|all| all.iter().map(indices).collect()),
        cursor: draft.cursor.index(),
        text,
        is_published: draft.published.is_some(),
        entries: draft.entries.iter().map(|entry| (entry.cell.index(), entry.digit)).collect(),
        doubtful: draft.scanned.as_ref().map(|scanned| indices(&scanned.doubtful)),
    }
}
