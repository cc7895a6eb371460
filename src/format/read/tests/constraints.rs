//! Constraints in the line format and in killer strings, wherever they stand.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::properties::{all_rules, seeded};
use super::*;
use crate::board::{Arrangement, Axis, Cell, Constraint, ConstraintKind, Digit, Grid, Rules};
use crate::format::SetterText;
use crate::format::write::{OutputPuzzle, TextFormat, TextWriter, Title};

const RULES: &str = "+cage=10:r1c3-r1c4+x:r2c2-r3c4+odd:r3c1";
/// A 4×4 whose cages are the left and the right half of each row.
const KILLER: &str = "................+cage=3:r1c1-r1c2+cage=7:r1c3-r1c4+cage=7:r2c1-r2c2\
    +cage=3:r2c3-r2c4+cage=5:r3c1-r3c2+cage=5:r3c3-r3c4+cage=5:r4c1-r4c2+cage=5:r4c3-r4c4";
const SOLO: &str = "2x2k:p,abbba____________,3a7a7a3a5a5a5a5a";
const JSUDOKU: &str =
    "2x2::k:768:768:1793:1793:1794:1794:771:771:1284:1284:1285:1285:1286:1286:1287:1287:";

/// A constraint that has the right form for its kind. It may still be impossible to fill.
fn constraint(kind: ConstraintKind, draws: &[usize], rules: &Rules) -> Constraint {
    let side = rules.side();
    let cell = |draw: usize| Cell::new(draw % rules.cell_count());
    let any = |count: usize| draws[..count].iter().map(|&draw| cell(draw)).collect::<Vec<_>>();
    let cells = match kind.arrangement() {
        Arrangement::Everywhere => Vec::new(),
        Arrangement::Single => any(1),
        Arrangement::Pair | Arrangement::OrderedPair => any(2),
        Arrangement::Halves => any(4),
        Arrangement::Area | Arrangement::Path | Arrangement::Line => any(2 + draws[5] % 3),
        Arrangement::Corner => {
            let first = draws[0] % (side - 1) * side + draws[1] % (side - 1);
            [0, 1, side, side + 1].map(|step| Cell::new(first + step)).into()
        }
        Arrangement::WholeLine => {
            rules.line_of(cell(draws[0]), Axis::BOTH[draws[1] % 2]).cells.clone()
        }
        Arrangement::FromEdge => {
            let line = &rules.line_of(cell(draws[0]), Axis::BOTH[draws[1] % 2]).cells;
            [draws[2] % 2, 1 - draws[2] % 2].map(|end| line[end * (side - 1)]).into()
        }
        Arrangement::Slant => {
            let (down, across) = [(1, 1), (1, -1), (-1, 1), (-1, -1)][draws[1] % 4];
            let walk =
                |from, step| std::iter::successors(Some(from), move |&at| rules.offset(at, step));
            let start = walk(cell(draws[0]), (-down, -across)).last().unwrap();
            walk(start, (down, across)).collect()
        }
    };
    let small = |at: usize| (draws[at] % side + 1) as u16;
    let numbers = match kind {
        ConstraintKind::Cage | ConstraintKind::SumCage | ConstraintKind::LittleKiller => {
            vec![cells.len() as u16 * 2 + small(4)]
        }
        ConstraintKind::Sandwich => vec![small(4) - 1],
        ConstraintKind::Candidates | ConstraintKind::Quadruple => vec![small(3), small(4)],
        ConstraintKind::XSum | ConstraintKind::SumLine => vec![small(4) + 5],
        ConstraintKind::Skyscraper | ConstraintKind::NumberedRoom => vec![small(4)],
        ConstraintKind::GroupLine | ConstraintKind::GlobalEntropy => vec![0b1001, 0b0110],
        ConstraintKind::Arrow => vec![small(4) % 2 + 1],
        ConstraintKind::WhiteDot | ConstraintKind::BlackDot | ConstraintKind::Whispers => {
            vec![small(4)]
        }
        _ => Vec::new(),
    };
    Constraint::new(kind, cells, numbers)
}

/// Boards of every kind up to 16×16, each with a given and a few constraints.
fn grids() -> impl Strategy<Value = Grid> {
    let boards: Vec<_> = all_rules().into_iter().filter(|rules| rules.side() <= 16).collect();
    let drawn = vec((select(ConstraintKind::ALL), vec(0..10_000_usize, 6)), 0..6);
    (select(boards), drawn, 0..16_usize).prop_map(|(plain, drawn, given)| {
        let rules = drawn.iter().fold(plain.clone(), |rules, (kind, draws)| {
            rules.with_constraints([constraint(*kind, draws, &plain)]).unwrap_or(rules)
        });
        let mut grid = Grid::empty(rules);
        grid.set(Cell::new(given), Some(Digit::from_index(given % plain.side())));
        grid
    })
}

pub fn written(format: &'static TextFormat, givens: &Grid) -> String {
    let (title, setter) = (Title::new("Killer thermo 7"), SetterText::default());
    let record = OutputPuzzle { givens: givens.clone(), title, setter, level: None };
    let mut bytes = Vec::new();
    let mut writer = TextWriter::open(format, &mut bytes).unwrap();
    writer.push(&(format.render)(&record).unwrap()).unwrap();
    writer.close().unwrap();
    String::from_utf8(bytes).unwrap()
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_format_gives_back_the_same_line(grid in grids()) {
        use TextFormat as Format;
        for format in [&Format::LINE, &Format::GRID, &Format::JSON, &Format::CSV, &Format::FPUZZLES] {
            let text = written(format, &grid);
            prop_assert_eq!(entries(text.as_bytes()), [grid.to_string()], "{}", text);
        }
    }

    /// A lost or a foreign character may change a number, but the constraints never get fewer.
    #[test]
    fn damage_costs_no_constraint(place: Index, symbol in select(&["", "?", " ", "é", ","][..])) {
        for whole in [KILLER, SOLO, JSUDOKU] {
            let mut text = whole.to_owned();
            let at = 16 + place.index(text.len() - 16);
            text.replace_range(at..=at, symbol);
            let found = entries(format!("{OTHER}\n{text}\n{OTHER}").as_bytes());
            let is_kept = found[1].starts_with("line 2: ") || found[1].matches("+cage=").count() >= 8;
            prop_assert!(found.len() == 3 && is_kept, "{}\n{:?}", text, found);
        }
    }
}

#[test]
fn diagonals_with_windows_come_back_from_their_link() {
    let grid: Grid = format!("windoku:{PUZZLE}+rising-diagonal+falling-diagonal").parse().unwrap();
    holds(&written(&TextFormat::FPUZZLES, &grid), &[&grid.to_string()]);
}

#[test]
fn constraints_stay_with_their_puzzle_in_any_setting() {
    let line = format!("{PUZZLE}{RULES}");
    for text in [
        line.replace('.', "0"),
        line.replace('+', " +"),
        format!("Killer 12: {line}"),
        format!("#3 {line} # from Monday"),
        format!("7,{line},{SOLUTION},hard"),
        format!("{line}\n{SOLUTION}"),
        format!("title,puzzle\nKiller,\"{line}\""),
        format!("puzzle,extras\n{PUZZLE},{RULES}"),
        format!(r#"{{"puzzle": "{PUZZLE}", "extras": "{RULES}"}}"#),
        format!("puzzle,constraints\n{PUZZLE},{RULES}"),
        format!("constraints: {RULES}\n{}", rows(PUZZLE, " ", "0")),
        format!(r#"{{"puzzle": "{line}", "variant": "killer+xv"}}"#),
        format!(r#"{{"puzzle": "{PUZZLE}", "constraints": "{RULES}"}}"#),
        format!(r#"{{"puzzle": "{line}", "grid": "534{}"}}"#, &PUZZLE[3..]),
        format!("<puzzles><puzzle>{line}</puzzle></puzzles>"),
    ] {
        holds(&text, &[&line]);
    }
    holds(&format!("{KILLER}\n1234341241232341"), &[KILLER]);
    assert_eq!(only_parsed(format!("Killer 12: {line}").as_bytes()).title.unwrap(), "Killer 12");
}

#[test]
fn a_constraint_that_cannot_be_kept_is_refused() {
    for (text, cause) in [
        (format!("{PUZZLE}+antiqueen"), "\"antiqueen\" is not the name of a mark"),
        (format!("{PUZZLE}+Queens"), "\"Queens\""),
        (format!("{PUZZLE} cage=10:r1c3-r1c4"), "r1c3 belongs to no mark"),
        (format!("{PUZZLE} +cgae=3:r1c3-r1c4"), "\"cgae\""),
        (format!("{PUZZLE}+thermo:r1c3-r1c4,r1c5"), "r1c5 belongs to no mark"),
        (format!("{PUZZLE}+thermo:r1c3-r1c4-"), "no number or cell"),
        (format!("{PUZZLE}+cage=2:r1c3-r1c4"), "the 2 cage at r1c3 cannot be filled"),
        (format!("{}{RULES}", &PUZZLE[1..]), "80 cells"),
        (format!("Thermo killer: {PUZZLE}{RULES}"), "Thermo killer"),
        (format!("{PUZZLE}+anti-king {PUZZLE}+anti-knight"), "several puzzles"),
        (format!("variant: anti-queen\n{JSUDOKU}"), "anti-queen"),
        (format!("constraints: {RULES}"), "no puzzle below it"),
        (RULES.to_owned(), "these marks or rules have no puzzle"),
    ] {
        refused(&text, cause);
    }
}

#[test]
fn killer_strings_give_their_cages() {
    for code in [SOLO, JSUDOKU] {
        holds(code, &[KILLER]);
        holds(&format!("Killer 5,{code},easy"), &[KILLER]);
        holds(&format!("[\"{code}\"]"), &[KILLER]);
    }
    let page = "https://example.org/js/solo.html#";
    holds(&format!("{page}{SOLO}"), &[KILLER]);
    holds(&format!("{page}{}", SOLO.replace(':', "%3A").replace(',', "%2C")), &[KILLER]);
    let diagonal = format!("diagonal:{KILLER}");
    holds(&SOLO.replace("k:", "xk:"), &[&diagonal]);
    holds(&JSUDOKU.replace("::", ":d:"), &[&diagonal]);
    holds(&JSUDOKU.replace("768:768", "0:0"), &[&KILLER.replace("+cage=3:r1c1-r1c2", "")]);
    let jigsaw = SOLO.replace("2x2k:p", "4jk:p,l____________");
    holds(&jigsaw, &[&format!("jigsaw:aaaabbbbccccdddd:{KILLER}")]);
}

#[test]
fn a_faulty_cage_is_named() {
    for (text, cause) in [
        (SOLO.replace(",3a7", ",3_4_7"), "the cage at r1c1 has two sums, 3 and 4"),
        (SOLO.replace(",3a7", ",b7"), "the cage at r1c1 has no sum"),
        (SOLO.replace(",3a7", ",3a9"), "the 9 cage at r1c3 cannot be filled"),
        (JSUDOKU.replace("1794:1794", "1792:1794"), "the cage at r1c1 has two sums, 3 and 7"),
        (JSUDOKU.replace("1287:1287:", "1287:"), "15 numbers, not 16"),
        (JSUDOKU.replace("771:771", "771:77x"), "r2c4"),
    ] {
        refused(&text, cause);
    }
}

#[test]
fn sudoku_wiki_makes_cages_of_colours() {
    // Each row has three cages of three cells, coloured like a chessboard.
    let colour = |cell: usize| (cell / 9 + cell % 9 / 3) % 2 + 1;
    let sum = |cell: usize| if cell.is_multiple_of(3) { 15 } else { 0 };
    let each = |write: &dyn Fn(usize) -> String| (0..81).map(write).collect::<String>();
    let link = |code: String| format!("https://www.sudokuwiki.org/killersudoku.aspx?bd={code}");
    let sums = each(&|cell| format!("{:02}", sum(cell)));
    let plain = link(format!("{},{sums}", each(&|cell| colour(cell).to_string())));
    let packed = link(
        "L9B".to_owned()
            + &each(&|cell| {
                let value = (colour(cell) << 16 | sum(cell) << 10 | usize::from(cell == 80)) as u32;
                [3, 2, 1, 0]
                    .map(|place| char::from_digit(value / 36_u32.pow(place) % 36, 36).unwrap())
                    .iter()
                    .collect()
            }),
    );
    let cages = each(&|cell| match (cell / 9 + 1, cell % 9 + 1) {
        (r, c) if c % 3 == 1 => format!("+cage=15:r{r}c{c}-r{r}c{}-r{r}c{}", c + 1, c + 2),
        _ => String::new(),
    });
    holds(&plain, &[&format!("{}{cages}", ".".repeat(81))]);
    holds(&plain.replace(',', "%2C"), &[&format!("{}{cages}", ".".repeat(81))]);
    holds(&packed, &[&format!("{}1{cages}", ".".repeat(80))]);
    refused(&plain.replace(",150000", ",150700"), "the cage at r1c1 has two sums, 15 and 7");
    refused(&packed[..packed.len() - 1], "link is damaged");
}
