//! The figure of one dissection, for a file or for the screen.

use kurbo::{Rect, Size};

use super::caption::{Caption, with_label_lists};
use super::cells::cells_of;
use super::columns::choose_grid;
use super::content::FigureContent;
use super::fit::ViewLayout;
use super::inset::with_insets;
use super::smith::smith_scene;
use super::view::DrawnView;
use crate::figure::error::FigureError;
use crate::figure::scene::Scene;
use crate::figure::settings::{Style, View};
use crate::tiling::Dissection;

/// A dissection with the layers that the style asks for, its insets, and its list of the labels that have
/// no room. The caption is not among them.
pub fn quilt_scene(given: &Dissection, style: &Style) -> Result<Scene, FigureError> {
    let [view] = style.views()[..] else {
        return grid_scene(given, style, false);
    };
    let content = &FigureContent::new(given, style)?;
    let mut view_layout = ViewLayout::new(content, view, style.page(), style);
    let share = view_layout.spread_share();
    let note = Caption::scale_note(style);
    if share > 0.0 && view.squares {
        view_layout = view_layout.without(Size::new(0.0, note.height()));
    }
    let draw = |taken: f64| {
        let view_layout = view_layout.without(Size::new(0.0, taken));
        Ok(vec![view_scene(view_layout, share, false)?])
    };
    let scene = with_label_lists::<FigureError>(view_layout.space.size, style, draw)?.remove(0);
    Ok(match scene.is_spread {
        true => note.under(scene, "scale-note"),
        false => scene,
    })
}

/// A dissection for the screen, with parts that answer to the pointer. A lone view is a `share` of the way from
/// true to spread, and leaves the words under it to the page.
pub fn screen_scene(given: &Dissection, style: &Style, share: f64) -> Result<Scene, FigureError> {
    let [view] = style.views()[..] else {
        return grid_scene(given, style, true);
    };
    let content = &FigureContent::new(given, style)?;
    view_scene(
        ViewLayout::new(content, view, style.page(), style),
        share,
        true,
    )
}

/// The first view for the screen, with the squares on their way to their places. `areas` are by subsquare, and
/// in the dissection's own units.
pub fn moving_scene(
    given: &Dissection,
    style: &Style,
    areas: &[Rect],
) -> Result<Scene, FigureError> {
    let content = &FigureContent::new(given, style)?;
    let mut painter = ViewLayout::new(content, style.views()[0], style.page(), style).painter(0.0);
    let border = painter.placement.border;
    let scale = border.width() / content.dissection.width() as f64;
    let placed = |area: &Rect| area.scale_from_origin(scale) + border.origin().to_vec2();
    painter.placement.areas = areas.iter().map(placed).collect();
    let mut scene = painter.placement.empty_scene(true);
    DrawnView {
        has_leaders: false,
        ..DrawnView::new(content, painter)
    }
    .draw(&mut scene);
    Ok(scene)
}

/// How far a style has a dissection's first view spread: 0 is to scale, and 1 is spread.
pub fn spread_share(given: &Dissection, style: &Style) -> Result<f64, FigureError> {
    let content = &FigureContent::new(given, style)?;
    Ok(ViewLayout::new(content, style.views()[0], style.page(), style).spread_share())
}

pub(super) fn view_scene(
    view_layout: ViewLayout,
    share: f64,
    interactive: bool,
) -> Result<Scene, FigureError> {
    match view_layout.view {
        View::NETWORK => Ok(smith_scene(&view_layout, interactive)),
        _ => with_insets(view_layout, share, interactive),
    }
}

/// Several views of one dissection, on one page.
fn grid_scene(given: &Dissection, style: &Style, interactive: bool) -> Result<Scene, FigureError> {
    let cells = cells_of(&[given.into()], style)?;
    Ok(choose_grid(&cells, style, false)
        .pages(interactive)?
        .remove(0))
}
