//! Digits and notes, in print and by hand.

use tiny_skia::{Path, Transform};

use super::canvas::{Colour, Point, centre, circle, mix, square};
use super::fonts::Font;
use super::paper::{any_colour, legible};
use super::{Board, Medium, pen};
use crate::example::Content;

/// How one player writes.
#[derive(Clone, Copy)]
struct Hand {
    colour: Colour,
    pen_width: f32,
}

fn placed(outline: &Path, [x, y]: Point, [width, height]: Point) -> Path {
    let place = Transform::from_row(width, 0.0, 0.0, height, x, y);
    outline.clone().transform(place).expect("the numbers are finite")
}

impl Board<'_> {
    pub fn choose_contents(&mut self) {
        let random = &mut *self.random;
        let is_written_on = random.chance(if self.medium == Medium::Paper { 0.6 } else { 0.06 });
        let printed = if random.chance(0.03) { 0.05 } else { random.between(0.35, 0.7) };
        for (content, _) in &mut self.labels {
            if is_written_on && random.chance(0.35) {
                *content = Content::Handwritten;
            } else if random.chance(printed) {
                *content = Content::Printed(1 + random.below(9));
            }
        }
    }

    pub fn draw_contents(&mut self) {
        let random = &mut *self.random;
        let height =
            if random.chance(0.6) { random.between(0.38, 0.68) } else { random.between(0.3, 0.85) };
        let offset = [
            random.near_zero(0.07),
            random.near_zero(0.16).clamp(height / 2.0 - 0.47, 0.47 - height / 2.0),
        ];
        let entry_ink = mix(self.ink, any_colour(random), random.between(0.3, 1.0));
        let entries = if self.medium == Medium::Screen { random.within(0.6) } else { 0.0 };
        let pen = match random.below(5) {
            0 | 1 => mix(self.paper, [0.1; 3], random.between(0.3, 0.8)),
            2 => [0.1, random.between(0.1, 0.35), random.between(0.4, 0.8)],
            3 => legible(any_colour(random), self.paper),
            _ => self.ink,
        };
        let hand = Hand { colour: pen, pen_width: random.between(0.022, 0.075) };
        let is_written_on = self.labels.iter().any(|it| it.0 == Content::Handwritten);
        let notes = random.between(-0.2, 1.0);
        let note_ink =
            mix(self.paper, *random.pick(&[self.ink, entry_ink]), random.between(0.5, 1.0));

        for cell in 0..81 {
            let background = self.backgrounds[cell];
            let pen = if self.medium == Medium::Paper && background == self.paper {
                pen
            } else {
                legible(pen, background)
            };
            let hand = Hand { colour: pen, ..hand };
            match self.labels[cell].0 {
                Content::Printed(digit) => {
                    let ink = if self.random.chance(entries) { entry_ink } else { self.ink };
                    let [x, y] = centre(cell);
                    let place = [x + offset[0], y + offset[1]];
                    self.print_digit(digit, place, height, legible(ink, background));
                    if is_written_on && self.random.chance(0.06) {
                        self.draw_pen_mark(cell, hand);
                    }
                }
                Content::Handwritten => self.write_entry(cell, hand),
                _ if !self.random.chance(notes) => {}
                _ if is_written_on => self.write_notes(cell, hand),
                _ if self.medium == Medium::Screen || notes > 0.8 => {
                    self.print_notes(cell, height, legible(note_ink, background));
                }
                _ => {}
            }
        }
    }

    /// Each cell has a font of its own, which gives more variety for the same work.
    fn print_digit(&mut self, digit: usize, place: Point, height: f32, ink: Colour) {
        let random = &mut *self.random;
        let outline = &random.pick(&self.fonts.print)[digit];
        let height = height * random.between(0.95, 1.05);
        let width = height * (1.0 + random.near_zero(0.28));
        // An old-style digit reaches below the line, and must still fit into its cell.
        let overhang = (place[1].fract() + outline.bounds().bottom() * height - 0.95).max(0.0);
        let place = [place[0] + random.near_zero(0.05), place[1] - overhang];
        let path = placed(outline, place, [width, height]);
        self.canvas.fill(&path, ink);
        if self.medium == Medium::Paper && random.chance(0.15) {
            self.canvas.stroke(&path, height * random.between(0.01, 0.05), ink);
        }
    }

    /// Prints small digits side by side, around a place.
    pub fn print_row(
        &mut self,
        digits: &[usize],
        font: &Font,
        [x, y]: Point,
        height: f32,
        ink: Colour,
    ) {
        let advance = font[8].bounds().width() * height * 1.15;
        for (index, &digit) in digits.iter().enumerate() {
            let x = x + (index as f32 - (digits.len() - 1) as f32 / 2.0) * advance;
            self.canvas.fill(&placed(&font[digit], [x, y], [height; 2]), ink);
        }
    }

    fn some_digits(&mut self) -> Vec<usize> {
        let share = *self.random.pick(&[0.0, 0.0, 0.15, 0.15, 0.3, 0.5, 0.9]);
        let certain = 1 + self.random.below(9);
        (1..=9).filter(|&digit| digit == certain || self.random.chance(share)).collect()
    }

    fn print_notes(&mut self, cell: usize, digit_height: f32, ink: Colour) {
        let (digits, [x, y]) = (self.some_digits(), centre(cell));
        let font = self.random.pick(&self.fonts.print);
        let height = self.random.between(0.13, 0.26).min(digit_height * 0.55);
        let step = self.random.between(0.26, 0.33);
        match self.random.below(6) {
            0..3 => {
                let highlighted = self.random.below(40);
                for digit in digits {
                    let [across, down] =
                        [(digit - 1) % 3, (digit - 1) / 3].map(|it| it as f32 - 1.0);
                    let (place, mut ink) = ([x + across * step, y + down * step], ink);
                    if digit == highlighted {
                        let colour = any_colour(self.random);
                        let shapes = [circle(place, step / 2.0), square(place, step)];
                        self.canvas.fill(self.random.pick(&shapes), colour);
                        ink = legible(ink, colour);
                    }
                    self.print_row(&[digit], font, place, height, ink);
                }
            }
            3 => {
                for (&digit, [across, down]) in digits.iter().zip(CORNERS_FIRST) {
                    self.print_row(
                        &[digit],
                        font,
                        [x + across * step, y + down * step],
                        height,
                        ink,
                    );
                }
            }
            4 => {
                let height = if digits.len() > 1 { height * 1.25 } else { height };
                self.print_row(&digits, font, [x, y], height.min(1.1 / digits.len() as f32), ink);
            }
            _ => {
                let top = y - step * self.random.between(0.4, 1.0);
                for (row, digits) in digits.chunks(4).enumerate() {
                    let left = (4 - digits.len()) as f32 * self.random.between(0.0, 0.1);
                    let place = [x - left, top + row as f32 * height * 1.2];
                    self.print_row(digits, font, place, height, ink);
                }
            }
        }
    }

    fn write_digit(&mut self, digit: usize, place: Point, height: f32, hand: Hand) {
        let random = &mut *self.random;
        let colour = mix(hand.colour, self.paper, random.between(0.0, 0.25));
        if random.chance(0.15) {
            let outline = pen::bent(&random.pick(&self.fonts.hand)[digit], random);
            let path = placed(&outline, place, [height; 2]);
            self.canvas.fill(&path, colour);
            return;
        }
        let path = placed(&pen::digit(digit, random), place, [height; 2]);
        let width = hand.pen_width.min(height / 7.0) * random.between(0.8, 1.2);
        // A second stroke over part of the first makes the pen press unevenly.
        self.canvas.stroke(&path, width * 0.8, mix(colour, self.paper, random.between(0.0, 0.3)));
        let dashes = [random.between(0.2, 0.9) * height, random.between(0.0, 0.4) * height];
        self.canvas.dash(&path, width, Some(dashes), colour);
    }

    fn write_entry(&mut self, cell: usize, hand: Hand) {
        let place = centre(cell).map(|it| it + self.random.near_zero(0.16));
        let height = self.random.between(0.44, 0.9);
        // Some digits are written over another one, or struck out.
        for _ in 0..if self.random.chance(0.08) { 2 } else { 1 } {
            let digit = 1 + self.random.below(9);
            self.write_digit(digit, place, height, hand);
        }
        match self.random.below(25) {
            0 | 1 => {
                let scribble = placed(&pen::scribble(self.random), place, [height; 2]);
                self.canvas.stroke(&scribble, hand.pen_width, hand.colour);
            }
            2..6 => self.draw_pen_mark(cell, hand),
            _ => {}
        }
    }

    fn write_notes(&mut self, cell: usize, hand: Hand) {
        let (mut digits, [x, y]) = (self.some_digits(), centre(cell));
        digits.truncate(6);
        let height = self.random.between(0.16, if digits.len() < 4 { 0.34 } else { 0.26 });
        let (style, first) = (self.random.below(3), self.random.below(4));
        let row = *self.random.pick(&[-0.28, -0.28, 0.0, 0.28]);
        for (index, &digit) in digits.iter().enumerate() {
            let [across, down] = match style {
                0 => CORNERS_FIRST[first + index].map(|it| it * 0.29),
                _ => [
                    (index % 4) as f32 * height * 0.8 - 0.3,
                    if index < 4 { row } else { 0.1 - row },
                ],
            };
            let place = [x + across, y + down].map(|it| it + self.random.near_zero(0.05));
            self.write_digit(digit, place, height, hand);
            if self.random.chance(0.08) {
                let scribble = placed(&pen::scribble(self.random), place, [height; 2]);
                self.canvas.stroke(&scribble, hand.pen_width * 0.6, hand.colour);
            }
        }
    }

    /// A ring around a digit, or a note beside it.
    fn draw_pen_mark(&mut self, cell: usize, hand: Hand) {
        let [x, y] = centre(cell);
        if self.random.chance(0.3) {
            let ring = placed(&pen::ring(self.random), [x, y], [self.random.between(0.7, 0.95); 2]);
            self.canvas.stroke(&ring, hand.pen_width * 0.7, hand.colour);
        } else {
            let &[across, down] = self.random.pick(&CORNERS_FIRST[..4]);
            let digit = 1 + self.random.below(9);
            self.write_digit(digit, [x + across * 0.33, y + down * 0.3], 0.22, hand);
        }
    }
}

/// The places of notes that gather in the corners.
const CORNERS_FIRST: [Point; 9] = [
    [-1.0, -1.0],
    [1.0, -1.0],
    [-1.0, 1.0],
    [1.0, 1.0],
    [0.0, -1.0],
    [0.0, 1.0],
    [-1.0, 0.0],
    [1.0, 0.0],
    [0.0, 0.0],
];
