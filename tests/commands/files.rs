//! Names of files, devices and redirections, which each system treats in its own way.

use std::fs::{self, File};
use std::process::Command;

use tempfile::{TempDir, tempdir};

use super::{BINARY, PUZZLE, Run, SOLUTION};

/// A folder with the puzzle in each of these files.
fn folder_with(names: &[&str]) -> TempDir {
    let folder = tempdir().unwrap();
    names.iter().for_each(|name| fs::write(folder.path().join(name), PUZZLE).unwrap());
    folder
}

fn command(folder: &TempDir, arguments: &[&str]) -> Command {
    let mut command = Command::new(BINARY);
    command.args(arguments).current_dir(folder).env("NINEFOLD_HOME", folder.path());
    command
}

fn run(command: &mut Command) -> Run {
    command.output().unwrap().into()
}

#[test]
fn an_input_is_overwritten_neither_by_name_nor_by_redirection() {
    let folder = folder_with(&["in"]);
    let path = folder.path().join("in");
    let convert = |rest: &[&str]| command(&folder, &[&["convert", "--to", "csv"], rest].concat());
    let appending = File::options().append(true).open(&path).unwrap();
    for refused in [
        run(&mut convert(&["in", "-o", path.to_str().unwrap()])),
        run(convert(&["-o", "in"]).stdin(File::open(&path).unwrap())),
        run(convert(&["in"]).stdout(appending)),
    ] {
        refused.expect(2, &[]).says("also an input");
    }
    assert_eq!(fs::read_to_string(&path).unwrap(), PUZZLE);
}

#[test]
fn a_file_with_an_unusual_name_is_read_and_another_is_replaced() {
    let names = ["Ann's café [1].txt", "数独 – 2.txt"];
    let folder = folder_with(&names);
    run(&mut command(&folder, &["convert", names[0], "--to", "json", "-o", names[1]]))
        .expect(0, &[]);
    assert!(fs::read_to_string(folder.path().join(names[1])).unwrap().starts_with('['));
    run(&mut command(&folder, &["solve", names[1]])).expect(0, &[SOLUTION]);
}

#[test]
fn a_puzzle_that_ends_in_dots_is_no_file() {
    let folder = folder_with(&["1"]);
    run(&mut command(&folder, &["count", "1...............", "................"]))
        .expect(1, &["72", "288"]);
}

#[test]
fn the_null_device_is_an_output() {
    let (folder, null) = (folder_with(&[]), if cfg!(windows) { "NUL" } else { "/dev/null" });
    run(&mut command(&folder, &["convert", PUZZLE, "--to", "line", "-o", null])).expect(0, &[]);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[cfg(windows)]
#[test]
fn a_wildcard_names_files_without_the_help_of_a_shell() {
    let folder = folder_with(&["a[1].txt", "b.TXT", "c.csv"]);
    let run = |arguments: &[&str]| run(&mut command(&folder, arguments));
    run(&["solve", "*.txt"]).expect(0, &[SOLUTION; 2]);
    run(&["solve", "?[1].txt"]).expect(0, &[SOLUTION]);
    run(&["solve", "*.sdk"]).expect(2, &[]).says("cannot read *.sdk");
    run(&["convert", "*", "--to", "csv", "-o", "c.csv"]).expect(2, &[]).says("also an input");
}
