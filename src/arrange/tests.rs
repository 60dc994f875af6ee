use proptest::prelude::*;

use super::*;
use crate::tiling::samples::{duijvestijn, rectangles, seeded};
use crate::tiling::{Dissection, MAX_SIDE};

/// A few steps at a time, as the page takes them.
fn arranged(sizes: &[u64], target: TargetShape) -> Result<Vec<Dissection>, ArrangeError> {
    let mut arranger = Arranger::new(sizes, target)?;
    let mut found = Vec::new();
    let mut progress = 0.0;
    while !arranger.is_done() {
        found.extend(arranger.advance(&mut 50));
        assert!((progress..=1.0).contains(&arranger.progress()));
        progress = arranger.progress();
    }
    arranger.check_found().map(|()| found)
}

#[test]
fn sizes_that_tile_nothing_say_why() {
    use ArrangeError::*;
    let too_long = u128::from(MAX_SIDE) * 2;
    for (sizes, target, expected) in [
        (&[][..], TargetShape::Square, Empty),
        (&[3, 2], TargetShape::Any, NoRectangle { area: 13 }),
        (&[4, 3], TargetShape::Any, NoRectangle { area: 25 }),
        (&[1, 0], TargetShape::Square, ZeroSize),
        (&[1; 101], TargetShape::Square, TooManySizes { count: 101 }),
        (
            &[MAX_SIDE; 4],
            TargetShape::Square,
            TooLong { side: too_long },
        ),
        (&[2, 1, 1], TargetShape::Square, AreaNotSquare { area: 6 }),
        (
            &[2, 1, 1],
            TargetShape::Side(4),
            AreaNotMultiple { area: 6, width: 4 },
        ),
        (
            &[2, 1, 1],
            TargetShape::Side(0),
            AreaNotMultiple { area: 6, width: 0 },
        ),
        (
            &[4, 3],
            TargetShape::Square,
            NoTiling {
                width: 5,
                height: 5,
            },
        ),
    ] {
        assert_eq!(arranged(sizes, target), Err(expected));
    }
}

#[test]
fn the_most_sizes_are_arranged() {
    assert_eq!(
        arranged(&[7; MAX_SIZES], TargetShape::Square).unwrap()[0].width(),
        70
    );
}

#[test]
fn sizes_with_countless_tilings_give_some_at_once() {
    let sizes = [vec![1; 25], vec![2; 10], vec![3; 7], vec![4]].concat();
    let mut arranger = Arranger::new(&sizes, TargetShape::Square).unwrap();
    let mut steps = 50_000;
    assert!(std::iter::from_fn(|| arranger.advance(&mut steps)).count() > 1);
}

#[test]
fn the_first_tiling_of_duijvestijns_sizes_is_his() {
    let mut arranger = Arranger::new(&duijvestijn().sorted_sizes(), TargetShape::Square).unwrap();
    let mut steps = u32::MAX;
    assert_eq!(arranger.advance(&mut steps), Some(duijvestijn()));
}

#[test]
fn any_rectangle_is_found_though_its_area_is_too_large_to_factorise() {
    let unit = MAX_SIDE / 3 - 2;
    let found = arranged(&[2 * unit, unit, unit], TargetShape::Any).unwrap();
    assert_eq!((found.len(), found[0].width()), (1, 3 * unit));
    let unrelated = Vec::from_iter((0..40).map(|power| (1 << 41) + (1 << power)));
    let refusal = Arranger::new(&unrelated, TargetShape::Any).err();
    assert_eq!(refusal, Some(ArrangeError::TooManyWidths));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_rectangle_is_found_once_among_the_tilings_by_its_sizes(rectangle in rectangles(5)) {
        let sizes = rectangle.sorted_sizes();
        let found = arranged(&sizes, TargetShape::Side(rectangle.width())).unwrap();
        prop_assert_eq!(found.iter().filter(|&one| *one == rectangle.canonical()).count(), 1);
        for tiling in found {
            prop_assert_eq!(&tiling.sorted_sizes(), &sizes);
            prop_assert_eq!(tiling.canonical(), tiling);
        }
    }

    #[test]
    fn any_width_gives_the_tilings_of_every_width(rectangle in rectangles(4)) {
        let sizes = rectangle.sorted_sizes();
        let sides = (1..=(rectangle.width() * rectangle.height()).isqrt()).rev();
        let each = sides.flat_map(|side| arranged(&sizes, TargetShape::Side(side)).unwrap_or_default());
        prop_assert_eq!(arranged(&sizes, TargetShape::Any).unwrap(), Vec::from_iter(each));
    }
}
