//! An editor's puzzle in the terms that all of them share, before it is put on a board.

use std::sync::Arc;

use super::board::{Board, Misfit, Square};
use super::canvas::{self, Canvas, DIGIT_SIZE, seen_from};
use super::clue::{Clue, DrawnBy, usual_colour};
use super::fault::LinkFault;
use super::fog::FogDraft;
use super::houses::Houses;
use super::solution::{Solution, Symbol};
use crate::board::{
    Arrangement, Cell, Constraint, ConstraintKind, Grid, MAX_CONSTRAINTS, Numerals, Rules,
    RulesError, Slope,
};
use crate::format::SetterText;
use crate::format::read::common::error::{Cause, UnplayablePuzzle};
use crate::format::read::common::parsed::{ParsedPuzzle, shortened_title};
use crate::format::read::common::stated::Statement;
use crate::format::title::Title;
use crate::published::{Area, Fog, Layer, Place, Published, SetterDrawing, colour_name};

/// Its places count from the first cell of the setter's grid, which may have a margin.
pub struct Draft {
    pub canvas: Canvas,
    pub givens: Vec<(Place, String)>,
    /// The areas with thick walls. Those of a row's size are houses.
    regions: Vec<Vec<Place>>,
    /// The rules that the link states as data.
    clues: Vec<Clue>,
    /// Whether it says for the whole grid that no digit repeats in a row or a column.
    pub has_lines: bool,
    /// The lowest and the highest digit, if it states them.
    pub digit_range: Option<(usize, usize)>,
    pub solution: Option<Solution>,
    pub fog: FogDraft,
    pub title: String,
    pub setter: SetterText,
}

impl Draft {
    pub fn new(rows: usize, columns: usize) -> Result<Self, LinkFault> {
        Ok(Self {
            canvas: Canvas::new(rows, columns)?,
            givens: Vec::new(),
            regions: Vec::new(),
            clues: Vec::new(),
            has_lines: true,
            digit_range: None,
            solution: None,
            fog: FogDraft::default(),
            title: String::new(),
            setter: SetterText::default(),
        })
    }

    pub fn regions(&self) -> &[Vec<Place>] {
        &self.regions
    }

    pub fn add_region(&mut self, mut places: Vec<Place>) {
        places.retain(|&place| self.canvas.has(place));
        places.sort_unstable();
        places.dedup();
        let has_room = self.canvas.spend(places.len());
        if has_room && !places.is_empty() && !self.regions.contains(&places) {
            self.regions.push(places);
        }
    }

    pub fn clues(&self) -> &[Clue] {
        &self.clues
    }

    pub fn add_clue(&mut self, clue: Clue) {
        // One more than the limit is enough to refuse them.
        if self.canvas.spend(clue.places.len()) && self.clues.len() <= MAX_CONSTRAINTS {
            self.clues.push(clue);
        }
    }

    /// Adds a region of a format in which no region repeats a digit, whatever its size.
    pub fn add_unique_region(&mut self, places: Vec<Place>) {
        self.add_clue(Clue::new(ConstraintKind::ExtraRegion, &places[..], [], DrawnBy::Link));
        self.add_region(places);
    }

    /// Whether nothing but its clues says what its rules are.
    pub fn has_only_clues(&self) -> bool {
        self.canvas.is_blank() && !self.fog.is_on() && self.has_lines && self.setter.rules.is_none()
    }

    /// The puzzle on its board, or else `Cause::Unplayable`. `link` opens it on the web.
    pub fn finish(mut self, link: String) -> Result<ParsedPuzzle, Cause> {
        if self.clues.len() > MAX_CONSTRAINTS {
            return Err(RulesError::ConstraintLimit.into());
        }
        let numerals = self.stand_in_for_zero();
        let fog_on = |square| self.fog.on(Some(square), &self.canvas, self.solution.as_ref());
        let with_fog = |board: Board| Ok((fog_on(board.square)?, board));
        let (fog, board) = match Board::of(&self).and_then(with_fog) {
            Ok(found) => found,
            Err(misfit) => return Err(self.unplayable(misfit, link)?),
        };
        let (rules, stated) = self.rules(&board)?;
        let mut published = self.published(Some(board.square), fog, link)?;
        published.drawing.stated = stated.map(Grid::empty);
        let givens = Grid::from_digits(rules, board.givens).ok_or(LinkFault::Grid)?;
        let mut parsed = ParsedPuzzle::from(givens);
        parsed.title = self.title();
        parsed.setter = self.setter;
        parsed.published =
            Some(Arc::new(Published { solution: board.solution, numerals, ..published }));
        Ok(parsed.stating(Statement::Complete))
    }

    /// Where the solution counts from 0, lets the board's highest digit stand for that. The clues
    /// are then only drawn.
    fn stand_in_for_zero(&mut self) -> Numerals {
        let counts_from_zero = matches!(Board::of(self), Err(Misfit::Zero));
        let renamed = self.solution.as_ref().filter(|_| counts_from_zero);
        let Some((zero, solution)) = renamed.and_then(Solution::without_zero) else {
            return Numerals::default();
        };
        let before = (self.givens.clone(), self.solution.replace(solution));
        let is_filled = |&place: &Place| {
            self.canvas.has(place) && before.1.as_ref().is_some_and(|it| it.at(place).is_filled())
        };
        for (_, text) in self.givens.iter_mut().filter(|it| it.1.trim() == "0" && is_filled(&it.0))
        {
            *text = zero.to_string();
        }
        if !Board::of(self)
            .is_ok_and(|board| board.solution.is_some() && board.square.side == zero.index() + 1)
        {
            (self.givens, self.solution) = before;
            return Numerals::default();
        }
        self.clues.drain(..).for_each(|clue| clue.draw(&mut self.canvas));
        Numerals { zero: Some(zero) }
    }

    fn title(&self) -> Option<String> {
        Title::new(&shortened_title(&self.title)).map(|title| title.to_string())
    }

    fn unplayable(mut self, misfit: Misfit, link: String) -> Result<Cause, LinkFault> {
        let fog = self.fog.on(None, &self.canvas, None).unwrap_or_default();
        self.clues.iter().for_each(|clue| clue.draw(&mut self.canvas));
        Ok(Cause::Unplayable(Box::new(UnplayablePuzzle {
            cause: format!("Ninefold can draw this puzzle but not play it: {misfit}"),
            published: self.published(None, fog, link)?,
            title: self.title(),
            setter: self.setter,
        })))
    }

    fn published(
        &mut self,
        board: Option<Square>,
        fog: Option<Fog>,
        link: String,
    ) -> Result<Published, LinkFault> {
        for (place, text) in &self.givens {
            let is_digit =
                |it: Square| it.cell(*place).and(Symbol::new(text).digit(it.side)).is_some();
            if !board.is_some_and(is_digit) {
                self.canvas.text(Layer::Overlay, canvas::text(text, place.centre(), DIGIT_SIZE));
            }
        }
        let origin = board.map_or(Place(0, 0), |board| board.first);
        let ends = seen_from(origin, &[self.canvas.grid.first, self.canvas.grid.last]);
        let drawing = SetterDrawing {
            grid: Area { first: ends[0], last: ends[1] },
            regions: self.regions.iter().map(|region| seen_from(origin, region)).collect(),
            stated: None,
            parts: self.canvas.take_parts(origin)?,
        };
        let unknown = std::mem::take(&mut self.canvas.unknown);
        Ok(Published {
            drawing,
            fog,
            numerals: Numerals::default(),
            solution: None,
            unknown,
            link: Some(link),
        })
    }

    fn houses(&self, board: &Board) -> Result<Houses, RulesError> {
        let whole = self.regions.iter().filter(|region| region.len() == board.square.side);
        let mut regions: Vec<_> = whole.filter_map(|region| board.square.cells(region)).collect();
        if regions.iter().any(|cells| board.repeats_in(cells)) {
            regions.clear();
        }
        Houses::new(board.square.side, &regions)
    }

    /// All rules, and those of them that Ninefold has to draw. A clue that cannot hold on the board
    /// means something else to its setter, and is only drawn.
    fn rules(&mut self, board: &Board) -> Result<(Rules, Option<Rules>), RulesError> {
        let houses = self.houses(board)?;
        let plain = &houses.rules;
        // The setter's words may name a line by its colour, so one of another colour than Ninefold's
        // is drawn as the link has it.
        for clue in self.clues.iter_mut().filter(|it| it.kind.arrangement() == Arrangement::Line) {
            let usual = constraint(clue, board, &houses).map(|it| usual_colour(&it, plain));
            if let (DrawnBy::Program(colour), Some(usual), Some(_)) =
                (clue.drawn_by, usual, &self.setter.rules)
                && colour_name(colour) != colour_name(usual)
            {
                clue.draw(&mut self.canvas);
                clue.drawn_by = DrawnBy::Link;
            }
        }
        let mut all: Vec<_> =
            self.clues.iter().map(|it| (it, constraint(it, board, &houses))).collect();
        let loose = houses.loose_regions.iter().flatten().cloned();
        let with = |all: &[(&Clue, Option<Constraint>)]| {
            let needed = all.iter().filter_map(|(clue, constraint)| match clue.drawn_by {
                DrawnBy::Link => simplified(constraint.clone()?, plain),
                DrawnBy::Program(_) => constraint.clone(),
            });
            plain.with_constraints(needed.chain(loose.clone()))
        };
        let rules = with(&all).or_else(|_| {
            for (_, constraint) in &mut all {
                constraint.take_if(|it| plain.with_constraints([it.clone()]).is_err());
            }
            with(&all)
        })?;
        let own = all.extract_if(.., |(clue, _)| clue.drawn_by == DrawnBy::Link);
        let undrawn = own.filter_map(|(_, it)| simplified(it?, plain)).chain(loose).count();
        for (clue, _) in all.iter().filter(|(_, constraint)| constraint.is_none()) {
            clue.draw(&mut self.canvas);
            let name = clue.kind.name();
            self.canvas.note_unknown(&format!("a {name:?} mark that does not fit the board"));
        }
        let drawn: Vec<_> = all.into_iter().filter_map(|(_, constraint)| constraint).collect();
        let stated = match undrawn {
            _ if drawn.is_empty() => None,
            0 => Some(rules.clone()),
            _ => Some(plain.with_constraints(drawn)?),
        };
        Ok((rules, stated))
    }
}

fn constraint(clue: &Clue, board: &Board, houses: &Houses) -> Option<Constraint> {
    let cells = board.square.cells(&clue.places)?;
    let is_broken = clue.kind == ConstraintKind::ExtraRegion && board.repeats_in(&cells);
    (!is_broken && !houses.lack_blocks_for(clue.kind))
        .then(|| Constraint::new(clue.kind, cells, clue.numbers.clone()))
}

/// Editors state rows, columns and diagonals as hidden regions.
fn simplified(constraint: Constraint, rules: &Rules) -> Option<Constraint> {
    let cells = constraint.cells();
    if constraint.kind() != ConstraintKind::ExtraRegion {
        return Some(constraint);
    }
    let share = |house: &fn(&Rules, Cell) -> usize| {
        cells.iter().all(|&cell| house(rules, cell) == house(rules, cells[0]))
    };
    let is_diagonal = |slope: &Slope| slope.cells(rules.side()).all(|cell| cells.contains(&cell));
    if [Rules::row, Rules::column, Rules::block_index].iter().any(share) {
        return None;
    }
    let diagonal = Slope::BOTH.into_iter().find(is_diagonal);
    Some(diagonal.map_or(constraint, Slope::constraint))
}
