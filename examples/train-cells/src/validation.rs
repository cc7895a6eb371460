//! Counting what a network gets wrong on pictures that it has not learnt from.

use std::path::Path;

use anyhow::Result;
use ninefold::vision::cells::{Cells, Network};
use ninefold::vision::straight::StraightBoard;

use crate::example::{Decoration, Example, Labels};
use crate::newspapers::Photo;
use crate::sheet;

/// A reading counts as sure from this probability on.
const SURE: f32 = 0.99;

#[derive(Default)]
pub struct Tally {
    boards: usize,
    right_boards: usize,
    misread: Vec<Example>,
    sure: usize,
    sure_but_misread: usize,
    /// For plain cells, cages and marks, how many were taken for each of the three.
    decorations: [[usize; 3]; 3],
}

impl Tally {
    pub fn add_photo(&mut self, network: &Network, photo: &Photo, board: Option<&StraightBoard>) {
        let before = self.misread.len();
        if let Some(board) = board {
            self.add_cells(network, board, &photo.labels);
        } else {
            println!("{} no board", photo.name);
        }
        if self.misread.len() > before {
            println!(
                "{} {:?}",
                photo.name,
                self.misread[before..].iter().map(|it| it.content).collect::<Vec<_>>()
            );
        }
    }

    /// Reads each cell alone, without the rules of Sudoku.
    pub fn add_cells(&mut self, network: &Network, board: &StraightBoard, labels: &Labels) {
        let (cells, before) = (Cells::new(board), self.misread.len());
        for (cell, example) in Example::all_of(board, labels).into_iter().enumerate() {
            let it = network.read(&cells, cell, 0);
            let (decoration, _) = likeliest(&[it.plain, it.cage, it.mark]);
            self.decorations[example.decoration as usize - Decoration::Plain as usize]
                [decoration] += 1;

            let contents = [&[it.blank][..], &it.printed, &[it.handwritten, it.turned]].concat();
            let (content, probability) = likeliest(&contents);
            self.sure += usize::from(probability >= SURE);
            if content != example.content.output() {
                self.sure_but_misread += usize::from(probability >= SURE);
                self.misread.push(example);
            }
        }
        self.boards += 1;
        self.right_boards += usize::from(self.misread.len() == before);
    }

    pub fn report(&self, name: &str, folder: &Path) -> Result<()> {
        println!("{name}, each cell alone:");
        println!("  {} of {} boards are right", self.right_boards, self.boards);
        println!("  {} of {} cells are misread", self.misread.len(), self.boards * 81);
        println!("  {} of {} sure cells are misread", self.sure_but_misread, self.sure);
        for (kind, [plain, cage, mark]) in ["plain", "cage", "mark"].iter().zip(self.decorations) {
            println!("  {kind} is taken for: plain {plain}, cage {cage}, mark {mark}");
        }
        sheet::save(&self.misread, &folder.join(format!("{name}-misread.png")))
    }
}

fn likeliest(probabilities: &[f32]) -> (usize, f32) {
    let all = probabilities.iter().copied().enumerate();
    all.max_by(|a, b| a.1.total_cmp(&b.1)).expect("there are outputs")
}
