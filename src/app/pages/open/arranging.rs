//! Arranging sizes that do not tile in the order given.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::app::components::{Notice, TextField};
use crate::app::models::text::{counted, sentence};
use crate::app::route::OpenRoute;
use crate::app::router::CurrentRoute;
use crate::app::workers::{Client, use_workers};
use crate::arrange::{Arranger, TargetShape};
use crate::fewest::parse_side;
use crate::worker::{Arrangement, ListWorker, UnorderedSizes};

/// The search for the sizes in the text box, if they are a list.
#[derive(Clone, Copy)]
pub struct Arranging {
    pub arrangement: RwSignal<Option<Arrangement>>,
    is_running: RwSignal<bool>,
    failure: RwSignal<Option<String>>,
    /// Counts the runs, so that one which has been overtaken can tell.
    run: StoredValue<u64>,
    lists: Client<ListWorker>,
}

impl Arranging {
    pub fn new() -> Arranging {
        Arranging {
            arrangement: RwSignal::new(None),
            is_running: RwSignal::new(false),
            failure: RwSignal::new(None),
            run: StoredValue::new(0),
            lists: use_workers().lists,
        }
    }

    pub fn found(self) -> usize {
        let arrangement = self.arrangement.read();
        arrangement.as_ref().map_or(0, |so_far| so_far.found)
    }

    /// Whether it has come to its end with no tiling.
    pub fn has_failed(self) -> bool {
        self.failure.read().is_some()
    }

    fn cancel(self) {
        self.run.update_value(|run| *run += 1);
        self.is_running.set(false);
    }

    fn start(self, sizes: &[u64], target: TargetShape) {
        self.cancel();
        self.arrangement.set(None);
        self.failure.set(None);
        match Arranger::new(sizes, target) {
            Ok(search) => {
                self.arrangement.set(Some(Arrangement::new(search)));
                self.resume();
            }
            Err(error) => self.failure.set(Some(sentence(error))),
        }
    }

    fn resume(self) {
        let run = self.run.get_value();
        self.is_running.set(true);
        spawn_local(async move {
            while let Some(so_far) = self
                .arrangement
                .get_untracked()
                .filter(Arrangement::can_go_on)
            {
                let reply = self.lists.ask(so_far).await;
                // The page may be gone by now.
                if self.run.try_get_value() != Some(run) {
                    return;
                }
                match reply {
                    Ok(further) => {
                        self.failure
                            .set(further.search.check_found().err().map(sentence));
                        self.arrangement.set(Some(further));
                    }
                    Err(error) => {
                        self.failure.set(Some(sentence(error)));
                        break;
                    }
                }
            }
            self.is_running.set(false);
        });
    }
}

/// Starts to arrange some sizes, and shows how the search is going.
#[component]
pub fn ArrangePanel(
    route: CurrentRoute<OpenRoute>,
    list: UnorderedSizes,
    arranging: Arranging,
) -> impl IntoView {
    let Arranging {
        arrangement,
        is_running,
        failure,
        ..
    } = arranging;
    let UnorderedSizes { sizes, width } = list;
    let in_text = width.map_or(TargetShape::Any, TargetShape::Side);
    let target = route.select(move |route| route.target.unwrap_or(in_text));
    Effect::watch(
        move || target.get(),
        move |&target, _, _| arranging.start(&sizes, target),
        true,
    );
    let width = move || match target.get() {
        TargetShape::Side(width) => width.to_string(),
        _ => String::new(),
    };
    let set_width = move |text: String| {
        let target = match text.trim() {
            "" => TargetShape::Any,
            width => TargetShape::Side(parse_side(width).map_err(sentence)?),
        };
        route.replace(|route| (route.target, route.selected) = (Some(target), None));
        Ok(())
    };
    let progress = move || {
        let arrangement = arrangement.read();
        arrangement.as_ref().map(|so_far| so_far.search.progress())
    };
    let can_go_on = move || {
        arrangement
            .read()
            .as_ref()
            .is_some_and(Arrangement::can_go_on)
    };
    let status = move || {
        let tilings = counted(arranging.found(), "tiling", "tilings");
        match arrangement
            .read()
            .as_ref()
            .map(|so_far| so_far.search.is_done())
        {
            _ if is_running.get() => format!("{tilings} so far."),
            Some(true) => format!("{tilings}, up to symmetry. The search is complete."),
            _ if can_go_on() => format!("Stopped before the end, with {tilings}."),
            _ => format!("Stopped at the limit of {tilings}. The command lists them all."),
        }
    };
    view! {
        <div class="row arrange">
            <p>"These sizes are not in the order of a code, so every way to arrange them is tried."</p>
            <TextField label="Width" inputmode="numeric" placeholder="any" value=width on_change=set_width />
        </div>
        <Show when=move || arrangement.read().is_some() && failure.read().is_none()>
            <div class="progress">
                <Show when=move || is_running.get()>
                    <progress aria-label="Progress" value=progress></progress>
                </Show>
                <span role="status" aria-busy=move || is_running.get().to_string()>{status}</span>
                <Show when=can_go_on>
                    <button
                        type="button"
                        on:click=move |_| if is_running.get() { arranging.cancel() } else { arranging.resume() }
                    >
                        {move || if is_running.get() { "Cancel" } else { "Resume" }}
                    </button>
                </Show>
            </div>
        </Show>
        <ShowLet some=failure let:message>
            <Notice title="No tiling" message />
        </ShowLet>
    }
}
