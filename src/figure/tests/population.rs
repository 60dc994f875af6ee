//! A few hundred quilts, in every view and preset: weights, fit, overlaps and planarity.

use std::collections::{BTreeMap, BTreeSet};

use kurbo::{BezPath, Line, Point, Rect, Shape as _};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::super::*;
use super::legibility::{assert_legible, labelled_squares, labels, listed, missing};
use super::style;
use crate::fewest::{Lookup, PackedTable};
use crate::figure::layers::sizing::THINNEST_LINE;
use crate::figure::scene::{Anchor, AnchorKind, Ink, LineExt, RectExt, Shape};
use crate::support::keyword::Keyword;
use crate::tiling::samples::{seeded, squares};
use crate::tiling::{Dissection, Symmetry};

const MAX_SIDE: u64 = 10u64.pow(15);

const VIEWS: [&str; 9] = [
    "overlay=graph&spread=auto",
    "overlay=none",
    "overlay=none&spread=on",
    "overlay=graph",
    "overlay=network",
    "overlay=both",
    "panels=graph",
    "panels=network",
    "panels=squares,graph,network",
];

fn best_quilts(sides: impl IntoIterator<Item = u64>) -> impl Iterator<Item = Dissection> {
    let table = Lookup::new(PackedTable::shipped().unwrap());
    sides
        .into_iter()
        .map(move |side| table.fewest(side).unwrap().quilt().clone())
}

/// Best quilts, whose sizes differ the most, and random ones, which have many crosses.
fn population() -> Vec<Dissection> {
    let sides = std::iter::successors(Some(3), |side| Some(side + 1 + side / 22));
    let best = best_quilts(sides.take_while(|&side| side < 40_000));
    let mut runner = TestRunner::new(seeded(1));
    let random = std::iter::repeat_with(|| squares(14).new_tree(&mut runner).unwrap().current());
    let is_of_order = |quilt: &Dissection| (6..=40).contains(&quilt.order());
    let all = best
        .filter(is_of_order)
        .chain(random.filter(is_of_order).take(60));
    let turns = (0..8).map(Symmetry::numbered).cycle();
    all.zip(turns)
        .map(|(quilt, turn)| quilt.transformed(turn))
        .collect()
}

fn assert_one_weight_for_each_kind(scene: &Scene) {
    for layer in &scene.layers {
        let mut weights = BTreeMap::new();
        for stroke in layer.items().filter_map(|item| item.stroke) {
            let name = layer.name;
            assert!(
                stroke.width >= THINNEST_LINE,
                "{name} has a line of {} pt",
                stroke.width
            );
            let weight = weights.entry(stroke.ink).or_insert(stroke.width);
            assert_eq!(*weight, stroke.width, "{name} has two weights");
        }
    }
}

/// A disc keeps well within its own square, and an arrowhead touches no vertex and no other arrowhead.
fn assert_marks_are_apart(scene: &Scene) {
    let mut marks: Vec<(Point, f64)> = Vec::new();
    for anchor in &scene.anchors {
        let AnchorKind::Vertex(vertex) = anchor.of else {
            continue;
        };
        marks.push((anchor.area.center(), anchor.area.height() / 2.0));
        let is_own = |it: &&Anchor| {
            it.cell == anchor.cell && Some(it.of) == vertex.subsquare().map(AnchorKind::Square)
        };
        let is_disc = anchor.area.height() > 6.0;
        if let Some(square) = scene.anchors.iter().find(is_own).filter(|_| is_disc) {
            assert!(square.area.contains_rect(anchor.area));
            assert!(anchor.area.height() < 0.71 * square.area.height());
        }
    }
    let edges = scene.layers.iter().filter(|it| it.name.ends_with("-edges"));
    for item in edges.flat_map(|layer| layer.items()) {
        if let Shape::Polygon(corners) = &item.shape {
            let centre = corners[0].midpoint(corners[1].midpoint(corners[3]));
            let radius = corners[1].distance(corners[3]) / 2.0;
            let is_clear = |&(at, own): &(Point, f64)| at.distance(centre) > own + radius;
            assert!(marks.iter().all(is_clear), "an arrowhead touches a mark");
            marks.push((centre, radius));
        }
    }
}

/// To a twentieth of a point. A few long chords of a deep bow would cut through what lies inside it.
fn closely_flattened(path: &BezPath) -> Vec<Line> {
    let mut flat = BezPath::new();
    kurbo::flatten(path, 0.05, |element| flat.push(element));
    Shape::Path(flat).lines()
}

/// No two of the paths in some layers cross.
fn assert_planar(scene: &Scene, names: &[&str]) {
    let layers = scene
        .layers
        .iter()
        .filter(|layer| names.contains(&layer.name));
    let shapes = layers
        .flat_map(|layer| layer.items())
        .map(|item| &item.shape);
    let paths = shapes.filter_map(|shape| match shape {
        Shape::Path(path) => Some(closely_flattened(path)),
        _ => None,
    });
    let bounds = |lines: &[Line]| Rect::enclosing(lines.iter().map(Line::bounding_box)).unwrap();
    let paths: Vec<_> = paths.map(|lines| (bounds(&lines), lines)).collect();
    for (index, (area, lines)) in paths.iter().enumerate() {
        let near = paths[..index]
            .iter()
            .filter(|(other, _)| other.overlaps(*area));
        for other in near.flat_map(|(_, lines)| lines) {
            // Paths that share an end may round it differently.
            let is_apart = |line: &&Line| {
                [line.p0, line.p1]
                    .iter()
                    .all(|end| end.distance(other.p0).min(end.distance(other.p1)) > 1e-6)
            };
            let crossing = lines
                .iter()
                .filter(is_apart)
                .find(|line| line.crosses(*other));
            assert_eq!(crossing, None, "{names:?} cross at {other:?}");
        }
    }
}

/// The pairs of squares that meet, and whether that is along a side.
fn contacts(scene: &Scene) -> BTreeSet<(usize, usize, bool)> {
    let areas: Vec<Rect> = scene.squares().map(|(_, area)| area).collect();
    let mut contacts = BTreeSet::new();
    for (index, a) in areas.iter().enumerate() {
        for (other, b) in areas[..index].iter().enumerate() {
            assert!(!a.grown(-1e-6).cuts_into(*b), "squares overlap");
            if a.grown(1e-6).cuts_into(*b) {
                let shared = a.grown(1e-6).intersect(*b).size().max_side();
                contacts.insert((other, index, shared > 1e-5));
            }
        }
    }
    contacts
}

fn has_layer(scene: &Scene, name: &str) -> bool {
    scene.layers.iter().any(|layer| layer.name == name)
}

fn assert_printable(quilt: &Dissection, style: &Style) -> Scene {
    let scene = quilt_scene(quilt, style).unwrap();
    assert!(
        style
            .page()
            .to_rect()
            .grown(0.001)
            .contains_rect(scene.bounds()),
        "it is too large"
    );
    assert_legible(&scene, style.least_font());
    assert_one_weight_for_each_kind(&scene);
    assert_marks_are_apart(&scene);
    assert_planar(
        &scene,
        &["north-south-edges", "west-east-edges", "cardinal-ring"],
    );
    assert_planar(&scene, &["network"]);
    let says_so = labels(&scene)
        .iter()
        .any(|label| label.text.contains("not to scale"));
    assert_eq!(says_so, scene.is_spread);
    assert!(!scene.is_spread || style.spread != Spread::Off);
    let has_edges = style.views().iter().all(|&view| view != View::SQUARES);
    assert!(!(has_edges && has_layer(&scene, "leaders")));
    scene
}

#[test]
fn every_view_and_preset_is_fit_to_print() {
    let quilts = population();
    let orders: BTreeSet<usize> = quilts.iter().map(Dissection::order).collect();
    assert!(quilts.len() >= 200 && orders.contains(&6) && orders.contains(&40));
    let mut failures = Vec::new();
    for quilt in &quilts {
        for (preset, _) in Preset::KEYWORDS {
            for view in VIEWS {
                let settings = format!("preset={preset}&{view}");
                let style = style(&settings);
                match std::panic::catch_unwind(|| assert_printable(quilt, &style).labels_left_out) {
                    Ok(0) => {}
                    // Only a small panel can lack the room for its list of labels.
                    Ok(_) if style.panels.len() > 1 => {}
                    _ => failures.push(format!("{} {settings}", quilt.slug())),
                }
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn by_default_squares_are_square_and_every_size_of_a_best_quilt_is_shown_or_listed() {
    let large = std::iter::successors(Some(500u64), |side| Some(side + side / 5 + 1));
    let large = large.take_while(|&side| side < MAX_SIDE).chain([MAX_SIDE]);
    for quilt in best_quilts((1..500).chain(large)) {
        let sizes: Vec<String> = quilt.sizes().map(|size| size.to_string()).collect();
        for settings in ["", "preset=journal", "overlay=none", "overlay=network"] {
            let scene = quilt_scene(&quilt, &style(settings)).unwrap();
            let unit = scene.subject_bounds().width() / quilt.width() as f64;
            for ((_, area), size) in scene.squares().zip(quilt.sizes()) {
                let expected = kurbo::Size::new(1.0, 1.0) * (unit * size as f64);
                assert!((area.size() - expected).to_vec2().length() < 1e-9);
            }
            assert_eq!(
                listed(&scene),
                missing(&scene, &sizes),
                "{settings} on {quilt}"
            );
            assert!(scene.labels_left_out == 0 && !has_layer(&scene, "inset-frames"));
        }
    }
}

#[test]
fn every_size_of_a_best_quilt_is_in_its_own_square_when_spread_in_a_journal_column() {
    let style = style("preset=journal&overlay=none&spread=on");
    for quilt in best_quilts(2..=10_000) {
        let scene = quilt_scene(&quilt, &style).unwrap();
        let sizes: Vec<String> = quilt.sizes().map(|size| size.to_string()).collect();
        assert_eq!(
            labelled_squares(&scene, &sizes).len(),
            quilt.order(),
            "{quilt}"
        );
        assert!(
            !has_layer(&scene, "leaders") && !has_layer(&scene, "inset-frames"),
            "{quilt}"
        );
    }
}

#[test]
fn every_blend_of_true_and_spread_keeps_the_contacts() {
    for (quilt, overlay) in population()
        .iter()
        .zip(["none", "graph", "network"].iter().cycle())
    {
        let style = style(&format!("overlay={overlay}"));
        let at = |share| screen_scene(quilt, &style, share).unwrap();
        let truth = at(0.0);
        assert!(!truth.is_spread);
        for fraction in [0.001, 0.5, 1.0] {
            assert_eq!(contacts(&at(fraction)), contacts(&truth), "{quilt}");
        }
        for ends in [[0.0, 0.001], [0.999, 1.0]] {
            let [before, after] = ends.map(|fraction| at(fraction).size.to_vec2());
            assert!(
                (before - after).length() < 0.5,
                "the bounds of {quilt} jump"
            );
        }
    }
}

#[test]
fn touching_squares_share_a_tint_only_if_they_share_a_size() {
    for quilt in population() {
        let scene = quilt_scene(&quilt, &style("overlay=none&labels=none")).unwrap();
        let tints: Vec<Ink> = scene.layers[0]
            .items()
            .filter_map(|item| item.fill)
            .collect();
        let sizes: Vec<u64> = quilt.sizes().collect();
        for (a, b, _) in contacts(&scene) {
            assert!(tints[a] != tints[b] || sizes[a] == sizes[b], "{quilt}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_figure_keeps_within_any_width_and_height(
        quilt in squares(14),
        view in prop::sample::select(&VIEWS[..]),
        more in prop::sample::select(&["", "inset=on", "preset=slides", "caption=A caption of some length", "font=30"][..]),
        width in 10..200u32,
        height in 10..200u32,
    ) {
        let style = style(&format!("{view}&{more}&width={width}&height={height}"));
        let drawing = Drawing::new(&[quilt.into()], &style, Format::Svg).unwrap();
        let size = drawing.pages()[0].size;
        prop_assert!(style.page().to_rect().grown(0.001).contains_rect(size.to_rect()), "{size:?}");
    }
}
