//! The list of all rules, and what their files share.
//!
//! The file of a rule has a constant `RULE`, and a `Definition` for each kind of mark: `conditions`
//! give its meaning, `remarks` explain a step, and with a `placement` it is dealt. Its module `app`
//! has constants of the same names, with what only the application needs. A new rule is declared
//! here, and goes at the end of `catalogue!`. It is drawn by its arrangement until it has
//! `figures`, and a look in `tui/view/board/marks/look.rs`.

mod anti_king;
mod anti_knight;
mod arrow;
mod between;
mod candidates;
mod clone;
mod counting_circles;
mod diagonal;
mod disjoint_groups;
mod double_arrow;
mod extra_region;
mod global_entropy;
mod greater_than;
mod group_lines;
mod indexing;
mod killer;
mod kropki;
mod little_killer;
mod lockout;
mod magic_square;
mod min_max;
mod nabner;
mod non_consecutive;
mod numbered_room;
mod palindrome;
mod parity;
mod quadruple;
mod region_sum;
mod renban;
mod same_difference;
mod sandwich;
mod sequence;
mod skyscraper;
mod slow_thermo;
mod split_pea;
mod sum_cage;
mod sum_line;
mod thermo;
mod whispers;
mod x_sum;
mod xv;
mod zipper;

use super::catalogue::catalogue;
use super::context::Context;
use super::definition::{Definition, Narrowed, RuleDefinition};
use super::path::PathStop;
use super::{Arrangement, Constraint, Fault, Meaning, Placement, Relation, groups};
use crate::board::{Cell, CellSet, Digit, DigitSet, MAX_CONSTRAINED_SIZE, Rules, ones};
use crate::english::list;
#[cfg(feature = "app")]
use {
    super::presentation::*,
    super::sheet::*,
    crate::figure::{Figure, Ink, Point, Stroke},
};

// Each entry has a rule, its file, and its kinds with their constants in that file. The order of the
// kinds is that of the line format, so new ones go at the end.
catalogue! {
    Killer in killer: Cage = CAGE "Cells that differ, and add up to the number if there is one.";
    Diagonal in diagonal:
        FallingDiagonal = FALLING "The digits from the top left to the bottom right differ.",
        RisingDiagonal = RISING "The digits from the bottom left to the top right differ.";
    ExtraRegion in extra_region: ExtraRegion = REGION "Cells that differ.";
    Thermo in thermo: Thermometer = THERMOMETER
        "A path, from the bulb, along which the digits rise.";
    Arrow in arrow: Arrow = ARROW
        "A circle of one cell, or of as many as the number, and then a shaft that adds up to it.";
    Kropki in kropki:
        WhiteDot = WHITE "Two cells that differ by the number, or by 1.",
        BlackDot = BLACK "Two cells whose ratio is the number, or 2.",
        AllBlackDots = ALL_BLACK "Neighbours without a dot do not stand in the ratio of a black dot.";
    Sandwich in sandwich: Sandwich = SUM
        "A row or a column, and the sum between its lowest and its highest digit.";
    Whispers in whispers: Whispers = LINE
        "A line on which neighbours differ by at least the number, or half the highest digit.";
    Renban in renban: Renban = LINE "A line that holds consecutive digits in any order.";
    AntiKnight in anti_knight: AntiKnight = MOVES "Cells a knight's move apart differ.";
    AntiKing in anti_king: AntiKing = MOVES "Cells that touch at a corner differ.";
    DisjointGroups in disjoint_groups: DisjointGroups = GROUPS
        "Cells at the same place in their boxes differ.";
    NonConsecutive in non_consecutive: NonConsecutive = NEIGHBOURS
        "Neighbours without a dot are not consecutive.";
    Xv in xv:
        X = X "Two cells that add up to 10.",
        V = V "Two cells that add up to 5.",
        AllXv = ALL "Neighbours without an X or a V add up to neither.";
    EvenOdd in parity:
        Even = EVEN "A cell with an even digit.",
        Odd = ODD "A cell with an odd digit.";
    Candidates in candidates: Candidates = CANDIDATES "A cell that holds one of the numbers.";
    MinMax in min_max:
        Minimum = MINIMUM "A cell that is lower than each neighbour that is no minimum.",
        Maximum = MAXIMUM "A cell that is higher than each neighbour that is no maximum.";
    Palindrome in palindrome: Palindrome = LINE "A line that reads the same from both ends.";
    Clone in clone: Clone = AREAS "Cells of which the second half repeats the first.";
    LittleKiller in little_killer: LittleKiller = DIAGONAL
        "A diagonal of any length, from the edge at which its sum is written.";
    RegionSum in region_sum: RegionSum = LINE
        "A line with the same sum in each box that it passes through.";
    Quadruple in quadruple: Quadruple = CORNER
        "The four cells around a corner, which hold all the numbers.";
    Between in between: Between = LINE
        "A line whose inner digits lie strictly between those of its ends.";
    GroupLines in group_lines:
        EntropicLine = ENTROPIC "A line with a low, a middle and a high digit in any three cells in a row.",
        ModularLine = MODULAR "A line with each remainder by 3 in any three cells in a row.",
        ParityLine = PARITY "A line on which odd and even digits take turns.",
        GroupLine = OTHER
            "Such a line with any groups. Each number is a group, with bit 0 for the digit 1, and so on.";
    Zipper in zipper: Zipper = LINE
        "A line on which cells equally far from the middle have one sum, which a middle cell holds.";
    GreaterThan in greater_than: GreaterThan = SIGN "Two cells, of which the first is the higher.";
    SlowThermo in slow_thermo: SlowThermometer = THERMOMETER
        "A path, from the bulb, along which the digits never fall.";
    XSum in x_sum: XSum = SUM
        "A row or a column from one end, and the sum of as many digits as its first says.";
    Nabner in nabner: Nabner = LINE "A line on which no two digits are equal or consecutive.";
    Indexing in indexing:
        ColumnIndexer = COLUMN "A cell that names the column in which its row has its column's number.",
        RowIndexer = ROW "A cell that names the row in which its column has its row's number.",
        BoxIndexer = BOX "A cell that names the place at which its box has its own place's number.";
    Skyscraper in skyscraper: Skyscraper = CLUE
        "A row or a column from one end, and how many of its digits are higher than all before them.";
    NumberedRoom in numbered_room: NumberedRoom = CLUE
        "A row or a column from one end, and the digit at the place that its first digit names.";
    SumLine in sum_line: SumLine = LINE
        "A line or a loop that splits into runs which each add up to the number, or to 10.";
    DoubleArrow in double_arrow: DoubleArrow = LINE
        "A line whose inner digits have the same sum as its two ends.";
    SplitPea in split_pea: SplitPea = LINE
        "A line whose inner digits add up to the number that its ends spell, in either order.";
    SameDifference in same_difference: SameDifference = LINE
        "A line on which all neighbours differ by the same amount.";
    Sequence in sequence: Sequence = LINE "A line whose digits rise or fall in equal steps, or stay.";
    Lockout in lockout: Lockout = LINE
        "A line whose ends differ by at least the number, or 4 on a 9×9, and whose inner digits lie outside their range.";
    CountingCircles in counting_circles: CountingCircles = CIRCLES
        "Cells in which each digit that occurs does so as often as it says.";
    MagicSquare in magic_square: MagicSquare = SQUARE
        "A square of cells whose rows, columns and two diagonals have one sum.";
    GlobalEntropy in global_entropy: GlobalEntropy = SQUARES
        "Every 2×2 has a low, a middle and a high digit, or one of each group that the numbers give.";
    SumCage in sum_cage: SumCage = CAGE "Cells that add up to the number, and may repeat a digit.";
}

/// "2, 5, 7".
fn numbers_in_words(constraint: &Constraint) -> String {
    constraint.numbers.iter().map(u16::to_string).collect::<Vec<_>>().join(", ")
}

/// The digits that stand in `relation` to one of `digits`.
fn partners(rules: &Rules, relation: Relation, digits: DigitSet) -> DigitSet {
    let fits = |&other: &Digit| digits.iter().any(|digit| relation.holds(digit, other));
    rules.digits().iter().filter(fits).collect()
}

/// The remarks of a mark between two cells, whose `relation` is the same both ways.
fn partner_remarks(rules: &Rules, relation: Relation, narrowed: &Narrowed) -> Vec<String> {
    let (Some(&target), &[first, second]) = (narrowed.targets.first(), narrowed.cells) else {
        return Vec::new();
    };
    let other = if target == first { second } else { first };
    let of = |digit| partners(rules, relation, DigitSet::only(digit)) - DigitSet::only(digit);
    if let Some(digit) = narrowed.of(other).0.single() {
        let choice = format!("The {digit} pairs with {}.", alternatives(of(digit)));
        return Vec::from_iter((of(digit).len() > 1).then_some(choice));
    }
    let lost = narrowed.lost_by(target);
    let lonely: DigitSet = lost.iter().filter(|&digit| of(digit).is_empty()).collect();
    let none = lonely.first().map(|_| format!("No digit pairs with {}.", alternatives(lonely)));
    let example = (lost - lonely).first().map(|digit| {
        let [target, other] = [target, other].map(|cell| rules.cell_name(cell));
        format!("With {digit} at {target}, {other} would have to be {}.", alternatives(of(digit)))
    });
    none.into_iter().chain(example).collect()
}

/// The remarks of a rule that makes each of `pairs` equal: "r1c1 mirrors r3c3."
fn equal_remarks<'a>(
    mut pairs: impl Iterator<Item = (&'a Cell, &'a Cell)>,
    verb: &str,
    rules: &Rules,
    narrowed: &Narrowed,
) -> Vec<String> {
    let pair = pairs.find(|pair| narrowed.targets.contains(pair.0));
    let names = pair.map(|(&one, &other)| [one, other].map(|cell| rules.cell_name(cell)));
    Vec::from_iter(names.map(|[one, other]| format!("{one} {verb} {other}.")))
}

/// "a", "a or b", "a, b or c".
fn alternatives<T: std::fmt::Display>(items: impl IntoIterator<Item = T>) -> String {
    list(items, "or")
}

/// "1 or 2", "6 to 9".
fn in_words(digits: DigitSet) -> String {
    match (digits.first(), digits.iter().last()) {
        (Some(low), Some(high))
            if digits.len() > 3 && high.index() - low.index() < digits.len() =>
        {
            format!("{low} to {high}")
        }
        _ => alternatives(digits),
    }
}

/// "The circles are r1c1 and r1c4."
fn ends_remarks(line: &Constraint, noun: &str, rules: &Rules) -> Vec<String> {
    let ends = line.cells.first().zip(line.cells.last());
    let names = ends.map(|(&first, &last)| [first, last].map(|cell| rules.cell_name(cell)));
    Vec::from_iter(names.map(|[first, last]| format!("The {noun} are {first} and {last}.")))
}

/// The first cell that a step takes digits from, with those digits. It leaves out any that the cell
/// sees elsewhere in the clue, since they need no reason from the rule.
fn first_loss(rules: &Rules, narrowed: &Narrowed) -> Option<(Cell, DigitSet)> {
    narrowed.targets.iter().find_map(|&target| {
        let peers = narrowed.cells.iter().filter(|&&cell| rules.peer_set(target).contains(cell));
        let seen: DigitSet = peers.filter_map(|&cell| narrowed.of(cell).0.single()).collect();
        let lost = narrowed.lost_by(target) - seen;
        (!lost.is_empty()).then_some((target, lost))
    })
}

/// The digits of each of `cells` that a step starts from.
fn digits_before(cells: &[Cell], narrowed: &Narrowed) -> Vec<DigitSet> {
    cells.iter().map(|&cell| narrowed.of(cell).0).collect()
}

/// "r1c1 + r1c2".
fn sum_in_symbols(cells: &[Cell], rules: &Rules) -> String {
    cells.iter().map(|&cell| rules.cell_name(cell)).collect::<Vec<_>>().join(" + ")
}
