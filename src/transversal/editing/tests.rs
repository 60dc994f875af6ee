use proptest::prelude::*;
use proptest::sample::Index;

use super::*;
use crate::planar::spring_layout;
use crate::planar::tests::assert_planar_drawing;
use crate::tiling::samples::{duijvestijn, figure_one, from_tablecode, rectangles, seeded};
use crate::transversal::TilingKind;

fn editable(dissection: &Dissection) -> EditableGraph {
    EditableGraph::from_dissection(dissection, &[]).unwrap()
}

/// A vertex by its name: N, E, S, W or a letter.
fn vertex(name: char) -> Vertex {
    Vertex::of_order(26)
        .find(|vertex| vertex.to_string() == name.to_string())
        .unwrap()
}

fn edge(a: char, b: char) -> [Vertex; 2] {
    [vertex(a), vertex(b)]
}

fn tablecode(graph: &EditableGraph) -> String {
    graph.tiling().unwrap().dissection().to_string()
}

#[test]
fn flipping_the_edge_of_a_cross_keeps_the_quilt() {
    let flipped = editable(&figure_one())
        .apply(Edit::Flip(edge('c', 'f')))
        .unwrap();
    assert!(flipped.embedding().has_edge(vertex('e'), vertex('g')));
    assert_eq!(flipped.tiling().unwrap().squares(), figure_one().squares());
}

#[test]
fn a_square_goes_in_beside_the_only_one_and_comes_out_again() {
    let one = editable(&Dissection::unit());
    let two = one.apply(Edit::Insert(edge('a', 'E'))).unwrap();
    assert_eq!(tablecode(&two), "2 2 1 1 1");
    assert_eq!(two.tiling().unwrap().kind(), TilingKind::Oblong);
    assert_eq!(two.apply(Edit::Remove(vertex('a'))), Ok(one));
}

#[test]
fn each_refusal_says_why() {
    let one = editable(&Dissection::unit());
    let quarters = editable(&from_tablecode("4 2 2 1 1 1 1"));
    let pinched = quarters.apply(Edit::Flip(edge('a', 'b'))).unwrap();
    let cases = [
        (
            &one,
            Edit::Flip(edge('a', 'N')),
            "that would join East to West, and opposite sides cannot touch",
        ),
        (
            &one,
            Edit::Flip(edge('N', 'S')),
            "there is no edge between N and S",
        ),
        (
            &one,
            Edit::Insert(edge('z', 'a')),
            "there is no edge between z and a",
        ),
        (
            &one,
            Edit::Insert(edge('N', 'E')),
            "the edge between N and E is a corner of the rectangle, and must stay",
        ),
        (
            &one,
            Edit::Remove(vertex('W')),
            "West is a side of the rectangle, and must stay",
        ),
        (&one, Edit::Remove(vertex('b')), "there is no square b"),
        (&one, Edit::Remove(vertex('a')), "the last square must stay"),
        (
            &pinched,
            Edit::Flip(edge('a', 'c')),
            "N and W are joined already, and cannot touch twice",
        ),
    ];
    for (graph, edit, message) in cases {
        assert_eq!(graph.apply(edit).unwrap_err().to_string(), message);
    }
}

#[test]
fn bad_text_and_graphs_past_the_limit_are_refused() {
    let row =
        |length: usize| Dissection::from_sizes(length as u64, None, &vec![1; length]).unwrap();
    let full = editable(&row(MAX_EDITABLE));
    assert_eq!(full.to_string().parse(), Ok(full.clone()));
    let limit = MAX_EDITABLE;
    assert_eq!(
        full.apply(Edit::Insert(edge('a', 'b'))),
        Err(EditRefusal::TooManySquares { limit })
    );
    let too_large = Err(EmbeddingError::TooLarge {
        order: limit + 1,
        limit,
    }
    .into());
    assert_eq!(
        EditableGraph::from_dissection(&row(limit + 1), &[]),
        too_large
    );

    let read = |text: &str| text.parse::<EditableGraph>();
    assert_eq!(read(&format!("{full}-abc")), too_large);
    assert_eq!(
        read("bed-cea-deb-aec-abcd"),
        Ok(editable(&Dissection::unit()))
    );
    assert_eq!(
        read("bed-cea-deb-aec-abc€"),
        Err(EmbeddingError::NotALetter('€').into())
    );
    assert_eq!(read(""), Err(EmbeddingError::NoRing.into()));
    assert_eq!(
        read("bcd-ca-dab-ac"),
        Err(EditableError::Chord(Side::North))
    );
}

#[test]
fn triangles_nested_to_the_limit_still_have_a_tiling_and_a_planar_drawing() {
    let mut graph = editable(&from_tablecode("4 2 2 1 1 1 1"));
    while graph.embedding().order() < MAX_EDITABLE {
        // Each new square goes on an edge of the last, and a flip then shuts it in a triangle.
        let last = graph.embedding().vertices().last().unwrap();
        let other = *graph.embedding().around(last).iter().max().unwrap();
        graph = graph.apply(Edit::Insert([other, last])).unwrap();
        let new = graph.embedding().vertices().last().unwrap();
        let mut flips = graph
            .embedding()
            .around(new)
            .iter()
            .map(|&end| graph.apply(Edit::Flip([end, new])));
        graph = flips.find_map(Result::ok).unwrap();
        assert_eq!(graph.tiling().unwrap().kind(), TilingKind::Degenerate);
        assert_planar_drawing(graph.embedding(), &spring_layout(graph.embedding()));
    }
}

/// Applies an edit that a random number picks among those of one kind, or else among all.
fn random_edit(graph: &EditableGraph, kind: usize, pick: Index) -> (Edit, EditableGraph) {
    let edges: Vec<_> = graph.embedding().inner_edges().collect();
    let ends = *pick.get(&edges);
    let edit = [Edit::Flip(ends), Edit::Insert(ends), Edit::Remove(ends[1])][kind];
    match graph.apply(edit) {
        Ok(edited) => (edit, edited),
        Err(_) => {
            let edit = *pick.get(&graph.edits().collect::<Vec<_>>());
            (edit, graph.apply(edit).unwrap())
        }
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn every_edit_leaves_a_graph_with_a_tiling_and_a_link(
        start in rectangles(5),
        steps in prop::collection::vec((0..3usize, any::<Index>()), 25),
    ) {
        let mut graph = editable(&start);
        for (kind, pick) in steps {
            let (edit, edited) = random_edit(&graph, kind, pick);
            let [before, after] = [graph.embedding(), edited.embedding()];
            match edit {
                Edit::Flip([a, b]) => {
                    prop_assert!(!after.has_edge(a, b));
                    let back = Edit::Flip(graph.apexes([a, b]).unwrap());
                    prop_assert_eq!(&edited.apply(back).unwrap(), &graph);
                }
                Edit::Insert([a, b]) => {
                    let new = after.around(Subsquare::new(before.order()).into());
                    prop_assert!(new.len() == 4 && new.contains(&a) && new.contains(&b));
                }
                Edit::Remove(_) => {
                    prop_assert_eq!(after.order() + 1, before.order());
                    let renamed = |v: Vertex| v.subsquare().map_or(Some(v), |s| edit.renamed(s).map(Vertex::from));
                    for (a, b) in before.inner_edges().filter_map(|[a, b]| renamed(a).zip(renamed(b))) {
                        prop_assert!(after.has_edge(a, b));
                    }
                }
            }
            graph = edited;
            prop_assert_eq!(&graph.to_string().parse::<EditableGraph>().unwrap(), &graph);
            let tiling = graph.tiling().unwrap();
            prop_assert!(tiling.dissection().is_prime());
            for ends in graph.embedding().inner_edges() {
                let has_vanished = tiling.vanished().any(|gone| ends.contains(&gone.into()));
                prop_assert_eq!(tiling.contact(ends).edge().is_none(), has_vanished);
            }
        }
        assert_planar_drawing(graph.embedding(), &spring_layout(graph.embedding()));
        let removable = graph.edits().filter(|edit| matches!(edit, Edit::Remove(_))).count();
        let order = graph.embedding().order();
        prop_assert_eq!(removable, if order == 1 { 0 } else { order });
    }

    #[test]
    fn the_largest_graphs_have_tilings_and_drawings(picks in prop::collection::vec(any::<Index>(), 20)) {
        let mut graph = editable(&duijvestijn());
        for pick in picks {
            let is_full = graph.embedding().order() == MAX_EDITABLE;
            graph = random_edit(&graph, usize::from(!is_full), pick).1;
        }
        prop_assert_eq!(graph.tiling().unwrap().squares().len(), graph.embedding().order());
        assert_planar_drawing(graph.embedding(), &spring_layout(graph.embedding()));
    }
}
