//! What the input says about the rules. A rule that Ninefold lacks is refused by name, since the
//! same digits are a different puzzle without it.

use super::error::{Cause, MOST_CELLS, excerpt};
use crate::board::{Rules, Shape, Variant};
use crate::format::line;

/// Keys whose value may name a rule among other things.
const KIND_KEYS: &[&str] = &["type", "kind", "mode", "rule", "rules", "ruleset", "constraints"];
/// How the names of rules and of their clues begin.
const RULE_STEMS: &[&str] = &[
    "diagon",
    "sudokux",
    "oddeven",
    "evenodd",
    "windoku",
    "hypersudoku",
    "jigsaw",
    "irregular",
    "killer",
    "cage",
    "samurai",
    "antik",
    "antiq",
    "antid",
    "knight",
    "thermo",
    "arrow",
    "sandwich",
    "kropki",
    "consecutive",
    "nonconsec",
    "disjoint",
    "whisper",
    "renban",
    "palindrome",
    "littlekiller",
    "extraregion",
    "xv",
    "betweenline",
    "quadruple",
    "argyle",
    "asterisk",
    "girandola",
    "futoshiki",
    "skyscraper",
];

/// What is known of the rules before the cells are read.
#[derive(Clone, PartialEq, Eq)]
pub struct StatedRules {
    pub variant: Variant,
    pub regions: Option<String>,
    /// The name of a stated rule that cannot be followed.
    other: Option<String>,
}

impl From<Variant> for StatedRules {
    fn from(variant: Variant) -> Self {
        Self { variant, regions: None, other: None }
    }
}

/// Whether a line, a column or a member with this key says something about the rules.
pub fn is_rule_key(key: &str) -> bool {
    let mut keys = ["variant", "variants", "regions"].iter().chain(KIND_KEYS);
    keys.any(|known| known.eq_ignore_ascii_case(key)) || is_rule_name(key)
}

/// Whether `text` is one word, such as `anti-knight` or `cages`, that names a rule.
pub fn is_rule_name(text: &str) -> bool {
    text.len() <= 20 && !text.contains(' ') && !text.contains(':') && mentions_rule(text)
}

pub fn mentions_rule(text: &str) -> bool {
    let text = text.as_bytes();
    let starts_word = |&at: &usize| {
        text[at].is_ascii_alphabetic() && (at == 0 || !text[at - 1].is_ascii_alphabetic())
    };
    (0..text.len()).filter(starts_word).any(|at| {
        // Spaces and dashes do not count, so that "Sudoku X" and "anti-king" match.
        let letters = || text[at..].iter().take(16).filter(|byte| !b" -_".contains(byte));
        let matches =
            |stem: &&str| letters().map(u8::to_ascii_lowercase).take(stem.len()).eq(stem.bytes());
        RULE_STEMS.iter().filter(|stem| stem.as_bytes()[0] == text[at] | 0x20).any(matches)
    })
}

impl StatedRules {
    pub fn jigsaw(regions: &str) -> Self {
        // The rules are copied often, so they must stay small.
        Self { regions: Some(regions.chars().take(MOST_CELLS).collect()), ..Variant::Jigsaw.into() }
    }

    pub fn for_side(&self, side: usize) -> Result<Rules, Cause> {
        self.check()?;
        let regular = || Ok(Shape::new(side, self.variant).and_then(Rules::new)?);
        Ok(self
            .regions
            .as_ref()
            .map_or_else(regular, |regions| line::jigsaw(regions, side * side))?)
    }

    /// Refuses a rule that is stated but cannot be followed.
    pub fn check(&self) -> Result<(), Cause> {
        self.other.clone().map_or(Ok(()), |words| Err(Cause::Rule(words)))
    }

    pub fn sizes(&self) -> &'static [usize] {
        if self.regions.is_some() { Variant::Jigsaw } else { Variant::Classic }.sizes()
    }

    /// Takes note of `key: value`, if it concerns the rules.
    pub fn state(&mut self, key: &str, value: &str) {
        let value = value.trim().trim_matches(['"', '\'']);
        let is =
            |text: &str, names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(text));
        if !is_rule_key(key) || is(value, &["", "null", "none", "false", "no", "0", "[]"]) {
            return;
        }
        let name = if is_rule_name(key) { key } else { value };
        let is_variant = is(key, &["variant", "variants"]);
        if is(key, &["regions"]) {
            (self.variant, self.regions) = (Variant::Jigsaw, Self::jigsaw(value).regions);
        } else if let Some(variant) = Variant::named(name) {
            // Two variants cannot be combined, but `variant: NAME` replaces the one before.
            let is_second = ![Variant::Classic, variant].contains(&self.variant) && name == key;
            let both = || format!("{} with {}", self.variant.name(), variant.name());
            self.other = self.other.take().or(is_second.then(both));
            self.variant = variant;
        } else if mentions_rule(name)
            || is_variant && !is(name, &["standard", "normal", "regular", "sudoku"])
        {
            self.other = Some(excerpt(name));
        }
    }

    /// The rules for cells that follow `label` and a colon. The label may repeat the variant.
    pub fn labelled(&self, label: &str) -> Self {
        let names_other = mentions_rule(label)
            && mentions_rule(&label.to_lowercase().replace(self.variant.name(), ""));
        let name = label.rsplit('/').find(|part| mentions_rule(part)).filter(|_| names_other);
        Self { other: name.map(excerpt).or(self.other.clone()), ..self.clone() }
    }
}
