//! The codes of sudoku.coach, alone or in a link: `SCv7_32_`, then JSON under zlib, in base 32.

use std::collections::BTreeSet;

use data_encoding::BASE32_DNSSEC;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::form::{Form, Parsed};
use crate::board::{Cell, Constraint, ConstraintKind, Digit, DigitSet, MAX_CONSTRAINTS, Rules};
use crate::format::read::common::error::{Cause, LONGEST_RECORD, MOST_CELLS, excerpt};
use crate::format::read::common::parsed::{CellContent, ParsedPuzzle};
use crate::format::read::common::tree::{ListNode, ListTree};
use crate::format::read::common::{cells, link, stated};
use crate::sort;

pub const FORMS: &[Form] = &[
    Form::Code { start, read },
    Form::Refusal(|text| is_short_link(text).then(|| Fault::Short.into())),
];

const PREFIX: &str = "SCv7_32_";
/// The members that are read, or that hold no rule. So does every member that starts with `user`.
const KNOWN_KEYS: &[&str] = &["gridSize", "givenDigits", "regions", "givenConstraints", "colours"];

#[derive(Debug, thiserror::Error)]
enum Fault {
    #[error("this sudoku.coach code is damaged or cut short; copy all of it again")]
    Damaged,
    #[error("only sudoku.coach's codes that start with {PREFIX} can be read; export it again")]
    Version,
    #[error("this sudoku.coach code has the rule {0:?}, which Ninefold cannot follow")]
    Rule(String),
    #[error("this sudoku.coach code has a mark of {0:?} that Ninefold cannot follow")]
    Clue(String),
    #[error(
        "this short link holds no puzzle, and Ninefold asks no server; open it in a browser, and \
         copy the code that starts with {PREFIX}"
    )]
    Short,
}

impl From<Fault> for Cause {
    fn from(fault: Fault) -> Self {
        Self::in_format(fault)
    }
}

fn is_short_link(text: &str) -> bool {
    link::decoded(text).split_once("sudoku.coach/").is_some_and(|(_, path)| path.contains("/s/"))
}

fn start(text: &str) -> Option<usize> {
    let at = text.find("SCv")?;
    let is_code = matches!(text.as_bytes()[at + 3..], [b'0'..=b'9', b'_' | b'%', ..]);
    is_code.then(|| link::last_word_start(&text[..at]))
}

fn read(text: &str) -> (usize, Parsed) {
    let word = link::first_word(text, 0);
    (word.len(), unpack(&link::decoded(word)).and_then(|json| puzzle(&json)))
}

fn unpack(word: &str) -> Result<String, Cause> {
    let (_, rest) = word.split_once(PREFIX).ok_or(Fault::Version)?;
    let code = rest.split(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default();
    // The last group of eight may be short, and zlib knows its own end.
    let padded = code.to_owned() + &"0".repeat(code.len().next_multiple_of(8) - code.len());
    let bytes = BASE32_DNSSEC.decode(padded.as_bytes()).map_err(|_| Fault::Damaged)?;
    match decompress_to_vec_zlib_with_limit(&bytes, LONGEST_RECORD) {
        Ok(json) => Ok(String::from_utf8_lossy(&json).into_owned()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(Cause::LongRecord),
        Err(_) => Err(Fault::Damaged.into()),
    }
}

fn puzzle(json: &str) -> Parsed {
    let mut tree = ListTree::default();
    tree.feed(0, json)?;
    let root = tree.roots().next().filter(|_| !tree.is_open() && !tree.is_damaged);
    let root = root.ok_or(Fault::Damaged)?;
    let board = board(root)?;
    let (mut constraints, mut has_drawings) = (Vec::new(), false);
    for layer in root.items("givenConstraints") {
        match layer.value(&["type"]).ok_or(Fault::Damaged)? {
            name if name.starts_with("cosmetic") => has_drawings = true,
            name => constraints.extend(constraints_of(name, layer, &board)?),
        }
        constraints.truncate(MAX_CONSTRAINTS + 1);
    }
    // There only a dot of the same colour exempts two cells from such a rule, and here any does.
    let has = |kind| constraints.iter().any(|one: &Constraint| one.kind() == kind);
    if (has(ConstraintKind::NonConsecutive) && has(ConstraintKind::BlackDot))
        || (has(ConstraintKind::AllBlackDots) && has(ConstraintKind::WhiteDot))
    {
        return Err(Fault::Rule("negativeConstraint with dots of the other colour".into()).into());
    }
    let mut parsed = game(root, &board.with_constraints(constraints)?)?;
    if has_drawings {
        parsed.stated.add_unread("the drawings of this code");
    }
    for member in root.children() {
        let key = member.key.unwrap_or_default();
        // A member with something for each cell has only its separators if it says nothing.
        let is_set = |atom: &str| !stated::is_unset(atom.trim_matches([',', '-', '0']));
        if !KNOWN_KEYS.contains(&key) && !key.starts_with("user") && member.atoms().any(is_set) {
            parsed.stated.add_unread(&format!("this code's {:?}", excerpt(key)));
        }
    }
    Ok(parsed)
}

fn board(root: ListNode) -> Result<Rules, Cause> {
    let size: u8 =
        root.value(&["gridSize"]).and_then(|it| it.parse().ok()).ok_or(Fault::Damaged)?;
    let Some(regions) = root.get(&["regions"]) else { return cells::classic(size.into()) };
    let numbers: Option<Vec<u32>> = regions.atoms().map(|atom| atom.parse().ok()).collect();
    match numbers.filter(|numbers| numbers.len() == usize::from(size).pow(2)) {
        Some(numbers) => Ok(cells::board_of_regions(&numbers)?),
        None => Err(Cause::Unsupported("sudoku.coach's boards without a region for every cell")),
    }
}

/// Digits have a character for each cell. Notes have a number, in which digit d is 2 to the d.
fn game(root: ListNode, rules: &Rules) -> Parsed {
    let count = rules.cell_count();
    let digits = |key| match root.value(&[key]).filter(|text| !text.is_empty()) {
        Some(text) if text.len() != count => Err(Fault::Damaged),
        Some(text) => text
            .chars()
            .map(|symbol| match symbol {
                '0' | '.' => Ok(None),
                _ => Digit::from_symbol(symbol).map(Some).ok_or(Fault::Damaged),
            })
            .collect(),
        None => Ok(vec![None; count]),
    };
    let mut notes = root.value(&["userCellCandidates"]).unwrap_or_default().split('-');
    let content = |digits| {
        let bits = notes.next().filter(|bits| !bits.is_empty()).map_or(Ok(0), str::parse::<u32>);
        match digits {
            (Some(given), _) => Some(CellContent::Given(given)),
            (None, Some(entry)) => Some(CellContent::Entered(entry)),
            (None, None) => Some(CellContent::Notes(DigitSet::from_bits(bits.ok()? >> 1))),
        }
    };
    let cells = digits("givenDigits")?.into_iter().zip(digits("userDigits")?);
    ParsedPuzzle::from_contents(rules, cells.map(content))
}

/// A layer has one type, its settings, and a segment for each clue.
fn constraints_of(name: &str, layer: ListNode, board: &Rules) -> Result<Vec<Constraint>, Fault> {
    use ConstraintKind::*;
    let has_thirds = board.size().is_multiple_of(3);
    let kind = match name {
        "antiKnight" => return Ok(vec![Constraint::new(AntiKnight, [], [])]),
        "antiKing" => return Ok(vec![Constraint::new(AntiKing, [], [])]),
        "nonconsecutive" => return Ok(vec![Constraint::new(NonConsecutive, [], [])]),
        "diagonalPositive" => return Ok(vec![Constraint::new(RisingDiagonal, [], [])]),
        "diagonalNegative" => return Ok(vec![Constraint::new(FallingDiagonal, [], [])]),
        "cage" => Cage,
        "region" => ExtraRegion,
        "thermometer" => Thermometer,
        "arrow" | "pillArrow" => Arrow,
        "difference" => WhiteDot,
        "ratio" => BlackDot,
        "twoCellSum" => X,
        "sandwich" => Sandwich,
        "whisper" => Whispers,
        "renban" => Renban,
        "palindromeLine" => Palindrome,
        "regionSumLine" => RegionSum,
        "betweenLine" => Between,
        // On other boards, it is not known how the site divides the digits into three groups.
        "entropicLine" if has_thirds => EntropicLine,
        "modularLine" if has_thirds => ModularLine,
        "globalEntropy" if has_thirds => return Ok(vec![Constraint::new(GlobalEntropy, [], [])]),
        "quadruple" => Quadruple,
        "even" => Even,
        "odd" => Odd,
        "minimum" => Minimum,
        "maximum" => Maximum,
        _ => return Err(Fault::Rule(excerpt(name))),
    };
    let setting = |key| layer.get(&["settings"])?.value(&[key]).filter(|it| !stated::is_unset(it));
    let mut all = Vec::new();
    for segment in layer.items("segments").take(MAX_CONSTRAINTS + 1) {
        let found = clue(name, kind, segment, setting("difference"), board);
        all.extend(found.ok_or_else(|| Fault::Clue(name.into()))?);
    }
    // There such lines are one if they share a cell.
    let mut seen = BTreeSet::new();
    if matches!(kind, Renban | Palindrome | RegionSum)
        && !all.iter().flat_map(Constraint::cells).all(|&cell| seen.insert(cell))
    {
        return Err(Fault::Rule(format!("{name} with joined lines")));
    }
    let has_usual_ratios = all.iter().all(|one| matches!(one.numbers(), [] | [2]));
    match kind {
        _ if setting("negativeConstraint").is_none() => {}
        WhiteDot => all.push(Constraint::new(NonConsecutive, [], [])),
        BlackDot if has_usual_ratios => all.push(Constraint::new(AllBlackDots, [], [])),
        _ => return Err(Fault::Rule(format!("{name} with negativeConstraint"))),
    }
    Ok(all)
}

/// The constraints of one segment. Its cells count from 0, row by row.
fn clue(
    name: &str,
    kind: ConstraintKind,
    segment: ListNode,
    least_gap: Option<&str>,
    board: &Rules,
) -> Option<Vec<Constraint>> {
    use ConstraintKind::*;
    let parameter = |key| segment.get(&["parameters"])?.value(&[key]);
    // The outer `None` is a text that is no number, and the inner one is no text at all.
    let number = |text: Option<&str>| {
        text.filter(|text| !stated::is_unset(text)).map(str::parse::<u16>).transpose().ok()
    };
    let one = |kind, cells: Vec<Cell>, number: Option<u16>| {
        Some(vec![Constraint::new(kind, cells, number)])
    };
    if kind == Sandwich {
        let (index, is_row) =
            (parameter("index")?.parse().ok()?, matches!(parameter("side")?, "left" | "right"));
        let cell = |at| if is_row { board.cell(index, at) } else { board.cell(at, index) };
        let line = (0..board.side()).map(cell).collect::<Option<_>>()?;
        return one(kind, line, Some(parameter("value")?.parse().ok()?));
    }
    let cell = |index: ListNode| board.cells().nth(index.atom()?.parse().ok()?);
    let mut cells: Vec<_> =
        segment.items("cells").take(MOST_CELLS).map(cell).collect::<Option<_>>()?;
    match kind {
        _ if cells.is_empty() => Some(Vec::new()),
        Even | Odd | Minimum | Maximum => {
            Some(cells.into_iter().map(|cell| Constraint::new(kind, [cell], [])).collect())
        }
        Cage => one(kind, cells, number(parameter("sum"))?),
        WhiteDot | BlackDot => one(kind, cells, number(parameter(name))?),
        Whispers => one(kind, cells, number(least_gap)?.or(Some(5))),
        X => match parameter("sum")? {
            "10" => one(X, cells, None),
            "5" => one(V, cells, None),
            _ => None,
        },
        Arrow if name == "pillArrow" => {
            sort::ascending(cells.get_mut(..2)?);
            one(kind, cells, Some(2))
        }
        Quadruple => {
            let symbols = parameter("digits")?.chars().filter_map(Digit::from_symbol);
            let corner = board.around_corner(cells[0])?;
            Some(vec![Constraint::new(kind, corner, symbols.map(|digit| digit.value().into()))])
        }
        _ => one(kind, cells, None),
    }
}
