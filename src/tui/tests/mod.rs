//! The app driven by key events, without a terminal.

mod any_keys;
mod basics;
mod boards;
mod coach;
mod daily_and_settings;
mod drafts;
mod drawing_marks;
mod harness;
mod importing;
mod kept_work;
mod killer;
mod learn;
mod methods;
mod photos;
mod pictures;
mod plain;
mod play;
mod published;
mod published_text;
mod review;
mod samurai;
mod saved_games;
mod screens;
mod setting;
mod tools;
mod unknown_rules;
