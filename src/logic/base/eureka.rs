//! Eureka notation, in which forums write a chain on one line.
//!
//! `=` is a strong link, whose sides cannot both be false, and `-` a weak one, whose sides cannot
//! both be true: `(4)r7c5 = r7c1 - (4=3)r2c1 - (3=4)r2c6 => r3c5<>4`.
//!
//! Simple colouring has a line where one chain makes all its eliminations, and Sue de Coq where it
//! is a loop of two sets. A forcing net has none. Beyond 9×9, each cell of a group is named by
//! itself.

use super::words::{by_digits, grouped};
use crate::board::{Candidate, CellSet, Digit, DigitSet, Rules};

/// One side of a link: each of the digits stands in one of the cells.
#[derive(Clone)]
pub struct Term {
    digits: Vec<Digit>,
    cells: CellSet,
}

impl Term {
    /// Some places of one digit.
    pub fn of(node: &[Candidate]) -> Self {
        Self { digits: vec![node[0].digit], cells: node.iter().map(|it| it.cell).collect() }
    }

    /// The strong link of an almost locked set: it holds `entry`, or else all its other digits.
    /// Those of them that lead on, the `exits`, are written last.
    pub fn of_set(cells: CellSet, digits: DigitSet, entry: Digit, exits: DigitSet) -> [Self; 2] {
        let rest = digits - DigitSet::only(entry);
        let rest = (rest - exits).iter().chain(rest & exits).collect();
        [vec![entry], rest].map(|digits| Self { digits, cells })
    }

    /// The same link, read from its other end.
    pub fn reversed(mut link: [Self; 2]) -> [Self; 2] {
        link.reverse();
        link.iter_mut().for_each(|term| term.digits.reverse());
        link
    }

    #[cfg(any(feature = "app", test))]
    pub fn written(&self, rules: &Rules) -> String {
        format!("({}){}", self.symbols(), cell_names(rules, self.cells))
    }

    fn symbols(&self) -> String {
        self.digits.iter().map(|digit| digit.symbol()).collect()
    }
}

/// The terms of an argument. Strong and weak links take turns between them.
pub enum Eureka {
    /// It begins and ends with a strong link.
    Chain(Vec<Term>),
    /// A chain with a weak link from its end back to its start.
    Loop(Vec<Term>),
    /// One of their first terms is true. Each begins with a weak link, and ends with a strong one.
    Branches(Vec<Vec<Term>>),
}

impl Eureka {
    /// The line, with the `eliminated` candidates, which come in order, as its result.
    pub fn written(&self, rules: &Rules, eliminated: &[Candidate]) -> String {
        let argument = match self {
            Self::Chain(terms) => linked(rules, terms, ['=', '-']),
            Self::Loop(terms) => linked(rules, terms, ['=', '-']) + " - loop",
            Self::Branches(all) => {
                Vec::from_iter(all.iter().map(|it| linked(rules, it, ['-', '=']))).join(" || ")
            }
        };
        let results = by_digits(eliminated).into_iter().flat_map(|(digits, cells)| {
            let digits: String = digits.iter().map(Digit::symbol).collect();
            let blocks = blocks(rules, cells.into_iter().collect());
            blocks.into_iter().map(move |block| format!("{block}<>{digits}"))
        });
        format!("{argument} => {}", Vec::from_iter(results).join(", "))
    }
}

/// The terms with the two `signs` in turn between them. Neighbours in the same cells share one pair
/// of brackets, and a digit that goes on from the term before is not written again.
fn linked(rules: &Rules, terms: &[Term], signs: [char; 2]) -> String {
    let (mut line, mut before, mut signs) = (String::new(), String::new(), signs.iter().cycle());
    for run in terms.chunk_by(|one, next| one.cells == next.cells) {
        if !line.is_empty() {
            line.extend(signs.next().into_iter().flat_map(|&sign| [' ', sign, ' ']));
        }
        let mut digits = run[0].symbols();
        for term in &run[1..] {
            digits.extend(signs.next());
            digits += &term.symbols();
        }
        if digits != before || digits.len() > 1 {
            line += &format!("({digits})");
        }
        line += &cell_names(rules, run[0].cells);
        before = digits;
    }
    line
}

/// "r5c456", "r45c4", "r5c4|r6c45".
fn cell_names(rules: &Rules, cells: CellSet) -> String {
    blocks(rules, cells).join("|")
}

/// A name for each set of rows that have the same columns. Where a row's number can have two
/// figures, "r12c3" must mean one cell, so each cell is named by itself.
fn blocks(rules: &Rules, cells: CellSet) -> Vec<String> {
    if rules.side() > 9 {
        return cells.iter().map(|cell| rules.cell_name(cell)).collect();
    }
    let figures = |lines: Vec<usize>| lines.iter().map(|it| (it + 1).to_string()).collect();
    let rows = grouped(cells.iter().map(|cell| (rules.column(cell), rules.row(cell))));
    let name = |(columns, rows)| {
        let [rows, columns]: [String; 2] = [rows, columns].map(figures);
        format!("r{rows}c{columns}")
    };
    grouped(rows.into_iter()).into_iter().map(name).collect()
}
