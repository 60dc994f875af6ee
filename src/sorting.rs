//! Stable sorting that WebAssembly can afford.
//!
//! The standard sorts are compiled afresh for each use, at some kilobytes a time, which came to a sixth of
//! the site. In WebAssembly all uses share one copy, which sorts indices; natively nothing changes.

use std::cmp::Ordering;

pub trait Sorting<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> Sorting<T> for [T] {
    #[inline]
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        if cfg!(target_arch = "wasm32") { by_indices(self, compare) } else { self.sort_by(compare) }
    }
}

fn by_indices<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let mut sources = sorted_indices(items.len(), &|a, b| compare(&items[a], &items[b]));
    // Follow each cycle of the permutation, marking the places that are done.
    for start in 0..sources.len() {
        let mut at = start;
        loop {
            let source = std::mem::replace(&mut sources[at], at);
            if source == start || source == at {
                break;
            }
            items.swap(at, source);
            at = source;
        }
    }
}

#[inline(never)]
fn sorted_indices(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..count).collect();
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::tiling::samples::seeded(200))]

    #[test]
    fn sorting_by_indices_is_the_standard_stable_sort(mut items in proptest::collection::vec((0..9u8, 0..99u8), 0..60)) {
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        by_indices(&mut items, |a, b| a.0.cmp(&b.0));
        proptest::prop_assert_eq!(items, expected);
    }
}
