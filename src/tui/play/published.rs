//! What the panel and Help say of a published puzzle: the setter's rules, and which of them
//! Ninefold has understood.

use crate::board::{Rules, Variant};
use crate::game::Game;
use crate::logic::list;
use crate::published::{Form, VisibleDrawing};
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::view::{TextItem, Tone};

/// The title, the setter and the setter's rules.
pub fn rules_items(game: &Game) -> Vec<TextItem> {
    let words = &game.puzzle().text;
    let mut items = vec![TextItem::heading(words.title.as_deref().unwrap_or("This puzzle"))];
    items.extend(words.author.iter().map(|author| TextItem::muted(format!("by {author}"))));
    let paragraphs = words.setter_rules.iter().flat_map(|text| text.lines());
    items.extend(paragraphs.flat_map(|paragraph| [TextItem::Gap, TextItem::text(paragraph)]));
    items
}

pub fn visible_drawing(game: &Game) -> Option<VisibleDrawing> {
    game.puzzle().published().map(|published| published.visible(game.hidden()))
}

fn forms(game: &Game) -> impl Iterator<Item = Form> {
    let features = visible_drawing(game).map(|drawing| drawing.features(game.rules()));
    features.into_iter().flatten().map(|feature| feature.form)
}

/// Says so if text cannot show a part of the drawing that is in view.
pub fn lacking_items(game: &Game) -> Vec<TextItem> {
    if !forms(game).any(|form| matches!(form, Form::Other(_))) {
        return Vec::new();
    }
    let text = "Part of the drawing needs a terminal with pictures.";
    let tip = Tip::Key(Action::Copy, "save a picture");
    vec![TextItem::Text(Tone::Guess, text.into()), TextItem::Tips(vec![tip])]
}

/// The words beside the board, which a board of text has no room for.
pub fn caption_items(game: &Game) -> Vec<TextItem> {
    let caption = |form| if let Form::Caption(words) = form { Some(words) } else { None };
    let all: Vec<_> = forms(game).filter_map(caption).collect();
    let text = || TextItem::text(format!("Written beside the board: {}", all.join(" · ")));
    Vec::from_iter(all.first().map(|_| text()))
}

fn rule_names(rules: &Rules) -> Vec<String> {
    let variant = Some(rules.shape().variant())
        .filter(|it| matches!(it, Variant::Diagonal | Variant::Windoku));
    variant
        .map(|variant| variant.title().into())
        .into_iter()
        .chain(rules.shape().rules().map(|rule| rule.title()))
        .collect()
}

/// `known` are the rules in view.
pub fn understood_items(game: &Game, known: &Rules) -> Vec<TextItem> {
    let (puzzle, names) = (game.puzzle(), rule_names(known));
    let understood = match list(&names, "and") {
        _ if names.is_empty() => "Understood: the usual rules.".into(),
        names => format!("Understood: {names}."),
    };
    let rest = match puzzle.left_out() {
        _ if puzzle.proven_solution().is_ok() => None,
        _ if puzzle.has_fog() => Some("Hints use only what is clear of fog.".into()),
        [] => Some("Not understood: a rule in the words.".into()),
        parts => Some(format!("Not understood: {}.", list(parts, "and"))),
    };
    [TextItem::muted(understood)]
        .into_iter()
        .chain(rest.map(|it| TextItem::Text(Tone::Guess, it)))
        .collect()
}
