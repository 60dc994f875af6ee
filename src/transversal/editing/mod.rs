//! A graph that a learner changes, one edge or vertex at a time.
//!
//! Every edit leaves a simple triangulated 4-gon with no chord, so there is always an [`ExactTiling`].
//! An edit may well make a square vanish, as the tiling then shows.

use std::fmt;
use std::str::FromStr;

use thiserror::Error;

use super::exact::MAX_TILED;
use super::{ExactTiling, ExactTilingError, Graph};
use crate::planar::{Embedding, EmbeddingError, MAX_SLUG_ORDER, Rotations, Vertex};
use crate::tiling::{Dissection, Resolution, Side, Subsquare};

/// The most squares. Past this, the graph is too crowded to draw and to point at.
pub const MAX_EDITABLE: usize = 30;
const _: () = assert!(MAX_EDITABLE <= MAX_SLUG_ORDER && MAX_EDITABLE <= MAX_TILED);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Replaces an edge by the other diagonal of the two triangles beside it.
    Flip([Vertex; 2]),
    /// Puts a new last subsquare on an edge, joined to the four corners of those triangles.
    Insert([Vertex; 2]),
    /// Takes a subsquare away. A neighbour takes over its edges, and later letters move down one.
    Remove(Vertex),
}

impl Edit {
    /// What a subsquare is called after this edit. `None` if it is the one removed.
    fn renamed(self, old: Subsquare) -> Option<Subsquare> {
        match self {
            Edit::Remove(gone) if gone == old.into() => None,
            Edit::Remove(gone) if gone < old.into() => Some(Subsquare::new(old.index() - 1)),
            _ => Some(old),
        }
    }
}

/// Why an edit is not allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum EditRefusal {
    #[error("there is no edge between {} and {}", .0[0], .0[1])]
    NoSuchEdge([Vertex; 2]),
    #[error("there is no square {0}")]
    NoSuchVertex(Vertex),
    #[error("the edge between {} and {} is a corner of the rectangle, and must stay", .0[0], .0[1])]
    FrameEdge([Vertex; 2]),
    #[error("{} and {} are joined already, and cannot touch twice", .0[0], .0[1])]
    AlreadyJoined([Vertex; 2]),
    #[error("that would join {} to {}, and opposite sides cannot touch", .0.name(), .0.opposite().name())]
    OppositeSides(Side),
    #[error("{} is a side of the rectangle, and must stay", .0.name())]
    Cardinal(Side),
    #[error("the last square must stay")]
    LastSquare,
    #[error("the graph has {limit} squares already, which is the limit")]
    TooManySquares { limit: usize },
}

/// Why a graph, or its text, cannot be edited at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Error)]
pub enum EditableError {
    #[error(transparent)]
    Embedding(#[from] EmbeddingError),
    #[error("{} is joined to {}, and opposite sides cannot touch", .0.name(), .0.opposite().name())]
    Chord(Side),
}

/// A triangulated 4-gon with no chord and at most [`MAX_EDITABLE`] squares. It displays as its slug.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EditableGraph(Embedding);

impl EditableGraph {
    pub fn new(graph: Embedding) -> Result<EditableGraph, EditableError> {
        let order = graph.order();
        if order > MAX_EDITABLE {
            return Err(EmbeddingError::TooLarge {
                order,
                limit: MAX_EDITABLE,
            }
            .into());
        }
        match graph.chord() {
            Some(side) => Err(EditableError::Chord(side)),
            None => Ok(EditableGraph(graph)),
        }
    }

    pub fn from_dissection(
        dissection: &Dissection,
        resolutions: &[Resolution],
    ) -> Result<EditableGraph, EditableError> {
        EditableGraph::new(Graph::new(dissection, resolutions).embedding()?)
    }

    pub fn embedding(&self) -> &Embedding {
        &self.0
    }

    pub fn tiling(&self) -> Result<ExactTiling, ExactTilingError> {
        ExactTiling::of(&self.0)
    }

    /// Every edit that is allowed: the flips, then the insertions, then the removals.
    #[cfg(test)]
    pub fn edits(&self) -> impl Iterator<Item = Edit> + '_ {
        let flips = self.0.inner_edges().map(Edit::Flip);
        let insertions = self.0.inner_edges().map(Edit::Insert);
        let removals = Vertex::inner(self.0.order()).map(Edit::Remove);
        flips
            .chain(insertions)
            .chain(removals)
            .filter(|&edit| self.apply(edit).is_ok())
    }

    /// The graph after an edit.
    pub fn apply(&self, edit: Edit) -> Result<EditableGraph, EditRefusal> {
        let rotations = match edit {
            Edit::Flip(ends) => self.flipped(ends)?,
            Edit::Insert(ends) => self.with_vertex_on(ends)?,
            Edit::Remove(vertex) => self.without(vertex)?,
        };
        let graph =
            Embedding::new(rotations).expect("an edit that is allowed keeps every face a triangle");
        Ok(EditableGraph(graph))
    }

    fn flipped(&self, [a, b]: [Vertex; 2]) -> Result<Rotations, EditRefusal> {
        let [c, d] = self.apexes([a, b])?;
        self.may_join([c.min(d), c.max(d)])?;
        let mut rotations = self.0.rotations().clone();
        replace(&mut rotations[a], b, &[]);
        replace(&mut rotations[b], a, &[]);
        replace(&mut rotations[c], a, &[a, d]);
        replace(&mut rotations[d], b, &[b, c]);
        Ok(rotations)
    }

    fn with_vertex_on(&self, [a, b]: [Vertex; 2]) -> Result<Rotations, EditRefusal> {
        let [c, d] = self.apexes([a, b])?;
        let order = self.0.order();
        if order == MAX_EDITABLE {
            return Err(EditRefusal::TooManySquares {
                limit: MAX_EDITABLE,
            });
        }
        let new = Vertex::from(Subsquare::new(order));
        let mut rotations = self.0.rotations().clone();
        replace(&mut rotations[a], b, &[new]);
        replace(&mut rotations[b], a, &[new]);
        replace(&mut rotations[c], a, &[a, new]);
        replace(&mut rotations[d], b, &[b, new]);
        rotations.push(vec![a, d, b, c]);
        Ok(rotations)
    }

    fn without(&self, gone: Vertex) -> Result<Rotations, EditRefusal> {
        if let Some(side) = gone.side() {
            return Err(EditRefusal::Cardinal(side));
        }
        if !self.0.has_vertex(gone) {
            return Err(EditRefusal::NoSuchVertex(gone));
        }
        // The edges among its neighbours cannot cross, so unless all four cardinals are its only
        // neighbours, one of them is free to take over. The best leaves fewest squares short of a side.
        let short_of_a_side = |rotations: &Rotations| {
            Vertex::inner(self.0.order())
                .filter(|&vertex| rotations[vertex].len() < 4)
                .count()
        };
        let mut rotations = (0..self.0.around(gone).len())
            .filter_map(|heir| self.merged(gone, heir))
            .min_by_key(short_of_a_side)
            .ok_or(EditRefusal::LastSquare)?;
        rotations.remove(gone.index());
        for vertex in rotations.iter_mut().flatten() {
            if let Some(new) = vertex
                .subsquare()
                .and_then(|old| Edit::Remove(gone).renamed(old))
            {
                *vertex = new.into();
            }
        }
        Ok(rotations)
    }

    /// The lists with the edges of `gone` handed to its neighbour at this position, if that may have them.
    fn merged(&self, gone: Vertex, position: usize) -> Option<Rotations> {
        let mut ring = self.0.around(gone).to_vec();
        ring.rotate_left(position);
        let &[heir, next, ref across @ .., previous] = ring.as_slice() else {
            return None;
        };
        let mut rotations = self.0.rotations().clone();
        for &other in across {
            self.may_join([heir, other]).ok()?;
            replace(&mut rotations[other], gone, &[heir]);
        }
        replace(&mut rotations[heir], gone, across);
        replace(&mut rotations[next], gone, &[]);
        replace(&mut rotations[previous], gone, &[]);
        Some(rotations)
    }

    /// The third corners of the triangles beside an edge. `a`, `b` and the first run clockwise.
    fn apexes(&self, [a, b]: [Vertex; 2]) -> Result<[Vertex; 2], EditRefusal> {
        match self.0.after(a, b).zip(self.0.after(b, a)) {
            None => Err(EditRefusal::NoSuchEdge([a, b])),
            Some(_) if a.is_cardinal() && b.is_cardinal() => Err(EditRefusal::FrameEdge([a, b])),
            Some((c, d)) => Ok([c, d]),
        }
    }

    fn may_join(&self, [a, b]: [Vertex; 2]) -> Result<(), EditRefusal> {
        if self.0.has_edge(a, b) {
            return Err(EditRefusal::AlreadyJoined([a, b]));
        }
        match a.side() {
            Some(side) if b.is_cardinal() => Err(EditRefusal::OppositeSides(side)),
            _ => Ok(()),
        }
    }
}

/// Puts some neighbours in the place of one.
fn replace(around: &mut Vec<Vertex>, old: Vertex, new: &[Vertex]) {
    if let Some(at) = around.iter().position(|&neighbour| neighbour == old) {
        around.splice(at..=at, new.iter().copied());
    }
}

impl fmt::Display for EditableGraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.slug())
    }
}

impl FromStr for EditableGraph {
    type Err = EditableError;

    fn from_str(slug: &str) -> Result<EditableGraph, EditableError> {
        EditableGraph::new(Embedding::from_slug(slug, MAX_EDITABLE)?)
    }
}

#[cfg(test)]
mod tests;
