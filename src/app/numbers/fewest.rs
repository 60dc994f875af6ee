//! The fewest squares for a side, found by counting order after order until one has it.

use leptos::prelude::*;

use crate::app::link::Link;
use crate::app::reactive::{effect, live, memo};
use crate::app::services::services;
use crate::app::widgets::text::{counted, grouped};
use crate::app::widgets::{button, code_line, notice, quilt_markup, screen_style};
use crate::app::workers::Status;
use crate::enumeration::Method;
use crate::figure::Style;
use crate::numbers::Need;
use crate::worker::Task;

/// The highest order that the page counts. It settles every side that the paper lists.
pub const MAX_COUNTED_ORDER: usize = 19;
/// Past this, there is no hope from the orders that the page counts, and it does not try.
const MAX_SIDE: u64 = 130;

/// It drives the pool, so `other_tasks` says what else the page wants computed.
pub fn fewest(side: Signal<u64>, other_tasks: Signal<Vec<Task>>) -> AnyView {
    let pool = services().pool;
    let least = memo(move || pool.facts.read().least_order(side.get()));
    let needed = memo(move || match least.get() {
        Err(Need::Order(order)) if order <= MAX_COUNTED_ORDER && side.get() <= MAX_SIDE => {
            Some(order)
        }
        _ => None,
    });
    let tasks = Memo::new(move |before: Option<&Vec<Task>>| {
        // The low orders take no time, so they are asked for together.
        let orders = 1..=needed.get().map_or(0, |order| order.max(12));
        let mut tasks = other_tasks.get();
        let extra: Vec<Task> = orders
            .map(|order| Task::Count {
                order,
                method: Method::Network,
            })
            .filter(|task| !tasks.contains(task))
            .collect();
        tasks.splice(0..0, extra);
        before
            .filter(|before| {
                tasks.iter().all(|task| before.contains(task)) && needed.get().is_some()
            })
            .cloned()
            .unwrap_or(tasks)
    });
    effect(move || pool.start(tasks.get()));

    let quilt = memo(move || {
        pool.examples
            .read()
            .get(&(least.get().ok()?, side.get()))
            .cloned()
    });
    let is_running = memo(move || matches!(*pool.status.read(), Status::Running { .. }));
    let verdict = move || {
        match (least.get(), needed.get()) {
        (Ok(order), _) => {
            let ways = pool.facts.read().quilts(order, side.get()).unwrap_or(0) as usize;
            let all = Link::to(&["order", &order.to_string()]).with("side", &side.get().to_string());
            let link = quilt
                .get()
                .filter(|_| order == MAX_COUNTED_ORDER)
                .map_or(all, |quilt| Link::to(&["quilt", &quilt.slug()]));
            view! {
                <p>
                    {format!("Side {} needs ", side.get())}<b>{counted(order, "square", "squares")}</b>", in "
                    <a href=link.href()>{counted(ways, "way", "ways")}</a>"."
                </p>
            }
            .into_any()
        }
        (_, Some(order)) if is_running.get() => {
            view! { <p>{format!("Side {} needs at least {order}. Counting order {order}…", side.get())}</p> }
                .into_any()
        }
        (_, Some(order)) => view! {
            <p>
                {format!("Side {} needs at least {order}. ", side.get())}
                {button("Go on counting", move || pool.start(tasks.get_untracked()))}
            </p>
        }
        .into_any(),
        (Err(_), None) => {
            let message = format!(
                "The page counts up to order {MAX_COUNTED_ORDER}, which does not settle side {}, and it will not guess. The command line goes further:",
                grouped(side.get())
            );
            notice(
                false,
                "Not established here",
                &message,
                code_line("command", format!("perkins sequence A005670 --to {} --max-order 21", side.get())),
            )
        }
    }
    };
    let figure = quilt_markup(
        quilt.into(),
        || Style {
            width: 90.0,
            graph: false,
            ..screen_style(&Style::default())
        },
        drop,
    );
    view! {
        <div class="verdict" aria-live="polite">
            {live(verdict)}
        </div>
        {figure.view("canvas answer")}
    }
    .into_any()
}
