//! The sketch on which a dissection is solved by hand.

use super::legibility::{assert_legible, labels};
use super::style;
use crate::Query;
use crate::figure::{Sketch, Style};
use crate::tiling::Dissection;
use crate::walkthrough::HandSolution;

/// The sketch when every square has its expression.
fn full_sketch(quilt: &Dissection) -> Sketch {
    let solution = HandSolution::new(quilt).unwrap();
    Sketch::ByHand(solution.step(solution.last_step() - 1).sketch)
}

#[test]
fn every_expression_of_a_quilt_of_order_11_stands_in_its_square_in_a_journal_column() {
    let check = |quilt: &Dissection| {
        let scene = full_sketch(quilt).scene(&style("preset=journal"));
        assert_legible(&scene, 6.0);
        let layers = Vec::from_iter(labels(&scene).into_iter().map(|label| label.layer));
        assert!(
            layers.contains(&"scale-note") && !layers.contains(&"label-list"),
            "{quilt}"
        );
    };
    Query::order(11).for_each(check).unwrap();
}

#[test]
fn the_sketch_does_not_move_from_step_to_step_and_ends_as_true_squares() {
    let quilt = crate::tiling::samples::duijvestijn();
    let solution = HandSolution::new(&quilt).unwrap();
    let scene = |step| solution.step(step).sketch.scene(&Style::default(), false);
    let outlines = |step| {
        scene(step)
            .layers
            .into_iter()
            .find(|it| it.name == "outlines")
    };
    assert!((1..solution.last_step()).all(|step| outlines(step) == outlines(0)));
    let end = scene(solution.last_step());
    assert!(scene(0).is_spread && !end.is_spread && labels(&end).iter().any(|it| it.text == "50"));
}
