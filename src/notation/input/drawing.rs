//! Boxes drawn to scale, in ASCII or Unicode. A unit may be wider than it is tall, as characters are not square.
//! The sizes are the numbers written in the boxes, or else the smallest that fit.

use std::collections::BTreeSet;

use num_integer::gcd;

use super::walls::{Walls, is_upright, is_wall};
use super::{Definition, Layout};
use crate::notation::block::Block;
use crate::notation::error::Problem;
use crate::notation::text::{Line, Lines, whole_number};
use crate::notation::verdict::{Evidence, Resemblance, Verdict};
use crate::tiling::{Dissection, Square};

pub(super) static NOTATION: Definition = Definition {
    key: "drawing",
    aliases: &[],
    title: "a box drawing",
    layout: Layout::Picture(length),
    read,
};

fn is_border(text: &str) -> bool {
    let text = text.trim();
    text.chars().all(|c| is_wall(c) || c == '.' || c == ' ')
        && text.contains(|c| is_wall(c) && c != '|')
        && !text.starts_with('|')
}

/// A top border, and the lines under it that start with an upright.
fn length(lines: &mut Lines) -> usize {
    if !lines.peek(0).is_some_and(|line| is_border(&line.text)) {
        return 0;
    }
    let starts_upright = |line: &Line| line.trimmed().starts_with(is_upright);
    let mut is_row = |index| lines.peek_adjoining(index).is_some_and(starts_upright);
    let length = 1 + (1..).take_while(|&index| is_row(index)).count();
    let is_closed_by_dashes = lines
        .peek(length - 1)
        .is_some_and(|last| last.trimmed().starts_with('|') && !last.text.contains(['_', '-']))
        && (lines.peek_adjoining(length)).is_some_and(|line| is_border(&line.text));
    match length {
        1 => 0,
        _ => length + usize::from(is_closed_by_dashes),
    }
}

fn read(block: &Block) -> Verdict {
    if !block.text.lines().next().is_some_and(is_border) {
        return Verdict::Unlike;
    }
    let dissection = frames(&Walls::new(block.text)).and_then(|frames| to_scale(&frames));
    Verdict::of(dissection, Evidence::Layout, Resemblance::Certain)
}

/// One box, measured in characters.
struct Frame {
    x: usize,
    y: usize,
    width: usize,
    height: usize,
    /// The number written in it.
    label: Option<u64>,
}

fn frames(walls: &Walls) -> Result<Vec<Frame>, Problem> {
    let is_corner = |&(x, y): &(usize, usize)| walls.runs_east(x, y) && walls.runs_south(x, y);
    let frame = |(x, y)| {
        Frame::with_corner(walls, x, y).ok_or(Problem::OpenBox {
            row: y + 1,
            column: x + 1,
        })
    };
    let corners = walls.points().filter(is_corner);
    let frames: Vec<Frame> = corners.map(frame).collect::<Result<_, _>>()?;
    // A wall beyond the boxes is what is left of one that has lost its corner.
    let right = frames.iter().map(|f| f.x + f.width).max().unwrap_or(0);
    let bottom = frames.iter().map(|f| f.y + f.height).max().unwrap_or(0);
    let left = frames.first().map_or(0, |first| first.x);
    let top = frames.first().map_or(0, |first| first.y);
    let is_outside = |&(x, y): &(usize, usize)| {
        walls.runs_south(x, y) && !((left..=right).contains(&x) && (top..bottom).contains(&y))
    };
    match walls.points().find(is_outside) {
        None => Ok(frames),
        Some((x, y)) => Err(Problem::OpenBox {
            row: y + 1,
            column: x + 1,
        }),
    }
}

impl Frame {
    /// The box with this North-West corner, if it is closed and has no wall inside.
    fn with_corner(walls: &Walls, x: usize, y: usize) -> Option<Frame> {
        let right = (x + 1..)
            .take_while(|&right| walls.runs_east(right - 1, y))
            .find(|&right| walls.runs_south(right, y))?;
        let bottom = (y + 1..)
            .take_while(|&bottom| walls.runs_south(x, bottom - 1))
            .find(|&bottom| walls.runs_east(x, bottom))?;
        let is_closed = (x..right).all(|x| walls.runs_east(x, bottom))
            && (y..bottom).all(|y| walls.runs_south(right, y));
        let is_empty = (y + 1..bottom).all(|y| (x..right).all(|x| !walls.runs_east(x, y)))
            && (y..bottom).all(|y| (x + 1..right).all(|x| !walls.runs_south(x, y)));
        let inside = (y + 1..=bottom).flat_map(|y| (x + 1..=right).map(move |x| walls.at(x, y)));
        let writing: String = inside
            .map(|c| if c.is_alphanumeric() { c } else { ' ' })
            .collect();
        let label = writing.split_whitespace().next().map(whole_number);
        (is_closed && is_empty).then(|| Frame {
            x,
            y,
            width: right - x,
            height: bottom - y,
            label: label.and_then(Result::ok),
        })
    }

    fn out_of_scale(&self) -> Problem {
        Problem::NotToScale {
            row: self.y + 1,
            column: self.x + 1,
        }
    }
}

fn to_scale(frames: &[Frame]) -> Result<Dissection, Problem> {
    let first = frames.first().ok_or(Problem::NoCode)?;
    let unit_width = frames.iter().fold(0, |unit, frame| gcd(unit, frame.width));
    let unit_height = frames.iter().fold(0, |unit, frame| gcd(unit, frame.height));
    let units = |frame: &Frame| (frame.height / unit_height) as u64;
    let has_other_shape = |frame: &&Frame| {
        frame.width as u64 * first.height as u64 != frame.height as u64 * first.width as u64
    };
    if let Some(frame) = frames.iter().find(has_other_shape) {
        return Err(frame.out_of_scale());
    }
    let scale = scale(frames, units)?;
    let length =
        |characters: usize, unit: usize| ((characters / unit) as u64).saturating_mul(scale);
    let square = |frame: &Frame| Square {
        x: length(frame.x.saturating_sub(first.x), unit_width),
        y: length(frame.y - first.y, unit_height),
        size: length(frame.height, unit_height),
    };
    let squares: Vec<Square> = frames.iter().map(square).collect();
    Ok(Dissection::from_squares(&squares)?)
}

/// The length of a unit, by the numbers in the boxes. They must be the sizes, or else count the boxes.
fn scale(frames: &[Frame], units: impl Fn(&Frame) -> u64) -> Result<u64, Problem> {
    let mut labelled = frames.iter().filter(|frame| frame.label.is_some());
    let Some(first) = labelled.clone().next() else {
        return Ok(1);
    };
    let scale = (first.label.unwrap_or(0) / units(first)).max(1);
    let labels: BTreeSet<u64> = frames.iter().filter_map(|frame| frame.label).collect();
    let counts_boxes =
        labels.len() == frames.len() && labels.last() <= Some(&(labels.len() as u64));
    match labelled.find(|frame| frame.label != units(frame).checked_mul(scale)) {
        None => Ok(scale),
        Some(_) if counts_boxes => Ok(1),
        Some(frame) => Err(frame.out_of_scale()),
    }
}
