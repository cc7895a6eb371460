use crate::board::Digit;

/// What the player asks for, whichever key they pressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    First,
    Last,
    Next,
    Previous,
    Confirm,
    Close,
    Digit(Digit),
    Erase,
    /// In the editor: leaves the cell blank, and goes on.
    Skip,
    /// In the editor: goes back a cell, and erases it.
    StepBack,
    Larger,
    Smaller,
    ToggleNotes,
    FillNotes,
    Undo,
    Redo,
    Restart,
    Hint,
    AutoSolve,
    /// Auto-solve again, by the method with this place in the list.
    Watch(usize),
    Hold,
    Faster,
    Slower,
    Check,
    Pause,
    Copy,
    NextPuzzle,
    Menu,
    Help,
    Redraw,
    Suspend,
    Quit,
}
