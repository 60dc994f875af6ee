//! A dissection as it is to be drawn, with what all its views share.

use std::cell::OnceCell;

use kurbo::Axis;

use super::spread::DividingLines;
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::layers::emphasis::{Emphasis, named_squares};
use crate::figure::{FigureError, Labels, Layer, Style, View};
use crate::support::keyword::Keyword;
use crate::tiling::{Dissection, Resolution, Square, Subsquare};
use crate::transversal::Graph;

/// The longest side on which the unit grid is drawn.
const MAX_GRID_SIDE: u64 = 300;
/// The most squares in a Smith diagram. Its layout takes seconds at that, and no page could show more.
const MAX_SMITH_ORDER: usize = 1_000;

pub struct FigureContent {
    pub dissection: Dissection,
    pub resolutions: Vec<Resolution>,
    pub graph: Graph,
    pub emphasis: Emphasis,
    /// By subsquare. A square may be blank.
    pub labels: Vec<String>,
    /// The width and height of what is drawn: the whole, or the least rectangle that holds a part.
    extent: (u64, u64),
    /// The North-West corner of that rectangle.
    pub corner: (u64, u64),
    lines: OnceCell<[DividingLines; 2]>,
}

impl FigureContent {
    pub fn new(given: &Dissection, style: &Style) -> Result<FigureContent, FigureError> {
        let side = given.width().max(given.height());
        if style.grid && side > MAX_GRID_SIDE {
            let limit = MAX_GRID_SIDE;
            return Err(Kind::GridTooFine { side, limit }.into());
        }
        let order = given.order();
        if order > MAX_SMITH_ORDER && style.panels.contains(&View::NETWORK) {
            let limit = MAX_SMITH_ORDER;
            return Err(Kind::NetworkTooLarge { order, limit }.into());
        }
        check_layers(style)?;
        let dissection = style.oriented(given);
        let [(west, east), (north, south)] = bounds_of_part(&dissection, style)?;
        let resolutions = style.oriented_crosses(given);
        let graph = Graph::new(&dissection, &resolutions);
        Ok(FigureContent {
            emphasis: Emphasis::new(&dissection, &resolutions, &graph, style)?,
            labels: square_labels(&dissection, style)?,
            extent: (east - west, south - north),
            corner: (west, north),
            dissection,
            resolutions,
            graph,
            lines: OnceCell::new(),
        })
    }

    pub fn extent(&self) -> (u64, u64) {
        self.extent
    }

    pub fn blank_labels(&self) -> Vec<String> {
        vec![String::new(); self.labels.len()]
    }

    /// What a screen reader says of a square. It does not give away a size that a worksheet hides.
    pub fn description(&self, subsquare: Subsquare) -> String {
        let Square { x, y, size } = self.dissection.squares()[subsquare];
        match &self.labels[subsquare] {
            label if *label == size.to_string() || *label == subsquare.to_string() => {
                format!("Square {subsquare}: size {size}, at ({x}, {y})")
            }
            label if label.is_empty() => format!("Square {subsquare}"),
            label => format!("Square {subsquare}: {label}"),
        }
    }

    /// The lines that divide the width, and those that divide the height.
    pub fn lines(&self) -> &[DividingLines; 2] {
        let across = |axis| DividingLines::across(axis, &self.dissection, &self.graph);
        self.lines
            .get_or_init(|| [Axis::Horizontal, Axis::Vertical].map(across))
    }
}

/// A layer that the one view lacks would be left out in silence.
fn check_layers(style: &Style) -> Result<(), Kind> {
    let is_lacking = |layer: &&Layer| style.panels.is_empty() && !layer.is_in(style.overlay_view());
    let Some(&layer) = style.layers.iter().find(is_lacking) else {
        return Ok(());
    };
    let overlay = if layer == Layer::Network {
        "network"
    } else {
        "graph"
    };
    Err(Kind::NoSuchLayer {
        layer: layer.keyword(),
        overlay,
    })
}

/// The least and greatest x of the squares that are drawn, and the same for y.
fn bounds_of_part(dissection: &Dissection, style: &Style) -> Result<[(u64, u64); 2], FigureError> {
    named_squares("only", &style.only, dissection.order())?;
    let shown = dissection.subsquares().filter(|&it| style.shows_square(it));
    let squares = shown.map(|it| dissection.squares()[it]);
    let span = |start: fn(Square) -> u64| {
        let far = squares.clone().map(|it| start(it) + it.size).max();
        (
            squares.clone().map(start).min().unwrap_or(0),
            far.unwrap_or(0),
        )
    };
    Ok([span(|square| square.x), span(|square| square.y)])
}

/// By subsquare. Those outside the part that is drawn are blank.
pub fn square_labels(dissection: &Dissection, style: &Style) -> Result<Vec<String>, FigureError> {
    let size = |subsquare: Subsquare| dissection.squares()[subsquare].size.to_string();
    let usual = |subsquare: Subsquare| match style.labels {
        Labels::Sizes => size(subsquare),
        Labels::Letters => subsquare.to_string(),
        Labels::None => String::new(),
    };
    let mut labels: Vec<String> = dissection.subsquares().map(usual).collect();
    let numbers: Vec<usize> = style.label.iter().map(|label| label.square).collect();
    let named = named_squares("label", &numbers, dissection.order())?;
    for (subsquare, label) in named.into_iter().zip(&style.label) {
        labels[subsquare] = label.text.clone().unwrap_or_else(|| size(subsquare));
    }
    for subsquare in dissection
        .subsquares()
        .filter(|&it| !style.shows_square(it))
    {
        labels[subsquare].clear();
    }
    Ok(labels)
}
