//! Fitting a user's words under a figure, without knowing the font that will set them.

use kurbo::Point;

use crate::figure::Style;
use crate::figure::scene::{Ink, POINTS_PER_MM, Scene, Shape};
use crate::figure::write::metrics::width;

/// The longest caption, in characters.
pub const MAX_CAPTION: usize = 300;
const LEADING: f64 = 1.25;

/// Breaks text into lines of at most `room` ems, between words where it can.
fn wrap(text: &str, room: f64) -> Vec<String> {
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

/// A caption broken into lines, in a size that suits its width.
pub struct Caption {
    lines: Vec<String>,
    size: f64,
}

impl Caption {
    pub fn new(text: &str, width: f64, size: f64) -> Caption {
        let shortened: String = text.chars().take(MAX_CAPTION).collect();
        Caption {
            lines: wrap(&shortened, width / size),
            size,
        }
    }

    /// The caption of a whole figure.
    pub fn of(style: &Style) -> Caption {
        let width = style.width * POINTS_PER_MM;
        let size = style.font.min(width / 4.0).max(style.least_font());
        // However narrow the figure, it must hold a letter.
        Caption::new(&style.caption, width, size.min(width / 1.1))
    }

    pub fn height(&self) -> f64 {
        match self.lines.len() {
            0 => 0.0,
            count => (count as f64 * LEADING + 0.4) * self.size,
        }
    }

    /// Sets it at the foot of a scene, which grows to hold it.
    pub fn append_to(&self, scene: &mut Scene) {
        let mut at = Point::new(scene.size.width / 2.0, scene.size.height);
        for line in &self.lines {
            at.y += LEADING * self.size;
            let text = Shape::Text {
                at,
                size: self.size,
                text: line.clone(),
                italic: false,
            };
            scene.add("captions", text.filled(Ink::Line));
        }
        scene.size.height += self.height();
    }
}
