//! The `draw` command.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::{Args, ValueEnum};

use super::formats::extension;
use super::input::{read_arguments, with_good_codes};
use super::output::write_to;
use crate::figure::{Drawing, Format, Style};

/// Draw a dissection, or a plate of several
#[derive(Args)]
#[command(after_help = "\
Examples:
  perkins draw '(18,15)(7,8)(14,4)(10,1)(9)' --overlay network -o rectangle.svg
  perkins draw 8-5-5-3-2-2-2-1-1-1-1 --preset journal --width 60 --format tikz
  perkins enumerate 10 | perkins draw --overlay none --width 160 -o plate.png
  perkins draw rectangle.svg --labels letters")]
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

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    Svg,
    Tikz,
    Png,
}

impl Draw {
    pub fn run(self) -> Result<()> {
        let (format, document) = (self.file_format()?, read_arguments(&self.code)?);
        let style = Style::from_query(document.settings.as_deref().unwrap_or_default())?
            .overridden(self.settings())?;
        with_good_codes(document, |subjects| {
            let bytes = Drawing::new(&subjects, &style)?.file(format)?;
            write_to(self.output.as_deref(), |out| Ok(out.write_all(&bytes)?))
        })
    }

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
