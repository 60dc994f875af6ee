use crate::support::keyword::Keyword;
use proptest::prelude::*;

use super::samples::{duijvestijn, figure_one, from_tablecode, rectangles, seeded};
use super::*;

/// The definition, applied to every pair of corners.
fn simple_by_definition(dissection: &Dissection) -> bool {
    let squares = dissection.squares();
    !squares.iter().any(|a| {
        squares
            .iter()
            .filter(|b| b.right() > a.x && b.bottom() > a.y)
            .any(|b| {
                let within = |s: &&Square| {
                    s.x >= a.x && s.y >= a.y && s.right() <= b.right() && s.bottom() <= b.bottom()
                };
                let inside: Vec<&Square> = squares.iter().filter(within).collect();
                let area: u128 = inside.iter().map(|square| square.area()).sum();
                (2..squares.len()).contains(&inside.len())
                    && area == u128::from((b.right() - a.x) * (b.bottom() - a.y))
            })
    })
}

#[test]
fn figure_one_has_the_papers_cross() {
    let crosses = figure_one().crosses();
    let names = |c: &Cross| {
        [c.north_west, c.north_east, c.south_west, c.south_east]
            .map(|subsquare| subsquare.to_string())
            .concat()
    };
    assert_eq!(crosses.iter().map(names).collect::<Vec<_>>(), ["ecfg"]);
}

#[test]
fn duijvestijns_square_is_simple_and_perfect() {
    let square = duijvestijn();
    assert!(square.is_simple() && square.is_perfect() && square.is_prime());
    assert!(!figure_one().is_simple() && !figure_one().is_perfect());
}

#[test]
fn a_subrectangle_of_unequal_squares_is_compound() {
    assert!(from_tablecode("9 33 32 18 15 7 8 14 4 10 1 9").is_simple());
    assert!(!from_tablecode("10 33 65 18 15 7 8 14 4 10 1 9 33").is_simple());
}

#[test]
fn each_class_names_its_own_group() {
    for class in SymmetryClass::ALL {
        let group = class.group();
        assert_eq!(group.class(), class);
        assert!(
            group
                .iter()
                .all(|a| group.iter().all(|b| group.contains(a.then(b))))
        );
        assert_eq!(serde_json::to_value(class).unwrap(), class.keyword());
    }
    assert_eq!(Symmetry::QUARTER_TURN.side(Side::North), Side::East);
}

#[test]
fn faults_name_the_square() {
    let message = |result: Result<Dissection, TilingError>| result.unwrap_err().to_string();
    let unit = |x, y| Square { x, y, size: 1 };
    assert!(
        message(Dissection::from_sizes(2, Some(1), &[1, 1, 1]))
            .contains("third size, 1, is left over")
    );
    assert!(message(Dissection::from_squares(&[unit(0, 0), unit(0, 0)])).contains("second square"));
    assert!(message(Dissection::from_squares(&[unit(0, 0), unit(2, 0)])).contains("gap at (1, 0)"));
    assert!(message(Dissection::from_squares(&[unit(u64::MAX, 0)])).contains("past the limit"));
    assert!(
        message(Dissection::from_sizes(MAX_SIDE, None, &[MAX_SIDE; 2])).contains("past the limit")
    );
}

#[test]
fn letters_go_on_past_z() {
    assert_eq!(
        [0, 25, 26, 701, 702].map(|index| Subsquare::new(index).to_string()),
        ["a", "z", "aa", "zz", "aaa"]
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn sizes_and_squares_build_the_same_dissection(d in rectangles(9)) {
        let sizes: Vec<u64> = d.sizes().collect();
        prop_assert_eq!(&Dissection::from_sizes(d.width(), None, &sizes).unwrap(), &d);
    }

    #[test]
    fn symmetries_compose(d in rectangles(6)) {
        for (a, b) in Symmetry::all().flat_map(|a| Symmetry::all().map(move |b| (a, b))) {
            prop_assert_eq!(d.transformed(a).transformed(b), d.transformed(a.then(b)));
            prop_assert_eq!(b.side(a.side(Side::East)), a.then(b).side(Side::East));
        }
    }

    #[test]
    fn properties_ignore_orientation(d in rectangles(9)) {
        for image in Symmetry::all().map(|symmetry| d.transformed(symmetry)) {
            prop_assert_eq!(image.canonical(), d.canonical());
            prop_assert_eq!(image.symmetry(), d.symmetry());
            prop_assert_eq!(image.crosses().len(), d.cross_count());
            prop_assert_eq!(image.is_simple(), simple_by_definition(&d));
        }
    }

    #[test]
    fn inner_segments_balance(d in rectangles(9), picks in prop::collection::vec(0..4usize, 20)) {
        let resolutions: Vec<Resolution> = picks.iter().map(|&pick| Resolution::ALL[pick]).collect();
        let segments = d.segments(&resolutions);
        let width = |along: &[Subsquare]| along.iter().map(|&index| d.squares()[index].size).sum::<u64>();
        for segment in &segments[1..segments.len() - 1] {
            prop_assert_eq!(width(&segment.above), segment.east - segment.west);
            prop_assert_eq!(width(&segment.below), segment.east - segment.west);
        }
    }
}
