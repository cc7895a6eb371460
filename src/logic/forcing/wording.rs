//! A refutation in words and in a picture.

use std::sync::{Arc, OnceLock};

use super::notation::branches;
use super::proof::{Fact, ForcingRequirement, Inference, Narrowing, Refutation};
use super::start::ProofStart;
use crate::board::{Candidate, Cell, CellSet, DigitSet, Rules};
use crate::logic::argument::Argument;
use crate::logic::base::words::{cells, clauses, grouped, held, list, ruled_out};
use crate::logic::base::{
    Eureka, Link, Node, Picture, ProofFrame, Role, Step, StepReason, Strength, Technique,
    in_conflict, sights,
};
use crate::logic::grounds::Ground;
use crate::sort;

#[derive(Debug)]
pub struct Forcing {
    pub refutation: Refutation,
    pub start: Arc<ProofStart>,
    /// Under constraints, what [`ProofStart::relied_on`] gives.
    pub relied_on: OnceLock<Vec<DigitSet>>,
}

impl StepReason for Forcing {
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
        let (supposed, end) = (
            held(rules, &[refutation.supposed]),
            unmet(rules, &self.start.grounds, refutation.dead_end.requirement),
        );
        format!("Suppose {supposed}. {way} {end}. So {}.", step.conclusion())
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        let (mut argument, refutation) = (Argument::new(step), &self.refutation);
        self.start.refute(&mut argument, "Suppose", refutation, &self.nodes(step));
        argument.eliminate(&[refutation.supposed], "That is impossible, so");
        argument.finish()
    }

    /// Only the outermost level is drawn: the digits of inner ones contradict each other.
    fn picture(&self, step: &Step) -> Picture {
        let (mut picture, refutation) = (Picture::default(), &self.refutation);
        picture.nodes = self.nodes(step);
        picture.mark(&[refutation.supposed], Role::SupposedTrue);
        picture.mark(&refutation.forced().collect::<Vec<_>>(), Role::True);
        picture.cells = picture.marks.iter().map(|mark| mark.0.cell).collect();
        for inference in &refutation.inferences {
            match inference {
                Inference::Refuted(inner) => picture.mark(&[inner.supposed], Role::False),
                Inference::Forced(to, narrowing) if step.technique() == Technique::ForcingChain => {
                    let link = |fact: &Fact| Link {
                        from: fact.candidate(),
                        to: *to,
                        strength: Strength::Strong,
                    };
                    picture.links.extend(narrowing.facts.iter().map(link));
                }
                Inference::Excluded(eliminated, _) => picture.mark(eliminated, Role::False),
                Inference::Forced(..) => {}
            }
        }
        match refutation.dead_end.requirement {
            ForcingRequirement::Cell(cell) => picture.cells.insert(cell),
            ForcingRequirement::House(house, _) => picture.houses.push(house),
            ForcingRequirement::Ground(index) => self.start.grounds[index].draw(&mut picture),
        }
        picture
    }

    fn eureka(&self, step: &Step) -> Option<Eureka> {
        let is_chain = step.technique() == Technique::ForcingChain;
        is_chain.then(|| branches(&self.refutation, &self.start.position))?
    }

    fn needs_proof(&self) -> bool {
        true
    }

    fn relies_on(&self, step: &Step, eliminated: Candidate) -> bool {
        let (rules, grounds) = (step.rules(), &self.start.grounds);
        match step.technique() {
            // The notation of a chain names every option of its requirements.
            Technique::ForcingChain => self.refutation.touches(rules, grounds, eliminated),
            _ if rules.has_constraints() => {
                let Refutation { inferences, dead_end, .. } = &self.refutation;
                let relied =
                    self.relied_on.get_or_init(|| self.start.relied_on(inferences, Some(dead_end)));
                relied[eliminated.cell.index()].contains(eliminated.digit)
            }
            _ => self.refutation.relies_on(rules, grounds, eliminated),
        }
    }
}

impl Forcing {
    /// The placements of a chain. A net has no numbered nodes.
    fn nodes(&self, step: &Step) -> Vec<Node> {
        if step.technique() != Technique::ForcingChain {
            return Vec::new();
        }
        let candidates = vec![self.refutation.supposed];
        let mut nodes = vec![Node { number: 1, candidates, source: None }];
        for inference in &self.refutation.inferences {
            let Inference::Forced(placed, narrowing) = inference else { continue };
            let is_cause =
                |node: &&Node| narrowing.facts.contains(&Fact::Placed(node.candidates[0]));
            let source = nodes.iter().find(is_cause).map(|node| (node.number, Strength::Strong));
            nodes.push(Node { number: nodes.len() + 1, candidates: vec![*placed], source });
        }
        nodes
    }
}

impl ProofStart {
    /// Describes a branch from its supposition to its dead end, and closes it.
    fn refute(&self, argument: &mut Argument, lead: &str, branch: &Refutation, nodes: &[Node]) {
        if let Some(first) = nodes.first() {
            argument.reach(first);
        }
        argument.suppose(lead, &[branch.supposed], true);
        self.follow(argument, &[branch.supposed], &branch.inferences, nodes);
        self.fail(argument, &branch.dead_end);
    }

    /// Describes what follows from `supposed`.
    pub fn follow(
        &self,
        argument: &mut Argument,
        supposed: &[Candidate],
        inferences: &[Inference],
        nodes: &[Node],
    ) {
        let rules = argument.rules();
        for inference in inferences {
            match inference {
                Inference::Forced(placed, narrowing) => {
                    let describe =
                        |argument: &mut Argument| self.force(argument, *placed, narrowing);
                    argument.mark_true(&[*placed]);
                    match nodes.iter().find(|node| node.candidates == [*placed]) {
                        Some(node) => describe(argument.reach(node)),
                        // The arrows of a net would cover the board, so each sentence shows only
                        // its own.
                        None => argument.temporarily(describe),
                    }
                }
                Inference::Excluded(eliminated, narrowings) => {
                    argument.mark(eliminated, Role::False);
                    argument.temporarily(|argument| self.exclude(argument, eliminated, narrowings));
                }
                Inference::Refuted(inner) => {
                    self.refute(argument, "Within that, suppose", inner, &[]);
                    let verdict = ruled_out(rules, &[inner.supposed]);
                    let outer = held(rules, supposed);
                    argument.mark(&[inner.supposed], Role::False);
                    argument.say(format!("That is impossible. So if {outer}, {verdict}."));
                }
            }
        }
    }

    /// Describes the dead end of a branch, and closes it.
    pub fn fail(&self, argument: &mut Argument, dead_end: &Narrowing) {
        let rules = argument.rules();
        let ways = ways_of_sight(rules, dead_end, &self.draw_narrowing(argument, dead_end));
        let (with_facts, unmet) =
            (self.with_facts(dead_end, &[]), unmet(rules, &self.grounds, dead_end.requirement));
        argument.contradiction(format!("{with_facts}, {unmet}{ways}."));
        argument.close();
    }

    fn force(&self, argument: &mut Argument, placed: Candidate, narrowing: &Narrowing) {
        let (rules, digit) = (argument.rules(), placed.digit);
        let (name, lost) = (rules.cell_name(placed.cell), self.draw_narrowing(argument, narrowing));
        let forced = match narrowing.requirement {
            ForcingRequirement::House(house, _) => {
                format!("the {digit} of {} must be at {name}", rules.house(house).name)
            }
            _ => format!("{name} can only be {digit}"),
        };
        argument.link(&lost, &[placed], Strength::Strong).about(CellSet::only(placed.cell));
        let (facts, ways) =
            (self.with_facts(narrowing, &[]), ways_of_sight(rules, narrowing, &lost));
        argument.say(format!("{facts}, {forced}{ways}."));
    }

    /// Describes an elimination by a ground, locked candidates or a subset.
    fn exclude(&self, argument: &mut Argument, eliminated: &[Candidate], narrowings: &[Narrowing]) {
        let (rules, mut left) = (argument.rules(), Vec::new());
        if let ForcingRequirement::Ground(index) = narrowings[0].requirement {
            let (lost, ground) =
                (self.draw_narrowing(argument, &narrowings[0]), &self.grounds[index]);
            let (facts, name) = (self.with_facts(&narrowings[0], eliminated), ground.name(rules));
            let (verdict, Candidate { cell, digit }) =
                (ruled_out(rules, eliminated), eliminated[0]);
            if ground.cells().contains(&cell) {
                return argument.say(format!("{facts}, {name} shows that {verdict}."));
            }
            let places =
                self.position.candidates_in(DigitSet::only(digit), ground.cells().iter().copied());
            let is_seen = |place| eliminated.iter().all(|&it| in_conflict(rules, it, place));
            let places = places.into_iter().filter(|&it| is_seen(it) && !lost.contains(&it));
            let (needed, places) =
                (digit.with_article(), cells(rules, places.map(|it| it.cell), "or"));
            return argument
                .say(format!("{facts}, {name} needs {needed} at {places}. So {verdict}."));
        }
        for narrowing in narrowings {
            let lost = self.draw_narrowing(argument, narrowing);
            left.extend(
                narrowing
                    .requirement
                    .options(&self.position, &self.grounds)
                    .iter()
                    .filter(|o| !lost.contains(o)),
            );
        }
        argument.picture().houses.dedup();
        argument.mark(&left, Role::OneOf);
        for &target in eliminated {
            let conflicts =
                left.iter().copied().filter(|&option| in_conflict(rules, option, target));
            argument.link(&conflicts.collect::<Vec<_>>(), &[target], Strength::Weak);
        }
        let places: CellSet = left.iter().map(|option| option.cell).collect();
        let digits: DigitSet = left.iter().map(|option| option.digit).collect();
        let (both, digits) = (cells(rules, places, "and"), list(digits, "and"));
        let lock = match narrowings[0].requirement {
            ForcingRequirement::House(house, _) if narrowings.len() > 1 => {
                format!("the {digits} of {} fill {both}", rules.house(house).name)
            }
            ForcingRequirement::House(house, _) => {
                let places = cells(rules, places, "or");
                format!("the {digits} of {} is at {places}", rules.house(house).name)
            }
            _ => format!("{both} use up {digits}"),
        };
        argument.say(format!(
            "{}, {lock}. So {}.",
            self.with_facts(&narrowings[0], eliminated),
            ruled_out(rules, eliminated)
        ));
    }

    /// Draws how the facts take options away from the requirement, and returns those options.
    fn draw_narrowing(&self, argument: &mut Argument, narrowing: &Narrowing) -> Vec<Candidate> {
        let (rules, mut lost) = (argument.rules(), Vec::new());
        for option in narrowing.requirement.options(&self.position, &self.grounds) {
            let fact = narrowing.facts.iter().find(|fact| fact.rules_out(rules, option));
            if let Some(cause) = fact.map(|fact| fact.candidate()) {
                argument.mark(&[option], Role::False).link(&[cause], &[option], Strength::Weak);
                lost.push(option);
            }
        }
        match narrowing.requirement {
            ForcingRequirement::Cell(_) => {}
            ForcingRequirement::House(house, _) => argument.picture().houses.push(house),
            ForcingRequirement::Ground(index) => {
                let ground = &self.grounds[index];
                ground.draw(argument.about(ground.cells().iter().copied().collect()).picture());
            }
        }
        lost
    }

    /// "With 5 at r1c2 and no 3 at r4c4". `targets` are what the narrowing eliminates.
    pub fn with_facts(&self, narrowing: &Narrowing, targets: &[Candidate]) -> String {
        let (rules, premises) = (self.position.rules(), self.premises(narrowing, targets));
        if narrowing.facts.is_empty() {
            return "As it is".to_owned();
        }
        // A clue takes many digits from many cells at once, and those are named together.
        let is_alike = |one: &Fact, next: &Fact| {
            rules.has_constraints() && matches!((one, next), (Fact::RuledOut(_), Fact::RuledOut(_)))
        };
        let facts = narrowing.facts.chunk_by(is_alike).flat_map(|facts| {
            if let [Fact::Placed(placed)] = *facts {
                return vec![at(rules, placed)];
            }
            let mut gone: Vec<_> = facts.iter().map(|fact| fact.candidate()).collect();
            sort::ascending(&mut gone);
            // What is left of a cell is often less to read than what is gone.
            let shorter = |gone: &[Candidate]| {
                let (cell, lost): (_, DigitSet) =
                    (gone[0].cell, gone.iter().map(|it| it.digit).collect());
                let premise =
                    premises.iter().find(|it| it.0 == cell).map(|it| it.1).unwrap_or_default();
                let left = (premise & self.position.grid().allowed(cell)) - lost;
                (
                    cell,
                    if (1..lost.len()).contains(&left.len()) {
                        ("only", left)
                    } else {
                        ("no", lost)
                    },
                )
            };
            let clause = |((word, digits), group): ((&str, DigitSet), Vec<Cell>)| {
                let joint = if word == "no" { "or" } else { "and" };
                format!("{word} {} at {}", list(digits, "or"), cells(rules, group, joint))
            };
            grouped(gone.chunk_by(|a, b| a.cell == b.cell).map(shorter))
                .into_iter()
                .map(clause)
                .collect()
        });
        format!("With {}", list(facts, "and"))
    }
}

/// " (r1c1 sees r2c3 by a knight's move)", if a placement takes one of `lost` outside its houses.
fn ways_of_sight(rules: &Rules, narrowing: &Narrowing, lost: &[Candidate]) -> String {
    if matches!(narrowing.requirement, ForcingRequirement::Ground(_)) {
        return String::new();
    }
    let of_fact = |fact: &Fact| {
        let Fact::Placed(placed) = *fact else { return Vec::new() };
        let alike = lost.iter().filter(|option| option.digit == placed.digit);
        sights(rules, placed.cell, alike.map(|option| option.cell).collect())
    };
    let ways = clauses(narrowing.facts.iter().flat_map(of_fact));
    if ways.is_empty() { ways } else { format!(" ({ways})") }
}

pub fn unmet(rules: &Rules, grounds: &[Ground], requirement: ForcingRequirement) -> String {
    match requirement {
        ForcingRequirement::Ground(index) => {
            format!("{} cannot be met", grounds[index].name(rules))
        }
        ForcingRequirement::Cell(cell) => format!("{} has no digit left", rules.cell_name(cell)),
        ForcingRequirement::House(house, digit) => {
            format!("{} has no place for {}", rules.house(house).name, digit.with_article())
        }
    }
}

fn at(rules: &Rules, Candidate { cell, digit }: Candidate) -> String {
    format!("{digit} at {}", rules.cell_name(cell))
}
