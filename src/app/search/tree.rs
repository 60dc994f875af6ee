//! The search tree so far. A click on a node goes to its step.

use leptos::prelude::*;

use super::Player;
use crate::app::reactive::{live, memo};
use crate::app::widgets::Markup;
use crate::app::widgets::text::grouped;
use crate::transversal::Colour;
use crate::walkthrough::{Cause, Goal, NodeKind, Tree, cause_name, placement};

const WIDTH: f64 = 460.0;
const HEIGHT: f64 = 104.0;
const MARGIN: f64 = 9.0;

/// The class and the outline of each ending's mark. They differ in shape as well as in colour.
const MARKS: [(Cause, &str, &str); 6] = [
    (Cause::Rule, "rule", "M-2.5-2.5l5 5m0-5l-5 5"),
    (Cause::Inconsistent, "inconsistent", "M-3.5-3.5h7v7h-7z"),
    (Cause::OutOfRange, "out-of-range", "M0 4.5l4.5-8h-9z"),
    (Cause::Apart, "apart", "M0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z"),
    (
        Cause::Solution,
        "solution",
        "M0-7l1.9 4.7l5 .3l-3.9 3.2l1.3 4.9l-4.3-2.7l-4.3 2.7l1.3-4.9l-3.9-3.2l5-.3z",
    ),
    (Cause::Underdetermined, "inconsistent", "M-3.5-1h7v2h-7z"),
];

fn mark(cause: Cause) -> String {
    MARKS
        .iter()
        .filter(|mark| mark.0 == cause)
        .map(|(_, class, outline)| format!(r#"<path class="{class}" d="{outline}"/>"#))
        .collect()
}

fn markup(tree: &Tree) -> String {
    let placed = tree.layout();
    let (leaves, depth) = placed.iter().fold((0.0f64, 1), |(x, depth), placed| {
        (x.max(placed.x), depth.max(placed.node.depth))
    });
    let (pitch, drop) = (
        ((WIDTH - 2.0 * MARGIN) / leaves.max(1.0)).min(30.0),
        ((HEIGHT - 2.0 * MARGIN) / depth as f64).min(26.0),
    );
    let at = |index: usize| {
        (
            (WIDTH / 2.0 + (placed[index].x - leaves / 2.0) * pitch) as i32,
            (MARGIN + placed[index].node.depth as f64 * drop) as i32,
        )
    };
    let (mut branches, mut nodes) = (String::new(), String::new());
    for (index, own) in placed.iter().enumerate() {
        let (x, y) = at(index);
        branches.extend(
            own.parent
                .map(at)
                .map(|(from_x, from_y)| format!("M{from_x} {from_y}L{x} {y}")),
        );
        let (shape, title) = match own.node.kind {
            NodeKind::Start => (
                r#"<circle class="start" r="3.5"/>"#.to_owned(),
                "the start".to_owned(),
            ),
            NodeKind::Guess(edge) => {
                let class = if edge.colour == Colour::NorthSouth {
                    "s-north-south"
                } else {
                    "s-west-east"
                };
                (
                    format!(r#"<circle class="guess {class}" r="3.5"/>"#),
                    format!("guess that {}", placement(edge).replace('$', "")),
                )
            }
            NodeKind::End(cause) => (mark(cause), cause_name(cause).to_owned()),
        };
        // The many rejections by a rule would make a long way round for the Tab key.
        let focus = if own.node.kind == NodeKind::End(Cause::Rule) {
            "-1"
        } else {
            "0"
        };
        let step = own.node.step;
        nodes += &format!(
            r#"<g transform="translate({x} {y})" role="button" tabindex="{focus}" data-action="{step}"><title>Step {step}: {title}</title><circle class="reach" r="7"/>{shape}</g>"#
        );
    }
    format!(
        r#"<svg viewBox="0 0 {} {}" role="group" aria-label="The search tree so far"><path class="branches" d="{branches}"/>{nodes}</svg>"#,
        WIDTH as u32, HEIGHT as u32
    )
}

pub fn tree(player: Player) -> AnyView {
    let tree = memo(move || player.stage.board.read().state.tree.clone());
    let key = |(cause, ..): &(Cause, _, _)| {
        format!(
            r#"<span class="key"><svg viewBox="-7 -7 14 14" aria-hidden="true">{}</svg>{}</span>"#,
            mark(*cause),
            cause_name(*cause)
        )
    };
    let keys: String = MARKS[..5].iter().map(key).collect();
    let forgotten = move || {
        Some(tree.read().forgotten)
            .filter(|&count| count > 0)
            .map(|count| format!(" ({} earlier nodes not shown)", grouped(count)))
    };
    view! {
        <figure class="tree">
            <p class="hint">"The search tree"{live(forgotten)}</p>
            {Markup::new(move || markup(&tree.read()))
                .on_action(move |step| player.jump(|_| Goal::Step(step)))
                .view("")}
            <figcaption inner_html=keys></figcaption>
        </figure>
    }
    .into_any()
}
