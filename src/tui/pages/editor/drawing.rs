//! The tools that draw marks and regions: select the cells, type any number, and confirm. They know
//! of a rule only its arrangement and its numbers.

use super::places::{is_pair, is_path, stroke, with_copy};
use super::report::sentence;
use super::sketch::{SEPARATOR, Sketch, asks_for_number, has_number, number_name};
use super::{Editor, Tool};
use crate::board::{Arrangement, Cell, CellSet, Constraint};
use crate::english::list;
use crate::game::cages::cells_of;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::navigation::neighbour;
use crate::tui::page::Reply;
use crate::tui::view::Notice;

impl Editor {
    /// Returns `None` for an action that means the same in every tool.
    pub(super) fn draw_with(&mut self, action: Action, context: &Context) -> Option<Reply> {
        let (here, is_begun) = (self.draft.cursor, self.sketch.is_begun());
        let notice = match action {
            Action::Digit(_) | Action::Zero if self.types_givens() => {
                let digit = if let Action::Digit(digit) = action { Some(digit) } else { None };
                self.write(here, digit, 0, context);
                None
            }
            Action::Digit(digit) => self.type_symbol(digit.symbol()),
            Action::Zero => self.type_symbol('0'),
            Action::NextNumber => self.type_symbol(SEPARATOR),
            Action::Confirm | Action::Skip if is_begun => self.confirm(context),
            Action::Skip => match self.arrangement() {
                _ if self.covers_board() => {
                    self.go_to_free_cell();
                    None
                }
                Arrangement::Single => self.confirm(context),
                _ => self.pick(here, context),
            },
            Action::Select => self.pick(here, context),
            Action::EraseBack if !self.sketch.typed.is_empty() => {
                self.sketch.typed.pop();
                None
            }
            Action::EraseBack if is_path(self.arrangement()) && self.sketch.cells.len() > 1 => {
                self.sketch.cells.pop();
                self.draft.cursor = self.sketch.cells.last().copied().unwrap_or(here);
                None
            }
            Action::Close
            | Action::Undo
            | Action::EraseBack
            | Action::Erase
            | Action::NoteAt(..)
                if is_begun =>
            {
                self.sketch = Sketch::default();
                None
            }
            Action::EraseBack | Action::Erase if self.erases_given() => {
                self.write(here, None, 0, context);
                None
            }
            Action::EraseBack | Action::Erase => self.remove(context),
            Action::NoteAt(cell, _) => {
                self.put_cursor(neighbour(self.rules(), here, 0, Action::Goto(cell))?);
                self.remove(context)
            }
            Action::ShiftForward | Action::ShiftBack => None,
            _ => self.move_to(neighbour(self.rules(), here, 0, action)?, action, context),
        };
        Some(notice.map_or(Reply::Stay, Reply::Say))
    }

    pub(super) fn arrangement(&self) -> Arrangement {
        if self.tool == Tool::Regions { Arrangement::Area } else { self.kind.arrangement() }
    }

    /// Digits are givens as long as no mark waits for its number.
    pub(super) fn types_givens(&self) -> bool {
        match self.tool {
            Tool::Givens => true,
            Tool::Marks => !self.sketch.is_begun() && !asks_for_number(self.kind, self.rules()),
            Tool::Regions => false,
        }
    }

    /// Where digits are givens, a mistyped one goes before the mark under it.
    pub(super) fn erases_given(&self) -> bool {
        self.types_givens() && self.draft.clues.plain.get(self.draft.cursor).is_some()
    }

    /// Whether the tool draws areas that lie side by side, as regions and cages do. A new one
    /// replaces those under it, and the cursor goes on to the first free cell.
    pub(super) fn covers_board(&self) -> bool {
        self.tool == Tool::Regions
            || self.arrangement() == Arrangement::Area && self.kind.definition().shows_number
    }

    fn type_symbol(&mut self, symbol: char) -> Option<Notice> {
        if self.tool == Tool::Regions || !has_number(self.kind) {
            return Some(Notice::plain("It has no number."));
        }
        self.sketch.type_symbol(symbol, self.kind);
        None
    }

    pub(super) fn put_cursor(&mut self, cell: Cell) {
        if std::mem::replace(&mut self.draft.cursor, cell) != cell {
            self.turn = 0;
        }
    }

    fn pick(&mut self, cell: Cell, context: &Context) -> Option<Notice> {
        if !self.sketch.is_placing_copy && self.arrangement() != Arrangement::Everywhere {
            self.sketch.pick(cell, is_path(self.arrangement()), self.draft.rules());
        }
        self.confirm_pair(context)
    }

    /// A mark between two cells is done with its second.
    fn confirm_pair(&mut self, context: &Context) -> Option<Notice> {
        let is_done = is_pair(self.arrangement())
            && self.sketch.cells.len() == 2
            && !asks_for_number(self.kind, self.rules());
        self.has_finished_mark |= is_done;
        is_done.then(|| self.confirm(context))?
    }

    fn move_to(&mut self, to: Cell, action: Action, context: &Context) -> Option<Notice> {
        let (from, arrangement) = (self.draft.cursor, self.arrangement());
        let mut notice = None;
        match action {
            Action::Goto(_) if self.sketch.is_placing_copy => {
                self.put_cursor(to);
                return self.confirm(context);
            }
            _ if self.sketch.is_placing_copy || arrangement == Arrangement::Everywhere => {}
            Action::DragOver(_) => {
                let cells = stroke(from, to, self.rules());
                cells.windows(2).for_each(|step| notice = self.add_step(step[0], step[1], context));
            }
            Action::SelectUp | Action::SelectDown | Action::SelectLeft | Action::SelectRight => {
                // The cursor wraps at the edge of the board, but no mark does.
                if self.rules().distance(from, to) > 1 {
                    return None;
                }
                notice = self.add_step(from, to, context);
            }
            Action::SelectAt(_) => {
                self.sketch.cells.extend((!self.sketch.is_begun() && from != to).then_some(from));
                notice = self.pick(to, context);
            }
            Action::Goto(_)
                if to == from && !self.sketch.is_begun() && !self.places().is_empty() =>
            {
                self.turn += 1;
            }
            Action::Goto(_) if self.sketch.replaces.is_some() && self.sketch.cells.is_empty() => {}
            Action::Goto(_) => {
                notice = self.leave_sketch(context);
                if arrangement == Arrangement::Single && self.types_givens() {
                    self.put_cursor(to);
                    notice = self.confirm(context);
                }
            }
            // A diagonal step takes two keys, so a path waits while the cursor is beside its end.
            _ if is_path(arrangement) && self.sketch.ends_near(to, self.rules()) => {}
            _ if self.sketch.is_picked || to == from => {}
            _ => notice = self.leave_sketch(context),
        }
        self.put_cursor(to);
        notice
    }

    fn add_step(&mut self, from: Cell, to: Cell, context: &Context) -> Option<Notice> {
        let is_path = is_path(self.arrangement());
        let begins_another =
            is_path && !self.sketch.cells.is_empty() && !self.sketch.ends_near(from, self.rules());
        let notice = begins_another.then(|| self.leave_sketch(context)).flatten();
        if is_pair(self.arrangement()) {
            self.sketch.cells.clear();
        }
        self.sketch.add_step(from, to, is_path);
        self.confirm_pair(context).or(notice)
    }

    /// Moving on confirms a mark, so that nothing drawn is lost. A mere selection is dropped.
    pub(super) fn leave_sketch(&mut self, context: &Context) -> Option<Notice> {
        let sketch = &self.sketch;
        let is_drawn = self.tool == Tool::Marks
            && (sketch.has_numbers()
                || sketch.cells.len() > 1
                    && (is_path(self.arrangement()) || !asks_for_number(self.kind, self.rules())));
        let marks = self.sketched_marks().ok().filter(|_| is_drawn);
        let notice = marks.and_then(|marks| self.add_marks(&marks, context));
        self.sketch = Sketch::default();
        notice
    }

    fn confirm(&mut self, context: &Context) -> Option<Notice> {
        if self.tool == Tool::Regions {
            return self.confirm_region(context);
        }
        let (kind, sketch) = (self.kind, &self.sketch);
        if kind.arrangement() == Arrangement::Halves && !sketch.is_placing_copy {
            self.sketch.is_placing_copy = !sketch.cells.is_empty();
            return None;
        }
        if asks_for_number(kind, self.rules()) && !sketch.has_numbers() {
            let is_optional = kind.definition().numbers.contains(&0);
            let none = if is_optional { ", or 0 if it has none" } else { "" };
            return Some(Notice::plain(format!("Type its {} first{none}.", number_name(kind))));
        }
        let marks = match self.sketched_marks() {
            Ok(marks) => marks,
            Err(advice) => return Some(Notice::plain(advice)),
        };
        let is_there = marks.iter().all(|mark| self.draft.marks().contains(mark));
        if is_there && kind.arrangement() == Arrangement::Single && !sketch.has_numbers() {
            self.change(self.draft.with_marks(|mark| marks.contains(mark), &[]), context);
            return None;
        }
        // A setter who puts cages here and there does not want to be taken to the top.
        let is_next_in_order = self.free_cells().first().as_ref() == marks[0].cells().first();
        let goes_on =
            sketch.replaces.is_none() && (is_next_in_order || !self.draft.is_set_by_hand());
        let notice = self.add_marks(&marks, context);
        let is_faulty = self.board.faults.iter().any(|fault| marks.contains(&fault.0));
        if self.covers_board() && goes_on && !is_faulty {
            self.go_to_free_cell();
        }
        notice
    }

    /// After a refusal the cells stay selected.
    fn confirm_region(&mut self, context: &Context) -> Option<Notice> {
        match self.draft.with_region(self.sketch.cells.iter().copied().collect()) {
            Ok(draft) => self.change(draft, context),
            Err(error) => return Some(Notice::bad(sentence(error))),
        }
        self.go_to_free_cell();
        None
    }

    /// The marks that confirming would add, or else what is still to do.
    pub(super) fn sketched_marks(&self) -> Result<Vec<Constraint>, &'static str> {
        let (sketch, cursor, rules) = (&self.sketch, self.draft.cursor, self.rules());
        let (place, replaced) = (self.place(), self.replaced());
        let cells = match (self.arrangement(), &sketch.cells[..]) {
            (Arrangement::Everywhere, _) => vec![Vec::new()],
            (Arrangement::Single, []) => vec![vec![cursor]],
            (Arrangement::Single, cells) => cells.iter().map(|&cell| vec![cell]).collect(),
            _ if place.is_some() => Vec::from_iter(place),
            (Arrangement::Halves, area) => {
                let is_elsewhere = sketch.is_placing_copy && area.iter().min() != Some(&cursor);
                let cells = with_copy(area, cursor, rules).filter(|_| is_elsewhere);
                vec![cells.ok_or("Move to where the copy has room.")?]
            }
            (_, []) if replaced.is_some() => Vec::from_iter(replaced.map(|it| it.cells().into())),
            (Arrangement::Area, []) => vec![vec![cursor]],
            (Arrangement::Area, cells) | (_, cells @ [_, _, ..]) => vec![cells.into()],
            _ => return Err("Select more cells first."),
        };
        let mark = |cells| Constraint::new(self.kind, cells, sketch.numbers(self.kind));
        Ok(cells.into_iter().map(mark).map(|it| it.arranged(rules).unwrap_or(it)).collect())
    }

    /// The mark that was picked up, or whose number is typed anew.
    fn replaced(&self) -> Option<Constraint> {
        let is_retyped = self.sketch.cells.is_empty() && self.places().is_empty();
        let retyped = self.target().filter(|mark| is_retyped && mark.kind() == self.kind);
        self.sketch.replaces.clone().or(retyped)
    }

    /// Whether `old` gives way to the `new` marks of the sketch.
    pub(super) fn gives_way(&self, new: &[Constraint]) -> impl Fn(&Constraint) -> bool + use<> {
        let (kind, new, replaced) = (self.kind, new.to_vec(), self.replaced());
        let takes_room = self.covers_board() && replaced.is_none();
        let is_at_same_place = move |old: &Constraint, new: &Constraint| match kind.arrangement() {
            _ if takes_room => !(cells_of(old) & cells_of(new)).is_empty(),
            Arrangement::FromEdge | Arrangement::Slant => old.cells() == new.cells(),
            _ => cells_of(old) == cells_of(new),
        };
        move |old| {
            replaced.as_ref() == Some(old)
                || old.kind() == kind && new.iter().any(|new| is_at_same_place(old, new))
        }
    }

    /// Returns what there is to say of other marks that had to go.
    fn add_marks(&mut self, new: &[Constraint], context: &Context) -> Option<Notice> {
        let (gives_way, replaced) = (self.gives_way(new), self.replaced());
        let notice = self.removal_notice(|old| {
            gives_way(old)
                && replaced.as_ref() != Some(old)
                && new.iter().all(|new| cells_of(new) != cells_of(old))
        });
        if new.iter().all(|it| self.draft.marks().contains(it)) && replaced.is_none() {
            self.sketch = Sketch::default();
        } else {
            self.change(self.draft.with_marks(gives_way, new), context);
        }
        notice
    }

    fn removal_notice(&self, goes: impl Fn(&Constraint) -> bool) -> Option<Notice> {
        let gone = self.draft.marks().iter().filter(|mark| goes(mark));
        let names: Vec<_> = gone.map(|mark| mark.name(self.rules())).collect();
        (!names.is_empty()).then(|| Notice::plain(format!("Removed {}.", list(names, "and"))))
    }

    fn remove(&mut self, context: &Context) -> Option<Notice> {
        let cursor = self.draft.cursor;
        let mut notice = None;
        match (self.tool, self.target()) {
            (Tool::Regions, _) if !self.free_cells().contains(cursor) => {
                self.change(self.draft.without_regions_at(CellSet::only(cursor)), context);
            }
            (Tool::Marks, Some(target)) => {
                notice = self.removal_notice(|mark| *mark == target);
                self.change(self.draft.with_marks(|mark| *mark == target, &[]), context);
            }
            (Tool::Marks, None) if self.draft.clues.plain.get(cursor).is_some() => {
                self.write(cursor, None, 0, context);
            }
            _ => {
                let text = "There is nothing to remove here. Undo takes back the last.";
                notice = Some(Notice::plain(text));
            }
        }
        notice
    }
}
