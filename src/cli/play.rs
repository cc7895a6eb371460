use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::{env, iter};

use super::CommandResult;
use super::board_kind::BoardKind;
use super::input::VariantOption;
use super::options::{SeedOption, ShapeOptions, one_of};
use super::output::{CommandError, Exit, warn};
use crate::generate::{Goal, Order};
use crate::logic::Level;
use crate::solve::Puzzle;
use crate::tui::{self, Collection, Start};

/// The largest size whose puzzles are checked in no time worth mentioning.
const QUICKLY_CHECKED: usize = 16;

#[derive(clap::Args)]
pub struct PlayCommand {
    /// A file, - for standard input, or the puzzle itself. Many puzzles open as a list [default: a new puzzle]
    #[arg(conflicts_with_all = ["level", "size", "seed"])]
    input: Option<PathBuf>,
    /// How hard the new puzzle is
    #[arg(long, value_name = "L", default_value_t = Level::Easy)]
    #[arg(value_parser = one_of(Level::ALL, Level::name))]
    level: Level,
    /// Today's puzzle, the same for everyone; resumes it if begun
    #[arg(long, conflicts_with_all = ["input", "level", "size", "variant", "seed"])]
    daily: bool,
    #[command(flatten)]
    shape: ShapeOptions,
    #[command(flatten)]
    seed: SeedOption,
}

impl PlayCommand {
    pub fn run(self) -> CommandResult {
        need_terminal()?;
        open(match &self.input {
            Some(input) => self.read(input)?,
            None if self.daily => Start::Daily,
            None => {
                let shape = self.shape.shape()?;
                let order = Order::new(Goal::Level(self.level)).shape(shape);
                order.check().map_err(CommandError::unmet)?;
                Start::Deal { order, seed: self.seed.seed }
            }
        })
    }

    fn read(&self, input: &Path) -> Result<Start, CommandError> {
        let BoardKind { variant, rules } = self.shape.variant;
        if let Some(rule) = rules.iter().next() {
            return Err(CommandError::error(format!(
                "--variant {rule} deals a new puzzle; a puzzle that you open names its own rules"
            )));
        }
        let mut entries = VariantOption { variant }.on(input).read().peekable();
        let first = entries.next().expect("an input yields a puzzle or an error");
        if entries.peek().is_some() {
            let name = input.file_name().filter(|_| input.exists());
            let title = name.map_or("Puzzles".into(), |name| name.to_string_lossy());
            let puzzles =
                iter::once(first).chain(entries).map(|entry| entry.map(|found| found.parsed));
            let collection = Collection::gather(title, puzzles);
            return match collection.error_if_no_puzzle() {
                Some(error) => Err(CommandError::error(error)),
                None => Ok(Start::Collection(collection)),
            };
        }
        let found = first.map_err(CommandError::error)?;
        if found.parsed.givens.rules().side() > QUICKLY_CHECKED {
            warn("checking that the puzzle has one solution; this can take a while");
        }
        match Puzzle::new(found.parsed.givens.clone()) {
            Ok(puzzle) => Ok(Start::Puzzle(puzzle, found.parsed)),
            Err(error) => {
                let note = found.parsed.missing_rule_note().map(|note| format!("; {note}"));
                let (place, note) = (found.location, note.unwrap_or_default());
                let advice = "Paste it into the game to see where.";
                Err(CommandError::unmet(format!("{place}: {error}{note}. {advice}")))
            }
        }
    }
}

/// Runs `ninefold` without a command, which resumes the last game or starts a new one.
pub fn resume() -> CommandResult {
    need_terminal()?;
    open(Start::Resume)
}

fn need_terminal() -> Result<(), CommandError> {
    let instead = "try `ninefold solve`";
    if !io::stdout().is_terminal() {
        return Err(CommandError::error(format!(
            "the game needs a terminal; in a script or a pipe, {instead}"
        )));
    }
    if env::var("TERM").is_ok_and(|term| term == "dumb") {
        let cause = "the game needs a terminal that can move its cursor, and TERM is dumb";
        return Err(CommandError::error(format!("{cause}; {instead}")));
    }
    Ok(())
}

fn open(start: Start) -> CommandResult {
    tui::run(start).map_err(CommandError::error)?;
    Ok(Exit::Success)
}
