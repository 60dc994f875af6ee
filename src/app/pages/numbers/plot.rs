//! The fewest squares of every side in the table: proved, found and published.

use leptos::prelude::*;
use web_sys::MouseEvent;

use crate::app::components::{Notice, TableError, Waiting, fetch_section};
use crate::app::models::plot::{
    BASE, Dots, HEIGHT, LEFT, RIGHT, WIDTH, logarithm_line, published_steps, side_at, x, y,
};
use crate::app::models::text::{grouped, sentence};
use crate::fewest::PackedTable;

#[component]
pub fn Plot(chosen: Signal<u64>, on_choose: Callback<u64>) -> impl IntoView {
    let fetched = LocalResource::new(|| async {
        Ok::<_, TableError>(PackedTable::read_orders(&fetch_section(0).await?)?)
    });
    let orders = Memo::new(move |_| fetched.get().and_then(Result::ok).unwrap_or_default());
    let failure = Memo::new(move |_| fetched.get()?.err().map(sentence));
    let dots = Memo::new(move |_| Dots::new(&orders.read()));

    let frame = NodeRef::<leptos::html::Div>::new();
    let side_under = move |event: &MouseEvent| {
        let frame = frame.get_untracked()?.get_bounding_client_rect();
        Some(side_at(
            (f64::from(event.client_x()) - frame.left()) / frame.width(),
        ))
    };
    let hovered = RwSignal::new(None);
    let marked = move || {
        let side = hovered.get().unwrap_or_else(|| chosen.get());
        let order = *orders.read().get(usize::try_from(side - 1).ok()?)?;
        Some(view! { <Marker side order /> })
    };
    view! {
        <Show when=move || fetched.read().is_none()>
            <Waiting text="Fetching the plot’s points…" />
        </Show>
        <ShowLet some=failure let:message>
            <Notice error=true title="The plot is empty" message>
                <button type="button" on:click=move |_| fetched.refetch()>"Try again"</button>
            </Notice>
        </ShowLet>
        <div
            class="plot"
            node_ref=frame
            on:pointermove=move |event| hovered.set(side_under(&event))
            on:pointerleave=move |_| hovered.set(None)
            on:click=move |event| side_under(&event).into_iter().for_each(|side| on_choose.run(side))
        >
            <svg
                viewBox=format!("0 0 {WIDTH} {HEIGHT}")
                role="img"
                aria-label="The fewest squares for each side to 40,000. They grow as the logarithm of the side."
            >
                <Axes />
                <Bounds />
                <path class="dots found" d=move || dots.get().found />
                <path class="dots settled" d=move || dots.get().proved />
                <path class="published" d=published_steps() />
                {marked}
            </svg>
        </div>
        <p class="plot-key">
            <span><i class="settled"></i> "proved"</span>
            <span><i class="found"></i> "the best that we know"</span>
            <span><i class="published"></i> "the published bound (OEIS, 2023)"</span>
        </p>
    }
}

#[component]
fn Axes() -> impl IntoView {
    let orders = (0..=40).step_by(10).map(|order| {
        let level = y(order.into());
        view! {
            <path class="gridline" d=format!("M{LEFT} {level}H{RIGHT}") />
            <text class="end" x=LEFT - 20 y=level + 11>{order}</text>
        }
    });
    let sides = [1, 10, 100, 1_000, 10_000, 40_000].map(|side| {
        let across = x(side.into());
        view! {
            <path class="gridline" d=format!("M{across} {BASE}v12") />
            <text class="middle" x=across y=BASE + 52>{grouped(side)}</text>
        }
    });
    view! {
        {orders.collect_view()}
        {sides.collect_view()}
        <text class="middle" x=(LEFT + RIGHT) / 2 y=HEIGHT - 6>"side"</text>
    }
}

/// The bounds that hold for every side.
#[component]
fn Bounds() -> impl IntoView {
    let logarithm = || view! { "log" <tspan class="subscript" dy="9">"2"</tspan> <tspan font-style="italic" dy="-9">" n"</tspan> };
    view! {
        <path class="bound" d=logarithm_line(6.0) />
        <path class="bound" d=logarithm_line(1.0) />
        <text class="end" x=x(56.0) y=y(36.5)>"Trustrum: 6 " {logarithm()}</text>
        <text class="end" x=RIGHT y=y(6.0)>"Conway: " {logarithm()}</text>
    }
}

#[component]
fn Marker(side: u64, order: u8) -> impl IntoView {
    let across = x(side as f64);
    let level = y(order.into());
    // The label goes where the dots are not, and stays inside the plot.
    let is_near_end = across > RIGHT - 300;
    view! {
        <circle class="marker" cx=across cy=level r="14" />
        <text
            class="marker"
            class:end=is_near_end
            x=if is_near_end { across + 40 } else { across + 20 }
            y=if is_near_end { level + 150 } else { level + 50 }
        >
            {format!("side {}: {order}", grouped(side))}
        </text>
    }
}
