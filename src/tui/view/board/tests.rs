use std::collections::HashSet;

use crossterm::event::MouseButton;
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};

use super::geometry::{Geometry, GridLines};
use super::{Painter, Painting};
use crate::board::{Cell, Digit, DigitSet, Grid, Rules, Shape, Variant};
use crate::draw::{Colour, Highlight, Scene, Tint};
use crate::store::BoardStyle;
use crate::tui::action::Action;
use crate::tui::keys::Keymap;
use crate::tui::view::style::appearance::{Appearance, Depth, Glyphs, Scheme};
use crate::tui::view::{BoardScreen, Pad, Panel, Targets, Viewport, frame};

const WINDOWS: [(u16, u16); 7] =
    [(80, 24), (100, 30), (120, 30), (120, 40), (160, 45), (200, 55), (250, 70)];
const CELL: Cell = Cell::new(10);

/// Applies one of the player's tools to a scene.
type Tool = Box<dyn Fn(&mut Scene)>;

pub fn appearances() -> [Appearance; 5] {
    let appearance = |depth, glyphs, board| Appearance {
        has_large_notes: false,
        is_plain: false,
        cell_pixels: None,
        depth,
        scheme: Scheme::Dark,
        glyphs,
        board,
    };
    [
        appearance(Depth::Rgb, Glyphs::Unicode, BoardStyle::Lined),
        appearance(Depth::Indexed, Glyphs::Unicode, BoardStyle::Unlined),
        appearance(Depth::Sixteen, Glyphs::Unicode, BoardStyle::Lined),
        appearance(Depth::NoColour, Glyphs::Unicode, BoardStyle::Unlined),
        appearance(Depth::NoColour, Glyphs::Ascii, BoardStyle::Lined),
    ]
}

pub fn empty(rules: Rules) -> Scene {
    let grid = Grid::empty(rules);
    Scene::new(&grid, &grid)
}

fn first_digits(count: usize) -> DigitSet {
    (0..count).map(Digit::from_index).collect()
}

pub fn draw(
    scene: Scene,
    appearance: &Appearance,
    (width, height): (u16, u16),
    pad: Pad,
) -> (Buffer, Targets) {
    let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
    let panel = Panel { pad: Some(pad), ..Panel::default() };
    let view = BoardScreen { title: String::new(), status: Vec::new(), scene, panel, tips: vec![] };
    let drawn = frame(&mut buffer, appearance, &Keymap::default(), Vec::new(), |canvas| {
        view.draw(canvas, &mut Viewport::default());
    });
    (buffer, drawn.targets)
}

pub fn paint(scene: &Scene, geometry: &Geometry, appearance: &Appearance) -> Painting {
    let mut painting = None;
    let mut buffer = Buffer::empty(Rect::new(0, 0, 40, 15));
    frame(&mut buffer, appearance, &Keymap::default(), Vec::new(), |canvas| {
        painting = Some(Painter::new(scene, geometry, canvas).paint());
    });
    painting.unwrap()
}

#[test]
fn all_nine_notes_are_shown_and_can_be_clicked() {
    for appearance in appearances() {
        for window in WINDOWS {
            let mut scene = empty(Rules::classic());
            scene.show_notes(|_| first_digits(9));
            scene[CELL].colour = Colour::new(1).filter(|_| appearance.board == BoardStyle::Lined);
            let (buffer, targets) = draw(scene, &appearance, window, Pad::Digits);
            let mut found = HashSet::new();
            for at in buffer.area.positions().filter(|&at| buffer[at].symbol() != " ") {
                let small =
                    "¹²³⁴⁵⁶⁷⁸⁹".chars().position(|small| buffer[at].symbol().contains(small));
                let Some(index) = small.or("123456789".find(buffer[at].symbol())) else { continue };
                if let Some(Action::NoteAt(cell, note)) = targets.at(at, None, MouseButton::Right) {
                    assert_eq!(note, Some(Digit::from_index(index)), "{appearance:?} {window:?}");
                    found.insert((cell, index));
                }
            }
            assert_eq!(found.len(), 81 * 9, "{appearance:?} {window:?}");
        }
    }
}

fn classic_scene() -> Scene {
    let empty = Grid::empty(Rules::classic());
    Scene::new(&empty, &empty)
}

#[test]
fn every_point_of_a_board_belongs_to_one_cell() {
    let rules = Rules::classic();
    for style in [BoardStyle::Lined, BoardStyle::Unlined] {
        for geometry in Geometry::all(&classic_scene(), style) {
            let points = rules.cells().flat_map(|cell| geometry.rect_with_edges(cell).positions());
            let mut points: Vec<Position> = points.collect();
            points.sort_by_key(|at| (at.y, at.x));
            assert!(points.into_iter().eq(Rect::from(geometry.size()).positions()));
        }
    }
}

#[test]
fn each_window_gets_a_lined_board_that_fills_most_of_its_height() {
    let all = Geometry::all(&classic_scene(), BoardStyle::Lined);
    for (width, height) in WINDOWS {
        let geometry =
            all.iter().find(|geometry| geometry.fits((width - 25, height - 2).into())).unwrap();
        assert_ne!(geometry.lines, GridLines::Boxes);
        assert_eq!(geometry.cell.height % 2, 1);
        assert!(geometry.size().height * 4 > height * 3, "{width}×{height}");
    }
}

#[test]
fn every_tool_looks_different_from_every_other() {
    let five = Digit::from_index(4);
    let mut tools: Vec<Tool> = vec![
        Box::new(|_| {}),
        Box::new(|scene| scene.put_cursor(CELL, Tint::Cursor)),
        Box::new(|scene| scene[CELL].is_selected = true),
        Box::new(|scene| scene.highlight = Some(Highlight::TwoNotes)),
        Box::new(move |scene| scene.highlight = Some(Highlight::Digit(five))),
    ];
    for colour in Colour::all() {
        tools.push(Box::new(move |scene| scene[CELL].colour = Some(colour)));
        tools.push(Box::new(move |scene| scene[CELL].note_colours.push((five, colour))));
        tools.push(Box::new(move |scene| {
            (scene[CELL].colour, scene[CELL].is_selected) = (Some(colour), true);
            scene.put_cursor(CELL, Tint::Cursor);
        }));
    }
    for appearance in appearances() {
        for window in [(40, 15), (80, 24), (120, 30), (120, 40)] {
            let mut seen = HashSet::new();
            for (index, tool) in tools.iter().enumerate() {
                let mut scene = empty(Rules::classic());
                scene[CELL].notes = [Digit::from_index(1), five].into_iter().collect();
                tool(&mut scene);
                let (buffer, _) = draw(scene, &appearance, window, Pad::Colours);
                assert!(seen.insert(buffer), "tool {index} in {appearance:?} at {window:?}");
            }
        }
    }
}

#[test]
fn a_full_cell_is_painted_at_every_size() {
    for (size, variant) in [(4, Variant::Diagonal), (9, Variant::Windoku), (12, Variant::Diagonal)]
    {
        let rules = Rules::new(Shape::new(size, variant).unwrap()).unwrap();
        let mut scene = empty(rules.clone());
        for (cell, count) in rules.cells().zip((0..=size).cycle()) {
            let scene_cell = &mut scene[cell];
            scene_cell.notes = first_digits(count);
            scene_cell.note_colours = scene_cell.notes.iter().zip(Colour::all()).collect();
            (scene_cell.colour, scene_cell.badge) = (Colour::new(count as u8), Some('a'));
            scene_cell.digit = (count == 1).then_some(Digit::from_index(0));
        }
        for appearance in appearances() {
            for geometry in Geometry::all(&scene, appearance.board) {
                let crowded = paint(&scene, &geometry, &appearance).crowded;
                assert!(geometry.cell.height < 5 || crowded.is_empty(), "{geometry:?}");
            }
        }
    }
}

#[test]
fn the_cursor_takes_no_wall_away_and_no_wall_is_an_underscore() {
    let mut scene = empty(Rules::classic());
    scene.put_cursor(CELL, Tint::Cursor);
    for appearance in &appearances()[..4] {
        for geometry in Geometry::all(&scene, BoardStyle::Lined) {
            let buffer = paint(&scene, &geometry, appearance).buffer;
            let is_block = |symbol: &str| symbol.contains(['_', '▀', '▄', '▌', '▐']);
            assert!(!buffer.content.iter().any(|point| is_block(point.symbol())), "{geometry:?}");
        }
    }
    let geometry = Geometry::new(&scene, (5, 1, GridLines::All));
    let buffer = paint(&scene, &geometry, &appearances()[0]).buffer;
    let around = geometry.rect(CELL).outer(Margin::new(1, 1)).positions();
    assert_eq!(around.map(|at| buffer[at].symbol()).collect::<String>(), "┏━━━━━┓┃     ┃┗━━━━━┛");
}

#[test]
fn neighbouring_regions_differ_in_tint() {
    let rules = Rules::jigsaw("111222111222333344353444555664556666");
    let scene = empty(rules.unwrap());
    let (rules, geometry) = (&scene.rules, Geometry::new(&scene, (5, 1, GridLines::All)));
    let buffer = paint(&scene, &geometry, &appearances()[0]).buffer;
    let tint = |cell| buffer[geometry.rect(cell).as_position()].bg;
    for cell in rules.cells() {
        let (row, column) = (rules.row(cell), rules.column(cell));
        for next in [rules.cell(row + 1, column), rules.cell(row, column + 1)].iter().flatten() {
            let is_same = tint(cell) == tint(*next);
            assert_eq!(is_same, rules.block_index(cell) == rules.block_index(*next));
        }
    }
}

#[test]
fn the_colour_pad_offers_six_colours_and_none() {
    let (buffer, targets) =
        draw(empty(Rules::classic()), &appearances()[0], (80, 24), Pad::Colours);
    let clicks: Vec<_> =
        buffer.area.positions().filter_map(|at| targets.at(at, None, MouseButton::Left)).collect();
    assert!(clicks.contains(&Action::Erase));
    for index in 0..9 {
        assert_eq!(clicks.contains(&Action::Pad(Digit::from_index(index))), index < Colour::COUNT);
    }
}
