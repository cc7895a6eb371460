//! The digits of the fonts that fonts.txt lists.

use std::collections::HashMap;
use std::path::Path as FilePath;

use anyhow::{Context, Result};
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::{DrawSettings, OutlinePen};
use skrifa::{FontRef, MetadataProvider};
use tiny_skia::{Path, PathBuilder, Transform};
use walkdir::WalkDir;

/// Each line has a Debian package, `print` or `hand`, and the names of files.
const LIST: &str = include_str!("../../fonts.txt");

/// The outlines of 0 to 9. Each is centred across, and the 8 reaches from -0.5 to 0.5 down.
pub type Font = Vec<Path>;

pub struct Fonts {
    pub print: Vec<Font>,
    pub hand: Vec<Font>,
}

impl Fonts {
    pub fn load(folder: &FilePath) -> Result<Self> {
        let files = WalkDir::new(folder).sort_by_file_name().into_iter().flatten();
        let paths: HashMap<_, _> = files
            .filter(|file| file.file_type().is_file())
            .map(|file| (file.file_name().to_string_lossy().into_owned(), file.into_path()))
            .collect();
        let mut fonts = Self { print: Vec::new(), hand: Vec::new() };
        for line in LIST.lines() {
            let fields: Vec<_> = line.split(',').collect();
            let kind = if fields[1] == "hand" { &mut fonts.hand } else { &mut fonts.print };
            for &name in &fields[2..] {
                let missing = || format!("{} lacks {name} of {}", folder.display(), fields[0]);
                let bytes = std::fs::read(paths.get(name).with_context(missing)?)?;
                kind.push(digits(&bytes).with_context(|| format!("{name} has no digits"))?);
            }
        }
        Ok(fonts)
    }
}

fn digits(bytes: &[u8]) -> Option<Font> {
    let font = FontRef::new(bytes).ok()?;
    let outline = |digit: char| {
        let mut pen = Pen(PathBuilder::new());
        let settings = DrawSettings::unhinted(Size::unscaled(), LocationRef::default());
        font.outline_glyphs().get(font.charmap().map(digit)?)?.draw(settings, &mut pen).ok()?;
        pen.0.finish()
    };
    let eight = outline('8')?.compute_tight_bounds()?;
    let centred = |digit| {
        let path = outline(digit)?;
        let bounds = path.compute_tight_bounds()?;
        let (x, y) = (bounds.left() + bounds.width() / 2.0, eight.top() + eight.height() / 2.0);
        let scale = 1.0 / eight.height();
        path.transform(Transform::from_translate(-x, -y).post_scale(scale, -scale))
    };
    ('0'..='9').map(centred).collect()
}

struct Pen(PathBuilder);

impl OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
