//! The page for copying a puzzle from paper and for setting one. It checks the number of solutions
//! after every change.

mod check;
mod correcting;
mod cursor;
mod dialog;
mod draft;
mod drawing;
mod history;
mod opening;
mod places;
mod prompt;
mod report;
mod rule_list;
mod screen;
mod sketch;
mod steps;
mod text_field;
mod tools;
mod words;

use std::time::Duration;

use check::{Check, Findings, Purpose, Verdict};
use dialog::Dialog;
use draft::Draft;
use history::History;
pub use opening::open_copy;
use rule_list::RuleList;
pub use screen::preview;
use sketch::Sketch;

use super::LoadingPage;
use crate::board::{CheckedGrid, ConstraintKind, NumberForm, Rules, Variant};
use crate::format::ParsedPuzzle;
use crate::solve::Puzzle;
use crate::store::{Slot, Store};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Scope;
use crate::tui::page::{OpenDraft, Page, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Notice, Viewport};

/// The marks that are drawn until another rule is chosen.
const FIRST_KIND: ConstraintKind = ConstraintKind::Cage;

/// What the keys put on the board.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tool {
    Givens,
    Marks,
    Regions,
}

/// Whether the cells show their true candidates.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CandidateChoice {
    /// With one solution they would spoil the puzzle for someone who has copied it to play.
    UnlessSolved,
    Shown,
    Hidden,
}

pub struct Editor {
    draft: Draft,
    /// The draft's clues, as the solver can take them.
    board: CheckedGrid,
    history: History,
    /// Until the player asks for more, the editor is as plain as copying a classic needs.
    is_setting: bool,
    tool: Tool,
    /// The kind of mark that is drawn.
    kind: ConstraintKind,
    sketch: Sketch,
    /// Which of the marks or places at the cursor is meant.
    turn: usize,
    /// Whether the last key filled the last cell.
    is_at_end: bool,
    /// Whether the last key finished a mark that needs no Enter.
    has_finished_mark: bool,
    check: Check,
    candidates: CandidateChoice,
    /// The search for the rules of a published puzzle.
    understanding: Option<Task<Option<Puzzle>>>,
    /// Whether the player has asked to play, and waits for the check.
    wants_to_play: bool,
    dialog: Option<Dialog>,
    /// Where the draft is saved. It is `None` until something is typed.
    slot: Option<Slot>,
    has_unsaved_change: bool,
    /// The draft that this one was begun beside. Until something is typed, undo leads back to it.
    previous: Option<Box<Self>>,
    viewport: Viewport,
}

impl Editor {
    fn of(draft: Draft, context: &Context) -> Self {
        let mut editor = Self {
            board: draft.clues.check(),
            draft,
            history: History::default(),
            is_setting: false,
            tool: Tool::Givens,
            kind: FIRST_KIND,
            sketch: Sketch::default(),
            turn: 0,
            is_at_end: false,
            has_finished_mark: false,
            check: Check::default(),
            candidates: CandidateChoice::UnlessSolved,
            understanding: None,
            wants_to_play: false,
            dialog: None,
            slot: None,
            has_unsaved_change: false,
            previous: None,
            viewport: Viewport::default(),
        };
        editor.start_check(Findings::default(), context);
        editor
    }

    /// The board with its houses alone.
    fn rules(&self) -> &Rules {
        self.draft.rules()
    }

    fn begin_setting(&mut self, context: &Context) {
        if !std::mem::replace(&mut self.is_setting, true) {
            self.start_check(self.check.shown.clone(), context);
        }
    }

    /// Why the draft cannot be checked, played or shared yet.
    fn why_unfinished(&self) -> Option<&'static str> {
        match (&self.draft.unfinished_regions, &self.board.faults[..]) {
            (Some(_), _) => Some("Draw the rest of the regions first."),
            (_, [_, ..]) => Some("Mend the faulty mark first, or remove it."),
            _ => None,
        }
    }

    fn start_check(&mut self, shown: Findings, context: &Context) {
        let purpose = if self.is_setting { Purpose::Setting } else { Purpose::Copying };
        self.check = match self.why_unfinished() {
            Some(_) => Check::default(),
            None => Check::start(self.board.grid.clone(), purpose, shown, context),
        };
    }

    /// Shows another draft, and returns the old one.
    fn swap(&mut self, draft: Draft, context: &Context) -> Draft {
        let before = std::mem::replace(&mut self.draft, draft);
        self.board = self.draft.clues.check();
        if before.clues != self.draft.clues
            || before.unfinished_regions.is_some() != self.draft.unfinished_regions.is_some()
        {
            let shown = (before.rules() == self.rules()).then(|| self.check.shown.clone());
            self.start_check(shown.unwrap_or_default(), context);
        }
        (self.sketch, self.turn, self.wants_to_play) = (Sketch::default(), 0, false);
        self.drop_unusable_tool();
        before
    }

    /// Replaces the draft in a way that can be undone.
    fn replace(&mut self, draft: Draft, context: &Context) {
        let before = self.swap(draft, context);
        self.history.record(before);
    }

    /// Replaces the draft with the player's own work, which is then saved.
    fn change(&mut self, draft: Draft, context: &Context) {
        self.replace(draft, context);
        self.save(context);
    }

    fn save(&mut self, context: &Context) {
        self.slot = self.slot.take().or_else(|| context.store.as_ref().map(Store::new_draft_slot));
        (self.has_unsaved_change, self.previous) = (true, None);
    }

    fn undo_or_redo(&mut self, action: Action, context: &Context) {
        let turn = if action == Action::Undo { History::undo } else { History::redo };
        if let Some(draft) = turn(&mut self.history, &self.draft) {
            self.swap(draft, context);
            self.has_unsaved_change = true;
        } else if let Some(previous) = self.previous.take_if(|_| action == Action::Undo) {
            *self = *previous;
            self.start_check(Findings::default(), context);
        }
    }

    fn act_on_board(&mut self, action: Action, context: &Context) -> Reply {
        if self.tool != Tool::Givens
            && let Some(reply) = self.draw_with(action, context)
        {
            return reply;
        }
        if self.is_correcting()
            && let Some(reply) = self.correct_with(action, context)
        {
            return reply;
        }
        let leaves_sketch = [
            Action::NextTool,
            Action::ChooseRule,
            Action::EditWords,
            Action::ShowSteps,
            Action::Copy,
            Action::ChangeMark,
            Action::Next,
        ];
        if self.sketch.is_begun() && leaves_sketch.contains(&action) {
            self.leave_sketch(context);
        }
        match action {
            Action::Close | Action::Menu => return Reply::Close,
            Action::Help => return self.help(context),
            Action::Copy => return self.share(),
            Action::Confirm => {
                self.wants_to_play = true;
                return self.play(context);
            }
            Action::Undo | Action::Redo => {
                self.is_at_end = false;
                self.undo_or_redo(action, context);
            }
            Action::NextTool => return self.take_next_tool(context),
            _ if !self.is_setting => return self.act_on_givens(action, context),
            Action::ChooseRule if !self.takes_marks() => return self.refuse_marks(),
            Action::ChooseRule => {
                self.dialog = Some(Dialog::Rules(RuleList::new(&self.draft, self.kind)));
            }
            Action::EditWords => self.dialog = Some(Dialog::Words(self.words_form())),
            Action::ShowSteps => return self.show_steps(context),
            Action::ChangeMark if self.takes_marks() => {
                return self.pick_up().map_or(Reply::Stay, Reply::Say);
            }
            Action::NextMark => self.turn += 1,
            Action::ToggleCandidates if self.shows_candidates() => {
                self.candidates = CandidateChoice::Hidden;
            }
            Action::ToggleCandidates => self.candidates = CandidateChoice::Shown,
            _ => return self.act_on_givens(action, context),
        }
        Reply::Stay
    }

    /// Starts the game if the player has asked for it, and the check has come far enough.
    fn play(&mut self, context: &Context) -> Reply {
        if !self.wants_to_play {
            return Reply::Stay;
        }
        let parsed = self.draft.to_puzzle(&self.board.grid);
        let reply = match (self.why_unfinished(), self.check.latest().verdict) {
            (Some(advice), _) => Reply::Say(Notice::plain(advice)),
            // It may have rules that the check knows nothing of.
            _ if parsed.published.as_ref().is_some_and(|it| !it.adds_nothing()) => {
                Reply::open(LoadingPage::checking(parsed, context))
            }
            (_, None) if self.check.is_running() => return Reply::Stay,
            (_, Some(Verdict::Unique(puzzle))) => {
                let used_up = self.slot.clone().filter(|_| !self.draft.is_set_by_hand());
                Reply::open(LoadingPage::typed(puzzle, parsed, used_up, context))
            }
            _ => Reply::Say(Notice::plain("A puzzle needs exactly one solution.")),
        };
        self.wants_to_play = false;
        reply
    }
}

impl Page for Editor {
    fn act(&mut self, action: Action, context: &Context) -> Reply {
        // A game must not start by itself after the player has gone on to something else.
        self.wants_to_play = false;
        // Other marks end with Enter, so one that follows a dot does not mean to play.
        if std::mem::take(&mut self.has_finished_mark) && action == Action::Confirm {
            return Reply::Stay;
        }
        if let Some(reply) = self.act_in_dialog(action, context) {
            return reply;
        }
        let before = self.sketch.clone();
        let reply = self.act_on_board(action, context);
        if self.sketch != before {
            self.save(context);
        }
        reply
    }

    fn take_text(&mut self, text: &str, context: &Context) -> bool {
        self.type_in_dialog(text, context)
    }

    /// A paste never replaces what was typed. It then opens in an editor of its own.
    fn take_paste(&mut self, parsed: ParsedPuzzle, context: &Context) -> Option<Reply> {
        // The editor would show what the fog hides to someone who came to play.
        if !self.is_setting && parsed.published.as_ref().is_some_and(|it| it.fog.is_some()) {
            return None;
        }
        let mut editor = Self::on(parsed, context);
        if self.is_setting && !editor.is_correcting() {
            editor.begin_setting(context);
        }
        if self.slot.is_some() || self.has_unsaved_change {
            return Some(Reply::open(editor));
        }
        *self = Self { previous: Some(self.set_aside(context)), ..editor };
        Some(Reply::Stay)
    }

    fn take_changed_draft(&mut self) -> Option<OpenDraft> {
        let slot = self.slot.clone().filter(|_| self.has_unsaved_change)?;
        self.has_unsaved_change = false;
        let mut saved = self.history.to_saved(&self.draft);
        let kind = (self.tool == Tool::Marks).then_some(self.kind);
        saved.sketch =
            self.sketch.is_begun().then(|| self.sketch.to_saved(kind, self.draft.marks()));
        Some(OpenDraft { slot, saved })
    }

    fn variant(&self) -> Variant {
        Some(self.rules().shape().variant())
            .filter(|&now| tools::is_one_grid_of_boxes(now))
            .unwrap_or_default()
    }

    fn tick(&mut self, passed: Duration, context: &Context) -> Reply {
        self.check.tick(passed);
        if let Some(Dialog::Steps(steps)) = &mut self.dialog {
            steps.tick(passed);
        }
        self.take_understood_rules(context).map_or_else(|| self.play(context), Reply::Say)
    }

    fn next_tick(&self) -> Option<Duration> {
        self.check.next_tick()
    }

    fn scopes(&self) -> (&'static [Scope], usize) {
        let is_amount = matches!(self.kind.presentation().numbers, NumberForm::Amount(_));
        let drawing = &[Scope::Outline, Scope::Editor, Scope::Board];
        match (&self.dialog, self.tool) {
            (Some(Dialog::Rules(_) | Dialog::Words(_)), _) => (&[Scope::Editor, Scope::List], 0),
            (_, Tool::Givens) => (&[Scope::Editor, Scope::Board], self.rules().digit_count()),
            // An amount is written in decimal figures, whatever digits the board has.
            _ if is_amount && !self.types_givens() => (drawing, 9),
            _ => (drawing, self.rules().digit_count()),
        }
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        match &mut self.dialog {
            Some(Dialog::Rules(list)) => list.draw(canvas),
            Some(Dialog::Words(form)) => form.draw(canvas),
            Some(Dialog::Steps(steps)) => steps.draw(canvas),
            None => self.screen(canvas).draw(canvas, &mut self.viewport),
        }
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        let is_solving = matches!(&self.dialog, Some(Dialog::Steps(it)) if it.is_searching());
        self.check.is_running() || self.understanding.is_some() || is_solving
    }
}
