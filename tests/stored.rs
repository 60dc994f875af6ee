//! Files that each version of the formats wrote must go on opening whole.

mod common;

use common::{FIGURE_ONE, PERKINS, output};

fn run_on(file: &str, arguments: &[&str]) -> String {
    let bytes = std::fs::read(format!(
        "{}/tests/stored/{file}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap();
    String::from_utf8(output(PERKINS, arguments, &bytes)).unwrap()
}

/// The figure that these codes and settings give today.
fn drawn(codes: &str, settings: &str) -> String {
    let arguments: Vec<&str> = ["draw"].into_iter().chain(settings.split(',')).collect();
    String::from_utf8(output(PERKINS, &arguments, codes.as_bytes())).unwrap()
}

#[test]
fn figures_of_version_1_open_with_every_setting() {
    let expected = drawn(
        FIGURE_ONE,
        "--preset=journal,--width=40,--line=0.3,--font=7.5,--labels=letters,--overlay=both,--fills=on,\
         --cardinals=off,--grid=on,--crosses=2,--orientation=90,--dpi=72,--caption=Moroń & <co>",
    );
    for file in ["v1/figure.svg", "v1/figure.tikz", "v1/figure.png"] {
        assert_eq!(run_on(file, &["draw"]), expected, "{file}");
    }
    let plate = drawn(
        "(1,1)(1,1) * four\n(2,1)(1)(1,1,1) * six",
        "--overlay=none,--columns=1,--width=30",
    );
    assert_eq!(run_on("v1/plate.svg", &["draw"]), plate);
}

#[test]
fn figures_of_version_2_open_with_every_setting() {
    let settings = [
        "--preset=journal",
        "--width=70",
        "--min-font=5.5",
        "--panels=squares,graph+network",
        "--shade=b,c",
        "--highlight=pocket-2",
        "--inset=e",
        "--dpi=72",
        "--caption=Moroń (1925)",
    ];
    let expected = output(
        PERKINS,
        &[&["draw", FIGURE_ONE], &settings[..]].concat(),
        b"",
    );
    for ending in ["svg", "tikz", "pdf", "png"] {
        let reopened = run_on(&format!("v2/figure.{ending}"), &["draw"]);
        assert_eq!(reopened.as_bytes(), expected, "{ending}");
    }
    let plate = drawn(
        "(1,1)(1,1) * four\n(2,1)(1)(1,1,1) * six",
        "--overlay=none,--columns=1,--width=30,--height=40,--sort=largest,--inset=auto",
    );
    assert_eq!(run_on("v2/plate.pdf", &["draw"]), plate);
}

#[test]
fn figures_of_version_3_open_with_every_setting() {
    let settings = [
        "--preset=slides",
        "--width=60",
        "--height=45",
        "--overlay=network",
        "--spread=on",
        "--scale-note=off",
        "--inset=auto",
        "--labels=none",
        r"--label=a,b=?,c=1\,5",
        "--dpi=72",
    ];
    let expected = output(
        PERKINS,
        &[&["draw", FIGURE_ONE], &settings[..]].concat(),
        b"",
    );
    for ending in ["svg", "tikz", "pdf", "png"] {
        let reopened = run_on(&format!("v3/figure.{ending}"), &["draw"]);
        assert_eq!(reopened.as_bytes(), expected, "{ending}");
    }
}

#[test]
fn figures_of_version_2_are_as_tall_as_they_were() {
    // A lone figure then had no limit of height, and only a plate kept within its 190 mm.
    let slide =
        "--preset=slides,--width=160,--height=190,--line=1.5,--font=20,--min-font=11,--inset=auto";
    let reopened = run_on("v2/slides.svg", &["draw"]);
    assert_eq!(reopened, drawn(FIGURE_ONE, slide));
    assert!(reopened.contains(r#"height="160mm""#));

    let codes = run_on("v2/wide-plate.svg", &["convert"]);
    assert_eq!(codes.lines().count(), 6);
    let plate = "--width=240,--height=190,--columns=2,--inset=auto";
    assert_eq!(run_on("v2/wide-plate.svg", &["draw"]), drawn(&codes, plate));
}

#[test]
fn figures_of_version_3_keep_the_defaults_that_they_were_drawn_with() {
    let defaults = "--overlay=graph,--spread=auto,--inset=auto";
    let reopened = run_on("v3/defaults.svg", &["draw"]);
    assert_eq!(
        reopened,
        drawn("13 23 23 13 10 4 6 10 2 1 3 2 2 1 7 6", defaults)
    );
    assert!(reopened.contains("not to scale"));
    let plate = drawn("7 4 4 2 2 2 1 1 1 1\n7 4 4 2 2 1 2 1 1 1", defaults);
    assert_eq!(run_on("v3/plate.svg", &["draw"]), plate);
}

#[test]
fn figures_of_version_4_open_with_every_panels_settings() {
    let codes = format!(
        "{FIGURE_ONE}?only=c,e,f,g&label=c=2x+y&maths=on&overlay=graph&name=a part\n\
         (1,1)(1,1)?overlay=graph&layers=squares,vertices&shade="
    );
    let common = "--shade=c,--titles=({letter}) {name},--same-scale,--colours=shade=#fc0 fills=#eee #cde,--node-names=N,--dpi=72";
    for ending in ["svg", "tikz", "pdf", "png"] {
        assert_eq!(
            run_on(&format!("v4/figure.{ending}"), &["draw"]),
            drawn(&codes, common),
            "{ending}"
        );
    }
}

#[test]
fn a_step_of_version_4_gives_its_link() {
    let said = common::refusal(
        &[
            "draw",
            concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stored/v4/step.svg"),
        ],
        "",
    );
    assert!(
        said.contains("#/search/8-5-5-3-2-2-2-1-1-1-1?step=60"),
        "{said}"
    );
}

#[test]
fn lists_of_version_1_open() {
    for notation in ["tablecode", "bouwkamp", "json", "csv"] {
        let read = run_on(&format!("v1/order-7.{notation}"), &["convert"]);
        assert_eq!(
            read, "7 4 4 2 2 2 1 1 1 1\n7 4 4 2 2 1 2 1 1 1\n",
            "{notation}"
        );
    }
}

#[test]
fn a_figure_opens_however_an_editor_lays_out_its_markup() {
    let svg = common::perkins("draw", common::FIGURE_ONE);
    let (_, element) = svg.split_once("?>").unwrap();
    for saved in [
        svg.replace("<metadata>", "  <metadata\n     id=\"metadata4\">"),
        svg.replace("<metadata>", "<metadata>\n    "),
        format!("<!-- Saved by an editor -->{}", element.replace('\n', "")),
    ] {
        assert_eq!(common::perkins("draw", &saved), svg);
    }
}
