//! Drawing. Modes and pages say what to show; this module knows where and in which colours.

mod board;
mod board_screen;
mod calendar;
mod canvas;
mod chart;
mod close_up;
#[cfg(test)]
mod contrast;
mod dials;
mod figures;
mod frames;
mod geometry;
mod list;
mod look;
mod pad;
mod page;
mod palette;
mod scene;
mod steps;
mod targets;
mod text;
mod theme;
mod timeline;

pub use board_screen::{BoardScreen, Panel, Viewport};
pub use calendar::{Calendar, Day};
pub use canvas::{Canvas, frame};
pub use dials::OptionRow;
pub use frames::counter_items;
pub use list::{List, ListRow};
pub use look::Appearance;
#[cfg(test)]
pub use look::Scheme;
pub use pad::Pad;
pub use page::{Preview, PreviewPicture, split};
pub use scene::{DigitStyle, Highlight, Mark, Scene, Tint};
pub use steps::{proof_frame_items, step_items};
pub use targets::Targets;
pub use text::{Notice, Scroll, TextItem, Tone, clock, count, padded};
pub use timeline::TimelineMark;
