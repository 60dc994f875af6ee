//! The `draw` command: its flags, its plates, and what it says.

mod common;

use common::{DUIJVESTIJN, FIGURE_ONE, PERKINS, output, parse_svg, perkins, run};

const PIXELS_PER_MM: f32 = 96.0 / 25.4;

/// What the command writes, and what it says besides.
fn draw(arguments: &str, input: &str) -> (Vec<u8>, String) {
    let arguments: Vec<&str> = ["draw"].into_iter().chain(arguments.split(' ')).collect();
    let result = run(PERKINS, &arguments, input.as_bytes());
    let said = String::from_utf8(result.stderr).unwrap();
    assert_eq!(result.status.success(), !result.stdout.is_empty(), "{said}");
    (result.stdout, said)
}

/// The baselines of the captions of a plate, with the text of each.
fn captions(svg: &[u8]) -> Vec<(String, String)> {
    let svg = std::str::from_utf8(svg).unwrap();
    let (_, layer) = svg.split_once(r#"<g id="captions">"#).unwrap();
    let caption = |element: &str| {
        let (baseline, rest) = element.split_once(" y=\"")?.1.split_once("\">")?;
        Some((
            baseline.to_owned(),
            rest.split_once('<')?.0.trim().to_owned(),
        ))
    };
    layer.split("<text").filter_map(caption).collect()
}

#[test]
fn a_switch_leaves_the_code_after_it_alone() {
    let words = |words: &[&str]| output(PERKINS, &[&["draw"], words].concat(), b"");
    for switch in ["--grid", "--fills", "--cardinals"] {
        let on = words(&["--preset=journal", switch, "on", FIGURE_ONE]);
        assert_eq!(words(&["--preset=journal", switch, FIGURE_ONE]), on);
        assert_eq!(words(&["--preset=journal", FIGURE_ONE, switch]), on);
        assert_eq!(
            draw(&format!("--preset=journal {switch} {FIGURE_ONE}"), "").0,
            on
        );
        assert_ne!(words(&["--preset=journal", switch, "off", FIGURE_ONE]), on);
        assert!(
            draw(&format!("{switch} of"), FIGURE_ONE)
                .1
                .contains("one of on, off")
        );
    }
    assert_eq!(
        words(&["(1,1)", "--grid", "(2,1)(1)", "(1)(1)"]),
        words(&["--grid=on", "(1,1)", "(2,1)(1)", "(1)(1)"])
    );
}

#[test]
fn a_conflict_is_an_error_that_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    for (flags, name, expected) in [
        (
            "--standalone",
            "x.svg",
            "conflicts with a file ending in .svg",
        ),
        (
            "--standalone",
            "x.PDF",
            "conflicts with a file ending in .pdf",
        ),
        (
            "--standalone --format png",
            "x",
            "conflicts with --format png",
        ),
        ("--format png", "x.svg", "--format png conflicts"),
        ("--format svg", "x.tex", "--format svg conflicts"),
        ("--format png", "x.jpg", "no jpg format"),
        (
            "--overlay none --panels graph",
            "x.svg",
            "cannot be used with",
        ),
        ("--caption 日", "x.pdf", "no “日”"),
    ] {
        let path = folder.path().join(name).display().to_string();
        let arguments: Vec<&str> = ["draw", "-o", &path]
            .into_iter()
            .chain(flags.split(' '))
            .collect();
        let result = run(PERKINS, &arguments, FIGURE_ONE.as_bytes());
        let said = String::from_utf8_lossy(&result.stderr);
        assert!(
            !result.status.success() && said.contains(expected),
            "{flags}: {said}"
        );
        assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    }
}

#[test]
fn the_plate_of_order_9_is_four_by_four() {
    let (svg, said) = draw(
        "--preset journal --overlay none --width 120",
        &perkins("enumerate 9", ""),
    );
    let rows: Vec<usize> = captions(&svg)
        .chunk_by(|a, b| a.0 == b.0)
        .map(<[_]>::len)
        .collect();
    assert_eq!((rows, &*said), (vec![4; 4], ""));
}

#[test]
fn a_tall_plate_keeps_within_its_height_or_goes_on_to_further_pages() {
    let order_9 = perkins("enumerate 9", "");
    let settings = "--overlay none --width 60 --columns 1 --height 150";
    let (svg, said) = draw(settings, &order_9);
    assert!(parse_svg(&svg).size().height() <= 150.0 * PIXELS_PER_MM);
    assert!(
        said.contains("columns and not 1") && said.contains("PDF"),
        "{said}"
    );

    let (pdf, said) = draw(&format!("{settings} --format pdf"), &order_9);
    assert_eq!(
        String::from_utf8_lossy(&pdf).matches("/MediaBox").count(),
        8
    );
    assert_eq!(said, "perkins: the plate takes 8 pages\n");
    assert_eq!(output(PERKINS, &["draw", "--format", "pdf"], &pdf), pdf);
}

#[test]
fn a_plate_is_captioned_in_the_order_that_is_asked_for() {
    let codes = "(2,1)(1)(1,1,1)\n(1,1)(1,1)\n(3,2)(2)(2,1)(1,1,1)\n";
    let captioned = |sort: &str| {
        let captions = captions(&draw(&format!("--overlay none --sort {sort}"), codes).0);
        captions
            .into_iter()
            .map(|(_, text)| text)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        captioned("given"),
        ["3×3, order 6", "2×2, order 4", "5×5, order 8"]
    );
    assert_eq!(
        captioned("largest"),
        ["5×5, order 8", "3×3, order 6", "2×2, order 4"]
    );
    assert_eq!(captioned("symmetric")[0], "2×2, order 4");
    let alike = draw("--overlay none", "(1,1)(1,1)\n(1,1,1,1)\n").0;
    assert_eq!(captions(&alike)[1].1, "4×1");
}

#[test]
fn spread_is_a_switch_and_labels_add_up() {
    let spread = output(PERKINS, &["draw", "--spread", DUIJVESTIJN], b"");
    assert_eq!(spread, draw("--spread on", DUIJVESTIJN).0);
    assert_ne!(spread, draw("--spread off", DUIJVESTIJN).0);
    assert_eq!(
        draw("--spread off", DUIJVESTIJN).0,
        output(PERKINS, &["draw", DUIJVESTIJN], b"")
    );
    assert_eq!(
        draw("--label a --label b=?", FIGURE_ONE),
        draw("--label a,b=?", FIGURE_ONE)
    );
}

#[test]
fn a_spread_figure_that_is_too_small_says_what_width_would_do() {
    let (_, said) = draw(
        "--overlay none --spread on --width 12 --height 12",
        DUIJVESTIJN,
    );
    let (_, width) = said.split_once("left out; a width of ").expect(&said);
    let (width, _) = width.split_once(" mm").expect(&said);
    let settings = format!("--overlay none --spread on --width {width}");
    assert_eq!(draw(&settings, DUIJVESTIJN).1, "");
}

#[test]
fn slides_fit_a_slide() {
    for (settings, code) in [
        ("", FIGURE_ONE),
        (" --inset on", DUIJVESTIJN),
        ("", "(1)(1)(1)"),
    ] {
        let size = parse_svg(&draw(&format!("--preset slides{settings}"), code).0).size();
        assert!(size.width() < 140.1 * PIXELS_PER_MM && size.height() < 70.1 * PIXELS_PER_MM);
    }
}

#[test]
fn labels_that_are_left_out_are_reported_with_a_width_that_holds_them() {
    let plate = [DUIJVESTIJN; 7].join("\n");
    let (_, said) = draw("--overlay none --width 60", &plate);
    let (_, width) = said.split_once("left out; a width of ").expect(&said);
    let (room, _) = width.split_once(" mm would hold them").expect(&said);
    let room = room.replace("mm and a height of", "--height");
    assert_eq!(
        draw(&format!("--overlay none --width {room}"), &plate).1,
        ""
    );
}

#[test]
fn tikz_that_tex_could_not_hold_is_refused() {
    let units = format!("({})", ["1"; 50].join(",")).repeat(70);
    let (tikz, said) = draw("--format tikz --labels none", &units);
    assert!(
        tikz.is_empty() && said.contains("too large for TeX") && said.contains("PDF"),
        "{said}"
    );
}
