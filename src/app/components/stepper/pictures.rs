//! The graph and the squares, side by side.

use kurbo::Size;
use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::html::Figure;
use leptos::prelude::*;

use crate::app::components::linked::closest_attribute;
use crate::app::components::tween::tweened;
use crate::app::components::{Legend, Remarks, SceneView};
use crate::app::models::screen::{in_pixels, screen_style};
use crate::app::models::text::counted;
use crate::figure::markup::markup;
use crate::figure::{GraphSketch, LooseSquare, SquaresSketch, Style};
use crate::planar::Position;
use crate::tiling::Subsquare;
use crate::walkthrough::{DraggedSquare, DrawnStatement};

/// Heavier than a quilt's figure, as these pictures share the screen, but lighter as they get crowded.
fn sketch_style(order: usize, room: Size) -> Style {
    let style = Style {
        width: 104.0,
        line: 0.9,
        font: (19.0 - 0.3 * order as f64).clamp(11.0, 16.0),
        ..screen_style(&Style::default())
    };
    in_pixels(&style, room.min_side())
}

/// The children are the pane's buttons.
#[component]
pub fn GraphPane(
    graph: Memo<GraphSketch>,
    on_click: Option<Callback<usize>>,
    children: Children,
) -> impl IntoView {
    let has_guesses = move || graph.read().edges.iter().any(|edge| edge.is_guess);
    let graph = tweened(graph);
    let room = RwSignal::new(Size::ZERO);
    let scene = Memo::new(move |_| {
        let graph = graph.read();
        graph.scene(&sketch_style(graph.identities.len(), room.get()), true)
    });
    let scene_markup = move || markup(&scene.read(), &graph.read().title());
    let remarks = Memo::new(move |_| vec![scene.read().unlabelled.text()]);
    let on_action = move |clicked| {
        if let Some(on_click) = on_click {
            on_click.run(clicked);
        }
    };
    view! {
        <figure class="sketch" style=("--settled", move || graph.read().settled().to_string())>
            <SceneView markup=scene_markup class="canvas" on_action=Callback::new(on_action) room />
            <figcaption>
                <Remarks remarks />
                <Legend />
                <Show when=has_guesses>
                    <span class="key">
                        <i class="swatch guess"></i>
                        "a guess"
                    </span>
                </Show>
                {children()}
            </figcaption>
        </figure>
    }
}

/// The children are the pane's buttons.
#[component]
pub fn SquaresPane(
    squares: ReadSignal<SquaresSketch>,
    /// The equation being read, whose squares are lit and whose unknowns are drawn as arrows.
    statement: Memo<Option<DrawnStatement>>,
    pull: RwSignal<Option<DraggedSquare>>,
    freedoms: Memo<usize>,
    children: Children,
) -> impl IntoView {
    let root = NodeRef::<Figure>::new();
    let room = RwSignal::new(Size::ZERO);
    let scene = Memo::new(move |_| {
        let style = sketch_style(squares.read().squares.len(), room.get());
        let mut scene = squares.read().scene(&style, true);
        let arrows = statement
            .get()
            .map(|it| it.balance.dimensions_among(&squares.read().squares));
        scene.draw_dimensions(&arrows.unwrap_or_default(), &style);
        scene
    });
    let pinned = Memo::new(move |_| statement.get().map(|it| it.lights).unwrap_or_default());
    let drag = move |square: Subsquare, event: &PointerEvent| {
        let frame = root
            .get_untracked()?
            .query_selector(".frame rect")
            .ok()??
            .get_bounding_client_rect();
        let x = (f64::from(event.client_x()) - frame.left()) / frame.width();
        let y = (f64::from(event.client_y()) - frame.top()) / frame.height();
        pull.set(Some(DraggedSquare {
            square,
            to: Position { x, y },
        }));
        Some(())
    };
    let take_hold = move |event: PointerEvent| {
        let square = closest_attribute(&event, "data-action").and_then(|it| it.parse().ok());
        if let (Some(square), Some(root)) = (square, root.get_untracked()) {
            // What was pressed is replaced by the next drawing.
            let _ = root.set_pointer_capture(event.pointer_id());
            drag(Subsquare::new(square), &event);
        }
    };
    let is_free = Memo::new(move |_| squares.read().has_loose_square());
    view! {
        <figure
            class="settling"
            node_ref=root
            tabindex=move || is_free.get().then_some("0")
            on:pointerdown=take_hold
            on:pointermove=move |event| {
                if let Some(held) = pull.get_untracked() {
                    drag(held.square, &event);
                }
            }
            on:lostpointercapture=move |_| _ = pull.try_set(None)
            on:keydown=move |event| pull_by_key(&event, &squares.read_untracked(), pull)
            on:keyup=move |_| pull.set(None)
        >
            <SceneView markup=move || markup(&scene.read(), &squares.read().title()) class="canvas" pinned room />
            <figcaption>
                <Show when=move || is_free.get()>
                    <span>
                        <b>{move || counted(freedoms.get(), "freedom", "freedoms")}</b>
                        " left: drag a dashed square"
                    </span>
                </Show>
                {children()}
            </figcaption>
        </figure>
    }
}

/// Shift and an arrow pull the first loose square towards that side.
fn pull_by_key(
    event: &KeyboardEvent,
    sketch: &SquaresSketch,
    pull: RwSignal<Option<DraggedSquare>>,
) {
    let loose = sketch.squares.iter().position(LooseSquare::can_be_dragged);
    let Some(index) = loose.filter(|_| event.shift_key()) else {
        return;
    };
    let square = &sketch.squares[index];
    let mut to = Position {
        x: square.x + square.size / 2.0,
        y: square.y + square.size / 2.0,
    };
    match &*event.key() {
        "ArrowLeft" => to.x = 0.0,
        "ArrowRight" => to.x = 1.0,
        "ArrowUp" => to.y = 0.0,
        "ArrowDown" => to.y = 1.0,
        _ => return,
    }
    event.stop_propagation();
    event.prevent_default();
    pull.set(Some(DraggedSquare {
        square: Subsquare::new(index),
        to,
    }));
}
