//! Times the library on one thread.
//!
//!     cargo bench --bench engine                          dealing and hints
//!     cargo bench --bench engine -- deal                  dealing, on every board
//!     cargo bench --bench engine -- deal rules            dealing, with each rule
//!     cargo bench --bench engine -- deal joined COUNT     dealing, with so many joined rules and boards
//!     cargo bench --bench engine -- deal samurai          dealing, of samurai alone
//!     cargo bench --bench engine -- TASK FILE [COUNT]     solve, grade or explain a file's first lines
//!
//! A line of the file is a puzzle, or a JSON object that has one as its `input`. To solve a puzzle
//! includes proving that it has no second solution.

mod support;

use std::error::Error;
use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{env, fs};

use ninefold::{
    Candidate, Goal, Grid, Level, Order, Position, Puzzle, Rule, Rules, Shape, Stop, Technique,
    Variant, generate, grade, hint, levels, solve,
};
use support::{print_times, read_line};

type Fallible<T = ()> = Result<T, Box<dyn Error>>;

const SOLVE_LIMIT: Duration = Duration::from_secs(60);

/// The longest step, with its proof, that counts as easy to read.
const BRIEF: usize = 1500;

fn main() -> Fallible {
    let arguments: Vec<String> = env::args().skip(1).filter(|word| word != "--bench").collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => Level::ALL.iter().try_for_each(|&level| {
            let puzzles = deal(Shape::CLASSIC, level, 200)?;
            explain_all(&format!("  {level} hints"), &puzzles)
        }),
        ["deal"] => deal_all(),
        ["deal", "rules"] => deal_rules(),
        ["deal", "joined", count] => deal_joined(count.parse()?),
        ["deal", "samurai"] => deal_levels(Shape::new(9, Variant::Samurai)?, 100),
        [task, path] => on_file(task, path, usize::MAX),
        [task, path, count] => on_file(task, path, count.parse()?),
        _ => Err("expected nothing, `deal [rules | samurai | joined COUNT]`, or TASK FILE [COUNT]"
            .into()),
    }
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let started = Instant::now();
    (black_box(work()), started.elapsed())
}

fn deal(shape: Shape, level: Level, count: u64) -> Fallible<Vec<Puzzle>> {
    let order = Order::new(Goal::Level(level)).shape(shape);
    let (puzzles, times): (Vec<_>, Vec<_>) =
        (0..count).map(|index| timed(|| generate(&order, 1, index, &Stop::NEVER))).unzip();
    print_times(&format!("deal {level} {shape}"), times);
    Ok(puzzles.into_iter().collect::<Result<_, _>>()?)
}

fn deal_levels(shape: Shape, count: u64) -> Fallible {
    levels(shape).iter().try_for_each(|&level| deal(shape, level, count).map(drop))
}

fn deal_all() -> Fallible {
    for &variant in Variant::ALL {
        for &size in variant.sizes() {
            deal_levels(Shape::new(size, variant)?, if size <= 9 { 40 } else { 20 })?;
        }
    }
    Ok(())
}

fn deal_rules() -> Fallible {
    for &rule in Rule::ALL {
        let shape = Shape::CLASSIC.with(rule);
        for &level in levels(shape) {
            let puzzles = deal(shape, level, 10)?;
            let givens: usize = puzzles.iter().map(|puzzle| puzzle.givens().clues()).sum();
            println!("  {:.1} givens", givens as f64 / puzzles.len() as f64);
            if level == Level::Hard {
                let marks: usize = puzzles.iter().map(|it| it.rules().constraints().len()).sum();
                let idle = puzzles.iter().map(idle_marks).sum::<Fallible<usize>>()?;
                println!("  {idle} of {marks} marks are idle");
            }
        }
    }
    Ok(())
}

/// The marks without any one of which a hard classic keeps its one solution and its level.
fn idle_marks(puzzle: &Puzzle) -> Fallible<usize> {
    let (marks, mut idle) = (puzzle.rules().constraints(), 0);
    for mark in marks {
        let rules =
            Rules::classic().with_constraints(marks.iter().filter(|it| *it != mark).cloned())?;
        let grid =
            Grid::from_digits(rules, puzzle.givens().digits().to_vec()).ok_or("not a 9×9")?;
        if Puzzle::new(grid.clone()).is_ok() {
            idle += usize::from(
                grade(&grid, &Stop::NEVER)?.is_some_and(|it| it.level() == Level::Hard),
            );
        }
    }
    Ok(idle)
}

/// Deals one puzzle each of `count` orders, spread evenly over all that have rules.
fn deal_joined(count: usize) -> Fallible {
    let mut shapes: Vec<Shape> = (Variant::ALL.iter())
        .flat_map(|&variant| [6, 9].map(|size| Shape::new(size, variant)))
        .flatten()
        .collect();
    let plain = shapes.len();
    for &rule in Rule::ALL {
        let joined =
            shapes.iter().map(|shape| shape.with(rule)).filter(|&it| !levels(it).is_empty());
        shapes.extend(joined.collect::<Vec<_>>());
    }
    let at_levels = |&shape: &Shape| levels(shape).iter().map(move |&level| (shape, level));
    let orders: Vec<_> = shapes[plain..].iter().flat_map(at_levels).collect();
    let mut times = Vec::new();
    for index in 0..count {
        // Steps of the golden ratio never fall in with the period of the levels or the boards.
        let (shape, level) =
            orders[((index as f64 * 0.618_034).fract() * orders.len() as f64) as usize];
        let order = Order::new(Goal::Level(level)).shape(shape);
        let (puzzle, time) = timed(|| generate(&order, 1, index as u64, &Stop::NEVER));
        if puzzle.is_err() || time > Duration::from_secs(2) {
            println!("{level} {shape}: {time:.2?}, {:?}", puzzle.err());
        }
        times.push((shape.size(), level, time));
    }
    println!("{} orders in all", orders.len());
    for (size, &level) in
        [6, 9].iter().flat_map(|&size| Level::ALL.iter().map(move |it| (size, it)))
    {
        let own = times.iter().filter(|it| (it.0, it.1) == (size, level));
        print_times(&format!("deal {level} {size}×{size}"), own.map(|it| it.2));
    }
    Ok(())
}

fn on_file(task: &str, path: &str, count: usize) -> Fallible {
    let text = fs::read_to_string(path)?;
    let grids = text.lines().take(count).map(read_line).collect::<Fallible<Vec<Grid>>>()?;
    match task {
        "solve" => print_times(
            task,
            grids.iter().enumerate().map(|(index, grid)| solve_one(index + 1, grid)),
        ),
        "grade" => {
            print_times(task, grids.iter().map(|grid| timed(|| grade(grid, &Stop::NEVER)).1))
        }
        "explain" => explain_all(
            "hints",
            &grids.into_iter().map(Puzzle::new).collect::<Result<Vec<_>, _>>()?,
        )?,
        _ => return Err(format!("{task} is not solve, grade or explain").into()),
    }
    Ok(())
}

fn solve_one(line: usize, grid: &Grid) -> Duration {
    let deadline = Instant::now() + SOLVE_LIMIT;
    let (result, time) = timed(|| solve(grid, &Stop::when(move || Instant::now() > deadline)));
    if grid.rules().shape().size() > 16 || result.is_err() {
        println!("line {line}: {time:.2?}{}", if result.is_ok() { "" } else { ", unsolved" });
    }
    time
}

/// Plays each puzzle through on hints, and fails on an unsound step or a puzzle left unfinished.
fn explain_all(label: &str, puzzles: &[Puzzle]) -> Fallible {
    let (mut all, mut deep, mut whole) = (Vec::new(), Vec::new(), Vec::new());
    let mut brief = 0;
    for puzzle in puzzles {
        let is_true = |mark: &Candidate| puzzle.solution().get(mark.cell) == Some(mark.digit);
        let (mut position, first) = (Position::new(puzzle.givens().clone()), all.len());
        let corner = puzzle.rules().cell(0, 0).ok_or("a board without cells")?;
        let mut is_brief = true;
        while position.grid() != puzzle.solution() {
            let (steps, time) = timed(|| hint(&position, corner, &Stop::NEVER));
            let steps = steps?;
            let is_sound = |step: &ninefold::Step| {
                step.placements().iter().all(is_true) && !step.eliminations().iter().any(is_true)
            };
            if steps.is_empty() || !steps.iter().all(is_sound) {
                return Err(format!("no sound hint in {}", position.grid()).into());
            }
            steps.iter().for_each(|step| position.apply(step));
            all.push(time);
            deep.extend((steps[0].technique() > Technique::NakedSingle).then_some(time));
            let length = |step: &ninefold::Step| step.text().len() + step.proof().concat().len();
            is_brief &=
                steps.iter().all(|it| it.technique() != Technique::Search && length(it) <= BRIEF);
        }
        brief += usize::from(is_brief);
        whole.push(all[first..].iter().sum());
    }
    print_times(label, all);
    print_times(&format!("{label} beyond singles"), deep);
    print_times(&format!("{label} of a whole puzzle"), whole);
    println!("{brief} of {} take no search, and no step of over {BRIEF} characters", puzzles.len());
    Ok(())
}
