//! The board itself, under a pointer or the keys.

use kurbo::Size;
use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::html::Div;
use leptos::prelude::*;

use super::Game;
use crate::app::components::SceneView;
use crate::app::models::play::{BoardCell, CellOffset, HandKey, HeldSquare};
use crate::app::models::screen::{in_pixels, screen_style};
use crate::app::models::text::counted;
use crate::figure::markup::markup;
use crate::figure::{BoardSketch, Style};
use crate::tiling::Square;

/// How near to a corner a press must be to resize its square, in pixels.
const CORNER_REACH: f64 = 22.0;

#[component]
pub fn BoardSurface(game: Game, #[prop(into)] shows_graph: Signal<bool>) -> impl IntoView {
    let Game { hand, .. } = game;
    let cells = NodeRef::<Div>::new();
    let shown = Memo::new(move |_| {
        hand.read()
            .as_ref()
            .map_or_else(|| game.board.get(), HeldSquare::board)
    });
    let extent = Memo::new(move |_| shown.read().extent());
    let room = RwSignal::new(Size::ZERO);
    let longer_side = Memo::new(move |_| room.get().max_side());
    let scene = Memo::new(move |_| {
        let (board, extent) = (shown.read(), extent.get());
        let sketch = BoardSketch {
            extent: (extent.width, extent.height),
            squares: board.squares(),
            edges: shows_graph.get().then(|| board.contacts()),
        };
        let style = Style {
            font: 15.0,
            ..screen_style(&Style::default())
        };
        sketch.scene(&in_pixels(&style, longer_side.get()))
    });
    let title = move || {
        let squares = counted(shown.read().squares().len(), "square", "squares");
        format!(
            "A board of {} by {}, with {squares}",
            extent.get().width,
            extent.get().height
        )
    };
    let inset = move || {
        let scene = scene.read();
        let [down, across] = [
            scene.origin.y / scene.size.height,
            scene.origin.x / scene.size.width,
        ];
        format!("{}% {}%", 100.0 * down, 100.0 * across)
    };
    let aspect = move || {
        scene
            .with(|scene| scene.size.width / scene.size.height)
            .to_string()
    };

    // Where the pointer is and how far it reaches, both in cells.
    let locate = move |event: &PointerEvent| {
        let frame = cells.get_untracked()?.get_bounding_client_rect();
        let unit = frame.width() / extent.get_untracked().width as f64;
        let from_corner = [
            f64::from(event.client_x()) - frame.left(),
            f64::from(event.client_y()) - frame.top(),
        ];
        Some((from_corner.map(|length| length / unit), CORNER_REACH / unit))
    };
    let is_dragging = StoredValue::new(false);
    // Where a press began, for as long as it may yet be a swipe that scrolls the page.
    let swipe_start = StoredValue::new(None);
    let press = move |event: PointerEvent| {
        let Some((point, reach)) =
            locate(&event).filter(|_| event.is_primary() && event.button() == 0)
        else {
            return;
        };
        if let Some(cells) = cells.get_untracked() {
            let _ = cells.set_pointer_capture(event.pointer_id());
        }
        is_dragging.set_value(true);
        let board = game.board.read_untracked();
        let held = HeldSquare::at(&board, point, reach);
        let can_move = !held.is_new() && board.bare_cells().next().is_some();
        swipe_start.set_value((!can_move).then_some(point));
        hand.set(Some(held));
    };
    let drag = move |event: PointerEvent| {
        let is_held = is_dragging.get_value() && event.is_primary();
        if let Some((point, _)) = locate(&event).filter(|_| is_held) {
            // A square is drawn along its diagonal, so a drag that is steep is a swipe.
            let is_slanted =
                |[x, y]: &mut [f64; 2]| 2.0 * (point[0] - *x).abs() > (point[1] - *y).abs();
            swipe_start.write_value().take_if(is_slanted);
            let cell = extent.get_untracked().cell_at(point);
            hand.maybe_update(|hand| hand.as_mut().map(|hand| hand.drag(cell)).is_some());
        }
    };
    let release = move |event: PointerEvent| {
        if event.is_primary() && std::mem::take(&mut *is_dragging.write_value()) {
            game.release_square();
        }
    };

    let active = move || {
        hand.read()
            .as_ref()
            .map(|hand| hand.square)
            .or_else(|| game.selected())
    };
    let cursor = move || {
        let BoardCell { x, y } = game.cell();
        hand.read().is_none().then_some(Square { x, y, size: 1 })
    };
    let held_size = move || hand.read().as_ref().map(|hand| hand.square.size);
    let spoken = move || {
        let BoardCell { x, y } = game.cell();
        let state = if hand.read().is_some() {
            "Holding a square"
        } else {
            "A square"
        };
        match active() {
            Some(Square { x, y, size }) => format!(
                "{state} of size {size}, from column {}, row {}",
                x + 1,
                y + 1
            ),
            None => format!("Bare, column {}, row {}", x + 1, y + 1),
        }
    };
    view! {
        <div
            class="board"
            tabindex="0"
            role="application"
            aria-label="The board"
            aria-describedby="board-keys"
            style=("--aspect", aspect)
            style=("--columns", move || extent.get().width.to_string())
            style=("--rows", move || extent.get().height.to_string())
            on:keydown=move |event| on_key(game, &event)
            on:focus=move |_| _ = game.cursor.write().get_or_insert_default()
            on:blur=move |_| _ = hand.try_set(None)
        >
            <SceneView markup=move || markup(&scene.read(), &title()) room />
            <div
                class="cells"
                node_ref=cells
                style:inset=inset
                on:pointerdown=press
                on:pointermove=drag
                on:touchmove=move |event| {
                    if swipe_start.get_value().is_none() && event.cancelable() {
                        event.prevent_default();
                    }
                }
                on:pointerup=release
                on:pointercancel=move |_| hand.set(None)
            >
                <Outline class="marked" square=game.marked />
                <Outline class="in-hand" square=active>
                    <b aria-hidden="true">{held_size}</b>
                </Outline>
                <Outline class="cursor" square=cursor />
            </div>
            <span class="unseen" aria-live="polite">{spoken}</span>
        </div>
        <p id="board-keys" class="hint board-keys">
            "Arrows move. Enter starts a square, arrows size it, and Enter puts it down. On a square, Enter picks it up, \
            Shift and arrows resize it, and Delete removes it."
        </p>
    }
}

/// A box over a square of the board, if there is one.
#[component]
fn Outline(
    class: &'static str,
    #[prop(into)] square: Signal<Option<Square>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let length = move |of: fn(Square) -> u64| move || square.get().map_or(0, of).to_string();
    view! {
        <div
            class=class
            hidden=move || square.read().is_none()
            style=("--x", length(|it| it.x))
            style=("--y", length(|it| it.y))
            style=("--size", length(|it| it.size))
        >
            {children.map(|children| children())}
        </div>
    }
}

fn on_key(game: Game, event: &KeyboardEvent) {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return;
    }
    let arrow = |step| on_arrow(game, step, event.shift_key());
    untrack(|| {
        match &*event.key() {
            "ArrowLeft" => arrow([-1, 0]),
            "ArrowRight" => arrow([1, 0]),
            "ArrowUp" => arrow([0, -1]),
            "ArrowDown" => arrow([0, 1]),
            "Enter" | " " if event.repeat() => {}
            "Enter" | " " => pick_up_or_put_down(game),
            "Delete" | "Backspace" => game.remove(),
            "Escape" => game.hand.set(None),
            _ => return,
        }
        event.prevent_default();
    });
}

fn on_arrow(game: Game, step @ [east, south]: CellOffset, is_shifted: bool) {
    if is_shifted && game.hand.read().is_none() {
        pick_up_or_put_down(game);
    }
    if let Some(hand) = game.hand.write().as_mut() {
        return hand.press(if is_shifted {
            HandKey::ShiftedArrow(step)
        } else {
            HandKey::Arrow(step)
        });
    }
    let BoardCell { x, y } = game.cell();
    game.cursor.set(Some(BoardCell {
        x: x.saturating_add_signed(east),
        y: y.saturating_add_signed(south),
    }));
}

/// After a square is put down, the cursor goes on to the first bare cell.
fn pick_up_or_put_down(game: Game) {
    let Some(held) = game.hand.get() else {
        return game
            .hand
            .set(Some(HeldSquare::on_cell(&game.board.read(), game.cell())));
    };
    game.release_square();
    if let Some(cell) = held.board().bare_cells().next().filter(|_| held.is_new()) {
        game.cursor.set(Some(cell));
    }
}
