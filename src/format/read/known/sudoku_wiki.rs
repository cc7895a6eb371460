//! Links to SudokuWiki's solvers, which hold their board under `bd=`.
//!
//! The page names the variant, and `jigmap=` has a jigsaw's regions. A packed board needs neither,
//! and may stand alone. It starts with a letter for the variant, the size and a version, as in `S9B`.

use super::form::{Form, Parsed};
use crate::board::{Constraint, ConstraintKind, Digit, DigitSet, Grid, Rules, Variant};
use crate::format::read::common::cages::Cages;
use crate::format::read::common::error::{Cause, excerpt};
use crate::format::read::common::parsed::{CellContent, ParsedPuzzle};
use crate::format::read::common::partition::Partition;
use crate::format::read::common::{cells, link};

pub const FORMS: &[Form] = &[Form::Code { start, read }];

const SIDE: usize = 9;
const CELLS: usize = SIDE * SIDE;
/// A word that begins like a packed board but is no longer than this is some other word.
const LONGEST_PLAIN_WORD: usize = 40;

#[derive(Debug, thiserror::Error)]
enum Fault {
    #[error("SudokuWiki's {0} is a kind of puzzle that Ninefold does not have")]
    Kind(&'static str),
    #[error("SudokuWiki's packed boards that start with {0:?} are not supported")]
    Packing(String),
    #[error(
        "this link leaves a jigsaw's regions to SudokuWiki's numbered shapes, which Ninefold does \
         not have; add &jigmap= and a figure for each cell's region"
    )]
    Shape,
}

fn start(text: &str) -> Option<usize> {
    let key = ["bd=", "bd%3"].iter().find_map(|key| text.find(key));
    let Some(key) = key else { return bare_start(text) };
    let start = link::last_word_start(&text[..key]);
    let address = link::decoded(link::first_word(&text[start..], 0));
    let signs = ["sudokuwiki", "killersudoku.", "jigmap=", "shape="];
    let lower = address.to_ascii_lowercase();
    (signs.iter().any(|sign| lower.contains(sign)) || header(board_code(&address)).is_some())
        .then_some(start)
}

fn bare_start(text: &str) -> Option<usize> {
    let is_code = |&start: &usize| {
        let is_word = text.is_char_boundary(start)
            && text[..start].chars().next_back().is_none_or(link::ends_word);
        // The cells of a large board have capitals and dots.
        let is_figure = |byte: u8| byte.is_ascii_digit() || byte.is_ascii_lowercase();
        is_word && header(&text[start..]).is_some() && {
            let word = link::first_word(&text[start..], 0);
            word.len() > LONGEST_PLAIN_WORD
                && (word.starts_with("S9B") || word[3..].bytes().all(is_figure))
        }
    };
    let versions = memchr::memchr2_iter(b'B', b'C', text.as_bytes());
    versions.filter_map(|at| at.checked_sub(2)).find(is_code)
}

fn board_code(address: &str) -> &str {
    let code = address.split_once("bd=").map_or(address, |(_, rest)| rest);
    code.split(['&', '#']).next().unwrap_or(code)
}

/// The name of the page in lower case, with its letters alone.
fn page(address: &str) -> String {
    let path = address.split_once('?').unwrap_or_default().0;
    let name = path.rsplit('/').next().unwrap_or_default();
    name.to_ascii_lowercase().replace(['_', '-'], "")
}

/// The variant's letter, the size and the version of a packed board.
fn header(code: &str) -> Option<(u8, usize, u8)> {
    let &[kind @ b'A'..=b'Z', size, version @ b'A'..=b'Z', ..] = code.as_bytes() else {
        return None;
    };
    let size = char::from(size).to_digit(36).filter(|size| matches!(size, 3..=9 | 16 | 25))?;
    Some((kind, size as usize, version))
}

fn read(text: &str) -> (usize, Parsed) {
    // Only a killer that is not packed has a comma, unless that is percent-encoded.
    let first = link::decoded(link::first_word(text, 0));
    let has_comma = page(&first).contains("killer")
        && header(board_code(&first)).is_none()
        && !first.contains(',');
    let word = link::first_word(text, has_comma.into());
    (word.len(), puzzle(&link::decoded(word)))
}

fn puzzle(address: &str) -> Parsed {
    let (page, code) = (page(address), board_code(address));
    let kind = header(code).map(|(kind, ..)| kind);
    let is =
        |name, letters: &[u8]| page.contains(name) || kind.is_some_and(|it| letters.contains(&it));
    let others = [
        ("Str8ts", is("str8ts", b"TBUV")),
        ("KenKen", is("kenken", b"K")),
        ("KenDoku", is("kendoku", b"D")),
    ];
    if let Some((name, _)) = others.into_iter().find(|other| other.1) {
        return Err(Cause::in_format(Fault::Kind(name)));
    }
    let has_shape = page.contains("jigsaw") || link::parameter(address, "shape").is_some();
    let board = match link::parameter(address, "jigmap") {
        _ if matches!(kind, Some(b'J' | b'M')) => Rules::classic(),
        Some(map) => cells::board_of_regions(&numbers(&map, CELLS, 1, 10)?)?,
        None if has_shape => return Err(Cause::in_format(Fault::Shape)),
        None => Rules::classic(),
    };
    let mut parsed = match header(code) {
        Some(header) => packed(header, code, board)?,
        None if page.contains("killer") || code.contains(',') => killer(code, &board)?,
        None if code.len() == 2 * CELLS => ParsedPuzzle::from_contents(&board, game(code)?)?,
        None => plain(code, &board)?,
    };
    for (variant, is_named) in
        [(Variant::Diagonal, is("sudokux", b"X")), (Variant::Windoku, is("windoku", b"W"))]
    {
        if is_named {
            parsed.stated.require(variant.name());
        }
    }
    // The link does not say where the colours lie, so their usual places have to prove themselves.
    if page.contains("colour") {
        parsed.stated.notice(ConstraintKind::DisjointGroups.name());
    }
    for (key, value) in link::parameters(address) {
        if !matches!(key, "bd" | "shape" | "jigmap") {
            parsed.stated.state(key, &value);
        }
    }
    Ok(parsed)
}

/// Exactly `count` numbers, each of `width` figures.
fn numbers(text: &str, count: usize, width: usize, base: u32) -> Result<Vec<u32>, Cause> {
    let number = |at: usize| u32::from_str_radix(text.get(at * width..)?.get(..width)?, base).ok();
    let all = (0..count).map(number).collect::<Option<Vec<_>>>();
    all.filter(|_| text.len() == count * width).ok_or(Cause::Link)
}

/// A character for each cell. The site's solvers for other sizes take theirs in the same way.
fn plain(code: &str, board: &Rules) -> Parsed {
    let mut parsed = cells::parse(&cells::packed(code))?;
    if board.shape().variant() == Variant::Jigsaw {
        parsed.set_rules(board)?;
    }
    Ok(parsed)
}

/// Each cell is two figures in base 32: twice the bits of its candidates, plus 1 for a given.
fn game(code: &str) -> Result<impl ExactSizeIterator<Item = Option<CellContent>>, Cause> {
    Ok(numbers(code, CELLS, 2, 32)?.into_iter().map(|value| {
        let digits = DigitSet::from_bits(value >> 1);
        match (digits.single(), value & 1) {
            (digit, 1) => digit.map(CellContent::Given),
            (Some(digit), _) => Some(CellContent::Entered(digit)),
            (None, _) => Some(notes(digits, SIDE)),
        }
    }))
}

/// The site writes all candidates in a cell that nobody has worked on.
fn notes(digits: DigitSet, side: usize) -> CellContent {
    CellContent::Notes(if digits == DigitSet::up_to(side) { DigitSet::EMPTY } else { digits })
}

/// The colours, a comma and the sums. Or eight times each sum plus the colour, a comma and a game.
fn killer(code: &str, board: &Rules) -> Parsed {
    let (first, second) = code.split_once(',').ok_or(Cause::Link)?;
    if first.len() == 2 * CELLS {
        let cells = numbers(first, CELLS, 2, 32)?.into_iter().map(|cell| (cell % 8 + 1, cell / 8));
        let rules = board.with_constraints(coloured_cages(&cells.collect::<Vec<_>>())?)?;
        return ParsedPuzzle::from_contents(&rules, game(second)?);
    }
    let cells = numbers(first, CELLS, 1, 10)?.into_iter().zip(numbers(second, CELLS, 2, 10)?);
    let rules = board.with_constraints(coloured_cages(&cells.collect::<Vec<_>>())?)?;
    Ok(Grid::empty(rules).into())
}

/// Each cell is a number in base 36. On a 9×9 its lowest ten bits are its content. Above them a
/// killer has six for a sum and three for a colour, and above all that a jigsaw has its region.
fn packed((kind, side, version): (u8, usize, u8), code: &str, board: Rules) -> Parsed {
    let width = match (kind, side, version) {
        (b'S' | b'X' | b'W', _, b'B') => ((1_u32 << side) - 1 + 2 * side as u32).ilog(36) + 1,
        (b'J', SIDE, b'B') => 3,
        (b'L', SIDE, b'B') => 4,
        (b'M', SIDE, b'B') => 5,
        _ => return Err(Cause::in_format(Fault::Packing(excerpt(&code[..3])))),
    };
    let values = numbers(&code[3..], side * side, width as usize, 36)?;
    let above = |bits: u32| values.iter().map(|value| value >> bits).collect::<Vec<_>>();
    let mut rules = match kind {
        b'J' => cells::board_of_regions(&above(10))?,
        b'M' => cells::board_of_regions(&above(19))?,
        _ if side == SIDE => board,
        _ => cells::classic(side)?,
    };
    if matches!(kind, b'L' | b'M') {
        let cells: Vec<_> =
            values.iter().map(|value| (value >> 16 & 7, value >> 10 & 0x3f)).collect();
        rules = rules.with_constraints(coloured_cages(&cells)?)?;
    }
    let mask = if matches!(kind, b'J' | b'L' | b'M') { 0x3ff } else { u32::MAX };
    ParsedPuzzle::from_contents(&rules, values.iter().map(|value| content(value & mask, side)))
}

/// On a 9×9 the value is 1 to 9 for a given, 9 more for an entry, or else 18 plus the bits of the
/// candidates.
fn content(value: u32, side: usize) -> Option<CellContent> {
    let highest = side as u32;
    Some(match value {
        0 => CellContent::EMPTY,
        _ if value <= highest => CellContent::Given(Digit::new(value as u8)?),
        _ if value <= 2 * highest => CellContent::Entered(Digit::new((value - highest) as u8)?),
        _ => notes(DigitSet::from_bits(value - 2 * highest), side),
    })
}

/// Each cell has a colour and a sum. Touching cells of one colour are a cage, with its sum in one.
fn coloured_cages(cells: &[(u32, u32)]) -> Result<Vec<Constraint>, Cause> {
    let mut areas = Partition::new(cells.len());
    for (index, cell) in cells.iter().enumerate() {
        let before = [index.checked_sub(SIDE), (index % SIDE > 0).then(|| index - 1)];
        let alike = before.into_iter().flatten().filter(|&other| cells[other].0 == cell.0);
        alike.for_each(|other| areas.join(index, other));
    }
    let mut cages = Cages::default();
    let has_sum = |first| (0..cells.len()).any(|at| cells[at].1 != 0 && areas.first(at) == first);
    for (index, &(colour, sum)) in cells.iter().enumerate() {
        // Cells with neither a colour nor a sum are in no cage.
        if colour != 0 || has_sum(areas.first(index)) {
            cages.add(index, areas.first(index), sum as u16, SIDE)?;
        }
    }
    cages.with_sums(SIDE)
}
