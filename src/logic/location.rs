//! Which grids of a board with overlaps a step is in, and how its sentences name them.

use std::cmp::Reverse;

use super::Step;
use super::words::{capitalised, list};
use crate::board::CellSet;

impl Step {
    /// The grid that holds most of the step, by its place in the board's grids.
    pub(crate) fn grid(&self) -> usize {
        self.grids().first().copied().unwrap_or(0)
    }

    /// The grids that it takes to show the step, the one with most of it first.
    pub(crate) fn grids(&self) -> Vec<usize> {
        let rules = self.rules();
        if !rules.shape().has_overlaps() {
            return vec![0];
        }
        let picture = self.picture();
        let marks = picture.marks.iter().map(|mark| &mark.0);
        let marked = marks.chain(self.placements()).chain(self.eliminations());
        let mut unshown: CellSet = marked.map(|candidate| candidate.cell).collect();
        picture.houses.iter().for_each(|&house| unshown |= rules.house(house).set);
        // A single is in the grid of its house, wherever the digits stand that block other choices.
        if !self.technique().is_single() {
            unshown |= picture.cells;
        }
        let mut grids = Vec::new();
        while !unshown.is_empty() {
            let share = |&grid: &usize| {
                Reverse([unshown, picture.cells].map(|cells| (cells & rules.grid_set(grid)).len()))
            };
            let Some(grid) = (0..rules.grids().len()).min_by_key(share) else { break };
            unshown -= rules.grid_set(grid);
            grids.push(grid);
        }
        grids
    }

    /// `text` after the names of the step's grids: "Centre grid: Row 8 needs a 5."
    pub(super) fn with_grid_names(&self, mut text: String) -> String {
        if !self.rules().shape().has_overlaps() {
            return text;
        }
        let mut grids = self.grids();
        grids.sort_unstable();
        let names = list(grids.iter().map(|&grid| self.rules().grids()[grid].short_name()), "and");
        self.shorten_line_names([&mut text]);
        let noun = if grids.len() == 1 { "grid" } else { "grids" };
        format!("{} {noun}: {text}", capitalised(&names))
    }

    /// Turns "row 8 of the centre grid" into "row 8", if the whole step is in that grid.
    pub(super) fn shorten_line_names<'a>(&self, texts: impl IntoIterator<Item = &'a mut String>) {
        if self.rules().shape().has_overlaps()
            && let [grid] = self.grids()[..]
        {
            let suffix = self.rules().grids()[grid].line_suffix();
            texts.into_iter().for_each(|text| *text = text.replace(&suffix, ""));
        }
    }
}
