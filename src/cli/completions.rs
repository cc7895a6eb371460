use clap::Command;
use clap_complete::Shell;

use super::CommandResult;
use super::output::{Exit, print};

#[derive(clap::Args)]
#[command(after_help = "For example, in ~/.bashrc: eval \"$(ninefold completions bash)\"")]
pub struct CompletionsCommand {
    /// The shell that will read the script
    shell: Shell,
}

impl CompletionsCommand {
    pub fn run(self, mut program: Command) -> CommandResult {
        let name = program.get_name().to_owned();
        // Not straight to the output: clap_complete panics when a write fails.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut program, name, &mut script);
        print(&String::from_utf8_lossy(&script))?;
        Ok(Exit::Success)
    }
}
