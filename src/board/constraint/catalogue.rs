//! The list of all rules, and of the kinds of constraints that each has.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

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
    Thermo in thermo {
        /// A path, from the bulb, along which the digits rise.
        Thermometer = THERMOMETER,
    }
    Arrow in arrow {
        /// A circle, and then a shaft that adds up to it. The number is the circle's count of
        /// cells, if that is not 1.
        Arrow = ARROW,
    }
    Kropki in kropki {
        /// Two cells that differ by the number, or by 1.
        WhiteDot = WHITE,
        /// Two cells whose ratio is the number, or 2.
        BlackDot = BLACK,
        /// Neighbours without a dot do not stand in the ratio of a black dot.
        AllBlackDots = ALL_BLACK,
    }
    Sandwich in sandwich {
        /// A row or a column, and the sum between its lowest and its highest digit.
        Sandwich = SUM,
    }
    Whispers in whispers {
        /// A line on which neighbours differ by at least the number, or half the highest digit.
        Whispers = LINE,
    }
    Renban in renban {
        /// A line that holds consecutive digits in any order.
        Renban = LINE,
    }
    AntiKnight in anti_knight {
        /// Cells a knight's move apart differ.
        AntiKnight = MOVES,
    }
    AntiKing in anti_king {
        /// Cells that touch at a corner differ.
        AntiKing = MOVES,
    }
    DisjointGroups in disjoint_groups {
        /// Cells at the same place in their boxes differ.
        DisjointGroups = GROUPS,
    }
    NonConsecutive in non_consecutive {
        /// Neighbours without a dot are not consecutive.
        NonConsecutive = NEIGHBOURS,
    }
    Xv in xv {
        /// Two cells that add up to 10.
        X = X,
        /// Two cells that add up to 5.
        V = V,
        /// Neighbours without an X or a V add up to neither.
        AllXv = ALL,
    }
    EvenOdd in parity {
        /// A cell with an even digit.
        Even = EVEN,
        /// A cell with an odd digit.
        Odd = ODD,
    }
    Candidates in candidates {
        /// A cell that holds one of the numbers.
        Candidates = CANDIDATES,
    }
    MinMax in min_max {
        /// A cell that is lower than each neighbour that is no minimum.
        Minimum = MINIMUM,
        /// A cell that is higher than each neighbour that is no maximum.
        Maximum = MAXIMUM,
    }
    Palindrome in palindrome {
        /// A line that reads the same from both ends.
        Palindrome = LINE,
    }
    Clone in clone {
        /// Cells of which the second half repeats the first.
        Clone = AREAS,
    }
    LittleKiller in little_killer {
        /// A diagonal of any length, from the edge at which its sum is written.
        LittleKiller = DIAGONAL,
    }
    RegionSum in region_sum {
        /// A line with the same sum in each box that it passes through.
        RegionSum = LINE,
    }
    Quadruple in quadruple {
        /// The four cells around a corner, which hold all the numbers.
        Quadruple = CORNER,
    }
    Between in between {
        /// A line whose inner digits lie strictly between those of its ends.
        Between = LINE,
    }
}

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

impl ConstraintKind {
    pub(crate) const fn arrangement(self) -> super::Arrangement {
        self.definition().arrangement
    }

    pub(crate) const fn placement(self) -> &'static super::Placement {
        &self.definition().placement
    }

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

    pub const fn without(self, rule: Rule) -> Self {
        Self(self.0 & !(1 << rule as u32))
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

impl FromIterator<Rule> for RuleSet {
    fn from_iter<I: IntoIterator<Item = Rule>>(rules: I) -> Self {
        rules.into_iter().fold(Self::EMPTY, Self::with)
    }
}

/// A set is stored as the names of its rules.
impl Serialize for RuleSet {
    fn serialize<S: Serializer>(&self, target: S) -> Result<S::Ok, S::Error> {
        target.collect_seq(self.iter().map(Rule::name))
    }
}

impl<'de> Deserialize<'de> for RuleSet {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        let names = Vec::<String>::deserialize(source)?;
        names.iter().map(|name| name.parse::<Rule>().map_err(de::Error::custom)).collect()
    }
}
