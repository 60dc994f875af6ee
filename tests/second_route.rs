//! The runs for large sides, done again by another route. It uses nothing of the crate, and only integers.
//!
//! A quilt of order N is a 2-connected planar graph of N + 1 edges, with an edge that half its spanning trees
//! hold. Every such graph is a *skeleton* (a triangle, its dual, or a polyhedron from plantri) with a network of at
//! most half the edges on each edge. So there are no frames and no geometry here: graphs are built until their
//! trees are known, and those with a multiple of 2n² are solved. `docs/proof.md` has the lemmas.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::io::{BufReader, Read};
use std::process::{Command, Stdio};

/// A side, and the sizes from the least up.
type Quilt = (i64, Vec<i64>);

/// The vertices are numbered from 0.
#[derive(Clone)]
struct Graph {
    vertices: usize,
    edges: Vec<[usize; 2]>,
}

/// A share of the skeletons is written as plantri's `res/mod`. This one has them all.
const WHOLE: &str = "0/1";

/// Shows `visit` each dual pair of a share that has so many edges, the one with fewer vertices first.
fn for_each_skeleton(edges: usize, share: &str, mut visit: impl FnMut([Graph; 2])) {
    if edges == 3 && share.starts_with("0/") {
        let graph = |vertices, edges: [_; 3]| Graph {
            vertices,
            edges: edges.into(),
        };
        visit([graph(2, [[0, 1]; 3]), graph(3, [[0, 1], [1, 2], [2, 0]])]);
    }
    if edges < 6 {
        return;
    }
    // A polyhedron's vertices and faces are the two colours of a quadrangulation with no separating 4-cycle.
    let mut plantri = Command::new("plantri")
        .args(["-qc4", &(edges + 2).to_string(), share])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let bytes = BufReader::new(plantri.stdout.take().unwrap()).bytes();
    let mut bytes = bytes
        .map(|byte| usize::from(byte.unwrap()))
        .skip(">>planar_code<<".len());
    while let Some(count) = bytes.next() {
        let mut ring = || Vec::from_iter(bytes.by_ref().map_while(|byte| byte.checked_sub(1)));
        let rings = Vec::from_iter((0..count).map(|_| ring()));
        let mut pair = colour_classes(&rings);
        assert!(pair.iter().all(|graph| graph.edges.len() == edges));
        pair.sort_by_key(|graph| graph.vertices);
        visit(pair);
    }
    assert!(plantri.wait().unwrap().success());
}

/// Each vertex of one colour is a face of the other colour's graph.
fn colour_classes(rings: &[Vec<usize>]) -> [Graph; 2] {
    let mut names = vec![None; rings.len()];
    let mut graphs = [0, 1].map(|_| Graph {
        vertices: 0,
        edges: Vec::new(),
    });
    let mut waiting = vec![(0, 0)];
    while let Some((vertex, colour)) = waiting.pop() {
        if names[vertex].is_none() {
            names[vertex] = Some((colour, graphs[colour].vertices));
            graphs[colour].vertices += 1;
            waiting.extend(rings[vertex].iter().map(|&next| (next, 1 - colour)));
        }
    }
    for ring in rings {
        for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            let [(colour, from), (_, to)] = [from, to].map(|vertex| names[vertex].unwrap());
            graphs[colour]
                .edges
                .extend((from < to).then_some([from, to]));
        }
    }
    graphs
}

/// The determinant and the adjugate of a Laplacian, with vertex 0 grounded.
struct Solved {
    trees: i64,
    size: usize,
    adjugate: Vec<i64>,
}

/// (ab − cd) / divisor, which leaves no remainder.
fn eliminate([a, b, c, d]: [i64; 4], divisor: i64) -> i64 {
    let products = a.checked_mul(b).zip(c.checked_mul(d));
    products
        .and_then(|(ab, cd)| ab.checked_sub(cd))
        .expect("overflow")
        / divisor
}

impl Solved {
    /// By Gauss-Jordan elimination without fractions.
    fn new(graph: &Graph) -> Solved {
        let size = graph.vertices;
        let mut matrix = vec![0; size * size];
        for [own, other] in graph.edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]) {
            matrix[own * size + own] += i64::from(own != 0);
            matrix[own * size + other] -= i64::from(own != 0 && other != 0);
        }
        let mut trees = 1;
        for step in 1..size {
            let pivots = matrix[step * size..][..size].to_vec();
            for row in matrix.chunks_mut(size).skip(1) {
                let factor = row[step];
                for (entry, &pivot) in row.iter_mut().zip(&pivots) {
                    *entry = eliminate([pivots[step], *entry, factor, pivot], trees);
                }
                row[step] = -factor;
            }
            matrix[step * size..][..size].copy_from_slice(&pivots);
            matrix[step * size + step] = trees;
            trees = pivots[step];
        }
        Solved {
            trees,
            size,
            adjugate: matrix,
        }
    }

    /// At a vertex, when a current of `trees` is sent between the ends of an edge.
    fn potential(&self, [a, b]: [usize; 2], vertex: usize) -> i64 {
        self.adjugate[a * self.size + vertex] - self.adjugate[b * self.size + vertex]
    }

    fn trees_holding(&self, edge: [usize; 2]) -> i64 {
        self.potential(edge, edge[0]) - self.potential(edge, edge[1])
    }

    fn trees_with(&self, edge: [usize; 2], part: &Part) -> i64 {
        let holding = self.trees_holding(edge);
        part.trees * holding + part.forests * (self.trees - holding)
    }

    /// With a part in place of an edge.
    fn with(&self, edge: [usize; 2], part: &Part) -> Solved {
        let (trees, size) = (self.trees_with(edge, part), self.size);
        let potentials = Vec::from_iter((0..size).map(|vertex| self.potential(edge, vertex)));
        let mut adjugate = self.adjugate.clone();
        for (row, potential) in adjugate.chunks_mut(size).zip(&potentials) {
            let factor = (part.trees - part.forests) * potential;
            for (entry, &other) in row.iter_mut().zip(&potentials) {
                *entry = eliminate([trees, *entry, factor, other], self.trees);
            }
        }
        Solved {
            trees,
            size,
            adjugate,
        }
    }
}

/// All the networks with one number of edges, of spanning trees, and of forests that part the two poles.
struct Part {
    trees: i64,
    forests: i64,
    /// Each is a skeleton whose first edge only marks the poles.
    ways: Vec<(&'static Graph, Vec<Choice>)>,
}

/// An edge, and what stands for it.
type Choice = (usize, &'static Part);

/// The parts that have one number of edges.
struct Shelf {
    parts: &'static [Part],
    /// The trees and forests of those that no other beats in both.
    strongest: Vec<[i64; 2]>,
}

/// Puts parts on the edges of a skeleton, in every way that could give enough trees.
struct Filler<'a> {
    skeleton: &'a Graph,
    /// The first holds the parts of two edges.
    shelves: &'a [Shelf],
    least_trees: i64,
    is_wanted: &'a dyn Fn(i64) -> bool,
    visit: &'a mut dyn FnMut(&Solved, &[Choice]),
    chosen: Vec<Choice>,
}

impl Filler<'_> {
    /// Adds `spare` edges, by parts on the skeleton's edges from `first` on.
    fn fill(&mut self, solved: &Solved, first: usize, spare: usize) {
        if spare == 0 && (self.is_wanted)(solved.trees) {
            (self.visit)(solved, &self.chosen);
        }
        if spare == 0 || self.is_hopeless(solved, first, spare) {
            return;
        }
        for (index, &edge) in self.skeleton.edges.iter().enumerate().skip(first) {
            for (added, shelf) in (1..=spare).zip(self.shelves) {
                for part in shelf.parts {
                    if added < spare || (self.is_wanted)(solved.trees_with(edge, part)) {
                        self.chosen.push((index, part));
                        self.fill(&solved.with(edge, part), index + 1, spare - added);
                        self.chosen.pop();
                    }
                }
            }
        }
    }

    /// By Hadamard's inequality, a part multiplies the square of the trees by at most pt² + (1 − p)f².
    fn is_hopeless(&self, solved: &Solved, first: usize, spare: usize) -> bool {
        const ONE: i64 = 1024;
        let mut most_squared = vec![0; spare + 1];
        most_squared[0] = (solved.trees as u128).pow(2);
        for &edge in &self.skeleton.edges[first..] {
            let holding = solved.trees_holding(edge);
            let before = most_squared.clone();
            for (added, shelf) in (1..=spare).zip(self.shelves) {
                let gain = |[t, f]: &[i64; 2]| holding * t * t + (solved.trees - holding) * f * f;
                let gain = shelf.strongest.iter().map(gain).max().unwrap() * ONE / solved.trees + 1;
                for (most, before) in most_squared[added..].iter_mut().zip(&before) {
                    *most = (before * gain as u128).div_ceil(ONE as u128).max(*most);
                }
            }
        }
        most_squared[spare] < (self.least_trees as u128).pow(2)
    }
}

/// Every network of 2 to `heaviest` edges.
fn shelves(heaviest: usize) -> Vec<Shelf> {
    let mut rooted: Vec<&Graph> = Vec::new();
    let mut shelves = Vec::new();
    for weight in 2..=heaviest {
        for_each_skeleton(weight + 1, WHOLE, |pair| {
            // A triangle's edges are all alike.
            for root in 0..if weight == 2 { 1 } else { weight + 1 } {
                for mut graph in pair.clone() {
                    graph.edges.swap(0, root);
                    rooted.push(Box::leak(Box::new(graph)));
                }
            }
        });
        let mut ways = BTreeMap::<[i64; 2], Vec<_>>::new();
        for &skeleton in &rooted {
            let mut filler = Filler {
                skeleton,
                shelves: &shelves,
                least_trees: 0,
                is_wanted: &|_| true,
                visit: &mut |solved, chosen| {
                    let forests = solved.trees_holding(skeleton.edges[0]);
                    let ways = ways.entry([solved.trees - forests, forests]).or_default();
                    ways.push((skeleton, chosen.to_vec()));
                },
                chosen: Vec::new(),
            };
            filler.fill(&Solved::new(skeleton), 1, weight + 1 - skeleton.edges.len());
        }
        let mut strongest: Vec<[i64; 2]> = Vec::new();
        for &pair in ways.keys().rev() {
            strongest.extend(
                strongest
                    .last()
                    .is_none_or(|last| pair[1] > last[1])
                    .then_some(pair),
            );
        }
        let parts = ways.into_iter().map(|([trees, forests], ways)| Part {
            trees,
            forests,
            ways,
        });
        shelves.push(Shelf {
            parts: Vec::from_iter(parts).leak(),
            strongest,
        });
    }
    shelves
}

/// The graphs that the choices stand for. Turning a part round changes no size, so each goes one way only.
fn graphs(skeleton: &Graph, chosen: &[Choice]) -> Vec<Graph> {
    let Some((&(index, part), others)) = chosen.split_last() else {
        return vec![skeleton.clone()];
    };
    let mut all = Vec::new();
    for inner in part
        .ways
        .iter()
        .flat_map(|(skeleton, chosen)| graphs(skeleton, chosen))
    {
        let mut graph = skeleton.clone();
        let poles = graph.edges.remove(index);
        let rename = |vertex| match inner.edges[0].iter().position(|&pole| pole == vertex) {
            Some(pole) => poles[pole],
            None => {
                skeleton.vertices + vertex
                    - inner.edges[0].iter().filter(|&&pole| pole < vertex).count()
            }
        };
        graph
            .edges
            .extend(inner.edges[1..].iter().map(|edge| edge.map(rename)));
        graph.vertices += inner.vertices - 2;
        all.extend(graphs(&graph, others));
    }
    all
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The quilts that a graph gives, with one of its edges as the battery.
fn quilts(graph: &Graph) -> Vec<Quilt> {
    let solved = Solved::new(graph);
    let quilt = |&root: &[usize; 2]| {
        let drop =
            |&[a, b]: &[usize; 2]| (solved.potential(root, a) - solved.potential(root, b)).abs();
        let mut drops = Vec::from_iter(graph.edges.iter().map(drop));
        drops.sort_unstable();
        let unit = drops.iter().copied().fold(0, gcd);
        let side = drops.pop()?;
        let sizes = drops.iter().map(|drop| drop / unit);
        (2 * side == solved.trees && drops[0] > 0).then(|| (side / unit, sizes.collect()))
    };
    graph.edges.iter().filter_map(quilt).collect()
}

fn search(order: usize, least_side: i64, share: &str) -> BTreeSet<Quilt> {
    let edges = order + 1;
    // A tree is a set of edges, and fewer than half the sets are trees.
    let most_trees = 1 << order;
    let steps = (least_side..)
        .map(|side| 2 * side * side)
        .take_while(|&step| step <= most_trees);
    let possible: HashSet<i64> = steps
        .flat_map(|step| (step..=most_trees).step_by(step as usize))
        .collect();
    let least_trees = 2 * least_side * least_side;
    let shelves = shelves(edges / 2);
    let mut found = BTreeSet::new();
    for own_edges in 3..=edges {
        // The dual gives the same quilts, transposed.
        for_each_skeleton(own_edges, share, |[skeleton, _]| {
            let mut filler = Filler {
                skeleton: &skeleton,
                shelves: &shelves,
                least_trees,
                is_wanted: &|trees| trees >= least_trees && possible.contains(&trees),
                visit: &mut |_, chosen| {
                    found.extend(graphs(&skeleton, chosen).iter().flat_map(quilts))
                },
                chosen: Vec::new(),
            };
            filler.fill(&Solved::new(&skeleton), 0, edges - own_edges);
        });
    }
    found.retain(|&(side, _)| side >= least_side);
    found
}

fn read_tablecodes<'a>(lines: impl Iterator<Item = &'a str>) -> BTreeSet<Quilt> {
    let quilt = |line: &str| {
        let mut numbers = Vec::from_iter(line.split(' ').map(|number| number.parse().unwrap()));
        let mut sizes = numbers.split_off(3);
        sizes.sort_unstable();
        (numbers[1], sizes)
    };
    lines.map(quilt).collect()
}

#[test]
#[ignore = "needs plantri"]
fn the_second_route_finds_what_the_full_search_lists() {
    for (order, least_side) in [(9, 2), (11, 2), (13, 15), (16, 44), (19, 110)] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_perkins"));
        let list = command
            .args(["enumerate", &order.to_string()])
            .output()
            .unwrap()
            .stdout;
        let is_large =
            |line: &&str| line.split(' ').nth(1).unwrap().parse::<i64>().unwrap() >= least_side;
        let expected = read_tablecodes(str::from_utf8(&list).unwrap().lines().filter(is_large));
        assert!(!expected.is_empty());
        assert!(
            search(order, least_side, WHOLE) == expected,
            "order {order}"
        );
    }
}

#[test]
#[ignore = "needs plantri"]
fn the_shares_together_find_what_the_whole_does() {
    let shares = ["0/3", "1/3", "2/3"].map(|share| search(15, 37, share));
    let whole = search(15, 37, WHOLE);
    assert!(shares.iter().all(|share| share.len() < whole.len()));
    assert!(BTreeSet::from_iter(shares.into_iter().flatten()) == whole);
}

/// The lines of an order's record, from the number of its least side on.
fn record(order: &str) -> std::str::Lines<'static> {
    let heading = format!("order {order}\nfrom side ");
    let mut records = include_str!("../src/fewest/runs.txt").split("\n\n");
    let record = records.find_map(|record| record.strip_prefix(&heading));
    record.unwrap().lines()
}

/// The record of order 21 has only counts. The least of the large sides that it rules out is 210.
#[test]
#[ignore = "needs plantri"]
fn the_second_route_confirms_the_large_sides_of_order_21() {
    const LEAST_SIDE: i64 = 200;
    let counts = record("21").find_map(|line| line.strip_prefix("by side "));
    let side = |count: &str| count.split_once(':').unwrap().0.parse().unwrap();
    let mut recorded = BTreeSet::from_iter(counts.unwrap().split(' ').map(side));
    let found = search(21, LEAST_SIDE, WHOLE);
    assert_eq!(
        BTreeSet::from_iter(found.iter().map(|&(side, _)| side)),
        recorded.split_off(&LEAST_SIDE)
    );
}

/// `SECOND_ROUTE` names other orders, such as `25`. With `SECOND_ROUTE_SHARE`, such as `0/8`, it searches one share,
/// and prints the places in the record of what it finds. The shares together must print every place.
#[test]
#[ignore = "needs plantri, and takes minutes; part of `make verify`"]
fn the_second_route_confirms_the_records() {
    let orders = std::env::var("SECOND_ROUTE").unwrap_or("22 23 24".to_owned());
    let share = std::env::var("SECOND_ROUTE_SHARE").unwrap_or(WHOLE.to_owned());
    for order in orders.split(' ') {
        let mut lines = record(order);
        let least_side = lines.next().unwrap().parse().unwrap();
        let recorded = read_tablecodes(lines.filter(|line| line.starts_with(order)));
        let found = search(order.parse().unwrap(), least_side, &share);
        if share == WHOLE {
            assert_eq!(found, recorded);
        }
        for quilt in &found {
            let place = recorded.iter().position(|own| own == quilt);
            let place = place.unwrap_or_else(|| panic!("the record lacks {quilt:?}"));
            println!("order {order}: found {} of {}", place + 1, recorded.len());
        }
    }
}
