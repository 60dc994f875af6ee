use proptest::prelude::*;

use super::*;
use crate::tiling::samples::{duijvestijn, rectangles, seeded};
use crate::tiling::{Dissection, MAX_SIDE};

/// A few steps at a time, as the page takes them.
fn arranged(sizes: &[u64], width: Option<u64>) -> Result<Vec<Dissection>, ArrangeError> {
    let mut arranger = Arranger::new(sizes, width)?;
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
    for (sizes, width, expected) in [
        (&[][..], None, Empty),
        (&[1, 0], None, ZeroSize),
        (&[1; 101], None, TooManySizes { count: 101 }),
        (&[MAX_SIDE; 4], None, TooLong { side: too_long }),
        (&[2, 1, 1], None, AreaNotSquare { area: 6 }),
        (&[2, 1, 1], Some(4), AreaNotMultiple { area: 6, width: 4 }),
        (&[2, 1, 1], Some(0), AreaNotMultiple { area: 6, width: 0 }),
        (
            &[4, 3],
            None,
            NoTiling {
                width: 5,
                height: 5,
            },
        ),
    ] {
        assert_eq!(arranged(sizes, width), Err(expected));
    }
}

#[test]
fn the_most_sizes_are_arranged() {
    assert_eq!(arranged(&[7; MAX_SIZES], None).unwrap()[0].width(), 70);
}

#[test]
fn sizes_with_countless_tilings_give_some_at_once() {
    let sizes = [vec![1; 25], vec![2; 10], vec![3; 7], vec![4]].concat();
    let mut arranger = Arranger::new(&sizes, None).unwrap();
    let mut steps = 50_000;
    assert!(std::iter::from_fn(|| arranger.advance(&mut steps)).count() > 1);
}

#[test]
fn the_first_tiling_of_duijvestijns_sizes_is_his() {
    let mut arranger = Arranger::new(&duijvestijn().sorted_sizes(), None).unwrap();
    let mut steps = u32::MAX;
    assert_eq!(arranger.advance(&mut steps), Some(duijvestijn()));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_rectangle_is_found_once_among_the_tilings_by_its_sizes(rectangle in rectangles(5)) {
        let sizes = rectangle.sorted_sizes();
        let found = arranged(&sizes, Some(rectangle.width())).unwrap();
        prop_assert_eq!(found.iter().filter(|&one| *one == rectangle.canonical()).count(), 1);
        for tiling in found {
            prop_assert_eq!(&tiling.sorted_sizes(), &sizes);
            prop_assert_eq!(tiling.canonical(), tiling);
        }
    }
}
