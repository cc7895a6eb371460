//! What the tools that draw say: what the rule means, and what to press next.

use super::places::is_path;
use super::rule_list::{kind_name, meaning};
use super::sketch::{asks_for_number, has_number, number_name};
use super::{Editor, Tool};
use crate::board::{Arrangement, Constraint, NumberForm, inward_step};
use crate::english::capitalised;
use crate::tui::action::Action;
use crate::tui::keys::Keymap;
use crate::tui::view::{TextItem, count};

impl Editor {
    /// A heading, and what stands under it. Typing givens needs no words.
    pub(super) fn prompt(&self, keymap: &Keymap) -> Option<(String, Vec<TextItem>)> {
        let (is_begun, free) = (self.sketch.is_begun(), self.free_cells().len());
        let mut items = Vec::new();
        let heading = match self.tool {
            Tool::Givens => return None,
            _ if self.covers_board() && !is_begun && free == 0 => return None,
            Tool::Regions => {
                items.push(TextItem::text("Select its cells, then confirm."));
                let progress =
                    format!("{} of {} cells", self.sketch.cells.len(), self.rules().size());
                if is_begun { progress } else { "Draw a region".into() }
            }
            Tool::Marks if is_begun => {
                items.push(TextItem::text(self.next_step(keymap)));
                self.progress()
            }
            Tool::Marks => {
                // The room is better spent on the solutions once the rule is in use.
                let is_new = self.draft.marks().iter().all(|mark| mark.kind() != self.kind);
                items.extend(is_new.then(|| TextItem::muted(meaning(self.kind))));
                items.push(TextItem::text(self.first_step(keymap)));
                kind_name(self.kind)
            }
        };
        if self.covers_board() && free < self.rules().cell_count() || self.tool == Tool::Regions {
            items.push(TextItem::muted(format!("{} free.", count(free, "cell is", "cells are"))));
        }
        Some((heading, items))
    }

    fn first_step(&self, keymap: &Keymap) -> String {
        let (name, turn) = (number_name(self.kind), keymap.label(&[Action::NextMark]));
        let asks = asks_for_number(self.kind, self.rules());
        let select = match self.arrangement() {
            Arrangement::Everywhere => return format!("Type other {name}, as in 123,456,789."),
            Arrangement::Single if asks => return format!("Type the {name} of a cell."),
            Arrangement::Single => return "Space or a click marks a cell, or clears it.".into(),
            Arrangement::Corner => {
                return format!("Type its {name}.\n{turn} takes another corner.");
            }
            Arrangement::WholeLine | Arrangement::FromEdge | Arrangement::Slant => {
                let place = self.place_in_words();
                return format!("Type the {name}{place}.\n{turn} takes another direction.");
            }
            Arrangement::Pair => "Select its two cells",
            Arrangement::OrderedPair => "Select the higher cell and then the lower",
            Arrangement::Area | Arrangement::Line => "Select its cells",
            Arrangement::Halves => "Select the first area",
            Arrangement::Path => "Select its cells, from the round end",
        };
        if asks { format!("{select}, then type its {name}.") } else { format!("{select}.") }
    }

    fn next_step(&self, keymap: &Keymap) -> String {
        let (kind, sketch, name) = (self.kind, &self.sketch, number_name(self.kind));
        let [pick, confirm] = [Action::Select, Action::Confirm].map(|it| keymap.label(&[it]));
        let mut steps = Vec::new();
        match self.arrangement() {
            Arrangement::Halves if sketch.is_placing_copy => {
                steps.push("Move to the first cell of the copy.".into());
            }
            arrangement if is_path(arrangement) => {
                steps.push(format!("For a diagonal step, move there and press {pick}."));
            }
            _ if sketch.replaces.is_some() && sketch.cells.is_empty() => {
                steps.push("It follows the cursor.".into());
            }
            _ if sketch.is_picked => steps.push(format!("{pick} adds a cell or drops it.")),
            _ => {}
        }
        steps.extend(match kind.presentation().numbers {
            _ if !has_number(kind) => None,
            NumberForm::Groups => Some(format!("Type its {name}, as in 123,456,789.")),
            _ if !sketch.typed.is_empty() => None,
            _ if asks_for_number(kind, self.rules()) && !sketch.has_numbers() => {
                Some(format!("Type its {name}."))
            }
            _ => Some(format!("You may type another {name}.")),
        });
        steps.push(format!("{confirm} confirms it."));
        steps.join("\n")
    }

    /// "Sum of 3 cells: 1_", "Thermo of 4 cells".
    fn progress(&self) -> String {
        let (kind, typed) = (self.kind, &self.sketch.typed);
        let sketched = self.sketched_marks().ok().and_then(|marks| marks.into_iter().next());
        let cells = sketched.map_or(self.sketch.cells.len(), |mark| mark.cells().len());
        let place = match self.arrangement() {
            Arrangement::Area | Arrangement::Path | Arrangement::Line => {
                format!(" of {}", count(cells, "cell", "cells"))
            }
            _ => self.place_in_words(),
        };
        match asks_for_number(kind, self.rules()) || !typed.is_empty() {
            true => format!("{}{place}: {typed}_", capitalised(number_name(kind))),
            false => kind_name(kind) + &place,
        }
    }

    /// Where a clue in the margin would stand, as in " left of row 3".
    fn place_in_words(&self) -> String {
        let Some(cells) = self.place().filter(|_| self.arrangement() != Arrangement::Corner) else {
            return String::new();
        };
        let way = match inward_step(&cells, self.rules()) {
            Some((1, 1)) => " down to the right",
            Some((1, -1)) => " down to the left",
            Some((-1, 1)) => " up to the right",
            Some((-1, -1)) => " up to the left",
            _ => "",
        };
        let name = Constraint::new(self.kind, cells, []).name(self.rules());
        format!("{}{way}", name.split_once(self.kind.definition().noun).unwrap_or_default().1)
    }
}
