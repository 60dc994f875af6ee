use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use proptest::prelude::*;

use super::*;
use crate::enumeration::Query;
use crate::relations::Grouping;
use crate::support::keyword::Keyword;
use crate::tiling::samples::seeded;
use crate::tiling::{Dissection, Subject, Symmetry, SymmetryClass};

static ORDER_13: LazyLock<Vec<(Dissection, SymmetryClass)>> = LazyLock::new(|| {
    let mut quilts = Vec::new();
    Query::order(13)
        .for_each(|quilt| quilts.push((quilt.clone(), quilt.symmetry())))
        .unwrap();
    quilts
});

fn filters() -> impl Strategy<Value = Filter> {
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
    let sort = prop::sample::select(Vec::from_iter(Option::<Sort>::all().flatten()));
    let grouping = || prop::sample::select(vec![Grouping::Family, Grouping::Sizes]);
    let numbers = |limit: u64| prop::collection::vec(1..limit, 0..3);
    (
        range(25),
        prop::bool::weighted(0.15),
        class,
        range(5),
        prop::option::weighted(
            0.2,
            prop::sample::select(vec![Kind::Simple, Kind::Compound]),
        ),
        numbers(5),
        prop::option::of(sort),
        prop::option::of(grouping()),
        prop::option::weighted(0.2, (grouping(), 0..2277usize)),
    )
        .prop_map(
            |(sides, optimal, symmetry, crosses, kind, sizes, sort, grouping, only)| Filter {
                sides,
                optimal,
                grouping,
                only: only.map(|(grouping, at)| Relatives::new(grouping, &ORDER_13[at].0)),
                find: String::new(),
                symmetry,
                crosses,
                kind,
                sizes,
                sort,
            },
        )
}

/// For each quilt, the greatest of its family.
static LEADERS: LazyLock<HashMap<Dissection, Dissection>> = LazyLock::new(|| {
    let leaders = ORDER_13
        .iter()
        .filter(|(quilt, _)| quilt.leads_its_family().unwrap());
    let family = |(leader, _): &'static (Dissection, _)| {
        leader
            .family()
            .unwrap()
            .into_iter()
            .map(|it| (it, leader.clone()))
    };
    leaders.flat_map(family).collect()
});

fn group_key(quilt: &Dissection, grouping: Grouping) -> Vec<u64> {
    match grouping {
        Grouping::Sizes => quilt.sorted_sizes(),
        Grouping::Family => LEADERS[quilt].numbers().collect(),
    }
}

/// What a filter selects, worked out from the dissections themselves.
fn plainly(filter: &Filter) -> Vec<Card> {
    let within = |range: &Option<RangeInclusive<u64>>, value: u64| {
        range.iter().all(|range| range.contains(&value))
    };
    let times = |sizes: &[u64], size: &u64| sizes.iter().filter(|other| *other == size).count();
    let only = filter
        .only
        .as_ref()
        .map(|it| (it.grouping, group_key(&it.of(), it.grouping)));
    let mut quilts = ORDER_13.clone();
    quilts.retain(|(quilt, class)| {
        within(&filter.sides, quilt.width())
            && (!filter.optimal || crate::fewest::lower_bound(quilt.width()) == 13)
            && only
                .as_ref()
                .is_none_or(|(grouping, key)| group_key(quilt, *grouping) == *key)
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
    quilts.sort_by(|a, b| b.0.compare_codes(&a.0));
    let mut cards: Vec<Card> = Vec::new();
    let mut places = HashMap::new();
    for (quilt, class) in quilts {
        let key = filter.grouping_in_force().map(|it| group_key(&quilt, it));
        let members = key.as_ref().map(|_| 0);
        let place = key.map_or(cards.len(), |key| *places.entry(key).or_insert(cards.len()));
        if place == cards.len() {
            let (subject, line) = (quilt.into(), None);
            cards.push(Card {
                subject,
                class,
                members,
                line,
            });
        }
        cards[place].members = cards[place].members.map(|count| count + 1);
    }
    cards.sort_by_cached_key(|Card { subject, class, .. }| {
        let quilt = &subject.dissection;
        let first = match filter.sort.unwrap_or_default() {
            Sort::LargestSide => 0,
            Sort::SmallestSide => quilt.width() as i64,
            Sort::FewestCrosses => quilt.cross_count() as i64,
            Sort::MostCrosses => -(quilt.cross_count() as i64),
            Sort::MostSymmetric => -(*class as i64),
            Sort::MostSizes => -(quilt.sorted_sizes().chunk_by(|a, b| a == b).count() as i64),
        };
        (first, Reverse(quilt.numbers().collect::<Vec<_>>()))
    });
    cards
}

proptest! {
    #![proptest_config(seeded(120))]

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
        while catalogue.select(&filter).summary().unfinished.is_some() {}
        let summary = catalogue.summary();
        prop_assert_eq!(summary.selected, expected.len());
        prop_assert_eq!(summary.members, expected.iter().map(|it| it.members.unwrap_or(1)).sum::<usize>());
        for symmetry in [None, Some(SymmetryFilter::Any), Some(SymmetryFilter::Class(SymmetryClass::Diagonal))] {
            let count = plainly(&Filter { symmetry, ..filter.clone() }).len();
            prop_assert_eq!(summary.by_class.count_of(symmetry), count);
        }
        prop_assert!(catalogue.page(start..usize::MAX) == expected[start.min(expected.len())..]);
        if let Some(card) = expected.get(start) {
            prop_assert_eq!(catalogue.position(&card.subject.dissection.transformed(Symmetry::QUARTER_TURN)), Some(start));
        }
    }

    #[test]
    fn a_file_is_filtered_grouped_and_sorted_as_an_order_is(filter in filters(), start in 0..20usize) {
        let filter = Filter { sort: filter.sort.or(Some(Sort::LargestSide)), ..filter };
        let mut list = OpenedList::default();
        ORDER_13.iter().for_each(|(quilt, _)| list.push(quilt.into(), None));
        while list.select(&filter).summary().unfinished.is_some() {}
        let expected = plainly(&filter);
        prop_assert!(list.page(0..usize::MAX) == expected);
        prop_assert_eq!(list.summary().by_class.count_of(filter.symmetry), expected.len());
        if let Some(card) = expected.get(start) {
            prop_assert_eq!(list.position(&card.subject.dissection.transformed(Symmetry::MIRROR)), Some(start));
        }
    }
}

#[test]
fn a_file_keeps_its_order_and_is_searched_by_name_or_by_line() {
    let mut list = OpenedList::default();
    for (place, name) in [None, Some("Willcocks 175"), Some("AJD, Müller")]
        .into_iter()
        .enumerate()
    {
        let (dissection, name) = (ORDER_13[place].0.clone(), name.map(str::to_owned));
        list.push(Subject { dissection, name }, Some(1000 * place + 175));
    }
    let mut lines = |find: &str| {
        let find = find.to_owned();
        let cards = list
            .select(&Filter {
                find,
                ..Filter::default()
            })
            .page(0..9);
        Vec::from_iter(cards.iter().filter_map(|card| card.line))
    };
    assert_eq!(lines(""), [175, 1175, 2175]);
    assert_eq!(lines("175"), [175, 1175]);
    assert_eq!([lines(" ajd"), lines("Line 2,175")], [[2175]; 2]);
    assert_eq!([lines("muller"), lines("MU\u{308}L")], [[2175]; 2]);
}

#[test]
fn a_plate_is_sorted_as_the_gallery_is() {
    let subject = |(quilt, _): &(Dissection, SymmetryClass)| Subject::from(quilt);
    for sort in Option::<Sort>::all().flatten() {
        let mut plate: Vec<Subject> = ORDER_13.iter().map(subject).collect();
        sort.arrange(&mut plate, |subject| &subject.dissection);
        let gallery = plainly(&Filter {
            sort: Some(sort),
            ..Filter::default()
        });
        assert!(
            gallery.into_iter().map(|card| card.subject).eq(plate),
            "{sort:?}"
        );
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
                    .map(|card| &card.subject.dissection)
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
