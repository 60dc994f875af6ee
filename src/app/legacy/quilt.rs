//! Parts of the Quilt page.

use leptos::prelude::*;

use super::link::Link;
use super::widgets::notice;
use super::widgets::text::formula;
use crate::app::components::EmbedCode;
use crate::app::models::equations::{LinkedFormula, local, potential};
use crate::network::Network;
use crate::transversal::Graph;

fn line(
    LinkedFormula {
        formula: text,
        is,
        lights,
    }: LinkedFormula,
) -> String {
    format!(
        r#"<li tabindex="0" data-is="{is}" data-lights="{lights}">{}</li>"#,
        formula(&text)
    )
}

pub fn potentials(network: &Network) -> Vec<String> {
    (0..network.nodes.len())
        .map(|node| line(potential(network, node)))
        .collect()
}

pub fn local_equations(graph: &Graph) -> String {
    format!(
        "<ul>{}</ul>",
        graph
            .edges
            .iter()
            .map(|&edge| line(local(edge, "1")))
            .collect::<String>()
    )
}

pub fn embed_line(_: Link, title: &'static str, (width, height): (u32, u32)) -> AnyView {
    view! { <EmbedCode title width height /> }.into_any()
}

pub fn unreadable(_: &str, error: &crate::notation::ReadError) -> AnyView {
    notice(
        true,
        "This link does not name a dissection",
        &error.to_string(),
        (),
    )
}
