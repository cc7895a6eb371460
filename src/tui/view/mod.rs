//! Drawing. Modes and pages say what to show; this module knows where and in which colours.

mod board;
mod board_screen;
mod canvas;
mod key_bar;
mod page;
mod panel;
mod photo;
mod picture;
mod style;
mod targets;
mod text;

pub use board_screen::pad::Pad;
pub use board_screen::viewport::Viewport;
pub use board_screen::{BoardScreen, ModeView, Panel};
pub use canvas::{Canvas, Drawn, frame};
pub use page::calendar::{Calendar, Day};
pub use page::list::{List, ListRow};
pub use page::option_rows::OptionRow;
pub use page::timeline::TimelineMark;
pub use page::{Preview, PreviewPicture};
pub use panel::frames::{chart_items, counter_items};
pub use panel::rule_text::{constraint_items, drawing_legend_items, legend_items, rule_summaries};
pub use panel::steps::{proof_frame_items, reason_items, step_items, summary_items};
pub use photo::Photo;
pub use picture::PictureCache;
#[cfg(test)]
pub use style::appearance::Scheme;
pub use style::appearance::{Appearance, Glyphs};
pub use targets::Targets;
pub use text::strings::{clock, count, padded};
pub use text::{Notice, Scroll, TextItem, Tone};
