//! Reads and writes settings.toml. A bad line loses only its own setting, and writing keeps the
//! player's comments and layout.

use std::fmt;
use std::io::ErrorKind;
use std::ops::Range;
use std::path::{Path, PathBuf};

use encoding_rs::UTF_8;
use toml_edit::{Document, DocumentMut, Item, TableLike, Value};

use super::{FIELDS, Field, SWITCH, Settings};
use crate::store::{Store, StoreError, disk};

const FILE_NAME: &str = "settings.toml";

/// Parsing gives up after this many lines that are not TOML, because the file is then something
/// else.
const MOST_BROKEN_LINES: usize = 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Preferences {
    pub settings: Settings,
    pub bindings: Vec<Binding>,
    pub problems: Vec<SettingsProblem>,
}

/// A line of `[bindings]`. Only the keymap knows whether its names mean anything.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binding {
    pub line: usize,
    pub action: String,
    pub keys: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SettingsProblem {
    /// `None` if the problem concerns the whole file.
    pub line: Option<usize>,
    pub cause: String,
}

impl fmt::Display for SettingsProblem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{FILE_NAME}, line {line}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl Store {
    pub fn settings_path(&self) -> PathBuf {
        self.settings_folder.join(FILE_NAME)
    }

    pub fn preferences(&self) -> Preferences {
        read(&self.settings_path()).map(parse).unwrap_or_else(|error| Preferences {
            problems: vec![SettingsProblem { line: None, cause: error.to_string() }],
            ..Preferences::default()
        })
    }

    /// Changes one value in the file as it is now, which another program may have edited.
    pub fn write_setting(&self, field: &Field, option: usize) -> Result<(), StoreError> {
        // A file that is linked from a folder of dotfiles stays linked.
        let path = self.settings_path().canonicalize().unwrap_or_else(|_| self.settings_path());
        if path.metadata().is_ok_and(|file| file.permissions().readonly()) {
            return Err(StoreError::writing(&path, &ErrorKind::PermissionDenied.into()));
        }
        let text = read(&path)?;
        if text.contains(char::REPLACEMENT_CHARACTER) {
            return Err(StoreError::damaged(&path, "it is not UTF-8"));
        }
        let damaged = |error: toml_edit::TomlError| StoreError::damaged(&path, error.message());
        let mut document: DocumentMut = text.parse().map_err(damaged)?;
        let mut value: Value = if field.options == SWITCH {
            (option == 1).into()
        } else {
            field.options[option].into()
        };
        if let Some(old) = document.get(field.key).and_then(Item::as_value) {
            *value.decor_mut() = old.decor().clone();
        }
        document[field.key] = value.into();
        disk::write(&path, document.to_string().as_bytes())
    }
}

/// A missing file is an empty one. A byte order mark may announce UTF-16, as Windows writes it.
fn read(path: &Path) -> Result<String, StoreError> {
    if matches!(path.try_exists(), Ok(false)) {
        return Ok(String::new());
    }
    Ok(UTF_8.decode(&disk::read(path)?).0.into_owned())
}

pub fn parse(mut text: String) -> Preferences {
    let mut found = Preferences::default();
    while found.problems.len() < MOST_BROKEN_LINES {
        let error = match Document::parse(&text) {
            Ok(document) => {
                found.read_table(document.as_table(), &text);
                break;
            }
            Err(error) => error,
        };
        // Blank out the line with the error, and parse again. An unclosed string is reported at the
        // end of the file, so lines are blanked from the end until its own is reached.
        let line = line_of(error.span(), text.trim_end());
        found.add_problem(line, error.message().replace('\n', "; "));
        let kept = |(text, number)| if number == line { "\n" } else { text };
        let rest: String = text.split_inclusive('\n').zip(1..).map(kept).collect();
        if std::mem::replace(&mut text, rest) == text {
            break;
        }
    }
    found.problems.sort_by_key(|problem| problem.line);
    found
}

impl Preferences {
    fn add_problem(&mut self, line: usize, cause: String) {
        self.problems.push(SettingsProblem { line: Some(line), cause });
    }

    fn read_table(&mut self, table: &dyn TableLike, text: &str) {
        for (line, key, item) in entries(table, text) {
            match (FIELDS.iter().find(|field| field.key == key), item.as_table_like()) {
                (Some(field), _) => match option_of(field, item) {
                    Some(option) => (field.set)(&mut self.settings, option),
                    None => {
                        self.add_problem(line, format!("{key} must be {}", options_in_words(field)))
                    }
                },
                (None, Some(bindings)) if key == "bindings" => self.read_bindings(bindings, text),
                (None, _) => self.add_problem(line, format!("there is no setting {key:?}")),
            }
        }
    }

    fn read_bindings(&mut self, table: &dyn TableLike, text: &str) {
        for (line, action, item) in entries(table, text) {
            let keys: Option<Vec<_>> = match item.as_array() {
                Some(keys) => keys.iter().map(|key| key.as_str().map(String::from)).collect(),
                None => item.as_str().map(|key| vec![key.into()]),
            };
            match keys.filter(|keys| !keys.is_empty()) {
                Some(keys) => self.bindings.push(Binding { line, action: action.into(), keys }),
                None => self.add_problem(
                    line,
                    format!("{action:?} needs a key in quotes, or a list of them"),
                ),
            }
        }
    }
}

fn entries<'a>(table: &'a dyn TableLike, text: &str) -> Vec<(usize, &'a str, &'a Item)> {
    let line = |name| line_of(table.key(name).and_then(|key| key.span()), text);
    table.iter().map(|(name, item)| (line(name), name, item)).collect()
}

fn line_of(span: Option<Range<usize>>, text: &str) -> usize {
    1 + text.bytes().take(span.map_or(0, |span| span.start)).filter(|&byte| byte == b'\n').count()
}

fn option_of(field: &Field, item: &Item) -> Option<usize> {
    match item.as_bool() {
        Some(is_on) => (field.options == SWITCH).then_some(is_on.into()),
        None => {
            let name = item.as_str()?.trim();
            field.options.iter().position(|option| option.eq_ignore_ascii_case(name))
        }
    }
}

fn options_in_words(field: &Field) -> String {
    match field.options {
        SWITCH => "true or false".into(),
        options => crate::logic::list(options.iter().map(|option| format!("{option:?}")), "or"),
    }
}
