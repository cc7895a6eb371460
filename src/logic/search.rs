//! Runs techniques on a position.

use std::collections::HashSet;
use std::ops::ControlFlow;

use super::patterns;
use super::{Position, Step, Technique, almost_locked, chains, singles};
use crate::board::Candidate;
use crate::{Stop, Stopped};

/// `Break` ends a search: it has what it wants, or it was stopped.
pub(super) type Flow = ControlFlow<()>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Want {
    /// One step. A technique with instances of many sizes offers its simplest first.
    First,
    /// Enough steps to cover everything that the technique can place or strike.
    All,
}

/// Where a technique puts its steps.
pub(super) struct Findings<'a> {
    pub want: Want,
    pub stop: &'a Stop,
    steps: Vec<Step>,
    covered: HashSet<Candidate>,
}

impl<'a> Findings<'a> {
    fn new(want: Want, stop: &'a Stop) -> Self {
        Self { want, stop, steps: Vec::new(), covered: HashSet::new() }
    }

    /// Keeps `step` if it settles a candidate that no step before it did.
    pub fn add(&mut self, step: Step) -> Flow {
        let effects = step.placements().iter().chain(step.eliminations());
        let before = self.covered.len();
        self.covered.extend(effects);
        if self.covered.len() == before {
            return Flow::Continue(());
        }
        self.steps.push(step);
        if self.want == Want::First { Flow::Break(()) } else { Flow::Continue(()) }
    }

    /// For long searches to call now and then.
    pub fn check_stop(&self) -> Flow {
        if self.stop.check().is_ok() { Flow::Continue(()) } else { Flow::Break(()) }
    }
}

type Finder = fn(&Position, Technique, &mut Findings) -> Flow;

fn finder(technique: Technique) -> Finder {
    use Technique::*;
    match technique {
        FullHouse | HiddenSingle | NakedSingle => singles::find,

        Pointing | Claiming => patterns::intersection::find,
        NakedPair | NakedTriple | NakedQuad => patterns::subset::find,
        HiddenPair | HiddenTriple | HiddenQuad => patterns::subset::find,
        XWing | Swordfish | Jellyfish => patterns::fish::find,
        FinnedXWing | FinnedSwordfish | FinnedJellyfish => patterns::fish::find,
        Skyscraper | TwoStringKite | TurbotFish | EmptyRectangle => patterns::turbot::find,
        XyWing | XyzWing => patterns::wing::find_pivoted,
        WWing => patterns::wing::find_w,
        SimpleColoring => patterns::coloring::find,

        UniqueRectangle | HiddenRectangle => patterns::rectangle::find,
        BugPlusOne => patterns::bug::find,

        ForcingChain | ForcingNet => super::forcing::find,
        XChain | XyChain | Aic => chains::find,
        SueDeCoq => almost_locked::sue_de_coq::find,
        AlsXz | AlsXyWing => almost_locked::find,
    }
}

fn search(
    position: &Position,
    technique: Technique,
    want: Want,
    stop: &Stop,
) -> Result<Vec<Step>, Stopped> {
    let mut found = Findings::new(want, stop);
    let _ = finder(technique)(position, technique, &mut found);
    // What a stopped search has found is only a part, so it is not handed out.
    stop.check().map(|()| found.steps)
}

/// One step of `technique`, if it applies.
pub fn find(
    position: &Position,
    technique: Technique,
    stop: &Stop,
) -> Result<Option<Step>, Stopped> {
    Ok(search(position, technique, Want::First, stop)?.pop())
}

/// Steps of `technique` that cover everything it can do in the position.
pub fn find_all(
    position: &Position,
    technique: Technique,
    stop: &Stop,
) -> Result<Vec<Step>, Stopped> {
    search(position, technique, Want::All, stop)
}

/// A step of the easiest technique that strikes a candidate, trying none beyond `hardest`.
pub fn easiest_elimination(
    position: &Position,
    hardest: Technique,
    stop: &Stop,
) -> Result<Option<Step>, Stopped> {
    let allowed =
        Technique::ALL.iter().filter(|&&technique| !technique.is_single() && technique <= hardest);
    allowed
        .map(|&technique| find(position, technique, stop))
        .find_map(Result::transpose)
        .transpose()
}

/// The most steps that [`possible_steps`] lists. Nobody reads further.
const MOST_LISTED: usize = 200;

/// The steps that can be made now, easiest first. Each does something that none before it does.
///
/// Forcing chains are listed only where nothing easier exists. Where there is no chain either,
/// the list is the one net that a hint would give, since every false candidate has some net.
pub fn possible_steps(position: &Position, stop: &Stop) -> Result<Vec<Step>, Stopped> {
    let mut listed = Findings::new(Want::All, stop);
    for &technique in Technique::ALL {
        let is_last_resort = technique >= Technique::ForcingChain;
        if listed.steps.len() >= MOST_LISTED || (is_last_resort && !listed.steps.is_empty()) {
            break;
        }
        let want = if technique == Technique::ForcingNet { Want::First } else { Want::All };
        let mut steps = search(position, technique, want, stop)?;
        if is_last_resort {
            steps.sort_by_cached_key(|step| step.proof().len());
        }
        let _ = steps.into_iter().try_for_each(|step| listed.add(step));
    }
    listed.steps.truncate(MOST_LISTED);
    Ok(listed.steps)
}
