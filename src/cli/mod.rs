//! The `perkins` command: a module for each subcommand, whose doc comments are the text of `--help`.

mod arrange;
mod completions;
mod conjecture;
mod convert;
mod count;
mod draw;
mod enumerate;
mod fewest;
mod prove;
mod rectangle_sequences;
mod sequence;
mod solve;
mod tabulate;
mod tally;
mod verify;

mod draft;
mod formats;
mod in_order;
mod input;
mod keyword;
mod one_per;
mod output;
mod parallel;
mod requests;
mod selection;
mod signals;

use std::io;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};

/// Mrs Perkins's quilts: dissections of a square into squares with coprime sides
#[derive(Parser)]
#[command(
    name = "perkins",
    version,
    after_help = "\
Examples:
  perkins enumerate 11 --side 13
  perkins count 16
  perkins fewest 266
  perkins fewest 13x11
  perkins draw '8 5 5 3 2 2 2 1 1 1 1' -o quilt.svg
  perkins sequence A045846 --to 12"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "T", value_parser = clap::value_parser!(u16).range(1..=1024), display_order = 100)]
    threads: Option<u16>,
}

#[derive(Subcommand)]
enum Command {
    Enumerate(enumerate::Enumerate),
    Count(count::CountCommand),
    Tally(tally::TallyCommand),
    Fewest(fewest::FewestCommand),
    Tabulate(tabulate::Tabulate),
    Prove(prove::Prove),
    Conjecture(conjecture::Conjecture),
    Draw(Box<draw::Draw>),
    Convert(convert::Convert),
    Arrange(arrange::Arrange),
    Solve(solve::Solve),
    Sequence(sequence::SequenceCommand),
    Verify(verify::Verify),
    Completions(completions::Completions),
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let outcome = run(Arguments::parse());
    signals::die_if_signalled();
    match outcome {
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
        Command::Enumerate(command) => command.run(),
        Command::Count(command) => command.run(),
        Command::Tally(command) => command.run(),
        Command::Fewest(command) => command.run(),
        Command::Tabulate(command) => command.run(),
        Command::Prove(command) => command.run(),
        Command::Conjecture(command) => command.run(),
        Command::Draw(command) => command.run(),
        Command::Convert(command) => command.run(),
        Command::Arrange(command) => command.run(),
        Command::Solve(command) => command.run(),
        Command::Sequence(command) => command.run(),
        Command::Verify(command) => command.run(),
        Command::Completions(command) => command.run(),
    }
}
