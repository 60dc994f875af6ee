//! Squares in a rectangle: valid by construction, with their symmetries and properties.

mod dissection;
mod error;
mod properties;
mod segments;
mod skyline;
mod square;
mod symmetry;

pub use dissection::Dissection;
pub use error::{Fault, TilingError};
pub use properties::Cross;
pub use segments::{Resolution, Segment};
pub use square::{MAX_SIDE, MAX_SQUARES, Square};
pub use symmetry::{Side, Symmetries, Symmetry, SymmetryClass};

/// The name of the subsquare at `index` in tablecode order: a, b, …, z, aa, ab, ….
pub fn letter(index: usize) -> String {
    let last = char::from(b'a' + (index % 26) as u8);
    if index < 26 {
        last.to_string()
    } else {
        format!("{}{last}", letter(index / 26 - 1))
    }
}

#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;
