//! Traverses: the paths of one colour from a cardinal to its opposite (the paper's section 4.2).

use super::{Colour, Graph};
use crate::planar::Vertex;
use crate::tiling::{Side, Subsquare};

/// The traverses of one colour, numbered so that any page of them is found without listing the rest.
#[derive(Clone, Debug, PartialEq)]
pub struct Traverses {
    start: Vertex,
    /// For each vertex, where its edges lead: West to East, or North to South.
    onward: Vec<Vec<Vertex>>,
    /// For each vertex, the number of paths from it to the end. `None` past 128 bits.
    paths: Vec<Option<u128>>,
}

impl Traverses {
    pub fn new(graph: &Graph, colour: Colour) -> Traverses {
        let forward = colour.forward();
        let leading = |vertex| {
            let mut next: Vec<Vertex> = graph.beside(vertex, forward).collect();
            // Clockwise, the South side runs from East to West.
            if forward == Side::South {
                next.reverse();
            }
            next
        };
        let onward: Vec<Vec<Vertex>> = graph.vertices().map(leading).collect();
        let [start, end] = colour.cardinals();
        let mut paths = vec![None; onward.len()];
        let mut counted = vec![false; onward.len()];
        paths[end] = Some(1);
        counted[end] = true;
        // A vertex is counted once all that it leads to are.
        let mut stack = vec![start];
        while let Some(&vertex) = stack.last() {
            let waiting = stack.len();
            stack.extend(onward[vertex].iter().filter(|&&next| !counted[next]));
            if stack.len() == waiting {
                paths[vertex] = onward[vertex]
                    .iter()
                    .try_fold(0u128, |sum, &next| sum.checked_add(paths[next]?));
                counted[vertex] = true;
                stack.pop();
            }
        }
        Traverses {
            start,
            onward,
            paths,
        }
    }

    /// How many there are. `None` if that does not fit in 128 bits.
    pub fn count(&self) -> Option<u128> {
        self.paths[self.start]
    }

    /// The subsquares along the traverse with this number.
    pub fn get(&self, mut number: u128) -> Option<Vec<Subsquare>> {
        let mut subsquares = Vec::new();
        let mut vertex = self.start;
        loop {
            // Pass over each branch that has too few paths to hold the one wanted.
            vertex = *self.onward[vertex].iter().find(|&&next| {
                let beyond = self.paths[next].and_then(|paths| number.checked_sub(paths));
                number = beyond.unwrap_or(number);
                beyond.is_none()
            })?;
            match vertex.subsquare() {
                Some(subsquare) => subsquares.push(subsquare),
                None => return Some(subsquares),
            }
        }
    }
}
