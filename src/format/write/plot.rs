//! Success and time by method and level, as charts for a report. Lengths are in pixels.

use std::f32::consts::TAU;
use std::time::Duration;

use super::picture::Picture;
use super::svg;
use super::typeset::TextStyle;
use crate::draw::DrawingItem;
use crate::figure::{Anchor, Point, Rgba, Segment, Stroke, Weight, polygon, polyline, rectangle};

const WIDTH: f32 = 960.0;
const MARGIN: f32 = 28.0;
/// The room for the labels of a vertical axis.
const AXIS: f32 = 54.0;
const CHART: Point = Point::new(384.0, 200.0);
const LINE: f32 = 20.0;

const INK: Rgba = Rgba::opaque(0x1a1a1a);
const GRID: Rgba = Rgba::opaque(0xdddddd);
const TITLE: TextStyle = TextStyle { size: 21.0, weight: Weight::Bold, colour: INK };
const HEADING: TextStyle = TextStyle { size: 14.0, ..TITLE };
const LABEL: TextStyle = TextStyle { size: 13.0, weight: Weight::Regular, colour: INK };
const NOTE: TextStyle = TextStyle { colour: Rgba::opaque(0x555555), ..LABEL };

/// Okabe and Ito's colours, which colour-blind readers can tell apart. Each has a mark for print
/// without colour: the corners of a regular polygon, and its turn. More series get further charts.
const LOOKS: [(u32, usize, f32); 6] = [
    (0x0072b2, 20, 0.0),
    (0xe69f00, 4, 0.125),
    (0x009e73, 3, 0.0),
    (0xcc79a7, 4, 0.0),
    (0xd55e00, 3, 0.5),
    (0x56b4e9, 5, 0.0),
];

const KEY: &str = "A mark is the median time, and its line reaches the 95th percentile. A run that \
    fails counts as slower than all others. So there is no mark where fewer than half were solved, \
    and the line is dashed and has no end where fewer than 95% were.";

pub struct Plot {
    pub title: String,
    /// How the figures were measured.
    pub note: String,
    pub levels: Vec<&'static str>,
    pub series: Vec<Series>,
}

pub struct Series {
    pub name: String,
    pub by_level: Vec<Option<Measurement>>,
}

pub struct Measurement {
    /// From 0 to 1.
    pub success: f32,
    pub median: Option<Duration>,
    /// The 95th percentile.
    pub slow: Option<Duration>,
}

impl Plot {
    /// The whole file.
    pub fn svg(&self) -> String {
        let mut page = Page {
            plot: self,
            decades: self.decades(),
            bottom: MARGIN,
            shapes: Vec::new(),
            words: Vec::new(),
        };
        page.paragraph(&self.title, TITLE);
        page.paragraph(&self.note, NOTE);
        let rows = self.series.len().div_ceil(LOOKS.len()).max(1);
        for series in self.series.chunks(self.series.len().div_ceil(rows).max(1)) {
            page.legend(series);
            page.success_chart(series);
            page.time_chart(series);
            page.bottom += CHART.y + 1.5 * LINE;
        }
        page.bottom += 0.5 * LINE;
        page.paragraph(KEY, NOTE);
        let (width, height) = (WIDTH as u32, (page.bottom + MARGIN) as u32);
        let background = Rgba::WHITE;
        svg::file(
            Picture { width, height, background, board: page.shapes, words: page.words },
            &self.title,
        )
    }

    /// The powers of ten, in microseconds, between which all times lie. All charts share them.
    fn decades(&self) -> [f32; 2] {
        let measured = self.series.iter().flat_map(|series| &series.by_level).flatten();
        let all = measured.flat_map(|it| [it.median, it.slow]).flatten().map(decade);
        let least = all.clone().reduce(f32::min).unwrap_or(3.0).floor();
        [least, all.fold(least + 1.0, f32::max).ceil()]
    }
}

fn decade(time: Duration) -> f32 {
    (time.as_secs_f32() * 1e6).max(1.0).log10()
}

fn decade_name(decade: u32) -> String {
    let unit = (decade / 3).min(2);
    format!("{} {}", 10_u64.saturating_pow(decade - 3 * unit), ["µs", "ms", "s"][unit as usize])
}

/// Where one measurement stands in a chart.
struct Place<'a> {
    measurement: &'a Measurement,
    series: usize,
    /// Its middle on the horizontal axis, and the width that it may take.
    foot: Point,
    width: f32,
}

struct Page<'a> {
    plot: &'a Plot,
    decades: [f32; 2],
    /// Where the next part begins.
    bottom: f32,
    shapes: Vec<DrawingItem>,
    words: Vec<DrawingItem>,
}

impl Page<'_> {
    fn fill(&mut self, segments: Vec<Segment>, colour: Rgba) {
        self.shapes.push(DrawingItem::Path { segments, fill: Some(colour), stroke: None });
    }

    fn line(&mut self, ends: [Point; 2], stroke: Stroke<Rgba>) {
        self.shapes.push(DrawingItem::Path {
            segments: polyline(&ends),
            fill: None,
            stroke: Some(stroke),
        });
    }

    fn centred(&mut self, text: String, at: Point, TextStyle { size, weight, colour }: TextStyle) {
        self.words.push(DrawingItem::Text {
            text,
            at,
            anchor: Anchor::Middle,
            size,
            weight,
            colour,
        });
    }

    fn paragraph(&mut self, text: &str, style: TextStyle) {
        for line in style.wrapped(text, WIDTH - 2.0 * MARGIN) {
            self.words.push(style.line(line, MARGIN, self.bottom + style.size));
            self.bottom += 1.45 * style.size;
        }
    }

    fn mark(&mut self, series: usize, centre: Point) {
        let (colour, corners, turn) = LOOKS[series];
        let radius = 3.6 + 6.5 / corners as f32;
        let corner = |index: usize| {
            let (sin, cos) = (TAU * (turn + index as f32 / corners as f32)).sin_cos();
            centre + Point::new(sin, -cos) * radius
        };
        self.fill(polygon(&Vec::from_iter((0..corners).map(corner))), Rgba::opaque(colour));
    }

    fn legend(&mut self, all: &[Series]) {
        let mut left = MARGIN;
        self.bottom += 1.6 * LINE;
        for (index, Series { name, .. }) in all.iter().enumerate() {
            let width = LABEL.width(name) + 42.0;
            if left > MARGIN && left + width > WIDTH {
                (left, self.bottom) = (MARGIN, self.bottom + LINE);
            }
            self.mark(index, Point::new(left + 6.0, self.bottom - 4.5));
            self.words.push(LABEL.line_within(
                name,
                left + 18.0,
                self.bottom,
                WIDTH - 2.0 * MARGIN - 18.0,
            ));
            left += width;
        }
        self.bottom += 2.4 * LINE;
    }

    /// Draws a chart's heading, grid and labels, with `ticks` from the bottom up. Returns the place
    /// of each measurement.
    fn axes<'a>(
        &mut self,
        left: f32,
        heading: &str,
        ticks: &[String],
        all: &'a [Series],
    ) -> Vec<Place<'a>> {
        let origin = Point::new(left + AXIS, self.bottom + CHART.y);
        self.words.push(HEADING.line(heading, origin.x, self.bottom - LINE));
        for (index, tick) in ticks.iter().enumerate() {
            let start = origin - Point::new(0.0, CHART.y * index as f32 / (ticks.len() - 1) as f32);
            let colour = if index == 0 { INK } else { GRID };
            self.line([start, start + Point::new(CHART.x, 0.0)], Stroke::sharp(colour, 1.0));
            self.words.push(NOTE.line(tick, start.x - 8.0 - NOTE.width(tick), start.y + 4.5));
        }
        let pitch = CHART.x / self.plot.levels.len() as f32;
        let (width, mut places) = ((0.8 * pitch / all.len() as f32).min(44.0), Vec::new());
        for (level, &name) in self.plot.levels.iter().enumerate() {
            let middle = origin + Point::new((level as f32 + 0.5) * pitch, 0.0);
            self.centred(name.into(), middle + Point::new(0.0, 15.0), LABEL);
            for (series, Series { by_level, .. }) in all.iter().enumerate() {
                let foot = middle
                    + Point::new((series as f32 - (all.len() - 1) as f32 / 2.0) * width, 0.0);
                places.extend(by_level[level].as_ref().map(|measurement| Place {
                    measurement,
                    series,
                    foot,
                    width,
                }));
            }
        }
        places
    }

    fn success_chart(&mut self, all: &[Series]) {
        let ticks = [0, 25, 50, 75, 100].map(|percent| format!("{percent}%"));
        for Place { measurement, series, foot, width } in
            self.axes(MARGIN, "Runs solved", &ticks, all)
        {
            // A bar of no height would look like a missing one.
            let height = (measurement.success * CHART.y).max(1.5);
            let bar =
                rectangle(foot - Point::new(0.0, height / 2.0), Point::new(0.88 * width, height));
            self.fill(bar, Rgba::opaque(LOOKS[series].0));
            let (style, percent) =
                (TextStyle { size: 11.0, ..NOTE }, (100.0 * measurement.success + 1e-3) as u32);
            if style.width("100") < width {
                self.centred(percent.to_string(), foot - Point::new(0.0, height + 8.0), style);
            }
        }
    }

    fn time_chart(&mut self, all: &[Series]) {
        let [least, most] = self.decades;
        let ticks: Vec<_> = (least as u32..=most as u32).map(decade_name).collect();
        let left = WIDTH - MARGIN - CHART.x - AXIS;
        for Place { measurement, series, foot, .. } in
            self.axes(left, "Time of a run, on a log scale", &ticks, all)
        {
            let at =
                |decade: f32| foot - Point::new(0.0, CHART.y * (decade - least) / (most - least));
            let Some(median) = measurement.median.map(decade).map(at) else { continue };
            let stroke = Stroke::sharp(Rgba::opaque(LOOKS[series].0), 1.5);
            match measurement.slow.map(decade).map(at) {
                Some(end) => {
                    self.line([median, end], stroke);
                    self.line([-3.5, 3.5].map(|across| end + Point::new(across, 0.0)), stroke);
                }
                None => {
                    self.line([median, at(most) - Point::new(0.0, 8.0)], stroke.dashed(3.0, 3.0))
                }
            }
            self.mark(series, median);
        }
    }
}
