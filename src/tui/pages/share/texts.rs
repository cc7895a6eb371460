//! What there is to copy from a game.

use std::io;
use std::sync::Arc;

use super::Content;
use super::RowWords;
use crate::board::{DigitSet, Rules};
use crate::draw::Drawing;
use crate::format::write::pdf::{BookletEntry, BookletOptions, booklet};
use crate::format::write::{Caption, OutputPuzzle, TextFormat, Title, candidate_grid, png_of};
use crate::game::{Game, Status};
use crate::store::GameSummary;
use crate::tui::pages::{game_title, kind_name, own_title};
use crate::tui::view::{clock, count};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// The step on show, in Eureka notation.
    Step,
    Result,
    Puzzle,
    Position,
    Link,
    /// It has no text, and can only be saved.
    Picture,
    Command,
}

impl Subject {
    pub const ALL: [Self; 7] = [
        Self::Step,
        Self::Result,
        Self::Puzzle,
        Self::Position,
        Self::Link,
        Self::Picture,
        Self::Command,
    ];

    pub(super) fn words(self) -> RowWords {
        match self {
            Self::Step => RowWords::new("step", "This step", "In Eureka notation."),
            Self::Result => RowWords::new("result", "Your result", "It gives no digit away."),
            Self::Puzzle => {
                RowWords::new("puzzle", "The puzzle", "In one line, without your work.")
            }
            Self::Position => RowWords::new(
                "position",
                "Your position",
                "A grid of the board as it stands, for a forum.",
            ),
            Self::Link => RowWords::new("link", "A link", "It opens the puzzle in a browser."),
            Self::Picture => RowWords::new(
                "picture",
                "A picture",
                "Your position as a PNG, with its title and rules.",
            ),
            Self::Command => RowWords::new("command", "The command", "It deals this puzzle again."),
        }
    }

    /// `None` if the game has no such thing. `notation` is that of the step on show.
    pub(super) fn content(self, game: &Game, notation: Option<&str>) -> Option<Content> {
        if self == Self::Picture {
            let game = game.clone();
            return Some(Content::File("png", Box::new(move || picture(&game))));
        }
        self.text(game, notation).map(Content::Text)
    }

    fn text(self, game: &Game, notation: Option<&str>) -> Option<String> {
        let puzzle = game.puzzle();
        let written = |format: TextFormat, givens| {
            let title = puzzle.text.title.as_deref().and_then(Title::new);
            let (setter, level) = (game.puzzle().text.setter(), game.level());
            (format.render)(&OutputPuzzle { givens, title, setter, level }).ok()
        };
        match self {
            Self::Step => notation.map(String::from),
            Self::Result => result(game),
            Self::Picture => None,
            Self::Link if puzzle.published().is_some_and(|it| it.link.is_some()) => {
                puzzle.published()?.link.clone()
            }
            // The rest would leave out a rule, or tell what fog hides.
            _ if puzzle.proven_solution().is_err() => None,
            Self::Puzzle => Some(puzzle.givens().to_string()),
            Self::Position if game.status() != Status::Playing => None,
            Self::Position => {
                let digits = |cell| match game.notes(cell) {
                    notes if notes == DigitSet::EMPTY || game.has_own_notes(cell) => {
                        game.possible_digits(cell)
                    }
                    notes => notes,
                };
                candidate_grid(game.rules(), digits)
                    .or_else(|| written(TextFormat::GRID, game.grid().clone()))
            }
            Self::Link => {
                Some(written(TextFormat::FPUZZLES, puzzle.givens().clone())?.trim_end().into())
            }
            Self::Command => Some(command(game)),
        }
    }
}

/// A caption adds rules to the setter's words, and a guess is not worth adding.
fn stated_rules(game: &Game) -> Rules {
    let has_words = game.puzzle().has_published_rules();
    if has_words { game.rules().without_constraints() } else { game.rules().clone() }
}

fn picture(game: &Game) -> io::Result<Vec<u8>> {
    let title = game.puzzle().text.title.clone().unwrap_or_else(|| game_title(game));
    png_of(
        Drawing::of_scene(&game.scene()),
        &Caption::new(Some(&title), &game.puzzle().text.setter(), Some(&stated_rules(game))),
    )
}

/// One page with the puzzle, without the player's work.
pub fn pdf(game: &Game) -> Vec<u8> {
    let title = own_title(&GameSummary::of(game)).as_deref().and_then(Title::new);
    let (givens, setter) =
        (game.puzzle().all_givens().with_rules(&stated_rules(game)), game.puzzle().text.setter());
    let published = game.puzzle().published().cloned().map(Arc::new);
    let record = OutputPuzzle { givens, title, setter, level: game.level() };
    booklet(&[BookletEntry { record, published, solution: None }], &BookletOptions::default())
}

fn result(game: &Game) -> Option<String> {
    let record = game.record();
    let win = record.win.filter(|_| game.status() == Status::Solved)?;
    let date = record.label.daily.map(|date| format!(" daily {date}")).unwrap_or_default();
    let help = match (win.helped, record.help.hints) {
        (false, _) => "without help".into(),
        (true, 0) => "with help".into(),
        (true, hints) => format!("with {}", count(hints as usize, "hint", "hints")),
    };
    let kind = kind_name(game.rules().shape(), game.level(), game.puzzle().published().is_some());
    Some(format!("Ninefold{date}, {kind}: solved in {} {help}", clock(win.elapsed)))
}

fn command(game: &Game) -> String {
    let shape = game.rules().shape();
    // With rules, a later version may deal another puzzle for the seed.
    let Some((seed, level)) =
        game.record().label.seed.zip(game.level()).filter(|_| !shape.has_constraints())
    else {
        return format!("ninefold play \"{}\"", game.puzzle().givens());
    };
    let board = match shape == Default::default() {
        true => String::new(),
        false => format!(" --variant {} --size {}", shape.variant().name(), shape.size()),
    };
    format!("ninefold play{board} --level {} --seed {seed}", level.name())
}
