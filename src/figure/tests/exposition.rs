//! Panels with settings of their own, parts, stages, mathematics and an author's colours.

use kurbo::Rect;
use proptest::prelude::*;

use super::super::scene::{AnchorKind, Ink, Item, Shape};
use super::super::*;
use super::legibility::{assert_legible, labels};
use super::style;
use crate::notation::Document;
use crate::tiling::Dissection;
use crate::tiling::samples::{duijvestijn, figure_one, rectangles, seeded};

const FIGURE_ONE: &str = "8-5-5-3-2-2-2-1-1-1-1";

/// One for each line.
fn panels(codes: &str) -> Result<Vec<Panel>, FigureError> {
    let entries = Document::from_bytes(codes.as_bytes()).unwrap().entries;
    let panel = |entry: crate::notation::Entry| {
        Panel::of_code(
            entry.result.unwrap().into(),
            entry.settings.as_deref(),
            None,
        )
    };
    entries.into_iter().map(panel).collect()
}

fn page(panels: &[Panel], settings: &str) -> Scene {
    Drawing::new(panels, &style(settings), Format::Svg)
        .unwrap()
        .pages()[0]
        .clone()
}

fn texts(page: &Scene, layer: &str) -> Vec<String> {
    labels(page)
        .into_iter()
        .filter(|it| it.layer == layer)
        .map(|it| it.text)
        .collect()
}

/// The rectangle of each cell.
fn rectangles_of(page: &Scene) -> Vec<Rect> {
    let cells = page.anchors.chunk_by(|a, b| a.cell == b.cell);
    let squares = |cell: &[Anchor]| {
        cell.iter()
            .filter(|it| matches!(it.of, AnchorKind::Square(_)))
            .map(|it| it.area)
            .reduce(|a, b| a.union(b))
    };
    cells.filter_map(squares).collect()
}

#[test]
fn a_codes_own_settings_override_the_common_ones() {
    let pair = panels(&format!(
        "{FIGURE_ONE}?labels=letters&name=One + one\n(1,1)(1,1)"
    ))
    .unwrap();
    let page = page(&pair, "labels=none&label=a");
    assert_eq!(
        texts(&page, "labels"),
        ["3", "b", "c", "d", "e", "f", "g", "h", "1"]
    );
    assert_eq!(texts(&page, "captions"), ["One + one", "2×2, order 4"]);
}

#[test]
fn a_bad_setting_of_a_panel_is_named() {
    let refusal = |own: &str| {
        let pair = panels(&format!("{FIGURE_ONE}\n(1,1)(1,1)?{own}"));
        pair.and_then(|it| Drawing::new(&it, &Style::default(), Format::Svg))
            .err()
            .unwrap()
            .to_string()
    };
    assert!(refusal("shad=a").contains("no setting “shad”"));
    assert!(refusal("width=50").contains("width is a setting of the whole figure"));
    assert_eq!(
        refusal("only=e"),
        "in panel 2, only names the square e, but the squares are a to d"
    );
    assert!(refusal("layers=network").contains("the overlay network"));
}

#[test]
fn titles_follow_their_template_and_give_no_answer_away() {
    let pair = [
        figure_one().into(),
        Panel::from(duijvestijn()).named("perfect"),
    ];
    let titles = |settings| texts(&page(&pair, settings), "captions");
    assert_eq!(
        titles("titles=({letter}) side {side} {name}"),
        ["(a) side 5", "(b) side 112 perfect"]
    );
    assert_eq!(titles("titles=none"), [""; 0]);
    assert_eq!(titles("label=a=?"), ["(a)", "perfect"]);
    assert_eq!(titles("titles=$n={side}$&maths=on"), ["n=5", "n=112"]);
    assert_eq!(titles("titles=$n={side}$"), ["$n=5$", "$n=112$"]);
    assert!(Style::from_query("titles={sides}").is_err());
}

#[test]
fn the_part_about_a_cross_has_its_five_edges_and_the_letters_of_the_whole() {
    let page = page(&[figure_one().into()], "only=c,e,f,g&labels=letters");
    assert_eq!(texts(&page, "vertices"), ["c", "e", "f", "g"]);
    let edges = page.layers.iter().filter(|it| it.name.ends_with("-edges"));
    assert_eq!(edges.map(|it| it.groups.len()).sum::<usize>(), 5);
}

#[test]
fn a_tiny_part_of_a_huge_dissection_is_drawn_true() {
    // Euclid's algorithm on two Fibonacci numbers ends in two squares of size 1, in the far corner.
    let (mut sizes, mut width) = (vec![1u64, 1], 2);
    while width < 100_000_000_000_000 {
        sizes.insert(0, width);
        width += sizes[1];
    }
    let spiral = Dissection::from_sizes(width, None, &sizes).unwrap();
    let smallest = letters(
        spiral
            .subsquares()
            .filter(|&it| spiral.squares()[it].size <= 2),
    );
    let page = page(&[spiral.into()], &format!("only={smallest}"));
    let areas = Vec::from_iter(page.squares().map(|(_, area)| area));
    assert!(
        areas
            .iter()
            .all(|it| (it.width() - it.height()).abs() < 1e-9)
    );
    assert!((areas[0].width() - 2.0 * areas[2].width()).abs() < 1e-9);
}

#[test]
fn labels_are_mathematics_only_when_that_is_asked_for() {
    let label = "label=a=2x-y,b=L_a,c=x^2,d=\\input{x}";
    let [plain, maths] = ["", "&maths=on"].map(|more| style(&format!("{label}{more}")));
    let tikz = maths.tikz(&figure_one()).unwrap();
    assert!(
        ["$2x - y$", "$L_{a}$", "$x^{2}$"]
            .iter()
            .all(|it| tikz.contains(it)),
        "{tikz}"
    );
    assert!(!tikz.contains("\\input"));
    assert!(maths.svg(&figure_one()).unwrap().contains(" − "));
    assert!(plain.svg(&figure_one()).unwrap().contains(">x^2<"));
}

#[test]
fn an_authors_colours_are_used_in_any_preset() {
    let style =
        style("preset=journal&shade=a&colours=north-south=%23123,shade=abcdef,fills=%23eee,%23ddd");
    let svg = style.svg(&figure_one()).unwrap();
    for colour in ["#112233", "#abcdef", "#eeeeee", "#dddddd"] {
        assert!(svg.contains(&format!("\"{colour}\"")), "{colour}");
    }
    assert!(
        !super::style("colours=fills=none")
            .svg(&figure_one())
            .unwrap()
            .contains("id=\"fills\"")
    );
    for bad in ["shade=red", "shade=%23123,%23456", "ink=%23123", "fills="] {
        assert!(
            Style::from_query(&format!("colours={bad}")).is_err(),
            "{bad}"
        );
    }
}

#[test]
fn a_label_is_white_on_a_dark_fill_and_nowhere_else() {
    let white_labels = |settings: &str| {
        let style = style(&format!("labels=letters&shade=a,e&{settings}"));
        let drawing = Drawing::new(&[figure_one().into()], &style, Format::Svg).unwrap();
        let white = drawing.pages[0]
            .items()
            .filter(|it| it.fill == Some(Ink::Paper));
        String::from_iter(white.filter_map(|item| match &item.shape {
            Shape::Text { text, .. } => Some(text.as_str()),
            _ => None,
        }))
    };
    assert_eq!(white_labels("overlay=none"), "");
    assert_eq!(white_labels("overlay=none&colours=shade=%23fc0"), "");
    assert_eq!(white_labels("overlay=none&colours=shade=%230072b2"), "ae");
    assert_eq!(white_labels("overlay=none&colours=fills=%23000"), "bcdfgh");
}

fn letters(squares: impl Iterator<Item = crate::tiling::Subsquare>) -> String {
    Vec::from_iter(squares.map(|it| it.to_string())).join(",")
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_stage_is_part_of_the_whole_figure_in_the_same_frame(
        quilt in rectangles(8),
        layers in prop::sample::subsequence(vec!["squares", "labels", "vertices", "north-south", "west-east", "cardinals"], 1..=6),
        settings in prop::sample::select(&["width=40", "preset=slides", "preset=wynn", "spread=auto&width=50", "inset=auto&width=60"][..]),
    ) {
        let lone = [Panel::from(quilt)];
        let (whole, stage) = (page(&lone, settings), page(&lone, &format!("{settings}&layers={}", layers.join(","))));
        prop_assert_eq!(stage.size, whole.size);
        let is_in_the_whole = |item: &Item| whole.items().any(|it| it.shape == item.shape);
        prop_assert!(stage.items().all(is_in_the_whole));
        let has = |name: &str| stage.layers.iter().any(|it| it.name == name);
        prop_assert_eq!(has("outlines"), layers.contains(&"squares"));
        prop_assert_eq!(has("cardinals"), layers.contains(&"cardinals"));
        prop_assert!(!has("west-east-edges") || layers.contains(&"west-east"));
        prop_assert!(!has("label-list") && texts(&stage, "vertices").is_empty() || layers.contains(&"labels"));
    }

    #[test]
    fn a_part_has_just_its_squares_and_keeps_on_its_page(
        quilt in rectangles(6),
        chosen: u64,
        view in prop::sample::select(&["squares", "squares+graph", "squares+network", "graph", "network"][..]),
        spread: bool,
    ) {
        let part = Vec::from_iter(quilt.subsquares().filter(|it| it.index() == 0 || chosen >> (it.index() % 64) & 1 == 1));
        let page = page(&[quilt.into()], &format!("panels={view}&spread={spread}&only={}", letters(part.iter().copied())));
        prop_assert_eq!(Vec::from_iter(page.squares().map(|(square, _)| square)), part);
        let bounds = page.bounds().inflate(0.01, 0.01);
        prop_assert!(page.items().flat_map(|it| it.shape.lines()).all(|it| bounds.contains(it.p0) && bounds.contains(it.p1)));
        assert_legible(&page, 6.0);
    }

    #[test]
    fn panels_have_one_unit_when_that_is_asked_for_and_stand_on_one_line(
        quilts in prop::collection::vec(rectangles(5), 2..9),
        overlays in prop::collection::vec(prop::sample::select(&[Overlay::None, Overlay::Graph][..]), 9),
        preset in prop::sample::select(&["colour", "slides"][..]),
    ) {
        let panel = |(quilt, &overlay): (&Dissection, _)| Panel::from(quilt).with(Setting::Overlay(overlay)).unwrap();
        let page = page(&Vec::from_iter(quilts.iter().zip(&overlays).map(panel)), &format!("preset={preset}&same-scale=on&columns=9"));
        let rectangles = rectangles_of(&page);
        let unit = rectangles[0].width() / quilts[0].width() as f64;
        for (rectangle, quilt) in rectangles.iter().zip(&quilts) {
            prop_assert!((rectangle.height() - unit * quilt.height() as f64).abs() < 0.01);
            prop_assert!((rectangle.y1 - rectangles[0].y1).abs() < 0.01);
        }
    }
}
