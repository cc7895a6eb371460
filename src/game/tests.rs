use proptest::prelude::*;

use super::testing::{CLASSIC, any_move, game_of, mark, seeded};
use super::*;

#[test]
fn an_entry_clears_the_notes_of_its_peers_until_it_is_undone() {
    let mut game = game_of(CLASSIC);
    let note = mark(3, 4);
    game.play(Move::Note(note));
    game.play(Move::Enter(mark(2, 4)));
    assert!(game.notes(note.cell).is_empty());
    game.undo();
    assert_eq!(game.notes(note.cell), DigitSet::only(note.digit));
}

#[test]
fn an_entry_that_clashes_with_nothing_can_still_be_a_mistake() {
    let mut game = game_of(CLASSIC);
    game.play(Move::Enter(mark(10, 2)));
    assert!(game.grid().conflicts().is_empty());
    assert_eq!(game.mistakes(), CellSet::only(Cell::new(10)));
}

#[test]
fn an_auto_solve_is_marked_and_one_undo_deep() {
    let mut game = game_of(CLASSIC);
    game.play(Move::Enter(mark(10, 2)));
    let before = game.grid().clone();
    game.play(Move::AutoSolve);
    assert_eq!(game.status(), Status::AutoSolved);
    game.undo();
    assert_eq!((game.status(), game.grid()), (Status::Playing, &before));
}

#[test]
fn a_record_that_writes_on_a_given_is_refused() {
    let record = Record { moves: vec![Move::Enter(mark(0, 1))], ..Record::default() };
    assert_eq!(Game::restore(game_of(CLASSIC).puzzle, record), Err(RecordError::Move(1)));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn undoing_everything_gives_the_start_and_redoing_the_end(
        moves in prop::collection::vec(any_move(), 0..80),
    ) {
        let mut game = game_of(CLASSIC);
        for step in moves {
            game.play(step);
            prop_assert!(game.grid().extends(game.puzzle().givens()));
        }
        let end = game.clone();
        while game.undo().is_some() {}
        prop_assert_eq!(&game.sheet, &game_of(CLASSIC).sheet);
        while game.redo().is_some() {}
        prop_assert_eq!(game, end);
    }
}
