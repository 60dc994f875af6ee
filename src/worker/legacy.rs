//! The untyped question that the old Search and Learn pages ask.

use super::{Candidate, Seek};

#[derive(Clone)]
pub enum Question {
    Candidate {
        order: usize,
        number: usize,
        seek: Seek,
    },
}

#[derive(Clone)]
pub enum Reply {
    Candidate(Candidate),
}
