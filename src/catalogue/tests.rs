use std::cmp::Reverse;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use proptest::prelude::*;

use super::*;
use crate::enumeration::Query;
use crate::figure::{Keyword, Subject};
use crate::tiling::samples::seeded;
use crate::tiling::{Dissection, Symmetry, SymmetryClass};

static ORDER_13: LazyLock<Vec<(Dissection, SymmetryClass)>> = LazyLock::new(|| {
    let mut quilts = Vec::new();
    Query::order(13)
        .for_each(|quilt| quilts.push((quilt.clone(), quilt.symmetry())))
        .unwrap();
    quilts
});

fn filters() -> impl Strategy<Value = Filter> {
    use Sort::*;
    let range = |limit: u64| {
        prop::option::weighted(
            0.3,
            (0..limit, 0..limit).prop_map(|(a, b)| a.min(b)..=a.max(b)),
        )
    };
    let classes = SymmetryClass::ALL[..4].iter().copied();
    let symmetries = classes
        .map(SymmetryFilter::Class)
        .chain([SymmetryFilter::Any]);
    let class = prop::option::weighted(0.4, prop::sample::select(symmetries.collect::<Vec<_>>()));
    let sort = prop::sample::select(vec![
        LargestSide,
        SmallestSide,
        FewestCrosses,
        MostCrosses,
        MostSymmetric,
        MostSizes,
    ]);
    let numbers = |limit: u64| prop::collection::vec(1..limit, 0..3);
    (
        range(25),
        numbers(25),
        class,
        range(5),
        prop::option::weighted(
            0.2,
            prop::sample::select(vec![Kind::Simple, Kind::Compound]),
        ),
        numbers(5),
        sort,
    )
        .prop_map(
            |(sides, excluded_sides, symmetry, crosses, kind, sizes, sort)| Filter {
                sides,
                excluded_sides,
                symmetry,
                crosses,
                kind,
                sizes,
                sort,
            },
        )
}

/// The same selection, from the dissections themselves.
fn plainly(filter: &Filter) -> Vec<(Dissection, SymmetryClass)> {
    let within = |range: &Option<RangeInclusive<u64>>, value: u64| {
        range.iter().all(|range| range.contains(&value))
    };
    let times = |sizes: &[u64], size: &u64| sizes.iter().filter(|other| *other == size).count();
    let mut quilts = ORDER_13.clone();
    quilts.retain(|(quilt, class)| {
        within(&filter.sides, quilt.width())
            && !filter.excluded_sides.contains(&quilt.width())
            && match filter.symmetry {
                None => true,
                Some(SymmetryFilter::Any) => {
                    Symmetry::all()
                        .filter(|&turn| quilt.transformed(turn) == *quilt)
                        .count()
                        > 1
                }
                Some(SymmetryFilter::Class(wanted)) => wanted == *class,
            }
            && within(&filter.crosses, quilt.crosses().len() as u64)
            && filter
                .kind
                .is_none_or(|kind| (kind == Kind::Simple) == quilt.is_simple())
            && filter
                .sizes
                .iter()
                .all(|size| times(&quilt.sorted_sizes(), size) >= times(&filter.sizes, size))
    });
    quilts.sort_by_cached_key(|(quilt, class)| {
        let first = match filter.sort {
            Sort::LargestSide => 0,
            Sort::SmallestSide => quilt.width() as i64,
            Sort::FewestCrosses => quilt.cross_count() as i64,
            Sort::MostCrosses => -(quilt.cross_count() as i64),
            Sort::MostSymmetric => -(*class as i64),
            Sort::MostSizes => -(quilt.sorted_sizes().chunk_by(|a, b| a == b).count() as i64),
        };
        (first, Reverse(quilt.numbers().collect::<Vec<_>>()))
    });
    quilts
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn pages_are_those_of_a_plain_filter_and_sort(filter in filters(), batch in 100..2500usize, start in 0..40usize) {
        let mut catalogue = Catalogue::new(13);
        for quilts in ORDER_13.chunks(batch) {
            let mut records = Vec::new();
            quilts.iter().for_each(|(quilt, class)| pack(quilt, *class, &mut records).unwrap());
            catalogue.extend(&records);
            catalogue.select(&filter).page(0..30);
        }
        let expected = plainly(&filter);
        let summary = catalogue.select(&filter).summary();
        prop_assert_eq!(summary.selected, expected.len());
        let of_any_class = plainly(&Filter { symmetry: None, ..filter.clone() });
        for class in SymmetryClass::ALL {
            let count = of_any_class.iter().filter(|(_, own)| *own == class).count();
            prop_assert_eq!(summary.count_of(Some(SymmetryFilter::Class(class))), count);
        }
        prop_assert!(catalogue.page(start..usize::MAX) == expected[start.min(expected.len())..]);
        if let Some((quilt, _)) = expected.get(start) {
            prop_assert_eq!(catalogue.position(&quilt.transformed(Symmetry::QUARTER_TURN)), Some(start));
        }
    }
}

#[test]
fn a_plate_is_sorted_as_the_gallery_is() {
    let subject = |(quilt, _): &(Dissection, SymmetryClass)| Subject::from(quilt);
    for sort in Option::<Sort>::ALL.iter().filter_map(|(_, sort)| *sort) {
        let mut plate: Vec<Subject> = ORDER_13.iter().map(subject).collect();
        sort.arrange(&mut plate, |subject| &subject.dissection);
        let gallery = plainly(&Filter {
            sort,
            ..Filter::default()
        });
        assert!(gallery.iter().map(subject).eq(plate), "{sort:?}");
    }
}

#[test]
fn quilts_with_sizes_past_a_byte_are_kept_sorted_and_filtered() {
    let run = crate::fewest::RUNS
        .iter()
        .find(|run| run.order == 24)
        .unwrap();
    let codes = &run.listing.as_ref().unwrap().tablecodes;
    let quilts = Vec::from_iter(
        codes
            .iter()
            .rev()
            .map(|code| code.parse::<Dissection>().unwrap()),
    );
    let (mut catalogue, mut records) = (Catalogue::new(24), Vec::new());
    for quilt in &quilts {
        pack(quilt, quilt.symmetry(), &mut records).unwrap();
    }
    catalogue.extend(&records);
    let mut check = |filter: Filter, keeps: &dyn Fn(&&Dissection) -> bool| {
        let shown = catalogue.select(&filter).page(0..quilts.len());
        assert!(
            !shown.is_empty()
                && shown
                    .iter()
                    .map(|(quilt, _)| quilt)
                    .eq(quilts.iter().filter(keeps))
        );
    };
    check(Filter::default(), &|_| true);
    check(
        Filter {
            kind: Some(Kind::Perfect),
            ..Filter::default()
        },
        &|quilt| quilt.is_perfect(),
    );
    let size = quilts.iter().flat_map(Dissection::sizes).max().unwrap();
    assert!(size > 255);
    check(
        Filter {
            sizes: vec![size],
            ..Filter::default()
        },
        &|quilt| quilt.sizes().any(|own| own == size),
    );
}
