use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;
use crate::board::{Digit, Grid, Rules, Shape};
use crate::format::write::{Record, TextFormat, TextWriter, Title};

fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(9);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

fn all_rules() -> Vec<Rules> {
    let shapes = Variant::ALL.iter().flat_map(|&variant| {
        variant.sizes().iter().map(move |&size| Shape::new(size, variant).unwrap())
    });
    // Rows, with the last cell of each given to the region below.
    let jigsaw = |size: usize| {
        let letter = |cell: usize| char::from(b'a' + ((cell + 1) / size % size) as u8);
        Rules::jigsaw(&(0..size * size).map(letter).collect::<String>()).unwrap()
    };
    shapes.map(|shape| Rules::new(shape).unwrap_or_else(|_| jigsaw(shape.size()))).collect()
}

/// Grids from empty to nearly full, in which no row repeats a digit.
fn grids() -> impl Strategy<Value = Grid> {
    (select(all_rules()), 0..100_u8, vec(0..100_u8, 625), 0..25_usize).prop_map(
        |(rules, share, draws, shift)| {
            let size = rules.size();
            let digit = |cell: usize| Digit::from_index((cell + cell / size * 3 + shift) % size);
            let digits = (0..size * size).map(|cell| (draws[cell] < share).then(|| digit(cell)));
            Grid::from_digits(rules, digits.collect()).unwrap()
        },
    )
}

fn titles() -> impl Strategy<Value = &'static str> {
    select(&["", "", "Day 1", "a, \"b\"; c", "=1+2", "[x] #2", "123456789", "数独"][..])
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_is_written_reads_back(puzzles in vec((grids(), titles()), 1..4)) {
        let formats = [&TextFormat::LINE, &TextFormat::GRID, &TextFormat::SDK, &TextFormat::JSON, &TextFormat::CSV];
        for (index, format) in formats.into_iter().enumerate() {
            let (mut bytes, mut written) = (Vec::new(), Vec::new());
            let mut writer = TextWriter::open(format, &mut bytes).unwrap();
            for (givens, title) in &puzzles {
                let record = Record { givens: givens.clone(), title: Title::new(title), level: None };
                if let Ok(spelled) = (format.spell)(&record) {
                    writer.push(&spelled).unwrap();
                    // The line format has no titles.
                    written.push(Ok((givens.clone(), if index == 0 { "" } else { title }.to_owned())));
                }
            }
            writer.close().unwrap();
            let found: Vec<_> = read(bytes.as_slice(), Variant::Classic)
                .map(|entry| entry.map_err(|error| error.to_string()))
                .map(|entry| entry.map(|entry| (entry.sheet.givens, entry.sheet.title.unwrap_or_default())))
                .collect();
            prop_assert_eq!(found, written, "{}", String::from_utf8_lossy(&bytes));
        }
    }
}

/// Reads to the end. Entries must come in the order of their lines.
fn survives(bytes: &[u8]) -> bool {
    let lines = read(bytes, Variant::Classic).filter_map(|entry| Some(entry.ok()?.line));
    lines.collect::<Vec<_>>().is_sorted()
}

fn pieces() -> impl Strategy<Value = Vec<u8>> {
    let known = [
        "\n",
        "\n\n",
        ",",
        "|",
        "\"",
        "[",
        "]",
        "{",
        ":",
        "#",
        " ",
        "\t",
        "é",
        "│",
        "-",
        "0",
        "u",
        "<",
        "=",
        "9j:",
        "3x3:",
        "jigsaw:",
        "regions:",
        ",,,,,,,,\n",
        "123456789\n",
        "---------\n",
        PUZZLE,
    ];
    prop_oneof![4 => select(known.to_vec()).prop_map(Vec::from), 1 => vec(any::<u8>(), 0..4)]
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_bytes_cause_a_panic(pieces in vec(pieces(), 0..60)) {
        prop_assert!(survives(&pieces.concat()));
    }

    #[test]
    fn no_damage_causes_a_panic(
        (_, mut bytes) in select(fixtures()),
        edits in vec((any::<Index>(), 0..12_usize, pieces()), 1..6),
    ) {
        for (place, length, piece) in edits {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + length), piece);
        }
        prop_assert!(survives(&bytes));
    }
}
