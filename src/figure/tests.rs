mod by_hand;
mod exposition;
mod legibility;
mod plates;
mod population;
mod settings;

use proptest::prelude::*;

use super::*;
use crate::notation::Document;
use crate::planar::Vertex;
use crate::support::keyword::Keyword;
use crate::tiling::samples::{duijvestijn, figure_one, from_tablecode, rectangles, seeded};
use crate::tiling::{Dissection, Resolution, Subject, Symmetry};
use crate::transversal::{Graph, Neighbour};

fn style(query: &str) -> Style {
    Style::from_query(query).unwrap()
}

fn subject(dissection: Dissection, name: Option<&str>) -> Panel {
    let name = name.map(str::to_owned);
    Subject { dissection, name }.into()
}

#[test]
fn every_format_reopens_with_its_codes_and_settings() {
    let settings = [
        ("caption", "a <b> & \\c{%} é"),
        ("preset", "slides"),
        ("crosses", "3"),
        ("overlay", "both"),
        ("dpi", "72"),
    ];
    let style = Style::from_settings(settings).unwrap();
    let subjects = [
        subject(figure_one(), Some("one & only")),
        subject(duijvestijn(), None)
            .with(Setting::Label(vec![SquareLabel::text(0, "a+b & 5%")]))
            .unwrap(),
    ];
    for format in Format::all() {
        let file = style.export(subjects.clone(), format).unwrap();
        let document = Document::from_bytes(&file.bytes).unwrap();
        assert_eq!(
            Style::from_query(&document.settings.unwrap()).unwrap(),
            style
        );
        let reopened = document.entries.into_iter().map(|entry| {
            let (dissection, name) = (entry.result.unwrap(), entry.caption);
            Panel::of_code(
                Subject { dissection, name },
                entry.settings.as_deref(),
                None,
            )
            .unwrap()
        });
        assert_eq!(reopened.collect::<Vec<_>>(), subjects);
    }
}

#[test]
fn a_caption_stays_text() {
    let style = Style::from_settings([
        ("caption", "</text><script>\u{1} \\input{x} $5% 日"),
        ("width", "200"),
    ])
    .unwrap();
    let (svg, tikz) = (
        style.svg(&figure_one()).unwrap(),
        style.tikz(&figure_one()).unwrap(),
    );
    assert!(
        svg.contains("&lt;/text&gt;&lt;script&gt;")
            && !svg.contains("<script")
            && !svg.contains('\u{1}')
    );
    assert!(
        tikz.contains("\\textbackslash{}input\\{x\\} \\$5\\% [U+65E5]")
            && !tikz.contains("\\input")
    );
}

#[test]
fn tikz_names_each_square_and_vertex_and_gives_each_weight_once() {
    let tikz = Style::default().tikz(&figure_one()).unwrap();
    let (top, shapes) = tikz.split_once("\\useasboundingbox").unwrap();
    for letter in "abcdefgh".chars() {
        assert!(top.contains(&format!("local bounding box=square {letter}]")));
        assert!(top.contains(&format!("(vertex {letter}) at")));
        assert!(shapes.contains(&format!("(square {letter}.north west) rectangle")));
        // The square's disc, its label and at least four edges.
        assert!(shapes.matches(&format!("(vertex {letter}.center)")).count() >= 6);
    }
    assert!(top.contains("line width") && !shapes.contains("line width"));
    // A frame of beamer's allows none.
    assert!(!tikz.contains('#'));
}

#[test]
fn bad_settings_and_sizes_are_refused_with_the_limit() {
    let message = |key: &str, value: &str| {
        Style::from_settings([(key, value)])
            .unwrap_err()
            .to_string()
    };
    assert!(message("width", "NaN").contains("from 10 to 1000"));
    assert!(message("labels", "roman").contains("sizes, letters, none"));
    assert!(message("colour", "red").contains("no setting"));
    assert!(
        Style::from_query("v=5")
            .unwrap_err()
            .to_string()
            .contains("later release")
    );
    let gridded = Style::from_settings([("grid", "on")]).unwrap();
    assert!(
        gridded
            .svg(&from_tablecode("1 301 301 301"))
            .unwrap_err()
            .to_string()
            .contains("side of 300")
    );
    let crowd = vec![subject(figure_one(), None); MAX_PLATE_FIGURES + 1];
    assert!(
        Drawing::new(&crowd, &Style::default(), Format::Svg)
            .is_err_and(|error| error.to_string().contains("at most 200"))
    );
}

#[test]
fn tikz_sets_the_signs_and_letters_that_pdflatex_has() {
    for (text, expected) in [
        ("90°", r"90$^\circ$"),
        ("n² ± 1", r"n$^2$ $\pm$ 1"),
        ("οΩ", r"$o$$\Omega$"),
        ("x₁ ≠ ½", r"x$_1$ $\ne$ ½"),
    ] {
        let style = Style::from_settings([("caption", text)]).unwrap();
        let file = style.export([figure_one()], Format::Tikz).unwrap();
        let tikz = String::from_utf8(file.bytes).unwrap();
        assert!(tikz.contains(&format!("{{{expected}}}")), "{tikz}");
        assert_eq!(file.notes, []);
    }
}

#[test]
fn what_replaces_a_character_in_tikz_is_given_room() {
    let words = "Квадрат ".repeat(6);
    let style = Style::from_settings([("caption", &*words), ("label", "a=Ж,h=Ж")]).unwrap();
    let named = [figure_one(), figure_one()].map(|quilt| subject(quilt, Some("Квадрат")));
    for subjects in [&named[..1], &named] {
        let drawing = Drawing::new(subjects, &style, Format::Tikz).unwrap();
        let page = &drawing.pages()[0];
        legibility::assert_legible(page, 6.0);
        assert!(page.size.width <= style.page().width + 0.001);
        let texts = legibility::labels(page).into_iter().map(|label| label.text);
        let all: String = texts.collect();
        assert!(
            all.is_ascii() && all.matches("[U+041A]").count() >= 6,
            "{all}"
        );
        // The file still opens with the words as they were typed.
        let reopened = Style::from_query(&drawing.source).unwrap();
        assert_eq!(reopened.caption, words);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn turning_keeps_the_same_squares_joined(
        dissection in rectangles(6),
        resolutions in prop::collection::vec(prop::sample::select(Resolution::ALL.to_vec()), 25),
    ) {
        let (width, height) = (dissection.width(), dissection.height());
        for symmetry in Symmetry::all() {
            let image = dissection.transformed(symmetry);
            let turned = Graph::new(&image, &dissection.transformed_resolutions(&resolutions, symmetry));
            let vertex = |old: Vertex| {
                let square = symmetry.square(dissection.squares()[old.subsquare().unwrap()], width, height);
                Vertex::from(image.square_at(square.x, square.y).unwrap())
            };
            for edge in Graph::new(&dissection, &resolutions).edges.into_iter().filter(|edge| !edge.meets_cardinal()) {
                let expected = Neighbour { vertex: vertex(edge.to), side: symmetry.side(edge.colour.forward()) };
                prop_assert!(turned.neighbours(vertex(edge.from)).any(|neighbour| neighbour == expected));
            }
        }
    }
}
