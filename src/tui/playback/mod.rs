//! Plays one or several methods in step, forward at some pace and back by keys.

mod pace;

use std::collections::VecDeque;
use std::time::{Duration, Instant};

pub use pace::AutomaticPace;
use pace::Pace;

use super::action::Action;
use super::context::Context;
use super::keys::Tip;
use super::task::Task;
use crate::Stop;
use crate::algorithms::{Algorithm, Run, RunState, Snapshot};
use crate::logic::Position;
use crate::store::Settings;

/// Time between the frames of an animation.
pub const FRAME: Duration = Duration::from_millis(25);

/// How far Left goes back from the furthest step. It bounds the memory.
const MOST_STEPS_BACK: u64 = 500;

/// A snapshot of each run, for each of some consecutive steps. The last is the furthest.
type History = VecDeque<Vec<Snapshot>>;

/// All that decides the runs, so that they can be made again.
#[derive(Clone)]
struct RunSetup {
    algorithms: Vec<&'static Algorithm>,
    position: Position,
    seed: u64,
}

impl RunSetup {
    fn start(&self) -> Vec<Run> {
        self.algorithms.iter().map(|it| Run::new(it, &self.position, self.seed)).collect()
    }

    /// Snapshots are too slow to take at every step, so those before `step` come from running again.
    fn history_up_to(&self, step: u64, stop: &Stop) -> History {
        let (mut runs, mut history) = (self.start(), History::new());
        for left in (0..=step).rev().take_while(|_| stop.check().is_ok()) {
            if left <= MOST_STEPS_BACK {
                history.push_back(snapshots(&runs));
            }
            runs.iter_mut().filter(|_| left > 0).for_each(|run| run.step(stop));
        }
        history
    }
}

pub struct Playback {
    setup: RunSetup,
    /// They move to the worker for each batch of steps.
    runs: Vec<Run>,
    batch: Option<Task<(Vec<Run>, Vec<Snapshot>)>>,
    /// It is never empty.
    history: History,
    longer_history: Option<Task<History>>,
    /// How many steps before the furthest the player wants to be.
    back: u64,
    pace: Pace,
    is_paused: bool,
    /// Steps that are due but not yet started.
    due: u64,
}

impl Playback {
    pub fn new(
        algorithms: Vec<&'static Algorithm>,
        position: Position,
        pace: AutomaticPace,
        settings: &Settings,
    ) -> Self {
        let setup = RunSetup { algorithms, position, seed: rand::random() };
        let runs = setup.start();
        Self {
            history: [snapshots(&runs)].into(),
            setup,
            runs,
            batch: None,
            longer_history: None,
            back: 0,
            pace: Pace::new(pace, settings),
            is_paused: false,
            due: 1,
        }
    }

    pub fn algorithms(&self) -> &[&'static Algorithm] {
        &self.setup.algorithms
    }

    /// A snapshot of each method.
    pub fn shown(&self) -> &[Snapshot] {
        &self.history[self.shown_index()]
    }

    /// Until the history is long enough, its oldest step is shown.
    fn shown_index(&self) -> usize {
        (self.history.len() - 1).saturating_sub(self.back as usize)
    }

    pub fn shown_step(&self) -> u64 {
        step_of(self.shown())
    }

    fn furthest_step(&self) -> u64 {
        self.history.back().map_or(0, |snapshots| step_of(snapshots))
    }

    fn most_back(&self) -> u64 {
        self.furthest_step().min(MOST_STEPS_BACK)
    }

    pub fn has_ended(&self) -> bool {
        self.back == 0 && self.shown().iter().all(|snapshot| snapshot.state != RunState::Working)
    }

    /// Whether it goes on without a key.
    pub fn is_running(&self) -> bool {
        !self.has_ended() && !self.is_paused && !self.pace.waits_for_keys()
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.batch.is_some() || self.longer_history.is_some()
    }

    pub fn pace_name(&self) -> String {
        match self.back {
            _ if self.longer_history.is_some() => "going back…".into(),
            MOST_STEPS_BACK if self.shown_step() > 0 => "no further back".into(),
            _ if self.is_paused => "paused".into(),
            _ => self.pace.name(),
        }
    }

    /// Whether `action` is one of its own.
    pub fn act(&mut self, action: Action) -> bool {
        let frame = &self.history[self.shown_index()][0].frame;
        match action {
            Action::Hold => (self.is_paused, self.due) = (!self.is_paused, 0),
            Action::Left => {
                (self.is_paused, self.due) = (true, 0);
                self.back = (self.back + 1).min(self.most_back());
            }
            Action::Right => {
                self.due = if self.is_running() { 1 } else { self.due.saturating_add(1) };
                self.is_paused = true;
            }
            Action::Faster => self.pace.faster(frame),
            Action::Slower => {
                self.pace.slower(frame);
                self.due = 0;
            }
            Action::Confirm => {
                self.pace.full_speed();
                self.is_paused = false;
            }
            _ => return false,
        }
        true
    }

    pub fn tick(&mut self, passed: Duration, context: &Context) {
        if let Some((runs, latest)) = self.batch.as_ref().and_then(Task::poll) {
            if step_of(&latest) != self.furthest_step() + 1 {
                self.history.clear();
            } else if self.history.len() as u64 > MOST_STEPS_BACK {
                self.history.pop_front();
            }
            self.history.push_back(latest);
            (self.runs, self.batch) = (runs, None);
        }
        if let Some(history) = self.longer_history.as_ref().and_then(Task::poll) {
            self.history = history;
        }
        if self.is_running() {
            let frame = &self.history[self.shown_index()][0].frame;
            self.due = self.due.saturating_add(self.pace.advance(passed, frame));
        }
        let known = self.due.min(self.back);
        (self.due, self.back) = (self.due - known, self.back - known);
        if self.back < self.history.len() as u64 {
            self.longer_history = None;
        } else if self.batch.is_none() && self.longer_history.is_none() {
            let (setup, step) = (self.setup.clone(), self.furthest_step());
            self.longer_history = Some(context.spawn(move |stop| setup.history_up_to(step, stop)));
        }
        if self.due > 0 && self.runs.iter().any(Run::is_working) {
            let (runs, steps) = (std::mem::take(&mut self.runs), std::mem::take(&mut self.due));
            self.batch = Some(context.spawn(move |stop| run_batch(runs, steps, stop)));
        }
    }

    /// The keys while some method is at work.
    pub fn tips(&self) -> Vec<Tip> {
        let step = match self.is_running() {
            true => Tip::Key(Action::Right, "step"),
            false => Tip::Keys(&[Action::Left, Action::Right], "step"),
        };
        vec![
            Tip::Key(Action::Hold, if self.is_paused { "go on" } else { "pause" }),
            Tip::Key(Action::Confirm, "to the end"),
            step,
            Tip::Keys(&[Action::Faster, Action::Slower], "pace"),
        ]
    }
}

fn snapshots(runs: &[Run]) -> Vec<Snapshot> {
    runs.iter().map(Run::snapshot).collect()
}

fn step_of(snapshots: &[Snapshot]) -> u64 {
    snapshots.iter().map(|snapshot| snapshot.steps).max().unwrap_or(0)
}

/// Takes up to `steps` steps, but comes back within about a frame, so that the screen keeps up.
fn run_batch(mut runs: Vec<Run>, steps: u64, stop: &Stop) -> (Vec<Run>, Vec<Snapshot>) {
    let deadline = Instant::now() + FRAME;
    for _ in 0..steps {
        runs.iter_mut().for_each(|run| run.step(stop));
        if !runs.iter().any(Run::is_working) || Instant::now() > deadline {
            break;
        }
    }
    let latest = snapshots(&runs);
    (runs, latest)
}
