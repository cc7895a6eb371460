use super::*;
use crate::Stop;
use crate::tui::pages::learn::positions::built_in;

fn practice(technique: Technique) -> Practice {
    let exercise = |givens| Exercise::new(givens, technique, &Stop::NEVER);
    Practice::new(built_in(technique).skip(1).find_map(exercise).unwrap())
}

fn write(practice: &mut Practice, Candidate { cell, digit }: Candidate) {
    practice.act(Action::Goto(cell));
    practice.act(Action::Digit(digit));
}

#[test]
fn every_technique_accepts_its_model_answer() {
    for &technique in Technique::ALL {
        let mut practice = practice(technique);
        let model = practice.exercise.model.clone();
        for cell in pattern::cells_of(&model, practice.position()) {
            if matches!(practice.phase, PracticePhase::Selecting) {
                practice.act(Action::Goto(cell));
            }
        }
        let mut opening = practice.exercise.opening;
        while !practice.is_solved() {
            let next = match &practice.phase {
                PracticePhase::Placing => model.placements()[0],
                PracticePhase::Striking(found) => found.rest().1[0],
                PracticePhase::Supposing(trial) => {
                    opening.take().or_else(|| trial.next_forced_move()).unwrap()
                }
                _ => panic!("{technique}: {:?}", practice.remark),
            };
            write(&mut practice, next);
            assert!(!matches!(practice.remark, Some((Tone::Bad, ..))), "{:?}", practice.remark);
        }
        assert!(practice.counts(), "{technique}");
    }
}

#[test]
fn hints_alone_reach_the_answer_which_then_does_not_count() {
    for &technique in Technique::ALL {
        let mut practice = practice(technique);
        (0..60).for_each(|_| _ = practice.act(Action::Hint));
        assert!(practice.is_solved() && !practice.counts(), "{technique}");
    }
}

#[test]
fn a_move_that_is_not_forced_is_refused_with_its_alternatives() {
    let mut practice = practice(Technique::ForcingChain);
    let opening = practice.exercise.opening.unwrap();
    write(&mut practice, opening);
    let PracticePhase::Supposing(Trial { position, .. }) = &practice.phase else { panic!() };
    let firsts = position.rules().cells();
    let mut firsts =
        firsts.filter_map(|it| Some(Candidate::new(it, position.candidates(it).first()?)));
    let open = firsts.find(|&it| singles::as_single(position, it).is_err()).unwrap();
    write(&mut practice, open);
    let objection = practice.remark.unwrap().2;
    assert!(
        objection.contains("could also be") && objection.contains("could also go in"),
        "{objection}"
    );
}
