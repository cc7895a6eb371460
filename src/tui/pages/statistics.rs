//! Results by board and level, and the daily streak.

use std::time::Duration;

use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use super::{Page, kind_title};
use crate::store::{Results, Statistics};
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::reply::{Env, Reply, today};
use crate::tui::task::Task;
use crate::tui::view::{Canvas, Item, Scroll, Tone, clock, count};

/// The games in the chart.
const RECENT: usize = 24;

/// The rows below the table.
const CHART_HEIGHT: u16 = 7;

pub struct StatisticsPage {
    loading: Task<Statistics>,
    statistics: Option<Statistics>,
    selected: usize,
}

impl StatisticsPage {
    pub fn new(env: &Env) -> Self {
        let store = env.store.clone();
        let loading = env.spawn(move |_| {
            let games = store.map(|store| store.list().games).unwrap_or_default();
            Statistics::of(games.iter().rev().map(|saved| &saved.game))
        });
        Self { loading, statistics: None, selected: 0 }
    }

    fn draw_table(&self, canvas: &mut Canvas, area: Rect, statistics: &Statistics) {
        let is_wide = area.width >= 64;
        let name = usize::from(area.width) - if is_wide { 38 } else { 22 };
        let columns = |[kind, alone, best, median, helped]: [String; 5]| match is_wide {
            true => format!("{kind:name$.name$}{alone:>7}{best:>9}{median:>9}{helped:>12} "),
            false => format!("{kind:name$.name$}{alone:>6}{best:>8}{median:>8}"),
        };
        let head = columns(["", "solved", "best", "median", "with help"].map(String::from));
        canvas.line(area, &canvas.span(head, Tone::Muted).into());
        let top = (self.selected + 2).saturating_sub(area.height.into());
        let rows = statistics.kinds.iter().enumerate().skip(top);
        for (spot, (index, (&kind, results))) in area.rows().skip(1).zip(rows) {
            let time = |time: Option<Duration>| time.map_or("-".into(), clock);
            let (pointer, style) = match index == self.selected {
                true => ('›', canvas.theme.selection()),
                false => (' ', canvas.theme.tone(Tone::Plain)),
            };
            let text = columns([
                format!("{pointer} {}", kind_title(kind)),
                results.times.len().to_string(),
                time(results.best()),
                time(results.median()),
                results.helped.to_string(),
            ]);
            canvas.line(spot, &Line::from(Span::styled(text, style)));
            canvas.on_click(spot, Action::Pick(index));
        }
    }
}

impl Page for StatisticsPage {
    fn act(&mut self, action: Action, _: &Env) -> Reply {
        let rows = self.statistics.as_ref().map_or(0, |statistics| statistics.kinds.len()).max(1);
        match action {
            Action::Close | Action::Menu | Action::Left | Action::Confirm => return Reply::Close,
            Action::Up => self.selected = (self.selected + rows - 1) % rows,
            Action::Down => self.selected = (self.selected + 1) % rows,
            Action::Pick(index) => self.selected = index % rows,
            _ => {}
        }
        Reply::Stay
    }

    fn tick(&mut self, _: Duration, _: &Env) -> Reply {
        self.statistics = self.statistics.take().or_else(|| self.loading.poll());
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let tips = [Tip::Keys(Tip::UP_DOWN, "choose"), Tip::Key(Action::Close, "back")];
        let rows = self.statistics.as_ref().map_or(0, |statistics| statistics.kinds.len()) as u16;
        let area = canvas.page(Size::new(72, rows + 3 + CHART_HEIGHT), "Statistics", &tips);
        let mut say = |text: &str| canvas.items(area, &[Item::muted(text)], &mut Scroll::default());
        let Some(statistics) = &self.statistics else { return say("Reading…") };
        let Some(results) = statistics.kinds.values().nth(self.selected) else {
            return say("Solve a puzzle, and your times appear here.");
        };
        let days = |days| count(days, "day", "days");
        let streaks = format!(
            "Daily streak: {}, longest {}",
            days(statistics.streak(today())),
            statistics.longest_streak()
        );
        canvas.line(area, &canvas.span(streaks, Tone::Accent).into());
        let chart = if area.height >= CHART_HEIGHT + 6 || area.height >= rows + 3 + CHART_HEIGHT {
            CHART_HEIGHT
        } else {
            0
        };
        let table = Rect { y: area.y + 2, height: area.height.saturating_sub(2 + chart), ..area };
        self.draw_table(canvas, table, statistics);
        let below = Rect { y: table.bottom(), height: chart, ..area };
        canvas.items(below, &recent(results), &mut Scroll::default());
    }

    #[cfg(test)]
    fn is_busy(&self) -> bool {
        self.statistics.is_none()
    }
}

fn recent(results: &Results) -> Vec<Item> {
    let times = &results.times[results.times.len().saturating_sub(RECENT)..];
    let (Some(&fastest), Some(&slowest)) = (times.iter().min(), times.iter().max()) else {
        return vec![Item::Gap, Item::muted("Games with help set no times.")];
    };
    let caption = format!(
        "Your last {}, {} to {}",
        count(times.len(), "time", "times"),
        clock(fastest),
        clock(slowest)
    );
    vec![
        Item::Gap,
        Item::Chart(times.iter().map(Duration::as_secs_f64).collect()),
        Item::muted(caption),
    ]
}
