//! The tints of a step. The board and its legend are both made from them, so they always agree.

use super::scene::{GROUP_TINTS, Tint};
use crate::board::{CellSet, Rules};
use crate::logic::{Picture, ProofFrame, Step, Technique};

/// How much of a hint is shown: where to look, or the whole reason. After that, the hint key plays
/// it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Where,
    Why,
}

/// Each tint with its cells, and its meaning in a few words. No cell has two, and none is unused.
#[derive(Default)]
pub struct Shading(Vec<(Tint, CellSet, &'static str)>);

impl Shading {
    pub fn of_step(step: &Step, stage: Stage) -> Self {
        let (mut shading, picture) = (Self::default(), step.picture());
        if stage == Stage::Where {
            shading.cover_houses(step.rules(), &Picture { constraints: Vec::new(), ..picture });
            return shading;
        }
        // Arrows and lettered groups show where to look by themselves.
        if picture.nodes.is_empty() && picture.groups.is_empty() {
            shading.cover_houses(step.rules(), &picture);
        }
        // In the sum of a house these are the cells of cages, which stand out already.
        if step.technique() == Technique::HiddenSingle {
            shading.cover(Tint::Blocked, picture.blocked, "blocked cells");
        }
        // A cell with a marked candidate stands out without a tint.
        let marked = picture.marks.iter().map(|mark| mark.0.cell).collect();
        let meaning = match step.technique() {
            Technique::HiddenSingle | Technique::NakedSingle => "digits that block",
            _ => "cells that count",
        };
        shading.cover(Tint::Pattern, picture.cells - marked, meaning);
        shading.cover_groups(&picture);
        let placed = step.placements().iter().map(|it| it.cell).collect();
        shading.cover(Tint::Target, placed, "the answer");
        shading
    }

    pub fn of_frame(rules: &Rules, frame: &ProofFrame) -> Self {
        let mut shading = Self::default();
        shading.cover_houses(rules, &frame.picture);
        match frame.is_contradiction {
            true => shading.cover(Tint::Alarm, frame.subject, "impossible"),
            false => shading.cover(Tint::Pattern, frame.subject, "this sentence"),
        }
        shading.cover_groups(&frame.picture);
        shading
    }

    pub fn iter(&self) -> impl Iterator<Item = (Tint, CellSet, &'static str)> {
        self.0.iter().copied()
    }

    fn cover(&mut self, tint: Tint, cells: CellSet, meaning: &'static str) {
        self.0.iter_mut().for_each(|below| below.1 -= cells);
        self.0.push((tint, cells, meaning));
        self.0.retain(|shade| !shade.1.is_empty());
    }

    /// The cages and lines of the picture keep their own colours.
    fn cover_houses(&mut self, rules: &Rules, picture: &Picture) {
        let houses = rules.cells_of_houses(&picture.houses);
        self.cover(Tint::Area, houses - cells_of_marks(rules, picture), "where to look");
    }

    /// A cell of two groups counts to the first.
    fn cover_groups(&mut self, picture: &Picture) {
        let names: [_; GROUP_TINTS] = ["group A", "group B", "group C"];
        let mut lettered = CellSet::EMPTY;
        for (index, (&group, name)) in picture.groups.iter().zip(names).enumerate() {
            self.cover(Tint::Group(index), group - lettered, name);
            lettered |= group;
        }
    }
}

/// The cells of the cages, lines and dots that a picture is about.
pub fn cells_of_marks(rules: &Rules, picture: &Picture) -> CellSet {
    picture.constraints.iter().flat_map(|&it| rules.constraints()[it].cells()).copied().collect()
}

impl Tint {
    /// The letter that the sentences give a group.
    pub fn letter(self) -> Option<char> {
        let Self::Group(index) = self else { return None };
        ('A'..).nth(index)
    }
}
