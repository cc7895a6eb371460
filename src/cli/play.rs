use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, iter};

use super::CommandResult;
use super::attempt::stop_after;
use super::input::{FetchOption, InputError, InputPuzzle, VariantOption};
use super::options::{SeedOption, ShapeOptions, daily_level, one_of};
use super::output::{CommandError, Exit};
use crate::generate::{Goal, Order};
use crate::logic::Level;
use crate::solve::{Puzzle, PuzzleError};
use crate::store;
use crate::tui::{self, Collection, RunError, ScreenMode, Start, Unread};

/// A puzzle is checked for this long before the game takes over the screen, so that a typo is
/// refused without a flash. The game shows a longer check, and lets the player cancel it.
const QUICK_CHECK: Duration = Duration::from_millis(50);

#[derive(clap::Args)]
pub struct PlayCommand {
    /// A file, a photo or screenshot, a saved game, - for standard input, or the puzzle itself. Many puzzles open as a list [default: a new puzzle]
    #[arg(conflicts_with_all = ["level", "size", "seed"])]
    input: Option<PathBuf>,
    /// How hard the new puzzle is [default: easy, or the weekday's level for a daily puzzle]
    #[arg(long, value_name = "L")]
    #[arg(value_parser = one_of(Level::ALL, Level::name))]
    level: Option<Level>,
    /// Today's puzzle, the same for everyone, from easy to expert; resumes it if begun
    #[arg(long, conflicts_with_all = ["input", "size", "variant", "seed"])]
    daily: bool,
    #[command(flatten)]
    shape: ShapeOptions,
    #[command(flatten)]
    seed: SeedOption,
    #[command(flatten)]
    fetch: FetchOption,
    #[command(flatten)]
    screen: PlainOption,
}

#[derive(clap::Args)]
pub struct PlainOption {
    /// For screen readers and Braille displays
    #[arg(long)]
    plain: bool,
}

impl PlainOption {
    pub fn mode(&self) -> ScreenMode {
        if self.plain { ScreenMode::Plain } else { ScreenMode::AsSet }
    }
}

impl PlayCommand {
    pub fn run(self) -> CommandResult {
        need_terminal()?;
        let start = match &self.input {
            Some(input) => return self.open_input(input),
            None if self.daily => Start::Daily(self.level.map(daily_level).transpose()?),
            None => {
                let shape = self.shape.shape()?;
                let order = Order::new(Goal::Level(self.level.unwrap_or(Level::Easy))).shape(shape);
                order.check().map_err(CommandError::unmet)?;
                Start::Deal { order, seed: self.seed.seed }
            }
        };
        open(start, self.screen.mode())
    }

    fn open_input(&self, input: &Path) -> CommandResult {
        let variant = self.shape.variant.assumed().map_err(CommandError::error)?;
        if let Some(save) = own_save(input) {
            let (game, dates) = store::read_save(save, input).map_err(CommandError::error)?;
            return open(Start::Save(Box::new(game), dates), self.screen.mode());
        }
        let mut entries = VariantOption { variant }.on(input, self.fetch).read().peekable();
        let first = entries.next().expect("an input yields a puzzle or an error");
        if entries.peek().is_some() {
            let name = input.file_name().filter(|_| input.exists());
            let title = name.map_or("Puzzles".into(), |name| name.to_string_lossy());
            let puzzles = iter::once(first)
                .chain(entries)
                .map(|entry| entry.map(|found| found.parsed).map_err(|error| unread(&error)));
            let collection = Collection::gather(title, puzzles);
            return match collection.error_if_no_puzzle() {
                Some(error) => Err(CommandError::error(error)),
                None => open(Start::Collection(collection), self.screen.mode()),
            };
        }
        let mode = self.screen.mode();
        match first {
            Ok(found) if found.parsed.scan.is_some() => open(Start::Scan(found.parsed), mode),
            Ok(found) => open_puzzle(&found, mode),
            Err(InputError::Unsure(_, parsed)) => open(Start::Scan(*parsed), mode),
            Err(error) => match unread(&error) {
                Unread::ShortLink(id) => open(Start::ShortLink(id), mode),
                Unread::Damaged(_) | Unread::Unplayable(_) => Err(CommandError::error(error)),
            },
        }
    }
}

fn unread(error: &InputError) -> Unread {
    match error {
        InputError::Damaged(_, cause) => Unread::new(cause, error.to_string()),
        _ => Unread::Damaged(error.to_string()),
    }
}

/// The input, if it is a save of ours. Nothing is taken from an input that is not.
fn own_save(input: &Path) -> Option<Box<dyn BufRead>> {
    let mut source: Box<dyn BufRead> = match input == Path::new("-") {
        true if !io::stdin().is_terminal() => Box::new(io::stdin().lock()),
        false if input.is_file() => Box::new(BufReader::new(File::open(input).ok()?)),
        _ => return None,
    };
    store::is_save(source.fill_buf().ok()?).then_some(source)
}

fn open_puzzle(InputPuzzle { parsed, location }: &InputPuzzle, mode: ScreenMode) -> CommandResult {
    let stop = stop_after(Some(QUICK_CHECK));
    let check = parsed.published.is_none().then(|| Puzzle::new_until(parsed.givens.clone(), &stop));
    let outcome = match check {
        None | Some(Ok(_) | Err(PuzzleError::Stopped)) => {
            tui::run(Start::Puzzle(parsed.clone()), mode)
        }
        Some(Err(error)) => Err(RunError::Refused(error)),
    };
    outcome.map(|()| Exit::Success).map_err(|error| match error {
        RunError::Refused(error) => {
            let error = parsed.explain(&error);
            CommandError::unmet(format!(
                "{location}: {error}. Paste it into the game to see where."
            ))
        }
        error => CommandError::error(error),
    })
}

/// Runs `ninefold` without a command, which resumes the last game or starts a new one.
pub fn resume(mode: ScreenMode) -> CommandResult {
    need_terminal()?;
    open(Start::Resume, mode)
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

fn open(start: Start, mode: ScreenMode) -> CommandResult {
    tui::run(start, mode).map_err(CommandError::error)?;
    Ok(Exit::Success)
}
