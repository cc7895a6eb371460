//! The game's start-up time, response time, memory and idle CPU, seen from a pseudo-terminal.

#[cfg(target_os = "linux")]
#[path = "../tests/common/mod.rs"]
pub mod common;
#[cfg(target_os = "linux")]
mod support;

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("This benchmark reads /proc, so it needs Linux.");
}

#[cfg(target_os = "linux")]
fn main() {
    linux::report();
}

#[cfg(target_os = "linux")]
mod linux {
    use std::fs;
    use std::time::{Duration, Instant};

    use crate::common::{Home, IN_PLAY, PUZZLE, Terminal};
    use crate::support::print_times;

    const STARTS: usize = 50;
    const KEYS: usize = 1200;
    const IDLE: Duration = Duration::from_secs(5);

    /// Ends where it began. Each key changes the screen, and four change the game, which is saved.
    const ROUND: [&str; 6] = ["4", "\t", "6", "u", "\x1b[D", "x"];

    /// The end of every frame: the backend resets the style.
    const FRAME_END: &[u8] = b"\x1b[0m";

    pub fn report() {
        print_times("first frame, new game", (0..STARTS).map(|_| first_frame(&Home::empty())));
        let home = Home::empty();
        first_frame(&home);
        print_times("first frame, resumed", (0..STARTS).map(|_| first_frame(&home)));
        for (columns, rows) in [(80, 24), (200, 60)] {
            let home = Home::empty();
            let mut terminal = Terminal::open(home.ninefold(&["play", PUZZLE]), columns, rows);
            terminal.wait_for(IN_PLAY);
            terminal.send("o");
            wait_for_frame(&mut terminal);
            println!("{columns}×{rows}");
            println!("  idle CPU: {:.3} %", 100.0 * idle_share(&mut terminal));
            let keys = ROUND.iter().cycle().take(KEYS);
            print_times("  key to frame", keys.map(|key| key_to_frame(&mut terminal, key)));
            println!("  peak memory: {:.1} MB", peak_bytes(&terminal) / 1e6);
        }
    }

    fn first_frame(home: &Home) -> Duration {
        let start = Instant::now();
        let mut terminal = Terminal::open(home.ninefold(&[]), 80, 24);
        terminal.wait_for(IN_PLAY);
        let time = start.elapsed();
        terminal.send("q");
        terminal.wait_for_exit();
        time
    }

    fn key_to_frame(terminal: &mut Terminal, key: &str) -> Duration {
        let start = Instant::now();
        terminal.send(key);
        wait_for_frame(terminal);
        start.elapsed()
    }

    /// Waits for a frame that changes more than the clock, which takes a few dozen bytes.
    fn wait_for_frame(terminal: &mut Terminal) {
        terminal.output.clear();
        terminal.wait_until("frame", |terminal| {
            terminal.output.len() > 100 && terminal.output.ends_with(FRAME_END)
        });
    }

    fn idle_share(terminal: &mut Terminal) -> f64 {
        let (start, before) = (Instant::now(), cpu_time(terminal));
        terminal.wait_until("end of the idle time", |_| start.elapsed() >= IDLE);
        cpu_time(terminal).saturating_sub(before).div_duration_f64(start.elapsed())
    }

    /// From the scheduler's count for each thread, which is finer than the process's clock ticks.
    fn cpu_time(terminal: &Terminal) -> Duration {
        let threads = fs::read_dir(format!("/proc/{}/task", terminal.pid().as_raw_nonzero()));
        let time = |thread: fs::DirEntry| {
            let counts = fs::read_to_string(thread.path().join("schedstat")).unwrap();
            Duration::from_nanos(first_number(&counts))
        };
        threads.unwrap().flatten().map(time).sum()
    }

    fn peak_bytes(terminal: &Terminal) -> f64 {
        let status =
            fs::read_to_string(format!("/proc/{}/status", terminal.pid().as_raw_nonzero()));
        first_number(status.unwrap().split_once("VmHWM:").unwrap().1) as f64 * 1024.0
    }

    fn first_number(text: &str) -> u64 {
        text.split_whitespace().next().unwrap().parse().unwrap()
    }
}
