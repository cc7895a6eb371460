//! The question before Ninefold uses the network, and the wait for the answer.

use std::time::Duration;

use ratatui::layout::Size;

use super::{LoadingPage, leave};
use crate::english::capitalised;
use crate::fetch;
use crate::format::{Cause, ParsedPuzzle, StatedRules};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::page::{Page, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Scroll, TextItem, Tone};

const WIDTH: u16 = 56;

enum Stage {
    Asking,
    Fetching(Task<Result<ParsedPuzzle, Cause>>),
    Failed(String),
    /// The game is made while this page stays, so that Esc leads past it.
    Loading(LoadingPage),
}

pub struct FetchPage {
    id: String,
    stage: Stage,
}

impl FetchPage {
    pub fn new(id: &str) -> Self {
        Self { id: id.into(), stage: Stage::Asking }
    }
}

impl Page for FetchPage {
    fn act(&mut self, action: Action, context: &Context) -> Reply {
        if let (Action::Confirm, Stage::Asking | Stage::Failed(_)) = (action, &self.stage) {
            let id = self.id.clone();
            self.stage = Stage::Fetching(
                context.spawn(move |_| fetch::puzzle(&id, &StatedRules::default())),
            );
        }
        leave(action)
    }

    fn tick(&mut self, passed: Duration, context: &Context) -> Reply {
        match &mut self.stage {
            Stage::Fetching(task) => match task.poll() {
                Some(Ok(parsed)) => {
                    self.stage = Stage::Loading(LoadingPage::checking(parsed, context))
                }
                Some(Err(cause)) => {
                    self.stage = Stage::Failed(capitalised(&cause.to_string()) + ".")
                }
                None => {}
            },
            Stage::Loading(page) => return page.tick(passed, context),
            Stage::Asking | Stage::Failed(_) => {}
        }
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let (host, cancel) = (fetch::host(), Tip::Key(Action::Close, "cancel"));
        let (items, tips) = match &self.stage {
            Stage::Asking => {
                let about = format!(
                    "The link holds only the name {}. Ninefold sends that name and nothing of yours, \
                     and then keeps the puzzle with your games.",
                    self.id
                );
                let question = TextItem::heading(format!("Fetch this puzzle from {host}?"));
                (
                    vec![question, TextItem::Gap, TextItem::text(about)],
                    vec![Tip::Key(Action::Confirm, "fetch it"), cancel],
                )
            }
            Stage::Fetching(_) | Stage::Loading(_) => {
                (vec![TextItem::text(format!("Asking {host}…"))], vec![cancel])
            }
            Stage::Failed(cause) => (
                vec![TextItem::Text(Tone::Bad, cause.clone())],
                vec![Tip::Key(Action::Confirm, "try again"), cancel],
            ),
        };
        let area = canvas.page(
            Size::new(WIDTH, canvas.height_of(&items, WIDTH) + 2),
            "A short link",
            &tips,
        );
        canvas.items(area, &items, &mut Scroll::default());
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        matches!(self.stage, Stage::Fetching(_) | Stage::Loading(_))
    }
}
