//! The list in which a setter finds a rule by typing a part of its name.

use ratatui::layout::{Margin, Position, Rect, Size};
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::draft::Draft;
use super::places::{is_in_margin, places_at};
use super::screen::preview;
use super::sketch::asks_for_number;
use crate::board::{
    Arrangement, Cell, Constraint, ConstraintKind, Grid, NumberForm, Rules, Shape, UncheckedGrid,
    Variant,
};
use crate::english::capitalised;
use crate::sort;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::view::{Canvas, List, ListRow, Preview, TextItem, Tone};

const LONGEST_SEARCH: usize = 30;

/// A name that is at least this alike, from 0 to 1, is taken to be what was mistyped.
const LEAST_LIKENESS: f64 = 0.8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Choice {
    Kind(ConstraintKind),
    Givens,
    Regions,
    /// Removes what came with a published puzzle.
    NoDrawing,
}

struct Entry {
    choice: Choice,
    label: String,
    /// How much of it the draft has.
    detail: String,
    meaning: String,
    /// The label first. They have only small letters and figures.
    names: Vec<String>,
}

pub struct RuleList {
    entries: Vec<Entry>,
    search: String,
    /// Places in `entries`, the best match first.
    matches: Vec<usize>,
    list: List,
}

impl RuleList {
    pub fn new(draft: &Draft, selected: ConstraintKind) -> Self {
        let mut entries: Vec<_> = ConstraintKind::ALL.iter().map(|&it| entry(it, draft)).collect();
        sort::by_key(&mut entries, |entry| group(entry.choice).0);
        let mut add = |choice, label: &str, other_name: &str, meaning: &str| {
            let names = [label, other_name].map(squeezed).into();
            let (label, detail, meaning) = (label.into(), String::new(), meaning.into());
            entries.push(Entry { choice, label, detail, meaning, names });
        };
        add(Choice::Givens, "Givens", "digits", "The digits that the solver starts with.");
        if Variant::Jigsaw.sizes().contains(&draft.rules().size()) {
            add(
                Choice::Regions,
                "Jigsaw regions",
                "irregular",
                "They take the place of the boxes.",
            );
        }
        if draft.published.is_some() {
            let meaning = "Removes the setter's drawing, fog and solution. The marks stay.";
            add(Choice::NoDrawing, "Remove the drawing", "fog", meaning);
        }
        let mut list = List::default();
        list.selected =
            entries.iter().position(|it| it.choice == Choice::Kind(selected)).unwrap_or(0);
        Self { matches: (0..entries.len()).collect(), entries, search: String::new(), list }
    }

    pub fn type_text(&mut self, text: &str) {
        let room = LONGEST_SEARCH.saturating_sub(self.search.chars().count());
        self.search.extend(text.chars().filter(|it| !it.is_control()).take(room));
        self.find();
    }

    fn find(&mut self) {
        let search = squeezed(&self.search);
        let rank = |(place, entry): (usize, &Entry)| Some((entry.distance(&search)?, place));
        let mut ranked: Vec<_> = self.entries.iter().enumerate().filter_map(rank).collect();
        sort::ascending(&mut ranked);
        self.matches = ranked.into_iter().map(|it| it.1).collect();
        self.list = List::default();
    }

    /// Returns the choice, once it is made.
    pub fn act(&mut self, action: Action) -> Option<Choice> {
        self.list.navigate(action, self.matches.len());
        match action {
            Action::Confirm | Action::Pick(_) => return self.selected().map(|it| it.choice),
            Action::EraseBack => _ = self.search.pop(),
            Action::ClearText => self.search.clear(),
            _ => return None,
        }
        self.find();
        None
    }

    fn selected(&self) -> Option<&Entry> {
        self.matches.get(self.list.selected).map(|&place| &self.entries[place])
    }

    pub fn draw(&mut self, canvas: &mut Canvas) {
        let verb = match self.selected() {
            Some(Entry { choice: Choice::Kind(kind), detail, .. })
                if kind.arrangement() == Arrangement::Everywhere =>
            {
                if detail.is_empty() {
                    "switch on"
                } else {
                    "switch off"
                }
            }
            Some(Entry { choice: Choice::NoDrawing, .. }) => "remove",
            _ => "draw it",
        };
        let (choose, back) = (Tip::Keys(Tip::UP_DOWN, "choose"), Tip::Key(Action::Close, "back"));
        let body = canvas.page_frame("Rules", "", &[choose, Tip::Key(Action::Confirm, verb), back]);
        let search = Rect { height: 1, ..body }.inner(Margin::new(2, 0));
        let label = "Type a name: ";
        let typed = format!("{}{}", self.search, if canvas.is_plain { "" } else { "_" });
        let line = [canvas.span(label, Tone::Muted), canvas.span(typed, Tone::Accent)];
        canvas.line(search, &Line::from_iter(line));
        let column = search.x + search.width.min((label.len() + self.search.width()) as u16);
        canvas.reading.cursor = Position::new(column, search.y);

        let body = Rect { y: body.y + 1, height: body.height - 1, ..body };
        let (list, pane) = canvas.split(body, Size::new(30, self.entries.len() as u16));
        let is_grouped = squeezed(&self.search).is_empty();
        self.list.draw(canvas, list, "Rule", self.matches.len(), |_, index, _| {
            let Entry { choice, label, detail, .. } = &self.entries[self.matches[index]];
            let group = if is_grouped { group(*choice).1 } else { "" }.into();
            ListRow { group, label: label.clone(), detail: detail.clone(), ..ListRow::default() }
        });
        let shown = match self.selected() {
            None => Preview::new("", vec![TextItem::muted("No rule has such a name.")]),
            Some(Entry { choice, label, meaning, .. }) => {
                let sample = if let Choice::Kind(kind) = choice { sample(*kind) } else { None };
                let sample = sample.filter(|it| !it.marks[0].cells().is_empty());
                Preview::new(label, vec![TextItem::text(meaning), TextItem::Gap])
                    .with_board(sample.as_ref().map(preview))
            }
        };
        canvas.preview(pane, &shown);
    }
}

impl Entry {
    /// How far it is from what is searched for, unless it has nothing to do with that.
    fn distance(&self, search: &str) -> Option<usize> {
        let (label, names) = (&self.names[0], || self.names.iter());
        let likeness = names().map(|name| strsim::jaro_winkler(name, search)).fold(0.0, f64::max);
        let tests = [
            search.is_empty() || label == search,
            names().any(|name| name == search),
            label.starts_with(search),
            names().any(|name| name.starts_with(search)),
            names().any(|name| name.contains(search)),
            names().any(|name| name.len() > 3 && search.contains(name)),
            search.len() > 3 && likeness >= LEAST_LIKENESS,
            search.len() > 2 && squeezed(&self.meaning).contains(search),
        ];
        let test = tests.iter().position(|&holds| holds)?;
        // Among the loose matches, the most alike comes first.
        Some(100 * test + if test > 4 { (99.0 * (1.0 - likeness)) as usize } else { 0 })
    }
}

fn squeezed(text: &str) -> String {
    text.chars().filter(|it| it.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn entry(kind: ConstraintKind, draft: &Draft) -> Entry {
    let detail = match draft.marks().iter().filter(|mark| mark.kind() == kind).count() {
        0 => String::new(),
        _ if kind.arrangement() == Arrangement::Everywhere => "on".into(),
        marks => marks.to_string(),
    };
    let (rule, label) = (kind.rule(), kind_name(kind));
    let own = [&label, rule.name(), kind.definition().noun];
    let others = [kind.presentation().other_names, rule.presentation().other_names].concat();
    let names = own.into_iter().chain(others).map(squeezed).collect();
    Entry { choice: Choice::Kind(kind), label, detail, meaning: meaning(kind), names }
}

/// The place of a choice's group in the list, and its heading.
fn group(choice: Choice) -> (usize, &'static str) {
    let Choice::Kind(kind) = choice else { return (6, "The board") };
    match kind.arrangement() {
        Arrangement::Area | Arrangement::Halves => (0, "Areas"),
        Arrangement::Path | Arrangement::Line => (1, "Lines"),
        Arrangement::Pair | Arrangement::OrderedPair | Arrangement::Corner => (2, "Between cells"),
        Arrangement::Single => (3, "In a cell"),
        Arrangement::WholeLine | Arrangement::FromEdge | Arrangement::Slant => (4, "In the margin"),
        Arrangement::Everywhere => (5, "Everywhere"),
    }
}

pub fn kind_name(kind: ConstraintKind) -> String {
    capitalised(&kind.title())
}

/// What a kind means, in one sentence. A rule with several kinds of marks tells of them all, so
/// there an example speaks for its own.
pub fn meaning(kind: ConstraintKind) -> String {
    let is_general = matches!(kind.arrangement(), Arrangement::Pair | Arrangement::Everywhere)
        || kind.arrangement() == Arrangement::Line && !asks_for_number(kind, &Rules::classic());
    let example = sample(kind).filter(|_| is_general && kind.rule().kinds().count() > 1);
    match example {
        Some(example) => example.marks[0].sentence(&Rules::classic()),
        None => kind.rule().summary().into(),
    }
}

/// A small board with one mark of the kind.
fn sample(kind: ConstraintKind) -> Option<UncheckedGrid> {
    let rules = Rules::new(Shape::new(6, Variant::Classic).ok()?).ok()?;
    let cells = |indices: &[usize]| indices.iter().copied().map(Cell::new).collect::<Vec<_>>();
    let shapes = match kind.arrangement() {
        Arrangement::Everywhere => vec![Vec::new()],
        Arrangement::Single => vec![cells(&[7])],
        Arrangement::Pair | Arrangement::OrderedPair => vec![cells(&[7, 8])],
        Arrangement::Area => vec![cells(&[7, 8, 13]), cells(&[7, 8, 9, 13, 14, 15, 19, 20, 21])],
        Arrangement::Halves => vec![cells(&[6, 7, 21, 22])],
        Arrangement::Path | Arrangement::Line => vec![cells(&[7, 8, 9, 15, 22])],
        other => places_at(Cell::new(if is_in_margin(other) { 2 } else { 7 }), other, &rules),
    };
    let numbers = match kind.presentation().numbers {
        _ if shapes[0].is_empty() || !asks_for_number(kind, &rules) => [&[][..], &[]],
        NumberForm::Amount(_) => [&[12][..], &[3]],
        NumberForm::Digits => [&[1, 2][..], &[1]],
        NumberForm::Groups => [&[0b111, 0b11_1000][..], &[]],
    };
    let all = shapes.iter().flat_map(|cells| {
        numbers.map(|numbers| Constraint::new(kind, cells.clone(), numbers.to_vec()))
    });
    let all: Vec<_> = all.collect();
    let sound = all.iter().find(|&mark| rules.with_constraints([mark.clone()]).is_ok());
    Some(UncheckedGrid { marks: vec![sound.or(all.last())?.clone()], plain: Grid::empty(rules) })
}
