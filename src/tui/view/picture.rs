//! The board as a picture, for terminals that show pixels.

use std::rc::Rc;

use ratatui::layout::{Position, Rect, Size};

use super::canvas::Canvas;
use super::photo::{self, Photo, PhotoPainter};
use crate::board::{Candidate, Cell, CellSet, Digit, Rules};
use crate::draw::{BoardDrawing, BoardLook, Drawing, NotePlace, Scene, render};
use crate::figure::Point;
use crate::terminal::Picture;

/// In pixels. Digits in smaller cells are harder to read than those of the text board.
const SMALLEST_CELL: f32 = 15.0;

/// More pixels than this across would only cost time and memory.
const LARGEST_BOARD: f32 = 2400.0;

/// A drawing that is fitted into some cells of the terminal.
#[derive(PartialEq)]
pub struct PlacedDrawing {
    drawing: Drawing,
    area: Rect,
    cell: Size,
    /// The pixels of a cell of the board. It is a whole number, so that all cells are alike.
    scale: f32,
    /// The pixel of the area at which the board's top left corner lies.
    origin: Point,
    photo: Option<Photo>,
}

/// The picture of the last frame, which is rendered again only when its drawing changes.
#[derive(Default)]
pub struct PictureCache {
    last: Option<(PlacedDrawing, Rc<Picture>)>,
    photo_painter: PhotoPainter,
}

impl PictureCache {
    pub fn picture(&mut self, placed: Option<PlacedDrawing>) -> Option<Rc<Picture>> {
        let placed = placed?;
        self.last.take_if(|last| last.0 != placed);
        let (_, picture) = self.last.get_or_insert_with(|| {
            let PlacedDrawing { drawing, area, cell, scale, origin, photo } = &placed;
            let width = u32::from(area.width) * u32::from(cell.width);
            let height = u32::from(area.height) * u32::from(cell.height);
            let mut rgba = render(drawing, *scale, *origin, width, height);
            if let Some(photo) = photo {
                self.photo_painter.paint(photo, &mut rgba, width, *origin, *scale);
            }
            let picture = Rc::new(Picture { area: *area, cell: *cell, rgba });
            (placed, picture)
        });
        Some(Rc::clone(picture))
    }
}

pub struct BoardPicture {
    board: BoardDrawing,
    rules: Rules,
    /// The pixels of a cell of the terminal.
    cell: Size,
    photo: Option<Photo>,
}

impl BoardPicture {
    /// `None` where the board must be text.
    pub fn new(scene: &Scene, canvas: &Canvas) -> Option<Self> {
        Self::with_look(
            scene,
            canvas,
            BoardLook { inks: canvas.theme.inks(), grid: None, has_ruler_room: false },
        )
    }

    /// One grid of the board, or else all, with room for the numbers of the rows and columns.
    pub fn with_rulers(scene: &Scene, canvas: &Canvas, grid: Option<usize>) -> Option<Self> {
        Self::with_look(
            scene,
            canvas,
            BoardLook { inks: canvas.theme.inks(), grid, has_ruler_room: true },
        )
    }

    fn with_look(scene: &Scene, canvas: &Canvas, look: BoardLook) -> Option<Self> {
        let cell = canvas.cell_pixels?;
        Some(Self {
            board: BoardDrawing::of(scene, look),
            rules: scene.rules.clone(),
            cell,
            photo: None,
        })
    }

    /// Puts a photo beside the board, unless both would be too small in `room`. A frame has one
    /// picture, so they become one.
    pub fn add_photo(&mut self, photo: Option<&Photo>, room: Size) {
        self.photo = photo.cloned();
        if !self.fits(room) {
            self.photo = None;
        }
    }

    fn extent(&self) -> Point {
        let beside = Point::new(self.photo.as_ref().map_or(0.0, |_| photo::WIDTH), 0.0);
        self.board.drawing.bounds[1] - self.board.drawing.bounds[0] + beside
    }

    fn pixels(&self, size: Size) -> Point {
        Point::new(
            f32::from(size.width) * f32::from(self.cell.width),
            f32::from(size.height) * f32::from(self.cell.height),
        )
    }

    /// The pixels that a cell of the board gets in `room`.
    pub fn scale_in(&self, room: Size) -> f32 {
        let (room, extent) = (self.pixels(room), self.extent());
        (room.x.min(LARGEST_BOARD) / extent.x).min(room.y / extent.y).floor()
    }

    pub fn fits(&self, room: Size) -> bool {
        self.scale_in(room) >= SMALLEST_CELL
    }

    /// How much of `room` it takes.
    pub fn size_in(&self, room: Size) -> Size {
        let (pixels, cell) = (self.extent() * self.scale_in(room), self.pixels(Size::new(1, 1)));
        Size::new(
            room.width.min((pixels.x / cell.x).ceil() as u16),
            room.height.min((pixels.y / cell.y).ceil() as u16),
        )
    }

    /// Whether a cell's notes come out large enough to read in `room`.
    pub fn shows_notes_of(&self, cell: Cell, room: Size) -> bool {
        let scale = self.scale_in(room);
        self.board.notes.iter().all(|(note, place)| note.cell != cell || place.size * scale >= 8.0)
    }

    /// Puts pictures of one board at the top of places of one size, and returns their height. A
    /// frame has one picture, so they become one.
    pub fn show_row(pictures: Vec<Self>, canvas: &mut Canvas, places: &[Rect]) -> Option<u16> {
        let (first, place) = (pictures.first()?, *places.first()?);
        let (room, cell) = (place.as_size(), first.cell);
        let (scale, height) = (first.scale_in(room), first.size_in(room).height);
        let area = Rect { height, ..place.union(*places.last()?) };
        let mut drawing = Drawing { items: Vec::new(), ..first.board.drawing };
        let corner = drawing.bounds[0] * -scale;
        for (picture, place) in pictures.into_iter().zip(places) {
            let shift = picture.pixels(Size::new(place.x - area.x, 0)) * scale.recip();
            drawing.items.extend(picture.board.drawing.placed(drawing.bounds[0] + shift, 1.0));
        }
        let origin = Point::new(corner.x.round(), corner.y.round());
        canvas.picture = Some(PlacedDrawing { drawing, area, cell, scale, origin, photo: None });
        Some(height)
    }

    /// Puts it into the middle of `area`, and returns where its cells lie on the screen.
    pub fn show(self, canvas: &mut Canvas, area: Rect) -> PictureTargets {
        let scale = self.scale_in(area.as_size()).max(1.0);
        let spare = self.pixels(area.as_size()) - self.extent() * scale;
        let corner = spare * 0.5 - self.board.drawing.bounds[0] * scale;
        let origin = Point::new(corner.x.round(), corner.y.round());
        let on_screen = origin + self.pixels(Size::new(area.x, area.y));
        let Self { board: BoardDrawing { drawing, cells, notes }, rules, cell, photo } = self;
        let has_photo = photo.is_some();
        canvas.picture = (!area.is_empty()).then_some(PlacedDrawing {
            drawing,
            area,
            cell,
            scale,
            origin,
            photo,
        });
        PictureTargets { rules, cells, notes, cell, scale, origin: on_screen, has_photo }
    }
}

/// Tells what lies under a point of the screen.
pub struct PictureTargets {
    rules: Rules,
    cells: CellSet,
    notes: Vec<(Candidate, NotePlace)>,
    cell: Size,
    scale: f32,
    origin: Point,
    has_photo: bool,
}

impl PictureTargets {
    /// A place of the screen in cell widths. Without a `pixel`, the middle of the terminal's cell
    /// counts. A place on the photo stands for the same place on the board.
    fn point(&self, at: Position, pixel: Option<Position>) -> Point {
        let middle = |at: u16, length: u16| (f32::from(at) + 0.5) * f32::from(length);
        let pixel = match pixel {
            Some(pixel) => Point::new(middle(pixel.x, 1), middle(pixel.y, 1)),
            None => Point::new(middle(at.x, self.cell.width), middle(at.y, self.cell.height)),
        };
        let point = (pixel - self.origin) * self.scale.recip();
        let is_on_photo = self.has_photo && point.x >= photo::SHIFT;
        if is_on_photo { point - Point::new(photo::SHIFT, 0.0) } else { point }
    }

    /// Whether a place is nearer to a corner of its cell than to the centre.
    pub fn is_near_corner(&self, at: Position, pixel: Option<Position>) -> bool {
        let Point { x, y } = self.point(at, pixel);
        (x.fract() - 0.5).abs() + (y.fract() - 0.5).abs() > 0.5
    }

    /// The cell at a place of the screen, and the note there.
    pub fn at(&self, at: Position, pixel: Option<Position>) -> Option<(Cell, Option<Digit>)> {
        let point = Some(self.point(at, pixel)).filter(|it| it.x >= 0.0 && it.y >= 0.0)?;
        let cell = self
            .rules
            .cell(point.y as usize, point.x as usize)
            .filter(|&it| self.cells.contains(it))?;
        let distance = |place: &NotePlace| (place.at - point).length();
        let near = self
            .notes
            .iter()
            .filter(|(note, place)| note.cell == cell && distance(place) < place.size);
        let nearest = near.min_by(|a, b| distance(&a.1).total_cmp(&distance(&b.1)));
        Some((cell, nearest.map(|it| it.0.digit)))
    }
}
