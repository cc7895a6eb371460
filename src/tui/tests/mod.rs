//! The app driven by key events, without a terminal.

mod any_keys;
mod boards;
mod bringing;
mod coach;
mod everyday;
mod harness;
mod learn;
mod methods;
mod play;
mod remembering;
mod review;
mod screens;
mod tools;
