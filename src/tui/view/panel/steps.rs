//! A step of logic, or one frame of its proof, in words.

use crate::board::Candidate;
use crate::draw::{CandidateMark, Shading, Stage};
use crate::logic::{Node, Picture, ProofFrame, Role, Step, Strength};
use crate::tui::view::text::{TextItem, Tone};

/// The innermost suppositions that the panel lists.
const MOST_SUPPOSITIONS: usize = 4;

/// The most nodes of a chain that are easy to follow by its notation alone.
const FEW_NODES: usize = 6;

/// A step in words. A single leads with what to do, as its name means nothing to a beginner.
pub fn step_items(step: &Step, stage: Stage) -> Vec<TextItem> {
    let technique = step.technique();
    let words = match (stage, technique.is_single()) {
        (Stage::Why, _) => return reason_items(step, None),
        (Stage::Where, true) => vec![TextItem::heading(step.nudge())],
        (Stage::Where, false) => {
            vec![TextItem::heading(technique.title()), TextItem::text(step.nudge())]
        }
    };
    [words, legend(&Shading::of_step(step, stage), &Picture::default(), &[])].concat()
}

/// Why a step holds, and the `conclusion` of a question that it settles.
pub fn reason_items(step: &Step, conclusion: Option<String>) -> Vec<TextItem> {
    let technique = step.technique();
    let mut items = vec![TextItem::text(step.text())];
    items.extend(conclusion.map(|text| TextItem::Text(Tone::Good, text)));
    if technique.is_single() {
        let name = format!("This is called a {}.", technique.title().to_lowercase());
        items.extend([TextItem::Gap, TextItem::muted(name)]);
    } else {
        items.insert(0, TextItem::heading(technique.title()));
    }
    items.extend(notation(step).into_iter().flat_map(|line| [TextItem::Gap, line]));
    [items, key_to_board(step)].concat()
}

/// A step for a list, in which the notation of a chain stands for its text.
pub fn summary_items(step: &Step) -> Vec<TextItem> {
    let summary = notation(step).unwrap_or_else(|| TextItem::text(step.text()));
    [vec![summary], key_to_board(step)].concat()
}

fn notation(step: &Step) -> Option<TextItem> {
    step.notation().map(|line| TextItem::Text(Tone::Accent, line))
}

/// The legend, and the links of a chain, since the text board has no room to draw them all.
fn key_to_board(step: &Step) -> Vec<TextItem> {
    let picture = step.picture();
    let mut items = legend(&Shading::of_step(step, Stage::Why), &picture, step.eliminations());
    if picture.nodes.len() > step.notation().map_or(0, |_| FEW_NODES) {
        let row = |node: &Node| {
            let source = node.source.map(|(number, strength)| match strength {
                Strength::Strong => format!("#{number} ═→ "),
                Strength::Weak => format!("#{number} ╍→ "),
            });
            let (source, name) = (source.unwrap_or_default(), node.name(step.rules()));
            TextItem::text(format!("{source}#{} {name}", node.number))
        };
        items.extend([TextItem::Gap, TextItem::muted("Every link")]);
        items.extend(picture.nodes.iter().map(row));
    }
    items
}

/// One sentence of a proof, after the numbers of its nodes. Under it are the `conclusion` of a
/// question that it settles, what is supposed, and what the marks mean.
pub fn proof_frame_items(
    step: &Step,
    frame: &ProofFrame,
    conclusion: Option<String>,
) -> Vec<TextItem> {
    let tone = if frame.is_contradiction { Tone::Bad } else { Tone::Plain };
    let numbers = frame.numbers.iter().map(|number| format!("#{number} "));
    let mut items = vec![TextItem::Text(tone, numbers.chain([frame.text.clone()]).collect())];
    items.extend(conclusion.map(|text| TextItem::Text(Tone::Good, text)));
    if !frame.suppositions.is_empty() {
        items.extend([TextItem::Gap, TextItem::muted("Supposing that")]);
    }
    let folded = frame.suppositions.len().saturating_sub(MOST_SUPPOSITIONS);
    for (depth, supposition) in (1..).zip(&frame.suppositions).skip(folded) {
        let text = format!("{depth}. {}", supposition.claim(step.rules()));
        items.push(TextItem::Text(Tone::Guess, text));
    }
    [items, legend(&Shading::of_frame(step.rules(), frame), &frame.picture, &frame.proven)].concat()
}

/// What each tint and each kind of mark on the board means, with a sample.
fn legend(shading: &Shading, picture: &Picture, struck: &[Candidate]) -> Vec<TextItem> {
    let of_argument = [
        (Role::SupposedTrue, "supposed true"),
        (Role::SupposedFalse, "supposed false"),
        (Role::True, "then true"),
        (Role::OneOf, "one of these true"),
        (Role::False, "then false"),
    ];
    let entry = |&(role, meaning): &(Role, &'static str)| {
        let (sample, _) = picture.marks.iter().rfind(|mark| mark.1 == role)?;
        Some(TextItem::Legend(CandidateMark::Role(role), sample.digit, meaning))
    };
    let is_unnamed = |usual: &&(Role, _)| picture.legend.iter().all(|own| own.0 != usual.0);
    let roles = picture.legend.iter().chain(of_argument.iter().filter(is_unnamed));
    let tints = shading.iter().map(|(tint, _, meaning)| TextItem::TintLegend(tint, meaning));
    let mut items: Vec<_> = tints.chain(roles.filter_map(entry)).collect();
    items.extend(
        struck.first().map(|it| TextItem::Legend(CandidateMark::Strike, it.digit, "to strike")),
    );
    items.splice(0..0, (!items.is_empty()).then_some(TextItem::Gap));
    items
}
