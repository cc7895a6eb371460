//! The editor's drafts.

use super::*;

fn draft(puzzle: &str) -> SavedDraft {
    DraftStep { puzzle: puzzle.into(), ..DraftStep::default() }.into()
}

#[test]
fn a_draft_of_the_first_format_opens_with_its_regions() {
    let folder = TempDir::new().unwrap();
    let store = Store::at(folder.path());
    fs::write(store.root.join("draft.json"), "\"12..............\"").unwrap();
    fs::write(store.root.join("draft-regions.json"), "[[0,1,2,4]]").unwrap();
    let (drafts, problems) = store.drafts();
    assert_eq!((drafts.len(), problems), (1, Vec::new()));
    let (slot, opened) = store.open_draft(&drafts[0].id).unwrap();
    assert_eq!(opened.current.puzzle, "12..............");
    assert_eq!(opened.current.regions, Some(vec![vec![0, 1, 2, 4]]));

    slot.write(&Contents::Draft(opened.clone().into()), Timestamp::now()).unwrap();
    drop(slot);
    assert_eq!(store.open_draft(&drafts[0].id).unwrap().1, opened);

    fs::write(store.root.join("draft.json"), "null").unwrap();
    assert!(
        matches!(store.drafts(), (drafts, problems) if drafts.is_empty() && problems.is_empty())
    );
}

#[test]
fn a_draft_stays_until_the_game_that_replaces_it_is_saved() {
    let (_folder, store) = empty_store();
    let (saver, slot, game) = (Saver::start(|_| {}), store.new_draft_slot(), game_of(CLASSIC));
    saver.save(&slot, Contents::Draft(draft(CLASSIC).into()));
    saver.flush().unwrap();
    fs::write(store.root.join("games"), "in the way").unwrap();
    saver.save(&store.slot_for(&game), (&game).into());
    saver.discard(slot);
    assert!(saver.flush().is_err());
    assert_eq!(store.drafts().0.len(), 1);

    fs::remove_file(store.root.join("games")).unwrap();
    saver.flush().unwrap();
    assert_eq!((store.drafts().0.len(), games(&store)), (0, vec![game]));
}
