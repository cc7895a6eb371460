//! The elements that are rules, by their numbers.

use super::places::Numbering;
use crate::board::ConstraintKind::{self, *};
use crate::format::read::common::editors::clue::{Clue, DrawnBy, GREY, Pen};
use crate::format::read::common::editors::draft::Draft;
use crate::format::read::common::editors::members::{flag, is_visible, parse_colour, text};
use crate::format::read::common::error::excerpt;
use crate::format::read::common::tree::ListNode;
use crate::published::Place;
use crate::sort;

/// How an element lists its clues.
#[derive(Clone, Copy)]
enum Listing {
    Nothing,
    /// It has one clue for each of its `cells`.
    EachCell,
    Area,
    Lines,
    Outside,
}

const KINDS: &[(u16, ConstraintKind, Listing)] = &[
    (10, FallingDiagonal, Listing::Nothing),
    (11, RisingDiagonal, Listing::Nothing),
    (12, AntiKing, Listing::Nothing),
    (13, AntiKnight, Listing::Nothing),
    (14, DisjointGroups, Listing::Nothing),
    (15, NonConsecutive, Listing::Nothing),
    (16, GlobalEntropy, Listing::Nothing),
    (100, Even, Listing::EachCell),
    (101, Odd, Listing::EachCell),
    (102, Maximum, Listing::EachCell),
    (103, Minimum, Listing::EachCell),
    (300, Thermometer, Listing::Lines),
    (305, ExtraRegion, Listing::Area),
    (400, Renban, Listing::Lines),
    (401, Whispers, Listing::Lines),
    (402, Palindrome, Listing::Lines),
    (403, Between, Listing::Lines),
    (404, RegionSum, Listing::Lines),
    (405, Sequence, Listing::Lines),
    (406, GroupLine, Listing::Lines),
    (407, Lockout, Listing::Lines),
    (409, DoubleArrow, Listing::Lines),
    (500, LittleKiller, Listing::Outside),
    (501, Sandwich, Listing::Outside),
    (502, XSum, Listing::Outside),
    (503, Skyscraper, Listing::Outside),
    (504, NumberedRoom, Listing::Outside),
    (600, RowIndexer, Listing::EachCell),
    (601, ColumnIndexer, Listing::EachCell),
];

/// The ratios of all black dots.
pub fn ratios<'a>(elements: impl Iterator<Item = ListNode<'a>>) -> Vec<u16> {
    let dots =
        elements.filter(|&it| text(it, "type") == Some("201")).flat_map(|it| it.items("clues"));
    sort::distinct(dots.map(|dot| value(dot).unwrap_or(2)).collect())
}

pub fn read(draft: &mut Draft, number: u16, element: ListNode, ratios: &[u16]) {
    let style = element.get(&["style"]).into_iter().flat_map(ListNode::atoms);
    let colours: Vec<_> = style.filter_map(parse_colour).collect();
    // A setter hides a rule by making its colours clear.
    let drawn_by = match colours.iter().copied().find(|&colour| is_visible(colour)) {
        None if !colours.is_empty() => DrawnBy::Link,
        colour => DrawnBy::Program(colour.unwrap_or(GREY)),
    };
    let numbering = Numbering::of(&draft.canvas);
    let mut reader =
        RuleReader { draft, element, numbering, drawn_by, binds: !flag(element, "solverIgnored") };
    match (number, KINDS.iter().find(|kind| kind.0 == number)) {
        (300, _) if flag(element, "slow") => reader.listed(SlowThermometer, Listing::Lines),
        (404, _) if flag(element, "singleRegionTotals") => {
            reader.unknown("lines with one sum for each box")
        }
        (_, Some(&(_, kind, listing))) => reader.listed(kind, listing),
        (200, _) => reader.edges(|_| Some(WhiteDot), NonConsecutive, &[1]),
        (201, _) => reader.edges(
            |_| Some(BlackDot),
            AllBlackDots,
            if ratios.is_empty() { &[2] } else { ratios },
        ),
        (202, _) => reader.edges(
            |sum| [(10, X), (5, V)].iter().find(|it| Some(it.0) == sum).map(|it| it.1),
            AllXv,
            &[5, 10],
        ),
        (301, _) => reader.cages(),
        (302, _) => reader.clones(),
        (303, _) => reader.quadruples(),
        (304, _) => reader.unknown("look-and-say cages"),
        (408, _) => reader.arrows(),
        _ => {
            let name = text(element, "name").or(text(element, "type")).unwrap_or_default();
            reader.unknown(&format!("the rule {:?}", excerpt(name)));
        }
    }
}

fn value(clue: ListNode) -> Option<u16> {
    text(clue, "value")?.parse().ok()
}

fn numbers(object: ListNode, key: &str) -> Vec<u16> {
    object.items(key).filter_map(|number| number.atom()?.parse::<u16>().ok()).collect()
}

struct RuleReader<'a> {
    draft: &'a mut Draft,
    element: ListNode<'a>,
    numbering: Numbering,
    drawn_by: DrawnBy,
    /// Otherwise the element is only drawn.
    binds: bool,
}

impl RuleReader<'_> {
    fn add(
        &mut self,
        kind: ConstraintKind,
        places: Vec<Place>,
        numbers: impl IntoIterator<Item = u16>,
    ) {
        let clue = Clue::new(kind, places, numbers, self.drawn_by);
        if self.binds { self.draft.add_clue(clue) } else { clue.draw(&mut self.draft.canvas) }
    }

    /// Names a rule or a clue that states no constraint, and draws it unless it is hidden.
    fn note_unknown(&mut self, name: &str, draw: impl FnOnce(&mut Pen)) {
        if self.binds {
            self.draft.canvas.note_unknown(name);
        }
        if let DrawnBy::Program(colour) = self.drawn_by {
            draw(&mut Pen { canvas: &mut self.draft.canvas, colour });
        }
    }

    fn unknown(&mut self, name: &str) {
        let Self { element, numbering, .. } = *self;
        self.note_unknown(name, |pen| {
            pen.shade(&numbering.cells_of(element));
            element.items("lines").for_each(|line| pen.line(&numbering.cells(line), 0.15));
            for cage in element.items("cages") {
                pen.cage(&numbering.cells_of(cage), text(cage, "value").unwrap_or_default());
            }
        });
    }

    fn listed(&mut self, kind: ConstraintKind, listing: Listing) {
        let Self { element, numbering, .. } = *self;
        // A set of digits has a bit for 0 here. There are at most as many sets as digits.
        let groups = element.items("groups").filter_map(|it| it.atom()?.parse::<u32>().ok());
        let least = text(element, "minDifference").and_then(|it| it.parse().ok());
        let numbers: Vec<_> = groups.take(17).map(|set| (set >> 1) as u16).chain(least).collect();
        let cells = numbering.cells_of(element);
        match listing {
            Listing::Nothing => self.add(kind, Vec::new(), numbers),
            Listing::EachCell => cells.into_iter().for_each(|cell| self.add(kind, vec![cell], [])),
            Listing::Area if cells.is_empty() => {}
            Listing::Area => self.add(kind, cells, []),
            Listing::Lines => {
                let lines = element.items("lines").chain(element.items("thermometers"));
                for line in lines.map(|line| numbering.cells(line)).filter(|line| !line.is_empty())
                {
                    self.add(kind, line, numbers.clone());
                }
            }
            Listing::Outside => {
                for clue in element.items("clues") {
                    match (numbering.outer(clue), value(clue)) {
                        (Some((place, step)), Some(value)) => {
                            self.add(kind, numbering.seen_from(place, step), [value]);
                        }
                        (outer, _) => {
                            self.note_unknown("an unfinished clue in the margin", |pen| {
                                outer
                                    .into_iter()
                                    .for_each(|(place, step)| pen.outside(place, step, "?"));
                            })
                        }
                    }
                }
            }
        }
    }

    /// Ninefold's `negative` rule bans exactly the values `banned` from edges without a mark.
    fn edges(
        &mut self,
        kind_of: fn(Option<u16>) -> Option<ConstraintKind>,
        negative: ConstraintKind,
        banned: &[u16],
    ) {
        let mut are_all_read = true;
        for clue in self.element.items("clues") {
            let Some(places) = self.numbering.edge(clue) else { continue };
            match kind_of(value(clue)) {
                Some(kind @ (X | V)) => self.add(kind, places, []),
                Some(kind) => self.add(kind, places, value(clue)),
                None => {
                    are_all_read = false;
                    let label = text(clue, "value").unwrap_or("?");
                    self.note_unknown("a mark that is neither X nor V", |pen| {
                        pen.text(&places, label, 0.35)
                    });
                }
            }
        }
        match sort::distinct(numbers(self.element, "negative")) {
            values if values.is_empty() => {}
            values if values == banned && are_all_read => self.add(negative, Vec::new(), []),
            _ => self.note_unknown("a rule about neighbours without a mark", |_| {}),
        }
    }

    fn cages(&mut self) {
        for cage in self.element.items("cages") {
            let places = self.numbering.cells_of(cage);
            if !places.is_empty() {
                self.add(Cage, places, value(cage).filter(|&sum| sum > 0));
            }
        }
    }

    fn clones(&mut self) {
        for group in self.element.items("groups") {
            self.numbering
                .cells(group)
                .windows(2)
                .for_each(|pair| self.add(Clone, pair.into(), []));
        }
    }

    fn quadruples(&mut self) {
        for clue in self.element.items("clues") {
            if let Some(places) = self.numbering.corner(clue) {
                self.add(Quadruple, places, numbers(clue, "digits"));
            }
        }
    }

    fn arrows(&mut self) {
        let numbering = self.numbering;
        for bulb in self.element.items("bulbsWithArrows") {
            let circle = bulb.get(&["bulbCells"]).map(|it| numbering.cells(it)).unwrap_or_default();
            for arrow in bulb.items("arrows") {
                if !self.draft.canvas.spend(circle.len()) {
                    return;
                }
                // An arrow begins with a cell of its circle.
                let places =
                    circle.iter().copied().chain(numbering.cells(arrow).into_iter().skip(1));
                self.add(Arrow, places.collect(), [circle.len() as u16]);
            }
        }
    }
}
