//! The geometry of the plot of order against side, whose side axis is logarithmic.

use std::fmt::Write;

use crate::fewest::{LAST_TABLED_SIDE, lower_bound};
use crate::numbers::published::BEST_KNOWN;

/// The view, and the box of the axes within it.
pub const WIDTH: i32 = 1_600;
pub const HEIGHT: i32 = 1_000;
pub const LEFT: i32 = 90;
pub const RIGHT: i32 = 1_540;
pub const TOP: i32 = 20;
pub const BASE: i32 = 890;
pub const HIGHEST_ORDER: f64 = 44.0;

pub fn x(side: f64) -> i32 {
    let share = side.ln() / (LAST_TABLED_SIDE as f64).ln();
    LEFT + (share * f64::from(RIGHT - LEFT)).round() as i32
}

pub fn y(order: f64) -> i32 {
    BASE - (order / HIGHEST_ORDER * f64::from(BASE - TOP)).round() as i32
}

/// The side nearest to a point, given as a share of the view's width.
pub fn side_at(across: f64) -> u64 {
    let share = (across * f64::from(WIDTH) - f64::from(LEFT)) / f64::from(RIGHT - LEFT);
    (LAST_TABLED_SIDE as f64)
        .powf(share.clamp(0.0, 1.0))
        .round() as u64
}

/// The line of `factor` × log₂ n, as far as it stays in the box.
pub fn logarithm_line(factor: f64) -> String {
    let side = (HIGHEST_ORDER / factor).exp2().min(LAST_TABLED_SIDE as f64);
    format!("M{LEFT} {BASE}L{} {}", x(side), y(factor * side.log2()))
}

/// The staircase of the published bounds, from where the published proofs end.
pub fn published_steps() -> String {
    let mut path = format!("M{} {}", x(159.0), y(BEST_KNOWN[0].order as f64));
    for known in &BEST_KNOWN {
        let end = x(known.first_unreached as f64);
        let _ = write!(path, "V{}H{end}", y(known.order as f64));
    }
    path
}

/// Two paths with a dot for each side. Dots that would coincide are drawn once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dots {
    pub proved: String,
    pub found: String,
}

impl Dots {
    /// From the orders of sides 1, 2, 3 and so on.
    pub fn new(orders: &[u8]) -> Dots {
        let mut dots = Dots::default();
        let mut drawn = rustc_hash::FxHashSet::default();
        for (side, &order) in (1..).zip(orders) {
            let is_proved = usize::from(order) == lower_bound(side);
            let across = x(side as f64);
            if drawn.insert((across, order, is_proved)) {
                let path = if is_proved {
                    &mut dots.proved
                } else {
                    &mut dots.found
                };
                let _ = write!(path, "M{across} {}h0", y(order.into()));
            }
        }
        dots
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_point_leads_back_to_its_side() {
        for side in (1..=100).chain([LAST_TABLED_SIDE]) {
            assert_eq!(side_at(f64::from(x(side as f64)) / f64::from(WIDTH)), side);
        }
        assert_eq!([-1.0, 2.0].map(side_at), [1, LAST_TABLED_SIDE]);
    }

    #[test]
    fn an_order_above_the_lower_bound_is_not_drawn_as_proved() {
        let dots = Dots::new(&[1, 4, 9]);
        assert_eq!(dots.proved.matches('M').count(), 2);
        assert_eq!(dots.found, format!("M{} {}h0", x(3.0), y(9.0)));
    }
}
