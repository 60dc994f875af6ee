//! Reads each sentence as a viewer would, and looks for what it claims in the picture.

use std::collections::BTreeSet;

use super::algebra::many_boards;
use super::*;
use crate::figure::{LooseSquare, SquaresSketch};
use crate::transversal::Choice;

const ROUNDING: f64 = 1e-6;

/// What stands between two squares' letters; whether it is about their heights; whether it says that they meet.
const RELATIONS: [(&str, bool, bool); 4] = [
    (" is above ", true, true),
    (" is left of ", false, true),
    (" cannot sit on top of ", true, false),
    (" cannot stand against the left side of ", false, false),
];

/// Checks all that a sentence claims, and gives the kinds of claim.
fn check(shown: &Illustration) -> Vec<&'static str> {
    let (sentence, sketch) = (&shown.sentence, &shown.squares);
    // Words and mathematics take turns.
    let parts: Vec<&str> = sentence.split('$').collect();
    let says = |words| sentence.contains(words);
    let mut claims = Vec::new();
    let mut claim = |kind, holds: bool| {
        assert!(holds, "{kind}: {sentence}\n{sketch:#?}");
        claims.push(kind);
    };
    for at in (1..parts.len() - 1).step_by(2) {
        let (before, after) = (parts[at - 1], parts[at + 1]);
        if before.ends_with("If ") {
            continue;
        }
        let Some(first) = square(sketch, parts[at]) else {
            if let Some(excess) = excess(sketch, parts[at]).filter(|_| !sentence.starts_with("If "))
            {
                let is_denied = says("is false") || says("cannot ");
                claim("equation", (excess.abs() > ROUNDING) == is_denied);
            }
            continue;
        };
        let second = parts.get(at + 2).and_then(|name| square(sketch, name));
        let relation = RELATIONS.into_iter().find(|(words, ..)| after == *words);
        if let (Some(second), Some((words, is_vertical, do_meet))) = (second, relation) {
            let places = |square: &LooseSquare| match is_vertical {
                true => (square.y, square.x),
                false => (square.x, square.y),
            };
            let ((start, first_from), (next, second_from)) = (places(first), places(second));
            let is_in_line = (start + first.size - next).abs() < ROUNDING;
            let shared = (first_from + first.size).min(second_from + second.size)
                - first_from.max(second_from);
            let has_vanished = first.size.min(second.size) < ROUNDING;
            match () {
                () if !do_meet => claim(words, !is_in_line),
                () if says("cannot move") => claim("cannot move", !is_in_line),
                () if says("no room for") => claim("no room", has_vanished),
                () if says("only puts them in line") => {
                    claim("in line", is_in_line && shared < 0.0)
                }
                () => claim(words, is_in_line && shared > -ROUNDING && !has_vanished),
            }
        } else if let Some(side) = after.strip_prefix(" lies along the ") {
            let gap = match &side[..1] {
                "N" => first.y,
                "W" => first.x,
                "S" => 1.0 - first.y - first.size,
                _ => 1.0 - first.x - first.size,
            };
            claim("lies along", (gap.abs() > ROUNDING) == says("cannot move"));
        } else if after.starts_with(" is squeezed to nothing") || after.starts_with(" shrinks to") {
            claim("nothing", first.size.abs() < ROUNDING);
        } else if after.starts_with(" is squeezed past nothing") {
            let named = parts.iter().filter_map(|name| square(sketch, name));
            claim(
                "inside out",
                named.into_iter().any(|any| any.size < -ROUNDING),
            );
        }
    }
    claims
}

fn square<'a>(sketch: &'a SquaresSketch, name: &str) -> Option<&'a LooseSquare> {
    match name.as_bytes() {
        [letter @ b'a'..=b'z'] => sketch.squares.get(usize::from(letter - b'a')),
        _ => None,
    }
}

/// By how much the left side of an equation is more than its right, in the picture.
fn excess(sketch: &SquaresSketch, equation: &str) -> Option<f64> {
    let term = |term: &str| {
        let letter = term.find(['x', 'y', 'L']).unwrap_or(term.len());
        let (number, unknown) = term.split_at(letter);
        let number = match number.split_once('/') {
            Some((over, under)) => over.parse::<f64>().unwrap() / under.parse::<f64>().unwrap(),
            None if number == "-" => -1.0,
            None => number.parse().unwrap_or(1.0),
        };
        let value = unknown.get(3..4).map_or(1.0, |name| {
            let square = square(sketch, name).unwrap();
            match &unknown[..1] {
                "x" => square.x,
                "y" => square.y,
                _ => square.size,
            }
        });
        number * value
    };
    let sum = |side: &str| {
        let signed = side.replace(" − ", " + -").replace('−', "-");
        signed.split(" + ").map(term).sum::<f64>()
    };
    let (left, right) = equation.split_once(" = ")?;
    Some(sum(left) - sum(right))
}

#[test]
fn every_sentence_of_a_search_agrees_with_its_picture() {
    let claims: BTreeSet<&str> = many_boards()
        .flat_map(|board| check(&Illustration::of(&board)))
        .collect();
    let kinds = [
        "equation",
        "cannot move",
        "no room",
        "in line",
        "lies along",
        "nothing",
        "inside out",
    ];
    for kind in RELATIONS.map(|(words, ..)| words).into_iter().chain(kinds) {
        assert!(claims.contains(kind), "no sentence claimed “{kind}”");
    }
}

#[test]
fn so_does_every_remark_on_a_learners_move() {
    let mut claims = 0;
    for (number, graph) in candidates(8).iter().enumerate().step_by(5) {
        let mut moves = Moves::default();
        for turn in 0..40 {
            let practice = Practice::new(graph, &moves);
            claims += check(&practice.illustration(Guidance::Full, None, None)).len();
            let edges = practice.board().wiring().edges();
            let open: Vec<_> = edges.filter(|&edge| practice.is_open(edge)).collect();
            moves = match open.get((number + 7 * turn) % open.len().max(1)) {
                Some(&edge) => practice.after_choosing(Choice::all(edge)[(number + turn) % 4]),
                None => practice.after_going_back(),
            };
        }
    }
    assert!(claims > 1000, "{claims}");
}
