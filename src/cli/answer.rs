//! What a command prints for one or more puzzles. Workers collect it, so that it can be printed in
//! the order of the input.

use std::fmt::Display;

use serde_json::json;

use super::input::{InputError, InputLocation};
use super::output::{Exit, Style, WriteError, warn, write_out};
use crate::board::Grid;
use crate::solve::contradiction;

#[derive(Default)]
pub struct CommandAnswer {
    /// Whole lines, for standard output.
    text: Vec<u8>,
    /// Lines for standard error, each with the length of the text that comes before it.
    warnings: Vec<(usize, String)>,
    exit: Exit,
}

impl CommandAnswer {
    /// `text` goes to standard output, followed by a line break.
    pub fn new(text: String, exit: Exit) -> Self {
        Self { text: (text + "\n").into(), ..Self::silent(exit) }
    }

    /// An answer that prints nothing to standard output.
    pub fn silent(exit: Exit) -> Self {
        Self { exit, ..Self::default() }
    }

    pub fn with_capacity(bytes: usize) -> Self {
        Self { text: Vec::with_capacity(bytes), ..Self::default() }
    }

    pub fn unreadable(error: &InputError, style: Style) -> Self {
        match error.is_entry() {
            true => Self::invalid(error, style),
            false => Self::silent(Exit::Error).warning(Some(error)),
        }
    }

    /// The answer for an entry that cannot be answered. It keeps the output in line with the input.
    pub fn invalid(error: impl Display, style: Style) -> Self {
        let text = match style {
            Style::Json => json!({ "result": "invalid", "error": error.to_string() }).to_string(),
            _ => "invalid".into(),
        };
        Self::new(text, Exit::Error).warning(Some(error))
    }

    /// The answer for a puzzle that a command gives up on.
    pub fn unsolved(reason: &str, style: Style) -> Self {
        let text = match style {
            Style::Json => json!({ "result": "unsolved", "reason": reason }).to_string(),
            _ => "unsolved".into(),
        };
        Self::new(text, Exit::Unmet).warning(Some(reason))
    }

    pub fn out_of_time(style: Style) -> Self {
        Self::unsolved("Time ran out.", style)
    }

    pub fn exit(&self) -> Exit {
        self.exit
    }

    /// Adds a line for standard error, if there is one.
    pub fn warning(mut self, warning: Option<impl Display>) -> Self {
        self.warnings.extend(warning.map(|warning| (self.text.len(), warning.to_string())));
        self
    }

    pub fn is_unmet(&self) -> bool {
        self.exit == Exit::Unmet
    }

    /// Names the puzzle's file and line in the warnings.
    pub fn at(mut self, location: &InputLocation) -> Self {
        self.warnings
            .iter_mut()
            .for_each(|warning| warning.1 = format!("{location}: {}", warning.1));
        self
    }

    /// Adds a line that reports a success.
    #[inline]
    pub fn push_line(&mut self, parts: [&[u8]; 3]) {
        parts.iter().for_each(|part| self.text.extend_from_slice(part));
        self.text.push(b'\n');
    }

    pub fn append(&mut self, next: Self) {
        let start = self.text.len();
        self.warnings.extend(next.warnings.into_iter().map(|(at, text)| (start + at, text)));
        self.text.extend(next.text);
        self.exit = self.exit.max(next.exit);
    }

    /// Prints in as few writes as keep each warning beside its answer, and raises `exit`.
    pub fn print(self, exit: &mut Exit) -> Result<(), WriteError> {
        *exit = self.exit.max(*exit);
        let mut printed = 0;
        for (at, warning) in self.warnings {
            write_out(&self.text[printed..at])?;
            warn(warning);
            printed = at;
        }
        Ok(write_out(&self.text[printed..])?)
    }
}

/// Why a grid has no solution. Only for a person is it worth looking further than for a clash.
pub fn why_no_solution(grid: &Grid, style: Style) -> Option<String> {
    let further = || (style == Style::People).then(|| contradiction(grid)).flatten();
    grid.clash().map(|clash| clash.to_string()).or_else(|| Some(further()?.to_string()))
}

impl FromIterator<Self> for CommandAnswer {
    fn from_iter<I: IntoIterator<Item = Self>>(answers: I) -> Self {
        let mut all = Self::default();
        answers.into_iter().for_each(|answer| all.append(answer));
        all
    }
}
