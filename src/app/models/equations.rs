//! The three systems of equations in section 4 of Wynn's paper, as lines and matrices that are linked to the
//! figure by [`keys`].

use crate::figure::keys;
use crate::network::Network;
use crate::planar::Vertex;
use crate::tiling::{Dissection, Resolution, Segment, Side, Subsquare};
use crate::transversal::{Colour, Edge, Graph, Traverses};
use crate::walkthrough::maths::{lengths, local_equation};
use crate::walkthrough::{BarEquation, DrawnStatement, LengthSum};

/// A formula that lights things in the figure, and is lit by them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LinkedFormula {
    pub formula: String,
    /// The keys that highlight this formula, between spaces.
    pub is: String,
    /// The keys that this formula highlights when it is pointed at, between spaces.
    pub lights: String,
}

/// The name of the whole extent along the edges of a colour. It is the paper's `n` while no square has that
/// letter, and otherwise a word.
pub fn extent_name(quilt: &Dissection, colour: Colour) -> &'static str {
    let is_square = quilt.width() == quilt.height();
    match colour {
        _ if is_square && quilt.subsquares().any(|it| it.to_string() == "n") => "side",
        _ if is_square => "n",
        Colour::NorthSouth => "height",
        Colour::WestEast => "width",
    }
}

/// The keys of a node and of the squares that meet it.
pub fn node_keys(network: &Network, node: usize) -> String {
    let segment = &network.nodes[node];
    let squares = segment.above.iter().chain(&segment.below);
    let mut all = vec![keys::node(node)];
    all.extend(squares.map(|&subsquare| keys::subsquare(subsquare)));
    all.join(" ")
}

/// The keys of the two paths round an inner node.
pub fn pocket_keys(graph: &Graph, network: &Network, node: usize) -> Option<String> {
    let paths = graph.pocket(network.nodes.get(node)?)?;
    Some(
        [paths.over, paths.under]
            .map(|path| keys::path(&path))
            .join(" "),
    )
}

/// The equation of an inner node: as much width comes in as goes out.
pub fn balance(network: &Network, node: usize) -> String {
    let segment = &network.nodes[node];
    format!("{} = {}", lengths(&segment.above), lengths(&segment.below))
}

/// A node's potential and, for an inner one, its equation.
pub fn potential(network: &Network, node: usize) -> LinkedFormula {
    let mut formula = format!("p_{{{}}} = {}", node + 1, network.potential(node));
    if node > 0 && node + 1 < network.nodes.len() {
        formula += &format!(",\u{2003}{}", balance(network, node));
    }
    LinkedFormula {
        formula,
        is: keys::node(node),
        lights: node_keys(network, node),
    }
}

/// An edge's equation, which the paper calls a local equation. `extent` stands for the far side of the whole.
pub fn local(edge: Edge, extent: &str) -> LinkedFormula {
    let is = [
        keys::edge(edge.from, edge.to),
        keys::edges_at(edge.from),
        keys::edges_at(edge.to),
    ];
    LinkedFormula {
        formula: local_equation(edge, extent),
        is: is.join(" "),
        lights: keys::edge_and_ends(edge.from, edge.to),
    }
}

/// The equation of one of the traverses of a colour, by its number.
pub fn traverse(
    traverses: &Traverses,
    colour: Colour,
    number: u128,
    extent: &str,
) -> Option<LinkedFormula> {
    let subsquares = traverses.get(number)?;
    let vertices = subsquares.iter().map(|&subsquare| Vertex::from(subsquare));
    let [start, end] = colour.cardinals();
    let mut path = vec![start];
    path.extend(vertices.clone());
    path.push(end);
    let is: Vec<String> = vertices.map(keys::edges_at).collect();
    Some(LinkedFormula {
        formula: format!("{} = {extent}", lengths(&subsquares)),
        is: is.join(" "),
        lights: keys::path(&path),
    })
}

/// The equation of the edge, traverse or inner node that is being pointed at. `lit` is the keys that it highlights.
pub fn statement(quilt: &Dissection, crosses: &[Resolution], lit: &str) -> Option<DrawnStatement> {
    let is_lit = |edge: &Edge| keys::edge_and_ends(edge.from, edge.to) == lit;
    if let Some(edge) = Graph::new(quilt, crosses).edges.into_iter().find(is_lit) {
        return Some(DrawnStatement::of_edge(
            edge,
            extent_name(quilt, edge.colour),
        ));
    }
    let path = keys::vertices(lit);
    let (sums, caption) = match path.first().and_then(|start| start.side()) {
        Some(side) => {
            let along = if side == Side::North {
                Colour::NorthSouth
            } else {
                Colour::WestEast
            };
            let squares = Vec::from_iter(path.iter().filter_map(|it| it.subsquare()));
            if squares.is_empty() {
                return None;
            }
            let whole = LengthSum::whole(extent_name(quilt, along), along);
            (
                [LengthSum::of_sizes(&squares, along), whole],
                "A traverse, against the whole",
            )
        }
        None => {
            let network = Network::new(quilt, crosses);
            let node = keys::first_node(lit)?;
            let Segment { above, below, .. } = network.nodes.get(node)?;
            // The top and the base have squares on one side only, and no equation.
            if above.is_empty() || below.is_empty() {
                return None;
            }
            let sums = [above, below].map(|squares| LengthSum::of_sizes(squares, Colour::WestEast));
            (sums, "The squares on a segment, against those under it")
        }
    };
    Some(DrawnStatement {
        balance: BarEquation { sums },
        caption: caption.to_owned(),
        is_false: false,
        lights: lit.to_owned(),
    })
}

/// A matrix of the network, with a row for each node.
#[derive(Clone, Debug, PartialEq)]
pub struct NodeMatrix {
    pub name: &'static str,
    pub columns: Vec<LinkedFormula>,
    pub rows: Vec<MatrixRow>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MatrixRow {
    pub heading: LinkedFormula,
    pub entries: Vec<i64>,
}

impl NodeMatrix {
    /// The incidence matrix, with a column for each square. The paper calls it **i**, and we show A, as i names a square.
    pub fn incidence(network: &Network) -> NodeMatrix {
        let columns = Subsquare::all(network.resistors.len())
            .map(|square| heading(square.to_string(), keys::subsquare(square)));
        NodeMatrix::new("A", network, columns.collect(), |node, column| {
            network.incidence(node, Subsquare::new(column))
        })
    }

    /// The Laplacian, with a column for each potential. The paper calls it **j**, and we show K.
    pub fn laplacian(network: &Network) -> NodeMatrix {
        let columns = (0..network.nodes.len())
            .map(|node| heading(format!("p_{{{}}}", node + 1), keys::node(node)));
        NodeMatrix::new("K", network, columns.collect(), |node, column| {
            network.laplacian(node, column)
        })
    }

    fn new(
        name: &'static str,
        network: &Network,
        columns: Vec<LinkedFormula>,
        entry: impl Fn(usize, usize) -> i64,
    ) -> NodeMatrix {
        let row = |node: usize| MatrixRow {
            heading: LinkedFormula {
                formula: format!("N_{{{}}}", node + 1),
                is: keys::node(node),
                lights: node_keys(network, node),
            },
            entries: (0..columns.len())
                .map(|column| entry(node, column))
                .collect(),
        };
        let rows = (0..network.nodes.len()).map(row).collect();
        NodeMatrix {
            name,
            columns,
            rows,
        }
    }
}

fn heading(formula: String, key: String) -> LinkedFormula {
    LinkedFormula {
        formula,
        is: key.clone(),
        lights: key,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tiling::samples::figure_one;

    #[test]
    fn the_bars_of_every_edge_traverse_and_node_are_equally_long() {
        let quilt = crate::tiling::samples::duijvestijn();
        let (graph, network) = (Graph::new(&quilt, &[]), Network::new(&quilt, &[]));
        let mut lines = Vec::from_iter(graph.edges.iter().map(|&edge| local(edge, "side")));
        lines.extend((1..network.nodes.len() - 1).map(|node| potential(&network, node)));
        for colour in [Colour::NorthSouth, Colour::WestEast] {
            let all = Traverses::new(&graph, colour);
            lines.extend((0..).map_while(|number| traverse(&all, colour, number, "side")));
        }
        let squares = crate::figure::SquaresSketch::of_tiling(quilt.squares()).squares;
        for LinkedFormula {
            formula, lights, ..
        } in lines
        {
            let [one, other] = statement(&quilt, &[], &lights)
                .unwrap()
                .balance
                .bars(&squares, 1.0);
            assert!((one.end - other.end).abs() < 1e-9, "{formula}");
            assert!(
                formula.ends_with(&format!("{} = {}", one.formula, other.formula)),
                "{formula}"
            );
        }
    }

    #[test]
    fn figure_one_has_the_papers_equations() {
        let network = Network::new(&figure_one(), &[]);
        // Expected: Wynn (2014), section 4.
        assert_eq!(
            NodeMatrix::incidence(&network).rows[3].entries,
            [0, 0, -1, 0, -1, 1, 1, 1]
        );
        assert_eq!(
            balance(&network, 3),
            "L_{e} + L_{c} = L_{f} + L_{g} + L_{h}"
        );
        assert!(potential(&network, 1).formula.starts_with("p_{2} = 2/5,"));

        let traverses = Traverses::new(&Graph::new(&figure_one(), &[]), Colour::NorthSouth);
        let mut lines =
            (0..).map_while(|number| traverse(&traverses, Colour::NorthSouth, number, "n"));
        assert!(lines.any(|line| line.formula == "L_{a} + L_{e} + L_{f} = n"));
    }
}
