//! A list to pick from, with a word or a board beside the selected row.

use std::time::Duration;

use ratatui::layout::{Rect, Size};
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::{Help, Page};
use crate::Stop;
use crate::board::Grid;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::reply::{Env, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Item, Scene, Scroll, Tone, draw_preview};

const SIDE: u16 = 37;

/// The most rows on screen.
const TALLEST: usize = 36;

type Finder = Box<dyn FnOnce(&Stop) -> String + Send>;

pub struct Row {
    label: String,
    detail: String,
    slow_detail: Option<Finder>,
    about: String,
    /// Givens, and the grid with its entries.
    preview: Option<(Grid, Grid)>,
    pick: Box<dyn Fn(&Env) -> Reply + Send>,
}

impl Row {
    pub fn new(label: impl Into<String>, pick: impl Fn(&Env) -> Reply + Send + 'static) -> Self {
        let (detail, about) = Default::default();
        Self {
            label: label.into(),
            detail,
            slow_detail: None,
            about,
            preview: None,
            pick: Box::new(pick),
        }
    }

    /// Shown at the right end of the row.
    pub fn detail(self, detail: impl Into<String>) -> Self {
        Self { detail: detail.into(), ..self }
    }

    /// A detail that takes time, and is worked out only once the row comes near the screen.
    pub fn slow_detail(self, find: impl FnOnce(&Stop) -> String + Send + 'static) -> Self {
        Self { slow_detail: Some(Box::new(find)), ..self }
    }

    /// Shown while the row is selected.
    pub fn about(self, about: impl Into<String>) -> Self {
        Self { about: about.into(), ..self }
    }

    pub fn preview(self, givens: &Grid, grid: &Grid) -> Self {
        Self { preview: Some((givens.clone(), grid.clone())), ..self }
    }
}

pub struct Chooser {
    title: String,
    rows: Vec<Row>,
    loading: Option<Task<Vec<Row>>>,
    /// The slow detail of one row.
    finding: Option<(usize, Task<String>)>,
    selected: usize,
    top: usize,
    page: usize,
}

impl Chooser {
    pub fn new(title: impl Into<String>, rows: Vec<Row>) -> Self {
        Self {
            title: title.into(),
            rows,
            loading: None,
            finding: None,
            selected: 0,
            top: 0,
            page: 1,
        }
    }

    pub fn selecting(self, selected: usize) -> Self {
        Self { selected, ..self }
    }

    /// A list whose rows take time to gather.
    pub fn loading(title: impl Into<String>, rows: Task<Vec<Row>>) -> Self {
        Self { loading: Some(rows), ..Self::new(title, Vec::new()) }
    }

    fn draw_rows(&mut self, canvas: &mut Canvas, area: Rect) {
        self.page = usize::from(area.height).max(1);
        self.top = self.top.clamp((self.selected + 1).saturating_sub(self.page), self.selected);
        for (spot, (index, row)) in area.rows().zip(self.rows.iter().enumerate().skip(self.top)) {
            let is_selected = index == self.selected;
            let style =
                |tone| if is_selected { canvas.theme.selection() } else { canvas.theme.tone(tone) };
            let pointer = if is_selected { '›' } else { ' ' };
            let label =
                Line::styled(format!("{pointer} {}{:80}", row.label, ""), style(Tone::Plain));
            let detail = Line::styled(format!(" {} ", row.detail), style(Tone::Muted));
            canvas.line(spot, &label);
            canvas.on_click(spot, Action::Pick(index));
            let fits = row.label.width().min(16) + detail.width() + 2 <= spot.width.into();
            if fits && !row.detail.is_empty() {
                canvas.line_right(spot, &detail);
            }
        }
    }
}

impl Page for Chooser {
    fn act(&mut self, action: Action, env: &Env) -> Reply {
        let last = self.rows.len().saturating_sub(1);
        self.selected = match action {
            Action::Close | Action::Menu | Action::Left => return Reply::Close,
            Action::Help => return Reply::open(Help::default()),
            Action::Confirm | Action::Right => {
                return self.rows.get(self.selected).map_or(Reply::Stay, |row| (row.pick)(env));
            }
            Action::Up | Action::Previous => self.selected.checked_sub(1).unwrap_or(last),
            Action::Down | Action::Next => (self.selected + 1) % (last + 1),
            Action::PageUp => self.selected.saturating_sub(self.page),
            Action::PageDown => (self.selected + self.page).min(last),
            Action::Pick(index) => {
                self.selected = index.min(last);
                return self.act(Action::Confirm, env);
            }
            Action::First => 0,
            Action::Last => last,
            _ => self.selected,
        };
        Reply::Stay
    }

    fn tick(&mut self, _: Duration, env: &Env) -> Reply {
        if let Some(rows) = self.loading.as_ref().and_then(Task::poll) {
            (self.rows, self.loading) = (rows, None);
        }
        if let Some((index, task)) = &self.finding
            && let Some(detail) = task.poll()
        {
            (self.rows[*index].detail, self.finding) = (detail, None);
        }
        if self.finding.is_none() {
            let near = (0..=TALLEST)
                .flat_map(|away| [self.selected + away, self.selected.saturating_sub(away)]);
            self.finding = near.into_iter().find_map(|index| {
                Some((index, env.spawn(self.rows.get_mut(index)?.slow_detail.take()?)))
            });
        }
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let tips = [
            Tip::Keys(Tip::UP_DOWN, "choose"),
            Tip::Key(Action::Confirm, "open"),
            Tip::Key(Action::Close, "back"),
        ];
        let wanted = self.rows.len().clamp(14, TALLEST) as u16;
        let title = match self.rows.len() {
            rows if rows > usize::from(wanted.min(canvas.area().height - 4)) => {
                format!("{}  {} of {rows}", self.title, self.selected + 1)
            }
            _ => self.title.clone(),
        };
        let area = canvas.page(Size::new(78, wanted), &title, &tips);
        let Some(row) = self.rows.get(self.selected) else {
            let text = if self.loading.is_some() { "Reading…" } else { "Nothing here yet." };
            return canvas.items(area, &[Item::muted(text)], &mut Scroll::default());
        };
        let about: Vec<Item> = row.about.lines().map(Item::text).collect();
        let list = if self.rows.iter().all(|row| row.about.is_empty() && row.preview.is_none()) {
            area
        } else if area.width >= 2 * SIDE {
            let mut side = Rect { x: area.right() - SIDE, width: SIDE, ..area };
            canvas.items(side, &about, &mut Scroll::default());
            let used = (canvas.height_of(&about, SIDE)).min(side.height);
            (side.y, side.height) = (side.y + used, side.height - used);
            if let Some((givens, grid)) = &row.preview {
                draw_preview(canvas, side, &Scene::new(givens, grid));
            }
            Rect { width: area.width - SIDE - 3, ..area }
        } else {
            let height = area.height.min(3);
            canvas.items(
                Rect { y: area.bottom() - height + 1, height, ..area },
                &about,
                &mut Scroll::default(),
            );
            Rect { height: area.height - height, ..area }
        };
        self.draw_rows(canvas, list);
    }

    fn holds_keys(&self) -> bool {
        self.loading.is_some()
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.loading.is_some() || self.finding.is_some()
    }
}
