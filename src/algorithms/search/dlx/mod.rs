//! Knuth's Algorithm X on dancing links. A row is a candidate, and a column is a need.

mod links;

use super::board::Board;
use super::words::{placement, told};
use crate::Stop;
use crate::algorithms::{Algorithm, Frame, FrameKind, RunState, Solver, Stat};
use crate::board::{Candidate, Cell, Digit, Grid, HouseId, Rules};
use crate::logic::capitalised;
use links::{Links, Node};

pub const DLX: Algorithm = Algorithm {
    name: "dlx",
    title: "Dancing links",
    summary: "Knuth's Algorithm X: Sudoku as an exact cover",
    start: |position, _| Ok(Box::new(Dlx::new(position.grid()))),
};

/// What a solution must meet exactly once.
#[derive(Clone, Copy)]
enum Need {
    Filled(Cell),
    Placed(Digit, HouseId),
}

impl Need {
    fn text(self, rules: &Rules) -> String {
        match self {
            Self::Filled(cell) => format!("{} needs a digit", rules.cell_name(cell)),
            Self::Placed(digit, id) => {
                format!("{} needs {}", capitalised(&rules.house(id).name), digit.with_article())
            }
        }
    }
}

#[derive(Clone, Copy)]
enum Event {
    Started,
    Chose(Node),
    Retreated { failed: Node, undone: Node },
}

struct Dlx {
    givens: Grid,
    links: Links,
    /// By column, from 1.
    needs: Vec<Need>,
    /// Each row's first node and its meaning, in ascending order.
    rows: Vec<(Node, Candidate)>,
    /// The chosen rows, each by its node in the column that it was chosen for.
    path: Vec<Node>,
    last: Event,
    nodes: u64,
}

impl Dlx {
    /// The matrix holds only what the givens leave open.
    fn new(grid: &Grid) -> Self {
        let (board, rules) = (Board::new(grid), grid.rules());
        let mut needs: Vec<_> = board.empty_cells().map(Need::Filled).collect();
        let mut columns = vec![vec![0; rules.size()]; rules.houses().len()];
        for house in rules.houses() {
            for digit in
                rules.digits() - house.cells.iter().filter_map(|&cell| grid.get(cell)).collect()
            {
                needs.push(Need::Placed(digit, house.id));
                columns[house.id.index()][digit.index()] = needs.len();
            }
        }
        let (mut links, mut rows, mut ones) = (Links::new(needs.len()), Vec::new(), Vec::new());
        for (column, cell) in (1..).zip(board.empty_cells()) {
            for digit in board.candidates(cell) {
                ones.clear();
                ones.push(column);
                ones.extend(
                    rules.houses_of(cell).iter().map(|id| columns[id.index()][digit.index()]),
                );
                rows.push((links.add_row(&ones), Candidate::new(cell, digit)));
            }
        }
        let (givens, path) = (grid.clone(), Vec::new());
        Self { givens, links, needs, rows, path, last: Event::Started, nodes: 0 }
    }

    fn candidate(&self, node: Node) -> Candidate {
        self.rows[self.rows.partition_point(|row| row.0 <= node) - 1].1
    }

    fn need(&self, node: Node) -> String {
        self.needs[self.links.column(node) - 1].text(self.givens.rules())
    }

    /// Covers the shortest column, if one is left.
    fn enter(&mut self) -> Option<Node> {
        self.nodes += 1;
        self.links.shortest_column().inspect(|&column| self.links.cover(column))
    }
}

impl Solver for Dlx {
    fn step(&mut self, _: &Stop) -> RunState {
        let above = match self.last {
            Event::Retreated { undone, .. } => Some(undone),
            Event::Started | Event::Chose(_) => self.enter(),
        };
        let Some(above) = above else { return RunState::Solved };
        if let Some(row) = self.links.below(above) {
            self.links.choose(row);
            self.path.push(row);
            self.last = Event::Chose(row);
        } else {
            self.links.uncover(self.links.column(above));
            let Some(undone) = self.path.pop() else { return RunState::Impossible };
            self.links.unchoose(undone);
            self.last = Event::Retreated { failed: above, undone };
        }
        RunState::Working
    }

    fn frame(&self) -> Frame {
        let rules = self.givens.rules();
        let mut board = Board::new(&self.givens);
        self.path.iter().for_each(|&row| board.place(self.candidate(row)));
        // A covered column keeps the rows that it had when it was chosen.
        let guessed = self.path.iter().filter(|&&row| self.links.size(row) > 1);
        let guesses = guessed.map(|&row| self.candidate(row).cell).collect();
        let frame = Frame { guesses, ..board.frame() };
        match self.last {
            Event::Started => frame,
            Event::Chose(row) => {
                let (need, chosen) = (self.need(row), self.candidate(row));
                let what = placement(rules, chosen);
                let (kind, title, text) = match self.links.size(row) {
                    1 => {
                        (FrameKind::Deduction, "Cover", format!("{need}. One way is left: {what}."))
                    }
                    ways => (
                        FrameKind::Guess,
                        "Guess and cover",
                        format!("{need}. Of {ways} ways, try {what}."),
                    ),
                };
                told(frame, kind, [chosen.cell], title, text)
            }
            Event::Retreated { failed, undone } => {
                let (need, undone) = (self.need(failed), self.candidate(undone));
                let text = format!(
                    "{need}, and no way is left. Take back the {}.",
                    placement(rules, undone)
                );
                told(frame, FrameKind::Retreat, [undone.cell], "Uncover", text)
            }
        }
    }

    fn stats(&self) -> Vec<Stat> {
        vec![Stat::count("nodes", self.nodes), Stat::count("link_updates", self.links.updates)]
    }
}
