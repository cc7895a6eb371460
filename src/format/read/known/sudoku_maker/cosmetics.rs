//! The elements that only draw. Their points have x first, and all lengths are in cells.

use super::places::Numbering;
use crate::figure::{Point, Rgba, Stroke};
use crate::format::read::common::editors::canvas::{self, Canvas};
use crate::format::read::common::editors::clue::Pen;
use crate::format::read::common::editors::draft::Draft;
use crate::format::read::common::editors::members::{colour, number, pair, text};
use crate::format::read::common::tree::ListNode;
use crate::published::{Cage, Layer, Line, Outline, Shape, Text};

pub fn lines(canvas: &mut Canvas, element: ListNode) {
    let style = element.get(&["style"]);
    let width = style.and_then(|style| number(style, "thickness")).unwrap_or(0.15);
    let mut pen =
        Pen { canvas, colour: style.and_then(|it| colour(it, "color")).unwrap_or(Rgba::BLACK) };
    let point = |point| Some(Point::new(number(point, "x")?, number(point, "y")?));
    for line in element.items("lines") {
        pen.stroke(line.children().filter_map(point).collect(), width, None);
    }
}

pub fn cages(draft: &mut Draft, element: ListNode) {
    let ink = |key| colour(element.get(&["style"])?.get(&[key])?, "color");
    let [colour, label_colour] = ["cage", "text"].map(|key| ink(key).unwrap_or(Rgba::BLACK));
    for cage in element.items("cages") {
        let places = Numbering::of(&draft.canvas).cells_of(cage);
        let label = text(cage, "value").unwrap_or_default();
        if !draft.fog.read_label(label, &places, &mut draft.canvas) {
            draft.canvas.cage(Cage { places, label: label.into(), colour, label_colour });
        }
    }
}

/// Each symbol is a list of its x, its y, its place among the `params`, and its layer.
pub fn symbols(canvas: &mut Canvas, element: ListNode) {
    let params: Vec<_> = element.items("params").collect();
    for symbol in element.items("symbols") {
        let member = |at| symbol.children().nth(at)?.atom();
        let params = params.get(member(2).and_then(|index| index.parse().ok()).unwrap_or(0));
        let layer = if member(3) == Some("background") { Layer::Underlay } else { Layer::Overlay };
        // Many symbols may share one long list of members.
        if let Some((centre, &params)) = pair(symbol).zip(params)
            && canvas.spend(params.text_length() / 256)
        {
            draw(canvas, layer, centre.into(), params);
        }
    }
}

fn draw(canvas: &mut Canvas, layer: Layer, centre: Point, params: ListNode) {
    let length = |key| number(params, key).unwrap_or(0.0);
    let (angle, fill) = (length("angle"), colour(params, "fill"));
    let rim: Option<Stroke<Rgba>> =
        colour(params, "stroke").map(|it| Stroke::round(it, length("strokeWidth")));
    let shape =
        |outline, size: [f32; 2]| Shape { centre, size: size.into(), outline, angle, fill, rim };
    match text(params, "type").unwrap_or_default() {
        "rectangle" => {
            canvas.shape(layer, shape(Outline::Rectangle, ["width", "height"].map(length)))
        }
        "ellipse" => {
            let size = ["rx", "ry"].map(|key| 2.0 * length(key));
            let outline = if size[0] == size[1] { Outline::Rounded } else { Outline::Ellipse };
            canvas.shape(layer, shape(outline, size));
        }
        "text" => {
            let lines: Vec<_> = text(params, "text").unwrap_or_default().lines().collect();
            let (size, colour) = (length("size"), fill.unwrap_or(Rgba::BLACK));
            let halo = rim.filter(|rim| rim.width > 0.0).map(|rim| rim.colour);
            for (index, line) in lines.iter().enumerate() {
                let down = (index as f32 - (lines.len() - 1) as f32 / 2.0) * size;
                let text = canvas::text(line, centre + Point::new(0.0, down), size);
                canvas.text(layer, Text { angle, colour, halo, ..text });
            }
        }
        "arrow" => {
            let (sine, cosine) = angle.to_radians().sin_cos();
            let half = Point::new(cosine, sine) * (length("length") / 2.0);
            let (points, head) = (vec![centre - half, centre + half], Some(length("headSize")));
            rim.into_iter().for_each(|stroke| {
                canvas.line(layer, Line { points: points.clone(), stroke, head, fill: None })
            });
        }
        _ => canvas.note_unknown("a symbol of an unknown kind"),
    }
}
