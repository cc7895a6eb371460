//! What follows from a terminal's answers: whether it shows pictures, how, and at which size.
//!
//! kitty and Ghostty get kitty's protocol, and iTerm2, WezTerm and Konsole get iTerm2's. Others get
//! sixel if they claim it. In doubt, the board is text.

#[cfg(all(test, unix))]
mod tests;

use std::ops::RangeInclusive;

use ratatui::layout::Size;

use super::Answer;
use super::graphics::Protocol;

const PIXEL_MOUSE: u16 = 1016;
const SYNCHRONIZED_OUTPUT: u16 = 2026;

/// The first zellij that claims only what the terminal around it has: 0.45.0, as it spells that.
const FIRST_TRUSTED_ZELLIJ: u32 = 4500;

/// A cell's width or height outside this range is taken for a wrong answer.
const CELL_SIDES: RangeInclusive<u16> = 4..=256;

/// A terminal may claim any size, and every pixel costs memory.
const LONGEST_WINDOW_SIDE: u32 = 8192;

/// A board needs this many colours in one sixel image.
const FEWEST_SIXEL_COLOURS: u16 = 16;

/// When the board is a picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pictures {
    /// Where the terminal is known to show it.
    #[default]
    Auto,
    Off,
    /// Also where a multiplexer claims to show it, which may be untrue.
    On,
}

/// The size of the terminal as the system tells it. The pixels are often zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Window {
    pub cells: Size,
    pub pixels: Size,
}

#[derive(Debug, Default)]
pub struct Abilities {
    /// In lower case, and empty if the terminal gave none.
    name: String,
    has_sixel: bool,
    takes_kitty_images: bool,
    has_pixel_mouse: bool,
    pub has_synchronized_output: bool,
    cell_pixels: Option<Size>,
    window_pixels: Option<Size>,
    sixel_colours: Option<u16>,
}

impl Abilities {
    pub fn learn(&mut self, answer: &Answer) {
        match *answer {
            Answer::Name(ref name) => self.name = name.to_lowercase(),
            Answer::Attributes { has_sixel } => self.has_sixel = has_sixel,
            Answer::TakesKittyImages => self.takes_kitty_images = true,
            Answer::HasMode(PIXEL_MOUSE) => self.has_pixel_mouse = true,
            Answer::HasMode(SYNCHRONIZED_OUTPUT) => self.has_synchronized_output = true,
            Answer::HasMode(_) => {}
            Answer::CellPixels(size) => self.cell_pixels = Some(size),
            Answer::WindowPixels(size) => self.window_pixels = Some(size),
            Answer::SixelColours(count) => self.sixel_colours = Some(count),
        }
    }

    fn is(&self, name: &str) -> bool {
        self.name.starts_with(name)
    }

    /// Whether the terminal can be asked about kitty's images. One without a name may print the
    /// question, and tmux makes it the title of the pane.
    pub fn understands_kitty_query(&self) -> bool {
        !self.name.is_empty() && !self.is("tmux")
    }

    pub fn may_show_pictures(&self) -> bool {
        self.has_sixel || self.understands_kitty_query()
    }

    pub fn protocol(&self, pictures: Pictures) -> Option<Protocol> {
        let colours = self.sixel_colours.unwrap_or(u16::MAX).min(256);
        let has_sixel = self.has_sixel && colours >= FEWEST_SIXEL_COLOURS;
        if pictures == Pictures::Off || (pictures == Pictures::Auto && self.may_claim_too_much()) {
            None
        } else if self.is("tmux") {
            has_sixel.then_some(Protocol::WholeSixel)
        } else if ["iterm2", "wezterm", "konsole"].iter().any(|name| self.is(name)) {
            // These claim the other protocols too, but have faults in them.
            Some(Protocol::Iterm)
        } else if self.takes_kitty_images {
            Some(Protocol::Kitty)
        } else {
            has_sixel.then_some(Protocol::Sixel { colours: colours.into() })
        }
    }

    /// Whether this is a multiplexer that claims sixel whatever the terminal around it.
    fn may_claim_too_much(&self) -> bool {
        let version = self.name.trim_matches(|it: char| !it.is_ascii_digit()).parse().unwrap_or(0);
        self.is("tmux") || (self.is("zellij") && version < FIRST_TRUSTED_ZELLIJ)
    }

    /// xterm remembers only its last 16 images, so a window that was covered comes back with holes.
    pub fn forgets_pictures(&self) -> bool {
        self.is("xterm(")
    }

    /// iTerm2 measures in points as well as in pixels, and a click in the wrong unit would land far
    /// from its place.
    pub fn has_pixel_mouse(&self) -> bool {
        self.has_pixel_mouse && !self.is("iterm2")
    }

    /// The pixels of one cell. The terminal's own word comes first, because a window's size may
    /// include a border.
    pub fn cell_pixels(&self, Window { cells, pixels }: Window) -> Option<Size> {
        let per_cell = |all: Size| {
            let width = all.width.checked_div(cells.width)?;
            Some(Size::new(width, all.height.checked_div(cells.height)?))
        };
        let fits = |side: u16, count: u16| {
            CELL_SIDES.contains(&side) && u32::from(side) * u32::from(count) <= LONGEST_WINDOW_SIDE
        };
        [self.cell_pixels, per_cell(pixels), self.window_pixels.and_then(per_cell)]
            .into_iter()
            .flatten()
            .find(|cell| fits(cell.width, cells.width) && fits(cell.height, cells.height))
    }
}
