//! Fitting a user's words under a figure, without knowing the font that will set them.

use kurbo::{Point, Size};

use crate::figure::Style;
use crate::figure::scene::{Ink, POINTS_PER_MM, Scene, Shape};
use crate::figure::settings::MAX_CAPTION;
use crate::figure::write::metrics::width;

/// What a spread figure says of itself.
pub const NOT_TO_SCALE: &str = "not to scale";
const LEADING: f64 = 1.25;

impl Style {
    /// Whether the author has said, in the caption, that the figure is not to scale.
    pub(crate) fn caption_says_not_to_scale(&self) -> bool {
        self.caption.to_ascii_lowercase().contains(NOT_TO_SCALE)
    }

    /// With the height that the caption leaves.
    pub(crate) fn above_caption(&self) -> Style {
        Style {
            height: Some(self.max_height() - Caption::of(self).height() / POINTS_PER_MM),
            ..self.clone()
        }
    }

    pub(super) fn needs_scale_note(&self) -> bool {
        self.scale_note && !self.caption_says_not_to_scale()
    }
}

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

    pub fn of_lines(lines: Vec<String>, size: f64) -> Caption {
        Caption { lines, size }
    }

    /// It shrinks if it must, to keep within its room.
    pub fn within(text: &str, size: f64, room: Size) -> Caption {
        // However narrow the room, it must hold a letter.
        let mut caption = Caption::new(text, room.width, size.min(room.width / 1.1));
        while caption.height() > room.height {
            caption = Caption::new(text, room.width, 0.9 * caption.size);
        }
        caption
    }

    /// The caption of a whole figure, which takes at most half its height.
    pub fn of(style: &Style) -> Caption {
        let page = style.page();
        let size = style.font.min(page.width / 4.0).max(style.least_font());
        Caption::within(
            &style.caption,
            size,
            Size::new(page.width, page.height / 2.0),
        )
    }

    /// What goes under a figure that is spread. It may be empty.
    pub fn scale_note(style: &Style) -> Caption {
        let page = style.page();
        let text = if style.needs_scale_note() {
            NOT_TO_SCALE
        } else {
            ""
        };
        let size = (0.8 * style.font)
            .min(0.04 * page.min_side())
            .max(style.least_font());
        Caption::within(text, size, Size::new(page.width, 0.4 * page.height))
    }

    pub fn height(&self) -> f64 {
        match self.lines.len() {
            0 => 0.0,
            count => (count as f64 * LEADING + 0.4) * self.size,
        }
    }

    /// The scene with this at its foot, in a layer. It widens if it must.
    pub fn under(&self, scene: Scene, layer: &'static str) -> Scene {
        let mut words = Scene::new(Size::new(0.0, self.height()), scene.interactive);
        let widths = self.lines.iter().map(|line| width(line) * self.size);
        words.size.width = widths.fold(0.0, f64::max);
        let mut at = Point::new(words.size.width / 2.0, 0.0);
        for line in &self.lines {
            at.y += LEADING * self.size;
            let text = Shape::Text {
                at,
                size: self.size,
                text: line.clone(),
                italic: false,
            };
            words.add(layer, text.filled(Ink::Line));
        }
        Scene::in_a_column(vec![scene, words], 0.0)
    }
}
