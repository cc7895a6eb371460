//! KSudoku's saves: a graph that lists the houses, a letter for each cell, and the player's moves.

use std::collections::BTreeSet;

use super::form::{Form, Parsed};
use crate::board::{Cell, Constraint, ConstraintKind, Digit, Rules, Slope};
use crate::format::read::common::cells;
use crate::format::read::common::error::{Cause, MOST_CELLS, MOST_ENTRIES, excerpt};
use crate::format::read::common::parsed::{CellContent, ParsedPuzzle};
use crate::format::read::common::reading::Reading;
use crate::format::read::common::tree::ListNode;

pub const FORMS: &[Form] = &[Form::Object(|node| (node.key? == "ksudoku").then(|| games(node)))];

/// No board has more houses than this, or more grids.
const MOST_GROUPS: usize = 256;
/// The places of cells whose digits differ. A place counts through the square around the board.
type Group = BTreeSet<usize>;

#[derive(Debug, thiserror::Error)]
enum Fault {
    #[error("this KSudoku save has a damaged or missing <{0}>")]
    Damaged(&'static str),
    #[error("KSudoku's {0:?} is a kind of puzzle that Ninefold does not have")]
    Kind(String),
}

fn damaged(element: &'static str) -> Cause {
    Cause::in_format(Fault::Damaged(element))
}

fn games(save: ListNode) -> Vec<Reading> {
    let games = elements(save, "game").take(MOST_ENTRIES + 1);
    let all: Vec<_> = games.map(|node| Reading::from(game(node)).at(node.line())).collect();
    if all.is_empty() { vec![damaged("game").at(save.line()).into()] } else { all }
}

fn elements<'a>(node: ListNode<'a>, name: &'a str) -> impl Iterator<Item = ListNode<'a>> {
    node.children().filter(move |child| child.key == Some(name))
}

fn number(node: ListNode, attribute: &str) -> Option<usize> {
    node.value(&[attribute])?.parse().ok()
}

/// The numbers in an element's text, which follows any attribute called `value`.
fn places(node: ListNode) -> Option<Group> {
    let words = elements(node, "value").last()?.atom()?.split_whitespace().take(MOST_CELLS);
    let places: Group = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
    number(node, "size").is_none_or(|size| size == places.len()).then_some(places)
}

/// Places are taken row by row. KSudoku draws them column by column, so its screen shows the same
/// puzzle mirrored in the falling diagonal.
fn cell_at(rules: &Rules, place: usize) -> Option<Cell> {
    rules.cell(place / rules.side(), place % rules.side())
}

fn place_of(rules: &Rules, cell: Cell) -> usize {
    rules.row(cell) * rules.side() + rules.column(cell)
}

fn game(node: ListNode) -> Parsed {
    let puzzle = node.get(&["puzzle"]).ok_or_else(|| damaged("puzzle"))?;
    let rules = rules(puzzle.get(&["graph"]).ok_or_else(|| damaged("graph"))?)?;
    let mut contents = givens(puzzle, &rules).ok_or_else(|| damaged("values"))?;
    // A puzzle that is still being typed in has its clues among the moves.
    let is_draft = puzzle.get(&["solution"]).is_none()
        && contents.iter().all(|content| matches!(content, CellContent::Notes(_)));
    let entry = if is_draft { CellContent::Given } else { CellContent::Entered };
    // A `complex-event` is the program's own solution, which KSudoku does not load either.
    for event in node.get(&["history"]).into_iter().flat_map(|it| elements(it, "simple-event")) {
        let (cell, content) = change(event, &rules, entry).ok_or_else(|| damaged("history"))?;
        if is_draft || !matches!(contents[cell.index()], CellContent::Given(_)) {
            contents[cell.index()] = content;
        }
    }
    ParsedPuzzle::from_contents(&rules, contents.into_iter().map(Some))
}

/// `_` is an empty cell, and `b` is 1.
fn givens(puzzle: ListNode, rules: &Rules) -> Option<Vec<CellContent>> {
    let values = puzzle.get(&["values"])?.value(&["value"])?.as_bytes();
    let content = |cell| match values[place_of(rules, cell)] {
        b'_' | b'a' => Some(CellContent::EMPTY),
        letter => Digit::new(letter.checked_sub(b'a')?).map(CellContent::Given),
    };
    (values.len() == rules.side().pow(2)).then(|| rules.cells().map(content).collect())?
}

/// A move sets a value, or has a 0 or a 1 for each note. A hint is marked as given, but is no clue.
fn change(
    event: ListNode,
    rules: &Rules,
    entry: fn(Digit) -> CellContent,
) -> Option<(Cell, CellContent)> {
    let content = match (event.value(&["markers"]), number(event, "value")) {
        (Some(markers), _) => {
            let noted = rules.digits().iter().zip(markers.bytes()).filter(|it| it.1 != b'0');
            CellContent::Notes(noted.map(|(digit, _)| digit).collect())
        }
        (None, Some(0)) => CellContent::EMPTY,
        (None, value) => entry(Digit::new(value?.try_into().ok()?)?),
    };
    Some((cell_at(rules, number(event, "index")?)?, content))
}

fn rules(graph: ListNode) -> Result<Rules, Cause> {
    let text = |attribute| graph.value(&[attribute]).unwrap_or_default();
    let other_kind = || {
        let names = [text("name"), text("specific-type"), text("type")];
        let name = names.into_iter().find(|name| !matches!(*name, "" | "Plain"));
        Cause::in_format(Fault::Kind(excerpt(name.unwrap_or_default())))
    };
    let is_flat = number(graph, "sizeZ").is_none_or(|depth| depth == 1);
    if text("type") == "roxdoku" || text("specific-type") == "Mathdoku" || !is_flat {
        return Err(other_kind());
    }
    let size = number(graph, "order").filter(|size| (1..=25).contains(size));
    let size = size.ok_or_else(|| damaged("graph"))?;
    if text("type") == "sudoku" {
        return cells::classic(size);
    }
    let side = number(graph, "sizeX").filter(|&side| side <= MOST_CELLS);
    let groups = side.and_then(|side| groups(graph, size, side)).ok_or_else(|| damaged("graph"))?;
    let houses = |board: &Rules| -> Vec<Group> {
        let group = |house: &[Cell]| house.iter().map(|&cell| place_of(board, cell)).collect();
        board.house_cells().map(group).collect()
    };
    let fits = |board: &Rules| {
        [side, number(graph, "sizeY")] == [Some(board.side()); 2]
            && houses(board).iter().all(|house| groups.contains(house))
    };
    let boards = cells::classic(size).into_iter().chain(cells::overlapping_boards());
    let board = boards.chain(jigsaw(&groups, size)).find(fits).ok_or_else(other_kind)?;
    let own = houses(&board);
    let mut constraints = Vec::new();
    for group in groups.iter().filter(|group| !own.contains(group)) {
        constraints.push(extra_house(group, &board).ok_or_else(other_kind)?);
    }
    for cage in elements(graph, "cage").take(MOST_CELLS) {
        // These are no operator, for one cell, and addition.
        if !matches!(number(cage, "operator"), Some(0 | 4)) {
            return Err(other_kind());
        }
        let sum = number(cage, "value").and_then(|sum| u16::try_from(sum).ok());
        let cells = places(cage).and_then(|places| cells_at(&board, &places));
        let (cells, sum) = cells.zip(sum).ok_or_else(|| damaged("cage"))?;
        constraints.push(Constraint::new(ConstraintKind::Cage, cells, [sum]));
    }
    Ok(board.with_constraints(constraints)?)
}

fn cells_at(board: &Rules, group: &Group) -> Option<Vec<Cell>> {
    group.iter().map(|&place| cell_at(board, place)).collect()
}

/// A `clique` is one group. `sudokugroups` are the rows and columns of a grid, and perhaps its boxes.
fn groups(graph: ListNode, size: usize, side: usize) -> Option<Vec<Group>> {
    let mut all = Vec::new();
    for grid in elements(graph, "sudokugroups").take(MOST_GROUPS) {
        let corner = number(grid, "at").unwrap_or(0).min(MOST_CELLS);
        let has_boxes = grid.value(&["withblocks"]) != Some("0");
        let widths = [size, 1].into_iter().chain(has_boxes.then(|| size.isqrt()));
        for width in widths {
            // Rectangles of this width and `size` cells tile the grid.
            let (height, across) = (size / width, size / width);
            all.extend((0..size).map(|tile| {
                let first = corner + tile / across * height * side + tile % across * width;
                (0..size).map(|at| first + at / width * side + at % width).collect()
            }));
        }
    }
    for clique in elements(graph, "clique").take(MOST_GROUPS) {
        all.push(places(clique)?);
    }
    (all.len() < MOST_GROUPS).then_some(all)
}

/// The board whose regions are the first groups that are no straight lines and do not overlap.
fn jigsaw(groups: &[Group], size: usize) -> Option<Rules> {
    let (mut regions, mut count) = (vec![None; size * size], 0);
    for group in groups.iter().filter(|group| group.len() == size) {
        let is_free = group.iter().all(|&place| regions.get(place) == Some(&None));
        let (first, second) = (*group.first()?, *group.iter().nth(1)?);
        let is_straight =
            is_free && (0..size).all(|at| group.contains(&(first + at * (second - first))));
        if is_free && !is_straight {
            group.iter().for_each(|&place| regions[place] = Some(count));
            count += 1;
        }
    }
    cells::board_of_regions(&regions.into_iter().collect::<Option<Vec<_>>>()?).ok()
}

fn extra_house(group: &Group, board: &Rules) -> Option<Constraint> {
    let cells = cells_at(board, group).filter(|_| !board.shape().has_overlaps())?;
    let is_group = |slope: &Slope| slope.cells(board.side()).eq(cells.iter().copied());
    Some(match Slope::BOTH.into_iter().find(is_group) {
        Some(slope) => slope.constraint(),
        None => Constraint::new(ConstraintKind::ExtraRegion, cells, []),
    })
}
