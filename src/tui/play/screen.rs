//! What plain play shows: the board, the panel, and the keys that apply now.

use super::PlayMode;
use super::constraints;
use super::tools::Prefix;
use crate::board::{Candidate, CellSet};
use crate::draw::{Colour, Highlight, Scene, Tint};
use crate::game::Layer;
use crate::store::Mistakes;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::session::{InputMode, Session};
use crate::tui::view::{Glyphs, ModeView, Pad, Panel, TextItem, Tone, count};

/// The menu, and its key for the daily puzzle.
pub const DAILY_TIP: Tip = Tip::Keys(&[Action::Menu, Action::Shortcut('d')], "today's puzzle");

impl PlayMode {
    pub fn show(&self, session: &Session, glyphs: Option<Glyphs>) -> ModeView {
        let game = &session.game;
        let mut scene = board(session);
        scene.highlight = session.highlight;
        if let Some(lit) = session.lit_digit() {
            let open = game.grid().empty_cells().filter(|&cell| session.notes(cell).is_empty());
            open.for_each(|cell| scene[cell].can_take_lit = game.candidates(cell).contains(lit));
        }
        if session.selection.is_empty() {
            scene.light_up(session.cursor);
        }
        let still_there = |entry: &&Candidate| game.grid().get(entry.cell) == Some(entry.digit);
        let marked_wrong: CellSet = match session.settings.mistakes {
            Mistakes::Solution => game.mistakes(),
            _ => self.marked_wrong.iter().filter(still_there).map(|entry| entry.cell).collect(),
        };
        if !marked_wrong.is_empty() {
            // Once the wrong entries are known, the digits that they clash with are not to blame.
            game.rules().cells().for_each(|cell| scene[cell].clashes = false);
        }
        scene.show_wrong(marked_wrong);
        let (mut panel, mut tips) = (self.panel(session, glyphs), self.tips(session));
        if session.settings.plain && session.has_had_key && self.prefix.is_none() {
            // A screen reader would speak the whole list of keys each time that one of them changes.
            tips = reading_tips(session);
            tips.push(Tip::Key(Action::Help, "help"));
            panel.aside.clear();
        }
        ModeView { scene, panel, tips }
    }

    fn panel(&self, session: &Session, glyphs: Option<Glyphs>) -> Panel {
        let game = &session.game;
        let pad = if self.awaits_colour() { Pad::Colours } else { Pad::Digits };
        let mut panel = Panel { pad: Some(pad), ..Panel::default() };
        if let Some(prefix) = self.prefix {
            let question = match (prefix, session.lit_digit()) {
                (Prefix::Light, _) => "Light which digit?".into(),
                (Prefix::Colour, None) => "Which colour?".into(),
                (Prefix::Colour, Some(digit)) => format!(
                    "Which colour for the note {}?",
                    session.game.puzzle().numerals().of(digit)
                ),
            };
            panel.message = vec![TextItem::heading(&question)];
            panel.brief = Some(question);
            return panel;
        }
        if game.grid().is_full() {
            panel.message =
                vec![TextItem::Text(Tone::Bad, "The board is full, but not right.".into())];
            if game.puzzle().solution().is_ok() {
                panel.message.push(TextItem::text("A hint finds the slip."));
                panel.message.push(TextItem::Tips(vec![Tip::Key(Action::Rewind, "rewind to it")]));
            }
        } else if game.move_to_finish().is_some() {
            let offer = TextItem::Text(Tone::Good, "Only singles are left.".into());
            let key = TextItem::Tips(vec![Tip::Key(Action::Finish, "fill them in")]);
            // The plain screen has no aside.
            let place = if session.settings.plain { &mut panel.message } else { &mut panel.aside };
            *place = vec![offer, key, TextItem::Gap];
        } else if let Some(item) = remark(session) {
            panel.aside = vec![item, TextItem::Gap];
        }
        panel.brief = constraints::brief(session).filter(|_| panel.message.is_empty());
        panel.aside.extend(constraints::panel_items(session, glyphs));
        panel.aside.push(TextItem::Tips(further_tips(session)));
        panel
    }

    fn tips(&self, session: &Session) -> Vec<Tip> {
        let cancel = Tip::Key(Action::Close, "cancel");
        let (undo, help) = (
            Tip::Key(Action::Undo, "undo"),
            Tip::Key(
                Action::Help,
                if session.game.puzzle().text.setter_rules.is_some() { "rules" } else { "help" },
            ),
        );
        let colour = Tip::Key(Action::Colour, "colour");
        let (writes, switches) = match session.input_mode {
            InputMode::Digits => ("enter", "notes"),
            InputMode::Notes if session.layer == Layer::Corners => ("mark", "digits"),
            InputMode::Notes => ("note", "digits"),
        };
        let (moves, write) = (Tip::Keys(Tip::ARROWS, "move"), digits_tip(session, writes));
        let (hint, switch) =
            (Tip::Key(Action::Hint, "hint"), Tip::Key(Action::ToggleNotes, switches));
        match self.prefix {
            Some(Prefix::Light) => {
                vec![digits_tip(session, "light"), Tip::Key(Action::Light, "two notes"), cancel]
            }
            Some(Prefix::Colour) => {
                vec![Tip::Digits(Colour::COUNT, "colour"), erase_tip(session, "none"), cancel]
            }
            None if !session.selection.is_empty() => vec![
                if session.chosen_cells().len() > 1 {
                    digits_tip(session, "note in all")
                } else {
                    write
                },
                Tip::Key(Action::Close, "deselect"),
                colour,
                erase_tip(session, "erase"),
                Tip::Key(Action::Select, "add or drop"),
                undo,
                help,
            ],
            None if session.highlight.is_some() => {
                let light_out = Tip::Key(Action::Close, "light out");
                vec![
                    light_out,
                    write,
                    Tip::Key(Action::Light, "light"),
                    colour,
                    switch,
                    hint,
                    undo,
                    help,
                ]
            }
            None => vec![
                moves,
                write,
                hint,
                Tip::Key(Action::AutoSolve, "solve"),
                switch,
                undo,
                Tip::Key(Action::Menu, "menu"),
                Tip::Key(Action::Quit, "quit"),
                help,
            ],
        }
    }
}

/// The player's board with the cursor on it.
pub fn board(session: &Session) -> Scene {
    let game = &session.game;
    let mut scene = Scene::new(game.puzzle().givens(), game.grid());
    scene.show_notes(|cell| session.notes(cell));
    scene.show_corners(|cell| game.corners(cell));
    if shows_conflicts(session) {
        scene.show_conflicts(game.grid());
    }
    for cell in game.rules().cells() {
        scene[cell].colour = game.colour(cell);
        scene[cell].is_selected = session.selection.cells().contains(cell);
    }
    for (Candidate { cell, digit }, colour) in game.note_colours() {
        if scene[cell].notes.contains(digit) {
            scene[cell].note_colours.push((digit, colour));
        }
    }
    let tint = if session.input_mode == InputMode::Notes { Tint::NoteCursor } else { Tint::Cursor };
    scene.put_cursor(session.cursor, tint);
    scene
}

fn shows_conflicts(session: &Session) -> bool {
    session.settings.mistakes != Mistakes::Never
}

/// The one thing about the board that is most worth saying now.
fn remark(session: &Session) -> Option<TextItem> {
    let game = &session.game;
    let numerals = game.puzzle().numerals();
    if let Some(clash) = game.grid().clash().filter(|_| shows_conflicts(session)) {
        let clash = clash.written_in(numerals);
        return Some(TextItem::Text(Tone::Bad, format!("There are {clash}.")));
    }
    let shape = game.rules().shape();
    let text = match (session.selection.cells().len(), session.highlight) {
        (cells @ 1.., _) => format!("{} selected.", count(cells, "cell", "cells")),
        (_, Some(Highlight::Digit(digit))) if session.settings.mouse => {
            format!("{} is lit. A click writes it.", numerals.of(digit))
        }
        (_, Some(Highlight::Digit(digit))) => format!("{} is lit.", numerals.of(digit)),
        (_, Some(Highlight::TwoNotes)) => "Cells with two notes are lit.".into(),
        _ if game.rules().has_constraints() || game.puzzle().published().is_some() => return None,
        _ if !game.history().all().is_empty() => return None,
        _ if shape.has_overlaps() => shape.rules_in_words() + " Arrows cross between the grids.",
        _ => shape.rules_in_words(),
    };
    Some(TextItem::text(text))
}

/// The keys that the key bar has no room for. The tools join them once there are notes to work on.
fn further_tips(session: &Session) -> Vec<Tip> {
    let game = &session.game;
    let has_notes = game.has_notes();
    let mut tips = Vec::new();
    if game.rules().shape().has_overlaps() {
        let is_shared = game.rules().grids_of(session.cursor).count() > 1;
        tips.extend([
            Tip::Key(Action::NextGrid, if is_shared { "its other grid" } else { "next grid" }),
            Tip::Key(Action::Zoom, "one grid or all"),
        ]);
    }
    if session.settings.plain {
        tips.extend(reading_tips(session));
    }
    tips.extend([
        Tip::Key(Action::Next, "next empty cell"),
        erase_tip(session, "erase"),
        Tip::Key(Action::FillNotes, "fill in notes"),
    ]);
    tips.extend(game.has_entries_or_strikes().then_some(Tip::Key(Action::Check, "check")));
    match session.layer {
        Layer::Corners => tips.push(Tip::Key(Action::SwitchLayer, "middle notes")),
        Layer::Notes if has_notes || session.input_mode == InputMode::Notes => {
            tips.push(Tip::Key(Action::SwitchLayer, "corner marks"));
        }
        Layer::Notes => {}
    }
    if has_notes {
        tips.extend([Tip::Key(Action::Light, "light a digit"), Tip::Key(Action::Colour, "colour")]);
    }
    tips.extend(game.record().bookmark.map(|_| Tip::Key(Action::GoToBookmark, "to the bookmark")));
    tips
}

/// The keys that read a part of the board out.
fn reading_tips(session: &Session) -> Vec<Tip> {
    let mut tips = vec![
        Tip::Key(Action::ReadRow, "row"),
        Tip::Key(Action::ReadColumn, "column"),
        Tip::Key(Action::ReadBox, "box"),
    ];
    let has_constraints =
        session.game.rules().has_constraints() || session.game.puzzle().published().is_some();
    tips.extend(has_constraints.then_some(Tip::Key(Action::ReadConstraints, "rules here")));
    tips
}

fn digits_tip(session: &Session, word: &'static str) -> Tip {
    match session.game.puzzle().numerals().zero {
        Some(zero) => Tip::Figures(zero.index(), word),
        None => Tip::Digits(session.game.rules().digit_count(), word),
    }
}

/// Where 0 is a digit, it does not erase.
fn erase_tip(session: &Session, word: &'static str) -> Tip {
    let is_digit = !session.game.puzzle().numerals().are_usual();
    Tip::Key(if is_digit { Action::EraseBack } else { Action::Erase }, word)
}
