//! A temperature that falls by a fixed share, and starts again once it is cold.

#[derive(Clone, Copy)]
pub struct Schedule {
    pub hot: f64,
    pub cold: f64,
    /// The share of the temperature that each stage keeps.
    pub rate: f64,
}

pub struct Cooling {
    schedule: Schedule,
    pub temperature: f64,
    pub reheats: u64,
}

impl Cooling {
    pub fn new(schedule: Schedule) -> Self {
        Self { schedule, temperature: schedule.hot, reheats: 0 }
    }

    pub fn next_stage(&mut self) {
        self.temperature *= self.schedule.rate;
        if self.temperature < self.schedule.cold {
            self.temperature = self.schedule.hot;
            self.reheats += 1;
        }
    }

    pub fn is_reheated(&self) -> bool {
        self.reheats > 0 && self.temperature == self.schedule.hot
    }

    /// The Boltzmann factor: how likely a state is, relative to one whose energy is lower by
    /// `rise`.
    pub fn odds(&self, rise: f64) -> f64 {
        (-rise / self.temperature).exp()
    }
}
