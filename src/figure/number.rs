//! Lengths: their unit, and how they and paths are written.

use kurbo::{BezPath, PathEl, Point};

pub const POINTS_PER_MM: f64 = 72.0 / 25.4;

/// A number to at most `places` decimals, with no trailing zeros.
pub fn decimal(value: f64, places: u32) -> String {
    let scale = 10i64.pow(places);
    let scaled = (value * scale as f64).round() as i64;
    let mut text = String::from(if scaled < 0 { "-" } else { "" });
    let mut digits = itoa::Buffer::new();
    text += digits.format(scaled.abs() / scale);
    if scaled % scale != 0 {
        text.push('.');
        text += digits.format(scale + scaled.abs() % scale)[1..].trim_end_matches('0');
    }
    text
}

/// The `d` attribute of an SVG path.
pub fn path_data(path: &BezPath, places: u32) -> String {
    let command = |letter: &str, points: &[Point]| {
        let numbers = points.iter().flat_map(|point| [point.x, point.y]);
        let numbers: Vec<String> = numbers.map(|number| decimal(number, places)).collect();
        letter.to_owned() + &numbers.join(" ")
    };
    let element = |element: PathEl| match element {
        PathEl::MoveTo(start) => command("M", &[start]),
        PathEl::LineTo(end) => command("L", &[end]),
        PathEl::QuadTo(control, end) => command("Q", &[control, end]),
        PathEl::CurveTo(first, second, end) => command("C", &[first, second, end]),
        PathEl::ClosePath => command("Z", &[]),
    };
    path.iter().map(element).collect()
}
