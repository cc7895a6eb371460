//! Tells from the words what each group of marks may mean.

use super::colours::{FURTHEST, colour_of, distance};
use super::layout::{Layout, MarkedBoard, shapes_of};
use super::left_out::unaccounted;
use super::marks::{self, Group, MarkForm};
use super::meanings::{MEANINGS, Meaning, Said, TWISTS};
use super::words::{Found, Sentence, are_cut, sentences};
use crate::board::{Cell, CellSet, Constraint, Rules};
use crate::figure::Rgba;
use crate::published::SetterDrawing;

/// The doubt about a sentence without a colour. With one, it is the distance of the colours.
const NO_COLOUR: f32 = 60.0;
/// How much less doubt there is about a meaning with its usual colour or with a number in the
/// words, and how much more about one on an unusual form.
const HABIT: f32 = 8.0;
/// A meaning is not tried if another has so much less doubt.
const MOST_EXTRA_DOUBT: f32 = 22.0;
const MOST_READINGS: usize = 4;
/// How many words after a colour the noun may stand that it describes.
const NOUN_REACH: usize = 4;

/// The constraints that a group of marks may stand for.
pub type Reading = Vec<Constraint>;

/// The readings of one group of marks, or of one rule without marks.
pub struct Choice {
    /// There is at least one, and the likeliest is first. Each can stand on the board.
    pub readings: Vec<Reading>,
    /// Whether the words say so. Otherwise it is only the habit of setters.
    pub is_said: bool,
}

pub struct Guess {
    /// Those of rules without marks come last.
    pub choices: Vec<Choice>,
    /// Whether the words may change what clues or digits mean.
    pub has_twist: bool,
    /// Whether there are marks that look like clues and have no reading.
    pub has_unread_marks: bool,
}

impl Guess {
    pub fn new(drawing: &SetterDrawing, words: &str, stated: &Rules) -> Self {
        let board = &stated.without_constraints();
        let (sentences, groups) = (sentences(words), marks::groups(drawing, board));
        let reader =
            Reader { sentences: &sentences, marked: MarkedBoard { board, groups: &groups } };
        let has_twist =
            are_cut(words, &sentences) || sentences.iter().any(|sentence| sentence.has(TWISTS));
        let mut guess = Self { choices: Vec::new(), has_twist, has_unread_marks: false };
        let mut line_ends = CellSet::EMPTY;
        for group in &groups {
            let mut group = group.clone();
            if matches!(
                group.form,
                MarkForm::Circle | MarkForm::Pill | MarkForm::Square | MarkForm::Diamond
            ) {
                let is_counted = |it: &Said| it.meaning.layout == Layout::Together;
                let is_end = |cells: &[Cell]| cells.iter().any(|&it| line_ends.contains(it));
                if group.form != MarkForm::Square && !reader.said(&group).iter().any(is_counted) {
                    group.marks.retain(|mark| !is_end(&mark.cells));
                }
            }
            match reader.choice(&group) {
                Some(choice) => {
                    line_ends |= choice.readings[0].iter().flat_map(shapes_of).collect();
                    guess.choices.push(choice);
                }
                None => {
                    guess.has_unread_marks |=
                        unaccounted(&group, stated) > 0 && reader.speaks_of(&group)
                }
            }
        }
        guess.choices.extend(reader.rules_without_marks());
        guess
    }

    pub fn likeliest(&self) -> impl Iterator<Item = &Constraint> {
        self.choices.iter().flat_map(|choice| &choice.readings[0])
    }
}

struct Reader<'a> {
    sentences: &'a [Sentence],
    marked: MarkedBoard<'a>,
}

impl Reader<'_> {
    fn choice(&self, group: &Group) -> Option<Choice> {
        let said = self.said(group);
        let is_said = !said.is_empty();
        let meanings = if is_said { said } else { self.by_habit(group) };
        let (mut readings, mut least) = (Vec::new(), None);
        for said in meanings {
            if least.is_some_and(|least| said.doubt > least + MOST_EXTRA_DOUBT) {
                break;
            }
            for reading in self.marked.constraints(group, &said) {
                // A reading that cannot stand still rules out less likely ones.
                least.get_or_insert(said.doubt);
                if readings.len() < MOST_READINGS
                    && let Some(reading) = self.canonical(reading)
                    && !readings.contains(&reading)
                {
                    readings.push(reading);
                }
            }
        }
        (!readings.is_empty()).then_some(Choice { readings, is_said })
    }

    fn canonical(&self, reading: Reading) -> Option<Reading> {
        let rules = self.marked.board.with_constraints(reading.clone()).ok()?;
        // Constraints that spell out a variant are no longer listed.
        Some(if rules.has_constraints() { rules.constraints().into() } else { reading })
    }

    /// The meanings that sentences give the group, the likeliest first.
    fn said(&self, group: &Group) -> Vec<Said> {
        let meanings = MEANINGS.iter().filter(|it| it.forms.contains(&group.form));
        let mut all: Vec<_> = meanings.filter_map(|it| self.said_of(group, it)).collect();
        all.sort_by(|a, b| a.doubt.total_cmp(&b.doubt));
        all
    }

    fn said_of(&self, group: &Group, meaning: &'static Meaning) -> Option<Said> {
        let cues = self.sentences.iter().filter_map(|it| Some((it, cue(it, meaning, group.form)?)));
        let (coloured, plain): (Vec<_>, Vec<_>) =
            cues.partition(|(sentence, _)| !colours(sentence, group.form).is_empty());
        // Once a sentence gives the rule a colour, the others about it mean that colour too.
        let names_colour = !coloured.is_empty();
        let fitting =
            coloured.into_iter().filter_map(|it| Some((self.colour_doubt(it.0, group)?, it.1)));
        let (mut doubt, Found { number }) = match names_colour {
            true => fitting.min_by(|a, b| a.0.total_cmp(&b.0))?,
            false => (NO_COLOUR, plain.first()?.1),
        };
        if meaning.forms[0] != group.form {
            doubt += HABIT;
        } else if meaning.layout == Layout::FromCircle && self.marked.has_bulbs(group) {
            doubt = -HABIT;
        } else if has_usual_colour(meaning, group) || number.is_some() {
            doubt -= HABIT;
        }
        Some(Said { meaning, doubt, number, names_colour })
    }

    /// `None` if the sentence is about other colours.
    fn colour_doubt(&self, sentence: &Sentence, group: &Group) -> Option<f32> {
        let doubt = |named: Rgba| {
            let rivals = self.marked.groups.iter().filter(|it| it.form == group.form);
            let own = distance(named, group.colour);
            let nearest = rivals.map(|it| distance(named, it.colour)).fold(own, f32::min);
            (own <= FURTHEST && own - nearest < 25.0).then_some(own / 2.0 + (own - nearest))
        };
        colours(sentence, group.form).into_iter().filter_map(doubt).min_by(f32::total_cmp)
    }

    /// Whether a sentence may be about the group.
    fn speaks_of(&self, group: &Group) -> bool {
        let is_about = |it: &Sentence| match colours(it, group.form).is_empty() {
            true => group.form != MarkForm::Shade,
            false => self.colour_doubt(it, group).is_some(),
        };
        self.sentences.iter().any(|it| has_noun(it, group.form) && is_about(it))
    }

    /// Habit counts only where the words say nothing of such marks.
    fn by_habit(&self, group: &Group) -> Vec<Said> {
        let is_mentioned = self.sentences.iter().any(|it| has_noun(it, group.form));
        let usual = MEANINGS.iter().filter(|it| !is_mentioned && has_usual_colour(it, group));
        usual.map(Said::plainly).collect()
    }

    fn rules_without_marks(&self) -> impl Iterator<Item = Choice> {
        let meanings = MEANINGS.iter().filter(|it| it.forms == [MarkForm::Board]);
        let find = |cues| self.sentences.iter().find_map(|sentence| sentence.find(cues));
        meanings.filter_map(move |meaning| {
            let found = find(meaning.names)
                .filter(|_| meaning.needs.is_empty() || find(meaning.needs).is_some())?;
            let said = Said { number: found.number, ..Said::plainly(meaning) };
            let reading = self.marked.constraints(&Group::BOARD, &said).pop()?;
            Some(Choice { readings: vec![self.canonical(reading)?], is_said: true })
        })
    }
}

fn cue(sentence: &Sentence, meaning: &Meaning, form: MarkForm) -> Option<Found> {
    // A colour by itself mostly stands for a line.
    match has_noun(sentence, form) || (form == MarkForm::Line && has_bare_colour(sentence)) {
        true => sentence.find(meaning.phrases).or_else(|| sentence.find(meaning.names)),
        false if meaning.forms[0] == form || matches!(form, MarkForm::Line | MarkForm::V) => {
            sentence.find(meaning.names)
        }
        false => None,
    }
}

fn has_bare_colour(sentence: &Sentence) -> bool {
    sentence.0.iter().any(|word| colour_of(word).is_some())
        && !sentence.0.iter().any(|word| is_noun(word))
}

fn is_noun(word: &str) -> bool {
    MEANINGS.iter().flat_map(|it| it.forms).any(|it| it.nouns().contains(&word))
}

fn has_noun(sentence: &Sentence, form: MarkForm) -> bool {
    sentence.0.iter().any(|word| form.nouns().contains(&word.as_str()))
}

/// The colours in the sentence, except those that describe another form of mark.
fn colours(sentence: &Sentence, form: MarkForm) -> Vec<Rgba> {
    let described = sentence.0.iter().enumerate().filter_map(|(place, word)| {
        let colour = colour_of(word)?;
        let noun = sentence.0[place + 1..].iter().take(NOUN_REACH).find(|it| is_noun(it));
        noun.is_none_or(|noun| form.nouns().contains(&noun.as_str())).then_some(colour)
    });
    if form.has_colour() { described.collect() } else { Vec::new() }
}

fn has_usual_colour(meaning: &Meaning, group: &Group) -> bool {
    let usual = meaning.habit.and_then(colour_of).filter(|_| meaning.forms[0] == group.form);
    let most = if matches!(group.form, MarkForm::Circle | MarkForm::Square) { 22.0 } else { 35.0 };
    usual.is_some_and(|usual| distance(usual, group.colour) < most)
}
