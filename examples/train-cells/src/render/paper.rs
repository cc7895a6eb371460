//! What lies behind the digits: the theme, shading, highlights, show-through and the grid.

use tiny_skia::Transform;

use super::canvas::{Colour, centre, circle, mix, polyline, square};
use super::{Board, Medium, pen};
use crate::example::Content;
use crate::random::Random;

pub fn any_colour(random: &mut Random) -> Colour {
    let mut colour = [random.between(0.0, 0.3), random.between(0.0, 1.0), random.between(0.6, 1.0)];
    colour.swap(0, random.below(3));
    colour.swap(1, 1 + random.below(2));
    colour
}

fn brightness([red, green, blue]: Colour) -> f32 {
    0.3 * red + 0.55 * green + 0.15 * blue
}

/// The ink, made darker or lighter until it can be read on this background.
pub fn legible(ink: Colour, background: Colour) -> Colour {
    let opposite = [if brightness(background) > 0.5 { 0.0 } else { 1.0 }; 3];
    let mut inks = (0..5).map(|step| mix(ink, opposite, step as f32 / 5.0));
    inks.find(|&it| (brightness(it) - brightness(background)).abs() > 0.27).unwrap_or(opposite)
}

/// The colours of the paper and of the ink.
pub fn theme(medium: Medium, random: &mut Random) -> (Colour, Colour) {
    let (light, dark) = ([random.between(0.8, 1.0); 3], [random.between(0.0, 0.28); 3]);
    let is_dark = medium == Medium::Screen && random.chance(0.35);
    let (paper, ink) = if is_dark { (dark, light) } else { (light, dark) };
    let paper = mix(paper, any_colour(random), random.near_zero(0.3).abs());
    let tint = if random.chance(0.2) { random.between(0.4, 1.0) } else { 0.05 };
    (paper, legible(mix(ink, any_colour(random), tint), paper))
}

impl Board<'_> {
    pub fn draw_backgrounds(&mut self) {
        if self.random.chance(0.25) {
            let around = mix([self.random.between(0.0, 1.0); 3], any_colour(self.random), 0.3);
            self.canvas.dash(&square([4.5; 2], 9.6), 0.6, None, around);
        }
        if self.random.chance(if self.medium == Medium::Screen { 0.8 } else { 0.35 }) {
            for _ in 0..1 + self.random.below(3) {
                self.draw_shading();
            }
        }
        if self.medium == Medium::Screen && self.random.chance(0.15) {
            self.draw_discs_behind_digits();
        }
        if self.medium == Medium::Paper && self.random.chance(0.35) {
            self.draw_show_through();
        }
    }

    fn draw_shading(&mut self) {
        let random = &mut *self.random;
        let tint = if random.chance(0.35) { self.ink } else { any_colour(random) };
        let is_strong = random.chance(0.2);
        let strength = if is_strong { random.between(0.5, 1.0) } else { random.between(0.07, 0.4) };
        let colour = mix(self.paper, tint, strength);
        let (pattern, chosen) = (if is_strong { 0 } else { random.below(4) }, random.below(81));
        let is_tile = self.medium == Medium::Screen && random.chance(0.2);
        let (rounding, gap) = (random.between(0.05, 0.35), random.between(0.02, 0.1));
        for cell in 0..81 {
            let is_shaded = match pattern {
                0 => random.chance(0.15),
                1 => (cell / 27 + cell % 9 / 3) % 2 == chosen % 2,
                2 => cell / 9 == chosen / 9 || cell % 9 == chosen % 9,
                _ => self.labels[cell].0 != Content::Blank && random.chance(0.7),
            };
            if is_shaded {
                let side = if is_tile { 1.0 - gap - rounding } else { 1.0 };
                self.canvas.fill(&square(centre(cell), side), colour);
                if is_tile {
                    self.canvas.stroke(&square(centre(cell), side), rounding, colour);
                }
                self.backgrounds[cell] = colour;
            }
        }
    }

    /// Some apps set their givens, or the chosen digit, on discs that fill the cell.
    fn draw_discs_behind_digits(&mut self) {
        let random = &mut *self.random;
        let tint = if random.chance(0.4) { self.ink } else { any_colour(random) };
        let colour = mix(self.paper, tint, random.between(0.12, 1.0));
        let radius = random.between(0.41, 0.49);
        for cell in 0..81 {
            if self.labels[cell].0 != Content::Blank && random.chance(0.6) {
                self.canvas.fill(&circle(centre(cell), radius), colour);
                self.backgrounds[cell] = colour;
            }
        }
    }

    /// The back of the page, or digits that were rubbed out.
    fn draw_show_through(&mut self) {
        let random = &mut *self.random;
        let (strength, is_text) = (random.between(0.03, 0.15), random.chance(0.4));
        let font = random.pick(&self.fonts.print);
        for cell in 0..81 {
            if !random.chance(0.4) {
                continue;
            }
            let colour = mix(self.backgrounds[cell], self.ink, strength * random.between(0.5, 1.0));
            for _ in 0..if is_text { 5 } else { 1 } {
                let (size, reach) = if is_text { (0.25, 0.4) } else { (0.55, 0.2) };
                let [x, y] = centre(cell).map(|it| it + random.within(reach));
                let width = if random.chance(0.7) { -size } else { size };
                let place = Transform::from_row(width, 0.0, 0.0, size, x, y);
                if let Some(path) = random.pick(font).clone().transform(place) {
                    self.canvas.fill(&path, colour);
                }
            }
        }
    }

    pub fn draw_grid(&mut self) {
        if self.medium == Medium::Screen && self.random.chance(0.12) {
            self.draw_tiles();
        } else {
            self.draw_lines();
        }
        match self.medium {
            Medium::Screen => self.draw_selection_frames(),
            Medium::Paper => self.draw_stray_lines(),
        }
    }

    /// Some apps have no lines, but rounded tiles with gaps between them.
    fn draw_tiles(&mut self) {
        let random = &mut *self.random;
        let tint = if random.chance(0.6) { self.ink } else { any_colour(random) };
        let gap = mix(self.paper, tint, random.between(0.1, 0.9));
        let (side, rounding) = (random.between(0.86, 0.96), random.between(0.02, 0.4));
        let outline = random.chance(0.25);
        for cell in 0..81 {
            self.canvas.fill(&square(centre(cell), 1.02), if outline { self.paper } else { gap });
        }
        for cell in 0..81 {
            let side = if outline { side.max(0.93) - 0.04 } else { side };
            let tile = square(centre(cell), side - rounding);
            if outline {
                self.canvas.stroke(&tile, rounding + 0.05, gap);
            }
            self.canvas.stroke(&tile, rounding, self.backgrounds[cell]);
            self.canvas.fill(&tile, self.backgrounds[cell]);
        }
    }

    fn draw_lines(&mut self) {
        let random = &mut *self.random;
        let thin = random.between(0.012, 0.05);
        let thick = thin + random.between(0.0, 0.1);
        let ink = match random.below(10) {
            0 => any_colour(random),
            1 if self.medium == Medium::Screen => [random.between(0.0, 1.0); 3],
            2..5 => legible([0.1; 3], self.paper),
            _ => self.ink,
        };
        let faint = mix(self.paper, ink, random.between(0.15, 1.4).min(1.0));
        let dashes = match random.below(25) {
            0 => Some([0.06, 0.05]),
            1 => Some([0.7, 0.3]),
            _ => None,
        };
        // The lines of a box come last, so that they lie on top.
        for line in [1, 2, 4, 5, 7, 8, 0, 3, 6, 9] {
            let at = line as f32;
            let (width, dashes, colour) =
                if line % 3 == 0 { (thick, None, ink) } else { (thin, dashes, faint) };
            let start = dashes.map_or(0.0, |[_, gap]| gap / 2.0);
            for ends in [[[at, start], [at, 9.0]], [[start, at], [9.0, at]]] {
                self.canvas.dash(&polyline(&ends), width, dashes, colour);
            }
        }
    }

    fn draw_selection_frames(&mut self) {
        for _ in 0..self.random.below(7) {
            let random = &mut *self.random;
            let (width, colour) = (random.between(0.04, 0.14), any_colour(random));
            let side = 1.0 - width * random.between(0.0, 1.2);
            let place = centre(random.below(81));
            self.canvas.stroke(&square(place, side), width, colour);
        }
    }

    /// Creases, and slips of the pen.
    fn draw_stray_lines(&mut self) {
        let random = &mut *self.random;
        for _ in 0..random.below(8).saturating_sub(3) {
            let (start, reach) = (centre(random.below(81)), random.between(0.3, 3.0));
            let points = [(); 3].map(|()| start.map(|it| it + random.within(reach)));
            let colour = mix(self.paper, self.ink, random.between(0.1, 0.7));
            self.canvas.stroke(&pen::curve(&points), random.between(0.01, 0.035), colour);
        }
        for _ in 0..random.below(30).saturating_sub(12) {
            let speck = [(); 2].map(|()| random.between(0.0, 9.0));
            let colour = mix(self.paper, self.ink, random.between(0.3, 1.0));
            self.canvas.fill(&circle(speck, random.between(0.01, 0.05)), colour);
        }
    }
}
