//! What was made in the editor. Each draft is a file `draft*.json`, which is locked
//! and written as a game's is.

use std::cmp::Reverse;
use std::path::PathBuf;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{SaveId, Slot, Store, StoreError, disk, ids_in, version_of};
use crate::board::{Digit, UncheckedGrid};
use crate::game::PuzzleText;
use crate::published::Published;
use crate::sort;

const VERSION: u64 = 2;

/// Format 1 had only one draft, in `draft.json`, and the regions of its jigsaw in this file.
const FORMAT_1_REGIONS: &str = "draft-regions";

/// A draft with the steps that undo and redo lead to. What many steps share is stored once.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedDraft {
    /// Oldest first.
    pub earlier: Vec<DraftStep>,
    pub current: DraftStep,
    /// The next to be redone is the last.
    pub undone: Vec<DraftStep>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub texts: Vec<PuzzleText>,
    /// What came with the published puzzle that the draft began as.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub published: Option<Published>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub setter_solution: Option<Vec<Digit>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sketch: Option<SavedSketch>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct DraftStep {
    /// In the line format. Its marks need not be possible.
    pub puzzle: String,
    /// The cells of each region so far, if it is an unfinished jigsaw.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub regions: Option<Vec<Vec<usize>>>,
    #[serde(default)]
    pub cursor: usize,
    /// Its place in [`SavedDraft::texts`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub text: Option<usize>,
    /// Whether [`SavedDraft::published`] belongs to it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_published: bool,
    /// The cell and the digit of each entry, if it was opened as a game in progress.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub entries: Vec<(usize, Digit)>,
    /// The cells that are still in doubt, if it was read from a picture.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub doubtful: Option<Vec<usize>>,
}

/// A mark or a region that was begun and not confirmed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedSketch {
    /// The name of the mark's kind. A region has none.
    pub kind: Option<String>,
    pub cells: Vec<usize>,
    pub typed: String,
    /// The place among the current marks of the one that it is to replace.
    pub replaces: Option<usize>,
}

/// What a list shows of a draft.
#[derive(Clone, Debug)]
pub struct DraftSummary {
    pub id: SaveId,
    pub clues: UncheckedGrid,
    pub text: PuzzleText,
    /// Format 1 did not record it.
    pub edited: Option<Timestamp>,
    order: Option<Timestamp>,
}

#[derive(Serialize, Deserialize)]
struct DraftFile<D> {
    version: u64,
    edited: Option<Timestamp>,
    order: Option<Timestamp>,
    draft: D,
}

impl From<DraftStep> for SavedDraft {
    fn from(current: DraftStep) -> Self {
        Self { current, ..Self::default() }
    }
}

impl SavedDraft {
    /// The words of a step, made safe to show.
    pub fn text_of(&self, step: &DraftStep) -> PuzzleText {
        let Some(text) = step.text.and_then(|place| self.texts.get(place)) else {
            return PuzzleText::default();
        };
        let [title, author, rules] = [&text.title, &text.author, &text.setter_rules]
            .map(|part| part.as_deref().unwrap_or_default());
        PuzzleText::new(title, author, rules)
    }

    pub(super) fn json(&self, now: Timestamp, order: Timestamp) -> serde_json::Result<Vec<u8>> {
        let (edited, order) = (Some(now), Some(order));
        serde_json::to_vec(&DraftFile { version: VERSION, edited, order, draft: self })
    }
}

pub(super) fn fresh_id() -> SaveId {
    SaveId::fresh("draft-")
}

impl Store {
    pub fn new_draft_slot(&self) -> Slot {
        Slot::of_draft(self, fresh_id())
    }

    /// The drafts, the last edited first, and why the others cannot be read.
    pub fn drafts(&self) -> (Vec<DraftSummary>, Vec<StoreError>) {
        let (mut drafts, mut problems) = (Vec::new(), Vec::new());
        let mut ids = ids_in(&self.root).unwrap_or_default();
        ids.retain(|id| id.as_str().starts_with("draft") && id.as_str() != FORMAT_1_REGIONS);
        for id in ids {
            match disk::read(&self.draft_path(&id)).and_then(|bytes| self.parse_draft(&id, &bytes))
            {
                Ok(draft) => drafts.extend(draft.map(|(summary, _)| summary)),
                Err(problem) => problems.push(problem),
            }
        }
        sort::by_key(&mut drafts, |draft| Reverse(draft.order));
        (drafts, problems)
    }

    /// Locks and loads a draft.
    pub fn open_draft(&self, id: &SaveId) -> Result<(Slot, SavedDraft), StoreError> {
        let slot = Slot::of_draft(self, id.clone());
        let draft = self.parse_draft(id, &slot.read()?)?.map(|(_, draft)| draft);
        Ok((slot, draft.ok_or_else(|| StoreError::damaged(&self.draft_path(id), "it is empty"))?))
    }

    pub(super) fn draft_path(&self, id: &SaveId) -> PathBuf {
        self.root.join(format!("{id}.json"))
    }

    /// `None` for the `null` that format 1 wrote once its draft was played.
    fn parse_draft(
        &self,
        id: &SaveId,
        bytes: &[u8],
    ) -> Result<Option<(DraftSummary, SavedDraft)>, StoreError> {
        let path = self.draft_path(id);
        let DraftFile { edited, order, draft, .. } = match serde_json::from_slice(bytes) {
            Ok(None) => return Ok(None),
            Ok(Some(puzzle)) => self.upgrade_draft(puzzle),
            Err(_) => serde_json::from_slice(version_of(bytes, &path, VERSION)?.1)
                .map_err(|error| StoreError::damaged(&path, error))?,
        };
        let clues = draft.current.puzzle.parse();
        let clues = clues.map_err(|error| StoreError::damaged(&path, error))?;
        let text = draft.text_of(&draft.current);
        Ok(Some((DraftSummary { id: id.clone(), clues, text, edited, order }, draft)))
    }

    fn upgrade_draft(&self, puzzle: String) -> DraftFile<SavedDraft> {
        let regions = self.read_json(&format!("{FORMAT_1_REGIONS}.json"));
        let draft = DraftStep { puzzle, regions, ..DraftStep::default() }.into();
        DraftFile { version: VERSION, edited: None, order: None, draft }
    }
}
