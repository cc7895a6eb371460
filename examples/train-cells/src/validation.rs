//! Counting what a network gets wrong on pictures that it has not learnt from.

use std::path::Path;

use anyhow::Result;
use ninefold::vision::cells::{Cells, Network};
use ninefold::vision::scan_with;
use ninefold::vision::straight::StraightBoard;
use ninefold::{Cell, Stop};

use crate::example::{Decoration, Example, Labels};
use crate::newspapers::Photo;
use crate::sheet;

/// A reading counts as sure from this probability on.
const SURE: f32 = 0.99;

#[derive(Default)]
pub struct Tally {
    photos: usize,
    right_photos: usize,
    sure_but_wrong_photos: usize,
    boards: usize,
    right_boards: usize,
    misread: Vec<Example>,
    sure: usize,
    sure_but_misread: usize,
    /// For plain cells, cages and marks, how many were taken for each of the three.
    decorations: [[usize; 3]; 3],
}

impl Tally {
    /// Reads the photo as Ninefold does, and then each cell of the board that it found.
    pub fn add_photo(&mut self, network: &Network, photo: &Photo) {
        self.photos += 1;
        let scan = match scan_with(&photo.picture, network, &Stop::NEVER) {
            Ok(scan) => scan,
            Err(error) => return println!("{}: {error}", photo.name),
        };
        let is_wrong = |cell: &Cell| {
            let digit = scan.givens.get(*cell).map_or(0, |digit| usize::from(digit.value()));
            digit != photo.labels[cell.index()].0.output()
        };
        let wrong = scan.givens.rules().cells().filter(is_wrong).count();
        if wrong > 0 || !scan.doubtful.is_empty() {
            println!("{}: {wrong} wrong, {} doubtful", photo.name, scan.doubtful.len());
        }
        self.right_photos += usize::from(wrong == 0);
        self.sure_but_wrong_photos += usize::from(wrong > 0 && scan.doubtful.is_empty());
        self.add_cells(network, &scan.board, &photo.labels);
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
        if self.photos > 0 {
            println!("{name}, whole photos:");
            println!("  {} of {} have all 81 cells right", self.right_photos, self.photos);
            println!("  {} are wrong but given as sure", self.sure_but_wrong_photos);
        }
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
