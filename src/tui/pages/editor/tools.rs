//! Typing givens, changing the board, and going from one tool to the next.

use super::check::Check;
use super::draft::Draft;
use super::{Editor, Tool};
use crate::board::{Cell, Digit, MAX_CONSTRAINED_SIZE, Rules, Shape, Variant};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::navigation::{cursor_within, grid_of, neighbour};
use crate::tui::page::Reply;
use crate::tui::view::Notice;

impl Editor {
    /// The keys for givens, and those that change the whole board.
    pub(super) fn act_on_givens(&mut self, action: Action, context: &Context) -> Reply {
        let here = self.draft.cursor;
        if self.is_at_end && matches!(action, Action::Digit(_) | Action::Skip) {
            return Reply::Say(Notice::bad("That is a cell too many. Was one typed twice?"));
        }
        let was_at_end = std::mem::take(&mut self.is_at_end);
        match action {
            Action::Digit(digit) => self.write(here, Some(digit), 1, context),
            Action::Skip => self.write(here, None, 1, context),
            Action::Erase => self.write(here, None, 0, context),
            Action::EraseBack => {
                let cell = Cell::new(here.index().saturating_sub(usize::from(!was_at_end)));
                self.write(cell, None, 0, context);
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
            Action::Restart => return self.begin_anew(context),
            Action::Next => return self.change_variant(context),
            Action::Larger | Action::Smaller => return self.change_size(action, context),
            Action::PageUp | Action::PageDown => _ = self.viewport.scroll.act(action),
            _ if self.viewport.act(action, self.draft.rules(), Some(here)) => {
                let grid = grid_of(self.rules(), here, self.viewport.grid());
                let grid = if action == Action::Zoom { grid } else { self.viewport.grid() };
                self.put_cursor(cursor_within(&self.board.grid, grid, here));
            }
            _ => {
                let to = neighbour(self.rules(), here, self.viewport.grid(), action);
                self.put_cursor(to.unwrap_or(here));
            }
        }
        Reply::Stay
    }

    /// Moves the cursor. It stops at the last cell, so that one key too many overwrites nothing.
    fn go_to(&mut self, index: usize) {
        let last = self.rules().cell_count() - 1;
        (self.draft.cursor, self.is_at_end) = (Cell::new(index.min(last)), index > last);
    }

    pub(super) fn go_after_last_given(&mut self) {
        self.go_to(self.board.grid.filled().last().map_or(0, |given| given.cell.index() + 1));
    }

    /// Writes into `cell`, and leaves the cursor `onward` cells after it.
    pub(super) fn write(
        &mut self,
        cell: Cell,
        digit: Option<Digit>,
        onward: usize,
        context: &Context,
    ) {
        self.change(self.draft.with_given(cell, digit), context);
        self.go_to(cell.index() + onward);
    }

    /// Rearranges the cells from the cursor on, to mend a cell that was skipped or typed twice.
    fn shift(&mut self, rearrange: fn(&mut [Option<Digit>]), context: &Context) {
        let from = self.draft.cursor.index();
        self.change(self.draft.with_digits(|digits| rearrange(&mut digits[from..])), context);
    }

    /// Changes to the next variant with boxes, and keeps the givens and the marks.
    fn change_variant(&mut self, context: &Context) -> Reply {
        if self.rules().shape().has_overlaps() {
            return self.refuse_marks();
        }
        if let Some(houses) = next_variant(self.rules().shape()).and_then(|it| Rules::new(it).ok())
        {
            self.change(self.draft.with_houses(&houses), context);
            if self.tool == Tool::Regions {
                return self.take_next_tool(context);
            }
        }
        Reply::Stay
    }

    /// Changes to an empty board of the nearest size in a direction. While regions are drawn, the
    /// sizes are those of a jigsaw.
    fn change_size(&mut self, action: Action, context: &Context) -> Reply {
        let now = self.rules().shape();
        let variant = if self.tool == Tool::Regions { Variant::Jigsaw } else { Variant::Classic };
        let mut sizes = variant.sizes().iter().copied();
        let size = match action {
            Action::Larger => sizes.find(|&size| size > now.size()),
            _ => sizes.rfind(|&size| size < now.size()),
        };
        let Some(size) = size else { return Reply::Stay };
        let boxed = |variant| Shape::new(size, variant).and_then(Rules::new);
        let empty = match variant {
            Variant::Jigsaw => Draft::empty_jigsaw(size),
            _ => boxed(now.variant()).or_else(|_| boxed(variant)).map(Draft::empty),
        };
        let Ok(empty) = empty else { return Reply::Stay };
        let had_marks = !self.draft.marks().is_empty();
        // A title alone goes along to the new board.
        if self.is_worth_keeping() && (had_marks || self.draft.clues.plain.clues() > 0) {
            let (tool, kind) = (self.tool, self.kind);
            let reply = self.begin_beside(empty, context);
            (self.tool, self.kind) = (tool, kind);
            self.drop_unusable_tool();
            self.begin_setting(context);
            return reply;
        }
        // The words of a puzzle that was only pasted do not belong to the new board.
        let text = self.draft.source.is_none().then(|| self.draft.text.clone());
        // The empty board is not saved, so that the editor opens on what was typed.
        self.replace(Draft { text: text.unwrap_or_default(), ..empty }, context);
        let text = format!("{} brings the old board back.", context.keymap.label(&[Action::Undo]));
        if had_marks { Reply::Say(Notice::plain(text)) } else { Reply::Stay }
    }

    /// Clears the board, or begins another draft if this one is worth keeping.
    fn begin_anew(&mut self, context: &Context) -> Reply {
        let mut empty = Draft::empty(self.rules().clone());
        empty.unfinished_regions = match self.tool {
            Tool::Regions => Some(Vec::new()),
            _ => self.draft.unfinished_regions.clone(),
        };
        if self.is_worth_keeping() {
            return self.begin_beside(empty, context);
        }
        self.change(empty, context);
        Reply::Stay
    }

    fn is_worth_keeping(&self) -> bool {
        self.slot.is_some() && self.draft.is_set_by_hand()
    }

    /// Goes on with an `empty` draft, and leaves this one as it is saved.
    fn begin_beside(&mut self, empty: Draft, context: &Context) -> Reply {
        *self = Self { previous: Some(self.set_aside(context)), ..Self::of(empty, context) };
        Reply::Say(Notice::plain("This is a new draft. The other is under Saved games."))
    }

    /// Takes all that the editor holds, with its work stopped.
    pub(super) fn set_aside(&mut self, context: &Context) -> Box<Self> {
        let blank = Self::of(Draft::empty(Rules::classic()), context);
        Box::new(Self { check: Check::default(), previous: None, ..std::mem::replace(self, blank) })
    }

    pub(super) fn takes_marks(&self) -> bool {
        self.rules().side() <= MAX_CONSTRAINED_SIZE
    }

    pub(super) fn refuse_marks(&self) -> Reply {
        Reply::Say(Notice::plain(format!("A {} takes only givens.", self.rules().shape())))
    }

    fn can_use(&self, tool: Tool) -> bool {
        match tool {
            Tool::Givens => true,
            Tool::Marks => self.takes_marks(),
            Tool::Regions => Variant::Jigsaw.sizes().contains(&self.rules().side()),
        }
    }

    pub(super) fn drop_unusable_tool(&mut self) {
        if !self.can_use(self.tool) {
            (self.tool, self.sketch) = (Tool::Givens, Default::default());
        }
    }

    /// The next tool that the board allows.
    pub(super) fn following_tool(&self) -> Tool {
        let next = match self.tool {
            Tool::Givens => Tool::Marks,
            Tool::Marks => Tool::Regions,
            Tool::Regions => Tool::Givens,
        };
        if self.can_use(next) { next } else { Tool::Givens }
    }

    pub(super) fn take_next_tool(&mut self, context: &Context) -> Reply {
        self.begin_setting(context);
        if !self.takes_marks() {
            return self.refuse_marks();
        }
        (self.tool, self.turn, self.is_at_end) = (self.following_tool(), 0, false);
        // Someone who copies a puzzle goes through it in order, but a setter stays in one place.
        match self.tool {
            _ if self.draft.is_set_by_hand() => {}
            Tool::Givens => self.go_after_last_given(),
            _ => self.go_to_free_cell(),
        }
        Reply::Stay
    }
}

fn next_variant(now: Shape) -> Option<Shape> {
    let after =
        Variant::ALL.iter().cycle().skip_while(|&&variant| variant != now.variant()).skip(1);
    let mut boxed = after.take(Variant::ALL.len()).filter(|&&it| is_one_grid_of_boxes(it));
    boxed.find_map(|&variant| Shape::new(now.size(), variant).ok())
}

pub fn is_one_grid_of_boxes(variant: Variant) -> bool {
    variant != Variant::Jigsaw && variant.grids().len() == 1
}
