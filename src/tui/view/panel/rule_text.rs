//! The rules of a board and its constraints, in words.

use crate::board::{Arrangement, Cell, Constraint, ConstraintKind, Rules};
use crate::logic::capitalised;
use crate::published::VisibleDrawing;
use crate::sort;
use crate::tui::view::board::fog_sign;
use crate::tui::view::board::marks::{Look, Marks, SUM_SIGN, Signs, margin_letter};
use crate::tui::view::style::appearance::Glyphs;
use crate::tui::view::text::TextItem;

/// One constraint of each kind that the board has.
fn kinds(rules: &Rules) -> impl Iterator<Item = &Constraint> {
    rules.constraints().chunk_by(|a, b| a.kind() == b.kind()).map(|alike| &alike[0])
}

/// The rules in force, each in one sentence.
pub fn rule_summaries(rules: &Rules) -> Vec<String> {
    let summary = |first: &Constraint| match Look::of(first.kind()) {
        Look::Unmarked => first.sentence(rules),
        _ => first.kind().rule().summary().into(),
    };
    let mut summaries: Vec<_> = kinds(rules).map(summary).collect();
    summaries.dedup();
    summaries
}

/// Each kind of mark on the board by its name, beside a sample.
pub fn legend_items(rules: &Rules, glyphs: Glyphs) -> impl Iterator<Item = TextItem> {
    kinds(rules).filter_map(move |first| {
        let name = first.kind().title();
        let sample = match Look::of(first.kind()) {
            Look::Dot(sign @ ('○' | '●')) if glyphs == Glyphs::Unicode => {
                return Some(TextItem::Dot(sign, name));
            }
            Look::Cell(brackets, word) if Marks::new(rules, None).ends_lines_with(brackets) => {
                word.into()
            }
            _ if first.kind() == ConstraintKind::SumCage => format!("{SUM_SIGN}15─"),
            Look::Outside(sample) => match margin_letter(first.kind(), rules.constraints()) {
                Some(letter) => sample.replace('┃', &letter.to_string()),
                None => sample.into(),
            },
            look => look.sample(glyphs)?,
        };
        let is_own_name = sample.eq_ignore_ascii_case(&name);
        (!is_own_name).then(|| TextItem::text(format!("{sample:^4} {name}")))
    })
}

/// The legend of a published puzzle: the rules that it states, and the letters of its colours.
pub fn drawing_legend_items(
    drawing: &VisibleDrawing,
    rules: &Rules,
    glyphs: Glyphs,
) -> Vec<TextItem> {
    let marks = Marks::new(rules, Some(drawing));
    let drawn = marks.all.iter().filter_map(|mark| match (mark.look, mark.colour?) {
        (Look::Line(_, Signs::Arrows, _), _) => None,
        (look @ Look::Line(..), colour) if !mark.path.is_empty() => {
            Some(format!("{} {colour} line", look.sample(glyphs)?))
        }
        (Look::Line(..), _) => Some("()&  pill".into()),
        (_, colour) => {
            Some(format!("{:^4} {colour}, where there is no colour", mark.colour_letter?))
        }
    });
    let fog =
        (!marks.fog.is_empty()).then(|| format!("{} fog", fog_sign(glyphs).to_string().repeat(4)));
    let stated = drawing.drawing.stated.iter().flat_map(|it| legend_items(it.rules(), glyphs));
    stated
        .chain(sort::distinct(drawn.chain(fog).collect()).into_iter().map(TextItem::text))
        .collect()
}

/// A constraint's name and what it asks, for a player whose cursor is on its cell `at`.
pub fn constraint_items(constraint: &Constraint, rules: &Rules, at: Cell) -> [TextItem; 2] {
    let name = constraint.name(rules);
    let name = capitalised(name.strip_prefix("the ").unwrap_or(&name));
    let cells = constraint.cells();
    let partner =
        cells.iter().position(|&cell| cell == at).map(|it| (it + cells.len() / 2) % cells.len());
    let sentence = match (constraint.kind().arrangement(), partner) {
        (Arrangement::Halves, Some(partner)) => {
            format!("This cell holds the same digit as {}.", rules.cell_name(cells[partner]))
        }
        _ => constraint.sentence(rules),
    };
    [TextItem::heading(name), TextItem::text(sentence)]
}
