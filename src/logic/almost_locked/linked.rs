//! The search for two or three sets that are linked by digits which only one of a pair can hold.

use std::ops::ControlFlow;

use super::catalogue::Catalogue;
use super::pattern::{Form, Group, Pattern};
use crate::board::{Candidate, Digit, DigitSet};
use crate::logic::bits::Bits;
use crate::logic::search::{Findings, Flow, Want};
use crate::logic::{Position, Step, Technique};

pub fn find<const W: usize>(
    position: &Position,
    technique: Technique,
    found: &mut Findings,
) -> Flow {
    let catalogue = Catalogue::<W>::new(position);
    let mut search = Search {
        catalogue: &catalogue,
        want: found.want,
        hits: Vec::new(),
        covered: vec![Bits::EMPTY; position.rules().size()],
        cell_limit: usize::MAX,
    };
    if technique == Technique::AlsXz {
        search.pairs(found)?;
    } else {
        search.wings(found)?;
    }
    let mut hits = search.hits;
    hits.sort_by_key(|hit| hit.size);
    hits.iter().try_for_each(|hit| found.add(hit.step(position, technique, &catalogue)))
}

struct Hit<const W: usize> {
    form: Form,
    sets: Vec<usize>,
    /// The cells in all the sets.
    size: usize,
    victims: Vec<(Digit, Bits<W>)>,
}

impl<const W: usize> Hit<W> {
    fn step(&self, position: &Position, technique: Technique, catalogue: &Catalogue<W>) -> Step {
        let group = |&set: &usize| {
            let set = &catalogue.sets[set];
            Group::new(position, set.house, catalogue.cells(set.cells))
        };
        let eliminations = self.victims.iter().flat_map(|&(digit, cells)| {
            catalogue.cells(cells).map(move |cell| Candidate::new(cell, digit))
        });
        let pattern = Pattern { form: self.form, groups: self.sets.iter().map(group).collect() };
        Step::striking(position.rules(), technique, eliminations.collect(), pattern)
    }
}

struct Search<'a, const W: usize> {
    catalogue: &'a Catalogue<W>,
    want: Want,
    hits: Vec<Hit<W>>,
    /// By digit, what the hits strike, when all are wanted.
    covered: Vec<Bits<W>>,
    /// The size to beat, when only the smallest hit is wanted.
    cell_limit: usize,
}

impl<const W: usize> Search<'_, W> {
    /// Records the pattern if it strikes something new, or is the smallest so far.
    #[inline]
    fn offer(
        &mut self,
        form: Form,
        sets: &[usize],
        digits: DigitSet,
        victims: impl Fn(Digit) -> Bits<W>,
    ) {
        if digits.iter().all(|digit| (victims(digit) - self.covered[digit.index()]).is_empty()) {
            return;
        }
        let size = sets.iter().map(|&set| self.catalogue.sets[set].size).sum();
        if size >= self.cell_limit {
            return;
        }
        let victims: Vec<_> = digits.iter().map(|digit| (digit, victims(digit))).collect();
        match self.want {
            Want::First => self.cell_limit = size,
            Want::All | Want::Choices => {
                victims.iter().for_each(|&(d, cells)| self.covered[d.index()] |= cells)
            }
        }
        self.hits.push(Hit { form, sets: sets.to_vec(), size, victims });
    }

    fn pairs(&mut self, found: &Findings) -> Flow {
        let catalogue = self.catalogue;
        for (one, set) in catalogue.sets.iter().enumerate() {
            if 2 * set.size >= self.cell_limit {
                break;
            }
            found.check_stop()?;
            for link in set.digits {
                for &rival in &catalogue.rivals[catalogue.footprint(one, link)] {
                    let later =
                        catalogue.owners(rival).iter().rev().take_while(|&&other| other > one);
                    later.for_each(|&other| self.pair(one, other, link));
                }
            }
        }
        Flow::Continue(())
    }

    #[inline]
    fn pair(&mut self, one: usize, other: usize, link: Digit) {
        let catalogue = self.catalogue;
        let (ours, theirs) = (catalogue.sets[one].digits, catalogue.sets[other].digits);
        let shared = (ours & theirs) - DigitSet::only(link);
        let watch_both = |digit| catalogue.watchers(one, digit) & catalogue.watchers(other, digit);
        let is_link = |&digit: &Digit| {
            catalogue.are_rivals(catalogue.footprint(one, digit), catalogue.footprint(other, digit))
        };
        let Some(second) = shared.iter().find(is_link) else {
            return self.offer(Form::Single(link), &[one, other], shared, watch_both);
        };
        // Each set leaves out one of the two links, and so holds all its other digits.
        let watch = |set, digits: DigitSet, digit| {
            if digits.contains(digit) { catalogue.watchers(set, digit) } else { Bits::EMPTY }
        };
        self.offer(Form::Double(link, second), &[one, other], ours | theirs, |digit| {
            if digit == link || digit == second {
                watch_both(digit)
            } else {
                watch(one, ours, digit) | watch(other, theirs, digit)
            }
        });
    }

    fn wings(&mut self, found: &Findings) -> Flow {
        let (catalogue, size) = (self.catalogue, self.covered.len());
        let doomed = self.doomed(found)?;
        for (pivot, set) in catalogue.sets.iter().enumerate() {
            if set.size + 2 >= self.cell_limit {
                break;
            }
            let doomed_by = |link| &doomed[catalogue.footprint(pivot, link) * size..][..size];
            for y in set.digits {
                for x in set.digits & DigitSet::up_to(y.index()) {
                    let both = doomed_by(x).iter().zip(doomed_by(y)).zip(&self.covered);
                    let new = both.fold(Bits::EMPTY, |new, ((&a, &b), &old)| new | ((a & b) - old));
                    if !new.is_empty() {
                        found.check_stop()?;
                        self.wings_of(pivot, x, y, doomed_by(y));
                    }
                }
            }
        }
        Flow::Continue(())
    }

    /// By footprint and digit, the cells that lose that digit to some linked set if the footprint
    /// holds its own. With this table, a pivot without a wing is dismissed in a few operations.
    fn doomed(&self, found: &Findings) -> ControlFlow<(), Vec<Bits<W>>> {
        let (catalogue, size) = (self.catalogue, self.covered.len());
        let mut doomed = vec![Bits::EMPTY; catalogue.footprints.len() * size];
        let mut if_lost = vec![Bits::EMPTY; size];
        for (index, footprint) in catalogue.footprints.iter().enumerate() {
            found.check_stop()?;
            if_lost.fill(Bits::EMPTY);
            for &set in catalogue.owners(index) {
                for digit in catalogue.sets[set].digits - DigitSet::only(footprint.digit) {
                    if_lost[digit.index()] |= catalogue.watchers(set, digit);
                }
            }
            for &rival in &catalogue.rivals[index] {
                doomed[rival * size..]
                    .iter_mut()
                    .zip(&if_lost)
                    .for_each(|(all, &more)| *all |= more);
            }
        }
        ControlFlow::Continue(doomed)
    }

    fn wings_of(&mut self, pivot: usize, x: Digit, y: Digit, doomed_by_y: &[Bits<W>]) {
        let catalogue = self.catalogue;
        let sets = &catalogue.sets;
        for one in catalogue.linked(pivot, x) {
            let promising = |&digit: &Digit| {
                let victims = catalogue.watchers(one, digit) & doomed_by_y[digit.index()];
                digit != x && !(victims - self.covered[digit.index()]).is_empty()
            };
            let digits: DigitSet = sets[one].digits.iter().filter(promising).collect();
            if digits.is_empty() || sets[pivot].size + sets[one].size + 1 >= self.cell_limit {
                continue;
            }
            for other in catalogue.linked(pivot, y).filter(|&other| other != one) {
                self.offer(
                    Form::Wing(x, y),
                    &[pivot, one, other],
                    digits & sets[other].digits,
                    |z| catalogue.watchers(one, z) & catalogue.watchers(other, z),
                );
            }
        }
    }
}
