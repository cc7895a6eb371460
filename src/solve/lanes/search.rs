//! Guessing and backtracking, lane by lane.
//!
//! Where there are fewer jobs than lanes, a guess hands its other branch to an idle lane. So one
//! hard puzzle, or one count, still fills the vector.

use std::marker::PhantomData;

use fearless_simd::prelude::*;

use super::choose::{choose, chosen_cell};
use super::packed::{PackedPosition, WORDS, with_field};
use super::sweep::sweep;
use super::{JobQueue, Vector};
use crate::board::ones;
use crate::stop::{Stop, Stopped};

const MOST_LANES: usize = 16;

/// A job is abandoned once one of its lanes has made this many guesses without a solution.
const MOST_GUESSES: u32 = 4096;

const SWEEPS_PER_CHECK: u32 = 256;

#[inline(always)]
pub fn run<S: Simd, V: Vector<S>>(
    simd: S,
    jobs: &mut dyn JobQueue,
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
            lanes.take_jobs(jobs);
            if lanes.busy == 0 {
                return Ok(());
            }
            let swept = sweep(simd, &mut lanes.words);
            let (busy, ended) = (lanes.busy, swept.dead | swept.solved);
            let stalled = busy & swept.stalled & !ended;
            // Choosing a guess costs as much for one lane as for all. So if at most a quarter of
            // the busy lanes have stalled, they wait one sweep for others to join them.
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
                lanes.report(lane % V::LEN, jobs);
            }
            for lane in ones(busy & ended) {
                lanes.backtrack(lane % V::LEN, jobs);
            }
        }
    }
}

#[derive(Default)]
struct Lane {
    job: usize,
    /// The branches not yet taken, the latest last.
    untried: Vec<PackedPosition>,
    guesses: u32,
    /// Whether other lanes may be on the same job.
    is_shared: bool,
}

struct Lanes<S, V> {
    words: [V; WORDS],
    lanes: [Lane; MOST_LANES],
    /// One bit for each lane that has a job. Idle lanes are swept too, and their results ignored.
    busy: u32,
    simd: PhantomData<S>,
}

impl<S: Simd, V: Vector<S>> Lanes<S, V> {
    #[inline(always)]
    fn idle_lane(&self) -> Option<usize> {
        Some(self.busy.trailing_ones() as usize).filter(|&lane| lane < V::LEN)
    }

    #[inline(always)]
    fn take_jobs(&mut self, jobs: &mut dyn JobQueue) {
        while let Some(lane) = self.idle_lane()
            && let Some((job, position)) = jobs.next()
        {
            self.begin(lane, job, &position);
        }
    }

    #[inline(always)]
    fn begin(&mut self, lane: usize, job: usize, position: &PackedPosition) {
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
    fn report(&mut self, lane: usize, jobs: &mut dyn JobQueue) {
        self.lanes[lane].guesses = 0;
        if self.is_busy(lane)
            && jobs.found(self.lanes[lane].job, &get(&self.words, lane)).is_break()
        {
            self.busy &= !self.lanes_on_same_job(lane);
        }
    }

    #[inline(always)]
    fn backtrack(&mut self, lane: usize, jobs: &mut dyn JobQueue) {
        if !self.is_busy(lane) {
            return;
        }
        let state = &mut self.lanes[lane];
        let job = state.job;
        if state.guesses > MOST_GUESSES {
            self.busy &= !self.lanes_on_same_job(lane);
            jobs.abandoned(job);
        } else if let Some(branch) = state.untried.last() {
            put(&mut self.words, lane, branch);
            state.untried.pop();
        } else {
            let was_last = self.lanes_on_same_job(lane) == 1 << lane;
            self.busy &= !(1 << lane);
            if was_last {
                jobs.exhausted(job);
            }
        }
    }

    /// Whether the lane still has its job, which another lane may have ended since the sweep.
    #[inline(always)]
    fn is_busy(&self, lane: usize) -> bool {
        self.busy >> lane & 1 == 1
    }

    /// The lanes that work on the job of `lane`, itself included.
    #[inline(always)]
    fn lanes_on_same_job(&self, lane: usize) -> u32 {
        let Lane { job, is_shared, .. } = self.lanes[lane];
        if !is_shared {
            return 1 << lane;
        }
        (0..V::LEN).fold(0, |lanes_on_same_job, other| {
            lanes_on_same_job | u32::from(self.lanes[other].job == job) << other
        }) & self.busy
    }
}

#[inline(always)]
fn get<S: Simd, V: Vector<S>>(words: &[V; WORDS], lane: usize) -> PackedPosition {
    let mut position = PackedPosition::default();
    for (word, vector) in position.0.iter_mut().zip(words) {
        *word = vector[lane];
    }
    position
}

#[inline(always)]
fn put<S: Simd, V: Vector<S>>(words: &mut [V; WORDS], lane: usize, position: &PackedPosition) {
    for (vector, &word) in words.iter_mut().zip(&position.0) {
        vector[lane] = word;
    }
}
