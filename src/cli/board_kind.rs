//! The value of `--variant` where a puzzle is dealt: a variant and rules, joined by `+`.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};

use crate::board::{Rule, RuleSet, Variant};
use crate::generate::dealt_rules;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BoardKind {
    pub variant: Variant,
    pub rules: RuleSet,
}

impl BoardKind {
    fn parse(text: &str) -> Result<Self, String> {
        text.split('+').map(str::trim).try_fold(Self::default(), |kind, name| {
            match (Variant::named(name), name.parse::<Rule>()) {
                (Some(Variant::Classic), _) => Ok(kind),
                (Some(variant), _) if [Variant::Classic, variant].contains(&kind.variant) => {
                    Ok(Self { variant, ..kind })
                }
                (Some(variant), _) => {
                    Err(format!("{} and {variant} are not dealt together", kind.variant))
                }
                (None, Ok(rule)) => Ok(Self { rules: kind.rules.with(rule), ..kind }),
                (None, Err(_)) => Err(format!(
                    "'{name}' is not one of {}",
                    names().collect::<Vec<_>>().join(", ")
                )),
            }
        })
    }
}

fn names() -> impl Iterator<Item = &'static str> {
    Variant::EVERY.iter().map(|variant| variant.name()).chain(dealt_rules().map(Rule::name))
}

/// Reads a [`BoardKind`], and lists the single names for the help and the completions.
#[derive(Clone)]
pub struct BoardKindParser;

impl TypedValueParser for BoardKindParser {
    type Value = BoardKind;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<BoardKind, clap::Error> {
        let parser = StringValueParser::new().try_map(|text| BoardKind::parse(&text));
        parser.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue>>> {
        Some(Box::new(names().map(PossibleValue::new)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_combine_in_any_order() {
        let kind =
            BoardKind { variant: Variant::Diagonal, rules: RuleSet::EMPTY.with(Rule::Killer) };
        assert_eq!(BoardKind::parse("killer+diagonal"), Ok(kind));
        assert_eq!(BoardKind::parse("diagonal + killer"), Ok(kind));
        assert!(BoardKind::parse("kiler").unwrap_err().contains("'kiler' is not one of"));
        assert!(BoardKind::parse("jigsaw+diagonal").unwrap_err().contains("together"));
    }
}
