//! The shortest argument that settles one cell, or one digit in it.

mod question;

pub use self::question::Question;
use super::{Position, Step, hint};
use crate::{Stop, Stopped};

/// The steps that answer `question`. Empty if the position answers it, or if logic cannot.
pub fn why(position: &Position, question: Question, stop: &Stop) -> Result<Vec<Step>, Stopped> {
    let (mut position, mut steps) = (position.clone(), Vec::new());
    while !question.is_settled(&position) {
        stop.check()?;
        let Some(step) = hint(&position, question.cell(), stop)?.into_iter().next() else {
            return Ok(Vec::new());
        };
        position.apply(&step);
        steps.push(step);
    }
    Ok(steps)
}
