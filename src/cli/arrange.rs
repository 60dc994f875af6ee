//! The `arrange` command.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::input::{names_a_file, read_bytes};
use super::output::{complain, write_to};
use crate::arrange::{ArrangeError, Arranger, MAX_SIZES, oblong_width};
use crate::notation::{Notation, SizeList, size_lists};

/// How many steps are taken before what they found is written: some hundredths of a second.
const STEPS: u32 = 200_000;
const BAR_LENGTH: f64 = 1000.0;

/// List every tiling of a square by some sizes, each once and in canonical orientation
#[derive(Args)]
#[command(after_help = format!("\
A list may have up to {MAX_SIZES} sizes. Tilings are printed as they are found, so Ctrl-C keeps them.

Examples:
  perkins arrange 1,1,2,2,2,3,3,4,6,6,7
  perkins arrange 1 4 7 8 9 10 14 15 18 --width 33
  perkins arrange 2 2 2 2 1x9
  perkins arrange lists.txt --first"))]
pub struct Arrange {
    /// The sizes in any order, or a file with a list on each line [default: stdin]
    #[arg(value_name = "SIZES")]
    sizes: Vec<String>,
    /// Tile a rectangle with this side; a canonical tablecode has the longer side first
    #[arg(long, value_name = "W", value_parser = clap::value_parser!(u64).range(1..))]
    width: Option<u64>,
    /// Stop at the first tiling of each list
    #[arg(long)]
    first: bool,
}

impl Arrange {
    pub fn run(self) -> Result<()> {
        let text = match &self.sizes[..] {
            [] => read_bytes(None)?,
            [word] if names_a_file(word) => read_bytes(Some(Path::new(word)))?,
            words => words.join(" ").into_bytes(),
        };
        let lists = size_lists(&text, self.width)?;
        write_to(None, |out| match &lists[..] {
            [] => bail!(ArrangeError::Empty),
            [list] => self.arrange(list.sizes.as_ref().map_err(Clone::clone)?, list.width, out),
            _ => self.arrange_each(&lists, out),
        })
    }

    /// A list that tiles nothing costs none of the others.
    fn arrange_each(&self, lists: &[SizeList], out: &mut dyn Write) -> Result<()> {
        let mut failed = 0;
        for SizeList { line, sizes, width } in lists {
            let result = match sizes {
                Ok(sizes) => self
                    .arrange(sizes, *width, out)
                    .context(format!("line {line}")),
                Err(error) => Err(error.clone().into()),
            };
            match result {
                Ok(()) => {}
                Err(error) if error.is::<std::io::Error>() => return Err(error),
                Err(error) => {
                    complain(&format_args!("{error:#}"));
                    failed += 1;
                }
            }
        }
        ensure!(
            failed == 0,
            "{failed} of {} lists gave no tiling",
            lists.len()
        );
        Ok(())
    }

    fn arrange(&self, sizes: &[u64], width: Option<u64>, out: &mut dyn Write) -> Result<()> {
        let mut arranger =
            Arranger::new(sizes, width).map_err(|error| with_remedy(error, sizes))?;
        let style = "{msg} {wide_bar} about {percent}%, {elapsed} elapsed";
        let bar = ProgressBar::new(BAR_LENGTH as u64)
            .with_style(ProgressStyle::with_template(style)?)
            .with_finish(ProgressFinish::AndClear);
        let wanted = if self.first { 1 } else { u64::MAX };
        let mut found = 0;
        while !arranger.is_done() && found < wanted {
            let mut lines = Vec::new();
            let mut steps = STEPS;
            while found < wanted
                && let Some(tiling) = arranger.advance(&mut steps)
            {
                Notation::Tablecode.write_line(&tiling, None, &mut lines);
                found += 1;
            }
            bar.suspend(|| out.write_all(&lines).and_then(|()| out.flush()))?;
            bar.set_message(format!("{found} found"));
            bar.set_position((arranger.progress() * BAR_LENGTH) as u64);
        }
        Ok(arranger.check_found()?)
    }
}

fn with_remedy(error: ArrangeError, sizes: &[u64]) -> anyhow::Error {
    if let ArrangeError::AreaNotSquare { area } = error
        && let Some(width) = oblong_width(sizes)
    {
        let height = area / width;
        return anyhow!("{error}; it is that of {width} × {height}, so try --width {width}");
    }
    error.into()
}
