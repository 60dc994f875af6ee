//! A dissection on its way from true to spread, for the screen.

use super::content::Content;
use super::fit::{Fit, Fitting};
use super::panel::Panel;
use crate::figure::scene::Scene;
use crate::figure::{FigureError, Style};
use crate::tiling::Dissection;

/// A dissection under the style's overlay, with no inset and no note, from a `share` of 0, which is to scale,
/// to 1. On the way, a square shows its label once it has room for it.
pub fn spreading_scene(
    given: &Dissection,
    style: &Style,
    share: f64,
) -> Result<Scene, FigureError> {
    let content = Content::new(given, style)?;
    let fitting = Fitting::whole(&content, style.overlay_view(), style);
    let fit = match share {
        ..=0.0 => fitting.to_scale(),
        1.0.. => fitting.spread(),
        _ => {
            let Fit { placement, sizing } = fitting.spread();
            let placement = fitting.to_scale().placement.towards(&placement, share);
            Fit { placement, sizing }
        }
    };
    Ok(Panel::new(&content, &fit, style).scene(true))
}

impl Style {
    /// Whether it has a dissection spread, under its overlay.
    pub(crate) fn spreads(&self, given: &Dissection) -> bool {
        let content = Content::new(given, self);
        content.is_ok_and(|content| Fitting::whole(&content, self.overlay_view(), self).spreads())
    }
}
