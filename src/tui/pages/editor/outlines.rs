//! The tools that draw cages and regions: select the cells, type the sum if it is a cage, and
//! confirm. The cursor then goes to the first cell that is still free.

use super::draft::DrawingError;
use super::{Editor, Tool};
use crate::board::{Cell, CellSet, Constraint, ConstraintKind, MAX_CONSTRAINED_SIZE, Variant};
use crate::game::cages::cells_of;
use crate::logic::{capitalised, list};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::navigation::neighbour;
use crate::tui::page::Reply;
use crate::tui::selection::CellSelection;
use crate::tui::view::{Notice, TextItem, count};

/// No sum has more than three figures.
const HIGHEST_TO_EXTEND: u16 = 99;

/// The cage or the region that is being drawn.
#[derive(Default)]
pub struct Outline {
    pub selection: CellSelection,
    /// What has been typed of the sum.
    sum: Option<u16>,
}

impl Outline {
    pub fn is_begun(&self) -> bool {
        !self.selection.is_empty() || self.sum.is_some()
    }
}

impl Editor {
    /// Returns `None` for an action that means the same in every tool.
    pub(super) fn draw_outline(&mut self, action: Action, context: &Context) -> Option<Reply> {
        let notice = match action {
            Action::Digit(digit) => self.type_figure(digit.value().into()),
            Action::Zero => self.type_figure(0),
            Action::Confirm | Action::Skip if self.outline.is_begun() => {
                self.finish_outline(context).unwrap_or_else(Some)
            }
            Action::Skip => {
                self.go_to_free_cell();
                None
            }
            Action::EraseBack if self.outline.sum.is_some() => {
                self.outline.sum = self.outline.sum.map(|sum| sum / 10).filter(|&sum| sum > 0);
                None
            }
            Action::Close | Action::Undo | Action::EraseBack | Action::Erase
                if self.outline.is_begun() =>
            {
                self.outline = Outline::default();
                None
            }
            Action::EraseBack | Action::Erase => self.remove_outline(context),
            Action::Select => {
                self.outline.selection.pick(self.draft.cursor);
                None
            }
            Action::ShiftForward | Action::ShiftBack => None,
            _ => self.move_to(
                neighbour(self.rules(), self.draft.cursor, 0, action)?,
                action,
                context,
            ),
        };
        Some(notice.map_or(Reply::Stay, Reply::Say))
    }

    fn type_figure(&mut self, figure: u16) -> Option<Notice> {
        if self.tool == Tool::Regions {
            return Some(Notice::plain("A region has no number. Select its cells."));
        }
        let before = self.outline.sum.unwrap_or(0);
        self.outline.sum =
            Some(if before > HIGHEST_TO_EXTEND { before } else { before * 10 + figure });
        None
    }

    /// Moving away from a cage whose sum is typed confirms it, so that nothing typed is lost.
    fn move_to(&mut self, to: Cell, action: Action, context: &Context) -> Option<Notice> {
        let (from, mut selection) = (self.draft.cursor, self.outline.selection);
        selection.follow(self.rules(), action, from, to);
        let mut notice = None;
        if selection.is_empty() && self.outline.sum.is_some() && to != from {
            match self.finish_outline(context) {
                Ok(replaced) => notice = replaced,
                Err(refusal) => return Some(refusal),
            }
        }
        (self.draft.cursor, self.outline.selection) = (to, selection);
        notice
    }

    /// The selected cells, or else the cage at the cursor, whose sum is then changed.
    fn outlined_cells(&self) -> CellSet {
        let at_cursor = self.outlines().into_iter().find(|it| it.contains(self.draft.cursor));
        match self.outline.selection.cells() {
            selected if selected.is_empty() => {
                at_cursor.unwrap_or(CellSet::only(self.draft.cursor))
            }
            selected => selected,
        }
    }

    /// The cages or the regions, whichever the tool draws.
    fn outlines(&self) -> Vec<CellSet> {
        match self.tool {
            Tool::Regions => self.draft.regions(),
            _ => self.draft.cages().map(cells_of).collect(),
        }
    }

    pub(super) fn free_cells(&self) -> CellSet {
        self.outlines().into_iter().fold(self.rules().cells().collect(), |free, it| free - it)
    }

    pub(super) fn go_to_free_cell(&mut self) {
        self.draft.cursor = self.free_cells().first().unwrap_or(self.draft.cursor);
    }

    /// Returns what there is to say of other cages that had to go. After a refusal the cells stay
    /// selected, and the sum can be typed anew.
    fn finish_outline(&mut self, context: &Context) -> Result<Option<Notice>, Notice> {
        let cells = self.outlined_cells();
        let (drawn, notice) = match (self.tool, self.outline.sum.take()) {
            (Tool::Regions, _) => (self.draft.with_region(cells), None),
            (_, None) => return Err(Notice::plain("Type its sum first, or 0 if it has none.")),
            (_, Some(sum)) => {
                let cage =
                    Constraint::new(ConstraintKind::Cage, cells, Some(sum).filter(|&it| it > 0));
                let drawn = self.draft.with_cage(cells, Some(cage)).map_err(DrawingError::from);
                (drawn, self.removal_notice(|old| old != cells && !(old & cells).is_empty()))
            }
        };
        let drawn = drawn.map_err(|error| Notice::bad(capitalised(&format!("{error}."))))?;
        self.change(drawn, context);
        self.go_to_free_cell();
        Ok(notice)
    }

    fn removal_notice(&self, goes: impl Fn(CellSet) -> bool) -> Option<Notice> {
        let gone = self.draft.cages().filter(|cage| goes(cells_of(cage)));
        let names: Vec<_> = gone.map(|cage| cage.name(self.rules())).collect();
        (!names.is_empty()).then(|| Notice::plain(format!("Removed {}.", list(names, "and"))))
    }

    fn remove_outline(&mut self, context: &Context) -> Option<Notice> {
        let cursor = self.draft.cursor;
        if self.free_cells().contains(cursor) {
            return Some(Notice::plain(
                "There is nothing to remove here. Undo takes back the last.",
            ));
        }
        let (without, notice) = match self.tool {
            Tool::Regions => (self.draft.without_regions_at(CellSet::only(cursor)), None),
            _ => (
                self.draft.with_cage(CellSet::only(cursor), None).ok()?,
                self.removal_notice(|cage| cage.contains(cursor)),
            ),
        };
        self.change(without, context);
        notice
    }

    /// What to do next, unless every cell is outlined and nothing is begun.
    pub(super) fn outline_prompt(&self) -> Option<(String, Vec<TextItem>)> {
        let (cells, free) = (self.outlined_cells().len(), self.free_cells().len());
        let size = self.rules().digit_count();
        let (heading, text) = match (self.tool, self.outline.is_begun()) {
            (Tool::Givens, _) => return None,
            (_, false) if free == 0 => return None,
            (Tool::Cages, false) => ("Draw a cage".into(), "Select its cells, then type its sum."),
            (Tool::Cages, true) => {
                let sum = self.outline.sum.map(|sum| sum.to_string()).unwrap_or_default();
                let cells = count(cells, "cell", "cells");
                (format!("Sum of {cells}: {sum}_"), "Type the sum, then confirm it.")
            }
            (Tool::Regions, false) => ("Draw a region".into(), "Select its cells, then confirm."),
            (Tool::Regions, true) => {
                (format!("{cells} of {size} cells"), "Select its cells, then confirm.")
            }
        };
        let left = TextItem::muted(format!("{} free.", count(free, "cell is", "cells are")));
        Some((heading.clone(), vec![TextItem::heading(heading), TextItem::text(text), left]))
    }

    /// The next tool that the size of the board allows.
    pub(super) fn following_tool(&self) -> Tool {
        let size = self.rules().size();
        match self.tool {
            _ if self.rules().shape().has_overlaps() => Tool::Givens,
            Tool::Givens if size <= MAX_CONSTRAINED_SIZE => Tool::Cages,
            Tool::Cages if Variant::Jigsaw.sizes().contains(&size) => Tool::Regions,
            _ => Tool::Givens,
        }
    }

    pub(super) fn take_next_tool(&mut self) {
        (self.tool, self.outline) = (self.following_tool(), Outline::default());
        match self.tool {
            Tool::Givens => self.go_after_last_given(),
            _ => self.go_to_free_cell(),
        }
    }
}
