use super::batch::BatchOptions;
use super::input::Inputs;
use super::{CommandResult, steps};
use crate::Stop;
use crate::logic::explain;

#[derive(clap::Args)]
pub struct ExplainCommand {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    batch: BatchOptions,
}

impl ExplainCommand {
    pub fn run(self) -> CommandResult {
        self.batch.each_parsed(self.inputs, |parsed, style| {
            steps::for_puzzle(parsed, style, |position| explain(position, &Stop::NEVER))
        })
    }
}
