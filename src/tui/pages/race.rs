//! All methods at once on one puzzle. They take turns on one thread, so their times compare.

use std::time::{Duration, Instant};

use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use super::Page;
use crate::Stop;
use crate::algorithms::{Algorithm, COMPARE_LIMIT, Progress, Solver, Stat, brief_time, time_share};
use crate::board::Grid;
use crate::logic::Position;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::reply::{Env, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Item, Scroll, Tone};

const TURN: Duration = Duration::from_millis(8);

/// Title, result and time; then the work, where there is room.
const FIXED_COLUMNS: u16 = 38;
const WORK_COLUMN: u16 = 26;

#[derive(Clone)]
struct Standing {
    algorithm: &'static Algorithm,
    progress: Progress,
    time: Duration,
    work: Option<Stat>,
}

impl Standing {
    fn is_running(&self) -> bool {
        self.progress == Progress::Working && self.time < COMPARE_LIMIT
    }

    fn result(&self) -> (Tone, &'static str) {
        match self.progress {
            _ if self.is_running() => (Tone::Accent, "running"),
            Progress::Solved => (Tone::Good, "solved"),
            Progress::Working => (Tone::Bad, "too slow"),
            Progress::Impossible | Progress::Stuck(_) => (Tone::Bad, "stuck"),
        }
    }
}

struct Runner {
    standing: Standing,
    /// Started in its first turn, as setting up is part of its time.
    solver: Option<Box<dyn Solver>>,
}

impl Runner {
    fn take_turn(&mut self, position: &Position, stop: &Stop) {
        let (started, standing) = (Instant::now(), &mut self.standing);
        let solver = self.solver.take();
        match solver.map_or_else(|| standing.algorithm.start(position, rand::random()), Ok) {
            Err(refusal) => standing.progress = Progress::Stuck(refusal.to_string()),
            Ok(mut solver) => {
                // Only the limit may cut a step short: a deep step would never fit in a turn.
                let (left, cancel) = (COMPARE_LIMIT.saturating_sub(standing.time), stop.clone());
                let limit = Stop::when(move || started.elapsed() > left || cancel.check().is_err());
                while standing.progress == Progress::Working && started.elapsed() < TURN {
                    standing.progress = solver.run(64, &limit);
                }
                standing.work = solver.stats().into_iter().next();
                self.solver = Some(solver);
            }
        }
        standing.time += started.elapsed();
        self.solver.take_if(|_| !standing.is_running());
    }
}

pub struct Race {
    position: Position,
    standings: Vec<Standing>,
    round: Option<Task<Vec<Runner>>>,
    selected: usize,
}

impl Race {
    pub fn new(givens: &Grid, env: &Env) -> Self {
        let runner = |algorithm| {
            let (progress, time) = (Progress::Working, Duration::ZERO);
            Runner { standing: Standing { algorithm, progress, time, work: None }, solver: None }
        };
        let position = Position::new(givens.clone());
        let mut race = Self { position, standings: Vec::new(), round: None, selected: 0 };
        race.go_on(Algorithm::all().map(runner).collect(), env);
        race
    }

    fn go_on(&mut self, mut runners: Vec<Runner>, env: &Env) {
        self.standings = runners.iter().map(|runner| runner.standing.clone()).collect();
        let position = self.position.clone();
        self.round = self.standings.iter().any(Standing::is_running).then(|| {
            env.spawn(move |stop| {
                let running = runners.iter_mut().filter(|runner| runner.standing.is_running());
                running.for_each(|runner| runner.take_turn(&position, stop));
                runners
            })
        });
    }

    fn row(&self, canvas: &Canvas, index: usize, width: u16) -> Line<'static> {
        let standing = &self.standings[index];
        let (tone, result) = standing.result();
        let pointer = if index == self.selected { '›' } else { ' ' };
        let mut title =
            canvas.span(format!("{pointer} {:18}", standing.algorithm.title), Tone::Plain);
        if index == self.selected {
            title.style = canvas.theme.selection();
        }
        let time = canvas.span(format!("{:>8} ", brief_time(standing.time)), Tone::Plain);
        let mut line = Line::from(vec![title, canvas.span(format!(" {result:8}"), tone), time]);
        let room = width.saturating_sub(FIXED_COLUMNS);
        let bar = room.checked_sub(WORK_COLUMN).filter(|&bar| bar >= 8).unwrap_or(room);
        let share = time_share(standing.time, COMPARE_LIMIT);
        line.extend(canvas.bar(share, bar.into(), tone).spans);
        let work =
            standing.work.as_ref().map(|work| format!(" {:>11} {}", work.figure, work.unit()));
        line.extend(work.map(|work| canvas.span(work, Tone::Muted)));
        line
    }
}

impl Page for Race {
    fn act(&mut self, action: Action, _: &Env) -> Reply {
        let rows = self.standings.len();
        match action {
            Action::Close | Action::Left => return Reply::Close,
            Action::Confirm => return Reply::Act(Action::Watch(self.selected)),
            Action::Pick(index) => return Reply::Act(Action::Watch(index)),
            Action::Up | Action::Previous => self.selected = (self.selected + rows - 1) % rows,
            Action::Down | Action::Next => self.selected = (self.selected + 1) % rows,
            _ => {}
        }
        Reply::Stay
    }

    fn tick(&mut self, _: Duration, env: &Env) -> Reply {
        if let Some(runners) = self.round.as_ref().and_then(Task::poll) {
            self.go_on(runners, env);
        }
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let tips = [
            Tip::Keys(Tip::UP_DOWN, "choose"),
            Tip::Key(Action::Confirm, "watch"),
            Tip::Key(Action::Close, "back"),
        ];
        let rows = self.standings.len();
        let title = format!("Compare  {} of {rows}", self.selected + 1);
        let area = canvas.page(Size::new(100, rows as u16 + 4), &title, &tips);
        let table = Rect { height: area.height.saturating_sub(3), ..area };
        let top = (self.selected + 1).saturating_sub(table.height.into());
        for (spot, index) in table.rows().zip(top..self.standings.len()) {
            canvas.line(spot, &self.row(canvas, index, area.width));
            canvas.on_click(spot, Action::Pick(index));
        }
        let standing = &self.standings[self.selected];
        let about = match &standing.progress {
            Progress::Stuck(reason) => reason,
            _ => standing.algorithm.summary,
        };
        let limit = brief_time(COMPARE_LIMIT);
        let scale = format!("Each has {limit}. The bars are logarithmic, from 1 µs.");
        let notes = [Item::text(about), Item::muted(scale)];
        let below = Rect { y: table.bottom(), height: area.height - table.height, ..area };
        let fit = if canvas.height_of(&notes, below.width) > below.height { 1 } else { 2 };
        canvas.items(below, &notes[..fit], &mut Scroll::default());
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.round.is_some()
    }
}
