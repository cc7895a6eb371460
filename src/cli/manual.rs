//! One manual page for the whole program. Commands and options come from their `--help`.

use std::io;

use clap::{Arg, Command};
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};

use super::CommandResult;
use super::output::{CommandError, Exit, print};
use crate::tui::Keymap;

/// A part of the page that clap knows nothing of.
struct Section {
    heading: &'static str,
    paragraphs: &'static [&'static str],
    terms: &'static [(&'static str, &'static str)],
}

const DESCRIPTION: Section = Section {
    heading: "DESCRIPTION",
    paragraphs: &[
        "Without a command, ninefold resumes the last unfinished game or deals an easy one. \
         Every move is saved. The commands solve, explain, grade, generate and print puzzles.",
        "A puzzle on one line gives its cells row by row: . or 0 for an empty one, 1-9, then A-P. \
         Its length gives its size. Variants are written diagonal:CELLS, windoku:CELLS, \
         samurai:CELLS and jigsaw:REGIONS:CELLS, with one letter for the region of each cell. \
         Other rules follow the cells, as in CELLS+anti-knight+cage=3:r1c1-r1c2. Drawn grids, \
         CSV, JSON, the links of SudokuPad, SudokuMaker and f-puzzles, and the files of other \
         Sudoku programs are read too.",
        "A photo or a screenshot of a classic 9×9 is read as well, if it is a PNG, a JPEG or a \
         WebP. A command that is unsure of a cell names it, and exits with 2. In the game, drop the \
         file on the window.",
        "On a terminal, commands draw grids. Piped, they print one line per puzzle, in the order \
         of the input.",
    ],
    terms: &[],
};

const ENVIRONMENT: Section = Section {
    heading: "ENVIRONMENT",
    paragraphs: &["An empty variable counts as unset."],
    terms: &[
        ("NINEFOLD_HOME", "One folder for saved games and settings, in place of those below."),
        ("NINEFOLD_ASCII", "If set, the game draws with ASCII only."),
        (
            "NINEFOLD_SUDOKUPAD",
            "The address that is asked for short links, in place of https://sudokupad.app.",
        ),
        ("NO_COLOR", "If set, the game uses no colour, unless you have chosen a theme."),
        ("TERM, COLORTERM", "Tell how many colours the terminal has."),
        (
            "COLORFGBG",
            "Tells a light terminal from a dark one, unless the terminal says so itself.",
        ),
        ("LC_ALL, LC_CTYPE, LANG", "An encoding other than UTF-8 makes the game draw with ASCII."),
    ],
};

const FILES: Section = Section {
    heading: "FILES",
    paragraphs: &[],
    terms: &[
        (
            "~/.local/share/ninefold/",
            "Saved games, one JSON file each in games/. Statistics are worked out from them. \
             XDG_DATA_HOME replaces ~/.local/share.",
        ),
        (
            "~/.config/ninefold/settings.toml",
            "Theme, mouse, key bindings and the other settings. XDG_CONFIG_HOME replaces ~/.config.",
        ),
        ("~/Library/Application Support/ninefold/", "Both, on macOS."),
    ],
};

const EXIT_STATUS: Section = Section {
    heading: "EXIT STATUS",
    paragraphs: &[],
    terms: &[
        ("0", "All went well."),
        ("1", "Some puzzle had no single solution, was left unsolved, or could not be generated."),
        (
            "2",
            "Bad usage, an unreadable input or save, unwritable output, or the game without a terminal.",
        ),
    ],
};

/// The indent of meanings beside their terms, in characters.
const TERM_WIDTH: &str = "16";

pub fn run(program: Command) -> CommandResult {
    print(&page(program).map_err(CommandError::error)?)?;
    Ok(Exit::Success)
}

fn page(program: Command) -> io::Result<String> {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    let mut page = opening(&program).render();
    page += &DESCRIPTION.roff().to_roff();
    page += ".SH OPTIONS\n";
    page += &options(program.clone())?;
    page += ".SH COMMANDS\n";
    for command in program.get_subcommands() {
        let about = command.get_about().map(|about| format!("{about}.")).unwrap_or_default();
        page += &Roff::new().control("SS", [&*usage(command)]).text([roman(about)]).to_roff();
        page += &options(command.clone().mut_args(without_help))?;
    }
    page += &keys().to_roff();
    page.extend([ENVIRONMENT, FILES, EXIT_STATUS].map(|section| section.roff().to_roff()));
    Ok(in_ascii(&page))
}

fn opening(program: &Command) -> Roff {
    let name = program.get_name();
    let source = format!("{name} {}", program.get_version().unwrap_or_default());
    let about = program.get_about().map(ToString::to_string).unwrap_or_default();
    let mut roff = Roff::new();
    // The date is blank, so that one version always prints the same page.
    roff.control("TH", [&*name.to_uppercase(), "1", "\"\"", &source]);
    // Hyphenation would break the names of options and values.
    roff.control("nh", []).control("ad", ["l"]);
    roff.control("SH", ["NAME"]).text([roman(format!("{name} - {about}"))]);
    roff.control("SH", ["SYNOPSIS"]).text([bold(usage(program))]);
    roff
}

fn keys() -> Roff {
    let mut roff = Roff::new();
    roff.control("SH", ["KEYS"]);
    roff.text([roman(
        "These are the defaults. In the game, ? lists the keys as you have set them.",
    )]);
    for group in Keymap::default().guide() {
        roff.control("SS", [group.heading]);
        for (keys, meaning) in group.rows {
            let keys = keys
                .replace("←↑↓→", "Arrows")
                .replace("←→", "Left Right")
                .replace('→', "Right")
                .replace('↓', "Down");
            roff.control("TP", []).text([bold(keys)]).text([roman(meaning)]);
        }
    }
    roff
}

fn usage(command: &Command) -> String {
    let usage = command.clone().render_usage().to_string();
    usage.trim_start_matches("Usage: ").to_owned()
}

/// Every command has `--help`, so the page lists it once.
fn without_help(argument: Arg) -> Arg {
    if argument.get_id() == "help" { argument.hide(true) } else { argument }
}

/// clap_mangen gives each value a paragraph, which only those with an explanation need.
fn with_values_in_line(argument: Arg) -> Arg {
    let values = argument.get_possible_values();
    let is_bare = !values.is_empty() && values.iter().all(|value| value.get_help().is_none());
    if !is_bare {
        return argument;
    }
    let names: Vec<_> = values.iter().map(|value| value.get_name()).collect();
    let help = argument.get_help().map(ToString::to_string).unwrap_or_default();
    argument.help(format!("{help}. One of: {}.", names.join(", "))).hide_possible_values(true)
}

/// The options as clap_mangen lists them for a page of their own, less that page's headings.
fn options(command: Command) -> io::Result<String> {
    let mut bytes = Vec::new();
    Man::new(command.mut_args(with_values_in_line)).render_options_section(&mut bytes)?;
    let text = String::from_utf8_lossy(&bytes);
    let list = text.split_once(".SH OPTIONS\n").map_or("", |(_, list)| list);
    let line = |line: &str| match line.strip_prefix(".SH ") {
        Some(heading) => format!(".PP\n{}:\n", heading.trim_matches('"').to_lowercase()),
        None => format!("{line}\n"),
    };
    Ok(list.lines().map(line).collect())
}

/// Left to itself, groff reads UTF-8 as Latin-1.
fn in_ascii(page: &str) -> String {
    let escape = |symbol: char| match symbol.is_ascii() {
        true => symbol.to_string(),
        false => format!("\\[u{:04X}]", u32::from(symbol)),
    };
    page.chars().map(escape).collect()
}

impl Section {
    fn roff(&self) -> Roff {
        let mut roff = Roff::new();
        roff.control("SH", [self.heading]);
        for (index, &paragraph) in self.paragraphs.iter().enumerate() {
            if index > 0 {
                roff.control("PP", []);
            }
            roff.text([roman(paragraph)]);
        }
        for &(term, meaning) in self.terms {
            roff.control("TP", [TERM_WIDTH]).text([bold(term)]).text([roman(meaning)]);
        }
        roff
    }
}
