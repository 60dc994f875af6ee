use proptest::prelude::*;
use proptest::sample::Index;

use super::*;
use crate::cover::rectangle::fewest_covering;
use crate::network::shapes::{Extent, ShapeTable, Stopped};
use crate::tiling::Square;
use crate::tiling::samples::seeded;

fn solve(width: u64, height: u64, shapes: &mut ShapeTable) -> FewestRectangle {
    let size = RectangleSize::new(width, height).unwrap();
    let answer = RectangleSolver::usual_answer(size, shapes);
    assert!(answer.lower_bound() <= answer.order(), "{size}");
    if let Some(tiling) = answer.tiling() {
        assert_eq!(
            (tiling.width(), tiling.height(), tiling.order()),
            (width, height, answer.order())
        );
        let is_full_width = |square: &Square| square.size == width.min(height);
        let squares = tiling.squares();
        assert!(
            squares.is_sorted_by_key(|square| !is_full_width(square)),
            "{size} does not begin with its squares of the full width"
        );
    }
    answer
}

#[test]
fn exact_cover_agrees_on_every_rectangle_to_20_by_20() {
    let shapes = &mut new_table();
    for (width, height) in
        (1..=20).flat_map(|height| (1..=height).map(move |width| (width, height)))
    {
        let expected = fewest_covering(width, height);
        for [width, height] in [[width, height], [height, width]] {
            let answer = solve(width.into(), height.into(), shapes);
            assert_eq!(
                (answer.order(), answer.is_proved()),
                (expected, true),
                "{width}x{height}"
            );
        }
    }
}

#[test]
fn long_rectangles_have_their_published_orders() {
    // Expected: OEIS A219158 (CC BY-SA 4.0), h(386, 1) to h(386, 48).
    let expected = [
        386, 193, 131, 98, 81, 67, 61, 52, 49, 42, 41, 36, 36, 32, 32, 30, 29, 27, 27, 25, 25, 23,
        24, 22, 23, 20, 22, 20, 22, 19, 20, 19, 20, 18, 19, 17, 19, 17, 18, 16, 18, 16, 17, 16, 17,
        16, 17, 15,
    ];
    let shapes = &mut new_table();
    for (height, order) in (1..).zip(expected) {
        let answer = solve(386, height, shapes);
        assert_eq!((answer.order(), answer.is_proved()), (order, true));
    }
}

/// The search finds whatever a table of its depth has, so it need not be run. The shapes' own tests cover the
/// rectangles that are not long.
#[test]
#[ignore = "takes minutes; part of `make verify`"]
fn the_usual_search_reaches_every_long_rectangle_to_1000() {
    let (deep, shapes) = (ShapeTable::new(17).filled(), &mut new_table());
    for long in 1..=1_000 {
        for short in 1..=long / 3 {
            let size = RectangleSize::new(long, short).unwrap();
            let order = deep.order(RectangleSolver::new(size, shapes).rest);
            assert!(order.is_some_and(|it| it <= size.usual_depth()), "{size}");
        }
    }
}

#[test]
#[ignore = "takes a minute; part of `make verify`"]
fn no_straight_cuts_into_tabled_rectangles_beat_any_answer_to_388() {
    let (deep, shapes) = (ShapeTable::new(18).filled(), &mut new_table());
    for height in 1..=388 {
        let mut by_width = vec![0];
        for width in 1..=388 {
            let cuts = (1..width).map(|at| by_width[at] + by_width[width - at]);
            let best = cuts
                .chain(deep.order(Extent::new(width as u64, height)))
                .min()
                .unwrap_or(height as usize);
            by_width.push(best);
            if width as u64 >= height {
                let answer = solve(width as u64, height, shapes);
                assert_eq!(
                    (answer.order(), answer.is_proved()),
                    (best, true),
                    "{width}x{height}"
                );
            }
        }
    }
}

#[test]
fn published_rectangles_are_proved() {
    let shapes = &mut new_table();
    // Expected: OEIS A219158 and its comments, and for 697 × 611, V. Jandhyala (preprint, 2026).
    for (width, height, order) in [(13, 11, 6), (112, 53, 11), (59, 53, 11), (697, 611, 14)] {
        let answer = solve(width, height, shapes);
        assert_eq!((answer.order(), answer.is_proved()), (order, true));
    }
}

#[test]
#[ignore = "takes some seconds; part of `make verify`"]
fn the_first_oblongs_that_need_15_to_18_squares_are_those_stated() {
    let deep = ShapeTable::new(17).filled();
    let first_past = |order| {
        let is_past = |&n: &u64| {
            deep.order(Extent::new(n, n + 1))
                .is_none_or(|own| own > order)
        };
        (1..).find(is_past).unwrap()
    };
    let firsts = [14, 15, 16, 17].map(first_past);
    // These values are in `docs/results.md`.
    assert_eq!(firsts, [661, 1_078, 1_899, 3_445]);
    for (n, order) in firsts.into_iter().zip(15..) {
        let answer = solve(n, n + 1, &mut new_table());
        assert_eq!((answer.order(), answer.is_proved()), (order, true));
    }
}

#[test]
fn a_cut_into_two_tabled_rectangles_is_found() {
    let shapes = &mut new_table();
    for (width, height, order) in [(20_399, 14_430, 20), (56_267, 59_549, 23)] {
        let answer =
            RectangleSolver::new(RectangleSize::new(width, height).unwrap(), shapes).answer();
        assert!(answer.order() <= order, "{width}x{height}");
    }
}

#[test]
fn a_table_that_is_grown_for_a_rectangle_serves_as_a_full_one_does() {
    let full = new_table().filled();
    for (width, height) in (1..=12).map(|step| (step * step * 5 + 1, step * 7)) {
        let size = RectangleSize::new(width, height).unwrap();
        let answer = RectangleSolver::with_table(size, &full).answer();
        assert_eq!(
            RectangleSolver::new(size, &mut new_table()).answer(),
            answer
        );
    }
}

#[test]
fn trimming_never_loses_what_the_table_knows() {
    let shapes = &mut new_table();
    let mut untrimmable = 0;
    for short in 2..=120 {
        for long in 2 * short..=5 * short {
            let Some(order) = shapes.grow_to_find(Extent::new(long, short)) else {
                continue;
            };
            let size = RectangleSize::new(long, short).unwrap();
            assert_eq!(
                RectangleSolver::new(size, shapes).answer().order(),
                order,
                "{size}"
            );
            let shorter = shapes.order(Extent::new(long - short, short));
            untrimmable += usize::from(shorter != Some(order - 1));
        }
    }
    assert!(untrimmable > 0);
}

#[test]
fn too_many_squares_are_counted_and_not_placed() {
    let answer = fewest_rectangle(3, 1_000_000).unwrap();
    assert_eq!(
        (answer.order(), answer.is_proved(), answer.tiling()),
        (333_336, true, None)
    );
    assert!(fewest_rectangle(5_000, 1).unwrap().tiling().is_some());
}

#[test]
fn a_search_that_is_stopped_keeps_its_tiling_and_claims_no_more() {
    let shapes = &mut new_table();
    let mut solver = RectangleSolver::new(RectangleSize::new(4_999, 4_567).unwrap(), shapes);
    let before = solver.answer();
    assert_eq!(
        solver.deepen(18, shapes, &mut |_| Err(Stopped)),
        Err(Stopped)
    );
    assert!(solver.answer() == before && !before.is_proved());
}

#[test]
fn a_target_is_read_as_people_write_it() {
    let rectangle = |width, height| {
        Ok(Target::Rectangle(
            RectangleSize::new(width, height).unwrap(),
        ))
    };
    assert_eq!(Target::parse("13"), Ok(Target::Side(13)));
    for text in ["13x11", "13X11", " 13 × 11 ", "13*11"] {
        assert_eq!(Target::parse(text), rectangle(13, 11));
    }
    assert_eq!(Target::parse("10^6x1,000"), rectangle(1_000_000, 1_000));
    assert_eq!(Target::parse("10^6x10^3"), rectangle(1_000_000, 1_000));
    for (texts, cause) in [
        ("13x x11 0x5 1.5x2 2x3x4 -3x2", "is not a rectangle"),
        ("1000001x2 2x10000000000000000", "past the limit"),
        ("2*10^6 5x10^3 40×10^9", "is ambiguous"),
    ] {
        for text in texts.split(' ') {
            let error = Target::parse(text).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn rectangles_to_1000_are_proved(sizes in prop::collection::vec((300..=1000u64, 0.001..1.0f64), 6)) {
        let shapes = &mut new_table();
        for (long, share) in sizes {
            prop_assert!(solve((long as f64 * share).ceil() as u64, long, shapes).is_proved());
        }
    }

    /// The hard ones are made of rectangles that are large for their order.
    #[test]
    fn no_two_tabled_rectangles_side_by_side_beat_the_answer(pairs in any::<[[Index; 2]; 4]>()) {
        let shapes = new_table().filled();
        let mut large = Vec::from_iter((90..=130).flat_map(|a| (90..=130).map(move |b| (a, b))));
        large.retain(|&(a, b)| {
            let extent = Extent::new(a, b);
            extent.multiple() == 1 && shapes.order(extent) == Some(10)
        });
        for pair in pairs {
            let [(a, b), (c, d)] = pair.map(|index| *index.get(&large));
            let size = RectangleSize::new(a * d + c * b, b * d).unwrap();
            prop_assert!(RectangleSolver::with_table(size, &shapes).answer().order() <= 20, "{size}");
        }
    }

    #[test]
    fn any_rectangle_is_tiled_with_few_squares(long in 1..=1_000_000u64, gap in 1..4u64, other in 1..=1_000_000u64) {
        let shapes = &mut new_table();
        for short in [long.saturating_sub(gap).max(1), other] {
            let answer = RectangleSolver::new(RectangleSize::new(long, short).unwrap(), shapes).answer();
            let trimmed = (long.max(short) / long.min(short)) as usize;
            prop_assert!((answer.lower_bound()..=trimmed + 60).contains(&answer.order()));
        }
    }
}
