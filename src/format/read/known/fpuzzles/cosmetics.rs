//! What a document only draws, as SudokuPad shows it. f-puzzles calls such drawings cosmetic.

use std::collections::BTreeSet;

use crate::board::ClueForm;
use crate::figure::{Point, Rgba, Stroke};
use crate::format::read::common::editors::canvas::{self, Canvas};
use crate::format::read::common::editors::clue::Pen;
use crate::format::read::common::editors::members::{
    colour, faded, number, parse_colour, parse_number, shape_opacity, text,
};
use crate::format::read::common::tree::ListNode;
use crate::format::row_and_column;
use crate::published::{Cage, Layer, Outline, Place, Shape, Text};

/// From the bottom.
pub const KEYS: &[&str] = &["line", "cage", "rectangle", "circle", "text"];

/// The colours of cells that old links know by their number.
#[rustfmt::skip]
const PALETTE: &[&str] = &[
    "#a8a8a8", "#000000", "#ffa0a0", "#ffdf61", "#feffaf", "#b0ffb0", "#61d060", "#d0d0ff",
    "#8180f0", "#ff08ff", "#ffd0d0",
];
/// The lines of rules that Ninefold lacks take these in turn, so that they can be told apart.
const LINE_COLOURS: [u32; 4] = [0xb4b4b4, 0xe0b060, 0x70c0c0, 0xd090c0];

/// The middle of a square such as `R4C7`, which may lie in the margin or between others.
fn point(name: ListNode) -> Option<Point> {
    let (row, column) = row_and_column::<String>(name.atom()?)?;
    Some(Point::new(parse_number(&column)? - 0.5, parse_number(&row)? - 0.5))
}

pub fn places(names: ListNode) -> Vec<Place> {
    names.children().chain([names]).filter_map(point).map(Place::at).collect()
}

/// The squares under `cells` or `cell`.
pub fn places_of(part: ListNode) -> Vec<Place> {
    part.get(&["cells", "cell"]).map(places).unwrap_or_default()
}

/// Draws a member of the list under `key`.
pub fn draw(canvas: &mut Canvas, key: &str, part: ListNode) {
    let label = text(part, "value").unwrap_or_default();
    let outline = colour(part, "outlineC").unwrap_or(Rgba::BLACK);
    let ink = colour(part, "fontC").unwrap_or(Rgba::BLACK);
    let angle = number(part, "angle").unwrap_or(0.0);
    let points: Vec<_> = part.items("cells").filter_map(point).collect();
    let centre = Point::mean(&points);
    let write = |at, size| Text { colour: ink, angle, ..canvas::text(label, at, size) };
    match (key, centre) {
        ("line", _) => {
            let (mut pen, width) = (Pen { canvas, colour: outline }, number(part, "width"));
            for line in part.items("lines") {
                pen.stroke(
                    line.children().filter_map(point).collect(),
                    width.unwrap_or(0.5) / 2.0,
                    None,
                );
            }
        }
        (_, None) => {}
        ("cage", _) => {
            let (places, label) = (places_of(part), label.into());
            canvas.cage(Cage { places, label, colour: outline, label_colour: ink });
        }
        ("text", Some(centre)) => {
            let size = 0.5 * number(part, "size").unwrap_or(1.0) + 0.06;
            let halo = Some(if ink == Rgba::WHITE { Rgba::BLACK } else { Rgba::WHITE });
            canvas.text(Layer::Overlay, Text { halo, ..write(centre, size) });
        }
        (_, Some(centre)) => {
            let size = Point::from(["width", "height"].map(|key| number(part, key).unwrap_or(0.5)));
            let shown =
                |colour| faded(colour, shape_opacity(text(part, "baseC").unwrap_or_default()));
            let fill = colour(part, "baseC");
            let rim = (fill != Some(outline)).then(|| Stroke::round(shown(outline), 0.02));
            let outline = if key == "circle" { Outline::Rounded } else { Outline::Rectangle };
            canvas.shape(
                Layer::Overlay,
                Shape { centre, size, outline, angle, fill: fill.map(shown), rim },
            );
            canvas.text(Layer::Overlay, write(centre, 0.25));
        }
    }
}

/// Paints a cell in the colours under `cArray`, side by side, or in the one under `c`.
pub fn paint_cell(canvas: &mut Canvas, place: Place, cell: ListNode) {
    let shown = |name: &str| {
        let name = name.parse().ok().and_then(|at: usize| PALETTE.get(at)).unwrap_or(&name);
        parse_colour(name).map(|colour| faded(colour, shape_opacity(name)))
    };
    let is_tint = |colour: &Rgba| colour.0[..3] != Rgba::WHITE.0[..3];
    let mut names: Vec<_> = cell.items("cArray").filter_map(ListNode::atom).collect();
    names.extend(text(cell, "c").filter(|&name| names.is_empty() && name != "0"));
    let colours: Vec<_> = names.into_iter().filter_map(shown).filter(is_tint).collect();
    let size = Point::new((colours.len() as f32).recip(), 1.0);
    for (index, colour) in colours.into_iter().enumerate() {
        let centre = place.centre() + Point::new((index as f32 + 0.5) * size.x - 0.5, 0.0);
        let (outline, fill) = (Outline::Rectangle, Some(colour));
        canvas.shape(Layer::Underlay, Shape { centre, size, outline, angle: 0.0, fill, rim: None });
    }
}

/// Draws the clues that state no constraint, each after its key. An add-on has mostly drawn its own
/// among the `drawings`, and those are left as they are.
pub fn draw_clues(canvas: &mut Canvas, clues: &[(&str, ListNode)], drawings: &[(&str, ListNode)]) {
    let areas = |part: ListNode| {
        let lines = part.items("lines").map(places).chain([places_of(part)]);
        lines.filter(|it| !it.is_empty()).map(BTreeSet::from_iter).collect::<Vec<_>>()
    };
    if clues.is_empty() {
        return;
    }
    let drawn: BTreeSet<_> = drawings.iter().flat_map(|&(_, part)| areas(part)).collect();
    let is_drawn = |area: &BTreeSet<Place>| {
        drawn.contains(area) || area.iter().all(|&place| drawn.contains(&BTreeSet::from([place])))
    };
    let by_key = clues.chunk_by(|one, other| one.0 == other.0);
    for (clues, colour) in by_key.zip(LINE_COLOURS.into_iter().cycle()) {
        let mut pen = Pen { canvas, colour: Rgba::opaque(colour) };
        let undrawn = clues.iter().filter(|&&(_, clue)| !areas(clue).iter().all(is_drawn));
        undrawn.for_each(|&(key, clue)| draw_clue(&mut pen, key, clue));
    }
}

fn draw_clue(pen: &mut Pen, key: &str, clue: ListNode) {
    let values: Vec<_> = clue.items("values").filter_map(ListNode::atom).collect();
    let label = text(clue, "value").map_or(values.join(" "), String::from);
    clue.items("lines").for_each(|line| pen.line(&places(line), 0.15));
    let direction = ClueForm::DIRECTIONS.iter().find(|it| Some(it.0) == text(clue, "direction"));
    let step = direction.map_or((0, 0), |&(_, (down, across))| (down as i8, across as i8));
    let places = clue.get(&["cell"]).map_or_else(|| places_of(clue), places);
    match places[..] {
        [] => {}
        [place] if !pen.canvas.has(place) => {
            pen.outside(place, step, if label.is_empty() { "?" } else { &label });
        }
        _ if clue.get(&["lines"]).is_some() => pen.fill(&places, Outline::Rounded),
        [_, _] if key == "xv" => {
            pen.text(&places, if label.is_empty() { "?" } else { &label }, 0.35)
        }
        [_, _] if key == "ratio" => pen.dot(&places, Rgba::BLACK, &label),
        [_, _] if key == "difference" => pen.dot(&places, Rgba::WHITE, &label),
        _ if key == "quadruple" => pen.corner(&places, &label),
        _ if label.is_empty() && !key.contains("cage") => pen.shade(&places),
        _ => pen.cage(&places, &label),
    }
}
