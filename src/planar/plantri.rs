//! Reading the output of Brinkmann and McKay's plantri: `planar_code`, and the text form of `-a`.

use std::io::{self, BufRead};

use thiserror::Error;

use super::{CARDINALS, MAX_VERTICES, Triangulation};

#[derive(Debug, Error)]
pub enum PlantriError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("graph {graph}: {cause}")]
    Graph { graph: u64, cause: Cause },
}

#[derive(Debug, Error, PartialEq, Eq)]
pub enum Cause {
    #[error("the input ends in the middle of it")]
    Truncated,
    #[error("it has {0} vertices, and the limit is {MAX_VERTICES}")]
    TooLarge(usize),
    #[error("expected planar_code, or a line like `7 bcdefg,agfdc,abd,acbfe,adf,aedbg,afb`")]
    Malformed,
    #[error("it is not a triangulation of a 4-gon; use the output of `plantri -P4`")]
    NotTriangulatedQuadrilateral,
}

type Rotations = Vec<Vec<usize>>;

/// No graph within the limit needs a longer line.
const LONGEST_LINE: u64 = 4096;

/// The graphs of a stream, one by one.
pub struct Graphs<R> {
    input: R,
    binary: bool,
    read: u64,
}

impl<R: BufRead> Graphs<R> {
    /// Tells the two formats apart by how the stream starts.
    pub fn new(mut input: R) -> Result<Graphs<R>, PlantriError> {
        let first = input.fill_buf()?.first().copied();
        if first == Some(b'>') {
            let mut header = Vec::new();
            io::Read::take(&mut input, 32).read_until(b'<', &mut header)?;
            if !header.starts_with(b">>planar_code") || next_byte(&mut input)? != Some(b'<') {
                return Err(PlantriError::Graph {
                    graph: 1,
                    cause: Cause::Malformed,
                });
            }
        }
        // With `-h` there is no header, but only UTF-16 text has the zero that ends a list of neighbours.
        let binary = first == Some(b'>') || first < Some(0xfe) && input.fill_buf()?.contains(&0);
        Ok(Graphs {
            input,
            binary,
            read: 0,
        })
    }

    fn binary_graph(&mut self) -> io::Result<Option<Result<Rotations, Cause>>> {
        let Some(vertices) = next_byte(&mut self.input)? else {
            return Ok(None);
        };
        let mut rotations = Rotations::new();
        for _ in 0..vertices {
            let mut list = Vec::new();
            io::Read::take(&mut self.input, LONGEST_LINE).read_until(0, &mut list)?;
            if list.pop() != Some(0) {
                return Ok(Some(Err(Cause::Truncated)));
            }
            rotations.push(list.iter().map(|&vertex| usize::from(vertex) - 1).collect());
        }
        Ok(Some(Ok(rotations)))
    }

    fn text_graph(&mut self) -> io::Result<Option<Result<Rotations, Cause>>> {
        let mut line = String::new();
        loop {
            match next_byte(&mut self.input)? {
                end @ (None | Some(b'\n' | b'\r')) => {
                    let code = line.split('#').next().unwrap_or_default().trim();
                    if end.is_none() || !code.is_empty() {
                        return Ok((!code.is_empty()).then(|| parse_line(code)));
                    }
                    line.clear();
                }
                // The text is ASCII, so these are byte-order marks or the empty halves of UTF-16.
                Some(0 | 0xbb | 0xbf | 0xef | 0xfe | 0xff) => {}
                Some(_) if line.len() as u64 > LONGEST_LINE => {
                    return Ok(Some(Err(Cause::Malformed)));
                }
                Some(byte) => line.push(byte.into()),
            }
        }
    }
}

impl<R: BufRead> Iterator for Graphs<R> {
    type Item = Result<Triangulation, PlantriError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.read += 1;
        let rotations = if self.binary {
            self.binary_graph()
        } else {
            self.text_graph()
        };
        Some(
            rotations
                .transpose()?
                .map_err(PlantriError::from)
                .and_then(|rotations| {
                    let graph = rotations.and_then(|rotations| name_cardinals(&rotations));
                    graph.map_err(|cause| PlantriError::Graph {
                        graph: self.read,
                        cause,
                    })
                }),
        )
    }
}

fn next_byte(input: &mut impl BufRead) -> io::Result<Option<u8>> {
    let byte = input.fill_buf()?.first().copied();
    input.consume(byte.map_or(0, |_| 1));
    Ok(byte)
}

fn parse_line(line: &str) -> Result<Rotations, Cause> {
    let (count, lists) = line
        .split_once(char::is_whitespace)
        .ok_or(Cause::Malformed)?;
    let vertices: usize = count.parse().map_err(|_| Cause::Malformed)?;
    let vertex = |letter: u8| letter.checked_sub(b'a').map(usize::from);
    let rotations: Option<Rotations> = lists
        .split(',')
        .map(|list| list.trim().bytes().map(vertex).collect())
        .collect();
    rotations
        .filter(|rotations| rotations.len() == vertices)
        .ok_or(Cause::Malformed)
}

/// Finds the 4-gon and renumbers the vertices so that its corners come first.
fn name_cardinals(rotations: &Rotations) -> Result<Triangulation, Cause> {
    if rotations.len() > MAX_VERTICES {
        return Err(Cause::TooLarge(rotations.len()));
    }
    // Walking the outer face: at each corner, the next corner follows the last one clockwise.
    let onward = |from: usize, at: usize| {
        let around = rotations.get(at)?;
        Some(around[(around.iter().position(|&vertex| vertex == from)? + 1) % around.len()])
    };
    let quadrilateral = |a: usize, b: usize| {
        let c = onward(a, b)?;
        let d = onward(b, c)?;
        (c != a && d != a && d != b && onward(c, d)? == a).then_some([a, b, c, d])
    };
    let mut darts = rotations
        .iter()
        .enumerate()
        .flat_map(|(a, around)| around.iter().map(move |&b| (a, b)));
    let outer: Option<[usize; CARDINALS]> = darts.find_map(|(a, b)| quadrilateral(a, b));
    let renumbered = outer.and_then(|outer| {
        let old: Vec<usize> = outer
            .into_iter()
            .chain((0..rotations.len()).filter(|v| !outer.contains(v)))
            .collect();
        let new = |vertex: &usize| old.iter().position(|other| other == vertex);
        old.iter()
            .map(|&vertex| rotations[vertex].iter().map(new).collect())
            .collect::<Option<Rotations>>()
    });
    renumbered
        .and_then(|lists| Triangulation::from_rotations(&lists))
        .ok_or(Cause::NotTriangulatedQuadrilateral)
}
