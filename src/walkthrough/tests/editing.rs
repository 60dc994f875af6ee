use super::*;
use crate::figure::Blend;
use crate::tiling::samples::figure_one;
use crate::transversal::{Edit, EditableGraph};

fn example(edits: &str) -> GraphEditor {
    let start = EditableGraph::from_dissection(&figure_one(), &[]).unwrap();
    GraphEditor::new(&start, &edits.parse().unwrap()).unwrap()
}

#[test]
fn flipping_the_same_place_twice_comes_back_to_the_quilt() {
    let start = example("");
    assert_eq!(start.tiling().dissection(), &figure_one());
    let edges = start.illustration(EditTool::Flip, None).graph.edges.len();
    let mut refused = 0;
    for place in 0..edges {
        let Ok(once) = start.after_click(EditTool::Flip, place) else {
            refused += 1;
            continue;
        };
        let flipped = example(&once.to_string());
        let ends = |editor: &GraphEditor| {
            editor.illustration(EditTool::Flip, None).graph.edges[place].ends
        };
        assert_ne!(ends(&flipped), ends(&start));
        let twice = flipped.after_click(EditTool::Flip, place).unwrap();
        assert_eq!(
            example(&twice.to_string()).tiling().dissection(),
            &figure_one()
        );
    }
    assert!(refused < edges);
}

#[test]
fn a_square_moves_from_where_it_was_even_when_its_letter_changes() {
    let [before, after] =
        ["", "remove-b"].map(|edits| example(edits).illustration(EditTool::Remove, None));
    assert!(
        after
            .sentence
            .starts_with("Removed $b$, so each later letter moves back one.")
    );
    let setting_off = before.squares.towards(&after.squares, 0.0);
    let [old_c, new_b] = [&before.squares.squares[2], &setting_off.squares[1]];
    assert_eq!(
        [new_b.x, new_b.y, new_b.size],
        [old_c.x, old_c.y, old_c.size]
    );
}

#[test]
fn a_misspelt_edit_is_named() {
    let error = "flip-a-b.twist-c".parse::<Edits>().unwrap_err();
    assert!(error.to_string().starts_with("“twist-c” is not an edit"));
}

/// The standing after each way of using up a challenge's edits with its tool.
fn outcomes(
    challenge: &Challenge,
    edits: Vec<Edit>,
    graph: &EditableGraph,
) -> Vec<ChallengeStatus> {
    if edits.len() == challenge.most_edits {
        let editor = GraphEditor::new(&challenge.start(), &Edits(edits)).unwrap();
        return vec![challenge.standing(&editor)];
    }
    let uses_tool = |edit: &Edit| {
        matches!(
            (edit, challenge.tool),
            (Edit::Flip(_), EditTool::Flip) | (Edit::Insert(_), EditTool::Insert)
        )
    };
    let onward = |edit| {
        outcomes(
            challenge,
            [&edits[..], &[edit]].concat(),
            &graph.apply(edit).unwrap(),
        )
    };
    graph.edits().filter(uses_tool).flat_map(onward).collect()
}

#[test]
fn every_challenge_can_be_met_and_can_be_missed() {
    for challenge in CHALLENGES {
        let start = GraphEditor::new(&challenge.start(), &Edits::default()).unwrap();
        assert_eq!(
            challenge.standing(&start),
            ChallengeStatus::EditsLeft(challenge.most_edits)
        );
        let outcomes = outcomes(&challenge, Vec::new(), &challenge.start());
        assert!(
            outcomes.contains(&ChallengeStatus::Missed),
            "{}",
            challenge.task
        );
        let answered = challenge.editor(&challenge.answer());
        assert_eq!(challenge.standing(&answered), ChallengeStatus::Met);
    }
}
