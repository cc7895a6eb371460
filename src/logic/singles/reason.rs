//! The wording and the pictures of singles.

use super::eliminated::Eliminated;
use crate::board::{Candidate, Cell, CellSet, DigitSet, House, HouseId, Rules};
use crate::logic::base::words::{capitalised, cells, clauses, list};
use crate::logic::base::{Picture, Position, Step, StepReason, separating_constraint, sights};
use crate::sort;

/// The other cells of the cell's houses.
fn house_peers(rules: &Rules, cell: Cell) -> CellSet {
    let houses = rules.houses_of(cell).iter().map(|&id| rules.house(id).set);
    houses.fold(CellSet::EMPTY, |all, set| all | set) - CellSet::only(cell)
}

/// "row, column and box", or for a cell that two grids share, "rows, columns and box".
fn house_kinds(rules: &Rules, cell: Cell) -> String {
    let nouns: Vec<_> =
        rules.houses_of(cell).iter().map(|&id| rules.house(id).kind.noun()).collect();
    let firsts = nouns.iter().enumerate().filter(|&(index, noun)| !nouns[..index].contains(noun));
    let counted = |(index, noun): (usize, &&str)| {
        format!("{noun}{}", if nouns[index + 1..].contains(noun) { "s" } else { "" })
    };
    list(firsts.map(counted), "and")
}

/// The constraints that make peers of those `pairs` that share no house, or that rule out some of
/// `eliminated`.
fn constraints_used(
    rules: &Rules,
    pairs: impl Iterator<Item = (Cell, Cell)>,
    eliminated: &Eliminated,
) -> Vec<usize> {
    let mut all: Vec<_> = pairs.filter_map(|(a, b)| separating_constraint(rules, a, b)).collect();
    all.extend(eliminated.by_clues().map(|cause| cause.0));
    sort::distinct(all)
}

#[derive(Debug)]
pub struct FullHouse {
    pub house: HouseId,
}

impl StepReason for FullHouse {
    fn nudge(&self, step: &Step) -> String {
        format!("Fill in the last empty cell of {}.", step.rules().house(self.house).name)
    }

    fn text(&self, step: &Step) -> String {
        let (rules, Candidate { cell, digit }) = (step.rules(), step.placements()[0]);
        format!(
            "{} has every digit but {digit}. So its last empty cell, {}, is {digit}.",
            capitalised(&rules.house(self.house).name),
            rules.cell_name(cell)
        )
    }

    fn picture(&self, _: &Step) -> Picture {
        Picture { houses: vec![self.house], ..Picture::default() }
    }

    fn relies_on(&self, _: &Step, _: Candidate) -> bool {
        false
    }
}

#[derive(Debug)]
pub struct Hidden {
    house: HouseId,
    /// Copies of the digit that shut it out of the house's other empty cells.
    blockers: CellSet,
    /// Those other empty cells.
    others: CellSet,
    /// The digit in those that no copy sees.
    eliminated: Eliminated,
}

impl Hidden {
    pub fn new(position: &Position, house: &House, Candidate { cell, digit }: Candidate) -> Self {
        let (grid, rules) = (position.grid(), position.rules());
        let others: CellSet =
            house.cells.iter().copied().filter(|&c| c != cell && grid.get(c).is_none()).collect();
        let copies: Vec<Cell> = rules.cells().filter(|&c| grid.get(c) == Some(digit)).collect();
        let (mut blockers, mut open) = (CellSet::EMPTY, others);
        // Greedy cover: fewer blockers make a shorter sentence and a simpler picture.
        // A copy is easier to see along a house than through a constraint, so those go first.
        for sight in [house_peers, Rules::peer_set] {
            while let Some((1.., copy)) =
                copies.iter().map(|&copy| ((sight(rules, copy) & open).len(), copy)).max()
            {
                blockers.insert(copy);
                open -= sight(rules, copy);
            }
        }
        let open = open.iter().map(|cell| Candidate::new(cell, digit)).collect();
        Self { house: house.id, blockers, others, eliminated: Eliminated::new(position, open) }
    }

    /// The other empty cells that share no house with a blocker.
    fn beyond_houses(&self, rules: &Rules) -> CellSet {
        self.blockers.iter().fold(self.others, |rest, blocker| rest - house_peers(rules, blocker))
    }

    /// The cells along which the blockers reach the other empty cells: a line from the blocker to
    /// the far side of the house, or the whole of a block.
    fn blocked(&self, rules: &Rules) -> CellSet {
        let (target, mut blocked) = (rules.house(self.house).set, CellSet::EMPTY);
        for blocker in self.blockers {
            let mut ways: Vec<_> =
                rules.houses_of(blocker).iter().map(|&id| rules.house(id)).collect();
            sort::by_key(&mut ways, |way| (self.others - way.set).len());
            let mut open = self.others;
            for way in ways {
                if (way.set & open).is_empty() {
                    continue;
                }
                open -= way.set;
                // The cells of a line are in reading order, so a range of cells is a stretch of it.
                let ends = (way.set & target) | CellSet::only(blocker);
                let span = ends.first()..=ends.iter().last();
                let is_reached = |&cell: &Cell| way.kind.is_block() || span.contains(&Some(cell));
                blocked |= way.set.iter().filter(is_reached).collect::<CellSet>();
            }
        }
        blocked - self.blockers
    }
}

impl StepReason for Hidden {
    fn nudge(&self, step: &Step) -> String {
        format!(
            "Find the place for {} in {}.",
            step.placements()[0].digit.with_article(),
            step.rules().house(self.house).name
        )
    }

    fn text(&self, step: &Step) -> String {
        let (rules, Candidate { cell, digit }) = (step.rules(), step.placements()[0]);
        let clues = self.eliminated.by_clues().map(|it| rules.constraints()[it.0].name(rules));
        let mut causes = Vec::from_iter(clues);
        let verb = if causes.len() + self.blockers.len() == 1 { "rules" } else { "rule" };
        if !self.blockers.is_empty() {
            let plural = if self.blockers.len() == 1 { "" } else { "s" };
            causes.push(format!("the {digit}{plural} at {}", cells(rules, self.blockers, "and")));
        }
        let causes = capitalised(&list(causes, "and"));
        let earlier = cells(rules, self.eliminated.earlier().iter().map(|it| it.cell), "and");
        let why = match (causes.is_empty(), earlier.is_empty()) {
            (true, _) => format!("The {digit} was ruled out earlier in its other empty cells"),
            (_, true) => format!("{causes} {verb} out its other empty cells"),
            _ => format!("It was ruled out earlier in {earlier}. {causes} {verb} out the rest"),
        };
        let (mut unseen, mut ways) = (self.beyond_houses(rules), Vec::new());
        for blocker in self.blockers {
            ways.extend(sights(rules, blocker, unseen));
            unseen -= rules.peer_set(blocker);
        }
        let why = if ways.is_empty() { why } else { format!("{why} ({})", clauses(ways)) };
        format!(
            "{} needs {}. {why}, so {} is {digit}.",
            capitalised(&rules.house(self.house).name),
            digit.with_article(),
            rules.cell_name(cell)
        )
    }

    fn picture(&self, step: &Step) -> Picture {
        let blocked = self.blocked(step.rules());
        let unseen = self.beyond_houses(step.rules());
        let others = || unseen.iter();
        let pairs = self.blockers.iter().flat_map(|blocker| others().map(move |it| (blocker, it)));
        let constraints = constraints_used(step.rules(), pairs, &self.eliminated);
        Picture {
            houses: vec![self.house],
            constraints,
            cells: self.blockers,
            blocked,
            ..Picture::default()
        }
    }

    fn relies_on(&self, _: &Step, eliminated: Candidate) -> bool {
        self.eliminated.candidates.contains(&eliminated)
    }
}

#[derive(Debug)]
pub struct Naked {
    /// One peer for each digit that the cell sees.
    blockers: CellSet,
    seen: DigitSet,
    /// The cell's other digits.
    eliminated: Eliminated,
}

impl Naked {
    pub fn new(position: &Position, placement: Candidate) -> Self {
        let (mut blockers, mut seen) = (CellSet::EMPTY, DigitSet::EMPTY);
        let rules = position.rules();
        let in_houses = house_peers(rules, placement.cell);
        // A digit in one of the cell's houses is easier to see than one that a constraint shows it.
        let peers = rules.peer_set(placement.cell);
        for peer in (peers & in_houses).iter().chain(peers - in_houses) {
            if let Some(digit) = position.grid().get(peer).filter(|&d| !seen.contains(d)) {
                seen.insert(digit);
                blockers.insert(peer);
            }
        }
        let unseen = (rules.digits() - seen - DigitSet::only(placement.digit)).iter();
        let unseen = unseen.map(|digit| Candidate::new(placement.cell, digit)).collect();
        Self { blockers, seen, eliminated: Eliminated::new(position, unseen) }
    }
}

impl StepReason for Naked {
    fn nudge(&self, step: &Step) -> String {
        let (rules, cell) = (step.rules(), step.placements()[0].cell);
        let block = rules.block_of(cell);
        format!("Find the cell in {} where only one digit fits.", block.name)
    }

    fn text(&self, step: &Step) -> String {
        let (rules, Candidate { cell, digit }) = (step.rules(), step.placements()[0]);
        let name = rules.cell_name(cell);
        let seers = match (self.blockers - house_peers(rules, cell)).is_empty() {
            true => format!("The {} of {name}", house_kinds(rules, cell)),
            false => format!("The cells that {name} must differ from"),
        };
        let mut sentences = Vec::new();
        if !self.seen.is_empty() {
            let ways = clauses(sights(rules, cell, self.blockers));
            let ways = if ways.is_empty() { ways } else { format!(" ({ways})") };
            sentences.push(format!("{seers} already hold {}{ways}.", list(self.seen, "and")));
        }
        let digits = |lost: &[Candidate]| match lost.len() + 1 == rules.digit_count() {
            true => "every other digit".into(),
            false => list(lost.iter().map(|it| it.digit), "and"),
        };
        for (clue, lost) in self.eliminated.by_clues() {
            let clue = capitalised(&rules.constraints()[clue].name(rules));
            let place = if sentences.is_empty() { format!(" in {name}") } else { String::new() };
            sentences.push(format!("{clue} rules out {}{place}.", digits(lost)));
        }
        if let lost @ [_, ..] = self.eliminated.earlier() {
            let subject = if sentences.is_empty() { &name } else { "The cell" };
            sentences.push(format!("{subject} lost {} earlier.", digits(lost)));
        }
        format!("{} Only {digit} is left.", sentences.join(" "))
    }

    fn picture(&self, step: &Step) -> Picture {
        let (rules, cell) = (step.rules(), step.placements()[0].cell);
        let pairs = self.blockers.iter().map(|it| (it, cell));
        let constraints = constraints_used(rules, pairs, &self.eliminated);
        Picture {
            houses: vec![rules.block_of(cell).id],
            constraints,
            cells: self.blockers,
            ..Picture::default()
        }
    }

    fn relies_on(&self, step: &Step, eliminated: Candidate) -> bool {
        eliminated.cell == step.placements()[0].cell
    }
}

#[cfg(test)]
mod tests {
    use crate::logic::Technique;
    use crate::logic::base::words::cells;
    use crate::logic::testing::{all_steps, position};

    #[test]
    fn a_blocker_reaches_along_its_line_to_the_far_side_of_the_box() {
        let position = position("..1.2...........", "");
        let step = &all_steps(&position, Technique::HiddenSingle)[0];
        assert_eq!(step.nudge(), "Find the place for a 1 in the top left box.");
        assert_eq!(cells(step.rules(), step.picture().blocked, "and"), "r1c1 and r1c2");
    }

    fn text(clues: &str, eliminated: &str, technique: Technique) -> String {
        all_steps(&position(&format!("{:.<16}{clues}", ""), eliminated), technique)[0].text()
    }

    #[test]
    fn a_single_names_the_clues_that_rule_out_its_other_choices() {
        let (cage, lost) = ("+cage=3:r1c1-r1c2", "r1c1=4 r1c2=4 r1c3=4");
        assert_eq!(
            text(&format!("{cage}+thermo:r1c3-r2c3"), lost, Technique::HiddenSingle),
            "Row 1 needs a 4. The 3 cage at r1c1 and the thermometer from r1c3 rule out its other \
             empty cells, so r1c4 is 4."
        );
        assert_eq!(
            text(cage, lost, Technique::HiddenSingle),
            "Row 1 needs a 4. It was ruled out earlier in r1c3. The 3 cage at r1c1 rules out the \
             rest, so r1c4 is 4."
        );
        assert_eq!(
            text(cage, "r1c2=234", Technique::NakedSingle),
            "The 3 cage at r1c1 rules out 3 and 4 in r1c2. The cell lost 2 earlier. Only 1 is left."
        );
        assert_eq!(
            text("", "r1c2=234", Technique::NakedSingle),
            "r1c2 lost every other digit earlier. Only 1 is left."
        );
    }
}
