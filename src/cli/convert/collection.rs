//! Finding the puzzles that are the same in disguise, and disguising them.
//!
//! A disguise keeps its title and its author, but not the setter's text, which may name cells and
//! digits. A link that may lack a rule and has no single solution is refused, since a disguise
//! could break that rule.

use std::collections::HashSet;

use super::left_out;
use crate::board::{Grid, Shape};
use crate::cli::digest::Digest;
use crate::cli::input::InputPuzzle;
use crate::cli::output::CommandError;
use crate::cli::understanding::has_fog;
use crate::equivalence::{canonical, shuffled};
use crate::random::Random;
use crate::solve::{Solutions, solve_if_quick};

#[derive(Clone, Copy, clap::Args)]
#[command(next_help_heading = "Options for collections of classic 9×9 puzzles")]
pub struct CollectionOptions {
    /// Write each puzzle in its smallest (minlex) form, which all its disguises share
    #[arg(long)]
    canonical: bool,
    /// Leave out each puzzle that is an earlier one, even in disguise
    #[arg(long)]
    unique: bool,
    /// Disguise each puzzle: rename its digits, and reorder its rows and columns
    #[arg(long, value_name = "SEED", conflicts_with = "canonical")]
    shuffle: Option<u64>,
}

/// What a puzzle shares with its disguises. It is `None` if repeats are kept.
pub type Identity = Option<Digest>;

impl CollectionOptions {
    /// Changes the puzzle as was asked. `index` is its place in the whole input.
    pub fn apply(self, found: &mut InputPuzzle, index: u64) -> Result<Identity, CommandError> {
        let Some(option) = self.first_given() else { return Ok(None) };
        refuse_other_rules(found, option)?;
        let parsed = &mut found.parsed;
        let form = (self.canonical || self.unique).then(|| canonical(&parsed.givens)).flatten();
        let identity = form.as_ref().filter(|_| self.unique).map(Grid::symbols).map(Digest::of);
        let changed = match self.shuffle {
            Some(seed) => Some(shuffled(&parsed.givens, &mut Random::stream(seed, index))),
            None => form.filter(|_| self.canonical),
        };
        if let Some(givens) = changed {
            // The setter's words may name cells and digits that have now moved.
            (parsed.givens, parsed.saved_position, parsed.setter.rules) = (givens, None, None);
            parsed.published = None;
        }
        Ok(identity)
    }

    fn first_given(self) -> Option<&'static str> {
        (self.canonical.then_some("--canonical"))
            .or(self.unique.then_some("--unique"))
            .or(self.shuffle.map(|_| "--shuffle"))
    }
}

fn refuse_other_rules(found: &InputPuzzle, option: &str) -> Result<(), CommandError> {
    let InputPuzzle { parsed, location } = found;
    let shape = parsed.givens.rules().shape();
    // Two links with the same givens may be different puzzles by what was not read.
    let lacks_rule = || {
        (parsed.published.is_some() || left_out(parsed, location).is_some())
            && !matches!(solve_if_quick(&parsed.givens), Some(Solutions::Unique(_)))
    };
    let reason = match shape {
        _ if has_fog(parsed) => Some("this one has fog".into()),
        Shape::CLASSIC => lacks_rule().then(|| parsed.missing_rule_note()).flatten(),
        _ => Some(format!("this one is a {shape}")),
    };
    reason.map_or(Ok(()), |reason| {
        let message = format!("{location}: {option} takes only classic 9×9 puzzles, and {reason}");
        Err(CommandError::error(message))
    })
}

/// The puzzles so far.
#[derive(Default)]
pub struct Seen(HashSet<Digest>);

impl Seen {
    /// Whether a puzzle is to be written. Ask once for each, in the order of the input.
    pub fn admits(&mut self, identity: Identity) -> bool {
        identity.is_none_or(|digest| self.0.insert(digest))
    }
}
