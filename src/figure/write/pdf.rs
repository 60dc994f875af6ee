//! PDF: a page for each scene, cropped to it, with text that can be selected and its fonts embedded.

use kurbo::{ParamCurve, PathEl, PathSeg, Point, Vec2};
use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, Str, TextStr};
use svg::node::Text;

use super::font::Typeface;
use super::subset::{COMPRESSION, Subset};
use crate::figure::scene::{Ink, Item, Scene, Shape, Vec2Ext, palette};
use crate::figure::{Drawing, FigureError, Style};

const VEIL: Name = Name(b"Veil");
/// How far along its tangents the control points of a quarter circle lie.
const KAPPA: f64 = 0.552_284_749_8;

pub fn write(drawing: &Drawing) -> Result<Vec<u8>, FigureError> {
    let mut next = Ref::new(1);
    let [catalogue, tree, information] = [(); 3].map(|()| next.bump());
    let typeface = Typeface::new();
    let mut fonts = Vec::from_iter(
        typeface
            .fonts
            .iter()
            .map(|font| Subset::new(font, next.bump())),
    );
    let mut pdf = Pdf::new();
    // Old enough for any pdflatex to include without a warning.
    pdf.set_version(1, 4);

    let mut pages = Vec::new();
    for scene in &drawing.pages {
        let [id, contents] = [(); 2].map(|()| next.bump());
        let stream = PdfPainter::paint(scene, &drawing.style, &typeface, &mut fonts)?;
        pdf.stream(contents, &compress_to_vec_zlib(&stream, COMPRESSION))
            .filter(Filter::FlateDecode);
        let mut page = pdf.page(id);
        page.parent(tree).contents(contents);
        page.media_box(Rect::new(
            0.0,
            0.0,
            length(scene.size.width),
            length(scene.size.height),
        ));
        let mut resources = page.resources();
        let used = fonts.iter().filter(|font| font.is_used());
        resources
            .fonts()
            .pairs(used.map(|font| (font.key(), font.id)));
        if scene.items().any(is_veiled) {
            let opacity = palette::VEIL_OPACITY as f32;
            resources
                .ext_g_states()
                .insert(VEIL)
                .dict()
                .pair(Name(b"ca"), opacity);
        }
        pages.push(id);
    }
    pdf.pages(tree).count(pages.len() as i32).kids(pages);
    for font in fonts.into_iter().filter(Subset::is_used) {
        font.embed(&mut pdf, &mut next);
    }

    pdf.document_info(information)
        .title(TextStr(&drawing.title))
        .producer(TextStr("perkins"));
    let metadata = next.bump();
    // Not compressed, so that the codes are found by searching the bytes, as in every other format.
    pdf.metadata(metadata, xmp(&drawing.source).as_bytes());
    let mut catalogue = pdf.catalog(catalogue);
    catalogue.pages(tree).metadata(metadata);
    catalogue.finish();
    Ok(pdf.finish())
}

fn xmp(source: &str) -> String {
    format!(
        "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">\
         <rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\
         <rdf:Description rdf:about=\"\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\">\
         <dc:source>{}</dc:source></rdf:Description></rdf:RDF></x:xmpmeta>",
        Text::new(source)
    )
}

fn is_veiled(item: &Item) -> bool {
    item.fill.and_then(palette::opacity).is_some()
}

/// To a thousandth of a point, which keeps the numbers short.
fn length(points: f64) -> f32 {
    ((1000.0 * points).round() / 1000.0) as f32
}

/// Writes the content of one page.
struct PdfPainter<'a, 'f> {
    content: Content,
    height: f64,
    style: &'a Style,
    typeface: &'a Typeface,
    /// One for each of its fonts.
    fonts: &'a mut [Subset<'f>],
}

impl PdfPainter<'_, '_> {
    fn paint(
        scene: &Scene,
        style: &Style,
        typeface: &Typeface,
        fonts: &mut [Subset],
    ) -> Result<Vec<u8>, FigureError> {
        let mut painter = PdfPainter {
            content: Content::new(),
            height: scene.size.height,
            style,
            typeface,
            fonts,
        };
        // As in SVG.
        painter.content.set_miter_limit(4.0);
        scene.items().try_for_each(|item| painter.draw(item))?;
        Ok(painter.content.finish().into_vec())
    }

    /// A page's y points up.
    fn place(&self, at: Point) -> [f32; 2] {
        [length(at.x), length(self.height - at.y)]
    }

    fn draw(&mut self, item: &Item) -> Result<(), FigureError> {
        self.content.save_state();
        if let Some(ink) = item.fill {
            self.set_colour(ink, Content::set_fill_gray, Content::set_fill_rgb);
        }
        if is_veiled(item) {
            self.content.set_parameters(VEIL);
        }
        if let Some(stroke) = item.stroke {
            self.set_colour(
                stroke.ink,
                Content::set_stroke_gray,
                Content::set_stroke_rgb,
            );
            // A width of 0 would mean the thinnest line that the device can show.
            self.content.set_line_width(length(stroke.width).max(0.001));
            if let Some((on, off)) = stroke.dash.filter(|&(on, _)| on >= 0.01) {
                self.content
                    .set_dash_pattern([length(on), length(off)], 0.0);
            }
        }
        if let Shape::Text {
            at,
            size,
            text,
            is_maths,
        } = &item.shape
        {
            self.show(text, *at, *size, *is_maths)?;
        } else {
            self.trace(&item.shape);
            match (item.fill, item.stroke) {
                (Some(_), Some(_)) => self.content.fill_nonzero_and_stroke(),
                (Some(_), None) => self.content.fill_nonzero(),
                (None, Some(_)) => self.content.stroke(),
                (None, None) => self.content.end_path(),
            };
        }
        self.content.restore_state();
        Ok(())
    }

    /// A grey is written as one, so that a press prints it in black ink alone.
    fn set_colour(
        &mut self,
        ink: Ink,
        grey: fn(&mut Content, f32) -> &mut Content,
        colour: fn(&mut Content, f32, f32, f32) -> &mut Content,
    ) {
        let channels = palette::colour(ink, self.style).to_be_bytes();
        let [_, red, green, blue] = channels.map(|channel| f32::from(channel) / 255.0);
        if red == green && green == blue {
            grey(&mut self.content, red);
        } else {
            colour(&mut self.content, red, green, blue);
        }
    }

    fn show(
        &mut self,
        text: &str,
        middle: Point,
        size: f64,
        is_maths: bool,
    ) -> Result<(), FigureError> {
        let glyphs = self.typeface.set(text, middle, size, is_maths)?;
        for alike in glyphs.chunk_by(|a, b| (a.font, a.origin.y) == (b.font, b.origin.y)) {
            let [x, y] = self.place(alike[0].origin);
            let subset = &mut self.fonts[alike[0].font];
            let codes = alike
                .iter()
                .flat_map(|glyph| subset.code(glyph.id, glyph.character).to_be_bytes());
            let codes: Vec<u8> = codes.collect();
            self.content
                .begin_text()
                .set_font(subset.key(), length(alike[0].size));
            self.content.next_line(x, y).show(Str(&codes)).end_text();
        }
        Ok(())
    }

    fn trace(&mut self, shape: &Shape) {
        match shape {
            Shape::Rectangle(area) => {
                let [x, y] = self.place(area.origin());
                self.content
                    .rect(x, y, length(area.width()), -length(area.height()));
            }
            Shape::Circle { centre, radius } => {
                let spokes = Vec2::new(*radius, 0.0).turns();
                self.start(*centre + spokes[0]);
                for from in spokes {
                    let to = from.turn_90();
                    self.curve([from + to * KAPPA, to + from * KAPPA, to].map(|at| *centre + at));
                }
                self.content.close_path();
            }
            Shape::Polygon(corners) => {
                self.start(corners[0]);
                corners[1..].iter().for_each(|&corner| self.line(corner));
                self.content.close_path();
            }
            Shape::Path(path) => {
                let mut reached = None;
                for segment in path.segments() {
                    if reached != Some(segment.start()) {
                        self.start(segment.start());
                    }
                    match segment {
                        PathSeg::Line(line) => self.line(line.p1),
                        curve => {
                            let curve = curve.to_cubic();
                            self.curve([curve.p1, curve.p2, curve.p3]);
                        }
                    }
                    reached = Some(segment.end());
                }
                if path.elements().last() == Some(&PathEl::ClosePath) {
                    self.content.close_path();
                }
            }
            Shape::Text { .. } => {}
        }
    }

    fn start(&mut self, at: Point) {
        let [x, y] = self.place(at);
        self.content.move_to(x, y);
    }

    fn line(&mut self, to: Point) {
        let [x, y] = self.place(to);
        self.content.line_to(x, y);
    }

    fn curve(&mut self, points: [Point; 3]) {
        let [[x1, y1], [x2, y2], [x, y]] = points.map(|at| self.place(at));
        self.content.cubic_to(x1, y1, x2, y2, x, y);
    }
}
