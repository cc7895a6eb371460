//! All methods at once on one puzzle. They take turns on one thread, so their times compare.

use std::time::{Duration, Instant};

use ratatui::layout::Size;

use super::leave;
use crate::Stop;
use crate::algorithms::{Algorithm, COMPARE_LIMIT, RunState, Solver, Stat, brief_time, time_share};
use crate::board::Grid;
use crate::logic::Position;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::page::{Page, Reply};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, List, ListRow, Preview, Scene, TextItem, Tone, padded, split};

const TURN: Duration = Duration::from_millis(8);

/// Title, result and time; then the work, where there is room.
const FIXED_COLUMNS: usize = 36;
const WORK_COLUMN: usize = 26;

#[derive(Clone)]
struct Standing {
    algorithm: &'static Algorithm,
    progress: RunState,
    time: Duration,
    work: Option<Stat>,
}

impl Standing {
    fn is_running(&self) -> bool {
        self.progress == RunState::Working && self.time < COMPARE_LIMIT
    }

    fn result(&self) -> (Tone, &'static str) {
        match self.progress {
            _ if self.is_running() => (Tone::Accent, "running"),
            RunState::Solved => (Tone::Good, "solved"),
            RunState::Working => (Tone::Bad, "too slow"),
            RunState::Impossible | RunState::Stuck(_) => (Tone::Bad, "stuck"),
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
            Err(refusal) => standing.progress = RunState::Stuck(refusal.to_string()),
            Ok(mut solver) => {
                // Only the limit may cut a step short: a deep step would never fit in a turn.
                let (left, cancel) = (COMPARE_LIMIT.saturating_sub(standing.time), stop.clone());
                let limit = Stop::when(move || started.elapsed() > left || cancel.check().is_err());
                while standing.progress == RunState::Working && started.elapsed() < TURN {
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
    list: List,
}

impl Race {
    pub fn new(givens: &Grid, context: &Context) -> Self {
        let runner = |algorithm| {
            let (progress, time) = (RunState::Working, Duration::ZERO);
            Runner { standing: Standing { algorithm, progress, time, work: None }, solver: None }
        };
        let position = Position::new(givens.clone());
        let mut race = Self { position, standings: Vec::new(), round: None, list: List::default() };
        race.go_on(Algorithm::all().map(runner).collect(), context);
        race
    }

    fn go_on(&mut self, mut runners: Vec<Runner>, context: &Context) {
        self.standings = runners.iter().map(|runner| runner.standing.clone()).collect();
        let position = self.position.clone();
        self.round = self.standings.iter().any(Standing::is_running).then(|| {
            context.spawn(move |stop| {
                let running = runners.iter_mut().filter(|runner| runner.standing.is_running());
                running.for_each(|runner| runner.take_turn(&position, stop));
                runners
            })
        });
    }
}

impl Standing {
    fn row(&self, canvas: &Canvas, width: usize) -> ListRow {
        let (tone, result) = self.result();
        let time = canvas.span(format!("{:>8} ", brief_time(self.time)), Tone::Plain);
        let mut spans = vec![canvas.span(format!("{result:8}"), tone), time];
        let room = width.saturating_sub(FIXED_COLUMNS);
        let beside_work = room.checked_sub(WORK_COLUMN).filter(|&bar| bar >= 8);
        let share = time_share(self.time, COMPARE_LIMIT);
        spans.extend(canvas.bar(share, beside_work.unwrap_or(room), tone).spans);
        let work = beside_work.and(self.work.as_ref());
        let work = work.map(|work| format!(" {:>11} {}", work.figure, work.unit()));
        spans.extend(work.map(|work| canvas.span(work, Tone::Muted)));
        let columns = spans.into_iter().map(|span| (span, None)).collect();
        ListRow { label: padded(self.algorithm.title, 18), columns, ..ListRow::default() }
    }
}

impl Page for Race {
    fn act(&mut self, action: Action, _: &Context) -> Reply {
        self.list.navigate(action, self.standings.len());
        match action {
            Action::Confirm | Action::Pick(_) => Reply::Act(Action::Watch(self.list.selected)),
            _ => leave(action),
        }
    }

    fn tick(&mut self, _: Duration, context: &Context) -> Reply {
        if let Some(runners) = self.round.as_ref().and_then(Task::poll) {
            self.go_on(runners, context);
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
        let body = canvas.page_frame("Compare", "", &tips);
        let (table, preview) = split(body, Size::new(90, rows as u16 + 2));
        self.list.draw(canvas, table, "Methods", rows, |canvas, index, width| {
            self.standings[index].row(canvas, width)
        });
        let standing = &self.standings[self.list.selected];
        let about = match &standing.progress {
            RunState::Stuck(reason) => reason,
            _ => standing.algorithm.summary,
        };
        let limit = brief_time(COMPARE_LIMIT);
        let scale = format!("Each has {limit}. The bars are logarithmic, from 1 µs.");
        let notes = vec![TextItem::text(about), TextItem::muted(scale)];
        let grid = self.position.grid();
        let about = Preview::new(standing.algorithm.title, notes);
        canvas.preview(preview, &about.with_board(Some(Scene::new(grid, grid))));
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.round.is_some()
    }
}
