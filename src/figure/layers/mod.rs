//! What is drawn: the squares, the graph, the network, and what is pointed out among them.

mod cardinals;
pub mod emphasis;
pub mod graph;
pub mod network;
pub mod quilt;
