//! A dissection as it is to be drawn, with what all its views share.

use std::cell::OnceCell;

use kurbo::Axis;

use super::spread::Lines;
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::layers::emphasis::{Emphasis, named_squares};
use crate::figure::{FigureError, Labels, Style};
use crate::tiling::{Dissection, Resolution, Subsquare};
use crate::transversal::Graph;

/// The longest side on which the unit grid is drawn.
pub const MAX_GRID_SIDE: u64 = 300;

pub struct Content {
    pub dissection: Dissection,
    pub resolutions: Vec<Resolution>,
    pub graph: Graph,
    pub emphasis: Emphasis,
    /// By subsquare. A square may be blank.
    pub labels: Vec<String>,
    lines: OnceCell<[Lines; 2]>,
}

impl Content {
    pub fn new(given: &Dissection, style: &Style) -> Result<Content, FigureError> {
        let side = given.width().max(given.height());
        if style.grid && side > MAX_GRID_SIDE {
            let limit = MAX_GRID_SIDE;
            return Err(Kind::GridTooFine { side, limit }.into());
        }
        let dissection = style.oriented(given);
        let resolutions =
            given.transformed_resolutions(&style.crosses, style.orientation.symmetry());
        let graph = Graph::new(&dissection, &resolutions);
        Ok(Content {
            emphasis: Emphasis::new(&dissection, &resolutions, &graph, style)?,
            labels: labels(&dissection, style)?,
            dissection,
            resolutions,
            graph,
            lines: OnceCell::new(),
        })
    }

    /// Those that part the width, and those that part the height.
    pub fn lines(&self) -> &[Lines; 2] {
        let across = |axis| Lines::across(axis, &self.dissection, &self.graph);
        self.lines
            .get_or_init(|| [Axis::Horizontal, Axis::Vertical].map(across))
    }
}

fn labels(dissection: &Dissection, style: &Style) -> Result<Vec<String>, FigureError> {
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
    Ok(labels)
}
