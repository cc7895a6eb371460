use std::fmt;

use serde::{Deserialize, Serialize, de};

use super::Level;
use crate::board::Shape;

macro_rules! techniques {
    ($($variant:ident $name:literal $title:literal $level:ident,)*) => {
        /// A named way to make progress. Techniques are ordered from the easiest to the hardest.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Technique {
            $(#[doc = concat!($title, ": `", $name, "`.")] $variant,)*
        }

        impl Technique {
            /// Every technique, easiest first.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// The name that commands use.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// The level that introduces the technique. All singles count as easy here, though
            /// a puzzle that cannot do without a naked single grades as medium.
            pub const fn level(self) -> Level {
                match self { $(Self::$variant => Level::$level,)* }
            }

            /// The name as a heading.
            pub(crate) const fn title(self) -> &'static str {
                match self { $(Self::$variant => $title,)* }
            }
        }
    };
}

// A special case stands before the technique that contains it, or it would never be needed.
techniques! {
    FullHouse "full-house" "Full house" Easy,
    HiddenSingle "hidden-single" "Hidden single" Easy,
    NakedSingle "naked-single" "Naked single" Easy,
    LastCell "last-cell" "Last cell" Easy,
    Limits "limits" "Limits" Easy,
    Combinations "combinations" "Combinations" Medium,
    RuleOf45 "rule-of-45" "Rule of 45" Hard,
    RequiredDigit "required-digit" "Required digit" Hard,
    Pointing "pointing" "Pointing" Hard,
    Claiming "claiming" "Claiming" Hard,
    NakedPair "naked-pair" "Naked pair" Hard,
    HiddenPair "hidden-pair" "Hidden pair" Hard,
    NakedTriple "naked-triple" "Naked triple" Hard,
    HiddenTriple "hidden-triple" "Hidden triple" Hard,
    InniesAndOuties "innies-and-outies" "Innies and outies" Expert,
    XWing "x-wing" "X-wing" Expert,
    NakedQuad "naked-quad" "Naked quad" Expert,
    HiddenQuad "hidden-quad" "Hidden quad" Expert,
    Swordfish "swordfish" "Swordfish" Expert,
    Skyscraper "skyscraper" "Skyscraper" Expert,
    TwoStringKite "two-string-kite" "Two-string kite" Expert,
    TurbotFish "turbot-fish" "Turbot fish" Expert,
    EmptyRectangle "empty-rectangle" "Empty rectangle" Expert,
    XyWing "xy-wing" "XY-wing" Expert,
    XyzWing "xyz-wing" "XYZ-wing" Expert,
    UniqueRectangle "unique-rectangle" "Unique rectangle" Expert,
    BugPlusOne "bug-plus-one" "BUG+1" Expert,
    WWing "w-wing" "W-wing" Expert,
    HiddenRectangle "hidden-rectangle" "Hidden rectangle" Expert,
    Jellyfish "jellyfish" "Jellyfish" Expert,
    SimpleColoring "simple-coloring" "Simple colouring" Expert,
    FinnedXWing "finned-x-wing" "Finned X-wing" Master,
    FinnedSwordfish "finned-swordfish" "Finned swordfish" Master,
    FinnedJellyfish "finned-jellyfish" "Finned jellyfish" Master,
    XChain "x-chain" "X-chain" Master,
    XyChain "xy-chain" "XY-chain" Master,
    SueDeCoq "sue-de-coq" "Sue de Coq" Master,
    Aic "aic" "Alternating chain" Master,
    AlsXz "als-xz" "ALS-XZ" Master,
    AlsXyWing "als-xy-wing" "ALS-XY-wing" Master,
    ForcingChain "forcing-chain" "Forcing chain" Extreme,
    ForcingNet "forcing-net" "Forcing net" Extreme,
}

impl Technique {
    /// Whether it looks at the places of one digit and at nothing else.
    pub(crate) const fn is_single_digit(self) -> bool {
        use Technique::*;
        matches!(
            self,
            Pointing
                | Claiming
                | XWing
                | Swordfish
                | Jellyfish
                | FinnedXWing
                | FinnedSwordfish
                | FinnedJellyfish
                | Skyscraper
                | TwoStringKite
                | TurbotFish
                | EmptyRectangle
                | SimpleColoring
                | XChain
        )
    }

    /// Whether it places a digit. All others eliminate candidates, though a hint words one that
    /// [needs constraints](Self::needs_constraints) as a placement where it leaves a cell one digit.
    pub(crate) const fn is_single(self) -> bool {
        matches!(self, Self::FullHouse | Self::HiddenSingle | Self::NakedSingle | Self::LastCell)
    }

    /// Whether it argues from cages, lines or other rules beyond houses.
    pub(crate) const fn needs_constraints(self) -> bool {
        use Technique::*;
        matches!(
            self,
            LastCell | Limits | Combinations | RuleOf45 | RequiredDigit | InniesAndOuties
        )
    }

    /// Whether it swaps digits between cells, which only houses are sure to allow.
    pub(crate) const fn assumes_one_solution(self) -> bool {
        matches!(self, Self::UniqueRectangle | Self::HiddenRectangle | Self::BugPlusOne)
    }

    /// Whether it can be used on a board of this shape.
    pub(crate) fn applies_to(self, shape: Shape) -> bool {
        if shape.has_constraints() {
            !self.assumes_one_solution()
        } else {
            !self.needs_constraints()
        }
    }
}

impl fmt::Display for Technique {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Serialize for Technique {
    fn serialize<S: serde::Serializer>(&self, sink: S) -> Result<S::Ok, S::Error> {
        sink.serialize_str(self.name())
    }
}

impl<'de> Deserialize<'de> for Technique {
    fn deserialize<D: de::Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        String::deserialize(source)?.parse().map_err(de::Error::custom)
    }
}
