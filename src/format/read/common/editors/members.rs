//! The values in an editor's JSON. One that is missing or has the wrong type counts as absent, as it
//! does in the editors.

use crate::figure::Rgba;
use crate::format::read::common::tree::ListNode;

pub const CLEAR: Rgba = Rgba([0; 4]);

/// SudokuPad draws a shape with any other plain colour at half its opacity.
const OPAQUE_FILLS: [Rgba; 3] = [Rgba::BLACK, Rgba::WHITE, Rgba::opaque(0xcfcfcf)];
const LONGEST_COLOUR: usize = 100;

/// Whether a member says anything. Rules that are not in use may be `false`, `null` or empty.
pub fn is_set(member: ListNode) -> bool {
    match member.atom() {
        Some(text) => !matches!(text, "" | "false" | "null" | "0"),
        None => member.children().next().is_some(),
    }
}

pub fn flag(object: ListNode, key: &str) -> bool {
    object.get(&[key]).is_some_and(is_set)
}

pub fn text<'a>(object: ListNode<'a>, key: &str) -> Option<&'a str> {
    object.get(&[key]).filter(|member| !member.is_null())?.atom()
}

pub fn number(object: ListNode, key: &str) -> Option<f32> {
    parse_number(text(object, key)?)
}

pub fn parse_number(text: &str) -> Option<f32> {
    text.trim().trim_end_matches("px").parse().ok().filter(|number: &f32| number.is_finite())
}

/// The first two numbers of a list.
pub fn pair(list: ListNode) -> Option<[f32; 2]> {
    let mut numbers = list.children().map(|number| parse_number(number.atom()?));
    Some([numbers.next()??, numbers.next()??])
}

pub fn colour(object: ListNode, key: &str) -> Option<Rgba> {
    parse_colour(text(object, key)?)
}

/// Any colour of CSS.
pub fn parse_colour(text: &str) -> Option<Rgba> {
    match text.trim() {
        "none" => Some(CLEAR),
        text if text.len() > LONGEST_COLOUR || !text.is_ascii() => None,
        text if text.contains('(') => {
            csscolorparser::parse(text).ok().map(|it| Rgba(it.to_rgba8()))
        }
        text => {
            let svgtypes::Color { red, green, blue, alpha } = text.parse().ok()?;
            Some(Rgba([red, green, blue, alpha]))
        }
    }
}

pub fn is_visible(colour: Rgba) -> bool {
    colour.0[3] > 0
}

/// The colour with a share of its opacity.
pub fn faded(Rgba([red, green, blue, alpha]): Rgba, share: f32) -> Rgba {
    Rgba([red, green, blue, (f32::from(alpha) * share.clamp(0.0, 1.0)).round() as u8])
}

/// Whether the text of a colour states its opacity.
pub fn has_alpha(name: &str) -> bool {
    match name.strip_prefix('#') {
        Some(figures) => figures.len().is_multiple_of(4),
        None => name.contains("a(") || name.contains('/'),
    }
}

/// The share of its opacity with which SudokuPad draws a shape that has this fill.
pub fn shape_opacity(fill: &str) -> f32 {
    let is_halved = |colour| is_visible(colour) && !OPAQUE_FILLS.contains(&colour);
    if !has_alpha(fill) && parse_colour(fill).is_some_and(is_halved) { 0.5 } else { 1.0 }
}
