//! What each of the settings does to a scene, and how it is spelt.

use super::super::*;
use super::style;
use crate::figure::scene::{Ink, Shape};
use crate::tiling::Sort;
use crate::tiling::samples::{duijvestijn, figure_one, from_tablecode};

fn scene(settings: &str) -> Scene {
    quilt_scene(&figure_one(), &style(settings)).unwrap()
}

fn layer<'a>(scene: &'a Scene, name: &str) -> Vec<&'a scene::Item> {
    let layers = scene.layers.iter().filter(|layer| layer.name == name);
    layers.flat_map(|layer| layer.items()).collect()
}

fn texts(scene: &Scene, name: &str) -> Vec<String> {
    let text = |item: &scene::Item| match &item.shape {
        Shape::Text { text, .. } => Some(text.clone()),
        _ => None,
    };
    layer(scene, name).into_iter().filter_map(text).collect()
}

/// The letters of the squares that are filled with an ink.
fn filled(scene: &Scene, ink: Ink) -> String {
    let has_ink = |(_, square): &(_, kurbo::Rect)| {
        layer(scene, "fills")
            .into_iter()
            .any(|item| match item.shape {
                Shape::Rectangle(area) => {
                    item.fill == Some(ink) && (area.origin() - square.origin()).length() < 0.001
                }
                _ => false,
            })
    };
    let regions = scene.squares().filter(has_ink);
    regions
        .map(|(subsquare, _)| subsquare.to_string())
        .collect()
}

#[test]
fn typed_settings_are_the_named_ones_and_reopen() {
    let typed = [
        Setting::Preset(Preset::Journal),
        Setting::Width(0.1 + 70.2),
        Setting::Height(100.0),
        Setting::MinFont(7.5),
        Setting::Overlay(Overlay::Both),
        Setting::Panels(vec![View::SQUARES.with(View::GRAPH), View::NETWORK]),
        Setting::Crosses(vec![0, 3]),
        Setting::Orientation(Orientation::Mirror),
        Setting::Shade(vec![26, 4, 0]),
        Setting::Highlight(Some(Highlight::Down(vec![0, 3]))),
        Setting::Inset(Inset::Around(vec![403])),
        Setting::Sort(Some(Sort::MostSizes)),
        Setting::Spread(Spread::On),
        Setting::ScaleNote(false),
        Setting::Label(vec![SquareLabel::text(1, r"1,\&"), SquareLabel::size(0)]),
    ];
    let typed = typed
        .into_iter()
        .try_fold(Style::default(), Style::with)
        .unwrap();
    let named = "preset=journal&width=70.3&height=100&min-font=7.5&overlay=both&panels=graph+squares,network\
        &crosses=03&orientation=mirror&shade=a,e,aa&highlight=N-a-d-S&inset=on,&sort=varied\
        &spread=on&scale-note=off&label=b=1\\,\\\\%26&label=a";
    assert_eq!(typed, style(named));
    assert_eq!(Style::from_query(&typed.query()).unwrap(), typed);
}

#[test]
fn an_overlay_takes_the_place_of_inherited_panels() {
    let panels = style("panels=squares,graph");
    assert_eq!(
        panels.overridden([("overlay", "none")]).unwrap(),
        style("overlay=none")
    );
}

#[test]
fn a_bad_setting_names_itself_and_what_is_allowed() {
    let refusal = |settings: &str| {
        let drawn = Style::from_query(settings).and_then(|style| style.svg(&figure_one()));
        drawn.unwrap_err().to_string()
    };
    for (settings, expected) in [
        ("panels=squares,graf", "squares, graph, network"),
        ("panels=graph,,graph", "up to 6 views"),
        ("shade=A", "such as a,e"),
        ("shade=a,z", "the square z, but the squares are a to h"),
        ("highlight=a-b", "such as N-a-d-S"),
        ("highlight=N-a-b-S", "no North-South edge runs from a to b"),
        ("highlight=pocket-0", "this dissection has 3"),
        ("highlight=pocket-4", "this dissection has 3"),
        ("inset=a,h", "too much of the figure"),
        ("inset=7", "auto, on, off"),
        ("height=5", "from 10 to 1000"),
        ("min-font=0", "from 1 to 72"),
        ("spread=a bit", "on, off, auto"),
        ("label=a,z=?", "the square z, but the squares are a to h"),
        ("label=3=?", "such as a,b=?"),
        ("sort=up", "largest, smallest"),
    ] {
        let message = refusal(settings);
        let (name, _) = settings.split_once('=').unwrap();
        assert!(
            message.starts_with(name) && message.contains(expected),
            "{message}"
        );
    }
    for setting in [
        Setting::Width(f64::NAN),
        Setting::Crosses(vec![12]),
        Setting::Panels(vec![View::default()]),
    ] {
        let error = Style::default().with(setting).unwrap_err();
        assert!(matches!(error.kind(), FigureErrorKind::BadSetting { .. }));
    }
}

#[test]
fn panels_stand_side_by_side_at_one_scale() {
    let scene = scene("panels=squares,squares+graph,squares+network&width=160");
    let first_squares: Vec<_> = scene.squares().step_by(8).map(|(_, area)| area).collect();
    assert_eq!(first_squares.len(), 3);
    for pair in first_squares.windows(2) {
        assert!((pair[0].size() - pair[1].size()).to_vec2().length() < 1e-9);
        assert!((pair[0].y0 - pair[1].y0).abs() < 1e-9 && pair[0].x1 < pair[1].x0);
    }
    assert_eq!(layer(&scene, "outlines").len(), 3 * 8);
    assert_eq!(texts(&scene, "captions"), ["(a)", "(b)", "(c)"]);
}

#[test]
fn the_graph_and_the_network_can_each_stand_alone() {
    let names = |settings| Vec::from_iter(scene(settings).layers.iter().map(|layer| layer.name));
    assert_eq!(
        names("panels=network"),
        ["network", "poles", "nodes", "labels"]
    );
    assert_eq!(
        names("panels=graph&cardinals=off"),
        ["north-south-edges", "west-east-edges", "vertices"]
    );
}

#[test]
fn the_smith_diagram_has_a_dot_for_each_segment_and_an_arrow_for_each_square() {
    let scene = quilt_scene(&duijvestijn(), &style("panels=network")).unwrap();
    let points_down = |item: &&&scene::Item| matches!(&item.shape, Shape::Polygon(corners) if corners[0].y > corners[2].y);
    assert_eq!(
        layer(&scene, "network").iter().filter(points_down).count(),
        21
    );
    assert_eq!(
        layer(&scene, "nodes").len(),
        duijvestijn().segments(&[]).len() - 2
    );
    assert_eq!(texts(&scene, "poles"), ["+", "−"]);
    let sizes: Vec<String> = duijvestijn().sizes().map(|size| size.to_string()).collect();
    assert_eq!(texts(&scene, "labels"), sizes);
}

#[test]
fn nodes_are_named_from_the_top_clear_of_the_labels_in_every_view_of_the_network() {
    for view in ["overlay=network", "panels=network"] {
        let scene = scene(&format!("{view}&node-names=p"));
        assert_eq!(
            texts(&scene, "node-names"),
            ["p_1", "p_2", "p_3", "p_4", "p_5"]
        );
        super::legibility::assert_legible(&scene, 6.0);
    }
    assert!(layer(&scene("node-names=p"), "node-names").is_empty());
}

#[test]
fn auto_spreads_only_a_graph_or_network_that_is_crowded() {
    for (settings, expected) in [
        ("overlay=graph", true),
        ("overlay=network", true),
        ("overlay=none", false),
        ("overlay=graph&width=600", false),
        ("inset=on", false),
        ("overlay=none&spread=on", true),
    ] {
        let style = style(&format!("spread=auto&{settings}"));
        let scene = quilt_scene(&duijvestijn(), &style).unwrap();
        assert_eq!(scene.is_spread, expected, "{settings}");
    }
    assert!(!scene("spread=auto").is_spread);
}

#[test]
fn a_spread_figure_says_so_unless_its_author_does() {
    let drawn = |settings: &str| {
        let style = style(&format!("spread=on&{settings}"));
        let drawing = Drawing::new(&[duijvestijn().into()], &style, Format::Svg).unwrap();
        assert!(drawing.title.ends_with("not to scale"));
        (
            texts(&drawing.pages()[0], "scale-note").len(),
            drawing.notes().to_vec(),
        )
    };
    assert_eq!(drawn(""), (1, vec![]));
    assert_eq!(drawn("caption=Order 21 (Not to scale)"), (0, vec![]));
    assert_eq!(drawn("scale-note=off"), (0, vec![Note::NotToScale]));
}

#[test]
fn a_worksheet_shows_only_the_labels_that_are_given() {
    let worksheet = scene("overlay=none&labels=none&label=a,b=x&label=b=?");
    assert_eq!(texts(&worksheet, "labels"), ["3", "?"]);
    let lettered = scene("overlay=none&labels=letters&label=a,b=");
    assert_eq!(texts(&lettered, "labels").concat(), "3cdefgh");
}

#[test]
fn the_list_under_a_figure_has_every_dot_in_reading_order() {
    let list = |settings: &str| {
        let scene = quilt_scene(&duijvestijn(), &style(settings)).unwrap();
        texts(&scene, "label-list").join(" ")
    };
    assert_eq!(list("width=130"), "the dot: 2");
    assert_eq!(
        list("width=110&font=9&min-font=9"),
        "dots, from the top: 6, 2, 4"
    );
    // A blank keeps its place, and a list of blanks says nothing.
    let worksheet = "width=110&font=9&min-font=9&labels=none&label=a";
    assert_eq!(
        list(&format!("{worksheet},n=?")),
        "dots, from the top: –, ?, –"
    );
    assert_eq!(list(worksheet), "");
}

#[test]
fn the_network_panel_refuses_more_squares_than_its_limit() {
    let row = |count: usize| from_tablecode(&format!("{count} {count} 1{}", " 1".repeat(count)));
    let style = style("panels=network");
    assert_eq!(
        quilt_scene(&row(1000), &style).unwrap().squares().count(),
        1000
    );
    let error = quilt_scene(&row(1001), &style).unwrap_err();
    assert!(error.to_string().contains("at most 1000 squares"));
}

#[test]
fn shading_follows_the_letters_as_drawn() {
    assert_eq!(filled(&scene("shade=e,a"), Ink::Shade), "ae");
    assert_eq!(filled(&scene("shade=b&orientation=180"), Ink::Shade), "b");
    let [_, red, green, blue] =
        scene::palette::colour(Ink::Shade, &Style::of(Preset::Journal)).to_be_bytes();
    assert!(red == green && green == blue && (150..220).contains(&red));
}

#[test]
fn a_traverse_and_a_pocket_light_their_squares_and_edges() {
    let traverse = scene("highlight=N-a-d-S");
    assert_eq!(filled(&traverse, Ink::Accent), "ad");
    assert_eq!(layer(&traverse, "highlights").len(), 3);
    // The second pocket's equation is a = d + e.
    let segment = scene("highlight=pocket-2&overlay=none");
    assert_eq!(filled(&segment, Ink::Accent), "ade");
    assert_eq!(layer(&segment, "segment").len(), 1);
    assert_eq!(layer(&scene("highlight=pocket-2"), "highlights").len(), 5);
}

#[test]
fn only_a_few_panels_may_have_insets() {
    let export = |count| style("inset=on").export(vec![duijvestijn(); count], Format::Svg);
    assert!(
        String::from_utf8(export(2).unwrap().bytes)
            .unwrap()
            .contains("inset-frames")
    );
    assert!(matches!(
        export(7).unwrap_err().kind(),
        FigureErrorKind::NotForPlates { figures: 7, .. }
    ));
}

#[test]
fn a_letter_that_cannot_be_set_is_reported() {
    let export = |caption: &str, format| {
        let style = Style::from_settings([("caption", caption), ("dpi", "72")]).unwrap();
        style.export([figure_one()], format)
    };
    for format in [Format::Pdf, Format::Png] {
        assert_eq!(
            export("Moroń, Квадрат, τετράγωνο", format).unwrap().notes,
            []
        );
        let character = '日';
        assert_eq!(
            export("a 日", format).unwrap_err().kind(),
            &FigureErrorKind::NotInFont { character }
        );
    }
    let character = 'Ж';
    assert_eq!(
        export("Ж ń Ж", Format::Tikz).unwrap().notes,
        [Note::NotInTex { character }]
    );
}
