//! A made-up game for the picture of the review. It is written as a save, because the times of
//! moves that are really typed would differ from run to run.

use std::error::Error;
use std::fs;
use std::path::Path;

use ninefold::{Goal, Level, Order, Position, Stop, explain, generate};
use serde_json::json;

/// How long the player thinks about each elimination, in milliseconds.
const THINKING: usize = 45_000;

/// Saves a hard puzzle that was solved in the order of its hints.
pub fn save_in(home: &Path) -> Result<(), Box<dyn Error>> {
    let puzzle = generate(&Order::new(Goal::Level(Level::Hard)), 1, 0, &Stop::NEVER)?;
    let (mut moves, mut times, mut now) = (Vec::new(), Vec::new(), 0);
    for step in explain(&Position::new(puzzle.givens().clone()), &Stop::NEVER)? {
        let Some(entry) = step.placements().first() else {
            now += THINKING;
            continue;
        };
        let (cell, digit) = (entry.cell.index(), entry.digit.value());
        // An entry takes from 3 to 12 seconds.
        now += 3000 + cell % 7 * 1500;
        moves.push(json!({ "move": "enter", "cell": cell, "digit": digit }));
        times.push(now);
    }
    let elapsed = json!({ "secs": now / 1000, "nanos": 0 });
    let save = json!({
        "version": 2,
        "last_played": "2026-01-01T12:00:00Z",
        "puzzle": puzzle.givens().to_string(),
        "solution": puzzle.solution().to_string(),
        "label": { "level": "hard" },
        "elapsed": elapsed,
        "help": { "hints": 0, "checks": 0, "auto_solves": 0, "techniques": [], "live_check": false },
        "win": { "elapsed": elapsed, "helped": false },
        "played": moves.len(),
        "moves": moves,
        "times": times,
    });
    fs::create_dir(home.join("games"))?;
    Ok(fs::write(home.join("games/finished.json"), save.to_string())?)
}
