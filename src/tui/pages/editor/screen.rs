//! What the editor shows: the draft, what the check found, and the keys of the tool.

use super::check::Verdict;
use super::report::sentence;
use super::sketch::{asks_for_number, number_name};
use super::{CandidateChoice, Editor, Tool};
use crate::board::{Arrangement, CheckedGrid, NumberForm, Rule, Rules, UncheckedGrid};
use crate::draw::{Scene, Tint};
use crate::solve::Clue;
use crate::tui::action::Action;
use crate::tui::keys::{Keymap, Tip};
use crate::tui::view::{BoardScreen, Canvas, Panel, TextItem, Tone, count};

const PLAY: Tip = Tip::Key(Action::Confirm, "play");
const BACK: Tip = Tip::Key(Action::Close, "back");
const MOVE: Tip = Tip::Keys(Tip::ARROWS, "move");
const SELECT: Tip = Tip::Keys(Tip::SELECT, "select");
const SIZE: Tip = Tip::Keys(&[Action::Larger, Action::Smaller], "size");
const UNDO: Tip = Tip::Key(Action::Undo, "undo");

/// A draft for a list.
pub fn preview(clues: &UncheckedGrid) -> Scene {
    scene_of(&clues.check())
}

fn scene_of(CheckedGrid { grid, faults }: &CheckedGrid) -> Scene {
    let mut scene = Scene::new(grid, grid);
    faults.iter().for_each(|fault| scene.show_unchecked(&fault.0));
    scene
}

impl Editor {
    pub(super) fn screen(&self, canvas: &Canvas) -> BoardScreen {
        let (mut scene, mut panel, report) = (self.scene(), Panel::default(), self.report());
        if let Some((heading, items)) = self.doubt_items().or_else(|| self.prompt(canvas.keymap)) {
            panel.message =
                [vec![TextItem::heading(&heading)], items, vec![TextItem::Gap]].concat();
            panel.brief = Some(heading);
        }
        // The tints of a report would hide which cells are selected.
        if !self.sketch.is_begun() {
            let tint = if report.tone == Tone::Bad { Tint::Alarm } else { Tint::Pattern };
            scene.tint(report.marked, if report.tone == Tone::Accent { Tint::Area } else { tint });
        }
        self.mark_doubts(&mut scene);
        panel.photo = self.photo();
        let status = self.status(panel.brief.as_ref().map(|_| (report.tone, &report.heading)));
        panel.brief.get_or_insert_with(|| report.heading.clone());
        if self.tool != Tool::Regions || self.draft.unfinished_regions.is_none() {
            panel.message.push(TextItem::Heading(report.tone, report.heading));
            panel.message.extend((!report.text.is_empty()).then(|| TextItem::text(report.text)));
        }
        if let Some((work, share)) = self.check.shown.work {
            let seconds =
                Some(self.check.waited.as_secs()).filter(|&it| it > 0 && !canvas.is_plain);
            let seconds = seconds.map(|it| format!(" {it} s")).unwrap_or_default();
            panel.message.push(TextItem::muted(format!("{work}…{seconds}")));
            panel.message.extend(share.filter(|_| !canvas.is_plain).map(TextItem::Bar));
        }
        panel.message.extend(self.drawing_note().map(|note| TextItem::Text(Tone::Guess, note)));
        panel.aside = self.about_cursor(canvas.keymap);
        panel.aside.push(TextItem::Tips(self.further_tips()));
        let title = match &self.draft.text.title {
            Some(title) => title.clone(),
            None if self.is_correcting() => "From a picture".into(),
            None if self.draws_regions() => format!("New {0}×{0} jigsaw", self.rules().size()),
            None => format!("New {}", self.board.grid.rules().shape().in_words(Rule::title)),
        };
        BoardScreen { title, status, scene, panel, tips: self.tips() }
    }

    /// A window without room for the panel shows the `verdict` only here.
    fn status(&self, verdict: Option<(Tone, &String)>) -> Vec<(Tone, String)> {
        let counted = match self.tool {
            Tool::Givens => {
                let givens = count(self.board.grid.clues(), "given", "givens");
                match self.draft.entries.len() {
                    0 => givens,
                    all => format!("{givens} and your {}", count(all, "entry", "entries")),
                }
            }
            Tool::Marks => count(self.draft.marks().len(), "mark", "marks"),
            Tool::Regions => count(self.draft.regions().len(), "region", "regions"),
        };
        let verdict = verdict.filter(|_| self.tool == Tool::Marks);
        let verdict = verdict.map(|(tone, heading)| (tone, heading.clone()));
        [(Tone::Muted, counted)].into_iter().chain(verdict).collect()
    }

    fn draws_regions(&self) -> bool {
        self.tool == Tool::Regions || self.draft.unfinished_regions.is_some()
    }

    fn scene(&self) -> Scene {
        let draft = &self.draft;
        let mut scene = self.scene_with_sketch();
        if self.draws_regions() {
            let unboxed =
                Rules::without_blocks(self.rules().size()).map(|it| draft.with_houses(&it));
            scene = unboxed.map_or(scene, |unboxed| preview(&unboxed.clues));
            scene.drawn_regions = Some(draft.regions());
        } else {
            scene.show_conflicts(&self.board.grid);
            let shown = self.board.grid.with_rules(&scene.rules);
            if let Some(published) = draft.drawing().and_then(|_| draft.published_on(&shown)) {
                scene.show_published(published.visible(Default::default()));
            }
            if self.shows_candidates() {
                let candidates = &self.check.shown.candidates;
                scene.show_notes(|cell| candidates.get(cell.index()).copied().unwrap_or_default());
            }
        }
        let place = self.place().unwrap_or_default();
        self.sketch.cells.iter().chain(&place).for_each(|&cell| scene[cell].is_selected = true);
        scene.put_cursor(draft.cursor, Tint::Cursor);
        scene.has_rulers = true;
        scene
    }

    /// The board as it would be if the sketch were confirmed.
    fn scene_with_sketch(&self) -> Scene {
        let is_drawn = self.tool == Tool::Marks && self.sketch.is_begun();
        if let Some(new) = self.sketched_marks().ok().filter(|_| is_drawn) {
            return preview(&self.draft.with_marks(self.gives_way(&new), &new).clues);
        }
        let mut scene = scene_of(&self.board);
        self.draft.entries.iter().for_each(|entry| scene[entry.cell].digit = Some(entry.digit));
        scene
    }

    pub(super) fn shows_candidates(&self) -> bool {
        match self.candidates {
            CandidateChoice::Hidden => false,
            CandidateChoice::Shown => true,
            CandidateChoice::UnlessSolved => self.is_setting && !self.is_solved(),
        }
    }

    fn is_solved(&self) -> bool {
        matches!(self.check.shown.verdict, Some(Verdict::Unique(_)))
    }

    /// Names the mark that the keys act on, and what the check says of it.
    fn about_cursor(&self, keymap: &Keymap) -> Vec<TextItem> {
        let is_shown = self.is_setting && self.tool != Tool::Regions && !self.sketch.is_begun();
        let Some(mark) = self.target().filter(|_| is_shown) else { return Vec::new() };
        let (found, name) = (&self.check.shown, mark.name(self.rules()));
        let fault = self.board.faults.iter().find(|fault| fault.0 == mark);
        let clue = Clue::Constraint(mark);
        let text = match fault {
            // The report tells the last fault.
            Some(_) if fault == self.board.faults.last() => None,
            Some((_, error)) => Some(sentence(error)),
            None if found.needless.iter().flatten().any(|it| *it == clue) => {
                Some(format!("Here: {name}, which is not needed."))
            }
            None if found.conflict.contains(&clue) => {
                Some(format!("Here: {name}, which is in the conflict."))
            }
            None => Some(format!("Here: {name}.")),
        };
        let key = keymap.label(&[Action::EraseBack]);
        let effect = if self.erases_given() { "erases the given first" } else { "removes it" };
        let removal = (self.tool == Tool::Marks).then(|| format!("{key} {effect}."));
        text.into_iter().chain(removal).map(TextItem::muted).collect()
    }

    fn tips(&self) -> Vec<Tip> {
        let givens = Tip::Digits(self.rules().digit_count(), "given");
        let number = asks_for_number(self.kind, self.rules()).then(|| {
            match (self.kind.presentation().numbers, number_name(self.kind)) {
                (NumberForm::Amount(_), name) => Tip::Figures(9, name),
                (_, name) => Tip::Digits(self.rules().digit_count(), name),
            }
        });
        let number = number.filter(|_| self.tool == Tool::Marks);
        let erase = Tip::Key(Action::EraseBack, "erase");
        let mut tips = match self.tool {
            _ if self.is_correcting() => return self.correcting_tips(),
            _ if !self.is_setting => {
                return vec![givens, Tip::Key(Action::Skip, "blank"), PLAY, erase, MOVE, BACK];
            }
            _ if self.sketch.is_begun() => {
                let ends =
                    [Tip::Key(Action::Confirm, "confirm"), Tip::Key(Action::Close, "cancel")];
                let cells = match self.places().is_empty() {
                    true => vec![SELECT, Tip::Key(Action::Select, "add or drop")],
                    false => vec![Tip::Key(Action::NextMark, "another place")],
                };
                return cells.into_iter().chain(number).chain(ends).collect();
            }
            Tool::Givens => vec![givens, Tip::Key(Action::Skip, "blank")],
            Tool::Regions => vec![SELECT, Tip::Key(Action::EraseBack, "remove")],
            Tool::Marks
                if self.places().is_empty() && self.arrangement() != Arrangement::Single =>
            {
                vec![SELECT, number.unwrap_or(givens)]
            }
            Tool::Marks => vec![MOVE, number.unwrap_or(givens)],
        };
        // A narrow window keeps the first keys, and nothing else leads to the rules.
        tips.splice(0..0, self.takes_marks().then_some(Tip::Key(Action::ChooseRule, "rule")));
        tips.extend([PLAY, Tip::Key(Action::Copy, "share"), Tip::Key(Action::Help, "keys"), BACK]);
        tips
    }

    fn further_tips(&self) -> Vec<Tip> {
        if self.sketch.is_begun() {
            return Vec::new();
        }
        let next_tool = match self.following_tool() {
            Tool::Givens if self.tool != Tool::Givens => Some("type givens"),
            Tool::Givens => (!self.is_setting).then_some("more"),
            Tool::Marks if self.is_setting => Some("draw marks"),
            Tool::Marks => Some("cages and rules"),
            Tool::Regions => Some("draw regions"),
        };
        let mut tips = Vec::from_iter(next_tool.map(|name| Tip::Key(Action::NextTool, name)));
        if self.is_correcting() {
            return [UNDO].into_iter().chain(tips).collect();
        }
        let variant = Some(Tip::Key(Action::Next, "variant"));
        let variant = variant.filter(|_| !self.rules().shape().has_overlaps());
        let anew = if self.draft.is_set_by_hand() { "new draft" } else { "clear" };
        let anew = Tip::Key(Action::Restart, anew);
        if !self.is_setting {
            let insert = Tip::Key(Action::ShiftForward, "insert a cell");
            let remove = Tip::Key(Action::ShiftBack, "remove a cell");
            tips.extend(variant.into_iter().chain([SIZE, insert, remove, anew, UNDO]));
            return tips;
        }
        let candidates = match (self.is_solved(), self.shows_candidates()) {
            (true, true) => "hide solution",
            (true, false) => "show solution",
            (false, true) => "hide candidates",
            (false, false) => "show candidates",
        };
        let candidates = Tip::Key(Action::ToggleCandidates, candidates);
        let words = Tip::Key(Action::EditWords, "title, words");
        if self.is_solved() {
            tips.splice(0..0, [Tip::Key(Action::ShowSteps, "steps"), candidates]);
            tips.push(words);
        } else {
            tips.extend([words, candidates]);
        }
        if self.tool != Tool::Regions && self.target().is_some() {
            let has_others = self.places().is_empty() && self.marks_here().len() > 1;
            let next = has_others.then_some(Tip::Key(Action::NextMark, "next mark"));
            tips.splice(0..0, [Tip::Key(Action::ChangeMark, "change it")].into_iter().chain(next));
        }
        tips.extend([UNDO, SIZE].into_iter().chain(variant).chain([anew]));
        tips
    }
}
