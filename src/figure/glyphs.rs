//! The outlines of letters, for PNG export. `build.rs` extracts them and describes the layout.

use super::outline::{Polygon, flatten};
use super::scene::{Point, Step, point};

const TABLE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/glyphs"));
const UNITS_PER_EM: f64 = 256.0;

/// The advance of a glyph, and its outline.
fn find(character: char, italic: bool) -> Option<(f64, &'static [u8])> {
    let mut rest = TABLE;
    loop {
        let (header, after) = rest.split_first_chunk::<8>()?;
        let [code, is_italic, advance, length] =
            [0, 2, 4, 6].map(|at| u16::from_le_bytes([header[at], header[at + 1]]));
        let (outline, after) = after.split_at(length.into());
        if u32::from(code) == u32::from(character) && is_italic == u16::from(italic) {
            return Some((advance.into(), outline));
        }
        rest = after;
    }
}

/// The outline of a line of text with the middle of its baseline at a point, or the character that has none.
pub fn outline(text: &str, italic: bool, middle: Point, size: f64) -> Result<Vec<Polygon>, char> {
    let glyphs = text
        .chars()
        .map(|c| find(c, italic).ok_or(c))
        .collect::<Result<Vec<_>, char>>()?;
    let scale = size / UNITS_PER_EM;
    let mut origin = middle.x - glyphs.iter().map(|glyph| glyph.0).sum::<f64>() * scale / 2.0;
    let (mut contours, mut start, mut steps) = (Vec::new(), middle, Vec::new());
    for (advance, outline) in glyphs {
        let (mut bytes, mut pen) = (outline.iter().copied(), [0i16; 2]);
        while let Some(command) = bytes.next() {
            let mut next = || {
                for coordinate in &mut pen {
                    while let Some(step) = bytes.next().map(|byte| byte as i8) {
                        *coordinate += i16::from(step);
                        if step.unsigned_abs() < 127 {
                            break;
                        }
                    }
                }
                point(
                    origin + f64::from(pen[0]) * scale,
                    middle.y - f64::from(pen[1]) * scale,
                )
            };
            match command {
                0 => start = next(),
                1 => steps.push(Step::Line(next())),
                2 => steps.push(Step::Curve(next(), next())),
                _ => contours.push(flatten(start, &std::mem::take(&mut steps))),
            }
        }
        origin += advance * scale;
    }
    Ok(contours)
}
