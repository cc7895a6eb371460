//! The form for a puzzle's title, its author and its rules in words.

use ratatui::layout::Rect;

use super::text_field::TextField;
use crate::board::Rules;
use crate::format::{SetterText, default_rules_text};
use crate::game::PuzzleText;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::view::{Canvas, TextItem, Tone};

const LONGEST_TITLE: usize = 80;

/// The place of the rules among the fields. Only they have paragraphs.
const RULES: usize = 2;

pub struct WordsForm {
    fields: [TextField; 3],
    focus: usize,
    /// As long as the rules are these, they follow the marks.
    default_rules: String,
    is_cut_short: bool,
    /// Whether this visit has made a step of undo yet.
    pub has_changed: bool,
    /// Whether the editor was opened only for this form.
    pub closes_editor: bool,
}

impl WordsForm {
    pub fn new(text: &PuzzleText, rules: &Rules) -> Self {
        let (PuzzleText { title, author, setter_rules }, default_rules) =
            (text.clone(), default_rules_text(rules));
        let fields = [
            TextField::new(title.unwrap_or_default(), LONGEST_TITLE),
            TextField::new(author.unwrap_or_default(), SetterText::LONGEST_AUTHOR),
            TextField::new(
                setter_rules.unwrap_or(default_rules.clone()),
                SetterText::LONGEST_RULES,
            ),
        ];
        let (focus, is_cut_short, has_changed, closes_editor) = Default::default();
        Self { fields, focus, default_rules, is_cut_short, has_changed, closes_editor }
    }

    pub fn text(&self) -> PuzzleText {
        let [title, author, rules] = self.fields.each_ref().map(TextField::text);
        PuzzleText::new(title, author, if rules.trim() == self.default_rules { "" } else { rules })
    }

    pub fn type_text(&mut self, text: &str) {
        let line_break = if self.focus == RULES { "\n" } else { " " };
        let text = text.replace("\r\n", "\n").replace(['\r', '\n'], line_break);
        self.is_cut_short = !self.fields[self.focus].insert(&text);
    }

    /// Returns whether the form is done.
    pub fn act(&mut self, action: Action) -> bool {
        self.is_cut_short = false;
        let count = self.fields.len();
        match action {
            Action::Close => return true,
            Action::Confirm if self.focus == RULES => self.type_text("\n"),
            Action::Confirm if self.closes_editor => return true,
            _ if self.fields[self.focus].act(action) => {}
            Action::Confirm | Action::Down | Action::Next => self.focus = (self.focus + 1) % count,
            Action::Up | Action::Previous => self.focus = (self.focus + count - 1) % count,
            Action::Pick(field) => self.focus = field.min(RULES),
            _ => {}
        }
        false
    }

    pub fn draw(&mut self, canvas: &mut Canvas) {
        let tips = [
            Tip::Key(Action::Next, "next field"),
            Tip::Key(Action::ClearText, "clear it"),
            Tip::Key(Action::Close, "done"),
        ];
        let body = canvas.page_frame("Title and words", "", &tips);
        let short = if canvas.is_plain { 2 } else { 3 };
        let note = Rect { x: 2, y: body.bottom() - 1, width: body.width - 2, height: 1 };
        let mut rest = Rect { height: body.height - 1, ..body };
        for (index, name) in ["Title", "Author", "Rules"].into_iter().enumerate() {
            let pane = Rect { height: if index == RULES { rest.height } else { short }, ..rest };
            (rest.y, rest.height) = (pane.bottom(), rest.height.saturating_sub(short));
            canvas.on_click(pane, Action::Pick(index));
            let inside = canvas.pane(pane, name);
            self.fields[index].draw(canvas, inside, index == self.focus);
        }
        let text = match self.text().setter_rules {
            _ if self.is_cut_short => {
                TextItem::Text(Tone::Bad, "There is no room for more.".into())
            }
            None => TextItem::muted("Until you write your own, the rules follow the marks."),
            Some(_) => {
                TextItem::muted("Your words no longer follow the marks, unless you clear them.")
            }
        };
        canvas.excerpt(note, &[text]);
    }
}
