//! A cell with its labels.

use ninefold::vision::cells::{Cells, Patch};
use ninefold::vision::straight::StraightBoard;

use crate::random::Random;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Blank,
    /// A digit from 1 to 9.
    Printed(usize),
    Handwritten,
    Turned,
}

impl Content {
    /// The network's output that stands for it.
    pub fn output(self) -> usize {
        match self {
            Self::Blank => 0,
            Self::Printed(digit) => digit,
            Self::Handwritten => 10,
            Self::Turned => 11,
        }
    }

    fn turned(self, quarter_turns: usize) -> Self {
        match (self, quarter_turns) {
            (_, 0) | (Self::Printed(8), 2) => self,
            (Self::Printed(6), 2) => Self::Printed(9),
            (Self::Printed(9), 2) => Self::Printed(6),
            (Self::Printed(_), _) => Self::Turned,
            _ => self,
        }
    }
}

/// What else is drawn in a cell. The numbers are those of the network's outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decoration {
    Plain = 12,
    Cage = 13,
    Mark = 14,
}

pub type Labels = [(Content, Decoration); 81];

#[derive(Clone)]
pub struct Example {
    pub patch: Patch,
    pub content: Content,
    pub decoration: Decoration,
}

impl Example {
    pub fn all_of(board: &StraightBoard, labels: &Labels) -> Vec<Self> {
        let example = |(patch, &(content, decoration)): (&Patch, _)| Self {
            patch: patch.clone(),
            content,
            decoration,
        };
        Cells::new(board).patches().iter().zip(labels).map(example).collect()
    }

    /// The same cell a little moved, stretched and sometimes turned, so that none is seen twice.
    pub fn varied(&self, random: &mut Random) -> Self {
        let quarter_turns = if random.chance(0.25) { 1 + random.below(3) } else { 0 };
        let mut patch = self.patch.turned(quarter_turns);
        if random.chance(0.7) {
            patch = distorted(&patch, random);
        }
        Self { patch, content: self.content.turned(quarter_turns), decoration: self.decoration }
    }
}

fn distorted(patch: &Patch, random: &mut Random) -> Patch {
    const SIDE: usize = Patch::SIDE;
    let middle = (SIDE - 1) as f32 / 2.0;
    let mut axis =
        || (1.0 + random.near_zero(0.08), random.near_zero(0.06), middle + random.near_zero(1.5));
    let (across, down) = (axis(), axis());
    let gain = random.between(0.8, 1.2);
    let mut result = patch.clone();
    for (y, row) in result.0.chunks_mut(SIDE).enumerate() {
        for (x, ink) in row.iter_mut().enumerate() {
            let (x, y) = (x as f32 - middle, y as f32 - middle);
            let [x, y] = [x * across.0 + y * across.1 + across.2, y * down.0 + x * down.1 + down.2]
                .map(|it| it.clamp(0.0, SIDE as f32 - 1.001));
            let (left, top) = (x as u8, y as u8);
            let (right, lower) = (x - f32::from(left), y - f32::from(top));
            let near = &patch.0[usize::from(top) * SIDE + usize::from(left)..][..SIDE + 2];
            let mix =
                |at: usize| f32::from(near[at]) * (1.0 - right) + f32::from(near[at + 1]) * right;
            *ink = ((mix(0) * (1.0 - lower) + mix(SIDE) * lower) * gain) as i8;
        }
    }
    result
}
