//! The type of PDF and PNG files: STIX Two Text, and DejaVu Serif Condensed for any letter that it lacks.

use kurbo::{Point, Vec2};
use ttf_parser::{Face, GlyphId};

use crate::figure::FigureError;
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::scene::maths::runs_of_line;

pub struct Font {
    pub name: &'static str,
    pub data: &'static [u8],
    pub face: Face<'static>,
}

impl Font {
    fn new(name: &'static str, data: &'static [u8]) -> Font {
        let face = Face::parse(data, 0).expect("the built-in font is well formed");
        Font { name, data, face }
    }

    /// A length in the font's own units, in ems.
    pub fn ems(&self, units: impl Into<f64>) -> f64 {
        units.into() / f64::from(self.face.units_per_em())
    }

    /// In ems.
    pub fn advance(&self, glyph: GlyphId) -> f64 {
        self.ems(self.face.glyph_hor_advance(glyph).unwrap_or(0))
    }

    /// In its own units. It is measured on the H, as DejaVu does not state it.
    pub fn cap_height(&self) -> i16 {
        let glyph = self.face.glyph_index('H');
        let bounds = glyph.and_then(|glyph| self.face.glyph_bounding_box(glyph));
        bounds.expect("the built-in font has an H").y_max
    }
}

pub struct Glyph {
    /// The place of the glyph's font in the typeface.
    pub font: usize,
    pub id: GlyphId,
    pub character: char,
    /// The start of its baseline.
    pub origin: Point,
    pub size: f64,
}

pub struct Typeface {
    /// In the order in which a letter is sought. Upright text passes over the first.
    pub fonts: [Font; 3],
}

impl Typeface {
    pub fn new() -> Typeface {
        let fonts = [
            Font::new(
                "STIXTwoText-Italic",
                include_bytes!("fonts/STIXTwoText-Italic.ttf"),
            ),
            Font::new(
                "STIXTwoText-Regular",
                include_bytes!("fonts/STIXTwoText-Regular.ttf"),
            ),
            Font::new("DejaVuSerifCondensed", dejavu::serif_condensed::regular()),
        ];
        Typeface { fonts }
    }

    /// Sets a line with the middle of its baseline at a point.
    pub fn set(
        &self,
        text: &str,
        middle: Point,
        size: f64,
        is_maths: bool,
    ) -> Result<Vec<Glyph>, FigureError> {
        let mut glyphs = Vec::new();
        let mut width = 0.0;
        for run in runs_of_line(text, is_maths) {
            let (drop, size) = (run.level.drop() * size, run.level.size() * size);
            for character in run.text.chars() {
                let fonts = self.fonts.iter().enumerate();
                let (font, id) = fonts
                    .skip(usize::from(!run.is_italic))
                    .find_map(|(place, font)| Some((place, font.face.glyph_index(character)?)))
                    .ok_or(Kind::NotInFont { character })?;
                glyphs.push(Glyph {
                    font,
                    id,
                    character,
                    origin: middle + Vec2::new(width, drop),
                    size,
                });
                width += self.fonts[font].advance(id) * size;
            }
        }
        for glyph in &mut glyphs {
            glyph.origin.x -= width / 2.0;
        }
        Ok(glyphs)
    }
}
