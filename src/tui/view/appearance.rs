//! What the terminal can show.

use std::env;

use crate::store::{BoardStyle, Settings, ThemeChoice};
use crate::terminal::{Shade, guessed_shade};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    NoColour,
    Sixteen,
    Indexed,
    Rgb,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyphs {
    Unicode,
    Ascii,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scheme {
    Dark,
    Light,
    Contrast,
}

impl From<Shade> for Scheme {
    fn from(background: Shade) -> Self {
        match background {
            Shade::Dark => Self::Dark,
            Shade::Light => Self::Light,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Appearance {
    pub depth: Depth,
    pub scheme: Scheme,
    pub glyphs: Glyphs,
    pub board: BoardStyle,
}

impl Appearance {
    pub fn detect() -> Self {
        Self::from_variables(|name| env::var(name).ok().filter(|value| !value.is_empty()))
    }

    /// Applies the settings. They cannot turn on colour where the terminal has none.
    pub fn with(mut self, settings: &Settings) -> Self {
        match settings.theme {
            ThemeChoice::Auto => {}
            ThemeChoice::Dark => self.scheme = Scheme::Dark,
            ThemeChoice::Light => self.scheme = Scheme::Light,
            // A terminal's sixteen colours can be set to anything, so there high contrast means no
            // colour.
            ThemeChoice::Contrast if self.depth != Depth::Sixteen => self.scheme = Scheme::Contrast,
            ThemeChoice::Contrast | ThemeChoice::None => self.depth = Depth::NoColour,
        }
        if settings.ascii {
            self.glyphs = Glyphs::Ascii;
        }
        self.board = settings.board;
        self
    }

    pub fn from_variables(variable: impl Fn(&str) -> Option<String>) -> Self {
        let term = variable("TERM").unwrap_or_default();
        let has_rgb =
            variable("COLORTERM").is_some_and(|kind| kind == "truecolor" || kind == "24bit");
        let depth = if variable("NO_COLOR").is_some() || term.starts_with("vt") {
            Depth::NoColour
        } else if has_rgb || term.ends_with("direct") || (cfg!(windows) && term.is_empty()) {
            Depth::Rgb
        } else if ["256", "kitty", "alacritty", "foot", "ghostty"]
            .iter()
            .any(|sign| term.contains(sign))
        {
            Depth::Indexed
        } else {
            Depth::Sixteen
        };
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(&variable);
        let is_legacy = locale.is_some_and(|name| rules_out_unicode(&name));
        let is_plain = is_legacy || term == "linux" || variable("NINEFOLD_ASCII").is_some();
        Self {
            depth,
            scheme: guessed_shade().into(),
            glyphs: if is_plain { Glyphs::Ascii } else { Glyphs::Unicode },
            board: BoardStyle::default(),
        }
    }
}

/// A locale without an encoding, such as `en_US` or `de_DE@euro`, has its old one of eight bits,
/// except on macOS and Windows. "C" says nothing of the terminal.
fn rules_out_unicode(locale: &str) -> bool {
    let is_utf8_by_default = cfg!(any(target_os = "macos", windows)) && !locale.contains('.');
    !(locale.to_lowercase().contains("utf")
        || ["C", "POSIX"].contains(&locale)
        || is_utf8_by_default)
}

/// The ASCII stand-in for each symbol that the game draws. Other text is left as it is.
pub fn ascii(symbol: char) -> Option<&'static str> {
    Some(match symbol {
        '─' | '╍' | '≠' | '–' => "-",
        '━' | '═' | '‗' => "=",
        '│' | '┆' | '╏' => "|",
        '┃' | '║' | '█' | '▇' | '▆' => "#",
        '╲' | '↘' | '↖' => "\\",
        '╱' | '↙' | '↗' => "/",
        '◖' => "{",
        '◗' => "}",
        '○' => "o",
        '╳' | '×' => "x",
        '\u{2500}'..='\u{257f}' => "+",
        '▅' | '▄' | '▀' => "=",
        '▃' | '▂' => "-",
        '▁' => "_",
        '·' | '░' | '…' => ".",
        '◦' => ":",
        '★' | '●' | '•' | '✓' => "*",
        '←' | '‹' | '◂' => "<",
        '→' | '›' | '▸' => ">",
        '↑' | '∧' => "^",
        '↓' | '∨' => "v",
        'µ' => "u",
        _ => return None,
    })
}
