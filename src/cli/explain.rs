use super::batch::Batch;
use super::input::Inputs;
use super::{Ending, steps};
use crate::Stop;
use crate::logic::explain;

#[derive(clap::Args)]
pub struct Explain {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    batch: Batch,
}

impl Explain {
    pub fn run(self) -> Ending {
        self.batch.each_sheet(self.inputs, |sheet, style| {
            steps::for_puzzle(sheet, style, |position| explain(position, &Stop::NEVER))
        })
    }
}
