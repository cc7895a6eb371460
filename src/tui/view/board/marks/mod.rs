//! The marks of a board, at any size: those of its constraints, or those of a setter's drawing.

mod drawn;
mod hues;
mod look;
mod outside;

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

pub use look::{Brackets, CIRCLE, Ends, Look, SUM_SIGN, Signs, arrow, diagonal_stroke};
pub use outside::{Margins, OutsideClue, margin_letter, reach};

use crate::board::{Cell, CellSet, Constraint, ConstraintKind, House, Rules};
use crate::draw::{Hue, Scene};
use crate::published::{NamedColour, Spot, VisibleDrawing};

/// The letters that tell areas apart. None is a digit, or the sign of a line or a dot.
const LETTERS: [char; 10] = ['k', 'm', 'n', 'h', 'j', 'q', 't', 'u', 'y', 'z'];

/// The drawing of one constraint, or of one feature of a setter's drawing.
pub struct Mark {
    pub look: Look,
    /// A setter's cage or line may have some in the fog, in which nothing is painted.
    pub cells: CellSet,
    /// The cells in their order. For a line, those that its strokes pass through.
    pub path: Vec<Cell>,
    /// The cells of a line that have brackets.
    pub ends: Vec<Cell>,
    /// The edges of a wall.
    pub edges: Vec<Spot>,
    /// Its number or its label.
    pub text: String,
    pub hue: Hue,
    pub is_tinted: bool,
    /// The letter in each cell of an area whose outline alone does not tell its cells.
    pub letter: Option<char>,
    /// The setter's colour, and the letter that stands for it on a board without tints.
    pub colour: Option<NamedColour>,
    pub colour_letter: Option<char>,
}

impl Mark {
    fn new(look: Look, path: Vec<Cell>) -> Self {
        Self {
            look,
            cells: path.iter().copied().collect(),
            path,
            ends: Vec::new(),
            edges: Vec::new(),
            text: String::new(),
            hue: if let Look::Line(hue, ..) = look { hue } else { Hue::Grey },
            is_tinted: !matches!(look, Look::Line(_, Signs::Falling, _)),
            letter: None,
            colour: None,
            colour_letter: None,
        }
    }

    /// The setter's rules may name such a colour, so nothing else may seem to have it.
    pub fn is_coloured_cage(&self) -> bool {
        self.look == Look::Cage && self.colour.is_some_and(|colour| !colour.is_neutral())
    }

    fn of(constraint: &Constraint, rules: &Rules) -> Self {
        let (look, cells) = (Look::of(constraint.kind()), constraint.cells());
        let mut mark = Self::new(look, cells.into());
        mark.text = constraint.number().map(|it| it.to_string()).unwrap_or_default();
        match look {
            Look::Line(.., Ends::First(_)) => mark.ends = vec![cells[0]],
            Look::Line(.., Ends::Both(_)) => mark.ends = vec![cells[0], cells[cells.len() - 1]],
            Look::Line(.., Ends::Circle) => {
                mark.ends = constraint.circle_and_shaft().0.into();
                mark.path = constraint.arrow_path(rules);
                mark.text.clear();
            }
            Look::Corner => {
                let symbol = |&value: &u16| char::from_digit(value.into(), 36);
                let digits: String = constraint.numbers().iter().filter_map(symbol).collect();
                mark.text = format!("({})", digits.to_uppercase());
            }
            _ if constraint.kind() == ConstraintKind::SumCage => mark.text.insert(0, SUM_SIGN),
            _ => {}
        }
        mark
    }
}

pub struct Marks {
    rules: Rules,
    unchecked: Vec<Constraint>,
    published: Option<VisibleDrawing>,
    /// One for each of the constraints that are shown, in their order, then the unchecked ones, and
    /// then the setter's.
    pub all: Vec<Mark>,
    pub outside: Vec<OutsideClue>,
    pub margins: Margins,
    /// The mark of each edge that has a wall.
    pub walls: HashMap<Spot, usize>,
    pub fog: CellSet,
}

/// A published puzzle shows only the rules that its link states. The others may be guesses.
fn shown_rules<'a>(rules: &'a Rules, published: Option<&'a VisibleDrawing>) -> Option<&'a Rules> {
    published.map_or(Some(rules), |it| it.drawing.stated.as_ref().map(|grid| grid.rules()))
}

impl Marks {
    /// The marks of the last board that has any are kept, since every frame needs them.
    pub fn of(scene: &Scene) -> Rc<Self> {
        thread_local!(static LAST: RefCell<Option<Rc<Marks>>> = const { RefCell::new(None) });
        let (rules, published) = (&scene.rules, scene.published.as_deref());
        let unchecked = scene.unchecked_marks();
        if !rules.has_constraints() && published.is_none() && unchecked.is_empty() {
            return Rc::new(Self::new(rules, None));
        }
        LAST.with_borrow_mut(|last| {
            last.take_if(|marks| {
                (&marks.rules, &marks.unchecked[..], marks.published.as_ref())
                    != (rules, unchecked, published)
            });
            let new = || Rc::new(Self::with_unchecked(rules, unchecked, published));
            Rc::clone(last.get_or_insert_with(new))
        })
    }

    pub fn new(rules: &Rules, published: Option<&VisibleDrawing>) -> Self {
        Self::with_unchecked(rules, &[], published)
    }

    fn with_unchecked(
        rules: &Rules,
        unchecked: &[Constraint],
        published: Option<&VisibleDrawing>,
    ) -> Self {
        let shown = shown_rules(rules, published).map_or(&[][..], Rules::constraints);
        let constraints = &[shown, unchecked].concat();
        let mut all: Vec<_> = constraints.iter().map(|it| Mark::of(it, rules)).collect();
        all.extend(published.iter().flat_map(|it| drawn::marks(&it.features(rules), rules)));
        let fog: CellSet =
            published.iter().flat_map(|it| &it.fog).filter_map(|it| it.cell(rules)).collect();
        hues::colour_cages(&mut all, rules);
        let needs_letter = |(index, mark): (usize, &Mark)| {
            let mut others = all.iter().enumerate().filter(|other| other.0 != index);
            match mark.look {
                Look::Cage => {
                    !rules.is_connected(mark.cells)
                        || others.any(|(_, other)| {
                            other.look == Look::Cage
                                && !((other.cells & mark.cells) - fog).is_empty()
                        })
                }
                Look::Shade => {
                    let is_whole = rules.is_connected(mark.cells);
                    let near = rules.with_neighbours(mark.cells);
                    others.any(|(_, other)| {
                        other.look == Look::Shade && !(is_whole && (other.cells & near).is_empty())
                    })
                }
                Look::Cell(brackets, _) if mark.cells.len() > 1 => others.any(
                    |(_, other)| matches!(other.look, Look::Cell(same, _) if same == brackets),
                ),
                _ => false,
            }
        };
        let needs: Vec<_> = all.iter().enumerate().map(needs_letter).collect();
        let lettered = all.iter_mut().zip(needs).filter(|pair| pair.1);
        for ((mark, _), letter) in lettered.zip(LETTERS.into_iter().cycle()) {
            mark.letter = Some(letter);
        }
        let outside = outside::place(constraints, &all, rules);
        let walls = all.iter().enumerate();
        let walls =
            walls.flat_map(|(index, it)| it.edges.iter().map(move |&edge| (edge, index))).collect();
        let margins = Margins::around(&outside, rules);
        Self {
            rules: rules.clone(),
            unchecked: unchecked.into(),
            published: published.cloned(),
            all,
            outside,
            margins,
            walls,
            fog,
        }
    }

    /// Whether any mark is drawn on the edges, which then need rows and columns of their own. Fog
    /// may uncover one at any time, and the board must not change its size then.
    pub fn need_edges(&self) -> bool {
        self.published.as_ref().is_some_and(|it| it.needs_white_paper)
            || self.all.iter().any(|mark| !mark.cells.is_empty())
    }

    /// The houses of a cell that the board may show.
    pub fn houses_of(&self, cell: Cell) -> impl Iterator<Item = &House> {
        let rules = shown_rules(&self.rules, self.published.as_ref());
        let rules = rules.filter(|_| !self.fog.contains(cell)).into_iter();
        rules.flat_map(move |rules| rules.houses_of(cell).iter().map(|&id| rules.house(id)))
    }

    pub fn has_cages(&self) -> bool {
        self.has(|look| look == Look::Cage)
    }

    /// Whether brackets mean the end of a line on this board, so that no cell's mark can use them.
    pub fn ends_lines_with(&self, brackets: Brackets) -> bool {
        self.has(|look| look.end_brackets() == Some(brackets))
    }

    pub fn has(&self, is_wanted: impl Fn(Look) -> bool) -> bool {
        self.all.iter().any(|mark| is_wanted(mark.look))
    }
}
