//! Two to four methods solve the puzzle side by side, and each takes one step at a time.

mod choice;

use std::time::Duration;

pub use choice::RaceChoice;
use ratatui::layout::Rect;

use super::{leave, method_help};
use crate::algorithms::{Algorithm, Figure, RunState, Snapshot};
use crate::board::Grid;
use crate::draw::{Scene, Tint};
use crate::logic::Position;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::{Scope, Tip};
use crate::tui::page::{Page, Reply};
use crate::tui::playback::{AutomaticPace, FRAME, Playback};
use crate::tui::view::{Canvas, TextItem, Tone, counter_items};

/// Below its board a method needs rows for its state, two counters and the curve.
const LEAST_BELOW_BOARD: u16 = 3 + LEAST_CURVE;
/// These include the line that names the curve.
const LEAST_CURVE: u16 = 4;
const TALLEST_CURVE: u16 = 9;
/// The rows for the sentence on the last step, where there is room for it.
const SENTENCE: u16 = 4;
/// In a wider column, a board and its figures would lie far from their neighbours.
const WIDEST_COLUMN: u16 = 78;

struct Race {
    givens: Grid,
    playback: Playback,
}

impl Race {
    fn new(givens: &Grid, methods: Vec<&'static Algorithm>, context: &Context) -> Self {
        let (position, settings) = (Position::new(givens.clone()), &context.preferences.settings);
        let playback = Playback::new(methods, position, AutomaticPace::SpeedingUp, settings);
        Self { givens: givens.clone(), playback }
    }

    /// The boards are small, so they leave out candidates, and a step of logic only tints its cells.
    fn scene(&self, snapshot: &Snapshot) -> Scene {
        let mut scene = Scene::of_run(&self.givens, &self.givens, snapshot);
        if let (Some((step, _)), RunState::Working) = (&snapshot.frame.reason, &snapshot.state) {
            scene.tint(step.effects().map(|candidate| candidate.cell).collect(), Tint::Target);
        }
        scene
    }

    /// For a screen reader.
    fn in_words(&self) -> String {
        let methods = self.playback.algorithms().iter().zip(self.playback.shown());
        let sentence = |(method, snapshot): (&&Algorithm, &Snapshot)| {
            let (cost, (_, title, text)) = (snapshot.frame.cost(), state_words(snapshot));
            format!("\n{}: {title}. {text} {} {}.", method.name, cost.value, cost.name)
        };
        format!("Step {}.{}", self.playback.shown_step(), methods.map(sentence).collect::<String>())
    }

    fn draw_columns(&self, canvas: &mut Canvas, body: Rect) {
        let (methods, shown) = (self.playback.algorithms(), self.playback.shown());
        let pitch = (body.width / methods.len() as u16).min(WIDEST_COLUMN);
        let gap = if pitch > 22 { 2 } else { 1 };
        let left = body.x + (body.width + gap - pitch * methods.len() as u16) / 2;
        let column = |index: usize, y, height| {
            Rect::new(left + index as u16 * pitch, y, pitch - gap, height)
        };

        let most = body.height.saturating_sub(1 + LEAST_BELOW_BOARD).min(body.height * 2 / 3);
        let places: Vec<_> =
            (0..shown.len()).map(|index| column(index, body.y + 1, most)).collect();
        let scenes: Vec<_> = shown.iter().map(|snapshot| self.scene(snapshot)).collect();
        let board = canvas.board_row(&scenes, &places).unwrap_or_else(|| {
            let line = canvas.span("The boards need a larger window.", Tone::Muted);
            canvas.line(Rect { x: left, y: body.y + 1, ..body }, &line.into());
            1
        });

        // The cost stands below its curve.
        let counters_of = |Snapshot { frame, stats, .. }: &Snapshot| {
            counter_items(stats.iter().filter(|stat| stat.name != frame.cost().name))
        };
        let counters: Vec<_> = shown.iter().map(counters_of).collect();
        let top = body.y + 1 + board;
        let room = body.bottom().saturating_sub(top + 1 + LEAST_CURVE);
        let counter_rows = room.min(counters.iter().map(Vec::len).max().unwrap_or(0) as u16);
        let sentence_rows = if room - counter_rows >= SENTENCE { SENTENCE } else { 0 };
        let curve_rows = (room - counter_rows - sentence_rows + LEAST_CURVE).min(TALLEST_CURVE);
        for (index, snapshot) in shown.iter().enumerate() {
            canvas.excerpt(column(index, body.y, 1), &[TextItem::heading(methods[index].name)]);
            let (mut y, cost, (tone, title, text)) =
                (top, snapshot.frame.cost(), state_words(snapshot));
            let mut next = |height| {
                y += height;
                column(index, y - height, height).intersection(body)
            };
            canvas.excerpt(next(1), &[TextItem::Heading(tone, title)]);
            canvas.excerpt(next(sentence_rows), &[TextItem::text(text)]);
            canvas.excerpt(next(counter_rows), &counters[index]);
            canvas.curve(next(curve_rows - 1), &snapshot.costs);
            canvas.excerpt(next(1), &[TextItem::figure(cost.name, cost.value)]);
        }
    }
}

/// A heading and a sentence on the last step, or on how the run ended.
fn state_words(Snapshot { frame, state, steps, .. }: &Snapshot) -> (Tone, String, &str) {
    let ended = |how| format!("{how}, step {}", Figure::Count(*steps));
    match state {
        RunState::Working if frame.title.is_empty() => (Tone::Muted, "Ready".into(), ""),
        RunState::Working => (frame.kind.into(), frame.title.clone(), &frame.text),
        RunState::Solved => (Tone::Good, ended("Solved"), ""),
        RunState::Impossible => (Tone::Bad, ended("Stuck"), "It found no solution."),
        RunState::Stuck(reason) => (Tone::Bad, ended("Stuck"), reason),
    }
}

impl Page for Race {
    fn act(&mut self, action: Action, _: &Context) -> Reply {
        match action {
            Action::Help => Reply::open(method_help(self.playback.algorithms())),
            _ if self.playback.act(action) => Reply::Stay,
            _ => leave(action),
        }
    }

    fn tick(&mut self, passed: Duration, context: &Context) -> Reply {
        self.playback.tick(passed, context);
        Reply::Stay
    }

    fn next_tick(&self) -> Option<Duration> {
        self.playback.is_running().then_some(FRAME)
    }

    fn scopes(&self) -> (&'static [Scope], usize) {
        (&[Scope::AutoSolve], 0)
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let (state, mut tips) = match self.playback.has_ended() {
            true => ("the end".into(), vec![Tip::Key(Action::Left, "step back")]),
            false => (self.playback.pace_name(), self.playback.tips()),
        };
        tips.extend([Tip::Key(Action::Help, "methods"), Tip::Key(Action::Close, "back")]);
        let status = format!("Step {}, {state}", Figure::Count(self.playback.shown_step()));
        let body = canvas.page_frame("Race", &status, &tips);
        if canvas.is_plain {
            canvas.announce(body, &self.in_words());
        } else {
            self.draw_columns(canvas, body);
        }
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.playback.is_busy()
    }
}
