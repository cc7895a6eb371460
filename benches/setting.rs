//! Times the true candidates of half-built 9×9s, on one thread.
//!
//!     cargo bench --bench setting             dealt puzzles: classic, and with each rule
//!     cargo bench --bench setting -- FILE     a file's puzzles
//!
//! Each puzzle is timed twice: without every third of its givens and marks, and without every second.
//! A line of the file is a puzzle, or a JSON object that has one as its `input`.

mod support;

use std::error::Error;
use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{env, fs};

use ninefold::{
    Goal, Grid, Level, Order, Rule, Rules, Shape, Stop, generate, levels, true_candidates,
};
use support::{print_times, read_line};

type Fallible<T = ()> = Result<T, Box<dyn Error>>;

/// A draft is given up after this time.
const LIMIT: Duration = Duration::from_secs(10);

fn main() -> Fallible {
    if let Some(path) = env::args().skip(1).find(|word| word != "--bench") {
        let puzzles = fs::read_to_string(&path)?.lines().map(read_line).collect::<Fallible<_>>()?;
        return time_drafts(&path, puzzles);
    }
    time_drafts("classic", deal(Shape::CLASSIC, 100)?)?;
    let shapes = Rule::ALL.iter().map(|&rule| Shape::CLASSIC.with(rule));
    let dealt =
        shapes.filter(|&shape| levels(shape).contains(&Level::Hard)).map(|shape| deal(shape, 10));
    time_drafts("with rules", dealt.collect::<Fallible<Vec<_>>>()?.concat())
}

fn deal(shape: Shape, count: u64) -> Fallible<Vec<Grid>> {
    let order = Order::new(Goal::Level(Level::Hard)).shape(shape);
    (0..count).map(|index| Ok(generate(&order, 1, index, &Stop::NEVER)?.givens().clone())).collect()
}

fn time_drafts(label: &str, puzzles: Vec<Grid>) -> Fallible {
    let (mut times, mut unfinished) = (Vec::new(), 0);
    for puzzle in puzzles {
        for step in [3, 2] {
            let (draft, started) = (half_built(&puzzle, step)?, Instant::now());
            let stop = Stop::when(move || started.elapsed() > LIMIT);
            unfinished += usize::from(black_box(true_candidates(&draft, &stop)).is_err());
            times.push(started.elapsed());
        }
    }
    print_times(&format!("true candidates, {label}"), times);
    println!("{unfinished} unfinished after {LIMIT:?}");
    Ok(())
}

/// The puzzle without one in every `step` of its givens and marks. Rules for the whole board stay.
fn half_built(puzzle: &Grid, step: usize) -> Fallible<Grid> {
    let mut stays = (1..).map(|place| place % step != 0);
    let mut stays = || stays.next() == Some(true);
    let digits = puzzle.digits().iter().map(|digit| digit.filter(|_| stays())).collect();
    let constraints = puzzle.rules().constraints().iter();
    let kept = constraints.filter(|it| it.cells().is_empty() || stays()).cloned();
    let rules = plain_rules(puzzle)?.with_constraints(kept)?;
    Ok(Grid::from_digits(rules, digits).ok_or("the digits do not fit the board")?)
}

/// In the line format, the constraints come last, each after a plus sign.
fn plain_rules(puzzle: &Grid) -> Fallible<Rules> {
    let plain: Grid = puzzle.to_string().split('+').next().unwrap_or_default().parse()?;
    Ok(plain.rules().clone())
}
