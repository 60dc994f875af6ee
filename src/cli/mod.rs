//! The `perkins` command.

mod arguments;
mod codes;
mod listing;
mod output;
mod parallel;
mod sequence;
mod verify;

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser};

use arguments::{Arguments, Command, notation};

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error)
            if error
                .downcast_ref::<io::Error>()
                .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(error) => {
            output::complain(&format_args!("{error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn run(Arguments { command, threads }: Arguments) -> Result<()> {
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads.map_or(0, usize::from))
        .build_global()?;
    match command {
        Command::Enumerate {
            selection,
            format,
            output,
        } => listing::enumerate(
            &selection.query(),
            notation(format, output.as_deref()),
            output.as_deref(),
        ),
        Command::Count {
            selection,
            json,
            output,
        } => listing::count(&selection.query(), json, output.as_deref()),
        Command::Tally { files, json } => listing::tally(&files, json),
        Command::Solve { file } => listing::solve(file.as_deref()),
        Command::Draw(draw) => codes::draw(&draw),
        Command::Convert { file, to, output } => codes::convert(
            file.as_deref(),
            notation(to, output.as_deref()),
            output.as_deref(),
        ),
        Command::Sequence { id: None, .. } => sequence::list(),
        Command::Sequence {
            id: Some(id),
            to,
            max_order,
        } => sequence::print(&id, to, max_order),
        Command::Verify { full } => verify::verify(full),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "perkins", &mut script);
            Ok(io::stdout().write_all(&script)?)
        }
    }
}
