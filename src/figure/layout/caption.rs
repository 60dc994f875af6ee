//! Fitting words under a figure, without knowing the font that will set them.

use kurbo::{Point, Size};

use crate::figure::scene::text::width;
use crate::figure::scene::{Ink, Scene, Shape};
use crate::figure::settings::Style;

/// What a spread figure says of itself.
pub const NOT_TO_SCALE: &str = "not to scale";
const LEADING: f64 = 1.25;
/// The most of a picture's height that its list of labels may take.
const TALLEST_LIST: f64 = 0.5;

impl Style {
    /// Whether the author has said, in the caption, that the figure is not to scale.
    pub(crate) fn caption_says_not_to_scale(&self) -> bool {
        self.caption.to_ascii_lowercase().contains(NOT_TO_SCALE)
    }

    /// With the height that the caption leaves.
    pub(crate) fn above_caption(&self) -> Style {
        self.shortened(Caption::of(self).height())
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

/// The size of what a figure says of itself.
fn small_font(page: Size, style: &Style) -> f64 {
    let font = (0.8 * style.font).min(0.04 * page.min_side());
    font.max(style.least_font())
}

/// Some pictures, each with its list of labels under it and within the `room`. `draw` makes them all, and
/// leaves free the height that it is given. A list that would crowd out its picture is left out.
pub fn with_label_lists<E>(
    room: Size,
    style: &Style,
    draw: impl Fn(f64) -> Result<Vec<Scene>, E>,
) -> Result<Vec<Scene>, E> {
    let list = |scene: &Scene| {
        let list = Caption::label_list(scene, room, style);
        // A number that is broken across two lines would read as two.
        let fits = |word: &str| width(word) * list.size <= room.width;
        let has_whole_words = scene.unlabelled.text().split(' ').all(fits);
        (has_whole_words && list.height() <= TALLEST_LIST * room.height).then_some(list)
    };
    // A smaller picture may have a longer list, so the height that is left free grows until it is enough.
    let mut free = 0.0;
    let scenes = loop {
        let scenes = draw(free)?;
        let wanted = |scene: &Scene| {
            let height = list(scene)?.height();
            (height > free && scene.size.height + height > room.height).then_some(height)
        };
        match scenes.iter().filter_map(wanted).reduce(f64::max) {
            Some(height) => free = height,
            None => break scenes,
        }
    };
    let listed = |mut scene: Scene| {
        let (list, count) = (list(&scene), scene.unlabelled.count());
        scene.unlabelled = Default::default();
        // A picture's margins do not shrink, so on a tiny page it may not have left the height free.
        match list.filter(|list| scene.size.height + list.height() <= room.height + 0.001) {
            Some(list) => list.under(scene, "label-list"),
            None => {
                scene.labels_left_out += count;
                scene
            }
        }
    };
    Ok(scenes.into_iter().map(listed).collect())
}

/// A caption broken into lines, in a size that suits its width.
pub struct Caption {
    lines: Vec<String>,
    size: f64,
}

impl Caption {
    pub fn new(text: &str, width: f64, size: f64) -> Caption {
        Caption {
            lines: wrap(text, width / size),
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
        let room = Size::new(page.width, 0.4 * page.height);
        Caption::within(text, small_font(page, style), room)
    }

    /// A scene's list of labels. A long one is in the least font.
    fn label_list(scene: &Scene, room: Size, style: &Style) -> Caption {
        let text = scene.unlabelled.text();
        let small = Caption::new(&text, room.width, small_font(room, style));
        // Two lines share the list, lest one label be left alone on the second.
        let halved = Caption::new(&text, 0.6 * width(&text) * small.size, small.size);
        match small.lines.len() {
            2 if halved.lines.len() == 2 && halved.width() < small.width() => halved,
            ..=2 => small,
            _ => Caption::new(&text, room.width, style.least_font()),
        }
    }

    fn width(&self) -> f64 {
        let widths = self.lines.iter().map(|line| width(line) * self.size);
        widths.fold(0.0, f64::max)
    }

    pub fn height(&self) -> f64 {
        match self.lines.len() {
            0 => 0.0,
            count => (count as f64 * LEADING + 0.4) * self.size,
        }
    }

    /// The scene with this at its foot, in a layer. It widens if it must.
    pub fn under(&self, scene: Scene, layer: &'static str) -> Scene {
        let mut words = Scene::new(Size::new(self.width(), self.height()), scene.interactive);
        let mut at = Point::new(words.size.width / 2.0, 0.0);
        for line in &self.lines {
            at.y += LEADING * self.size;
            let text = Shape::Text {
                at,
                size: self.size,
                text: line.clone(),
                is_maths: false,
            };
            words.add(layer, text.filled(Ink::Line));
        }
        Scene::in_a_column(vec![scene, words], 0.0)
    }
}
