//! Plates: their grids, their captions, and labels on all of their figures or on none.

use proptest::prelude::*;

use super::super::*;
use super::legibility::{assert_legible, labels, lines_of};
use super::style;
use crate::tiling::Subject;
use crate::tiling::samples::{duijvestijn, figure_one, rectangles, seeded};

fn layers(subjects: &[Panel], settings: &str) -> Vec<&'static str> {
    let drawing = Drawing::new(subjects, &style(settings), Format::Svg).unwrap();
    drawing.pages()[0].layers.iter().map(|it| it.name).collect()
}

#[test]
fn a_plate_has_a_graph_only_if_it_is_asked_for() {
    let pair = [figure_one().into(), figure_one().into()];
    assert_eq!(
        layers(&pair, ""),
        ["fills", "outlines", "labels", "captions"]
    );
    assert!(layers(&pair, "overlay=graph").contains(&"vertices"));
    assert!(layers(&pair[..1], "").contains(&"vertices"));
}

#[test]
fn one_figure_with_no_room_for_its_labels_leaves_the_whole_plate_without() {
    let mut plate = vec![Panel::from(figure_one()); 6];
    plate.push(duijvestijn().into());
    assert_eq!(layers(&plate, ""), ["fills", "outlines", "captions"]);
    let drawing = Drawing::new(&plate, &style(""), Format::Svg).unwrap();
    assert!(matches!(
        drawing.notes(),
        [Note::LabelsLeftOut {
            count: 69,
            room: Some(_)
        }]
    ));
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn any_plate_is_legible_and_keeps_within_its_height(
        quilts in prop::collection::vec(rectangles(6), 2..24),
        width in 10..200u32,
        height in 10..250u32,
        columns in 0..5u32,
        overlay in prop::sample::select(&["none", "graph", "network"][..]),
        is_named: bool,
        format in prop::sample::select(&[Format::Svg, Format::Pdf][..]),
    ) {
        let style = style(&format!("width={width}&height={height}&columns={columns}&overlay={overlay}"));
        let name = is_named.then(|| "A name of some length".to_owned());
        let subject = |dissection| Subject { dissection, name: name.clone() }.into();
        let subjects: Vec<Panel> = quilts.into_iter().map(subject).collect();
        let cells = layout::cells::cells_of(&subjects, &style).unwrap();
        let pages_of = |has_pages| layout::columns::choose_grid(&cells, &style, has_pages).pages(false).unwrap();
        let pages = pages_of(format == Format::Pdf);
        // Only columns that are asked for, and do not fit, make a PDF differ.
        if pages.len() == 1 {
            prop_assert!(pages == pages_of(false));
        } else {
            prop_assert!(format == Format::Pdf && columns > 0);
        }
        let squares: usize = subjects.iter().map(|subject| subject.dissection.order()).sum();
        prop_assert_eq!(pages.iter().map(|page| page.squares().count()).sum::<usize>(), squares);
        let sizes = pages.iter().flat_map(labels).filter(|it| matches!(it.layer, "labels" | "vertices")).count();
        let is_noted = pages.iter().any(|page| page.labels_left_out >= page.squares().count());
        // A few figures may have leaders and lists.
        let is_detailed = subjects.len() <= layout::cells::MAX_DETAILED;
        prop_assert!(is_detailed || sizes == squares || sizes == 0 && is_noted);
        for page in pages {
            prop_assert!(page.size.height <= f64::from(height) * POINTS_PER_MM + 0.001);
            prop_assert!(is_detailed || lines_of(&page, "leaders").is_empty());
            assert_legible(&page, 6.0);
        }
    }
}
