//! The main menu.

use jiff::civil::Date;

use super::chooser::{Chooser, Row};
use super::daily::{self, DailyPage};
use super::name::NamePage;
use super::new_game::{self, NewGame};
use super::saved::{self, SavedPage};
use super::settings::{self, SettingsPage};
use super::statistics::{self, StatisticsPage};
use super::{
    Editor, HelpPage, ReviewPage, attempts, collections, editor, game_title, learn, share,
};
use crate::board::{Grid, Rules};
use crate::game::review::Review;
use crate::game::{Game, Status};
use crate::store::GameSummary;
use crate::tui::action::Action::{self, Shortcut};
use crate::tui::context::{Context, today};
use crate::tui::keys::Tip;
use crate::tui::page::Reply;
use crate::tui::view::{Preview, TextItem};

/// The main menu. With an open `game`, it also has the rows that act on that game.
pub fn menu(game: Option<&Game>) -> Chooser {
    let daily = game.and_then(|game| game.record().label.daily);
    let groups = [
        ("Play", game.map(back).into_iter().chain(play(daily)).collect()),
        (
            "This game",
            game.into_iter()
                .flat_map(|it| {
                    let going_back = review(it).into_iter().chain(restart_and_rewind(it));
                    going_back.chain(undone_moves(it)).chain(name(it)).chain([print(it), edit(it)])
                })
                .collect(),
        ),
        ("Your games", your_games()),
        ("More", more()),
    ];
    let grouped =
        |(group, rows): (&'static str, Vec<Row>)| rows.into_iter().map(move |row| row.group(group));
    Chooser::new("Menu", "Go to", groups.into_iter().flat_map(grouped).collect())
}

fn board(title: String, game: &Game, grid: &Grid) -> impl Fn(&Context) -> Preview + Send + use<> {
    let scene = game.scene_of(grid);
    move |_| Preview::new(&title, Vec::new()).with_board(Some(scene.clone()))
}

fn back(game: &Game) -> Row {
    let state = match game.status() {
        Status::Playing => format!("{} filled.", GameSummary::of(game).progress()),
        _ => "Finished.".into(),
    };
    Row::new("Back to the game", |_| Reply::Close).key(Action::Close).about(state).preview(board(
        game_title(game),
        game,
        game.grid(),
    ))
}

/// `daily` is the date of the open game, if that is a daily puzzle.
fn play(daily: Option<Date>) -> [Row; 5] {
    let date = today();
    [
        Row::new("New game", |context| Reply::open(NewGame::new(context)))
            .key(Shortcut('n'))
            .about("Choose a board and a level.")
            .slow_preview(new_game::preview),
        Row::new("Daily puzzle", move |context| Reply::open(daily::levels(date, context)))
            .key(Shortcut('d'))
            .about("Today's puzzle at four levels, the same for everyone.")
            .slow_preview(daily::preview),
        Row::new("Calendar", move |context| Reply::open(DailyPage::new(daily, context)))
            .key(Shortcut('a'))
            .about("The daily puzzles of earlier dates.")
            .slow_preview(daily::preview),
        Row::new("Collections", |context| Reply::open(collections::all(context)))
            .key(Shortcut('c'))
            .about("Puzzles that come with Ninefold.")
            .preview(collections::preview),
        Row::new("Enter a puzzle", |context| Reply::open(Editor::latest(context)))
            .key(Shortcut('e'))
            .about("Type or paste one, drop a photo, or set your own.")
            .preview(|context| {
                let draft = context.latest_draft();
                let clues = draft.and_then(|it| it.saved.current.puzzle.parse().ok());
                let clues = clues.unwrap_or_else(|| (&Grid::empty(Rules::classic())).into());
                Preview::default().with_board(Some(editor::preview(&clues)))
            }),
    ]
}

/// A retry leads back to the review that it came from.
fn review(game: &Game) -> Option<Row> {
    let copy = game.clone();
    let row = if game.record().label.is_retry() {
        Row::new("Back to the review", move |context| {
            Reply::open(ReviewPage::before_retry(&copy, context))
        })
        .about("The review of the game that this is a retry of.")
    } else {
        Review::check(game).ok()?;
        Row::new("Review", move |context| Reply::open(ReviewPage::of_game(&copy, context)))
            .about("Go through your moves: what followed, what went wrong, where you stalled.")
    };
    Some(row.key(Shortcut('v')).preview(board(String::new(), game, game.grid())))
}

fn restart_and_rewind(game: &Game) -> Vec<Row> {
    let givens = game.puzzle().givens();
    vec![
        Row::new("Restart", |_| Reply::Act(Action::Restart))
            .key(Shortcut('r'))
            .about("Clear your entries and notes. One undo brings them back.")
            .preview(board(String::new(), game, givens)),
        // The board as it would be after a rewind would give the mistakes away.
        Row::new("Rewind", |_| Reply::Act(Action::Rewind))
            .key(Shortcut('w'))
            .about("Go back to the last position without a mistake. This counts as help.")
            .preview(board(String::new(), game, game.grid())),
    ]
}

fn undone_moves(game: &Game) -> Option<Row> {
    let latest = *game.history().attempts().first().filter(|_| game.status() == Status::Playing)?;
    let (to_list, to_show) = (game.clone(), game.clone());
    let row = Row::new("Undone moves", move |_| Reply::open(attempts::list(&to_list)))
        .key(Action::Undo)
        .about("Bring back moves that you undid before you went on in another way.")
        .preview(move |_| attempts::preview(&to_show, latest));
    Some(row)
}

/// A daily puzzle and a retry have their names.
fn name(game: &Game) -> Option<Row> {
    let (label, title) = (game.record().label, game.puzzle().text.title.clone());
    let row = Row::new("Name it", move |_| Reply::open(NamePage::new(title.clone())))
        .about("Give this puzzle a name to find it by under Saved games.");
    (label.daily.is_none() && !label.is_retry()).then_some(row)
}

fn print(game: &Game) -> Row {
    let (copy, givens) = (game.clone(), game.puzzle().givens());
    Row::new("Print it", move |context| share::print(&copy, context))
        .about("Save the puzzle as a PDF, without your work.")
        .preview(board(String::new(), game, givens))
}

fn edit(game: &Game) -> Row {
    let (copy, givens) = (game.clone(), game.puzzle().givens());
    Row::new("Edit a copy", move |context| editor::open_copy(&copy, None, context))
        .about("Open the puzzle in the editor. Your moves stay as they are.")
        .preview(board(String::new(), game, givens))
}

fn your_games() -> Vec<Row> {
    vec![
        Row::new("Saved games", |context| Reply::open(SavedPage::new(context)))
            .key(Shortcut('s'))
            .about("Go on with a game, review it, or delete it.")
            .slow_preview(saved::preview),
        Row::new("Statistics", |context| Reply::open(StatisticsPage::new(context)))
            .key(Shortcut('t'))
            .about("Your times by board and level.")
            .slow_preview(statistics::preview),
    ]
}

fn more() -> Vec<Row> {
    let first_keys = [
        Tip::Keys(Tip::ARROWS, "move"),
        Tip::Digits(9, "enter a digit"),
        Tip::Key(Action::Erase, "erase"),
        Tip::Key(Action::ToggleNotes, "notes on or off"),
        Tip::Key(Action::Hint, "hint"),
    ];
    vec![
        Row::new("Learn", |_| Reply::open(learn::course()))
            .key(Shortcut('i'))
            .about("A course from the rules to the hardest techniques.")
            .preview(learn::preview),
        Row::new("Settings", |context| Reply::open(SettingsPage::new(context)))
            .key(Shortcut('o'))
            .preview(settings::preview),
        Row::new("Help", |_| Reply::open(HelpPage::default()))
            .key(Action::Help)
            .about("The rules and all the keys. These are enough to begin:")
            .preview(move |context| {
                let rows = first_keys.map(|tip| tip.parts(&context.keymap));
                Preview::new(
                    "",
                    vec![TextItem::Keys(rows.map(|(keys, word)| (keys, word.into())).into())],
                )
            }),
    ]
}
