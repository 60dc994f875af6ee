//! Splitting a run among machines.

use std::str::FromStr;

/// One of `count` disjoint shares of a run, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    pub index: usize,
    pub count: usize,
}

impl Part {
    pub const WHOLE: Part = Part { index: 0, count: 1 };
}

impl FromStr for Part {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Part, Self::Err> {
        let read = |(index, count): (&str, &str)| {
            Some(Part {
                index: index.parse().ok()?,
                count: count.parse().ok()?,
            })
        };
        let part = text.split_once('/').and_then(read);
        part.ok_or("write a part as i/m, such as 0/8")
    }
}
