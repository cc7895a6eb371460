//! The JSON of f-puzzles: a grid of cells, a key for each rule, and the setter's words.

use super::clues::{ClueReader, FOG_NAMES, kinds_under};
use super::drawings::{StatedMarks, line_colours};
use super::settings::{SettingReader, caption};
use super::{cosmetics, progress};
use crate::board::{Cell, Constraint, Digit, Grid, Rules, Shape};
use crate::format::SetterText;
use crate::format::read::common::editors::canvas::Canvas;
use crate::format::read::common::editors::clue::{Clue, DrawnBy, usual_colour};
use crate::format::read::common::editors::draft::Draft;
use crate::format::read::common::editors::fault::LinkFault;
use crate::format::read::common::editors::houses::Houses;
use crate::format::read::common::editors::members::{flag, is_set, text};
use crate::format::read::common::editors::payload::{self, Payload};
use crate::format::read::common::editors::solution::{Solution, Symbol};
use crate::format::read::common::error::{Cause, excerpt};
use crate::format::read::common::parsed::ParsedPuzzle;
use crate::format::read::common::stated::{Sign, StatedRules, Statement, is_one_of};
use crate::format::read::common::tree::ListNode;
use crate::format::rules_text;
use crate::published::Place;

/// Keys that hold no rule.
const KEYS_WITHOUT_RULE: &[&str] = &[
    "size",
    "grid",
    "title",
    "author",
    "ruleset",
    "solution",
    "successMessage",
    "disabledlogic",
    "truecandidatesoptions",
    "highlightConflicts",
];
/// The keys of a cell that are read elsewhere, or that hold a player's marks.
const PLAIN_CELL_KEYS: &[&str] = &[
    "value",
    "given",
    "region",
    "centerPencilMarks",
    "cornerPencilMarks",
    "candidates",
    "highlight",
    "c",
    "cArray",
];

/// Whether an object is written by f-puzzles, and not by one of the many other programs that
/// have a `size` and an object for each cell.
pub fn is_document(object: ListNode) -> bool {
    let Some(grid) = object.get(&["size"]).and(object.get(&["grid"])) else { return false };
    let cells = || grid.children().flat_map(ListNode::children);
    let has_key = |keys: &[&str]| cells().any(|cell| cell.get(keys).is_some());
    let is_own_key = |key: &str| key == "ruleset" || kinds_under(key).next().is_some();
    let has_bare_cells = cells().any(|cell| !cell.is_object());
    cells().next().is_some()
        && cells().all(|cell| cell.atom().is_none() && cell.children().all(|m| m.key.is_some()))
        && (object.children().filter_map(|member| member.key).any(is_own_key)
            || has_key(&["givenPencilMarks", "region"])
            || (has_bare_cells && (has_key(&["given"]) || !cells().any(ListNode::is_object))))
}

/// Reads a document, which came from `payload` if there is one, and the parameters in `link`, which
/// is what stood around that.
pub fn read(
    document: ListNode,
    payload: Option<Payload>,
    link: &str,
) -> Result<ParsedPuzzle, Cause> {
    payload::check_length(document)?;
    let (side, cells) = cells_of(document).ok_or(LinkFault::Grid)?;
    Shape::irregular(side)?;
    let regions = regions(side, &cells);
    let houses = Houses::new(side, &regions)?;
    let mut clues = ClueReader::new(&houses.rules, Draft::new(side, side)?);
    let mut stated = StatedRules::default();
    let mut settings = SettingReader { clues: &mut clues, stated: &mut stated };
    settings.read_parameters(link);
    let mut drawings = read_members(document, &mut settings);
    for (cell, &object) in houses.rules.cells().zip(&cells) {
        let is_other = |key: &str| !PLAIN_CELL_KEYS.contains(&key);
        let others = object.children().filter(|&it| is_set(it) && it.key.is_some_and(is_other));
        others.for_each(|member| clues.read_in_cell(cell, member));
        if object.get(&["c", "cArray"]).is_some() {
            cosmetics::paint_cell(&mut clues.draft.canvas, Place::of(cell, &houses.rules), object);
        }
    }
    clues.drop_negative_rules();
    let marks = StatedMarks::new(clues.constraints(), &houses.rules);
    drawings.retain(|&(_, drawing)| !marks.account_for(drawing));
    drawings.iter().for_each(|&(key, part)| cosmetics::draw(&mut clues.draft.canvas, key, part));

    let first = |name| words(document, &[name]).first().copied().unwrap_or_default();
    let mut rules = words(document, &["ruleset", "rules"]).join("\n");
    let whole = || plain_puzzle(&cells, &houses, clues.constraints());
    let own = rules.starts_with(rules_text::OPENING).then(whole).and_then(Result::ok);
    // Ninefold's own text says nothing that was not read.
    if own.as_ref().is_some_and(|givens| rules == rules_text::of(givens.rules())) {
        rules.clear();
    }
    clues.draft.setter = SetterText::from_link(first("author"), &rules);
    let mut parsed = if clues.draft.has_only_clues() {
        clues.fault.take().map_or(Ok(()), Err)?;
        let givens = own.map_or_else(|| plain_puzzle(&cells, &houses, clues.constraints()), Ok)?;
        let mut parsed = ParsedPuzzle { setter: clues.draft.setter, ..givens.into() };
        parsed.offer_title(first("title"));
        parsed.stating(Statement::Complete)
    } else {
        cosmetics::draw_clues(&mut clues.draft.canvas, &clues.unread, &drawings);
        let mut draft = published(clues, document, &houses.rules, &cells, &regions);
        draft.solution = solution(document, &cells, &draft.canvas);
        draft.title = first("title").into();
        let payload = payload.unwrap_or_else(|| Payload::of(&document.to_json()));
        draft.finish(payload.sudoku_pad_link("fpuzzles"))?
    };
    let has_all_cells = parsed.givens.digits().len() == cells.len();
    if let Some(progress) = has_all_cells.then(|| progress::read(&parsed.givens, &cells)).flatten()
    {
        parsed.saved_position = Some(progress.position);
        if progress.may_be_clues {
            stated.add(Sign::Candidates);
        }
    }
    parsed.stated.inherit(&stated);
    Ok(parsed)
}

/// Where the stated rules are all that a document has, it is a puzzle only if each of them holds.
fn plain_puzzle(
    cells: &[ListNode],
    houses: &Houses,
    constraints: &[Constraint],
) -> Result<Grid, Cause> {
    if constraints.iter().any(|one| houses.lack_blocks_for(one.kind())) {
        return Err(Cause::Unsupported("rules about boxes on a board without whole boxes"));
    }
    let digits = cells.iter().map(|&cell| given(cell, &houses.rules)).collect::<Result<_, _>>()?;
    let all = constraints.iter().chain(houses.loose_regions.iter().flatten()).cloned();
    Ok(Grid::from_digits(houses.rules.with_constraints(all)?, digits).ok_or(LinkFault::Grid)?)
}

/// The draft with the givens, the regions and the constraints, on the whole grid of `rules`.
fn published(
    mut clues: ClueReader,
    document: ListNode,
    rules: &Rules,
    cells: &[ListNode],
    regions: &[Vec<Cell>],
) -> Draft {
    if let Some(LinkFault::Clue { key, .. }) = clues.fault.take() {
        clues.note_unknown(&format!("a damaged {key:?}"));
    }
    let places = |cells: &[Cell]| Vec::from_iter(cells.iter().map(|&cell| Place::of(cell, rules)));
    let colours = line_colours(document, rules);
    let clue = |it: &Constraint| {
        let colour = colours.get(&it.cells().iter().copied().collect()).copied();
        let colour = colour.unwrap_or_else(|| usual_colour(it, rules));
        Clue::new(it.kind(), places(it.cells()), it.numbers().to_vec(), DrawnBy::Program(colour))
    };
    let (all, mut draft) = (Vec::from_iter(clues.constraints().iter().map(clue)), clues.draft);
    all.into_iter().for_each(|clue| draft.add_clue(clue));
    regions.iter().for_each(|region| draft.add_unique_region(places(region)));
    for (place, &cell) in draft.canvas.grid.places().zip(cells).filter(|it| flag(*it.1, "given")) {
        draft.givens.extend(text(cell, "value").map(|given| (place, given.into())));
    }
    draft
}

/// A setter leaves it under a key, in a caption or in the cells, where a player's digits stand too.
fn solution(document: ListNode, cells: &[ListNode], canvas: &Canvas) -> Option<Solution> {
    let listed = document.items("solution").map(|it| Symbol::new(it.atom().unwrap_or_default()));
    let in_cells = cells.iter().map(|&cell| Symbol::new(text(cell, "value").unwrap_or_default()));
    Solution::new(listed.collect(), canvas)
        .or_else(|| Solution::parse(words(document, &["solution"]).first()?, canvas))
        .or_else(|| {
            Solution::new(in_cells.collect(), canvas).filter(|it| it.square(canvas).is_some())
        })
}

/// Reads the rules and the fog beside the grid, and returns the drawings, each after its key.
fn read_members<'a>(
    document: ListNode<'a>,
    settings: &mut SettingReader<'_, 'a>,
) -> Vec<(&'static str, ListNode<'a>)> {
    for member in document.children().filter(|&member| is_set(member)) {
        let Draft { fog, canvas, .. } = &mut settings.clues.draft;
        match member.key.unwrap_or_default() {
            key if KEYS_WITHOUT_RULE.contains(&key) || cosmetics::KEYS.contains(&key) => {}
            key if is_one_of(key, &["foglight"]) => fog.clear(cosmetics::places(member)),
            key if is_one_of(key, FOG_NAMES) => fog.clear_around(&cosmetics::places(member)),
            "triggereffect" => fog.read_effects(member, canvas),
            key if is_one_of(key, &["metadata"]) => settings.read_metadata(member),
            _ => settings.clues.read(member),
        }
    }
    let mut drawings = Vec::new();
    for &key in cosmetics::KEYS {
        for part in document.items(key) {
            let Draft { fog, canvas, .. } = &mut settings.clues.draft;
            match (key, caption(part), text(part, "value").unwrap_or_default()) {
                ("cage", _, label)
                    if fog.read_label(label, &cosmetics::places_of(part), canvas) => {}
                ("cage", Some((name, text)), _) => settings.read(name, text),
                _ => drawings.push((key, part)),
            }
        }
    }
    drawings
}

/// The side of the board, and its cells in reading order.
fn cells_of(document: ListNode<'_>) -> Option<(usize, Vec<ListNode<'_>>)> {
    let side: usize = document.value(&["size"])?.parse().ok()?;
    let rows = document.get(&["grid"])?.children();
    let is_square = rows.clone().count() == side
        && rows.clone().all(|row| row.children().count() == side)
        && rows.clone().flat_map(ListNode::children).all(|cell| cell.atom().is_none());
    is_square.then(|| (side, rows.flat_map(ListNode::children).collect()))
}

/// A value that is not marked as given is somebody's entry, and often the whole solution.
fn given(cell: ListNode, rules: &Rules) -> Result<Option<Digit>, LinkFault> {
    let value = cell.get(&["given"]).filter(|&flag| is_set(flag)).and(cell.get(&["value"]));
    let Some(value) = value.filter(|&value| is_set(value)) else { return Ok(None) };
    let text = value.atom().unwrap_or_default();
    match text.parse().ok().and_then(Digit::new) {
        Some(digit) if rules.digits().contains(digit) => Ok(Some(digit)),
        _ => Err(LinkFault::Clue {
            key: "grid".into(),
            fault: format!("has the given {:?}, which is no digit of this board", excerpt(text)),
        }),
    }
}

/// A cell is in its usual box, unless it names another region or none.
fn regions(side: usize, cells: &[ListNode]) -> Vec<Vec<Cell>> {
    let height = (1..=side.isqrt()).rfind(|&height| side.is_multiple_of(height)).unwrap_or(1);
    let usual = |index: usize| index / side / height * height + index % side / (side / height);
    let mut regions: Vec<(Option<usize>, Vec<Cell>)> = Vec::new();
    for (index, cell) in cells.iter().enumerate() {
        let label = cell.value(&["region"]).map_or(Some(usual(index)), |text| text.parse().ok());
        match regions.iter_mut().find(|region| region.0 == label) {
            Some(region) => region.1.push(Cell::new(index)),
            None => regions.push((label, vec![Cell::new(index)])),
        }
    }
    regions.into_iter().filter_map(|(label, cells)| label.map(|_| cells)).collect()
}

/// The texts under `names`: in the document, in its metadata and in its captions.
fn words<'a>(document: ListNode<'a>, names: &[&str]) -> Vec<&'a str> {
    let cages = document.items("cage");
    let captions = cages.filter_map(caption).filter(|(name, _)| is_one_of(name, names));
    let members = [Some(document), document.get(&["metadata"])].into_iter().flatten();
    let members = members.filter_map(|object| object.get(names).filter(|&text| is_set(text)));
    let mut texts: Vec<_> =
        members.flat_map(ListNode::atoms).chain(captions.map(|(_, text)| text)).collect();
    texts.dedup();
    texts
}
