//! The settings. Each change shows at once, and is written at once.

use ratatui::layout::Size;

use super::Page;
use super::form::{FORM_TIPS, turn};
use crate::logic::capitalised;
use crate::store::{FIELDS, Field, Settings};
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::reply::{Env, Reply};
use crate::tui::view::{Canvas, Dial, Item, Scroll, Tone};

pub struct SettingsPage {
    settings: Settings,
    selected: usize,
    /// Where the file is, and what is wrong in it.
    file: Vec<Item>,
}

impl SettingsPage {
    pub fn new(env: &Env) -> Self {
        let path =
            env.store.as_ref().map(|store| Item::muted(store.settings_path().to_string_lossy()));
        let faults = env.faults().map(|fault| Item::Text(Tone::Bad, fault.to_string()));
        Self {
            settings: env.preferences.settings,
            selected: 0,
            file: path.into_iter().chain(faults).collect(),
        }
    }

    fn dials(&self) -> Vec<Dial> {
        let dial = |field: &Field| {
            Dial::new(
                field.label,
                field.options,
                field.options[(field.get)(&self.settings)],
                capitalised,
            )
        };
        FIELDS.iter().map(dial).collect()
    }
}

impl Page for SettingsPage {
    fn act(&mut self, action: Action, _: &Env) -> Reply {
        let action = if action == Action::Confirm { Action::Right } else { action };
        match (turn(&self.dials(), &mut self.selected, action), action) {
            (Some(option), _) => {
                let field = &FIELDS[self.selected];
                (field.set)(&mut self.settings, option);
                Reply::Set(field, option)
            }
            (None, Action::Close | Action::Menu) => Reply::Close,
            (None, _) => Reply::Stay,
        }
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let tips = [&FORM_TIPS[..], &[Tip::Key(Action::Close, "back")]].concat();
        let mut notes = vec![Item::text(FIELDS[self.selected].about), Item::Gap];
        notes.extend(self.file.iter().cloned());
        // With faults to list, the dials move closer.
        let height = if self.file.len() > 1 { 17 } else { 19 };
        let area = canvas.page(Size::new(70, height), "Settings", &tips);
        let rest = canvas.dials(area, &self.dials(), self.selected);
        canvas.items(rest, &notes, &mut Scroll::default());
    }
}
