//! What a header or some prose states of a dissection, and holding the squares to it.

use super::error::{Problem, StatedBy};
use super::text::Key;
use crate::tiling::{Dissection, Fault, MAX_SQUARES, Square, TilingError};

/// Prose with one of these gives a bound, or speaks of some other square.
const HEDGES: &str = "up most least than between through largest smallest biggest each max min";

/// What a notation makes of a text that is in its form.
pub type Attempt = Result<Dissection, Problem>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stated {
    pub order: Option<u64>,
    pub width: Option<u64>,
    pub height: Option<u64>,
    /// “32 × 33” is written for either way up.
    pub may_be_turned: bool,
    pub by: StatedBy,
}

impl Stated {
    pub fn new(order: u64, width: u64, height: u64) -> Stated {
        Stated::partial([order, width, height].map(Some))
    }

    pub fn partial([order, width, height]: [Option<u64>; 3]) -> Stated {
        Stated {
            order,
            width,
            height,
            ..Stated::default()
        }
    }

    /// From the named fields or columns that `get` looks up.
    pub fn by_name(get: impl Fn(Key) -> Option<Result<u64, Problem>>) -> Result<Stated, Problem> {
        let extent = |key| get(key).or_else(|| get(Key::Side)).transpose();
        let (order, width) = (get(Key::Order).transpose()?, extent(Key::Width)?);
        Ok(Stated::partial([order, width, extent(Key::Height)?]))
    }

    /// Finds `order 6`, `6 squares`, `side 3`, `W: 3`, `3 × 2` and the like.
    /// A range, or two values for one thing, states nothing.
    pub fn in_prose(line: usize, text: &str) -> Stated {
        let text = text.to_lowercase();
        let words = words(&text);
        let word = |at: usize| words.get(at).copied().unwrap_or_default();
        let is_number = |at| word(at).starts_with(|c: char| c.is_ascii_digit());
        let is_link = |at| matches!(word(at), "-" | "." | "," | "/" | "to" | "and" | "or");
        let is_measure = |at| matches!(word(at), "x" | "×" | "by" | "times" | "squares" | "wide");
        let is_filler = |word| matches!(word, ":" | "=" | "-" | "of" | "is" | "length" | "n");
        // The orders, widths and heights.
        let mut found: [Vec<u64>; 3] = Default::default();
        let mut may_be_turned = false;
        for (at, number) in (0..words.len()).filter_map(|at| Some((at, word(at).parse().ok()?))) {
            let name = words[..at].iter().rposition(|word| !is_filler(word));
            let before = |back| name.map_or("", |name| word(name.wrapping_sub(back)));
            let is_field = matches!(word(at.wrapping_sub(1)), ":" | "=");
            let slots: &[usize] = match (before(0), word(at + 1)) {
                ("x" | "y", _) if is_field => return Stated::default(),
                (_, "x" | "×" | "by" | "times")
                    if is_number(at + 2) && word(at + 3) != "squares" =>
                {
                    may_be_turned = true;
                    found[2].extend(word(at + 2).parse::<u64>());
                    &[1]
                }
                _ if is_number(at + 1)
                    || is_link(at + 1) && is_number(at + 2) && !is_measure(at + 3) =>
                {
                    &[]
                }
                ("x" | "×" | "by" | "times" | "to" | "or", _) => &[],
                (_, "squares") if !matches!(word(at + 3), "side" | "size") => &[0],
                ("order", _) => &[0],
                ("side", _) if before(2) != "squares" || before(1) == "," => &[1, 2],
                ("width", _) | (_, "wide") => &[1],
                ("height", _) | (_, "high" | "tall") => &[2],
                ("w", _) if is_field => &[1],
                ("h", _) if is_field => &[2],
                _ => &[],
            };
            slots.iter().for_each(|&slot| found[slot].push(number));
        }
        let is_hedged = HEDGES.split(' ').any(|hedge| words.contains(&hedge));
        let mut stated = Stated::partial(found.map(|mut values| {
            values.dedup();
            values.pop().filter(|_| values.is_empty() && !is_hedged)
        }));
        (stated.may_be_turned, stated.by) = (may_be_turned, StatedBy::Prose(line));
        stated
    }

    pub fn is_empty(self) -> bool {
        self.order.or(self.width).or(self.height).is_none()
    }

    /// What it leaves open is taken from `other`.
    pub fn or(self, other: Stated) -> Stated {
        Stated {
            order: self.order.or(other.order),
            width: self.width.or(other.width),
            height: self.height.or(other.height),
            may_be_turned: if self.width.is_some() { self } else { other }.may_be_turned,
            by: if self.is_empty() { other } else { self }.by,
        }
    }

    pub fn has_extent(self, width: u64, height: u64) -> bool {
        self.width.unwrap_or(width) == width && self.height.unwrap_or(height) == height
    }

    /// `found` says what the squares come to.
    pub fn wrong_extent(self, found: String) -> Problem {
        let stated = match (self.width, self.height) {
            (Some(width), Some(height)) => format!("{width} × {height}"),
            (Some(width), None) => format!("a width of {width}"),
            (None, height) => format!("a height of {}", height.unwrap_or(0)),
        };
        Problem::WrongExtent(self.by, found, stated)
    }

    /// Places sizes in tablecode order, across the stated width.
    pub fn place(self, sizes: &[u64]) -> Attempt {
        let tiled = Dissection::from_sizes(self.width.unwrap_or(0), self.height, sizes);
        self.check_order(sizes.len(), tiled.as_ref().err())?;
        Ok(tiled?)
    }

    /// Takes squares that state their positions, counted from 0 or from 1.
    pub fn position(self, squares: impl Iterator<Item = Result<Square, Problem>>) -> Attempt {
        let mut squares: Vec<Square> = squares.collect::<Result<_, _>>()?;
        let least = squares.iter().map(|square| square.x.min(square.y)).min();
        let origin = u64::from(least == Some(1));
        for Square { x, y, .. } in &mut squares {
            (*x, *y) = (*x - origin, *y - origin);
        }
        let mut tiled = Dissection::from_squares(&squares);
        // A message gives a position as the text counts it.
        if let Err(error) = &mut tiled
            && let Fault::Gap { x, y, .. } | Fault::Overlap { x, y, .. } = &mut *error.fault
        {
            (*x, *y) = (*x + origin, *y + origin);
        }
        self.check_order(squares.len(), tiled.as_ref().err())?;
        self.check(tiled?)
    }

    pub fn check(self, dissection: Dissection) -> Attempt {
        self.check_order(dissection.order(), None)?;
        let (width, height) = (dissection.width(), dissection.height());
        if self.has_extent(width, height) || self.may_be_turned && self.has_extent(height, width) {
            return Ok(dissection);
        }
        Err(self.wrong_extent(format!("the squares span {width} × {height}")))
    }

    /// `fault` is what else is wrong with the squares.
    pub fn check_order(self, found: usize, fault: Option<&TilingError>) -> Result<(), Problem> {
        match self.order {
            Some(stated) if stated != found as u64 && found <= MAX_SQUARES => {
                Err(Problem::WrongCount {
                    by: self.by,
                    stated,
                    found,
                    tiling: fault.cloned().map(Box::new),
                })
            }
            _ => Ok(()),
        }
    }
}

/// Each run of letters, each run of digits, and each other mark, but for those of Markdown and TeX.
fn words(mut text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    while let Some(first) = text.chars().next() {
        let is_like = |c: char| c.is_alphanumeric() && c.is_numeric() == first.is_numeric();
        let length = text.find(|c| !is_like(c) || !is_like(first));
        let word;
        (word, text) = text.split_at(length.unwrap_or(text.len()).max(first.len_utf8()));
        words.extend((!" \t*`$\\\"~".contains(first)).then_some(word));
    }
    words
}
