//! Joins what belongs to one puzzle: its regions, its other grids, the game played on it, and its
//! solution.
//!
//! A full grid that solves the puzzle just before it is no entry, and any other full grid is a
//! puzzle. In a grid of candidates a lone digit is a given, unless the grid of givens stands above.
//! Simple Sudoku gives its entries as a second grid or as `I` moves, and its notes as a grid of
//! candidates or as `E` moves.

use std::io::Read;

use super::common::cells;
use super::common::error::{Cause, ReadError};
use super::common::parsed::{BatchEntry, ParsedPuzzle};
use super::common::reading::ReadResult;
use super::common::stated::StatedRules;
use super::typed::{EntryPart, PartReader, Titles, WrittenAs, choose, marks};
use super::{five_grids, rules};
use crate::board::Grid;
use crate::solve::grid_of;
use crate::solve::lanes::Cells;

/// A heading is forgotten after this many puzzles that lack its rule.
const MOST_TRIES: usize = 8;

pub struct Reader<'a> {
    parts: PartReader<'a>,
    assumed: StatedRules,
    /// What was stated above an earlier puzzle, and so may hold for the next ones too.
    earlier: StatedRules,
    /// For how many more puzzles that is tried, unless one of them has those rules.
    tries_left: usize,
    /// The givens of the last entry, or nothing if it was damaged or there was none.
    previous: Option<Grid>,
    was_damaged: bool,
    /// A solution has been passed over since the last entry.
    was_solved: bool,
    /// An earlier puzzle had its solution below it, so a damaged one is expected to have one too.
    solutions_follow: bool,
    /// An earlier puzzle had its regions below it, so it is worth waiting for the next one's.
    regions_follow: bool,
}

impl Iterator for Reader<'_> {
    type Item = ReadResult;

    fn next(&mut self) -> Option<ReadResult> {
        loop {
            let found = match self.parts.next()? {
                EntryPart::Puzzle(Ok(entry), _) if self.explains(&entry.parsed) => continue,
                EntryPart::Puzzle(Ok(entry), written) => self.whole_entry(entry, written),
                EntryPart::Puzzle(damaged, _) => damaged,
                EntryPart::LastWords(line, stated) => match self.refuse_late(stated) {
                    Some(cause) => Err(cause.at(line)),
                    None => continue,
                },
                // The grid of this move was damaged, and has been reported.
                EntryPart::Move(..) => continue,
            };
            self.previous = found.as_ref().ok().map(|entry| entry.parsed.givens.clone());
            (self.was_damaged, self.was_solved) = (found.is_err(), false);
            return Some(found);
        }
    }
}

impl<'a> Reader<'a> {
    pub(super) fn new(source: Box<dyn Read + Send + 'a>, assumed: StatedRules) -> Self {
        Self {
            parts: PartReader::new(source),
            assumed,
            earlier: StatedRules::default(),
            tries_left: 0,
            previous: None,
            was_damaged: false,
            was_solved: false,
            solutions_follow: false,
            regions_follow: false,
        }
    }

    /// Reads up to `most` entries at once, if they are simple lines with one classic puzzle each.
    /// It also returns the line of the first, and waits no longer for input than `next` would.
    pub fn bare_puzzles(&mut self, most: usize, titles: Titles) -> Option<(usize, Vec<Cells>)> {
        let is_classic =
            self.assumed.all().is_empty() && self.tries_left == 0 && !self.regions_follow;
        let (line, puzzles) = is_classic.then(|| self.parts.simple_lines(most, titles))??;
        self.previous = Some(grid_of(puzzles.last()?));
        (self.was_damaged, self.was_solved) = (false, false);
        Some((line, puzzles))
    }

    /// Whether the grid only solves the entry before, or marks its givens.
    fn explains(&mut self, ParsedPuzzle { givens, .. }: &ParsedPuzzle) -> bool {
        let puzzle = self.previous.as_ref().filter(|_| !self.was_solved);
        if !givens.is_full() {
            return puzzle.is_some_and(|puzzle| choose::marks_givens(givens, puzzle));
        }
        let solves = puzzle.is_some_and(|puzzle| {
            let grid = Grid::from_digits(puzzle.rules().detached(), givens.digits().to_vec());
            choose::fills(givens, puzzle) && grid.is_some_and(|grid| grid.is_solved())
        });
        self.solutions_follow |= solves;
        self.was_solved = solves || (self.was_damaged && self.solutions_follow);
        self.was_damaged &= !self.was_solved;
        self.was_solved
    }

    fn whole_entry(&mut self, mut entry: BatchEntry, mut written: WrittenAs) -> ReadResult {
        let (parsed, line) = (&mut entry.parsed, entry.line);
        let is_grid = written != WrittenAs::Whole;
        if choose::is_mask(&parsed.givens) {
            return Err(Cause::Mask.at(line));
        } else if is_grid && self.was_damaged {
            parsed.stated.add_unread("the grid above");
        }
        if let Some(heading) = self.parts.take_heading() {
            (self.earlier, self.tries_left) = (heading, MOST_TRIES);
        }
        if marks::are_alone(parsed)
            && (is_grid || parsed.stated.regions().is_some() || self.parts.has_marks_next())
            && let Some((mut puzzle, its_form)) = self.next_if(|next| marks::fit(next, parsed))
        {
            marks::add(&mut puzzle.parsed, parsed);
            (*parsed, written) = (puzzle.parsed, its_form);
            (self.earlier, self.tries_left) = (parsed.stated.clone(), MOST_TRIES);
        }
        let may_inherit = self.tries_left > 0 && parsed.stated.certain().next().is_none();
        let names_five = five_grids::are_named(&parsed.stated)
            || five_grids::are_named(&self.assumed)
            || (may_inherit && five_grids::are_named(&self.earlier));
        if five_grids::is_part(parsed) && names_five {
            self.add_other_grids(parsed);
        }
        if written != WrittenAs::Whole || self.regions_follow || self.parts.has_marks_next() {
            self.add_what_follows(parsed, written)?;
        }
        let mut parsed =
            rules::apply(entry.parsed, &self.assumed).map_err(|cause| cause.at(line))?;
        if may_inherit {
            let inherited = rules::apply_earlier(&parsed, &self.earlier);
            let is_used = inherited.is_some() || parsed.givens.rules().shape().has_overlaps();
            self.tries_left = if is_used { MOST_TRIES } else { self.tries_left - 1 };
            parsed = inherited.unwrap_or(parsed);
        }
        Ok(BatchEntry { line, parsed })
    }

    fn next_if(&mut self, test: impl Fn(&ParsedPuzzle) -> bool) -> Option<(BatchEntry, WrittenAs)> {
        match self.parts.next()? {
            EntryPart::Puzzle(Ok(next), written) if test(&next.parsed) => Some((next, written)),
            other => {
                self.parts.give_back(other);
                None
            }
        }
    }

    /// Makes a samurai of this grid and the next four, if they fit together.
    fn add_other_grids(&mut self, first: &mut ParsedPuzzle) {
        let others: Vec<_> = (1..5).map_while(|_| self.next_if(five_grids::is_part)).collect();
        let all = [&*first].into_iter().chain(others.iter().map(|(entry, _)| &entry.parsed));
        match five_grids::join(&all.map(|parsed| &parsed.givens).collect::<Vec<_>>()) {
            Some(whole) => {
                (first.givens, first.saved_position) = (whole, None);
                others.iter().for_each(|(entry, _)| first.stated.inherit(&entry.parsed.stated));
            }
            None => {
                for (entry, written) in others.into_iter().rev() {
                    self.parts.give_back(EntryPart::Puzzle(Ok(entry), written));
                }
            }
        }
    }

    /// Adds the regions, positions, moves and last words that follow a puzzle's digits.
    fn add_what_follows(
        &mut self,
        parsed: &mut ParsedPuzzle,
        first: WrittenAs,
    ) -> Result<(), ReadError> {
        let (is_grid, mut damage) = (first != WrittenAs::Whole, None);
        let is_only_entry = self.previous.is_none() && !self.was_damaged;
        while let Some(part) = self.parts.next() {
            let other = match part {
                EntryPart::Puzzle(Ok(next), _) if marks::fit(parsed, &next.parsed) => {
                    marks::add(parsed, &next.parsed);
                    self.regions_follow |= next.parsed.stated.regions().is_some();
                    continue;
                }
                other if !is_grid => other,
                // The regions may stand below the solution.
                EntryPart::Puzzle(Ok(full), form)
                    if form != WrittenAs::State
                        && choose::fills(&full.parsed.givens, &parsed.givens) =>
                {
                    if let Some((next, _)) = self.next_if(|next| marks::fit(parsed, next)) {
                        marks::add(parsed, &next.parsed);
                    }
                    EntryPart::Puzzle(Ok(full), form)
                }
                EntryPart::Puzzle(Ok(next), form) if marks::are_alone(&next.parsed) => {
                    parsed.stated.add_unread(&format!("what stands on line {}", next.line));
                    EntryPart::Puzzle(Ok(next), form)
                }
                EntryPart::Move(line, played) => {
                    damage = damage.or((!parsed.play(played)).then(|| Cause::Move.at(line)));
                    continue;
                }
                EntryPart::Puzzle(Ok(next), form)
                    if continues(parsed, first, &next.parsed, form) =>
                {
                    parsed.set_position(next.parsed);
                    continue;
                }
                EntryPart::Puzzle(found, WrittenAs::State) => {
                    let error = found.map_or_else(|error| error, |next| Cause::State.at(next.line));
                    damage = damage.or(Some(error));
                    continue;
                }
                // Below the last of several grids, a rule may as well have lost its own puzzle.
                EntryPart::LastWords(_, stated)
                    if is_only_entry || stated.certain().next().is_none() =>
                {
                    parsed.stated.inherit(&stated);
                    continue;
                }
                EntryPart::Puzzle(Ok(next), form) if is_other_table(&next.parsed, parsed) => {
                    let is_mask = choose::is_mask(&next.parsed.givens);
                    let cause = if is_mask { Cause::Mask } else { Cause::Repeats };
                    EntryPart::Puzzle(Err(cause.at(next.line)), form)
                }
                other => other,
            };
            if let (EntryPart::Puzzle(Err(error), _), true) = (&other, is_grid) {
                parsed.stated.add_unread(&format!("what stands on line {}", error.line));
            }
            self.parts.give_back(other);
            break;
        }
        damage.map_or(Ok(()), Err)
    }

    /// Rules below the last puzzle may have been meant for it, unless it has them anyway.
    fn refuse_late(&self, stated: StatedRules) -> Option<Cause> {
        let Some(givens) = &self.previous else {
            return stated.certain().next().map(|_| Cause::LateRule);
        };
        match rules::apply(ParsedPuzzle { stated, ..givens.clone().into() }, &self.assumed) {
            Ok(parsed) => (parsed.givens != *givens).then_some(Cause::LateRule),
            Err(cause) => Some(cause),
        }
    }
}

fn is_other_table(next: &ParsedPuzzle, puzzle: &ParsedPuzzle) -> bool {
    cells::is_table(&next.givens) && !choose::marks_givens(&next.givens, &puzzle.givens)
}

/// Whether `next` is a later position of `parsed`, and not a puzzle of its own.
fn continues(
    parsed: &ParsedPuzzle,
    first: WrittenAs,
    next: &ParsedPuzzle,
    written: WrittenAs,
) -> bool {
    let is_position = match written {
        WrittenAs::State => true,
        WrittenAs::Framed | WrittenAs::Rows if next.has_notes() => !parsed.has_notes(),
        WrittenAs::Framed => first == written && next.givens.clues() > parsed.position().clues(),
        WrittenAs::Rows | WrittenAs::Whole => false,
    };
    let is_solution = written != WrittenAs::State && next.givens.is_full();
    is_position && !is_solution && choose::extends(next, parsed)
}
