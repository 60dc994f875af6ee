//! The notations. Each takes all of a record's tokens, and gives a dissection or an error.

pub mod bare;
mod codes;
pub mod drawing;
pub mod fields;
mod grids;
pub mod letters;
mod positions;
pub mod table;
pub mod walls;
