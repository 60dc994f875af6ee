//! The electrical network as the paper writes it: the matrices **i** and **j**, and the potentials.

use crate::app::widgets::text::{formula, typeset};
use crate::figure::keys;
use crate::network::Network;
use crate::tiling::letter;
use crate::walkthrough::maths::{integer, lengths};

/// Past this order the matrices are too large to read.
const MAX_MATRIX_ORDER: usize = 40;

/// The keys of a node and of the squares that meet it.
pub fn node_keys(network: &Network, node: usize) -> String {
    let segment = &network.nodes[node];
    segment
        .above
        .iter()
        .chain(&segment.below)
        .fold(keys::node(node), |lights, &subsquare| {
            lights + " " + &keys::subsquare(subsquare)
        })
}

/// A line of a list, which lights things in the figure and is lit by them.
pub fn line(is: &str, lights: &str, maths: &str) -> String {
    format!(
        r#"<li tabindex="0" data-is="{is}" data-lights="{lights}">{}</li>"#,
        formula(maths)
    )
}

/// A matrix with a row for each node. `columns` has each column's heading and key.
fn matrix(
    name: &str,
    network: &Network,
    columns: &[(String, String)],
    entry: impl Fn(usize, usize) -> i64,
) -> String {
    let heading = |(text, key): &(String, String)| {
        format!(
            r#"<th scope="col" data-is="{key}" data-lights="{key}">{}</th>"#,
            formula(text)
        )
    };
    let row = |node: usize| {
        let cell = |(column, (_, key)): (usize, &(String, String))| match entry(node, column) {
            0 => r#"<td class="zero">0</td>"#.to_owned(),
            value => format!(
                r#"<td data-lights="{} {key}">{}</td>"#,
                keys::node(node),
                integer(value)
            ),
        };
        let cells: String = columns.iter().enumerate().map(cell).collect();
        let title = formula(&format!("N_{{{}}}", node + 1));
        format!(
            r#"<tr data-is="{}" data-lights="{}"><th scope="row">{title}</th>{cells}</tr>"#,
            keys::node(node),
            node_keys(network, node)
        )
    };
    format!(
        r#"<div class="scroller" tabindex="0" role="group" aria-label="The matrix {name}"><table class="bracketed"><tr><th scope="col"><b>{name}</b></th>{}</tr>{}</table></div>"#,
        columns.iter().map(heading).collect::<String>(),
        (0..network.nodes.len()).map(row).collect::<String>()
    )
}

pub fn matrices(network: &Network) -> String {
    let order = network.resistors.len();
    if order > MAX_MATRIX_ORDER {
        return format!(
            r#"<p class="aside">The matrices are shown up to order {MAX_MATRIX_ORDER}; here they would be too large to read.</p>"#
        );
    }
    let squares: Vec<_> = (0..order)
        .map(|subsquare| (letter(subsquare), keys::subsquare(subsquare)))
        .collect();
    let nodes: Vec<_> = (0..network.nodes.len())
        .map(|node| (format!("p_{{{}}}", node + 1), keys::node(node)))
        .collect();
    let between = typeset(
        "<p>Each inner row of <b>j</b> = <b>i</b> <b>i</b><sup>T</sup>, times the potentials $p$, makes 0.</p>",
    );
    matrix("i", network, &squares, |node, subsquare| {
        network.incidence(node, subsquare)
    }) + &between
        + &matrix("j", network, &nodes, |row, column| {
            network.laplacian(row, column)
        })
}

/// The equation of an inner node: as much width comes in as goes out.
pub fn balance(network: &Network, node: usize) -> String {
    format!(
        "{} = {}",
        lengths(&network.nodes[node].above),
        lengths(&network.nodes[node].below)
    )
}

/// A line for each node, with its potential and, for an inner one, its equation.
pub fn potentials(network: &Network) -> Vec<String> {
    let potential = |node: usize| {
        let equation = if node == 0 || node + 1 == network.nodes.len() {
            String::new()
        } else {
            format!(",\u{2003}{}", balance(network, node))
        };
        line(
            &keys::node(node),
            &node_keys(network, node),
            &format!("p_{{{}}} = {}{equation}", node + 1, network.potential(node)),
        )
    };
    (0..network.nodes.len()).map(potential).collect()
}
