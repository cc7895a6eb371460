//! The text and the picture of a pattern of almost locked sets, and its proof.

use super::pattern::{Form, LINKING, NAMES, Pattern, PatternGroup, eliminated_digits};
use crate::board::{Candidate, CellSet, Digit, DigitSet};
use crate::logic::argument::Argument;
use crate::logic::base::words::list;
use crate::logic::base::{Eureka, Picture, ProofFrame, Role, Step, StepReason, Strength};
use crate::sort;

impl StepReason for Pattern {
    fn nudge(&self, step: &Step) -> String {
        let houses = list(self.houses().iter().map(|&id| &step.rules().house(id).name), "and");
        let count = match self.form {
            Form::SueDeCoq => {
                return format!("Count cells and digits around where {houses} cross.");
            }
            Form::Wing(..) => "three",
            Form::Single(_) | Form::Double(..) => "two",
        };
        format!("Look in {houses} for {count} groups of cells, each with one digit to spare.")
    }

    fn text(&self, step: &Step) -> String {
        let rules = step.rules();
        let eliminated = list(eliminated_digits(step), "and");
        let argument = match self.form {
            Form::Single(link) => format!(
                "Their {link}s see each other, so one group goes without {link} and must hold \
                 {eliminated}. Either way,"
            ),
            Form::Double(x, y) => format!(
                "Their {x}s see each other, and so do their {y}s, so one group gets {x}, the \
                 other gets {y}, and each keeps all its other digits. So"
            ),
            Form::Wing(x, y) => format!(
                "A has the {x}, which B then lacks, or the {y}, which C then lacks. So B or C \
                 needs all its other digits, {eliminated} included, and"
            ),
            Form::SueDeCoq => {
                format!(
                    "{} {}, and {}. So",
                    self.count(),
                    self.share(rules, 1),
                    self.share(rules, 2)
                )
            }
        };
        let groups: Vec<_> = (0..self.groups.len()).map(|i| self.introduction(rules, i)).collect();
        format!("{} {argument} {}.", groups.join(" "), step.conclusion())
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        let mut writer = FrameWriter { argument: Argument::new(step), step, groups: &self.groups };
        for (index, group) in self.groups.iter().enumerate() {
            writer.argument.picture().groups.push(group.cells);
            writer.argument.about(group.cells).say(self.introduction(step.rules(), index));
        }
        writer.argument.picture().legend = vec![LINKING];
        self.links().into_iter().for_each(|(digit, other)| writer.link(digit, other));
        match self.form {
            Form::Single(link) => writer.two_cases(link, None),
            Form::Wing(x, y) => writer.two_cases(x, Some(y)),
            Form::Double(x, y) => writer.shared_out(x, y),
            Form::SueDeCoq => writer.sue_de_coq(self),
        }
        writer.argument.finish()
    }

    fn picture(&self, step: &Step) -> Picture {
        let groups: Vec<_> = self.groups.iter().map(|group| group.cells).collect();
        let cells = groups.iter().fold(CellSet::EMPTY, |all, &group| all | group);
        let mut picture = Picture { houses: self.houses(), cells, groups, ..Picture::default() };
        match self.form {
            Form::SueDeCoq => self.mark_shares(&mut picture),
            _ => self.mark_links(step, &mut picture),
        }
        picture
    }

    fn eureka(&self, step: &Step) -> Option<Eureka> {
        self.chain(eliminated_digits(step))
    }

    fn takes_sight_for_granted(&self, _: &Step) -> bool {
        !matches!(self.form, Form::SueDeCoq)
    }

    fn relies_on(&self, step: &Step, eliminated: Candidate) -> bool {
        // A digit that its group has anyway matters only if its places do.
        let matters = self.links().iter().any(|link| link.0 == eliminated.digit)
            || eliminated_digits(step).contains(eliminated.digit);
        self.groups.iter().any(|group| {
            group.cells.contains(eliminated.cell)
                && (matters || !group.digits.contains(eliminated.digit))
        })
    }
}

struct FrameWriter<'a> {
    argument: Argument<'a>,
    step: &'a Step,
    groups: &'a [PatternGroup],
}

impl FrameWriter<'_> {
    /// The places of `digit` in the first group, and in `other`.
    fn ends(&self, digit: Digit, other: usize) -> [Vec<Candidate>; 2] {
        [0, other].map(|index| self.groups[index].places(digit))
    }

    fn link(&mut self, digit: Digit, other: usize) {
        let ([from, to], name) = (self.ends(digit, other), NAMES[other]);
        self.argument.mark(&from, Role::Linking).mark(&to, Role::Linking);
        self.argument.link(&from, &to, Strength::Weak).say(format!(
            "Every {digit} in A sees every {digit} in {name}, so A and {name} cannot both have one."
        ));
    }

    /// The first group has `x`, or it has not. In a wing it then has `y`.
    fn two_cases(&mut self, x: Digit, y: Option<Digit>) {
        let (places, eliminated) = (self.groups[0].places(x), eliminated_digits(self.step));
        self.argument.picture().links.clear();
        self.argument.open(&places, true).say(format!("Suppose A has the {x}."));
        self.shuts_out(x, 1);
        self.argument.close().open(&places, false).say(format!("Suppose instead A has no {x}."));
        self.keeps(0, x, y.map_or(eliminated, DigitSet::only));
        if let Some(y) = y {
            self.shuts_out(y, 2);
        }
        self.argument.close().picture().marks.clear();
        let holders = if y.is_some() { [1, 2] } else { [0, 1] };
        eliminated.iter().for_each(|digit| self.eliminate(digit, &holders, "So"));
    }

    /// The first group has `digit`, so `other` needs the digits that the step eliminates.
    fn shuts_out(&mut self, digit: Digit, other: usize) {
        let [from, to] = self.ends(digit, other);
        self.argument.mark(&to, Role::False).link(&from, &to, Strength::Weak);
        self.argument.say(format!("Then {} has no {digit}.", NAMES[other]));
        self.keeps(other, digit, eliminated_digits(self.step));
    }

    /// A group goes without `lost`, so it has `kept`.
    fn keeps(&mut self, index: usize, lost: Digit, kept: DigitSet) {
        let (group, name) = (&self.groups[index], NAMES[index]);
        for digit in kept {
            self.argument.forces(&group.places(lost), &group.places(digit));
        }
        let kept = list(kept, "and");
        self.argument.say(match group.cells.len() {
            1 => format!("So {name} is {kept}, its only other candidate."),
            _ => format!("{name} has only one digit to spare, so it has the {kept}."),
        });
    }

    /// Says that one of the groups `holders` has `digit`, and eliminates what sees all its places.
    fn eliminate(&mut self, digit: Digit, holders: &[usize], lead: &str) {
        let nodes: Vec<_> = holders.iter().map(|&index| self.groups[index].places(digit)).collect();
        let nodes: Vec<_> = nodes.iter().map(Vec::as_slice).collect();
        if self.argument.unproven_conflicts(&nodes).is_empty() {
            return;
        }
        let names = |last| list(holders.iter().map(|&index| NAMES[index]), last);
        let places = sort::distinct(nodes.concat());
        self.argument.temporarily(|argument| {
            argument.mark_true(&places).say(format!("{lead} {} has the {digit}.", names("or")));
            let why = format!("A cell that sees every {digit} in {} loses it:", names("and"));
            argument.eliminate_conflicts(&nodes, |_| why.clone());
        });
    }

    fn shared_out(&mut self, x: Digit, y: Digit) {
        let both = self.groups[0].cells | self.groups[1].cells;
        self.argument.about(both).say(format!(
            "Neither group can spare two digits. So one gets the {x} and lacks the {y}, and the \
             other the reverse."
        ));
        self.argument.picture().links.clear();
        for link in [x, y] {
            self.eliminate(link, &[0, 1], "Whichever way round,");
        }
        for (index, group) in self.groups.iter().enumerate() {
            let lead = format!("The one digit that {} lacks is {x} or {y}, so", NAMES[index]);
            for digit in group.digits.iter().filter(|digit| ![x, y].contains(digit)) {
                self.eliminate(digit, &[index], &lead);
            }
        }
    }

    fn sue_de_coq(&mut self, pattern: &Pattern) {
        let (rules, picture) = (self.step.rules(), pattern.picture(self.step));
        let [first, second] = [1, 2].map(|side| rules.house(self.groups[side].house));
        self.argument.about(picture.cells).look_at([first.id, second.id]).say(format!(
            "A and B lie in {}. A and C lie in {}. B and C share no digit that A has.",
            first.name, second.name
        ));
        self.argument.about(picture.cells).say(pattern.count());
        *self.argument.picture() = Picture { houses: Vec::new(), ..picture };
        for (side, house) in [(1, first), (2, second)] {
            let holders = self.groups[0].cells | self.groups[side].cells;
            let targets = self.argument.unproven(|Candidate { cell, digit }| {
                (house.set - holders).contains(cell) && pattern.locked(side).contains(digit)
            });
            if !targets.is_empty() {
                let share = pattern.share(rules, side);
                self.argument.about(holders).look_at([house.id]).say(format!("So {share}."));
                let why = format!("That leaves none for the rest of {}:", house.name);
                self.argument.look_at([house.id]).eliminate(&targets, &why);
            }
        }
    }
}
