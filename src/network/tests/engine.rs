use crate::linear::Overflow;
use crate::network::circuit::Circuit;
use crate::network::exact::Resistance;
use crate::network::images::Images;
use crate::network::limits::{MAX_PARTS, MAX_TREES};
use crate::network::quilts::Searcher;
use crate::network::search::Share;
use crate::network::skeleton::Skeleton;
use crate::network::tables::{TableScope, Tables};
use crate::network::{MAX_PRUNED_ORDER, NetworkEngine, Wanted, most_trees};
use crate::planar::map::{Laplacian, Map, MapEdge, polyhedra};
use crate::tiling::{Dissection, Symmetry, SymmetryClass};

fn check(quilt: &Dissection, class: SymmetryClass, order: usize) {
    let rebuilt = Dissection::from_squares(quilt.squares()).unwrap();
    assert_eq!(rebuilt.canonical(), *quilt);
    assert!(quilt.is_prime() && quilt.order() == order && quilt.symmetry() == class);
}

fn engine(order: usize, least_side: u64) -> NetworkEngine {
    let wanted = Wanted {
        order,
        least_side,
        simple: false,
        perfect: false,
    };
    NetworkEngine::new(wanted).unwrap()
}

/// The quilts whose sides are at least `least_side`, sorted.
fn listed(order: usize, least_side: u64) -> Vec<Dissection> {
    let engine = engine(order, least_side);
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
    let engine = engine(13, 1);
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
    let jobs = |least_side| engine(15, least_side).jobs();
    assert!(jobs(100) < jobs(1) / 4);
}

#[test]
fn the_bound_knows_the_most_trees_of_small_maps() {
    // A triangle, a tetrahedron, the wheels with four and five spokes, and a cube have these many.
    for (edges, trees) in [(3, 3), (6, 16), (8, 45), (10, 121), (12, 384)] {
        let most = most_trees(edges);
        assert!(
            (trees..trees * 5 / 4 + 1).contains(&most),
            "{most} for {edges} edges"
        );
    }
}

#[test]
fn lengths_are_kept_up_to_their_limits_and_refused_past_them() {
    let mut images = Images::new();
    images.clear(8_191, 8_191);
    images.extend([[1, 1, 8_190], [0, 8_190, 1]].into_iter(), 1, [0, 0]);
    let turned = images.tiles(Symmetry::HALF_TURN).map(|tile| tile.lengths());
    assert_eq!(Vec::from_iter(turned), [[0, 0, 8_190], [8_190, 0, 1]]);
    images.clear(4_096, 1);
    assert_eq!(Images::new().copy_scaled(&images, 2), Err(Overflow));
}

#[test]
fn the_most_trees_at_the_greatest_order_follow_from_the_records() {
    let least_order = |trees: u64| crate::fewest::least_order_with_trees(trees.into());
    assert!(least_order(MAX_TREES + 1) > MAX_PRUNED_ORDER);
}

/// A whole run takes hours, so this searches only the network of each order's largest quilt.
#[test]
fn the_largest_quilts_of_the_greatest_orders_are_found_from_their_networks() {
    let search = |side: u64| {
        let quilt = crate::fewest(side).unwrap().quilt().clone();
        let map = Map::of_tiling(&quilt);
        let tables = Tables::new(TableScope {
            skeletons: &[],
            heaviest_part: 0,
            heaviest_frame: 0,
            bound: None,
            perfect: false,
        });
        let (tables, mut found) = (tables.unwrap(), Vec::new());
        let keep = &mut |quilt: &Dissection, _| found.push(quilt.width());
        let outcome = Searcher::new(quilt.order(), &tables, None, keep).search(
            &map,
            &Laplacian::new(&map.cells()),
            Share::WHOLE,
        );
        outcome.map(|()| found)
    };
    for side in [1_179, 1_544, 2_136] {
        assert!(search(side).unwrap().contains(&side));
    }
}

/// The deepest search has a part of two squares on every edge but the root, and the widest has none.
#[test]
fn the_deepest_and_the_widest_searches_fit_at_the_greatest_order() {
    let tables = Tables::new(TableScope {
        skeletons: &skeletons(3),
        heaviest_part: 2,
        heaviest_frame: 0,
        bound: None,
        perfect: false,
    })
    .unwrap();
    // These tilings are columns, so none is a square.
    let mut visit = |quilt: &Dissection, _| panic!("{quilt} is no quilt");
    let mut searcher = Searcher::new(MAX_PRUNED_ORDER, &tables, None, &mut visit);
    for edges in [MAX_PARTS + 1, MAX_PRUNED_ORDER + 1] {
        let map = Map::polygon(edges);
        assert_eq!(
            searcher.search(&map, &Laplacian::new(&map.cells()), Share::WHOLE),
            Ok(())
        );
    }
}

#[test]
fn doubling_every_resistor_of_the_deepest_circuit_doubles_the_whole() {
    let wheel = Map::wheel(MAX_PARTS / 2);
    let skeleton = Skeleton::new(&wheel.split(wheel.splits().next().unwrap()).cells());
    assert_eq!(skeleton.edge_count, MAX_PARTS + 1);
    let mut circuit = Circuit::new();
    circuit.load(&skeleton, &Laplacian::new(&skeleton.cells));
    let root = MapEdge::new(0);
    circuit.set_root(root);
    let before = circuit.resistance();
    let double = Resistance {
        height: 2.0,
        width: 1.0,
    };
    for edge in skeleton.edges().without(root).iter() {
        circuit.replace(edge, double);
    }
    let after = circuit.resistance();
    assert!(after.width > 0.0);
    assert_eq!(
        after.height * before.width,
        2.0 * before.height * after.width
    );
}

/// The figures that the modules' comments give for the quilt of side 3.
#[test]
fn the_worked_example_is_right() {
    let skeleton = Skeleton::new(&Map::polygon(3).cells());
    let laplacian = Laplacian::new(&skeleton.cells);
    let [root, upper, lower] = [0, 1, 2].map(MapEdge::new);
    assert_eq!(
        (laplacian.trees, laplacian.impedance(root, root)),
        (3.0, 2.0)
    );
    let terms = |resistance: Resistance| (resistance.height, resistance.width);
    let mut circuit = Circuit::new();
    circuit.load(&skeleton, &laplacian);
    circuit.set_root(root);
    assert_eq!(terms(circuit.resistance()), (2.0, 1.0));
    let two_thirds = Resistance {
        height: 2.0,
        width: 3.0,
    };
    circuit.replace(upper, two_thirds);
    assert_eq!(terms(circuit.resistance()), (5.0, 3.0));
    let needed = circuit
        .response(lower)
        .unwrap()
        .inverse()
        .apply(Resistance::UNIT);
    let needed = needed.reduced().unwrap();
    assert_eq!(terms(needed), (1.0, 3.0));
    circuit.replace(lower, needed);
    assert_eq!(circuit.resistance().width, 9.0);
    assert_eq!(
        [upper, lower].map(|edge| circuit.voltages()[edge].abs()),
        [6.0, 3.0]
    );
    assert_eq!(circuit.trees_with_root(), 18.0);
}
