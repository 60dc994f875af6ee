use super::*;
use crate::fewest::lower_bound;
use crate::planar::map::{CellKind, Laplacian};

fn level(edges: usize) -> Vec<GrowingMap> {
    (2..edges).fold(vec![digon()], |level, _| beam::next_level(&level, 100))
}

#[test]
fn the_beam_finds_the_wheels() {
    // Expected: a wheel with k spokes has L(2k) − 2 trees, where L is the Lucas sequence.
    for (edges, trees) in [(6, 16), (8, 45), (10, 121), (12, 320)] {
        assert!(
            level(edges)
                .iter()
                .any(|map| Laplacian::new(&map.cells()).trees == f64::from(trees))
        );
    }
}

#[test]
fn the_largest_networks_are_solved_exactly() {
    for map in &level(LAST_EDGES + 3) {
        let cells = [map.cells(), map.dual().cells()];
        let [own, dual] = cells.each_ref().map(Laplacian::new);
        assert_eq!(own.trees, dual.trees);
        let [vertices, faces] = cells.each_ref().map(|cells| cells.count(CellKind::Vertex));
        assert_eq!(vertices + faces, map.edges() + 2);
        // Each tree has an edge or its dual has it.
        for edge in cells[0].edges().iter() {
            assert_eq!(
                own.impedance(edge, edge) + dual.impedance(edge, edge),
                own.trees
            );
        }
    }
}

#[test]
fn added_edges_give_quilts_that_beat_the_maps_that_they_come_from() {
    let mut finds = Finds {
        table: &BestQuilts::default(),
        earlier_steps: &FxHashSet::default(),
        found: JobFindings::default(),
    };
    for map in level(19) {
        additions::add_edges(&map, &mut finds);
    }
    // Expected: OEIS A089047 gives 216 for order 21, which has 22 edges.
    let quilt = Dissection::from_squares(&finds.found.quilts[&216]).unwrap();
    assert_eq!((quilt.order(), quilt.height()), (21, 216));
}

fn search(part: usize, parts: usize, threads: usize) -> BestQuilts {
    let search = TableSearch {
        width: 12,
        part,
        parts,
    };
    let mut table = BestQuilts::default();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    pool.unwrap()
        .install(|| search.run(&mut table, |_, _| Ok::<(), TilingError>(())))
        .unwrap();
    table
}

#[test]
fn a_search_is_the_same_on_any_threads_and_in_parts() {
    let whole = search(0, 1, 1);
    for side in 1..=13 {
        assert_eq!(whole.get(side).unwrap().order(), lower_bound(side));
    }
    assert!(whole == search(0, 1, 3));
    let mut merged = search(0, 2, 2);
    assert!(merged != whole);
    search(1, 2, 2)
        .quilts()
        .for_each(|quilt| merged.offer(quilt));
    let orders = |table: &BestQuilts| -> Vec<_> {
        let entry = |quilt: &Dissection| (quilt.width(), quilt.order());
        table.quilts().map(entry).collect()
    };
    assert!(orders(&merged) == orders(&whole));
}
