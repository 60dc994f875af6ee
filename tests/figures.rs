//! What our figures look like to another program: resvg.

mod common;

use common::{
    DUIJVESTIJN, FIGURE_ONE, PERKINS, output, parse_svg, perkins, rasterise, unmatched_ink,
};
use resvg::tiny_skia::Pixmap;
use resvg::usvg::{Node, Paint};

const BLUE: [u8; 3] = [0x00, 0x72, 0xb2];
const VERMILION: [u8; 3] = [0xd5, 0x5e, 0x00];

fn colour(image: &Pixmap, x: f32, y: f32) -> [u8; 3] {
    let pixel = image.pixel(x as u32, y as u32).unwrap();
    [pixel.red(), pixel.green(), pixel.blue()]
}

fn layer(svg: &str, name: &str) -> Vec<Node> {
    match parse_svg(svg.as_bytes()).node_by_id(name) {
        Some(Node::Group(group)) => group.children().to_vec(),
        _ => panic!("no layer {name}"),
    }
}

/// Figure 1 as pixels, and the colour at a point given in the quilt's own units.
fn figure_one(settings: &str) -> impl Fn(f32, f32) -> [u8; 3] {
    let svg = perkins(&format!("draw {settings}"), FIGURE_ONE);
    let (tree, image) = (parse_svg(svg.as_bytes()), rasterise(svg.as_bytes(), 1500));
    let (square, scale) = (
        tree.node_by_id("outlines").unwrap().abs_bounding_box(),
        1500.0 / tree.size().width(),
    );
    move |x, y| {
        colour(
            &image,
            scale * (square.left() + x * square.width() / 5.0),
            scale * (square.top() + y * square.height() / 5.0),
        )
    }
}

#[test]
fn squares_are_where_the_code_puts_them_and_tinted_by_size() {
    let at = figure_one("--overlay none");
    let (three, two, one) = (at(0.3, 0.3), at(3.3, 0.3), at(2.1, 3.1));
    assert!(three != two && two != one && one != three);
    assert_eq!(
        [at(2.8, 2.8), at(4.8, 3.8), at(1.8, 4.8), at(4.9, 4.9)],
        [three, two, two, one]
    );
    assert!(
        at(3.0, 1.0).iter().all(|&channel| channel < 80),
        "a dark outline runs between a and b"
    );
}

#[test]
fn west_east_edges_are_solid_and_north_south_edges_dashed() {
    let at = figure_one("--fills off");
    let share = |from: (f32, f32), to: (f32, f32), wanted: [u8; 3]| {
        let along = |step: i32| {
            at(
                from.0 + (to.0 - from.0) * step as f32 / 100.0,
                from.1 + (to.1 - from.1) * step as f32 / 100.0,
            )
        };
        (0..100).filter(|&step| along(step) == wanted).count()
    };
    assert_eq!(share((0.1, 1.5), (1.2, 1.5), VERMILION), 100);
    assert!((40..75).contains(&share((1.5, 0.1), (1.5, 1.2), BLUE)));
}

#[test]
fn the_cross_is_drawn_as_it_is_resolved() {
    let has = |settings: &str, (x, y): (f32, f32), wanted: [u8; 3]| {
        let at = figure_one(settings);
        (12..55)
            .any(|step| at(3.0 + x * step as f32 / 200.0, 4.0 + y * step as f32 / 200.0) == wanted)
    };
    let diagonals = |settings| {
        [
            has(settings, (1.0, -1.0), BLUE),
            has(settings, (1.0, -1.0), VERMILION),
            has(settings, (1.0, 1.0), BLUE),
            has(settings, (1.0, 1.0), VERMILION),
        ]
    };
    for (index, settings) in ["--crosses 0", "--crosses 1", "--crosses 2", "--crosses 3"]
        .into_iter()
        .enumerate()
    {
        assert_eq!(
            diagonals(settings),
            std::array::from_fn(|other| other == index)
        );
    }
}

#[test]
fn the_journal_preset_has_no_colour_and_its_ring_recedes() {
    let svg = perkins("draw --preset journal", DUIJVESTIJN);
    let is_grey = |rest: &str| rest[..2] == rest[2..4] && rest[..2] == rest[4..6];
    assert!(svg.split("\"#").skip(1).all(is_grey));
    let stroke = |name: &str| match &layer(&svg, name)[0] {
        Node::Path(path) => path.stroke().unwrap().clone(),
        _ => panic!("{name} has no line"),
    };
    let [ring, edge] = ["cardinal-ring", "west-east-edges"].map(stroke);
    assert!(2.0 * ring.width().get() < edge.width().get());
    assert!(matches!(ring.paint(), Paint::Color(grey) if grey.red > 150));
}

#[test]
fn figures_keep_the_rules_and_hold_all_that_they_draw() {
    let (plate, wide) = (
        perkins("enumerate 9", ""),
        format!("({})", ["1"; 40].join(",")),
    );
    let caption =
        "--caption WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmm";
    for code in [
        FIGURE_ONE,
        DUIJVESTIJN,
        "1 1 1 1",
        "(1)(1)(1)(1)(1)(1)",
        &wide,
        &plate,
    ] {
        for settings in [
            "--overlay both --grid",
            "--preset wynn --width 20",
            "--preset slides --overlay network",
            "--font 72 --line 4",
            caption,
        ] {
            let svg = perkins(&format!("draw {settings}"), code);
            for banned in [
                "marker",
                "context-stroke",
                "class=",
                "style=\"f",
                "var(",
                "rgba",
                "dominant-baseline",
                "foreignObject",
                "NaN",
            ] {
                assert!(!svg.contains(banned), "{banned} in {settings}");
            }
            let tree = parse_svg(svg.as_bytes());
            let (drawn, size) = (tree.root().abs_stroke_bounding_box(), tree.size());
            let is_inside = drawn.left() > -0.1
                && drawn.top() > -0.1
                && drawn.right() < size.width() + 0.1
                && drawn.bottom() < size.height() + 0.1;
            assert!(is_inside, "{drawn:?} in {size:?} for {settings} on {code}");
        }
    }
}

#[test]
fn the_width_is_physical() {
    let tree = parse_svg(perkins("draw --width 50.8", FIGURE_ONE).as_bytes());
    assert_eq!(tree.size().width().round(), 2.0 * 96.0);
}

#[test]
fn our_png_shows_what_resvg_sees_in_our_svg() {
    let draw = |format: &str, orientation: &str| {
        let arguments = [
            "draw",
            DUIJVESTIJN,
            "--overlay",
            "both",
            "--caption",
            "Duijvestijn’s square",
            "--format",
            format,
            "--orientation",
            orientation,
        ];
        output(PERKINS, &arguments, b"")
    };
    let ours = Pixmap::decode_png(&draw("png", "given")).unwrap();
    assert!(unmatched_ink(&ours, &rasterise(&draw("svg", "given"), ours.width())) < 0.005);
    assert!(
        unmatched_ink(&ours, &rasterise(&draw("svg", "90"), ours.width())) > 0.2,
        "the comparison can fail"
    );
}
