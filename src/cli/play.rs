use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use super::Ending;
use super::input::VariantOption;
use super::options::{SeedOption, SizeOption, one_of};
use super::output::{Exit, Failure};
use crate::generate::{Goal, Order};
use crate::logic::Level;
use crate::solve::Puzzle;
use crate::tui::{self, Start};

#[derive(clap::Args)]
pub struct Play {
    /// A file, - for standard input, or the puzzle itself [default: a new puzzle]
    #[arg(conflicts_with_all = ["level", "size", "seed"])]
    input: Option<PathBuf>,
    /// How hard the new puzzle is
    #[arg(long, value_name = "L", default_value_t = Level::Easy)]
    #[arg(value_parser = one_of(Level::ALL, Level::name))]
    level: Level,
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
            Some(input) => Start::Puzzle(self.first_puzzle(input)?),
            None => {
                let shape = self.size.shape(self.variant.variant)?;
                let order = Order::new(Goal::Level(self.level)).shape(shape);
                order.check().map_err(Failure::unmet)?;
                Start::Deal { order, seed: self.seed.or_random() }
            }
        })
    }

    fn first_puzzle(&self, input: &Path) -> Result<Puzzle, Failure> {
        let first = self.variant.read(input).next().expect("an input yields a puzzle or an error");
        let found = first.map_err(Failure::error)?;
        Puzzle::new(found.sheet.givens)
            .map_err(|error| Failure::unmet(format!("{}: {error}", found.place)))
    }
}

/// The bare command.
pub fn resume() -> Ending {
    need_terminal()?;
    open(Start::Resume)
}

fn need_terminal() -> Result<(), Failure> {
    if io::stdout().is_terminal() {
        return Ok(());
    }
    Err(Failure::error("the game needs a terminal; in a script or a pipe, try `ninefold solve`"))
}

fn open(start: Start) -> Ending {
    tui::run(start).map_err(Failure::error)?;
    Ok(Exit::Success)
}
