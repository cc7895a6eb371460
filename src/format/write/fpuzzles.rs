//! Links to f-puzzles, one to a line. SudokuPad opens them too.
//!
//! A link states each rule in words too. A setter's own text is kept instead, and gains the rules
//! that have no marks. Whisper, renban and region-sum lines are also written as drawings, and given
//! candidates as centre marks, because f-puzzles knows them only through add-ons. A solution that a
//! short search proves goes with the link, so that SudokuPad can check the result.

use serde_json::{Map, Value, json};

use super::{OutputPuzzle, TextFormat, UnsupportedBoard};
use crate::board::{
    Cell, ClueForm, Constraint, DrawnMark, Grid, Presentation, Rules, Variant, inward_step,
};
use crate::format::rules_text;
use crate::solve::{Solutions, solve_if_quick};

pub const FORMAT: TextFormat = TextFormat {
    shows_level: false,
    placeholder: Some("invalid\n"),
    render,
    opening: "",
    separator: "",
    closing: "",
};

const LARGEST_SIDE: usize = 16;

fn render(record: &OutputPuzzle) -> Result<String, UnsupportedBoard> {
    let json = Value::from(document(record)?).to_string();
    Ok(format!("https://www.f-puzzles.com/?load={}\n", lz_str::compress_to_base64(&json)))
}

fn document(record: &OutputPuzzle) -> Result<Map<String, Value>, UnsupportedBoard> {
    let (givens, rules) = (&record.givens, record.givens.rules());
    let refusal = |holds| UnsupportedBoard { format: "fpuzzles", holds, shape: rules.shape() };
    if rules.side() > LARGEST_SIDE || rules.side() != rules.digit_count() {
        return Err(refusal("single boards up to 16×16"));
    }
    let mut cells = vec![json!({}); rules.cell_count()];
    for given in givens.filled() {
        cells[given.cell.index()] = json!({ "value": given.digit.value(), "given": true });
    }
    for cell in rules.cells().filter(|_| rules.shape().variant() == Variant::Jigsaw) {
        cells[cell.index()]["region"] = rules.block_index(cell).into();
    }
    let mut document = Map::new();
    for constraint in rules.variant_as_constraints().iter().chain(rules.constraints()) {
        let &Presentation { key, form, .. } = constraint.kind().presentation();
        match form {
            ClueForm::Flag => drop(document.insert(key.into(), true.into())),
            ClueForm::InCell => {
                let cell = constraint.cells()[0];
                let object = &mut cells[cell.index()];
                if !std::mem::replace(&mut object[key], constraint.numbers().into()).is_null() {
                    return Err(refusal("one list of candidates for each cell"));
                }
                // Only an add-on knows that key, but every program shows centre marks.
                if givens.get(cell).is_none() {
                    object["centerPencilMarks"] = constraint.numbers().into();
                }
            }
            _ => append(&mut document, key, clue(constraint, form, rules)),
        }
        if let Some(line) = drawing(constraint, rules) {
            append(&mut document, "line", line);
        }
        for mark in (constraint.kind().presentation().drawn_marks)(constraint, rules) {
            draw_mark(&mut document, &mark, constraint, rules);
        }
    }
    let ruleset = match &record.setter.rules {
        Some(words) => rules_text::after(words, rules),
        None => rules_text::of(rules),
    };
    let words = [
        ("title", record.title.as_ref().map(ToString::to_string)),
        ("author", record.setter.author.clone()),
        ("ruleset", Some(ruleset)),
    ];
    if let Some(solution) = only_solution(givens) {
        let digits = solution.filled().map(|placed| placed.digit.value());
        document.insert("solution".into(), digits.collect());
    }
    document.extend(words.into_iter().filter_map(|(key, text)| Some((key.into(), text?.into()))));
    document.insert("size".into(), rules.side().into());
    document.insert("grid".into(), cells.chunks(rules.side()).collect());
    Ok(document)
}

fn only_solution(givens: &Grid) -> Option<Grid> {
    let rules = givens.rules();
    let marked: usize = rules.constraints().iter().map(|mark| mark.cells().len()).sum();
    // The search of a large board that is nearly bare would only use up its limit.
    if rules.side() > 9 && givens.clues() + marked < 2 * rules.side() {
        return None;
    }
    let Solutions::Unique(solution) = solve_if_quick(&givens.detached())? else { return None };
    Some(solution)
}

fn append(document: &mut Map<String, Value>, key: &str, member: Value) {
    if let Value::Array(list) = document.entry(key).or_insert(json!([])) {
        list.push(member);
    }
}

/// The member that stands for a constraint in the list under its key.
fn clue(constraint: &Constraint, form: ClueForm, rules: &Rules) -> Value {
    let cells = constraint.cells();
    let names = |cells: &[Cell]| names(cells, rules);
    let mut clue = match form {
        ClueForm::Negative(word) => return word.into(),
        ClueForm::Letter(letter) => return json!({ "cells": names(cells), "value": letter }),
        ClueForm::Quadruple => {
            return json!({ "cells": names(cells), "values": constraint.numbers() });
        }
        ClueForm::Values => return json!({ "values": constraint.numbers() }),
        ClueForm::Lines if constraint.numbers().len() > 1 => {
            json!({ "lines": [names(cells)], "values": constraint.numbers() })
        }
        ClueForm::Arrow => {
            let (circle, line) = (constraint.circle_and_shaft().0, constraint.arrow_path(rules));
            return json!({ "cells": names(circle), "lines": [names(&line)] });
        }
        ClueForm::Clone => {
            let [original, copy] = constraint.halves();
            json!({ "cells": names(original), "cloneCells": names(copy) })
        }
        ClueForm::Cell => json!({ "cell": name(cells[0], (0, 0), rules) }),
        ClueForm::Lines => json!({ "lines": [names(cells)] }),
        ClueForm::BesideLine => json!({ "cell": name_before(cells, rules) }),
        ClueForm::BesideDiagonal => {
            let step = inward_step(cells, rules);
            let direction = ClueForm::DIRECTIONS.iter().find(|it| Some(it.1) == step);
            let outside = name_before(cells, rules);
            json!({ "cell": outside, "direction": direction.map(|d| d.0), "cells": names(cells) })
        }
        ClueForm::Cells | ClueForm::EachCell | ClueForm::Flag | ClueForm::InCell => {
            json!({ "cells": names(cells) })
        }
    };
    if let Some(number) = constraint.number() {
        clue["value"] = number.to_string().into();
    }
    clue
}

/// The older tag `isNewConstraint` would make the add-on guess the rule from the colour, wrongly.
fn drawing(constraint: &Constraint, rules: &Rules) -> Option<Value> {
    let line = (constraint.kind().presentation().drawn_line)(constraint, rules)?;
    Some(json!({
        "lines": [names(constraint.cells(), rules)],
        "outlineC": line.colour,
        "width": 0.3,
        "fromConstraint": line.add_on_name,
    }))
}

fn draw_mark(document: &mut Map<String, Value>, mark: &DrawnMark, of: &Constraint, rules: &Rules) {
    let mut draw = |key, mut drawing: Value| {
        drawing["fontC"] = "#000000".into();
        drawing["fromConstraint"] = of.kind().presentation().add_on_name.into();
        append(document, key, drawing);
    };
    let shape = |cell, fill: &str, size: f64| {
        let cells = names(&[cell], rules);
        json!({ "cells": cells, "baseC": fill, "outlineC": "#808080", "width": size, "height": size })
    };
    let (cells, number) = (names(of.cells(), rules), of.number().map(|it| it.to_string()));
    match *mark {
        DrawnMark::Circle(cell, fill, diameter) => draw("circle", shape(cell, fill, diameter)),
        DrawnMark::Diamond(cell) => {
            let mut square = shape(cell, "#FFFFFF", 0.6);
            square["angle"] = 45.into();
            draw("rectangle", square);
        }
        DrawnMark::Cage(colour) => {
            let label = number.unwrap_or_default();
            draw("cage", json!({ "cells": cells, "outlineC": colour, "value": label }));
        }
        DrawnMark::Sign(sign) => {
            draw("text", json!({ "cells": cells, "value": sign, "size": 0.5 }))
        }
        DrawnMark::Outside(frame) => {
            let place = [name_before(of.cells(), rules)];
            draw("text", json!({ "cells": place, "value": frame, "size": 1.2 }));
            draw("text", json!({ "cells": place, "value": number, "size": 0.7 }));
        }
    }
}

/// The name of the place in the margin from which `cells` run across the board.
fn name_before(cells: &[Cell], rules: &Rules) -> String {
    let (down, across) = inward_step(cells, rules).unwrap_or_default();
    name(cells[0], (-down, -across), rules)
}

fn names(cells: &[Cell], rules: &Rules) -> Vec<String> {
    cells.iter().map(|&cell| name(cell, (0, 0), rules)).collect()
}

/// The name of the place some rows down and columns across from `cell`, which may be in the margin.
fn name(cell: Cell, (down, across): (isize, isize), rules: &Rules) -> String {
    let number = |index: usize, step| (index + 1).saturating_add_signed(step);
    format!("R{}C{}", number(rules.row(cell), down), number(rules.column(cell), across))
}
