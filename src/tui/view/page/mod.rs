//! The frame of every page: the header on the top row, the key bar on the bottom row, and panes.

mod board_row;
pub mod calendar;
pub mod list;
pub mod option_rows;
pub mod timeline;

use std::time::Duration;

use ratatui::layout::{Margin, Rect, Size};
use ratatui::style::Stylize;
use ratatui::text::Line;

use super::board::draw_preview;
use super::board::geometry::Geometry;
use super::board::map::Map;
use super::canvas::{Canvas, centred};
use super::picture::BoardPicture;
use super::text::strings::shortened;
use super::text::{Notice, Scroll, TextItem, Tone};
use crate::draw::Scene;
use crate::tui::keys::Tip;
use calendar::Calendar;

/// Room for a 9×9 board.
const NARROWEST_PREVIEW: u16 = 38;

/// Longer lines are hard to read.
const WIDEST_TEXT: u16 = 72;

/// The width of a text that stands beside a picture.
const SIDE_TEXT: u16 = 34;

pub enum PreviewPicture {
    Board(Scene),
    Calendar(Calendar),
    /// A bar for each time, as many as fit.
    Times(Vec<Duration>),
}

impl PreviewPicture {
    /// The least room in which it is worth drawing.
    fn least(&self, canvas: &Canvas) -> Size {
        match self {
            Self::Board(scene) => {
                let all = Geometry::all(scene, canvas.theme.board());
                let map = Map::of(scene).map(|map| map.size());
                map.or(all.last().map(Geometry::size)).unwrap_or_default()
            }
            Self::Calendar(_) => Calendar::LEAST,
            Self::Times(_) => Size::new(NARROWEST_PREVIEW - 4, 2),
        }
    }
}

/// What a page shows of its selected row.
#[derive(Default)]
pub struct Preview {
    pub title: String,
    pub items: Vec<TextItem>,
    pub picture: Option<PreviewPicture>,
}

impl Preview {
    pub fn new(title: impl Into<String>, items: Vec<TextItem>) -> Self {
        Self { title: title.into(), items, picture: None }
    }

    pub fn with_board(self, scene: Option<Scene>) -> Self {
        Self { picture: scene.map(PreviewPicture::Board), ..self }
    }
}

impl Canvas<'_> {
    /// Draws the header, the key bar and the notices, and returns the room between them.
    pub fn page_frame(&mut self, title: &str, status: &str, tips: &[Tip]) -> Rect {
        let area = self.area();
        let bar = self.fit_key_bar(tips, if self.is_plain { 2 } else { 1 });
        let mut body = Rect { y: area.y + 1, height: area.height - 1 - bar.height(), ..area };
        let text = area.inner(Margin::new(1, 0));
        self.header(text, title, &self.span(status, Tone::Accent).into());
        self.draw_key_bar(&bar);
        let notices: Vec<TextItem> = self.notices.iter().map(Notice::item).collect();
        let height = self.height_of(&notices, text.width).min(body.height / 3);
        let height = height.max(self.is_plain.into());
        body.height -= height;
        self.reading.announcement = Rect { y: body.bottom(), height, ..text };
        self.reading.cursor = body.as_position();
        self.items(self.reading.announcement, &notices, &mut Scroll::default());
        body
    }

    /// Draws a page of one pane, and returns a place of at most `size` in its middle.
    pub fn page(&mut self, size: Size, title: &str, tips: &[Tip]) -> Rect {
        let body = self.page_frame(title, "", tips);
        let inside = self.pane(body, "");
        if self.is_plain { inside } else { centred(inside, size) }
    }

    /// Draws a border with a title in it, and returns the room inside.
    pub fn pane(&mut self, area: Rect, title: &str) -> Rect {
        if self.is_plain {
            let used = u16::from(!title.is_empty()).min(area.height);
            self.line(area.inner(Margin::new(1, 0)), &title.into());
            return Rect { y: area.y + used, height: area.height - used, ..area }
                .inner(Margin::new(2, 0));
        }
        let inner = usize::from(area.width.saturating_sub(2));
        let border = self.theme.thin_line();
        for row in area.rows() {
            let rule =
                |left, right| Line::styled(format!("{left}{}{right}", "─".repeat(inner)), border);
            if row.y == area.y {
                self.line(row, &rule('╭', '╮'));
            } else if row.bottom() == area.bottom() {
                self.line(row, &rule('╰', '╯'));
            } else {
                self.line(row, &Line::styled("│", border));
                self.line_right(row, &Line::styled("│", border));
            }
        }
        if !title.is_empty() {
            let title = format!(" {} ", shortened(title, inner.saturating_sub(2)));
            let title = self.span(title, Tone::Accent).bold().not_dim();
            self.line(area.inner(Margin::new(1, 0)), &title.into());
        }
        let [width, height] = [area.width.saturating_sub(4), area.height.saturating_sub(2)];
        Rect::new(area.x + 2, area.y + 1, width, height)
    }

    /// Draws a pane with a preview. If the picture fits, a long text is cut short to make room for
    /// it.
    pub fn preview(&mut self, pane: Rect, preview: &Preview) {
        let area = self.pane(pane, &preview.title);
        let mut text = Rect { width: area.width.min(WIDEST_TEXT), ..area };
        if let Some(picture) = &preview.picture
            && !self.is_plain
            && let least = picture.least(self)
            && least.width <= area.width
            && least.height <= area.height
        {
            let wanted = self.height_of(&preview.items, text.width);
            // A character is twice as high as wide, so this much is left beside a square picture.
            let spare = area.width.saturating_sub(least.width.max(2 * area.height + 4));
            let is_cramped =
                matches!(picture, PreviewPicture::Board(_)) && area.height < 3 * least.height;
            let place = if is_cramped && spare >= SIDE_TEXT + 2 {
                let width = spare.min(SIDE_TEXT + 12) - 2;
                text = Rect { x: area.right() - width, width, ..area };
                Rect { width: area.width - width - 2, ..area }
            } else {
                let used = (wanted + u16::from(wanted > 1)).min(area.height - least.height);
                text.height = used;
                Rect { y: area.y + used, height: area.height - used, ..area }
            };
            match picture {
                PreviewPicture::Board(scene) => {
                    let picture = BoardPicture::new(scene, self);
                    match picture.filter(|it| it.fits(place.as_size())) {
                        Some(picture) => {
                            let size = picture.size_in(place.as_size());
                            picture.show(self, Rect::from((place.as_position(), size)));
                        }
                        None => draw_preview(self, place, scene),
                    }
                }
                PreviewPicture::Calendar(calendar) => drop(calendar.draw(self, place)),
                PreviewPicture::Times(times) => self.times(place, times),
            }
        } else if preview.picture.is_some() && preview.items.is_empty() && !self.is_plain {
            self.excerpt(text, &[TextItem::muted("A larger window shows a picture here.")]);
        }
        self.excerpt(text, &preview.items);
    }

    /// The panes of a list that wants `list`, borders included, and of its preview. They stand side by
    /// side where the window is wide enough, and else one above the other.
    pub fn split(&self, body: Rect, list: Size) -> (Rect, Rect) {
        if body.width >= list.width + NARROWEST_PREVIEW && !self.is_plain {
            let width = (body.width / 3).clamp(list.width, list.width * 3 / 2);
            let preview = Rect { x: body.x + width, width: body.width - width, ..body };
            return (Rect { width, ..body }, preview);
        }
        // If that lets the whole list fit, the preview shrinks to as little as two lines.
        let is_whole = list.height + 4 <= body.height;
        let rest = if self.is_plain { 4 } else { (body.height / 3).max(4) };
        let height = if is_whole { list.height } else { body.height - rest };
        (Rect { height, ..body }, Rect { y: body.y + height, height: body.height - height, ..body })
    }
}
