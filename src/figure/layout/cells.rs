//! The cells of a figure's grid: one for each view of each panel.

use std::rc::Rc;

use super::content::FigureContent;
use crate::figure::error::{FigureError, FigureErrorKind as Kind};
use crate::figure::layers::emphasis::named_squares;
use crate::figure::{Panel, Style, View};

/// The most cells in a figure.
pub const MAX_PLATE_FIGURES: usize = 200;
/// The most squares in the panels of a figure, all told.
const MAX_PLATE_SQUARES: usize = 5_000;
/// Up to this many cells may each have leaders, insets and a list of labels. More would be a clutter.
pub const MAX_DETAILED: usize = 6;

pub struct FigureCell {
    /// The index of the panel that it is a view of.
    pub panel: usize,
    pub content: Rc<FigureContent>,
    pub view: View,
    pub style: Style,
    pub name: Option<String>,
}

/// The panels must be in the order in which they are drawn.
pub fn cells_of(panels: &[Panel], common: &Style) -> Result<Vec<FigureCell>, FigureError> {
    let styles = styles_of(panels, common)?;
    check_limits(panels, &styles)?;
    let mut cells = Vec::new();
    for (index, (panel, style)) in panels.iter().zip(styles).enumerate() {
        let content = FigureContent::new(&panel.dissection, &style);
        let content = Rc::new(content.map_err(|error| match panels.len() {
            1 => error,
            _ => error.in_panel(index + 1),
        })?);
        cells.extend(style.views().into_iter().map(|view| FigureCell {
            panel: index,
            content: content.clone(),
            view,
            style: style.clone(),
            name: panel.name.clone(),
        }));
    }
    Ok(cells)
}

/// The common settings may shade and label squares that only the larger dissections have.
fn styles_of(panels: &[Panel], common: &Style) -> Result<Vec<Style>, FigureError> {
    let orders = panels.iter().map(|panel| panel.dissection.order());
    let largest = orders.max().unwrap_or(1);
    let labelled = Vec::from_iter(common.label.iter().map(|label| label.square));
    named_squares("shade", &common.shade, largest)?;
    named_squares("label", &labelled, largest)?;
    let style = |panel: &Panel| {
        let (mut common, order) = (common.clone(), panel.dissection.order());
        common.shade.retain(|&square| square < order);
        common.label.retain(|label| label.square < order);
        panel.style(&common)
    };
    Ok(panels.iter().map(style).collect())
}

fn check_limits(panels: &[Panel], styles: &[Style]) -> Result<(), Kind> {
    let figures = styles.iter().map(|style| style.views().len()).sum();
    let squares = panels.iter().map(|panel| panel.dissection.order()).sum();
    if figures > MAX_PLATE_FIGURES || squares > MAX_PLATE_SQUARES {
        return Err(Kind::PlateTooLarge {
            figures,
            squares,
            max_figures: MAX_PLATE_FIGURES,
            max_squares: MAX_PLATE_SQUARES,
        });
    }
    if figures > MAX_DETAILED && styles.iter().any(|style| style.inset.is_required()) {
        let setting = "inset";
        return Err(Kind::NotForPlates { setting, figures });
    }
    Ok(())
}
