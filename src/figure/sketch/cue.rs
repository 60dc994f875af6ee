//! The parts of a picture that a step draws the eye to.

use serde::{Deserialize, Serialize};

use crate::figure::scene::Ink;
use crate::planar::Vertex;
use crate::tiling::Side;

/// A part of a picture to draw the eye to, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cue {
    pub part: Part,
    pub tone: Tone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Edge([Vertex; 2]),
    Triangle([Vertex; 3]),
    Vertex(Vertex),
    /// One side of a vertex's square.
    Side(Vertex, Side),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tone {
    /// The step is about it.
    Current,
    /// It explains the step.
    Reason,
    /// It has gone wrong.
    Fault,
}

impl Part {
    pub fn with(self, tone: Tone) -> Cue {
        Cue { part: self, tone }
    }
}

impl Tone {
    pub(super) fn wash(self) -> Ink {
        const PALE_GREEN: Ink = Ink::Tint(3);
        match self {
            Tone::Current => Ink::Accent,
            Tone::Reason => PALE_GREEN,
            Tone::Fault => Ink::Warning,
        }
    }

    pub(super) fn ink(self) -> Ink {
        match self {
            Tone::Current => Ink::Accent,
            Tone::Reason => Ink::Network,
            Tone::Fault => Ink::Alarm,
        }
    }
}
