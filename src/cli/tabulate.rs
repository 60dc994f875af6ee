//! The `tabulate` command.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use clap::Args;

use super::input::{ReadOptions, with_good_codes};
use super::output::write_to;
use super::parallel::share_bar;
use crate::enumeration::Part;
use crate::fewest::{BestQuilts, LAST_TABLED_SIDE, PackedTable, TableSearch};
use crate::numbers::RecordComparison;

const MAPS_PER_EFFORT: usize = 1_000;
const SAVE_EVERY: Duration = Duration::from_secs(20);

/// Search for quilts with few squares, and keep the best of each side to 40,000 in a table
///
/// A table that exists is improved, never made worse. It is saved as the search goes, so an
/// interrupted run keeps what it had saved. `perkins fewest --table` reads it.
#[derive(Args)]
#[command(after_help = "\
Examples:
  perkins tabulate table.bin --effort 20
  perkins tabulate half.bin --effort 5000 --part 0/2
  perkins tabulate table.bin --merge half.bin codes.txt")]
pub struct Tabulate {
    /// The table to make or improve
    #[arg(value_name = "TABLE")]
    table: PathBuf,
    /// Search so many thousand maps of each edge count; each unit takes a second or two of one core
    #[arg(long, value_name = "E", required_unless_present = "merge", value_parser = clap::value_parser!(u32).range(1..=100_000))]
    effort: Option<u32>,
    /// Only share i of m, from 0; merged, the shares have the same orders as the whole
    #[arg(long, value_name = "i/m", requires = "effort")]
    part: Option<Part>,
    /// First check and take in other tables, or files of codes
    #[arg(long, value_name = "FILE", num_args = 1..)]
    merge: Vec<PathBuf>,
}

impl Tabulate {
    pub fn run(self) -> Result<()> {
        let Part { index, count } = self.part.unwrap_or(Part { index: 0, count: 1 });
        ensure!(
            index < count,
            "there is no part {index} of {count}: parts count from 0"
        );
        ensure!(self.table != Path::new("-"), "the table must be a file");
        let mut table = if self.table.exists() {
            read_table(&self.table)?
        } else {
            BestQuilts::default()
        };
        for path in &self.merge {
            merge(path, &mut table).with_context(|| format!("cannot merge {}", path.display()))?;
        }
        self.save(&table)?;
        if let Some(effort) = self.effort {
            let search = TableSearch {
                width: effort as usize * MAPS_PER_EFFORT,
                part: index,
                parts: count,
            };
            self.search(&search, &mut table)?;
            self.save(&table)?;
        }
        write_to(None, |out| {
            let sides = table.quilts().count();
            writeln!(out, "{sides} of {LAST_TABLED_SIDE} sides have a quilt")?;
            Ok(write!(out, "{}", RecordComparison::of(&table))?)
        })
    }

    fn search(&self, search: &TableSearch, table: &mut BestQuilts) -> Result<()> {
        let (_bar, show) = share_bar("searching".to_owned())?;
        let mut last_saved = Instant::now();
        search.run(table, |table, share_done| {
            show(share_done);
            if last_saved.elapsed() >= SAVE_EVERY {
                self.save(table)?;
                last_saved = Instant::now();
            }
            Ok(())
        })
    }

    /// The file is replaced in one step, so it is always a whole table.
    fn save(&self, table: &BestQuilts) -> Result<()> {
        let bytes = PackedTable::pack(table)?;
        write_to(Some(&self.table), |out| Ok(out.write_all(&bytes)?))
    }
}

fn read_table(path: &Path) -> Result<BestQuilts> {
    let read = || anyhow::Ok(PackedTable::new(&std::fs::read(path)?)?.unpack()?);
    read().with_context(|| format!("cannot read {}", path.display()))
}

fn is_table(path: &Path) -> Result<bool> {
    let mut start = Vec::new();
    // Looking into a pipe would use up its first codes.
    if path.is_file() {
        File::open(path)?.take(64).read_to_end(&mut start)?;
    }
    Ok(PackedTable::is_one(&start))
}

fn merge(path: &Path, table: &mut BestQuilts) -> Result<()> {
    if is_table(path)? {
        read_table(path)?
            .quilts()
            .for_each(|quilt| table.offer(quilt));
        return Ok(());
    }
    let document = ReadOptions::default().read_file(Some(path))?;
    with_good_codes(document, |subjects| {
        for quilt in subjects.iter().map(|subject| &subject.dissection) {
            ensure!(quilt.width() == quilt.height(), "{quilt} is not a square");
            ensure!(
                quilt.is_prime(),
                "the sizes of {quilt} have a common factor"
            );
            ensure!(
                quilt.width() <= LAST_TABLED_SIDE,
                "side {} is past the table's limit of {LAST_TABLED_SIDE}",
                quilt.width()
            );
            table.offer(quilt);
        }
        Ok(())
    })
}
