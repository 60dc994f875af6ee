use super::*;

fn listed(query: &Query) -> Vec<String> {
    let mut codes = Vec::new();
    query
        .for_each(|quilt| codes.push(quilt.to_string()))
        .unwrap();
    codes.sort();
    codes
}

#[test]
fn the_three_methods_give_the_same_quilts() {
    for order in 1..=11 {
        let network = listed(&Query::order(order));
        assert_eq!(network.is_empty(), [2, 3, 5].contains(&order));
        for method in [Method::Graph, Method::Cover] {
            assert_eq!(
                listed(&Query::order(order).with_method(method)),
                network,
                "order {order} by {method}"
            );
        }
    }
}

#[test]
fn cover_and_network_agree_on_one_side_at_higher_orders() {
    for (order, side) in [(13, 5), (14, 11), (15, 9), (13, 23)] {
        let query = Query::order(order).with_side(side);
        assert_eq!(
            listed(&query.clone().with_method(Method::Cover)),
            listed(&query)
        );
    }
}

#[test]
fn parts_are_disjoint_and_make_the_whole() {
    for (method, order) in [
        (Method::Network, 12),
        (Method::Graph, 9),
        (Method::Cover, 10),
        (Method::Network, 1),
    ] {
        let query = Query::order(order).with_method(method);
        for count in [2, 7] {
            let mut joined: Vec<String> = (0..count)
                .flat_map(|index| listed(&query.clone().with_part(index, count)))
                .collect();
            joined.sort();
            assert_eq!(joined, listed(&query));
        }
    }
}

#[test]
fn limits_are_refused_with_the_value_and_the_limit() {
    let message = |query: Query| query.count().unwrap_err().to_string();
    assert!(message(Query::order(23)).contains("order 23 is past the limit of 22"));
    assert!(message(Query::order(0)).contains("at least 1"));
    assert!(message(Query::side(10)).contains("limit of 9"));
    assert!(message(Query::side(5).with_method(Method::Graph)).contains("needs an order"));
    assert!(message(Query::order(8).with_part(3, 3)).contains("no part 3/3"));
    assert!(
        message(Query::order(20).with_method(Method::Cover).with_side(65)).contains("limit of 64")
    );
}

#[test]
fn high_orders_need_a_high_least_side() {
    let refusal = |query: Query| query.check().err();
    let past = |order| EnumerationErrorKind::OrderPastLimit {
        order,
        limit: 22,
        method: Method::Network,
    };
    assert_eq!(refusal(Query::order(24).with_sides(477..)), None);
    assert_eq!(refusal(Query::order(24).with_sides(100..)), Some(past(24)));
    assert_eq!(refusal(Query::order(29).with_sides(1967..)), None);
    assert_eq!(refusal(Query::order(30).with_sides(2595..)), Some(past(30)));
    assert_eq!(refusal(Query::order(26).only_perfect()), None);
    assert!(refusal(Query::order(27).only_simple()).is_some());
}

#[test]
fn a_range_of_sides_is_the_union_of_its_sides_by_every_method() {
    let joined = |query: &Query, sides: std::ops::RangeInclusive<u64>| {
        let each = sides.flat_map(|side| listed(&query.clone().with_side(side)));
        let mut codes: Vec<String> = each.collect();
        codes.sort();
        assert!(codes.len() > 1);
        codes
    };
    for method in [Method::Network, Method::Graph, Method::Cover] {
        let query = Query::order(9).with_method(method);
        assert_eq!(
            listed(&query.clone().with_sides(5..7)),
            joined(&query, 5..=6)
        );
        assert_eq!(
            listed(&query.clone().with_sides(6..)),
            joined(&query, 6..=9)
        );
        assert!(listed(&query.with_sides(50..)).is_empty());
    }
    let any_order = Query::side(1);
    assert_eq!(
        listed(&any_order.clone().with_sides(..=4)),
        joined(&any_order, 1..=4)
    );
    assert_eq!(
        any_order.with_sides(3..).check(),
        Err(EnumerationErrorKind::Endless)
    );
}

#[test]
fn ranges_are_read_as_written_or_refused() {
    assert_eq!("13".parse(), Ok(SideRange::only(13)));
    assert_eq!("100-120".parse(), Ok(SideRange::within(100..=120)));
    assert_eq!("360-".parse(), Ok(SideRange::within(360..)));
    for bad in ["", "-", "-5", "1.5", "3-4-5", "a-"] {
        assert!(bad.parse::<SideRange>().is_err(), "{bad:?}");
    }
    let backwards = Query::order(9).keeping("7-5".parse().unwrap());
    let refusal = EnumerationErrorKind::NoSides {
        least: 7,
        greatest: 5,
    };
    assert_eq!(backwards.count().unwrap_err().kind(), &refusal);
}

#[test]
fn a_visitor_that_breaks_is_shown_nothing_more() {
    let mut seen = 0;
    let flow = Query::order(12).try_for_each(|_| {
        seen += 1;
        match seen {
            5 => std::ops::ControlFlow::Break("enough"),
            _ => std::ops::ControlFlow::Continue(()),
        }
    });
    assert_eq!((flow.unwrap().break_value(), seen), (Some("enough"), 5));
}

#[test]
fn size_collections_are_told_apart_whether_or_not_their_product_fits() {
    let mut collections = super::collections::SizeCollections::default();
    let grid = |side: usize| format!("{} {side} {side}{}", side * side, " 1".repeat(side * side));
    let codes = [
        "6 3 3 2 1 1 1 1 1",
        "6 3 3 1 1 1 1 2 1",
        "6 3000 3000 2000 1000 1000 1000 1000 1000",
        "6 3000 3000 1000 1000 1000 1000 2000 1000",
        &grid(12),
        &grid(12),
        &grid(13),
    ];
    let counts = codes.map(|code| {
        collections.add(&code.parse().unwrap());
        collections.count()
    });
    assert_eq!(counts, [1, 1, 2, 2, 3, 3, 4]);
}

#[test]
fn asking_for_simple_quilts_loses_none() {
    for (order, expected) in [(1, 1), (4, 0), (13, 1), (15, 3)] {
        let mut filtered = listed(&Query::order(order));
        filtered.retain(|code| code.parse::<crate::Dissection>().unwrap().is_simple());
        // Expected: OEIS A002962, and the undivided square.
        assert_eq!(filtered.len(), expected);
        assert_eq!(listed(&Query::order(order).only_simple()), filtered);
    }
}

#[test]
fn the_first_perfect_square_is_duijvestijns() {
    assert!(listed(&Query::order(20).only_perfect()).is_empty());
    let expected = crate::tiling::samples::duijvestijn()
        .canonical()
        .to_string();
    assert_eq!(listed(&Query::order(21).only_perfect()), [expected]);
}
