//! What is placed and eliminated so far, in which order and why, and the singles that follow.
//!
//! Each requirement has one word, so that an elimination is one subtraction without a branch. When
//! one option is left, the sum is its variable.
//!
//! ```text
//! | met: 1 bit | options left: 7 bits | the sum of their variables: 24 bits |
//! ```

use super::formula::{Formula, Literal};
use crate::solve::requirements::MET;

const ONE_OPTION: u32 = 1 << 24;

/// Whether a literal holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    Open,
    True,
    False,
}

/// Why a literal holds, or why there is a contradiction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// A guess, or a fact that holds before any guess.
    None,
    /// This literal is false, because a rival is placed.
    Rival(Literal),
    /// No other option of this requirement is left.
    Requirement(u16),
    /// All other literals of the clause at this place are false.
    Clause(u32),
}

/// Why a variable has its value, and after how many guesses.
#[derive(Clone, Copy)]
pub struct Origin {
    pub reason: Reason,
    pub depth: u32,
}

pub struct Trail {
    pub formula: Formula,
    /// By literal.
    values: Vec<Value>,
    /// By requirement.
    tallies: Vec<u32>,
    /// By variable. Those of open variables mean nothing.
    origins: Vec<Origin>,
    /// The first `len` hold. There is room for one more than all variables.
    literals: Vec<Literal>,
    len: usize,
    /// The first `queue_len` are requirements with at most one option. Each comes at most twice.
    queue: Vec<u16>,
    queue_len: usize,
    /// The place of each guess in `literals`.
    guesses: Vec<usize>,
    /// Copies from before each guess. Copying them back is faster than undoing each literal.
    saved_values: Vec<Value>,
    saved_tallies: Vec<u32>,
}

impl Trail {
    pub fn new(formula: Formula) -> Self {
        let variables = formula.candidates.len();
        let tally = |options: &Vec<Literal>| {
            options.iter().map(|option| ONE_OPTION + option.variable() as u32).sum()
        };
        Self {
            values: vec![Value::Open; 2 * variables],
            tallies: formula.options.iter().map(tally).collect(),
            origins: vec![Origin { reason: Reason::None, depth: 0 }; variables],
            literals: vec![Literal::default(); variables + 1],
            len: 0,
            queue: vec![0; 2 * formula.options.len() + 1],
            queue_len: 0,
            guesses: Vec::new(),
            saved_values: Vec::new(),
            saved_tallies: Vec::new(),
            formula,
        }
    }

    #[inline]
    pub fn value(&self, literal: Literal) -> Value {
        self.values[literal.index()]
    }

    #[inline]
    pub fn origin(&self, literal: Literal) -> Origin {
        self.origins[literal.variable()]
    }

    /// The literals that hold, the oldest first.
    #[inline]
    pub fn literals(&self) -> &[Literal] {
        &self.literals[..self.len]
    }

    pub fn guesses(&self) -> impl Iterator<Item = Literal> {
        self.guesses.iter().map(|&place| self.literals[place])
    }

    /// The number of guesses.
    #[inline]
    pub fn depth(&self) -> u32 {
        self.guesses.len() as u32
    }

    /// The number of options of an open requirement.
    #[inline]
    pub fn options_left(&self, requirement: usize) -> u32 {
        self.tallies[requirement] / ONE_OPTION
    }

    #[inline]
    pub fn may_have_singles(&self) -> bool {
        self.queue_len > 0
    }

    /// Supposes an open literal. No single may be left to place.
    pub fn guess(&mut self, literal: Literal) {
        self.guesses.push(self.len);
        self.saved_values.extend_from_slice(&self.values);
        self.saved_tallies.extend_from_slice(&self.tallies);
        self.set(literal, Reason::None);
    }

    /// Undoes all but the first `depth` guesses.
    pub fn backtrack(&mut self, depth: u32) {
        fn restore<T: Copy>(now: &mut [T], saved: &mut Vec<T>, depth: usize) {
            now.copy_from_slice(&saved[depth * now.len()..][..now.len()]);
            saved.truncate(depth * now.len());
        }
        let depth = depth as usize;
        let Some(&len) = self.guesses.get(depth) else { return };
        (self.len, self.queue_len) = (len, 0);
        self.guesses.truncate(depth);
        restore(&mut self.values, &mut self.saved_values, depth);
        restore(&mut self.tallies, &mut self.saved_tallies, depth);
    }

    /// Makes an open literal hold. A placement also eliminates its rivals.
    pub fn set(&mut self, literal: Literal, reason: Reason) {
        self.literals[self.len] = literal;
        self.len += 1;
        if !literal.is_placement() {
            return self.eliminate_from(self.len - 1, reason);
        }
        let variable = literal.variable();
        self.values.as_chunks_mut().0[variable] = [Value::True, Value::False];
        self.origins[variable] = Origin { reason, depth: self.depth() };
        for requirement in self.formula.requirements[variable].iter() {
            self.tallies[requirement] |= MET;
        }
        let (literals, values) = (&mut self.literals[..], &self.values[..]);
        let (start, mut len) = (self.len, self.len);
        for &rival in &self.formula.rivals[variable] {
            literals[len] = rival;
            len += usize::from(values[rival.index()] == Value::Open);
        }
        self.len = len;
        self.eliminate_from(start, Reason::Rival(!literal));
    }

    /// Places singles, the oldest first, until none is left. The error names a contradiction.
    pub fn place_singles(&mut self) -> Result<(), Reason> {
        let mut next = 0;
        while next < self.queue_len {
            let requirement = self.queue[next];
            next += 1;
            let reason = Reason::Requirement(requirement);
            match self.tallies[usize::from(requirement)] {
                0 => return Err(reason),
                MET.. => {}
                single => self.set(Literal::placed((single - ONE_OPTION) as usize), reason),
            }
        }
        self.queue_len = 0;
        Ok(())
    }

    /// Carries out the eliminations that were added to `literals`, from `start` on.
    #[inline(always)]
    fn eliminate_from(&mut self, start: usize, reason: Reason) {
        let origin = Origin { reason, depth: self.depth() };
        let (tallies, queue) = (&mut self.tallies[..], &mut self.queue[..]);
        let (values, origins) = (self.values.as_chunks_mut().0, &mut self.origins[..]);
        let (requirements, mut queue_len) = (&self.formula.requirements[..], self.queue_len);
        for variable in self.literals[start..self.len].iter().map(|it| it.variable()) {
            values[variable] = [Value::False, Value::True];
            origins[variable] = origin;
            for requirement in requirements[variable].iter() {
                let left = tallies[requirement] - (ONE_OPTION + variable as u32);
                tallies[requirement] = left;
                queue[queue_len] = requirement as u16;
                queue_len += usize::from(left < 2 * ONE_OPTION);
            }
        }
        self.queue_len = queue_len;
    }
}
