//! What is drawn: the squares, the graph, the network, and what is pointed out among them.
//!
//! A layer is given the area of each square, and need not know whether that is to scale.

pub mod cardinals;
pub mod dimensions;
pub mod emphasis;
pub mod graph;
pub mod label;
pub mod network;
pub mod route;
pub mod sizing;
pub mod smith;
pub mod squares;
pub mod tints;
