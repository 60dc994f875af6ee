//! Running the `perkins` command, and rasterising what it draws.

// Each test program uses only some of this.
#![allow(dead_code)]

use std::io::Write;
use std::process::{Command, Output, Stdio};

use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{Options, Tree};

pub const PERKINS: &str = env!("CARGO_BIN_EXE_perkins");
/// Figure 1 of Wynn (2014).
pub const FIGURE_ONE: &str = "8 5 5 3 2 2 2 1 1 1 1";
/// The first perfect squared square (Duijvestijn, 1978).
pub const DUIJVESTIJN: &str = "21 112 112 50 35 27 8 19 15 17 11 6 24 29 25 9 2 7 18 16 42 4 37 33";

pub fn run(program: &str, arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(program);
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command
        .spawn()
        .unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
    let mut stdin = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        // A program may refuse its input without reading it all.
        scope.spawn(move || stdin.write_all(input).is_ok());
        child.wait_with_output().unwrap()
    })
}

/// The output of a program that must succeed.
pub fn output(program: &str, arguments: &[&str], input: &[u8]) -> Vec<u8> {
    let Output {
        status,
        stdout,
        stderr,
    } = run(program, arguments, input);
    let said = String::from_utf8_lossy(if stderr.is_empty() { &stdout } else { &stderr });
    assert!(status.success(), "{program} {arguments:?} failed: {said}");
    stdout
}

/// `arguments` are separated by spaces.
pub fn perkins(arguments: &str, input: &str) -> String {
    String::from_utf8(output(
        PERKINS,
        &arguments.split(' ').collect::<Vec<_>>(),
        input.as_bytes(),
    ))
    .unwrap()
}

/// What the command says when it must fail.
pub fn refusal(arguments: &[&str], input: &str) -> String {
    let output = run(PERKINS, arguments, input.as_bytes());
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(
        matches!(output.status.code(), Some(1 | 2)) && !message.contains("panicked"),
        "{arguments:?}: {message}"
    );
    message
}

pub fn sorted_lines(text: &str) -> Vec<&str> {
    let mut lines: Vec<&str> = text.lines().collect();
    lines.sort_unstable();
    lines
}

/// Parses with resvg, in the fonts of our own PDF and PNG.
pub fn parse_svg(svg: &[u8]) -> Tree {
    let mut options = Options::default();
    let fonts = options.fontdb_mut();
    for slant in ["Regular", "Italic"] {
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/src/figure/write/fonts");
        fonts.load_font_data(std::fs::read(format!("{folder}/STIXTwoText-{slant}.ttf")).unwrap());
    }
    fonts.load_font_data(dejavu::serif_condensed::regular().to_vec());
    Tree::from_data(svg, &options).unwrap()
}

/// Draws on white, `width` pixels wide.
pub fn rasterise(svg: &[u8], width: u32) -> Pixmap {
    let tree = parse_svg(svg);
    let scale = width as f32 / tree.size().width();
    let mut pixmap = Pixmap::new(width, (tree.size().height() * scale).round() as u32).unwrap();
    pixmap.fill(Color::WHITE);
    resvg::render(
        &tree,
        Transform::from_scale(scale, scale),
        &mut pixmap.as_mut(),
    );
    pixmap
}

/// The share of the marks in either picture that have no mark near them in the other.
/// Renderers differ in fonts and in smoothing, so this compares where the ink is and not the pixels.
pub fn unmatched_ink(a: &Pixmap, b: &Pixmap) -> f64 {
    let darkness = |image: &Pixmap, x: u32, y: u32| {
        let pixel = image.pixel(x, y).filter(|_| x < image.width());
        pixel.map_or(0, |pixel| {
            255 - pixel.red().min(pixel.green()).min(pixel.blue())
        })
    };
    let one_way = |from: &Pixmap, to: &Pixmap| {
        let places = (0..from.height()).flat_map(|y| (0..from.width()).map(move |x| (x, y)));
        let marks: Vec<(u32, u32)> = places
            .filter(|&(x, y)| darkness(from, x, y) > 140)
            .collect();
        let has_match = |x: u32, y: u32| {
            (y.saturating_sub(3)..y + 4)
                .any(|y| (x.saturating_sub(3)..x + 4).any(|x| darkness(to, x, y) > 70))
        };
        assert!(marks.len() > 500, "the picture is nearly blank");
        marks.iter().filter(|&&(x, y)| !has_match(x, y)).count() as f64 / marks.len() as f64
    };
    one_way(a, b).max(one_way(b, a))
}
