//! Several boards of one puzzle, side by side.

use ratatui::layout::{Rect, Size};

use crate::draw::Scene;
use crate::tui::view::board::geometry::Geometry;
use crate::tui::view::board::{compact, draw_preview};
use crate::tui::view::canvas::Canvas;
use crate::tui::view::picture::BoardPicture;

impl Canvas<'_> {
    /// Draws each scene as large as it fits at the top of its place. The places have one size.
    /// Returns the rows that the boards take, or `None` if they do not fit.
    pub fn board_row(&mut self, scenes: &[Scene], places: &[Rect]) -> Option<u16> {
        let (first, room) = (scenes.first()?, places.first()?.as_size());
        let picture = |scene| BoardPicture::new(scene, self).filter(|it| it.fits(room));
        if let Some(pictures) = scenes.iter().map(picture).collect() {
            return BoardPicture::show_row(pictures, self, places);
        }
        let fits = |size: &Size| size.width <= room.width && size.height <= room.height;
        let geometries = Geometry::all(first, self.theme.board());
        let (size, draw): (_, fn(&mut Canvas, Rect, &Scene)) =
            match geometries.iter().map(Geometry::size).find(fits) {
                Some(size) => (size, draw_preview),
                None => (compact::size(&first.rules).filter(fits)?, compact::draw),
            };
        scenes.iter().zip(places).for_each(|(scene, &place)| draw(self, place, scene));
        Some(size.height)
    }
}
