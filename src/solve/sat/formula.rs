//! The open candidates of a position as variables, and the requirements that they meet.

use std::collections::HashMap;
use std::ops::Not;

use crate::board::Candidate;
use crate::solve::requirements::{MET, MOST_HOUSES, RequirementLayout};

/// Says that a variable's candidate is placed, or that it is eliminated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Literal(pub u16);

impl Literal {
    #[inline]
    pub fn placed(variable: usize) -> Self {
        Self(2 * variable as u16)
    }

    #[inline]
    pub fn is_placement(self) -> bool {
        self.0.is_multiple_of(2)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }

    #[inline]
    pub fn variable(self) -> usize {
        self.index() / 2
    }
}

impl Not for Literal {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// The requirements that one variable meets: its cell, and its digit in each of the cell's houses.
#[derive(Clone, Copy, Default)]
pub struct Requirements {
    all: [u16; MOST_HOUSES + 1],
    len: u16,
}

impl Requirements {
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = usize> {
        self.all.iter().take(self.len.into()).map(|&requirement| requirement.into())
    }
}

/// The part of the problem that never changes. Each requirement needs exactly one of its options.
#[derive(Default)]
pub struct Formula {
    placements: HashMap<Candidate, Literal>,
    /// By variable.
    pub candidates: Vec<Candidate>,
    /// By variable.
    pub requirements: Vec<Requirements>,
    /// By variable, the eliminations that follow from placing it.
    pub rivals: Vec<Vec<Literal>>,
    /// By requirement, the placements that meet it.
    pub options: Vec<Vec<Literal>>,
}

impl Formula {
    /// Takes the open requirements among `masks`, in which no single may be left to place.
    pub fn new(layout: &RequirementLayout, masks: &[u32]) -> Self {
        let mut formula = Self::default();
        for (requirement, &mask) in masks.iter().enumerate().filter(|&(_, &mask)| mask < MET) {
            let options = layout.candidates(requirement, mask).map(|it| formula.add_variable(it));
            let options = options.collect();
            formula.add_requirement(options);
        }
        formula
    }

    /// The placement of a candidate, if that was open in the position.
    pub fn placement(&self, candidate: Candidate) -> Option<Literal> {
        self.placements.get(&candidate).copied()
    }

    fn add_variable(&mut self, candidate: Candidate) -> Literal {
        *self.placements.entry(candidate).or_insert_with(|| {
            self.candidates.push(candidate);
            self.requirements.push(Requirements::default());
            self.rivals.push(Vec::new());
            Literal::placed(self.candidates.len() - 1)
        })
    }

    fn add_requirement(&mut self, options: Vec<Literal>) {
        for &option in &options {
            let met = &mut self.requirements[option.variable()];
            met.all[usize::from(met.len)] = self.options.len() as u16;
            met.len += 1;
            let rivals = &mut self.rivals[option.variable()];
            for &other in &options {
                if other != option && !rivals.contains(&!other) {
                    rivals.push(!other);
                }
            }
        }
        self.options.push(options);
    }
}
