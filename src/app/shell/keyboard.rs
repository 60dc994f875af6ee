//! The sheet of keyboard shortcuts, which `?` opens.

use leptos::prelude::*;

use super::masthead::LicencesLink;
use crate::app::components::{Dialog, on_shortcut};

#[component]
pub fn KeyboardSheet(open: RwSignal<bool>) -> impl IntoView {
    on_shortcut(move |event| {
        if event.key() == "?" {
            open.set(true);
        }
    });
    view! {
        <Dialog title="Keyboard" class="shortcuts" open>
            <div class="shortcut-groups">
                <Group title="Everywhere">
                    <Keys keys="?" effect="This sheet" />
                    <Keys keys="Tab" effect="Move through controls, squares and crosses" />
                    <Keys keys="Esc" effect="Close a sheet" />
                </Group>
                <Group title="Gallery">
                    <Keys keys="← → ↑ ↓" effect="Select a neighbour" />
                    <Keys keys="Enter Esc" effect="Open a family or a set of sizes; close it" />
                    <Keys keys="PgUp PgDn" effect="A screenful" />
                    <Keys keys="Home End" effect="The first or last quilt" />
                </Group>
                <Group title="By side">
                    <Keys keys="← →" effect="The neighbouring sides" />
                </Group>
                <Group title="Figure">
                    <Keys keys="r" effect="Rotate it, or the block being turned" />
                    <Keys keys="f" effect="Reflect it, or that block" />
                    <Keys keys="g" effect="Show or hide the graph" />
                    <Keys keys="s" effect="Spread, or draw to scale" />
                    <Keys keys="+ - 0" effect="Zoom in, out, or right out" />
                    <Keys keys="← → ↑ ↓" effect="Pan, when zoomed in" />
                    <Keys keys="Enter" effect="Resolve the focused cross" />
                </Group>
                <Group title="A plate’s panels">
                    <Keys keys="← →" effect="Select a neighbour" />
                    <Keys keys="Shift ← →" effect="Move the selected one" />
                    <Keys keys="Delete" effect="Remove it" />
                    <Keys keys="Ctrl z" effect="Undo; with Shift, redo" />
                </Group>
                <Group title="A board">
                    <Keys keys="Enter" effect="Start, pick up or put down a square" />
                    <Keys keys="← → ↑ ↓" effect="Move, or size a new square" />
                    <Keys keys="Shift ← →" effect="Resize" />
                    <Keys keys="Delete" effect="Remove" />
                    <Keys keys="Ctrl z" effect="Undo; with Shift, redo" />
                </Group>
                <Group title="Solve a graph">
                    <Keys keys="Space" effect="Play or pause" />
                    <Keys keys="← →" effect="One move" />
                    <Keys keys="PgUp PgDn" effect="One move, and all through Learn" />
                    <Keys keys="Shift ← →" effect="With the squares focused, pull a loose one" />
                    <Keys keys="↓" effect="To the end of the move" />
                    <Keys keys="b" effect="Next backtrack" />
                    <Keys keys="s" effect="Next solution" />
                    <Keys keys="Home End" effect="The start or the end" />
                </Group>
            </div>
            <p class="aside">
                "After E. Wynn, "
                <cite>"Exhaustive generation of ‘Mrs Perkins’s quilt’ square dissections for low orders"</cite>
                ", Discrete Mathematics 334 (2014). Every quilt and count here is computed in your browser. "
                <LicencesLink />
            </p>
        </Dialog>
    }
}

#[component]
fn Group(title: &'static str, children: Children) -> impl IntoView {
    view! {
        <section>
            <h3>{title}</h3>
            <dl>{children()}</dl>
        </section>
    }
}

/// `keys` has spaces between the keys.
#[component]
fn Keys(keys: &'static str, effect: &'static str) -> impl IntoView {
    view! {
        <dt>{keys.split(' ').map(|key| view! { <kbd>{key}</kbd> }).collect_view()}</dt>
        <dd>{effect}</dd>
    }
}
