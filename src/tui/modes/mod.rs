//! A game on screen, in one of its modes. Each mode has its own state and file.

mod auto_solve;
mod coach;
mod understanding;
mod win_summary;
mod won;

use std::time::Duration;

use auto_solve::AutoSolve;
use coach::Coach;
use understanding::RuleSearch;
use won::Won;

use super::action::Action;
use super::context::Context;
use super::keys::Scope;
use super::page::Reply;
use super::pages::{self, LoadingPage, Pause};
use super::play::{DAILY_TIP, PlayMode, about_puzzle};
use super::playback::FRAME;
use super::session::{InputMode, Session};
use super::view::{BoardScreen, Canvas, Glyphs, ModeView, Notice, TextItem, Tone, Viewport, clock};
use crate::algorithms::Algorithm;
use crate::draw::Colour;
use crate::game::{Game, Layer, Status, Unavailable};
use crate::store::{Mistakes, Settings};

enum Mode {
    Play(PlayMode),
    Coach(Box<Coach>),
    AutoSolve(Box<AutoSolve>),
    Won(Won),
}

/// How a mode has handled an action.
pub enum Handled {
    Yes,
    /// The mode is over.
    Done,
    /// The mode is over, and plain play should handle the action.
    PassOn,
}

/// The game that the player has open, and the mode that it is in.
pub struct OpenGame {
    session: Session,
    mode: Mode,
    rule_search: Option<RuleSearch>,
    viewport: Viewport,
    /// Whether to point to today's puzzle, before the first move and after a win.
    pub offers_daily: bool,
    moves_at_opening: usize,
    last_key: LastKey,
    /// The signs with which the last frame drew the marks of the rules, if it used any.
    board_glyphs: Option<Glyphs>,
}

/// What is known of the last key, until the next.
#[derive(Default)]
struct LastKey {
    /// Whether the game had had help before it.
    was_helped: bool,
    /// What it asked for, if that takes a second press.
    to_repeat: Option<Action>,
    /// What it changed, for a player who cannot see that.
    change: Option<&'static str>,
}

impl OpenGame {
    pub fn new(game: Game, context: &Context) -> Self {
        let mut open = Self {
            rule_search: RuleSearch::start(&game, context),
            offers_daily: false,
            board_glyphs: None,
            moves_at_opening: game.history().all().len(),
            last_key: LastKey { was_helped: game.was_helped(), ..LastKey::default() },
            session: Session::new(game, context.preferences.settings),
            mode: Mode::Play(PlayMode::default()),
            viewport: Viewport::default(),
        };
        open.return_to_base_mode();
        open
    }

    pub fn game(&self) -> &Game {
        &self.session.game
    }

    pub fn rename(&mut self, title: Option<String>) {
        self.session.game.rename(title);
    }

    pub fn count_check(&mut self) {
        self.session.game.help_mut().checks += 1;
    }

    pub fn apply_settings(&mut self, settings: Settings) {
        self.session.settings = settings;
    }

    /// The keys that apply now, and how many digits they include.
    pub fn scopes(&self) -> (&'static [Scope], usize) {
        let digit_count = self.game().rules().digit_count();
        match &self.mode {
            _ if self.game().status() != Status::Playing => {
                (&[Scope::Finished, Scope::Board], digit_count)
            }
            Mode::AutoSolve(_) => (&[Scope::AutoSolve, Scope::Board], digit_count),
            Mode::Coach(_) => (&[Scope::Hint, Scope::Board], digit_count),
            // A small board has fewer digits than there are colours.
            Mode::Play(play) if play.awaits_colour() => {
                (&[Scope::Board], digit_count.max(Colour::COUNT))
            }
            _ => (&[Scope::Board], digit_count),
        }
    }

    /// What to say in place of an action that would reveal too much if its key was a slip.
    fn spoiler_warning(&self, action: Action, context: &Context) -> Option<String> {
        let key = || context.keymap.label(&[action]);
        match action {
            _ if self.unavailable(action).is_some() => None,
            Action::AutoSolve if self.would_spoil_daily() => Some(format!(
                "A daily puzzle cannot be dealt again. Press {} once more to see its solution.",
                key()
            )),
            Action::AllSteps
                if matches!(self.mode, Mode::Play(_))
                    && self.game().status() == Status::Playing =>
            {
                Some(format!("Press {} once more to see every step that is possible now.", key()))
            }
            _ => None,
        }
    }

    pub fn act(&mut self, action: Action, context: &Context) -> Reply {
        let next = LastKey { was_helped: self.game().was_helped(), ..LastKey::default() };
        let is_repeated = std::mem::replace(&mut self.last_key, next).to_repeat == Some(action);
        if !is_repeated && let Some(warning) = self.spoiler_warning(action, context) {
            self.session.notice = Some(Notice::plain(warning));
            self.last_key.to_repeat = Some(action);
            return Reply::Stay;
        }
        self.session.notice = None;
        (self.session.has_navigated, self.session.has_had_key) = (false, true);
        let Session { game, cursor, .. } = &self.session;
        if self.viewport.act(action, game.rules(), Some(*cursor)) {
            // The cursor follows, so that no key writes into a cell that is out of view.
            let grid = self.viewport.grid();
            if action != Action::Zoom && !game.rules().grid_set(grid).contains(*cursor) {
                self.session.navigate(Action::ShowGrid(grid));
            }
            return Reply::Stay;
        }
        self.session.grid = self.viewport.grid();
        match (action, &mut self.mode) {
            (Action::Menu, _) => return Reply::open(pages::menu(Some(self.game()))),
            (Action::Help, Mode::AutoSolve(solve)) => {
                return Reply::open(pages::method_help(&[solve.algorithm()]));
            }
            (Action::Help, _) => {
                let about = about_puzzle(&self.session, self.board_glyphs);
                return Reply::open(pages::HelpPage::starting_with(about));
            }
            (Action::Copy, mode) => {
                let notation = if let Mode::Coach(coach) = mode { coach.notation() } else { None };
                return Reply::open(pages::SharePage::new(self.game(), notation.as_deref()));
            }
            (Action::Pause, _) => return Reply::open(Pause::new(&self.session)),
            (Action::Next, Mode::AutoSolve(solve)) => {
                // The list leads to boards that show the solution.
                solve.begin(&mut self.session);
                return Reply::open(pages::methods(
                    self.session.game.puzzle().givens(),
                    solve.algorithm(),
                ));
            }
            (Action::NextPuzzle, _) => {
                let listed = pages::collections::after(self.game(), context).map(Reply::open);
                return listed
                    .unwrap_or_else(|| Reply::open(LoadingPage::another(self.game(), context)));
            }
            (Action::Review, _) => {
                return Reply::open(pages::ReviewPage::of_game(self.game(), context));
            }
            (Action::Lessons, Mode::Won(won)) => {
                let lessons = won
                    .lessons(&self.session.game)
                    .map(|techniques| pages::learn::list("Lessons of this puzzle", techniques));
                return lessons.map_or(Reply::Stay, Reply::open);
            }
            (Action::Lesson, Mode::Coach(coach)) => {
                let lesson = coach.technique().map(|it| pages::learn::Lesson::new(it, context));
                return lesson.map_or(Reply::Stay, Reply::open);
            }
            (Action::PageUp | Action::PageDown, _) => {
                self.viewport.scroll.act(action);
                return Reply::Stay;
            }
            _ => {}
        }
        let place = self.game().history().place();
        let session = &mut self.session;
        let handled = match &mut self.mode {
            Mode::Coach(coach) => coach.act(action, session, context),
            Mode::AutoSolve(solve) => solve.act(action, session, context),
            Mode::Play(_) | Mode::Won(_) => Handled::PassOn,
        };
        if !self.session.has_navigated {
            self.viewport.scroll = Default::default();
        }
        match handled {
            Handled::Yes => {}
            Handled::Done => self.return_to_base_mode(),
            Handled::PassOn => self.play(action, context),
        }
        self.last_key.change = match action {
            Action::ToggleNotes if self.session.input_mode == InputMode::Notes => Some("Notes on."),
            Action::ToggleNotes => Some("Notes off."),
            _ if self.game().history().place() == place => None,
            Action::Undo => Some("Undone."),
            Action::Redo => Some("Redone."),
            Action::Erase => Some("Erased."),
            Action::FillNotes => Some("All notes filled in."),
            _ => None,
        };
        Reply::Stay
    }

    fn would_spoil_daily(&self) -> bool {
        let record = self.game().record();
        let is_seen = record.win.is_some() || record.help.auto_solves > 0;
        record.label.daily.is_some() && !is_seen && !matches!(self.mode, Mode::AutoSolve(_))
    }

    /// Why this puzzle cannot have the help that `action` asks for, if it cannot.
    fn unavailable(&self, action: Action) -> Option<Unavailable> {
        let puzzle = self.game().puzzle();
        match action {
            Action::AutoSolve => puzzle.proven_solution().err(),
            Action::Ask | Action::AllSteps if !puzzle.numerals().are_usual() => {
                Some(Unavailable::Zero)
            }
            Action::Hint | Action::Ask | Action::AllSteps | Action::Check | Action::Rewind => {
                puzzle.solution().err()
            }
            _ => None,
        }
    }

    fn play(&mut self, action: Action, context: &Context) {
        let unavailable = self.unavailable(action);
        let session = &mut self.session;
        let is_open = session.game.status() == Status::Playing;
        if let Some(reason) = unavailable {
            session.notice = Some(Notice::plain(match self.rule_search {
                Some(RuleSearch::Rules(_)) => "Ninefold is still working out the rules.".into(),
                _ => reason.to_string(),
            }));
        } else if is_open && let Some(coach) = Coach::opened_by(action, session, context) {
            self.mode = Mode::Coach(Box::new(coach));
        } else if is_open && action == Action::AutoSolve {
            self.mode = Mode::AutoSolve(Box::new(AutoSolve::new(Algorithm::LOGIC, session)));
        } else {
            let mut play = match &mut self.mode {
                Mode::Play(play) => std::mem::take(play),
                _ => PlayMode::default(),
            };
            play.act(action, session);
            match session.game.status() {
                Status::Playing => self.mode = Mode::Play(play),
                _ if matches!(self.mode, Mode::Won(_)) => {}
                _ => self.return_to_base_mode(),
            }
        }
    }

    /// Returns to plain play, or to the finished board if the game is over.
    fn return_to_base_mode(&mut self) {
        self.mode = match self.game().status() {
            Status::Playing => Mode::Play(PlayMode::default()),
            Status::Solved | Status::AutoSolved => Mode::Won(Won::new(&self.session)),
        };
    }

    pub fn tick(&mut self, passed: Duration, context: &Context) {
        match &mut self.mode {
            Mode::Play(_) => {
                let game = &mut self.session.game;
                game.add_time(passed);
                // The other modes rely on rules that stay as they are.
                self.rule_search = self.rule_search.take().and_then(|it| it.poll(game, context));
            }
            Mode::Coach(coach) => {
                self.session.game.add_time(passed);
                if let Handled::Done = coach.poll(&mut self.session, context) {
                    self.return_to_base_mode();
                }
            }
            Mode::AutoSolve(solve) => solve.tick(passed, &mut self.session, context),
            Mode::Won(won) => won.tick(passed, &self.session.game, context),
        }
        let Session { game, settings, .. } = &mut self.session;
        if settings.mistakes == Mistakes::Solution && game.status() == Status::Playing {
            let has_entries = game.grid() != game.puzzle().givens();
            game.help_mut().live_check |= has_entries;
        }
    }

    pub fn next_tick(&self) -> Option<Duration> {
        match &self.mode {
            Mode::Play(_) | Mode::Coach(_) => Some(
                Duration::from_secs(1)
                    - Duration::from_nanos(self.game().elapsed().subsec_nanos().into()),
            ),
            Mode::AutoSolve(solve) => solve.is_running().then_some(FRAME),
            Mode::Won(won) => won.is_animating().then_some(FRAME),
        }
    }

    pub fn defers_keys(&self) -> bool {
        matches!(&self.mode, Mode::Coach(coach) if coach.defers_keys())
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        match &self.mode {
            Mode::Coach(coach) => coach.is_busy(),
            Mode::AutoSolve(solve) => solve.is_busy(),
            Mode::Won(won) => won.is_busy(),
            Mode::Play(_) => self.rule_search.is_some(),
        }
    }

    pub fn draw(&mut self, canvas: &mut Canvas) {
        self.board_glyphs =
            Some(canvas.glyphs).filter(|_| canvas.cell_pixels.is_none() && !canvas.is_plain);
        let session = &self.session;
        let ModeView { mut scene, mut panel, tips } = match &self.mode {
            Mode::Play(play) => play.show(session, self.board_glyphs),
            Mode::Coach(coach) => coach.show(session),
            Mode::AutoSolve(solve) => solve.show(session),
            Mode::Won(won) => won.show(session),
        };
        session.game.show_published(&mut scene, session.game.grid());
        canvas.notices.extend(session.notice.clone());
        canvas.last_change = self.last_key.change;
        if session.game.was_helped() && !self.last_key.was_helped {
            let text = "This counts as help, so your time is kept apart.";
            panel.message.extend((!panel.message.is_empty()).then_some(TextItem::Gap));
            panel.message.push(TextItem::muted(text));
        }
        let is_at_start = session.game.history().all().len() == self.moves_at_opening;
        match self.mode {
            _ if !self.offers_daily => {}
            Mode::Won(_) => panel.aside.push(TextItem::Tips(vec![DAILY_TIP])),
            Mode::Play(_) if is_at_start => {
                if let Some(TextItem::Tips(tips)) = panel.aside.last_mut() {
                    tips.push(DAILY_TIP);
                }
            }
            _ => {}
        }
        let shows_time = session.settings.clock && !session.settings.plain;
        let time = shows_time.then(|| (Tone::Plain, clock(session.game.elapsed())));
        let writes = match (session.input_mode, session.layer) {
            _ if !matches!(self.mode, Mode::Play(_) | Mode::Coach(_)) => None,
            (InputMode::Notes, Layer::Notes) => Some((Tone::Guess, "NOTES".into())),
            (InputMode::Notes, Layer::Corners) => Some((Tone::Guess, "CORNERS".into())),
            (InputMode::Digits, Layer::Corners) => Some((Tone::Muted, "corners".into())),
            (InputMode::Digits, Layer::Notes) => None,
        };
        let status = writes.into_iter().chain(time).collect();
        let title = pages::game_title(&session.game);
        BoardScreen { title, status, scene, panel, tips }.draw(canvas, &mut self.viewport);
    }
}
