use super::batch::BatchOptions;
use super::input::Inputs;
use super::options::one_of;
use super::{CommandResult, steps};
use crate::Stop;
use crate::board::Cell;
use crate::logic::{Technique, find, find_all, hint};

#[derive(clap::Args)]
pub struct HintCommand {
    #[command(flatten)]
    inputs: Inputs,
    /// Show a step of this technique, even where an easier one exists
    #[arg(long, value_name = "T", value_parser = one_of(Technique::ALL, Technique::name))]
    technique: Option<Technique>,
    /// List all that the technique finds; without --technique, all that the easiest one finds
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    batch: BatchOptions,
}

impl HintCommand {
    pub fn run(self) -> CommandResult {
        let stop = &Stop::NEVER;
        self.batch.each_parsed(self.inputs, |parsed, style| match (self.technique, self.all) {
            (None, false) => {
                steps::for_puzzle(parsed, style, |position| hint(position, Cell::new(0), stop))
            }
            (None, true) => steps::for_puzzle(parsed, style, |position| {
                let mut finds =
                    Technique::ALL.iter().map(|&technique| find_all(position, technique, stop));
                finds
                    .find(|steps| !steps.as_ref().is_ok_and(Vec::is_empty))
                    .unwrap_or(Ok(Vec::new()))
            }),
            (Some(technique), false) => steps::for_position(parsed, style, |position| {
                find(position, technique, stop).map(Vec::from_iter)
            }),
            (Some(technique), true) => {
                steps::for_position(parsed, style, |position| find_all(position, technique, stop))
            }
        })
    }
}
