//! A simulated player, who picks at random among the singles in sight.

use super::measure::{Measure, Odds, View};
use super::route::Route;
use super::tally::{Layout, Tally};
use crate::board::{Candidate, CellSet, Digit, Grid, Rules, ones};
use crate::logic::Position;
use crate::random::Random;
use crate::{Stop, Stopped};

/// How many cells an easy puzzle offers at every move, as a full house or within a block.
const SEVERAL: usize = 3;

/// What it takes to find the singles of a puzzle.
#[derive(Clone, Copy)]
pub struct Hunt {
    /// The sum of [`Measure::effort`] over the moves of an average playout.
    pub effort: f64,
    /// Whether any move of any playout had fewer than several easy singles in sight.
    pub ran_short: bool,
}

impl Hunt {
    /// `route` must be a finished one from `givens`. The playouts end early once the hunt so far
    /// `is_enough`: further ones only add to it.
    pub fn new(
        givens: &Grid,
        route: &Route,
        measure: &Measure,
        is_enough: impl Fn(&Self) -> bool,
        stop: &Stop,
    ) -> Result<Self, Stopped> {
        Self::observed(givens, route, measure, is_enough, |_, _| (), stop)
    }

    /// Like [`Self::new`], and shows `observe` what is in sight and how many cells are empty
    /// before each move.
    pub fn observed(
        givens: &Grid,
        route: &Route,
        measure: &Measure,
        is_enough: impl Fn(&Self) -> bool,
        mut observe: impl FnMut(&View, usize),
        stop: &Stop,
    ) -> Result<Self, Stopped> {
        let rules = givens.rules();
        let layout = Layout::new(rules);
        let start = Tally::new(&layout, &Position::new(givens.clone()));
        let playouts = measure.playout_count(route);
        let mut hunt = Self { effort: 0.0, ran_short: false };
        let (mut random, mut choices) = (Random::new(0), Choices::new(rules.size(), &measure.odds));
        for _ in 0..playouts {
            stop.check()?;
            if is_enough(&hunt) {
                break;
            }
            let (mut tally, mut stalls) = (start.clone(), route.stalls.iter());
            let mut empty = rules.cell_count() - givens.clues();
            choices.last_digit = None;
            while empty > 0 {
                let view = choices.survey(rules, &mut tally);
                if let Some(single) = choices.pick(&mut random) {
                    observe(&view, empty);
                    hunt.effort += measure.effort(&view, empty, rules) / playouts as f64;
                    hunt.ran_short = hunt.ran_short || !choices.has_easy(SEVERAL.min(empty / 4));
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

/// What a single counts for, by the empty cells of its house. Looking this up spares the survey
/// divisions, and branches that no processor could foresee.
#[derive(Clone, Copy, Default)]
struct Worth {
    odds: usize,
    is_easy: bool,
    full_houses: u32,
    in_blocks: u32,
    in_lines: f64,
    naked: f64,
}

impl Worth {
    /// Of a hidden single in a line, of one in a block, and of a naked single.
    fn with(open: usize, odds: &Odds) -> [Self; 3] {
        let none = Self::default();
        if open <= 1 {
            let full_house = Self { odds: odds.full_house, is_easy: true, full_houses: 1, ..none };
            return [full_house, full_house, none];
        }
        let faint = 1.0 / (open * open) as f64;
        [
            Self { odds: odds.in_line / open, in_lines: faint, ..none },
            Self { odds: odds.in_block, is_easy: true, in_blocks: 1, ..none },
            Self { odds: odds.naked / open, naked: faint, ..none },
        ]
    }
}

/// One way to see a single.
#[derive(Clone, Copy)]
struct Offer {
    /// The sum of the odds up to and including its own.
    odds: usize,
    single: Candidate,
    is_easy: bool,
}

struct Choices {
    offers: Vec<Offer>,
    last_digit: Option<Digit>,
    same_digit_factor: usize,
    /// By a house's empty cells.
    worths: Vec<[Worth; 3]>,
    /// By a digit's copies on the board: the square of their share.
    shares: Vec<f64>,
    /// Where the digits of several houses lie side by side in a word: each bit's house and digit.
    bits: [(usize, Digit); 64],
}

impl Choices {
    fn new(size: usize, odds: &Odds) -> Self {
        let shares = (0..=size).map(|copies| copies as f64 / size as f64);
        Self {
            offers: Vec::new(),
            last_digit: None,
            same_digit_factor: odds.same_digit,
            worths: (0..=size).map(|open| Worth::with(open, odds)).collect(),
            shares: shares.map(|share| share * share).collect(),
            bits: std::array::from_fn(|bit| (bit / size, Digit::from_index(bit % size))),
        }
    }

    fn survey(&mut self, rules: &Rules, tally: &mut Tally) -> View {
        let mut view = View { pointed: tally.pointed_singles().into(), ..View::default() };
        let (size, last_digit, mut odds) = (rules.size(), self.last_digit, 0);
        self.offers.clear();
        let mut offer = |single: Candidate, worth: &Worth| {
            odds += worth.odds
                * if last_digit == Some(single.digit) { self.same_digit_factor } else { 1 };
            self.offers.push(Offer { odds, single, is_easy: worth.is_easy });
        };
        let (mut full_houses, mut same_digit, mut block_digits) = (0, 0, 0_u32);
        // One loop over the singles of several houses mispredicts less than a loop for each.
        let per_word = self.bits.len() / size;
        for (houses, hidden) in rules.houses().chunks(per_word).zip(tally.hidden.chunks(per_word)) {
            let word =
                hidden.iter().rfold(0, |word, digits| word << size | u64::from(digits.bits()));
            for (house, digit) in ones(word).map(|bit| self.bits[bit]) {
                let house = &houses[house];
                let open = tally.open[house.id.index()];
                let worth = &self.worths[open][usize::from(house.kind.is_block())];
                full_houses += worth.full_houses;
                same_digit += worth.in_blocks & u32::from(last_digit == Some(digit));
                block_digits |= worth.in_blocks << digit.index();
                view.in_blocks +=
                    f64::from(worth.in_blocks) * self.shares[tally.copies[digit.index()]];
                view.in_lines += worth.in_lines;
                offer(Candidate::new(tally.place_of(digit, house), digit), worth);
            }
        }
        for &single in &tally.naked {
            let houses = rules.houses_of(single.cell).iter();
            let [.., worth] =
                &self.worths[houses.fold(size, |open, id| open.min(tally.open[id.index()]))];
            view.naked += worth.naked;
            offer(single, worth);
        }
        View {
            full_houses: full_houses.into(),
            same_digit: same_digit.into(),
            digits: block_digits.count_ones().into(),
            ..view
        }
    }

    /// Whether at least `wanted` cells are offered as a full house or within a block.
    fn has_easy(&self, wanted: usize) -> bool {
        let mut seen = CellSet::EMPTY;
        let easy = self.offers.iter().rev().filter(|offer| offer.is_easy);
        let cells = easy.map(|offer| offer.single.cell).filter(|&cell| {
            let is_new = !seen.contains(cell);
            seen.insert(cell);
            is_new
        });
        cells.take(wanted).count() == wanted
    }

    fn pick(&mut self, random: &mut Random) -> Option<Candidate> {
        let draw = random.below(self.offers.last()?.odds);
        let single =
            self.offers.get(self.offers.partition_point(|offer| offer.odds <= draw))?.single;
        self.last_digit = Some(single.digit);
        Some(single)
    }
}
