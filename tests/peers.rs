//! Other people's programs as witnesses. `make verify` installs them and runs these.

mod common;

use std::path::Path;
use std::process::Command;

use common::{DUIJVESTIJN, FIGURE_ONE, PERKINS, output, perkins, run, sorted_lines, unmatched_ink};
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

/// Runs pdflatex on a document in a folder, and gives its log.
fn pdflatex(folder: &Path, name: &str) -> String {
    let status = std::process::Command::new("pdflatex")
        .args(["-interaction=batchmode", "-halt-on-error", name])
        .current_dir(folder)
        .output()
        .expect("pdflatex")
        .status;
    let log = std::fs::read(folder.join(name).with_extension("log")).unwrap();
    let log = String::from_utf8_lossy(&log).into_owned();
    assert!(status.success(), "{log}");
    log
}

/// Whatever gets no note must compile with no package but TikZ, and keep within the figure's width.
#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_sets_every_character_that_we_say_it_can() {
    let folder = tempfile::tempdir().unwrap();
    let characters = ('!'..='ſ')
        .chain('Α'..='ω')
        .chain('‐'..='≥')
        .filter(|it| !it.is_control());
    let characters = Vec::from_iter(characters);
    let mut body = String::new();
    for some in characters.chunks(150) {
        let caption = format!("--caption={}", String::from_iter(some));
        let arguments = ["draw", "1 1 1 1", "--format=tikz", "--height=400", &caption];
        let tikz = String::from_utf8(run(PERKINS, &arguments, b"").stdout).unwrap();
        // With no fixed bounding box, the picture grows to hold any line that overruns.
        let lines = tikz
            .lines()
            .filter(|line| !line.contains("useasboundingbox"));
        let tikz = Vec::from_iter(lines).join("\n");
        body += &format!(
            "\\setbox0\\hbox{{{tikz}\n}}\\ifdim\\wd0>90.5mm \\errmessage{{too wide}}\\fi\\box0\n"
        );
    }
    assert!(body.contains("\\pm") && body.contains("[U+00DE]"));
    let document = format!(
        "\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{body}\\end{{document}}\n"
    );
    std::fs::write(folder.path().join("all.tex"), document).unwrap();
    let log = pdflatex(folder.path(), "all.tex");
    assert!(!log.contains("Missing character"), "{log}");
}

/// Six ordinary figures in one article. Its pages stay in target/tmp/article, to be looked at.
#[test]
#[ignore = "needs pdflatex, poppler and Typst"]
fn figures_go_into_latex_and_typst_untouched() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("article");
    std::fs::create_dir_all(&folder).unwrap();
    let path = |name: &str| folder.join(name).display().to_string();
    let order_9 = perkins("enumerate 9", "");
    let caption = "Moroń’s_прямоугольник";
    let mut body = String::new();
    for (file, code, settings) in [
        ("duijvestijn.tikz", DUIJVESTIJN, "--overlay graph"),
        (
            "side-91.tikz",
            "18 91 91 39 52 24 8 7 1 6 9 4 15 39 7 6 1 5 28 4 24",
            "--overlay none",
        ),
        (
            "panels.tikz",
            FIGURE_ONE,
            "--panels squares,graph,network --width 120",
        ),
        (
            "shaded.tikz",
            FIGURE_ONE,
            "--overlay none --labels letters --shade a,e --width 45",
        ),
        ("order-9.tikz", &order_9, "--overlay none --width 120"),
        (
            "moron.pdf",
            "(18,15)(7,8)(14,4)(10,1)(9)",
            &format!("--overlay network --caption {caption}"),
        ),
    ] {
        let target = path(file);
        let flags = ["draw", "--preset", "journal", "-o", &target].into_iter();
        let drawn = run(
            PERKINS,
            &Vec::from_iter(flags.chain(settings.split(' '))),
            code.as_bytes(),
        );
        assert!(
            drawn.status.success() && drawn.stderr.is_empty(),
            "{drawn:?}"
        );
        let include = if file.ends_with(".pdf") {
            "includegraphics"
        } else {
            "input"
        };
        body += &format!(
            "\\begin{{figure}}[p]\\centering\\{include}{{{file}}}\\caption{{\\texttt{{{file}}}}}\\end{{figure}}\n"
        );
    }
    let article = format!(
        "\\documentclass[a4paper]{{article}}\\usepackage{{graphicx,tikz}}\n\
         \\begin{{document}}\n{body}\\end{{document}}\n"
    );
    std::fs::write(path("article.tex"), article).unwrap();
    let log = pdflatex(&folder, "article.tex");
    for complaint in [
        "Overfull",
        "Float too large",
        "pdfTeX warning",
        "Missing character",
    ] {
        assert!(!log.contains(complaint), "{log}");
    }
    output(
        "pdftoppm",
        &["-r", "150", "-png", &path("article.pdf"), &path("page")],
        b"",
    );

    std::fs::write(path("typst.typ"), "#figure(image(\"moron.pdf\"))").unwrap();
    let compile = "source scripts/env.sh; PYTHONPATH=$PERKINS_CACHE/typst python3 -c \
        'import sys, typst; typst.compile(sys.argv[1], output=sys.argv[2])' \"$@\"";
    output(
        "bash",
        &["-c", compile, "-", &path("typst.typ"), &path("typst.pdf")],
        b"",
    );

    for file in ["moron.pdf", "article.pdf", "typst.pdf"] {
        let text = String::from_utf8(output("pdftotext", &[&path(file), "-"], b"")).unwrap();
        assert!(
            text.contains(caption) && text.contains("18"),
            "{file}: {text}"
        );
        let fonts = String::from_utf8(output("pdffonts", &[&path(file)], b"")).unwrap();
        // The columns say that it is embedded, a subset, and mapped to Unicode.
        let is_ours = |line: &str| line.contains("+STIXTwoText") && line.contains("yes yes yes");
        assert!(fonts.lines().any(is_ours), "{file}: {fonts}");
    }
}

/// The figures that cost TeX the most for each shape, as large as we will write them.
#[test]
#[ignore = "needs pdflatex"]
fn the_largest_tikz_compiles() {
    let folder = tempfile::tempdir().unwrap();
    let order_11 = perkins("enumerate 11", "");
    let plate: Vec<&str> = order_11.lines().collect();
    let row_of_units = format!("({})", ["1"; 100].join(","));
    let rows = [row_of_units.as_str(); 50];
    for (parts, between, settings) in [
        (&plate[..], "\n", "--overlay graph"),
        (&plate[..], "\n", "--overlay none --columns 1"),
        (&rows[..], "", "--overlay none --fills off"),
        (&rows[..], "", "--panels network --labels none"),
    ] {
        let flags = "draw --standalone --width 1000 --height 1000".split(' ');
        let arguments = Vec::from_iter(flags.chain(settings.split(' ')));
        let draw = |count: usize| run(PERKINS, &arguments, parts[..count].join(between).as_bytes());
        let counts = Vec::from_iter(1..=parts.len());
        let most = counts.partition_point(|&count| draw(count).status.success());
        std::fs::write(folder.path().join("largest.tex"), draw(most).stdout).unwrap();
        let log = pdflatex(folder.path(), "largest.tex");
        let memory = log.lines().find(|line| line.contains("words of memory"));
        println!("{settings}, {most} of {}:{}", parts.len(), memory.unwrap());
    }
}
