//! The sides and rectangles that `fewest` is asked for, in its arguments or on stdin.

use std::io::{self, IsTerminal, Read};
use std::ops::RangeInclusive;

use anyhow::{Context, Result, bail, ensure};
use encoding_rs_io::DecodeReaderBytes;

use crate::fewest::rectangle::{RectangleSize, TIMES, Target, split_size};
use crate::fewest::{FewestError, parse_side};
use crate::support::range::range_ends;

/// All of stdin is checked before any work is done, so it must end.
const MAX_MEGABYTES: u64 = 16;

pub enum FewestRequest {
    Sides(RangeInclusive<u64>),
    Rectangle(RectangleSize),
    /// Each width from the first's to the last's, with each such height.
    Rectangles {
        first: RectangleSize,
        last: RectangleSize,
    },
}

impl FewestRequest {
    fn parse(text: &str) -> Result<FewestRequest> {
        let request = match split_size(text) {
            Some((widths, heights)) if text.contains(['-', '–']) => {
                let [Ok(widths), Ok(heights)] = [widths, heights].map(lengths) else {
                    bail!("“{text}” is not a range of rectangles, such as 3-20x3-20 or 100x1-50");
                };
                FewestRequest::Rectangles {
                    first: RectangleSize::new(*widths.start(), *heights.start())?,
                    last: RectangleSize::new(*widths.end(), *heights.end())?,
                }
            }
            Some(_) => FewestRequest::Rectangle(RectangleSize::parse(text)?),
            None => match lengths(text) {
                Err(error @ FewestError::NotASide { .. }) => {
                    bail!("{error}; a rectangle is written as 13x11")
                }
                sides => FewestRequest::Sides(sides?),
            },
        };
        ensure!(request.count() > 0, "the range {text} runs backwards");
        Ok(request)
    }

    pub fn count(&self) -> u64 {
        let between = |first: u64, last: u64| (last + 1).saturating_sub(first);
        match self {
            FewestRequest::Sides(sides) => between(*sides.start(), *sides.end()),
            FewestRequest::Rectangle(_) => 1,
            FewestRequest::Rectangles { first, last } => {
                between(first.width(), last.width()) * between(first.height(), last.height())
            }
        }
    }

    pub fn targets(&self) -> Box<dyn Iterator<Item = Target> + Send> {
        match *self {
            FewestRequest::Sides(ref sides) => Box::new(sides.clone().map(Target::Side)),
            FewestRequest::Rectangle(size) => Box::new(std::iter::once(Target::Rectangle(size))),
            FewestRequest::Rectangles { first, last } => {
                Box::new(first.through(last).map(Target::Rectangle))
            }
        }
    }
}

/// A range with both its ends, or one length.
fn lengths(text: &str) -> Result<RangeInclusive<u64>, FewestError> {
    match range_ends(text, parse_side)? {
        [Some(first), Some(last)] => Ok(first..=last),
        _ => Err(FewestError::NotASide {
            text: text.trim().to_owned(),
        }),
    }
}

/// The requests of the arguments, or of stdin for none or "-".
pub fn read(arguments: &[String]) -> Result<Vec<FewestRequest>> {
    if !arguments.is_empty() && arguments != ["-"] {
        return parse_words(&Vec::from_iter(arguments.iter().map(String::as_str)));
    }
    const NOTHING_GIVEN: &str =
        "give a side such as 13, or a rectangle such as 13x11, as an argument or on stdin";
    ensure!(
        !arguments.is_empty() || !io::stdin().is_terminal(),
        NOTHING_GIVEN
    );
    let mut requests = Vec::new();
    for (number, line) in (1..).zip(read_stdin()?.lines()) {
        requests.extend(parse_line(line).with_context(|| format!("line {number}"))?);
    }
    ensure!(!requests.is_empty(), NOTHING_GIVEN);
    Ok(requests)
}

fn read_stdin() -> Result<String> {
    let mut bytes = io::stdin().take((MAX_MEGABYTES << 20) + 1);
    let mut text = String::new();
    let outcome = DecodeReaderBytes::new(&mut bytes).read_to_string(&mut text);
    ensure!(
        bytes.limit() > 0,
        "stdin is past the limit of {MAX_MEGABYTES} MB"
    );
    outcome.context("cannot read stdin")?;
    Ok(text)
}

/// A line is written as arguments are, and may end with a comment.
fn parse_line(line: &str) -> Result<Vec<FewestRequest>> {
    let line = line.split('#').next().unwrap_or_default().trim();
    // A table's two columns would otherwise pass for two sides or, with a comma, for one.
    let is_number = |text: &str| text.trim().parse::<u64>().is_ok() && !text.starts_with('0');
    if let Some((width, height)) = line.split_once([' ', '\t', ',']) {
        ensure!(
            !(is_number(width) && is_number(height)),
            "“{line}” is ambiguous: write a rectangle as {width}x{}, or each side in plain digits on its own line",
            height.trim()
        );
    }
    parse_words(&Vec::from_iter(line.split_whitespace()))
}

/// The three words of `13 x 11` are one request.
fn parse_words(words: &[&str]) -> Result<Vec<FewestRequest>> {
    let is_one = |a: &&str, b: &&str| TIMES.iter().any(|it| a.ends_with(it) || b.starts_with(it));
    let texts = words.chunk_by(is_one).map(|words| words.join(" "));
    texts.map(|text| FewestRequest::parse(&text)).collect()
}
