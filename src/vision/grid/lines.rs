//! Looking for a stretch of line beside where it is expected.

use super::areas::Polarity;
use super::pyramid::Pyramid;
use crate::figure::Point;

/// The grey is sampled across a line in so many steps for each cell.
const STEPS: f32 = 32.0;

/// How many steps a line may lie to either side, and how many it may be wide on either side.
pub const REACH: usize = 8;
const WIDEST: usize = 4;

/// A stretch is cut into so many parts, and a line must show in all of them but one.
const PARTS: usize = 5;
const SAMPLES_PER_PART: usize = 3;

/// What a line of the opposite polarity counts, and the edge of a shaded area, which may stand for one.
const OPPOSITE: f32 = 0.4;
const EDGE: f32 = 0.3;

/// The deepest part of a line may be so many times as deep as the others.
const EVENNESS: f32 = 1.6;

/// The least noise that is reckoned with, in greys. A screenshot has none.
const LEAST_NOISE: f32 = 0.6;

/// How clearly a line runs at each step beside a stretch, as a multiple of the noise.
#[derive(Clone, Copy, Default)]
pub struct Profile([f32; 2 * REACH + 1]);

#[derive(Clone, Copy, Default)]
pub struct Line {
    /// How far it lies from where it was expected, in cells.
    pub offset: f32,
    /// From 0 for no line to 1 for a certain one.
    pub clarity: f32,
    pub strength: f32,
}

impl Profile {
    /// The profile of the stretch that runs `along` from `start`. `beside` is one cell across it.
    pub fn of(
        pyramid: &Pyramid,
        polarity: Polarity,
        start: Point,
        along: Point,
        beside: Point,
    ) -> Self {
        let level = pyramid.level_for(beside.length(), 1.1 * STEPS);
        if !level.contains(start + along * 0.5) {
            return Self::default();
        }
        let parts: [[f32; 2 * REACH + 1]; PARTS] = std::array::from_fn(|part| {
            let greys: [f32; 2 * (REACH + WIDEST) + 1] = std::array::from_fn(|step| {
                let start = start + beside * ((step as f32 - (REACH + WIDEST) as f32) / STEPS);
                let samples = (0..SAMPLES_PER_PART).map(|sample| {
                    let share = (part as f32 + (sample as f32 + 0.5) / SAMPLES_PER_PART as f32)
                        / PARTS as f32;
                    level.grey_at(start + along * share)
                });
                polarity.sign() * samples.sum::<f32>() / SAMPLES_PER_PART as f32
            });
            std::array::from_fn(|step| depth(&greys, step + WIDEST))
        });
        let depths: [_; 2 * REACH + 1] = std::array::from_fn(|step| {
            // The line may slope a little against the stretch.
            let near = step.saturating_sub(1)..=(step + 1).min(2 * REACH);
            let mut depths = parts
                .map(|it| (it[step] + it[near.clone()].iter().fold(0.0, |a, &b| b.max(a))) / 2.0);
            depths.sort_unstable_by(f32::total_cmp);
            depths
        });
        let mut noise = depths.map(|it| it[PARTS / 2]);
        noise.sort_unstable_by(f32::total_cmp);
        // A line is about as deep in every part, and print that happens to line up is not.
        let even = |it: [f32; PARTS]| {
            it[1] * (EVENNESS * it[1] / it[PARTS - 1].max(f32::EPSILON)).min(1.0)
        };
        Self(depths.map(|it| even(it) / (noise[REACH / 2] + LEAST_NOISE)))
    }

    /// The profile of a line that runs along either of two stretches, or along both.
    pub fn joined(self, other: Self) -> Self {
        Self(std::array::from_fn(|step| self.0[step].hypot(other.0[step])))
    }

    /// The clearest line within `reach` steps.
    pub fn line(&self, reach: usize) -> Line {
        // Of two lines, the nearer is the likelier.
        let weighted =
            |&step: &usize| self.0[step] / (1.0 + (step.abs_diff(REACH) as f32 / 6.0).powi(2));
        let best =
            (REACH - reach..=REACH + reach).max_by(|a, b| weighted(a).total_cmp(&weighted(b)));
        let best = best.unwrap_or(REACH);
        let is_high = |step: &usize| self.0[*step] >= 0.75 * self.0[best];
        // A thick line is deep for several steps, and its middle is wanted.
        let first = (0..best).rev().take_while(is_high).last().unwrap_or(best);
        let last = (best..=2 * REACH).take_while(is_high).last().unwrap_or(best);
        let strength = self.0[first..=last].iter().fold(0.0, |a: f32, &b| a.max(b));
        Line {
            offset: ((first + last) as f32 / 2.0 - REACH as f32) / STEPS,
            clarity: ((strength - 1.3) / 1.7).clamp(0.0, 1.0),
            strength,
        }
    }
}

/// How far the grey at `step` lies below that on both sides.
fn depth(greys: &[f32], step: usize) -> f32 {
    let depths = [WIDEST / 2, WIDEST].map(|width| {
        let [before, after] = [greys[step - width], greys[step + width]].map(|it| it - greys[step]);
        before.min(after).max(-OPPOSITE * before.max(after))
    });
    depths[0].max(depths[1]).max(EDGE * (greys[step + 1] - greys[step - 1]).abs())
}
