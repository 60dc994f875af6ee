//! What is drawn: the squares, the graph, the network, and what is pointed out among them.
//!
//! A [`Painter`](painter::Painter) is given the area of each square, whether or not that is to scale.

pub mod cardinals;
pub mod dimensions;
pub mod emphasis;
pub mod graph;
pub mod network;
mod node_names;
pub mod obstacles;
pub mod painter;
pub mod placement;
pub mod route;
pub mod sizing;
pub mod smith;
pub mod squares;
pub mod stage;
pub mod tints;
