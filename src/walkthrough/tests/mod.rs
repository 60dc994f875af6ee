mod algebra;
mod editing;
mod moves;
mod practice;
mod sentences;
mod watching;

use std::ops::ControlFlow;

use super::*;
use crate::planar::{Candidates, Triangulation};
use crate::tiling::Dissection;
use crate::transversal::Graph;

fn graph_of(dissection: &Dissection) -> Triangulation {
    Graph::new(dissection, &[]).triangulation().unwrap()
}

fn candidates(order: usize) -> Vec<Triangulation> {
    let mut graphs = Vec::new();
    let _ = Candidates::all(order).for_each::<()>(|graph| {
        graphs.push(graph.clone());
        ControlFlow::Continue(())
    });
    graphs
}

fn boards(graph: &Triangulation) -> impl Iterator<Item = SearchBoard> + use<> {
    Stepper::boards(graph)
}
