//! What the input says about the rules. A rule that Ninefold lacks is refused by name, since the
//! same digits are a different puzzle without it.

use std::sync::{Arc, OnceLock};

use super::choose::TITLE_NAMES;
use super::constrained;
use super::error::{Cause, MOST_CELLS};
use super::parsed::shortened_title;
use crate::board::{Constraint, IRREGULAR_SIZES, MAX_CONSTRAINTS, Rules, Shape, Variant};
use crate::format::{ParseError, constraint_text, line};

/// How many names of rules are told apart for one puzzle.
const MOST_NAMES: usize = 32;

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
#[derive(Clone)]
pub struct StatedRules {
    pub variant: Variant,
    pub regions: Option<String>,
    constraints: Option<Arc<StatedConstraints>>,
    /// Texts that name further rules. Each is refused, unless the puzzle has those constraints.
    names: Vec<Arc<str>>,
}

/// Constraints in the line format, which wait for the size of their board.
struct StatedConstraints {
    text: String,
    /// The first board that they were put on, and the result. Many readings may ask for it.
    built: OnceLock<(Rules, Result<Rules, ParseError>)>,
}

impl StatedConstraints {
    fn on(&self, board: Rules) -> Result<Rules, ParseError> {
        let build = || constraint_text::parse(&self.text, board.clone());
        let (first, built) = self.built.get_or_init(|| (board.clone(), build()));
        if *first == board { built.clone() } else { build() }
    }
}

impl From<Variant> for StatedRules {
    fn from(variant: Variant) -> Self {
        Self { variant, regions: None, constraints: None, names: Vec::new() }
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

/// Whether a board with constraints has all the rules that `text` names.
fn has_rules_named(text: &str, shape: Shape) -> bool {
    let text = text.to_lowercase();
    let spellings = |name: &str| ["-", "", " "].map(|dash| name.replace('-', dash));
    let own = shape.rules().map(|rule| rule.name()).chain([shape.variant().name()]);
    let rest = own.flat_map(spellings).fold(text.clone(), |rest, name| rest.replace(&name, "+"));
    shape.has_constraints() && rest != text && !mentions_rule(&rest)
}

impl StatedRules {
    /// The same further rules, on the board that a puzzle names for itself.
    pub fn on(&self, variant: Variant) -> Self {
        let regions = self.regions.clone().filter(|_| variant == self.variant);
        Self { variant, regions, ..self.clone() }
    }

    pub fn on_jigsaw(&self, regions: &str) -> Self {
        // The rules are copied often, so they must stay small.
        Self {
            regions: Some(regions.chars().take(MOST_CELLS).collect()),
            ..self.on(Variant::Jigsaw)
        }
    }

    /// What still holds for a puzzle with a prefix. Without constraints, the prefix says it all.
    pub fn before_prefix(&self) -> Self {
        let kept = Self { regions: None, ..self.clone() };
        if self.has_constraints() { kept } else { self.variant.into() }
    }

    pub fn has_constraints(&self) -> bool {
        self.constraints.is_some()
    }

    pub fn is_classic(&self) -> bool {
        self.variant == Variant::Classic && self.names.is_empty() && !self.has_constraints()
    }

    /// The board with its houses alone.
    pub fn board(&self, side: usize) -> Result<Rules, Cause> {
        let regular = || Ok(Shape::new(side, self.variant).and_then(Rules::new)?);
        let irregular = |regions: &String| line::jigsaw(regions, side * side);
        let rules = self.regions.as_ref().map_or_else(regular, irregular)?;
        if rules.side() == side {
            Ok(rules)
        } else {
            Err(line::wrong_count(&rules, side * side).into())
        }
    }

    /// The rules for cells that have the layout of `board`, which has overlaps. Texts may name it,
    /// but no other rule can join it.
    pub fn on_overlap(&self, board: &Rules) -> Result<Rules, Cause> {
        let variant = board.shape().variant();
        let names_other = |name: &&Arc<str>| {
            // "Samurai X" names the diagonals, as "Sudoku X" does.
            let name = name.to_lowercase();
            !name.contains(variant.name()) || mentions_rule(&name.replace(variant.name(), "sudoku"))
        };
        if ![Variant::Classic, variant].contains(&self.variant) {
            return Err(Cause::Rule(format!("{} with {variant}", self.variant)));
        }
        match (self.names.iter().rfind(names_other), &self.constraints) {
            (Some(name), _) => Err(Cause::Rule(name.to_string())),
            (None, Some(stated)) => Ok(stated.on(board.clone())?),
            (None, None) => Ok(board.clone()),
        }
    }

    pub fn for_side(&self, side: usize) -> Result<Rules, Cause> {
        self.with(side, Vec::new())
    }

    /// The stated rules, with the constraints that a puzzle brings itself.
    pub fn with(&self, side: usize, own: Vec<Constraint>) -> Result<Rules, Cause> {
        if own.is_empty() && !self.has_constraints() {
            self.check()?;
        }
        let mut rules = self.board(side)?;
        if let Some(stated) = &self.constraints {
            rules = stated.on(rules)?;
        }
        if !own.is_empty() {
            rules = rules.with_constraints(own)?;
        }
        let missing = self.names.iter().rfind(|name| !has_rules_named(name, rules.shape()));
        missing.map_or(Ok(rules), |name| Err(Cause::Rule(name.to_string())))
    }

    /// Refuses a rule that is named, for a puzzle that has no constraints.
    pub fn check(&self) -> Result<(), Cause> {
        self.names.last().map_or(Ok(()), |name| Err(Cause::Rule(name.to_string())))
    }

    pub fn sizes(&self) -> &'static [usize] {
        if self.regions.is_some() { IRREGULAR_SIZES } else { Variant::Classic.sizes() }
    }

    /// Adds constraints in the line format.
    pub fn add_constraints(&mut self, more: &str) {
        let known = self.constraints.as_ref().map_or("", |stated| &stated.text);
        // Past the limit they are refused anyway, and copying them again would be slow.
        if known.matches('+').nth(MAX_CONSTRAINTS).is_none() {
            let text = [known].into_iter().chain(more.split_whitespace()).collect();
            self.constraints = Some(Arc::new(StatedConstraints { text, built: OnceLock::new() }));
        }
    }

    /// Takes note of a text that names a rule.
    pub fn add_name(&mut self, text: &str) {
        let name = shortened_title(text).into();
        // So many names cannot all be followed, so the puzzle is refused for the last one.
        let name = if self.names.len() < MOST_NAMES { name } else { "too many rules".into() };
        if !self.names.contains(&name) {
            self.names.push(name);
        }
    }

    /// Takes note of `key: value`, if it concerns the rules.
    pub fn state(&mut self, key: &str, value: &str) {
        let value = value.trim().trim_matches(['"', '\'']);
        let is =
            |text: &str, names: &[&str]| names.iter().any(|name| name.eq_ignore_ascii_case(text));
        if constrained::is_list(value) && !is(key, TITLE_NAMES) {
            return self.add_constraints(value);
        }
        if !is_rule_key(key) || is(value, &["", "null", "none", "false", "no", "0", "[]"]) {
            return;
        }
        let name = if is_rule_name(key) { key } else { value };
        let is_variant = is(key, &["variant", "variants"]);
        if is(key, &["regions"]) {
            *self = self.on_jigsaw(value);
        } else if let Some(variant) = Variant::named(name) {
            // Two variants cannot be combined, but `variant: NAME` replaces the one before.
            let is_second = ![Variant::Classic, variant].contains(&self.variant) && name == key;
            if is_second && self.names.is_empty() {
                self.add_name(&format!("{} with {}", self.variant.name(), variant.name()));
            }
            self.variant = variant;
        } else if mentions_rule(name)
            || constrained::lacks_plus(name)
            || is_variant && !is(name, &["standard", "normal", "regular", "sudoku"])
        {
            self.add_name(name);
        }
    }

    /// The rules for cells that follow `label` and a colon. The label may repeat the variant.
    pub fn labelled(&self, label: &str) -> Self {
        let names_other = mentions_rule(label)
            && mentions_rule(&label.to_lowercase().replace(self.variant.name(), ""));
        let name = label.rsplit('/').find(|part| mentions_rule(part)).filter(|_| names_other);
        let mut labelled = self.clone();
        name.inspect(|name| labelled.add_name(name));
        labelled
    }
}
