//! Cages, which SudokuPad also uses for hidden houses and for fog.

use super::document::places;
use crate::board::ConstraintKind;
use crate::figure::Rgba;
use crate::format::read::common::editors::clue::{Clue, DrawnBy};
use crate::format::read::common::editors::draft::Draft;
use crate::format::read::common::editors::members::{CLEAR, colour, flag, is_visible, text};
use crate::format::read::common::tree::ListNode;
use crate::published::{Cage, Place};

/// The styles that shade a cage's cells in place of outlining them.
const SHADES: &[(&str, Rgba)] = &[
    ("extraregion", Rgba([178, 178, 178, 102])),
    ("windoku", Rgba([207, 207, 207, 51])),
    ("fpRowIndexer", Rgba([124, 199, 124, 80])),
    ("fpColumnIndexer", Rgba([199, 124, 124, 80])),
    ("fpBoxIndexer", Rgba([124, 124, 199, 80])),
];

/// An old cage that is clear of fog has no label, but one of the `fog_marks` in it.
pub fn read(draft: &mut Draft, cage: ListNode, fog_marks: &[Place]) {
    let mut places = cage.get(&["cells"]).map(places).unwrap_or_default();
    places.sort_unstable();
    places.dedup();
    let is_marked = places.first().is_some_and(|first| fog_marks.contains(first));
    let label = match text(cage, "value").unwrap_or_default().trim() {
        "" if is_marked => "foglight",
        label => label,
    };
    if draft.fog.read_label(label, &places, &mut draft.canvas) || places.is_empty() {
        return;
    }
    let is_house = matches!(text(cage, "type"), Some("rowcol" | "disjoint"));
    let style = text(cage, "style").unwrap_or(if is_house { "" } else { "killer" });
    let shade = SHADES.iter().find(|(name, _)| *name == style);
    let outline = match style {
        _ if shade.is_some() => CLEAR,
        "" | "hidden" => CLEAR,
        _ => colour(cage, "outlineC").or(colour(cage, "borderColor")).unwrap_or(Rgba::BLACK),
    };
    let is_hidden = flag(cage, "hidden");
    let is_cage = !is_hidden && (is_visible(outline) || !label.is_empty());
    if let Some(clue) = stated(cage, &places, is_cage.then_some(label)) {
        draft.add_clue(clue);
    }
    if !is_hidden {
        shade.iter().for_each(|&&(_, shade)| draft.canvas.shade(&places, shade));
        let label_colour =
            colour(cage, "fontC").or(colour(cage, "textColor")).unwrap_or(Rgba::BLACK);
        draft.canvas.cage(Cage { places, label: label.into(), colour: outline, label_colour });
    }
}

/// What the cage states as data. Only one that is seen as a cage has a `label`.
fn stated(cage: ListNode, places: &[Place], label: Option<&str>) -> Option<Clue> {
    // Rows and extra regions have the sum of 1 to their size, whichever digits they hold.
    let is_house =
        |&sum: &u16| label.is_none() && usize::from(sum) * 2 == places.len().pow(2) + places.len();
    let sum =
        text(cage, "sum").and_then(|sum| sum.parse().ok()).filter(|sum| *sum > 0 && !is_house(sum));
    let kind = match label {
        _ if !flag(cage, "unique") => return None,
        _ if sum.is_some() => ConstraintKind::Cage,
        None => ConstraintKind::ExtraRegion,
        // It is likely a sum, but may be a product or a count. That is for a guess to settle.
        Some(label) if label.parse::<u32>().is_ok() => return None,
        Some(_) => ConstraintKind::Cage,
    };
    Some(Clue::new(kind, places, sum, DrawnBy::Link))
}
