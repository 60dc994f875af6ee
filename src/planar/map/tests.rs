use super::*;
use crate::tiling::{Dissection, Square};

impl<const N: usize> Map<N> {
    /// The network of a tiling, with the root last.
    pub fn of_tiling(tiling: &Dissection) -> Self {
        let root = MapEdge::new(tiling.order());
        let segments = tiling.segments(&[]);
        let vertices = segments.iter().map(|segment| {
            let above = segment
                .above
                .iter()
                .map(|square| MapEdge::new(square.index()).head());
            let below = segment
                .below
                .iter()
                .rev()
                .map(|square| MapEdge::new(square.index()).tail());
            let top = segment.above.is_empty().then_some(root.tail());
            let base = segment.below.is_empty().then_some(root.head());
            above.chain(top).chain(below).chain(base).collect()
        });
        let map = Map::from_vertices(tiling.order() + 1, vertices);
        map.check_invariants();
        map
    }

    /// The rings of the map and of its dual agree, and the map lies on a sphere.
    fn check_invariants(&self) {
        for end in self.ends() {
            assert_eq!(self.previous(self.next(end)), end);
            assert_eq!(self.next(end).kind(), end.kind());
        }
        let cells = self.cells();
        let [vertices, faces] = CellKind::ALL.map(|kind| cells.count(kind));
        assert_eq!(vertices + faces, self.edges() + 2, "Euler's formula");
    }
}

/// Expected: OEIS A002840, polyhedra by edges from 6.
const POLYHEDRA: [u64; 23] = [
    1,
    0,
    1,
    2,
    2,
    4,
    12,
    22,
    58,
    158,
    448,
    1_342,
    4_199,
    13_384,
    43_708,
    144_810,
    485_704,
    1_645_576,
    5_623_571,
    19_358_410,
    67_078_828,
    233_800_162,
    819_267_086,
];

/// By edges from 6, the polyhedra, and the pairs of one and its dual.
fn count_polyhedra(max_edges: usize) -> (Vec<u64>, Vec<u64>) {
    let (mut all, mut pairs) = (vec![0; max_edges - 5], vec![0; max_edges - 5]);
    let exchanges = |map: &Map| {
        let mut symmetries = map.automorphisms().into_iter();
        symmetries.any(|of| of.image(MapEdge::new(0).tail()).kind() == CellKind::Face)
    };
    for wheel in (3..=max_edges / 2).map(Map::wheel) {
        Polyhedron::new(&wheel).for_each_in_tree(max_edges, &mut |it| {
            let is_self_dual = it.may_be_symmetric && exchanges(&it.map);
            all[it.map.edges() - 6] += if is_self_dual { 1 } else { 2 };
            pairs[it.map.edges() - 6] += 1;
        });
    }
    (all, pairs)
}

#[test]
fn polyhedra_are_counted_right() {
    assert_eq!(count_polyhedra(20).0, POLYHEDRA[..15]);
}

/// `POLYHEDRA_EDGES` takes it up to 28.
#[test]
#[ignore = "needs plantri, and takes minutes; part of `make verify`"]
fn plantri_and_the_oeis_count_as_many_polyhedra() {
    let max_edges = std::env::var("POLYHEDRA_EDGES").map_or(25, |text| text.parse().unwrap());
    let (all, pairs) = count_polyhedra(max_edges);
    assert_eq!(all, POLYHEDRA[..all.len()]);
    for (edges, count) in (6..).zip(pairs).skip(2) {
        // A polyhedron and its dual are together one quadrangulation, with no separating 4-cycle.
        let plantri = std::process::Command::new("plantri")
            .args(["-qc4", "-u", &(edges + 2).to_string()])
            .output()
            .unwrap();
        let report = String::from_utf8(plantri.stderr).unwrap();
        let theirs = report.lines().last().unwrap().split(' ').next().unwrap();
        assert_eq!(count.to_string(), theirs, "{edges} edges");
    }
}

#[test]
fn the_trees_after_a_split_are_those_of_the_map_that_it_makes() {
    for map in polyhedra(14) {
        let cells = map.cells();
        let laplacian = Laplacian::new(&cells);
        for split in map.splits() {
            let after = map.split(split);
            after.check_invariants();
            let trees = Laplacian::new(&cells.after(&after, split)).trees;
            assert_eq!(Laplacian::new(&after.cells()).trees, trees);
            assert_eq!(laplacian.trees_after(&map, split), trees);
        }
    }
}

#[test]
fn the_tetrahedron_and_the_polygon_have_all_their_symmetries() {
    <Map>::polygon(5).check_invariants();
    assert_eq!(Map::wheel(3).automorphisms().len(), 48);
    assert_eq!(Map::polygon(5).automorphisms().len(), 20);
}

#[test]
fn a_map_with_room_for_forty_edges_is_split_solved_and_laid_out() {
    let mut map = Map::<40>::wheel(3);
    while map.edges() < 40 {
        let end = map.ends().nth(7 * map.edges() % 24).unwrap();
        map = map
            .split(Split {
                first: end,
                second: map.next(end),
            })
            .dual();
        map.check_invariants();
    }
    // Expected: a wheel with k spokes has L(2k) − 2 trees, where L is the Lucas sequence.
    let wheel = Map::<40>::wheel(20).cells();
    assert_eq!(Laplacian::new(&wheel).trees, 228_826_125.0);

    let cells = map.cells();
    let laplacian = Laplacian::new(&cells);
    for root in cells.edges().iter() {
        let voltage = |edge| laplacian.impedance(edge, root) as i32;
        let current = |edge| voltage(edge) - i32::from(edge == root) * laplacian.trees as i32;
        let layout = Layout::new(&cells, &Walk::new(&cells, root), voltage, current);
        let places = cells
            .edges()
            .without(root)
            .iter()
            .map(|edge| layout.of(edge));
        let squares = places.filter(|place| place.width > 0).map(|place| Square {
            x: place.x as u64,
            y: place.y as u64,
            size: place.height as u64,
        });
        let tiling = Dissection::from_squares(&squares.collect::<Vec<_>>()).unwrap();
        let whole = layout.of(root);
        assert_eq!((whole.x, whole.y), (0, 0));
        assert_eq!(
            (tiling.width(), tiling.height()),
            (whole.width as u64, whole.height as u64)
        );
        assert!(tiling.is_prime());
    }
}

#[test]
fn an_automorphism_carries_rings_to_rings() {
    for map in polyhedra(12) {
        for symmetry in map.automorphisms() {
            for end in map.ends() {
                let image = symmetry.image(end);
                let neighbours = [map.next(image), map.previous(image)];
                assert!(neighbours.contains(&symmetry.image(map.next(end))));
            }
        }
    }
}
