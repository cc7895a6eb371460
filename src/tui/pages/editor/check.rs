//! Works out on a worker how many solutions a draft has, and then what a setter needs to know of
//! them. Each finding is shown as soon as it is there.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use crate::board::{Clash, Constraint, ConstraintKind, DigitSet, Grid};
use crate::logic::{self, Level};
use crate::solve::{
    CandidateProgress, Clue, Contradiction, Puzzle, PuzzleError, any_solution, conflicting_clues,
    contradiction, count, needless_clues, suspect_clues, watch_true_candidates, wrong_total,
};
use crate::stop::{Stop, Stopped};
use crate::tui::context::Context;
use crate::tui::task::Task;

/// Solutions are counted up to this many.
pub const MOST_COUNTED: u64 = 1000;

/// For this long, the findings of the previous check stay on screen, so that a quick one does not
/// flicker.
const GRACE: Duration = Duration::from_millis(150);

/// How often a slow check shows how far it is.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

#[derive(Clone)]
pub enum Verdict {
    Clash(Clash),
    NoSolution,
    Unique(Puzzle),
    Several,
}

#[derive(Clone, Default)]
pub struct Findings {
    pub verdict: Option<Verdict>,
    /// What the worker is doing, and the share of it that is done, if that can be told.
    pub work: Option<(&'static str, Option<f64>)>,
    /// The true candidates by cell. A cell has none until all of its own are known.
    pub candidates: Vec<DigitSet>,
    /// It stops one past [`MOST_COUNTED`].
    pub solutions: Option<u64>,
    pub level: Option<Level>,
    pub needless: Option<Vec<Clue>>,
    pub contradiction: Option<Contradiction>,
    /// Clues that cannot all hold.
    pub conflict: Vec<Clue>,
    /// The clues of which any one, erased or with another sum, would allow a solution.
    pub suspects: Vec<Clue>,
}

/// How much there is to find out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Whether a puzzle was copied without a slip.
    Copying,
    Setting,
}

#[derive(Default)]
pub struct Check {
    /// They may be those of the previous check.
    pub shown: Findings,
    pub waited: Duration,
    latest: Arc<Mutex<Findings>>,
    task: Option<Task<()>>,
}

impl Check {
    /// `shown` stays on screen for a moment.
    pub fn start(grid: Grid, purpose: Purpose, shown: Findings, context: &Context) -> Self {
        let first = Findings { work: Some(("Searching", None)), ..Findings::default() };
        let latest = Arc::new(Mutex::new(first));
        let findings = Arc::clone(&latest);
        let task = context.spawn(move |stop| {
            let worker = Worker { grid: &grid, purpose, stop, findings: &findings };
            _ = worker.run();
            worker.tell(|it| it.work = None);
        });
        Self { shown, waited: Duration::ZERO, latest, task: Some(task) }
    }

    pub fn tick(&mut self, passed: Duration) {
        let Some(task) = &self.task else { return };
        self.waited += passed;
        let is_done = task.poll().is_some();
        if is_done || self.waited >= GRACE {
            self.shown = self.latest();
        }
        self.task.take_if(|_| is_done);
    }

    pub fn next_tick(&self) -> Option<Duration> {
        self.is_running().then_some(PROGRESS_INTERVAL)
    }

    pub fn is_running(&self) -> bool {
        self.task.is_some()
    }

    /// What is known of the present draft.
    pub fn latest(&self) -> Findings {
        self.latest.lock().map(|findings| findings.clone()).unwrap_or_default()
    }
}

struct Worker<'a> {
    grid: &'a Grid,
    purpose: Purpose,
    stop: &'a Stop,
    findings: &'a Mutex<Findings>,
}

impl Worker<'_> {
    fn tell(&self, change: impl FnOnce(&mut Findings)) {
        _ = self.findings.lock().map(|mut findings| change(&mut findings));
    }

    fn begin(&self, work: &'static str) {
        self.tell(|it| it.work = Some((work, None)));
    }

    fn run(&self) -> Result<(), Stopped> {
        let solved = match wrong_total(self.grid.rules()) {
            Some(_) => Err(PuzzleError::NoSolution),
            None => Puzzle::new_until(self.grid.clone(), self.stop),
        };
        let verdict = match solved {
            Ok(puzzle) => Verdict::Unique(puzzle),
            Err(PuzzleError::Clash(clash)) => Verdict::Clash(clash),
            Err(PuzzleError::NoSolution) => Verdict::NoSolution,
            Err(PuzzleError::Multiple) => Verdict::Several,
            Err(PuzzleError::Stopped) => return Err(Stopped),
        };
        self.tell(|it| it.verdict = Some(verdict.clone()));
        match verdict {
            Verdict::Clash(_) => Ok(()),
            Verdict::NoSolution => self.without_solution(),
            Verdict::Unique(puzzle) => self.with_one_solution(&puzzle),
            Verdict::Several => self.with_several_solutions(),
        }
    }

    fn without_solution(&self) -> Result<(), Stopped> {
        let (grid, stop) = (self.grid, self.stop);
        self.begin("Finding why");
        let cause = contradiction(grid);
        self.tell(|it| it.contradiction = cause);
        let has_marks = grid.rules().has_constraints();
        let suspects = if has_marks {
            wrong_sums(grid, stop)?
        } else {
            suspect_clues(grid, Clue::all(grid), stop)?
        };
        self.tell(|it| it.suspects = suspects.clone());
        if suspects.is_empty() || self.purpose == Purpose::Setting && !has_marks {
            let conflict = conflicting_clues(grid, stop)?;
            self.tell(|it| it.conflict = conflict.clone());
            let suspects = suspect_clues(grid, conflict, stop)?;
            self.tell(|it| it.suspects = suspects);
        }
        Ok(())
    }

    fn with_one_solution(&self, puzzle: &Puzzle) -> Result<(), Stopped> {
        let digits = puzzle.solution().filled().map(|it| DigitSet::only(it.digit)).collect();
        self.tell(|it| it.candidates = digits);
        self.begin("Grading");
        let level = logic::level(self.grid, self.stop)?;
        self.tell(|it| it.level = level);
        if self.purpose == Purpose::Setting {
            self.begin("Testing what is needed");
            let needless = needless_clues(puzzle, self.stop)?;
            self.tell(|it| it.needless = Some(needless));
        }
        Ok(())
    }

    fn with_several_solutions(&self) -> Result<(), Stopped> {
        let mut at_first = None;
        watch_true_candidates(
            self.grid,
            self.stop,
            &mut |CandidateProgress { seen, undecided }| {
                let left: usize = undecided.iter().map(|digits| digits.len()).sum();
                let share = 1.0 - left as f64 / *at_first.get_or_insert(left.max(1)) as f64;
                let known = |(&seen, open): (&DigitSet, &DigitSet)| {
                    if open.is_empty() { seen } else { DigitSet::EMPTY }
                };
                self.tell(|it| {
                    it.candidates = seen.iter().zip(undecided).map(known).collect();
                    it.work = Some(("Trying digits", Some(share)));
                });
            },
        )?;
        if self.purpose == Purpose::Setting {
            self.begin("Counting");
            let solutions = count(self.grid, MOST_COUNTED + 1, self.stop)?;
            self.tell(|it| it.solutions = Some(solutions));
        }
        Ok(())
    }
}

/// Where cages cover the board with the wrong total: those that would allow a solution with the
/// sum that makes it right.
fn wrong_sums(grid: &Grid, stop: &Stop) -> Result<Vec<Clue>, Stopped> {
    let (rules, mut suspects) = (grid.rules(), Vec::new());
    let Some(totals) = wrong_total(rules) else { return Ok(suspects) };
    for cage in rules.constraints().iter().filter(|it| it.kind() == ConstraintKind::Cage) {
        let Some(sum) = cage.number() else { continue };
        let mended = (i32::from(sum) + totals.board - totals.cages).max(0) as u16;
        let mended = Constraint::new(cage.kind(), cage.cells().iter().copied(), [mended]);
        let others = rules.constraints().iter().filter(|&other| other != cage).cloned();
        if let Ok(tried) = rules.without_constraints().with_constraints(others.chain([mended]))
            && any_solution(&grid.with_rules(&tried), stop)?.is_some()
        {
            suspects.push(Clue::Constraint(cage.clone()));
        }
    }
    Ok(suspects)
}
