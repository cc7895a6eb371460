//! The list of the rules that can be dealt, from which one or several are chosen.

use ratatui::layout::{Rect, Size};

use crate::board::{Rule, RuleSet, Shape};
use crate::generate::dealt_rules;
use crate::logic::capitalised;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::view::{Canvas, List, ListRow, Preview};

/// Room for the longest rule's sentence, with the borders.
const WORDS_HEIGHT: u16 = 8;

const LEAST_LIST_HEIGHT: u16 = 8;

pub struct RuleList {
    /// The first row, `None`, stands for no rule.
    rows: Vec<Option<Rule>>,
    list: List,
    /// The rules that stay while the selection moves on, to be combined with another.
    kept: RuleSet,
}

impl RuleList {
    /// A list that starts at the rules of `shape`, or at the first rule if it has none.
    pub fn new(shape: Shape) -> Self {
        let rows: Vec<_> = [None].into_iter().chain(dealt_rules().map(Some)).collect();
        let last = shape.rules().last();
        let mut list = List::default();
        list.selected = rows.iter().position(|&row| row.is_some() && row == last).unwrap_or(1);
        Self { rows, list, kept: shape.rules().filter(|&rule| Some(rule) != last).collect() }
    }

    /// The selected rule together with those that are kept.
    pub fn rules(&self) -> RuleSet {
        self.rows[self.list.selected].map_or(RuleSet::EMPTY, |rule| self.kept.with(rule))
    }

    pub fn act(&mut self, action: Action) {
        self.list.navigate(action, self.rows.len());
        if let (Action::Right, Some(rule)) = (action, self.rows[self.list.selected]) {
            let is_kept = self.kept.contains(rule);
            self.kept = if is_kept { self.kept.without(rule) } else { self.kept.with(rule) };
        }
    }

    pub fn draw(&mut self, canvas: &mut Canvas, mut preview: Preview) {
        let is_kept = |row: Option<Rule>| row.is_some_and(|rule| self.kept.contains(rule));
        let right =
            if is_kept(self.rows[self.list.selected]) { "drop" } else { "keep, to combine" };
        let tips = [
            Tip::Keys(Tip::UP_DOWN, "choose"),
            Tip::Key(Action::Right, right),
            Tip::Key(Action::Close, "back"),
            Tip::Key(Action::Confirm, "take"),
        ];
        let body = canvas.page_frame("New game", "", &tips);
        let height = self.rows.len() as u16 + 2;
        let (mut pane, rest) = canvas.split(body, Size::new(32, height));
        // Beside the list a board leaves no room for words, so they go below the list, which scrolls.
        let height = height.min(pane.height.saturating_sub(WORDS_HEIGHT));
        if rest.x > pane.x && height >= LEAST_LIST_HEIGHT {
            let below = Rect { y: pane.y + height, height: pane.height - height, ..pane };
            canvas.preview(below, &Preview::new("", std::mem::take(&mut preview.items)));
            pane.height = height;
        }
        self.list.draw(canvas, pane, "Rules", self.rows.len(), |_, index, _| ListRow {
            label: capitalised(&self.rows[index].map_or("none".into(), Rule::title)),
            detail: if is_kept(self.rows[index]) { "kept" } else { "" }.into(),
            ..ListRow::default()
        });
        canvas.preview(rest, &preview);
    }
}
