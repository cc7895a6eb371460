//! Drawing in units of cells, with the board's top left corner at the origin.

use image::RgbImage;
use ninefold::vision::straight::{CELL, MARGIN, SIDE};
use tiny_skia::{
    Color, FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Rect, Stroke, StrokeDash,
    Transform,
};

pub type Point = [f32; 2];

/// Red, green and blue, from 0 to 1.
pub type Colour = [f32; 3];

pub fn mix(from: Colour, to: Colour, share: f32) -> Colour {
    std::array::from_fn(|it| from[it] + (to[it] - from[it]) * share)
}

pub fn centre(cell: usize) -> Point {
    [(cell % 9) as f32 + 0.5, (cell / 9) as f32 + 0.5]
}

pub fn polyline(points: &[Point]) -> Path {
    let mut path = PathBuilder::new();
    path.move_to(points[0][0], points[0][1]);
    points[1..].iter().for_each(|&[x, y]| path.line_to(x, y));
    path.finish().expect("a line has two points")
}

pub fn circle([x, y]: Point, radius: f32) -> Path {
    PathBuilder::from_circle(x, y, radius).expect("the radius is positive")
}

pub fn square([x, y]: Point, side: f32) -> Path {
    let square = Rect::from_xywh(x - side / 2.0, y - side / 2.0, side, side);
    PathBuilder::from_rect(square.expect("the side is positive"))
}

pub struct Canvas {
    pixmap: Pixmap,
    transform: Transform,
}

impl Canvas {
    /// It shows what a straight board shows, at about so many pixels a cell.
    pub fn new(cell_pixels: f32, [red, green, blue]: Colour) -> Self {
        let side = (cell_pixels * SIDE as f32 / CELL as f32) as u32;
        let mut pixmap = Pixmap::new(side, side).expect("the side is positive");
        pixmap.fill(Color::from_rgba(red, green, blue, 1.0).unwrap_or(Color::WHITE));
        let scale = side as f32 / SIDE as f32;
        let transform = Transform::from_scale(CELL as f32, CELL as f32)
            .post_translate(MARGIN as f32, MARGIN as f32)
            .post_scale(scale, scale);
        Self { pixmap, transform }
    }

    pub fn fill(&mut self, path: &Path, colour: Colour) {
        self.pixmap.fill_path(path, &paint(colour), FillRule::Winding, self.transform, None);
    }

    pub fn stroke(&mut self, path: &Path, width: f32, colour: Colour) {
        let (line_cap, line_join) = (LineCap::Round, LineJoin::Round);
        let stroke = Stroke { width, line_cap, line_join, ..Stroke::default() };
        self.pixmap.stroke_path(path, &paint(colour), &stroke, self.transform, None);
    }

    /// `dashes` are the lengths of a dash and a gap. Without them, the line is solid.
    pub fn dash(&mut self, path: &Path, width: f32, dashes: Option<[f32; 2]>, colour: Colour) {
        let dash = dashes.and_then(|lengths| StrokeDash::new(lengths.to_vec(), 0.0));
        let stroke = Stroke { width, dash, ..Stroke::default() };
        self.pixmap.stroke_path(path, &paint(colour), &stroke, self.transform, None);
    }

    pub fn into_picture(self) -> RgbImage {
        let side = self.pixmap.width();
        let pixels = self.pixmap.data().as_chunks().0.iter();
        let colours: Vec<_> = pixels.map(|&[red, green, blue, _]| [red, green, blue]).collect();
        RgbImage::from_raw(side, side, colours.into_flattened()).expect("the sizes agree")
    }
}

fn paint(colour: Colour) -> Paint<'static> {
    let [red, green, blue] = colour.map(|it| (it * 255.0) as u8);
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, 255);
    paint
}
