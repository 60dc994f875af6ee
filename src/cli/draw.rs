//! The `draw` command.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};

use super::formats::extension;
use super::input::{ReadOptions, write_good_codes};
use super::keyword::keyword_parser;
use super::output::{complain, write_to};
use crate::figure::{FlagSyntax, Format, Panel, Preset, Setting, SettingHelp, Spread, Style};
use crate::support::keyword::Keyword;

/// Draw a dissection, or a figure of several
#[derive(Args)]
#[command(after_help = "\
Examples:
  perkins draw '(18,15)(7,8)(14,4)(10,1)(9)' --overlay network -o rectangle.svg
  perkins draw 8-5-5-3-2-2-2-1-1-1-1 --preset journal --shade a,e --format tikz
  perkins draw 8-5-5-3-2-2-2-1-1-1-1 --panels squares,graph,network --width 120 -o views.pdf
  perkins draw 8-5-5-3-2-2-2-1-1-1-1 --overlay none --spread --labels none --label 'a,b=?'
  perkins draw 8-5-5-3-2-2-2-1-1-1-1 --only c,e,f,g --labels letters
  perkins draw '4-2-2-1-1-1-1?shade=a' '6-3-3-2-1-1-1-1-1?overlay=graph' --same-scale --titles 'side {side}'
  perkins enumerate 10 | perkins draw --width 185 --sort largest -o plate.png
  perkins draw rectangle.svg --labels letters")]
pub struct Draw {
    /// [default: by the file's extension, or svg]
    #[arg(long, value_parser = keyword_parser::<Format>())]
    format: Option<Format>,
    /// Write to a file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// With TikZ, write a whole LaTeX document, which needs the standalone class
    #[arg(long)]
    standalone: bool,
    #[command(flatten)]
    reading: ReadOptions,
    #[command(flatten)]
    request: DrawArguments,
}

impl Draw {
    pub fn run(self) -> Result<()> {
        let format = self.file_format()?;
        let document = self.reading.read_arguments(&self.request.codes)?;
        let inherited = Style::from_query(document.settings.as_deref().unwrap_or_default())?;
        let style = inherited.overridden(self.request.settings)?;
        let good = document.entries.iter().filter(|entry| entry.result.is_ok());
        let own = Vec::from_iter(good.map(|entry| entry.settings.clone()));
        let common = document.settings.clone();
        write_good_codes(document, self.output.as_deref(), |subjects| {
            let codes = subjects.into_iter().zip(&own);
            let panels = codes
                .map(|(subject, own)| Panel::of_code(subject, own.as_deref(), common.as_deref()));
            let export = style.export(panels.collect::<Result<Vec<_>, _>>()?, format)?;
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
            "svg" => Some(Format::Svg),
            "pdf" => Some(Format::Pdf),
            "png" => Some(Format::Png),
            "tex" | "tikz" | "pgf" => Some(Format::Tikz),
            "eps" | "ps" | "jpg" | "jpeg" | "gif" | "tif" | "tiff" | "webp" | "svgz" => {
                bail!("there is no {ending} format: write .svg, .pdf, .png or .tex")
            }
            _ => None,
        };
        let by_flag = |name: Format| format!("--format {}", name.keyword());
        let wishes = [
            self.standalone
                .then(|| (Format::Tikz, "--standalone, which writes LaTeX,".to_owned())),
            // A whole LaTeX document is TikZ too.
            self.format.map(|name| {
                (
                    if name.is_tex() { Format::Tikz } else { name },
                    by_flag(name),
                )
            }),
            by_ending.map(|name| (name, format!("a file ending in .{ending}"))),
        ];
        let mut wishes = wishes.into_iter().flatten();
        let (name, first) = wishes.next().unwrap_or((Format::Svg, String::new()));
        if let Some((_, other)) = wishes.find(|(other, _)| *other != name) {
            bail!("{first} conflicts with {other}");
        }
        let format = if self.standalone || self.format == Some(Format::Standalone) {
            Format::Standalone
        } else {
            name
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

/// What to draw, and the settings that were given.
struct DrawArguments {
    codes: Vec<String>,
    settings: Vec<(&'static str, String)>,
}

/// The flag for a setting of a [`Style`], under the same name.
fn flag(SettingHelp { name, help, syntax }: SettingHelp) -> Arg {
    let flag = Arg::new(name)
        .long(name)
        .help(format!("{help}{}", default_of(name)))
        .help_heading("Settings");
    match syntax {
        FlagSyntax::OneOf(words) => flag
            .value_name("NAME")
            .value_parser(PossibleValuesParser::new(words)),
        FlagSyntax::Switch(words) => flag
            .value_name(words)
            .num_args(0..=1)
            .default_missing_value("on"),
        FlagSyntax::Value(value) => flag.value_name(value),
        FlagSyntax::List(value) => flag.value_name(value).action(ArgAction::Append),
        FlagSyntax::Text => flag.value_name("TEXT").allow_hyphen_values(true),
    }
}

/// What the help says of a setting that is not given.
fn default_of(name: &str) -> String {
    let in_style = |style: Style| {
        let setting = style.settings().into_iter().find(|(own, _)| *own == name);
        setting.map(|(_, value)| value).unwrap_or_default()
    };
    let usual = in_style(Style::default());
    let mut by_preset = Preset::all().map(|preset| in_style(Style::of(preset)));
    if usual.is_empty() {
        String::new()
    } else if name == "preset" || by_preset.all(|value| value == usual) {
        format!(" [default: {usual}]")
    } else {
        format!(" [default: {usual}, or the preset's]")
    }
}

/// Whether the word after a switch is meant for it, rightly or not, and so is no code or file.
fn is_for_switch(word: &str) -> bool {
    let is_plain = word.chars().all(char::is_alphabetic) || matches!(word, "0" | "1");
    Spread::from_keyword(word).is_some() || is_plain && !Path::new(word).is_file()
}

impl Args for DrawArguments {
    fn augment_args(command: Command) -> Command {
        let codes = Arg::new("code")
            .value_name("CODE")
            .action(ArgAction::Append)
            .help("Codes in any notation, files of codes, or exported figures; CODE?name=value&… gives one code settings of its own [default: stdin]");
        command
            .arg(codes)
            .args(Setting::descriptions().into_iter().map(flag))
            .mut_arg("panels", |panels| panels.conflicts_with("overlay"))
    }

    fn augment_args_for_update(command: Command) -> Command {
        DrawArguments::augment_args(command)
    }
}

impl FromArgMatches for DrawArguments {
    fn from_arg_matches(matches: &ArgMatches) -> Result<DrawArguments, clap::Error> {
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
        for SettingHelp { name, syntax, .. } in Setting::descriptions() {
            for (position, word) in with_positions(name) {
                if matches!(syntax, FlagSyntax::Switch(_)) && !is_for_switch(&word) {
                    codes.push((position, word));
                    settings.push((name, true.keyword().to_owned()));
                } else {
                    settings.push((name, word));
                }
            }
        }
        codes.sort();
        let codes = codes.into_iter().map(|(_, code)| code).collect();
        Ok(DrawArguments { codes, settings })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = DrawArguments::from_arg_matches(matches)?;
        Ok(())
    }
}
