use kurbo::Point;

use super::font::Typeface;
use crate::figure::scene::text;
use crate::figure::{Format, Style};
use crate::tiling::samples::figure_one;

fn written(settings: &[(&str, &str)], format: Format) -> String {
    let style = Style::from_settings(settings.iter().copied()).unwrap();
    let file = style.export([figure_one()], format).unwrap();
    String::from_utf8_lossy(&file.bytes).into_owned()
}

#[test]
fn a_pdfs_cap_height_is_that_of_its_capitals() {
    let pdf = written(&[("caption", "≤")], Format::Pdf);
    let heights = pdf
        .lines()
        .filter_map(|line| line.trim().strip_prefix("/CapHeight "));
    let heights = heights.map(|height| height.parse::<f64>().unwrap().round());
    // Expected: STIX Two's capitals are 657 of 1,000 units high, and DejaVu's 1,493 of 2,048.
    assert_eq!(Vec::from_iter(heights), [657.0, 729.0]);
}

#[test]
fn every_letter_of_dejavu_is_set_and_stix_comes_first() {
    let typeface = Typeface::new();
    let font_of = |character: char, is_maths: bool| {
        let glyphs = typeface.set(&character.to_string(), Point::ZERO, 1.0, is_maths);
        Some(typeface.fonts[glyphs.ok()?[0].font].name)
    };
    let dejavu = ttf_parser::Face::parse(dejavu::serif_condensed::regular(), 0).unwrap();
    for character in ('\0'..=char::MAX).filter(|&c| dejavu.glyph_index(c).is_some()) {
        assert!(
            font_of(character, false)
                .and(font_of(character, true))
                .is_some(),
            "{character}"
        );
    }
    for character in "7ańαЖ×".chars() {
        assert_eq!(font_of(character, false), Some("STIXTwoText-Regular"));
    }
    for character in "aα".chars() {
        assert_eq!(font_of(character, true), Some("STIXTwoText-Italic"));
    }
    assert_eq!(font_of('日', false), None);
}

#[test]
fn no_letter_is_wider_than_the_room_that_it_is_given() {
    let typeface = Typeface::new();
    let mut too_wide = String::new();
    for character in (' '..='ſ')
        .chain('Α'..='ω')
        .chain('Ѐ'..='џ')
        .chain('‐'..='…')
    {
        let text = character.to_string();
        for (is_maths, room) in [
            (false, text::width(&text)),
            (true, text::formula_width(&text)),
        ] {
            // A line is centred, so it starts half its width to the left.
            if let Ok(glyphs) = typeface.set(&text, Point::ZERO, 1.0, is_maths)
                && -2.0 * glyphs[0].origin.x > room
            {
                too_wide.push(character);
            }
        }
    }
    assert_eq!(too_wide, "");
}
