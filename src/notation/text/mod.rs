//! Text as people type and save it, taken apart. Nothing here knows what a dissection is.

pub mod decode;
mod key;
mod line;
mod number;
mod statement;
mod token;
mod value;

pub use key::Key;
pub use line::{Line, Lines, linked_slug};
pub use number::whole_number;
pub use statement::{Role, Statement};
pub use token::{holds_code, is_blank};
pub use value::{List, Value, numbers, parse};
