//! Texts: those that belong to another mark, X and V, signs, and numbers in the margin.

use super::{MarkFinder, MarkForm};
use crate::board::Cell;
use crate::figure::{Point, Rgba};
use crate::published::{Part, Place, Text};

/// Letters that point somewhere, with that direction as right and down.
const SIGNS: &[(&[&str], MarkForm, [f32; 2])] = &[
    (&["V", "v"], MarkForm::V, [0.0, 1.0]),
    (&[">", "＞", "›"], MarkForm::Sign, [1.0, 0.0]),
    (&["<", "＜", "‹"], MarkForm::Sign, [-1.0, 0.0]),
    (&["^", "∧", "Λ", "ʌ", "˄", "⋀"], MarkForm::Sign, [0.0, -1.0]),
    (&["∨", "˅", "⋁"], MarkForm::Sign, [0.0, 1.0]),
];

/// The texts that no mark has taken yet.
#[derive(Default)]
pub struct Texts<'a>(Vec<&'a Text>);

impl<'a> Texts<'a> {
    pub fn of(parts: impl Iterator<Item = &'a Part>) -> Self {
        let texts = parts.filter_map(|part| match part {
            Part::Text(text) if text.colour.0[3] > 0 && !text.text.trim().is_empty() => Some(text),
            _ => None,
        });
        Self(texts.collect())
    }

    pub fn take_nearest_number(&mut self, point: Point, reach: f32) -> Option<u16> {
        let distance = |text: &Text| (text.at - point).length();
        let near = self.0.iter().enumerate().filter(|(_, text)| distance(text) < reach);
        let numbers = near.filter(|(_, text)| number(text).is_some());
        let (index, _) = numbers.min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))?;
        number(self.0.remove(index))
    }

    pub fn take_digits(&mut self, point: Point, reach: f32) -> Vec<u16> {
        let near = self.0.extract_if(.., |text| (text.at - point).length() < reach);
        let digits = near.flat_map(|text| text.text.chars().filter_map(|it| it.to_digit(10)));
        digits.map(|digit| digit as u16).collect()
    }

    pub fn has_letter_at(&self, point: Point) -> bool {
        self.0.iter().any(|text| (text.at - point).length() < 0.2 && number(text).is_none())
    }
}

fn number(text: &Text) -> Option<u16> {
    text.text.trim().parse().ok()
}

impl MarkFinder<'_> {
    pub(super) fn loose_texts(&mut self) {
        for text in std::mem::take(&mut self.texts).0 {
            if let Some((form, cells)) = self.on_edge(text) {
                self.add(form, Rgba::BLACK, cells, Vec::new());
            } else if let Some(cell) = self.cell_at(text.at) {
                // Letters in cells mostly repeat the colour of a line for those who cannot see it.
                if !text.text.trim().chars().all(char::is_alphabetic) {
                    self.add(MarkForm::Writing, Rgba::BLACK, vec![cell], Vec::new());
                }
            } else if let Some(number) = number(text) {
                let cells = self.seen_from(Place::at(text.at));
                self.add(MarkForm::MarginNumber, Rgba::BLACK, cells, vec![number]);
            }
        }
    }

    fn on_edge(&self, text: &Text) -> Option<(MarkForm, Vec<Cell>)> {
        let letter = text.text.trim();
        let cells = self.cells_around(text.at).filter(|cells| cells.len() == 2)?;
        if ["X", "x", "×"].contains(&letter) {
            return Some((MarkForm::X, cells));
        }
        let &(_, form, direction) = SIGNS.iter().find(|sign| sign.0.contains(&letter))?;
        let pointed = self.pointed_at(text.at, Point::from(direction).rotated(text.angle));
        Some((form, pointed.or((form == MarkForm::V).then_some(cells))?))
    }

    /// The row or the column next to a place in the margin. It is empty if there is none.
    fn seen_from(&self, place: Place) -> Vec<Cell> {
        let mut steps = [(0, 1), (0, -1), (1, 0), (-1, 0)].into_iter();
        let inward =
            steps.find(|&(down, across)| place.moved(down, across).cell(self.board).is_some());
        inward.map(|(down, across)| self.cells_along(place, down, across)).unwrap_or_default()
    }
}
