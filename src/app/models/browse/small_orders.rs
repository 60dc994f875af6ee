//! The orders that need a word of explanation.

/// Why a small order has no quilts, or only an odd one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SmallOrder {
    pub title: &'static str,
    pub message: &'static str,
    pub has_quilts: bool,
    /// The next order that has some.
    pub next: usize,
}

impl SmallOrder {
    pub fn of(order: usize) -> Option<SmallOrder> {
        let none = |message, next| SmallOrder {
            title: "There are none",
            message,
            has_quilts: false,
            next,
        };
        match order {
            1 => Some(SmallOrder {
                title: "The trivial quilt",
                message: "Order 1 is the square left whole. It is counted by convention, and lies outside the methods, \
                          which all assume a cut.",
                has_quilts: true,
                next: 4,
            }),
            2 | 3 => Some(none(
                "A square smaller than the whole can cover only one of its corners, so any real cut needs at least \
                 four squares.",
                4,
            )),
            5 => Some(none(
                "Four squares take the corners. A fifth could lie along one side at most, so on the other three sides \
                 the corner squares meet. That forces opposite corners to be equal, and then they either overlap or \
                 fill the whole.",
                6,
            )),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::enumeration::Query;

    #[test]
    fn the_orders_said_to_have_no_quilts_have_none() {
        for order in 1..=8 {
            let is_said_empty = SmallOrder::of(order).is_some_and(|small| !small.has_quilts);
            assert_eq!(
                Query::order(order).count().unwrap().quilts == 0,
                is_said_empty
            );
        }
    }
}
