//! Backtracking, with the choice of cell and the order of digits left to a policy.

use super::board::SearchBoard;
use super::describe::{described, placement, retry};
use crate::Stop;
use crate::algorithms::{Frame, FrameKind, RunState, Solver, Stat};
use crate::board::{Candidate, Cell, Digit, DigitSet, Grid};
use crate::logic::list;

pub trait Policy: Send {
    /// Why a cell is chosen. It ends the sentence "r1c3 ...": "is the first empty cell".
    const REASON: &'static str;
    /// Whether frames show the candidates.
    const SHOWS_CANDIDATES: bool = true;
    /// Whether a digit that leaves a cell without a candidate is rejected before descending.
    const LOOKS_AHEAD: bool = false;

    /// The empty cell to fill next, after the search has filled `depth` cells. It is `None` only on
    /// a full board.
    fn cell(&self, board: &SearchBoard, depth: usize) -> Option<Cell>;

    /// Which of the untried digits to try next. It is `None` only if there are none.
    fn digit(&self, _cell: Cell, untried: DigitSet) -> Option<Digit> {
        untried.first()
    }
}

/// One level of the recursion: a cell, the digits that fit it, and those not yet tried.
#[derive(Clone, Copy)]
struct CellChoice {
    cell: Cell,
    options: DigitSet,
    untried: DigitSet,
}

#[derive(Clone, Copy)]
enum DepthFirstEvent {
    Started,
    Placed(CellChoice, Digit),
    Rejected { tried: Candidate, dead_peer: Cell },
    Retreated { failed: CellChoice, undone: Candidate },
}

/// Each step places a digit, rejects one, or takes one back.
pub struct DepthFirst<P> {
    policy: P,
    board: SearchBoard,
    /// The levels whose cells are filled.
    path: Vec<CellChoice>,
    /// The level to go on with, unless the next step enters a new one.
    resumed: Option<CellChoice>,
    last: DepthFirstEvent,
    calls: u64,
    backtracks: u64,
    pruned: u64,
}

impl<P: Policy> DepthFirst<P> {
    /// Takes a grid whose digits do not clash.
    pub fn new(grid: &Grid, policy: P) -> Self {
        Self {
            policy,
            board: SearchBoard::new(grid),
            path: Vec::new(),
            resumed: None,
            last: DepthFirstEvent::Started,
            calls: 0,
            backtracks: 0,
            pruned: 0,
        }
    }

    /// How often a recursive backtracker would have been called, the first and last call included.
    pub fn calls(&self) -> u64 {
        self.calls
    }

    fn enter(&mut self) -> Option<CellChoice> {
        self.calls += 1;
        let cell = self.policy.cell(&self.board, self.path.len())?;
        let options = self.board.candidates(cell);
        Some(CellChoice { cell, options, untried: options })
    }

    /// A cell whose last candidate `tried` would take.
    fn peer_left_without_candidate(&self, tried: Candidate) -> Option<Cell> {
        let mut peers = self.board.rules().peers(tried.cell).iter().copied();
        peers.find(|&peer| self.board.candidates(peer) == DigitSet::only(tried.digit))
    }

    fn retreat(&mut self, failed: CellChoice) -> RunState {
        self.resumed = self.path.pop();
        let Some(undone) = self.resumed.and_then(|choice| self.board.clear(choice.cell)) else {
            return RunState::Impossible;
        };
        self.backtracks += 1;
        self.last = DepthFirstEvent::Retreated { failed, undone };
        RunState::Working
    }
}

impl<P: Policy> Solver for DepthFirst<P> {
    fn step(&mut self, _: &Stop) -> RunState {
        let Some(mut choice) = self.resumed.take().or_else(|| self.enter()) else {
            return RunState::Solved;
        };
        let Some(digit) = self.policy.digit(choice.cell, choice.untried) else {
            return self.retreat(choice);
        };
        choice.untried.remove(digit);
        let tried = Candidate::new(choice.cell, digit);
        if P::LOOKS_AHEAD
            && let Some(dead_peer) = self.peer_left_without_candidate(tried)
        {
            self.pruned += 1;
            self.resumed = Some(choice);
            self.last = DepthFirstEvent::Rejected { tried, dead_peer };
        } else {
            self.board.place(tried);
            self.path.push(choice);
            self.last = DepthFirstEvent::Placed(choice, digit);
        }
        RunState::Working
    }

    fn frame(&self) -> Frame {
        let rules = self.board.rules();
        let mut frame = self.board.frame();
        if !P::SHOWS_CANDIDATES {
            frame.candidates.clear();
        }
        let guesses = self.path.iter().filter(|choice| choice.options.len() > 1);
        frame.guesses = guesses.map(|choice| choice.cell).collect();
        match self.last {
            DepthFirstEvent::Started => frame,
            DepthFirstEvent::Placed(CellChoice { cell, options, untried }, digit) => {
                let (name, reason, fitting) =
                    (rules.cell_name(cell), P::REASON, list(options, "or"));
                if options.len() == 1 {
                    let text = format!("{name} {reason}. Only {digit} fits.");
                    return described(frame, FrameKind::Deduction, [cell], "Forced digit", text);
                }
                let text = if untried.len() + 1 == options.len() {
                    format!("{name} {reason}. It can be {fitting}: try {digit}.")
                } else {
                    retry(rules, Candidate::new(cell, digit), options - untried)
                };
                described(frame, FrameKind::Guess, [cell], "Guess", text)
            }
            DepthFirstEvent::Rejected { tried, dead_peer } => {
                let (what, name) = (placement(rules, tried), rules.cell_name(dead_peer));
                let text = format!("{what} would leave {name} without a candidate. Skip it.");
                described(frame, FrameKind::Retreat, [tried.cell, dead_peer], "Pruned", text)
            }
            DepthFirstEvent::Retreated { failed, undone } => {
                let fault =
                    if failed.options.is_empty() { "No digit fits" } else { "All digits failed" };
                let (name, what) = (rules.cell_name(failed.cell), placement(rules, undone));
                let text = format!("{fault} in {name}. Take back the {what}.");
                described(frame, FrameKind::Retreat, [undone.cell], "Backtrack", text)
            }
        }
    }

    fn stats(&self) -> Vec<Stat> {
        let mut stats = vec![Stat::count("calls", self.calls())];
        stats.extend(P::LOOKS_AHEAD.then(|| Stat::count("pruned", self.pruned)));
        stats.push(Stat::count("backtracks", self.backtracks));
        stats
    }
}
