//! Embedding in a PDF just those glyphs that it uses, with the characters that they stand for.

use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Name, Pdf, Rect, Ref, Str};
use subsetter::GlyphRemapper;
use ttf_parser::GlyphId;

use super::font::Font;

/// How hard every stream of a PDF is deflated.
pub const COMPRESSION: u8 = 6;

const IDENTITY: SystemInfo = SystemInfo {
    registry: Str(b"Adobe"),
    ordering: Str(b"Identity"),
    supplement: 0,
};

/// A font, and the glyphs of it that the file uses. They are numbered in the order in which they are met.
pub struct Subset<'a> {
    font: &'a Font,
    pub id: Ref,
    glyphs: GlyphRemapper,
    characters: UnicodeCmap,
}

impl<'a> Subset<'a> {
    pub fn new(font: &'a Font, id: Ref) -> Subset<'a> {
        Subset {
            font,
            id,
            glyphs: GlyphRemapper::new(),
            characters: UnicodeCmap::new(Name(b"Custom"), IDENTITY),
        }
    }

    /// The font's name in a page's content.
    pub fn key(&self) -> Name<'static> {
        Name(self.font.name.as_bytes())
    }

    /// Glyph 0, which stands for a missing one, is always there.
    pub fn is_used(&self) -> bool {
        self.glyphs.num_gids() > 1
    }

    pub fn code(&mut self, glyph: GlyphId, character: char) -> u16 {
        self.glyphs.get(glyph.0).unwrap_or_else(|| {
            let code = self.glyphs.remap(glyph.0);
            self.characters.pair(code, character);
            code
        })
    }

    /// Subsets that differ must differ in name, or a document that includes two may confuse them.
    fn name(&self) -> String {
        let mix = |hash: u32, glyph: u16| (hash ^ u32::from(glyph)).wrapping_mul(16_777_619);
        let hash = self.glyphs.remapped_gids().fold(2_166_136_261, mix);
        let tag = (0..6).map(|place| char::from(b'A' + (hash / 26u32.pow(place) % 26) as u8));
        format!("{}+{}", tag.collect::<String>(), self.font.name)
    }

    pub fn embed(self, pdf: &mut Pdf, next: &mut Ref) {
        let [glyphs, descriptor, characters, program] = [(); 4].map(|()| next.bump());
        let name = self.name();
        let name = Name(name.as_bytes());
        let Font { face, data, .. } = self.font;
        let thousandths = |units: i16| (1000.0 * self.font.ems(units)) as f32;

        pdf.type0_font(self.id)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(characters);
        let width = |glyph: u16| (1000.0 * self.font.advance(GlyphId(glyph))) as f32;
        pdf.cid_font(glyphs)
            .subtype(CidFontType::Type2)
            .base_font(name)
            .system_info(IDENTITY)
            .font_descriptor(descriptor)
            .cid_to_gid_map_predefined(Name(b"Identity"))
            .widths()
            .consecutive(0, self.glyphs.remapped_gids().map(width));

        let mut flags = FontFlags::SERIF | FontFlags::SYMBOLIC;
        flags.set(FontFlags::ITALIC, face.is_italic());
        let bounds = face.global_bounding_box();
        let [west, south, east, north] =
            [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(thousandths);
        pdf.font_descriptor(descriptor)
            .name(name)
            .flags(flags)
            .bbox(Rect::new(west, south, east, north))
            .italic_angle(face.italic_angle())
            .ascent(thousandths(face.ascender()))
            .descent(thousandths(face.descender()))
            .cap_height(thousandths(self.font.cap_height()))
            // The format requires it, and it serves only to choose a substitute. This is a regular weight.
            .stem_v(80.0)
            .font_file2(program);

        let subset =
            subsetter::subset(data, 0, &self.glyphs).expect("the built-in font is well formed");
        pdf.stream(program, &compress_to_vec_zlib(&subset, COMPRESSION))
            .filter(Filter::FlateDecode)
            .pair(Name(b"Length1"), subset.len() as i32);
        pdf.cmap(characters, &self.characters.finish());
    }
}
