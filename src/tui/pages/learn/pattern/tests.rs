use super::*;
use crate::random::Random;
use crate::tui::pages::learn::positions::{AnswerKind, Exercise, built_in};
use crate::{Puzzle, Stop};

fn exercises() -> impl Iterator<Item = Exercise> {
    let techniques = Technique::ALL.iter().filter(|&&it| AnswerKind::to(it) == AnswerKind::Pattern);
    techniques.flat_map(|&technique| {
        let exercise = move |givens| Exercise::new(givens, technique, &Stop::NEVER).unwrap();
        built_in(technique).take(4).map(exercise)
    })
}

#[test]
fn the_model_answer_is_accepted_and_no_near_miss_strikes_a_true_digit() {
    let random = &mut Random::new(1);
    for Exercise { givens, position, model, .. } in exercises() {
        let (technique, cells) = (model.technique(), cells_of(&model, &position));
        let interpretations = check(technique, &position, cells)
            .unwrap_or_else(|mismatch| panic!("{technique} {givens} {cells:?}: {mismatch}"));
        let is_struck =
            |&it: &_| interpretations.iter().any(|one| one.rules_out(position.rules(), it));
        assert!(model.eliminations().iter().any(is_struck), "{technique} {givens}");

        let puzzle = Puzzle::new(givens.clone()).unwrap();
        let empty: Vec<_> = position.grid().empty_cells().collect();
        for round in 0..24 {
            let mut near = Vec::from_iter(cells);
            random.shuffle(&mut near);
            near.truncate(near.len().saturating_sub(round % 3));
            near.extend((0..round / 3 % 3).map(|_| empty[random.below(empty.len())]));
            match check(technique, &position, near.into_iter().collect()) {
                Err(mismatch) => {
                    assert!(mismatch.ends_with('.'), "{technique} {givens}: {mismatch:?}")
                }
                Ok(interpretations) => {
                    let mut truths = puzzle.solution().filled();
                    let wrong = truths.find(|&truth| {
                        interpretations
                            .iter()
                            .any(|interpretation| interpretation.rules_out(position.rules(), truth))
                    });
                    assert_eq!(wrong, None, "{technique} {givens}");
                }
            }
        }
    }
}

fn cell(name: &str) -> Cell {
    let rules = Rules::classic();
    rules.cells().find(|&cell| rules.cell_name(cell) == name).unwrap()
}

fn checked(technique: Technique, line: &str, names: &str) -> Result<Vec<Interpretation>, String> {
    check(technique, &Position::new(line.parse().unwrap()), names.split(' ').map(cell).collect())
}

#[test]
fn a_wrong_answer_is_told_in_terms_of_the_pattern_and_the_board() {
    use Technique::*;
    let pair = "38.9.....52....948149285673.5....7...7.....5.26375.8...12..7.8.798.614...3582.1.7";
    let fish = "972.8..545634928178147.5...291548.7.635.27.48487...5..748.53..91268794353592.478.";
    for (technique, line, cells, words) in [
        (NakedPair, pair, "r6c6 r1c3", "do not share a house"),
        (NakedPair, pair, "r6c6 r1c6", "three candidates, not two: 4, 6 and 9"),
        (NakedPair, pair, "r6c6 r1c1", "r1c1 is filled"),
        (HiddenPair, pair, "r6c6 r9c6", "also fits at"),
        (XWing, fish, "r1c4 r1c6 r6c4 r6c6", "more places for 1, at r6c5 and r6c9|third place"),
        (XyWing, fish, "r1c4 r5c7 r9c9", "sees both of the others"),
    ] {
        let mismatch = checked(technique, line, cells).unwrap_err();
        assert!(words.split('|').any(|words| mismatch.contains(words)), "{mismatch}");
    }
}

#[test]
fn a_wrong_strike_names_the_cell_that_it_does_not_see() {
    let line = "26..91..491...5.2753...2..16832147..742589163159673842421..6.78376..821.895127436";
    let position = Position::new(line.parse().unwrap());
    let step = crate::logic::find(&position, Technique::XyWing, &Stop::NEVER).unwrap().unwrap();
    let interpretations = check(Technique::XyWing, &position, cells_of(&step, &position)).unwrap();
    let tried = Candidate::new(cell("r2c4"), Digit::from_index(2));
    let text = why_not_struck(&interpretations, &position, tried);
    assert!(text.starts_with("r2c4 does not see r1c7"), "{text}");
}
