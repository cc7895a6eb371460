mod fixtures;

use std::sync::mpsc;
use std::time::Duration;

use proptest::prelude::*;
use tempfile::TempDir;

use super::*;
use crate::game::Move;
use crate::game::testing::{CLASSIC, any_move, game_of, mark, seeded};

fn empty_store() -> (TempDir, Store) {
    let folder = TempDir::new().unwrap();
    let store = Store::at(folder.path().join("home"));
    (folder, store)
}

fn game_after(change: Move) -> Game {
    let mut game = game_of(CLASSIC);
    assert!(game.play(change));
    game
}

fn save_at(store: &Store, game: &Game, second: i64) -> GameId {
    let slot = store.new_slot();
    slot.write(game, Timestamp::from_second(second).unwrap()).unwrap();
    slot.id().clone()
}

fn resumed_id(store: &Store) -> Option<GameId> {
    store.resume().game.map(|(slot, _)| slot.id().clone())
}

#[test]
fn looking_creates_nothing() {
    let (_folder, store) = empty_store();
    let _slot = store.new_slot();
    assert!(store.list().problems.is_empty());
    assert_eq!(resumed_id(&store), None);
    assert!(!store.root.exists());
}

#[test]
fn resuming_follows_the_order_of_play_when_the_clock_goes_back() {
    let (_folder, store) = empty_store();
    save_at(&store, &game_of(CLASSIC), 200);
    let latest = save_at(&store, &game_of(CLASSIC), 100);
    save_at(&store, &game_after(Move::AutoSolve), 300);
    assert_eq!(resumed_id(&store), Some(latest));
    let times: Vec<_> = store.list().games.iter().map(|saved| saved.played.as_second()).collect();
    assert_eq!(times, [300, 100, 200]);
}

#[test]
fn a_damaged_index_is_rebuilt_and_a_deleted_game_passed_over() {
    let (_folder, store) = empty_store();
    let [older, newer] = [1, 2].map(|second| save_at(&store, &game_of(CLASSIC), second));
    fs::write(store.root.join("unfinished.index"), "[\"").unwrap();
    assert_eq!(resumed_id(&store).as_ref(), Some(&newer));
    fs::remove_file(store.game_path(&newer)).unwrap();
    assert_eq!(store.resume().problems, []);
    assert_eq!(resumed_id(&store), Some(older));
}

#[test]
fn an_open_game_is_left_to_its_owner() {
    let (_folder, store) = empty_store();
    let [older, newer] = [1, 2].map(|second| save_at(&store, &game_of(CLASSIC), second));
    let held = store.open(&newer).unwrap();
    assert!(matches!(store.open(&newer), Err(StoreError::InUse { .. })));
    assert_eq!(resumed_id(&store), Some(older));
    drop(held);
    assert_eq!(resumed_id(&store), Some(newer));
}

#[test]
fn a_bad_save_is_kept_reported_once_at_start_and_always_listed() {
    for (from, to, cause) in [
        ("]}", "", "EOF"),
        ("\"version\":2", "\"version\":999", "newer"),
        ("\"played\":1", "\"played\":2", "only 1 moves"),
        ("\"cell\":2", "\"cell\":0", "move 1"),
        ("\"solution\":\"534", "\"solution\":\"535", "does not solve"),
        ("enter", "\\u001b[2J", "unknown variant"),
    ] {
        let (_folder, store) = empty_store();
        let good = save_at(&store, &game_of(CLASSIC), 1);
        let bad = save_at(&store, &game_after(Move::Enter(mark(2, 4))), 2);
        let path = store.game_path(&bad);
        let text = fs::read_to_string(&path).unwrap().replace(from, to);
        fs::write(&path, &text).unwrap();

        let message = store.resume().problems[0].to_string();
        assert!(message.contains(cause) && message.contains(&bad.to_string()), "{message}");
        assert!(!message.contains(char::is_control));
        assert_eq!(store.resume().problems, []);
        assert_eq!(resumed_id(&store), Some(good));
        assert_eq!(store.list().problems.len(), 1);
        assert_eq!(fs::read_to_string(&path).unwrap(), text);
    }
}

#[test]
fn the_games_of_a_puzzle_are_found_whatever_the_cache_holds() {
    let (_folder, store) = empty_store();
    let givens = game_of(CLASSIC).puzzle().givens().clone();
    let wanted = [save_at(&store, &game_of(CLASSIC), 1)];
    save_at(&store, &game_after(Move::AutoSolve), 2);
    let small = game_of(crate::game::testing::SMALL);
    (3..40).for_each(|second| drop(save_at(&store, &small, second)));
    let cache = store.root.join("puzzles.index");
    assert_eq!(store.unfinished_games_of(&givens), wanted);
    assert_eq!(fs::read_to_string(&cache).unwrap().lines().count(), 38);
    assert_eq!(store.unfinished_games_of(&givens), wanted);
    fs::write(&cache, b"\xff not a cache").unwrap();
    assert_eq!(store.unfinished_games_of(&givens), wanted);
    store.delete(&wanted[0]).unwrap();
    assert_eq!(store.unfinished_games_of(&givens), []);
}

#[test]
fn a_game_is_not_deleted_while_open_and_is_resumed_once_restored() {
    let (_folder, store) = empty_store();
    let id = save_at(&store, &game_of(CLASSIC), 1);
    let held = store.open(&id).unwrap();
    assert!(matches!(store.delete(&id), Err(StoreError::InUse { .. })));
    drop(held);
    let deleted = store.delete(&id).unwrap();
    assert_eq!(resumed_id(&store), None);
    assert_eq!(store.restore(&deleted).as_ref(), Ok(&id));
    assert_eq!(resumed_id(&store), Some(id));
}

#[test]
fn an_oversized_file_is_refused() {
    let (_folder, store) = empty_store();
    let id = save_at(&store, &game_of(CLASSIC), 1);
    fs::File::create(store.game_path(&id)).unwrap().set_len(33 << 20).unwrap();
    assert!(store.open(&id).unwrap_err().to_string().contains("larger than 32 MiB"));
}

#[test]
fn a_failed_save_is_written_later_though_play_has_moved_on() {
    let (_folder, store) = empty_store();
    fs::write(&store.root, "in the way").unwrap();
    let (send, reports) = mpsc::channel();
    let saver = Saver::start(move |result| send.send(result).unwrap());
    let [first, second] = [4, 1].map(|digit| game_after(Move::Enter(mark(2, digit))));
    saver.save(&store.new_slot(), &first);
    assert!(matches!(reports.recv().unwrap(), Err(StoreError::Write { .. })));
    assert!(saver.flush().is_err());

    fs::remove_file(&store.root).unwrap();
    saver.save(&store.new_slot(), &second);
    drop(saver);
    assert_eq!(reports.try_iter().last(), Some(Ok(())));
    assert!(store.list().games.iter().any(|saved| saved.game == first));
    assert_eq!(store.resume().game.unwrap().1, second);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_save_reads_back_equal(
        moves in prop::collection::vec(any_move(), 0..60),
        undos in 0..10,
        nanos: u64,
        hints: u32,
    ) {
        let (_folder, store) = empty_store();
        let (saver, slot) = (Saver::start(|_| {}), store.new_slot());
        let mut game = game_of(CLASSIC);
        for change in moves {
            game.play(change);
            saver.save(&slot, &game);
        }
        for _ in 0..undos {
            game.undo();
        }
        game.add_time(Duration::from_nanos(nanos));
        game.help_mut().hints = hints;
        saver.save(&slot, &game);
        prop_assert_eq!(saver.flush(), Ok(()));
        let id = slot.id().clone();
        drop(slot);
        prop_assert_eq!(store.open(&id).unwrap().1, game);
    }
}
