//! A simulated player, who picks at random among the singles in sight.

use super::route::Route;
use super::score::View;
use super::tally::{Layout, Tally};
use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet, Grid, Rules};
use crate::logic::Position;
use crate::random::Random;
use crate::{Stop, Stopped};

/// Where singles are all there is to a puzzle, its score rests on the playouts alone.
const PLAYOUTS: usize = 48;
const PLAYOUTS_WITH_STALLS: usize = 6;

/// How many cells an easy puzzle offers at every move, as a full house or within a block.
const SEVERAL: usize = 3;

// The odds that a single is played next. The last two are for a house with one empty cell, and
// are divided by the number that it has.
const FULL_HOUSE_ODDS: usize = 400;
const BLOCK_ODDS: usize = 200;
const LINE_ODDS: usize = 60;
const NAKED_ODDS: usize = 30;
/// People stay with a digit while it yields.
const SAME_DIGIT_FACTOR: usize = 6;

/// What it takes to find the singles of a puzzle.
pub struct Hunt {
    /// The sum of [`View::effort`] over the moves of an average playout.
    pub effort: f64,
    /// Whether any move of any playout had fewer than several easy singles in sight.
    pub ran_short: bool,
}

impl Hunt {
    /// `route` must be a finished one from `givens`.
    pub fn new(givens: &Grid, route: &Route, stop: &Stop) -> Result<Self, Stopped> {
        let rules = givens.rules();
        let layout = Layout::new(rules);
        let start = Tally::new(&layout, &Position::new(givens.clone()));
        let playouts = if route.stalls.is_empty() { PLAYOUTS } else { PLAYOUTS_WITH_STALLS };
        let mut hunt = Self { effort: 0.0, ran_short: false };
        let (mut random, mut choices) = (Random::new(0), Choices::default());
        for _ in 0..playouts {
            stop.check()?;
            let (mut tally, mut stalls) = (start.clone(), route.stalls.iter());
            let mut empty = rules.cell_count() - givens.clues();
            choices.last_digit = None;
            while empty > 0 {
                let view = choices.survey(rules, &mut tally);
                if let Some(single) = choices.pick(&mut random) {
                    hunt.effort += view.effort(empty, rules) / playouts as f64;
                    hunt.ran_short = hunt.ran_short || choices.easy.len() < SEVERAL.min(empty / 4);
                    tally.place(single);
                    empty -= 1;
                } else {
                    let Some(stall) = stalls.next() else { break };
                    stall.struck.iter().for_each(|&candidate| tally.strike(candidate));
                }
            }
        }
        Ok(hunt)
    }
}

#[derive(Default)]
struct Choices {
    /// Each way to see a single, with the sum of the odds up to and including its own.
    singles: Vec<(usize, Candidate)>,
    easy: CellSet,
    last_digit: Option<Digit>,
}

impl Choices {
    fn survey(&mut self, rules: &Rules, tally: &mut Tally) -> View {
        self.singles.clear();
        self.easy = CellSet::EMPTY;
        let mut view = View { pointed: tally.pointed_singles().into(), ..View::default() };
        let mut block_digits = DigitSet::EMPTY;
        for (house, (&hidden, &open)) in
            rules.houses().iter().zip(tally.hidden.iter().zip(&tally.open))
        {
            for digit in hidden {
                let cell = tally.place_of(digit, house);
                if open == 1 {
                    view.full_houses += 1.0;
                    self.easy.insert(cell);
                    self.offer(cell, digit, FULL_HOUSE_ODDS);
                } else if house.kind.is_block() {
                    let share = tally.copies[digit.index()] as f64 / rules.size() as f64;
                    view.in_blocks += share * share;
                    view.same_digit += f64::from(self.last_digit == Some(digit));
                    block_digits.insert(digit);
                    self.easy.insert(cell);
                    self.offer(cell, digit, BLOCK_ODDS);
                } else {
                    view.in_lines += 1.0 / (open * open) as f64;
                    self.offer(cell, digit, LINE_ODDS / open);
                }
            }
        }
        for &Candidate { cell, digit } in &tally.naked {
            let open = rules.houses_of(cell).iter().map(|house| tally.open[house.index()]).min();
            if let Some(open @ 2..) = open {
                view.naked += 1.0 / (open * open) as f64;
                self.offer(cell, digit, NAKED_ODDS / open);
            }
        }
        View { digits: block_digits.len() as f64, ..view }
    }

    fn offer(&mut self, cell: Cell, digit: Digit, odds: usize) {
        let factor = if self.last_digit == Some(digit) { SAME_DIGIT_FACTOR } else { 1 };
        let before = self.singles.last().map_or(0, |last| last.0);
        self.singles.push((before + odds * factor, Candidate::new(cell, digit)));
    }

    fn pick(&mut self, random: &mut Random) -> Option<Candidate> {
        let draw = random.below(self.singles.last()?.0);
        let &(_, single) = self.singles.iter().find(|single| draw < single.0)?;
        self.last_digit = Some(single.digit);
        Some(single)
    }
}
