//! The page for typing or pasting a puzzle. It checks the number of solutions after every change.

use std::time::Duration;

use super::{HelpPage, LoadingPage};
use crate::board::{Cell, Digit, Grid, Rules, Shape, Variant};
use crate::format::ParsedPuzzle;
use crate::logic::{self, Level, capitalised};
use crate::solve::{Diagnosis, diagnose};
use crate::store::Store;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::{Scope, Tip};
use crate::tui::page::{Page, Reply};
use crate::tui::session::neighbour;
use crate::tui::task::Task;
use crate::tui::view::{
    BoardScreen, Canvas, Notice, Panel, Scene, TextItem, Tint, Tone, Viewport, count,
};

type CheckResult = (Diagnosis, Option<Level>);

pub struct Editor {
    parsed: ParsedPuzzle,
    cursor: Cell,
    /// Whether the last key filled the last cell.
    is_at_end: bool,
    undone: Vec<(ParsedPuzzle, Cell)>,
    earlier: Vec<(ParsedPuzzle, Cell)>,
    /// The result of the last check. It is shown until the next is ready, so that the panel does
    /// not flicker.
    checked: Option<CheckResult>,
    check: Option<Task<Option<CheckResult>>>,
    /// Whether the player has asked to play, and waits for the check.
    wants_to_play: bool,
    /// Where the typed grid is saved when the editor closes. It is `None` in an editor that a paste
    /// opened, which must not overwrite the saved draft.
    drafts: Option<Store>,
    /// The draft, if it has changed.
    unsaved: Option<Grid>,
    viewport: Viewport,
}

impl Editor {
    /// Opens on what was typed last time and never played.
    pub fn blank(context: &Context) -> Self {
        let draft = context.store.as_ref().and_then(Store::draft);
        let mut editor =
            Self::on(draft.unwrap_or_else(|| Grid::empty(Rules::classic())).into(), context);
        let after_last = editor.parsed.givens.filled().last().map(|given| given.cell.index() + 1);
        editor.go_to(after_last.unwrap_or(0));
        editor.drafts = context.store.clone();
        editor
    }

    pub fn on(parsed: ParsedPuzzle, context: &Context) -> Self {
        let mut editor = Self {
            parsed,
            cursor: Cell::new(0),
            is_at_end: false,
            undone: Vec::new(),
            earlier: Vec::new(),
            checked: None,
            check: None,
            wants_to_play: false,
            drafts: None,
            unsaved: None,
            viewport: Viewport::default(),
        };
        editor.start_check(context);
        editor
    }

    fn rules(&self) -> &Rules {
        self.parsed.givens.rules()
    }

    /// Moves the cursor. It stops at the last cell, so that one key too many overwrites nothing.
    fn go_to(&mut self, index: usize) {
        let last = self.rules().cell_count() - 1;
        (self.cursor, self.is_at_end) = (Cell::new(index.min(last)), index > last);
    }

    /// Rearranges the cells from the cursor on, to mend a cell that was skipped or typed twice.
    fn shift(&mut self, rearrange: fn(&mut [Option<Digit>]), context: &Context) {
        let mut digits = self.parsed.givens.digits().to_vec();
        rearrange(&mut digits[self.cursor.index()..]);
        if let Some(givens) = Grid::from_digits(self.rules().clone(), digits) {
            self.change(givens.into(), self.cursor, context);
        }
    }

    fn start_check(&mut self, context: &Context) {
        let grid = self.parsed.givens.clone();
        self.check = Some(context.spawn(move |stop| {
            let diagnosis = diagnose(&grid, stop).ok()?;
            let is_sound = matches!(diagnosis, Diagnosis::Unique(_));
            Some((diagnosis, if is_sound { logic::level(&grid, stop).ok()? } else { None }))
        }));
    }

    /// Replaces the puzzle and the cursor, and returns the old ones.
    fn swap(
        &mut self,
        (parsed, cursor): (ParsedPuzzle, Cell),
        context: &Context,
    ) -> (ParsedPuzzle, Cell) {
        if parsed.givens.rules() != self.rules() {
            self.checked = None;
        }
        let before = (std::mem::replace(&mut self.parsed, parsed), self.cursor);
        (self.cursor, self.unsaved) = (cursor, Some(self.parsed.givens.clone()));
        self.start_check(context);
        before
    }

    fn change(&mut self, parsed: ParsedPuzzle, cursor: Cell, context: &Context) {
        let before = self.swap((parsed, cursor), context);
        self.earlier.push(before);
        self.undone.clear();
    }

    /// Writes into `cell`, and leaves the cursor `onward` cells after it.
    fn write(&mut self, cell: Cell, digit: Option<Digit>, onward: usize, context: &Context) {
        let mut givens = self.parsed.givens.clone();
        givens.set(cell, digit);
        self.change(givens.into(), cell, context);
        self.go_to(cell.index() + onward);
    }

    /// Changes to the shape that `pick` returns, unless that is a jigsaw, whose regions cannot be
    /// typed. The digits are kept if the size stays the same.
    fn reshape(&mut self, pick: impl FnOnce(Shape) -> Option<Shape>, context: &Context) {
        let Some(rules) = pick(self.rules().shape()).and_then(|shape| Rules::new(shape).ok())
        else {
            return;
        };
        match Grid::from_digits(rules.clone(), self.parsed.givens.digits().into()) {
            Some(kept) => self.change(kept.into(), self.cursor, context),
            None => {
                // Changing the size empties the board, but the typed draft should still be saved.
                let unsaved = self.unsaved.take();
                self.change(Grid::empty(rules).into(), Cell::new(0), context);
                self.unsaved = unsaved;
            }
        }
    }

    fn report(&self, scene: &mut Scene) -> (Tone, String, String) {
        let givens = &self.parsed.givens;
        let (tone, heading, text) = match &self.checked {
            _ if givens.clues() == 0 => {
                (Tone::Accent, "Type or paste", "Go row by row, with 0 or . for a blank.".into())
            }
            None => (Tone::Accent, "Checking…", String::new()),
            Some((Diagnosis::Unique(_), level)) => {
                let level = level.map(|level| format!("{}. ", capitalised(level.name())));
                (Tone::Good, "One solution", level.unwrap_or_default() + "Ready to play.")
            }
            Some((Diagnosis::Clash(clash), _)) => {
                (Tone::Bad, "No solution", format!("There are {clash}."))
            }
            Some((Diagnosis::NoSolution(suspects), _)) => {
                scene.tint(*suspects, Tint::Alarm);
                let text = match suspects.len() {
                    0 => "Nothing clashes yet, but more than one given must be wrong.",
                    1 => "Check the marked given: without it, the grid can be filled.",
                    _ => {
                        "Check the marked givens: without any one of them, the grid can be filled."
                    }
                };
                (Tone::Bad, "No solution", text.into())
            }
            Some((Diagnosis::Multiple(open), _)) if open.len() >= givens.empty_cells().count() => {
                (Tone::Accent, "Several solutions", "Every empty cell is still open.".into())
            }
            Some((Diagnosis::Multiple(open), _)) => {
                scene.tint(*open, Tint::Area);
                let text = format!(
                    "The {} marked cells stay open. If you are done, a given was probably missed \
                     in one of them.",
                    open.len()
                );
                (Tone::Accent, "Several solutions", text)
            }
        };
        (tone, heading.into(), text)
    }
}

impl Page for Editor {
    fn act(&mut self, action: Action, context: &Context) -> Reply {
        let here = self.cursor;
        if self.is_at_end && matches!(action, Action::Digit(_) | Action::Skip) {
            return Reply::Say(Notice::bad("That is a cell too many. Was one typed twice?"));
        }
        let was_at_end = std::mem::take(&mut self.is_at_end);
        match action {
            Action::Close | Action::Menu => return Reply::Close,
            Action::Help => return Reply::open(HelpPage::default()),
            Action::Confirm => {
                self.wants_to_play = true;
                return self.tick(Duration::ZERO, context);
            }
            Action::Digit(digit) => self.write(here, Some(digit), 1, context),
            Action::Skip => self.write(here, None, 1, context),
            Action::Erase => self.write(here, None, 0, context),
            Action::EraseBack => {
                self.write(
                    Cell::new(here.index().saturating_sub(usize::from(!was_at_end))),
                    None,
                    0,
                    context,
                );
            }
            Action::Restart => {
                self.change(Grid::empty(self.rules().clone()).into(), Cell::new(0), context)
            }
            Action::ShiftForward => self.shift(
                |rest| {
                    rest.rotate_right(1);
                    rest[0] = None
                },
                context,
            ),
            Action::ShiftBack => self.shift(
                |rest| {
                    rest[0] = None;
                    rest.rotate_left(1)
                },
                context,
            ),
            Action::Next => self.reshape(next_variant, context),
            Action::Larger => {
                self.reshape(|now| sizes(now).find(|to| to.size() > now.size()), context)
            }
            Action::Smaller => {
                self.reshape(|now| sizes(now).rfind(|to| to.size() < now.size()), context)
            }
            Action::Undo => {
                let undone = self.earlier.pop().map(|state| self.swap(state, context));
                self.undone.extend(undone);
            }
            Action::Redo => {
                let earlier = self.undone.pop().map(|state| self.swap(state, context));
                self.earlier.extend(earlier);
            }
            _ => self.cursor = neighbour(self.rules(), here, action).unwrap_or(here),
        }
        Reply::Stay
    }

    fn take_paste(&mut self, parsed: ParsedPuzzle, context: &Context) -> Option<Reply> {
        self.change(parsed, Cell::new(0), context);
        self.is_at_end = false;
        Some(Reply::Stay)
    }

    fn variant(&self) -> Variant {
        Some(self.rules().shape().variant())
            .filter(|&now| now != Variant::Jigsaw)
            .unwrap_or_default()
    }

    fn tick(&mut self, _: Duration, context: &Context) -> Reply {
        if let Some(checked) = self.check.as_ref().and_then(Task::poll) {
            (self.checked, self.check) = (checked, None);
        }
        if self.check.is_some() || !std::mem::take(&mut self.wants_to_play) {
            return Reply::Stay;
        }
        let Some((Diagnosis::Unique(puzzle), _)) = &self.checked else {
            return Reply::Say(Notice::plain("A puzzle needs exactly one solution."));
        };
        self.unsaved = None;
        self.drafts.iter().for_each(|store| store.keep_draft(None));
        Reply::open(LoadingPage::imported(puzzle.clone(), self.parsed.clone(), context))
    }

    fn scopes(&self) -> (&'static [Scope], usize) {
        (&[Scope::Editor, Scope::Board], self.rules().digit_count())
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let givens = &self.parsed.givens;
        let mut scene = Scene::new(givens, self.parsed.position());
        scene.show_conflicts(givens);
        scene.put_cursor(self.cursor, Tint::Cursor);
        scene.has_rulers = true;
        let (tone, heading, text) = self.report(&mut scene);
        let play = Tip::Key(Action::Confirm, "play");
        let mut message = vec![TextItem::Heading(tone, heading.clone()), TextItem::text(text)];
        message.extend((tone == Tone::Good).then(|| TextItem::Tips(vec![play])));
        let aside = vec![TextItem::Tips(vec![
            Tip::Key(Action::Next, "variant"),
            Tip::Keys(&[Action::Larger, Action::Smaller], "size"),
            Tip::Key(Action::ShiftForward, "insert a cell"),
            Tip::Key(Action::ShiftBack, "remove a cell"),
            Tip::Key(Action::Restart, "clear"),
            Tip::Key(Action::Undo, "undo"),
        ])];
        let tips = vec![
            Tip::Digits(self.rules().digit_count(), "given"),
            Tip::Key(Action::Skip, "blank"),
            play,
            Tip::Key(Action::EraseBack, "erase"),
            Tip::Keys(Tip::ARROWS, "move"),
            Tip::Key(Action::Close, "back"),
        ];
        let title = format!("New {}", self.rules().shape());
        let status = vec![(Tone::Muted, count(givens.clues(), "given", "givens"))];
        let panel = Panel { message, aside, brief: Some(heading), ..Panel::default() };
        BoardScreen { title, status, scene, panel, tips }.draw(canvas, &mut self.viewport);
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.check.is_some()
    }
}

/// Saves the draft however the editor closes, even when the player quits.
impl Drop for Editor {
    fn drop(&mut self) {
        if let (Some(store), Some(draft)) = (&self.drafts, &self.unsaved) {
            store.keep_draft(Some(draft));
        }
    }
}

fn next_variant(now: Shape) -> Option<Shape> {
    let after =
        Variant::ALL.iter().cycle().skip_while(|&&variant| variant != now.variant()).skip(1);
    let mut boxed = after.take(Variant::ALL.len()).filter(|&&variant| variant != Variant::Jigsaw);
    boxed.find_map(|&variant| Shape::new(now.size(), variant).ok())
}

/// A shape for every size: in the variant of `now` if it comes in that size, and otherwise classic.
fn sizes(now: Shape) -> impl DoubleEndedIterator<Item = Shape> {
    Variant::Classic.sizes().iter().filter_map(move |&size| {
        let kept = Shape::new(size, now.variant()).ok().filter(|to| to.box_shape().is_some());
        kept.or_else(|| Shape::new(size, Variant::Classic).ok())
    })
}
