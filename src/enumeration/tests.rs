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
