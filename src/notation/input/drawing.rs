//! Boxes drawn to scale, in ASCII or Unicode. A unit may be wider than it is tall, as characters are not square.
//! The sizes are the numbers written in the boxes, or else the smallest that fit.

use std::collections::BTreeSet;

use num_integer::gcd;

use super::walls::{Walls, is_wall};
use crate::notation::error::ReadProblem;
use crate::notation::input_notation::InputNotation;
use crate::notation::text::whole_number;
use crate::tiling::{Dissection, Square};

pub fn read(picture: &str) -> Result<Dissection, ReadProblem> {
    to_scale(&boxes(&Walls::new(picture))?)
}

/// One box, measured in characters.
struct DrawnBox {
    x: usize,
    y: usize,
    width: usize,
    height: usize,
    /// The numbers written in it.
    labels: Vec<u64>,
}

fn boxes(walls: &Walls) -> Result<Vec<DrawnBox>, ReadProblem> {
    let is_corner = |&(x, y): &(usize, usize)| walls.runs_east(x, y) && walls.runs_south(x, y);
    let open = |(x, y): (usize, usize)| {
        ReadProblem::Malformed(format!(
            "{} of the drawing is not a closed rectangle",
            box_at(x, y)
        ))
    };
    let drawn = |(x, y)| DrawnBox::with_corner(walls, x, y).ok_or(open((x, y)));
    let corners = walls.points().filter(is_corner);
    let boxes: Vec<DrawnBox> = corners.map(drawn).collect::<Result<_, _>>()?;
    let right = boxes.iter().map(|b| b.x + b.width).max().unwrap_or(0);
    let bottom = boxes.iter().map(|b| b.y + b.height).max().unwrap_or(0);
    let left = boxes.first().map_or(0, |first| first.x);
    let top = boxes.first().map_or(0, |first| first.y);
    let is_outside = |&(x, y): &(usize, usize)| {
        let is_inside = (left..=right).contains(&x) && (top..=bottom).contains(&y);
        !is_inside && !" .".contains(walls.at(x, y))
    };
    match walls
        .points()
        .find(is_outside)
        .map(|(x, y)| (x, y, walls.at(x, y)))
    {
        None => Ok(boxes),
        // A wall beyond the boxes is what is left of one that has lost its corner.
        Some((x, y, mark)) if is_wall(mark) => Err(open((x, y))),
        Some((_, y, mark)) => Err(ReadProblem::Malformed(format!(
            "“{mark}” stands beside row {} of the drawing; put # before a remark",
            y + 1
        ))),
    }
}

impl DrawnBox {
    /// The box with this North-West corner, if it is closed and has no wall inside.
    fn with_corner(walls: &Walls, x: usize, y: usize) -> Option<DrawnBox> {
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
        let writing = String::from_iter(inside.map(|c| if c.is_alphanumeric() { c } else { ' ' }));

        (is_closed && is_empty).then(|| DrawnBox {
            x,
            y,
            width: right - x,
            height: bottom - y,
            labels: writing
                .split_whitespace()
                .filter_map(whole_number)
                .collect(),
        })
    }

    fn out_of_scale(&self) -> ReadProblem {
        let place = box_at(self.x, self.y);
        ReadProblem::Malformed(format!(
            "the drawing is not to scale: {place} is out of proportion"
        ))
    }
}

fn box_at(x: usize, y: usize) -> String {
    format!("the box from row {}, column {}", y + 1, x + 1)
}

fn to_scale(boxes: &[DrawnBox]) -> Result<Dissection, ReadProblem> {
    let first = boxes
        .first()
        .ok_or(ReadProblem::NotIn(InputNotation::Drawing))?;
    let unit_width = boxes.iter().fold(0, |unit, drawn| gcd(unit, drawn.width));
    let unit_height = boxes.iter().fold(0, |unit, drawn| gcd(unit, drawn.height));
    let units = |drawn: &DrawnBox| (drawn.height / unit_height) as u64;
    let has_other_shape = |it: &&DrawnBox| {
        it.width as u64 * first.height as u64 != it.height as u64 * first.width as u64
    };
    if let Some(drawn) = boxes.iter().find(has_other_shape) {
        return Err(drawn.out_of_scale());
    }
    let scale = scale(boxes, units)?;
    let length =
        |characters: usize, unit: usize| ((characters / unit) as u64).saturating_mul(scale);
    let square = |drawn: &DrawnBox| Square {
        x: length(drawn.x.saturating_sub(first.x), unit_width),
        y: length(drawn.y - first.y, unit_height),
        size: length(drawn.height, unit_height),
    };
    let squares: Vec<Square> = boxes.iter().map(square).collect();
    Ok(Dissection::from_squares(&squares)?)
}

/// The length of a unit, by the numbers in the boxes. They must be the sizes, or else count the boxes.
fn scale(boxes: &[DrawnBox], units: impl Fn(&DrawnBox) -> u64) -> Result<u64, ReadProblem> {
    let Some(first) = boxes.iter().find(|drawn| !drawn.labels.is_empty()) else {
        return Ok(1);
    };
    let scale = (first.labels[0] / units(first)).max(1);
    let labels = BTreeSet::from_iter(boxes.iter().flat_map(|drawn| &drawn.labels));
    let counts_boxes =
        labels.len() == boxes.len() && labels.last() <= Some(&&(labels.len() as u64));
    let is_wrong = |it: &&DrawnBox| {
        it.labels
            .iter()
            .any(|&label| Some(label) != units(it).checked_mul(scale))
    };
    match boxes.iter().find(is_wrong) {
        None => Ok(scale),
        Some(_) if counts_boxes => Ok(1),
        Some(drawn) => Err(drawn.out_of_scale()),
    }
}
