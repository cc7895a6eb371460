//! What the review says of one moment. No sentence claims what the player saw or meant.

use super::kind::Kind;
use crate::board::{Candidate, Cell, Rules};
use crate::game::Game;
use crate::game::review::{Claim, Fate, Fault, Moment, Source, Verdict};
use crate::tui::view::{TextItem, Tone, clock, count};

/// "5 in r1c2", "5 struck in r1c2".
pub fn claim(claim: Claim, rules: &Rules) -> String {
    let Candidate { cell, digit } = claim.candidate();
    let verb = if matches!(claim, Claim::Strike(_)) { " struck" } else { "" };
    format!("{digit}{verb} in {}", rules.cell_name(cell))
}

/// The peer that already holds the digit of a wrong entry, on `board` just before it.
pub fn clash(moment: &Moment, board: &Game) -> Option<Cell> {
    let Some(Claim::Entry(Candidate { cell, digit })) = moment.claim else { return None };
    let mut peers = board.rules().peers(cell).iter().copied();
    peers.find(|&peer| moment.position.grid().get(peer) == Some(digit))
}

pub fn items(moment: &Moment, board: &Game) -> Vec<TextItem> {
    let (name, sentences) = verdict(moment, board);
    let (sign, tone, _) = Kind::of(moment).look();
    let tone = if tone == Tone::Muted { Tone::Plain } else { tone };
    let claim = moment.claim.map(|it| claim(it, board.rules()));
    let heading = claim.map_or(name.into(), |claim| format!("{name}: {claim}"));
    let mut items = vec![TextItem::Heading(tone, format!("{sign} {heading}"))];
    if let Some(time) = moment.thought.filter(|_| moment.is_stall) {
        items.push(TextItem::Text(Tone::Accent, format!("After a stall of {}.", clock(time))));
    }
    items.extend(sentences.into_iter().flat_map(|text| [TextItem::Gap, TextItem::text(text)]));
    let is_explained = matches!(
        moment.verdict,
        Verdict::Wrong(Fault::Consequence, _) | Verdict::Informed(Source::Mistake)
    );
    let mistake = (moment.is_after_mistake && !is_explained)
        .then(|| "An earlier mistake was on the board.".to_owned());
    let remarks = Vec::from_iter(way_on(moment).into_iter().chain(mistake));
    if !remarks.is_empty() {
        items.extend([TextItem::Gap, TextItem::muted(remarks.join(" "))]);
    }
    items
}

pub fn way_on(moment: &Moment) -> Option<String> {
    moment.way_on.as_ref()?;
    Some(match moment.technique_at_hand() {
        Some(technique) => format!("Easiest way to a digit: {}.", technique.title()),
        None => "No easy way led to a digit.".into(),
    })
}

fn verdict(moment: &Moment, board: &Game) -> (&'static str, Vec<String>) {
    let said = |name, text: &str| (name, vec![text.to_owned()]);
    match moment.verdict {
        Verdict::Follows => ("Sound", vec![support(moment)]),
        Verdict::Unsupported(level) => said(
            "Unsupported",
            &format!(
                "It is right, but the review finds no short argument for it up to the {} level.",
                level.name()
            ),
        ),
        Verdict::Informed(Source::Repeat) => {
            said("Again", "It is right, and it had stood in this cell before.")
        }
        Verdict::Informed(Source::Trial) => {
            said("After a try", "It is all that is left without what you tried and took back.")
        }
        Verdict::Informed(Source::Mistake) => said(
            "Right by chance",
            "It is a single on the board as it stood, but only through an earlier mistake.",
        ),
        Verdict::Wrong(fault, fate) => {
            let (name, excuse) = match fault {
                Fault::Mistake => ("Mistake", None),
                Fault::Slip => ("Slip", None),
                Fault::Trial => ("Trial", None),
                Fault::Consequence => {
                    ("Knock-on", Some("An earlier mistake made this look like a single.".into()))
                }
            };
            let reason = excuse.unwrap_or_else(|| refutation(moment, board));
            (name, vec![how_it_ended(fault, fate), reason])
        }
        Verdict::Hint => {
            ("Hint", ["A hint played this.".into()].into_iter().chain(argument(moment)).collect())
        }
        Verdict::WentBack => said("Back to the bookmark", "This is the board that you left."),
        Verdict::Restarted => said("Restart", "This is the board that you cleared."),
        Verdict::Imported => said("Taken over", "The game was begun in another program."),
        Verdict::AutoSolved => said("Auto-solve", "The game solved the rest from here."),
    }
}

/// The argument in a sentence or two: a lone step in full, and more by their hardest technique.
fn argument(moment: &Moment) -> Option<String> {
    let (technique, steps) = (moment.technique()?, moment.argument.len());
    Some(match &moment.argument[..] {
        [single] if technique.is_single() => single.text(),
        [step] => format!("{}: {}", technique.title(), step.text()),
        _ if technique.is_single() => format!("That takes {steps} singles in a row."),
        _ => format!("That takes {steps} steps. The hardest: {}.", technique.title()),
    })
}

fn support(moment: &Moment) -> String {
    let mut sentences = Vec::from_iter(argument(moment));
    if moment.argument.len() > 1 {
        let basis = if moment.builds_on_strikes() { " and its strikes" } else { "" };
        sentences.insert(0, format!("It follows from the board{basis}."));
        sentences.extend(
            (!moment.is_by_singles()).then(|| "The review finds no simpler short way.".into()),
        );
    }
    sentences.join(" ")
}

fn refutation(moment: &Moment, board: &Game) -> String {
    let Some(claim) = moment.claim else { return String::new() };
    let (Candidate { cell, digit }, rules) = (claim.candidate(), board.rules());
    if let Some(peer) = clash(moment, board) {
        return format!("It clashes with the {digit} in {}.", rules.cell_name(peer));
    }
    let truth = board.puzzle().solution().get(cell).unwrap_or(digit);
    match (argument(moment), moment.argument.len()) {
        (Some(step), 1) => step,
        (Some(steps), _) => format!(
            "It can be shown that the cell {}. {steps}",
            match claim {
                Claim::Entry(_) => format!("is not {digit}"),
                Claim::Strike(_) => format!("is {digit}"),
            }
        ),
        _ if !moment.position.candidates(cell).contains(digit) => {
            format!("The {digit} had already been struck there.")
        }
        _ => format!("The cell is {truth}, though the review finds no short argument for that."),
    }
}

fn how_it_ended(fault: Fault, Fate { entries, time, was_left }: Fate) -> String {
    let meanwhile = count(entries, "more entry", "more entries");
    let span = match time {
        Some(time) if entries == 0 => clock(time),
        Some(time) => format!("{}, over {meanwhile}", clock(time)),
        None if entries == 0 => "a few moves".into(),
        None => meanwhile,
    };
    match fault {
        _ if was_left => "It stood until auto-solve.".into(),
        Fault::Slip => "You mended it at once.".into(),
        Fault::Trial if entries == 0 => "You went back to the bookmark.".into(),
        Fault::Trial => format!("You went back to the bookmark after {span}."),
        Fault::Mistake | Fault::Consequence => format!("It stood for {span}."),
    }
}
