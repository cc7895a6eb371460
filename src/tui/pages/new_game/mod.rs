//! Variant, size and level on one screen. Further rules are in a list of their own.

mod rule_list;
mod sample;

use std::time::Duration;

use super::form::{self, FORM_TIPS, choose_option};
use super::{LoadingPage, leave};
use crate::board::{Rule, Variant};
use crate::generate::levels;
use crate::logic::capitalised;
use crate::store::{GameChoice, Store};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::page::{Page, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, List, OptionRow, Preview};
use rule_list::RuleList;
use sample::Sample;

const VARIANT: usize = 0;
const SIZE: usize = 1;
const LEVEL: usize = 2;
const RULES: usize = 3;

pub struct NewGame {
    /// What the player has chosen. A size or a level that the current variant lacks is kept, so
    /// that it returns with a variant that has it.
    choice: GameChoice,
    list: List,
    /// It is shown in place of the form while it is open.
    rule_list: Option<RuleList>,
    sample: Sample,
}

impl NewGame {
    pub fn new(context: &Context) -> Self {
        let mut list = List::default();
        list.selected = LEVEL;
        Self { choice: last_choice(context), list, rule_list: None, sample: Sample::default() }
    }

    fn rows(&self) -> [OptionRow; 4] {
        let (shape, level) = self.choice.nearest();
        let names: Vec<_> = shape.rules().map(Rule::title).collect();
        let rules = |is_chosen| match (is_chosen, names.is_empty()) {
            (true, true) => "None".into(),
            (true, false) => capitalised(&names.join(" + ")),
            (false, true) => "Killer, thermo and more…".into(),
            (false, false) => "Change…".into(),
        };
        // The second option opens the list of rules. A samurai takes none of them.
        let options: &[bool] = if shape.has_overlaps() { &[true] } else { &[true, false] };
        [
            OptionRow::new("Variant", Variant::ALL, shape.variant(), |variant| {
                capitalised(variant.title())
            }),
            OptionRow::new("Size", &self.choice.shapes(), shape, |it| {
                match it.variant().grids().len() {
                    1 => format!("{0}×{0}", it.size()),
                    grids => format!("{grids} grids of {0}×{0}", it.size()),
                }
            }),
            OptionRow::new("Level", levels(shape), level, |level| capitalised(level.name())),
            OptionRow::new("Rules", options, true, rules),
        ]
    }

    /// The choice that the preview shows.
    fn shown(&self) -> GameChoice {
        let rules = self.rule_list.as_ref().map_or(self.choice.rules, RuleList::rules);
        GameChoice { rules, ..self.choice }
    }

    fn act_in_form(&mut self, action: Action, context: &Context) -> Reply {
        let shape = self.choice.nearest().0;
        match (choose_option(&self.rows(), &mut self.list, action), self.list.selected, action) {
            (Some(option), VARIANT, _) => self.choice.variant = Variant::ALL[option],
            (Some(option), SIZE, _) => self.choice.size = self.choice.shapes()[option].size(),
            (Some(option), LEVEL, _) => self.choice.level = levels(shape)[option],
            (Some(_), ..) | (_, RULES, Action::Confirm) => {
                self.rule_list = Some(RuleList::new(shape));
            }
            (.., Action::Confirm) => return Reply::open(LoadingPage::chosen(self.choice, context)),
            _ => return leave(action),
        }
        Reply::Stay
    }
}

impl Page for NewGame {
    fn act(&mut self, action: Action, context: &Context) -> Reply {
        match (&mut self.rule_list, action) {
            (None, _) => return self.act_in_form(action, context),
            (Some(_), Action::Confirm) => {
                (self.choice, self.rule_list) = (self.shown(), None);
                self.list.selected = LEVEL;
            }
            (Some(_), Action::Close | Action::Menu | Action::Left) => self.rule_list = None,
            (Some(_), Action::Help) => return leave(action),
            (Some(list), _) => list.act(action),
        }
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let preview = self.sample.preview(self.shown());
        if let Some(list) = &mut self.rule_list {
            return list.draw(canvas, preview);
        }
        let confirm = if self.list.selected == RULES { "open" } else { "play" };
        let ends = [Tip::Key(Action::Close, "back"), Tip::Key(Action::Confirm, confirm)];
        let body = canvas.page_frame("New game", "", &[FORM_TIPS, ends].concat());
        form::draw(canvas, body, &self.rows(), &mut self.list, &preview);
    }

    fn tick(&mut self, _: Duration, context: &Context) -> Reply {
        self.sample.update(self.shown().nearest().0, context);
        Reply::Stay
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.sample.is_busy()
    }
}

fn last_choice(context: &Context) -> GameChoice {
    context.store.as_ref().and_then(Store::last_choice).unwrap_or_default()
}

/// The last choice, for the menu.
pub fn preview(context: &Context) -> Task<Preview> {
    let choice = last_choice(context);
    context.spawn(move |stop| {
        sample::describe(choice, sample::deal(choice.nearest().0, stop).as_ref())
    })
}
