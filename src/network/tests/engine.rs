use crate::network::bound::TreeBound;
use crate::network::limits::MAX_PARTS;
use crate::network::search::{Searcher, Share};
use crate::network::tables::{Scope, Tables};
use crate::network::{MAX_PRUNED_ORDER, NetworkEngine};
use crate::planar::map::{Map, polyhedra};
use crate::tiling::{Dissection, SymmetryClass};

fn check(quilt: &Dissection, class: SymmetryClass, order: usize) {
    let rebuilt = Dissection::from_squares(quilt.squares()).unwrap();
    assert_eq!(rebuilt.canonical(), *quilt);
    assert!(quilt.is_prime() && quilt.order() == order && quilt.symmetry() == class);
}

/// The quilts whose sides are at least `least_side`, sorted.
fn listed(order: usize, least_side: u64) -> Vec<Dissection> {
    let engine = NetworkEngine::new(order, least_side).unwrap();
    let mut quilts = Vec::new();
    for job in 0..engine.jobs() {
        let keep = &mut |quilt: &Dissection, _| quilts.push(quilt.clone());
        engine.run(job, keep).unwrap();
    }
    quilts.retain(|quilt| quilt.width() >= least_side);
    quilts.sort_by(Dissection::compare_codes);
    quilts
}

fn skeletons(max_edges: usize) -> Vec<Map> {
    let polygons = (3..=max_edges).map(Map::polygon);
    let mut skeletons: Vec<Map> = polygons.chain(polyhedra(max_edges)).collect();
    skeletons.sort_by_key(Map::edges);
    skeletons
}

#[test]
fn every_quilt_given_out_is_valid_prime_canonical_and_rightly_classed() {
    let engine = NetworkEngine::new(13, 1).unwrap();
    let mut count = 0;
    for job in 0..engine.jobs() {
        let mut visit = |quilt: &Dissection, class| {
            check(quilt, class, 13);
            count += 1;
        };
        engine.run(job, &mut visit).unwrap();
    }
    // Expected: OEIS A221841.
    assert_eq!(count, 2277);
}

#[test]
fn pruning_from_any_side_loses_no_quilt() {
    for order in 2..=13 {
        let mut whole = listed(order, 1);
        let greatest = whole.last().map_or(1, Dissection::width);
        for least_side in 2..=greatest + 1 {
            whole.retain(|quilt| quilt.width() >= least_side);
            assert_eq!(
                listed(order, least_side),
                whole,
                "order {order} from {least_side}"
            );
        }
    }
}

#[test]
fn pruning_leaves_out_most_of_the_search() {
    let jobs = |least_side| NetworkEngine::new(15, least_side).unwrap().jobs();
    assert!(jobs(100) < jobs(1) / 4);
}

#[test]
fn the_bound_knows_the_most_trees_of_small_maps() {
    let bound = TreeBound::new(12, 2, &skeletons(13), 13);
    // A triangle, a tetrahedron, the wheels with four and five spokes, and a cube have these many.
    for (edges, trees) in [(3, 3), (6, 16), (8, 45), (10, 121), (12, 384)] {
        let most = bound.most_trees(edges);
        assert!(
            (trees..trees * 5 / 4 + 1).contains(&most),
            "{most} for {edges} edges"
        );
    }
}

/// The deepest search has a part of two squares on every edge but the root.
#[test]
fn the_deepest_search_fits_at_the_greatest_order() {
    let skeletons = skeletons(MAX_PARTS + 1);
    let tables = Tables::new(Scope {
        skeletons: &skeletons,
        heaviest_part: 2,
        heaviest_frame: 0,
        bound: None,
    })
    .unwrap();
    let mut count = 0;
    let mut visit = |quilt: &Dissection, class| {
        check(quilt, class, MAX_PRUNED_ORDER);
        count += 1;
    };
    let mut searcher = Searcher::new(MAX_PRUNED_ORDER, &tables, None, &mut visit);
    for map in skeletons.iter().filter(|map| map.edges() == MAX_PARTS + 1) {
        searcher.search(map, Share::WHOLE).unwrap();
    }
    // The widest search has an edge for each square.
    for map in [
        Map::polygon(MAX_PRUNED_ORDER + 1),
        Map::wheel(MAX_PRUNED_ORDER / 2),
    ] {
        searcher.search(&map, Share::WHOLE).unwrap();
    }
    assert!(count > 0);
}
