//! Which boards share a page, and where they stand. Lengths are in points, from the top left.
//!
//! On A4 and letter paper, a page holds six puzzles up to 6×6, four up to 9×9, two of 12×12, or one
//! larger board. On A5 it holds four up to 6×6, two up to 9×9, or one larger, and half as many with
//! further rules. A few puzzles that all fit on one page are enlarged to fill it.

use std::iter;

/// Room above a board, for its number, title and level.
const CAPTION: f32 = 20.0;
/// Room above a row of boards, for a heading.
pub const HEADING: f32 = 28.0;
/// Room above the bottom margin, which keeps the last row clear of the page's number.
const ABOVE_FOOTER: f32 = 8.0;
/// The most spare room that is left above the first row. The rest goes below the last.
const MOST_SPARE_ABOVE: f32 = 12.0;
/// A small board alone on a page would otherwise have cells of 4 cm.
const LARGEST_CELL: f32 = 68.0;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Paper {
    #[default]
    A4,
    A5,
    Letter,
}

impl Paper {
    pub const ALL: &[Self] = &[Self::A4, Self::A5, Self::Letter];

    pub const fn name(self) -> &'static str {
        match self {
            Self::A4 => "a4",
            Self::A5 => "a5",
            Self::Letter => "letter",
        }
    }

    /// Width and height.
    pub(super) const fn size(self) -> (f32, f32) {
        match self {
            Self::A4 => (595.28, 841.89),
            Self::A5 => (419.53, 595.28),
            Self::Letter => (612.0, 792.0),
        }
    }

    /// It is 16 mm, or 12 on A5, which lies within the printable area of every printer.
    pub(super) const fn margin(self) -> f32 {
        if matches!(self, Self::A5) { 34.0 } else { 45.0 }
    }

    /// The least room between columns of boards, and between rows.
    const fn gaps(self) -> (f32, f32) {
        if matches!(self, Self::A5) { (18.0, 8.0) } else { (26.0, 13.0) }
    }
}

#[derive(Clone, Copy)]
pub enum PerPage {
    One,
    Two,
    Four,
    Six,
}

impl PerPage {
    pub const ALL: &[Self] = &[Self::One, Self::Two, Self::Four, Self::Six];

    pub const fn name(self) -> &'static str {
        match self {
            Self::One => "1",
            Self::Two => "2",
            Self::Four => "4",
            Self::Six => "6",
        }
    }

    const fn tiling(self) -> Tiling {
        let (columns, rows) = match self {
            Self::One => (1, 1),
            Self::Two => (1, 2),
            Self::Four => (2, 2),
            Self::Six => (2, 3),
        };
        Tiling { columns, rows }
    }
}

/// The two parts of a booklet: the puzzles at the front, and the solutions at the back.
#[derive(Clone, Copy)]
pub enum BookletPart {
    Puzzles(Option<PerPage>),
    Solutions,
}

/// What the layout needs to know of a board.
#[derive(Clone, Copy)]
pub struct Footprint {
    /// Its number of rows.
    pub size: usize,
    /// Cages and lines come with small print.
    pub has_marks: bool,
    /// A setter's rules may be long.
    pub has_words: bool,
    /// A section starts on a new row, under a heading.
    pub starts_section: bool,
}

impl BookletPart {
    /// The fullest page that suits a board. Solutions are only read, so they can be smaller.
    fn tiling(
        self,
        Footprint { size, has_marks, has_words, .. }: Footprint,
        paper: Paper,
    ) -> Tiling {
        let per_page = match (self, size) {
            (Self::Puzzles(Some(chosen)), _) => chosen,
            (Self::Puzzles(None), _) if has_words => PerPage::One,
            (Self::Puzzles(None), _) if paper == Paper::A5 => match (size, has_marks) {
                (..=6, false) => PerPage::Four,
                (..=6, true) | (..=9, false) => PerPage::Two,
                _ => PerPage::One,
            },
            (Self::Solutions, 7..=9) if has_marks && paper == Paper::A5 => PerPage::Six,
            (Self::Solutions, ..=9) => return Tiling { columns: 3, rows: 4 },
            (Self::Puzzles(None), ..=6) | (Self::Solutions, ..=12) => PerPage::Six,
            (Self::Puzzles(None), ..=9) | (Self::Solutions, ..=16) => PerPage::Four,
            (Self::Puzzles(None), ..=12) | (Self::Solutions, _) => PerPage::Two,
            (Self::Puzzles(None), _) => PerPage::One,
        };
        per_page.tiling()
    }

    /// Fills pages in order, and gives the number of boards on each. The board that needs the most
    /// room decides the tiling of its page.
    pub fn paginate(
        self,
        boards: &[Footprint],
        paper: Paper,
    ) -> impl Iterator<Item = (Tiling, usize)> {
        let mut rest = boards;
        iter::from_fn(move || {
            let roomiest = rest.iter().scan(None, |so_far: &mut Option<Tiling>, &board| {
                let tilings = so_far.iter().copied().chain([self.tiling(board, paper)]);
                *so_far = tilings.min_by_key(|tiling| tiling.columns * tiling.rows);
                *so_far
            });
            let (count, mut tiling) = (1..)
                .zip(roomiest)
                .take_while(|&(count, tiling)| tiling.holds(&rest[..count]))
                .last()?;
            if matches!(self, Self::Puzzles(None)) && count == boards.len() {
                // A booklet of one page fills it.
                let mut tilings = PerPage::ALL.iter().map(|per_page| per_page.tiling());
                tiling = tilings.find(|tiling| tiling.holds(boards)).unwrap_or(tiling);
            }
            rest = &rest[count..];
            Some((tiling, count))
        })
    }
}

#[derive(Clone, Copy)]
pub struct Tiling {
    columns: usize,
    rows: usize,
}

/// The room on a page that its boards cannot have.
#[derive(Clone, Copy, Default)]
pub struct Reserved {
    /// At the top, for the booklet's title.
    pub title: f32,
    /// Below each board, for its rules.
    pub note: f32,
    /// Room for a heading even on a page without one, so that its boards are as large as the others.
    pub has_headings: bool,
}

/// Where a board stands.
#[derive(Clone, Copy)]
pub struct BoardOutline {
    pub left: f32,
    pub top: f32,
    pub side: f32,
}

impl BoardOutline {
    /// The top of the heading, if the board starts a section.
    pub fn heading_top(self) -> f32 {
        self.top - CAPTION - HEADING
    }
}

impl Tiling {
    fn rows_of(self, boards: &[Footprint]) -> impl Iterator<Item = &[Footprint]> {
        let sections = boards.chunk_by(|_, next| !next.starts_section);
        sections.flat_map(move |section| section.chunks(self.columns))
    }

    fn holds(self, boards: &[Footprint]) -> bool {
        self.rows_of(boards).count() <= self.rows
    }

    /// Where the boards of a page stand, in their order.
    pub fn outlines(
        self,
        boards: &[Footprint],
        reserved: Reserved,
        paper: Paper,
    ) -> Vec<BoardOutline> {
        let ((width, height), margin) = (paper.size(), paper.margin());
        let ((column_gap, row_gap), rows) = (paper.gaps(), self.rows as f32);
        let headings = boards.iter().filter(|board| board.starts_section).count();
        let headings = HEADING * headings.max(reserved.has_headings.into()) as f32;
        // Each tile includes one gap, which the last of a row or a column does without.
        let tile_width = (width - 2.0 * margin + column_gap) / self.columns as f32;
        let for_rows = height - 2.0 * margin - reserved.title - headings - ABOVE_FOOTER;
        let tile_height = (for_rows + row_gap) / rows;
        let tallest = tile_height - row_gap - CAPTION - reserved.note;
        let widest = tallest.min(tile_width - column_gap);
        let spare = tallest - widest;
        let mut top = margin + reserved.title + (spare / 2.0).min(MOST_SPARE_ABOVE);
        let mut outlines = Vec::new();
        for row in self.rows_of(boards) {
            top += if row[0].starts_section { HEADING } else { 0.0 };
            outlines.extend(row.iter().enumerate().map(|(column, board)| {
                let centre = margin - column_gap / 2.0 + (column as f32 + 0.5) * tile_width;
                let side = widest.min(LARGEST_CELL * board.size as f32);
                BoardOutline { left: centre - side / 2.0, top: top + CAPTION, side }
            }));
            top += tile_height;
        }
        outlines
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn board(size: usize) -> Footprint {
        Footprint { size, has_marks: false, has_words: false, starts_section: false }
    }

    /// For each page, how many boards it holds and how many it has room for.
    fn pages(part: BookletPart, boards: &[Footprint], paper: Paper) -> Vec<(usize, usize)> {
        let pages = part.paginate(boards, paper);
        pages.map(|(tiling, count)| (count, tiling.columns * tiling.rows)).collect()
    }

    #[test]
    fn large_boards_get_room_unless_told_otherwise() {
        let (boards, usual) = ([4, 9, 9, 16, 12, 4, 6].map(board), BookletPart::Puzzles(None));
        assert_eq!(pages(usual, &boards, Paper::A4), [(3, 4), (1, 1), (2, 2), (1, 6)]);
        assert_eq!(pages(usual, &boards[..4], Paper::A5), [(2, 2), (1, 2), (1, 1)]);
        let six = BookletPart::Puzzles(Some(PerPage::Six));
        assert_eq!(pages(six, &boards, Paper::A4), [(6, 6), (1, 6)]);
        assert_eq!(pages(usual, &[board(9); 2], Paper::A4), [(2, 2)]);
        assert_eq!(pages(BookletPart::Solutions, &[], Paper::A4), []);
    }

    #[test]
    fn a_section_starts_a_new_row() {
        let mut boards = [board(9); 6];
        boards[3].starts_section = true;
        assert_eq!(pages(BookletPart::Puzzles(None), &boards, Paper::A4), [(3, 4), (3, 4)]);
    }

    #[test]
    fn boards_keep_within_the_margins_and_clear_of_headings() {
        let reserved = Reserved { title: 50.0, note: 20.0, has_headings: true };
        for (&paper, &per_page) in
            Paper::ALL.iter().flat_map(|paper| iter::repeat(paper).zip(PerPage::ALL))
        {
            let ((width, height), tiling) = (paper.size(), per_page.tiling());
            let mut boards = vec![board(25); tiling.columns * tiling.rows];
            boards.iter_mut().step_by(tiling.columns).for_each(|it| it.starts_section = true);
            let mut free_from = paper.margin() + reserved.title;
            for row in tiling.outlines(&boards, reserved, paper).chunks(tiling.columns) {
                assert!(row[0].heading_top() > free_from - 0.01);
                free_from = row[0].top + row[0].side + reserved.note;
                for BoardOutline { left, side, .. } in row {
                    let edges = [*left, width - left - side, height - free_from];
                    assert!(edges.iter().all(|&edge| edge > paper.margin() - 0.01), "{edges:?}");
                }
            }
        }
    }
}
