//! Text as people type and save it, taken apart. Nothing here knows what a dissection is.

pub mod cells;
pub mod decode;
mod key;
mod line;
mod number;
mod plain;
mod token;
mod value;

pub use key::Key;
pub use line::{Line, Lines, linked_slugs};
pub use number::whole_number;
pub use plain::{as_given, plain};
pub use token::{Token, Tokens, closes, holds_code, opens};
pub use value::{List, Value, leaves, numbers, parse};
