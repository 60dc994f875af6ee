use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::catalogue::{Filter, Kind, Sort, SymmetryFilter};
use crate::enumeration::Method;
use crate::fewest::rectangle::{RectangleSize, Target};
use crate::figure::{Format, Panel, Style};
use crate::notation::{CodeSettings, InputNotation};
use crate::relations::Grouping;
use crate::support::keyword::Keyword;
use crate::tiling::samples::{duijvestijn, figure_one, from_tablecode, seeded};
use crate::tiling::{Dissection, Subject, SymmetryClass};

/// Text full of the characters that mean something in a link or in HTML.
const AWKWARD: &str = "[a-z0-9 \"'<>&=?#/%+é∑\n-]{0,12}";

/// Asserts that printing a page's link and parsing it gives the same link.
pub(super) fn assert_round_trip(link: Link) {
    let href = link.href();
    assert!(!href.contains(['"', '\'', '<', '>', ' ']), "{href}");
    assert_eq!(Link::parse(&href), Parsed { link, error: None }, "{href}");
}

fn quilts() -> impl Strategy<Value = Dissection> {
    select(vec![
        figure_one(),
        duijvestijn(),
        from_tablecode("1 1 1 1"),
        from_tablecode("2 2 1 1 1"),
    ])
}

fn ranges() -> impl Strategy<Value = Option<std::ops::RangeInclusive<u64>>> {
    let bound = || prop_oneof![0..4u64, Just(u64::MAX)];
    prop::option::of((bound(), bound()).prop_map(|(a, b)| a.min(b)..=a.max(b)))
}

prop_compose! {
    fn filters()(
        sides in ranges(),
        crosses in ranges(),
        symmetry in prop::option::of(prop_oneof![
            Just(SymmetryFilter::Any),
            select(SymmetryClass::ALL.to_vec()).prop_map(SymmetryFilter::Class),
        ]),
        kind in prop::option::of(prop::sample::select(vec![Kind::Simple, Kind::Compound, Kind::Perfect])),
        sizes in prop::collection::vec(any::<u64>(), 0..3),
        sort in prop::option::of(select(vec![
            Sort::LargestSide, Sort::SmallestSide, Sort::FewestCrosses,
            Sort::MostCrosses, Sort::MostSymmetric, Sort::MostSizes,
        ])),
        optimal: bool,
        [grouping, opened] in prop::array::uniform2(select(vec![None, Some(Grouping::Family), Some(Grouping::Sizes)])),
        quilt in quilts(),
    ) -> Filter {
        let only = opened.map(|grouping| crate::catalogue::Relatives::new(grouping, &quilt));
        Filter { sides, optimal, symmetry, crosses, kind, sizes, only, find: String::new(), grouping, sort }
    }
}

prop_compose! {
    fn browse_routes()(
        order in 1..30usize,
        method in select(vec![Method::Network, Method::Graph]),
        filter in filters(),
        with_graphs: bool,
        selected in prop::option::of(quilts()),
        picked in prop::collection::vec(quilts(), 0..3),
    ) -> Route {
        BrowseRoute { order, method, filter, with_graphs, selected, picked }.into()
    }
}

prop_compose! {
    fn quilt_routes()(
        quilt in quilts(),
        tab in select(vec![QuiltTab::Figure, QuiltTab::Equations, QuiltTab::Export]),
        [pocket, nodes, down, across, local] in prop::array::uniform5(prop_oneof![0..3u128, 0..u128::MAX]),
        (moves, step) in (r"(([a-z]|[1-9][0-9]?)\.){0,4}", 0..3usize),
    ) -> Route {
        let by_hand = HandProgress { moves: moves.parse().unwrap(), step };
        QuiltRoute { quilt, tab, pages: EquationPages { pocket, nodes, down, across, local }, by_hand }.into()
    }
}

fn plate_routes() -> impl Strategy<Value = Route> {
    let own = select(vec!["", "shade=", "only=a&label=a%3D2x%2By%26&maths=on"]);
    let panel = (quilts(), prop::option::of(AWKWARD), own).prop_map(|(dissection, name, own)| {
        let panel = Panel::from(Subject { dissection, name });
        panel.with_settings_of(&CodeSettings::linked(own)).unwrap()
    });
    (prop::collection::vec(panel, 0..4), 0..6usize).prop_map(|(panels, place)| {
        let selected = Some(place).filter(|&it| it < panels.len());
        PlateRoute { panels, selected }.into()
    })
}

prop_compose! {
    fn figure_settings()(
        preset in select(vec!["colour", "journal", "slides", "wynn"]),
        overlay in select(vec!["graph", "network", "none", "both"]),
        width in 10..1000u32,
        crosses in "([0-3]{0,3}[1-3])?",
        caption in AWKWARD,
        zoom in 0.0..300.0,
        centre in (-0.2..1.2, -0.2..1.2),
        format in select(vec![Format::Svg, Format::Tikz, Format::Standalone, Format::Png]),
    ) -> FigureSettings {
        let width = width.to_string();
        let settings =
            [("preset", preset), ("overlay", overlay), ("width", &width), ("crosses", &crosses), ("caption", &caption)];
        FigureSettings { style: Style::from_settings(settings).unwrap(), camera: Camera::new(zoom, centre.into()), format }
    }
}

/// Fragments made of the words of every page's links, in any arrangement.
fn fragments() -> impl Strategy<Value = String> {
    let path = select(vec![
        "",
        "order",
        "order/9",
        "order/x",
        "quilt",
        "quilt/1-1-1-1",
        "quilt/1-1-1-1/%22x",
        "quilt/%E0%A4%A",
        "open",
        "plate",
        "search",
        "search/4-2-2-1-1-1-1",
        "search/graph",
        "search/graph/bde-cae-dbe-ace-abcd",
        "learn",
        "learn/crosses",
        "learn/%22",
        "numbers",
        "side",
        "side/266",
        "play",
        "play/13x11?squares=0.0.7-7.0.6&show=graph&",
        "play/5?squares=0.0.3-2.2.2&",
        "play/1",
        "nowhere",
    ]);
    let key = select(vec![
        "embed",
        "zoom",
        "centre",
        "format",
        "method",
        "side",
        "symmetry",
        "optimal",
        "thumbnails",
        "quilt",
        "pick",
        "name",
        "tab",
        "pocket",
        "text",
        "step",
        "view",
        "mode",
        "moves",
        "number",
        "of",
        "compute",
        "labels",
        "caption",
    ]);
    let value = select(vec![
        "",
        "0",
        "1",
        "23",
        "3-",
        "graph",
        "try",
        "equations",
        "all",
        "any",
        "tikz",
        "1E4S",
        "1-1-1-1",
        "%22%3C",
        "%",
    ]);
    (path, prop::collection::vec((key, value), 0..6)).prop_map(|(path, params)| {
        let params: Vec<String> = params
            .iter()
            .map(|(key, value)| format!("{key}={value}"))
            .collect();
        format!("#/{path}?{}", params.join("&"))
    })
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn printing_then_parsing_is_the_identity(
        route in prop_oneof![
            browse_routes(),
            quilt_routes(),
            plate_routes(),
            (1..=crate::tiling::MAX_SIDE, prop::option::of(quilts()))
                .prop_map(|(side, selected)| SideRoute { selected, ..SideRoute::new(side) }.into()),
            (1..=1_000_000u64, 1..=1_000_000u64)
                .prop_map(|(width, height)| SideRoute::of(Target::Rectangle(RectangleSize::new(width, height).unwrap())).into()),
            (prop::option::of(1..=crate::tiling::MAX_SIDE), any::<bool>())
                .prop_map(|(side, compute_all)| NumbersRoute { side, compute_all }.into()),
            (AWKWARD, (0..12usize).prop_map(|index| InputNotation::all().nth(index)), any::<Option<Option<u64>>>(), prop::option::of(quilts()), filters(), AWKWARD, any::<bool>())
                .prop_map(|(text, from, side, selected, filter, find, with_graphs)| {
                    let target = side.map(|side| side.map_or(crate::arrange::TargetShape::Any, crate::arrange::TargetShape::Side));
                    OpenRoute { text, from, target, selected, filter: Filter { find, ..filter }, with_graphs }.into()
                }),
        ],
        figure in figure_settings(),
        embed: bool,
    ) {
        assert_round_trip(Link { route, figure, embed });
    }

    #[test]
    fn whatever_is_read_from_any_page_prints_as_a_good_link(fragment in fragments()) {
        assert_round_trip(Link::parse(&fragment).link);
    }
}

#[test]
fn released_links_are_read_whole() {
    let stored = include_str!("../../../tests/stored/v1/links.json");
    for entry in serde_json::from_str::<Vec<serde_json::Value>>(stored).unwrap() {
        let fragment = entry["link"].as_str().unwrap();
        let parsed = Link::parse(fragment);
        assert_eq!(parsed.error, None, "{fragment}");
        let params = |fragment: &str| {
            let (_, reader) = LinkReader::new(fragment);
            let mut params: Vec<String> = reader
                .params()
                .map(|(key, value)| format!("{key}={value}"))
                .collect();
            params.sort();
            params
        };
        assert_eq!(params(&parsed.link.href()), params(fragment));
    }
}

#[test]
fn every_switch_can_be_turned_off() {
    for (page, key, word) in [
        ("order/9", "optimal", "1"),
        ("order/9", "thumbnails", "graph"),
        ("quilt/1-1-1-1", "embed", "1"),
        ("search", "mode", "try"),
        ("search", "view", "equations"),
        ("numbers", "compute", "all"),
    ] {
        let with = |value: &str| Link::parse(&format!("#/{page}?{key}={value}"));
        let plain = Link::parse(&format!("#/{page}"));
        assert_ne!(with(word).link, plain.link, "{key}");
        for off in ["0", "false", "off", "no"] {
            assert_eq!(with(off), plain, "{key}={off}");
        }
        for on in ["1", "true", "on", "yes"] {
            assert_eq!(with(on), with(word), "{key}={on}");
        }
        let value = "maybe".to_owned();
        assert_eq!(
            with("maybe"),
            Parsed {
                error: Some(LinkError::BadValue { key, value }),
                ..plain
            }
        );
    }
    assert!(Link::parse("#/search?embed").link.embed);
}

#[test]
fn a_bad_parameter_leaves_the_rest_of_the_link() {
    let parsed = Link::parse("#/order/9?symmetry=odd&kind=simple");
    assert!(parsed.error.unwrap().leaves_a_page());
    assert_eq!(parsed.link.href(), "#/order/9?kind=simple");
    for fragment in [
        "#/nowhere",
        "#/order/0",
        "#/quilt/4-2-2-1",
        "#/plate?quilt=x",
    ] {
        assert!(
            !Link::parse(fragment).error.unwrap().leaves_a_page(),
            "{fragment}"
        );
    }
}
