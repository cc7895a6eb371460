//! The time and the memory from the bytes of a photo of 12 megapixels to its puzzle.

mod support;

use std::error::Error;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use image::codecs::jpeg::JpegEncoder;
use image::{ImageEncoder, Rgb, RgbImage};
use ninefold::Stop;
use ninefold::vision::decode::decode;
use ninefold::vision::scan;

const PUZZLE: &str =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
const RUNS: usize = 10;

/// Exif that asks for a quarter turn, as a phone that is held upright writes it.
const QUARTER_TURN: &[u8] = b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(file) = env::args().skip_while(|it| it != "--read").nth(1) {
        return measure(&fs::read(file)?);
    }
    let folder = tempfile::tempdir()?;
    let [board, photo] = ["board.png", "photo.jpg"].map(|name| folder.path().join(name));
    let mut ninefold = Command::new(env!("CARGO_BIN_EXE_ninefold"));
    ninefold.args(["convert", PUZZLE, "--to", "png", "-o"]).arg(&board).status()?;
    let mut encoder = JpegEncoder::new_with_quality(fs::File::create(&photo)?, 90);
    encoder.set_exif_metadata(QUARTER_TURN.into())?;
    encoder.encode_image(&photographed(&image::open(board)?.into_rgb8()))?;
    // In a process of its own, the drawing does not count towards the peak.
    let status = Command::new(env::current_exe()?).arg("--read").arg(photo).status()?;
    status.success().then_some(()).ok_or("the photo was not read".into())
}

/// The board on its side and askew, under uneven light and with a sensor's noise.
fn photographed(board: &RgbImage) -> RgbImage {
    let (scale, (sin, cos)) = (board.width() as f32 / 2500.0, 1.65_f32.sin_cos());
    let mut noise = 1_u32;
    RgbImage::from_fn(4000, 3000, |x, y| {
        let (across, down) = ((x as f32 - 2000.0) * scale, (y as f32 - 1500.0) * scale);
        let column = across * cos - down * sin + board.width() as f32 / 2.0;
        let row = across * sin + down * cos + board.height() as f32 / 2.0;
        let own = board.get_pixel_checked(column as i32 as u32, row as i32 as u32);
        noise = noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let lit = |it: u8| (f32::from(it) * (0.85 - x as f32 / 16e3)) as u8 + (noise >> 28) as u8;
        Rgb(own.map_or([255; 3], |it| it.0).map(lit))
    })
}

fn measure(file: &[u8]) -> Result<(), Box<dyn Error>> {
    let (mut decoding, mut whole) = (Vec::new(), Vec::new());
    for _ in 0..RUNS {
        let started = Instant::now();
        let pixels = decode(file, &Stop::NEVER)?;
        decoding.push(started.elapsed());
        let found = scan(&pixels, &Stop::NEVER)?;
        whole.push(started.elapsed());
        assert_eq!(found.givens.to_string(), PUZZLE);
    }
    println!("a JPEG of 4000×3000 pixels and {:.1} MB", file.len() as f64 / 1e6);
    support::print_times("decoding and turning", decoding);
    support::print_times("from bytes to puzzle", whole);
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    println!("peak memory: {}", peak.map_or("known only on Linux", str::trim));
    Ok(())
}
