//! The saves, codes and links of other programs.

use data_encoding::BASE32_DNSSEC;
use miniz_oxide::deflate::compress_to_vec_zlib;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::*;
use crate::board::{Digit, Grid};
use crate::solve::{Solutions, solve};
use crate::stop::Stop;

const SOLO_CLUES: &str = "5_3b7d6b1_9_5d9_8d6a8c6c3_4b8a3b1_7c2c6a6d2_8d4_1_9b5d8b7_9";

fn sample(name: &str) -> String {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/known");
    std::fs::read_to_string(format!("{folder}/{name}")).unwrap()
}

fn each(count: usize, write: impl Fn(usize) -> String) -> String {
    (0..count).map(write).collect()
}

fn digit(index: usize) -> usize {
    usize::from(PUZZLE.as_bytes()[index].saturating_sub(b'0'))
}

fn region(index: usize) -> usize {
    usize::from(jigsaw_regions().as_bytes()[index] - b'0')
}

/// The boxes, with two cells of the first two exchanged.
fn jigsaw_regions() -> String {
    let usual = |index: usize| index / 27 * 3 + index % 9 / 3;
    each(81, |index| {
        usual(if index == 2 {
            3
        } else if index == 21 {
            0
        } else {
            index
        })
        .to_string()
    })
}

/// A line in the form that the reader gives back.
fn line(text: &str) -> String {
    text.parse::<Grid>().unwrap().to_string()
}

fn jigsaw() -> String {
    line(&format!("jigsaw:{}:{PUZZLE}", jigsaw_regions()))
}

fn figures(value: usize, width: u32, base: usize) -> String {
    let figure = |place| char::from_digit((value / base.pow(place) % base) as u32, 36).unwrap();
    (0..width).rev().map(figure).collect()
}

/// Checks for `PUZZLE` with a 4 entered in r1c3, and with these notes in r1c4.
#[track_caller]
fn is_game(text: &str, notes: &[u8]) {
    let parsed = only_parsed(text.as_bytes());
    assert_eq!(parsed.givens.symbols(), PUZZLE, "{text}");
    let saved = parsed.saved_position.unwrap();
    assert_eq!(saved.grid.symbols(), PUZZLE.replacen('.', "4", 1), "{text}");
    assert_eq!(saved.notes[3].iter().map(Digit::value).collect::<Vec<_>>(), notes, "{text}");
}

const READABLE: [&str; 10] = [
    "coach-code.txt",
    "gnome-64-cells.save",
    "ksudoku-save.xml",
    "latex-package.tex",
    "opensudoku-played.xml",
    "plus-entries.txt",
    "puzz-link.txt",
    "solo-save.sav",
    "sudokuwiki-x-link.txt",
    "sumocue-jigsaw.txt",
];

#[test]
fn every_sample_has_one_solution_however_it_is_saved() {
    for name in READABLE {
        let text = sample(name);
        let givens = only_parsed(text.as_bytes()).givens;
        assert!(matches!(solve(&givens, &Stop::NEVER), Ok(Solutions::Unique(_))), "{name}");
        for form in
            [text.replace('\n', "\r\n"), format!("\u{feff}\n{text}\n\n"), text.trim().into()]
        {
            holds(&form, &[&givens.to_string()]);
        }
    }
}

#[test]
fn a_sample_that_is_cut_short_is_never_another_puzzle() {
    for name in READABLE {
        let text = sample(name);
        let whole = only_parsed(text.as_bytes()).givens;
        for end in (0..text.len()).step_by(1 + text.len() / 200) {
            for entry in read(&text.as_bytes()[..end], Variant::Classic).flatten() {
                // Any sixteen or more cells may be a smaller board.
                let givens = entry.parsed.givens;
                assert!(givens == whole || givens.rules().side() < 9, "{}", &text[..end]);
            }
        }
    }
}

#[test]
fn a_damaged_sample_causes_no_panic() {
    for name in READABLE.into_iter().chain(["iss-link.txt", "sudokumaker.json"]) {
        let text = sample(name);
        let damages = ["é", "", "99999999999999999999", "0", "-", "+", "|", "\n", "%"];
        for (at, damage) in
            (0..text.len()).step_by(1 + text.len() / 200).zip(damages.iter().cycle())
        {
            let damaged = format!("{}{damage}{}", &text[..at], &text[at + 1..]);
            assert!(entries(damaged.as_bytes()).len() < 16, "{damaged}");
        }
    }
}

#[test]
fn links_may_be_percent_encoded() {
    let coach = format!("https://sudoku.coach/en/play/{}", sample("coach-code.txt"));
    let others = ["puzz-link.txt", "sudokuwiki-x-link.txt", "iss-link.txt", "sumocue-jigsaw.txt"];
    for link in others.map(sample).into_iter().chain([coach]) {
        let (link, found) = (link.trim(), entries(link.as_bytes()));
        let (site, rest) = link.split_at(link.find(['?', '=', '_']).unwrap());
        let upper = utf8_percent_encode(rest, NON_ALPHANUMERIC).to_string();
        let lower = ["%2B", "%2E", "%2F", "%3D", "%3F", "%5F", "%7E"]
            .iter()
            .fold(upper.clone(), |text, code| text.replace(code, &code.to_lowercase()));
        for rest in [upper, lower] {
            assert_eq!(entries(format!("{site}{rest}").as_bytes()), found, "{rest}");
        }
    }
}

fn solo_save(parameters: &str, clues: &str, position: usize, moves: &[(&str, &str)]) -> String {
    let position = position.to_string();
    let head = [
        ("SAVEFILE", "Simon Tatham's Portable Puzzle Collection"),
        ("GAME", "Solo"),
        ("PARAMS", "2x2"),
        ("CPARAMS", parameters),
        ("DESC", clues),
        ("STATEPOS", &position),
    ];
    head.iter().chain(moves).map(|(key, text)| format!("{key:8}:{}:{text}\n", text.len())).collect()
}

#[test]
fn solo_replays_the_moves_that_were_not_undone() {
    let moves = [
        ("MOVE", "R5,0,8"),
        ("RESTART", SOLO_CLUES),
        ("MOVE", "R2,0,4"),
        ("MOVE", "P3,0,2"),
        ("MOVE", "P3,0,1"),
        ("MOVE", "P3,0,6"),
        ("MOVE", "P3,0,1"),
        ("SOLVE", "S5,3,4"),
        ("MOVE", "M"),
        ("MOVE", "R2,0,0"),
    ];
    is_game(&solo_save("3x3db", SOLO_CLUES, 9, &moves), &[2, 6]);
    is_game(&solo_save("3x3db", SOLO_CLUES, 10, &moves), &[1, 2, 3, 4, 5, 6, 7, 8, 9]);
    let diagonal = solo_save("3x3xm8du", SOLO_CLUES, 1, &[]);
    holds(
        &format!("{diagonal}{diagonal}{OTHER}"),
        &[&format!("diagonal:{PUZZLE}"), &format!("diagonal:{PUZZLE}"), OTHER],
    );
    refused(&diagonal.replace("4:Solo", "4:Keen"), "Tatham's \"Keen\"");
    refused(&solo_save("3x3", SOLO_CLUES, 12, &moves), "cut short");
    for wrong in ["R0,0,1", "R9,0,1", "R2,0,10", "Q2,0,1"] {
        refused(&solo_save("3x3", SOLO_CLUES, 2, &[("MOVE", wrong)]), "this move");
    }
}

fn ksudoku(attributes: &str, graph: &str, values: &str, history: &str) -> String {
    format!(
        "<ksudoku><game><puzzle><graph {attributes}>{graph}</graph><values>{values}</values>\
         <solution/></puzzle><history>{history}</history></game></ksudoku>"
    )
}

fn clique(places: impl Iterator<Item = usize>) -> String {
    format!("<clique>{}</clique>", places.map(|place| format!("{place} ")).collect::<String>())
}

#[test]
fn ksudoku_has_the_houses_of_its_graph() {
    let values = each(81, |index| char::from(b"_bcdefghij"[digit(index)]).into());
    let history = r#"<simple-event index="2" value="1"/><simple-event index="2" value="4" given="true"/>
        <simple-event index="3" markers="010001000"/>
        <complex-event><simple-event index="5" value="8" given="true"/></complex-event>"#;
    is_game(&ksudoku(r#"order="9" type="sudoku""#, "", &values, history), &[2, 6]);

    let custom = |graph: &str| {
        let attributes = r#"order="9" type="custom" name="Own" sizeX="9" sizeY="9" sizeZ="1""#;
        ksudoku(attributes, graph, &values, "")
    };
    let (boxes, lines) = ("<sudokugroups at='0'/>", "<sudokugroups at='0' withblocks='0'/>");
    let diagonals = clique((0..81).step_by(10)) + &clique((8..73).step_by(8));
    holds(&custom(&format!("{boxes}{diagonals}")), &[&format!("diagonal:{PUZZLE}")]);
    let regions = each(9, |number| clique((0..81).filter(|&index| region(index) == number)));
    holds(&custom(&format!("{lines}{regions}")), &[&jigsaw()]);
    let cage = "<cage operator='4' value='10' size='2'> 2 3 </cage>";
    holds(&custom(&format!("{boxes}{cage}")), &[&format!("{PUZZLE}+cage=10:r1c3-r1c4")]);
    refused(&custom(&format!("{boxes}{}", cage.replace("'4'", "'3'"))), "\"Own\" is a kind");
    refused(&custom(&format!("{boxes}{}", cage.replace(" 3 ", " 81 "))), "<cage>");
    refused(&custom(lines), "\"Own\" is a kind");
    refused(&ksudoku(r#"order="9" type="roxdoku" specific-type="Roxdoku""#, "", "", ""), "Roxdoku");
    refused(&ksudoku(r#"order="9" type="sudoku""#, "", &values[1..], ""), "<values>");

    let grids = [0, 12, 132, 252, 264].map(|at| format!("<sudokugroups at='{at}'/>"));
    let large = r#"order="9" type="custom" name="Large" sizeX="21" sizeY="21" sizeZ="1""#;
    let values = format!("{}j", "_".repeat(440));
    holds(
        &ksudoku(large, &grids.concat(), &values, ""),
        &[&format!("samurai:{}9", ".".repeat(368))],
    );
    refused(&ksudoku(large, &grids[1..].concat(), &values, ""), "\"Large\" is a kind");
}

fn gnome_code(puzzle: &str) -> String {
    let places = |value: u8| (0..81).filter(move |&at| puzzle.as_bytes()[at] == b'0' + value);
    let pair = |first: usize, second: usize| char::from((33 + first + 9 * second) as u8);
    let counts =
        [1, 3, 5, 7, 9].map(|value| pair(places(value).count(), places(value + 1).count()));
    let cells = (1..=9).flat_map(places).map(|at| pair(at / 9, at % 9));
    ['#'].into_iter().chain(counts).chain(cells).collect()
}

#[test]
fn gnomes_share_code_is_no_comment() {
    let code = gnome_code(PUZZLE);
    holds(&format!("# Two\n{code}\n{}\n", gnome_code(OTHER)), &[PUZZLE, OTHER]);
    let all_threes = SOLUTION.replace(['2', '4', '7', '8'], ".");
    holds(&gnome_code(&all_threes), &[&all_threes]);
    refused(&code[..code.len() - 3], "GNOME Sudoku code is damaged");
    holds(&format!("{}\n#Hard!puzzles-of-the-week\n{PUZZLE}", "#".repeat(40)), &[PUZZLE]);
}

#[test]
fn gnomes_save_leaves_empty_cells_out() {
    let cell =
        |place: &str| format!(r#"{{"position":[{place}],"value":7,"fixed":true,"earmarks":[]}}"#);
    let save = |cells: &str| format!(r#"{{"time_elapsed":1.5,"cells":[{cells}]}}"#);
    holds(&save(&cell("1,2")), &[&format!("{}7{}", ".".repeat(11), ".".repeat(69))]);
    refused(&save(&cell("1,9")), "damaged cell");
    refused(&save(&[cell("1,2"), cell("1,2")].join(",")), "damaged cell");
}

#[test]
fn open_sudoku_has_five_versions() {
    let export = |version: u8, none: &str, notes: &str| {
        let cells = each(81, |index| match (index, digit(index)) {
            (2, _) => format!("4|{none}|1|"),
            (3, _) => format!("0|{notes}|1|"),
            (_, value) => format!("{value}|{none}|{}|", u8::from(value == 0)),
        });
        format!(
            "<opensudoku2><game cells_data='version: {version}&#10;{cells}' \
             command_stack='{}'/></opensudoku2>",
            "c4|0|2|4|0|".repeat(20)
        )
    };
    is_game(&export(1, "-", "2,6,"), &[2, 6]);
    is_game(&export(2, "0", "34|"), &[2, 6]);
    is_game(&export(3, "0", "34"), &[2, 6]);
    is_game(&export(4, "0|0", "2|32"), &[2, 6]);
    is_game(&export(5, "0|0|3", "2|32|1"), &[2, 6]);
    refused(&export(5, "0|0", "2|32"), "damaged cell");
    refused(&export(6, "0|0", "2|32"), "versions other than 1 to 5");
}

#[test]
fn sumocue_has_cages_regions_and_diagonals() {
    let code =
        "SumoCueV1".to_owned() + &each(81, |index| format!("={}J{}", digit(index), region(index)));
    holds(&code, &[&jigsaw()]);
    for end in [100, 101, 102, 103, code.len() - 2, code.len() - 1] {
        holds(&format!("{}\n{}\n{OTHER}", &code[..end], &code[end..]), &[&jigsaw(), OTHER]);
    }
    holds(
        &code.replace("V1", "V1D"),
        &[&line(&format!("{}+falling-diagonal+rising-diagonal", jigsaw()))],
    );
    refused(&code[..code.len() - 4], "has 80 cells");
    let killer = format!("SumoCueV1D=10+0=7=0+3=0=0=0=0+0{}", "=0".repeat(71));
    let cages = "+cage=10:r1c1-r1c2-r2c1+cage=7:r1c3";
    holds(&killer, &[&line(&format!("diagonal:{}{cages}", ".".repeat(81)))]);
    refused(&killer.replace("+3", "+80"), "entry for r1c5");
}

fn coach(members: &str) -> String {
    let json = format!(r#"{{"gridSize":9,"givenDigits":"{}"{members}}}"#, PUZZLE.replace('.', "0"));
    format!("SCv7_32_{}", BASE32_DNSSEC.encode(&compress_to_vec_zlib(json.as_bytes(), 1)))
}

#[test]
fn sudoku_coach_keeps_a_game_and_its_regions() {
    let game = format!(
        r#","userDigits":"004{}","userCellCandidates":"0-0-0-68{}""#,
        "0".repeat(78),
        "-0".repeat(77)
    );
    is_game(&format!("https://sudoku.coach/en/solver/{}?x=1", coach(&game)), &[2, 6]);
    let regions = each(81, |index| format!(",{}", region(index)));
    holds(&coach(&format!(r#","regions":[{}]"#, &regions[1..])), &[&jigsaw()]);
    refused(&coach(r#","regions":[]"#), "without a region");
    refused(&coach(&" ".repeat(2 << 20)), "longer than 1 MiB");
    refused(&coach("")[..90], "damaged or cut short");
    refused(&coach("").replace("v7", "v6"), "start with SCv7_32_");
    refused("https://sudoku.coach/en/s/Ab12", "asks no server");
}

#[test]
fn sudoku_coachs_rules_are_followed_or_named() {
    let layer = |name: &str, cells: &str, parameters: &str, settings: &str| {
        coach(&format!(
            r#","givenConstraints":[{{"type":"{name}","settings":{{{settings}}},
            "segments":[{{"cells":[{cells}],"parameters":{{{parameters}}}}}]}}]"#
        ))
    };
    let negative = r#""negativeConstraint":true"#;
    for (code, constraints) in [
        (layer("antiKnight", "", "", ""), "+anti-knight"),
        (layer("cage", "2,3", r#""sum":"10""#, ""), "+cage=10:r1c3-r1c4"),
        (layer("cage", "2,3", r#""sum":"""#, ""), "+cage:r1c3-r1c4"),
        (layer("odd", "2,3", "", ""), "+odd:r1c3+odd:r1c4"),
        (layer("twoCellSum", "2,3", r#""sum":5"#, ""), "+v:r1c3-r1c4"),
        (layer("ratio", "2,3", r#""ratio":3"#, ""), "+black-dot=3:r1c3-r1c4"),
        (layer("difference", "2,3", "", negative), "+white-dot:r1c3-r1c4+non-consecutive"),
        (layer("whisper", "2,3", "", r#""difference":4"#), "+whispers=4:r1c3-r1c4"),
        (layer("pillArrow", "3,2,11,20", "", ""), "+arrow=2:r1c3-r1c4-r2c3-r3c3"),
        (layer("quadruple", "2", r#""digits":"46""#, ""), "+quadruple=4.6:r1c3-r1c4-r2c3-r2c4"),
        (layer("entropicLine", "2,3,4", "", ""), "+entropic:r1c3-r1c4-r1c5"),
        (layer("modularLine", "2,3,4", "", ""), "+modular:r1c3-r1c4-r1c5"),
        (layer("globalEntropy", "", "", ""), "+global-entropy"),
        (layer("cosmeticLine", "[0,0],[1,1]", "", ""), ""),
    ] {
        holds(&code, &[&line(&format!("{PUZZLE}{constraints}"))]);
    }
    refused(&layer("consecutiveLine", "2,3,4", "", ""), "the rule \"consecutiveLine\"");
    refused(&layer("cage", "2,3", r#""sum":"<9""#, ""), "a mark of \"cage\"");
    refused(&layer("renban", "2,3,12,2", "", ""), "joined lines");
    refused(&layer("twoCellSum", "2,3", r#""sum":5"#, negative), "negativeConstraint");
}

#[test]
fn puzz_link_has_sizes_games_and_other_puzzles() {
    let small = ".1.....23.....3.";
    holds("http://pzv.jp/p.html?sudoku/4/4/g1k23k3g", &[small]);
    holds("See https://puzz.link/p?type=editor&sudoku_edit/4/4/.1k23k3g.", &[small]);
    let large = format!("https://puzz.link/p?sudoku/16/16/-10a{}t", "z".repeat(12));
    holds(&large, &[&format!("GA{}", ".".repeat(254))]);
    let row_end = |index: usize| if index % 9 == 8 { "%20/" } else { "%20" };
    let givens = each(81, |index| format!("{}{}", &PUZZLE[index..=index], row_end(index)));
    let entry = |index| [".", ".", "4", ".%5B2%2C%2C6%2C%5D"].get(index).copied().unwrap_or(".");
    let played = each(81, |index| format!("{}{}", entry(index), row_end(index)));
    is_game(&format!("https://puzz.link/p?pzprv3/sudoku/9/{givens}{played}"), &[2, 6]);
    refused("https://puzz.link/p?nurikabe/4/4/g1k23k3g", "\"nurikabe\"");
    refused("https://puzz.link/p?sudoku/v:/4/4/g1t", "mark for a variant");
    refused("https://puzz.link/p?sudoku/4/4/g1k23k", "cut short");
    refused("https://puzz.link/p?sudoku/8/8/zzzj", "without whole boxes");
}

#[test]
fn latex_has_environments_of_nine_rows() {
    let body = |puzzle, blank| -> String {
        rows(puzzle, "|", blank).lines().map(|row| format!("|{row}|.\n")).collect()
    };
    let within = |name: &str, body: &str| format!("\\begin{{{name}}}{body}\\end{{{name}}}\n");
    let first = within("sudoku", &format!("% |1|.\n{}", body(PUZZLE, " ")));
    let second = within("sudoku-block", &body(OTHER, ".").replace('\n', ""));
    holds(&format!("{first}\\newpage\n% \\begin{{sudoku}}\n\\fbox{{{second}"), &[PUZZLE, OTHER]);
    holds(&first.replace('5', "\\textbf{5}").replace(' ', "~"), &[PUZZLE]);
    refused(&first.replacen('5', "\\phantom{5}", 1), "row 1, column 1");
    refused(&first.replacen("|6|", "|", 1), "row 2 has 8 cells");
    refused(&first.replace("\\end{sudoku}", ""), "no \\end");
    refused(&format!("{} & {second}", first.trim()), "share a line");
    refused("\\sudoku{se5.sud}", "names the file");
}

#[test]
fn a_forums_position_has_entries_and_strikes() {
    let position = PUZZLE.replacen('.', "+4", 1);
    is_game(&position, &[]);
    is_game(&format!("Stuck here: {position}:214 116"), &[6]);
    refused(&format!("{position}:214 11"), "\"11\" is no candidate");
    let notes = |text: String| only_parsed(text.as_bytes()).has_notes();
    assert!(notes(format!("{PUZZLE}:214 113")));
    assert!(!notes(format!("{PUZZLE}:214")));
    holds(&PUZZLE.replace('.', "+"), &[PUZZLE]);
    holds(&format!("{PUZZLE}+anti-king"), &[&format!("{PUZZLE}+anti-king")]);
}

#[test]
fn sudoku_wiki_names_its_variant_by_page_or_by_letter() {
    let page = |name: &str, query: &str| format!("https://www.sudokuwiki.org/{name}.aspx?{query}");
    let plain = format!("bd={}", PUZZLE.replace('.', "0"));
    let map = each(81, |index| (region(index) + 1).to_string());
    holds(&page("Windoku", &plain), &[&format!("windoku:{PUZZLE}")]);
    holds(&page("jigsaw", &format!("shape=33&{plain}&jigmap={map}")), &[&jigsaw()]);
    refused(&page("jigsaw", &format!("shape=7&{plain}")), "numbered shapes");
    refused(&page("Str8ts", &plain), "Str8ts");

    let older = each(81, |index| match (index, digit(index)) {
        (2, _) => figures(8 << 1, 2, 32),
        (3, _) => figures(34 << 1, 2, 32),
        (_, 0) => figures(511 << 1, 2, 32),
        (_, value) => figures(1 << value | 1, 2, 32),
    });
    is_game(&page("sudoku", &format!("bd={older}")), &[2, 6]);

    let content = |index| [5, 3, 9 + 4, 18 + 34].get(index).copied().unwrap_or(digit(index));
    let packed = each(81, |index| figures(content(index), 2, 36));
    is_game(&format!("X9B{packed}"), &[2, 6]);
    holds(&page("sudoku", &format!("bd=X9B{packed}")), &[&format!("diagonal:{PUZZLE}")]);
    holds(&format!("W9B{packed}"), &[&format!("windoku:{PUZZLE}")]);
    let with_regions = each(81, |index| figures(region(index) << 10 | content(index), 3, 36));
    holds(&page("jigsaw", &format!("bd=J9B{with_regions}")), &[&jigsaw()]);
    let cage = |index| [0, 0, 1 << 16 | 10 << 10, 1 << 16].get(index).copied().unwrap_or(0);
    let both = each(81, |at| figures(region(at) << 19 | cage(at) | content(at), 5, 36));
    holds(&format!("M9B{both}"), &[&format!("{}+cage=10:r1c3-r1c4", jigsaw())]);
    holds(
        &page("sudoku", &format!("bd=S6B06{}", "00".repeat(35))),
        &[&format!("6{}", ".".repeat(35))],
    );
    refused(&format!("T9B{packed}"), "Str8ts");
    refused(&page("sudoku", &format!("bd=S9C{packed}")), "start with \"S9C\"");
}

#[test]
fn what_cannot_be_read_is_refused_by_its_name() {
    refused(
        "https://sudokumaker.app/?puzzle=N4IgZg9gTgtghgFwGoFMoGcCWEB2IBcIAjAHQCsJADCADQgAOArgF7M",
        "cut short",
    );
    let solver = sample("iss-link.txt");
    refused(&solver, "the rule \"Thermo\"");
    let site = solver.split_once('=').unwrap().0;
    holds(&format!("{site}=.Shape~4x4.~R1C2_1~R4C4_3"), &[".1.............3"]);
    refused(&format!("{site}=.~R1C2_1_2"), "R1C2_1_2");
    refused(&format!("{site}=.~R1C2_1~R4C"), "link is damaged");
}
