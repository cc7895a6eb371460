//! Outputs whose reader leaves early.

use std::io::{Read, Write};
use std::process::{Command, Stdio};

use super::{BINARY, Run};

const LINE: &str = "1...3..2.14...2.\n";

#[test]
fn a_closed_pipe_ends_a_batch_on_several_threads_at_once() {
    for command in [&["solve"][..], &["convert", "--to", "line"]] {
        let mut child = Command::new(BINARY)
            .args(command)
            .args(["--threads", "3"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut input = child.stdin.take().unwrap();
        input.write_all(LINE.as_bytes()).unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; LINE.len()]).unwrap();
        // A child that another test is starting may hold the pipe open for a moment.
        std::thread::sleep(std::time::Duration::from_millis(300));
        input.write_all(LINE.as_bytes()).unwrap();
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn help_ends_quietly_on_a_closed_pipe() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let done = Run::from(Command::new(BINARY).arg("--help").stdout(writer).output().unwrap());
    assert_eq!(done.expect(0, &[]).errors, "");
}
