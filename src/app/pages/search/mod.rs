//! Search: the colouring search step by step or by hand, and the graph to edit.

mod export;
mod options;
mod picker;

use leptos::either::EitherOf3;
use leptos::prelude::*;

use self::options::ViewOptions;
use self::picker::Picker;
use crate::app::components::stepper::{
    AttemptControls, ColouringAttempt, EditControls, EditSession, PaneChoice, Player, SpeedSelect,
    StepState, StepView, Transport,
};
use crate::app::components::{Notice, Segmented, Switch, choices};
use crate::app::models::searched::NoGraph;
use crate::app::models::text::sentence;
use crate::app::route::{LearnRoute, Link, SearchMode, SearchRoute};
use crate::app::router::{CurrentRoute, use_router};
use crate::planar::Triangulation;
use crate::walkthrough::{EditTool, Edits, GraphEditor, Guidance, Moves};

#[component]
pub fn SearchPage(route: CurrentRoute<SearchRoute>) -> impl IntoView {
    let mode = route.select(|route| route.mode);
    let modes = [
        (SearchMode::Watch, "Watch"),
        (SearchMode::Try, "Try it yourself"),
        (SearchMode::Edit, "Edit the graph"),
    ];
    view! {
        <div class="page-title search-title">
            <Show
                when=move || mode.get() != SearchMode::Exercise
                fallback=|| view! { <h1>"Exercise: find this graph’s quilt, or prove that it has none"</h1> }
            >
                <h1>"From graph to quilt"</h1>
                <Segmented
                    label="Mode"
                    options=choices(modes)
                    value=mode
                    on_change=move |mode| route.push(|route| (route.mode, route.panes.enlarged) = (mode, None))
                />
                <Picker route />
            </Show>
        </div>
        <Show when=move || mode.get() == SearchMode::Edit fallback=move || view! { <Searching route /> }>
            <Editing route />
        </Show>
    }
}

/// Watch or Try, started afresh for each graph.
#[component]
fn Searching(route: CurrentRoute<SearchRoute>) -> impl IntoView {
    let style = use_router().style;
    let crosses = Memo::new(move |_| style.read().crosses.clone());
    let subject = route.select(|route| route.subject.clone());
    let edits = route.select(|route| route.edits.clone());
    let mode = route.select(|route| route.mode);
    move || {
        let graph = subject.read().searchable(&crosses.read(), &edits.read());
        match (graph, mode.get()) {
            (Err(error), _) => EitherOf3::A(view! { <NoGraphNotice route error /> }),
            (Ok(graph), SearchMode::Try) => {
                EitherOf3::B(view! { <Trying route graph guidance=Guidance::Full /> })
            }
            (Ok(graph), SearchMode::Exercise) => {
                EitherOf3::B(view! { <Trying route graph guidance=Guidance::Exercise /> })
            }
            (Ok(graph), _) => EitherOf3::C(view! { <Watching route graph /> }),
        }
    }
}

#[component]
fn Watching(route: CurrentRoute<SearchRoute>, graph: Triangulation) -> impl IntoView {
    let step = route.select(|route| route.step);
    let on_step = Callback::new(move |step| route.replace(|route| route.step = step));
    let shows_arithmetic = route.select(|route| route.shows_arithmetic);
    let player = Player::new(&graph, step.into(), shows_arithmetic.into(), on_step);
    let router = use_router();
    let back_to_learn = move || {
        if untrack(|| route.with(|route| route.follows_learn)) {
            router.push(untrack(|| router.last_link_or(Link::to(LearnRoute::end()))));
        }
    };
    view! {
        <LinkedStepView route state=player.state() player>
            <Transport player on_leave=back_to_learn>
                <Switch
                    label="Each subtraction"
                    checked=shows_arithmetic
                    on_change=move |is_on| route.replace(|route| route.shows_arithmetic = is_on)
                />
            </Transport>
        </LinkedStepView>
    }
}

#[component]
fn Trying(
    route: CurrentRoute<SearchRoute>,
    graph: Triangulation,
    guidance: Guidance,
) -> impl IntoView {
    let moves = route.select(SearchRoute::moves);
    let on_moves = Callback::new(move |moves: Moves| {
        let discards = moves.is_empty() || untrack(|| route.with(SearchRoute::has_moves_set_aside));
        route.change(discards, |route| route.set_moves(moves));
    });
    let attempt = ColouringAttempt::new(graph, guidance, moves.into(), on_moves);
    view! {
        <LinkedStepView route state=attempt.state()>
            <AttemptControls attempt />
        </LinkedStepView>
    }
}

/// One session lasts through every change of graph, so that each tiling moves into the next.
#[component]
fn Editing(route: CurrentRoute<SearchRoute>) -> impl IntoView {
    let style = use_router().style;
    let crosses = Memo::new(move |_| style.read().crosses.clone());
    let subject = route.select(|route| route.subject.clone());
    let edits = route.select(|route| route.edits.clone());
    let outcome = Memo::new(move |_| -> Result<GraphEditor, NoGraph> {
        let start = subject.read().editable(&crosses.read())?;
        Ok(GraphEditor::new(&start, &edits.read())?)
    });
    let error = Memo::new(move |_| outcome.read().as_ref().err().cloned());
    move || {
        error.track();
        match outcome.get_untracked() {
            Err(error) => view! { <NoGraphNotice route error /> }.into_any(),
            Ok(first) => {
                let editor = Memo::new(move |_| outcome.get().unwrap_or_else(|_| first.clone()));
                view! { <EditingView route editor /> }.into_any()
            }
        }
    }
}

#[component]
fn EditingView(route: CurrentRoute<SearchRoute>, editor: Memo<GraphEditor>) -> impl IntoView {
    let on_edits = Callback::new(move |edits: Edits| {
        let discards = untrack(|| route.with(|route| route.would_discard(&edits)));
        route.change(discards, |route| route.edit(edits));
    });
    let session = EditSession::new(editor, EditTool::default(), on_edits);
    view! {
        <LinkedStepView route state=session.state()>
            <EditControls session />
        </LinkedStepView>
    }
}

/// The step, as the link says to show it. Its children are the controls.
#[component]
fn LinkedStepView(
    route: CurrentRoute<SearchRoute>,
    state: StepState,
    #[prop(optional)] player: Option<Player>,
    children: Children,
) -> impl IntoView {
    let panes = PaneChoice {
        panes: route.select(|route| route.panes).into(),
        enlarge: Callback::new(move |pane| route.replace(|route| route.panes.enlarged = pane)),
    };
    let as_equations = route.select(|route| route.as_equations);
    view! {
        <StepView state panes as_equations>
            {children()}
            <ViewOptions route state>{player.map(|player| view! { <SpeedSelect player /> })}</ViewOptions>
        </StepView>
    }
}

#[component]
fn NoGraphNotice(route: CurrentRoute<SearchRoute>, error: NoGraph) -> impl IntoView {
    let may_edit = error.leaves_editing();
    view! {
        <Notice title=error.title() message=sentence(&error) error=true>
            <Show when=move || may_edit>
                <a href=move || route.href(|route| route.mode = SearchMode::Edit)>"Edit its graph"</a>
            </Show>
            <a href=Link::to(SearchRoute::default()).href()>"Watch the paper’s Figure 1"</a>
        </Notice>
    }
}
