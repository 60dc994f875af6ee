//! A scene as pixels, on white.

use ab_glyph_rasterizer::Rasterizer;

use super::outline::{self, Polygon};
use super::scene::{Ink, Item, Layer, Point, Shape};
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
    let [width, height] = [drawing.scene.size.x, drawing.scene.size.y]
        .map(|length| ((length * scale).round() as usize).max(1));
    if width.saturating_mul(height) > MAX_PIXELS {
        let limit = MAX_PIXELS / 1_000_000;
        return Err(FigureError(format!(
            "{width} × {height} pixels are past the limit of {limit} million; lower the dpi or the width"
        )));
    }
    let mut raster = Raster {
        drawing,
        scale,
        width,
        height,
        rgb: vec![0xff; 3 * width * height],
    };
    drawing
        .scene
        .layers
        .iter()
        .flat_map(Layer::items)
        .try_for_each(|item| raster.draw(item))?;
    Ok(raster.encode())
}

impl Raster<'_> {
    fn draw(&mut self, item: &Item) -> Result<(), FigureError> {
        let inside = match &item.shape {
            Shape::Text { at, size, text, italic } => glyphs::outline(text, *italic, *at, *size).map_err(|character| {
                FigureError(format!("PNG export has only Latin and Greek letters, and no “{character}”; export as SVG, or change the caption"))
            })?,
            shape => vec![outline::boundary(shape, 0.0)],
        };
        if let Some(ink) = item.fill {
            self.paint(&inside, ink);
        }
        // A stroke of a fiftieth of a pixel shows nothing, and its dashes would be countless.
        if let Some(stroke) = item
            .stroke
            .filter(|stroke| stroke.width * self.scale > 0.02)
        {
            self.paint(&outline::stroke(&item.shape, stroke), stroke.ink);
        }
        Ok(())
    }

    fn paint(&mut self, polygons: &[Polygon], ink: Ink) {
        // The box of pixels about the polygons, with a margin that the rasteriser may write into.
        let (mut least, mut most) = ([i32::MAX; 2], [i32::MIN; 2]);
        for corner in polygons.iter().flatten() {
            for (axis, coordinate) in [corner.x, corner.y].into_iter().enumerate() {
                let pixel = (coordinate * self.scale) as i32;
                (least[axis], most[axis]) = (least[axis].min(pixel - 2), most[axis].max(pixel + 3));
            }
        }
        let [columns, rows] =
            [0, 1].map(|axis| most[axis].saturating_sub(least[axis]).max(0) as usize);
        let local = |point: &Point| {
            ab_glyph_rasterizer::point(
                (point.x * self.scale - f64::from(least[0])) as f32,
                (point.y * self.scale - f64::from(least[1])) as f32,
            )
        };
        let mut rasteriser = Rasterizer::new(columns, rows);
        for polygon in polygons {
            polygon
                .iter()
                .zip(polygon.iter().cycle().skip(1))
                .for_each(|(from, to)| rasteriser.draw_line(local(from), local(to)));
        }
        let colour = palette::colour(ink, self.drawing.style.preset).to_be_bytes();
        rasteriser.for_each_pixel(|index, coverage| {
            let alpha = (coverage.min(1.0) * 255.0 + 0.5) as u32;
            if alpha == 0 {
                return;
            }
            let [x, y] = [
                (index % columns) as i32 + least[0],
                (index / columns) as i32 + least[1],
            ]
            .map(|at| at as usize);
            if x < self.width && y < self.height {
                for (old, &new) in self.rgb[3 * (y * self.width + x)..][..3]
                    .iter_mut()
                    .zip(&colour[1..])
                {
                    *old = ((u32::from(*old) * (255 - alpha) + u32::from(new) * alpha + 127) / 255)
                        as u8;
                }
            }
        });
    }

    /// The `png` crate would add a tenth to the size of the site, so this uses only its compressor.
    fn encode(&self) -> Vec<u8> {
        let stride = 3 * self.width;
        let mut filtered = Vec::with_capacity(self.rgb.len() + self.height);
        for (y, row) in self.rgb.chunks(stride).enumerate() {
            // Filter 2: each byte less the one above it.
            filtered.push(2);
            filtered.extend(row.iter().enumerate().map(|(x, byte)| {
                byte.wrapping_sub(if y == 0 {
                    0
                } else {
                    self.rgb[(y - 1) * stride + x]
                })
            }));
        }
        let [width, height, per_metre] = [
            self.width,
            self.height,
            (self.drawing.style.dpi * 10_000 + 127) / 254,
        ]
        .map(|n| (n as u32).to_be_bytes());
        let mut file = b"\x89PNG\r\n\x1a\n".to_vec();
        write_chunk(&mut file, &[b"IHDR", &width, &height, &[8, 2, 0, 0, 0]]);
        write_chunk(&mut file, &[b"pHYs", &per_metre, &per_metre, &[1]]);
        if let Some(source) = &self.drawing.source {
            write_chunk(
                &mut file,
                &[b"tEXt", b"Comment\0", source.as_bytes(), b"\n"],
            );
        }
        write_chunk(&mut file, &[b"IDAT", &fdeflate::compress_to_vec(&filtered)]);
        write_chunk(&mut file, &[b"IEND"]);
        file
    }
}

/// The first part is the chunk's name.
fn write_chunk(file: &mut Vec<u8>, parts: &[&[u8]]) {
    let chunk = parts.concat();
    let checksum = crc::Crc::<u32, crc::NoTable>::new(&crc::CRC_32_ISO_HDLC).checksum(&chunk);
    file.extend(
        [
            &(chunk.len() as u32 - 4).to_be_bytes(),
            &chunk[..],
            &checksum.to_be_bytes(),
        ]
        .concat(),
    );
}
