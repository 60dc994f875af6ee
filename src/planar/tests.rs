use std::collections::BTreeSet;
use std::ops::ControlFlow;

use super::plantri::Graphs;
use super::*;
use crate::tiling::Side;

fn listed(candidates: &Candidates) -> Vec<Triangulation> {
    let mut graphs = Vec::new();
    let _ = candidates.for_each::<()>(|graph| {
        graphs.push(graph.clone());
        ControlFlow::Continue(())
    });
    graphs
}

/// The numbers of a graph's `planar_code`.
fn numbers(rotations: &Rotations) -> Vec<u8> {
    let list = |around: &Vec<Vertex>| {
        Vec::from_iter(
            around
                .iter()
                .map(|vertex| vertex.index() as u8 + 1)
                .chain([0]),
        )
    };
    let lists = rotations.iter().flat_map(list);
    [rotations.len() as u8].into_iter().chain(lists).collect()
}

fn planar_code(graph: &Triangulation) -> Vec<u8> {
    numbers(graph.embedding().rotations())
}

fn two_byte_code(graph: &Triangulation, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    let wide = planar_code(graph)
        .into_iter()
        .map(u16::from)
        .flat_map(bytes);
    [0].into_iter().chain(wide).collect()
}

fn ascii(graph: &Triangulation) -> String {
    format!(
        "{} {}\r\n",
        graph.vertex_count(),
        graph.slug().replace('-', ",")
    )
}

/// The canonical codes of a stream's graphs, or the first error. The stream comes a byte at a time, as
/// it may from a pipe.
fn read(input: &[u8]) -> Result<Vec<Vec<u8>>, String> {
    Graphs::new(std::io::BufReader::with_capacity(1, input))
        .map(|graph| {
            graph
                .map(|graph| graph.canonical_code())
                .map_err(|error| error.to_string())
        })
        .collect()
}

/// Panics unless every triangle that has straight edges runs clockwise.
pub fn assert_planar_drawing(graph: &Embedding, points: &[Position]) {
    for v in Vertex::inner(graph.order()) {
        for &u in graph.around(v) {
            let w = graph.after(v, u).unwrap();
            let [a, b, c] = [points[v], points[u], points[w]];
            let is_clockwise = (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
            assert!(
                is_clockwise || u.is_cardinal() && w.is_cardinal(),
                "{}",
                graph.slug()
            );
        }
    }
}

#[test]
fn candidates_are_valid_and_distinct() {
    // Expected: Wynn (2014), Table 2.
    for (order, expected) in [
        (2, 0),
        (3, 0),
        (4, 1),
        (5, 4),
        (6, 17),
        (7, 89),
        (8, 491),
        (9, 2806),
    ] {
        let graphs = listed(&Candidates::all(order));
        for graph in &graphs {
            graph.assert_invariants();
            assert!(graph.is_candidate() && graph.order() == order);
        }
        let codes: BTreeSet<_> = graphs.iter().map(Triangulation::canonical_code).collect();
        assert_eq!(
            (graphs.len(), codes.len()),
            (expected, expected),
            "order {order}"
        );
    }
}

#[test]
fn shares_give_the_whole_in_order() {
    let whole: Vec<_> = listed(&Candidates::all(8))
        .iter()
        .map(Triangulation::slug)
        .collect();
    for wanted in [1, 7, 300, 100_000] {
        let shared: Vec<_> = Candidates::shares(8, wanted)
            .iter()
            .flat_map(listed)
            .map(|graph| graph.slug())
            .collect();
        assert_eq!(shared, whole);
    }
}

#[test]
fn layouts_keep_every_triangle_clockwise_and_vertices_apart() {
    for graph in listed(&Candidates::all(7)) {
        let graph = graph.embedding();
        let points = spring_layout(&graph);
        assert_planar_drawing(&graph, &points);
        for ends in graph.inner_edges() {
            let [a, b] = ends.map(|vertex| points[vertex]);
            assert!((a.x - b.x).hypot(a.y - b.y) > 0.08);
        }
    }
}

#[test]
fn the_generator_has_room_at_the_greatest_order() {
    // The last share starts with a new vertex at every choice, so it has the longest hole.
    let share = Candidates::shares(MAX_INNER, 50).pop().unwrap();
    let mut left = 200;
    let stopped = share.for_each(|graph| {
        graph.assert_invariants();
        assert!(graph.is_candidate() && graph.order() == MAX_INNER);
        left -= 1;
        if left == 0 {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    assert!(stopped.is_break());
}

#[test]
fn every_plantri_form_reads_back_alone_and_joined_to_any_other() {
    // With 9, 10 and 13 vertices, a binary graph starts with a tab or a line break.
    let graphs: Vec<_> = [5, 6, 9]
        .iter()
        .flat_map(|&order| listed(&Candidates::all(order)).into_iter().take(2))
        .collect();
    let expected: Vec<_> = graphs.iter().map(Triangulation::canonical_code).collect();
    let file = |header: &str, code: fn(&Triangulation) -> Vec<u8>| -> Vec<u8> {
        header.bytes().chain(graphs.iter().flat_map(code)).collect()
    };
    let little = |graph: &Triangulation| two_byte_code(graph, u16::to_le_bytes);
    let big = |graph: &Triangulation| two_byte_code(graph, u16::to_be_bytes);
    let text = format!(
        "\u{feff}\n# a comment\n{}",
        String::from_iter(graphs.iter().map(ascii))
    );
    let forms = [
        file(">>planar_code<<", planar_code),
        file(">>planar_code le<<", planar_code),
        file(">>planar_code be<<", planar_code),
        file(">>planar_code le<<", little),
        file(">>planar_code be<<", big),
        file(">>planar_code<<", little),
        file(">>planar_code<<", big),
        file("", planar_code),
        text.clone().into_bytes(),
    ];
    for (i, first) in forms.iter().enumerate() {
        assert_eq!(read(first).as_ref(), Ok(&expected), "form {i}");
        for (j, second) in forms.iter().enumerate() {
            let joined = [first.as_slice(), second].concat();
            assert_eq!(
                read(&joined),
                Ok([expected.as_slice(); 2].concat()),
                "forms {i} and {j}"
            );
        }
    }
    let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    for input in [
        file("", little),
        file("", big),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ] {
        assert_eq!(read(&input).as_ref(), Ok(&expected));
    }
}

#[test]
fn bad_plantri_input_names_the_graph_and_the_cause() {
    let cases: [(&[u8], &str); 8] = [
        (
            b"4 bcd,adc,abd,acb\n",
            "graph 1: it is not a triangulation of a 4-gon",
        ),
        (
            b">>planar_code<<\x05\x02\x03",
            "graph 1: the input ends in the middle",
        ),
        (
            b">>planar_code le<<\0\x05\0\x02",
            "graph 1: the input ends in the middle",
        ),
        (
            b">>planar_code le<<\0\x2c\x01",
            "graph 1: it has 300 vertices, and the limit is 25",
        ),
        (
            b">>planar_code<<\x28\x02\x03",
            "graph 1: it has 40 vertices, and the limit is 25",
        ),
        (b">>edge_code<<\x05\x02", "graph 1: expected planar_code"),
        (b"hello", "graph 1: expected planar_code"),
        (
            b"5 bed,cea,deb,aec,abcd\n5 bed",
            "graph 2: expected planar_code",
        ),
    ];
    for (input, expected) in cases {
        let message = read(input).unwrap_err();
        assert!(message.starts_with(expected), "{message}");
    }
}

#[test]
fn a_code_with_any_byte_changed_is_refused() {
    let code = planar_code(&listed(&Candidates::all(6))[3]);
    for at in 0..code.len() {
        for byte in 0..14 {
            let mut damaged = code.clone();
            damaged[at] = byte;
            assert_eq!(read(&damaged).is_ok(), byte == code[at], "{byte} at {at}");
        }
    }
}

#[test]
fn each_way_of_not_being_a_triangulated_4_gon_is_refused() {
    let sound = listed(&Candidates::all(6))[3]
        .embedding()
        .rotations()
        .clone();
    let refusal = |damage: &dyn Fn(&mut Rotations)| {
        let mut rotations = sound.clone();
        damage(&mut rotations);
        assert!(read(&numbers(&rotations)).is_err());
        Embedding::new(rotations).unwrap_err()
    };
    let north = Vertex::from(Side::North);
    assert!(Embedding::new(sound.clone()).is_ok() && read(&numbers(&sound)).is_ok());
    assert_eq!(
        refusal(&|lists| lists[north].reverse()),
        EmbeddingError::NoRing
    );
    for vertex in Vertex::inner(6) {
        let bad_neighbours = EmbeddingError::BadNeighbours(vertex);
        assert_eq!(refusal(&|lists| lists[vertex].push(vertex)), bad_neighbours);
        assert_eq!(
            refusal(&|lists| lists[vertex].push(sound[vertex][0])),
            bad_neighbours
        );
        assert_eq!(
            refusal(&|lists| lists[vertex].push(Vertex::new(99))),
            bad_neighbours
        );
        // The edges are the same, so only the faces can show it.
        let twisted = refusal(&|lists| lists[vertex].swap(0, 1));
        assert!(matches!(twisted, EmbeddingError::NotATriangle(_)));
    }
    // Seven vertices triangulate a torus with just the edges that Euler's formula expects of seven more.
    let add_torus = |lists: &mut Rotations| {
        let first = lists.len();
        let around =
            |at: usize| [1, 3, 2, 6, 4, 5].map(|step| Vertex::new(first + (at + step) % 7));
        lists.extend((0..7).map(|at| around(at).to_vec()));
    };
    assert_eq!(refusal(&add_torus), EmbeddingError::NotPlanar);
}
