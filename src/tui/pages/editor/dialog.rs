//! The screens that take the place of the board for a while, and what they do to the draft.

use super::check::Verdict;
use super::rule_list::{Choice, RuleList};
use super::sketch::has_number;
use super::steps::Steps;
use super::words::WordsForm;
use super::{Editor, Tool};
use crate::board::{Arrangement, Constraint, ConstraintKind};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::page::Reply;
use crate::tui::pages::{HelpPage, SharePage};
use crate::tui::view::{Notice, TextItem};

pub enum Dialog {
    Rules(RuleList),
    Words(Box<WordsForm>),
    Steps(Box<Steps>),
}

impl Editor {
    /// Opens on the form with the title, and closes with it.
    pub fn for_renaming(mut self) -> Self {
        let mut form = self.words_form();
        form.closes_editor = true;
        self.dialog = Some(Dialog::Words(form));
        self
    }

    pub(super) fn words_form(&self) -> Box<WordsForm> {
        WordsForm::new(&self.draft.text, self.board.grid.rules()).into()
    }

    /// Returns `None` if no dialog is open.
    pub(super) fn act_in_dialog(&mut self, action: Action, context: &Context) -> Option<Reply> {
        let (is_done, reply) = match self.dialog.as_mut()? {
            Dialog::Rules(list) => match list.act(action) {
                Some(choice) => (true, self.choose(choice, context)),
                None => (action == Action::Close, Reply::Stay),
            },
            Dialog::Steps(steps) => (steps.act(action), Reply::Stay),
            Dialog::Words(form) => {
                let is_done = form.act(action);
                let reply = if is_done && form.closes_editor { Reply::Close } else { Reply::Stay };
                self.take_words(context);
                (is_done, reply)
            }
        };
        self.dialog.take_if(|_| is_done);
        Some(reply)
    }

    pub(super) fn type_in_dialog(&mut self, text: &str, context: &Context) -> bool {
        match &mut self.dialog {
            Some(Dialog::Rules(list)) => list.type_text(text),
            Some(Dialog::Words(form)) => form.type_text(text),
            Some(Dialog::Steps(_)) | None => return false,
        }
        self.take_words(context);
        true
    }

    /// Every letter is saved, but one visit to the form is one step of undo.
    fn take_words(&mut self, context: &Context) {
        let Some(Dialog::Words(form)) = &mut self.dialog else { return };
        let text = form.text();
        if text == self.draft.text {
            return;
        }
        let draft = self.draft.edited(|draft| draft.text = text);
        if std::mem::replace(&mut form.has_changed, true) {
            self.draft = draft;
            self.save(context);
        } else {
            self.change(draft, context);
        }
    }

    fn choose(&mut self, choice: Choice, context: &Context) -> Reply {
        match choice {
            Choice::Kind(kind) if kind.arrangement() == Arrangement::Everywhere => {
                return self.switch(kind, context);
            }
            Choice::Kind(kind) => (self.tool, self.kind) = (Tool::Marks, kind),
            Choice::Givens => self.tool = Tool::Givens,
            Choice::Regions => self.tool = Tool::Regions,
            Choice::NoDrawing => self.change(self.draft.edited(|it| it.published = None), context),
        }
        self.turn = 0;
        Reply::Stay
    }

    /// Switches a rule for the whole board on or off. The tool stays, unless numbers can be typed.
    fn switch(&mut self, kind: ConstraintKind, context: &Context) -> Reply {
        let (rule, was_on) =
            (Constraint::new(kind, [], []), self.draft.marks().iter().any(|it| it.kind() == kind));
        let name = rule.name(self.rules());
        let new = Vec::from_iter((!was_on).then_some(rule));
        self.change(self.draft.with_marks(|mark| mark.kind() == kind, &new), context);
        if !was_on && has_number(kind) {
            (self.tool, self.kind) = (Tool::Marks, kind);
        }
        Reply::Say(Notice::plain(format!("Switched {} {name}.", if was_on { "off" } else { "on" })))
    }

    pub(super) fn show_steps(&mut self, context: &Context) -> Reply {
        let text = match self.check.latest().verdict {
            Some(Verdict::Unique(puzzle)) => {
                self.dialog = Some(Dialog::Steps(Steps::new(puzzle.givens(), context).into()));
                return Reply::Stay;
            }
            None if self.check.is_running() => "The check is not done yet.",
            _ => "Steps need exactly one solution.",
        };
        Reply::Say(Notice::plain(text))
    }

    pub(super) fn share(&self) -> Reply {
        if let Some(advice) = self.why_unfinished() {
            return Reply::Say(Notice::plain(advice));
        }
        let found = self.check.latest();
        let warning = match found.verdict {
            _ if self.draft.published.is_some() => "",
            Some(Verdict::Unique(_)) => "",
            Some(Verdict::Several) => "It has several solutions",
            Some(Verdict::Clash(_) | Verdict::NoSolution) => "It has no solution",
            None => "It is not checked yet",
        };
        let puzzle = self.draft.to_puzzle(&self.board.grid);
        Reply::open(SharePage::of_draft(&puzzle, found.level, warning))
    }

    /// For a setter, Help begins with the keys of the editor.
    pub(super) fn help(&self, context: &Context) -> Reply {
        let own = context.keymap.guide().pop().filter(|_| self.is_setting);
        let items =
            own.map(|it| [TextItem::heading(it.heading), TextItem::Keys(it.rows), TextItem::Gap]);
        Reply::open(HelpPage::starting_with(items.into_iter().flatten().collect()))
    }
}
