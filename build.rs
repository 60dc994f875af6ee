//! Extracts the glyph outlines that PNG export needs, so that the page need not carry a whole font.
//!
//! The font is DejaVu Serif Condensed (Bitstream Vera licence). `src/figure/glyphs.rs` reads the result.

use std::path::Path;

use ttf_parser::{Face, OutlineBuilder};

/// An outline as bytes: a command (0 move, 1 line, 2 quadratic curve, 3 close), then its points.
/// Each coordinate is a step from the last, which compresses well; a step of ±127 has more to follow.
#[derive(Default)]
struct Outline {
    bytes: Vec<u8>,
    pen: [i16; 2],
}

impl Outline {
    fn push(&mut self, command: u8, coordinates: &[f32]) {
        self.bytes.push(command);
        for (index, coordinate) in coordinates.iter().enumerate() {
            let (pen, target) = (&mut self.pen[index % 2], (coordinate / 8.0).round() as i16);
            loop {
                let step = (target - *pen).clamp(-127, 127);
                self.bytes.push(step as u8);
                *pen += step;
                if step.abs() < 127 {
                    break;
                }
            }
        }
    }
}

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.push(0, &[x, y]);
    }
    fn line_to(&mut self, x: f32, y: f32) {
        self.push(1, &[x, y]);
    }
    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.push(2, &[x1, y1, x, y]);
    }
    fn curve_to(&mut self, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32) {
        unreachable!("TrueType outlines have no cubic curves");
    }
    fn close(&mut self) {
        self.push(3, &[]);
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    let upright = (' '..='~')
        .chain('¡'..='ž')
        .chain('Α'..='ω')
        .chain("–—‘’“”…−≤≥".chars());
    let fonts = [
        (
            dejavu::serif_condensed::regular(),
            false,
            upright.collect::<Vec<char>>(),
        ),
        (
            dejavu::serif_condensed::italic(),
            true,
            ('a'..='z').collect(),
        ),
    ];
    // For each glyph: character, whether italic, advance, length, outline. The first four have 16 bits. An em is 256 units.
    let mut table: Vec<u8> = Vec::new();
    for (font, italic, characters) in fonts {
        let face = Face::parse(font, 0)?;
        assert_eq!(face.units_per_em(), 2048);
        for (character, glyph) in characters
            .into_iter()
            .filter_map(|c| Some((c, face.glyph_index(c)?)))
        {
            let mut outline = Outline::default();
            face.outline_glyph(glyph, &mut outline);
            let advance = face.glyph_hor_advance(glyph).unwrap_or(0) / 8;
            table.extend(
                [
                    character as u16,
                    italic.into(),
                    advance,
                    outline.bytes.len() as u16,
                ]
                .into_iter()
                .flat_map(u16::to_le_bytes),
            );
            table.extend(outline.bytes);
        }
    }
    Ok(std::fs::write(
        Path::new(&std::env::var("OUT_DIR")?).join("glyphs"),
        table,
    )?)
}
