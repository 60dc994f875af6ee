//! Other people's programs as witnesses. `make verify` installs them and runs these.

mod common;

use std::path::Path;
use std::process::Command;

use common::{DUIJVESTIJN, FIGURE_ONE, PERKINS, output, perkins, sorted_lines, unmatched_ink};
use resvg::tiny_skia::Pixmap;

#[test]
#[ignore = "needs plantri"]
fn plantris_graphs_lead_to_the_same_quilts() {
    for order in 4..=9 {
        let (vertices, expected) = (
            (order + 4).to_string(),
            perkins(&format!("enumerate {order}"), ""),
        );
        for flags in ["-P4", "-P4a", "-P4h"] {
            let solved = output(
                PERKINS,
                &["solve"],
                &output("plantri", &[flags, &vertices], b""),
            );
            assert_eq!(
                sorted_lines(&String::from_utf8(solved).unwrap()),
                sorted_lines(&expected),
                "{flags} {vertices}"
            );
        }
        // Our generator keeps those of plantri's graphs that have no degree below 4.
        let text = String::from_utf8(output("plantri", &["-P4a", &vertices], b"")).unwrap();
        let kept = text
            .lines()
            .filter(|line| {
                line.split([' ', ','])
                    .skip(1)
                    .all(|neighbours| neighbours.len() >= 4)
            })
            .count();
        assert!(
            perkins(&format!("count {order} --method graph --json"), "")
                .contains(&format!("\"graphs_considered\":{kept},"))
        );
    }
}

#[test]
#[ignore = "needs plantri"]
fn the_tilings_of_plantris_graphs_check_the_graphs_solved() {
    // Expected: Wynn (2014), Table 2, graphs considered and graphs solved.
    for (vertices, considered, solved) in [("10", 17, 2), ("11", 89, 5), ("12", 491, 11)] {
        let graphs = output("plantri", &["-P4", vertices], b"");
        let lines = String::from_utf8(output(PERKINS, &["solve", "--tilings"], &graphs)).unwrap();
        assert_eq!(lines.lines().count(), considered);
        assert_eq!(lines.matches(r#""kind":"quilt""#).count(), solved);
    }
}

#[test]
#[ignore = "needs GNU parallel"]
fn gnu_parallel_spreads_a_run() {
    let folder = tempfile::tempdir().unwrap();
    let list = |part: &str| folder.path().join(part).display().to_string();
    let each_list = list("{}");
    let mut arguments = vec!["--quote", PERKINS, "enumerate", "15", "--threads", "1"];
    arguments.extend(["--part", "{}/5", "-o", &each_list]);
    output("parallel", &arguments, b"0\n1\n2\n3\n4\n");
    let lists = ["0", "1", "2", "3", "4"].map(list);
    let mut tally = vec!["tally", "--json"];
    tally.extend(lists.iter().map(String::as_str));
    assert_eq!(
        String::from_utf8(output(PERKINS, &tally, b"")).unwrap(),
        perkins("count 15 --json", "")
    );
}

/// Each figure goes through Inkscape, librsvg and pdflatex, and must look as our own PNG does.
/// The pictures stay in target/tmp/figures, to be looked at.
#[test]
#[ignore = "needs Inkscape, rsvg-convert and pdflatex"]
fn other_programs_draw_our_figures_as_we_do() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("figures");
    std::fs::create_dir_all(&folder).unwrap();
    let (side_91, order_10) = (
        perkins("enumerate 18 --side 91", ""),
        perkins("enumerate 10", ""),
    );
    let huge = "(666666666666666,333333333333333)(333333333333333)(333333333333333,333333333333333,333333333333333)";
    let awkward = "50% of <b>$x_1^2$</b> & \\input{y} #1 ~ Moroń’s α";
    for (name, code, settings) in [
        ("figure-1", FIGURE_ONE, &["--preset", "wynn"][..]),
        (
            "figure-2",
            FIGURE_ONE,
            &["--preset", "wynn", "--overlay", "network"],
        ),
        ("side-91", &side_91, &["--width", "140"]),
        (
            "duijvestijn",
            DUIJVESTIJN,
            &["--preset", "journal", "--width", "120"],
        ),
        (
            "order-10",
            &order_10,
            &["--overlay", "none", "--width", "160"],
        ),
        (
            "slides",
            "(18,15)(7,8)(14,4)(10,1)(9)",
            &["--preset", "slides", "--overlay", "both", "--grid"],
        ),
        ("huge", huge, &["--overlay", "none", "--caption", awkward]),
    ] {
        let path = |ending: &str| folder.join(format!("{name}{ending}")).display().to_string();
        for (ending, format) in [
            (".svg", &[][..]),
            (".tex", &["--standalone"]),
            (".png", &["--dpi", "200"]),
        ] {
            output(
                PERKINS,
                &[&["draw", "-o", &path(ending)], settings, format].concat(),
                code.as_bytes(),
            );
        }
        let (svg, folder) = (path(".svg"), folder.display().to_string());
        output(
            "rsvg-convert",
            &[
                "-d",
                "200",
                "-p",
                "200",
                "-b",
                "white",
                "-o",
                &path("-rsvg.png"),
                &svg,
            ],
            b"",
        );
        output(
            "inkscape",
            &[
                "-d",
                "200",
                "-b",
                "white",
                "-y",
                "1",
                "-o",
                &path("-inkscape.png"),
                &svg,
            ],
            b"",
        );
        output(
            "pdflatex",
            &[
                "-interaction=nonstopmode",
                "-halt-on-error",
                "-output-directory",
                &folder,
                &path(".tex"),
            ],
            b"",
        );
        output(
            "pdftoppm",
            &[
                "-r",
                "200",
                "-png",
                "-singlefile",
                &path(".pdf"),
                &path("-latex"),
            ],
            b"",
        );

        let ours = Pixmap::load_png(path(".png")).unwrap();
        for witness in ["-rsvg.png", "-inkscape.png", "-latex.png"] {
            let theirs = Pixmap::load_png(path(witness)).unwrap();
            assert!(
                ours.width().abs_diff(theirs.width()) <= 2
                    && ours.height().abs_diff(theirs.height()) <= 2,
                "the size of {name}{witness}"
            );
            // Each sets text in its own font, and that is most of the difference.
            let unmatched = unmatched_ink(&ours, &theirs);
            assert!(
                unmatched < 0.12,
                "{name}{witness} differs in {unmatched} of its ink"
            );
        }
        output("inkscape", &["-o", &path("-saved.svg"), &svg], b"");
        assert_eq!(
            output(PERKINS, &["draw", &path("-saved.svg")], b""),
            std::fs::read(&svg).unwrap(),
            "{name} after Inkscape saves it"
        );
    }
}

#[test]
#[ignore = "builds the crate twice more"]
fn the_command_installs_from_its_package_and_from_git() {
    let scratch = tempfile::tempdir().unwrap();
    let within = |name: &str| scratch.path().join(name).display().to_string();
    // One unoptimised build folder, so that the dependencies are compiled once, and quickly.
    let cargo = |words: &[&str]| {
        let build = within("build");
        let cheaply = [
            "--target-dir",
            &build,
            "--config",
            "profile.dev.debug=false",
        ];
        output("cargo", &[words, &cheaply].concat(), b"");
    };
    // Installing it is the verification.
    cargo(&["package", "--locked", "--allow-dirty", "--no-verify"]);
    let package = concat!("perkins-", env!("CARGO_PKG_VERSION"));
    let archive = within(&format!("build/package/{package}.crate"));
    output("tar", &["-xzf", &archive, "-C", &within("")], b"");
    let repository = concat!("file://", env!("CARGO_MANIFEST_DIR"));

    for (root, option, source) in [
        (within("packaged"), "--path", within(package).as_str()),
        (within("cloned"), "--git", repository),
    ] {
        cargo(&["install", "--debug", "--root", &root, option, source]);
        let installed = |words: &str| {
            let result = Command::new(format!("{root}/bin/perkins"))
                .args(words.split(' '))
                .current_dir(scratch.path())
                .output()
                .unwrap();
            assert!(result.status.success(), "{words} in {root}: {result:?}");
            result.stdout
        };
        assert_eq!(installed("enumerate 4"), b"4 2 2 1 1 1 1\n");
        assert_eq!(installed("count 12"), perkins("count 12", "").as_bytes());
        // The table and the fonts must have come with it.
        assert!(installed("fewest 266").starts_with(b"22 266 266 "));
        let draw = "draw (2,1)(1)(1,1,1) --format pdf";
        let pdf = installed(draw);
        assert!(pdf.starts_with(b"%PDF-"));
        assert_eq!(pdf, output(PERKINS, &Vec::from_iter(draw.split(' ')), b""));
    }
}
