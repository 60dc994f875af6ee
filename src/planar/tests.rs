use std::collections::BTreeSet;
use std::ops::ControlFlow;

use proptest::prelude::*;

use super::plantri::Graphs;
use super::*;
use crate::tiling::samples::seeded;

fn listed(candidates: &Candidates) -> Vec<Triangulation> {
    let mut graphs = Vec::new();
    let _ = candidates.for_each::<()>(|graph| {
        graphs.push(graph.clone());
        ControlFlow::Continue(())
    });
    graphs
}

fn planar_code(graph: &Triangulation) -> Vec<u8> {
    let lists = (0..graph.vertices()).flat_map(|v| graph.around(v).map(|u| u as u8 + 1).chain([0]));
    std::iter::once(graph.vertices() as u8)
        .chain(lists)
        .collect()
}

fn ascii(graph: &Triangulation) -> String {
    let list = |v| {
        graph
            .around(v)
            .map(|u| char::from(b'a' + u as u8))
            .collect::<String>()
    };
    format!(
        "{} {}\r\n",
        graph.vertices(),
        (0..graph.vertices())
            .map(list)
            .collect::<Vec<_>>()
            .join(",")
    )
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
            assert!(
                graph.is_valid() && (0..graph.vertices()).all(|vertex| graph.degree(vertex) >= 4)
            );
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
        .map(planar_code)
        .collect();
    for wanted in [1, 7, 300, 100_000] {
        let shared: Vec<_> = Candidates::shares(8, wanted)
            .iter()
            .flat_map(listed)
            .map(|g| planar_code(&g))
            .collect();
        assert_eq!(shared, whole);
    }
}

#[test]
fn layouts_keep_every_triangle_clockwise_and_vertices_apart() {
    for graph in listed(&Candidates::all(7)) {
        let points = spring_layout(&graph);
        for v in CARDINALS..graph.vertices() {
            for (u, w) in graph
                .around(v)
                .map(|u| (u, graph.after(v, u)))
                .filter(|&(u, w)| u.max(w) >= CARDINALS)
            {
                let (a, b, c) = (points[v], points[u], points[w]);
                assert!((b.0 - a.0) * (c.1 - a.1) > (b.1 - a.1) * (c.0 - a.0));
                assert!((a.0 - b.0).hypot(a.1 - b.1) > 0.08);
            }
        }
    }
}

#[test]
fn polyhedra_are_counted_right() {
    // Expected: OEIS A002840, polyhedra by edges from 6.
    let expected = [1, 0, 1, 2, 2, 4, 12, 22, 58, 158, 448, 1342];
    let mut counts = [0; 12];
    for map in polyhedra(17) {
        let cells = map.cells();
        assert_eq!(
            cells.vertices + cells.faces,
            map.edges() + 2,
            "Euler's formula"
        );
        let self_dual = map
            .automorphisms()
            .iter()
            .any(|symmetry| symmetry.end(0) % 2 == 1);
        counts[map.edges() - 6] += if self_dual { 1 } else { 2 };
    }
    assert_eq!(counts, expected);
}

#[test]
fn the_tetrahedron_and_the_polygon_have_all_their_symmetries() {
    assert_eq!(Map::wheel(3).automorphisms().len(), 48);
    assert_eq!(Map::polygon(5).automorphisms().len(), 20);
}

#[test]
fn both_plantri_formats_read_back() {
    let graphs = listed(&Candidates::all(6));
    let expected: Vec<_> = graphs.iter().map(Triangulation::canonical_code).collect();
    let bare: Vec<u8> = graphs.iter().flat_map(planar_code).collect();
    let text: String = graphs.iter().map(ascii).collect();
    let text = format!("\u{feff}\n{text}");
    let wide = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for input in [
        [b">>planar_code<<".as_slice(), &bare].concat(),
        bare,
        wide,
        text.into_bytes(),
    ] {
        let read: Vec<_> = Graphs::new(&input[..])
            .unwrap()
            .map(|graph| graph.unwrap().canonical_code())
            .collect();
        assert_eq!(read, expected);
    }
}

#[test]
fn bad_plantri_input_names_the_graph_and_the_cause() {
    let message = |input: &[u8]| {
        Graphs::new(input)
            .unwrap()
            .find_map(Result::err)
            .unwrap()
            .to_string()
    };
    assert!(
        message(b"4 bcd,adc,abd,acb\n").contains("graph 1: it is not a triangulation of a 4-gon")
    );
    assert!(message(b">>planar_code<<\x05\x02\x03").contains("ends in the middle"));
    assert!(message(b"hello").contains("expected planar_code"));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_damaged_graph_is_refused_or_valid(at in 0..60usize, byte in 0..14u8) {
        let mut code = planar_code(&listed(&Candidates::all(6))[3]);
        let at = at % code.len();
        code[at] = byte;
        for graph in Graphs::new(&code[..]).unwrap().take(50).flatten() {
            prop_assert!(graph.is_valid());
        }
    }
}
