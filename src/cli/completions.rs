//! The `completions` command.

use std::io::{self, Write};

use anyhow::Result;
use clap::{Args, CommandFactory};

use super::Arguments;

/// Print a shell's completion script
#[derive(Args)]
#[command(after_help = "Example:\n  source <(perkins completions bash)")]
pub struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self) -> Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(
            self.shell,
            &mut Arguments::command(),
            "perkins",
            &mut script,
        );
        Ok(io::stdout().write_all(&script)?)
    }
}
