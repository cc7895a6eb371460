//! The kind of game that the player last asked the menu for.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::{Store, disk};
use crate::board::{Shape, Variant};
use crate::generate::levels;
use crate::logic::Level;

/// A wish: its parts need not go together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    pub variant: Variant,
    pub size: usize,
    pub level: Level,
}

impl Default for Choice {
    fn default() -> Self {
        Self::new(Shape::CLASSIC, Level::Easy)
    }
}

impl Choice {
    pub fn new(shape: Shape, level: Level) -> Self {
        Self { variant: shape.variant(), size: shape.size(), level }
    }

    /// The closest board and level that can be dealt.
    pub fn nearest(self) -> (Shape, Level) {
        let size = self.variant.sizes().iter().min_by_key(|size| size.abs_diff(self.size));
        let shape = size.and_then(|&size| Shape::new(size, self.variant).ok()).unwrap_or_default();
        let level = levels(shape).iter().rfind(|&&level| level <= self.level);
        (shape, level.copied().unwrap_or(Level::Easy))
    }
}

impl Store {
    /// It is only a convenience, so a file that is missing or damaged counts as no choice.
    pub fn last_choice(&self) -> Option<Choice> {
        serde_json::from_slice(&disk::read(&self.choice_path()).ok()?).ok()
    }

    /// Silent on failure: the game's own save, a moment later, reports the same cause.
    pub fn remember_choice(&self, choice: Choice) {
        if let Ok(json) = serde_json::to_vec(&choice) {
            let _ = disk::write(&self.choice_path(), &json);
        }
    }

    fn choice_path(&self) -> PathBuf {
        self.root.join("last-choice.json")
    }
}
