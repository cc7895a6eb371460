//! Named values that SudokuPad takes from a puzzle's metadata, its captions and its link. A few of
//! them are rules.

use super::clues::{ClueReader, FOG_NAMES, kinds_under};
use crate::board::ClueForm;
use crate::format::read::common::error::excerpt;
use crate::format::read::common::link;
use crate::format::read::common::rule_names::{NamedRule, RuleNames};
use crate::format::read::common::stated::{StatedRules, is_one_of, is_rule_key, is_unset};
use crate::format::read::common::tree::ListNode;

#[rustfmt::skip]
const NAMES_WITHOUT_RULE: &[&str] = &[
    "title", "author", "rules", "ruleset", "solution", "source", "id", "date", "version",
    "difficulty", "giftmessage", "customstyle", "bgimageopacity", "bgimagetarget", "load",
    "puzzleid", "fbclid", "gclid", "ref",
];
/// How the names of messages and of tracking parameters begin.
const PREFIXES_WITHOUT_RULE: &[&str] = &["msg", "utm_"];

/// The name and the text of an invisible cage such as `author: Ann`.
pub fn caption(cage: ListNode<'_>) -> Option<(&str, &str)> {
    let (name, text) = cage.value(&["value"])?.split_once(':')?;
    let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic()) && !name.contains(' ');
    is_name.then_some((name, text.trim()))
}

pub struct SettingReader<'a, 'b> {
    pub clues: &'a mut ClueReader<'b>,
    /// Takes the rules that are spelt otherwise than f-puzzles does.
    pub stated: &'a mut StatedRules,
}

impl<'b> SettingReader<'_, 'b> {
    pub fn read_metadata(&mut self, metadata: ListNode<'b>) {
        for member in metadata.children() {
            let name = member.key.unwrap_or_default();
            match member.atom() {
                Some(value) if member.key.is_none() => self.read(value, "true"),
                Some(value) => self.read(name, value),
                None if is_without_rule(name) => {}
                None if kinds_under(name).next().is_some() => self.clues.read(member),
                None if member.is_object() => self.read_metadata(member),
                None => member.atoms().for_each(|value| self.read(name, value)),
            }
        }
    }

    /// Reads the parameters of a link whose payload has been cut out.
    pub fn read_parameters(&mut self, link: &str) {
        for parameter in link.split(['?', '&', '#']).skip(1).filter(|part| !part.is_empty()) {
            let (name, value) = parameter.split_once('=').unwrap_or((parameter, "true"));
            match name.strip_prefix("setting-") {
                // These are a player's preferences, unless one is named after a rule.
                Some(name) if kinds_under(name).next().is_none() && name != "norowcol" => {}
                bare => self.read(&link::decoded(bare.unwrap_or(name)), &link::decoded(value)),
            }
        }
    }

    pub fn read(&mut self, name: &str, value: &str) {
        let key = name.to_ascii_lowercase();
        let flag = kinds_under(&key).find(|(_, form)| *form == ClueForm::Flag);
        match (&key[..], flag) {
            _ if is_unset(value) || is_without_rule(name) => {}
            (_, Some((kind, _))) if is_one_of(value, &["true", "1"]) => {
                self.clues.add(kind, [], [])
            }
            ("norowcol", _) => self.clues.draft.has_lines = false,
            ("bgimage", _) => self.clues.note_unknown("a picture on the web"),
            _ if is_one_of(name, FOG_NAMES) => {
                let draft = &mut self.clues.draft;
                draft.fog.read_label(&format!("foglight: {value}"), &[], &mut draft.canvas);
            }
            _ if RuleNames::of(name).rules.iter().any(|(_, rule)| *rule == NamedRule::Unknown) => {
                self.clues.note_unknown(&format!("the rule {:?}", excerpt(name)));
            }
            _ if is_rule_key(name) => self.stated.state(name, value),
            _ => self.clues.note_unknown(&format!("the setting {:?}", excerpt(name))),
        }
    }
}

fn is_without_rule(name: &str) -> bool {
    is_one_of(name, NAMES_WITHOUT_RULE)
        || PREFIXES_WITHOUT_RULE.iter().any(|prefix| name.starts_with(prefix))
}
