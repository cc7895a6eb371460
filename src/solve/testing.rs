//! Random boards with constraints, and their solutions by brute force.

use super::{GeneralSolver, any_solution};
use crate::board::{
    Arrangement, Axis, Cell, Constraint, ConstraintKind, Grid, Rules, Shape, Variant,
};
use crate::random::Random;
use crate::stop::Stop;

/// A filled grid without constraints, which differs from seed to seed.
pub fn random_solution(rules: &Rules, random: &mut Random) -> Grid {
    let mut grid = Grid::empty(rules.clone());
    let mut digits: Vec<_> = rules.digits().iter().collect();
    random.shuffle(&mut digits);
    for (&cell, digit) in
        rules.houses()[random.below(rules.houses().len())].cells.iter().zip(digits)
    {
        grid.set(cell, Some(digit));
    }
    any_solution(&grid, &Stop::NEVER).unwrap().unwrap()
}

fn random_cells(arrangement: Arrangement, rules: &Rules, random: &mut Random) -> Vec<Cell> {
    let first = Cell::new(random.below(rules.cell_count()));
    let walk = |len: usize, random: &mut Random| {
        let step = |cell: &Cell| {
            let step = (random.below(3) as isize - 1, random.below(3) as isize - 1);
            Some(rules.offset(*cell, step).unwrap_or(*cell))
        };
        std::iter::successors(Some(first), step).take(len).collect()
    };
    match arrangement {
        Arrangement::Everywhere => Vec::new(),
        Arrangement::Single => vec![first],
        Arrangement::Pair | Arrangement::OrderedPair => walk(2, random),
        Arrangement::Corner => [(0, 0), (0, 1), (1, 0), (1, 1)]
            .iter()
            .filter_map(|&step| rules.offset(first, step))
            .collect(),
        Arrangement::WholeLine => rules.line_of(first, Axis::BOTH[random.below(2)]).cells.clone(),
        Arrangement::FromEdge => {
            let mut cells = random_cells(Arrangement::WholeLine, rules, random);
            if random.chance(0.5) {
                cells.reverse();
            }
            cells
        }
        Arrangement::Slant => {
            let top = rules.cell(0, rules.column(first));
            std::iter::successors(top, |&cell| rules.offset(cell, (1, 1))).collect()
        }
        _ => walk(2 + random.below(5), random),
    }
}

/// The digits of `grid` on a board with further constraints, if those can be put on it.
fn with(grid: &Grid, constraints: impl IntoIterator<Item = Constraint>) -> Option<Grid> {
    Grid::from_digits(grid.rules().with_constraints(constraints).ok()?, grid.digits().to_vec())
}

fn sum_in(solution: &Grid, cells: &[Cell]) -> u16 {
    cells.iter().map(|&cell| u16::from(solution.get(cell).unwrap().value())).sum()
}

/// Adds a constraint of this kind: one that the digits keep, if a few tries find one.
pub fn with_random(solution: &Grid, kind: ConstraintKind, random: &mut Random) -> Grid {
    let mut last = solution.clone();
    for _ in 0..12 {
        let cells = random_cells(kind.arrangement(), solution.rules(), random);
        let small = 1 + random.below(solution.rules().digit_count()) as u16;
        let numbers = [vec![], vec![sum_in(solution, &cells)], vec![small], vec![small, 2]];
        let constraint = Constraint::new(kind, cells, numbers[random.below(4)].clone());
        last = with(solution, [constraint]).unwrap_or(last);
        if last.rules() != solution.rules() && last.is_solved() {
            break;
        }
    }
    last
}

/// Covers the board with cages that fit `solution`.
pub fn with_cages(solution: &Grid, longest: usize, random: &mut Random) -> Grid {
    let rules = solution.rules();
    let mut cages: Vec<Vec<Cell>> = Vec::new();
    for cell in rules.cells() {
        let fits = |cage: &&mut Vec<Cell>| {
            cage.len() < longest
                && cage.iter().any(|&other| rules.distance(cell, other) == 1)
                && cage.iter().all(|&other| solution.get(other) != solution.get(cell))
        };
        match cages.iter_mut().filter(fits).find(|_| random.chance(0.7)) {
            Some(cage) => cage.push(cell),
            None => cages.push(vec![cell]),
        }
    }
    cages.retain(|_| random.chance(0.9));
    let cage = |cells: &Vec<Cell>| {
        Constraint::new(ConstraintKind::Cage, cells.clone(), [sum_in(solution, cells)])
    };
    with(solution, cages.iter().map(cage)).unwrap()
}

pub fn emptied(mut grid: Grid, count: usize, random: &mut Random) -> Grid {
    let mut cells: Vec<_> = grid.rules().cells().collect();
    random.shuffle(&mut cells);
    cells.into_iter().take(count).for_each(|cell| grid.set(cell, None));
    grid
}

/// Fills the houses in every way, and keeps the grids that break no constraint.
pub fn brute_force(grid: &Grid) -> Vec<String> {
    let plain = Grid::from_digits(grid.rules().without_constraints(), grid.digits().to_vec());
    let mut all = Vec::new();
    let check = |solver: &GeneralSolver| {
        let full = Grid::from_digits(grid.rules().clone(), solver.solution().digits().to_vec());
        all.extend(full.filter(Grid::is_solved).map(|full| full.symbols()));
    };
    GeneralSolver::new(&plain.unwrap()).visit(u64::MAX, &Stop::NEVER, check).unwrap();
    all.sort();
    all
}

/// Boards, each with a number of empty cells that brute force can afford.
pub fn boards() -> [(Rules, usize); 4] {
    let plain = |size| Rules::new(Shape::new(size, Variant::Classic).unwrap()).unwrap();
    let jigsaw = Rules::jigsaw("aaabbaabbbcccddccdddeeeee").unwrap();
    [(plain(4), 15), (jigsaw, 21), (plain(6), 27), (plain(9), 50)]
}

/// A small board with a few random constraints, which may well have no solution.
pub fn random_draft(random: &mut Random) -> Grid {
    let (rules, empty) = &boards()[random.below(3)];
    let mut full = random_solution(rules, random);
    for _ in 0..random.below(5) {
        let kind = ConstraintKind::ALL[random.below(ConstraintKind::ALL.len())];
        full = with_random(&full, kind, random);
    }
    emptied(full, empty - random.below(8), random)
}
