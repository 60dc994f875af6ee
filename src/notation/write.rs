//! Writing a dissection on one line.

use std::io::Write;

use serde::{Deserialize, Serialize};

use crate::support::keyword::Keyword;
use crate::tiling::{Dissection, Square, SymmetryClass};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Notation {
    #[default]
    Tablecode,
    Bouwkamp,
    Json,
    Csv,
}

#[derive(Serialize)]
struct JsonLine<'a> {
    order: usize,
    width: u64,
    height: u64,
    squares: &'a [Square],
}

impl Notation {
    /// What comes before the first line of a file.
    pub fn header(self) -> &'static str {
        if self == Notation::Csv {
            "tablecode,order,width,height,symmetry,crosses,simple,perfect\n"
        } else {
            ""
        }
    }

    /// Appends one line, without its ending. `class` saves working out the symmetry where it is known.
    #[inline]
    pub fn write(self, dissection: &Dissection, class: Option<SymmetryClass>, out: &mut Vec<u8>) {
        let (order, width, height) = (dissection.order(), dissection.width(), dissection.height());
        // Writing to a vector cannot fail.
        match self {
            Notation::Tablecode => write_numbers(dissection.numbers(), b' ', out),
            Notation::Bouwkamp => {
                for group in dissection
                    .squares()
                    .chunk_by(|a, b| (a.right(), a.y) == (b.x, b.y))
                {
                    out.push(b'(');
                    write_numbers(group.iter().map(|square| square.size), b',', out);
                    out.push(b')');
                }
            }
            Notation::Json => drop(serde_json::to_writer(
                out,
                &JsonLine {
                    order,
                    width,
                    height,
                    squares: dissection.squares(),
                },
            )),
            Notation::Csv => {
                write_numbers(dissection.numbers(), b' ', out);
                let symmetry = class.unwrap_or_else(|| dissection.symmetry()).keyword();
                let (crosses, simple, perfect) = (
                    dissection.cross_count(),
                    dissection.is_simple(),
                    dissection.is_perfect(),
                );
                drop(write!(
                    out,
                    ",{order},{width},{height},{symmetry},{crosses},{simple},{perfect}"
                ));
            }
        }
    }

    #[inline]
    pub fn write_line(
        self,
        dissection: &Dissection,
        class: Option<SymmetryClass>,
        out: &mut Vec<u8>,
    ) {
        self.write(dissection, class, out);
        out.push(b'\n');
    }

    pub fn to_text(self, dissection: &Dissection) -> String {
        let mut out = Vec::new();
        self.write(dissection, None, &mut out);
        String::from_utf8_lossy(&out).into_owned()
    }
}

#[inline]
fn write_numbers(numbers: impl Iterator<Item = u64>, separator: u8, out: &mut Vec<u8>) {
    numbers.for_each(
        #[inline(always)]
        |number| {
            if number < 100 {
                // Nearly every number of a long list is, with one digit or two in no pattern. So both
                // cases append three bytes, and the shorter gives one back, with no branch to mispredict.
                let [tens, units] = [number / 10, number % 10].map(|digit| b'0' + digit as u8);
                let is_short = usize::from(number < 10);
                let text = u32::from_le_bytes([tens, units, separator, 0]) >> (8 * is_short);
                out.extend_from_slice(&text.to_le_bytes()[..3]);
                out.truncate(out.len() - is_short);
            } else {
                out.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
                out.push(separator);
            }
        },
    );
    out.pop();
}

impl Dissection {
    /// The Bouwkamp code: the sizes, bracketed by horizontal segment.
    ///
    /// ```
    /// let quilt: perkins::Dissection = "8 5 5 3 2 2 2 1 1 1 1".parse()?;
    /// assert_eq!(quilt.bouwkamp(), "(3,2)(2)(2,1)(1,1,1)");
    /// # Ok::<(), perkins::ReadError>(())
    /// ```
    pub fn bouwkamp(&self) -> String {
        Notation::Bouwkamp.to_text(self)
    }
}
