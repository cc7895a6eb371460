//! Makes [`Rule`] and [`ConstraintKind`] from the list in `rules`, and has sets of rules.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{ConstraintKind, Rule};

macro_rules! catalogue {
    ($($rule:ident in $file:ident: $($kind:ident = $definition:ident $doc:literal),*;)*) => {
        /// A rule beyond houses, as players name it. Serde encodes it as its name.
        ///
        /// ```
        /// let rule: ninefold::Rule = serde_json::from_str(r#""anti-knight""#)?;
        /// assert_eq!(rule, ninefold::Rule::AntiKnight);
        /// # Ok::<(), serde_json::Error>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $(#[doc = concat!("The rule of", $(" [`ConstraintKind::", stringify!($kind), "`]"),*)]
            $rule,)*
        }

        /// The kind of a [`Constraint`](crate::Constraint).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum ConstraintKind {
            $($(#[doc = $doc] $kind,)*)*
        }

        impl Rule {
            /// Every rule.
            pub const ALL: &[Self] = &[$(Self::$rule,)*];

            pub(crate) const fn definition(self) -> &'static RuleDefinition {
                match self { $(Self::$rule => &$file::RULE,)* }
            }

            #[cfg(feature = "app")]
            pub(crate) const fn presentation(self) -> &'static RulePresentation {
                match self { $(Self::$rule => &$file::app::RULE,)* }
            }
        }

        impl ConstraintKind {
            /// Every kind.
            pub const ALL: &[Self] = &[$($(Self::$kind,)*)*];

            /// The rule that the kind belongs to.
            pub const fn rule(self) -> Rule {
                match self { $($(Self::$kind => Rule::$rule,)*)* }
            }

            pub(crate) const fn definition(self) -> &'static Definition {
                match self { $($(Self::$kind => &$file::$definition,)*)* }
            }

            #[cfg(feature = "app")]
            pub(crate) const fn presentation(self) -> &'static Presentation {
                match self { $($(Self::$kind => &$file::app::$definition,)*)* }
            }
        }
    };
}

pub(super) use catalogue;

impl Rule {
    /// The name that commands use.
    pub const fn name(self) -> &'static str {
        self.definition().name
    }

    pub(crate) fn kinds(self) -> impl Iterator<Item = ConstraintKind> {
        ConstraintKind::ALL.iter().copied().filter(move |kind| kind.rule() == self)
    }

    /// The rule in one sentence.
    pub(crate) const fn summary(self) -> &'static str {
        self.definition().summary
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Serialize for Rule {
    fn serialize<S: Serializer>(&self, target: S) -> Result<S::Ok, S::Error> {
        target.serialize_str(self.name())
    }
}

impl<'de> Deserialize<'de> for Rule {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        String::deserialize(source)?.parse().map_err(de::Error::custom)
    }
}

impl ConstraintKind {
    pub(crate) const fn arrangement(self) -> super::Arrangement {
        self.definition().arrangement
    }

    pub(crate) const fn placement(self) -> super::Placement {
        self.definition().placement
    }

    /// The name that the line format uses.
    pub const fn name(self) -> &'static str {
        self.definition().name
    }
}

/// A set of rules, one bit each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RuleSet(u64);

const _: () = assert!(Rule::ALL.len() <= u64::BITS as usize);

impl RuleSet {
    pub const EMPTY: Self = Self(0);

    pub const fn with(self, rule: Rule) -> Self {
        Self(self.0 | 1 << rule as u8)
    }

    #[cfg(feature = "app")]
    pub const fn without(self, rule: Rule) -> Self {
        Self(self.0 & !(1 << rule as u8))
    }

    pub const fn contains(self, rule: Rule) -> bool {
        self.0 >> rule as u8 & 1 == 1
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn iter(self) -> impl Iterator<Item = Rule> + Clone {
        Rule::ALL.iter().copied().filter(move |&rule| self.contains(rule))
    }
}

impl FromIterator<Rule> for RuleSet {
    fn from_iter<I: IntoIterator<Item = Rule>>(rules: I) -> Self {
        rules.into_iter().fold(Self::EMPTY, Self::with)
    }
}

/// A set is stored as the names of its rules.
impl Serialize for RuleSet {
    fn serialize<S: Serializer>(&self, target: S) -> Result<S::Ok, S::Error> {
        target.collect_seq(self.iter())
    }
}

impl<'de> Deserialize<'de> for RuleSet {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        Vec::<Rule>::deserialize(source).map(Self::from_iter)
    }
}
