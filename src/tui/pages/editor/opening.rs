//! The ways into the editor: a saved draft, a pasted puzzle, or a copy of a game's.

use super::draft::Draft;
use super::history::History;
use super::sketch::Sketch;
use super::{Editor, Tool};
use crate::board::{Arrangement, Rules, UncheckedGrid};
use crate::format::ParsedPuzzle;
use crate::game::{Game, Status};
use crate::published::Understanding;
use crate::solve::Puzzle;
use crate::store::{SaveId, SavedSketch};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::page::{OpenDraft, Reply};
use crate::tui::pages::chooser::{Chooser, Row};
use crate::tui::task::Task;
use crate::tui::view::Notice;

/// Opens the puzzle of a game, which is the open one unless it has a `save`. The player is asked
/// first if that is the game's first help, or if fog still hides some of it.
pub fn open_copy(game: &Game, save: Option<SaveId>, context: &Context) -> Reply {
    let puzzle = game.puzzle();
    let mut parsed = ParsedPuzzle::from(puzzle.all_givens().clone());
    (parsed.title, parsed.setter) = (puzzle.text.title.clone(), puzzle.text.setter());
    parsed.published = puzzle.published().cloned().map(Into::into);
    let editor = move |context: &Context| {
        let mut editor = Editor::on(parsed.clone(), context);
        editor.begin_setting(context);
        editor
    };
    if game.status() != Status::Playing || game.was_helped() && !puzzle.has_fog() {
        return Reply::open(editor(context));
    }
    let shown = if puzzle.has_fog() { "what the fog hides" } else { "the solution" };
    let about =
        format!("The editor can show {shown}. That counts as help, so your time is kept apart.");
    let open = move |context: &Context| Reply::OpenAsHelp(save.clone(), Box::new(editor(context)));
    let rows = vec![
        Row::new("Solve it first", |_| Reply::Close).about(&about),
        Row::new("Edit it now", open).about(about),
    ];
    Reply::open(Chooser::new("Edit a copy", "This game is under way", rows))
}

impl Editor {
    /// Opens on the draft that was edited last, or else on an empty board.
    pub fn latest(context: &Context) -> Self {
        let blank = || Self::of(Draft::empty(Rules::classic()), context);
        context.latest_draft().map_or_else(blank, |draft| Self::resume(draft, context))
    }

    pub fn resume(OpenDraft { slot, saved }: OpenDraft, context: &Context) -> Self {
        let (history, draft) = History::from_saved(&saved);
        let mut editor = Self::of(draft.unwrap_or_else(|| Draft::empty(Rules::classic())), context);
        (editor.history, editor.slot) = (history, Some(slot));
        let (draft, cursor) = (&editor.draft, editor.draft.cursor);
        let mut kinds = draft.marks().iter().map(|mark| mark.kind());
        let latest = kinds.rfind(|it| it.arrangement() != Arrangement::Everywhere);
        let is_setting = !draft.marks().is_empty() || draft.is_set_by_hand();
        editor.kind = latest.unwrap_or(editor.kind);
        editor.tool = match latest {
            _ if draft.unfinished_regions.is_some() => Tool::Regions,
            Some(_) if draft.clues.plain.clues() == 0 => Tool::Marks,
            _ => Tool::Givens,
        };
        let is_copied = !editor.draft.is_set_by_hand() && editor.draft.scanned.is_none();
        if editor.tool == Tool::Givens && is_copied {
            editor.go_after_last_given();
        } else if editor.tool != Tool::Givens && editor.covers_board() {
            editor.go_to_free_cell();
        }
        if let Some(sketch) = &saved.sketch {
            editor.draft.cursor = cursor;
            editor.resume_sketch(sketch);
        }
        editor.drop_unusable_tool();
        if is_setting || editor.tool != Tool::Givens {
            editor.begin_setting(context);
        }
        editor
    }

    fn resume_sketch(&mut self, saved: &SavedSketch) {
        match saved.kind.as_deref().map(str::parse) {
            None => self.tool = Tool::Regions,
            Some(Ok(kind)) => (self.tool, self.kind) = (Tool::Marks, kind),
            Some(Err(_)) => return,
        }
        self.sketch = Sketch::from_saved(saved, self.kind, self.draft.marks(), self.rules());
    }

    pub fn on(parsed: ParsedPuzzle, context: &Context) -> Self {
        let understanding = parsed.published.clone().map(|published| {
            let (givens, words) = (parsed.givens.clone(), parsed.setter.rules.clone());
            context.spawn(move |stop| {
                match published.understand(&givens, &words.unwrap_or_default(), stop).ok()? {
                    Understanding::Whole(puzzle) => Some(puzzle),
                    Understanding::Partial(_) => None,
                }
            })
        });
        Self { understanding, ..Self::of(parsed.into(), context) }
    }

    /// Takes over the rules that a published puzzle turns out to have, unless it was changed in the
    /// meantime. If they account for its whole drawing, marks take its place, and can be edited.
    pub(super) fn take_understood_rules(&mut self, context: &Context) -> Option<Notice> {
        let understood: Option<Puzzle> = self.understanding.as_ref().and_then(Task::poll)?;
        self.understanding = None;
        let is_untouched = self.draft.source.is_some() && !self.sketch.is_begun();
        let givens = understood.filter(|_| is_untouched)?.givens().clone();
        let mut draft = Draft { clues: UncheckedGrid::from(&givens), ..self.draft.clone() };
        let had_drawing = draft.drawing().is_some();
        draft.published.take_if(|it| it.fog.is_none() && it.left_out(givens.rules()).is_empty());
        let wants_to_play = self.wants_to_play;
        self.replace(draft, context);
        self.wants_to_play = wants_to_play;
        let undo = context.keymap.label(&[Action::Undo]);
        let text = format!("The setter's drawing became marks. {undo} brings it back.");
        (had_drawing && self.draft.published.is_none()).then(|| Notice::plain(text))
    }
}
