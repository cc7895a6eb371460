//! Fog as the editors state it, in places of the setter's grid.

use super::board::{Misfit, Square};
use super::canvas::{Canvas, seen_from};
use super::solution::Solution;
use crate::format::read::common::tree::ListNode;
use crate::published::{Area, Fog, Lighting, Place, Trigger};

#[derive(Default)]
pub struct FogDraft {
    /// Without it, there is no fog.
    clear: Option<Vec<Place>>,
    /// The places to fill in, and those that then clear.
    triggers: Option<Vec<(Vec<Place>, Vec<Place>)>>,
}

impl FogDraft {
    pub fn is_on(&self) -> bool {
        self.clear.is_some()
    }

    /// Turns fog on, and leaves these places clear.
    pub fn clear(&mut self, places: impl IntoIterator<Item = Place>) {
        self.clear.get_or_insert_default().extend(places);
    }

    pub fn clear_around(&mut self, places: &[Place]) {
        self.clear(places.iter().flat_map(|&place| Area::around(place, 1).places()));
    }

    /// Turns fog on, and lets only triggers clear it.
    pub fn use_triggers(&mut self) -> &mut Vec<(Vec<Place>, Vec<Place>)> {
        self.clear([]);
        self.triggers.get_or_insert_default()
    }

    /// Follows the label of a cage, if it is about fog.
    pub fn read_label(&mut self, label: &str, places: &[Place], canvas: &mut Canvas) -> bool {
        let label = label.trim().to_ascii_lowercase();
        match label.strip_prefix("foglight:") {
            Some(names) => self.clear(named_places(names, canvas)),
            None if label == "foglight" => self.clear(places.iter().copied()),
            None if label == "fow" => self.clear_around(places),
            None => return false,
        }
        true
    }

    /// Reads SudokuPad's list `triggereffect`.
    pub fn read_effects(&mut self, list: ListNode, canvas: &mut Canvas) {
        self.clear([]);
        for entry in list.children().filter(|entry| entry.is_object()) {
            let mut places = |key, kind| {
                let side = entry.get(&[key]).filter(|side| side.value(&["type"]) == Some(kind))?;
                let names = side.get(&["cell", "cells"])?.atoms();
                Some(names.flat_map(|names| named_places(names, canvas)).collect())
            };
            match places("trigger", "cellvalue").zip(places("effect", "foglight")) {
                Some(trigger) => self.use_triggers().push(trigger),
                None => canvas.note_unknown("an effect that digits set off"),
            }
        }
    }

    /// The fog as seen from the board. Without a board, nothing clears it.
    pub fn on(
        &self,
        board: Option<Square>,
        canvas: &Canvas,
        solution: Option<&Solution>,
    ) -> Result<Option<Fog>, Misfit> {
        let Some(clear) = &self.clear else { return Ok(None) };
        let in_grid = |places: &[Place]| {
            let mut places: Vec<_> = places.iter().copied().filter(|&it| canvas.has(it)).collect();
            places.sort_unstable();
            places.dedup();
            places
        };
        let shown = |places| seen_from(board.map_or(Place(0, 0), |it| it.first), &in_grid(places));
        let mut triggers = Vec::new();
        for (board, (places, clears)) in board.iter().cycle().zip(self.triggers.iter().flatten()) {
            let places = in_grid(places);
            // Editors give a trigger to every square of a margin, even if it takes no digit.
            let takes_digit = |&place: &Place| solution.is_none_or(|it| it.at(place).is_filled());
            match board.cells(&places) {
                None if places.iter().all(takes_digit) => return Err(Misfit::FogOutside),
                Some(cells) if !cells.is_empty() => {
                    triggers.push(Trigger { cells, clears: shown(clears) });
                }
                _ => {}
            }
        }
        let lighting =
            if self.triggers.is_some() { Lighting::Triggers(triggers) } else { Lighting::Around };
        Ok(Some(Fog { clear: shown(clear), lighting }))
    }
}

/// The places in a text such as `r1c1r1c2,r4c4-r6c6`, where a dash spans a rectangle.
fn named_places(text: &str, canvas: &mut Canvas) -> Vec<Place> {
    let (mut places, mut corner) = (Vec::new(), None::<Place>);
    for name in text.split(['r', 'R']) {
        let numbers = name.trim_end_matches(|c: char| !c.is_ascii_digit()).split_once(['c', 'C']);
        let index = |number: &str| number.parse::<i8>().ok()?.checked_sub(1);
        let place = numbers.and_then(|(row, column)| Some(Place(index(row)?, index(column)?)));
        let Some(place) = place else { continue };
        let other = corner.unwrap_or(place);
        let first = Place(place.0.min(other.0), place.1.min(other.1));
        let area = Area { first, last: Place(place.0.max(other.0), place.1.max(other.1)) };
        if !canvas.has_room() || !canvas.spend(area.places().count()) {
            break;
        }
        places.extend(area.places());
        corner = name.trim_end().ends_with('-').then_some(place);
    }
    places
}
