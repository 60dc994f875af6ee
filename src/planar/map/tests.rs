use super::*;
use crate::tiling::{Dissection, Square};

impl<const N: usize> Map<N> {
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

fn for_each_polyhedron(max_edges: usize, mut visit: impl FnMut(&Map)) {
    for wheel in (3..=max_edges / 2).map(Map::wheel) {
        Polyhedron::new(&wheel).for_each_in_tree(max_edges, &mut |it| visit(&it.map));
    }
}

#[test]
fn polyhedra_are_counted_right() {
    // Expected: OEIS A002840, polyhedra by edges from 6.
    let expected = [1, 0, 1, 2, 2, 4, 12, 22, 58, 158, 448, 1342];
    let mut counts = [0; 12];
    for_each_polyhedron(17, |map| {
        map.check_invariants();
        let symmetries = map.automorphisms();
        let mut images = symmetries.iter().map(|of| of.image(Edge::new(0).tail()));
        let is_self_dual = images.any(|end| end.kind() == CellKind::Face);
        counts[map.edges() - 6] += if is_self_dual { 1 } else { 2 };
    });
    assert_eq!(counts, expected);
}

#[test]
#[ignore = "needs plantri, and takes minutes; part of `make verify`"]
fn plantri_counts_as_many_polyhedra() {
    const EDGES: usize = 26;
    let mut counts = [0u64; EDGES + 1];
    for_each_polyhedron(EDGES, |map| counts[map.edges()] += 1);
    for (edges, count) in counts.into_iter().enumerate().skip(8) {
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
