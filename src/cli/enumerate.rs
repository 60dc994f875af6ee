//! The `enumerate` command.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use super::formats::{NotationName, list_format};
use super::keyword::keyword_parser;
use super::output::write_to;
use super::parallel;
use super::selection::Selection;

/// List quilts, one a line, each once and in canonical orientation
#[derive(Args)]
#[command(after_help = "\
Examples:
  perkins enumerate 12
  perkins enumerate 18 -o order-18.txt
  perkins enumerate 15 --simple --format bouwkamp
  perkins enumerate 12 --one-per family
  perkins enumerate --side 5
  perkins enumerate 23 --side 360-
  perkins enumerate 20 --part 3/64 -o part-3.txt")]
pub struct Enumerate {
    #[command(flatten)]
    selection: Selection,
    /// How to write each quilt [default: by the file's extension, or tablecode]
    #[arg(long, value_parser = keyword_parser::<NotationName>())]
    format: Option<NotationName>,
    /// Write to a file, which appears only once it is complete; one ending in .json or .jsonl holds JSON Lines, unless --format is json-array
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Enumerate {
    pub fn run(self) -> Result<()> {
        let format = list_format(self.format, self.output.as_deref());
        write_to(self.output.as_deref(), |out| {
            let (leaders, notation) = (self.selection.leaders()?, format.notation());
            format.frame(out, |out| {
                let Some(leaders) = leaders else {
                    return parallel::list(&self.selection.query(), notation, out);
                };
                let mut lines = Vec::from(notation.header());
                for quilt in leaders.quilts() {
                    notation.write_line(&quilt, None, &mut lines);
                }
                Ok(out.write_all(&lines)?)
            })
        })
    }
}
