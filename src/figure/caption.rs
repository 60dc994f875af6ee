//! Fitting a user's words under a figure, without knowing the font that will set them.

use super::scene::{Ink, Scene, Shape, point};

/// The longest caption, in characters.
pub const MAX_CAPTION: usize = 300;
const LEADING: f64 = 1.25;

/// A width in ems that no common serif font exceeds.
pub fn width(text: &str) -> f64 {
    let advance = |character: char| match character {
        ' ' | '.' | ',' | ':' | ';' | 'i' | 'j' | 'l' | '!' | '\'' => 0.34,
        'm' | 'w' => 0.9,
        'M' | 'W' | '@' | '%' | '&' => 1.05,
        '0'..='9' | 'a'..='z' => 0.6,
        '\0'..='ÿ' => 0.84,
        _ => 1.05,
    };
    text.chars().map(advance).sum()
}

/// Breaks text into lines of at most `room` ems, between words where it can.
pub fn wrap(text: &str, room: f64) -> Vec<String> {
    // XML forbids control characters and two non-characters, even escaped.
    let words = text.split(|c: char| {
        c.is_whitespace() || c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}')
    });
    let mut lines: Vec<String> = Vec::new();
    for word in words.filter(|word| !word.is_empty()) {
        match lines.last_mut() {
            Some(line) if width(line) + width(" ") + width(word) <= room => {
                line.extend([" ", word])
            }
            _ => {
                let mut line = String::new();
                for character in word.chars() {
                    if !line.is_empty()
                        && width(&line) + width(character.encode_utf8(&mut [0; 4])) > room
                    {
                        lines.push(std::mem::take(&mut line));
                    }
                    line.push(character);
                }
                lines.push(line);
            }
        }
    }
    lines
}

/// Sets a caption at the foot of a scene, which grows to hold it.
pub fn append(scene: &mut Scene, text: &str, font: f64) {
    let shortened: String = text.chars().take(MAX_CAPTION).collect();
    let size = font.min(scene.size.x / 4.0);
    let lines = wrap(&shortened, scene.size.x / size);
    for text in &lines {
        scene.size.y += LEADING * size;
        let at = point(scene.size.x / 2.0, scene.size.y);
        scene.add(
            "captions",
            Shape::Text {
                at,
                size,
                text: text.clone(),
                italic: false,
            }
            .filled(Ink::Line),
        );
    }
    if !lines.is_empty() {
        scene.size.y += 0.4 * size;
    }
}
