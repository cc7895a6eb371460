//! Whether what has been typed is a puzzle, and if not, where to look for the slip.

use crate::board::{CellSet, Constraint, ConstraintKind, Grid, sum_of};
use crate::game::cages::{cells_of, with_sums};
use crate::logic::{self, Level, capitalised, list};
use crate::solve::{Diagnosis, any_solution, diagnose};
use crate::stop::{Stop, Stopped};
use crate::tui::view::Tone;

/// More suspects than this are only marked, and not named.
const MOST_NAMED: usize = 3;

pub struct Check {
    pub diagnosis: Diagnosis,
    level: Option<Level>,
    /// The cages of which any one, with another sum, would allow a solution.
    suspect_cages: Vec<Constraint>,
}

/// What the panel says of the draft.
pub struct Report {
    pub tone: Tone,
    pub heading: &'static str,
    pub text: String,
    /// The cells that the text speaks of.
    pub marked: CellSet,
}

impl Report {
    pub fn new(tone: Tone, heading: &'static str, text: impl Into<String>) -> Self {
        Self { tone, heading, text: text.into(), marked: CellSet::EMPTY }
    }
}

impl Check {
    pub fn of(grid: &Grid, stop: &Stop) -> Result<Self, Stopped> {
        let diagnosis = match wrong_total(grid) {
            Some(_) => Diagnosis::NoSolution(CellSet::EMPTY),
            None => diagnose(grid, stop)?,
        };
        let (level, suspect_cages) = match diagnosis {
            Diagnosis::Unique(_) => (logic::level(grid, stop)?, Vec::new()),
            Diagnosis::NoSolution(_) => (None, suspect_cages(grid, stop)?),
            _ => (None, Vec::new()),
        };
        Ok(Self { diagnosis, level, suspect_cages })
    }

    pub fn report(&self, grid: &Grid) -> Report {
        let several = |text: String| Report::new(Tone::Accent, "Several solutions", text);
        match &self.diagnosis {
            Diagnosis::Unique(_) => {
                let level = self.level.map(|level| format!("{}. ", capitalised(level.name())));
                Report::new(
                    Tone::Good,
                    "One solution",
                    level.unwrap_or_default() + "Ready to play.",
                )
            }
            Diagnosis::Clash(clash) => {
                Report::new(Tone::Bad, "No solution", format!("There are {clash}."))
            }
            Diagnosis::NoSolution(givens) => {
                let marked = self.suspect_cages.iter().fold(*givens, |all, it| all | cells_of(it));
                Report {
                    marked,
                    ..Report::new(Tone::Bad, "No solution", self.advice(grid, *givens))
                }
            }
            Diagnosis::Multiple(open) if open.len() >= grid.empty_cells().count() => {
                several("Every empty cell is still open.".into())
            }
            Diagnosis::Multiple(open) => {
                let clue = if grid.rules().has_constraints() { "clue" } else { "given" };
                let text = format!(
                    "The {} marked cells stay open. If you are done, a {clue} was probably missed \
                     in one of them.",
                    open.len()
                );
                Report { marked: *open, ..several(text) }
            }
        }
    }

    fn advice(&self, grid: &Grid, givens: CellSet) -> String {
        let names = self.suspect_cages.iter().map(|cage| cage.name(grid.rules()));
        let advice = match (names.len(), givens.len()) {
            (1..=MOST_NAMED, _) => format!("Check {}.", list(names, "or")),
            (1.., _) => "Check the marked cages.".into(),
            (_, 0) if grid.rules().has_constraints() => {
                "No single sum or given explains it. Check the outlines too.".into()
            }
            (_, 0) => "Nothing clashes yet, but more than one given must be wrong.".into(),
            (_, 1) => "Check the marked given: without it, the grid can be filled.".into(),
            _ => "Check the marked givens: without any one of them, the grid can be filled.".into(),
        };
        wrong_total(grid).map_or(advice.clone(), |totals| format!("{} {advice}", totals.sentence()))
    }
}

/// The sum of cages that cover the board, and the sum of a full board.
pub struct Totals {
    cages: i32,
    board: i32,
}

impl Totals {
    pub fn sentence(&self) -> String {
        format!("The cages add up to {}, but a full board to {}.", self.cages, self.board)
    }
}

/// The totals, if each cell is in one cage and they differ.
pub fn wrong_total(grid: &Grid) -> Option<Totals> {
    let rules = grid.rules();
    let (mut covered, mut cages) = (CellSet::EMPTY, 0);
    for (cells, sum) in with_sums(rules) {
        (cells & covered).is_empty().then_some(())?;
        (covered, cages) = (covered | cells, cages + i32::from(sum));
    }
    let board = sum_of(rules.digits()) * rules.side() as i32;
    (covered.len() == rules.cell_count() && cages != board).then_some(Totals { cages, board })
}

fn suspect_cages(grid: &Grid, stop: &Stop) -> Result<Vec<Constraint>, Stopped> {
    let (rules, totals) = (grid.rules(), wrong_total(grid));
    let mut suspects = Vec::new();
    for cage in rules.constraints().iter().filter(|it| it.kind() == ConstraintKind::Cage) {
        let Some(sum) = cage.number() else { continue };
        // Where the total is known, only one other sum is possible, which is far quicker to try.
        let mended = totals.as_ref().map(|it| (i32::from(sum) + it.board - it.cages).max(0) as u16);
        let mended = Constraint::new(cage.kind(), cage.cells().iter().copied(), mended);
        let others = rules.constraints().iter().filter(|&other| other != cage).cloned();
        let tried = rules.without_constraints().with_constraints(others.chain([mended])).ok();
        if let Some(tried) = tried.and_then(|it| Grid::from_digits(it, grid.digits().into()))
            && any_solution(&tried, stop)?.is_some()
        {
            suspects.push(cage.clone());
        }
    }
    Ok(suspects)
}
