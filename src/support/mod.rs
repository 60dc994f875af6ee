//! Small tools that know nothing of quilts.

pub mod bits;
pub mod handle;
pub mod keyword;
pub mod range;
