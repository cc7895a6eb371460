//! What the event loop waits for.

use crate::store::StoreError;
use crate::terminal::Input;

pub enum AppEvent {
    Input(Input),
    /// A task has its result.
    Wake,
    /// A write of the open game has ended.
    Saved(Result<(), StoreError>),
}
