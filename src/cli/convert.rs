//! The `convert` command.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;

use super::formats::{NotationName, notation};
use super::input::{read_file, with_good_codes};
use super::output::write_to;
use crate::notation::Notation;

/// Rewrite codes in another notation, in the orientation given
#[derive(Args)]
#[command(
    after_help = "Examples:\n  perkins convert catalogue.bkp --to json\n  echo '(2,1)(1)(1,1,1)' | perkins convert --to tablecode"
)]
pub struct Convert {
    /// A file of codes, or an exported figure [default: stdin]
    file: Option<PathBuf>,
    /// The notation to write [default: by the file's extension, or tablecode]
    #[arg(long, value_enum)]
    to: Option<NotationName>,
    /// Write to a file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Convert {
    pub fn run(self) -> Result<()> {
        let output = self.output.as_deref();
        convert(self.file.as_deref(), notation(self.to, output), output)
    }
}

fn convert(file: Option<&Path>, notation: Notation, output: Option<&Path>) -> Result<()> {
    with_good_codes(read_file(file)?, |subjects| {
        write_to(output, |out| {
            out.write_all(notation.header().as_bytes())?;
            Ok(subjects.iter().try_for_each(|subject| {
                writeln!(out, "{}", notation.to_text(&subject.dissection))
            })?)
        })
    })
}
