//! How a dissection is drawn on the screen.

use super::text::counted;
use crate::figure::{Inset, Labels, MAX_GRID_SIDE, QuiltScenes, Style, markup};
use crate::tiling::{Dissection, Resolution};

/// The page draws a figure as if it were this wide, in millimetres, and the browser scales that.
pub const SCREEN_WIDTH: f64 = 128.0;

/// The layers of a style, in the page's own look.
pub fn screen_style(style: &Style) -> Style {
    Style {
        width: SCREEN_WIDTH,
        line: 0.75,
        font: 11.5,
        min_font: 8.0,
        inset: Inset::Off,
        labels: style.labels,
        graph: style.graph,
        network: style.network,
        cardinals: style.cardinals,
        grid: style.grid,
        crosses: style.crosses.clone(),
        ..Style::default()
    }
}

/// For the large figure. Zooming draws it larger, so that small squares gain room for full-size marks,
/// and takes the place of an inset.
pub fn zoomed_style(style: &Style, zoom: u32) -> Style {
    let has_insets = zoom == 1 && style.inset != Inset::Off;
    Style {
        width: SCREEN_WIDTH * f64::from(zoom),
        inset: if has_insets { Inset::Auto } else { Inset::Off },
        ..screen_style(style)
    }
}

/// What is drawn over a small figure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Overlay {
    None,
    Graph,
    Network,
}

/// For a small figure beside equations, whose letters it shares. The width is in millimetres.
pub fn lettered_style(style: &Style, overlay: Overlay, width: f64) -> Style {
    Style {
        width,
        labels: Labels::Letters,
        graph: overlay == Overlay::Graph,
        network: overlay == Overlay::Network,
        cardinals: true,
        ..screen_style(style)
    }
}

/// Inline SVG, whose parts light one another, and one more for each inset. A grid too fine to draw is left out.
pub fn quilt_markup(quilt: &Dissection, mut style: Style) -> String {
    style.grid &= quilt.width().max(quilt.height()) <= MAX_GRID_SIDE;
    let Ok(scenes) = QuiltScenes::new(quilt, &style, true) else {
        return String::new();
    };
    let mut html = markup::markup(&scenes.figure, &quilt.description());
    for inset in &scenes.insets {
        html += &markup::markup(inset, "A crowded region, magnified");
    }
    if let count @ 1.. = scenes.labels_left_out() {
        let labels = counted(count, "label has", "labels have");
        html += &format!(r#"<p class="left-out">{labels} no room at this size.</p>"#);
    }
    html
}

/// The resolutions, with that of one cross moved on to the next of its four.
pub fn next_resolution(mut crosses: Vec<Resolution>, cross: usize) -> Vec<Resolution> {
    crosses.resize(crosses.len().max(cross + 1), Resolution::default());
    crosses[cross] = crosses[cross].next();
    crosses
}

/// Where to scroll to, along one axis, so that zooming by `factor` keeps the middle of the view still.
pub fn scroll_after_zoom(scroll: i32, extent: i32, factor: f64) -> f64 {
    let half = f64::from(extent) / 2.0;
    (f64::from(scroll) + half) * factor - half
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cross_comes_round_in_four_clicks_and_leaves_the_others() {
        let once = next_resolution(Vec::new(), 1);
        assert_eq!(once, [Resolution::default(), Resolution::default().next()]);
        let round = (0..3).fold(once, |crosses, _| next_resolution(crosses, 1));
        assert_eq!(round, [Resolution::default(); 2]);
    }

    #[test]
    fn zooming_in_and_out_keeps_the_middle() {
        assert_eq!(scroll_after_zoom(0, 400, 2.0), 200.0);
        assert_eq!(scroll_after_zoom(200, 400, 0.5), 0.0);
    }
}
