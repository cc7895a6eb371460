//! Which readings are puzzles, and which are explained by another reading.
//!
//! In an object, a full grid that solves a neighbour is its solution, whatever its key. Beside a
//! key such as `puzzle`, a grid with more digits of the same puzzle is its position, and keys such
//! as `solution`, `notes` or `moves` are passed over. Every other puzzle in the object is an entry
//! of its own.
//!
//! A grid of only 0s and 1s is a mask. It is passed over beside or after its puzzle, and under a
//! key such as `given` it picks the givens from its neighbour. Anywhere else it is refused.

use super::marks;
use crate::board::{Digit, Grid, Variant};
use crate::format::read::common::cells;
use crate::format::read::common::error::Cause;
use crate::format::read::common::parsed::ParsedPuzzle;
use crate::format::read::common::reading::Reading;
use crate::format::read::common::stated::{Sign, Statement};
use crate::sort;

/// What columns and keys call the puzzle, the most certain name first.
const PUZZLE_NAMES: &[&str] = &[
    "puzzle", "quizzes", "quiz", "question", "givens", "clues", "mission", "problem", "initial",
    "unsolved", "original", "task", "sudoku", "puzzles", "board", "grid",
];
/// Parts of the names of things that accompany a puzzle.
const COMPANION_STEMS: &[&str] = &[
    "sol", "answer", "note", "cand", "mark", "hint", "move", "step", "hist", "hash", "entr",
    "user", "colo", "progress", "state", "current", "undo", "redo",
];

fn keeps_digits(grid: &Grid, givens: &Grid) -> bool {
    grid.digits().len() == givens.digits().len()
        && givens.filled().all(|given| grid.get(given.cell) == Some(given.digit))
}

/// Whether `later` has the givens of `puzzle`, and no rules that `puzzle` lacks. A position or a
/// solution seldom repeats the rules.
pub fn extends(later: &ParsedPuzzle, puzzle: &ParsedPuzzle) -> bool {
    let rules = later.givens.rules();
    let is_plain = rules.shape().variant() == Variant::Classic && !rules.has_constraints();
    keeps_digits(later.position(), &puzzle.givens)
        && (is_plain || rules == puzzle.givens.rules() || later.stated.has(&Statement::NoBoxes))
        && later.stated.certain().all(|one| puzzle.stated.has(one) || *one == Statement::NoBoxes)
}

/// Whether `later` is `puzzle` with some entries, but not all.
fn is_position(later: &ParsedPuzzle, puzzle: &ParsedPuzzle) -> bool {
    !later.givens.is_full()
        && later.givens.clues() > puzzle.givens.clues()
        && extends(later, puzzle)
}

/// Whether `full` fills in the empty cells of `puzzle`, which is more than an empty board.
pub fn fills(full: &Grid, puzzle: &Grid) -> bool {
    let has_clues = puzzle.clues() > 0 || puzzle.rules().has_constraints();
    has_clues && full.is_full() && !puzzle.is_full() && keeps_digits(full, puzzle)
}

fn has_clues(reading: &Reading) -> bool {
    reading.parsed.as_ref().is_ok_and(|ParsedPuzzle { givens, stated, .. }| {
        givens.clues() > 0 || givens.rules().has_constraints() || stated.certain().next().is_some()
    })
}

/// Whether the grid holds only 0s and 1s, with far more 1s than a puzzle could have.
pub fn is_mask(grid: &Grid) -> bool {
    grid.digits().iter().flatten().all(|digit| digit.value() == 1)
        && grid.clues() > grid.rules().digit_count() * 3 / 2
        && !grid.is_full()
}

/// Whether `mask` is one whose 1s, or else whose 0s, are exactly the givens of `puzzle`.
pub fn marks_givens(mask: &Grid, puzzle: &Grid) -> bool {
    let given = || puzzle.digits().iter().map(Option::is_some);
    let marks = |is_marked: &fn(&_) -> bool| mask.digits().iter().map(is_marked).eq(given());
    is_mask(mask) && [Option::is_some, Option::is_none].iter().any(marks)
}

fn puzzle_rank(name: &str) -> Option<usize> {
    PUZZLE_NAMES.iter().position(|known| known.eq_ignore_ascii_case(name))
}

pub fn is_puzzle_name(name: &str) -> bool {
    puzzle_rank(name).is_some()
}

/// Whether a column or a key with this name is meant to hold a puzzle.
pub fn promises_puzzle(name: &str) -> bool {
    puzzle_rank(name).is_some() || (name.to_lowercase().contains("puzzle") && !is_companion(name))
}

pub fn is_companion(name: &str) -> bool {
    let name = name.to_lowercase().replace("unsol", "").replace("grid", "");
    name.ends_with("id") || COMPANION_STEMS.iter().any(|stem| name.contains(stem))
}

/// The one puzzle of a line. Its other readings may be its regions, a solution, a position, a mask
/// or a hash.
pub fn best_of_line(readings: Vec<Reading>) -> Option<Reading> {
    let mut members: Vec<_> = readings.into_iter().map(|reading| ("", vec![reading])).collect();
    marks::share(&mut members);
    let mut readings: Vec<_> = members.into_iter().flat_map(|(_, found)| found).collect();
    // An error ranks above a full grid, or a solution would replace the damaged puzzle beside it.
    let rank = |reading: &Reading| {
        let kind = match &reading.parsed {
            Ok(parsed) if parsed.givens.is_full() => 0,
            Ok(ParsedPuzzle { givens, stated, .. })
                if !cells::is_table(givens)
                    && (!stated.has(&Statement::NoBoxes) || stated.regions().is_some()) =>
            {
                2
            }
            _ => 1,
        };
        (kind == 2 && reading.cells >= 81, reading.cells, kind)
    };
    let best = readings.iter().map(rank).max()?;
    let mut chosen: Vec<_> = readings.extract_if(.., |reading| rank(reading) == best).collect();
    sort::by_key(&mut chosen, |it| {
        it.givens().map(|grid| (cells::repeats(grid) > 0, grid.clues()))
    });
    let mut chosen = chosen.into_iter();
    let mut first = chosen.next()?;
    if first.is_full()
        && let Some(at) = readings.iter().position(|other| other.parsed.is_err())
    {
        return Some(readings.swap_remove(at));
    }
    for other in chosen.filter_map(|other| other.parsed.ok()) {
        match &mut first.parsed {
            Ok(parsed) if is_position(&other, parsed) => parsed.set_position(other),
            Ok(parsed) if !extends(&other, parsed) && cells::repeats(&other.givens) == 0 => {
                first.parsed = Err(Cause::Several);
            }
            _ => {}
        }
    }
    readings.iter().for_each(|other| note_unread(&mut first, other, "the other grid on its line"));
    Some(first)
}

/// Takes note of a reading beside a puzzle that is as large, but neither a puzzle nor its mask.
fn note_unread(puzzle: &mut Reading, other: &Reading, words: &str) {
    let Ok(parsed) = &mut puzzle.parsed else { return };
    let is_other = |grid| cells::is_table(grid) && !marks_givens(grid, &parsed.givens);
    if other.cells * 2 > puzzle.cells && other.givens().is_none_or(is_other) {
        parsed.stated.add(Sign::Unread(words.into()));
    }
}

/// The puzzles among the named members of an object or of a table's row, in their order.
pub fn among_members(mut members: Vec<(&str, Vec<Reading>)>) -> Vec<Reading> {
    marks::share(&mut members);
    members.retain(|(_, found)| !found.is_empty());
    let is_table = |(name, found): &(&str, Vec<Reading>)| {
        let is_other = |grid| is_mask(grid) || (cells::is_table(grid) && !promises_puzzle(name));
        found.iter().all(|reading| reading.givens().is_some_and(is_other))
    };
    if members.len() < 2 || members.iter().all(is_table) {
        return members.into_iter().flat_map(|(_, found)| found).collect();
    }
    let tables: Vec<_> = members.extract_if(.., |member| is_table(member)).collect();
    drop_solutions(&mut members);
    let is_set = |found: &[Reading]| found.iter().any(|it| it.parsed.is_err() || has_clues(it));
    if members.iter().any(|(_, found)| is_set(found)) {
        members.retain(|(name, found)| is_set(found) || is_puzzle_name(name));
    }
    let rank = |at: usize| Some((puzzle_rank(members[at].0)?, at));
    let main = (0..members.len()).filter_map(rank).min().map(|(_, at)| at);
    let main_name = main.map(|at| members[at].0);
    let mut puzzles = main.map(|at| std::mem::take(&mut members[at].1)).unwrap_or_default();
    let has_puzzle = members.iter().any(|(name, _)| !is_companion(name));
    let is_titled = members.len() > 1 && members[0].0 != members[1].0;
    for (name, found) in members.iter_mut().filter(|(name, _)| Some(*name) != main_name) {
        let is_companion = has_puzzle && is_companion(name);
        // A list of the same length describes the puzzles one by one.
        let is_parallel = found.len() == puzzles.len();
        // Any other list beside a list of puzzles holds puzzles of its own.
        let is_separate = !is_parallel && puzzles.len() > 1 && !is_companion;
        let mut places = 0..;
        found.retain_mut(|reading| {
            let place = places.next().filter(|_| is_parallel).unwrap_or_default();
            match puzzles.get_mut(place) {
                Some(_) if is_separate && reading.parsed.is_ok() => true,
                Some(puzzle) => !explains(puzzle, reading, name) && !is_companion,
                None => !is_companion || (reading.parsed.is_ok() && !reading.is_full()),
            }
        });
        if let ([reading], true) = (found.as_mut_slice(), is_titled) {
            reading.offer_title(name);
        }
    }
    main.into_iter().for_each(|at| members[at].1.append(&mut puzzles));
    let mut all: Vec<_> = members.into_iter().flat_map(|(_, found)| found).collect();
    for (name, tables) in tables.iter().take(4) {
        for (reading, table) in all.iter_mut().zip(tables) {
            apply_mask(reading, table, name);
            if !is_companion(name) {
                note_unread(reading, table, "a second grid of numbers");
            }
        }
    }
    all
}

/// Drops each full grid that fills in the reading at the same place in a nearby member.
fn drop_solutions(members: &mut Vec<(&str, Vec<Reading>)>) {
    for at in 0..members.len() {
        let (mut found, mut places) = (std::mem::take(&mut members[at].1), 0..);
        let nearby = &members[at.saturating_sub(4)..members.len().min(at + 5)];
        found.retain(|reading| {
            let place = places.next().unwrap_or_default();
            let puzzles = nearby.iter().filter_map(|(_, other)| other.get(place));
            let mut puzzles = puzzles.filter(|it| has_clues(it)).filter_map(Reading::givens);
            let full = reading.givens().filter(|grid| grid.is_full());
            !full.is_some_and(|full| puzzles.any(|it| !it.is_full() && keeps_digits(full, it)))
        });
        members[at].1 = found;
    }
    members.retain(|(_, found)| !found.is_empty());
}

/// Whether `puzzle` explains the reading beside it: as its position, which it then takes on, as a
/// copy, or as something too small or too empty to be a second puzzle.
fn explains(puzzle: &mut Reading, other: &Reading, name: &str) -> bool {
    let is_small = other.cells * 4 < puzzle.cells * 3 && !promises_puzzle(name);
    match (&mut puzzle.parsed, &other.parsed) {
        (Ok(parsed), Ok(later))
            if is_position(later, parsed) && parsed.saved_position.is_none() =>
        {
            parsed.set_position(later.clone());
            true
        }
        (Ok(parsed), Ok(other)) => extends(other, parsed) || extends(parsed, other),
        (Ok(parsed), Err(_)) if !is_companion(name) => {
            parsed.stated.add_unread(&format!("the numbers under {name:?}"));
            is_small
        }
        (Err(_), Ok(_)) => other.is_full(),
        (_, Err(_)) => is_small,
    }
}

/// Keeps as givens the digits that a mask marks, if its name says which those are.
fn apply_mask(reading: &mut Reading, mask: &Reading, name: &str) {
    let (Ok(parsed), Some(mask)) =
        (&mut reading.parsed, mask.givens().filter(|grid| is_mask(grid)))
    else {
        return;
    };
    let has = |stems: &[&str]| stems.iter().any(|stem| name.to_lowercase().contains(stem));
    let marks_givens = has(&["given", "fixed", "clue", "lock", "initial", "original", "visible"]);
    if marks_givens || has(&["edit", "hidden", "empty", "blank"]) {
        let kept = |(digit, mark): (&Option<Digit>, &Option<Digit>)| {
            digit.filter(|_| mark.is_some() == marks_givens)
        };
        let digits = parsed.givens.digits().iter().zip(mask.digits()).map(kept).collect();
        if let Some(givens) = Grid::from_digits(parsed.givens.rules().clone(), digits) {
            let position = std::mem::replace(&mut parsed.givens, givens);
            parsed.saved_position =
                parsed.saved_position.take().or((!position.is_full()).then(|| position.into()));
        }
    } else if parsed.givens.is_full() {
        reading.parsed = Err(Cause::Mask);
    }
}
