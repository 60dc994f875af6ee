//! Each square as x, y and size, counted from 0 or from 1: `(0,0,2) (2,0,1) (2,1,1)`.
//! The order, the side, or the width and height may come first.

use std::collections::HashSet;

use super::{Definition, Layout};
use crate::notation::block::Block;
use crate::notation::error::Problem;
use crate::notation::header::Header;
use crate::notation::text::{Value, numbers};
use crate::notation::verdict::{Evidence, Resemblance, Verdict};
use crate::tiling::{Dissection, Square};

pub(super) static NOTATION: Definition = Definition {
    key: "positions",
    aliases: &[],
    title: "positions and sizes",
    layout: Layout::Lines,
    read,
};

fn read(block: &Block) -> Verdict {
    let mut likeliest = Verdict::Unlike;
    for split in Split::all(block) {
        match (split.verdict(block), &likeliest) {
            (read @ Verdict::Read(..), _) => return read,
            (Verdict::Failed(_, new), Verdict::Failed(_, old)) if new <= *old => {}
            (failed @ Verdict::Failed(..), _) => likeliest = failed,
            (Verdict::Unlike, _) => {}
        }
    }
    likeliest
}

/// One way to divide a block into a header and squares.
struct Split<'a> {
    header: Vec<u64>,
    rows: Vec<&'a [Value<'a>]>,
    /// Whether the text itself sets each square apart.
    is_marked: bool,
}

impl<'a> Split<'a> {
    fn all(block: &'a Block) -> Vec<Split<'a>> {
        let mut splits = Vec::new();
        let rows: Vec<&[Value]> = block.rows().iter().map(AsRef::as_ref).collect();
        let short = rows.iter().take(3).take_while(|row| row.len() < 3).count();
        let is_counted = rows.len() > 1 && rows[0][0] == Value::Number(rows.len() as u64 - 1);
        for start in [Some(short), (short == 0 && is_counted).then_some(1)] {
            if let Some(start) = start.filter(|&start| start < rows.len())
                && let Ok(header) = numbers(&rows[..start].concat())
                && header.len() <= 3
            {
                splits.push(Split {
                    header,
                    rows: rows[start..].to_vec(),
                    is_marked: rows.len() > 1,
                });
            }
        }
        let values = block.flat().unwrap_or_default();
        let spare = values.len() % 3;
        for length in [Some(spare), (spare == 0).then_some(3)]
            .into_iter()
            .flatten()
        {
            if let Some((header, triples)) = values.split_at_checked(length)
                && let Ok(header) = numbers(header)
                && !triples.is_empty()
                && (length == 0 || header[0] == triples.len() as u64 / 3)
            {
                splits.push(Split {
                    header,
                    rows: triples.chunks(3).collect(),
                    is_marked: false,
                });
            }
        }
        splits
    }

    fn has_corner(&self, at: u64) -> bool {
        let corner = [Value::Number(at), Value::Number(at)];
        self.rows.iter().any(|row| row.starts_with(&corner))
    }

    fn verdict(&self, block: &Block) -> Verdict {
        let is_chosen = block.from.is_some();
        // Sizes are never zero, so a row that starts 0, 0 can hardly be anything but a position.
        let from_zero = self.has_corner(0);
        let is_counted = self.header.first() == Some(&(self.rows.len() as u64));
        let triples = self.rows.iter().filter(|row| row.len() == 3).count();
        let is_regular = triples == self.rows.len();
        let is_plausible = if from_zero {
            2 * triples >= self.rows.len() || self.has_widths_and_heights()
        } else {
            is_regular && self.is_marked
        };
        if !is_plausible && !is_chosen {
            return Verdict::Unlike;
        }
        let result = self.squares().and_then(|squares| {
            let dissection = self.tile(&squares)?;
            match block.is_unclosed() {
                true => Err(Problem::Unclosed),
                false => Ok(dissection),
            }
        });
        let problem = match result {
            Ok(dissection) => return Verdict::Read(dissection, Evidence::Layout),
            Err(problem) if from_zero || is_chosen => {
                return Verdict::Failed(problem, Resemblance::Close);
            }
            Err(problem) => problem,
        };
        // Counted from 1, positions could be any numbers, so more is needed to call them that.
        if !self.has_corner(1) || self.rows.len() < 2 || self.header.len() == 3 {
            return Verdict::Unlike;
        }
        let is_listed = block.flat().is_none() && self.rows.len() > 2;
        match self.has_distinct_corners() {
            true if is_counted || is_listed => Verdict::Failed(problem, Resemblance::Close),
            true if self.rows.len() > 2 => Verdict::Failed(problem, Resemblance::Loose),
            false if is_counted => Verdict::Failed(problem, Resemblance::Close),
            _ => Verdict::Unlike,
        }
    }

    fn has_distinct_corners(&self) -> bool {
        let mut corners = HashSet::new();
        let mut rows = self.rows.iter();
        rows.all(|row| corners.insert(numbers(&row[..2]).unwrap_or_default()))
    }

    /// Whether the rows are x, y, width and height, as programs that pack rectangles write them.
    fn has_widths_and_heights(&self) -> bool {
        let is_square = |row: &&[Value]| matches!(row, [_, _, width, height] if width == height);
        self.rows.iter().all(is_square)
    }

    fn squares(&self) -> Result<Vec<Square>, Problem> {
        let has_heights = self.has_widths_and_heights();
        let square = |(index, row): (usize, &&[Value])| match numbers(row)?[..] {
            [x, y, size] => Ok(Square { x, y, size }),
            [x, y, size, _] if has_heights => Ok(Square { x, y, size }),
            _ => Err(Problem::NotATriple {
                square: index + 1,
                found: row.len(),
            }),
        };
        self.rows.iter().enumerate().map(square).collect()
    }

    /// The first meaning of the header that suits the squares, or else the fault by its usual meaning.
    fn tile(&self, squares: &[Square]) -> Result<Dissection, Problem> {
        let count = squares.len() as u64;
        let counted = |order| Header {
            order: Some(order),
            ..Header::default()
        };
        let (usual, others) = match self.header[..] {
            [order, width, height] => (Header::new(order, width, height), vec![]),
            [first, second] => (
                Header::new(first, second, second),
                vec![
                    Header::new(count, first, second),
                    Header::new(second, first, first),
                ],
            ),
            [number] => (counted(number), vec![Header::new(count, number, number)]),
            _ => (Header::default(), vec![]),
        };
        usual.position(squares).or_else(|problem| {
            let mut tilings = others.iter().map(|header| header.position(squares));
            tilings.find_map(Result::ok).ok_or(problem)
        })
    }
}
