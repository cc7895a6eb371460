//! How much of the screen the board gets as a picture.

use ratatui::layout::Size;

use super::viewport::{Viewport, Zoom};
use super::{Board, BoardScreen, GUTTER, NARROWEST_PANEL};
use crate::tui::view::canvas::Canvas;
use crate::tui::view::picture::BoardPicture;

/// Several grids are drawn together if their cells then have this many pixels, enough for notes.
const CELL_FOR_NOTES: f32 = 28.0;

/// The panel goes if it would leave the board less than this share of its size.
const LEAST_BESIDE_PANEL: f32 = 0.75;

impl BoardScreen {
    /// The largest picture, and whether there is a panel beside it. `None` if the board must be text.
    pub(super) fn choose_picture(
        &self,
        canvas: &Canvas,
        viewport: &mut Viewport,
        footer: u16,
    ) -> Option<(Board, bool)> {
        let area = canvas.area();
        // A footer gets more than one row only from a tall window.
        let footer = footer.min(area.height.saturating_sub(24) / 3 + 1);
        let alone = Size::new(area.width, area.height - 2 - footer);
        let beside = Size::new(area.width - GUTTER - NARROWEST_PANEL - 2, alone.height);
        let mut picture = BoardPicture::with_rulers(&self.scene, canvas, None)?;
        let has_room = picture.scale_in(beside) >= CELL_FOR_NOTES;
        let zoom =
            viewport.chosen_zoom.unwrap_or(if has_room { Zoom::AllGrids } else { Zoom::OneGrid });
        if zoom == Zoom::OneGrid && self.scene.rules.shape().has_overlaps() {
            picture = BoardPicture::with_rulers(&self.scene, canvas, Some(viewport.grid()))?;
        }
        let has_panel = picture.fits(beside)
            && picture.scale_in(beside) >= LEAST_BESIDE_PANEL * picture.scale_in(alone);
        let room =
            Some(if has_panel { beside } else { alone }).filter(|&room| picture.fits(room))?;
        picture.add_photo(self.panel.photo.as_ref(), room);
        viewport.drawn_zoom = zoom;
        let size = picture.size_in(room);
        Some((Board::Picture(picture, size), has_panel))
    }
}
