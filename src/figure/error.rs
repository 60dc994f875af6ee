//! Why a figure could not be made.

use thiserror::Error;

use super::layout::cells::MAX_DETAILED;

/// Why a figure could not be made. It displays as a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{}{kind}", panel.map_or(String::new(), |number| format!("in panel {number}, ")))]
pub struct FigureError {
    kind: FigureErrorKind,
    /// The number of the panel that it is about, if there are several.
    panel: Option<usize>,
}

impl FigureError {
    /// What went wrong, with the value that was given and the limit.
    pub fn kind(&self) -> &FigureErrorKind {
        &self.kind
    }

    pub(super) fn in_panel(self, number: usize) -> FigureError {
        let panel = Some(number);
        FigureError { panel, ..self }
    }
}

impl From<FigureErrorKind> for FigureError {
    fn from(kind: FigureErrorKind) -> FigureError {
        FigureError { kind, panel: None }
    }
}

/// The causes of a [`FigureError`].
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message shows what its fields are")]
pub enum FigureErrorKind {
    #[error("there is nothing to draw")]
    NothingToDraw,
    #[error("there is no setting “{name}”; the settings are {}", known.join(", "))]
    UnknownSetting {
        name: String,
        known: Vec<&'static str>,
    },
    #[error("{name} cannot be “{value}”: it must be {allowed}")]
    BadSetting {
        name: String,
        value: String,
        allowed: String,
    },
    #[error("the caption is longer than the limit of {limit} characters")]
    CaptionTooLong { length: usize, limit: usize },
    #[error("this figure is of format {version}, from a later release of perkins")]
    LaterVersion { version: String },

    #[error("{setting} names the square {letter}, but the squares are a to {last}")]
    NoSuchSquare {
        setting: &'static str,
        letter: String,
        last: String,
    },
    #[error("highlight names pocket {number}, but this dissection has {count}, counted from 1")]
    NoSuchPocket { number: usize, count: usize },
    #[error("highlight is not a traverse: no {colour} edge runs from {from} to {to}")]
    NotATraverse {
        colour: &'static str,
        from: String,
        to: String,
    },
    #[error("inset names squares that cover too much of the figure to be magnified")]
    TooLargeToMagnify,
    #[error("the unit grid is drawn only to a side of {limit}, and this has {side}")]
    GridTooFine { side: u64, limit: u64 },
    #[error(
        "the network panel is drawn for at most {limit} squares, and this has {order}; \
         squares+network has no such limit"
    )]
    NetworkTooLarge { order: usize, limit: usize },

    #[error("layers names {layer}, which this figure does not have; give it the overlay {overlay}")]
    NoSuchLayer {
        layer: &'static str,
        overlay: &'static str,
    },

    #[error("{setting} is a setting of the whole figure, and one panel cannot have its own")]
    NotForPanels { setting: &'static str },
    #[error(
        "{setting} is for a figure of up to {MAX_DETAILED} panels, and this is a plate of {figures}"
    )]
    NotForPlates {
        setting: &'static str,
        figures: usize,
    },
    #[error(
        "a plate holds at most {max_figures} figures and {max_squares} squares, \
         and this would have {figures} and {squares}"
    )]
    PlateTooLarge {
        figures: usize,
        squares: usize,
        max_figures: usize,
        max_squares: usize,
    },

    #[error(
        "{width} × {height} pixels are past the limit of {} million; lower the dpi or the width",
        limit / 1_000_000
    )]
    TooManyPixels { width: u32, height: u32, limit: u64 },
    #[error(
        "the font of PDF and PNG has no “{character}” (U+{:04X}); export as SVG, or change the caption or label",
        u32::from(*character)
    )]
    NotInFont { character: char },
    #[error(
        "this figure is too large for TeX: it has {amount} {unit}, and the limit is {limit}; \
         export it as PDF, for \\includegraphics"
    )]
    TooLargeForTex {
        unit: &'static str,
        amount: usize,
        limit: usize,
    },
}
