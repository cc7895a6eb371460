//! Outputs that are inputs too, that fail, or that are interrupted.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::process::Command;

use rustix::process::{Pid, Signal, kill_process};
use tempfile::{TempDir, tempdir};

use super::{BINARY, PUZZLE, Run, SOLUTION, spawn};

/// Runs a script in `folder`, in which `$0` is the binary and `$1` is `PUZZLE`.
fn shell(folder: &TempDir, script: &str) -> Run {
    let mut shell = Command::new("sh");
    shell.args(["-c", script, BINARY, PUZZLE]).current_dir(folder);
    shell.env("NINEFOLD_HOME", folder.path()).output().unwrap().into()
}

fn names_in(folder: &TempDir) -> Vec<std::ffi::OsString> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name()).collect()
}

#[test]
fn an_output_that_is_an_input_is_refused_under_any_name() {
    let (folder, table) = (tempdir().unwrap(), format!("puzzle,setter\n{PUZZLE},me\n"));
    fs::write(folder.path().join("in"), &table).unwrap();
    shell(&folder, "mkdir sub && ln -s in soft && ln in hard && ln -s . here").expect(0, &[]);
    for arguments in [
        "in -o in",
        "in -o ./sub/../in",
        r#"in -o "$PWD/here/in""#,
        "in -o soft",
        "soft -o in",
        "in -o hard",
        "$1 in -o in",
        "-o in <in",
        "/dev/stdin -o soft <in",
        "in >>in",
        "in -o /dev/stdout >>in",
    ] {
        for format in ["csv", "pdf", "png"] {
            let done = shell(&folder, &format!(r#""$0" convert --to {format} {arguments}"#));
            done.expect(2, &[]).says("also an input");
            assert_eq!(fs::read_to_string(folder.path().join("in")).unwrap(), table);
        }
    }
}

#[test]
fn answers_are_not_appended_to_their_input() {
    let folder = tempdir().unwrap();
    let done = shell(&folder, r#"echo $1 >in; "$0" solve in $1 >>in; echo $?; cat in"#);
    done.expect(0, &["2", PUZZLE, SOLUTION]).says("cannot read in: it is also the output");
    shell(&folder, r#""$0" count <in >>in"#).expect(2, &[]).says("also the output");
}

#[test]
fn a_folder_is_neither_input_nor_output() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("out"), "old").unwrap();
    for arguments in [". -o out", ". -o .", "$1 -o .", "$1 -o new/", "$1 -o out/"] {
        shell(&folder, &format!(r#""$0" convert --to line {arguments}"#))
            .expect(2, &[])
            .says("cannot");
        assert_eq!(names_in(&folder), ["out"]);
        assert_eq!(fs::read_to_string(folder.path().join("out")).unwrap(), "old");
    }
}

#[test]
fn a_new_file_has_the_usual_permissions() {
    let folder = tempdir().unwrap();
    shell(&folder, r#"umask 027; "$0" convert $1 --to line -o out"#).expect(0, &[]);
    let permissions = fs::metadata(folder.path().join("out")).unwrap().permissions();
    assert_eq!(permissions.mode() & 0o777, 0o640);
}

#[test]
fn an_interrupted_conversion_leaves_only_the_old_file() {
    for signal in [Signal::TERM, Signal::KILL] {
        let folder = tempdir().unwrap();
        let path = folder.path().join("out");
        fs::write(&path, "old").unwrap();
        let mut child = spawn(&["convert", "--to", "line", "-o", path.to_str().unwrap()], &folder);
        let mut input = child.stdin.take().unwrap();
        // The message about the damaged entry shows that the first puzzle has been written.
        writeln!(input, "{PUZZLE}\n{}\n{PUZZLE}", &PUZZLE[1..]).unwrap();
        BufReader::new(child.stderr.as_mut().unwrap()).lines().next().unwrap().unwrap();
        kill_process(Pid::from_child(&child), signal).unwrap();
        assert_eq!(child.wait().unwrap().signal(), Some(signal.as_raw()));
        assert_eq!(names_in(&folder), ["out"]);
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn no_command_succeeds_on_a_full_disk() {
    let folder = tempdir().unwrap();
    let on_puzzle = ["solve", "count", "grade", "hint", "explain", "why --cell r1c3"]
        .into_iter()
        .chain([
            "compare --timeout 0.01",
            "convert --to json",
            "convert --to pdf",
            "convert --to svg",
        ])
        .map(|command| format!("{command} $1"));
    let others = ["--help", "-h", "--version", "help solve", "play --help", "man", "generate"];
    for command in on_puzzle.chain(others.into_iter().chain(["completions zsh"]).map(String::from))
    {
        let done = shell(&folder, &format!(r#""$0" {command} >/dev/full"#));
        done.expect(2, &[]).says("cannot write the output");
    }
}
