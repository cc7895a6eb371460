use crate::board::Variant;
use crate::stop::Stopped;

/// Why a picture gives no puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ScanError {
    #[error("no Sudoku grid was found in this picture; it must show the whole grid")]
    NoGrid,
    #[error("this picture shows {0}, and only a classic 9×9 can be read from a picture")]
    NotClassic(OtherBoard),
    #[error("the digits in this picture make no Sudoku; it may be blurred or mirrored")]
    Unreadable,
    #[error("stopped before the picture was read")]
    Stopped,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OtherBoard {
    #[error("a killer")]
    Killer,
    #[error("a jigsaw")]
    Jigsaw,
    #[error("a samurai")]
    Samurai,
    #[error("a {0}×{0} grid")]
    Size(usize),
    #[error("the shaded cells of a {}", .0.title())]
    Shaded(Variant),
    #[error("a puzzle with lines, dots or other marks")]
    Marked,
    #[error("a grid with too few digits for a classic")]
    FewDigits,
}

impl From<Stopped> for ScanError {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}
