//! The words under each cell of a figure.

use super::cells::FigureCell;
use crate::figure::scene::text;
use crate::figure::settings::{Titles, fill_in};
use crate::tiling::Subsquare;

/// By cell, as paragraphs that are yet to be broken into lines. `room` is the width of the narrowest column, in ems.
pub fn titles_of(cells: &[FigureCell], titles: &Titles, room: f64) -> Vec<Vec<String>> {
    let from = |template: &str, (index, cell): (usize, &FigureCell)| {
        let title = fill_in(template, |field| value_of(field, index, cell));
        title.expect("a template is checked when it is set")
    };
    let all = cells.iter().enumerate();
    let templates: &[&str] = match titles {
        Titles::None => return vec![Vec::new(); cells.len()],
        Titles::Template(template) => return all.map(|it| vec![from(template, it)]).collect(),
        Titles::Auto => {
            // The cells with no names are all worded alike, in the fullest way that each has room for.
            let unnamed = all.clone().filter(|(_, cell)| cell.name.is_none());
            let fits = |template: &&str| {
                unnamed
                    .clone()
                    .all(|it| text::width(&from(template, it)) <= room)
            };
            let mut wordings = usual_wordings(cells).iter().copied();
            wordings
                .find(|templates| templates.iter().all(fits))
                .unwrap_or_default()
        }
    };
    let title = |(index, cell): (usize, &FigureCell)| match &cell.name {
        Some(name) => vec![name.clone()],
        None => templates.iter().map(|it| from(it, (index, cell))).collect(),
    };
    all.map(title).collect()
}

/// Templates for each line of a title, the fullest first.
fn usual_wordings(cells: &[FigureCell]) -> &'static [&'static [&'static str]] {
    let first = &cells[0];
    let are_alike = cells
        .iter()
        .all(|cell| cell.content.dissection == first.content.dissection);
    // Dimensions are not those of a part, and they would answer a worksheet's question.
    let hides_size = |cell: &FigureCell| {
        !cell.style.only.is_empty() || cell.content.labels.iter().any(|it| it == "?")
    };
    let order = |cell: &FigureCell| cell.content.dissection.order();
    if are_alike || cells.iter().any(hides_size) {
        &[&["({letter})"]]
    } else if cells.iter().all(|cell| order(cell) == order(first)) {
        &[&["{width}×{height}"]]
    } else {
        &[
            &["{width}×{height}, order {order}"],
            &["{width}×{height}", "order {order}"],
            &["{width}×{height}"],
            &["order {order}"],
        ]
    }
}

fn value_of(field: &str, index: usize, cell: &FigureCell) -> Option<String> {
    let dissection = &cell.content.dissection;
    let (width, height) = (dissection.width(), dissection.height());
    Some(match field {
        // Cells are lettered as squares are: a to z, and then aa.
        "letter" => Subsquare::new(index).to_string(),
        "number" => (index + 1).to_string(),
        "name" => cell.name.clone().unwrap_or_default(),
        "side" if width != height => format!("{width}×{height}"),
        "side" | "width" => width.to_string(),
        "height" => height.to_string(),
        "order" => dissection.order().to_string(),
        _ => return None,
    })
}
