//! The finished board.

use std::time::Duration;

use super::Shown;
use crate::board::Cell;
use crate::game::Status;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::session::Session;
use crate::tui::view::{Item, Panel, Scene, Tint, Tone, clock};

/// How long the wave of colour takes to cross the board.
const WAVE: Duration = Duration::from_millis(1100);

const BANNER: &str = "┏━┓┏━┓╻  ╻ ╻┏━╸╺┳┓╻\n┗━┓┃ ┃┃  ┃┏┛┣╸  ┃┃╹\n┗━┛┗━┛┗━╸┗┛ ┗━╸╺┻┛╹";

pub struct Won {
    /// The last digit placed, where the wave starts.
    origin: Cell,
    age: Duration,
}

impl Won {
    pub fn new(session: &Session) -> Self {
        Self { origin: session.cursor, age: Duration::ZERO }
    }

    pub fn tick(&mut self, passed: Duration) {
        self.age = (self.age + passed).min(WAVE);
    }

    pub fn is_animating(&self) -> bool {
        self.age < WAVE
    }

    pub fn show(&self, session: &Session) -> Shown {
        let game = &session.game;
        let mut scene = Scene::of_game(game);
        scene.focus = session.cursor;
        let mut panel = Panel::default();
        if game.status() == Status::AutoSolved {
            panel.brief = Some("Solved for you".into());
            panel.message = vec![
                Item::heading("Solved for you"),
                Item::text("Your own position is one undo away."),
            ];
        } else {
            self.paint_wave(&mut scene);
            let help = &game.record().help;
            let was_alone = *help == Default::default();
            let praise = if was_alone { ", all on your own" } else { "" };
            let text = format!("★ Solved in {}{praise}!", clock(game.elapsed()));
            (panel.banner, panel.brief) = (Some(BANNER), Some("★ Solved!".into()));
            panel.message = vec![Item::Heading(Tone::Good, text)];
            for (name, used) in
                [("Hints", help.hints), ("Checks", help.checks), ("Auto-solves", help.auto_solves)]
            {
                panel.aside.extend((used > 0).then(|| Item::figure(name, used)));
            }
        }
        let next = Tip::Key(Action::NextPuzzle, "next puzzle");
        panel.aside.extend((!panel.aside.is_empty()).then_some(Item::Gap));
        panel.aside.push(Item::Tips(vec![next]));
        let tips = vec![
            next,
            Tip::Key(Action::Menu, "menu"),
            Tip::Key(Action::Undo, "undo"),
            Tip::Key(Action::Quit, "quit"),
        ];
        Shown { scene, panel, tips }
    }

    fn paint_wave(&self, scene: &mut Scene) {
        let rules = scene.rules.clone();
        let front = self.age.div_duration_f32(WAVE) * (1.5 * rules.size() as f32 + 3.0);
        for cell in rules.cells() {
            scene[cell].tint = match front - (rules.distance(cell, self.origin) as f32).sqrt() {
                ..0.0 => Tint::Plain,
                0.0..1.2 => Tint::Pattern,
                1.2..2.6 => Tint::Target,
                _ => Tint::Area,
            };
        }
    }
}
