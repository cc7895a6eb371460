//! The reader's last step, which puts a puzzle's digits under the rules that were stated.
//!
//! A key, a prefix or a label before a colon is certain: its rule is followed or refused. A title
//! or a second grid is only a sign. It is harmless if the puzzle has one solution without it, is
//! followed if the puzzle has one solution with it, and is otherwise refused.
//!
//! A grid of candidates without its givens, named cells and a second mark for empty cells are signs
//! too. A title is no sign for a puzzle with a prefix, a `variant` or constraints. A heading that
//! was followed is then tried on the next puzzles.

use super::common::cells;
use super::common::error::Cause;
use super::common::parsed::{ParsedPuzzle, shortened_title};
use super::common::rule_names::{NamedRule, RuleNames};
use super::common::stated::{Sign, StatedRules, Statement};
use crate::board::{Cell, Constraint, ConstraintKind, Grid, Rules, RulesError, Shape, Variant};
use crate::format::{ParseError, constraint_text, line};
use crate::solve::{Solutions, solve_if_quick};

/// The puzzle under its own stated rules, and those that the user `assumed`.
pub fn apply(mut parsed: ParsedPuzzle, assumed: &StatedRules) -> Result<ParsedPuzzle, Cause> {
    let mut stated = std::mem::take(&mut parsed.stated);
    if stated.has(&Statement::OnlyMarks) && stated.regions().is_some() {
        return Err(Cause::LooseRegions);
    }
    let is_own_notation = stated.certain().any(|statement| {
        matches!(statement, Statement::Variant(_) | Statement::Constraints(_) | Statement::Complete)
    });
    // Whoever states the rules so has stated them all, and may choose any title.
    stated.retain(|one| !is_own_notation || !matches!(one, Statement::Sign(Sign::Mention(_))));
    // A published puzzle needs no single solution, so no sign can count against it.
    stated.retain(|one| {
        parsed.published.is_none() || !matches!(one, Statement::Sign(Sign::Unread(_)))
    });
    let own = parsed.givens.rules().shape();
    let names_board = stated.has(&Statement::Complete)
        || stated.regions().is_some()
        || (own.variant() != Variant::Classic && !own.has_overlaps());
    let mut assumed = assumed.clone();
    assumed.retain(|statement| !(names_board && matches!(statement, Statement::Variant(_))));
    stated.inherit(&assumed);
    if stated.certain().next().is_some() {
        parsed.set_rules(&certain_rules(parsed.givens.rules(), &stated)?)?;
    }
    if let Some(rules) = signed_rules(&parsed, &stated)? {
        parsed.set_rules(&rules)?;
    }
    Ok(parsed)
}

/// The puzzle under what was stated for `earlier` ones, if it has one solution under that.
pub fn apply_earlier(puzzle: &ParsedPuzzle, earlier: &StatedRules) -> Option<ParsedPuzzle> {
    let again =
        apply(ParsedPuzzle { stated: earlier.clone(), ..puzzle.clone() }, &StatedRules::default())
            .ok()?;
    let rules = again.givens.rules();
    (rules != puzzle.givens.rules() && has_single_solution(&puzzle.givens, rules)?).then_some(again)
}

fn certain_rules(own: &Rules, stated: &StatedRules) -> Result<Rules, Cause> {
    let texts = stated.certain().filter_map(|statement| match statement {
        Statement::Variant(text) | Statement::Names(text) => Some((text, RuleNames::of(text))),
        _ => None,
    });
    let texts: Vec<_> = texts.collect();
    let exact = texts.iter().filter(|(_, names)| names.is_exact);
    let named: Vec<_> = exact.flat_map(|(_, names)| &names.rules).map(|&(_, rule)| rule).collect();
    let is_jigsaw = named.contains(&NamedRule::Variant(Variant::Jigsaw));
    let lacks_boxes = stated.has(&Statement::NoBoxes);
    let mut rules = own.clone();
    match stated.regions().filter(|_| lacks_boxes || own.shape().variant() != Variant::Jigsaw) {
        Some(labels) => {
            let jigsaw = line::jigsaw(labels, own.cell_count())?;
            if is_jigsaw || lacks_boxes || !jigsaw.regions().eq(own.regions()) {
                let further = own.variant_as_constraints().into_iter();
                rules = jigsaw.with_constraints(further.chain(own.constraints().to_vec()))?;
            }
        }
        None if lacks_boxes && !is_jigsaw => {
            return Err(ParseError::Length(own.cell_count()).into());
        }
        None if lacks_boxes => return Err(RulesError::NoRegions.into()),
        None => {}
    }
    rules = named.into_iter().try_fold(rules, with_rule)?;
    for statement in stated.certain() {
        if let Statement::Constraints(list) = statement {
            rules = constraint_text::parse(list, rules)?;
        }
    }
    for (text, names) in &texts {
        if names.missing_in(&rules).is_some() || (names.rules.is_empty() && !names.is_exact) {
            return Err(Cause::Rule(shortened_title(text).chars().take(80).collect()));
        }
    }
    // The same digits in tall boxes or irregular regions are a different puzzle.
    match rules.shape().box_shape().filter(|_| stated.has(&Statement::OtherWalls)) {
        Some((height, width)) => Err(Cause::Boxes(height, width)),
        None => Ok(rules),
    }
}

/// Adds a rule, if its name says all about it.
fn with_rule(rules: Rules, rule: NamedRule) -> Result<Rules, Cause> {
    let own = rules.shape().variant();
    let constraints = match rule {
        _ if rule.holds_in(&rules) => return Ok(rules),
        NamedRule::Marked(_) | NamedRule::Unknown => return Ok(rules),
        NamedRule::Everywhere(kind) => vec![Constraint::new(kind, [], [])],
        NamedRule::Variant(variant) if rules.shape().has_overlaps() => {
            return Err(Cause::Rule(format!("{variant} with {own}")));
        }
        NamedRule::Variant(variant) => {
            let size = if variant.grids().len() > 1 { variant.sizes()[0] } else { rules.size() };
            let board = Rules::new(Shape::new(size, variant)?)?;
            if board.cell_count() != rules.cell_count() {
                return Err(line::wrong_count(&board, rules.cell_count()).into());
            }
            if cells::classic(size).is_ok_and(|classic| classic == rules) {
                return Ok(board);
            }
            board.variant_as_constraints()
        }
    };
    Ok(rules.with_constraints(constraints)?)
}

/// The rules with what the signs add, if they add anything.
fn signed_rules(parsed: &ParsedPuzzle, stated: &StatedRules) -> Result<Option<Rules>, Cause> {
    let own = parsed.givens.rules();
    let (mut missing, mut refusal) = (Vec::new(), None);
    for statement in stated.all() {
        match statement {
            Statement::Sign(Sign::Mention(text)) => {
                missing.extend(RuleNames::of(text).rules.iter().filter(|it| !it.1.holds_in(own)));
            }
            Statement::Sign(Sign::Unread(words)) => {
                refusal = Some(Cause::Unread(words.to_string()))
            }
            _ => {}
        }
    }
    let has_candidates = stated.has(&Sign::Candidates.into());
    if missing.is_empty() && refusal.is_none() && !has_candidates {
        return Ok(None);
    }
    let is_single = |rules: &Rules| has_single_solution(&parsed.givens, rules);
    let fits = |rules: &Rules| rules != own && is_single(rules) == Some(true);
    let add = |rules: Rules, &(_, rule): &(_, _)| with_rule(rules.clone(), rule).unwrap_or(rules);
    let named = missing.iter().fold(own.clone(), add);
    if fits(&named) {
        return Ok(Some(named));
    }
    if is_single(own) != Some(false) {
        return Ok(None);
    }
    if let Some(rules) = has_candidates.then(|| with_candidates(parsed)).flatten().filter(fits) {
        return Ok(Some(rules));
    }
    let unfollowed = missing.iter().find(|(_, rule)| !rule.holds_in(&named));
    let unfollowed = unfollowed.map(|&(words, rule)| match rule {
        NamedRule::Variant(Variant::Samurai) => Cause::FiveGrids,
        _ => Cause::Rule(words.into()),
    });
    let unproven = missing.first().map(|(words, _)| Cause::Mention(words.to_string()));
    unfollowed.or(unproven).or(refusal).map_or(Ok(None), Err)
}

/// The rules under which a cell may hold only the digits of its notes.
fn with_candidates(parsed: &ParsedPuzzle) -> Option<Rules> {
    let (givens, notes) = (&parsed.givens, &parsed.saved_position.as_ref()?.notes);
    let is_narrowed = |cell: &Cell| {
        let noted = notes[cell.index()];
        !noted.is_empty() && !(givens.allowed(*cell) - noted).is_empty()
    };
    let constraint = |cell: Cell| {
        let digits = notes[cell.index()].iter().map(|digit| u16::from(digit.value()));
        Constraint::new(ConstraintKind::Candidates, [cell], digits)
    };
    givens.rules().with_constraints(givens.empty_cells().filter(is_narrowed).map(constraint)).ok()
}

/// There is no answer if the search takes too long.
fn has_single_solution(givens: &Grid, rules: &Rules) -> Option<bool> {
    let grid = Grid::from_digits(rules.detached(), givens.digits().to_vec())?;
    Some(matches!(solve_if_quick(&grid)?, Solutions::Unique(_)))
}
