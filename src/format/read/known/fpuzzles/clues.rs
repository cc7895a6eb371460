//! The members of an f-puzzles document that state rules.

use super::cosmetics;
use crate::board::{
    Cell, ClueForm, Constraint, ConstraintKind, MAX_CONSTRAINTS, Presentation, Rules, run,
};
use crate::figure::Rgba;
use crate::format::constraint_text;
use crate::format::read::common::editors::canvas;
use crate::format::read::common::editors::draft::Draft;
use crate::format::read::common::editors::fault::LinkFault;
use crate::format::read::common::editors::members::is_set;
use crate::format::read::common::error::{MOST_CELLS, excerpt};
use crate::format::read::common::stated::is_one_of;
use crate::format::read::common::tree::ListNode;
use crate::published::Layer;

/// What is wrong with a clue, in words that follow its key.
type Fault = String;

/// The members of a clue that are read, or that only style it.
const CLUE_KEYS: &[&str] =
    &["cell", "cells", "cloneCells", "lines", "value", "values", "direction", "outlineC", "fontC"];
/// The names that ask for fog, as a key or as the label of a cage.
pub const FOG_NAMES: &[&str] = &["fogofwar", "foglight", "fow"];

/// The kinds of constraints that stand under a key of the document.
pub fn kinds_under(key: &str) -> impl Iterator<Item = (ConstraintKind, ClueForm)> {
    ConstraintKind::ALL.iter().filter_map(move |&kind| {
        let &Presentation { key: own, form, .. } = kind.presentation();
        (own == key && form != ClueForm::InCell).then_some((kind, form))
    })
}

pub struct ClueReader<'a> {
    rules: &'a Rules,
    constraints: Vec<Constraint>,
    /// It takes the fog, and the names of all that may mean a rule to the setter but states none.
    pub draft: Draft,
    /// The clues that state no constraint, each after its key.
    pub unread: Vec<(&'a str, ListNode<'a>)>,
    /// What is wrong with the first damaged clue.
    pub fault: Option<LinkFault>,
}

impl<'a> ClueReader<'a> {
    pub fn new(rules: &'a Rules, draft: Draft) -> Self {
        Self { rules, constraints: Vec::new(), draft, unread: Vec::new(), fault: None }
    }

    pub fn constraints(&self) -> &[Constraint] {
        &self.constraints
    }

    /// An unread mark would exempt its cells from a rule about unmarked ones, which no constraint
    /// can say. So that rule is unread too.
    pub fn drop_negative_rules(&mut self) {
        use ConstraintKind::*;
        let dots: &[_] = &["difference", "ratio"];
        for (kind, keys) in [(AllXv, &["xv"][..]), (AllBlackDots, dots), (NonConsecutive, dots)] {
            if self.unread.iter().any(|(key, _)| keys.contains(key))
                && self.constraints.extract_if(.., |it| it.kind() == kind).count() > 0
            {
                self.note_unknown(&format!("the rule {:?}", kind.name()));
            }
        }
    }

    /// Reads a member of the document.
    pub fn read(&mut self, member: ListNode<'a>) {
        let key = member.key.unwrap_or_default();
        let Some((kind, form)) = kinds_under(key).next() else {
            self.unread.extend(member.children().map(|clue| (key, clue)));
            return self.note_unknown(&format!("the rule {:?}", excerpt(key)));
        };
        match form {
            ClueForm::Flag => self.add(kind, [], None),
            _ if member.atom().is_some() || member.is_object() => {
                self.refuse(key, "is no list".into())
            }
            ClueForm::Negative(_) => {
                for word in member.children().map(|word| word.atom().unwrap_or_default()) {
                    match kind_called(key, word) {
                        Some(kind) => self.add(kind, [], None),
                        None if is_one_of(word, FOG_NAMES) => self.draft.fog.clear([]),
                        None => {
                            self.note_unknown(&format!("the rule \"negative {}\"", excerpt(word)))
                        }
                    }
                }
            }
            _ => {
                for clue in member.children() {
                    if let Err(fault) = self.clue(kind, clue) {
                        self.unread.push((key, clue));
                        self.refuse(key, fault);
                    }
                }
            }
        }
    }

    fn refuse(&mut self, key: &str, fault: Fault) {
        self.fault.get_or_insert(LinkFault::Clue { key: key.into(), fault });
    }

    /// Reads a member of a cell.
    pub fn read_in_cell(&mut self, cell: Cell, member: ListNode) {
        match (member.key.unwrap_or_default(), member.atom()) {
            (key, _) if key == ConstraintKind::Candidates.presentation().key => {
                match numbers(member) {
                    Ok(digits) => self.add(ConstraintKind::Candidates, [cell], digits),
                    Err(fault) => self.refuse(key, fault),
                }
            }
            ("parity", Some("Even")) => self.add(ConstraintKind::Even, [cell], None),
            ("parity", Some("Odd")) => self.add(ConstraintKind::Odd, [cell], None),
            (key, _) => self.note_unknown(&format!("cells marked {:?}", excerpt(key))),
        }
    }

    pub fn add(
        &mut self,
        kind: ConstraintKind,
        cells: impl IntoIterator<Item = Cell>,
        numbers: impl IntoIterator<Item = u16>,
    ) {
        // One more than the limit is enough for the board to refuse them.
        if self.constraints.len() <= MAX_CONSTRAINTS {
            self.constraints.push(Constraint::new(kind, cells, numbers));
        }
    }

    /// Takes note of something that is left unread.
    pub fn note_unknown(&mut self, what: &str) {
        self.draft.canvas.note_unknown(what);
    }

    fn clue(&mut self, kind: ConstraintKind, clue: ListNode<'a>) -> Result<(), Fault> {
        let &Presentation { key, form, .. } = kind.presentation();
        let member = |name| clue.get(&[name]).ok_or_else(|| format!("has a mark without {name:?}"));
        let value =
            clue.value(&["value"]).filter(|&text| text != "null").unwrap_or_default().trim();
        if is_one_of(value, FOG_NAMES) {
            self.draft.fog.read_label(value, &cosmetics::places_of(clue), &mut self.draft.canvas);
            return Ok(());
        }
        for other in clue.children().filter_map(|it| it.key).filter(|it| !CLUE_KEYS.contains(it)) {
            self.note_unknown(&format!("{:?} in a {key:?}", excerpt(other)));
        }
        // Only a clue beside a line can be 0. Elsewhere a 0 is a label, as a letter would be.
        let number = value.parse().ok().filter(|&n| n > 0 || form == ClueForm::BesideLine);
        if number.is_none() && !value.is_empty() && kind_called(key, value).is_none() {
            self.note_unknown(&format!("the label {:?}", excerpt(value)));
            // Whatever the label of a cage means, its digits do not repeat.
            match cosmetics::places_of(clue).iter().min() {
                Some(&first) if kind == ConstraintKind::Cage => {
                    self.draft.canvas.text(Layer::Cages, canvas::label(value, first, Rgba::BLACK));
                }
                _ => {
                    self.unread.push((key, clue));
                    return Ok(());
                }
            }
        }
        let unfinished = |reader: &mut Self| {
            reader.unread.push((key, clue));
            reader.note_unknown(&format!("an unfinished {key:?}"));
        };
        match form {
            ClueForm::Cell => self.add(kind, [self.cell(member("cell")?)?], None),
            ClueForm::Cells => self.add(kind, self.cells(member("cells")?)?, number),
            ClueForm::EachCell => {
                self.cells(member("cells")?)?
                    .into_iter()
                    .for_each(|cell| self.add(kind, [cell], None));
            }
            ClueForm::Values => self.add(kind, [], numbers(member("values")?)?),
            ClueForm::Letter(_) => match kind_called(key, value) {
                Some(kind) => self.add(kind, self.cells(member("cells")?)?, None),
                None => unfinished(self),
            },
            ClueForm::Lines => {
                let values = clue.get(&["values"]).map_or(Ok(Vec::from_iter(number)), numbers)?;
                for line in member("lines")?.children().filter(|&line| is_set(line)) {
                    self.add(kind, self.cells(line)?, values.iter().copied());
                }
            }
            ClueForm::Arrow => {
                let circle = self.cells(member("cells")?)?;
                let lines = member("lines")?.children().map(|line| self.cells(line));
                let mut lines: Vec<_> = lines.collect::<Result<_, _>>()?;
                lines.retain(|line| line.len() > 1);
                if lines.is_empty() {
                    unfinished(self);
                }
                for shaft in shafts(&circle, &lines)? {
                    let cells = circle.iter().copied().chain(shaft);
                    self.add(kind, cells, Some(circle.len() as u16));
                }
            }
            ClueForm::Clone => {
                let areas = [self.cells(member("cells")?)?, self.cells(member("cloneCells")?)?];
                if areas[0].len() != areas[1].len() {
                    return Err("has two areas of different sizes".into());
                }
                self.add(kind, areas.concat(), None);
            }
            ClueForm::Quadruple => match clue.get(&["values"]).filter(|&values| is_set(values)) {
                Some(values) => self.add(kind, self.cells(member("cells")?)?, numbers(values)?),
                None => unfinished(self),
            },
            ClueForm::BesideLine | ClueForm::BesideDiagonal if number.is_none() => unfinished(self),
            ClueForm::BesideLine => self.add(kind, self.seen_from(member("cell")?, None)?, number),
            ClueForm::BesideDiagonal => {
                let name = member("direction")?.atom();
                let direction = ClueForm::DIRECTIONS.iter().find(|(known, _)| Some(*known) == name);
                let step = direction.ok_or("has a mark with an unknown direction")?.1;
                self.add(kind, self.seen_from(member("cell")?, Some(step))?, number);
            }
            ClueForm::Flag | ClueForm::Negative(_) | ClueForm::InCell => {
                return Err("takes no marks".into());
            }
        }
        Ok(())
    }

    fn cell(&self, name: ListNode) -> Result<Cell, Fault> {
        let name = name.atom().unwrap_or_default();
        constraint_text::cell(name, self.rules)
            .ok_or_else(|| format!("names {:?}, which is no cell of the board", excerpt(name)))
    }

    fn cells(&self, names: ListNode) -> Result<Vec<Cell>, Fault> {
        let names = names.children().take(self.rules.cell_count() + 1);
        names.map(|name| self.cell(name)).collect()
    }

    /// The cells that lie in a straight line from a place in the margin. Without a `step`, the
    /// line is the row or the column beside that place.
    fn seen_from(&self, name: ListNode, step: Option<(isize, isize)>) -> Result<Vec<Cell>, Fault> {
        let (name, side) = (name.atom().unwrap_or_default(), self.rules.side() as isize);
        let cells = || {
            let (row, column) = constraint_text::row_and_column::<u8>(name)?;
            let (row, column) = (isize::from(row) - 1, isize::from(column) - 1);
            let inwards = |index: isize| isize::from(index < 0) - isize::from(index >= side);
            let step = step.unwrap_or((inwards(row), inwards(column)));
            let first = ((row + step.0).try_into().ok()?, (column + step.1).try_into().ok()?);
            let first = self.rules.cell(first.0, first.1).filter(|_| step != (0, 0))?;
            Some(run(first, step, self.rules).collect())
        };
        cells().ok_or_else(|| format!("has a mark at {:?} that points at no cell", excerpt(name)))
    }
}

/// The cells that each line of an arrow adds up. A branch begins with those of the line it is on.
fn shafts(circle: &[Cell], lines: &[Vec<Cell>]) -> Result<Vec<Vec<Cell>>, Fault> {
    let lines = lines.iter().take(MAX_CONSTRAINTS + 1);
    let (whole, branches): (Vec<_>, Vec<_>) = lines.partition(|line| circle.contains(&line[0]));
    let mut shafts: Vec<_> = whole.into_iter().map(|line| line[1..].to_vec()).collect();
    for branch in branches {
        let trunk = shafts
            .iter()
            .find_map(|shaft| Some(&shaft[..shaft.iter().position(|&cell| cell == branch[0])?]));
        let trunk = trunk.ok_or("has a line that starts neither in its circle nor on its shaft")?;
        shafts.push(trunk.iter().chain(branch).copied().take(MOST_CELLS).collect());
    }
    Ok(shafts)
}

/// The kind that a word or a letter picks among those under one key.
fn kind_called(key: &str, word: &str) -> Option<ConstraintKind> {
    kinds_under(key).find_map(|(kind, form)| match form {
        ClueForm::Negative(own) | ClueForm::Letter(own) => {
            own.eq_ignore_ascii_case(word).then_some(kind)
        }
        _ => None,
    })
}

fn numbers(list: ListNode) -> Result<Vec<u16>, Fault> {
    let numbers = list.children().map(|number| number.atom()?.parse::<u16>().ok());
    numbers.collect::<Option<_>>().ok_or_else(|| "has a digit that is no number".into())
}
