//! Guessing and retreating, lane by lane.
//!
//! Where there are fewer jobs than lanes, a guess hands its other branch to an idle lane. So one
//! hard puzzle, or one count, still fills the vector.

use std::marker::PhantomData;

use fearless_simd::prelude::*;

use super::choose::{choose, chosen_cell};
use super::packed::{Packed, WORDS, with_field};
use super::sweep::sweep;
use super::{Vector, Work};
use crate::board::ones;
use crate::stop::{Stop, Stopped};

const MOST_LANES: usize = 16;

/// The guesses of one lane without a solution after which its job counts as lost.
const PATIENCE: u32 = 4096;

const SWEEPS_PER_CHECK: u32 = 256;

#[inline(always)]
pub fn run<S: Simd, V: Vector<S>>(
    simd: S,
    work: &mut dyn Work,
    stop: &Stop,
) -> Result<(), Stopped> {
    let mut lanes = Lanes::<S, V> {
        words: [V::splat(simd, 0); WORDS],
        lanes: Default::default(),
        busy: 0,
        simd: PhantomData,
    };
    let mut waiting = 0;
    loop {
        stop.check()?;
        for _ in 0..SWEEPS_PER_CHECK {
            lanes.take_jobs(work);
            if lanes.busy == 0 {
                return Ok(());
            }
            let swept = sweep(simd, &mut lanes.words);
            let (busy, ended) = (lanes.busy, swept.dead | swept.solved);
            let stalled = busy & swept.stalled & !ended;
            // Choosing costs as much for one lane as for all, so a lone one waits a sweep for others.
            if stalled.count_ones() as usize * 4 > busy.count_ones() as usize
                || stalled & waiting != 0
            {
                let choices = choose(simd, &lanes.words);
                for lane in ones(stalled) {
                    lanes.guess(lane % V::LEN, choices[lane % V::LEN]);
                }
                waiting = 0;
            } else {
                waiting = stalled;
            }
            for lane in ones(busy & swept.solved & !swept.dead) {
                lanes.report(lane % V::LEN, work);
            }
            for lane in ones(busy & ended) {
                lanes.retreat(lane % V::LEN, work);
            }
        }
    }
}

#[derive(Default)]
struct Lane {
    job: usize,
    /// The branches not yet taken, the latest last.
    untried: Vec<Packed>,
    guesses: u32,
    /// Whether other lanes may be on the same job.
    is_shared: bool,
}

struct Lanes<S, V> {
    words: [V; WORDS],
    lanes: [Lane; MOST_LANES],
    /// A bit per lane. An idle lane is swept too, and ignored.
    busy: u32,
    simd: PhantomData<S>,
}

impl<S: Simd, V: Vector<S>> Lanes<S, V> {
    #[inline(always)]
    fn idle_lane(&self) -> Option<usize> {
        Some(self.busy.trailing_ones() as usize).filter(|&lane| lane < V::LEN)
    }

    #[inline(always)]
    fn take_jobs(&mut self, work: &mut dyn Work) {
        while let Some(lane) = self.idle_lane()
            && let Some((job, position)) = work.next()
        {
            self.begin(lane, job, &position);
        }
    }

    #[inline(always)]
    fn begin(&mut self, lane: usize, job: usize, position: &Packed) {
        let state = &mut self.lanes[lane];
        state.untried.clear();
        (state.job, state.guesses, state.is_shared) = (job, 0, false);
        self.busy |= 1 << lane;
        put(&mut self.words, lane, position);
    }

    #[inline(always)]
    fn guess(&mut self, lane: usize, choice: u32) {
        let (idle, state) = (self.idle_lane(), &mut self.lanes[lane]);
        state.untried.push(get(&self.words, lane));
        let Some(other) = state.untried.last_mut() else { return };
        let Some(cell) = chosen_cell(choice, other) else {
            state.untried.pop();
            return;
        };
        let candidates = other.candidates(cell);
        let lowest = candidates & candidates.wrapping_neg();
        self.words[cell % WORDS][lane] = with_field(other.0[cell % WORDS], cell, lowest);
        other.set(cell, candidates ^ lowest);
        state.guesses += 1;
        if let Some(idle) = idle {
            // The oldest branch is likely the largest, and keeps the other lane busy longest.
            let (job, guesses, branch) = (state.job, state.guesses, state.untried.remove(0));
            state.is_shared = true;
            self.begin(idle, job, &branch);
            (self.lanes[idle].guesses, self.lanes[idle].is_shared) = (guesses, true);
        }
    }

    #[inline(always)]
    fn report(&mut self, lane: usize, work: &mut dyn Work) {
        self.lanes[lane].guesses = 0;
        if self.is_busy(lane)
            && work.found(self.lanes[lane].job, &get(&self.words, lane)).is_break()
        {
            self.busy &= !self.team(lane);
        }
    }

    #[inline(always)]
    fn retreat(&mut self, lane: usize, work: &mut dyn Work) {
        if !self.is_busy(lane) {
            return;
        }
        let state = &mut self.lanes[lane];
        let job = state.job;
        if state.guesses > PATIENCE {
            self.busy &= !self.team(lane);
            work.lost(job);
        } else if let Some(branch) = state.untried.last() {
            put(&mut self.words, lane, branch);
            state.untried.pop();
        } else {
            let was_last = self.team(lane) == 1 << lane;
            self.busy &= !(1 << lane);
            if was_last {
                work.exhausted(job);
            }
        }
    }

    /// Another lane may have ended the job since the sweep.
    #[inline(always)]
    fn is_busy(&self, lane: usize) -> bool {
        self.busy >> lane & 1 == 1
    }

    /// The lanes that work on the job of `lane`, itself included.
    #[inline(always)]
    fn team(&self, lane: usize) -> u32 {
        let Lane { job, is_shared, .. } = self.lanes[lane];
        if !is_shared {
            return 1 << lane;
        }
        (0..V::LEN).fold(0, |team, other| team | u32::from(self.lanes[other].job == job) << other)
            & self.busy
    }
}

#[inline(always)]
fn get<S: Simd, V: Vector<S>>(words: &[V; WORDS], lane: usize) -> Packed {
    let mut position = Packed::default();
    for (word, vector) in position.0.iter_mut().zip(words) {
        *word = vector[lane];
    }
    position
}

#[inline(always)]
fn put<S: Simd, V: Vector<S>>(words: &mut [V; WORDS], lane: usize, position: &Packed) {
    for (vector, &word) in words.iter_mut().zip(&position.0) {
        vector[lane] = word;
    }
}
