//! A refutation in words and in a picture.

use std::sync::Arc;

use super::proof::{Fact, Inference, Need, Refutation, Squeeze};
use crate::board::{Candidate, CellSet, DigitSet, Rules};
use crate::logic::argument::{Argument, are_rivals};
use crate::logic::step::Reason;
use crate::logic::words::{cells, conclusion, held, list, ruled_out};
use crate::logic::{Link, Picture, Position, ProofFrame, Role, Step, Strength, Technique};

#[derive(Debug)]
pub struct Forcing {
    pub refutation: Refutation,
    pub position: Arc<Position>,
}

impl Reason for Forcing {
    fn nudge(&self, step: &Step) -> String {
        format!(
            "Suppose that {}, and follow what it forces.",
            held(step.rules(), &[self.refutation.supposed])
        )
    }

    fn text(&self, step: &Step) -> String {
        let (rules, refutation) = (step.rules(), &self.refutation);
        let forced: Vec<Candidate> = refutation.forced().collect();
        let way = match (refutation.nested().count(), forced.len()) {
            (0, 0) if refutation.inferences.is_empty() => "Then".to_owned(),
            (0, 1..=3) if refutation.inferences.len() == forced.len() => {
                let digits = forced.iter().map(|&placed| at(rules, placed));
                format!("That forces {}, and then", list(digits, "and"))
            }
            (0, count) if count > 1 => {
                format!("That forces {count} more digits, one by one, until")
            }
            (0, _) => "Follow what that forces, and".into(),
            (1, _) => "Follow what that forces, ruling out one more guess on the way, and".into(),
            (count, _) => {
                format!("Follow what that forces, ruling out {count} more guesses on the way, and")
            }
        };
        let (supposed, end) =
            (held(rules, &[refutation.supposed]), unmet(rules, refutation.dead_end.need));
        format!("Suppose {supposed}. {way} {end}. So {}.", conclusion(step))
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        let (mut argument, refutation) = (Argument::new(step), &self.refutation);
        // The arrows of a net would cover the board, so each sentence shows only its own.
        let keeps_links = step.technique() == Technique::ForcingChain;
        self.refute(&mut argument, "Suppose", refutation, keeps_links);
        argument.strike(&[refutation.supposed], "That is impossible, so");
        argument.finish()
    }

    /// Only the outermost level is drawn: the digits of inner ones contradict each other.
    fn picture(&self, step: &Step) -> Picture {
        let (mut picture, refutation) = (Picture::default(), &self.refutation);
        picture.mark(&[refutation.supposed], Role::SupposedTrue);
        picture.mark(&refutation.forced().collect::<Vec<_>>(), Role::True);
        picture.cells = picture.marks.iter().map(|mark| mark.0.cell).collect();
        for inference in &refutation.inferences {
            match inference {
                Inference::Refuted(inner) => picture.mark(&[inner.supposed], Role::False),
                Inference::Forced(to, squeeze) if step.technique() == Technique::ForcingChain => {
                    let link = |fact: &Fact| {
                        let (Fact::Placed(from) | Fact::RuledOut(from)) = *fact;
                        Link { from, to: *to, strength: Strength::Strong }
                    };
                    picture.links.extend(squeeze.facts.iter().map(link));
                }
                Inference::Excluded(struck, _) => picture.mark(struck, Role::False),
                Inference::Forced(..) => {}
            }
        }
        match refutation.dead_end.need {
            Need::Cell(cell) => picture.cells.insert(cell),
            Need::House(house, _) => picture.houses.push(house),
        }
        picture
    }

    fn relies_on(&self, step: &Step, struck: Candidate) -> bool {
        self.refutation.relies_on(step.rules(), struck)
    }
}

impl Forcing {
    /// Tells a branch from its supposition to its dead end, and closes it.
    fn refute(&self, argument: &mut Argument, lead: &str, branch: &Refutation, keeps_links: bool) {
        let rules = argument.rules();
        argument.suppose(lead, &[branch.supposed], true);
        for inference in &branch.inferences {
            match inference {
                Inference::Forced(placed, squeeze) => {
                    let tell = |argument: &mut Argument| self.force(argument, *placed, squeeze);
                    argument.picture().mark(&[*placed], Role::True);
                    if keeps_links { tell(argument) } else { argument.in_passing(tell) }
                }
                Inference::Excluded(struck, squeezes) => {
                    argument.mark(struck, Role::False);
                    argument.in_passing(|argument| self.exclude(argument, struck, squeezes));
                }
                Inference::Refuted(inner) => {
                    self.refute(argument, "Within that, suppose", inner, keeps_links);
                    let verdict = ruled_out(rules, &[inner.supposed]);
                    let outer = held(rules, &[branch.supposed]);
                    argument.mark(&[inner.supposed], Role::False);
                    argument.say(format!("That is impossible. So if {outer}, {verdict}."));
                }
            }
        }
        let dead_end = &branch.dead_end;
        self.squeeze(argument, dead_end);
        let (given, unmet) = (given(rules, dead_end), unmet(rules, dead_end.need));
        argument.contradiction(format!("{given}, {unmet}."));
        argument.close();
    }

    fn force(&self, argument: &mut Argument, placed: Candidate, squeeze: &Squeeze) {
        let (rules, digit) = (argument.rules(), placed.digit);
        let (name, lost) = (rules.cell_name(placed.cell), self.squeeze(argument, squeeze));
        let forced = match squeeze.need {
            Need::Cell(_) => format!("{name} can only be {digit}"),
            Need::House(house, _) => {
                format!("the {digit} of {} must be at {name}", rules.house(house).name)
            }
        };
        argument.link(&lost, &[placed], Strength::Strong).about(CellSet::only(placed.cell));
        argument.say(format!("{}, {forced}.", given(rules, squeeze)));
    }

    /// Tells how locked candidates, a naked pair or a hidden pair strike.
    fn exclude(&self, argument: &mut Argument, struck: &[Candidate], squeezes: &[Squeeze]) {
        let (rules, mut left) = (argument.rules(), Vec::new());
        for squeeze in squeezes {
            let lost = self.squeeze(argument, squeeze);
            left.extend(squeeze.need.options(&self.position).iter().filter(|o| !lost.contains(o)));
        }
        argument.picture().houses.dedup();
        argument.mark(&left, Role::OneOf);
        for &victim in struck {
            let rivals = left.iter().copied().filter(|&option| are_rivals(rules, option, victim));
            argument.link(&rivals.collect::<Vec<_>>(), &[victim], Strength::Weak);
        }
        let places: CellSet = left.iter().map(|option| option.cell).collect();
        let digits: DigitSet = left.iter().map(|option| option.digit).collect();
        let (both, digits) = (cells(rules, places, "and"), list(digits, "and"));
        let lock = match squeezes[0].need {
            Need::Cell(_) => format!("{both} use up {digits}"),
            Need::House(house, _) if squeezes.len() > 1 => {
                format!("the {digits} of {} fill {both}", rules.house(house).name)
            }
            Need::House(house, _) => {
                let places = cells(rules, places, "or");
                format!("the {digits} of {} is at {places}", rules.house(house).name)
            }
        };
        argument.say(format!(
            "{}, {lock}. So {}.",
            given(rules, &squeezes[0]),
            ruled_out(rules, struck)
        ));
    }

    /// Draws how the facts take options away from the need, and returns those options.
    fn squeeze(&self, argument: &mut Argument, squeeze: &Squeeze) -> Vec<Candidate> {
        let (rules, mut lost) = (argument.rules(), Vec::new());
        for option in squeeze.need.options(&self.position) {
            let cause = squeeze.facts.iter().find_map(|fact| match *fact {
                Fact::Placed(placed) => are_rivals(rules, placed, option).then_some(placed),
                Fact::RuledOut(struck) => (struck == option).then_some(struck),
            });
            if let Some(cause) = cause {
                argument.mark(&[option], Role::False).link(&[cause], &[option], Strength::Weak);
                lost.push(option);
            }
        }
        if let Need::House(house, _) = squeeze.need {
            argument.look_at([house]);
        }
        lost
    }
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

fn at(rules: &Rules, Candidate { cell, digit }: Candidate) -> String {
    format!("{digit} at {}", rules.cell_name(cell))
}
