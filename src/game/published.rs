//! What is particular to a game on a setter's drawing: fog, and rules that are worked out late.
//!
//! Under fog, hints use only the cages and lines that the player can see whole, and notes and
//! clashes use none. In a puzzle with the digit 0, hints offer digits without reasons.

use std::collections::BTreeSet;

use super::{BoardState, Game, Move, Solution};
use crate::board::{Grid, Rules};
use crate::draw::{DigitStyle, Scene};
use crate::logic::Level;
use crate::published::Place;
use crate::solve::Puzzle;

impl Game {
    pub fn hidden(&self) -> BTreeSet<Place> {
        let published = self.puzzle.published();
        published.map(|it| it.hidden(self.puzzle.all_givens(), self.grid())).unwrap_or_default()
    }

    /// The known rules, apart from those that fog hides.
    pub fn rules_in_view(&self) -> Rules {
        let known = self.puzzle.all_givens().rules();
        self.puzzle
            .published()
            .map_or_else(|| known.clone(), |it| it.rules_in_view(known, &self.hidden()))
    }

    /// Adds the setter's drawing to a scene of this game, with the fog of the board `grid`.
    pub fn show_published(&self, scene: &mut Scene, grid: &Grid) {
        let (Some(published), all_givens) = (self.puzzle.published(), self.puzzle.all_givens())
        else {
            return;
        };
        let hidden = published.hidden(all_givens, grid);
        for given in all_givens
            .filled()
            .filter(|it| !hidden.contains(&Place::of(it.cell, all_givens.rules())))
        {
            scene[given.cell].digit_style = DigitStyle::Given;
        }
        scene.show_published(published.visible(hidden));
    }

    /// A given under fog is no given of the game, since a player who cannot see it may write in its
    /// cell. The move that clears the fog also enters it. `grid` is the board after `change`.
    pub(super) fn with_revealed_givens(&self, change: Move, grid: &Grid) -> Move {
        let published = self.puzzle.published().filter(|it| it.fog.is_some());
        let revealed = published.map(|it| it.revealed_givens(self.puzzle.all_givens(), grid));
        match revealed.unwrap_or_default() {
            revealed if revealed.is_empty() => change,
            revealed => Move::all_of(
                change.parts().iter().cloned().chain(revealed.into_iter().map(Move::Enter)),
            ),
        }
    }

    /// Goes on under rules that leave one solution. If the moves so far would then give other notes
    /// or other fog, it takes at most the solution.
    pub fn adopt(&mut self, understood: &Puzzle) {
        let alone = understood.solution().with_rules(self.puzzle.all_givens().rules());
        for solution in [Solution::Proven(understood.solution().clone()), Solution::Claimed(alone)]
        {
            let Some(puzzle) = self.puzzle.with_solution(solution) else { continue };
            let state = BoardState::at(&puzzle, self.history(), self.history().place());
            let adopted = Self { puzzle, state, record: self.record.clone() };
            if adopted.state.notes == self.state.notes && adopted.hidden() == self.hidden() {
                *self = adopted;
                return;
            }
        }
    }

    pub fn set_level(&mut self, level: Level) {
        self.record.label.level = Some(level);
    }
}
