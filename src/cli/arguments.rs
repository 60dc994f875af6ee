//! The commands and their flags. The doc comments here are the text of `--help`.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::enumeration::{Method, Part, Query};
use crate::figure::Format;
use crate::notation::Notation;

/// Mrs Perkins's quilts: dissections of a square into squares with coprime sides
#[derive(Parser)]
#[command(
    name = "perkins",
    version,
    after_help = "\
Examples:
  perkins enumerate 11 --side 13
  perkins count 16
  perkins draw '8 5 5 3 2 2 2 1 1 1 1' -o quilt.svg
  perkins sequence A045846 --to 12"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "T", value_parser = clap::value_parser!(u16).range(1..=1024), display_order = 100)]
    pub threads: Option<u16>,
}

#[derive(Subcommand)]
pub enum Command {
    /// List quilts, one a line, each once and in canonical orientation
    #[command(after_help = "\
Examples:
  perkins enumerate 12
  perkins enumerate 18 -o order-18.txt
  perkins enumerate 15 --simple --format bouwkamp
  perkins enumerate --side 5
  perkins enumerate 20 --part 3/64 -o part-3.txt")]
    Enumerate {
        #[command(flatten)]
        selection: Selection,
        /// How to write each quilt [default: by the file's extension, or tablecode]
        #[arg(long, value_enum)]
        format: Option<NotationName>,
        /// Write to a file, which appears only once it is complete
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
    /// Count quilts
    #[command(after_help = "\
Examples:
  perkins count 18
  perkins count 12 --method graph --json
  perkins count --side 8")]
    Count {
        #[command(flatten)]
        selection: Selection,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
        /// Write to a file, which appears only once it is complete
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
    /// Count the quilts in lists of tablecodes, such as the parts of a run
    #[command(after_help = "Example:\n  perkins tally parts/*.txt --json")]
    Tally {
        /// Files written by `perkins enumerate` [default: stdin]
        files: Vec<PathBuf>,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
    },
    /// Draw a dissection, or a plate of several
    #[command(after_help = "\
Examples:
  perkins draw '(18,15)(7,8)(14,4)(10,1)(9)' --overlay network -o rectangle.svg
  perkins draw 8-5-5-3-2-2-2-1-1-1-1 --preset journal --width 60 --format tikz
  perkins enumerate 10 | perkins draw --overlay none --width 160 -o plate.png
  perkins draw rectangle.svg --labels letters")]
    Draw(Box<Draw>),
    /// Rewrite codes in another notation, in the orientation given
    #[command(
        after_help = "Examples:\n  perkins convert catalogue.bkp --to json\n  echo '(2,1)(1)(1,1,1)' | perkins convert --to tablecode"
    )]
    Convert {
        /// A file of codes, or an exported figure [default: stdin]
        file: Option<PathBuf>,
        /// The notation to write [default: by the file's extension, or tablecode]
        #[arg(long, value_enum)]
        to: Option<NotationName>,
        /// Write to a file
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
    /// List the quilts that plantri's triangulations of a 4-gon lead to
    #[command(after_help = "Example:\n  plantri -P4 12 | perkins solve")]
    Solve {
        /// planar_code, or the text of `plantri -a` [default: stdin]
        file: Option<PathBuf>,
    },
    /// Compute a sequence of the OEIS as b-file lines, or list the sequences
    #[command(after_help = "Examples:\n  perkins sequence\n  perkins sequence A005670 --to 41")]
    Sequence {
        /// Such as A045846
        id: Option<String>,
        /// The last n [default: as far as the paper goes]
        #[arg(long, value_name = "N", requires = "id")]
        to: Option<u64>,
        /// The highest order to enumerate in search of a least order
        #[arg(long, value_name = "N", default_value_t = 20)]
        max_order: usize,
    },
    /// Print computed values beside published ones, and fail on any difference
    #[command(after_help = "Examples:\n  perkins verify\n  perkins verify --full")]
    Verify {
        /// Take minutes rather than seconds, and check everything up to order 20 and side 14
        #[arg(long)]
        full: bool,
    },
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(perkins completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Selection {
    /// The order: the number of squares
    #[arg(value_name = "N", required_unless_present = "side")]
    order: Option<usize>,
    /// The engine; all give the same quilts [default: network, or cover with no order]
    #[arg(long, value_parser = PossibleValuesParser::new(["network", "graph", "cover"]).try_map(|name| serde_json::from_value::<Method>(name.into())))]
    method: Option<Method>,
    /// Only this side; with no order, all quilts of this side
    #[arg(long, value_name = "n")]
    side: Option<u64>,
    /// Only quilts with no smaller rectangle of squares inside
    #[arg(long)]
    simple: bool,
    /// Only quilts with no two sizes equal
    #[arg(long)]
    perfect: bool,
    /// Only share i of m, from 0; the shares are disjoint and together are the whole
    #[arg(long, value_name = "i/m")]
    part: Option<Part>,
}

impl Selection {
    pub fn query(&self) -> Query {
        let query = self.order.map_or_else(|| Query::side(0), Query::order);
        let query = self.method.into_iter().fold(query, Query::with_method);
        query.narrowed(
            self.side,
            self.simple,
            self.perfect,
            self.part.map(|Part { index, count }| (index, count)),
        )
    }
}

#[derive(Args)]
pub struct Draw {
    /// Codes in any notation, files of codes, or exported figures [default: stdin]
    #[arg(value_name = "CODE")]
    pub code: Vec<String>,
    /// [default: by the file's extension, or svg]
    #[arg(long, value_enum)]
    pub format: Option<FormatName>,
    /// Write to a file
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// With TikZ, write a whole LaTeX document
    #[arg(long)]
    pub standalone: bool,
    /// The defaults of the other settings; wynn is the style of the paper's Figure 1 [default: colour]
    #[arg(long, value_parser = ["colour", "journal", "slides", "wynn"])]
    preset: Option<String>,
    /// What to draw over the squares [default: graph]
    #[arg(long, value_parser = ["graph", "network", "both", "none"])]
    overlay: Option<String>,
    /// The width of the figure
    #[arg(long, value_name = "MM")]
    width: Option<String>,
    /// The weight of the outlines
    #[arg(long, value_name = "PT")]
    line: Option<String>,
    /// The size of the labels, where there is room
    #[arg(long, value_name = "PT")]
    font: Option<String>,
    /// What to write in each square
    #[arg(long, value_parser = ["sizes", "letters", "none"])]
    labels: Option<String>,
    /// Tint the squares by size
    #[arg(long, value_parser = ["on", "off"], num_args = 0..=1, default_missing_value = "on")]
    fills: Option<String>,
    /// Draw the cardinal vertices of the graph
    #[arg(long, value_parser = ["on", "off"], num_args = 0..=1, default_missing_value = "on")]
    cardinals: Option<String>,
    /// Draw the unit grid
    #[arg(long, value_parser = ["on", "off"], num_args = 0..=1, default_missing_value = "on")]
    grid: Option<String>,
    /// How to resolve each cross, North to South: a digit from 0 to 3 for each
    #[arg(long, value_name = "DIGITS")]
    crosses: Option<String>,
    /// Turn clockwise, or reflect
    #[arg(long, value_parser = ["given", "90", "180", "270", "mirror", "flip", "transpose", "antitranspose"])]
    orientation: Option<String>,
    /// Plain text to set under the figure
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    caption: Option<String>,
    /// The number of columns of a plate
    #[arg(long, value_name = "N")]
    columns: Option<String>,
    /// The resolution of a PNG [default: 300]
    #[arg(long, value_name = "N")]
    dpi: Option<String>,
}

impl Draw {
    /// The settings that were given.
    pub fn settings(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let flags = [
            ("preset", &self.preset),
            ("overlay", &self.overlay),
            ("width", &self.width),
            ("line", &self.line),
            ("font", &self.font),
            ("labels", &self.labels),
            ("fills", &self.fills),
            ("cardinals", &self.cardinals),
            ("grid", &self.grid),
            ("crosses", &self.crosses),
            ("orientation", &self.orientation),
            ("caption", &self.caption),
            ("columns", &self.columns),
            ("dpi", &self.dpi),
        ];
        flags
            .into_iter()
            .filter_map(|(name, value)| Some((name, value.as_deref()?)))
    }

    pub fn file_format(&self) -> Result<Format> {
        Ok(
            match (self.format, extension(self.output.as_deref()).as_deref()) {
                (
                    None,
                    Some(
                        other @ ("pdf" | "eps" | "ps" | "jpg" | "jpeg" | "gif" | "tif" | "tiff"
                        | "webp"),
                    ),
                ) => {
                    bail!(
                        "there is no {other} format: write .svg, .png, or .tex, which pdflatex turns into PDF with --standalone"
                    )
                }
                (Some(FormatName::Png), _) | (None, Some("png")) => Format::Png,
                (Some(FormatName::Tikz) | None, _) if self.standalone => Format::Standalone,
                (Some(FormatName::Tikz), _) | (None, Some("tex" | "tikz")) => Format::Tikz,
                _ => Format::Svg,
            },
        )
    }
}

fn extension(path: Option<&Path>) -> Option<String> {
    Some(path?.extension()?.to_str()?.to_lowercase())
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    Svg,
    Tikz,
    Png,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum NotationName {
    Tablecode,
    Bouwkamp,
    Json,
    Csv,
}

/// The notation that was named, or else the one that the file's name suggests.
pub fn notation(name: Option<NotationName>, output: Option<&Path>) -> Notation {
    match (name, extension(output).as_deref()) {
        (Some(NotationName::Bouwkamp), _) => Notation::Bouwkamp,
        (Some(NotationName::Json), _) | (None, Some("json" | "jsonl")) => Notation::Json,
        (Some(NotationName::Csv), _) | (None, Some("csv")) => Notation::Csv,
        _ => Notation::Tablecode,
    }
}
