//! How a dissection is drawn on the screen.
//!
//! It is the figure that would be exported, but laid out for the room that it has, at a point to a pixel.

use std::cmp::Ordering;

use kurbo::{Point, Rect, Size};

use super::motion::Motion;
use super::text::{counted, sentence};
use crate::figure::{
    Blend, Dimension, FigureError, LabelList, Labels, Overlay, POINTS_PER_MM, Preset, Spread,
    Style, View, markup, moving_scene, screen_scene, spread_share, square_labels,
};
use crate::tiling::{Dissection, Resolution, Subsquare};

/// No label on the screen is smaller, in pixels.
const LEAST_FONT: f64 = 11.0;
/// A label that has all the room it wants is no smaller, in pixels.
const LEAST_USUAL_FONT: f64 = 13.0;
/// In pixels. Over squares that are all smaller, edges run together into a blur.
const LEAST_OVERLAID_SQUARE: f64 = 9.0;

/// All that a style shows, in the page's proportions. A font or a line that was chosen is as much larger or
/// smaller than the page's as it is than its preset's.
pub fn screen_style(style: &Style) -> Style {
    let preset = Style::of(style.preset);
    Style {
        width: 128.0,
        line: 0.75 * style.line / preset.line,
        font: 11.5 * style.font / preset.font,
        ..style.clone()
    }
}

/// A style enlarged or reduced until its page is so many `pixels` square. Until its room has been measured,
/// that is 0, and it keeps its size.
pub fn in_pixels(style: &Style, pixels: f64) -> Style {
    let width = match pixels {
        // The browser may have rounded its measure up.
        1.0.. => (pixels - 0.5) / POINTS_PER_MM,
        _ => style.width,
    };
    let scale = width / style.width;
    Style {
        width,
        height: Some(width),
        line: scale.max(1.0) * style.line,
        font: (scale * style.font).max(LEAST_USUAL_FONT),
        min_font: LEAST_FONT,
        ..style.clone()
    }
}

/// For a small figure beside equations, whose letters it shares. The less its `width`, in millimetres, the
/// larger its marks are for its size.
pub fn lettered_style(style: &Style, overlay: Overlay, width: f64) -> Style {
    Style {
        width,
        labels: Labels::Letters,
        overlay: Some(overlay),
        spread: style.spread,
        orientation: style.orientation,
        crosses: style.crosses.clone(),
        ..screen_style(&Style::of(Preset::Colour))
    }
}

/// For the sketch on which a dissection is solved by hand. Its expressions are to be read across a room.
pub fn sketch_in_room(room: Size) -> Style {
    let style = Style {
        font: 19.0,
        ..screen_style(&Style::default())
    };
    let style = in_pixels(&style, room.min_side());
    match room.min_side() {
        1.0.. => Style {
            width: (room.width - 0.5) / POINTS_PER_MM,
            height: Some((room.height - 0.5) / POINTS_PER_MM),
            ..style
        },
        _ => style,
    }
}

/// The graph alone, with its vertices about where the sketch has their squares.
pub fn graph_beside_sketch() -> Style {
    Style {
        panels: vec![View::GRAPH],
        ..lettered_style(&Style::default(), Overlay::Graph, 84.0)
    }
}

/// A dissection as the screen has it.
#[derive(Clone, PartialEq)]
pub struct ScreenFigure {
    quilt: Dissection,
    style: Style,
    /// From 0, which is to scale, to 1.
    spread: f64,
    /// Why some of the settings that were asked for are not in `style`.
    refusal: Option<FigureError>,
    /// How its squares are moving from those of the figure before, and what share of the way they have come.
    motion: Option<(Motion, f64)>,
}

#[derive(Clone, Default, PartialEq)]
pub struct DrawnFigure {
    /// Inline SVG, whose parts light one another.
    pub markup: String,
    pub size: Size,
    /// Where the squares are in that.
    pub squares: Rect,
    /// By subsquare: each one's place in that, and its label.
    parts: Vec<(Rect, String)>,
    /// Where the figure is not all that it seems.
    cautions: Vec<String>,
    unlabelled: LabelList,
}

impl DrawnFigure {
    /// What stands under the figure while an area of it is in view: its cautions, and the labels there that
    /// have no room.
    pub fn remarks(&self, view: Rect) -> Vec<String> {
        let is_in_view = |square: Subsquare| self.parts[square].0.overlaps(view);
        let list = Some(self.unlabelled.only(is_in_view).text()).filter(|it| !it.is_empty());
        self.cautions.iter().cloned().chain(list).collect()
    }

    /// The least rectangle that holds some squares.
    pub fn area_of(&self, squares: impl Iterator<Item = Subsquare>) -> Option<Rect> {
        let areas = squares.filter_map(|it| Some(self.parts.get(it.index())?.0));
        areas.reduce(|all, area| all.union(area))
    }

    pub fn square_at(&self, point: Point) -> Option<Subsquare> {
        self.parts
            .iter()
            .position(|(area, _)| area.contains(point))
            .map(Subsquare::new)
    }

    /// The centre of the smallest square in view. Of equals, it is the nearest to the middle.
    pub fn finest_place(&self, view: Rect) -> Option<Point> {
        // Rounding keeps equal squares equal.
        let rank = |area: &Rect| (area.width().round(), area.center().distance(view.center()));
        let areas = self.parts.iter().map(|&(area, _)| area);
        let finest = areas
            .filter(|area| view.contains(area.center()))
            .min_by(|a, b| rank(a).partial_cmp(&rank(b)).unwrap_or(Ordering::Equal));
        finest.map(|area| area.center())
    }

    /// The labels that are out of view while their squares are not, each with the middle of what shows.
    pub fn edge_labels(&self, view: Rect) -> Vec<(Point, String)> {
        let placed = |(area, label): &(Rect, String)| {
            let shown = area.intersect(view);
            let wanted = Size::new(label.chars().count() as f64 + 1.0, 3.0) * LEAST_FONT;
            let has_room = shown.width() > wanted.width && shown.height() > wanted.height;
            (has_room && !view.contains(area.center())).then(|| (shown.center(), label.clone()))
        };
        self.parts.iter().filter_map(placed).collect()
    }
}

impl ScreenFigure {
    /// `spread=auto` is settled at the style's own size, so that the screen agrees with an export.
    pub fn new(quilt: Dissection, style: Style) -> ScreenFigure {
        let (style, spread, refusal) = match spread_share(&quilt, &style) {
            Ok(spread) => (style, spread, None),
            Err(error) => (plain(&style), 0.0, Some(error)),
        };
        ScreenFigure {
            quilt,
            style,
            spread,
            refusal,
            motion: None,
        }
    }

    pub fn is_spread(&self) -> bool {
        match self.style.spread {
            Spread::Auto => self.spread > 0.0 && self.style.views()[0].squares,
            spread => spread == Spread::On,
        }
    }

    /// The link's figure, as large as a window holds, times the `zoom`. Its marks do not grow with the zoom,
    /// so small squares gain room for them.
    pub fn draw_in_window(&self, window: Size, zoom: f64) -> DrawnFigure {
        let page = window * zoom / POINTS_PER_MM;
        let side_of_a_panel = window.min_side() / (self.style.views().len() as f64).sqrt();
        let style = Style {
            width: page.width,
            height: Some(page.height),
            ..in_pixels(&screen_style(&self.style), side_of_a_panel)
        };
        self.draw(style, &[])
    }

    /// In the proportions of its own style, and at most so many `pixels` each way.
    pub fn draw_in_square(&self, pixels: f64, dimensions: &[Dimension]) -> DrawnFigure {
        self.draw(in_pixels(&self.style, pixels), dimensions)
    }

    fn draw(&self, mut style: Style, dimensions: &[Dimension]) -> DrawnFigure {
        let is_too_fine = self.is_too_fine(&style);
        if is_too_fine {
            style.overlay = Some(Overlay::None);
        }
        let mut refusal = self.refusal.clone();
        let scene = screen_scene(&self.quilt, &style, self.spread).or_else(|error| {
            refusal = Some(error);
            style = plain(&style);
            screen_scene(&self.quilt, &style, self.spread)
        });
        let Ok(mut scene) = scene else {
            return DrawnFigure::default();
        };
        scene.draw_dimensions(dimensions, &style);

        let mut title = self.quilt.description();
        let mut cautions = Vec::from_iter(refusal.map(sentence));
        if scene.is_spread {
            title += ", not to scale";
            cautions.push("not to scale".to_owned());
        }
        if is_too_fine {
            cautions.push("edges have no room at this size".to_owned());
        }
        if let count @ 1.. = scene.labels_left_out {
            cautions.push(counted(count, "label has", "labels have") + " no room at this size");
        }
        let labels = square_labels(&style.oriented(&self.quilt), &style).expect("it was drawn");
        let mut parts = Vec::from_iter(labels.into_iter().map(|label| (Rect::ZERO, label)));
        for (square, area) in scene.main_squares() {
            parts[square].0 = area;
        }
        let moving = self.motion.and_then(|(motion, fraction)| {
            let areas = motion.areas(&style.oriented(&self.quilt), fraction);
            moving_scene(&self.quilt, &style, &areas).ok()
        });
        DrawnFigure {
            markup: markup::markup(moving.as_ref().unwrap_or(&scene), &title),
            size: scene.size,
            squares: scene.subject_bounds(),
            parts,
            cautions,
            unlabelled: scene.unlabelled,
        }
    }

    /// Whether it has an overlay that would be only a blur.
    fn is_too_fine(&self, style: &Style) -> bool {
        let (drawn, page) = (style.oriented(&self.quilt), style.page());
        let unit = (page.width / drawn.width() as f64).min(page.height / drawn.height() as f64);
        let has_overlay = style.panels.is_empty() && style.overlay != Some(Overlay::None);
        has_overlay && unit * (drawn.sorted_sizes()[0] as f64) < LEAST_OVERLAID_SQUARE
    }
}

/// Without the settings that a dissection can be unsuited to.
fn plain(style: &Style) -> Style {
    let mut style = Style {
        grid: false,
        panels: Vec::new(),
        ..style.clone()
    };
    style.forget_dissection();
    style
}

/// A dissection moves as it is spread, and into a relative if both are drawn alone and to scale.
impl Blend for ScreenFigure {
    fn towards(&self, target: &ScreenFigure, fraction: f64) -> ScreenFigure {
        let mut blend = target.clone();
        if self.quilt == target.quilt && self.style.views() == target.style.views() {
            blend.spread = self.spread + (target.spread - self.spread) * fraction;
            blend.motion = self
                .motion
                .map(|(motion, done)| (motion, done + (1.0 - done) * fraction));
        } else if self.spread + target.spread == 0.0 && target.style.panels.is_empty() {
            let [old, new] = [self, target].map(|it| it.style.oriented(&it.quilt));
            blend.motion = Motion::between(&old, &new).map(|motion| (motion, fraction));
        }
        blend
    }
}

/// The style's crosses, with one moved on to the next of its four resolutions. It is counted as drawn.
pub fn next_resolution(quilt: &Dissection, style: &Style, cross: usize) -> Vec<Resolution> {
    let mut crosses = style.oriented_crosses(quilt);
    crosses.resize(crosses.len().max(cross + 1), Resolution::default());
    crosses[cross] = crosses[cross].next();
    let back = style.orientation.symmetry().inverse();
    style
        .oriented(quilt)
        .transformed_resolutions(&crosses, back)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::Orientation;
    use crate::support::keyword::Keyword;
    use crate::tiling::samples::{figure_one, from_tablecode};

    const WINDOW: Size = Size::new(600.0, 500.0);

    #[test]
    fn a_click_changes_just_the_cross_that_is_drawn_there_in_any_orientation() {
        let quilt = from_tablecode(&format!("12 4 3{}", " 1".repeat(12)));
        for orientation in Orientation::all() {
            let mut style = Style {
                orientation,
                ..Style::default()
            };
            let mut expected = style.oriented_crosses(&quilt);
            for _ in 0..4 {
                style.crosses = next_resolution(&quilt, &style, 1);
                expected[1] = expected[1].next();
                assert_eq!(style.oriented_crosses(&quilt), expected);
            }
        }
    }

    #[test]
    fn the_graph_of_a_long_strip_waits_for_a_zoom() {
        let strip = from_tablecode(&format!("100 100 1{}", " 1".repeat(100)));
        let figure = ScreenFigure::new(strip, Style::default());
        let [far, near] = [1.0, 2.0].map(|zoom| figure.draw_in_window(WINDOW, zoom));
        let has_edges = |drawn: &DrawnFigure| drawn.markup.contains("west-east-edges");
        assert_eq!([has_edges(&far), has_edges(&near)], [false, true]);
        let list = "unlabelled, from the top: 1 (100 times)";
        assert_eq!(
            far.remarks(far.size.to_rect()),
            ["edges have no room at this size", list]
        );
    }

    #[test]
    fn a_zoomed_view_names_the_squares_at_its_edges_and_lists_only_its_own_dots() {
        let quilt = from_tablecode(&format!("52 101 50 50 50{}", " 1".repeat(50)));
        let drawn = ScreenFigure::new(quilt, Style::default()).draw_in_window(WINDOW, 1.0);
        let corner = Rect::from_origin_size(drawn.squares.origin(), (60.0, 60.0));
        assert_eq!(drawn.edge_labels(corner), [(corner.center(), "50".into())]);
        assert!(drawn.remarks(corner).is_empty() && drawn.finest_place(corner).is_none());
        let whole = drawn.size.to_rect();
        assert!(drawn.edge_labels(whole).is_empty() && drawn.remarks(whole).len() == 1);
        assert!(drawn.finest_place(whole).unwrap().x > 0.98 * drawn.squares.x1);
    }

    #[test]
    fn a_setting_that_does_not_suit_the_quilt_is_named_over_a_plain_figure() {
        for (settings, expected) in [("shade=z", "the square z"), ("inset=a,h", "too much")] {
            let figure = ScreenFigure::new(figure_one(), Style::from_query(settings).unwrap());
            let drawn = figure.draw_in_window(WINDOW, 1.0);
            assert!(drawn.cautions[0].contains(expected) && drawn.markup.contains("vertices"));
        }
    }
}
