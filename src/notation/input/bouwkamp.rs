//! The sizes, bracketed by horizontal segment: `(2,1)(1)(1,1,1)`, perhaps after a header.
//! Catalogues bracket crosses in several ways, so only the first group is relied on, for the width.

use super::{Definition, Layout, sizes};
use crate::notation::block::Block;
use crate::notation::error::Problem;
use crate::notation::header::Header;
use crate::notation::text::{Value, numbers};
use crate::notation::verdict::{Evidence, Resemblance, Verdict};
use crate::tiling::Dissection;

pub(super) static NOTATION: Definition = Definition {
    key: "bouwkamp",
    aliases: &[],
    title: "a Bouwkamp code",
    layout: Layout::Line,
    read,
};

/// One pair of round brackets about equal sizes is a row of squares. Any other lone pair is a plain list.
pub(super) fn is_one_row(block: &Block) -> bool {
    block.only_list().is_some_and(|list| {
        list.bracket == '(' && list.items.iter().all(|item| *item == list.items[0])
    })
}

fn read(block: &Block) -> Verdict {
    let is_plain_list = block.flat().is_some() && !is_one_row(block);
    if is_plain_list && (block.only_list().is_none() || block.from.is_none()) {
        return Verdict::Unlike;
    }
    match Code::of(block.values) {
        Ok(code) if code.lengths.is_empty() => Verdict::Unlike,
        Ok(_) if may_be_cut_short(block) => Verdict::Failed(Problem::Unclosed, Resemblance::Loose),
        Ok(code) => code.verdict(),
        Err(problem) => Verdict::Failed(problem, Resemblance::Loose),
    }
}

/// A last bracket missed out of one line is a slip. A list that breaks off between items has lost some.
fn may_be_cut_short(block: &Block) -> bool {
    let is_nested = block.only_list().is_some_and(|list| !list.is_flat());
    block.is_unclosed() && is_nested && (block.text.contains('\n') || block.text.ends_with(','))
}

#[derive(Default)]
struct Code {
    header: Vec<u64>,
    sizes: Vec<u64>,
    /// How many sizes each group has.
    lengths: Vec<usize>,
    /// The bracket of the first group.
    bracket: char,
}

impl Code {
    fn of(values: &[Value]) -> Result<Code, Problem> {
        let mut code = Code::default();
        code.add(values, ' ')?;
        Ok(code)
    }

    fn add(&mut self, values: &[Value], bracket: char) -> Result<(), Problem> {
        for run in values.chunk_by(|a, b| !a.is_list() && !b.is_list()) {
            match run {
                [Value::List(list)] => self.add(&list.items, list.bracket)?,
                _ if self.sizes.is_empty() && run.len() < values.len() => {
                    self.header.extend(numbers(run)?);
                }
                _ => {
                    if self.sizes.is_empty() {
                        self.bracket = bracket;
                    }
                    for value in run {
                        self.sizes.push(value.number()?);
                    }
                    self.lengths.push(run.len());
                }
            }
        }
        Ok(())
    }

    fn verdict(&self) -> Verdict {
        let sizes = &self.sizes[..];
        let count = sizes.len() as u64;
        let top = sizes[..self.lengths[0]].iter();
        let top = top.fold(0, |sum: u64, &size| sum.saturating_add(size));
        let place = |order, width, height| Header::new(order, width, height).place(sizes);
        let (order, placed) = match self.header[..] {
            [.., order, width, height] => (order, place(order, width, height)),
            [width, height] if width == top => {
                let as_square = |error| place(width, height, height).or(Err(error));
                (0, place(count, width, height).or_else(as_square))
            }
            [order, side] => (order, place(order, side, side)),
            // The OEIS puts the side first.
            [side] if self.bracket == '{' && side == top => (0, place(count, side, side)),
            _ => return self.without_header(top),
        };
        let resemblance = match self.header.len() {
            3.. if order == count => Resemblance::Certain,
            _ => Resemblance::Close,
        };
        Verdict::of(placed, Evidence::Stated, resemblance)
    }

    fn without_header(&self, top: u64) -> Verdict {
        match Dissection::from_sizes(top.max(1), None, &self.sizes) {
            Ok(dissection) if self.brackets_are_segments(&dissection) => {
                Verdict::Read(dissection, Evidence::Exact)
            }
            Ok(dissection) => Verdict::Read(dissection, Evidence::Guess),
            // Brackets round each size, or round all of them, say nothing of the width.
            Err(_) if [1, self.sizes.len()].contains(&self.lengths.len()) => {
                sizes::verdict(&self.sizes, Header::default())
            }
            Err(error) => Verdict::Failed(error.into(), Resemblance::Loose),
        }
    }

    fn brackets_are_segments(&self, dissection: &Dissection) -> bool {
        let squares = dissection.squares();
        let segments = squares.chunk_by(|a, b| (a.right(), a.y) == (b.x, b.y));
        segments.map(<[_]>::len).eq(self.lengths.iter().copied())
    }
}
