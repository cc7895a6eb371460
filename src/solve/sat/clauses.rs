//! The clauses, each of which needs one true literal. Only its first two literals are watched: it
//! has nothing to say until one of them is false.

use std::mem;

use super::formula::Literal;
use super::trail::{Reason, Trail, Value};
use crate::sort;

/// The words before a clause's literals: its length, and the two halves of its number.
const HEADER: usize = 3;

/// A use of a clause counts this much more than one at the dead end before.
const USE_GROWTH: f64 = 1.0003;

/// How long a clause is kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lifetime {
    /// It is part of the problem.
    Always,
    /// It follows from the others.
    WhileUseful,
}

#[derive(Clone, Copy)]
struct Record {
    place: u32,
    lifetime: Lifetime,
    uses: f64,
}

#[derive(Clone, Copy, Default)]
struct Watch {
    place: u32,
    /// Another literal of the clause. While that is true, the clause need not be read.
    witness: Literal,
}

pub struct Clauses {
    /// All clauses, one after the other, so that reading one touches as little memory as it can.
    words: Vec<Literal>,
    records: Vec<Record>,
    /// By literal.
    watches: Vec<Vec<Watch>>,
    to_read: Vec<Watch>,
    use_weight: f64,
}

impl Clauses {
    pub fn new(variables: usize) -> Self {
        Self {
            words: Vec::new(),
            records: Vec::new(),
            watches: vec![Vec::new(); 2 * variables],
            to_read: Vec::new(),
            use_weight: 1.0,
        }
    }

    #[inline]
    pub fn literals(&self, place: u32) -> &[Literal] {
        &self.words[place as usize + HEADER..][..self.words[place as usize].index()]
    }

    /// Adds a clause of at least two literals, and returns its place.
    pub fn add(&mut self, literals: &[Literal], lifetime: Lifetime) -> u32 {
        self.use_weight *= USE_GROWTH;
        self.store(literals, lifetime, self.use_weight)
    }

    #[inline]
    pub fn count_use(&mut self, place: u32) {
        let [low, high] = [1, 2].map(|word| self.words[place as usize + word].index());
        self.records[high << 16 | low].uses += self.use_weight;
    }

    /// Sets what the clauses that watch a false literal now imply. The error names a contradiction.
    #[inline]
    pub fn propagate(&mut self, falsified: Literal, trail: &mut Trail) -> Result<(), Reason> {
        if self.watches[falsified.index()].is_empty() {
            return Ok(());
        }
        let mut watches = mem::take(&mut self.watches[falsified.index()]);
        if self.to_read.len() < watches.len() {
            self.to_read.resize(watches.len(), Watch::default());
        }
        // Most clauses are true by their witness, or else by their other watched literal. Sorting
        // those out without a branch lets the processor fetch many clauses at once.
        let (all, to_read) = (&mut watches[..], &mut self.to_read[..]);
        let (mut kept, mut unread) = (0, 0);
        for index in 0..all.len() {
            let watch = all[index];
            let is_true = trail.value(watch.witness) == Value::True;
            (all[kept], to_read[unread]) = (watch, watch);
            kept += usize::from(is_true);
            unread += usize::from(!is_true);
        }
        for index in 0..mem::take(&mut unread) {
            let place = to_read[index].place;
            let watched = &self.words[place as usize + HEADER..][..2];
            let witness = Literal(watched[0].0 ^ watched[1].0 ^ falsified.0);
            let is_true = trail.value(witness) == Value::True;
            (all[kept], to_read[unread]) = (Watch { place, witness }, Watch { place, witness });
            kept += usize::from(is_true);
            unread += usize::from(!is_true);
        }
        watches.truncate(kept);

        let mut outcome = Ok(());
        let mut to_read = to_read[..unread].iter();
        for &watch in &mut to_read {
            let (place, other) = (watch.place, watch.witness);
            let len = self.words[place as usize].index();
            let clause = &mut self.words[place as usize + HEADER..][..len];
            if let Some(next) = (2..len).find(|&at| trail.value(clause[at]) != Value::False) {
                (clause[0], clause[1], clause[next]) = (other, clause[next], falsified);
                self.watches[clause[1].index()].push(watch);
                continue;
            }
            watches.push(watch);
            match trail.value(other) {
                Value::True => {}
                Value::Open => trail.set(other, Reason::Clause(place)),
                Value::False => {
                    outcome = Err(Reason::Clause(place));
                    break;
                }
            }
        }
        if outcome.is_err() {
            watches.extend(to_read);
        }
        self.watches[falsified.index()] = watches;
        outcome
    }

    /// Forgets the less useful half of the learnt clauses, and what the facts have settled. The
    /// trail must have no guess, and nothing may be left to propagate.
    pub fn forget_half(&mut self, trail: &Trail) {
        let (mut kept, mut learnt): (Vec<_>, Vec<_>) =
            self.records.drain(..).partition(|record| record.lifetime == Lifetime::Always);
        // A short clause rules out far more than a long one.
        sort::by_key(&mut learnt, |record| {
            let len = self.literals(record.place).len() as f64;
            (record.uses / (len * len * len * len)).to_bits()
        });
        kept.extend(&learnt[learnt.len() / 2..]);

        let words = mem::take(&mut self.words);
        self.watches.iter_mut().for_each(Vec::clear);
        let mut open = Vec::new();
        for Record { place, lifetime, uses } in kept {
            let literals = &words[place as usize + HEADER..][..words[place as usize].index()];
            if literals.iter().all(|&it| trail.value(it) != Value::True) {
                open.clear();
                open.extend(literals.iter().filter(|&&it| trail.value(it) == Value::Open));
                self.store(&open, lifetime, uses / self.use_weight);
            }
        }
        self.use_weight = 1.0;
    }

    fn store(&mut self, literals: &[Literal], lifetime: Lifetime, uses: f64) -> u32 {
        let (place, number) = (self.words.len() as u32, self.records.len());
        self.words.extend([literals.len(), number, number >> 16].map(|word| Literal(word as u16)));
        self.words.extend(literals);
        self.records.push(Record { place, lifetime, uses });
        self.watches[literals[0].index()].push(Watch { place, witness: literals[1] });
        self.watches[literals[1].index()].push(Watch { place, witness: literals[0] });
        place
    }
}
