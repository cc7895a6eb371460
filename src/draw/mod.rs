//! What a board shows, whatever it is shown on.

mod board;
mod colour;
mod drawing;
pub mod font;
mod inks;
mod links;
mod notes;
pub mod palette;
mod pixels;
mod regions;
mod scene;
mod setter;
mod shading;
mod steps;

pub use board::{BoardDrawing, BoardLook};
pub use colour::Colour;
pub use drawing::{Drawing, DrawingItem};
pub use inks::{Inks, Medium};
pub use notes::NotePlace;
pub use pixels::render;
pub use scene::{
    Arrow, CandidateMark, DigitStyle, GROUP_TINTS, HEAT_LEVELS, Highlight, Hue, REGION_TINTS,
    Scene, Tint,
};
pub use shading::{Shading, Stage};
