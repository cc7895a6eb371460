//! Watching a method solve the puzzle. The game changes only if it gets to the end.

use std::time::{Duration, Instant};

use super::pace::Pace;
use super::{FRAME, Handled, ModeView, play};
use crate::Stop;
use crate::algorithms::{Algorithm, Frame, RunState, Solver, Stat};
use crate::board::{Candidate, CellSet};
use crate::game::{Game, Move};
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::session::Session;
use crate::tui::task::Task;
use crate::tui::view::{DigitStyle, Panel, Scene, TextItem, Tint, Tone, counter_items};

/// Nothing is shown for this long, so that a slip of the finger can be taken back at no cost.
const GRACE: Duration = Duration::from_millis(500);

/// Wrong entries stay up this long before they go, so that the player sees which they were.
const CLEARING: Duration = Duration::from_millis(1200);

/// The solver is here between bursts of steps, and on a worker during one.
enum Runner {
    Ready(Box<dyn Solver>),
    Away(Task<Burst>),
    Ended,
}

struct Burst {
    solver: Box<dyn Solver>,
    frame: Frame,
    stats: Vec<Stat>,
    progress: RunState,
}

pub struct AutoSolve {
    pub algorithm: &'static Algorithm,
    /// The game as the player left it, with the moves to redo that playing the solution cuts off.
    before: Game,
    /// What is left of the time in which nothing is shown.
    grace: Option<Duration>,
    runner: Runner,
    frame: Frame,
    stats: Vec<Stat>,
    progress: RunState,
    pace: Pace,
    is_held: bool,
    /// Steps that are due but not yet started.
    due: u64,
    /// The wrong entries, and for how much longer they are shown.
    clearing: Option<(CellSet, Duration)>,
}

impl AutoSolve {
    pub fn new(algorithm: &'static Algorithm, session: &Session) -> Self {
        let (position, mistakes) = (session.game.sound_position(), session.game.mistakes());
        let (runner, progress) = match algorithm.start(&position, rand::random()) {
            Ok(solver) => (Runner::Ready(solver), RunState::Working),
            Err(refusal) => (Runner::Ended, RunState::Stuck(refusal.to_string())),
        };
        let is_clearing = !mistakes.is_empty() && progress == RunState::Working;
        Self {
            algorithm,
            before: session.game.clone(),
            grace: Some(GRACE),
            frame: Frame::new(position.grid().clone()),
            stats: Vec::new(),
            runner,
            progress,
            pace: Pace::default(),
            is_held: false,
            due: 1,
            clearing: is_clearing.then_some((mistakes, CLEARING)),
        }
    }

    /// From here on the player sees something of the solution, which counts as help.
    fn begin(&mut self, session: &mut Session) {
        if self.grace.take().is_some() {
            session.game.help_mut().auto_solves += 1;
        }
    }

    pub fn is_running(&self) -> bool {
        self.grace.is_some()
            || self.progress == RunState::Working && !self.is_held && !self.pace.waits_for_keys()
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        matches!(self.runner, Runner::Away(_))
    }

    pub fn act(&mut self, action: Action, session: &mut Session, context: &Context) -> Handled {
        match action {
            Action::Close | Action::Undo => {
                self.give_back(session);
                return Handled::Done;
            }
            Action::Watch(index) => {
                self.give_back(session);
                *self = Self::new(Algorithm::all().nth(index).unwrap_or(self.algorithm), session);
            }
            Action::Restart => return Handled::PassOn,
            Action::Hold => (self.is_held, self.due) = (!self.is_held, 0),
            Action::Right => {
                self.due = if self.is_running() { 1 } else { self.due.saturating_add(1) };
                self.is_held = true;
                self.clearing = None;
            }
            Action::Faster => self.pace.faster(&self.frame),
            Action::Slower => {
                self.pace.slower(&self.frame);
                self.due = 0;
            }
            Action::Confirm => {
                self.pace.flat_out();
                (self.is_held, self.clearing) = (false, None);
            }
            _ => return Handled::Yes,
        }
        self.begin(session);
        self.tick(Duration::ZERO, session, context);
        Handled::Yes
    }

    fn give_back(&self, session: &mut Session) {
        if self.progress == RunState::Solved {
            session.game.revert_to(&self.before);
        }
    }

    pub fn tick(&mut self, passed: Duration, session: &mut Session, context: &Context) {
        if let Some(left) = self.grace.and_then(|left| left.checked_sub(passed)) {
            self.grace = Some(left);
            return session.game.add_time(passed);
        }
        self.begin(session);
        if let Runner::Away(task) = &self.runner
            && let Some(Burst { solver, frame, stats, progress }) = task.poll()
        {
            self.runner =
                if progress == RunState::Working { Runner::Ready(solver) } else { Runner::Ended };
            if progress == RunState::Solved {
                session.game.play(Move::AutoSolve);
            }
            (self.frame, self.stats, self.progress) = (frame, stats, progress);
        }
        if self.is_running() {
            let due = self.pace.advance(passed, &self.frame);
            self.clearing =
                self.clearing.and_then(|(cells, left)| Some((cells, left.checked_sub(passed)?)));
            if self.clearing.is_none() {
                self.due = self.due.saturating_add(due);
            }
        }
        if self.due > 0 && self.clearing.is_none() {
            self.runner = match std::mem::replace(&mut self.runner, Runner::Ended) {
                Runner::Ready(solver) => {
                    let steps = std::mem::take(&mut self.due);
                    Runner::Away(context.spawn(move |stop| burst(solver, steps, stop)))
                }
                runner => runner,
            };
        }
    }

    pub fn show(&self, session: &Session) -> ModeView {
        if self.grace.is_some() {
            let brief = "Solving it for you…";
            let cancel = Tip::Key(Action::Close, "cancel");
            let message =
                vec![TextItem::heading(brief), TextItem::Gap, TextItem::Tips(vec![cancel])];
            let panel = Panel { message, brief: Some(brief.into()), ..Panel::default() };
            return ModeView { scene: play::board(session), panel, tips: vec![cancel] };
        }
        let (game, frame) = (&session.game, &self.frame);
        let mut scene = Scene::new(game.puzzle().givens(), &frame.grid);
        scene.has_rulers = self.progress != RunState::Solved;
        scene.focus = frame.touched.first().unwrap_or(session.cursor);
        for Candidate { cell, digit } in frame.grid.filled() {
            if frame.guesses.contains(cell) && self.progress != RunState::Solved {
                scene[cell].digit_style = DigitStyle::Guess;
            } else if game.grid().get(cell) != Some(digit)
                || self.progress == RunState::Solved && !game.is_given(cell)
            {
                scene[cell].digit_style = DigitStyle::Deduced;
            }
        }
        let (tone, title, text) = match (&self.progress, self.clearing) {
            (_, Some((cells, _))) => {
                scene = Scene::of_game(game);
                scene.tint(cells, Tint::Alarm);
                cells.iter().for_each(|cell| scene[cell].digit_style = DigitStyle::Wrong);
                scene.focus = cells.first().unwrap_or(session.cursor);
                (Tone::Bad, "Wrong entries", "These digits lead nowhere, so they go first.")
            }
            (RunState::Solved, _) => (
                Tone::Good,
                "Solved for you",
                "Your own position is one undo away, now or later under Saved games.",
            ),
            (RunState::Impossible, _) => (Tone::Bad, "Stuck", "It found no solution."),
            (RunState::Stuck(why), _) => {
                scene.show_frame(frame);
                (Tone::Bad, "Stuck", why.as_str())
            }
            (RunState::Working, _) => {
                (scene.show_frame(frame), frame.title.as_str(), frame.text.as_str())
            }
        };
        let is_stuck = matches!(self.progress, RunState::Stuck(_));
        let brief = (!is_stuck).then(|| title.into());
        let step = [TextItem::Heading(tone, title.into()), TextItem::text(text)];
        // Counters stand above the step, whose length would make them jump.
        let mut counters = vec![TextItem::heading(self.algorithm.title)];
        counters.extend(counter_items(&self.stats, frame.chart.as_ref()));
        let message = if self.progress == RunState::Working {
            let pace = if self.is_held { "paused".into() } else { self.pace.name() };
            counters.insert(1, TextItem::figure("pace", pace));
            let legend = (!frame.beliefs.is_empty()).then(|| {
                TextItem::muted("Open cells show their likeliest digit. A stronger tint or a taller bar means surer.")
            });
            [&counters[..], &[TextItem::Gap], &step, legend.as_slice()].concat()
        } else {
            [&step[..], &[TextItem::Gap], &counters].concat()
        };
        ModeView { scene, panel: Panel { message, brief, ..Panel::default() }, tips: self.tips() }
    }

    fn tips(&self) -> Vec<Tip> {
        let algorithms = Tip::Key(Action::Next, "algorithms");
        match self.progress {
            RunState::Working => vec![
                Tip::Key(Action::Hold, if self.is_held { "go on" } else { "pause" }),
                Tip::Key(Action::Confirm, "to the end"),
                Tip::Key(Action::Right, "step"),
                Tip::Keys(&[Action::Faster, Action::Slower], "pace"),
                algorithms,
                Tip::Key(Action::Close, "back"),
            ],
            RunState::Solved => vec![
                Tip::Key(Action::NextPuzzle, "next puzzle"),
                algorithms,
                Tip::Key(Action::Menu, "menu"),
                Tip::Key(Action::Quit, "quit"),
                Tip::Key(Action::Undo, "back to my game"),
            ],
            RunState::Impossible | RunState::Stuck(_) => {
                vec![algorithms, Tip::Key(Action::Close, "back to my game")]
            }
        }
    }
}

/// Takes up to `steps` steps, but comes back within about a frame, so that the screen keeps up.
fn burst(mut solver: Box<dyn Solver>, steps: u64, stop: &Stop) -> Burst {
    let deadline = Instant::now() + FRAME;
    let mut progress = RunState::Working;
    for _ in 0..steps {
        progress = solver.step(stop);
        if progress != RunState::Working || Instant::now() > deadline {
            break;
        }
    }
    Burst { frame: solver.frame(), stats: solver.stats(), solver, progress }
}
