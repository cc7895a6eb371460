//! The commands of the game. One row gives an action its keys, its name in the settings and its
//! line of Help, which lists the rows in this order.

use crossterm::event::KeyCode as K;

use super::keys::Key::{self, Alt, Char, Code, Ctrl, Shift};
use super::keys::row::HelpKeys::{Of, Text, Then, ThenAction};
use super::keys::row::Scope::{self, Board, Editor, Everywhere, Finished, List, Outline};
use super::keys::row::{Row, help, keys};
use crate::board::{Cell, Digit};

/// A heading of Help, and its rows. A row without an action only explains other rows' keys.
pub type Group = (&'static str, &'static [(Option<Action>, Row<Action>)]);

/// The terminals of Windows keep Ctrl+V for themselves, and paste only text with it.
const PASTE_KEYS: &[Key] = if cfg!(windows) { &[Alt('v'), Ctrl('v')] } else { &[Ctrl('v')] };

macro_rules! actions {
    (@some) => { None };
    (@some $action:ident) => { Some($action) };
    ($($heading:literal { $($($(#[$doc:meta])* $action:ident)? => $row:expr,)* })*) => {
        /// What the player asks for, whichever key or button they pressed.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Action {
            $($($($(#[$doc])* $action,)?)*)*
            /// A click on a cell.
            Goto(Cell),
            /// A click on a grid of the map.
            ShowGrid(usize),
            /// Ctrl and a click on a cell.
            SelectAt(Cell),
            /// The mouse is dragged onto a cell.
            DragOver(Cell),
            /// A click on this row of a list.
            Pick(usize),
            /// In a list: a letter that has no other use there.
            Shortcut(char),
            /// A click in a row of options: the index of the row, and of the option.
            SetOption(usize, usize),
            Digit(Digit),
            /// A note, whether notes are on or off.
            Note(Digit),
            /// A right click on a cell, and on the place of this note if it hit one.
            NoteAt(Cell, Option<Digit>),
            /// A click on a digit of the pad.
            Pad(Digit),
            /// Brings back the board of an attempt, which ended at this place of the history.
            GoToAttempt(usize),
            /// Restarts the auto-solve with the algorithm at this index of `Algorithm::all`.
            Watch(usize),
        }

        pub const TABLE: &[Group] = {
            use Action::*;
            &[$(($heading, &[$((actions!(@some $($action)?), $row)),*])),*]
        };
    };
}

actions! {
    "Playing" {
        => help(Of(&[Left, Up, Down, Right]), "Move"),
        Up => keys(&[Everywhere], &[Code(K::Up)]).vim(&[Code(K::Up), Char('k')]).essential("up"),
        Down => keys(&[Everywhere], &[Code(K::Down)]).vim(&[Code(K::Down), Char('j')]).essential("down"),
        Left => keys(&[Everywhere], &[Code(K::Left)]).vim(&[Code(K::Left), Char('h')]).essential("left"),
        Right => keys(&[Everywhere], &[Code(K::Right)]).vim(&[Code(K::Right), Char('l')]).essential("right"),
        => help(Text("1-9"), "Enter a digit. Larger boards go on with A-P."),
        Next => keys(&[Everywhere], &[Code(K::Tab)]).essential("next")
            .help_for(Of(&[Next, Previous]), "Next and previous empty cell"),
        Previous => keys(&[Everywhere], &[Code(K::BackTab)]).essential("previous"),
        // Some terminals send Backspace as Ctrl+H.
        Erase => keys(&[Board], &[Char('0'), Char('.'), Char('x'), Code(K::Backspace), Code(K::Delete), Ctrl('h')])
            .essential("erase").help("Erase"),
        ToggleNotes => keys(&[Board], &[Char('n'), Char(' ')]).essential("notes").help("Notes on or off"),
        FillNotes => keys(&[Board], &[Char('o')]).essential("fill_notes").help("Fill in all notes"),
        Undo => keys(&[Board, List], &[Char('u')]).essential("undo").help_for(Of(&[Undo, Redo]), "Undo, redo"),
        Redo => keys(&[Board], &[Char('r')]).vim(&[Char('r'), Ctrl('r')]).essential("redo"),
        Rewind => keys(&[Board], &[Char('w')]).essential("rewind").help("Rewind to just before the first mistake"),
        Hint => keys(&[Board], &[Char('h')]).vim(&[Char('i')]).essential("hint")
            .help("Hint: where to look, then why, then play it"),
        AutoSolve => keys(&[Board], &[Char('s')]).essential("solve").help("Watch it solve itself"),
        Check => keys(&[Board], &[Char('v')]).essential("check").help("Check against the solution"),
        Pause => keys(&[Everywhere], &[Char('p')]).essential("pause").help("Pause"),
        Copy => keys(&[Board], &[Char('y')]).essential("copy").help("Copy the puzzle, your position, a link or your result"),
        Menu => keys(&[Everywhere], &[Char('m')]).essential("menu").help("Menu"),
        Help => keys(&[Everywhere], &[Char('?')]).essential("help"),
        Quit => keys(&[Everywhere], &[Char('q'), Ctrl('c')]).essential("quit").help("Quit. Every move is already saved."),
        Paste => keys(&[Everywhere], PASTE_KEYS).named("paste").help("Open a photo or a puzzle from the clipboard"),
        Confirm => keys(&[Everywhere], &[Code(K::Enter)]),
        Close => keys(&[Everywhere], &[Code(K::Esc)]),
        PageUp => keys(&[Everywhere], &[Code(K::PageUp)]),
        PageDown => keys(&[Everywhere], &[Code(K::PageDown)]),
        First => keys(&[Everywhere], &[Code(K::Home)]),
        Last => keys(&[Everywhere], &[Code(K::End)]),
        Redraw => keys(&[Everywhere], &[Ctrl('l')]),
        Suspend => keys(&[Everywhere], &[Ctrl('z')]),
        /// A key from the digit row of an AZERTY keyboard, pressed while another layout is set.
        SuggestAzerty => keys(&[Board], &[Char('é'), Char('è'), Char('ç'), Char('à')]),
        NextPuzzle => keys(&[Finished], &[Char('n')]),
        /// Removes the selected entry of a list.
        Delete => keys(&[List], &[Char('x'), Code(K::Delete)]),
    }
    "A solver's tools" {
        => help(Text("Alt+1-9 Shift+1-9"), "A note in one stroke"),
        SwitchLayer => keys(&[Board], &[Char('k')]).vim(&[Ctrl('k')]).named("corner_marks")
            .help("Write corner marks in place of notes, or notes again"),
        Finish => keys(&[Board], &[Char('j')]).vim(&[Ctrl('f')]).named("finish")
            .help("Fill in the rest, once only obvious digits are left"),
        => help(Of(&[SelectLeft, SelectUp, SelectDown, SelectRight]), "Select cells. A digit is then a note in all of them."),
        SelectUp => keys(&[Board], &[Shift(K::Up)]).named("select_up"),
        SelectDown => keys(&[Board], &[Shift(K::Down)]).named("select_down"),
        SelectLeft => keys(&[Board], &[Shift(K::Left)]).named("select_left"),
        SelectRight => keys(&[Board], &[Shift(K::Right)]).named("select_right"),
        Select => keys(&[Board], &[Char('z')]).named("select").help("Add a cell to the selection, or drop it"),
        SelectAll => keys(&[Board], &[Ctrl('a')]).named("select_all").help("Select all cells"),
        Light => keys(&[Board], &[Char('/')]).named("light").help_for(Then(Light, "1-9"), "Keep a digit lit"),
        => help(ThenAction(Light, Light), "Light the cells with two notes"),
        Colour => keys(&[Board], &[Char('t')]).named("colour")
            .help_for(Then(Colour, "1-6"), "Colour the cells or, with a digit lit, that note"),
        => help(ThenAction(Colour, Erase), "Clear the colour"),
        SetBookmark => keys(&[Board], &[Char('[')]).named("set_bookmark")
            .help_for(Of(&[SetBookmark, GoToBookmark]), "Set a bookmark, go back to it"),
        GoToBookmark => keys(&[Board], &[Char(']')]).named("go_to_bookmark"),
        => help(Of(&[Close]), "Drop the selection, then put the light out"),
        NextGrid => keys(&[Board], &[Char('>')]).named("next_grid")
            .help("In a samurai: the next grid, or the other grid of a shared box"),
        Zoom => keys(&[Board], &[Char(',')]).named("zoom").help("In a samurai: one grid, or all of them"),
    }
    "Reasons" {
        Ask => keys(&[Board], &[Char('=')]).named("ask").help("Ask about a cell: why not this digit, or what must it be?"),
        AllSteps => keys(&[Board], &[Char('+')]).named("all_steps").help("List every step that is possible now"),
        => help(Of(&[Confirm]), "In a hint: follow its proof, a sentence at a time"),
        => help(Of(&[Left, Right]), "In a proof: back, on"),
        => help(Of(&[Down]), "In a proof: skip to the end of this supposition"),
        EarlierSteps => keys(&[Scope::Hint], &[Char('i')]).vim(&[Char('-'), Char('\\')]).named("earlier_steps")
            .help("In a hint: the earlier steps that it builds on"),
        Lesson => keys(&[Scope::Hint, Scope::Review], &[Char('l')]).vim(&[Char(';')]).named("lesson")
            .help("In a hint: the lesson of its technique"),
        Review => keys(&[Finished], &[Char('v')]).named("review").help("After a game: review it, move by move"),
        Retry => keys(&[Scope::Review], &[Char('r')]).named("retry").help("In a review: play on from just before this move"),
        /// Lists the lessons of the techniques that the won puzzle needed.
        Lessons => keys(&[Finished], &[Char('l')]),
        /// Deals a whole game that needs the lesson's technique.
        PlayLesson => keys(&[Scope::Lesson], &[Char('p')]),
    }
    "Reading out" {
        ReadRow => keys(&[Board], &[Char('-'), Code(K::F(2))]).named("read_row").help("The cursor's row"),
        ReadColumn => keys(&[Board], &[Char('|'), Code(K::F(3))]).named("read_column").help("Its column"),
        ReadBox => keys(&[Board], &[Char(';'), Code(K::F(4))]).named("read_box").help("Its box or region"),
        ReadConstraints => keys(&[Board], &[Char(':'), Code(K::F(5))]).named("read_rules")
            .help("Its cages, lines and dots, with their cells"),
    }
    "While it solves itself" {
        Hold => keys(&[Scope::AutoSolve], &[Char(' ')]).help("Pause, go on"),
        => help(Of(&[Left, Right]), "One step back, one step on"),
        Faster => keys(&[Scope::AutoSolve], &[Char('+'), Char('=')]).help_for(Of(&[Faster, Slower]), "Faster, slower"),
        Slower => keys(&[Scope::AutoSolve], &[Char('-'), Char('_')]),
        => help(Of(&[Next]), "Pick another algorithm, or race or compare several"),
        => help(Of(&[Confirm]), "Jump to the end"),
        => help(Of(&[Close]), "Back to your own position"),
    }
    "In the editor" {
        /// Leaves the cell blank, and goes on.
        Skip => keys(&[Editor], &[Char('0'), Char('.'), Char(' '), Char('x')]),
        /// Goes back a cell, and erases it.
        EraseBack => keys(&[Editor], &[Code(K::Backspace), Ctrl('h')]),
        /// Moves the cells from the cursor on by one.
        ShiftForward => keys(&[Editor], &[Char('>'), Code(K::Insert)]),
        ShiftBack => keys(&[Editor], &[Char('<')]),
        NextTool => keys(&[Editor], &[Char('t')]).named("editor_tool")
            .help("From givens to marks, to regions and back. The keys below work once it was pressed."),
        ChooseRule => keys(&[Editor, Outline], &[Char('/')]).named("editor_rule").help("Find the rule to draw"),
        => help(Of(&[SelectLeft, SelectUp, SelectDown, SelectRight]), "Select the cells of a mark, or drag over them"),
        => help(Of(&[Select]), "Add the cell or drop it, also diagonally. Ctrl+click does the same."),
        => help(Of(&[Confirm]), "Confirm the mark, or else play the puzzle"),
        => help(Of(&[EraseBack]), "Take back a figure or a cell, or remove the mark. So does a right click."),
        ChangeMark => keys(&[Editor, Outline], &[Char('p')]).named("editor_change").help("Pick up the mark, to change it"),
        NextMark => keys(&[Editor, Outline], &[Char('v')]).named("editor_next_mark")
            .help("The next mark in this cell, or the next corner or direction"),
        ToggleCandidates => keys(&[Editor, Outline], &[Char('o')]).named("editor_candidates")
            .help("Show or hide the true candidates, or the solution"),
        ShowSteps => keys(&[Editor, Outline], &[Char('s')]).named("editor_steps").help("The steps of the solve"),
        EditWords => keys(&[Editor, Outline], &[Char('w')]).named("editor_words").help("Title, author and rules in words"),
        => help(Of(&[Copy]), "Share a link, a picture or a PDF"),
        => help(Of(&[Next]), "Another variant"),
        Larger => keys(&[Editor], &[Char('+'), Char('=')]).help_for(Of(&[Larger, Smaller]), "An empty board of another size"),
        Smaller => keys(&[Editor], &[Char('-'), Char(')')]),
        Restart => keys(&[Editor], &[Char('n')]).help("Begin anew"),
        ClearText => keys(&[Editor], &[Ctrl('u')]),
        /// The figure 0 of a number.
        Zero => keys(&[Outline], &[Char('0')]),
        /// Begins the next number of a mark.
        NextNumber => keys(&[Outline], &[Char(',')]),
    }
}

/// Every action that has a row, with that row.
pub fn rows() -> impl Iterator<Item = (Action, &'static Row<Action>)> {
    TABLE.iter().flat_map(|group| group.1).filter_map(|(action, row)| Some(((*action)?, row)))
}
