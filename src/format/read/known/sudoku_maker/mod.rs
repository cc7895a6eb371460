//! SudokuMaker's JSON. It states its rules as data, and knows each by a number.
//!
//! All are followed but look-and-say cages, region-sum lines with one sum for each box, and unusual
//! bans between neighbours. A script is never run.

mod cosmetics;
mod document;
mod fog;
mod places;
mod rules;

pub use document::read;

use super::form::Form;
use crate::format::read::common::reading::Reading;
use crate::format::read::common::tree::ListNode;

pub const FORMS: &[Form] = &[Form::Object(|node| {
    is_document(node).then(|| vec![Reading::from(read(node, None)).at(node.line())])
})];

/// The puzzle may stand alone, without the object that tells its version.
pub fn is_document(node: ListNode) -> bool {
    let first_rule = node.items("constraints").next();
    let has_numbered_rule = first_rule.and_then(|rule| rule.value(&["type"])?.parse::<u16>().ok());
    let cells = || node.get(&["puzzle"])?.get(&["cells"]);
    node.get(&["formatVersion"]).and_then(|_| cells()).is_some()
        || (has_numbered_rule.is_some() && node.get(&["cells"]).is_some())
}
