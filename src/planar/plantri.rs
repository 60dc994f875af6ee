//! Reading the output of Brinkmann and McKay's plantri: `planar_code`, and the text form of `-a`.
//!
//! `planar_code` gives the number of vertices and then each one's neighbours, numbered from 1 and ended
//! by 0. Each number is a byte, or two if the graph starts with a 0. Files may be joined, so a header
//! or a change of form can come before any graph.

use std::collections::VecDeque;
use std::io::{self, BufRead};

use thiserror::Error;

use super::{Embedding, MAX_VERTICES, Rotations, Triangulation, Vertex};

#[derive(Debug, Error)]
#[error("graph {graph}: {kind}")]
pub struct PlantriError {
    /// The graph's place in the stream, from 1.
    pub graph: u64,
    pub kind: PlantriErrorKind,
}

#[derive(Debug, Error)]
pub enum PlantriErrorKind {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("the input ends in the middle of it")]
    Truncated,
    #[error("it has {vertices} vertices, and the limit is {limit}")]
    TooLarge { vertices: usize, limit: usize },
    #[error("expected planar_code, or a line like `7 bcdefg,agfdc,abd,acbfe,adf,aedbg,afb`")]
    Malformed,
    #[error("it is not a triangulation of a 4-gon; use the output of `plantri -P4`")]
    NotTriangulated,
}

use PlantriErrorKind::{Malformed, NotTriangulated, TooLarge, Truncated};

type Result<T> = std::result::Result<T, PlantriErrorKind>;

/// For each vertex, the numbers from 0 of its neighbours, clockwise. The cardinals may be anywhere.
type Lists = Vec<Vec<usize>>;

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Text,
    Binary,
}

#[derive(Clone, Copy)]
enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    fn read(self, bytes: [u8; 2]) -> usize {
        usize::from(match self {
            ByteOrder::Little => u16::from_le_bytes(bytes),
            ByteOrder::Big => u16::from_be_bytes(bytes),
        })
    }
}

const HEADERS: [(&[u8], Option<ByteOrder>); 3] = [
    (b">>planar_code<<", None),
    (b">>planar_code le<<", Some(ByteOrder::Little)),
    (b">>planar_code be<<", Some(ByteOrder::Big)),
];

/// Enough bytes to see a header, or to tell text from binary.
const LOOKAHEAD: usize = 32;
/// No graph within the limit needs a longer line.
const LONGEST_LINE: usize = 4096;

/// The graphs of a stream, one by one. Nothing follows an error.
pub struct Graphs<R> {
    input: io::Bytes<R>,
    ahead: VecDeque<u8>,
    is_exhausted: bool,
    form: Form,
    /// As the latest header stated it.
    byte_order: Option<ByteOrder>,
    count: u64,
}

impl<R: BufRead> Graphs<R> {
    pub fn new(input: R) -> Graphs<R> {
        Graphs {
            input: input.bytes(),
            ahead: VecDeque::new(),
            is_exhausted: false,
            form: Form::Text,
            byte_order: None,
            count: 0,
        }
    }

    fn next_graph(&mut self) -> Result<Option<Triangulation>> {
        loop {
            self.look_ahead()?;
            let start: &[u8] = self.ahead.make_contiguous();
            if start.is_empty() {
                return Ok(None);
            }
            if let Some((header, order)) = HEADERS.iter().find(|(text, _)| start.starts_with(text))
            {
                self.ahead.drain(..header.len());
                self.form = Form::Binary;
                self.byte_order = *order;
                continue;
            }
            self.form = form_of(start).unwrap_or(self.form);
            let lists = match self.form {
                Form::Binary => self.binary_lists()?,
                Form::Text => match self.line()?.split('#').next().map(str::trim) {
                    None | Some("") => continue,
                    Some(code) => parse_line(code)?,
                },
            };
            return name_cardinals(&lists).map(Some).ok_or(NotTriangulated);
        }
    }

    fn binary_lists(&mut self) -> Result<Lists> {
        let mut vertices = usize::from(self.byte()?.ok_or(Truncated)?);
        let mut wide = None;
        if vertices == 0 {
            let bytes = self.two_bytes()?;
            // A count within the limit has one empty byte, which shows the order if no header did.
            let evident = if bytes[0] == 0 {
                ByteOrder::Big
            } else {
                ByteOrder::Little
            };
            let order = self.byte_order.unwrap_or(evident);
            vertices = order.read(bytes);
            wide = Some(order);
        }
        check_count(vertices)?;
        let mut lists = vec![Vec::new(); vertices];
        for list in &mut lists {
            while let Some(neighbour) = self.number(wide)?.checked_sub(1) {
                if list.len() == vertices {
                    return Err(NotTriangulated);
                }
                list.push(neighbour);
            }
        }
        Ok(lists)
    }

    /// The next number: two bytes if they have an order, and otherwise one.
    fn number(&mut self, wide: Option<ByteOrder>) -> Result<usize> {
        match wide {
            Some(order) => Ok(order.read(self.two_bytes()?)),
            None => Ok(self.byte()?.ok_or(Truncated)?.into()),
        }
    }

    fn two_bytes(&mut self) -> Result<[u8; 2]> {
        Ok([
            self.byte()?.ok_or(Truncated)?,
            self.byte()?.ok_or(Truncated)?,
        ])
    }

    fn line(&mut self) -> Result<String> {
        let mut line = String::new();
        loop {
            match self.byte()? {
                Some(b'\r') if self.ahead.front() == Some(&b'\n') => {}
                None | Some(b'\n' | b'\r') => return Ok(line),
                Some(byte) if is_padding(byte) => {}
                Some(_) if line.len() > LONGEST_LINE => return Err(Malformed),
                Some(byte) => line.push(byte.into()),
            }
        }
    }

    fn byte(&mut self) -> io::Result<Option<u8>> {
        self.look_ahead()?;
        Ok(self.ahead.pop_front())
    }

    /// Fills `ahead`, however the input happens to arrive.
    fn look_ahead(&mut self) -> io::Result<()> {
        while self.ahead.len() < LOOKAHEAD && !self.is_exhausted {
            match self.input.next() {
                Some(byte) => self.ahead.push_back(byte?),
                None => self.is_exhausted = true,
            }
        }
        Ok(())
    }
}

impl<R: BufRead> Iterator for Graphs<R> {
    type Item = std::result::Result<Triangulation, PlantriError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.count += 1;
        let graph = self.next_graph().map_err(|kind| {
            self.ahead.clear();
            self.is_exhausted = true;
            PlantriError {
                graph: self.count,
                kind,
            }
        });
        graph.transpose()
    }
}

/// The text is ASCII, so these are byte-order marks or the empty halves of UTF-16.
fn is_padding(byte: u8) -> bool {
    matches!(byte, 0 | 0xbb | 0xbf | 0xef | 0xfe | 0xff)
}

/// Text starts with two printable characters. A binary graph starts with small numbers, which are
/// control characters. `None` if there is too little to tell.
fn form_of(start: &[u8]) -> Option<Form> {
    let could_be_either = |byte: u8| is_padding(byte) || b"\t\n\r".contains(&byte);
    let mut telling = start.iter().filter(|&&byte| !could_be_either(byte));
    for _ in 0..2 {
        if telling.next()?.is_ascii_control() {
            return Some(Form::Binary);
        }
    }
    Some(Form::Text)
}

fn check_count(vertices: usize) -> Result<()> {
    if vertices > MAX_VERTICES {
        return Err(TooLarge {
            vertices,
            limit: MAX_VERTICES,
        });
    }
    Ok(())
}

fn parse_line(line: &str) -> Result<Lists> {
    let (count, lists) = line.split_once(char::is_whitespace).ok_or(Malformed)?;
    let vertices: usize = count.parse().map_err(|_| Malformed)?;
    check_count(vertices)?;
    let vertex = |letter: u8| letter.checked_sub(b'a').map(usize::from);
    let lists: Option<Lists> = lists
        .split(',')
        .map(|list| list.trim().bytes().map(vertex).collect())
        .collect();
    lists
        .filter(|lists| lists.len() == vertices)
        .ok_or(Malformed)
}

/// Finds the 4-gon, and renumbers the vertices so that its corners are the cardinals.
fn name_cardinals(lists: &Lists) -> Option<Triangulation> {
    let outer = find_quadrilateral(lists)?;
    let inner = (0..lists.len()).filter(|number| !outer.contains(number));
    let numbers: Vec<usize> = outer.into_iter().chain(inner).collect();
    let vertex = |number: &usize| {
        numbers
            .iter()
            .position(|other| other == number)
            .map(Vertex::new)
    };
    let around = |&number: &usize| lists[number].iter().map(vertex).collect();
    let rotations = numbers.iter().map(around).collect::<Option<Rotations>>()?;
    Triangulation::new(&Embedding::new(rotations).ok()?).ok()
}

/// The corners of the first face that has four.
fn find_quadrilateral(lists: &Lists) -> Option<[usize; 4]> {
    // Round a face, the next corner follows the last one clockwise about the present one.
    let onward = |last: usize, present: usize| {
        let around = lists.get(present)?;
        let at = around.iter().position(|&number| number == last)?;
        Some(around[(at + 1) % around.len()])
    };
    let quadrilateral = |a: usize, b: usize| {
        let c = onward(a, b)?;
        let d = onward(b, c)?;
        (c != a && d != a && d != b && onward(c, d)? == a).then_some([a, b, c, d])
    };
    (0..lists.len()).find_map(|a| lists[a].iter().find_map(|&b| quadrilateral(a, b)))
}
