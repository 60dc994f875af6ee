//! The notations of one line, which all give the sizes in tablecode order.

use crate::notation::block::Block;
use crate::notation::error::Problem;
use crate::notation::input_notation::InputNotation;
use crate::notation::stated::{Attempt, Stated};
use crate::notation::text::{Value, numbers};
use crate::tiling::{Dissection, Fault, MAX_SQUARES};

/// One pair of round brackets about equal sizes is a row of squares. Any other lone pair is a plain list.
fn is_one_row(block: &Block) -> bool {
    let row = block.only_list().filter(|list| list.bracket == '(');
    row.is_some_and(|row| row.items.iter().all(|item| *item == row.items[0]))
}

/// The first three of a run of numbers, and the others.
fn headed(block: &Block) -> Option<([u64; 3], Vec<u64>)> {
    let run = block
        .flat()
        .filter(|_| block.from.is_some() || !is_one_row(block));
    let (header, sizes) = run?.split_first_chunk::<3>()?;
    Some((numbers(header).ok()?.try_into().ok()?, numbers(sizes).ok()?))
}

/// The order, the width and the height, and then that many sizes: `6 3 3 2 1 1 1 1 1`.
pub fn tablecode(block: &Block) -> Option<Attempt> {
    let ([order, width, height], sizes) =
        headed(block).filter(|it| it.0[0] == it.1.len() as u64)?;
    let attempt = Stated::new(order, width, height).place(&sizes);
    let Err(problem) = attempt else {
        return Some(attempt);
    };
    sizes.first().filter(|&&size| size <= width.min(height))?;
    // A slip may tile by chance as bare sizes, so that reading is only offered.
    let all = [&[order, width, height], &sizes[..]].concat();
    Some(Err(match with_any_width(&all, block.stated) {
        Ok(_) => problem.noted("it tiles if it is read as sizes, not as a tablecode".into()),
        Err(_) => problem,
    }))
}

/// A square that gives its side once, or a tablecode with too few sizes or too many.
pub fn loose_tablecode(block: &Block) -> Option<Attempt> {
    let ([order, width, height], sizes) = headed(block)?;
    let all = [&[order, width, height], &sizes[..]].concat();
    let square = Stated::new(order, width, width).place(&all[2..]);
    if square.is_ok() || block.from.is_some() && order == all[2..].len() as u64 {
        return Some(square);
    }
    let problem = Stated::new(order, width, height).place(&sizes).err()?;
    let fit = !sizes.is_empty() && sizes.iter().all(|it| (1..=width.min(height)).contains(it));
    let has_header = order <= MAX_SQUARES as u64 && fit && !all.is_sorted_by(|a, b| a >= b);
    (has_header || problem.is_cut_short() || block.from.is_some()).then_some(Err(problem))
}

/// The sizes, bracketed by horizontal segment, perhaps after a header: `(2,1)(1)(1,1,1)`.
#[derive(Default)]
struct Groups {
    header: Vec<u64>,
    sizes: Vec<u64>,
    /// How many sizes each group has.
    lengths: Vec<usize>,
    /// The sum of each.
    widths: Vec<u64>,
    /// The bracket of the first.
    bracket: Option<char>,
}

impl Groups {
    fn of(block: &Block) -> Option<Groups> {
        let is_plain_list = block.flat().is_some() && !is_one_row(block);
        // A line of bare numbers under a code is no more of it.
        let has_bare_end = block.is_wrapped && block.values.last().is_some_and(Value::is_numeral);
        if is_plain_list && (block.only_list().is_none() || block.from.is_none()) || has_bare_end {
            return None;
        }
        let mut groups = Groups::default();
        groups.add(block.values, ' ')?;
        groups.bracket.map(|_| groups)
    }

    fn add(&mut self, values: &[Value], bracket: char) -> Option<()> {
        for run in values.chunk_by(|a, b| !a.is_list() && !b.is_list()) {
            if let [Value::List(list)] = run {
                self.add(&list.items, list.bracket)?;
            } else if self.sizes.is_empty() && run.len() < values.len() {
                self.header.extend(numbers(run).ok()?);
            } else {
                let sizes = numbers(run).ok()?;
                self.bracket.get_or_insert(bracket);
                self.lengths.push(sizes.len());
                self.widths.push(sum(run));
                self.sizes.extend(sizes);
            }
        }
        Some(())
    }

    /// Nothing, if there is no header.
    fn by_header(&self) -> Option<Attempt> {
        let (count, top) = (self.sizes.len() as u64, self.widths[0]);
        let place = |order, width, height| Stated::new(order, width, height).place(&self.sizes);
        Some(match self.header[..] {
            // A catalogue may number its lines.
            [.., order, width, height] => place(order, width, height),
            [width, height] if width == top => place(count, width, height)
                .or_else(|error| place(width, height, height).or(Err(error))),
            [order, side] => place(order, side, side),
            // The OEIS puts the side first.
            [side] if self.bracket == Some('{') && side == top => place(count, side, side),
            _ => return None,
        })
    }

    /// Catalogues bracket crosses in several ways, so only the first group is relied on, for the width.
    fn by_top(&self) -> Attempt {
        let width = self.widths[0].max(1);
        Ok(Dissection::from_sizes(width, None, &self.sizes)?)
    }
}

/// A last bracket missed out of one line is a slip. A list that breaks off between items has lost some.
fn may_be_cut_short(block: &Block) -> bool {
    let is_nested = block.only_list().is_some_and(|list| !list.is_flat());
    block.is_unclosed() && (block.text.ends_with(',') || is_nested && block.text.contains('\n'))
}

fn sum(values: &[Value]) -> u64 {
    let sizes = values.iter().filter_map(|size| size.number().ok());
    sizes.fold(0, u64::saturating_add)
}

/// The sum of the first group of a Bouwkamp code.
pub fn top_width(block: &Block) -> Option<u64> {
    let first_list = || Some(sum(&block.values.iter().find_map(Value::as_list)?.items));
    Groups::of(block).map_or_else(first_list, |groups| Some(groups.widths[0]))
}

/// A Bouwkamp code with a header that counts it, or bracketed as perkins writes it.
pub fn bouwkamp(block: &Block) -> Option<Attempt> {
    let groups = Groups::of(block).filter(|_| !may_be_cut_short(block))?;
    if let Some(attempt) = groups.by_header() {
        let is_counted = groups.header.iter().nth_back(2) == Some(&(groups.sizes.len() as u64));
        return (attempt.is_ok() || is_counted).then_some(attempt);
    }
    let dissection = groups.by_top().ok()?;
    let segments = (dissection.squares()).chunk_by(|a, b| (a.right(), a.y) == (b.x, b.y));
    (segments.map(<[_]>::len).eq(groups.lengths)).then_some(Ok(dissection))
}

/// Any other Bouwkamp code.
pub fn loose_bouwkamp(block: &Block) -> Option<Attempt> {
    let groups = Groups::of(block)?;
    if may_be_cut_short(block) {
        return Some(Err(Problem::Unclosed));
    }
    // Brackets round each size, or round all of them, say nothing of the width.
    let has_no_top = [1, groups.sizes.len()].contains(&groups.lengths.len());
    let attempt = groups.by_header().unwrap_or_else(|| match groups.by_top() {
        Err(_) if has_no_top => with_any_width(&groups.sizes, block.stated),
        attempt => attempt,
    });
    // One slip makes one zero, or one group wider than the top.
    let zeros = groups.sizes.iter().filter(|&&size| size == 0).count();
    let top = groups.widths[0];
    let wider = groups.widths.iter().filter(|&&width| width > top).count();
    let is_like = zeros < 2 && (wider < 2 || block.row_length().is_none_or(|length| length == 1));
    (attempt.is_ok() || is_like || block.from.is_some()).then_some(attempt)
}

/// The sizes alone: `18 15 7 8 14 4 10 1 9`.
pub fn sizes(block: &Block) -> Option<Attempt> {
    let sizes = numbers(block.flat().filter(|run| run.len() > 1)?).ok()?;
    if may_be_cut_short(block) {
        return Some(Err(Problem::Unclosed));
    }
    let zeros = sizes.iter().filter(|&&size| size == 0).count();
    (zeros < 2 || block.from.is_some()).then(|| with_any_width(&sizes, block.stated))
}

pub fn area(sizes: &[u64]) -> u128 {
    sizes.iter().map(|&size| u128::from(size).pow(2)).sum()
}

/// Tries each width that a run of sizes along the top could have.
pub fn with_any_width(sizes: &[u64], stated: Stated) -> Attempt {
    if sizes.len() > MAX_SQUARES {
        return Err(Problem::too_many_squares(sizes.len()));
    }
    if let Some(index) = sizes.iter().position(|&size| size == 0) {
        return Err(Problem::untiled(Fault::ZeroSize { index }));
    }
    let area = area(sizes);
    let widths = sizes.iter().scan(0, |width, size| {
        *width += size;
        Some(*width)
    });
    let tilings = widths.filter_map(|width| {
        let height = u64::try_from(area / u128::from(width)).ok()?;
        area.is_multiple_of(width.into()).then_some(())?;
        Dissection::from_sizes(width, Some(height), sizes).ok()
    });
    let mut tilings = Vec::from_iter(tilings);
    if stated.width.or(stated.height).is_some() {
        // The one that is stated comes first, and then the same turned.
        tilings.sort_by_key(|it| !stated.has_extent(it.height(), it.width()));
        tilings.sort_by_key(|it| !stated.has_extent(it.width(), it.height()));
        tilings.truncate(1);
    }
    let mut tilings = tilings.into_iter().map(|it| (InputNotation::Sizes, it));
    match (tilings.next(), tilings.next()) {
        (None, _) => Err(Problem::SizeList),
        (Some((_, only)), None) => Ok(only),
        (Some(one), Some(other)) => Err(Problem::ambiguous([one, other])),
    }
}
