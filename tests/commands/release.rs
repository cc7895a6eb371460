//! What an installation adds to the program: completions and the manual page.

use super::run;

const SHELLS: [&str; 5] = ["bash", "elvish", "fish", "powershell", "zsh"];

fn printed(arguments: &[&str]) -> String {
    let run = run(arguments);
    assert_eq!((run.code, run.errors.as_str()), (0, ""));
    run.lines.join("\n")
}

/// Each command that `--help` lists, with the long options that its own help lists.
fn commands() -> Vec<(String, Vec<String>)> {
    let help = printed(&["--help"]);
    let list = help.split_once("Commands:\n").unwrap().1.split("\n\n").next().unwrap();
    let names = list.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let with_options = |name: &str| {
        let help = printed(&[name, "--help"]);
        let rows = help.lines().filter(|line| line.trim_start().starts_with('-'));
        let options = rows.filter_map(|row| row.split(' ').find_map(|w| w.strip_prefix("--")));
        (name.to_owned(), options.filter(|&option| option != "help").map(str::to_owned).collect())
    };
    let commands: Vec<(_, Vec<_>)> =
        names.filter(|name| !["", "help"].contains(name)).map(with_options).collect();
    assert!(commands.iter().any(|(name, options)| name == "solve" && options.len() > 3));
    commands
}

/// The page without its font changes and escaped hyphens.
fn manual() -> String {
    let page = printed(&["man"]).replace(r"\-", "-");
    [r"\fB", r"\fI", r"\fR"].iter().fold(page, |page, font| page.replace(font, ""))
}

#[test]
fn every_shell_is_told_of_every_command_and_option() {
    let commands = commands();
    for shell in SHELLS {
        let script = printed(&["completions", shell]);
        for word in commands.iter().flat_map(|(name, options)| options.iter().chain([name])) {
            assert!(script.contains(word), "{shell} lacks {word}");
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_a_level() {
    let script = r#"eval "$("$0" completions bash)"
        COMP_WORDS=(ninefold play --level ex) COMP_CWORD=3
        _ninefold ninefold ex --level
        echo "${COMPREPLY[@]}""#;
    let mut bash = assert_cmd::Command::new("bash");
    bash.args(["-c", script, super::BINARY]).assert().success().stdout("expert extreme\n");
}

#[test]
fn an_unknown_shell_is_refused_with_the_known_ones() {
    run(&["completions", "tcsh"]).expect(2, &[]).says(&SHELLS.join(", "));
}

#[test]
fn the_manual_lists_every_option_under_its_command() {
    let page = manual();
    for (name, options) in commands() {
        let is_its_own = |part: &&str| part.split([' ', '"']).next() == Some(&name);
        let part = page.split("\n.SS \"ninefold ").find(is_its_own).expect(&name);
        for option in options {
            assert!(part.contains(&format!("--{option}")), "{name} lacks --{option}");
        }
    }
}

#[test]
fn the_manual_is_one_page_in_ascii() {
    let page = manual();
    let titles: Vec<_> = page.lines().filter(|line| line.starts_with(".TH")).collect();
    assert_eq!(titles, [format!(r#".TH NINEFOLD 1 "" "ninefold {}""#, env!("CARGO_PKG_VERSION"))]);
    let headings: Vec<_> = page.lines().filter_map(|line| line.strip_prefix(".SH ")).collect();
    assert_eq!(
        headings.join(" "),
        r#"NAME SYNOPSIS DESCRIPTION OPTIONS COMMANDS KEYS ENVIRONMENT FILES "EXIT STATUS""#
    );
    assert!(page.is_ascii());
}

#[test]
fn the_manual_lists_the_keys_in_words() {
    let page = manual();
    for entry in ["\nArrows\nMove", "\nu r\nUndo, redo", "\nShift+Arrows\nSelect cells"] {
        assert!(page.contains(entry), "{entry}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_and_no_panic() {
    for arguments in [&["man"][..], &["completions", "zsh"]] {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        let mut command = std::process::Command::new(super::BINARY);
        let output = command.args(arguments).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write the output"));
    }
}
