//! The screen with a board on it: header, board, side panel and key bar.

mod close_up;
pub mod pad;
mod picture;
mod plain;
mod rulers;
pub mod viewport;

use ratatui::layout::{Position, Rect, Size};
use ratatui::text::Line;

use super::board::geometry::Geometry;
use super::board::map::Map;
use super::board::marks::Margins;
use super::board::{Painter, Painting, colour_sign};
use super::canvas::{Canvas, centred};
use super::key_bar::KeyBar;
use super::photo::Photo;
use super::picture::BoardPicture;
use super::style::appearance::Glyphs;
use super::text::{Notice, TextItem, Tone};
use crate::board::{Cell, Digit};
use crate::draw::Scene;
use crate::logic::capitalised;
use crate::tui::keys::Tip;
use close_up::CloseUp;
use pad::Pad;
use rulers::Rulers;
use viewport::{Viewport, Zoom};

const NARROWEST_PANEL: u16 = 20;
const WIDEST_PANEL: u16 = 40;
const PANEL_HEIGHT: u16 = 27;
/// The least rows that a footer must leave to the message: in a panel beside the board, and in a
/// strip under it.
const LOWEST_PANEL: u16 = 19;
const LOWEST_STRIP: u16 = 5;
const GUTTER: u16 = 2;

#[derive(Default)]
pub struct Panel {
    /// Large letters above the message, drawn with lines.
    pub banner: Option<&'static str>,
    /// What the player must see. Without room beside the board, it takes rows from the board.
    pub message: Vec<TextItem>,
    /// The message in a few words. On a screen too small for the message, this replaces the title,
    /// so that the whole board stays visible. Without a message, it stands for the aside.
    pub brief: Option<String>,
    /// Optional text, which is shown only where there is a panel beside the board.
    pub aside: Vec<TextItem>,
    pub pad: Option<Pad>,
    /// It stands between the board and the text, where the board is a picture.
    pub photo: Option<Photo>,
}

impl Panel {
    /// Each key is shown once: in the bar if it has room, and otherwise here.
    fn complete_keys_of(&mut self, bar: &KeyBar) {
        for item in self.message.iter_mut().chain(&mut self.aside) {
            if let TextItem::Tips(tips) = item {
                tips.retain(|tip| tip.action().is_none_or(|action| !bar.has(action)));
            }
        }
        self.aside.extend((!bar.left_out.is_empty()).then(|| TextItem::Tips(bar.left_out.clone())));
    }
}

/// What a mode puts on screen.
pub struct ModeView {
    pub scene: Scene,
    pub panel: Panel,
    pub tips: Vec<Tip>,
}

pub struct BoardScreen {
    pub title: String,
    /// At the right end of the header.
    pub status: Vec<(Tone, String)>,
    pub scene: Scene,
    pub panel: Panel,
    pub tips: Vec<Tip>,
}

/// The board, ready to be put on the screen.
enum Board {
    Text(Geometry, Painting),
    /// With the room that it takes.
    Picture(BoardPicture, Size),
}

impl Board {
    fn size(&self) -> Size {
        match self {
            Self::Text(geometry, _) => geometry.size(),
            Self::Picture(_, size) => *size,
        }
    }

    /// Whether a cell is too small for its notes.
    fn is_crowded(&self, cell: Cell) -> bool {
        match self {
            Self::Text(_, painting) => painting.crowded.contains(cell),
            Self::Picture(picture, size) => !picture.shows_notes_of(cell, *size),
        }
    }
}

impl BoardScreen {
    pub fn draw(self, canvas: &mut Canvas, viewport: &mut Viewport) {
        self.draw_with_footer(canvas, viewport, 0);
    }

    /// Leaves up to `rows` free above the key bar, and returns that area. The board shrinks to free
    /// one row, but not to free more.
    pub fn draw_with_footer(
        mut self,
        canvas: &mut Canvas,
        viewport: &mut Viewport,
        rows: u16,
    ) -> Rect {
        if canvas.is_plain {
            self.draw_plain(canvas, viewport);
            return Rect::ZERO;
        }
        let area = canvas.area();
        let notices =
            canvas.notices.iter().flat_map(|notice| [Notice::item(notice), TextItem::Gap]);
        self.panel.message.splice(0..0, notices);
        if matches!(self.panel.message.last(), Some(TextItem::Gap)) {
            self.panel.message.pop();
        }
        viewport.follow(&self.scene);
        let (board, has_panel) = self.choose_picture(canvas, viewport, rows).unwrap_or_else(|| {
            let (geometry, has_panel) = self.choose_geometry(canvas, viewport, rows.min(1));
            let painting = Painter::new(&self.scene, &geometry, canvas).paint();
            (Board::Text(geometry, painting), has_panel)
        });
        if self.scene.rules.shape().has_overlaps() {
            let name = self.scene.rules.grids()[viewport.grid()].name.trim_start_matches("the ");
            // Where there is no map, the name must not be cut off.
            self.title =
                if has_panel { format!("{} · {name}", self.title) } else { capitalised(name) };
        }
        let full = board.size();
        let needed =
            if has_panel { full.height.max(LOWEST_PANEL) } else { full.height + LOWEST_STRIP };
        let rows = rows.min((area.height - 2).saturating_sub(needed).max(1));
        let has_spare_row =
            !has_panel && self.panel.message.is_empty() && full.height + rows + 3 <= area.height;
        let bar = canvas.fit_key_bar(&self.tips, 1 + u16::from(has_spare_row));
        self.panel.complete_keys_of(&bar);
        let room = Rect::new(
            area.x + 1,
            area.y + 1,
            area.width - 2,
            area.height - 1 - bar.height() - rows,
        );

        let board_and_room = if has_panel {
            self.draw_beside(canvas, room, &board, viewport)
        } else {
            self.draw_strip(canvas, room, &board, viewport)
        };

        let status = self.status.iter().map(|(tone, text)| canvas.span(format!("  {text}"), *tone));
        let status = Line::from_iter(status);
        canvas.header(Rect { y: area.y, height: 1, ..room }, &self.title, &status);
        match board {
            Board::Text(geometry, painting) => {
                self.draw_board(canvas, board_and_room, &geometry, &painting, viewport)
            }
            Board::Picture(picture, _) => {
                let targets = picture.show(canvas, board_and_room.0);
                canvas.on_picture_click(targets);
            }
        }
        canvas.draw_key_bar(&bar);
        Rect { y: room.bottom(), height: rows, ..room }
    }

    /// Draws the panel beside the board. Returns the board's place, and the room that it may use.
    fn draw_beside(
        &self,
        canvas: &mut Canvas,
        room: Rect,
        board: &Board,
        viewport: &mut Viewport,
    ) -> (Rect, Rect) {
        let (area, full) = (canvas.area(), board.size());
        let (inset, gutter) = match board {
            Board::Text(geometry, _) => self.gaps(geometry),
            Board::Picture(..) => (0, GUTTER),
        };
        // Text may use the last column, which gives the panel 22 of a window of 80.
        let room = Rect { x: area.x + inset, width: area.width - inset, ..room };
        let width = full.width.min(room.width - gutter - NARROWEST_PANEL);
        let panel_width = (room.width - width - gutter).min(WIDEST_PANEL);
        let both = centred(room, Size::new(width + gutter + panel_width, full.height.max(21)));
        let place = centred(Rect { width, ..both }, full);
        // Beside a low board, the panel goes on down towards the key bar.
        let height = both.height.max(PANEL_HEIGHT.min(room.bottom() - both.y - 1));
        let panel = Rect::new(place.right() + gutter, both.y, panel_width, height);
        self.draw_panel(canvas, panel, board, viewport);
        (place, room)
    }

    /// Draws the message in a strip under the board, or puts its brief form in the title. Returns
    /// the board's place, and the room that it may use.
    fn draw_strip(
        &mut self,
        canvas: &mut Canvas,
        room: Rect,
        board: &Board,
        viewport: &mut Viewport,
    ) -> (Rect, Rect) {
        let full = board.size();
        self.panel.message.retain(|item| !matches!(item, TextItem::Gap | TextItem::Tips(_)));
        let spare = room.height.saturating_sub(full.height);
        if canvas.notices.is_empty()
            && (self.panel.message.is_empty()
                || canvas.height_of(&self.panel.message, room.width) > spare)
            && let Some(brief) = self.panel.brief.take()
        {
            (self.title, self.panel.message) = (brief, Vec::new());
        }
        let hidden = self.hidden_notes(|cell| board.is_crowded(cell), canvas.glyphs);
        if self.panel.pad == Some(Pad::Colours) {
            self.title = Pad::colours_in_brief(canvas.glyphs);
        } else if let Some((_, notes)) = hidden.filter(|_| self.panel.message.is_empty()) {
            self.title = format!("Notes: {notes}");
        }
        let wanted = canvas.height_of(&self.panel.message, room.width);
        let height = wanted.min(spare.max(LOWEST_STRIP));
        let above = Rect { y: room.y, height: room.height - height, ..canvas.area() };
        let strip = Rect { y: room.bottom() - height, height, ..room };
        canvas.items(strip, &self.panel.message, &mut viewport.scroll);
        (centred(above, full), above)
    }

    /// The largest cells that leave room for the panel, and whether there is a panel. The panel is
    /// dropped if only that lets the whole board fit. A board that must scroll anyway keeps it.
    /// Of several grids only one is drawn, unless all fit beside the panel or the player wants
    /// them.
    fn choose_geometry(
        &self,
        canvas: &Canvas,
        viewport: &mut Viewport,
        footer: u16,
    ) -> (Geometry, bool) {
        let area = canvas.area();
        let alone = Size::new(area.width, area.height - 2 - footer);
        let mut all = Geometry::all(&self.scene, canvas.theme.board());
        let (inset, gutter) = self.gaps(&all[0]);
        let beside = Size::new(area.width - inset - gutter - NARROWEST_PANEL, alone.height);
        let has_room = all.iter().any(|geometry| geometry.fits(beside));
        let zoom = if has_room { Zoom::AllGrids } else { Zoom::OneGrid };
        viewport.drawn_zoom = viewport.chosen_zoom.unwrap_or(zoom);
        if viewport.drawn_zoom == Zoom::OneGrid {
            all = all.into_iter().map(|geometry| geometry.of_grid(viewport.grid())).collect();
        }
        let fitting = |room| all.iter().position(|geometry| geometry.fits(room));
        let (index, has_panel) = match (fitting(beside), fitting(alone)) {
            (Some(index), _) => (index, true),
            (None, Some(index)) => (index, false),
            (None, None) => (all.len() - 1, beside.width >= 38),
        };
        (all.swap_remove(index), has_panel)
    }

    fn draw_board(
        &self,
        canvas: &mut Canvas,
        (area, room): (Rect, Rect),
        geometry: &Geometry,
        painting: &Painting,
        viewport: &mut Viewport,
    ) {
        let (full, focus) = (geometry.size(), geometry.rect(self.scene.focus));
        let offset = viewport.scroll_to(focus, area.as_size(), full);
        painting.show(canvas, offset, area);
        let is_part = area.as_size() != full || geometry.side < self.scene.rules.side();
        if self.scene.has_rulers || is_part {
            Rulers { geometry, painting, area, offset, room }.draw(canvas);
        }
    }

    /// The cursor's cell and its notes, if the cell is too small to show them all.
    fn hidden_notes(
        &self,
        is_crowded: impl Fn(Cell) -> bool,
        glyphs: Glyphs,
    ) -> Option<(Cell, String)> {
        let (cell, _) = self.scene.cursor.filter(|cursor| is_crowded(cursor.0))?;
        let scene_cell = &self.scene[cell];
        let name = |digit: Digit| {
            let sign = scene_cell.note_colour(digit).map(|colour| colour_sign(colour, glyphs));
            [self.scene.numeral(digit).symbol()].into_iter().chain(sign).collect::<String>()
        };
        let mut notes: Vec<_> = scene_cell.notes.iter().map(name).collect();
        let corners: String =
            scene_cell.corners.iter().map(|it| self.scene.numeral(it).symbol()).collect();
        notes.extend((!corners.is_empty()).then(|| format!("(corners {corners})")));
        (!notes.is_empty()).then(|| (cell, notes.join(" ")))
    }

    fn draw_panel(
        &self,
        canvas: &mut Canvas,
        mut area: Rect,
        board: &Board,
        viewport: &mut Viewport,
    ) {
        area.y += 1;
        area.height -= 1;
        let mut items = self.panel.message.clone();
        if let Some(banner) = self.panel.banner.filter(|_| canvas.glyphs == Glyphs::Unicode) {
            items.splice(0..0, [TextItem::Text(Tone::Accent, banner.into()), TextItem::Gap]);
        }
        let spare = |area: Rect, items: &[TextItem], canvas: &Canvas| {
            let used = canvas.height_of(items, area.width) + u16::from(!items.is_empty());
            let height = area.height.saturating_sub(used);
            Rect { y: area.bottom() - height, height, ..area }
        };
        if let Some(pad) = self.panel.pad {
            let height =
                pad.draw(canvas, spare(area, &items, canvas), &self.scene, viewport.grid());
            area.height = area.height.saturating_sub(height.map_or(0, |height| height + 1));
        }
        let room = spare(area, &items, canvas);
        let painting = if let Board::Text(_, painting) = board { Some(painting) } else { None };
        let close_up = painting.and_then(|it| {
            CloseUp::new(&self.scene, it, &self.panel.aside, canvas, room.as_size())
        });
        if let Some(close_up) = &close_up {
            area.height -= close_up.draw(canvas, room);
        }
        let is_crowded = |cell| {
            close_up
                .as_ref()
                .map_or(board.is_crowded(cell), |it| it.painting.crowded.contains(cell))
        };
        if let Some((cell, notes)) = self.hidden_notes(is_crowded, canvas.glyphs) {
            items.extend((!items.is_empty()).then_some(TextItem::Gap));
            items.push(TextItem::muted(format!("Notes in {}", self.scene.rules.cell_name(cell))));
            items.push(TextItem::text(notes));
        }
        let room = spare(area, &items, canvas);
        if let Some(map) = Map::of(&self.scene)
            && let size = map.size()
            && size.width <= room.width
            && size.height <= room.height
        {
            let at = Position::new(room.x, room.bottom() - size.height);
            map.draw(canvas, at, Some(viewport.grid()));
            area.height = area.height.saturating_sub(size.height + 1);
        }
        if painting.is_some_and(|it| it.lacks_signs) && items.is_empty() {
            items.push(TextItem::muted("Some marks show only at the cursor."));
        }
        let used = items.len();
        items.extend((used > 0).then_some(TextItem::Gap));
        items.extend(self.panel.aside.iter().cloned());
        // What does not fit of the aside is dropped from its end.
        while items.len() > used
            && (matches!(items.last(), Some(TextItem::Gap))
                || canvas.height_of(&items, area.width) > area.height)
        {
            if let Some(TextItem::Tips(mut tips)) = items.pop()
                && tips.len() > 1
            {
                tips.pop();
                items.push(TextItem::Tips(tips));
            }
        }
        canvas.items(area, &items, &mut viewport.scroll);
    }

    /// The columns before the board, which are for row numbers, and those between it and the panel.
    /// A margin takes over from each, so that a 9×9 with clues all around fits 80 columns.
    fn gaps(&self, geometry: &Geometry) -> (u16, u16) {
        let Margins { left, right, .. } = geometry.margins;
        // The rows of a lower grid have numbers of two figures.
        let figures = 1 + u16::from(self.scene.rules.shape().has_overlaps());
        (if left == 0 { figures } else { 0 }, GUTTER - u16::from(right > 0))
    }
}
