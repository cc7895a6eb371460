//! What lies at a cell, in a few words.

use std::collections::BTreeSet;
use std::fmt;

use super::{Feature, Form, Lightness, LineStyle, NamedColour, ShapeKind, Sign, SignShape};
use crate::board::{Arrangement, Cell, Constraint, Rules};
use crate::english::capitalised;
use crate::published::{Place, Step, VisibleDrawing};
use crate::sort;

impl VisibleDrawing {
    /// A sentence for each thing that is drawn at a cell, apart from those that are constraints of
    /// `told`, which the caller tells of.
    pub fn words_at(&self, cell: Cell, told: &Rules) -> Vec<String> {
        let place = Place::of(cell, told);
        if self.fog.contains(&place) {
            return vec!["In fog.".into()];
        }
        let is_here = |it: &&Constraint| it.cells().contains(&cell);
        let known: Vec<_> = told.constraints().iter().filter(is_here).collect();
        let stated = self.drawing.stated.iter().flat_map(|grid| grid.rules().constraints());
        let stated = stated.filter(is_here).filter(|it| !known.contains(it));
        let mut sentences: Vec<_> =
            stated.map(|it| format!("Part of {}.", it.name(told))).collect();
        let words = CellWords { place, rules: told, fog: &self.fog };
        for feature in self.features(told) {
            if !known.iter().any(|it| words.is_drawing_of(&feature.form, it))
                && let Some(sentence) =
                    words.sentence(&feature).filter(|it| !sentences.contains(it))
            {
                sentences.push(sentence);
            }
        }
        sentences
    }
}

impl fmt::Display for NamedColour {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let lightness = match self.lightness {
            Some(Lightness::Light) => "light ",
            Some(Lightness::Dark) => "dark ",
            None => "",
        };
        write!(formatter, "{lightness}{}", self.name)
    }
}

/// Puts into words what lies at one place.
struct CellWords<'a> {
    place: Place,
    rules: &'a Rules,
    fog: &'a BTreeSet<Place>,
}

impl CellWords<'_> {
    fn is_drawing_of(&self, form: &Form, constraint: &Constraint) -> bool {
        use Arrangement::*;
        let cells = constraint.cells().iter().map(|&cell| Place::of(cell, self.rules));
        let own: BTreeSet<_> = cells.collect();
        match (form, constraint.kind().arrangement()) {
            (Form::Cage { places, label }, Area) => {
                *places == own
                    && *label == constraint.number().map(|it| it.to_string()).unwrap_or_default()
            }
            (Form::Line { path, .. }, Line | Path) => own == path.iter().copied().collect(),
            (Form::Sign(sign), Single | Pair | OrderedPair | Corner) => {
                own == sign.spot.places().collect()
                    && sign.offset == (0, 0)
                    && (!sign.spot.is_centre() || sign.shape.is_some())
            }
            (Form::Sign(sign), WholeLine | FromEdge | Slant) => {
                sign.spot.places().all(|it| it.cell(self.rules).is_none())
                    && constraint.number().is_some_and(|it| it.to_string() == sign.text)
                    && own
                        .iter()
                        .filter(|&&it| CellWords { place: it, ..*self }.margin(sign).is_some())
                        .count()
                        == own.len()
            }
            _ => false,
        }
    }

    fn sentence(&self, Feature { form, colour }: &Feature) -> Option<String> {
        let place = &self.place;
        let coloured = |noun: &str| with_article(&format!("{colour} {noun}"));
        let unless_plain =
            |noun: &str| if colour.is_neutral() { with_article(noun) } else { coloured(noun) };
        Some(match form {
            Form::Cage { places, label } if places.contains(place) => {
                let end = if places.is_disjoint(self.fog) { "" } else { " that goes on into fog" };
                format!("In {}{}{end}.", unless_plain("cage"), marked(label))
            }
            Form::Line { path, style } if path.contains(place) => {
                let line = match style {
                    LineStyle::Thick => coloured("line"),
                    LineStyle::Thin => format!("a thin {colour} line"),
                    LineStyle::Dashed => format!("a dashed {colour} line"),
                    LineStyle::Arrow => unless_plain("arrow"),
                };
                let (first, last) = (path.first()?, path.last()?);
                let index = path.iter().position(|it| it == place)?;
                let before = index.checked_sub(1).or((first == last).then(|| path.len() - 2));
                let next = before.into_iter().chain([index + 1]).filter_map(|it| path.get(it));
                let names: Vec<_> = next.map(|&it| self.name(it)).collect();
                match (style, &names[..]) {
                    (LineStyle::Arrow, [from]) if place == last => {
                        format!("At the tip of {line} from {from}.")
                    }
                    (LineStyle::Arrow, [from, to]) => format!("On {line} from {from} to {to}."),
                    (LineStyle::Arrow, [to]) => capitalised(&format!("{line} to {to}.")),
                    _ => format!("On {line} to {}.", names.join(" and ")),
                }
            }
            Form::Wall(edges) => {
                let own = edges.iter().filter(|edge| edge.places().any(|it| it == *place));
                let beyond = own.filter_map(|edge| edge.places().find(|it| it != place));
                let names = sort::distinct(beyond.map(|it| self.name(it)).collect());
                names.first()?;
                capitalised(&format!("{} towards {}.", coloured("wall"), names.join(" and ")))
            }
            Form::Fill(places) if places.contains(place) => format!("Shaded {colour}."),
            Form::Pill(places) if places.contains(place) => format!("In {}.", unless_plain("pill")),
            Form::Sign(sign) => self.sign(sign, *colour)?,
            Form::Other(places) if places.contains(place) => {
                format!("Something {colour} that only a picture shows.")
            }
            _ => return None,
        })
    }

    fn name(&self, place: Place) -> String {
        place.cell(self.rules).map_or("the outside".into(), |cell| self.rules.cell_name(cell))
    }

    fn sign(&self, sign: &Sign, colour: NamedColour) -> Option<String> {
        let Sign { spot, offset, shape, text, arrows } = sign;
        let is_outside = spot.places().all(|it| it.cell(self.rules).is_none());
        if !is_outside && !spot.places().any(|it| it == self.place) {
            return None;
        }
        let tint = if colour.is_neutral() { String::new() } else { format!("{colour} ") };
        let mut things = Vec::from_iter(match shape {
            Some(shape) => Some(shape_name(*shape, colour) + &marked(text)),
            None if text.is_empty() => None,
            None if is_outside => Some(format!("{tint}{text}")),
            None if text.starts_with(|it: char| it.is_ascii_digit()) => {
                Some(format!("the {tint}number {text}"))
            }
            None => Some(format!("the {tint}sign {text}")),
        });
        let arrow = |&step: &Step| {
            format!("{} pointing {}", with_article(&format!("{tint}arrow")), direction(step))
        };
        things.extend(arrows.iter().map(arrow));
        let things = things.join(" and ");
        let beyond = spot.places().find(|&it| it != self.place);
        Some(capitalised(&match beyond {
            _ if is_outside => format!("{}: {things}.", self.margin(sign)?),
            _ if spot.is_corner() => {
                let side = |line: i16, own: i8| if line > 2 * i16::from(own) { 1 } else { -1 };
                let corner = (side(spot.0, self.place.0), side(spot.1, self.place.1));
                format!("{things} on the {} corner.", side_name(corner))
            }
            Some(beyond) => format!("{things} towards {}.", self.name(beyond)),
            None if *offset != (0, 0) => format!("{things} at the {}.", side_name(*offset)),
            None if shape.is_some_and(|it| !it.is_small) => format!("In {things}."),
            None => format!("{things}."),
        }))
    }

    /// Where a sign in the margin stands, if the cell is in line with it.
    fn margin(&self, sign: &Sign) -> Option<&'static str> {
        let from = sign.spot.place();
        let (down, across) =
            (self.place.0.saturating_sub(from.0), self.place.1.saturating_sub(from.1));
        let step = (down.signum(), across.signum());
        if sign.arrows.iter().any(|arrow| arrow.0 != 0 && arrow.1 != 0) {
            return (down.abs() == across.abs() && sign.arrows.contains(&step))
                .then_some("Before the diagonal");
        }
        match step {
            (1, 0) => Some("Above the column"),
            (-1, 0) => Some("Below the column"),
            (0, 1) => Some("Left of the row"),
            (0, -1) => Some("Right of the row"),
            _ => None,
        }
    }
}

fn shape_name(SignShape { kind, is_filled, is_small }: SignShape, colour: NamedColour) -> String {
    let noun = match kind {
        ShapeKind::Circle if is_small => "dot",
        ShapeKind::Circle => "circle",
        ShapeKind::Square => "square",
        ShapeKind::Diamond => "diamond",
        ShapeKind::Bar => "bar",
        ShapeKind::Other => "shape",
    };
    match is_filled {
        true => with_article(&format!("{colour} {noun}")),
        false if colour.is_neutral() => format!("a white {noun}"),
        false => format!("a white {noun} with {} rim", with_article(&colour.to_string())),
    }
}

fn marked(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!(" marked {text}") }
}

fn with_article(words: &str) -> String {
    format!("{} {words}", if words.starts_with(['a', 'o']) { "an" } else { "a" })
}

fn direction(step: Step) -> String {
    in_words(step, ["up", "down"], " and ")
}

fn side_name(step: Step) -> String {
    in_words(step, ["top", "bottom"], " ")
}

fn in_words((down, across): Step, upright: [&str; 2], between: &str) -> String {
    let word = |by: i8, words: [_; 2]| (by != 0).then(|| words[usize::from(by > 0)]);
    Vec::from_iter(word(down, upright).into_iter().chain(word(across, ["left", "right"])))
        .join(between)
}
