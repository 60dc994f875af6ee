//! What the parts of a scene mean on the screen.

use crate::figure::keys;
use crate::planar::Vertex;
use crate::tiling::{Segment, Subsquare};

/// What a group of items means on the screen. Exports ignore it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mark {
    /// The keys that it answers to, and those that it lights when pointed at. See `keys`.
    pub is: String,
    pub lights: String,
    /// The group's description, if it takes the keyboard's focus.
    pub title: Option<String>,
    /// The number of the cross or edge that a click acts on.
    pub action: Option<usize>,
}

impl Mark {
    fn new(is: String, lights: String) -> Mark {
        Mark {
            is,
            lights,
            ..Mark::default()
        }
    }

    pub fn of_edge(a: Vertex, b: Vertex) -> Mark {
        let is = [keys::edge(a, b), keys::edges_at(a), keys::edges_at(b)].join(" ");
        Mark::new(is, keys::edge_and_ends(a, b))
    }

    pub fn of_vertex(vertex: Vertex) -> Mark {
        let lights = keys::vertex(vertex) + " " + &keys::edges_at(vertex);
        Mark::new(keys::vertex(vertex), lights)
    }

    pub fn of_wire(subsquare: Subsquare) -> Mark {
        Mark::new(keys::subsquare(subsquare), keys::subsquare(subsquare))
    }

    pub fn of_node(index: usize, node: &Segment) -> Mark {
        let squares = node.above.iter().chain(&node.below);
        let lights = squares.fold(keys::node(index), |lights, &square| {
            lights + " " + &keys::subsquare(square)
        });
        Mark::new(keys::node(index), lights)
    }
}
