//! The readings of a tree of lists and objects.
//!
//! A puzzle is a string, a flat list, a list of rows or an object for each cell, at any depth.
//! Coordinates of givens are refused, since they may count from 0 or 1, and by row or by column. An
//! array whose `[` stands alone above its objects is read in constant memory, and any other is held
//! whole.

use super::cage_lists::{self, CageList};
use super::cell_objects::{self, rows_of};
use super::row::{self, GridRow};
use super::words::{self, FileReader};
use super::{choose, frames, grids, members};
use crate::board::Grid;
use crate::format::read::common::cells::{self, is_cell};
use crate::format::read::common::editors::canvas;
use crate::format::read::common::error::{CONSTRAINED_WEIGHT, Cause, MOST_CELLS, MOST_ENTRIES};
use crate::format::read::common::parsed::ParsedPuzzle;
use crate::format::read::common::reading::Reading;
use crate::format::read::common::rule_names;
use crate::format::read::common::stated::{StatedRules, Statement, TITLE_KEYS, is_one_of};
use crate::format::read::common::tree::{ListNode, ListTree};
use crate::format::read::known;

/// A list with less text than this is too short to be a board, even a damaged one.
const SHORTEST_BOARD: usize = 13;

/// The puzzles of a tree. If `needs_puzzles`, an object at the top without any is an error.
pub fn read(tree: &ListTree, needs_puzzles: bool, read_file: FileReader) -> Vec<Reading> {
    let (mut search, mut all) = (TreeSearch { found: 0, read_file }, Vec::new());
    for node in tree.roots() {
        let mut found = search.node(node);
        if found.is_empty() && needs_puzzles && node.is_object() {
            found = search.counted(vec![missing(node)]);
        }
        all.append(&mut found);
        if search.found > MOST_ENTRIES {
            return vec![Cause::TooMany.at(node.line()).into()];
        }
    }
    all
}

/// The error for a part that should hold a puzzle. A link in it may be the reason.
fn missing(node: ListNode) -> Reading {
    let link = node.atoms().take(16).find_map(known::refusal);
    link.unwrap_or(Cause::Missing).at(node.line()).into()
}

/// How many plain puzzles take the same room.
fn weight(reading: &Reading) -> usize {
    let published = match &reading.parsed {
        Ok(parsed) => parsed.published.as_deref(),
        Err(Cause::Unplayable(puzzle)) => Some(&puzzle.published),
        Err(_) => None,
    };
    match (published, reading.givens()) {
        (Some(published), _) => CONSTRAINED_WEIGHT + canvas::points_in(published) / 8,
        (_, Some(givens)) if givens.rules().has_constraints() => CONSTRAINED_WEIGHT,
        _ => 1,
    }
}

/// A walk through a tree, which stops once it has found too much.
struct TreeSearch {
    found: usize,
    read_file: FileReader,
}

impl TreeSearch {
    fn counted(&mut self, readings: Vec<Reading>) -> Vec<Reading> {
        self.found += readings.iter().map(weight).sum::<usize>();
        readings
    }

    fn node(&mut self, node: ListNode) -> Vec<Reading> {
        if self.found > MOST_ENTRIES {
            return Vec::new();
        }
        if let Some(text) = node.atom() {
            return self.counted(words::in_value(node.line(), text, self.read_file));
        }
        if let Some(readings) = known::object(node) {
            return self.counted(readings);
        }
        let members = node.children().take(MOST_CELLS + 1).count();
        let is_board = (3..=MOST_CELLS).contains(&members) && node.text_length() >= SHORTEST_BOARD;
        let offers = [only_cages, cell_objects::board, flat_list, list_of_rows];
        let found = match offers.iter().filter(|_| is_board).find_map(|offer| offer(node)) {
            Some(board) => return self.counted(vec![board]),
            None if node.is_object() => self.object(node),
            None => self.list(node),
        };
        if found.is_empty() { self.counted(loose_cells(node).into_iter().collect()) } else { found }
    }

    /// The readings of a list. If most members hold puzzles, the others are reported as damaged.
    fn list(&mut self, node: ListNode) -> Vec<Reading> {
        let (mut all, mut with_puzzles) = (Vec::new(), 0);
        // For each member without a puzzle, how many readings come before it.
        let mut gaps = Vec::new();
        for member in node.children() {
            let mut found = self.node(member);
            with_puzzles += usize::from(!found.is_empty());
            if found.is_empty() && gaps.len() <= MOST_ENTRIES {
                gaps.push((all.len(), member));
            }
            all.append(&mut found);
        }
        if let [reading] = all.as_mut_slice() {
            // The list may be a row of a table, which says more about its puzzle.
            let mut stated = StatedRules::default();
            gaps.iter().filter_map(|gap| gap.1.atom()).for_each(|text| stated.notice(text));
            reading.inherit(&stated);
        }
        let are_damaged = with_puzzles > gaps.len()
            || (with_puzzles > 0 && node.children().all(ListNode::is_object));
        if gaps.is_empty() || !are_damaged {
            return all;
        }
        self.found += gaps.len();
        let (mut rest, mut taken, mut all) = (all.into_iter(), 0, Vec::new());
        for (place, member) in gaps {
            all.extend(rest.by_ref().take(place - std::mem::replace(&mut taken, place)));
            all.push(missing(member));
        }
        all.extend(rest);
        all
    }

    fn object(&mut self, node: ListNode) -> Vec<Reading> {
        let (mut members, mut others, mut cages) = (Vec::new(), Vec::new(), None);
        for child in node.children() {
            let key = child.key.unwrap_or_default();
            // Under another key, cells with a sum may be an arrow, unless they cover the board.
            let has = |stems: &[&str]| stems.iter().any(|stem| key.to_lowercase().contains(stem));
            let is_killer = |list: &CageList| {
                let may_be =
                    !rule_names::is_name(key) && !has(&["prod"]) && list.covered_side().is_some();
                has(&["cage"]) || key == "killer" || may_be
            };
            if cages.is_none()
                && let Some(list) = CageList::of(child).filter(is_killer)
            {
                cages = Some(list);
                continue;
            }
            match self.member(key, child) {
                found if found.is_empty() => others.push(child),
                found => members.push((key, found)),
            }
        }
        let mut found = choose::among_members(members);
        let lost = others.iter().find(|child| child.key.is_some_and(choose::is_puzzle_name));
        if let Some(cages) = cages {
            // Such a killer may leave its empty grid out, and give only its solution.
            let size = node.value(&["size"]).and_then(|size| size.parse().ok());
            let side = found.first().and_then(Reading::givens).map(|grid| grid.rules().side());
            found.retain(|reading| !reading.is_full());
            found = self.counted(killer(found, &cages, side.or(size), node.line()));
        } else if let Some(&lost) = lost
            // A solution must not stand in for a lost puzzle.
            && found.iter().all(Reading::is_full)
            && (!found.is_empty() || (lost.key == Some("puzzle") && lost.atom().is_some()))
        {
            return self.counted(vec![missing(lost)]);
        } else if found.is_empty() {
            let titles = others.iter().filter(|child| is_title(child.key.unwrap_or_default()));
            let regions = others.iter().filter(|child| child.key == Some("regions"));
            return titles.chain(regions).flat_map(|&child| self.node(child)).collect();
        }
        if let [reading] = found.as_mut_slice() {
            let titles = TITLE_KEYS.iter().filter_map(|&name| node.get(&[name])?.atoms().next());
            titles.filter(|&title| title != "null").for_each(|title| reading.offer_title(title));
        }
        let stated = members::stated_by(node, &others);
        // Rules that many puzzles share are copied to each.
        let is_list = |one: &Statement| matches!(one, Statement::Constraints(_));
        let weight =
            if stated.certain().any(is_list) { CONSTRAINED_WEIGHT } else { stated.all().len() / 4 };
        self.found += found.len().saturating_sub(1) * weight;
        found.iter_mut().for_each(|reading| reading.inherit(&stated));
        found
    }

    /// The puzzles of one member. A key such as "diagonal" may head puzzles, or list a rule's clues.
    fn member(&mut self, key: &str, child: ListNode) -> Vec<Reading> {
        let is_other_rule = CageList::of(child).is_some();
        if (is_title(key) && child.atom().is_some()) || key == "regions" || is_other_rule {
            return Vec::new();
        }
        let mut found = self.node(child);
        if found.iter().any(|it| it.parsed.is_err()) && cage_lists::regions(child).is_some() {
            return Vec::new();
        }
        if rule_names::is_name(key) {
            let is_puzzle =
                |reading: &Reading| reading.givens().is_some_and(|it| !cells::is_table(it));
            if !found.iter().any(is_puzzle) && child.atoms().all(|atom| atom.len() < 16) {
                return Vec::new();
            }
            let mut stated = StatedRules::default();
            stated.require(key);
            found.iter_mut().for_each(|reading| reading.inherit(&stated));
        }
        found
    }
}

fn is_title(key: &str) -> bool {
    is_one_of(key, TITLE_KEYS)
}

/// Puts cages on the grids that were `found`, or else on an empty one.
fn killer(
    mut found: Vec<Reading>,
    cages: &CageList,
    side: Option<usize>,
    line: usize,
) -> Vec<Reading> {
    if found.is_empty() {
        let board = cells::classic(side.or(cages.covered_side()).unwrap_or(9));
        let empty = |rules| ParsedPuzzle::from(Grid::empty(rules)).stating(Statement::OnlyMarks);
        found.push(Reading::from(board.map(empty)).at(line));
    }
    let with_cages = |mut parsed: ParsedPuzzle| {
        let rules = parsed.givens.rules();
        parsed.set_rules(&rules.with_constraints(cages.on(rules.side())?)?)?;
        Ok(parsed)
    };
    found.into_iter().map(|it| Reading { parsed: it.parsed.and_then(with_cages), ..it }).collect()
}

/// A killer that is nothing but a list of cages, which must then cover its board.
fn only_cages(node: ListNode) -> Option<Reading> {
    let cages = CageList::of(node).filter(|cages| cages.covered_side().is_some())?;
    killer(Vec::new(), &cages, None, node.line()).pop()
}

fn is_short(atom: &str) -> bool {
    atom.len() <= 2 || is_cell(atom)
}

/// The children as cells, if most of them look it. A mask may be written with truth values.
fn atoms_as_cells(node: ListNode<'_>) -> Option<Vec<&str>> {
    let cell = |cell| match ListNode::atom(cell)?.trim() {
        "true" | "True" => Some("1"),
        "false" | "False" => Some("0"),
        text => Some(text),
    };
    let cells: Vec<_> = node.children().take(MOST_CELLS).map(cell).collect::<Option<_>>()?;
    let short = cells.iter().filter(|cell| is_short(cell)).count();
    (short * 2 > cells.len() && !node.is_object()).then_some(cells)
}

fn flat_list(node: ListNode) -> Option<Reading> {
    let cells =
        atoms_as_cells(node).filter(|cells| cells.len() == 16 || cells.len() > row::WIDEST)?;
    Some(Reading {
        line: node.line(),
        cells: cells.iter().filter(|cell| cell.len() <= 2 || cells::is_blank(cell)).count(),
        parsed: cells::parse_numbers(&cells),
    })
}

fn list_of_rows(node: ListNode) -> Option<Reading> {
    let row = |child: ListNode| {
        let mut atoms = child.atoms();
        let only_atom = atoms.next().filter(|_| atoms.next().is_none());
        let only = child.value(&["value"]).or(only_atom);
        match only {
            Some(text) => GridRow::parse(child.line(), text),
            None if child.children().next().is_none() => Some(GridRow::new(child.line(), &[])),
            None => atoms_as_cells(child)
                .filter(|cells| cells.len() <= row::WIDEST)
                .map(|cells| GridRow::new(child.line(), &cells)),
        }
    };
    // Cutting a text into cells is slow, and a list of single cells has no row.
    rows_of(node).find(|child| child.atom().is_none_or(|text| text.len() >= 3))?;
    let mut rows: Vec<GridRow> = rows_of(node).map(row).collect::<Option<_>>()?;
    frames::place_cells(&mut rows);
    let width = rows.get(rows.len() / 2)?.cells.len();
    let are_small_puzzles = width == 16 && rows.len().abs_diff(16) > 1;
    let is_grid =
        rows.len() >= 3 && rows.iter().filter(|row| row.is_likely).count() * 2 > rows.len();
    let side = grids::side_for(width, rows.len());
    (is_grid && !are_small_puzzles).then(|| grids::grid(&rows, side))
}

/// Reads many cells in a nesting of no known form. They are an error unless they make a grid
/// without a clash.
fn loose_cells(node: ListNode) -> Option<Reading> {
    let short = |atom| is_short(atom).then_some(atom);
    let cells: Vec<_> = node.atoms().take(MOST_CELLS).map(short).collect::<Option<_>>()?;
    let has_cell_keys = || node.children().all(|child| child.key.is_none_or(|key| key.len() <= 5));
    if cells.len() < if node.is_object() { 17 } else { 36 } || !has_cell_keys() {
        return None;
    }
    let parsed = match cells::parse_numbers(&cells) {
        Ok(parsed) if parsed.givens.clash().is_none() && !node.is_object() => Ok(parsed),
        Err(Cause::Coordinates) => Err(Cause::Coordinates),
        _ => Err(Cause::Layout),
    };
    Some(Reading { line: node.line(), cells: 0, parsed })
}
