//! The page that is shown while a dropped file or the clipboard is read.

use std::time::Duration;

use ratatui::layout::Size;

use crate::english::capitalised;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::opened::{OpenError, Opened};
use crate::tui::page::{Page, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Notice, Scroll, TextItem};

const WIDTH: u16 = 56;

pub struct OpeningPage {
    name: String,
    task: Task<Result<Opened, OpenError>>,
}

impl OpeningPage {
    pub fn new(name: &str, task: Task<Result<Opened, OpenError>>) -> Self {
        Self { name: name.into(), task }
    }
}

impl Page for OpeningPage {
    fn act(&mut self, action: Action, _: &Context) -> Reply {
        if action == Action::Close { Reply::Close } else { Reply::Stay }
    }

    fn tick(&mut self, _: Duration, _: &Context) -> Reply {
        match self.task.poll() {
            None => Reply::Stay,
            Some(Ok(opened)) => Reply::Take(opened),
            Some(Err(error)) => {
                let cause = capitalised(error.to_string().trim_end_matches('.'));
                Reply::Fail(Notice::bad(format!("Cannot open {}. {cause}.", self.name)))
            }
        }
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let items = [TextItem::text(format!("Reading {}…", self.name))];
        let size = Size::new(WIDTH, canvas.height_of(&items, WIDTH) + 2);
        let area = canvas.page(size, "Open", &[Tip::Key(Action::Close, "cancel")]);
        canvas.items(area, &items, &mut Scroll::default());
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        true
    }
}
