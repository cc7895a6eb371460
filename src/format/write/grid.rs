//! Drawn grids. The title, the variant and the regions stand in header lines above each drawing.

use super::{OutputPuzzle, TextFormat};
use crate::format::drawn;

pub const FORMAT: TextFormat = TextFormat {
    shows_level: false,
    placeholder: None,
    render: |record| Ok(render(record)),
    opening: "",
    separator: "\n",
    closing: "",
};

fn render(OutputPuzzle { givens, title, .. }: &OutputPuzzle) -> String {
    let mut text = title.as_ref().map_or_else(String::new, |title| format!("# {title}\n"));
    // The headers are the line format's prefixes, one to a line.
    if let Some((prefixes, _cells)) = givens.to_string().rsplit_once(':') {
        for (header, value) in ["variant", "regions"].into_iter().zip(prefixes.split(':')) {
            text.extend([header, ": ", value, "\n"]);
        }
    }
    text + &drawn(givens) + "\n"
}
