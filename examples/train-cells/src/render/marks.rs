//! The drawings of further rules: cages, lines, circles and signs.

use super::Board;
use super::canvas::{Point, centre, circle, mix, polyline, square};
use super::paper::{any_colour, legible};
use crate::example::{Content, Decoration};

fn neighbour(cell: usize, [across, down]: [isize; 2]) -> Option<usize> {
    let [x, y] = [(cell % 9).checked_add_signed(across)?, (cell / 9).checked_add_signed(down)?];
    (x < 9 && y < 9).then_some(y * 9 + x)
}

/// The point so far ahead of `from`, and so far to the side.
fn moved([x, y]: Point, [across, down]: Point, ahead: f32, aside: f32) -> Point {
    [x + across * ahead - down * aside, y + down * ahead + across * aside]
}

impl Board<'_> {
    pub fn draw_rules(&mut self) {
        let kind = self.random.below(100);
        if kind < 27 && self.random.chance(0.6) {
            // Boards with further rules have few givens.
            for (content, _) in &mut self.labels {
                if self.random.chance(0.8) {
                    *content = Content::Blank;
                }
            }
        }
        match kind {
            0..12 => self.draw_cages(),
            12..20 => (0..9).for_each(|_| self.draw_line()),
            20..24 => self.draw_edge_signs(),
            24 => self.draw_shapes(),
            25..27 => self.draw_diagonals(),
            _ => {}
        }
    }

    fn draw_cages(&mut self) {
        let random = &mut *self.random;
        let mut cages: [usize; 81] = std::array::from_fn(|cell| cell);
        for cell in 0..81 {
            let other = neighbour(cell, *random.pick(&[[-1, 0], [0, -1]]));
            if let Some(other) = other.filter(|_| random.chance(0.65)) {
                cages[cell] = cages[other];
            }
        }
        let (reach, width) = (0.5 - random.between(0.06, 0.15), random.between(0.016, 0.045));
        let dashes = [random.between(0.03, 0.14), random.between(0.03, 0.1)];
        let dashes = random.chance(0.8).then_some(dashes);
        let ink =
            if random.chance(0.2) { legible(any_colour(random), self.paper) } else { self.ink };
        let ink = mix(self.paper, ink, random.between(0.55, 1.2).min(1.0));
        let (sum_height, font) = (random.between(0.13, 0.24), random.pick(&self.fonts.print));
        let lacks_some = random.chance(0.4);

        for cell in (0..81).filter(|&cell| !(lacks_some && cages[cell].is_multiple_of(3))) {
            let is_open = |way| neighbour(cell, way).is_some_and(|it| cages[it] == cages[cell]);
            for [across, down] in [[1, 0], [0, 1], [-1, 0], [0, -1]] {
                if !is_open([across, down]) {
                    let ends = [1, -1].map(|side| {
                        let length = if is_open([-down * side, across * side]) {
                            1.0 - reach
                        } else {
                            reach
                        };
                        moved(
                            centre(cell),
                            [across as f32, down as f32],
                            reach,
                            length * side as f32,
                        )
                    });
                    self.canvas.dash(&polyline(&ends), width, dashes, ink);
                    self.labels[cell].1 = Decoration::Cage;
                }
            }
            if cages[cell] == cell {
                let sum = [1 + self.random.below(3), self.random.below(10)];
                let digits = &sum[usize::from(self.random.chance(0.3))..];
                let [x, y] = centre(cell).map(|it| it - 0.43 + sum_height / 2.0);
                let place = [x + sum_height * 0.35 * (digits.len() - 1) as f32, y];
                self.canvas.fill(&square(place, sum_height * 1.3), self.backgrounds[cell]);
                self.print_row(
                    digits,
                    font,
                    place,
                    sum_height,
                    legible(self.ink, self.backgrounds[cell]),
                );
            }
        }
    }

    /// A thermometer, an arrow, or a line with or without rings at its ends.
    fn draw_line(&mut self) {
        let random = &mut *self.random;
        let mut cells = vec![random.below(81)];
        for _ in 0..2 + random.below(6) {
            let way = *random.pick(&[
                [1, 0],
                [0, 1],
                [-1, 0],
                [0, -1],
                [1, 0],
                [0, 1],
                [1, 1],
                [1, -1],
                [-1, 1],
                [-1, -1],
            ]);
            let next = neighbour(cells[cells.len() - 1], way);
            cells.extend(next.filter(|it| !cells.contains(it)));
        }
        if cells.len() < 2 {
            return;
        }
        let points: Vec<_> = cells.iter().map(|&cell| centre(cell)).collect();
        let (first, last) = (points[0], points[points.len() - 1]);
        let grey = mix(self.paper, self.ink, random.between(0.17, 0.5));
        let tinted = mix(grey, any_colour(random), random.between(0.4, 1.0));
        let line = polyline(&points);
        match random.below(3) {
            0 => {
                let colour = if random.chance(0.8) { grey } else { tinted };
                self.canvas.stroke(&line, random.between(0.15, 0.38), colour);
                self.canvas.fill(&circle(first, random.between(0.3, 0.43)), colour);
            }
            1 => {
                let colour = mix(grey, self.ink, random.between(0.1, 0.8));
                let (width, radius) = (random.between(0.025, 0.08), random.between(0.33, 0.44));
                self.canvas.stroke(&line, width, colour);
                let before = points[points.len() - 2];
                let way = [last[0] - before[0], last[1] - before[1]];
                let mut rings = vec![cells[0]];
                if random.chance(0.8) {
                    let head =
                        [moved(last, way, -0.16, 0.14), last, moved(last, way, -0.16, -0.14)];
                    self.canvas.stroke(&polyline(&head), width, colour);
                } else {
                    rings.push(cells[cells.len() - 1]);
                }
                for cell in rings {
                    self.canvas.fill(&circle(centre(cell), radius), self.backgrounds[cell]);
                    self.canvas.stroke(&circle(centre(cell), radius), width, colour);
                }
            }
            _ => self.canvas.stroke(&line, random.between(0.07, 0.3), tinted),
        }
        cells.iter().for_each(|&cell| self.labels[cell].1 = Decoration::Mark);
    }

    /// Kropki dots, X and V, inequalities or bars.
    fn draw_edge_signs(&mut self) {
        let (kind, size) = (self.random.below(6), self.random.between(0.09, 0.17));
        let (width, ink) = (self.random.between(0.02, 0.045), self.ink);
        for (cell, way) in (0..81).flat_map(|cell| [(cell, [1, 0]), (cell, [0, 1])]) {
            let Some(other) = neighbour(cell, way).filter(|_| self.random.chance(0.22)) else {
                continue;
            };
            let way = way.map(|it| it as f32);
            let place = moved(centre(cell), way, 0.5, 0.0);
            let is_first = self.random.chance(0.5);
            let vee = |way: Point, tip: f32, back: f32| {
                polyline(
                    &[(back, size * 0.8), (tip, 0.0), (back, -size * 0.8)]
                        .map(|(ahead, aside)| moved(place, way, ahead, aside)),
                )
            };
            match kind {
                0..3 => {
                    self.canvas.fill(&circle(place, size), if is_first { ink } else { self.paper });
                    self.canvas.stroke(&circle(place, size), width * 0.7, ink);
                }
                3 | 4 => {
                    self.canvas.fill(&circle(place, size), self.paper);
                    if is_first {
                        self.canvas.stroke(&vee([0.0, 1.0], size, -size), width, ink);
                    } else {
                        self.canvas.stroke(&vee([0.0, 1.0], 0.0, -size), width, ink);
                        self.canvas.stroke(&vee([0.0, 1.0], 0.0, size), width, ink);
                    }
                }
                _ => {
                    let tip = if is_first { size * 0.6 } else { -size * 0.6 };
                    self.canvas.stroke(&vee(way, tip, -tip), width, ink);
                }
            }
            [cell, other].into_iter().for_each(|it| self.labels[it].1 = Decoration::Mark);
        }
    }

    /// The grey discs and squares of odd and even cells, and rings.
    fn draw_shapes(&mut self) {
        let random = &mut *self.random;
        let grey = mix(self.paper, self.ink, random.between(0.17, 0.45));
        let radius = random.between(0.3, 0.4);
        for cell in 0..81 {
            match random.below(7) {
                0 => self.canvas.fill(&circle(centre(cell), radius), grey),
                1 => self.canvas.fill(&square(centre(cell), radius * 1.9), grey),
                2 => self.canvas.stroke(&circle(centre(cell), radius + 0.05), 0.03, self.ink),
                _ => continue,
            }
            self.labels[cell].1 = Decoration::Mark;
        }
    }

    /// There are more of them than any puzzle has, so that a board gives enough examples.
    fn draw_diagonals(&mut self) {
        for _ in 0..6 {
            let random = &mut *self.random;
            let tint = if random.chance(0.5) { self.ink } else { any_colour(random) };
            let colour = mix(self.paper, legible(tint, self.paper), random.between(0.4, 1.0));
            let (start, across) = (random.below(9), *random.pick(&[1, -1]));
            let cells: Vec<_> =
                std::iter::successors(Some(start), |&it| neighbour(it, [across, 1])).collect();
            let way = [across as f32, 1.0];
            let ends =
                [-0.5, cells.len() as f32 - 0.5].map(|it| moved(centre(start), way, it, 0.0));
            let dashes = random.chance(0.25).then_some([0.1, 0.08]);
            self.canvas.dash(&polyline(&ends), random.between(0.02, 0.07), dashes, colour);
            cells.iter().for_each(|&cell| self.labels[cell].1 = Decoration::Mark);
        }
    }
}
