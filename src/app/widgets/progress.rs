//! How the pool's work is going.

use leptos::prelude::*;

use super::{button, notice};
use crate::app::reactive::{live, memo};
use crate::app::services::services;
use crate::app::workers::Status;

fn time_left(done: f64, elapsed: f64) -> String {
    match (elapsed * (1.0 - done) / done).ceil() as u64 {
        // The first moments go on loading and on tables, and say little of the rest.
        _ if elapsed < 0.8 || done < 0.005 => "starting…".to_owned(),
        seconds @ ..90 => format!("about {seconds} s left"),
        seconds => format!("about {} min left", seconds.div_ceil(60)),
    }
}

/// A bar with Cancel while work runs, and a way to go on once it has stopped short.
pub fn progress(resume: impl Fn() + Copy + Send + Sync + 'static) -> AnyView {
    fn build(resume: Callback<()>) -> AnyView {
        let pool = services().pool;
        let numbers = move || {
            if let Status::Running { done, elapsed } = pool.status.get() {
                (done, elapsed)
            } else {
                (1.0, 0.0)
            }
        };
        let phase = memo(move || match pool.status.get() {
            Status::Running { .. } => None,
            other => Some(other),
        });
        let resume = move || resume.run(());
        live(move || match phase.get() {
            None => view! {
                <div class="progress">
                    <progress
                        aria-label="Progress"
                        max="1000"
                        value=move || (numbers().0 * 1000.0) as u32
                    ></progress>
                    <span>{live(move || time_left(numbers().0, numbers().1))}</span>
                    {button("Cancel", move || pool.cancel())}
                </div>
            }
            .into_any(),
            Some(Status::Cancelled) => view! {
                <div class="progress">
                    <span>"Stopped before the end."</span>
                    {button("Resume", resume)}
                </div>
            }
            .into_any(),
            Some(Status::Failed(cause)) => notice(
                true,
                "The computation stopped",
                &cause,
                button("Try again", resume),
            ),
            Some(_) => ().into_any(),
        })
    }
    build(Callback::new(move |()| resume()))
}
