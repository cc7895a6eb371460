//! A simulated player, who picks at random among the singles in sight.

use std::hint::select_unpredictable;

use super::measure::{Measure, Odds, SinglesInSight};
use super::pointed::PointedSingles;
use super::route::Route;
use super::tracker::SinglesTracker;
use crate::board::{Candidate, CellSet, Digit, Grid, HouseId, Rules};
use crate::logic::base::Position;
use crate::random::Random;
use crate::{Stop, Stopped};

/// How many cells an easy puzzle offers at every move, as a full house or within a block.
const SEVERAL: usize = 3;

/// What the playouts of a puzzle measured. In a playout, the simulated player solves it once.
#[derive(Clone, Copy)]
pub struct PlayoutSummary {
    /// The sum of [`Measure::effort`] over the moves of an average playout.
    pub effort: f64,
    /// Whether any move of any playout had fewer than [`SEVERAL`] easy singles in sight.
    pub ran_short: bool,
}

impl PlayoutSummary {
    /// `route` must be a finished one from `givens`. The playouts end early once `is_enough`
    /// accepts the result so far. That is safe for a lower bound, since further playouts only add
    /// effort.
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
        mut observe: impl FnMut(&SinglesInSight, usize),
        stop: &Stop,
    ) -> Result<Self, Stopped> {
        let rules = givens.rules();
        let start = SinglesTracker::new(rules, &Position::new(givens.clone()));
        let playouts = measure.playout_count(route);
        let mut summary = Self { effort: 0.0, ran_short: false };
        let (mut random, mut player) = (Random::new(0), SimulatedPlayer::new(rules, &measure.odds));
        for _ in 0..playouts {
            stop.check()?;
            if is_enough(&summary) {
                break;
            }
            let (mut tracker, mut stalls) = (start.clone(), route.stalls.iter());
            let mut empty = rules.cell_count() - givens.clues();
            player.last_digit = None;
            while empty > 0 {
                let in_sight = player.look(&mut tracker);
                if let Some(single) = player.pick(&tracker, &mut random) {
                    observe(&in_sight, empty);
                    summary.effort += measure.effort(&in_sight, empty, rules) / playouts as f64;
                    summary.ran_short =
                        summary.ran_short || !player.has_easy(&tracker, SEVERAL.min(empty / 4));
                    tracker.place(single);
                    empty -= 1;
                } else {
                    let Some(stall) = stalls.next() else { break };
                    stall.eliminated.iter().for_each(|&candidate| tracker.eliminate(candidate));
                }
            }
        }
        Ok(summary)
    }
}

/// What one single adds to the odds and to the counts of singles in sight. That depends on its kind
/// and on the empty cells of its house.
///
/// A field that does not apply is zero, so the inner loop can add every field. It then has no
/// divisions, and no branches that the processor would mispredict.
#[derive(Clone, Copy, Default)]
struct SingleValue {
    odds: usize,
    full_houses: u32,
    in_blocks: u32,
    in_lines: f64,
    naked: f64,
}

impl SingleValue {
    /// The values of a hidden single in a line, a hidden single in a block and a naked single, in a
    /// house with `open` empty cells.
    fn with(open: usize, odds: &Odds) -> [Self; 3] {
        let none = Self::default();
        if open <= 1 {
            let full_house = Self { odds: odds.full_house, full_houses: 1, ..none };
            return [full_house, full_house, none];
        }
        let visibility = 1.0 / (open * open) as f64;
        [
            Self { odds: odds.in_line / open, in_lines: visibility, ..none },
            Self { odds: odds.in_block, in_blocks: 1, ..none },
            Self { odds: odds.naked / open, naked: visibility, ..none },
        ]
    }
}

/// A single as it is seen. The cell of a hidden one is looked up only when it is needed.
#[derive(Clone, Copy)]
enum SeenSingle {
    Hidden(HouseId, Digit),
    Naked(Candidate),
}

/// One way to see a single, as an entry in the random draw.
#[derive(Clone, Copy)]
struct WeightedSingle {
    /// The running total of the odds, including its own, so that a draw is a binary search.
    odds: usize,
    single: SeenSingle,
}

struct SimulatedPlayer {
    /// It has room for every single. The first `listed` are in sight.
    singles: Vec<WeightedSingle>,
    listed: usize,
    last_digit: Option<Digit>,
    same_digit_factor: usize,
    /// Indexed by the number of empty cells in a house.
    values: Vec<[SingleValue; 3]>,
    /// Entry `n` is the squared share of a digit that stands on the board `n` times.
    shares: Vec<f64>,
    /// For each house, whether it is a block.
    is_block: Vec<bool>,
    pointed: PointedSingles,
}

impl SimulatedPlayer {
    fn new(rules: &Rules, odds: &Odds) -> Self {
        // A solution has each digit once in each block.
        let (digit_count, blocks) = (rules.digit_count(), rules.blocks().len());
        let shares = (0..=blocks).map(|copies| copies as f64 / blocks as f64);
        let single = SeenSingle::Hidden(rules.houses()[0].id, Digit::from_index(0));
        let unused = WeightedSingle { odds: 0, single };
        Self {
            singles: vec![unused; rules.houses().len() * digit_count + rules.cell_count()],
            listed: 0,
            last_digit: None,
            same_digit_factor: odds.same_digit,
            values: (0..=digit_count).map(|open| SingleValue::with(open, odds)).collect(),
            shares: shares.map(|share| share * share).collect(),
            is_block: rules.houses().iter().map(|house| house.kind.is_block()).collect(),
            pointed: PointedSingles::new(rules),
        }
    }

    /// Lists every way to see a single for the next draw, and counts them by kind.
    fn look(&mut self, tracker: &mut SinglesTracker) -> SinglesInSight {
        let pointed = self.pointed.count(tracker).into();
        let (singles, values, shares) = (&mut self.singles[..], &self.values[..], &self.shares[..]);
        let (open, copies) = (&tracker.open[..], &tracker.copies[..]);
        let is_block = &self.is_block[..open.len()];
        let (last_digit, factor) = (self.last_digit, self.same_digit_factor);
        let (mut listed, mut odds) = (0, 0);
        let mut list = |single: SeenSingle, digit: Digit, value: &SingleValue| {
            odds += value.odds * select_unpredictable(last_digit == Some(digit), factor, 1);
            singles[listed] = WeightedSingle { odds, single };
            listed += 1;
        };
        let (mut full_houses, mut same_digit, mut block_digits) = (0, 0, 0_u32);
        let (mut in_blocks, mut in_lines, mut naked) = (0.0, 0.0, 0.0);
        for (house, digit) in tracker.hidden() {
            let value = &values[open[house.index()]][usize::from(is_block[house.index()])];
            full_houses += value.full_houses;
            // `in_blocks` is 1 for a hidden single in a block and otherwise 0, so the next three
            // statements count only those, without a branch.
            same_digit += value.in_blocks & u32::from(last_digit == Some(digit));
            block_digits |= value.in_blocks << digit.index();
            in_blocks += f64::from(value.in_blocks) * shares[copies[digit.index()]];
            in_lines += value.in_lines;
            list(SeenSingle::Hidden(house, digit), digit, value);
        }
        for &single in &tracker.naked {
            let [.., value] = &values[tracker.fewest_open(single.cell)];
            naked += value.naked;
            list(SeenSingle::Naked(single), single.digit, value);
        }
        self.listed = listed;
        SinglesInSight {
            full_houses: full_houses.into(),
            in_blocks,
            digits: block_digits.count_ones().into(),
            same_digit: same_digit.into(),
            pointed,
            in_lines,
            naked,
        }
    }

    /// Whether at least `wanted` cells are offered as a full house or within a block.
    fn has_easy(&self, tracker: &SinglesTracker, wanted: usize) -> bool {
        let mut seen = CellSet::EMPTY;
        let easy = tracker
            .hidden()
            .filter(|(house, _)| self.is_block[house.index()] | (tracker.open[house.index()] == 1));
        let cells =
            easy.map(|(house, digit)| tracker.place_of(house, digit).cell).filter(|&cell| {
                let is_new = !seen.contains(cell);
                seen.insert(cell);
                is_new
            });
        cells.take(wanted).count() == wanted
    }

    /// Draws one of the listed singles by its odds. Returns `None` if there is none.
    fn pick(&mut self, tracker: &SinglesTracker, random: &mut Random) -> Option<Candidate> {
        let singles = &self.singles[..self.listed];
        let draw = random.below(singles.last()?.odds);
        let single = match singles.get(singles.partition_point(|entry| entry.odds <= draw))?.single
        {
            SeenSingle::Hidden(house, digit) => tracker.place_of(house, digit),
            SeenSingle::Naked(single) => single,
        };
        self.last_digit = Some(single.digit);
        Some(single)
    }
}
