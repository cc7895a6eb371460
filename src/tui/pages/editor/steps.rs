//! The steps by which logic solves the draft.

use std::time::Duration;

use crate::board::Grid;
use crate::draw::Scene;
use crate::logic::{Position, explain};
use crate::sort;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::explanation::{Explanation, with_positions};
use crate::tui::keys::Tip;
use crate::tui::task::Task;
use crate::tui::view::{BoardScreen, Canvas, Panel, TextItem, Tone, Viewport, count};

pub struct Steps {
    givens: Grid,
    search: Option<Task<Option<Explanation>>>,
    waited: Duration,
    explanation: Option<Explanation>,
    /// Before the first step comes a page that counts the techniques.
    is_at_overview: bool,
    viewport: Viewport,
}

impl Steps {
    pub fn new(givens: &Grid, context: &Context) -> Self {
        let start = Position::new(givens.clone());
        let search = context.spawn(move |stop| {
            let steps = explain(&start, stop).ok()?;
            Explanation::of_steps(with_positions(start, steps), None)
        });
        let (givens, (waited, explanation, viewport)) = (givens.clone(), Default::default());
        Self { givens, search: Some(search), waited, explanation, is_at_overview: true, viewport }
    }

    pub fn tick(&mut self, passed: Duration) {
        self.waited += passed;
        if let Some(found) = self.search.as_ref().and_then(Task::poll) {
            (self.explanation, self.search) = (found, None);
        }
    }

    pub fn is_searching(&self) -> bool {
        self.search.is_some()
    }

    /// Returns whether the page is done.
    pub fn act(&mut self, action: Action) -> bool {
        let closes = matches!(action, Action::Close | Action::ShowSteps | Action::Menu);
        let Some(explanation) = &mut self.explanation else { return closes };
        if matches!(action, Action::PageUp | Action::PageDown) {
            self.viewport.scroll.act(action);
            return false;
        }
        self.viewport.scroll = Default::default();
        let is_at_first = explanation.index() == 0 && !explanation.is_in_proof();
        match action {
            Action::Right | Action::Confirm if self.is_at_overview => self.is_at_overview = false,
            Action::Left if is_at_first => self.is_at_overview = true,
            Action::Next => {
                let skipped = explanation.index() + usize::from(!self.is_at_overview);
                let mut later = explanation.steps().iter().enumerate().skip(skipped);
                let harder = later.find(|(_, (step, _))| !step.technique().is_single());
                let index = harder.map(|it| it.0);
                explanation.turn_to(index.unwrap_or(0));
                self.is_at_overview = index.is_none();
            }
            _ if explanation.act(action) => self.is_at_overview = false,
            _ => return closes,
        }
        false
    }

    pub fn draw(&mut self, canvas: &mut Canvas) {
        let mut scene = Scene::new(&self.givens, &self.givens);
        scene.has_rulers = true;
        let mut tips = vec![
            Tip::Keys(&[Action::Left, Action::Right], "step"),
            Tip::Key(Action::Next, "skip singles"),
            Tip::Key(Action::Close, "back"),
        ];
        let message = match &self.explanation {
            Some(explanation) if self.is_at_overview => overview(explanation),
            Some(explanation) => {
                scene = explanation.scene(&self.givens);
                let turning = if explanation.is_in_proof() { 0..3 } else { 1..1 };
                tips.splice(turning, explanation.tips());
                explanation.items()
            }
            None => {
                tips.drain(..2);
                let seconds = if canvas.is_plain { 0 } else { self.waited.as_secs() };
                vec![TextItem::text(match (self.is_searching(), seconds) {
                    (false, _) => "There is no step to take.".into(),
                    (true, 0) => "Solving it step by step…".into(),
                    (true, _) => format!("Solving it step by step… {seconds} s"),
                })]
            }
        };
        let steps = self.explanation.iter().map(|it| count(it.steps().len(), "step", "steps"));
        let status = steps.map(|text| (Tone::Muted, text)).collect();
        let panel = Panel { message, ..Panel::default() };
        BoardScreen { title: "The solve".into(), status, scene, panel, tips }
            .draw(canvas, &mut self.viewport);
    }
}

/// How often each technique is used, the hardest first.
fn overview(explanation: &Explanation) -> Vec<TextItem> {
    let mut used: Vec<_> = explanation.steps().iter().map(|it| it.0.technique()).collect();
    sort::ascending(&mut used);
    let rows = used.chunk_by(|a, b| a == b).rev();
    let rows = rows.map(|alike| TextItem::figure(alike[0].title(), alike.len()));
    [TextItem::heading("Techniques")].into_iter().chain(rows).collect()
}
