//! Drawing. Modes and pages say what to show; this module knows where and in which colours.

mod appearance;
mod board;
mod board_screen;
mod calendar;
mod canvas;
mod chart;
mod close_up;
#[cfg(test)]
mod contrast_tests;
mod frames;
mod geometry;
mod large_digits;
mod list;
mod map;
mod marks;
mod option_rows;
mod pad;
mod page;
mod palette;
mod rule_text;
mod rulers;
mod scene;
mod steps;
mod strings;
mod targets;
mod text;
mod text_layout;
mod theme;
mod timeline;
mod viewport;

#[cfg(test)]
pub use appearance::Scheme;
pub use appearance::{Appearance, Glyphs};
pub use board_screen::{BoardScreen, ModeView, Panel};
pub use calendar::{Calendar, Day};
pub use canvas::{Canvas, frame};
pub use frames::counter_items;
pub use list::{List, ListRow};
pub use option_rows::OptionRow;
pub use pad::Pad;
pub use page::{Preview, PreviewPicture, split};
pub use rule_text::{constraint_items, legend_items, rule_summaries};
pub use scene::{DigitStyle, Highlight, Mark, Scene, Tint};
pub use steps::{proof_frame_items, step_items};
pub use strings::{clock, count, padded};
pub use targets::Targets;
pub use text::{Notice, Scroll, TextItem, Tone};
pub use timeline::TimelineMark;
pub use viewport::Viewport;
