//! A hint in three presses: where to look, the cell and why, play it.

use super::{Handled, Shown, play};
use crate::board::{Candidate, Cell, CellSet};
use crate::game::{Hint, Stage};
use crate::logic::{Position, Step, list};
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::reply::Env;
use crate::tui::session::Session;
use crate::tui::task::Task;
use crate::tui::view::{Ink, Item, Notice, Panel, Scene, Tint, Tone, step_items};

/// The most cells that a sentence lists.
const LISTED: usize = 3;

enum Search {
    Running(Task<Option<Hint>>),
    Found(Hint),
}

pub struct Hinting {
    search: Search,
    /// `None` once the player has asked to play the hint, which may still be on its way.
    stage: Option<Stage>,
    /// The step of a run that is on show.
    page: usize,
}

impl Hinting {
    pub fn new(session: &mut Session, env: &Env) -> Self {
        session.game.help_mut().hints += 1;
        let (game, cursor) = (&session.game, session.cursor);
        let search = Hint::at_hand(game, cursor).map(Search::Found).unwrap_or_else(|| {
            let position = game.sound_position();
            Search::Running(env.spawn(move |stop| Hint::search(position, cursor, stop).ok()?))
        });
        let mut hinting = Self { search, stage: Some(Stage::Where), page: 0 };
        hinting.poll(session);
        hinting
    }

    /// Whether the player has asked to play a hint that is not found yet.
    pub fn is_owed(&self) -> bool {
        self.stage.is_none()
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        matches!(self.search, Search::Running(_))
    }

    pub fn poll(&mut self, session: &mut Session) -> Handled {
        if let Search::Running(task) = &self.search {
            match task.poll() {
                None => return Handled::Yes,
                Some(Some(hint)) => self.search = Search::Found(hint),
                Some(None) => {
                    session.notice = Some(Notice::bad("No hint was found for this position."));
                    return Handled::Done;
                }
            }
        }
        let Search::Found(hint) = &self.search else { return Handled::Yes };
        session.game.help_mut().techniques.extend(hint.steps().map(Step::technique));
        if self.stage.is_some() {
            return Handled::Yes;
        }
        if let Some(step) = hint.as_move() {
            session.cursor = step.cell().unwrap_or(session.cursor);
            session.game.play(step);
        }
        Handled::Done
    }

    pub fn act(&mut self, action: Action, session: &mut Session) -> Handled {
        match (action, self.stage, &self.search) {
            (Action::Hint, Some(Stage::Where), _) => self.stage = Some(Stage::Why),
            (Action::Hint, ..) => self.stage = None,
            (Action::Confirm, Some(Stage::Why), Search::Found(Hint::Run(run))) => {
                self.page = (self.page + 1) % run.len();
            }
            (Action::Close, ..) => return Handled::Done,
            (Action::Confirm, ..) => {}
            _ if session.steer(action) => {}
            _ => return Handled::PassOn,
        }
        self.poll(session)
    }

    pub fn show(&self, session: &Session) -> Shown {
        let mut scene = play::board(session);
        scene.has_rulers = true;
        let stage = self.stage.unwrap_or(Stage::Why);
        let mut tips = vec![
            Tip::Key(Action::Hint, if stage == Stage::Where { "show me" } else { "play it" }),
            Tip::Key(Action::Close, "close"),
        ];
        let mut message = match &self.search {
            Search::Running(_) => {
                vec![Item::heading("Thinking…"), Item::text("No single is in sight.")]
            }
            Search::Found(Hint::Mistake { entry, clashes }) => {
                mistake(&mut scene, *entry, *clashes, stage)
            }
            Search::Found(Hint::LostNotes(cells)) => lost_notes(&mut scene, *cells, stage),
            Search::Found(Hint::Run(run)) => {
                if stage == Stage::Why && run.len() > 1 {
                    tips[0] = Tip::Key(Action::Hint, "play all");
                    let word = if self.page + 1 < run.len() { "next step" } else { "first step" };
                    tips.insert(0, Tip::Key(Action::Confirm, word));
                }
                self.run(&mut scene, run, stage, session)
            }
        };
        // A hint that was scrolled to would snatch the board from a player who is moving.
        if session.has_steered {
            scene.focus = session.cursor;
        }
        message.extend([Item::Gap, Item::Tips(tips.clone())]);
        Shown { scene, panel: Panel { message, ..Panel::default() }, tips }
    }

    fn run(
        &self,
        scene: &mut Scene,
        run: &[(Step, Position)],
        stage: Stage,
        session: &Session,
    ) -> Vec<Item> {
        let (step, position) = &run[self.page];
        scene.show_step(step, position, stage);
        let mut items = step_items(step, stage);
        if run.len() > 1 {
            items.insert(1, Item::muted(format!("Step {} of {}", self.page + 1, run.len())));
        }
        if stage == Stage::Why && session.game.record().help.hints == 1 {
            let (rules, cell) = (&scene.rules, scene.focus);
            let (name, row, column) =
                (rules.cell_name(cell), rules.row(cell) + 1, rules.column(cell) + 1);
            items.push(Item::muted(format!("({name} is row {row}, column {column}.)")));
        }
        if let Some(cell) = session.game.wrong_strikes().first() {
            let text = format!(
                "Mind your notes in {}: they lack its true digit.",
                scene.rules.cell_name(cell)
            );
            items.extend([Item::Gap, Item::Text(Tone::Bad, text)]);
        }
        items
    }
}

/// Tints the box of `cell`, and returns its name.
fn point_at_block(scene: &mut Scene, cell: Cell) -> String {
    let block = scene.rules.houses_of(cell)[2];
    scene.tint_houses(&[block], Tint::Area);
    scene.focus = cell;
    scene.rules.house(block).name.clone()
}

fn mistake(
    scene: &mut Scene,
    Candidate { cell, digit }: Candidate,
    clashes: CellSet,
    stage: Stage,
) -> Vec<Item> {
    let block = point_at_block(scene, cell);
    let name = scene.rules.cell_name(cell);
    let text = match (stage, clashes.first()) {
        (Stage::Where, _) => format!("One of your digits in {block} is wrong."),
        (Stage::Why, Some(other)) => {
            format!(
                "The {digit} at {name} clashes with the {digit} at {}. It has to go.",
                scene.rules.cell_name(other)
            )
        }
        (Stage::Why, None) => {
            format!(
                "The {digit} at {name} clashes with nothing yet, but the puzzle cannot be finished with it. It has to go."
            )
        }
    };
    if stage == Stage::Why {
        scene.tint(clashes, Tint::Pattern);
        (scene[cell].tint, scene[cell].ink) = (Tint::Alarm, Ink::Wrong);
    }
    vec![Item::Heading(Tone::Bad, "A wrong entry".into()), Item::Gap, Item::text(text)]
}

fn lost_notes(scene: &mut Scene, cells: CellSet, stage: Stage) -> Vec<Item> {
    let block = cells.first().map(|cell| point_at_block(scene, cell)).unwrap_or_default();
    let text = if stage == Stage::Where {
        format!("In {block}, the notes of a cell lack the digit that belongs there.")
    } else {
        scene.tint(cells, Tint::Alarm);
        let names = cells.iter().take(LISTED).map(|cell| scene.rules.cell_name(cell));
        let more = (cells.len() > LISTED).then(|| format!("{} more", cells.len() - LISTED));
        let names = list(names.chain(more), "and");
        format!(
            "The notes in {names} lack the true digit. The next step is read from notes, so fill these in again."
        )
    };
    vec![Item::Heading(Tone::Bad, "A missing note".into()), Item::Gap, Item::text(text)]
}
