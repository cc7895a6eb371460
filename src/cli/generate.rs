mod daily;

use std::collections::HashSet;
use std::ops::Range;

use jiff::civil::Date;
use serde_json::json;

use super::CommandResult;
use super::answer::CommandAnswer;
use super::batch::BatchOptions;
use super::chunk::numbers;
use super::digest::Digest;
use super::options::{SeedOption, ShapeOptions, one_of};
use super::output::{CommandError, Exit, Style};
use super::progress::ProgressKind;
use crate::board::{Grid, Shape};
use crate::format::drawn;
use crate::generate::{Goal, Order, Symmetry, generate};
use crate::logic::{Level, Technique};
use crate::solve::Puzzle;
use crate::stop::Stop;
use crate::tui::today;

#[derive(clap::Args)]
pub struct GenerateCommand {
    /// How many puzzles to make, of each level
    #[arg(short = 'n', value_name = "N", default_value_t = 1)]
    number: u64,
    /// How hard they are: a level, or a list such as easy,medium,hard [default: easy, or that of the technique]
    #[arg(long = "level", value_name = "L", value_delimiter = ',')]
    #[arg(value_parser = one_of(Level::ALL, Level::name))]
    levels: Vec<Level>,
    /// Exactly this many givens; without --level, at any level
    #[arg(long, value_name = "N")]
    clues: Option<usize>,
    /// Remove givens until none can go; with a symmetry, until no pair can
    #[arg(long, conflicts_with_all = ["levels", "clues"])]
    minimal: bool,
    /// The hardest technique that they need; `ninefold help hint` lists the names
    #[arg(long, value_name = "T", hide_possible_values = true)]
    #[arg(value_parser = one_of(Technique::ALL, Technique::name))]
    technique: Option<Technique>,
    /// The pattern of the givens
    #[arg(long, value_name = "S", default_value_t)]
    #[arg(value_parser = one_of(Symmetry::ALL, Symmetry::name))]
    symmetry: Symmetry,
    /// The game's daily puzzle, of today or of a date such as 2027-01-31, at the weekday's level unless one is given
    #[arg(long, value_name = "DATE", value_parser = daily::date)]
    #[arg(conflicts_with_all = ["number", "clues", "minimal", "technique", "symmetry", "size", "variant", "seed"])]
    daily: Option<Option<Date>>,
    #[command(flatten)]
    shape: ShapeOptions,
    #[command(flatten)]
    seed: SeedOption,
    #[command(flatten)]
    batch: BatchOptions,
}

impl GenerateCommand {
    pub fn run(self) -> CommandResult {
        if let Some(date) = self.daily {
            return daily::print(date.unwrap_or_else(today), &self.levels, &self.batch);
        }
        let shape = self.shape.shape()?;
        let orders: Vec<_> = match &self.levels[..] {
            [] => vec![self.order(None, shape)],
            levels => levels.iter().map(|&level| self.order(Some(level), shape)).collect(),
        };
        orders.iter().try_for_each(Order::check).map_err(CommandError::unmet)?;
        let series = Series { orders, each: self.number, seed: self.seed.or_random() };
        let total = series.total();
        // A seed's puzzles of a single level never change, not even where a solution comes twice.
        let mut solutions = (self.levels.len() > 1).then(|| Solutions::new(shape, total));
        self.batch.print_finished(
            numbers(total),
            ProgressKind::OutOf(total),
            |places: Range<u64>, _| {
                let mut puzzles = Vec::new();
                let result = places.into_iter().try_for_each(|place| {
                    series.puzzle(place, place).map(|puzzle| puzzles.push((place, puzzle)))
                });
                (puzzles, result)
            },
            |(puzzles, result), style| {
                let mut answer = CommandAnswer::default();
                let printed = puzzles.into_iter().try_for_each(|(place, mut puzzle)| {
                    if let Some(solutions) = &mut solutions {
                        puzzle = solutions.new_one(puzzle, |index| series.puzzle(place, index))?;
                    }
                    let text = series.describe(&puzzle, place, style);
                    answer.append(CommandAnswer::new(text, Exit::Success));
                    Ok(())
                });
                (answer, printed.and(result))
            },
        )
    }

    fn order(&self, level: Option<Level>, shape: Shape) -> Order {
        let order = match (self.clues, level, self.technique) {
            (Some(clues), Some(level), _) => Order::of_level_and_givens(level, clues),
            (Some(clues), None, _) => Order::new(Goal::Clues(clues)),
            _ if self.minimal => Order::new(Goal::Minimal),
            (_, None, Some(technique)) => Order::new(Goal::Technique(technique)),
            (_, level, _) => Order::new(Goal::Level(level.unwrap_or(Level::Easy))),
        };
        self.technique.into_iter().fold(order.symmetry(self.symmetry).shape(shape), Order::needing)
    }
}

/// So many puzzles for each order, one order after the other.
struct Series {
    orders: Vec<Order>,
    each: u64,
    seed: u64,
}

impl Series {
    fn total(&self) -> u64 {
        self.each.saturating_mul(self.orders.len() as u64)
    }

    fn order(&self, place: u64) -> &Order {
        &self.orders[(place / self.each) as usize]
    }

    /// The seed's puzzle of this `index`, made for a `place` in the series.
    fn puzzle(&self, place: u64, index: u64) -> Result<Puzzle, CommandError> {
        generate(self.order(place), self.seed, index, &Stop::NEVER).map_err(CommandError::unmet)
    }

    fn describe(&self, puzzle: &Puzzle, place: u64, style: Style) -> String {
        let (givens, seed, level) = (puzzle.givens(), self.seed, self.order(place).level());
        match style {
            Style::Lines => givens.to_string(),
            Style::People => {
                for_people(&format!("Puzzle {} of seed {seed}", place + 1), level, givens)
            }
            Style::Json => json!({
                "puzzle": givens.to_string(),
                "solution": puzzle.solution().symbols(),
                "clues": givens.clues(),
                "level": level,
                // Many JSON readers round integers above 2^53.
                "seed": seed.to_string(),
            })
            .to_string(),
        }
    }
}

fn for_people(name: &str, level: Option<Level>, givens: &Grid) -> String {
    let level = level.map(|level| format!(", {level}")).unwrap_or_default();
    format!("{name}{level}, {} givens\n{}\n{givens}\n", givens.clues(), drawn(givens))
}

/// The solutions that a series has used.
struct Solutions {
    used: HashSet<Digest>,
    /// The seed's indices beyond the series, from which replacements are made.
    spare: Range<u64>,
    most_tries: usize,
}

impl Solutions {
    fn new(shape: Shape, total: u64) -> Self {
        // A 4×4 has 288 solutions at most. The last ones take many tries, but a try costs little.
        let most_tries = if shape.size() == 4 { 10_000 } else { 100 };
        Self { used: HashSet::new(), spare: total..u64::MAX, most_tries }
    }

    /// The puzzle, or a replacement if its solution has been used.
    fn new_one(
        &mut self,
        first: Puzzle,
        replacement: impl Fn(u64) -> Result<Puzzle, CommandError>,
    ) -> Result<Puzzle, CommandError> {
        let replacements = self.spare.by_ref().take(self.most_tries).map(replacement);
        for puzzle in [Ok(first)].into_iter().chain(replacements) {
            let puzzle = puzzle?;
            if self.used.insert(Digest::of(puzzle.solution().digits())) {
                return Ok(puzzle);
            }
        }
        Err(CommandError::unmet(format!(
            "gave up after {} puzzles; no two may share a solution, and this board has too few",
            self.used.len()
        )))
    }
}
