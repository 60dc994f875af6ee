//! A scene as pixels, on white.

use zeno::{Command, Fill, Join, Mask, PathBuilder, Style, Vector};

use super::scene::{Ink, Item, Layer, Point, Shape, Step};
use super::{Drawing, FigureError, glyphs, palette};

const MAX_PIXELS: usize = 40_000_000;

struct Raster<'a> {
    drawing: &'a Drawing,
    /// Pixels to the point.
    scale: f64,
    width: usize,
    height: usize,
    rgb: Vec<u8>,
}

pub fn write(drawing: &Drawing) -> Result<Vec<u8>, FigureError> {
    let scale = drawing.style.dpi as f64 / 72.0;
    let [width, height] =
        [drawing.scene.size.x, drawing.scene.size.y].map(|length| ((length * scale).round() as usize).max(1));
    if width.saturating_mul(height) > MAX_PIXELS {
        let limit = MAX_PIXELS / 1_000_000;
        return Err(FigureError(format!(
            "{width} × {height} pixels are past the limit of {limit} million; lower the dpi or the width"
        )));
    }
    let mut raster = Raster { drawing, scale, width, height, rgb: vec![0xff; 3 * width * height] };
    drawing.scene.layers.iter().flat_map(Layer::items).try_for_each(|item| raster.draw(item))?;
    raster.encode().map_err(|error| FigureError(format!("the PNG could not be encoded: {error}")))
}

impl Raster<'_> {
    fn path(&self, shape: &Shape) -> Result<Vec<Command>, char> {
        let pixel = |point: Point| Vector::new((point.x * self.scale) as f32, (point.y * self.scale) as f32);
        let mut path: Vec<Command> = Vec::new();
        match shape {
            Shape::Text { at, size, text, italic } => {
                return glyphs::outline(text, *italic, pixel(*at), (size * self.scale) as f32);
            }
            Shape::Rectangle { corner, size } => {
                path.add_rect(pixel(*corner), pixel(*size).x, pixel(*size).y);
            }
            Shape::Circle { centre, radius } => {
                path.add_circle(pixel(*centre), (radius * self.scale) as f32);
            }
            Shape::Polygon(corners) => {
                path.push(Command::MoveTo(pixel(corners[0])));
                path.extend(
                    corners[1..].iter().map(|&corner| Command::LineTo(pixel(corner))).chain([Command::Close]),
                );
            }
            Shape::Path { start, steps } => {
                path.push(Command::MoveTo(pixel(*start)));
                path.extend(steps.iter().map(|step| match *step {
                    Step::Line(end) => Command::LineTo(pixel(end)),
                    Step::Curve(control, end) => Command::QuadTo(pixel(control), pixel(end)),
                }));
            }
        }
        Ok(path)
    }

    fn draw(&mut self, item: &Item) -> Result<(), FigureError> {
        let path = self.path(&item.shape).map_err(|character| {
            FigureError(format!("PNG export has only Latin and Greek letters, and no “{character}”; export as SVG, or change the caption"))
        })?;
        if let Some(ink) = item.fill {
            self.paint(&path, Fill::NonZero.into(), ink);
        }
        // A stroke of a fiftieth of a pixel shows nothing, and its dashes would be countless.
        if let Some(stroke) = item.stroke.filter(|stroke| stroke.width * self.scale > 0.02) {
            let dashes: Vec<f32> = stroke
                .dash
                .iter()
                .flat_map(|&(on, off)| [on, off])
                .map(|l| (l * self.scale) as f32)
                .collect();
            let mut pen = zeno::Stroke::new((stroke.width * self.scale) as f32);
            pen.join(Join::Miter).dash(&dashes, 0.0);
            self.paint(&path, pen.into(), stroke.ink);
        }
        Ok(())
    }

    fn paint(&mut self, path: &[Command], style: Style, ink: Ink) {
        let (coverage, placement) = Mask::new(path).style(style).render();
        let colour = palette::colour(ink, self.drawing.style.preset).to_be_bytes();
        for (y, row) in (placement.top..).zip(coverage.chunks(placement.width.max(1) as usize)) {
            for (x, &alpha) in (placement.left..).zip(row) {
                if alpha > 0 && (0..self.width as i32).contains(&x) && (0..self.height as i32).contains(&y) {
                    let pixel = &mut self.rgb[3 * (y as usize * self.width + x as usize)..][..3];
                    for (old, &new) in pixel.iter_mut().zip(&colour[1..]) {
                        *old =
                            ((u32::from(*old) * u32::from(!alpha) + u32::from(new) * u32::from(alpha) + 127)
                                / 255) as u8;
                    }
                }
            }
        }
    }

    fn encode(&self) -> Result<Vec<u8>, png::EncodingError> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        let per_metre = (self.drawing.style.dpi as f64 / 0.0254).round() as u32;
        encoder.set_pixel_dims(Some(png::PixelDimensions {
            xppu: per_metre,
            yppu: per_metre,
            unit: png::Unit::Meter,
        }));
        if let Some(source) = &self.drawing.source {
            encoder.add_text_chunk("Comment".to_owned(), format!("{source}\n"))?;
        }
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&self.rgb)?;
        writer.finish()?;
        Ok(file)
    }
}
