use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::{env, iter};

use super::Ending;
use super::input::VariantOption;
use super::options::{SeedOption, SizeOption, one_of};
use super::output::{Exit, Failure, warn};
use crate::generate::{Goal, Order};
use crate::logic::Level;
use crate::solve::Puzzle;
use crate::tui::{self, Collection, Start};

/// The largest size whose puzzles are checked in no time worth mentioning.
const QUICKLY_CHECKED: usize = 16;

#[derive(clap::Args)]
pub struct Play {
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
    size: SizeOption,
    #[command(flatten)]
    variant: VariantOption,
    #[command(flatten)]
    seed: SeedOption,
}

impl Play {
    pub fn run(self) -> Ending {
        need_terminal()?;
        open(match &self.input {
            Some(input) => self.read(input)?,
            None if self.daily => Start::Daily,
            None => {
                let shape = self.size.shape(self.variant.variant)?;
                let order = Order::new(Goal::Level(self.level)).shape(shape);
                order.check().map_err(Failure::unmet)?;
                Start::Deal { order, seed: self.seed.seed }
            }
        })
    }

    fn read(&self, input: &Path) -> Result<Start, Failure> {
        let mut entries = self.variant.on(input).read().peekable();
        let first = entries.next().expect("an input yields a puzzle or an error");
        if entries.peek().is_some() {
            let name = input.file_name().filter(|_| input.exists());
            let title = name.map_or("Puzzles".into(), |name| name.to_string_lossy());
            let sheets =
                iter::once(first).chain(entries).map(|entry| entry.map(|found| found.sheet));
            let collection = Collection::gather(title, sheets);
            return match collection.only_damage() {
                Some(error) => Err(Failure::error(error)),
                None => Ok(Start::Collection(collection)),
            };
        }
        let found = first.map_err(Failure::error)?;
        if found.sheet.givens.rules().size() > QUICKLY_CHECKED {
            warn("checking that the puzzle has one solution; this can take a while");
        }
        match Puzzle::new(found.sheet.givens.clone()) {
            Ok(puzzle) => Ok(Start::Puzzle(puzzle, found.sheet)),
            Err(error) => Err(Failure::unmet(format!(
                "{}: {error}. Paste it into the game to see where.",
                found.place
            ))),
        }
    }
}

/// The bare command.
pub fn resume() -> Ending {
    need_terminal()?;
    open(Start::Resume)
}

fn need_terminal() -> Result<(), Failure> {
    let instead = "try `ninefold solve`";
    if !io::stdout().is_terminal() {
        return Err(Failure::error(format!(
            "the game needs a terminal; in a script or a pipe, {instead}"
        )));
    }
    if env::var("TERM").is_ok_and(|term| term == "dumb") {
        let cause = "the game needs a terminal that can move its cursor, and TERM is dumb";
        return Err(Failure::error(format!("{cause}; {instead}")));
    }
    Ok(())
}

fn open(start: Start) -> Ending {
    tui::run(start).map_err(Failure::error)?;
    Ok(Exit::Success)
}
