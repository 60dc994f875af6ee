//! The search tree so far.

use leptos::either::Either;
use leptos::prelude::*;

use crate::app::models::text::grouped;
use crate::transversal::Colour;
use crate::walkthrough::{EndKind, NodeKind, PlacedTreeNode, SearchTree, TreeDiagram};

/// The ends that the key explains. No search has been seen to end underdetermined.
const KEY: [EndKind; 5] = [
    EndKind::BrokenRule,
    EndKind::Inconsistent,
    EndKind::OutOfRange,
    EndKind::Apart,
    EndKind::Solution,
];

/// `on_click` is called with the step of a node. Its children are the pane's buttons.
#[component]
pub fn TreePane(
    tree: Memo<SearchTree>,
    on_click: Option<Callback<usize>>,
    children: Children,
) -> impl IntoView {
    let diagram = Memo::new(move |_| tree.read().diagram());
    let forgotten = move || tree.read().forgotten;
    let kinds = move || {
        let spots = diagram.get().spots;
        KEY.into_iter()
            .filter(move |&kind| spots.iter().any(|it| it.node.kind == NodeKind::End(kind)))
    };
    let key = |kind: EndKind| {
        view! {
            <span class="key">
                <svg viewBox="-7 -7 14 14" aria-hidden="true">
                    <EndMark kind />
                </svg>
                {kind.name()}
            </span>
        }
    };
    view! {
        <figure class="tree">
            <div class="pane-title">
            <p class="hint">
                "The search tree: each ring is a guess"
                <Show when=move || { forgotten() > 0 }>
                    {move || format!(" ({} earlier nodes not shown)", grouped(forgotten()))}
                </Show>
            </p>
            {children()}
            </div>
            <div class="tree-diagram">
                <svg
                    viewBox=format!("0 0 {} {}", TreeDiagram::WIDTH, TreeDiagram::HEIGHT)
                    role="group"
                    aria-label="The search tree so far"
                >
                    <path class="branches" d=move || diagram.read().branches() />
                    <For each=move || diagram.read().spots.clone() key=|spot| *spot let:spot>
                        <TreeNode spot on_click />
                    </For>
                </svg>
            </div>
            <figcaption>{move || kinds().map(key).collect_view()}</figcaption>
        </figure>
    }
}

#[component]
fn TreeNode(spot: PlacedTreeNode, on_click: Option<Callback<usize>>) -> impl IntoView {
    let PlacedTreeNode { node, at, .. } = spot;
    let shape = match node.kind {
        NodeKind::End(kind) => Either::Left(view! { <EndMark kind /> }),
        other => {
            let class = match other {
                NodeKind::Guess(edge) if edge.colour == Colour::NorthSouth => "guess s-north-south",
                NodeKind::Guess(_) => "guess s-west-east",
                _ => "start",
            };
            Either::Right(view! { <circle class=class r="4" /> })
        }
    };
    let title = match on_click {
        Some(_) => format!("Step {}: {}", node.step, node.kind.description()),
        None => node.kind.description(),
    };
    // The many refusals by a rule would make a long way round for the Tab key.
    let is_refusal = node.kind == NodeKind::End(EndKind::BrokenRule);
    let act = move || {
        if let Some(on_click) = on_click {
            on_click.run(node.step);
        }
    };
    view! {
        <g
            transform=format!("translate({} {})", at[0], at[1])
            role=if on_click.is_some() { "button" } else { "img" }
            tabindex=on_click.map(|_| if is_refusal { "-1" } else { "0" })
            on:click=move |_| act()
            on:keydown=move |event| {
                if matches!(&*event.key(), "Enter" | " ") {
                    event.prevent_default();
                    act();
                }
            }
        >
            {leptos::svg::title().child(title)}
            <circle class="reach" r="8" />
            {shape}
        </g>
    }
}

/// The marks differ in shape as well as in colour.
#[component]
fn EndMark(kind: EndKind) -> impl IntoView {
    let (class, outline) = match kind {
        EndKind::BrokenRule => ("broken-rule", "M-2.5-2.5l5 5m0-5l-5 5"),
        EndKind::Inconsistent => ("inconsistent", "M-3.5-3.5h7v7h-7z"),
        EndKind::OutOfRange => ("out-of-range", "M0 4.5l4.5-8h-9z"),
        EndKind::Apart => ("apart", "M0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z"),
        EndKind::Underdetermined => ("inconsistent", "M-3.5-1h7v2h-7z"),
        EndKind::Solution => (
            "solution",
            "M0-7l1.9 4.7l5 .3l-3.9 3.2l1.3 4.9l-4.3-2.7l-4.3 2.7l1.3-4.9l-3.9-3.2l5-.3z",
        ),
    };
    view! { <path class=class d=outline /> }
}
