//! Puts what the check has found into words.

use super::Editor;
use super::check::{Findings, MOST_COUNTED, Verdict};
use super::places::{handles, is_in_margin};
use crate::board::{Cell, CellSet, Variant};
use crate::english::{capitalised, list};
use crate::game::cages::cells_of;
use crate::solve::{Clue, Contradiction};
use crate::tui::view::{Tone, count};

/// Clues whose names take more characters than this are only marked.
const LONGEST_NAMES: usize = 72;

/// What the panel says of the draft.
pub struct Report {
    pub tone: Tone,
    pub heading: String,
    pub text: String,
    /// The cells that the text speaks of.
    pub marked: CellSet,
}

impl Report {
    fn new(tone: Tone, heading: &str, text: impl Into<String>) -> Self {
        Self { tone, heading: heading.into(), text: text.into(), marked: CellSet::EMPTY }
    }

    fn marking(self, clues: &[Clue]) -> Self {
        let cells = |clue: &Clue| match clue {
            Clue::Given(cell) => CellSet::only(*cell),
            Clue::Constraint(mark) if is_in_margin(mark.kind().arrangement()) => {
                mark.cells().iter().copied().take(1).collect()
            }
            Clue::Constraint(mark) => handles(mark),
        };
        Self { marked: clues.iter().fold(self.marked, |all, clue| all | cells(clue)), ..self }
    }

    fn followed_by(self, more: &str) -> Self {
        Self { text: format!("{} {more}", self.text).trim().into(), ..self }
    }
}

pub fn sentence(text: impl ToString) -> String {
    capitalised(&text.to_string()) + "."
}

impl Editor {
    pub(super) fn report(&self) -> Report {
        let (found, faults) = (&self.check.shown, &self.board.faults);
        if let Some((_, error)) = faults.last() {
            let marked = faults.iter().fold(CellSet::EMPTY, |all, it| all | cells_of(&it.0));
            let heading = count(faults.len(), "faulty mark", "faulty marks");
            let report = Report::new(Tone::Bad, &heading, sentence(error));
            return Report { marked, ..report };
        }
        let source = self.draft.source.as_deref().filter(|_| self.draft.drawing().is_none());
        let missing_rule = source.and_then(|it| it.missing_rule_note()).map(sentence);
        let is_blank = self.board.grid.clues() == 0 && self.draft.marks().is_empty();
        match &found.verdict {
            _ if self.draft.unfinished_regions.is_some() => {
                Report::new(Tone::Accent, "Regions are missing", "Draw the rest of them.")
            }
            _ if is_blank && !self.is_setting && self.draft.source.is_none() => Report::new(
                Tone::Accent,
                "Type or paste",
                "Go row by row, with 0 or . for a blank. Or drop a photo here.",
            ),
            None => Report::new(Tone::Accent, "Checking…", ""),
            Some(Verdict::Unique(_)) => self.one_solution(found),
            Some(Verdict::Several) => {
                let report = self.several_solutions(found);
                // A missing rule is a likelier cause of several solutions than a missed given.
                Report { text: missing_rule.unwrap_or(report.text), ..report }
            }
            Some(Verdict::Clash(clash)) => {
                Report::new(Tone::Bad, "No solution", format!("There are {clash}."))
            }
            Some(Verdict::NoSolution) => {
                self.no_solution(found).followed_by(&missing_rule.unwrap_or_default())
            }
        }
    }

    fn one_solution(&self, found: &Findings) -> Report {
        let level = found.level.map(|level| sentence(level.name())).unwrap_or_default();
        let report = Report::new(Tone::Good, "One solution", level);
        let Some(needless) = found.needless.as_deref() else {
            return report.followed_by(if self.is_setting { "" } else { "Ready to play." });
        };
        let text = match (needless.len(), self.names(needless, "or")) {
            (0, _) => "Nothing can be left out.".into(),
            (1, Some(name)) => sentence(format!("{name} is not needed")),
            (_, Some(names)) => format!("It could do without {names}."),
            (all, None) => {
                format!("It could do without any one of the {all} highlighted {}.", kinds(needless))
            }
        };
        report.followed_by(&text).marking(needless)
    }

    fn several_solutions(&self, found: &Findings) -> Report {
        let heading = match found.solutions {
            Some(all @ ..=MOST_COUNTED) => format!("{all} solutions"),
            Some(_) => format!("Over {MOST_COUNTED} solutions"),
            None => "Several solutions".into(),
        };
        let grid = &self.board.grid;
        let digits = |cell: &Cell| found.candidates.get(cell.index()).map(|it| it.len());
        let open: CellSet = grid.empty_cells().filter(|cell| digits(cell) > Some(1)).collect();
        let report = |text: String| Report::new(Tone::Accent, &heading, text);
        match open.len() {
            _ if found.candidates.is_empty() || found.candidates.iter().any(|it| it.is_empty()) => {
                report(String::new())
            }
            cells if cells >= grid.empty_cells().count() => {
                report(if self.is_setting { "" } else { "Every empty cell is still open." }.into())
            }
            cells if self.is_setting => report(format!("{cells} cells are open.")),
            cells => {
                let part = if grid.rules().has_constraints() { "given or a mark" } else { "given" };
                let source = if self.is_correcting() { "picture" } else { "original" };
                let text = format!(
                    "The {cells} highlighted cells can be filled in several ways. Check them \
                     against the {source}: a {part} may be missing."
                );
                Report { marked: open, ..report(text) }
            }
        }
    }

    fn no_solution(&self, found: &Findings) -> Report {
        let Findings { conflict, suspects, contradiction, .. } = found;
        let is_total = matches!(contradiction, Some(Contradiction::Totals(_)));
        // The conflict names a broken mark anyway.
        let cause = contradiction.as_ref().filter(|it| !matches!(it, Contradiction::Constraint(_)));
        let report = Report::new(Tone::Bad, "No solution", cause.map(sentence).unwrap_or_default());
        let shows_conflict = !conflict.is_empty() && (self.is_setting || suspects.is_empty());
        let clues = if shows_conflict { conflict } else { suspects };
        let are_givens = clues.iter().all(|clue| matches!(clue, Clue::Given(_)));
        let advice = match (clues.len(), self.names(clues, "or")) {
            (0, _) if found.work.is_some() => String::new(),
            (0, _) if self.rules().shape().variant() == Variant::Jigsaw => {
                "Its regions cannot be filled.".into()
            }
            (0, _) => "The houses of this board cannot be filled.".into(),
            (1, Some(name)) if shows_conflict => sentence(format!("{name} must go")),
            (_, Some(names)) if shows_conflict => format!("One must go: {names}."),
            (all, None) if shows_conflict => {
                format!("One of the {all} highlighted {} must go.", kinds(clues))
            }
            (1, _) if are_givens => {
                "Check the highlighted given: without it, the grid can be filled.".into()
            }
            _ if are_givens => {
                "Check the highlighted givens: without any one of them, the grid can be filled."
                    .into()
            }
            (_, Some(names)) => format!("Check {names}."),
            (_, None) => {
                format!("Check the highlighted {}.", if is_total { "cages" } else { kinds(clues) })
            }
        };
        let is_closer = shows_conflict && (1..conflict.len()).contains(&suspects.len());
        let enough = self.names(suspects, "or").filter(|_| is_closer);
        let enough = enough.map(|names| format!("Erasing {names} is enough.")).unwrap_or_default();
        report.followed_by(&advice).followed_by(&enough).marking(clues)
    }

    /// `None` if they are too many to name.
    fn names(&self, clues: &[Clue], last: &str) -> Option<String> {
        let name = |clue: &Clue| match clue {
            Clue::Given(cell) => {
                let digit = self.board.grid.get(*cell).map_or("given".into(), |it| it.to_string());
                format!("the {digit} at {}", self.rules().cell_name(*cell))
            }
            Clue::Constraint(mark) => mark.name(self.rules()),
        };
        let names = list(clues.iter().map(name), last);
        (clues.len() == 1 || names.len() <= LONGEST_NAMES).then_some(names)
    }

    /// What of a published puzzle the check knows nothing of.
    pub(super) fn drawing_note(&self) -> Option<String> {
        let published = self.draft.drawing()?;
        let mut parts = published.left_out(self.board.grid.rules());
        parts.extend(published.fog.as_ref().map(|_| "the fog".into()));
        parts.extend((!published.numerals.are_usual()).then(|| "the digit 0".into()));
        Some(match parts.is_empty() {
            true => "The setter's drawing is kept.".into(),
            false => format!("Kept, but not checked: {}.", list(parts, "and")),
        })
    }
}

/// What to call several of `clues`.
fn kinds(clues: &[Clue]) -> &'static str {
    match clues.iter().filter(|clue| matches!(clue, Clue::Given(_))).count() {
        0 => "marks",
        givens if givens == clues.len() => "givens",
        _ => "givens and marks",
    }
}
