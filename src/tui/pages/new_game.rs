//! Variant, size and level on one screen.

use std::time::Duration;

use super::form::{self, FORM_TIPS, choose_option};
use super::loading::order_for;
use super::{LoadingPage, kind_title, leave};
use crate::Stop;
use crate::board::{Grid, Rules, Shape, Variant};
use crate::generate::{generate, levels};
use crate::logic::{Level, capitalised};
use crate::store::{GameChoice, Store};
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
    /// What the player has chosen. A size or a level that the current variant lacks is kept, so
    /// that it returns with a variant that has it.
    choice: GameChoice,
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
        Self { choice: last_choice(context), list, sample: None, sampled: None, sampling: None }
    }

    fn rows(&self) -> [OptionRow; 3] {
        let (shape, level) = self.choice.nearest();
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
        let shape = self.choice.nearest().0;
        match (choose_option(&self.rows(), &mut self.list, action), self.list.selected, action) {
            (Some(option), VARIANT, _) => self.choice.variant = Variant::ALL[option],
            (Some(option), SIZE, _) => self.choice.size = shape.variant().sizes()[option],
            (Some(option), ..) => self.choice.level = levels(shape)[option],
            (.., Action::Confirm) => return Reply::open(LoadingPage::chosen(self.choice, context)),
            _ => return leave(action),
        }
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let ends = [Tip::Key(Action::Close, "back"), Tip::Key(Action::Confirm, "play")];
        let body = canvas.page_frame("New game", "", &[FORM_TIPS, ends].concat());
        let preview = describe(self.choice, self.sample.as_ref());
        form::draw(canvas, body, &self.rows(), &mut self.list, &preview);
    }

    fn tick(&mut self, _: Duration, context: &Context) -> Reply {
        let shape = self.choice.nearest().0;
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

fn last_choice(context: &Context) -> GameChoice {
    context.store.as_ref().and_then(Store::last_choice).unwrap_or_default()
}

/// The last choice, for the menu.
pub fn preview(context: &Context) -> Task<Preview> {
    let choice = last_choice(context);
    context.spawn(move |stop| describe(choice, sample(choice.nearest().0, stop).as_ref()))
}

/// A board of this shape. It is always an easy one, which takes no time to make.
fn sample(shape: Shape, stop: &Stop) -> Option<Grid> {
    let puzzle = generate(&order_for(GameChoice::new(shape, Level::Easy)), 0, 0, stop).ok()?;
    Some(puzzle.givens().clone())
}

fn describe(choice: GameChoice, sample: Option<&Grid>) -> Preview {
    let (shape, level) = choice.nearest();
    let about = vec![TextItem::text(level.summary()), TextItem::muted(shape.rules_in_words())];
    Preview::new(kind_title((shape, Some(level))), about)
        .with_board(sample.map(|grid| Scene::new(grid, grid)))
}
