//! The rules of a puzzle in words, for a solver who sees only these and the drawing that f-puzzles
//! or SudokuPad makes of a link.

use crate::board::{Constraint, Rules};

/// How every such text begins.
pub const OPENING: &str = "Fill every ";

/// Every rule of the board, each on a line.
pub fn of(rules: &Rules) -> String {
    let houses = houses_in_words(rules).replace("diagonal", "marked diagonal");
    let mut lines = vec![format!("{OPENING}{houses} with 1 to {}, once each.", rules.size())];
    for constraint in rules.constraints() {
        let particulars = (constraint.kind().presentation().particulars)(constraint, rules);
        for line in [meaning(constraint, rules)].into_iter().chain(particulars) {
            if !lines.contains(&line) {
                lines.push(line);
            }
        }
    }
    lines.join("\n")
}

/// The setter's words, and then the rules without marks, since nothing else shows those.
pub fn after(words: &str, rules: &Rules) -> String {
    let unmarked = rules.constraints().iter().filter(|constraint| constraint.cells().is_empty());
    let added = unmarked.map(|it| meaning(it, rules)).filter(|line| !words.contains(line));
    added.fold(words.to_owned(), |text, line| format!("{text}\n{line}"))
}

pub fn houses_in_words(rules: &Rules) -> &'static str {
    if rules.has_blocks() { rules.shape().houses_in_words() } else { "row and column" }
}

fn meaning(constraint: &Constraint, rules: &Rules) -> String {
    (constraint.kind().presentation().meaning)(constraint, rules)
}
