//! What marks can mean, and how setters say so. One more rule is one more row.
//!
//! [`Sentence::find`](super::words::Sentence::find) explains how cues are written.

use super::layout::Layout::{self, *};
use super::marks::MarkForm;
use crate::board::Axis;
use crate::board::ConstraintKind::{self, *};

pub struct Meaning {
    pub kind: ConstraintKind,
    /// The marks that can have it. A name without a noun is about the first.
    pub forms: &'static [MarkForm],
    pub layout: Layout,
    /// Cues that are enough by themselves.
    pub names: &'static [&'static str],
    /// Cues for a sentence that speaks of the marks.
    pub phrases: &'static [&'static str],
    /// If there are any, some sentence must have one of these cues too.
    pub needs: &'static [&'static str],
    /// The number of its constraints, unless a mark or a cue has one.
    pub number: Option<u16>,
    /// The colour in which the first of `forms` has this meaning by habit.
    pub habit: Option<&'static str>,
}

/// A meaning that the words give to a group of marks.
pub struct Said {
    pub meaning: &'static Meaning,
    /// The less, the likelier it is.
    pub doubt: f32,
    pub number: Option<u16>,
    pub names_colour: bool,
}

impl Said {
    pub fn plainly(meaning: &'static Meaning) -> Self {
        Self { meaning, doubt: 0.0, number: None, names_colour: false }
    }
}

const fn meaning(kind: ConstraintKind, forms: &'static [MarkForm], layout: Layout) -> Meaning {
    Meaning { kind, forms, layout, names: &[], phrases: &[], needs: &[], number: None, habit: None }
}

impl Meaning {
    const fn named(self, names: &'static [&'static str]) -> Self {
        Self { names, ..self }
    }

    const fn said(self, phrases: &'static [&'static str]) -> Self {
        Self { phrases, ..self }
    }

    const fn needing(self, needs: &'static [&'static str]) -> Self {
        Self { needs, ..self }
    }

    const fn number(self, number: u16) -> Self {
        Self { number: Some(number), ..self }
    }

    const fn habit(self, colour: &'static str) -> Self {
        Self { habit: Some(colour), ..self }
    }
}

const LINE: &[MarkForm] = &[MarkForm::Line];
const LINE_OR_DOT: &[MarkForm] = &[MarkForm::Line, MarkForm::Dot];
const MARGIN: &[MarkForm] = &[MarkForm::MarginNumber];
const BOARD: &[MarkForm] = &[MarkForm::Board];
const AREA: &[MarkForm] = &[MarkForm::Shade, MarkForm::PlainCage];

const NO_REPEATS: &[&str] = &[
    "not .. repeat & !consecutive",
    "digit|number .. 1 .. 9 & contain*|once & !row",
    "different digit|number & !sum",
    "all different",
];

/// Of two meanings that the words suggest equally, the earlier is tried first.
pub const MEANINGS: &[Meaning] = &[
    // Cages and areas.
    meaning(SumCage, &[MarkForm::Cage], EachMark)
        .said(&["may|can repeat & cage & !not repeat & !arrow|diagonal|line", "repeat are allowed"]),
    meaning(Cage, &[MarkForm::Cage], EachMark)
        .named(&["killer & !little", "dotted|dashed & sum"])
        .said(&["sum & !product|or|either"])
        .habit("black"),
    meaning(Cage, &[MarkForm::PlainCage], EachMark).said(&["cage .. sum to|of # & !or", "cage & sum to # & !or|example"]),
    meaning(MagicSquare, AREA, Areas).named(&["magic square"]),
    meaning(Clone, AREA, Copies)
        .named(&["clone*", "same|identical digit & same .. position|place|order & !not"]),
    meaning(Cage, &[MarkForm::PlainCage, MarkForm::Cage], Unnumbered).said(NO_REPEATS),
    meaning(Cage, &[MarkForm::PlainCage], Unnumbered).named(&["killer cage|sudoku|rule & !little"]),
    meaning(ExtraRegion, &[MarkForm::Shade], Areas).named(&["extra region", "windoku"]).said(&[
        "shaded|grey|coloured|colored|highlighted|blue|green|yellow|red|purple|orange|pink .. region|area|cell|box|square & 1 .. 9 & contain*|once|each",
        "shaded|grey|coloured|colored|highlighted|blue|green|yellow|red|purple|orange|pink region|area|cell|box & not repeat & !line|cage",
    ]),
    // Lines with circles.
    meaning(SlowThermometer, LINE, FromCircle).named(&[
        "slow .. thermo",
        "thermo|bulb & stay*|remain* .. same|equal",
        "thermo|bulb & not decrease",
    ]),
    meaning(Thermometer, LINE, FromCircle)
        .named(&["thermo & !slow|same|decrease", "increas* & bulb & !same|slow"])
        .said(&["increas*|ascend* & circle|round & !same"])
        .habit("grey"),
    meaning(DoubleArrow, &[MarkForm::Line, MarkForm::Arrow], BetweenShapes)
        .named(&["double arrow"])
        .said(&["sum & sum of .. circle & line & !concatenat*", "sum & 2|both circle & !concatenat*", "sum of the 2|digit .. in .. circle & line"]),
    meaning(Arrow, &[MarkForm::Arrow, MarkForm::Line], FromCircle)
        .named(&["arrow & sum & circle|pill|bulb|oval & !double|product|average", "arrow & standard|normal|usual|rule & apply"])
        .habit("grey"),
    meaning(SplitPea, LINE, BetweenShapes).named(&["pea"]).said(&["concatenat* & circle"]),
    meaning(Lockout, LINE, BetweenShapes).named(&["lockout", "lock out"]),
    meaning(Between, LINE, BetweenShapes)
        .named(&["between line"])
        .said(&["between & circle|bulb|end & !sum|differ"]),
    // Plain lines.
    meaning(Whispers, LINE_OR_DOT, Unnumbered).said(&[
        "differ|apart & at least .. # & !not differ",
        "differ .. # or more|greater|higher & !not differ",
        "minimum .. differ .. #",
        "differ .. minimum .. #",
        "differ & greater|more than or equal to #",
    ]),
    meaning(Whispers, LINE, Unnumbered).number(4).named(&["dutch & !flat*"]).habit("orange"),
    meaning(Whispers, LINE, Unnumbered).named(&["german", "whisper & !dutch|chinese|least"]).habit("green"),
    meaning(Nabner, LINE, Branching)
        .named(&["nabner"])
        .said(&["not 2 digit & consecutive", "not .. consecutive & repeat & !set|sequence|order"]),
    meaning(Renban, LINE, Branching)
        .named(&["renban"])
        .said(&["consecutive & set|order|sequence|run|repeat & !3 consecutive & !nabner|sum|odd|low|modul*|147|least & !not consecutive", "consecutive & connect*|join* & !3|not|differ|odd|sum", "consecutive digit & contain*|form & !3|not|differ|odd|sum|dot"])
        .habit("purple"),
    meaning(RegionSum, LINE, Walks)
        .named(&["region sum", "equal sum line"])
        .said(&["box|region|3x3 & same|equal & sum & !differ", "segment & same|equal .. sum & !dot"])
        .habit("blue"),
    meaning(Palindrome, LINE, Joined).named(&["palindrom*"]).said(&["read* the same"]),
    meaning(Zipper, LINE, Joined)
        .named(&["zipper"])
        .said(&["equal|same distance & sum", "equidistant & sum"])
        .habit("lavender"),
    meaning(EntropicLine, LINE, Joined)
        .named(&["entropic|entropy & !2x2"])
        .said(&["low & high & medium|middle|mid*", "123 & 456 & 789", "1 2 3 & 4 5 6 & 7 8 9", "1 3 & 4 6 & 7 9"]),
    meaning(ModularLine, LINE, Joined)
        .named(&["modular line"])
        .said(&["147 & 258", "1 4 7 & 2 5 8", "modul*|mod|remainder & 3"]),
    meaning(ParityLine, LINE_OR_DOT, Unnumbered).named(&["parity line"]).said(&[
        "alternat* & odd|parity",
        "differ*|opposite .. parity",
        "1|an odd .. 1|an even",
        "1|an even .. 1|an odd",
        "odd and even digit & adjacent|pair",
        "adjacent & sum .. odd",
    ]),
    meaning(SumLine, LINE, Joined)
        .named(&["10 line"])
        .said(&["group|segment|string|section|run & sum .. to #"]),
    meaning(Sequence, LINE, Joined)
        .named(&["sequence line", "arithmetic sequence|progression"])
        .said(&["constant differ", "same differ & in order", "increas* by the same"]),
    meaning(SameDifference, LINE, Joined)
        .named(&["same differ line"])
        .said(&["same|constant differ & !sum", "differ by the same"]),
    meaning(FallingDiagonal, &[MarkForm::Diagonal, MarkForm::Line], Diagonals)
        .named(&["diagonal & repeat & not & !3|sum", "diagonal & 1 .. 9 & !magic|sum", "diagonal & different digit & !3|adjacent", "diagonal sudoku|rule|constraint", "x sudoku", "sudoku x"])
        .habit("blue"),
    meaning(ExtraRegion, &[MarkForm::Diagonal, MarkForm::Line], Branching).said(&["not repeat on|along .. line & !consecutive|nabner|renban|diagonal", "line .. not repeat & !consecutive|nabner|renban|diagonal"]),
    // Marks between cells.
    meaning(WhiteDot, &[MarkForm::Dot], EachMark)
        .named(&["kropki & !black|ratio|differ"])
        .said(&["differ by|of # & !least|more", "consecutive & !not consecutive & !not be", "differ & number|value|given & !least|more"])
        .habit("white"),
    meaning(BlackDot, &[MarkForm::Dot], EachMark)
        .named(&["kropki & !white|consecutive|differ"])
        .said(&["ratio & 1 3", "double|twice|half|ratio"])
        .habit("black"),
    meaning(SumCage, &[MarkForm::Dot, MarkForm::CornerCircle], EachMark).said(&["sum to # & dot & !x|v", "sum & separat*|between|surround*|touch*|2|4 & !arrow|line|x|v"]),
    meaning(X, &[MarkForm::X], Unnumbered).named(&["x & 10", "x v"]).habit("black"),
    meaning(V, &[MarkForm::V], Unnumbered).named(&["v & 5", "x v"]).habit("black"),
    meaning(GreaterThan, &[MarkForm::Sign, MarkForm::V], Unnumbered)
        .named(&["inequalit*", "point* & smaller|lower|lesser", "greater than sign|symbol"])
        .habit("black"),
    meaning(Quadruple, &[MarkForm::CornerCircle], EachMark)
        .named(&["quadruple|quad"])
        .said(&["surround*|touch*|around|4|2x2 & app*|must|placed|contain* & !sum|not"])
        .habit("white"),
    // Marks in cells.
    meaning(CountingCircles, &[MarkForm::Circle, MarkForm::Diamond, MarkForm::Square], Together)
        .named(&["counting circle"])
        .said(&["how|that many & contain*|appear* & !not|see*|adjacent|surround*", "number of .. circle & contain*|appear* & that|same|thi digit|number"]),
    meaning(Odd, &[MarkForm::Circle, MarkForm::Shade], Unnumbered)
        .said(&["odd & circle|dot & !number of & !many|line|sum", "cell .. odd & !even|many|line|sum|circle & !number of"])
        .habit("grey"),
    meaning(Even, &[MarkForm::Square, MarkForm::Shade], Unnumbered)
        .said(&["even & square & !number of & !many|line|sum", "cell .. even & !odd|many|line|sum|square & !number of"])
        .habit("grey"),
    meaning(Maximum, &[MarkForm::Shade, MarkForm::Square, MarkForm::Circle], Unnumbered)
        .named(&["fortress"])
        .said(&["greater|larger|higher|bigger & adjacent & !smaller|less|lower"]),
    meaning(Minimum, &[MarkForm::Shade, MarkForm::Square, MarkForm::Circle], Unnumbered)
        .said(&["smaller|less|lower & adjacent & !greater|larger|higher"]),
    meaning(ColumnIndexer, &[MarkForm::Shade, MarkForm::Square], Unnumbered)
        .named(&["159", "column index*"])
        .said(&["indicat*|give|index*|tell|show & column|position|location & in that|its|the|their .. row & !sum|many"]),
    meaning(RowIndexer, &[MarkForm::Shade, MarkForm::Square], Unnumbered).named(&["row index*"]),
    // The margin.
    meaning(LittleKiller, &[MarkForm::MarginArrow], EachMark)
        .named(&["little killer", "diagonal* & sum & !product|first|odd|even"])
        .habit("black"),
    meaning(XSum, MARGIN, EachMark).named(&["x sum & !10|5", "sum & first x|n"]),
    meaning(Sandwich, MARGIN, EachMark).named(&["sandwich* & !shade*", "sum & between .. 1 .. 9"]),
    meaning(Skyscraper, MARGIN, EachMark).named(&["skyscraper|building & !sum"]),
    meaning(NumberedRoom, MARGIN, EachMark).named(&["numbered room", "xth|nth & first & !sum"]),
    // Rules without marks.
    meaning(AntiKnight, BOARD, Everywhere).named(&[
        "anti knight & !are anti & !odd|even|only",
        "knight & not & same|repeat|identical|equal|match* & !long|sum|parity|odd|even|cage|line|circle|only|shaded",
        "knight & different & !sum|parity|odd|even|cage|line|circle|only|shaded",
    ]),
    meaning(AntiKing, BOARD, Everywhere).named(&[
        "anti king & !odd|even|only",
        "king & not & same|repeat|identical|equal|match* & !sum|parity|odd|even|cage|line|circle|only|shaded",
        "king & different & !sum|parity|odd|even|cage|line|circle|only|shaded",
        "touch*|meet|adjacent diagonally & digit & different & !shaded|region|line",
        "identical|same|equal digit & not touch* & diagonally",
    ]),
    meaning(DisjointGroups, BOARD, Everywhere).named(&[
        "disjoint group|set|sudoku|rule",
        "same|corresponding .. position|place|location & box|3x3 & not|different & !clone*|cage|line",
    ]),
    meaning(NonConsecutive, BOARD, Everywhere).named(&[
        "adjacent|domino*|orthogonal* & not .. consecutive & !line|cage|diagonal*|mark*|region|circle|shaded|may",
        "adjacent|domino*|orthogonal* & may not .. consecutive & !line|cage|diagonal*|mark*|region|circle|shaded|or",
        "not domino*|adjacent|orthogonally|2 & adjacent|domino* & consecutive & !line|cage|diagonal*|region|circle|shaded",
        "not consecutive sudoku|rule|constraint",
    ]),
    meaning(NonConsecutive, BOARD, Everywhere).needing(&["white"]).named(&[
        "all .. dot|kropki .. given|shown|marked & !not|black|green|red|blue|yellow",
        "all .. white .. dot & given|shown|marked & !not",
    ]),
    meaning(Whispers, BOARD, RowsAndColumns)
        .named(&["orthogonally adjacent & differ .. at least # & !line|dot|cage|shaded|region|path|loop|box|if"]),
    meaning(AllBlackDots, BOARD, Everywhere).needing(&["black", "ratio"]).named(&[
        "all .. dot|kropki .. given|shown|marked & !not|white|green|red|blue|yellow",
        "all .. black .. dot & given|shown|marked & !not",
        "adjacent|domino* & not & 1|2 2|1 & ratio & !line|cage|diagonal*|all",
    ]),
    meaning(AllXv, BOARD, Everywhere).named(&[
        "all|every .. x .. v & given|shown|marked & !not",
        "all|every .. v .. x & given|shown|marked & !not",
        "adjacent|domino* & not & sum & 5 or|nor|and 10 & !line|cage",
        "adjacent|domino* & not & sum & 10 or|nor|and 5 & !line|cage",
    ]),
    meaning(GlobalEntropy, BOARD, Everywhere).named(&["global entropy", "2x2 & low & high & every|each"]),
    meaning(MagicSquare, BOARD, CentreBox).named(&["magic square & centre|middle .. box"]),
    meaning(ColumnIndexer, BOARD, OuterAndMiddle(Axis::Column))
        .named(&["digit .. column 1 & indicat*|index*|give|tell|show & row & !sum|many|marker"])
        .needing(&["column 5", "5 and 9"]),
    meaning(RowIndexer, BOARD, OuterAndMiddle(Axis::Row))
        .named(&["digit .. row 1 & indicat*|index*|give|tell|show & column & !sum|many|marker"])
        .needing(&["row 5"]),
];

/// Words which say that clues or digits are not what they seem, so that the usual rules could lead
/// to one solution that is not the setter's.
pub const TWISTS: &[&str] = &[
    "doubler|halver|negator|nullifier|modifier|multiplier|doubled|halved|negated|tripled|copycat",
    "liar|lying|wrogn|incorrect|impostor|imposter|untrue|false|invalid & !example|would|fog",
    "schrodinger|schrödinger|cipher*|knapp|toroidal|ambiguou*",
    "sudoku rule .. not apply",
    "count|act|counted|treated a|as & value|digit|double|zero|0|twice",
    "off by",
    "value of .. cell & is|equal & !between|least|most|greater|less",
    "has|have a|its|their .. value & cell|digit & !between|line|dot",
    "considered .. value",
    "line|cage|circle|clue .. either & or & renban|whisper|killer|thermo|quadruple",
    "exactly 1 .. is broken|wrong",
    "clue .. modulo",
    "value .. cell|digit .. is .. plu|minu|multiplied|increased|decreased",
    "digit|number 0 .. 8|9",
];
