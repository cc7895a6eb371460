//! Variant, size and level on one screen.

use std::time::Duration;

use super::dealing::order_for;
use super::form::{self, FORM_TIPS, turn};
use super::{Dealing, kind_title, leave};
use crate::Stop;
use crate::board::{Grid, Rules, Shape, Variant};
use crate::generate::{generate, levels};
use crate::logic::{Level, capitalised};
use crate::store::{Choice, Store};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::page::{Page, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, List, OptionRow, Preview, Scene, TextItem};

const VARIANT: usize = 0;
const SIZE: usize = 1;
const LEVEL: usize = 2;

pub struct NewGame {
    /// Kept whole while the player passes over boards that lack its size or its level.
    wish: Choice,
    list: List,
    sample: Option<Grid>,
    /// The shape that the sample has, or is being made for.
    sampled: Option<Shape>,
    sampling: Option<Task<Option<Grid>>>,
}

impl NewGame {
    pub fn new(context: &Context) -> Self {
        let mut list = List::default();
        list.selected = LEVEL;
        Self { wish: last_choice(context), list, sample: None, sampled: None, sampling: None }
    }

    fn dials(&self) -> [OptionRow; 3] {
        let (shape, level) = self.wish.nearest();
        let variant = shape.variant();
        [
            OptionRow::new("Variant", Variant::ALL, variant, |variant| {
                capitalised(variant.title())
            }),
            OptionRow::new("Size", variant.sizes(), shape.size(), |size| format!("{size}×{size}")),
            OptionRow::new("Level", levels(shape), level, |level| capitalised(level.name())),
        ]
    }
}

impl Page for NewGame {
    fn act(&mut self, action: Action, context: &Context) -> Reply {
        let shape = self.wish.nearest().0;
        match (turn(&self.dials(), &mut self.list, action), self.list.selected, action) {
            (Some(option), VARIANT, _) => self.wish.variant = Variant::ALL[option],
            (Some(option), SIZE, _) => self.wish.size = shape.variant().sizes()[option],
            (Some(option), ..) => self.wish.level = levels(shape)[option],
            (.., Action::Confirm) => return Reply::open(Dealing::chosen(self.wish, context)),
            _ => return leave(action),
        }
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let ends = [Tip::Key(Action::Close, "back"), Tip::Key(Action::Confirm, "play")];
        let body = canvas.page_frame("New game", "", &[FORM_TIPS, ends].concat());
        let preview = describe(self.wish, self.sample.as_ref());
        form::draw(canvas, body, &self.dials(), &mut self.list, &preview);
    }

    fn tick(&mut self, _: Duration, context: &Context) -> Reply {
        let shape = self.wish.nearest().0;
        if self.sampled.replace(shape) != Some(shape) {
            self.sample = Rules::new(shape).ok().map(Grid::empty);
            self.sampling = Some(context.spawn(move |stop| sample(shape, stop)));
        }
        if let Some(sample) = self.sampling.as_ref().and_then(Task::poll) {
            (self.sample, self.sampling) = (sample, None);
        }
        Reply::Stay
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.sampling.is_some()
    }
}

fn last_choice(context: &Context) -> Choice {
    context.store.as_ref().and_then(Store::last_choice).unwrap_or_default()
}

/// The last choice, for the menu.
pub fn preview(context: &Context) -> Task<Preview> {
    let wish = last_choice(context);
    context.spawn(move |stop| describe(wish, sample(wish.nearest().0, stop).as_ref()))
}

/// A board of this shape. It is always an easy one, which takes no time to make.
fn sample(shape: Shape, stop: &Stop) -> Option<Grid> {
    let puzzle = generate(&order_for(Choice::new(shape, Level::Easy)), 0, 0, stop).ok()?;
    Some(puzzle.givens().clone())
}

fn describe(wish: Choice, sample: Option<&Grid>) -> Preview {
    let (shape, level) = wish.nearest();
    let about = vec![TextItem::text(level.summary()), TextItem::muted(shape.rules_in_words())];
    Preview::new(kind_title((shape, Some(level))), about)
        .with_board(sample.map(|grid| Scene::new(grid, grid)))
}
