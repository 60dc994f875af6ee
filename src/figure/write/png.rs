//! A scene as pixels, on white.
//!
//! Every platform must paint the same pixels, so this keeps to the parts of tiny-skia that use neither
//! trigonometry nor approximate SIMD instructions: lines and quadratic curves, in solid colours.

use std::io::Write;

use kurbo::{PathEl, Point, Vec2};
use tiny_skia::{Color, FillRule, Paint, Path, PathBuilder, Pixmap, StrokeDash, Transform};
use ttf_parser::OutlineBuilder;

use super::font::Typeface;
use crate::figure::error::FigureErrorKind as Kind;
use crate::figure::scene::{Ink, Item, RectExt, Shape, Stroke, palette};
use crate::figure::{Drawing, FigureError, Style};

const MAX_PIXELS: u64 = 40_000_000;

pub fn write(drawing: &Drawing) -> Result<Vec<u8>, FigureError> {
    let scene = &drawing.pages[0];
    let scale = drawing.style.dpi as f64 / 72.0;
    let [width, height] =
        [scene.size.width, scene.size.height].map(|side| ((side * scale).round() as u32).max(1));
    let limit = MAX_PIXELS;
    let mut pixmap = (u64::from(width) * u64::from(height) <= limit)
        .then(|| Pixmap::new(width, height))
        .flatten()
        .ok_or(Kind::TooManyPixels {
            width,
            height,
            limit,
        })?;
    pixmap.fill(Color::WHITE);
    let mut canvas = Canvas {
        pixmap,
        scale,
        style: &drawing.style,
        typeface: Typeface::new(),
    };
    scene.items().try_for_each(|item| canvas.draw(item))?;
    Ok(encode(&canvas.pixmap, drawing).expect("writing to memory does not fail"))
}

struct Canvas<'a> {
    pixmap: Pixmap,
    /// Pixels to the point.
    scale: f64,
    style: &'a Style,
    typeface: Typeface,
}

impl Canvas<'_> {
    fn draw(&mut self, item: &Item) -> Result<(), FigureError> {
        let Some(path) = self.path(&item.shape)? else {
            return Ok(());
        };
        if let Some(ink) = item.fill {
            self.fill(&path, ink);
        }
        if let Some(stroke) = item.stroke {
            self.stroke(path, stroke);
        }
        Ok(())
    }

    /// In pixels. `None` if it covers nothing.
    fn path(&self, shape: &Shape) -> Result<Option<Path>, FigureError> {
        let mut pen = Pen {
            path: PathBuilder::new(),
            origin: Point::ZERO,
            scale: Vec2::new(self.scale, self.scale),
        };
        match shape {
            Shape::Rectangle(area) => pen.polygon(&area.corners()),
            Shape::Polygon(corners) => pen.polygon(corners),
            Shape::Circle { centre, radius } => {
                let [x, y] = pen.pixel(*centre);
                pen.path.push_circle(x, y, (radius * self.scale) as f32);
            }
            Shape::Path(path) => path.iter().for_each(|element| pen.step(element)),
            Shape::Text {
                at,
                size,
                text,
                is_maths,
            } => {
                for glyph in self.typeface.set(text, *at, *size, *is_maths)? {
                    let font = &self.typeface.fonts[glyph.font];
                    // A font's y points up.
                    pen.scale = Vec2::new(1.0, -1.0) * (font.ems(1) * glyph.size * self.scale);
                    pen.origin = (glyph.origin.to_vec2() * self.scale).to_point();
                    font.face.outline_glyph(glyph.id, &mut pen);
                }
            }
        }
        Ok(pen.path.finish())
    }

    fn fill(&mut self, path: &Path, ink: Ink) {
        let [_, red, green, blue] = palette::colour(ink, self.style).to_be_bytes();
        let alpha = (255.0 * palette::opacity(ink).unwrap_or(1.0)) as u8;
        let mut paint = Paint::default();
        paint.set_color_rgba8(red, green, blue, alpha);
        self.pixmap
            .fill_path(path, &paint, FillRule::Winding, Transform::identity(), None);
    }

    /// Fills the stroke's outline, so that thin lines are smoothed as thick ones are.
    fn stroke(&mut self, path: Path, stroke: Stroke) {
        let pixels = |length: f64| (length * self.scale) as f32;
        let width = pixels(stroke.width);
        // A stroke of a fiftieth of a pixel shows nothing, and its dashes would be countless.
        if width < 0.02 {
            return;
        }
        let dash = stroke
            .dash
            .and_then(|(on, off)| StrokeDash::new(vec![pixels(on), pixels(off)], 0.0));
        let path = dash.and_then(|dash| path.dash(&dash, 1.0)).unwrap_or(path);
        let pen = tiny_skia::Stroke {
            width,
            ..tiny_skia::Stroke::default()
        };
        if let Some(outline) = path.stroke(&pen, 4.0) {
            self.fill(&outline, stroke.ink);
        }
    }
}

/// Builds a path in pixels, from points in some other frame.
struct Pen {
    path: PathBuilder,
    origin: Point,
    scale: Vec2,
}

impl Pen {
    fn pixel(&self, at: Point) -> [f32; 2] {
        let pixel = self.origin + Vec2::new(at.x * self.scale.x, at.y * self.scale.y);
        [pixel.x as f32, pixel.y as f32]
    }

    fn start(&mut self, at: Point) {
        let [x, y] = self.pixel(at);
        self.path.move_to(x, y);
    }

    fn step(&mut self, step: PathEl) {
        match step {
            PathEl::MoveTo(start) => self.start(start),
            PathEl::CurveTo(first, second, end) => {
                let [[x1, y1], [x2, y2], [x, y]] = [first, second, end].map(|at| self.pixel(at));
                self.path.cubic_to(x1, y1, x2, y2, x, y);
            }
            PathEl::ClosePath => self.path.close(),
            PathEl::LineTo(end) => {
                let [x, y] = self.pixel(end);
                self.path.line_to(x, y);
            }
            PathEl::QuadTo(control, end) => {
                let [[x1, y1], [x, y]] = [self.pixel(control), self.pixel(end)];
                self.path.quad_to(x1, y1, x, y);
            }
        }
    }

    fn polygon(&mut self, corners: &[Point]) {
        self.start(corners[0]);
        corners[1..]
            .iter()
            .for_each(|&corner| self.step(PathEl::LineTo(corner)));
        self.path.close();
    }
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.start(Point::new(x.into(), y.into()));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.step(PathEl::LineTo(Point::new(x.into(), y.into())));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.step(PathEl::QuadTo(
            Point::new(x1.into(), y1.into()),
            Point::new(x.into(), y.into()),
        ));
    }

    fn curve_to(&mut self, _: f32, _: f32, _: f32, _: f32, _: f32, _: f32) {
        unreachable!("TrueType outlines have no cubic curves");
    }

    fn close(&mut self) {
        self.path.close();
    }
}

fn encode(pixmap: &Pixmap, drawing: &Drawing) -> Result<Vec<u8>, png::EncodingError> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, pixmap.width(), pixmap.height());
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_filter(png::FilterType::Up);
    encoder.set_compression(png::Compression::Default);
    let per_metre = (drawing.style.dpi as u32 * 10_000 + 127) / 254;
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: png::Unit::Meter,
    }));
    encoder.add_text_chunk("Comment".to_owned(), format!("{}\n", drawing.source))?;
    let mut writer = encoder.write_header()?;
    // A row at a time, so that there is never a second copy of the picture.
    let mut rows = writer.stream_writer_with_size(1 << 16)?;
    let mut rgb = Vec::new();
    for row in pixmap.data().chunks(4 * pixmap.width() as usize) {
        rgb.clear();
        row.chunks(4)
            .for_each(|pixel| rgb.extend_from_slice(&pixel[..3]));
        rows.write_all(&rgb)?;
    }
    rows.finish()?;
    writer.finish()?;
    Ok(file)
}
