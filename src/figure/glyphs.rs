//! The outlines of letters, for PNG export. `build.rs` extracts them and describes the layout.

use zeno::{Command, Vector};

const WORDS: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/glyphs"));
const UNITS_PER_EM: f32 = 512.0;

fn word(index: usize) -> Option<i16> {
    Some(i16::from_le_bytes(*WORDS.get(2 * index..)?.first_chunk()?))
}

/// The advance of a glyph, and the words of its outline.
fn find(character: char, italic: bool) -> Option<(f32, std::ops::Range<usize>)> {
    let mut at = 0;
    loop {
        let outline = at + 4..at + 4 + word(at + 3)? as usize;
        if word(at)? as u32 == u32::from(character) && word(at + 1)? == i16::from(italic) {
            return Some((word(at + 2)?.into(), outline));
        }
        at = outline.end;
    }
}

/// The outline of a line of text with the middle of its baseline at a point, or the character that has none.
pub fn outline(text: &str, italic: bool, middle: Vector, size: f32) -> Result<Vec<Command>, char> {
    let glyphs = text.chars().map(|c| find(c, italic).ok_or(c)).collect::<Result<Vec<_>, char>>()?;
    let scale = size / UNITS_PER_EM;
    let mut pen = middle.x - glyphs.iter().map(|glyph| glyph.0).sum::<f32>() * scale / 2.0;
    let mut commands = Vec::new();
    for (advance, outline) in glyphs {
        let mut words = outline.filter_map(word);
        while let Some(command) = words.next() {
            let mut point = || {
                let [x, y] = [(); 2].map(|()| f32::from(words.next().unwrap_or(0)) * scale);
                Vector::new(pen + x, middle.y - y)
            };
            commands.push(match command {
                0 => Command::MoveTo(point()),
                1 => Command::LineTo(point()),
                2 => Command::QuadTo(point(), point()),
                _ => Command::Close,
            });
        }
        pen += advance * scale;
    }
    Ok(commands)
}
