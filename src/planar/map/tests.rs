use super::*;

impl Map {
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

/// The number of polyhedra with each number of edges from 6, duals counted apart.
fn counts_by_edges(max_edges: usize) -> Vec<usize> {
    let mut counts = vec![0; max_edges - 5];
    let mut count = |map: &Map| {
        map.check_invariants();
        let symmetries = map.automorphisms();
        let mut images = symmetries.iter().map(|of| of.image(Edge::new(0).tail()));
        let is_self_dual = images.any(|end| end.kind() == CellKind::Face);
        counts[map.edges() - 6] += if is_self_dual { 1 } else { 2 };
    };
    for wheel in (3..=max_edges / 2).map(Map::wheel) {
        count(&wheel);
        for_each_descendant(&wheel, max_edges, &mut count);
    }
    counts
}

/// Expected: OEIS A002840, which plantri gives too.
const POLYHEDRA: [usize; 21] = [
    1, 0, 1, 2, 2, 4, 12, 22, 58, 158, 448, 1_342, 4_199, 13_384, 43_708, 144_810, 485_704,
    1_645_576, 5_623_571, 19_358_410, 67_078_828,
];

#[test]
fn polyhedra_are_counted_right() {
    assert_eq!(counts_by_edges(19), POLYHEDRA[..14]);
}

#[test]
#[ignore = "takes minutes; part of `make verify`"]
fn polyhedra_are_counted_right_to_26_edges() {
    assert_eq!(counts_by_edges(26), POLYHEDRA);
}

#[test]
fn the_tetrahedron_and_the_polygon_have_all_their_symmetries() {
    Map::polygon(5).check_invariants();
    assert_eq!(Map::wheel(3).automorphisms().len(), 48);
    assert_eq!(Map::polygon(5).automorphisms().len(), 20);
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
