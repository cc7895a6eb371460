//! The puzzles in a tree of lists and objects.

use super::block::{self, Row};
use super::cells::{self, Setting, is_cell};
use super::record::{self, PUZZLE_NAMES, TITLE_NAMES};
use super::sheet::{Mark, Sheet, solves};
use super::tree::Node;
use super::{Cause, Entry, Outcome, row};
use crate::board::{Digit, Grid, Variant};

pub fn puzzles(node: &Node, setting: &Setting) -> Vec<Outcome> {
    let located = |found: Result<Sheet, Cause>| match found {
        Ok(sheet) => Ok(Entry { line: node.line, sheet }),
        Err(cause) => Err(cause.at(node.line)),
    };
    if let Some(text) = node.atom() {
        return record::field(text, setting).map(located).into_iter().collect();
    }
    if let Some(cells) =
        node.get("cells").filter(|cells| cells.children().iter().any(is_gnome_cell))
    {
        return vec![located(gnome_save(cells.children(), setting))];
    }
    if is_object(node) {
        return object(node, setting);
    }
    if let Some(cells) = flat(node).filter(|cells| cells.len() == 16 || cells.len() > row::WIDEST) {
        return vec![located(cells::sheet(&cells, setting))];
    }
    nested(node, setting).map_or_else(|| list(node.children(), setting), |grid| vec![grid])
}

pub fn is_object(node: &Node) -> bool {
    node.children().iter().any(|child| child.key.is_some())
}

/// The children as cells, if most of them look it.
fn flat(node: &Node) -> Option<Vec<&str>> {
    let cells: Vec<_> =
        node.children().iter().map(|cell| cell.atom().map(str::trim)).collect::<Option<_>>()?;
    let short = cells.iter().filter(|cell| cell.len() <= 2 || is_cell(cell)).count();
    (short * 2 > cells.len()).then_some(cells)
}

/// The children as rows, if they look it.
fn nested(node: &Node, setting: &Setting) -> Option<Outcome> {
    let row = |child: &Node| {
        let cells = match child.children() {
            [] => child.atom().map_or(Some(Vec::new()), |text| row::split(text, setting))?,
            [only] if only.atom().is_some() => row::split(only.atom()?, setting)?,
            _ => flat(child)?,
        };
        Some((row::is_likely(&cells), Row::new(child.line, &cells)))
    };
    let (likely, rows): (Vec<bool>, Vec<Row>) =
        node.children().iter().map(row).collect::<Option<_>>()?;
    let width = rows.get(rows.len() / 2)?.cells.len();
    let are_small_puzzles = width == 16 && rows.len().abs_diff(16) > 1;
    let is_grid = rows.len() >= 3 && likely.iter().filter(|&&is| is).count() * 2 > rows.len();
    let distance = |size: &&usize| size.abs_diff(width) + size.abs_diff(rows.len());
    let size = *setting.sizes().iter().rev().min_by_key(distance)?;
    (is_grid && !are_small_puzzles).then(|| block::grid(&rows, size, setting))
}

/// Where most members are puzzles, the others are damaged ones.
pub fn list(members: &[Node], setting: &Setting) -> Vec<Outcome> {
    let found: Vec<_> = members.iter().map(|member| puzzles(member, setting)).collect();
    let holding = found.iter().filter(|found| !found.is_empty()).count();
    let is_batch = holding * 2 > members.len() || (holding > 0 && members.iter().all(is_object));
    let mut all = Vec::new();
    for (member, found) in members.iter().zip(found) {
        if is_batch && found.is_empty() {
            all.push(Err(Cause::Missing.at(member.line)));
        }
        all.extend(found);
    }
    all
}

fn object(node: &Node, setting: &Setting) -> Vec<Outcome> {
    let variant = node.get("variant").and_then(Node::atom).and_then(Variant::named);
    let setting = &variant.map_or_else(|| setting.clone(), Setting::from);
    let mut members: Vec<_> = node
        .children()
        .iter()
        .map(|child| (child.key.as_deref().unwrap_or_default(), puzzles(child, setting)))
        .filter(|(_, found)| !found.is_empty())
        .collect();
    let named = PUZZLE_NAMES
        .iter()
        .find_map(|name| members.iter().position(|(key, _)| key.eq_ignore_ascii_case(name)));
    let mut found = match named {
        Some(index) => {
            let (_, mut found) = members.remove(index);
            if let [Ok(entry)] = found.as_mut_slice() {
                let mut others = members.into_iter().flat_map(|(_, found)| found).flatten();
                if let Some(later) = others.find(|other| entry.sheet.leads_to(&other.sheet)) {
                    entry.sheet.advance(later.sheet);
                }
            }
            found
        }
        None => unnamed(members, PUZZLE_NAMES.iter().find_map(|name| node.get(name))),
    };
    if let [Ok(entry)] = found.as_mut_slice() {
        let titles = TITLE_NAMES.iter().filter_map(|name| node.get(name)?.atom());
        titles.filter(|&title| title != "null").for_each(|title| entry.sheet.name(title));
    }
    found
}

/// The members of an object whose keys are names, such as "easy". `lost` is named as the puzzle,
/// but is none.
fn unnamed(members: Vec<(&str, Vec<Outcome>)>, lost: Option<&Node>) -> Vec<Outcome> {
    let is_full = |found: &Outcome| found.as_ref().is_ok_and(|entry| entry.sheet.givens.is_full());
    let has_several = members.len() > 1;
    let mut all = Vec::new();
    for (key, mut found) in members {
        if let ([Ok(entry)], true) = (found.as_mut_slice(), has_several) {
            entry.sheet.name(key);
        }
        let is_solution = key.to_ascii_lowercase().starts_with("sol") && found.iter().all(is_full);
        if !(has_several && is_solution) {
            all.extend(found);
        }
    }
    // The reader drops a solution only after its puzzle.
    if let [Ok(first), Ok(second)] = all.as_slice()
        && solves(&first.sheet.givens, &second.sheet.givens)
    {
        all.swap(0, 1);
    }
    match lost {
        Some(lost) if !all.is_empty() && all.iter().all(is_full) => {
            vec![Err(Cause::Missing.at(lost.line))]
        }
        _ => all,
    }
}

fn is_gnome_cell(cell: &Node) -> bool {
    cell.get("position").is_some() && cell.get("fixed").is_some()
}

/// GNOME Sudoku lists the cells that hold anything.
fn gnome_save(cells: &[Node], setting: &Setting) -> Result<Sheet, Cause> {
    let empty = Grid::empty(setting.rules(9)?);
    let number = |node: &Node| node.atom()?.parse::<u8>().ok();
    let read = |cell: &Node| {
        let [row, column] = cell.get("position")?.children() else { return None };
        let place = empty.rules().cell(number(row)?.into(), number(column)?.into())?;
        let notes = cell.get("earmarks").map_or(&[][..], Node::children);
        let mark = match (number(cell.get("value")?)?, cell.get("fixed")?.atom()?) {
            (0, _) => Mark::Notes(
                notes.iter().map(|note| Digit::new(number(note)?)).collect::<Option<_>>()?,
            ),
            (value, "true") => Mark::Given(Digit::new(value)?),
            (value, "false") => Mark::Entered(Digit::new(value)?),
            _ => return None,
        };
        Some((place.index(), mark))
    };
    let mut marks = [Mark::Notes(crate::board::DigitSet::EMPTY); 81];
    for cell in cells {
        let (index, mark) = read(cell).ok_or(Cause::SavedCell)?;
        marks[index] = mark;
    }
    Sheet::from_marks(&empty, &marks).ok_or(Cause::SavedCell)
}
