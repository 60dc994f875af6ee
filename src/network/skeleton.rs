//! Skeletons: the polyhedra and polygons at the centre of a network, and the ways to root them.

use crate::planar::{Cells, MAX_EDGES, Map, polyhedra};
use crate::tiling::{Side, Symmetries, Symmetry};

/// One map of each dual pair. The dual of a polygon, edges in parallel, comes from transposing.
pub fn skeletons(max_edges: usize) -> Vec<Map> {
    let mut all: Vec<Map> = (3..=max_edges)
        .map(Map::polygon)
        .chain(polyhedra(max_edges))
        .collect();
    all.sort_by_key(Map::edges);
    all
}

/// An edge to stand for the outside, and the symmetries of the rectangle that keep the rooted skeleton.
#[derive(Clone, Copy, Debug)]
pub struct Root {
    pub edge: usize,
    pub symmetries: Symmetries,
    /// Where each of those symmetries takes each edge.
    images: [[u8; MAX_EDGES]; 8],
}

impl Root {
    #[inline]
    pub fn image(&self, symmetry: Symmetry, edge: usize) -> usize {
        self.images[symmetry.index()][edge].into()
    }
}

pub struct Skeleton {
    pub edges: usize,
    pub cells: Cells,
}

impl Skeleton {
    pub fn new(map: &Map) -> Skeleton {
        Skeleton {
            edges: map.edges(),
            cells: map.cells(),
        }
    }

    pub fn is_series(&self) -> bool {
        self.cells.faces == 2
    }

    /// The tail vertex, one face, the head vertex and the other face of an edge.
    #[inline]
    pub fn ends(&self, edge: usize) -> [usize; 4] {
        std::array::from_fn(|end| self.cells.of_end[4 * edge + end].into())
    }

    /// The number of spanning trees T, and T × the voltage across f for a unit current between the ends
    /// of g, with every edge a unit resistor.
    pub fn impedances(&self) -> (f64, [[f64; MAX_EDGES]; MAX_EDGES]) {
        // Vertex 0 is grounded. Fraction-free Gauss-Jordan elimination turns the Laplacian into its
        // adjugate in place; it is positive definite, so no pivot is zero, and each division is exact.
        let size = self.cells.vertices;
        let mut matrix = [[0.0; MAX_EDGES]; MAX_EDGES];
        for [tail, _, head, _] in (0..self.edges).map(|edge| self.ends(edge)) {
            for (a, b) in [(tail, head), (head, tail)]
                .into_iter()
                .filter(|&(a, _)| a != 0)
            {
                matrix[a][a] += 1.0;
                matrix[a][b] -= f64::from(b != 0);
            }
        }
        let mut determinant = 1.0;
        for k in 1..size {
            let (pivot_row, pivot) = (matrix[k], matrix[k][k]);
            for (_, row) in matrix[..size]
                .iter_mut()
                .enumerate()
                .filter(|&(i, _)| i != k)
            {
                let factor = row[k];
                for (entry, above) in row[..size].iter_mut().zip(pivot_row) {
                    *entry = (pivot * *entry - factor * above) / determinant;
                }
                row[k] = -factor;
            }
            matrix[k][k] = determinant;
            determinant = pivot;
        }
        let mut impedances = [[0.0; MAX_EDGES]; MAX_EDGES];
        for (f, row) in impedances[..self.edges].iter_mut().enumerate() {
            let [a, _, b, _] = self.ends(f);
            for (g, entry) in row[..self.edges].iter_mut().enumerate() {
                let [c, _, d, _] = self.ends(g);
                *entry = matrix[a][c] - matrix[a][d] - matrix[b][c] + matrix[b][d];
            }
        }
        (determinant, impedances)
    }
}

/// One root edge from each orbit under the map's symmetries, reflections and dualities included.
pub fn roots(map: &Map) -> Vec<Root> {
    let automorphisms = map.automorphisms();
    let root = |edge: usize| {
        // The four ends of the root are the four sides of the rectangle.
        let mut root = Root {
            edge,
            symmetries: Symmetries::NONE,
            images: Default::default(),
        };
        for automorphism in &automorphisms {
            let agrees = |symmetry: Symmetry, side: Side| {
                automorphism.end(4 * edge + side as usize)
                    == 4 * edge + symmetry.side(side) as usize
            };
            if let Some(symmetry) = Symmetry::all()
                .find(|&symmetry| agrees(symmetry, Side::North) && agrees(symmetry, Side::East))
            {
                root.symmetries = root.symmetries.with(symmetry);
                (0..map.edges()).for_each(|other| {
                    root.images[symmetry.index()][other] = (automorphism.end(4 * other) / 4) as u8
                });
            }
        }
        root
    };
    let is_first = |&edge: &usize| {
        automorphisms
            .iter()
            .all(|automorphism| automorphism.end(4 * edge) / 4 >= edge)
    };
    (0..map.edges()).filter(is_first).map(root).collect()
}
