use super::*;
use crate::tiling::Dissection;

#[test]
fn each_orders_largest_rectangle_is_the_published_one() {
    let shapes = ShapeTable::new(14).filled();
    // Expected: OEIS A338861.
    let areas = [
        1, 2, 6, 15, 42, 143, 399, 1190, 4209, 10920, 37245, 109886, 339745, 1037186,
    ];
    for (order, area) in (1..).zip(areas) {
        let summary = shapes.summary(order);
        assert_eq!(summary.greatest_area(), Some(area));
        assert_eq!(summary.counterexamples, []);
    }
}

/// Six squares also tile 3 × 3, which the table leaves out, so a list of smaller shapes would settle nothing.
#[test]
fn a_small_rectangle_is_not_taken_for_the_largest() {
    let summary = OrderSummary {
        largest: Some(Extent::new(6, 1)),
        ..ShapeTable::new(6).filled().summary(6)
    };
    assert_eq!(summary.greatest_area(), None);
}

/// This shows that the depth to which a rectangle is usually searched proves all of these.
fn assert_tiled(shapes: &ShapeTable, longest: u64) {
    for long in 1..=longest {
        assert!(
            (long.div_ceil(3)..=long).all(|short| shapes.order(Extent::new(long, short)).is_some()),
            "{long}"
        );
    }
}

#[test]
fn sixteen_squares_tile_every_rectangle_to_1000_that_is_not_long() {
    assert_tiled(&ShapeTable::new(16).filled(), 1_000);
}

#[test]
#[ignore = "takes a quarter of a minute; part of `make verify`"]
fn eighteen_squares_tile_every_rectangle_to_5000_that_is_not_long() {
    assert_tiled(&ShapeTable::new(18).filled(), 5_000);
}

/// Without squares in series, some ratios come first at a multiple, as a counterexample would.
#[test]
fn with_the_triangle_left_out_the_conjecture_fails() {
    let mut shapes = ShapeTable::new(13);
    shapes.skeletons.remove(0);
    let shapes = shapes.filled();
    let mut found = 0;
    for order in 2..=13 {
        for shape in shapes.summary(order).counterexamples {
            assert_eq!(shapes.order(shape), Some(order));
            assert!(shapes.order(shape.ratio()).is_none_or(|own| own > order));
            let tiling = Dissection::from_squares(&shapes.tile(shape).unwrap()).unwrap();
            assert_eq!((tiling.width(), tiling.order()), (shape.long(), order));
            found += 1;
        }
    }
    assert!(found > 0);
}

/// The table has no frames, and its heaviest part may hold nearly every square.
#[test]
fn the_search_with_half_a_table_agrees_with_a_whole_one() {
    let whole = ShapeTable::new(13).filled();
    let half = ShapeTable::new(7).filled();
    for step in 1..300 {
        let scale = [1, 1, 6][step as usize % 3];
        let extent = Extent::new(scale * (150 + step), scale * (100 + step * 37 % 149));
        let search = |order| half.search(extent, order, &mut |_| Ok(())).unwrap();
        let found = (2..=13)
            .find_map(search)
            .map(|squares| Dissection::from_squares(&squares).unwrap());
        assert_eq!(
            found.as_ref().map(Dissection::order),
            whole.order(extent),
            "{extent:?}"
        );
        assert!(
            found.is_none_or(|it| (it.width(), it.height()) == (extent.long(), extent.short()))
        );
    }
}
