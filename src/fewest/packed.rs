//! The table as a file.
//!
//! After a line that names the format come sections, each a 32-bit little-endian length and a zlib
//! stream. Section 0 holds each side's order, a byte each, for the plot. Section k is the piece for the
//! kth thousand sides: for each, its order and then its sizes in tablecode order, as LEB128 numbers.
//! A square that is as large as its place allows, as over half are, is written as 0.
//! The site serves each section as a file of its own.

use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

use super::{BestQuilts, FewestError, LAST_TABLED_SIDE};
use crate::tiling::{Dissection, Skyline, TilingError};

const HEADER: &[u8] = b"perkins fewest 1\n";
const SIDES_PER_PIECE: u64 = 1_000;
pub(super) const PIECES: usize = (LAST_TABLED_SIDE / SIDES_PER_PIECE) as usize;
/// Well above any real section, so that a damaged one cannot use up the memory.
const MAX_SECTION_BYTES: usize = 1 << 20;

pub struct PackedTable<'a> {
    sections: Vec<&'a [u8]>,
}

impl<'a> PackedTable<'a> {
    pub fn shipped() -> Result<PackedTable<'static>, FewestError> {
        PackedTable::new(include_bytes!("table.bin"))
    }

    /// Whether a file is meant as a table, whole or not.
    pub fn is_one(bytes: &[u8]) -> bool {
        bytes.starts_with(HEADER)
    }

    pub fn new(bytes: &'a [u8]) -> Result<PackedTable<'a>, FewestError> {
        let split = || {
            let mut rest = bytes.strip_prefix(HEADER)?;
            let mut sections = Vec::new();
            while let Some((length, after)) = rest.split_first_chunk() {
                let (section, after) =
                    after.split_at_checked(u32::from_le_bytes(*length) as usize)?;
                sections.push(section);
                rest = after;
            }
            (rest.is_empty() && sections.len() == 1 + PIECES).then_some(PackedTable { sections })
        };
        split().ok_or(FewestError::DamagedTable)
    }

    pub fn piece(&self, number: usize) -> Result<TablePiece, FewestError> {
        TablePiece::new(number, self.sections[number])
    }

    /// The orders of sides 1, 2, 3 and so on, from section 0. A side with no quilt has 0.
    pub fn read_orders(section: &[u8]) -> Result<Vec<u8>, FewestError> {
        inflate(section)
    }

    /// Checks every entry, and that section 0 tells the truth about them.
    pub fn unpack(&self) -> Result<BestQuilts, FewestError> {
        let mut table = BestQuilts::default();
        for number in 1..=PIECES {
            for quilt in self.piece(number)?.quilts()? {
                table.offer(&quilt);
            }
        }
        if PackedTable::read_orders(self.sections[0])? != orders(&table) {
            return Err(FewestError::DamagedTable);
        }
        Ok(table)
    }

    pub fn pack(table: &BestQuilts) -> Result<Vec<u8>, TilingError> {
        let mut sections = vec![Vec::new(); 1 + PIECES];
        sections[0] = orders(table);
        for side in 1..=LAST_TABLED_SIDE {
            write_entry(table.get(side), &mut sections[TablePiece::number_of(side)])?;
        }
        let mut bytes = HEADER.to_vec();
        for section in sections {
            let compressed = compress_to_vec_zlib(&section, 9);
            bytes.extend((compressed.len() as u32).to_le_bytes());
            bytes.extend(compressed);
        }
        Ok(bytes)
    }
}

/// The entries for a thousand sides.
pub struct TablePiece {
    number: usize,
    entries: Vec<Vec<u64>>,
}

impl TablePiece {
    /// The number of the piece, and of the section, that holds a side.
    pub fn number_of(side: u64) -> usize {
        side.div_ceil(SIDES_PER_PIECE) as usize
    }

    pub fn new(number: usize, section: &[u8]) -> Result<TablePiece, FewestError> {
        let mut bytes = inflate(section)?.into_iter();
        let mut read_entry = || {
            let order = read_number(&mut bytes)?;
            (0..order).map(|_| read_number(&mut bytes)).collect()
        };
        let entries: Option<_> = (0..SIDES_PER_PIECE).map(|_| read_entry()).collect();
        Ok(TablePiece {
            number,
            entries: entries.ok_or(FewestError::DamagedTable)?,
        })
    }

    fn first_side(&self) -> u64 {
        (self.number as u64 - 1) * SIDES_PER_PIECE + 1
    }

    /// The entry for a side, checked as a quilt of that side.
    pub fn quilt(&self, side: u64) -> Result<Option<Dissection>, FewestError> {
        let index = side.checked_sub(self.first_side());
        let entry = index.and_then(|index| self.entries.get(index as usize));
        let Some(entry) = entry.filter(|entry| !entry.is_empty()) else {
            return Ok(None);
        };
        match lay_out(side, entry) {
            Ok(quilt) if quilt.is_prime() => Ok(Some(quilt)),
            _ => Err(FewestError::BadEntry { side }),
        }
    }

    pub fn quilts(&self) -> Result<Vec<Dissection>, FewestError> {
        (self.first_side()..self.first_side() + SIDES_PER_PIECE)
            .filter_map(|side| self.quilt(side).transpose())
            .collect()
    }
}

fn orders(table: &BestQuilts) -> Vec<u8> {
    (1..=LAST_TABLED_SIDE)
        .map(|side| table.get(side).map_or(0, |quilt| quilt.order() as u8))
        .collect()
}

fn inflate(section: &[u8]) -> Result<Vec<u8>, FewestError> {
    decompress_to_vec_zlib_with_limit(section, MAX_SECTION_BYTES)
        .map_err(|_| FewestError::DamagedTable)
}

fn lay_out(side: u64, entry: &[u64]) -> Result<Dissection, TilingError> {
    let mut skyline = Skyline::new(side, Some(side), entry.len())?;
    for (index, &size) in entry.iter().enumerate() {
        skyline.place(index, if size == 0 { skyline.room() } else { size })?;
    }
    let sizes: Vec<u64> = skyline.placed().iter().map(|square| square.size).collect();
    Dissection::from_sizes(side, Some(side), &sizes)
}

fn write_entry(quilt: Option<&Dissection>, bytes: &mut Vec<u8>) -> Result<(), TilingError> {
    write_number(quilt.map_or(0, Dissection::order) as u64, bytes);
    let Some(quilt) = quilt else { return Ok(()) };
    let mut skyline = Skyline::new(quilt.width(), Some(quilt.height()), quilt.order())?;
    for (index, size) in quilt.sizes().enumerate() {
        write_number(if size == skyline.room() { 0 } else { size }, bytes);
        skyline.place(index, size)?;
    }
    Ok(())
}

fn write_number(mut number: u64, bytes: &mut Vec<u8>) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

/// Three bytes hold any size in the table.
fn read_number(bytes: &mut impl Iterator<Item = u8>) -> Option<u64> {
    let mut number = 0;
    for shift in [0, 7, 14] {
        let byte = bytes.next()?;
        number |= u64::from(byte & 0x7f) << shift;
        if byte < 0x80 {
            return Some(number);
        }
    }
    None
}
