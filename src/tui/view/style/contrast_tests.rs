//! Text has a contrast of 4.5:1, as WCAG 2 defines it, in every theme that sets its own colours.

use std::collections::HashSet;

use ratatui::style::{Color, Style};

use super::appearance::{Appearance, Depth, Glyphs, Scheme};
use super::theme::Theme;
use crate::draw::{
    CandidateMark, Colour, DigitStyle, GROUP_TINTS, HEAT_LEVELS, Hue, REGION_TINTS, Tint,
};
use crate::logic::Role;
use crate::tui::view::text::Tone;

fn channels(colour: Option<Color>) -> [u8; 3] {
    match colour {
        Some(Color::Rgb(red, green, blue)) => [red, green, blue],
        Some(Color::Indexed(grey @ 232..)) => [8 + 10 * (grey - 232); 3],
        Some(Color::Indexed(index @ 16..)) => [36, 6, 1]
            .map(|place| [0, 95, 135, 175, 215, 255][usize::from((index - 16) / place % 6)]),
        other => panic!("{other:?} is up to the terminal"),
    }
}

fn luminance(colour: Option<Color>) -> f64 {
    let [red, green, blue] = channels(colour).map(|channel| match f64::from(channel) / 255.0 {
        dark @ ..=0.04045 => dark / 12.92,
        bright => ((bright + 0.055) / 1.055).powf(2.4),
    });
    0.2126 * red + 0.7152 * green + 0.0722 * blue
}

fn contrast(style: Style) -> f64 {
    let ratio = (luminance(style.fg) + 0.05) / (luminance(style.bg) + 0.05);
    ratio.max(1.0 / ratio)
}

fn tints() -> impl Iterator<Item = Tint> {
    use Tint::{
        Alarm, Area, Cursor, Extra, Lit, NoteCursor, Pattern, Peer, Plain, SameDigit, Target,
    };
    [Plain, Extra, Peer, SameDigit, Lit, Area, Pattern, Target, Alarm, Cursor, NoteCursor]
        .into_iter()
        .chain([Tint::Selected, Tint::Blocked])
        .chain((0..GROUP_TINTS).map(Tint::Group))
        .chain((0..HEAT_LEVELS).map(Tint::Heat))
        .chain((0..REGION_TINTS).map(Tint::Region))
        .chain(Hue::ALL.map(Tint::Mark))
        .chain(Colour::all().map(Tint::Colour))
}

fn theme(scheme: Scheme, depth: Depth) -> Theme {
    Theme::new(&Appearance {
        has_large_notes: false,
        is_plain: false,
        cell_pixels: None,
        depth,
        scheme,
        glyphs: Glyphs::Unicode,
        board: Default::default(),
    })
}

fn texts(theme: Theme) -> Vec<(String, Style)> {
    let tones = [Tone::Plain, Tone::Muted, Tone::Accent, Tone::Good, Tone::Bad, Tone::Guess];
    let mut texts: Vec<_> =
        tones.map(|tone| (format!("{tone:?}"), theme.page().patch(theme.tone(tone)))).into();
    let roles = [Role::Main, Role::Other, Role::Linking, Role::SupposedTrue, Role::False];
    let marks = roles.map(CandidateMark::Role).into_iter().chain([CandidateMark::Strike]);
    texts.extend(marks.map(|mark| (format!("{mark:?}"), theme.mark(mark))));
    texts.push(("A lit note".into(), theme.lit(Tint::Plain)));
    texts.extend(Colour::all().map(|colour| (format!("{colour:?}"), theme.coloured(colour))));
    for tint in tints() {
        for digit_style in [
            DigitStyle::Given,
            DigitStyle::Entry,
            DigitStyle::Note,
            DigitStyle::Wrong,
            DigitStyle::Deduced,
            DigitStyle::Guess,
            DigitStyle::Accent,
        ] {
            let on = |parity| theme.tint(tint, parity).patch(theme.digit_style(digit_style, tint));
            texts.extend(
                [0, 1].map(|parity| (format!("{digit_style:?} on {tint:?} {parity}"), on(parity))),
            );
        }
    }
    texts
}

#[test]
fn all_text_is_legible() {
    let mut faint = Vec::new();
    for (scheme, least) in [(Scheme::Dark, 4.5), (Scheme::Light, 4.5), (Scheme::Contrast, 7.0)] {
        for depth in [Depth::Rgb, Depth::Indexed] {
            for (name, style) in texts(theme(scheme, depth)) {
                if contrast(style) < least {
                    faint.push(format!("{scheme:?} {depth:?}: {name}, {:.2}", contrast(style)));
                }
            }
        }
    }
    assert!(faint.is_empty(), "{faint:#?}");
}

#[test]
fn backgrounds_that_must_be_told_apart_differ() {
    let tools = [Tint::Plain, Tint::Peer, Tint::Lit, Tint::Selected, Tint::Cursor];
    let tools: Vec<_> = Colour::all().map(Tint::Colour).chain(tools).collect();
    let regions: Vec<_> = (0..REGION_TINTS).map(Tint::Region).collect();
    for scheme in [Scheme::Dark, Scheme::Light, Scheme::Contrast] {
        for depth in [Depth::Rgb, Depth::Indexed] {
            for tints in [&tools, &regions, &Hue::ALL.map(Tint::Mark).into()] {
                let shown = |&tint| channels(theme(scheme, depth).tint(tint, 0).bg);
                let distinct: HashSet<_> = tints.iter().map(shown).collect();
                assert_eq!(distinct.len(), tints.len(), "{scheme:?} {depth:?} {tints:?}");
            }
        }
    }
}
