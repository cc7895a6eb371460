//! Finds the paths in what a terminal types when files are dropped on it.

use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;

use crate::board::Variant;
use crate::format::read;
use crate::store::exists_as_written;

/// Longer text is no path, and is not looked up on the disk.
const LONGEST_TEXT: usize = 4096;

/// The paths that `text` names, if any. One that leads nowhere counts only if it can be nothing
/// else, so that the player hears of it and its letters are not taken for keys.
pub fn paths(text: &str, home: Option<&Path>) -> Vec<PathBuf> {
    // For PowerShell, an editor's terminal writes & before the path.
    let text = text.trim().trim_start_matches("& ");
    if text.is_empty() || text.len() > LONGEST_TEXT {
        return Vec::new();
    }
    // Some terminals quote nothing, and PowerShell doubles an apostrophe between apostrophes.
    let unquoted = |line: &str| {
        let within = |quote| line.strip_prefix(quote)?.strip_suffix(quote);
        let for_powershell = within('\'').map(|path| path.replace("''", "'"));
        for_powershell.unwrap_or_else(|| within('"').unwrap_or(line).to_owned())
    };
    let lines = text.split(['\r', '\n']).map(str::trim).filter(|line| !line.is_empty());
    let readings = [
        lines.map(unquoted).collect(),
        shlex::split(text).unwrap_or_default(),
        windows_words(text),
    ];
    let paths_of = |words: &Vec<String>| Vec::from_iter(words.iter().map(|it| path_of(it, home)));
    let all_exist =
        |all: &Vec<PathBuf>| !all.is_empty() && all.iter().all(|it| exists_as_written(it));
    readings.iter().map(paths_of).find(all_exist).unwrap_or_else(|| {
        let missing = readings.iter().find(|words| matches!(&words[..], [it] if is_full_path(it)));
        missing.filter(|_| !holds_puzzle(text, Variant::Classic)).map(paths_of).unwrap_or_default()
    })
}

/// Windows puts double quotes around a path with spaces, and escapes nothing.
fn windows_words(text: &str) -> Vec<String> {
    let parts = text.split('"').zip([false, true].into_iter().cycle());
    let words = parts.flat_map(|(part, is_quoted)| part.split(move |it| it == ' ' && !is_quoted));
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

/// What messages call a file.
pub fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into()
}

fn path_of(word: &str, home: Option<&Path>) -> PathBuf {
    if let Some(address) = word.strip_prefix("file://") {
        // What stands before the first slash is the name of the computer.
        let path = &address[address.find('/').unwrap_or(0)..];
        let path = path.strip_prefix('/').filter(|rest| has_drive(rest)).unwrap_or(path);
        return percent_decode_str(path).decode_utf8_lossy().into_owned().into();
    }
    match (word.strip_prefix("~/").or(word.strip_prefix("~\\")), home) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => word.into(),
    }
}

fn has_drive(word: &str) -> bool {
    matches!(word.as_bytes(), [drive, b':', b'/' | b'\\', ..] if drive.is_ascii_alphabetic())
}

fn is_full_path(word: &str) -> bool {
    let has_root = ["/", "~/", "\\\\", "file://"].iter().any(|root| word.starts_with(root));
    let has_extension = word.rsplit_once('.').is_some_and(|(_, end)| {
        (2..=10).contains(&end.len()) && end.bytes().all(|it| it.is_ascii_alphabetic())
    });
    (has_root || has_drive(word)) && has_extension
}

pub fn holds_puzzle(text: &str, variant: Variant) -> bool {
    read(text.as_bytes(), variant).any(|entry| entry.is_ok())
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::game::testing::CLASSIC;

    #[test]
    #[cfg(unix)]
    fn every_terminals_quoting_leads_to_the_file() {
        let home = tempfile::tempdir().unwrap();
        let (folder, file) = (home.path().display(), home.path().join("Ann's café (1).png"));
        fs::write(&file, "").unwrap();
        for text in [
            format!("{folder}/Ann's café (1).png"),
            format!("\"{folder}/Ann's café (1).png\"\r\n"),
            format!("& \"{folder}/Ann's café (1).png\""),
            format!(r"'{folder}/Ann'\''s café (1).png' "),
            format!(r"{folder}/Ann\'s\ café\ \(1\).png "),
            format!("file://{folder}/Ann's%20caf%C3%A9%20(1).png\n"),
            format!("'file://localhost{folder}/Ann%27s%20caf%C3%A9%20%281%29.png'"),
            r"~/Ann\'s\ café\ \(1\).png".into(),
        ] {
            assert_eq!(paths(&text, Some(home.path())), [file.as_path()], "{text}");
        }
        let two = format!("\"{0}\" \"{0}\"", file.display());
        assert_eq!(paths(&two, None), [file.as_path(); 2]);
    }

    #[test]
    fn windows_escapes_nothing_and_quotes_only_paths_with_spaces() {
        let home = tempfile::tempdir().unwrap();
        let files = ["Ann's.png", "café (1).png"].map(|name| home.path().join(name));
        files.iter().for_each(|file| fs::write(file, "").unwrap());
        let [bare, spaced] = files.each_ref().map(|file| file.display().to_string());
        assert_eq!(paths(&bare, None), files[..1]);
        assert_eq!(paths(&format!("& '{}'", bare.replace('\'', "''")), None), files[..1]);
        assert_eq!(paths(&format!("{bare} \"{spaced}\""), None), files);
    }

    #[test]
    fn a_missing_file_is_a_path_only_if_it_can_be_nothing_else() {
        for (text, path) in [
            (r#""C:\Users\A B\no such 1.JPG""#, r"C:\Users\A B\no such 1.JPG"),
            ("file:///C:/no%20such.png", "C:/no such.png"),
            ("'/no/such/folder/a.webp' ", "/no/such/folder/a.webp"),
        ] {
            assert_eq!(paths(text, None), [Path::new(path)]);
        }
        let titled = format!("// From example.org\n{CLASSIC}");
        assert_eq!(paths("....\n....\n....\n....", None), [] as [&Path; 0]);
        for text in [CLASSIC, &titled, "https://example.org/a.png", "/5 hh", "no such.png", "# 1"] {
            assert_eq!(paths(text, None), [] as [&Path; 0], "{text}");
        }
    }
}
