//! Skeletons: the polyhedra and polygons at the centre of a network, and the ways to root them.
//!
//! The four ends of the root edge are the four sides of the rectangle, so a symmetry of the map
//! that keeps the root in place is a symmetry of the rectangle. Duality is transposition. That is
//! why one map of each dual pair, rooted once in each orbit of edges, is enough.
//!
//! In the example the skeleton is a triangle. Its edges are all alike, so it has one root.

use crate::planar::map::{CellKind, Cells, MAX_EDGES, Map, MapEdge};
use crate::support::handle::Set;
use crate::tiling::{Side, Symmetries, Symmetry};

pub struct Skeleton {
    pub edge_count: usize,
    pub cells: Cells,
}

impl Skeleton {
    pub fn new(cells: &Cells) -> Skeleton {
        Skeleton {
            edge_count: cells.edges().len() as usize,
            cells: cells.clone(),
        }
    }

    pub fn edges(&self) -> Set<MapEdge> {
        Set::below(self.edge_count)
    }

    pub fn vertices(&self) -> usize {
        self.cells.count(CellKind::Vertex)
    }

    /// Whether this is a polygon, whose parts lie one above another.
    pub fn is_series(&self) -> bool {
        self.cells.count(CellKind::Face) == 2
    }
}

/// An edge to stand for the outside, and the symmetries of the rectangle that keep the rooted skeleton.
#[derive(Clone, Copy, Debug)]
pub struct Root {
    pub edge: MapEdge,
    pub symmetries: Symmetries,
    /// Where each of those symmetries takes each edge.
    images: [[MapEdge; MAX_EDGES]; 8],
}

impl Root {
    #[inline]
    pub fn image(&self, symmetry: Symmetry, edge: MapEdge) -> MapEdge {
        self.images[symmetry.index()][edge.index()]
    }
}

/// One root edge from each orbit under the map's symmetries, reflections and dualities included.
pub fn roots(map: &Map) -> Vec<Root> {
    let automorphisms = map.automorphisms();
    let edges = Set::<MapEdge>::below(map.edges()).iter();
    let root = |edge: MapEdge| {
        let mut root = Root {
            edge,
            symmetries: Symmetries::NONE,
            images: Default::default(),
        };
        let end = |side: Side| edge.tail().turned(side as usize);
        for automorphism in &automorphisms {
            let agrees = |symmetry: &Symmetry| {
                let moves = |side| automorphism.image(end(side)) == end(symmetry.side(side));
                moves(Side::North) && moves(Side::East)
            };
            if let Some(symmetry) = Symmetry::all().find(agrees) {
                root.symmetries = root.symmetries.with(symmetry);
                for (image, other) in root.images[symmetry.index()].iter_mut().zip(edges.clone()) {
                    *image = automorphism.image(other.tail()).edge();
                }
            }
        }
        root
    };
    let is_first_of_orbit = |edge: &MapEdge| {
        let mut images = automorphisms.iter().map(|of| of.image(edge.tail()).edge());
        images.all(|image| image >= *edge)
    };
    edges.clone().filter(is_first_of_orbit).map(root).collect()
}
