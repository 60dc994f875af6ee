//! Fitting words under a figure, without knowing the font that will set them.

use kurbo::{Point, Size};

use crate::figure::scene::{Ink, Scene, Shape, text};
use crate::figure::settings::{Layer, Style};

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

/// The width of a line, in ems.
fn line_width(line: &str, is_maths: bool) -> f64 {
    text::label_extent(line, is_maths).width
}

/// Breaks text into lines of at most `room` ems, between words where it can.
fn wrap(text: &str, room: f64, is_maths: bool) -> Vec<String> {
    // XML forbids control characters and two non-characters, even escaped.
    let words = text.split(|c: char| {
        c.is_whitespace() || c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}')
    });
    let width = |text: &str| line_width(text, is_maths);
    let mut lines: Vec<String> = Vec::new();
    for word in words.filter(|word| !word.is_empty()) {
        match lines.last_mut() {
            Some(line) if width(line) + width(" ") + width(word) <= room => {
                line.extend([" ", word])
            }
            _ => {
                let mut line = String::new();
                for character in word.chars() {
                    if !line.is_empty() && width(&format!("{line}{character}")) > room {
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
    // A smaller picture may have a longer list, so the height that is left free grows until it is enough.
    let mut free = 0.0;
    let scenes = loop {
        let scenes = draw(free)?;
        let wanted = |scene: &Scene| {
            let height = Caption::fitting_label_list(scene, room, style)?.height();
            (height > free && scene.size.height + height > room.height).then_some(height)
        };
        match scenes.iter().filter_map(wanted).reduce(f64::max) {
            Some(height) => free = height,
            None => break scenes,
        }
    };
    Ok(scenes
        .into_iter()
        .map(|it| with_label_list(it, room, style))
        .collect())
}

/// A picture with its list of labels under it, if both go in the `room`.
pub fn with_label_list(mut scene: Scene, room: Size, style: &Style) -> Scene {
    let (list, count) = (
        Caption::fitting_label_list(&scene, room, style),
        scene.unlabelled.count(),
    );
    scene.unlabelled = Default::default();
    // A picture's margins do not shrink, so on a tiny page it may not have left the height free.
    let Some(list) = list.filter(|list| scene.size.height + list.height() <= room.height + 0.001)
    else {
        scene.labels_left_out += count;
        return scene;
    };
    let mut scene = list.under(scene, "label-list");
    // A stage with no labels keeps the room for the list.
    scene
        .layers
        .retain(|layer| layer.name != "label-list" || style.shows(Layer::Labels));
    scene
}

/// A caption broken into lines, in a size that suits its width.
pub struct Caption {
    /// Each with whether it is mathematics.
    lines: Vec<(String, bool)>,
    size: f64,
}

impl Caption {
    pub fn new(text: &str, width: f64, size: f64) -> Caption {
        let lines = wrap(text, width / size, false).into_iter();
        let lines = lines.map(|line| (line, false)).collect();
        Caption { lines, size }
    }

    /// If it takes two lines, they share it, lest one word be left alone on the second.
    fn balanced(text: &str, width: f64, size: f64) -> Caption {
        let plain = Caption::new(text, width, size);
        let halved = Caption::new(text, 0.6 * text::width(text) * size, size);
        let breaks_no_word = halved
            .lines
            .iter()
            .flat_map(|(line, _)| line.split(' '))
            .eq(text.split_whitespace());
        match (plain.lines.len(), halved.lines.len()) {
            (2, 2) if breaks_no_word && halved.width() < plain.width() => halved,
            _ => plain,
        }
    }

    fn of_formula(formula: &str, width: f64, size: f64) -> Caption {
        let lines = wrap(formula, width / size, true).into_iter();
        let lines = lines.map(|line| (line, true)).collect();
        Caption { lines, size }
    }

    /// Each paragraph starts a new line. If the figure `has_maths`, one that is all between dollars is a formula.
    pub fn title<'a>(
        paragraphs: impl Iterator<Item = &'a str>,
        has_maths: bool,
        width: f64,
        size: f64,
    ) -> Caption {
        let lines = paragraphs.flat_map(|text| {
            let formula = text.strip_prefix('$').and_then(|it| it.strip_suffix('$'));
            match formula.filter(|_| has_maths) {
                Some(formula) => Caption::of_formula(formula, width, size).lines,
                None => Caption::balanced(text, width, size).lines,
            }
        });
        let lines = lines.collect();
        Caption { lines, size }
    }

    /// A caption that shrinks if it must, to keep within its room.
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

    /// `None` if it would crowd out its picture, or break a number in two.
    fn fitting_label_list(scene: &Scene, room: Size, style: &Style) -> Option<Caption> {
        let list = Caption::label_list(scene, room, style);
        let fits = |word: &str| line_width(word, style.maths) * list.size <= room.width;
        let has_whole_words = scene.unlabelled.text().split(' ').all(fits);
        (has_whole_words && list.height() <= TALLEST_LIST * room.height).then_some(list)
    }

    /// A scene's list of labels. A long one is in the least font.
    fn label_list(scene: &Scene, room: Size, style: &Style) -> Caption {
        let text = scene.unlabelled.text();
        // A line is all mathematics or none, so formulas start under the heading.
        if let Some(colon) = text.find(':').filter(|_| style.maths) {
            let (heading, formulas) = text.split_at(colon + 1);
            let mut list = Caption::new(heading, room.width, small_font(room, style));
            list.lines
                .extend(Caption::of_formula(formulas, room.width, list.size).lines);
            return list;
        }
        let small = Caption::balanced(&text, room.width, small_font(room, style));
        match small.lines.len() {
            ..=2 => small,
            _ => Caption::new(&text, room.width, style.least_font()),
        }
    }

    fn width(&self) -> f64 {
        let widths = self
            .lines
            .iter()
            .map(|(line, is_maths)| line_width(line, *is_maths));
        widths.fold(0.0, f64::max) * self.size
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
        for (line, is_maths) in &self.lines {
            at.y += LEADING * self.size;
            let text = Shape::Text {
                at,
                size: self.size,
                text: line.clone(),
                is_maths: *is_maths,
            };
            words.add(layer, text.filled(Ink::Line));
        }
        Scene::in_a_column(vec![scene, words], 0.0)
    }
}
