//! The list of all rules, and of the kinds of constraints that each has.

use std::fmt;

use super::definition::{Definition, RuleDefinition};
use super::rules;

macro_rules! catalogue {
    ($($rule:ident in $file:ident { $($(#[$doc:meta])* $kind:ident = $definition:ident,)* })*) => {
        /// A rule beyond houses, as players name it.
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
            $($($(#[$doc])* $kind,)*)*
        }

        impl Rule {
            /// Every rule.
            pub const ALL: &[Self] = &[$(Self::$rule,)*];

            pub(crate) const fn definition(self) -> &'static RuleDefinition {
                match self { $(Self::$rule => &rules::$file::RULE,)* }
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
                match self { $($(Self::$kind => &rules::$file::$definition,)*)* }
            }
        }
    };
}

// The order of the kinds is that of the line format, so new ones go at the end.
catalogue! {
    Killer in killer {
        /// Cells that differ, and add up to the number if there is one.
        Cage = CAGE,
    }
    Diagonal in diagonal {
        /// The digits from the top left to the bottom right differ.
        FallingDiagonal = FALLING,
        /// The digits from the bottom left to the top right differ.
        RisingDiagonal = RISING,
    }
    ExtraRegion in extra_region {
        /// Cells that differ.
        ExtraRegion = REGION,
    }
}

impl Rule {
    /// The name that commands use.
    pub const fn name(self) -> &'static str {
        self.definition().name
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

impl ConstraintKind {
    /// The name that the line format uses.
    pub const fn name(self) -> &'static str {
        self.definition().name
    }
}

/// A set of rules, one bit each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RuleSet(u32);

impl RuleSet {
    pub const EMPTY: Self = Self(0);

    pub const fn with(self, rule: Rule) -> Self {
        Self(self.0 | 1 << rule as u32)
    }

    pub const fn contains(self, rule: Rule) -> bool {
        self.0 >> rule as u32 & 1 == 1
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn iter(self) -> impl Iterator<Item = Rule> + Clone {
        Rule::ALL.iter().copied().filter(move |&rule| self.contains(rule))
    }
}
