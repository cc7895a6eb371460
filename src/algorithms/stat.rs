//! What methods are measured by: their own counters, and time.

use std::fmt;
use std::time::Duration;

use serde::{Serialize, Serializer};

#[derive(Clone, Debug, PartialEq)]
pub struct Stat {
    /// The key in JSON, in snake case.
    pub name: &'static str,
    pub figure: Figure,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Figure {
    Count(u64),
    Real(f64),
    Bytes(u64),
    /// A count for each place, such as a depth.
    Series(Vec<u64>),
    #[serde(serialize_with = "as_map")]
    ByName(Vec<(&'static str, u64)>),
}

impl Stat {
    pub fn new(name: &'static str, figure: Figure) -> Self {
        Self { name, figure }
    }

    pub fn count(name: &'static str, count: u64) -> Self {
        Self::new(name, Figure::Count(count))
    }

    /// The name as people read it.
    pub fn label(&self) -> String {
        self.name.replace('_', " ")
    }

    /// The name as it stands after the figure: "1 guess", "2 guesses".
    pub fn unit(&self) -> String {
        let label = self.label();
        let ending = if label.ends_with("sses") { "es" } else { "s" };
        label
            .strip_suffix(ending)
            .filter(|_| self.figure == Figure::Count(1))
            .unwrap_or(&label)
            .into()
    }
}

fn as_map<S: Serializer>(counts: &[(&str, u64)], out: S) -> Result<S::Ok, S::Error> {
    out.collect_map(counts.iter().copied())
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self {
            Self::Count(count) => grouped(*count),
            Self::Real(value) => format!("{value:.3}"),
            Self::Bytes(bytes @ ..1000) => format!("{bytes} B"),
            Self::Bytes(bytes @ ..1_000_000) => format!("{} kB", bytes.div_ceil(1000)),
            Self::Bytes(bytes) => format!("{:.1} MB", *bytes as f64 / 1e6),
            Self::Series(counts) => counts.iter().map(u64::to_string).collect::<Vec<_>>().join(" "),
            Self::ByName(counts) => {
                let parts = counts.iter().map(|(name, count)| format!("{name} {count}"));
                parts.collect::<Vec<_>>().join(", ")
            }
        };
        f.pad(&text)
    }
}

/// "4,209".
fn grouped(count: u64) -> String {
    match count / 1000 {
        0 => count.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), count % 1000),
    }
}

/// How long each method may run in a comparison, unless told otherwise.
pub const COMPARE_LIMIT: Duration = Duration::from_secs(2);

/// "12 µs", "3.4 ms", "2.0 s".
pub fn brief_time(time: Duration) -> String {
    let (value, unit) = match time.as_secs_f64() {
        seconds @ ..1e-3 => (seconds * 1e6, "µs"),
        seconds @ ..1.0 => (seconds * 1e3, "ms"),
        seconds => (seconds, "s"),
    };
    format!("{value:.0$} {unit}", usize::from(value < 10.0))
}

/// Where a time lies from a microsecond to `limit`. Methods differ too much for a linear scale.
pub fn time_share(time: Duration, limit: Duration) -> f64 {
    let scaled = |time: Duration| (time.as_secs_f64() * 1e6).ln_1p();
    (scaled(time) / scaled(limit)).min(1.0)
}
