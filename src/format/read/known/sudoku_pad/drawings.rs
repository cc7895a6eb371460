//! Lines, arrows, shapes and texts, with the sizes and the opacity that SudokuPad gives them.

use super::metadata::Metadata;
use super::path;
use crate::figure::{Anchor, Corners, Point, Rgba, Stroke};
use crate::format::read::common::editors::canvas::Canvas;
use crate::format::read::common::editors::members::{
    CLEAR, colour, faded, flag, has_alpha, number, pair, parse_number, shape_opacity, text,
};
use crate::format::read::common::tree::ListNode;
use crate::published::{Layer, Line, Outline, Place, Shape, Text};

/// The width of a pixel in cells.
pub const PIXEL: f32 = 1.0 / 64.0;
const USUAL_FONT_SIZE: f32 = 16.0;
/// Every stated font size is drawn this much larger.
const FONT_SIZE_BONUS: f32 = 4.0;

/// Draws all but the cages, and returns the places that have the word which marks old fog lights.
pub fn read(canvas: &mut Canvas, document: ListNode) -> Vec<Place> {
    // A part with this mask shows only while fog lies on it.
    let is_shown = |part: &ListNode| text(*part, "mask").is_none_or(|it| !it.contains("light"));
    let parts = |key| document.items(key).filter(is_shown);
    parts("arrows").for_each(|part| arrow(canvas, part));
    parts("lines").for_each(|part| line(canvas, part));
    let is_early_export = text(document, "id").is_some_and(|id| id.starts_with("sxsm_"))
        && !Metadata::of(document).has("source");
    let mut fog_marks = Vec::new();
    for (key, usual) in [("underlays", Layer::Underlay), ("overlays", Layer::Overlay)] {
        for part in parts(key) {
            let Some(centre) = part.get(&["center"]).and_then(point) else { continue };
            if text(part, "text") == Some("FOGLIGHT") {
                fog_marks.push(Place::at(centre));
            } else {
                canvas.shape(layer(part, usual), shape(part, centre, is_early_export));
                texts(canvas, layer(part, usual), part, centre);
            }
        }
    }
    fog_marks.sort_unstable();
    fog_marks.dedup();
    fog_marks
}

fn point(list: ListNode) -> Option<Point> {
    pair(list).map(|[y, x]| Point::new(x, y))
}

fn layer(part: ListNode, usual: Layer) -> Layer {
    match text(part, "target") {
        None => usual,
        Some("background" | "underlay" | "cell-colors") => Layer::Underlay,
        Some("arrows") => Layer::Lines,
        Some("cages" | "cell-highlights") => Layer::Cages,
        Some(_) => Layer::Overlay,
    }
}

/// The colour with the part's opacity, and with that of its fill or its stroke under `key`.
fn paint(part: ListNode, colour: Rgba, key: &str) -> Rgba {
    [key, "opacity"].iter().filter_map(|key| number(part, key)).fold(colour, faded)
}

fn stroke(part: ListNode, colour: Rgba, pixels: f32) -> Stroke<Rgba> {
    let lengths = text(part, "stroke-dasharray").unwrap_or_default().split([',', ' ']);
    let mut lengths = lengths.filter_map(parse_number).map(|length| length * PIXEL);
    let has_flat_ends = matches!(text(part, "stroke-linecap"), Some("butt" | "square"));
    Stroke {
        colour: paint(part, colour, "stroke-opacity"),
        width: pixels * PIXEL,
        dashes: lengths.next().map(|dash| [dash, lengths.next().unwrap_or(dash)]),
        corners: if has_flat_ends { Corners::Sharp } else { Corners::Round },
    }
}

fn arrow(canvas: &mut Canvas, part: ListNode) {
    let pixels = number(part, "thickness").unwrap_or(1.0);
    let stroke = stroke(part, colour(part, "color").unwrap_or(CLEAR), pixels);
    let mut points: Vec<_> = part.items("wayPoints").filter_map(point).collect();
    // The stroke of the head ends at the last point, so its middle lies before that.
    if let [.., before, tip] = &mut points[..]
        && (*tip - *before).length() > 2.0 * stroke.width
    {
        *tip = *tip - (*tip - *before).unit() * stroke.width;
    }
    let head = number(part, "headLength").filter(|&head| head > 0.0).or(Some(5.0 * stroke.width));
    canvas.line(layer(part, Layer::Lines), Line { points, stroke, head, fill: None });
}

fn line(canvas: &mut Canvas, part: ListNode) {
    // Old puzzles have a thickness of 1 for what is drawn with 2.
    let thickness = number(part, "thickness").map(|it| if it == 1.0 { 2.0 } else { it });
    let pixels = thickness.or(number(part, "stroke-width")).unwrap_or(1.0);
    let ink = colour(part, "stroke").or(colour(part, "color")).unwrap_or(CLEAR);
    let (layer, stroke) = (layer(part, Layer::Lines), stroke(part, ink, pixels));
    let mut fill = colour(part, "fill").map(|fill| paint(part, fill, "fill-opacity"));
    let mut pieces = vec![part.items("wayPoints").filter_map(point).collect::<Vec<_>>()];
    if let Some(data) = text(part, "d").filter(|_| pieces[0].is_empty() && canvas.has_room()) {
        pieces = path::pieces(data);
    }
    if let Some(transform) = text(part, "transform") {
        path::transform(&mut pieces, transform);
    }
    if pieces.len() > 1 && fill.is_some() {
        let (points, stroke) =
            (path::joined(&pieces, text(part, "fill-rule")), Stroke::round(CLEAR, 0.0));
        canvas.line(layer, Line { points, stroke, head: None, fill: fill.take() });
    }
    for points in pieces {
        canvas.line(layer, Line { points, stroke, head: None, fill });
    }
}

/// The first exports of SudokuMaker count on half opacity even for colours that have their own.
fn shape(part: ListNode, centre: Point, is_early_export: bool) -> Shape {
    let fill = colour(part, "backgroundColor");
    let name = text(part, "backgroundColor").unwrap_or_default();
    let opacity = if is_early_export && has_alpha(name) { 0.5 } else { shape_opacity(name) };
    let shown = |colour| faded(colour, opacity);
    let rim = colour(part, "borderColor").filter(|&rim| Some(rim) != fill && rim != CLEAR);
    let stated = ["borderSize", "thickness"].iter().filter_map(|key| number(part, key));
    let pixels = stated.chain(rim.map(|_| 2.0)).find(|&pixels| pixels > 0.0).unwrap_or(0.0);
    // The rim lies within the stated size.
    let inner = |key| number(part, key).unwrap_or(0.0) - pixels * PIXEL;
    let is_round = flag(part, "rounded");
    let corners = if is_round { Corners::Round } else { Corners::Sharp };
    Shape {
        centre,
        size: Point::new(inner("width"), inner("height")),
        outline: if is_round { Outline::Rounded } else { Outline::Rectangle },
        angle: number(part, "angle").unwrap_or(0.0),
        fill: fill.map(|fill| paint(part, shown(fill), "fill-opacity")),
        rim: rim.map(|rim| Stroke { corners, ..stroke(part, shown(rim), pixels) }),
    }
}

fn texts(canvas: &mut Canvas, layer: Layer, part: ListNode, centre: Point) {
    let lines: Vec<_> = text(part, "text").unwrap_or_default().split('\n').collect();
    let size = number(part, "fontSize").map_or(USUAL_FONT_SIZE, |it| it + FONT_SIZE_BONUS) * PIXEL;
    let (height, angle) = (number(part, "height").unwrap_or(0.0), number(part, "angle"));
    let ink = ["textColor", "color", "fill"].iter().find_map(|key| colour(part, key));
    let halo = colour(part, "textStroke").or(colour(part, "stroke")).unwrap_or(Rgba::WHITE);
    let has_halo = !flag(part, "textColor") && number(part, "stroke-width") != Some(0.0);
    let halo = Some(halo).filter(|&halo| has_halo && Some(halo) != ink);
    // SVG places the middle of the small letters, or else the baseline.
    let to_middle = match text(part, "dominant-baseline") {
        Some("alphabetic" | "auto") => -0.36,
        Some("hanging") => 0.36,
        _ => -0.09,
    };
    let anchor = match text(part, "textAnchor").or(text(part, "text-anchor")) {
        Some("start") => Anchor::Start,
        _ => Anchor::Middle,
    };
    let (sine, cosine) = angle.unwrap_or(0.0).to_radians().sin_cos();
    for (index, line) in lines.iter().enumerate() {
        let down = match lines.len() {
            1 => 0.0,
            count => (1.5 + 0.9 * (index as f32 - count as f32 / 2.0)) * size - height / 2.0,
        };
        let turned = Point::new(-sine, cosine) * (down + to_middle * size);
        let at = centre + Point::new(0.0, 0.06 * height) + turned;
        let (angle, colour) =
            (angle.unwrap_or(0.0), paint(part, ink.unwrap_or(Rgba::BLACK), "fill-opacity"));
        canvas.text(layer, Text { text: line.to_string(), at, anchor, size, angle, colour, halo });
    }
}
