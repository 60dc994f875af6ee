//! The OEIS's sequences about rectangles, which the paper does not have.

use crate::network::shapes::{MAX_TABLED_ORDER, OrderSummary};

pub struct RectangleSequence {
    pub id: &'static str,
    pub meaning: &'static str,
    /// The first n.
    pub offset: u64,
    /// The last n, unless another is asked for.
    pub usual_end: u64,
    /// The last n that may be asked for.
    pub limit: u64,
    pub rule: RectangleRule,
}

/// What the nth term of a sequence is.
#[derive(Clone, Copy)]
pub enum RectangleRule {
    /// The fewest squares for [`nth_rectangle`].
    FewestSquares,
    /// The [greatest area](OrderSummary::greatest_area) of order n.
    LargestArea,
    /// 1, for the open circuit, plus the [`new_resistances`] of each order to n.
    Resistances,
}

pub static RECTANGLE_SEQUENCES: [RectangleSequence; 3] = [
    RectangleSequence {
        id: "A219158",
        meaning: "The fewest squares that tile a rectangle: 1x1, 2x1, 2x2, 3x1 and so on",
        offset: 1,
        usual_end: rectangles_to_width(20),
        limit: rectangles_to_width(5_000),
        rule: RectangleRule::FewestSquares,
    },
    RectangleSequence {
        id: "A338861",
        meaning: "The largest area of a rectangle of n squares with coprime sizes",
        offset: 1,
        usual_end: 15,
        limit: MAX_TABLED_ORDER as u64,
        rule: RectangleRule::LargestArea,
    },
    RectangleSequence {
        id: "A340921",
        meaning: "The resistances of planar networks of at most n unit resistors",
        offset: 0,
        usual_end: 15,
        limit: MAX_TABLED_ORDER as u64,
        rule: RectangleRule::Resistances,
    },
];

/// How many rectangles are at most this wide, and no taller than they are wide.
const fn rectangles_to_width(width: u64) -> u64 {
    width * (width + 1) / 2
}

/// The width and height of the nth of 1 × 1, 2 × 1, 2 × 2, 3 × 1 and so on, from 1.
pub fn nth_rectangle(n: u64) -> (u64, u64) {
    let width = (8 * n).isqrt().div_ceil(2);
    (width, n - rectangles_to_width(width - 1))
}

/// How many resistances an order is the first to give. A ratio gives two, lying and standing, unless it is the square's.
pub fn new_resistances(summary: &OrderSummary) -> u64 {
    2 * summary.ratios as u64 - u64::from(summary.order == 1)
}
