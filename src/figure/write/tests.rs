use crate::figure::{Format, Style};
use crate::tiling::samples::figure_one;

fn written(settings: &[(&str, &str)], format: Format) -> String {
    let style = Style::from_settings(settings.iter().copied()).unwrap();
    let file = style.export([figure_one()], format).unwrap();
    String::from_utf8_lossy(&file.bytes).into_owned()
}

#[test]
fn a_pdfs_cap_height_is_that_of_its_capitals() {
    let pdf = written(&[], Format::Pdf);
    let heights = pdf
        .lines()
        .filter_map(|line| line.trim().strip_prefix("/CapHeight "));
    let heights = heights.map(|height| height.parse::<f64>().unwrap().round());
    // Expected: DejaVu's capitals are 1,493 of 2,048 units high.
    assert_eq!(Vec::from_iter(heights), [729.0]);
}
