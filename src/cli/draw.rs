//! The `draw` command.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches, ValueEnum};

use super::formats::extension;
use super::input::{ReadOptions, with_good_codes};
use super::output::{complain, write_to};
use crate::figure::{Format, Keyword, Labels, Orientation, Overlay, Preset, Sort, Style};

/// Draw a dissection, or a plate of several
#[derive(Args)]
#[command(after_help = "\
Examples:
  perkins draw '(18,15)(7,8)(14,4)(10,1)(9)' --overlay network -o rectangle.svg
  perkins draw 8-5-5-3-2-2-2-1-1-1-1 --preset journal --shade a,e --format tikz
  perkins draw 8-5-5-3-2-2-2-1-1-1-1 --panels squares,graph,network --width 120 -o views.pdf
  perkins enumerate 10 | perkins draw --overlay none --width 160 --sort largest -o plate.png
  perkins draw rectangle.svg --labels letters")]
pub struct Draw {
    /// [default: by the file's extension, or svg]
    #[arg(long, value_enum)]
    format: Option<FormatName>,
    /// Write to a file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// With TikZ, write a whole LaTeX document, which needs the standalone class
    #[arg(long)]
    standalone: bool,
    #[command(flatten)]
    reading: ReadOptions,
    #[command(flatten)]
    request: Request,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum FormatName {
    Svg,
    Pdf,
    Tikz,
    Png,
}

impl Draw {
    pub fn run(self) -> Result<()> {
        let format = self.file_format()?;
        let document = self.reading.read_arguments(&self.request.codes)?;
        let inherited = Style::from_query(document.settings.as_deref().unwrap_or_default())?;
        let style = inherited.overridden(self.request.settings)?;
        with_good_codes(document, |subjects| {
            let export = style.export(subjects, format)?;
            write_to(self.output.as_deref(), |out| {
                Ok(out.write_all(&export.bytes)?)
            })?;
            export.notes.iter().for_each(|note| complain(note));
            Ok(())
        })
    }

    /// The format on which `--format`, `--standalone` and the file's name all agree.
    fn file_format(&self) -> Result<Format> {
        let ending = extension(self.output.as_deref()).unwrap_or_default();
        let by_ending = match &*ending {
            "svg" => Some(FormatName::Svg),
            "pdf" => Some(FormatName::Pdf),
            "png" => Some(FormatName::Png),
            "tex" | "tikz" | "pgf" => Some(FormatName::Tikz),
            "eps" | "ps" | "jpg" | "jpeg" | "gif" | "tif" | "tiff" | "webp" | "svgz" => {
                bail!("there is no {ending} format: write .svg, .pdf, .png or .tex")
            }
            _ => None,
        };
        let by_flag = |name: FormatName| format!("--format {}", name.format().keyword());
        let wishes = [
            self.standalone.then(|| {
                (
                    FormatName::Tikz,
                    "--standalone, which writes LaTeX,".to_owned(),
                )
            }),
            self.format.map(|name| (name, by_flag(name))),
            by_ending.map(|name| (name, format!("a file ending in .{ending}"))),
        ];
        let mut wishes = wishes.into_iter().flatten();
        let (name, first) = wishes.next().unwrap_or((FormatName::Svg, String::new()));
        if let Some((_, other)) = wishes.find(|(other, _)| *other != name) {
            bail!("{first} conflicts with {other}");
        }
        let format = if self.standalone {
            Format::Standalone
        } else {
            name.format()
        };
        let is_shown = self.output.is_none() && std::io::stdout().is_terminal();
        ensure!(
            !(is_shown && format.is_binary()),
            "a terminal cannot show {0}: write it to a file, with -o figure.{0}",
            format.keyword()
        );
        Ok(format)
    }
}

impl FormatName {
    fn format(self) -> Format {
        match self {
            FormatName::Svg => Format::Svg,
            FormatName::Pdf => Format::Pdf,
            FormatName::Tikz => Format::Tikz,
            FormatName::Png => Format::Png,
        }
    }
}

/// What to draw, and the settings that were given.
struct Request {
    codes: Vec<String>,
    settings: Vec<(&'static str, String)>,
}

/// These may stand alone, to mean "on".
const SWITCHES: [&str; 3] = ["fills", "cardinals", "grid"];

/// A flag for each setting of a [`Style`], under the same name.
fn flags() -> Vec<Arg> {
    fn flag(name: &'static str, value: &'static str, help: &'static str) -> Arg {
        Arg::new(name)
            .long(name)
            .value_name(value)
            .help(help)
            .help_heading("Settings")
    }
    fn choice<T: Keyword>(name: &'static str, help: &'static str) -> Arg {
        flag(name, "NAME", help).value_parser(PossibleValuesParser::new(T::keywords()))
    }
    let switch = |name, help| {
        flag(name, "on|off", help)
            .num_args(0..=1)
            .default_missing_value("on")
    };
    vec![
        choice::<Preset>(
            "preset",
            "The defaults of the other settings; wynn is the style of the paper's Figure 1 [default: colour]",
        ),
        choice::<Overlay>("overlay", "What to draw over the squares [default: graph]"),
        flag(
            "panels",
            "VIEWS",
            "Views side by side, such as squares,graph,squares+network",
        )
        .conflicts_with("overlay"),
        flag("width", "MM", "The width of the figure"),
        flag("line", "PT", "The weight of the outlines"),
        flag("font", "PT", "The size of the labels, where there is room"),
        flag(
            "min-font",
            "PT",
            "The least size of a label; one that does not fit has a leader [default: 6]",
        ),
        choice::<Labels>("labels", "What to write in each square"),
        switch("fills", "Tint the squares by size"),
        switch("cardinals", "Draw the cardinal vertices of the graph"),
        switch("grid", "Draw the unit grid"),
        flag(
            "shade",
            "LETTERS",
            "Shade squares, such as a,e; --labels letters shows their letters",
        ),
        flag(
            "highlight",
            "PATH",
            "Point out a traverse, such as N-a-d-S, or a pocket, such as pocket-2",
        ),
        flag(
            "inset",
            "WHEN",
            "Magnify a crowded region: auto, on, off, or the letters of its squares [default: auto]",
        ),
        flag(
            "crosses",
            "DIGITS",
            "How to resolve each cross, North to South: a digit from 0 to 3 for each",
        ),
        choice::<Orientation>("orientation", "Turn clockwise, or reflect"),
        flag("caption", "TEXT", "Plain text to set under the figure").allow_hyphen_values(true),
        flag("columns", "N", "The number of columns of a plate"),
        flag(
            "height",
            "MM",
            "The greatest height of a plate, or of each page of a PDF [default: 190]",
        ),
        choice::<Option<Sort>>(
            "sort",
            "The order of a plate, as on the page [default: given]",
        ),
        flag("dpi", "N", "The resolution of a PNG [default: 300]"),
    ]
}

/// Whether the word after a switch is meant for it, rightly or not, and so is no code or file.
fn is_for_switch(word: &str) -> bool {
    let is_plain = word.chars().all(char::is_alphabetic) || matches!(word, "0" | "1");
    bool::from_keyword(word).is_some() || is_plain && !Path::new(word).is_file()
}

impl Args for Request {
    fn augment_args(command: Command) -> Command {
        let codes = Arg::new("code")
            .value_name("CODE")
            .action(ArgAction::Append)
            .help("Codes in any notation, files of codes, or exported figures [default: stdin]");
        command.arg(codes).args(flags())
    }

    fn augment_args_for_update(command: Command) -> Command {
        Request::augment_args(command)
    }
}

impl FromArgMatches for Request {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Request, clap::Error> {
        let with_positions = |name: &str| {
            let positions = matches.indices_of(name).into_iter().flatten();
            positions.zip(
                matches
                    .get_many::<String>(name)
                    .into_iter()
                    .flatten()
                    .cloned(),
            )
        };
        let mut codes: Vec<(usize, String)> = with_positions("code").collect();
        let mut settings = Vec::new();
        for name in Style::setting_names() {
            for (position, word) in with_positions(name) {
                if SWITCHES.contains(&name) && !is_for_switch(&word) {
                    codes.push((position, word));
                    settings.push((name, true.keyword().to_owned()));
                } else {
                    settings.push((name, word));
                }
            }
        }
        codes.sort();
        let codes = codes.into_iter().map(|(_, code)| code).collect();
        Ok(Request { codes, settings })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Request::from_arg_matches(matches)?;
        Ok(())
    }
}
