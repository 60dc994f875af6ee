//! The `convert` command.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use super::formats::{NotationName, list_format};
use super::input::{ReadOptions, write_good_codes};
use super::keyword::keyword_parser;
use super::one_per::leaders_among;
use super::output::write_to;
use crate::relations::Grouping;

/// Rewrite codes in another notation, with their names in JSON and CSV
#[derive(Args)]
#[command(
    after_help = "Examples:\n  perkins convert catalogue.bkp --to json-array --canonical\n  echo '(2,1)(1)(1,1,1)' | perkins convert --to tablecode"
)]
pub struct Convert {
    /// A file of codes, or an exported figure [default: stdin]
    file: Option<PathBuf>,
    #[command(flatten)]
    reading: ReadOptions,
    /// Turn each to its canonical orientation [default: as given]
    #[arg(long)]
    canonical: bool,
    /// Only the greatest code of each family, or of each set of sizes, in canonical orientation
    #[arg(long, value_parser = keyword_parser::<Grouping>(), value_name = "GROUP")]
    one_per: Option<Grouping>,
    /// The notation to write; json is an object a line [default: by the file's extension, or tablecode]
    #[arg(long, value_parser = keyword_parser::<NotationName>())]
    to: Option<NotationName>,
    /// Write to a file; one ending in .json or .jsonl holds JSON Lines, unless --to is json-array
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Convert {
    pub fn run(self) -> Result<()> {
        let output = self.output.as_deref();
        let document = self.reading.read_file(self.file.as_deref())?;
        write_good_codes(document, output, |mut subjects| {
            if let Some(grouping) = self.one_per {
                subjects = leaders_among(subjects, grouping)?;
            }
            if self.canonical {
                for subject in &mut subjects {
                    subject.dissection = subject.dissection.canonical();
                }
            }
            let named = (subjects.iter()).map(|one| (&one.dissection, one.name.as_deref()));
            let format = list_format(self.to, output);
            write_to(output, |out| Ok(format.write_named(named, out)?))
        })
    }
}
