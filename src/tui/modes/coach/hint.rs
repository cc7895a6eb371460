//! A hint in three presses: where to look, the step and why, play it. It stays open while the
//! player makes the step by hand.

use super::answer::CoachAnswer;
use super::clash::show_clash;
use super::{coach_view, searching_view};
use crate::board::{Candidate, Cell, CellSet};
use crate::draw::{DigitStyle, Scene, Stage, Tint};
use crate::game::{Hint, Move, Status};
use crate::logic::{Question, Step, Technique};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::explanation::FoundStep;
use crate::tui::keys::Tip;
use crate::tui::modes::Handled;
use crate::tui::navigation::{cursor_within, grid_of};
use crate::tui::play::{self, PlayMode};
use crate::tui::session::{InputMode, Session};
use crate::tui::task::Task;
use crate::tui::view::{ModeView, Notice, TextItem, Tone, step_items};

enum HintSearch {
    Running(Task<Option<Hint>>),
    Found(Hint),
}

pub struct HintMode {
    search: HintSearch,
    /// `None` once the player has asked to play the hint, which may still be on its way.
    stage: Option<Stage>,
    /// The reason, from the second press on.
    answer: Option<CoachAnswer>,
    /// Some hints have no answer, and looking for one moves the cursor.
    has_sought_reason: bool,
    /// Handles the keys while the player makes the step by hand.
    by_hand: PlayMode,
}

impl HintMode {
    pub fn new(session: &mut Session, context: &Context) -> Self {
        session.game.help_mut().hints += 1;
        let (game, cursor) = (&session.game, session.cursor);
        let search =
            Hint::without_search(game, cursor).map(HintSearch::Found).unwrap_or_else(|| {
                let position = game.sound_position();
                HintSearch::Running(
                    context.spawn(move |stop| Hint::search(position, cursor, stop).ok()?),
                )
            });
        let mode = Self {
            search,
            stage: Some(Stage::Where),
            answer: None,
            has_sought_reason: false,
            by_hand: PlayMode::default(),
        };
        mode.bring_cursor(session);
        mode
    }

    /// A step that the player has picked, shown with its reason.
    pub fn of_step(found: FoundStep, session: &mut Session) -> Self {
        session.record_shown_step(&found);
        point_at_step(&found.0, session);
        Self {
            search: HintSearch::Found(Hint::Step(found.0.clone(), found.1.clone())),
            stage: Some(Stage::Why),
            answer: Some(CoachAnswer::of_step(found)),
            has_sought_reason: true,
            by_hand: PlayMode::default(),
        }
    }

    /// Takes the cursor to the hint's grid, so that the player can make the step there.
    fn bring_cursor(&self, session: &mut Session) {
        if let Some(grid) = self.show(session).scene.grid {
            session.cursor = cursor_within(session.game.grid(), grid, session.cursor);
        }
    }

    pub fn is_waiting_to_play(&self) -> bool {
        self.stage.is_none()
    }

    pub fn answer(&self) -> Option<&CoachAnswer> {
        self.answer.as_ref()
    }

    pub fn technique(&self) -> Option<Technique> {
        match (&self.answer, &self.search) {
            (Some(answer), _) => answer.technique(),
            (None, HintSearch::Found(Hint::Step(step, _))) => Some(step.technique()),
            _ => None,
        }
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        matches!(self.search, HintSearch::Running(_))
            || self.answer.iter().any(CoachAnswer::is_searching)
    }

    pub fn poll(&mut self, session: &mut Session, context: &Context) -> Handled {
        if let HintSearch::Running(task) = &self.search {
            match task.poll() {
                None => return Handled::Yes,
                Some(found) => {
                    let Some(hint) = found.or_else(|| Hint::digit(&session.game, session.cursor))
                    else {
                        return Handled::Done;
                    };
                    self.search = HintSearch::Found(hint);
                    self.bring_cursor(session);
                }
            }
        }
        let HintSearch::Found(hint) = &self.search else { return Handled::Yes };
        if let Hint::Step(step, _) = hint {
            session.game.help_mut().techniques.insert(step.technique());
        }
        match &mut self.answer {
            Some(answer) => _ = answer.poll(session),
            None if self.stage != Some(Stage::Where) && !self.has_sought_reason => {
                (self.answer, self.has_sought_reason) = (reason_for(hint, session, context), true);
            }
            None => {}
        }
        if self.stage.is_some() {
            return Handled::Yes;
        }
        play_hint(hint, session);
        Handled::Done
    }

    pub fn act(&mut self, action: Action, session: &mut Session, context: &Context) -> Handled {
        // The arrows turn the pages of a reason. While a whole step is shown they move the cursor
        // instead, so that the player can make the step by hand.
        let is_step = matches!(self.search, HintSearch::Found(Hint::Step(..)));
        let is_arrow = matches!(action, Action::Left | Action::Right | Action::Up | Action::Down);
        let moves_cursor = is_step && is_arrow;
        if let Some(answer) = self.answer.as_mut().filter(|it| it.is_in_detail() || !moves_cursor)
            && answer.act(action, session, context)
        {
            return Handled::Yes;
        }
        match (action, self.stage) {
            (Action::Hint, Some(Stage::Where)) => self.stage = Some(Stage::Why),
            (Action::Hint, _) => self.stage = None,
            (Action::Close, _) => return Handled::Done,
            (Action::Confirm | Action::EarlierSteps, _) => {}
            _ if is_arrow && !is_step && self.answer.is_some() => {}
            (
                Action::AutoSolve | Action::Check | Action::Rewind | Action::Restart | Action::Ask,
                _,
            )
            | (Action::Light | Action::Colour | Action::GoToBookmark, _) => return Handled::PassOn,
            _ => return self.make_by_hand(action, session),
        }
        self.poll(session, context)
    }

    fn make_by_hand(&mut self, action: Action, session: &mut Session) -> Handled {
        let HintSearch::Found(hint) = &self.search else {
            return if session.navigate(action) { Handled::Yes } else { Handled::PassOn };
        };
        self.answer.iter_mut().for_each(CoachAnswer::leave_detail);
        let is_played = self.answer.is_some() && play_named_digit(hint, action, session);
        if !is_played && !strike_shown(hint, action, session) {
            self.by_hand.act(action, session);
        }
        if hint.is_followed(&session.game) && session.game.status() == Status::Playing {
            if let Hint::Step(step, position) = hint {
                session.record_shown_step(&(step.clone(), position.clone()));
            }
            session.notice = Some(Notice::good(success_message(hint)));
            return Handled::Done;
        }
        let is_open = session.game.status() == Status::Playing && hint.still_holds(&session.game);
        if is_open { Handled::Yes } else { Handled::Done }
    }

    pub fn show(&self, session: &Session) -> ModeView {
        let mut scene = play::board(session);
        let HintSearch::Found(hint) = &self.search else {
            return searching_view(scene, "No single is in sight.");
        };
        let stage = self.stage.unwrap_or(Stage::Why);
        let next = match hint {
            _ if stage == Stage::Where => "show me",
            Hint::WrongEntry(_) => "erase it",
            Hint::WrongStrike(_) => "fill them in",
            Hint::Step(..) | Hint::Digit(_) => "play it",
        };
        let tips = vec![Tip::Key(Action::Hint, next), Tip::Key(Action::Close, "close")];
        let mut items = match hint {
            Hint::WrongEntry(entry) => wrong_entry(&mut scene, *entry, stage, session),
            Hint::Digit(entry) => offered_digit(&mut scene, *entry, stage, session),
            Hint::WrongStrike(cell) => wrong_strike(&mut scene, *cell, stage),
            Hint::Step(step, _) => {
                scene.show_step(step, &session.game.sound_position(), stage);
                mistake_warning(session).into_iter().collect()
            }
        };
        let mut view = match (&self.answer, hint) {
            (Some(answer), Hint::Step(..)) if !answer.is_in_detail() => {
                // The player's own board stays up, so that their work on the step shows.
                scene.has_rulers = true;
                ModeView { scene, ..answer.show(session, items, tips) }
            }
            (Some(answer), _) => answer.show(session, items, tips),
            (None, Hint::Step(step, _)) => {
                items.extend(step_items(step, stage));
                coach_view(scene, items, tips)
            }
            (None, _) => coach_view(scene, items, tips),
        };
        if stage == Stage::Why
            && session.game.record().help.hints == 1
            && self.technique().is_some_and(Technique::is_single)
        {
            view.panel.message.extend([TextItem::Gap, cell_name_legend(&view.scene)]);
        }
        // While the player moves the cursor, the board scrolls to the cursor and not to the hint.
        if session.has_navigated {
            view.scene.look_at(session.cursor);
        }
        view
    }
}

/// The explanation of a hint, or `None` if the board shows the reason by itself.
fn reason_for(hint: &Hint, session: &mut Session, context: &Context) -> Option<CoachAnswer> {
    match hint {
        Hint::Step(step, position) => {
            let found = (step.clone(), position.clone());
            session.record_shown_step(&found);
            point_at_step(step, session);
            Some(CoachAnswer::of_step(found))
        }
        Hint::WrongEntry(entry) => {
            session.point_at(entry.cell);
            let question = Question::WhyNot(*entry);
            let position = session.game.position_to_ask(question);
            let needs_proof =
                position.are_rules_known() && position.candidates(entry.cell).contains(entry.digit);
            needs_proof.then(|| CoachAnswer::to(question, position, context))
        }
        Hint::Digit(entry) => {
            session.point_at(entry.cell);
            None
        }
        Hint::WrongStrike(_) => None,
    }
}

fn point_at_step(step: &Step, session: &mut Session) {
    if let Some(first) = step.effects().next() {
        session.point_at(first.cell);
    }
}

/// Places or strikes a digit that the hint names for the cursor's cell, whether notes are on or not.
fn play_named_digit(hint: &Hint, action: Action, session: &mut Session) -> bool {
    let (Hint::Step(step, _), Action::Digit(digit) | Action::Pad(digit)) = (hint, action) else {
        return false;
    };
    let named = Candidate::new(session.cursor, digit);
    if step.eliminations().contains(&named) {
        // Typed once more, it must not become an entry.
        strike_shown(hint, Action::Note(digit), session);
        return true;
    }
    step.placements().contains(&named) && session.game.play(Move::Enter(named))
}

fn play_hint(hint: &Hint, session: &mut Session) {
    let change = hint.as_move(&session.game);
    session.cursor = change.cell().unwrap_or(session.cursor);
    session.game.play(change);
    let Hint::Step(step, _) = hint else { return };
    let Some((first, rest)) = step.eliminations().split_first() else { return };
    let more = if rest.is_empty() { String::new() } else { format!(", and {} more", rest.len()) };
    let mut text =
        format!("Struck {} from {}{more}.", first.digit, step.rules().cell_name(first.cell));
    if step.eliminations().iter().any(|note| session.game.has_own_notes(note.cell)) {
        text += " Your own notes stay as they are, but the next hint builds on this.";
    }
    session.notice = Some(Notice::plain(text));
}

/// Strikes what the hint shows, if `action` is the key for that note. The player need not have
/// noted the candidate, and the usual key would then add it.
fn strike_shown(hint: &Hint, action: Action, session: &mut Session) -> bool {
    let Hint::Step(step, _) = hint else { return false };
    let mut cells = session.chosen_cells();
    let digit = match action {
        Action::Note(digit) => digit,
        Action::Digit(digit) | Action::Pad(digit)
            if session.input_mode == InputMode::Notes || cells.len() > 1 =>
        {
            digit
        }
        Action::NoteAt(cell, Some(digit)) => {
            cells = CellSet::only(cell);
            digit
        }
        _ => return false,
    };
    let position = session.game.sound_position();
    let is_candidate = |note: &Candidate| position.candidates(note.cell).contains(digit);
    let notes: Vec<_> =
        cells.iter().map(|cell| Candidate::new(cell, digit)).filter(is_candidate).collect();
    let is_the_step =
        !notes.is_empty() && notes.iter().all(|note| step.eliminations().contains(note));
    is_the_step && session.game.play(session.game.move_to_strike(notes))
}

fn success_message(hint: &Hint) -> String {
    match hint {
        Hint::WrongEntry(_) => "Right. That entry was the wrong one.".into(),
        Hint::Digit(_) => "Right.".into(),
        Hint::WrongStrike(_) => "Right. That note had to come back.".into(),
        Hint::Step(step, _) => format!("Right. You made the step: {}.", step.technique().title()),
    }
}

/// A warning, if the player has made a mistake while trying the step.
fn mistake_warning(session: &Session) -> Option<TextItem> {
    let has_mistake = !(session.game.mistakes() | session.game.wrong_strikes()).is_empty();
    has_mistake.then(|| TextItem::Text(Tone::Bad, "Not quite. Undo that, and look again.".into()))
}

fn cell_name_legend(scene: &Scene) -> TextItem {
    let (rules, cell) = (&scene.rules, scene.focus);
    let (row, column) = (rules.row(cell) + 1, rules.column(cell) + 1);
    TextItem::muted(format!("({} is row {row}, column {column}.)", rules.cell_name(cell)))
}

/// Tints the box of `cell`, and returns its name.
fn point_at_block(scene: &mut Scene, cell: Cell) -> String {
    let block = scene.rules.block_of(cell).id;
    scene.tint_houses(&[block], Tint::Area);
    let (rules, grid) = (&scene.rules, grid_of(&scene.rules, cell, 0));
    (scene.focus, scene.grid) = (cell, Some(grid));
    let name = &rules.house(block).name;
    match rules.shape().has_overlaps() {
        true => format!("{name} of {}", rules.grids()[grid].name),
        false => name.clone(),
    }
}

fn wrong_entry(
    scene: &mut Scene,
    entry: Candidate,
    stage: Stage,
    session: &Session,
) -> Vec<TextItem> {
    let Candidate { cell, digit } = entry;
    if stage == Stage::Where {
        let text = format!("One of your digits in {} is wrong.", point_at_block(scene, cell));
        return vec![TextItem::Heading(Tone::Bad, "A wrong entry".into()), TextItem::text(text)];
    }
    scene.show_wrong(CellSet::only(cell));
    scene.focus = cell;
    let heading = format!(
        "The {} at {} is wrong.",
        session.game.puzzle().numerals().of(digit),
        scene.rules.cell_name(cell)
    );
    let clash = show_clash(
        scene,
        entry,
        session.game.sound_position().grid(),
        session.game.puzzle().numerals(),
    );
    [TextItem::Heading(Tone::Bad, heading)].into_iter().chain(clash).collect()
}

fn offered_digit(
    scene: &mut Scene,
    Candidate { cell, digit }: Candidate,
    stage: Stage,
    session: &Session,
) -> Vec<TextItem> {
    let name = scene.rules.cell_name(cell);
    (scene[cell].tint, scene.focus) = (Tint::Target, cell);
    let rules = if session.game.puzzle().has_fog() { "knows and can see whole" } else { "knows" };
    let (heading, text) = match stage {
        Stage::Where => (
            "No step that I can explain".into(),
            format!(
                "The rules that Ninefold {rules} give no further step. It can tell you the digit of {name}."
            ),
        ),
        _ => {
            (scene[cell].digit, scene[cell].digit_style) = (Some(digit), DigitStyle::Deduced);
            (
                format!("{name} is {}.", session.game.puzzle().numerals().of(digit)),
                "That is from the solution, without a reason.".into(),
            )
        }
    };
    vec![TextItem::heading(heading), TextItem::text(text)]
}

fn wrong_strike(scene: &mut Scene, cell: Cell, stage: Stage) -> Vec<TextItem> {
    let block = point_at_block(scene, cell);
    let text = if stage == Stage::Where {
        format!("In {block}, you struck the digit that belongs in a cell.")
    } else {
        scene[cell].tint = Tint::Alarm;
        let name = scene.rules.cell_name(cell);
        format!(
            "You struck the true digit of {name}. Fill in its notes again, and strike only what you can prove."
        )
    };
    vec![TextItem::Heading(Tone::Bad, "A wrong strike".into()), TextItem::text(text)]
}
