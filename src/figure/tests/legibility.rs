//! What makes a figure readable in print, checked on the scene, shape against shape.

use kurbo::{Line, ParamCurve, Rect, Vec2};
use proptest::prelude::*;

use super::super::*;
use super::style;
use crate::figure::scene::{Ink, Item, LineExt, RectExt, Shape};
use crate::tiling::samples::{duijvestijn, from_tablecode, rectangles, seeded, squares};
use crate::tiling::{Dissection, Square, Subsquare, Symmetry};

const SIDE_91: &str = "18 91 91 39 52 24 8 7 1 6 9 4 15 39 7 6 1 5 28 4 24";

pub struct Label {
    pub text: String,
    size: f64,
    area: Rect,
    pub layer: &'static str,
}

pub fn labels(scene: &Scene) -> Vec<Label> {
    let mut labels = Vec::new();
    for layer in &scene.layers {
        for item in layer.items() {
            if let Shape::Text { text, size, .. } = &item.shape {
                labels.push(Label {
                    text: text.clone(),
                    size: *size,
                    area: item.shape.text_area().unwrap(),
                    layer: layer.name,
                });
            }
        }
    }
    labels
}

pub fn lines_of(scene: &Scene, name: &str) -> Vec<Line> {
    let layers = scene.layers.iter().filter(|layer| layer.name == name);
    let items = layers.flat_map(|layer| layer.items());
    items.flat_map(|item| item.shape.lines()).collect()
}

pub fn assert_legible(scene: &Scene, least: f64) {
    let labels = labels(scene);
    let leaders = lines_of(scene, "leaders");
    let outlines = lines_of(scene, "outlines");
    let arrowheads = scene
        .items()
        .filter(|item| matches!(item.shape, Shape::Polygon(_)));
    let arrowheads: Vec<Line> = arrowheads.flat_map(|item| item.shape.lines()).collect();
    for (
        index,
        Label {
            text, size, area, ..
        },
    ) in labels.iter().enumerate()
    {
        assert!(*size >= least, "{text} is of {size} pt");
        assert!(
            scene.bounds().grown(0.01).contains_rect(*area),
            "{text} is off the page"
        );
        for other in &labels[..index] {
            assert!(
                !area.cuts_into(other.area),
                "{text} overlaps {}",
                other.text
            );
        }
        for (name, lines) in [
            ("a leader", &leaders),
            ("an outline", &outlines),
            ("an arrowhead", &arrowheads),
        ] {
            assert!(
                lines.iter().all(|&line| area.clip(line).is_none()),
                "{name} touches {text}"
            );
        }
    }
    for (index, leader) in leaders.iter().enumerate() {
        assert!(
            leaders[..index].iter().all(|other| !leader.crosses(*other)),
            "two leaders cross"
        );
    }
}

/// Every label is in its own square, or at the end of a leader that starts there. Gives the squares
/// that have a label, by the text that they should have.
pub fn labelled_squares(scene: &Scene, texts: &[String]) -> Vec<usize> {
    let leaders = lines_of(scene, "leaders");
    let is_of_a_square =
        |label: &Label| matches!(label.layer, "labels" | "vertices") && texts.contains(&label.text);
    let owner = |label: Label| {
        let is_its_own = |leader: &&Line| label.area.distance_to(leader.p1) < 0.25 * label.size;
        let starts = leaders.iter().filter(is_its_own).map(|leader| leader.p0);
        // On a leader, it may stand in another square of the same size.
        let owner = starts.chain([label.area.center()]).find_map(|at| {
            let mut squares = scene.squares();
            squares.find(|(square, area)| {
                texts[*square] == label.text && area.contains_rect(Rect::at(at))
            })
        });
        owner.map(|(square, _)| square.index())
    };
    let mut owners: Vec<usize> = labels(scene)
        .into_iter()
        .filter(is_of_a_square)
        .filter_map(owner)
        .collect();
    owners.sort_unstable();
    owners.dedup();
    owners
}

/// The labels in the lists under a figure's views.
pub fn listed(scene: &Scene) -> Vec<String> {
    let lines = labels(scene)
        .into_iter()
        .filter(|it| it.layer == "label-list");
    let text = Vec::from_iter(lines.map(|line| line.text)).join(" ");
    let mut words = text.split([' ', ',']).filter(|word| !word.is_empty());
    let mut listed: Vec<String> = Vec::new();
    while let Some(word) = words.next() {
        if let Some(times) = word.strip_prefix('(') {
            let label = listed.pop().unwrap();
            listed.extend(vec![label; times.parse().unwrap()]);
            assert_eq!(words.next(), Some("times)"));
        } else if ![
            "dots",
            "dot:",
            "unlabelled",
            "unlabelled:",
            "from",
            "the",
            "top:",
        ]
        .contains(&word)
        {
            listed.push(word.to_owned());
        }
    }
    listed
}

/// The texts of the squares that show no label, in reading order.
pub fn missing(scene: &Scene, texts: &[String]) -> Vec<String> {
    let labelled = labelled_squares(scene, texts);
    let squares = (0..texts.len()).filter(|square| !labelled.contains(square));
    squares.map(|square| texts[square].clone()).collect()
}

/// Draws, checks, and gives the number of labels that were left out.
fn check(quilt: &Dissection, settings: &str) -> usize {
    let style = style(settings);
    let scene = quilt_scene(quilt, &style).unwrap();
    assert_legible(&scene, style.least_font());
    let text = |subsquare: Subsquare| match style.labels {
        Labels::Letters => subsquare.to_string(),
        _ => quilt.squares()[subsquare].size.to_string(),
    };
    let texts: Vec<String> = quilt.subsquares().map(text).collect();
    let mut missing = missing(&scene, &texts);
    for text in listed(&scene) {
        if let Some(at) = missing.iter().position(|it| *it == text) {
            missing.remove(at);
        }
    }
    assert!(
        missing.len() <= scene.labels_left_out,
        "the labels of {missing:?} are missing in silence"
    );
    scene.labels_left_out
}

/// Sets a square against one side after another, so that the first squares become ever smaller.
fn grown(seed: &Dissection, turns: &[usize]) -> Dissection {
    turns.iter().fold(seed.clone(), |inner, &turn| {
        let inner = inner.transformed(Symmetry::numbered(turn));
        let mut squares = inner.squares().to_vec();
        squares.push(Square {
            x: inner.width(),
            y: 0,
            size: inner.height(),
        });
        Dissection::from_squares(&squares).unwrap()
    })
}

const STYLES: [&str; 12] = [
    "overlay=none&inset=auto",
    "inset=on",
    "preset=journal&spread=auto",
    "overlay=network&spread=on",
    "preset=journal",
    "preset=journal&overlay=none",
    "overlay=network",
    "overlay=both&labels=letters",
    "preset=wynn",
    "preset=slides&cardinals=off",
    "preset=journal&panels=squares,graph,network&width=150",
    "width=35&min-font=8",
];

#[test]
fn famous_quilts_keep_every_label_in_a_journal_column() {
    for quilt in [duijvestijn(), from_tablecode(SIDE_91)] {
        for settings in [
            "overlay=graph",
            "overlay=none",
            "overlay=network",
            "panels=graph",
        ] {
            assert_eq!(
                check(&quilt, &format!("preset=journal&{settings}")),
                0,
                "{settings}"
            );
        }
    }
}

#[test]
fn the_checks_can_fail() {
    let fails = |spoil: fn(&mut Scene, Rect)| {
        let mut scene = quilt_scene(&duijvestijn(), &style("preset=journal&overlay=none")).unwrap();
        let area = labels(&scene)[0].area;
        spoil(&mut scene, area);
        std::panic::catch_unwind(|| assert_legible(&scene, 6.0)).is_err()
    };
    assert!(!fails(|_, _| {}));
    assert!(fails(
        |scene, area| scene.add("labels", Item::label("1", area.center(), 6.0))
    ));
    assert!(fails(|scene, area| {
        let arrowhead = Shape::arrowhead(area.corners()[2], Vec2::new(1.0, 0.0), 4.0);
        scene.add("edges", arrowhead.filled(Ink::Line));
    }));
    assert!(fails(|scene, _| {
        let leader = lines_of(scene, "leaders")[0];
        let across = (leader.p1 - leader.p0).turn_90() * 0.01;
        let crossing = Shape::line(leader.eval(0.3) - across, leader.eval(0.3) + across);
        scene.add("leaders", crossing.filled(Ink::Line));
    }));
}

#[test]
fn squares_a_thousandth_of_the_largest_have_an_inset_if_it_is_asked_for() {
    let quilt = grown(&duijvestijn(), &[Symmetry::TRANSPOSE.index(); 7]);
    assert!(quilt.sizes().max().unwrap() > 1000 * quilt.sizes().min().unwrap());
    let captions = |settings: &str| {
        let scene = quilt_scene(&quilt, &style(settings)).unwrap();
        labels(&scene)
            .iter()
            .filter(|label| label.text.contains('×'))
            .count()
    };
    assert_eq!(check(&quilt, "preset=journal&overlay=none&inset=auto"), 0);
    assert!(captions("preset=journal&overlay=none&inset=auto") > 0);
    assert!(captions("preset=journal&inset=auto") > 0);
    assert_eq!(captions("preset=journal&overlay=none"), 0);
    assert_eq!(captions("labels=none&inset=auto"), 0);
    assert!(captions("labels=none&inset=on") > 0);
}

#[test]
fn the_room_that_a_note_asks_for_holds_every_label() {
    let crowd: Vec<Panel> = vec![duijvestijn().into(); 7];
    for (subjects, settings) in [
        (&crowd[..1], "width=12&height=12"),
        (&crowd[..], "width=60&overlay=none"),
        (&crowd[..], "width=60&height=30"),
    ] {
        let notes = |style: &Style| {
            Drawing::new(subjects, style, Format::Svg)
                .unwrap()
                .notes()
                .to_vec()
        };
        let [
            Note::LabelsLeftOut {
                room: Some(room), ..
            },
        ] = notes(&style(settings))[..]
        else {
            panic!("no note for {settings}");
        };
        assert_eq!(notes(&room.applied_to(&style(settings))), []);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_quilt_is_legible(quilt in squares(24), settings in prop::sample::select(&STYLES[..])) {
        check(&quilt, settings);
    }

    #[test]
    fn any_range_of_sizes_is_legible(
        seed in rectangles(7),
        turns in prop::collection::vec(0..8usize, 0..20),
        settings in prop::sample::select(&STYLES[..]),
    ) {
        check(&grown(&seed, &turns), settings);
    }
}
