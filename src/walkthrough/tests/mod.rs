mod editing;
mod practice;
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

/// Every board of a search, going only forwards.
fn boards(graph: &Triangulation) -> impl Iterator<Item = Board> + use<> {
    let mut stepper = Stepper::new(graph);
    (0..).map_while(move |step| {
        stepper.seek(Destination::Step(step), 2).unwrap();
        Some(stepper.board().clone()).filter(|board| board.state.step == step)
    })
}
