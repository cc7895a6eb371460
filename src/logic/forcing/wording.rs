//! A refutation in words and in a picture.

use super::proof::{Fact, Inference, Need, Refutation, Squeeze};
use crate::board::{Candidate, Rules};
use crate::logic::step::Reason;
use crate::logic::words::{conclusion, list};
use crate::logic::{Picture, Role, Step};

impl Reason for Refutation {
    fn nudge(&self, step: &Step) -> String {
        format!("Suppose that {}, and follow what it forces.", is(step.rules(), self.supposed))
    }

    fn text(&self, step: &Step) -> String {
        let rules = step.rules();
        let forced: Vec<Candidate> = self.forced().collect();
        let way = match (self.nested().count(), forced.len()) {
            (0, 0) => "Then".to_owned(),
            (0, 1..=3) => {
                let digits = forced.iter().map(|&placed| at(rules, placed));
                format!("That forces {}, and then", list(digits, "and"))
            }
            (0, count) => format!("That forces {count} more digits, one by one, until"),
            (1, _) => "Follow what that forces, ruling out one more guess on the way, and".into(),
            (count, _) => {
                format!("Follow what that forces, ruling out {count} more guesses on the way, and")
            }
        };
        let (supposed, end) = (is(rules, self.supposed), unmet(rules, self.dead_end.need));
        format!("Suppose {supposed}. {way} {end}. So {}.", conclusion(step))
    }

    fn proof(&self, step: &Step) -> Vec<String> {
        let mut lines = Vec::new();
        write_proof(self, step.rules(), 0, &mut lines);
        lines
    }

    /// Only the outermost level is drawn: the digits of inner ones contradict each other.
    fn picture(&self, _: &Step) -> Picture {
        let placed = || [self.supposed].into_iter().chain(self.forced());
        let ruled_out = self.nested().map(|inner| (inner.supposed, Role::Other));
        let mut picture = Picture {
            marks: placed().map(|mark| (mark, Role::Main)).chain(ruled_out).collect(),
            chain: placed().map(|node| vec![node]).collect(),
            cells: placed().map(|mark| mark.cell).collect(),
            ..Picture::default()
        };
        match self.dead_end.need {
            Need::Cell(cell) => picture.cells.insert(cell),
            Need::House(house, _) => picture.houses.push(house),
        }
        picture
    }

    fn relies_on(&self, step: &Step, struck: Candidate) -> bool {
        Refutation::relies_on(self, step.rules(), struck)
    }
}

fn write_proof(refutation: &Refutation, rules: &Rules, depth: usize, lines: &mut Vec<String>) {
    let Refutation { supposed, inferences, dead_end } = refutation;
    let indent = "  ".repeat(depth);
    lines.push(format!("{indent}Suppose {}.", is(rules, *supposed)));
    for inference in inferences {
        match inference {
            Inference::Forced(Candidate { cell, digit }, squeeze) => {
                let name = rules.cell_name(*cell);
                let forced = match squeeze.need {
                    Need::Cell(_) => format!("{name} can only be {digit}"),
                    Need::House(house, _) => {
                        format!("the {digit} of {} must be at {name}", rules.house(house).name)
                    }
                };
                lines.push(format!("{indent}{}, {forced}.", given(rules, squeeze)));
            }
            Inference::Refuted(inner) => write_proof(inner, rules, depth + 1, lines),
        }
    }
    lines.push(format!("{indent}{}, {}.", given(rules, dead_end), unmet(rules, dead_end.need)));
    let name = rules.cell_name(supposed.cell);
    lines.push(format!("{indent}So {name} cannot be {}.", supposed.digit));
}

/// "With 5 at r1c2 and no 3 at r4c4".
fn given(rules: &Rules, squeeze: &Squeeze) -> String {
    if squeeze.facts.is_empty() {
        return "As it is".to_owned();
    }
    let facts = squeeze.facts.iter().map(|fact| match *fact {
        Fact::Placed(placed) => at(rules, placed),
        Fact::RuledOut(struck) => format!("no {}", at(rules, struck)),
    });
    format!("With {}", list(facts, "and"))
}

fn unmet(rules: &Rules, need: Need) -> String {
    match need {
        Need::Cell(cell) => format!("{} has no digit left", rules.cell_name(cell)),
        Need::House(house, digit) => {
            format!("{} has no place for {}", rules.house(house).name, digit.with_article())
        }
    }
}

fn is(rules: &Rules, Candidate { cell, digit }: Candidate) -> String {
    format!("{} is {digit}", rules.cell_name(cell))
}

fn at(rules: &Rules, Candidate { cell, digit }: Candidate) -> String {
    format!("{digit} at {}", rules.cell_name(cell))
}
