//! The notations. Each function gives nothing for a block that is not in its form, and an error only for
//! one that bears its mark.

pub mod codes;
pub mod drawing;
pub mod grids;
pub mod positions;
pub mod walls;
