//! Shapes that are not in lowest terms, such as a 6 × 4 that took fewer squares than 3 × 2.
//!
//! The minimal squaring conjecture says that there are none, and none has been found. The table allows for them so
//! that it can test the conjecture, and so that its answers do not rest on it.

use std::collections::BTreeMap;

use super::Extent;

#[derive(Clone, Copy)]
struct Exception {
    order: usize,
    /// How many times its ratio's lowest terms the shape is.
    multiple: u64,
}

/// By their ratios.
#[derive(Default)]
pub struct Exceptions(BTreeMap<Extent, Vec<Exception>>);

impl Exceptions {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn of_ratio(&self, ratio: Extent) -> impl Iterator<Item = Exception> {
        self.0.get(&ratio).into_iter().flatten().copied()
    }

    /// The least order of the exceptions that a rectangle is a multiple of.
    pub fn least_order(&self, extent: Extent) -> Option<usize> {
        let dividing = self
            .of_ratio(extent.ratio())
            .filter(|it| extent.multiple().is_multiple_of(it.multiple));
        dividing.map(|it| it.order).min()
    }

    /// The multiples at which an order tiles one of its ratios. With no exception, that is just 1.
    pub fn multiples(&self, ratio: Extent, order: usize) -> impl Iterator<Item = u64> {
        let mut own = self
            .of_ratio(ratio)
            .filter(move |it| it.order == order)
            .map(|it| it.multiple);
        std::iter::once(own.next().unwrap_or(1)).chain(own)
    }

    /// Keeps a shape, unless it is a multiple of one that is kept. Returns whether its ratio is thereby new to its order.
    pub fn insert(&mut self, ratio: Extent, multiple: u64, order: usize) -> bool {
        let known = self.0.entry(ratio).or_default();
        if known.iter().any(|it| multiple.is_multiple_of(it.multiple)) {
            return false;
        }
        let is_new_to_order = known.iter().all(|it| it.order < order);
        known.push(Exception { order, multiple });
        is_new_to_order
    }
}
