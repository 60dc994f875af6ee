//! The rectangles that some squares can leave untiled in a given one.
//!
//! A frame is a rooted skeleton with parts, inside a lighter frame, with one edge left as the hole. Every
//! length must be whole at the given size, and for most frames some is not. So there are few.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::cut::{Cut, SubRectangle};
use super::{Extent, ShapeTable};
use crate::network::assignment::Assignment;
use crate::network::layout::{self, lay_out};
use crate::network::rooted::{Rooted, for_each_root};
use crate::planar::map::MapEdge;
use crate::tiling::Square;

pub struct Hole {
    pub extent: Extent,
    /// `None` for the whole rectangle.
    frame: Option<Frame>,
}

/// How a larger hole is cut to leave this one.
struct Frame {
    outer: Rc<Hole>,
    places: Vec<SubRectangle>,
    hole: SubRectangle,
}

impl Hole {
    /// Given the squares that tile it, those that tile the whole.
    pub fn surround(&self, inner: Vec<Square>, shapes: &ShapeTable) -> Vec<Square> {
        let Some(frame) = &self.frame else {
            return inner;
        };
        let mut squares = shapes.tile_places(&frame.places);
        squares.extend(frame.hole.fill(inner));
        frame.outer.surround(squares, shapes)
    }

    /// The best straight cut of this into two rectangles of the table: the squares that both take, and the
    /// hole that is left once the first is tiled.
    pub fn cut_in_two(self: &Rc<Hole>, shapes: &ShapeTable) -> Option<(usize, Rc<Hole>)> {
        let (long, short) = (self.extent.long(), self.extent.short());
        let across = shapes.lengths_beside(short, long / 2);
        let along = shapes.lengths_beside(long, short / 2);
        let cuts = (across.map(|at| SubRectangle::beside_cut(self.extent, at)))
            .chain(along.map(|at| SubRectangle::above_and_below_cut(self.extent, at)));
        let order = |place: SubRectangle| shapes.order(place.extent());
        let (order, first, hole) = cuts
            .filter_map(|[first, second]| Some((order(second)? + order(first)?, first, second)))
            .min_by_key(|&(order, ..)| order)?;
        let frame = Some(Frame {
            outer: self.clone(),
            places: vec![first],
            hole,
        });
        let extent = hole.extent();
        Some((order, Rc::new(Hole { extent, frame })))
    }
}

/// The holes that each number of squares leaves, from none up.
pub struct Holes {
    pub by_weight: Vec<Vec<Rc<Hole>>>,
}

impl Holes {
    pub fn new(whole: Extent) -> Holes {
        let hole = Hole {
            extent: whole,
            frame: None,
        };
        Holes {
            by_weight: vec![vec![Rc::new(hole)]],
        }
    }

    /// The holes of the next weight that are at most `longest_step` squares inside one that is listed.
    /// The table must be that deep.
    pub fn next(&self, shapes: &ShapeTable, longest_step: usize) -> Vec<Rc<Hole>> {
        let mut found = BTreeMap::new();
        let mut assignment = Assignment::new();
        assignment.indexes = &shapes.parts;
        let longest_step = longest_step.min(self.by_weight.len());
        for map in shapes
            .skeletons
            .iter()
            .take_while(|map| map.edges() <= longest_step + 2)
        {
            for_each_root(map, &mut assignment, |rooted, assignment| {
                let mut framer = Framer {
                    shapes,
                    rooted,
                    found: &mut found,
                };
                let by_step = self.by_weight.iter().rev().take(longest_step);
                for (spare, outers) in by_step.skip(map.edges() - 3).enumerate() {
                    framer.add_all(assignment, spare, outers);
                }
            });
        }
        found.into_values().collect()
    }
}

/// Finds the holes that one rooted skeleton leaves.
struct Framer<'a> {
    shapes: &'a ShapeTable,
    rooted: Rooted<'a>,
    found: &'a mut BTreeMap<Extent, Rc<Hole>>,
}

impl Framer<'_> {
    fn add_all(&mut self, assignment: &mut Assignment, spare: usize, outers: &[Rc<Hole>]) {
        let edges = assignment.free;
        for edge in edges.iter().filter(|_| !outers.is_empty()) {
            assignment.free = edges.without(edge);
            assignment.for_each_complete(assignment.remainder(spare), &mut |assignment| {
                for outer in outers {
                    self.add(assignment, edge, outer);
                }
            });
        }
        assignment.free = edges;
    }

    /// Solves for the hole that makes the assignment fit another, lying and standing.
    fn add(&mut self, assignment: &mut Assignment, edge: MapEdge, outer: &Rc<Hole>) {
        let Some(response) = assignment.circuit.response(edge) else {
            return;
        };
        let Rooted { skeleton, walk, .. } = self.rooted;
        let needed = outer
            .extent
            .resistances()
            .map(|it| response.inverse().apply(it).reduced());
        for resistance in needed.into_iter().flatten() {
            if resistance.width.max(resistance.height) > outer.extent.long() as f64 {
                continue;
            }
            assignment.circuit.replace(edge, resistance);
            let hole = layout::ResistiveEdge { edge, resistance };
            if let Some(layout) = lay_out(skeleton, walk, assignment, Some(hole))
                && let Some(cut) = Cut::new(&layout, walk.root, outer.extent)
                && let extent = cut.place(edge).extent()
                && !self.found.contains_key(&extent)
                && let Some(places) = cut.places(assignment, self.shapes)
            {
                let frame = Some(Frame {
                    outer: outer.clone(),
                    places,
                    hole: cut.place(edge),
                });
                self.found.insert(extent, Rc::new(Hole { extent, frame }));
            }
            assignment.circuit.restore();
        }
    }
}
