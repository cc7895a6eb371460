//! Many puzzles under one name: a file, a paste, or a pack that is built in.

use std::sync::Arc;

use crate::board::{Grid, Variant};
use crate::format::{self, BatchEntry, Cause, ParsedPuzzle, ReadError};

/// The most entries in a collection. The limit bounds the memory, and ends the reading of an
/// endless source.
const MOST_ENTRIES: usize = 10_000;

/// Each pack's group, title, description and puzzles.
#[rustfmt::skip]
const PACKS: &[(&str, &str, &str, &str)] = &[
    ("By level", "Starter pack", "From easy to extreme, in that order.", include_str!("../../puzzles/starter.txt")),
    ("By level", "Easy", "Several digits at a glance, at every move.", include_str!("../../puzzles/easy.txt")),
    ("By level", "Medium", "Singles, but scarce.", include_str!("../../puzzles/medium.txt")),
    ("By level", "Hard", "Pairs, triples and pointing.", include_str!("../../puzzles/hard.txt")),
    ("By level", "Expert", "Fish, wings and rectangles.", include_str!("../../puzzles/expert.txt")),
    ("By level", "Master", "Chains and almost locked sets.", include_str!("../../puzzles/master.txt")),
    ("By level", "Extreme", "Forcing chains and nets.", include_str!("../../puzzles/extreme.txt")),
    ("Other boards", "Sudoku X", "The two long diagonals count too.", include_str!("../../puzzles/diagonal.txt")),
    ("Other boards", "Windoku", "Four windows count too.", include_str!("../../puzzles/windoku.txt")),
    ("Other boards", "Jigsaw", "Irregular regions in place of boxes.", include_str!("../../puzzles/jigsaw.txt")),
    ("Other boards", "Samurai", "Five grids that share four boxes.", include_str!("../../puzzles/samurai.txt")),
    ("Other boards", "Small boards", "4×4, 6×6 and 8×8.", include_str!("../../puzzles/small.txt")),
    ("Other boards", "Large boards", "12×12, 16×16 and 25×25.", include_str!("../../puzzles/large.txt")),
    ("Further rules", "Killer", "Cages with sums, from easy to extreme.", include_str!("../../puzzles/killer.txt")),
    ("Further rules", "First steps", "A gentle small puzzle for each rule, and then one of full size.", include_str!("../../puzzles/rules.txt")),
    ("Classics", "Famous puzzles", "Each with its story in a few words.", include_str!("../../puzzles/famous.txt")),
];

#[derive(Clone)]
pub struct Collection {
    pub title: String,
    /// The heading that it is listed under.
    pub group: &'static str,
    pub about: &'static str,
    pub entries: Arc<[Result<ParsedPuzzle, Unread>]>,
}

/// An entry that holds no puzzle to play. It stays in the list.
#[derive(Clone, Debug)]
pub enum Unread {
    /// The id of a puzzle that can be fetched.
    ShortLink(String),
    /// Why a published puzzle fits no board.
    Unplayable(String),
    Damaged(String),
}

impl Unread {
    /// `message` is that of the error, with its place.
    pub fn new(error: &ReadError, message: String) -> Self {
        match &error.cause {
            Cause::ShortLink { id } => Self::ShortLink(id.clone()),
            Cause::Unplayable(_) => Self::Unplayable(message),
            _ => Self::Damaged(message),
        }
    }
}

impl Collection {
    pub fn gather(
        title: impl Into<String>,
        mut source: impl Iterator<Item = Result<ParsedPuzzle, Unread>>,
    ) -> Self {
        let mut entries: Vec<_> = source.by_ref().take(MOST_ENTRIES).collect();
        if entries.len() == MOST_ENTRIES && source.next().is_some() {
            entries.push(Err(Unread::Damaged(format!(
                "a list holds {MOST_ENTRIES} puzzles; the rest is left out"
            ))));
        }
        Self {
            title: title.into(),
            group: "Your own",
            about: "The puzzles that you opened.",
            entries: entries.into(),
        }
    }

    pub fn read(title: &str, text: &str, variant: Variant) -> Self {
        Self::of_reader(title, format::read(text.as_bytes(), variant))
    }

    pub fn of_reader(
        title: &str,
        reader: impl Iterator<Item = Result<BatchEntry, ReadError>>,
    ) -> Self {
        let unread = |error| Unread::new(&error, error.to_string());
        Self::gather(title, reader.map(|entry| entry.map(|it| it.parsed).map_err(unread)))
    }

    pub fn packs() -> impl Iterator<Item = Self> {
        PACKS.iter().map(|&(group, title, about, text)| Self {
            group,
            about,
            ..Self::read(title, text, Variant::Classic)
        })
    }

    /// The first error, if there are entries and none of them leads to a puzzle.
    pub fn error_if_no_puzzle(&self) -> Option<&str> {
        let errors = self.entries.iter().map(|entry| match entry {
            Err(Unread::Damaged(error) | Unread::Unplayable(error)) => Some(error.as_str()),
            Ok(_) | Err(Unread::ShortLink(_)) => None,
        });
        errors.reduce(|first, next| next.and(first))?
    }

    pub fn place_of(&self, givens: &Grid) -> Option<usize> {
        self.entries
            .iter()
            .position(|entry| entry.as_ref().is_ok_and(|parsed| parsed.givens == *givens))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Puzzle;

    #[test]
    fn every_built_in_puzzle_has_one_solution() {
        for pack in Collection::packs() {
            assert!(pack.entries.len() >= 4, "{}", pack.title);
            for entry in pack.entries.iter() {
                assert!(Puzzle::new(entry.clone().unwrap().givens).is_ok(), "{}", pack.title);
            }
        }
    }

    #[test]
    fn a_list_holds_no_tables_for_its_puzzles() {
        let (givens, solution) = ("12.43..2.14.4.21", "1234341221434321");
        let jigsaw = format!("jigsaw:aabbaabbccddccdd:{givens}");
        for line in [format!("{givens}+cage=3:r1c1-r1c2+sandwich=5:r1"), jigsaw] {
            for text in [
                format!("{line}\n{solution}\n{line}\n"),
                format!("{line},{solution}\n{line},{solution}\n"),
                format!(r#"["{line}","{line}"]"#),
                format!(
                    r#"{{"puzzles":["{line}","{line}"],"solutions":["{solution}","{solution}"]}}"#
                ),
            ] {
                let collection = Collection::read("", &text, Variant::Classic);
                assert_eq!(collection.entries.len(), 2, "{text}");
                assert_eq!(collection.place_of(&line.parse().unwrap()), Some(0));
                for ParsedPuzzle { givens, .. } in collection.entries.iter().flatten() {
                    assert_eq!(givens.to_string(), line);
                    assert!(Puzzle::new(givens.detached()).is_ok());
                    assert!(!givens.rules().has_tables(), "{text}");
                }
            }
        }
    }

    #[test]
    fn an_endless_source_is_cut_off_with_a_word() {
        let collection =
            Collection::gather("", std::iter::repeat(Err(Unread::Damaged("damaged".into()))));
        assert!(
            matches!(&collection.entries[MOST_ENTRIES], Err(Unread::Damaged(it)) if it.contains("left out"))
        );
    }
}
