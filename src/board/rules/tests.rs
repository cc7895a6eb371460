use super::*;
use crate::board::Variant;

#[test]
fn every_house_has_one_cell_per_digit() {
    for &variant in &[Variant::Classic, Variant::Diagonal, Variant::Windoku] {
        for &size in variant.sizes() {
            let rules = Rules::new(Shape::new(size, variant).unwrap()).unwrap();
            assert!(rules.houses().iter().all(|house| house.set.len() == size));
            assert!(rules.cells().all(|cell| rules.block_index(cell) < size));
        }
    }
}

#[test]
fn a_classic_cell_has_twenty_peers_and_named_houses() {
    let rules = Rules::classic();
    let cell = rules.cell(1, 4).unwrap();
    let names: Vec<_> = rules.houses_of(cell).iter().map(|&id| &rules.house(id).name).collect();
    assert_eq!(rules.peers(cell).len(), 20);
    assert_eq!(names, ["row 2", "column 5", "the top middle box"]);
}

#[test]
fn a_samurai_shares_four_boxes_and_has_gaps() {
    let rules = Rules::new(Shape::new(9, Variant::Samurai).unwrap()).unwrap();
    assert_eq!((rules.side(), rules.cell_count(), rules.houses().len()), (21, 369, 131));
    assert_eq!(rules.cell(0, 9), None);
    let shared = rules.cell(7, 13).unwrap();
    let names: Vec<_> = rules.houses_of(shared).iter().map(|&id| &rules.house(id).name).collect();
    assert_eq!(
        names,
        [
            "row 8 of the top right grid",
            "column 14 of the top right grid",
            "the box at r7c13",
            "row 8 of the centre grid",
            "column 14 of the centre grid"
        ]
    );
    assert_eq!((rules.cell_name(shared), rules.peers(shared).len()), ("r8c14".into(), 32));
    assert!(rules.grid_lines(2, Axis::Row).iter().all(|row| rules.column(row.cells[0]) == 6));
}

#[test]
fn uneven_regions_are_named() {
    let error = Rules::jigsaw("aaaaabbbccccdddd").unwrap_err();
    assert_eq!(error.to_string(), "region a has 5 cells, not 4");
}
