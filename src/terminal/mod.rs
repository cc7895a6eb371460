//! The terminal itself: its modes, its input, its signals, and its user's locale and time zone. It
//! knows nothing of Sudoku.

mod abilities;
mod answer;
mod clipboard;
mod frame;
mod graphics;
mod input;
mod inquiry;
mod job;
mod locale;
mod modes;
mod picture;
mod plain;
mod query;
mod screen;
mod shade;
mod stopwatch;
mod time_zone;

pub use abilities::Pictures;
pub use answer::Answer;
pub use clipboard::{Clipboard, ClipboardContent, ClipboardError, Copied, read_clipboard};
pub use input::{Burst, Input, listen};
pub use locale::has_utf8;
pub use picture::{FrameExtras, Picture};
pub use plain::Reading;
pub use screen::Screen;
pub use shade::{Shade, guessed_shade};
pub use stopwatch::Stopwatch;
pub use time_zone::local_time;
