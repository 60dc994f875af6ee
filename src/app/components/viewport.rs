//! The window on a large figure: wheel, pinch and drag, and the arrow keys, zoom and pan it.

use std::collections::BTreeMap;

use kurbo::{Point, Rect, Size, Vec2};
use leptos::ev::{FocusEvent, MouseEvent, PointerEvent, WheelEvent};
use leptos::html::Div;
use leptos::prelude::*;
use web_sys::Element;

use super::measure::{measure, wheel_pixels};
use super::{SceneView, on_shortcut};
use crate::app::models::framing::Framing;
use crate::app::models::screen::DrawnFigure;
use crate::app::route::Camera;
use crate::app::router::{Router, use_router};

/// How far a wheel turns to double the zoom, in pixels. A pinch on a trackpad is a wheel with Ctrl, and finer.
const WHEEL_TO_DOUBLE: f64 = 300.0;
const TRACKPAD_PINCH_TO_DOUBLE: f64 = 70.0;
/// A press that moves less than this, in pixels, is a click.
const LEAST_DRAG: f64 = 4.0;
/// The share of the window that an arrow key moves.
const KEY_STEP: f64 = 0.15;

/// Moves the link's camera over a figure.
#[derive(Clone, Copy)]
pub struct ViewportState {
    router: Router,
    window: RwSignal<Size>,
    drawn: Memo<DrawnFigure>,
}

impl ViewportState {
    /// `draw` is given the size of the window, and the zoom.
    pub fn new(draw: impl Fn(Size, f64) -> DrawnFigure + Send + Sync + 'static) -> ViewportState {
        let router = use_router();
        let window = RwSignal::new(Size::ZERO);
        let zoom = Memo::new(move |_| router.link.read().figure.camera.zoom());
        let drawn = Memo::new(move |_| match window.get() {
            window if window.min_side() < 1.0 => DrawnFigure::default(),
            window => draw(window, zoom.get()),
        });
        ViewportState {
            router,
            window,
            drawn,
        }
    }

    pub fn drawn(self) -> Memo<DrawnFigure> {
        self.drawn
    }

    pub fn camera(self) -> Camera {
        self.router.link.read().figure.camera
    }

    /// The height of the window that is empty under the figure.
    pub fn spare_below(self) -> f64 {
        let Framing { window, scene, .. } = self.framing();
        ((window.height - scene.height) / 2.0).max(0.0)
    }

    /// The part of the figure that the window shows.
    pub fn view(self) -> Rect {
        self.window.get().to_rect() - self.framing().corner(self.camera()).to_vec2()
    }

    /// Zooming in goes towards the smallest square in view, as that is what wants the room.
    pub fn zoom_by(self, factor: f64) {
        let view = untrack(|| self.view());
        let finest = self.drawn.read_untracked().finest_place(view);
        let aim = finest.filter(|_| factor > 1.0).unwrap_or(view.center());
        let in_window = |at: Point| at - view.origin().to_vec2();
        self.shift(in_window(aim), in_window(view.center()), factor);
    }

    fn framing(self) -> Framing {
        let (window, drawn) = (self.window.get(), self.drawn.read());
        Framing {
            window,
            scene: drawn.size,
            squares: drawn.squares,
        }
    }

    /// Zooms, and takes what was at one point of the window to another.
    fn shift(self, from: Point, to: Point, factor: f64) {
        let set = |camera| self.router.update(|link| link.figure.camera = camera);
        untrack(|| {
            let before = self.camera();
            let place = self.framing().place_at(before, from);
            // The figure must be drawn at the new zoom before it can be placed.
            let zoomed = Camera::new(before.zoom() * factor, before.centre());
            set(zoomed);
            set(self.framing().holding(zoomed.zoom(), place, to));
        });
    }

    fn pan(self, by: Vec2) {
        self.shift(Point::ZERO, by.to_point(), 1.0);
    }
}

/// The middle of the fingers that are down, and how far they are from it.
fn grip(fingers: &BTreeMap<i32, Point>) -> (Point, f64) {
    let count = fingers.len() as f64;
    let sum = fingers
        .values()
        .fold(Vec2::ZERO, |sum, at| sum + at.to_vec2());
    let middle = (sum / count).to_point();
    let reach: f64 = fingers.values().map(|at| at.distance(middle)).sum();
    (middle, reach.max(1.0))
}

/// The children lie over the figure, and move with it.
#[component]
pub fn Viewport(
    viewport_state: ViewportState,
    on_action: Callback<usize>,
    children: Children,
) -> impl IntoView {
    let root = NodeRef::<Div>::new();
    measure(root, viewport_state.window);
    let is_zoomed = Memo::new(move |_| viewport_state.camera().is_zoomed());
    let in_window = move |x: f64, y: f64| {
        let bounds = root.get_untracked()?.get_bounding_client_rect();
        Some(Point::new(x - bounds.left(), y - bounds.top()))
    };
    let locate =
        move |event: &MouseEvent| in_window(event.client_x().into(), event.client_y().into());

    let on_wheel = move |event: WheelEvent| {
        let to_double = match event.ctrl_key() {
            true => TRACKPAD_PINCH_TO_DOUBLE,
            false => WHEEL_TO_DOUBLE,
        };
        let factor = (-wheel_pixels(&event) / to_double).clamp(-1.0, 1.0).exp2();
        // The wheel scrolls past an embed until that is clicked, and past a figure with nothing to zoom out of.
        let is_passing =
            viewport_state.router.is_embedded.get() && document().has_focus() != Ok(true);
        let is_for_zoom = (event.ctrl_key() || !is_passing) && (factor > 1.0 || is_zoomed.get());
        if let Some(at) = locate(&event).filter(|_| is_for_zoom) {
            event.prevent_default();
            viewport_state.shift(at, at, factor);
        }
    };

    let fingers = StoredValue::new(BTreeMap::new());
    let press = move |event: PointerEvent| {
        if event.is_primary() {
            fingers.write_value().clear();
        }
        if let Some(at) = locate(&event).filter(|_| event.button() == 0) {
            fingers.write_value().insert(event.pointer_id(), at);
        }
    };
    let drag = move |event: PointerEvent| {
        let (id, mut held) = (event.pointer_id(), fingers.get_value());
        let (at, root) = (locate(&event)?, root.get_untracked()?);
        let is_under_way = root.has_pointer_capture(id) || held.len() > 1;
        if event.buttons() == 0 || !is_under_way && held.get(&id)?.distance(at) < LEAST_DRAG {
            return None;
        }
        let (from, reach) = grip(&held);
        *held.get_mut(&id)? = at;
        let (to, new_reach) = grip(&held);
        // What was pressed is replaced by the next drawing. The capture also keeps a drag from being a click.
        held.keys().for_each(|&id| _ = root.set_pointer_capture(id));
        fingers.set_value(held);
        viewport_state.shift(from, to, new_reach / reach);
        Some(())
    };
    let release = move |event: PointerEvent| _ = fingers.write_value().remove(&event.pointer_id());

    on_shortcut(move |event| {
        let way = match &*event.key() {
            "ArrowLeft" => Vec2::new(1.0, 0.0),
            "ArrowRight" => Vec2::new(-1.0, 0.0),
            "ArrowUp" => Vec2::new(0.0, 1.0),
            "ArrowDown" => Vec2::new(0.0, -1.0),
            _ => return,
        };
        if is_zoomed.get_untracked() {
            event.prevent_default();
            viewport_state.pan(way * KEY_STEP * viewport_state.window.get_untracked().min_side());
        }
    });
    // The Tab key can reach a square that is out of sight.
    let follow_focus = move |event: FocusEvent| {
        let target: Element = event_target(&event);
        let bounds = target.get_bounding_client_rect();
        let at = in_window(
            bounds.x() + bounds.width() / 2.0,
            bounds.y() + bounds.height() / 2.0,
        )?;
        let window = viewport_state.window.get_untracked().to_rect();
        let is_hidden = target.matches(":focus-visible").ok()? && !window.contains(at);
        is_hidden.then(|| viewport_state.pan(window.center() - at))
    };

    let placement = Memo::new(move |_| {
        let framing = viewport_state.framing();
        (framing.corner(viewport_state.camera()), framing.scene.width)
    });
    let edge_labels = move || {
        let label = |(at, text): (Point, String)| {
            let place = format!("left: {:.0}px; top: {:.0}px", at.x, at.y);
            view! { <span class="edge-label" aria-hidden="true" prop:style=place>{text}</span> }
        };
        let labels = viewport_state
            .drawn
            .read()
            .edge_labels(viewport_state.view());
        labels.into_iter().map(label).collect_view()
    };
    view! {
        <div
            class="viewport"
            node_ref=root
            class:zoomed=is_zoomed
            on:wheel=on_wheel
            on:pointerdown=press
            on:pointermove=move |event| _ = drag(event)
            on:pointerup=release
            on:pointercancel=release
            on:focusin=move |event| _ = follow_focus(event)
        >
            <div
                style:left=move || format!("{:.1}px", placement.get().0.x)
                style:top=move || format!("{:.1}px", placement.get().0.y)
                style:width=move || format!("{}px", placement.get().1.ceil())
            >
                <SceneView markup=move || viewport_state.drawn.read().markup.clone() class="canvas" on_action />
                {edge_labels}
                {children()}
            </div>
        </div>
    }
}
