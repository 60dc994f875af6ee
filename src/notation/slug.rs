//! A dissection as it stands in a link: its tablecode, with hyphens for spaces.

use super::error::{Problem, ReadError};
use super::stated::Stated;
use super::text::whole_number;
use crate::tiling::Dissection;

impl Dissection {
    pub(crate) fn slug(&self) -> String {
        self.to_string().replace(' ', "-")
    }

    /// Reads a [`slug`](Self::slug), and nothing else.
    pub(crate) fn from_slug(slug: &str) -> Result<Dissection, ReadError> {
        let numbers: Result<Vec<u64>, Problem> = slug.split(['-', ' ']).map(whole_number).collect();
        let read = numbers.and_then(|numbers| match numbers[..] {
            [order, w, h, ref sizes @ ..] => Stated::new(order, w, h).place(sizes),
            _ => Err(Problem::NoCode),
        });
        read.map_err(Problem::overall)
    }
}
