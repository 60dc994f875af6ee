//! Shapes as polygons, which is all that the rasteriser fills.

use super::scene::{Point, Shape, Step, Stroke, point};

/// A curve becomes this many straight pieces, and a circle four times as many.
const PIECES: usize = 16;

pub type Polygon = Vec<Point>;

/// The points along a path, its start included.
pub fn flatten(start: Point, steps: &[Step]) -> Polygon {
    let mut points = vec![start];
    for step in steps {
        let from = points[points.len() - 1];
        match *step {
            Step::Line(end) => points.push(end),
            Step::Curve(control, end) => points.extend((1..=PIECES).map(|piece| {
                let along = piece as f64 / PIECES as f64;
                from.towards(control, along)
                    .towards(control.towards(end, along), along)
            })),
        }
    }
    points
}

/// The boundary of a shape, moved outwards by `grown`. Text has none here.
pub fn boundary(shape: &Shape, grown: f64) -> Polygon {
    match shape {
        Shape::Rectangle { corner, size } => {
            let size = point(
                (size.x + 2.0 * grown).max(0.0),
                (size.y + 2.0 * grown).max(0.0),
            );
            let corner = *corner - point(grown, grown);
            vec![
                corner,
                corner + point(size.x, 0.0),
                corner + size,
                corner + point(0.0, size.y),
            ]
        }
        Shape::Circle { centre, radius } => {
            // Chords pushed out to the circle need no sine, which platforms round differently.
            let axes =
                std::iter::successors(Some(point(1.0, 0.0)), |axis| Some(axis.perpendicular()))
                    .take(4);
            let quarter = |axis: Point| {
                (0..PIECES).map(move |piece| {
                    axis.towards(axis.perpendicular(), piece as f64 / PIECES as f64)
                        .unit()
                })
            };
            axes.flat_map(quarter)
                .map(|direction| *centre + direction * (radius + grown).max(0.0))
                .collect()
        }
        Shape::Path { start, steps } => flatten(*start, steps),
        Shape::Polygon(corners) => corners.clone(),
        Shape::Text { .. } => Polygon::new(),
    }
}

/// The area that a stroke covers.
pub fn stroke(shape: &Shape, Stroke { width, dash, .. }: Stroke) -> Vec<Polygon> {
    let mut line = boundary(shape, 0.0);
    if !matches!(shape, Shape::Path { .. }) {
        if dash.is_none() {
            return vec![
                boundary(shape, width / 2.0),
                boundary(shape, -width / 2.0).into_iter().rev().collect(),
            ];
        }
        line.extend(line.first().copied());
    }
    let (on, off) = dash.unwrap_or((f64::MAX, 0.0));
    let (mut strips, mut phase) = (Vec::new(), 0.0);
    for pair in line.windows(2) {
        let (direction, length) = ((pair[1] - pair[0]).unit(), (pair[1] - pair[0]).length());
        let aside = direction.perpendicular() * (width / 2.0);
        let mut dash_start = -phase;
        while dash_start < length {
            let [start, end] = [dash_start.max(0.0), (dash_start + on).min(length)];
            if start < end {
                let [start, end] = [start, end].map(|distance| pair[0] + direction * distance);
                strips.push(vec![start - aside, end - aside, end + aside, start + aside]);
            }
            phase = length - dash_start;
            dash_start += on + off;
        }
    }
    strips
}
