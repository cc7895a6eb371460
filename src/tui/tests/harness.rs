use std::sync::mpsc;
use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use tempfile::TempDir;

use crate::board::{Cell, Grid, Shape, Variant};
use crate::game::Game;
use crate::generate::{Goal, Order};
use crate::logic::Level;
use crate::store::Store;
use crate::terminal::Input;
use crate::tui::action::Action;
use crate::tui::app::{App, Effect};
use crate::tui::view::{Appearance, Scheme};
use crate::tui::{AppEvent, ScreenMode, Start};

pub const COLOUR: &[(&str, &str)] = &[("COLORTERM", "truecolor")];
pub const NO_COLOUR: &[(&str, &str)] = &[("NO_COLOR", "1")];
pub const ASCII: &[(&str, &str)] = &[("NO_COLOR", "1"), ("NINEFOLD_ASCII", "1")];

/// Where the panel starts in a window of 80×24: beside a 9×9, and beside a smaller board.
const PANEL_COLUMNS: [usize; 2] = [58, 52];

pub fn shapes() -> Vec<Shape> {
    let sized =
        |variant: Variant| variant.sizes().iter().map(move |&size| Shape::new(size, variant));
    let all = Variant::ALL.iter().copied().flat_map(sized).map(Result::unwrap);
    all.filter(|shape| !shape.has_overlaps()).collect()
}

pub struct Player {
    pub app: App,
    events: mpsc::Receiver<AppEvent>,
    pub home: TempDir,
}

impl Player {
    pub fn new(line: &str) -> Self {
        Self::with_appearance(line, COLOUR)
    }

    pub fn with_appearance(line: &str, variables: &[(&str, &str)]) -> Self {
        let givens: Grid = line.parse().unwrap();
        Self::start(Start::Puzzle(givens.into()), TempDir::new().unwrap(), variables)
    }

    /// An easy game, the same every time.
    pub fn dealt(shape: Shape, variables: &[(&str, &str)]) -> Self {
        let order = Order::new(Goal::Level(Level::Easy)).shape(shape);
        Self::start(Start::Deal { order, seed: Some(1) }, TempDir::new().unwrap(), variables)
    }

    pub fn start(start: Start, home: TempDir, variables: &[(&str, &str)]) -> Self {
        let mut player = Self::start_without_waiting(start, home, variables);
        player.settle();
        player
    }

    pub fn start_without_waiting(start: Start, home: TempDir, variables: &[(&str, &str)]) -> Self {
        let variable =
            |name: &str| variables.iter().find(|pair| pair.0 == name).map(|pair| pair.1.into());
        let appearance =
            Appearance { scheme: Scheme::Dark, ..Appearance::from_variables(variable) };
        let (sender, events) = mpsc::channel();
        let app =
            App::new(start, ScreenMode::AsSet, Ok(Store::at(home.path())), appearance, sender);
        Self { app, events, home }
    }

    /// Quits, and starts again on the same data.
    pub fn restart(mut self) -> Self {
        self.app.finish().unwrap();
        drop(self.app);
        Self::start(Start::Resume, self.home, COLOUR)
    }

    /// Presses keys, named with spaces between them, and waits for the work that each starts.
    pub fn press(&mut self, keys: &str) -> &mut Self {
        for name in keys.split_whitespace() {
            self.press_without_waiting(name).settle();
        }
        self
    }

    pub fn press_without_waiting(&mut self, keys: &str) -> &mut Self {
        for name in keys.split_whitespace() {
            let (modifiers, name) = match name.split_at_checked(2) {
                Some(("S-", name)) => (KeyModifiers::SHIFT, name),
                Some(("M-", name)) => (KeyModifiers::ALT, name),
                Some(("C-", name)) => (KeyModifiers::CONTROL, name),
                _ => (KeyModifiers::NONE, name),
            };
            let code = match name {
                "Up" => KeyCode::Up,
                "Down" => KeyCode::Down,
                "Left" => KeyCode::Left,
                "Right" => KeyCode::Right,
                "PgDn" => KeyCode::PageDown,
                "Backspace" => KeyCode::Backspace,
                "Home" => KeyCode::Home,
                "End" => KeyCode::End,
                "Tab" => KeyCode::Tab,
                "BackTab" => KeyCode::BackTab,
                "Enter" => KeyCode::Enter,
                "Esc" => KeyCode::Esc,
                "Space" => KeyCode::Char(' '),
                _ => KeyCode::Char(name.parse().unwrap()),
            };
            self.app.handle(AppEvent::Input(Input::Key(KeyEvent::new(code, modifiers))));
        }
        self
    }

    /// Types text, a key for each character.
    pub fn type_text(&mut self, text: &str) -> &mut Self {
        let key = |it: char| if it == ' ' { "Space".into() } else { it.to_string() };
        text.chars().fold(self, |player, it| player.press(&key(it)))
    }

    /// In the editor, finds a rule by its name.
    pub fn choose_rule(&mut self, name: &str) -> &mut Self {
        self.press("/").type_text(name).press("Enter")
    }

    /// The marks of the draft that was saved last, as the line format has them.
    pub fn marks(&mut self) -> String {
        self.await_saves();
        let line = Store::at(self.home.path()).drafts().0[0].clues.to_string();
        line.split_once('+').unwrap_or_default().1.into()
    }

    /// Presses Enter on a row that copies, and returns its text.
    pub fn copy(&mut self) -> String {
        match self.send(Input::Key(KeyCode::Enter.into())) {
            Some(Effect::Copy(text)) => text,
            _ => panic!("nothing was copied from\n{}", self.screen()),
        }
    }

    pub fn click_at(&mut self, button: MouseButton, (column, row): (u16, u16)) -> &mut Self {
        self.screen();
        let (kind, modifiers) = (MouseEventKind::Down(button), KeyModifiers::NONE);
        self.send(Input::Mouse(MouseEvent { kind, column, row, modifiers }));
        self
    }

    /// Sends a mouse event to a cell, wherever the board is drawn.
    pub fn point(
        &mut self,
        kind: MouseEventKind,
        modifiers: KeyModifiers,
        cell: usize,
    ) -> &mut Self {
        let area = self.buffer(80, 24).area;
        let is_cell =
            |&at: &Position| self.app.click_action(at) == Some(Action::Goto(Cell::new(cell)));
        let Position { x: column, y: row } = area.positions().filter(is_cell).last().unwrap();
        self.send(Input::Mouse(MouseEvent { kind, column, row, modifiers }));
        self
    }

    /// Puts the cursor on a cell.
    pub fn go_to(&mut self, cell: usize) -> &mut Self {
        self.point(MouseEventKind::Down(MouseButton::Left), KeyModifiers::NONE, cell)
    }

    /// The notes that the board shows in a cell.
    pub fn notes(&self, cell: usize) -> String {
        self.game().notes(Cell::new(cell)).iter().map(|digit| digit.symbol()).collect()
    }

    /// Clicks the start of the first `text` on the screen.
    #[track_caller]
    pub fn click(&mut self, button: MouseButton, text: &str) -> &mut Self {
        let screen = self.sees(text).screen();
        let place =
            |(line, row): (&str, u16)| Some((line[..line.find(text)?].chars().count() as u16, row));
        let at = screen.lines().zip(0..).find_map(place).unwrap();
        self.click_at(button, at)
    }

    /// Picks a row of a list, even if that must scroll to it.
    pub fn pick_row(&mut self, label: &str) -> &mut Self {
        let is_selected = |player: &mut Self| player.screen().contains(&format!("› {label}"));
        assert!((0..50).any(|_| is_selected(self.press("Down"))), "no row {label:?}");
        self.press("Enter")
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Input::Paste(text.into()));
        self
    }

    pub fn send(&mut self, input: Input) -> Option<Effect> {
        let effect = self.app.handle(AppEvent::Input(input));
        self.settle();
        effect
    }

    /// Lets time pass on the app's clock, in steps of a tenth of a second.
    pub fn wait(&mut self, seconds: f32) -> &mut Self {
        for _ in 0..(seconds * 10.0).round() as usize {
            self.app.tick(Duration::from_millis(100));
            self.settle();
        }
        self
    }

    pub fn settle(&mut self) {
        while self.app.is_busy() && self.app.refusal.is_none() {
            self.app.handle(self.events.recv().unwrap());
        }
    }

    /// Waits for the saver, and takes in its reports.
    pub fn await_saves(&mut self) {
        let _ = self.app.finish();
        while let Ok(event) = self.events.try_recv() {
            self.app.handle(event);
        }
    }

    pub fn game(&self) -> &Game {
        self.app.game().unwrap()
    }

    pub fn cells(&self) -> String {
        self.game().grid().symbols()
    }

    pub fn buffer(&mut self, width: u16, height: u16) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        self.app.draw(&mut buffer, None);
        buffer
    }

    pub fn screen_at(&mut self, width: u16, height: u16) -> String {
        let buffer = self.buffer(width, height);
        let row = |y| {
            (0..width).map(|x| buffer[(x, y)].symbol()).collect::<String>().trim_end().to_owned()
        };
        (0..height).map(row).collect::<Vec<_>>().join("\n")
    }

    pub fn screen(&mut self) -> String {
        self.screen_at(80, 24)
    }

    #[track_caller]
    pub fn sees(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        // A phrase in the side panel is seen wherever its lines break.
        let panel = |column| {
            let beside_board = |line: &str| line.chars().skip(column).collect::<String>();
            screen.lines().map(beside_board).collect::<Vec<_>>().join(" ")
        };
        let is_in_panel = PANEL_COLUMNS.into_iter().any(|column| panel(column).contains(text));
        assert!(screen.contains(text) || is_in_panel, "no {text:?} in\n{screen}");
        self
    }
}
