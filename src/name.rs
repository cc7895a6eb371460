//! Reading the enums that have names.

use std::str::FromStr;

use crate::{ConstraintKind, Level, Rule, Symmetry, Technique, Variant};

/// A text that is not the name of a value of [`Level`], [`Symmetry`], [`Technique`], [`Variant`],
/// [`Rule`] or [`ConstraintKind`].
///
/// These parse from their `name()`, in any case.
///
/// ```
/// use ninefold::{Level, Technique};
///
/// assert_eq!("X-Wing".parse(), Ok(Technique::XWing));
/// let error = "tough".parse::<Level>().unwrap_err();
/// assert!(error.to_string().starts_with("\"tough\" is no level; expected one of easy, medium"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{text:?} is no {kind}; expected one of {}", names.join(", "))]
pub struct ParseNameError {
    text: String,
    kind: &'static str,
    names: Vec<&'static str>,
}

macro_rules! parse_from_name {
    ($($enum:ty $(| $unlisted:path)? => $kind:literal),*) => {$(
        impl FromStr for $enum {
            type Err = ParseNameError;

            fn from_str(text: &str) -> Result<Self, ParseNameError> {
                let all = || Self::ALL.iter().copied()$(.chain([$unlisted]))?;
                all().find(|value| value.name().eq_ignore_ascii_case(text)).ok_or_else(|| {
                    let names = all().map(Self::name).collect();
                    ParseNameError { text: text.into(), kind: $kind, names }
                })
            }
        }
    )*};
}

parse_from_name!(Level => "level", Symmetry => "symmetry");
parse_from_name!(Technique | Technique::Search => "technique", Variant => "variant");
parse_from_name!(Rule => "rule", ConstraintKind => "kind of mark or rule");
