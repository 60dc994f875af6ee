//! The `arrange` command.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::input::{ReadOptions, names_a_file, read_bytes, with_advice};
use super::output::{complain, write_to};
use crate::arrange::{ArrangeError, Arranger, MAX_SIZES, TargetShape};
use crate::notation::{InputNotation, Notation, SizeList, size_lists};

/// How many steps are taken before what they found is written: some hundredths of a second.
const STEPS: u32 = 200_000;
const BAR_LENGTH: f64 = 1000.0;

/// List every tiling of a square by some sizes, each once and in canonical orientation
#[derive(Args)]
#[command(after_help = format!("\
A list may have up to {MAX_SIZES} sizes. Tilings are printed as they are found, so Ctrl-C keeps them.

Examples:
  perkins arrange 1,1,2,2,2,3,3,4,6,6,7
  perkins arrange 1 4 7 8 9 10 14 15 18 --width any
  perkins arrange 2 2 2 2 1x9
  perkins arrange lists.txt --first"))]
pub struct Arrange {
    /// The sizes in any order, or a file of lists or of codes [default: stdin]
    #[arg(value_name = "SIZES")]
    sizes: Vec<String>,
    /// Tile a rectangle with this side, or with `any`, every rectangle of the sizes' area
    /// [default: the rectangle that the input gives, or a square]
    #[arg(long, value_name = "W", value_parser = parse_width)]
    width: Option<TargetShape>,
    #[command(flatten)]
    reading: ReadOptions,
    /// Stop at the first tiling of each list
    #[arg(long)]
    first: bool,
}

fn parse_width(text: &str) -> Result<TargetShape, &'static str> {
    match text.parse() {
        Ok(width @ 1..) => Ok(TargetShape::Side(width)),
        _ if text.eq_ignore_ascii_case("any") => Ok(TargetShape::Any),
        _ => Err("a width is a whole number from 1, or `any`"),
    }
}

impl Arrange {
    pub fn run(self) -> Result<()> {
        let text = match &self.sizes[..] {
            [] => read_bytes(None)?,
            [word] if names_a_file(word) => read_bytes(Some(Path::new(word)))?,
            words => words.join(" ").into_bytes(),
        };
        let side = match self.width {
            Some(TargetShape::Side(side)) => Some(side),
            _ => None,
        };
        let lists = size_lists(&text, self.reading.from, side)?;
        write_to(None, |out| match &lists[..] {
            [list] => self.arrange_list(list, out),
            _ => self.arrange_each(&lists, out),
        })
    }

    /// A list that tiles nothing costs none of the others.
    fn arrange_each(&self, lists: &[SizeList], out: &mut dyn Write) -> Result<()> {
        let mut failed = 0;
        for list in lists {
            let result = match list.sizes {
                Ok(_) => (self.arrange_list(list, out)).context(format!("line {}", list.line)),
                Err(_) => self.arrange_list(list, out),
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

    fn arrange_list(&self, list: &SizeList, out: &mut dyn Write) -> Result<()> {
        let sizes = list.sizes.as_ref().map_err(|error| match list.notation {
            Some(InputNotation::Bouwkamp) => anyhow!(
                "{error}; a list of sizes is numbers alone, in one pair of brackets or none"
            ),
            _ => anyhow!(with_advice(error)),
        })?;
        let target = self
            .width
            .or(list.width.map(TargetShape::Side))
            .unwrap_or(TargetShape::Square);
        self.arrange(sizes, target, out)
            .map_err(|error| match error.downcast() {
                Ok(error) => with_remedy(error, list),
                Err(error) => error,
            })
    }

    fn arrange(&self, sizes: &[u64], target: TargetShape, out: &mut dyn Write) -> Result<()> {
        let mut arranger = Arranger::new(sizes, target)?;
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

fn with_remedy(error: ArrangeError, list: &SizeList) -> anyhow::Error {
    use ArrangeError::{AreaNotMultiple, AreaNotSquare, NoTiling};
    match (&error, list.notation) {
        (_, Some(notation @ InputNotation::Tablecode)) => {
            anyhow!(
                "{error}; the numbers were read as {}, and --from sizes takes them all as sizes",
                notation.title()
            )
        }
        (AreaNotSquare { .. } | AreaNotMultiple { .. } | NoTiling { .. }, _) => {
            anyhow!("{error}; --width any tries every rectangle of that area")
        }
        _ => error.into(),
    }
}
