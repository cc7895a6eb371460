//! Variant, size and level on one screen.

use ratatui::layout::Size;

use super::form::{FORM_TIPS, turn};
use super::{Dealing, Help, Page};
use crate::board::{Shape, Variant};
use crate::generate::levels;
use crate::logic::capitalised;
use crate::store::{Choice, Store};
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::reply::{Env, Reply};
use crate::tui::view::{Canvas, Dial, Item, Scroll};

const VARIANT: usize = 0;
const SIZE: usize = 1;
const LEVEL: usize = 2;

pub struct NewGame {
    /// Kept whole while the player passes over boards that lack its size or its level.
    wish: Choice,
    selected: usize,
}

impl NewGame {
    pub fn new(env: &Env) -> Self {
        let wish = env.store.as_ref().and_then(Store::last_choice).unwrap_or_default();
        Self { wish, selected: LEVEL }
    }

    fn dials(&self) -> [Dial; 3] {
        let (shape, level) = self.wish.nearest();
        let variant = shape.variant();
        [
            Dial::new("Variant", Variant::ALL, variant, |variant| capitalised(variant.title())),
            Dial::new("Size", variant.sizes(), shape.size(), |size| format!("{size}×{size}")),
            Dial::new("Level", levels(shape), level, |level| capitalised(level.name())),
        ]
    }
}

impl Page for NewGame {
    fn act(&mut self, action: Action, env: &Env) -> Reply {
        let shape = self.wish.nearest().0;
        match (turn(&self.dials(), &mut self.selected, action), self.selected, action) {
            (Some(option), VARIANT, _) => self.wish.variant = Variant::ALL[option],
            (Some(option), SIZE, _) => self.wish.size = shape.variant().sizes()[option],
            (Some(option), ..) => self.wish.level = levels(shape)[option],
            (.., Action::Confirm) => return Reply::open(Dealing::chosen(self.wish, env)),
            (.., Action::Close | Action::Menu) => return Reply::Close,
            (.., Action::Help) => return Reply::open(Help::default()),
            _ => {}
        }
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let ends = [Tip::Key(Action::Close, "back"), Tip::Key(Action::Confirm, "play")];
        let area = canvas.page(Size::new(64, 14), "New game", &[FORM_TIPS, ends].concat());
        let rest = canvas.dials(area, &self.dials(), self.selected);
        let (shape, level) = self.wish.nearest();
        let about = [Item::text(rule(shape)), Item::Gap, Item::text(level.summary())];
        canvas.items(rest, &about, &mut Scroll::default());
    }
}

fn rule(shape: Shape) -> String {
    let houses = match shape.variant() {
        Variant::Classic => "row, column and box",
        Variant::Diagonal => "row, column and box, and each of the two long diagonals,",
        Variant::Windoku => "row, column and box, and each of four shaded windows,",
        Variant::Jigsaw => "row, column and outlined region",
    };
    format!("Each {houses} holds {} once.", shape.digits_in_words())
}
