//! Arguments, and one small file per command.

mod answer;
mod attempt;
mod batch;
mod compare;
mod convert;
mod count;
mod explain;
mod games;
mod generate;
mod grade;
mod hint;
mod input;
mod options;
mod output;
mod pipeline;
mod play;
mod solve;
mod steps;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use output::{Exit, Failure};

/// Sudoku for the terminal. Without a command, resumes the last unfinished game or deals an easy one.
#[derive(Parser)]
#[command(name = "ninefold", version)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Start a new game
    Play(play::Play),
    /// List saved games, most recent first
    Games(games::Games),
    /// Solve puzzles
    Solve(solve::Solve),
    /// Count the solutions of puzzles
    Count(count::Count),
    /// Run every solving method, and tabulate time and work
    Compare(compare::Compare),
    /// Make puzzles that have exactly one solution
    Generate(generate::Generate),
    /// Give the reasons for the next digit
    Hint(hint::Hint),
    /// Give the reasons for every digit
    Explain(explain::Explain),
    /// Tell how hard puzzles are
    Grade(grade::Grade),
    /// Write puzzles in another format, or as a PDF to print
    Convert(convert::Convert),
}

/// Runs the `ninefold` command with the arguments of this process.
pub fn run() -> ExitCode {
    let ending = match Arguments::parse().command {
        None => play::resume(),
        Some(Command::Play(command)) => command.run(),
        Some(Command::Games(command)) => command.run(),
        Some(Command::Solve(command)) => command.run(),
        Some(Command::Count(command)) => command.run(),
        Some(Command::Compare(command)) => command.run(),
        Some(Command::Grade(command)) => command.run(),
        Some(Command::Generate(command)) => command.run(),
        Some(Command::Hint(command)) => command.run(),
        Some(Command::Explain(command)) => command.run(),
        Some(Command::Convert(command)) => command.run(),
    };
    ExitCode::from(ending.unwrap_or_else(Failure::report) as u8)
}

/// How a command ends: having done its work, well or not, or unable to go on.
type Ending = Result<Exit, Failure>;
