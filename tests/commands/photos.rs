//! Pictures as input. Each is a board that Ninefold draws itself.

use std::fs;
use std::path::Path;

use image::{DynamicImage, Rgb, RgbImage};
use tempfile::tempdir;

use super::{PUZZLE, Run, SOLUTION, feed_bytes, run};

fn drawn(puzzle: &str, folder: &Path) -> RgbImage {
    let file = folder.join("drawn.png");
    run(&["convert", puzzle, "--to", "png", "-o", file.to_str().unwrap()]).expect(0, &[]);
    image::open(file).unwrap().thumbnail(500, 500).into_rgb8()
}

/// Saves in the format that the name's extension says.
fn saved(picture: &RgbImage, folder: &Path, name: &str) -> String {
    DynamicImage::from(picture.clone()).save(folder.join(name)).unwrap();
    folder.join(name).to_str().unwrap().into()
}

fn refused(arguments: &[&str]) -> Run {
    let done = run(arguments);
    done.expect(2, &["invalid"]);
    done
}

#[test]
fn a_picture_is_known_by_its_content_and_mixes_with_other_inputs() {
    let folder = tempdir().unwrap();
    let picture = drawn(PUZZLE, folder.path());
    let [png, jpeg, webp] =
        ["a.png", "a.jpg", "a.webp"].map(|it| saved(&picture, folder.path(), it));
    let misnamed = format!("{webp}.txt");
    fs::rename(webp, &misnamed).unwrap();
    run(&["solve", &png, PUZZLE, &jpeg, &misnamed]).expect(0, &[SOLUTION; 4]);
    feed_bytes(&["convert", "--to", "line"], &fs::read(&jpeg).unwrap()).expect(0, &[PUZZLE]);
    for command in ["count", "hint", "grade"] {
        run(&[command, &png]).expect(0, &[&run(&[command, PUZZLE]).lines[0]]);
    }
    let diagonal = format!("diagonal:{PUZZLE}");
    run(&["convert", &png, "--variant", "diagonal", "--to", "line"]).expect(0, &[&diagonal]);
}

#[test]
fn a_picture_that_gives_no_puzzle_is_named_with_the_cause() {
    let folder = tempdir().unwrap();
    let blank = saved(&RgbImage::from_pixel(200, 200, Rgb([255; 3])), folder.path(), "blank.png");
    refused(&["solve", &blank]).says("blank.png: no Sudoku grid");
    let cut = saved(&drawn(PUZZLE, folder.path()), folder.path(), "cut.jpg");
    let bytes = fs::read(&cut).unwrap();
    fs::write(&cut, &bytes[..bytes.len() * 9 / 10]).unwrap();
    refused(&["grade", &cut]).says("cut.jpg: this picture is damaged or cut off");
    let heic = b"\0\0\0\x18ftypheic\0\0\0\0mif1heic";
    feed_bytes(&["solve"], heic)
        .expect(2, &["invalid"])
        .says("standard input: this picture is HEIC");
}

#[test]
fn a_command_that_is_unsure_gives_no_answer_but_a_line_to_correct() {
    let folder = tempdir().unwrap();
    // With so few givens, the rules cannot decide between the two digits that share a cell.
    let sparse = format!("{}{}", &PUZZLE[..63], ".".repeat(18));
    let other = sparse.replace('3', "8").replace('1', "7").replace('6', "5");
    let [mut picture, other] = [sparse, other].map(|line| drawn(&line, folder.path()));
    picture.iter_mut().zip(other.iter()).for_each(|(own, &other)| *own = own.midpoint(other));
    let done = refused(&["solve", &saved(&picture, folder.path(), "smudged.png")]);
    done.says("smudged.png: unsure of r");
    let line = done.errors.split_whitespace().last().unwrap();
    run(&["convert", line, "--to", "line"]).expect(0, &[line]);
}
