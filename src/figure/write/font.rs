//! The typeface of PDF and PNG files: DejaVu Serif Condensed, which has Latin, Greek and Cyrillic.

use kurbo::{Point, Vec2};
use ttf_parser::{Face, GlyphId};

use crate::figure::FigureError;
use crate::figure::error::FigureErrorKind as Kind;

pub struct Font {
    pub name: &'static str,
    pub data: &'static [u8],
    pub face: Face<'static>,
}

pub struct Glyph {
    pub id: GlyphId,
    pub character: char,
    /// The start of its baseline.
    pub origin: Point,
}

impl Font {
    pub fn new(italic: bool) -> Font {
        let (name, data) = if italic {
            (
                "DejaVuSerifCondensed-Italic",
                dejavu::serif_condensed::italic(),
            )
        } else {
            ("DejaVuSerifCondensed", dejavu::serif_condensed::regular())
        };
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

    /// Sets a line with the middle of its baseline at a point.
    pub fn set(&self, text: &str, middle: Point, size: f64) -> Result<Vec<Glyph>, FigureError> {
        let mut glyphs = Vec::new();
        let mut width = 0.0;
        for character in text.chars() {
            let id = self
                .face
                .glyph_index(character)
                .ok_or(Kind::NotInFont { character })?;
            let origin = middle + Vec2::new(width, 0.0);
            glyphs.push(Glyph {
                id,
                character,
                origin,
            });
            width += self.advance(id) * size;
        }
        glyphs
            .iter_mut()
            .for_each(|glyph| glyph.origin.x -= width / 2.0);
        Ok(glyphs)
    }
}
