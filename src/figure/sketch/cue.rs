//! The parts of a picture that a step draws the eye to.

use serde::{Deserialize, Serialize};

use crate::figure::scene::Ink;
use crate::planar::Vertex;
use crate::tiling::Side;

/// A part of a picture to draw the eye to, and why.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cue {
    pub part: GraphPart,
    pub tone: HighlightKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum GraphPart {
    Edge([Vertex; 2]),
    Triangle([Vertex; 3]),
    Vertex(Vertex),
    /// One side of a vertex's square.
    Side(Vertex, Side),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum HighlightKind {
    /// The step is about it.
    Current,
    /// The part explains the step.
    Reason,
    /// The part has gone wrong.
    Fault,
}

impl GraphPart {
    pub fn with(self, tone: HighlightKind) -> Cue {
        Cue { part: self, tone }
    }
}

impl HighlightKind {
    pub(super) fn wash(self) -> Ink {
        const PALE_GREEN: Ink = Ink::Tint(3);
        match self {
            HighlightKind::Current => Ink::Accent,
            HighlightKind::Reason => PALE_GREEN,
            HighlightKind::Fault => Ink::Warning,
        }
    }

    pub(super) fn ink(self) -> Ink {
        match self {
            HighlightKind::Current => Ink::Accent,
            HighlightKind::Reason => Ink::Network,
            HighlightKind::Fault => Ink::Alarm,
        }
    }
}
