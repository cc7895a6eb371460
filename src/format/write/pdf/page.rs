//! One page: its boards and the words around them.

use super::layout::{BoardOutline, BookletPart, Footprint, Paper, Reserved, Tiling};
use crate::board::{Grid, Rules};
use crate::draw::{DigitStyle, Drawing, DrawingItem, Scene};
use crate::english::capitalised;
use crate::figure::{Point, Rgba, Weight, rectangle};
use crate::format::SetterText;
use crate::format::write::OutputPuzzle;
use crate::format::write::rule_note::rules_in_words;
use crate::format::write::typeset::TextStyle;
use crate::published::Published;

pub const HEADING: TextStyle = TextStyle { size: 15.0, weight: Weight::Bold, colour: Rgba::BLACK };
/// For text that matters less than the puzzle.
pub const QUIET: TextStyle =
    TextStyle { size: 9.0, weight: Weight::Regular, colour: Rgba([77, 77, 77, 255]) };
/// The rules below a board may be this tall, as a share of its side, before their font shrinks.
const NOTE_SHARE: f32 = 0.42;
/// Beyond this share they are cut, or they would leave no room for the board.
const TALLEST_NOTE: f32 = 0.8;
/// The sizes that a note is tried in, until it fits.
const NOTE_SIZES: [f32; 5] = [7.5, 6.75, 6.0, 5.0, 4.0];
const LINE_SPACING: f32 = 1.28;

/// The title on a first page that has puzzles too, and the most lines that it takes.
const TITLE: TextStyle = TextStyle { size: 22.0, ..HEADING };
const MOST_TITLE_LINES: usize = 2;

/// A numbered board that shows a puzzle's givens or its solution.
pub struct NumberedBoard<'a> {
    pub number: usize,
    pub record: &'a OutputPuzzle,
    pub published: Option<&'a Published>,
    pub solution: Option<&'a Grid>,
    /// The name of the section that it starts.
    pub heading: Option<String>,
}

impl NumberedBoard<'_> {
    pub fn footprint(&self) -> Footprint {
        let (rules, starts_section) = (self.record.givens.rules(), self.heading.is_some());
        let has_marks = rules.has_constraints() || self.published.is_some();
        Footprint {
            size: rules.side(),
            has_marks,
            has_words: self.record.setter.rules.is_some(),
            starts_section,
        }
    }

    /// The digits of a solution are grey, and not blue as those of a player.
    fn scene(&self) -> Scene {
        let mut scene = Scene::of_start(&self.record.givens.detached(), self.published);
        for right in self.solution.into_iter().flat_map(Grid::filled) {
            let cell = &mut scene[right.cell];
            if cell.digit.is_none() {
                (cell.digit, cell.digit_style) = (Some(right.digit), DigitStyle::Note);
            }
        }
        scene
    }
}

pub struct Page<'a> {
    pub boards: Vec<NumberedBoard<'a>>,
    pub part: BookletPart,
    pub tiling: Tiling,
    /// Whether other pages of its part have headings.
    pub has_headings: bool,
}

impl Page<'_> {
    /// The booklet's `title` heads the first page, and stands beside the `number` of each. A lone
    /// page has no number.
    pub fn draw(&self, title: Option<&str>, number: Option<usize>, paper: Paper) -> Drawing {
        let (margin, is_first) = (paper.margin(), number.is_none_or(|number| number == 1));
        let room = paper.size().0 - 2.0 * margin;
        let (mut items, title_height) = match title.filter(|_| is_first) {
            Some(title) => {
                title_lines(title, TITLE, MOST_TITLE_LINES, Point::new(margin, margin), room)
            }
            None => (Vec::new(), 0.0),
        };
        let footprints: Vec<_> = self.boards.iter().map(NumberedBoard::footprint).collect();
        let outlines = |note| {
            let reserved = Reserved { title: title_height, note, has_headings: self.has_headings };
            self.tiling.outlines(&footprints, reserved, paper)
        };
        let scenes: Vec<_> = self.boards.iter().map(NumberedBoard::scene).collect();
        let widest = outlines(0.0);
        let note = |place: usize| match self.part {
            BookletPart::Puzzles(_) => Note::new(
                &self.boards[place].record.setter,
                &scenes[place].rules,
                widest[place].side,
            ),
            BookletPart::Solutions => Note::default(),
        };
        let notes: Vec<_> = (0..scenes.len()).map(note).collect();
        // All boards of a page make the same room, so that they line up.
        let outlines = outlines(notes.iter().map(Note::height).fold(0.0, f32::max));
        for (place, numbered) in self.boards.iter().enumerate() {
            // A board that shrank for the notes keeps their left edge.
            let outline = BoardOutline { left: widest[place].left, ..outlines[place] };
            if let Some(name) = &numbered.heading {
                items.extend(heading(name, Point::new(margin, outline.heading_top()), room));
            }
            items.extend(caption(outline, numbered));
            let board = Drawing::of_scene(&scenes[place]);
            let extent = board.bounds[1] - board.bounds[0];
            let cell = outline.side / extent.x.max(extent.y);
            items.extend(board.placed(Point::new(outline.left, outline.top), cell));
            items.extend(notes[place].lines(outline.left, outline.top + extent.y * cell));
        }
        items.extend(number.into_iter().flat_map(|number| footer(title, number, paper)));
        sheet(items, paper)
    }
}

pub fn sheet(items: Vec<DrawingItem>, paper: Paper) -> Drawing {
    let (width, height) = paper.size();
    let bounds = [Point::default(), Point::new(width, height)];
    Drawing { bounds, background: Rgba::WHITE, items }
}

/// The lines of a title, and their height. A long one shrinks by up to a third, and is then cut.
pub fn title_lines(
    title: &str,
    style: TextStyle,
    most_lines: usize,
    corner: Point,
    room: f32,
) -> (Vec<DrawingItem>, f32) {
    let smallest = TextStyle { size: style.size * 2.0 / 3.0, ..style };
    let mut styles = [style, TextStyle { size: style.size * 5.0 / 6.0, ..style }].into_iter();
    let style =
        styles.find(|it| it.wrapped(title, room).nth(most_lines).is_none()).unwrap_or(smallest);
    let baseline = |row: usize| corner.y + style.size * (0.85 + 1.2 * row as f32);
    let lines = style.first_lines(title, room, most_lines).into_iter().enumerate();
    let items: Vec<_> =
        lines.map(|(row, line)| style.line(&line, corner.x, baseline(row))).collect();
    let height = style.size * (0.4 + 1.2 * items.len() as f32);
    (items, height)
}

/// A thin line from `start` to the right.
pub fn divider(start: Point, length: f32) -> DrawingItem {
    let segments = rectangle(start + Point::new(length / 2.0, 0.0), Point::new(length, 0.6));
    DrawingItem::Path { segments, fill: Some(Rgba([150, 150, 150, 255])), stroke: None }
}

fn heading(name: &str, corner: Point, room: f32) -> [DrawingItem; 2] {
    let baseline = corner.y + HEADING.size;
    [HEADING.line(name, corner.x, baseline), divider(Point::new(corner.x, baseline + 6.0), room)]
}

/// The page's number stands in the middle, or on the right if there is a title.
fn footer(title: Option<&str>, number: usize, paper: Paper) -> Vec<DrawingItem> {
    let ((width, height), margin, number) = (paper.size(), paper.margin(), number.to_string());
    let (baseline, spare) = (height - margin + 1.7 * QUIET.size, width - QUIET.width(&number));
    match title {
        None => vec![QUIET.line(&number, spare / 2.0, baseline)],
        Some(title) => vec![
            QUIET.line_within(title, margin, baseline, spare - 2.0 * (margin + QUIET.size)),
            QUIET.line(&number, spare - margin, baseline),
        ],
    }
}

/// Number, title and author on the left, level on the right.
fn caption(outline: BoardOutline, numbered: &NumberedBoard) -> Vec<DrawingItem> {
    let size = (outline.side / 23.0).clamp(8.0, 13.5);
    let (baseline, space) = (outline.top - 0.6 * size, 0.6 * size);
    let (bold, quiet) = (TextStyle { size, ..HEADING }, TextStyle { size: 0.9 * size, ..QUIET });
    let OutputPuzzle { title, setter, level, .. } = numbered.record;
    let (number, level) = (numbered.number.to_string(), level.map(|it| capitalised(it.name())));
    let title_left = outline.left + bold.width(&number) + space;
    let level_left = outline.left + outline.side - quiet.width(level.as_deref().unwrap_or(""));

    let mut items = vec![bold.line(&number, outline.left, baseline)];
    let author = setter.author.as_ref().map(|author| format!("by {author}"));
    let parts: Vec<_> = title.iter().map(ToString::to_string).chain(author).collect();
    if !parts.is_empty() {
        let (style, room) =
            (TextStyle { weight: Weight::Regular, ..bold }, level_left - space - title_left);
        items.push(style.line_within(&parts.join(", "), title_left, baseline, room));
    }
    items.extend(level.map(|level| quiet.line(&level, level_left, baseline)));
    items
}

/// The rules in words below a board.
#[derive(Default)]
struct Note {
    lines: Vec<String>,
    size: f32,
}

impl Note {
    /// The classic 9×9 has none, as every reader knows its rules.
    fn new(setter: &SetterText, rules: &Rules, width: f32) -> Self {
        let mut note = Self::default();
        if rules.has_fast_path() && setter.rules.is_none() {
            return note;
        }
        let words = rules_in_words(setter, rules);
        for size in NOTE_SIZES {
            let most_lines = (TALLEST_NOTE * width / (LINE_SPACING * size)) as usize;
            note = Self {
                lines: TextStyle { size, ..QUIET }.first_lines(&words, width, most_lines),
                size,
            };
            if note.height() <= NOTE_SHARE * width {
                break;
            }
        }
        note
    }

    fn height(&self) -> f32 {
        self.size * (0.55 + LINE_SPACING * self.lines.len() as f32)
    }

    fn lines(&self, left: f32, top: f32) -> impl Iterator<Item = DrawingItem> {
        let style = TextStyle { size: self.size, ..QUIET };
        self.lines.iter().enumerate().map(move |(row, line)| {
            style.line(line, left, top + self.size * (1.5 + LINE_SPACING * row as f32))
        })
    }
}
