//! What the review says of one moment. No sentence claims what the player saw or meant.

use crate::board::{Candidate, Cell, Rules};
use crate::game::Game;
use crate::game::review::{Claim, Fate, Fault, Moment, Source, Verdict};
use crate::logic::Technique;
use crate::tui::view::{Item, Tone, clock, count};

use super::kind::Kind;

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

pub fn items(moment: &Moment, board: &Game) -> Vec<Item> {
    let (name, sentences) = verdict(moment, board);
    let (sign, tone, _) = Kind::of(moment).look();
    let tone = if tone == Tone::Muted { Tone::Plain } else { tone };
    let claim = moment.claim.map(|it| claim(it, board.rules()));
    let heading = claim.map_or(name.into(), |claim| format!("{name}: {claim}"));
    let mut items = vec![Item::Heading(tone, format!("{sign} {heading}"))];
    if let Some(time) = moment.thought.filter(|_| moment.is_stall) {
        items.push(Item::Text(Tone::Accent, format!("After a stall of {}.", clock(time))));
    }
    items.extend([Item::Gap, Item::text(sentences.join(" "))]);
    let is_explained = matches!(
        moment.verdict,
        Verdict::Wrong(Fault::Consequence, _) | Verdict::Informed(Source::Mistake)
    );
    let mistake = (moment.is_after_mistake && !is_explained)
        .then(|| "An earlier mistake was on the board.".to_owned());
    let remarks = Vec::from_iter(way_on(moment).into_iter().chain(mistake));
    if !remarks.is_empty() {
        items.extend([Item::Gap, Item::muted(remarks.join(" "))]);
    }
    items
}

fn way_on(moment: &Moment) -> Option<String> {
    moment.way_on.as_ref()?;
    Some(match moment.technique_at_hand() {
        Some(technique) => format!("Easiest way on: {}.", technique.title()),
        None => "There was no easy way on.".into(),
    })
}

fn verdict(moment: &Moment, board: &Game) -> (&'static str, Vec<String>) {
    let said = |name, text: &str| (name, vec![text.to_owned()]);
    match moment.verdict {
        Verdict::Follows => ("Sound", support(moment)),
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
            (name, vec![reason, how_it_ended(fault, fate)])
        }
        Verdict::Hint => match moment.technique() {
            Some(technique) => said("Hint", &format!("A hint played this. {}", by(technique))),
            None => said("Hint", "A hint played this."),
        },
        Verdict::WentBack => said("Back to the bookmark", "This is the board that you left."),
        Verdict::Restarted => said("Restart", "This is the board that you cleared."),
        Verdict::Imported => said("Taken over", "The game was begun in another program."),
        Verdict::AutoSolved => said("Auto-solve", "The game solved the rest from here."),
    }
}

fn by(technique: Technique) -> String {
    format!("Technique: {}.", technique.title())
}

fn support(moment: &Moment) -> Vec<String> {
    let steps = moment.argument.len();
    let mut sentences = match (&moment.argument[..], moment.technique()) {
        ([single], Some(technique)) if technique.is_single() => vec![single.text()],
        (_, Some(technique)) if !technique.is_single() => vec![
            format!("{} shows this, in {}.", technique.title(), count(steps, "step", "steps")),
            "The review finds no short argument that is simpler.".into(),
        ],
        _ => vec![format!(
            "It follows after {} not yet entered.",
            count(steps.saturating_sub(1), "single that was", "singles that were")
        )],
    };
    if steps > 1 && moment.builds_on_strikes() {
        sentences.push("It builds on earlier strikes.".into());
    }
    sentences
}

fn refutation(moment: &Moment, board: &Game) -> String {
    let Some(claim) = moment.claim else { return String::new() };
    let (Candidate { cell, digit }, rules) = (claim.candidate(), board.rules());
    if let Some(peer) = clash(moment, board) {
        return format!("It clashes with the {digit} in {}.", rules.cell_name(peer));
    }
    let truth = board.puzzle().solution().get(cell).unwrap_or(digit);
    let reason = match (&moment.argument[..], moment.technique()) {
        ([only], _) if only.technique().is_single() => return only.text(),
        (_, Some(technique)) if technique.is_single() => "A few singles show that.".into(),
        (_, Some(technique)) => format!("{} shows the mistake.", technique.title()),
        _ if !moment.position.candidates(cell).contains(digit) => {
            format!("The {digit} had already been struck there.")
        }
        _ => "The review finds no short argument for that.".into(),
    };
    format!("The cell is {truth}. {reason}")
}

fn how_it_ended(fault: Fault, Fate { entries, time, was_left }: Fate) -> String {
    let entries = count(entries, "more entry", "more entries");
    let span = time.map_or(entries.clone(), |time| format!("{} and {entries}", clock(time)));
    match fault {
        _ if was_left => "It stood until auto-solve.".into(),
        Fault::Slip => "You mended it at once.".into(),
        Fault::Trial => format!("You went back to the bookmark after {span}."),
        Fault::Mistake | Fault::Consequence => format!("It stood for {span}."),
    }
}
