//! The name of one square of a dissection.

use std::fmt::{self, Write};

crate::support::handle::handle! {
    /// A square of a dissection, by its place in tablecode order, or of a graph, by its place among
    /// the vertices that are not cardinal. It displays as its letter: a, b, …, z, aa, ab, ….
    Subsquare
}

impl fmt::Display for Subsquare {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const LETTERS: usize = 26;
        if let Some(prefix) = (self.0 / LETTERS).checked_sub(1) {
            Subsquare(prefix).fmt(f)?;
        }
        f.write_char(char::from(b'a' + (self.0 % LETTERS) as u8))
    }
}
