//! The public API against published values.

mod common;

use perkins::{Dissection, Method, Query};

#[test]
fn the_papers_method_gives_its_table_2() {
    // Expected: Wynn (2014), Table 2.
    for (order, expected) in [
        (4, [1, 1, 2, 1]),
        (5, [4, 0, 0, 0]),
        (6, [17, 2, 4, 1]),
        (7, [89, 5, 17, 2]),
        (8, [491, 11, 21, 6]),
        (9, [2806, 43, 219, 16]),
        (10, [16534, 127, 543, 56]),
        (11, [98587, 446, 1711, 183]),
    ] {
        let counts = Query::order(order)
            .with_method(Method::Graph)
            .count()
            .unwrap();
        let funnel = counts.funnel.unwrap();
        assert_eq!(
            [
                funnel.graphs_considered,
                funnel.graphs_solved,
                funnel.solutions,
                counts.quilts
            ],
            expected
        );
    }
}

#[test]
fn the_fast_method_gives_the_three_sequences() {
    let counts: Vec<_> = (1..=15)
        .map(|order| Query::order(order).count().unwrap())
        .collect();
    let column = |pick: fn(&perkins::Counts) -> u64| counts.iter().map(pick).collect::<Vec<u64>>();
    // Expected: OEIS A221841, A221842 and A232484.
    assert_eq!(
        column(|c| c.quilts),
        [1, 0, 0, 1, 0, 1, 2, 6, 16, 56, 183, 657, 2277, 8813, 34178]
    );
    assert_eq!(
        column(|c| c.oriented),
        [
            1, 0, 0, 1, 0, 4, 8, 36, 105, 384, 1340, 4975, 17676, 69052, 270716
        ]
    );
    assert_eq!(
        column(|c| c.size_collections),
        [1, 0, 0, 1, 0, 1, 1, 2, 4, 7, 18, 40, 119, 323, 1100]
    );
}

#[test]
fn whole_lists_have_the_published_digests() {
    // Expected: fransys-code/mrs-perkins-quilt-order-20 (CC BY 4.0).
    for (order, expected) in [
        (
            9,
            "8d78971a63141d242c0a53df7d4bda6ce8cddae08c836b928de4c4c7f295db32",
        ),
        (
            10,
            "a2f0ca1c2d3f0771b63f810cdca7ac323643f294c01f4e4777eaf4c6b5d9cc6f",
        ),
        (
            12,
            "92396bad1850cf0bd4c6cb24ec1aa8c57f3929b11d8906d958fdd724529d3a58",
        ),
        (
            14,
            "96e446a9049d7f18522172bda67d052ee41af10d4be349a26f7c4cafc9958b85",
        ),
    ] {
        let record = common::perkins(&format!("prove {order} --from-side 2"), "");
        assert!(
            record.contains(&format!("sha256 {expected}\n")),
            "order {order}"
        );
    }
}

#[test]
fn order_22_has_the_published_numbers_of_simple_squares() {
    let simple = common::perkins("enumerate 22 --simple", "");
    let is_perfect = |code: &&str| code.parse::<Dissection>().unwrap().is_perfect();
    let (perfect, imperfect): (Vec<&str>, Vec<&str>) = simple.lines().partition(is_perfect);
    // Expected: OEIS A006983 and A002962.
    assert_eq!((perfect.len(), imperfect.len()), (8, 491));
}
