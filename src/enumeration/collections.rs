//! Counting the different multisets of sizes.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::tiling::{Dissection, Square};

/// A prime for each size below 1,024. Each is below 2^13, so four multiply within 64 bits.
static PRIMES: LazyLock<Vec<u64>> = LazyLock::new(|| {
    let is_prime = |&number: &u64| (2..=number.isqrt()).all(|divisor| number % divisor != 0);
    (1..).filter(is_prime).take(1024).collect()
});

#[derive(Default)]
pub struct SizeCollections {
    /// Each is the product of a prime for each size. By unique factorisation that names the
    /// multiset exactly, with no sorting.
    products: FxHashSet<u128>,
    /// The collections whose product is too large, sorted.
    others: FxHashSet<Box<[u16]>>,
}

fn product(quilt: &Dissection) -> Option<u128> {
    let primes = PRIMES.as_slice();
    let times = |product: u64, square: &Square| {
        Some(product * primes.get(usize::try_from(square.size).ok()?)?)
    };
    quilt.squares().chunks(4).try_fold(1u128, |product, four| {
        product.checked_mul(four.iter().try_fold(1, times)?.into())
    })
}

impl SizeCollections {
    /// The quilt's sizes must fit in 16 bits.
    #[inline]
    pub fn add(&mut self, quilt: &Dissection) {
        if let Some(product) = product(quilt) {
            self.products.insert(product);
        } else {
            let mut sizes: Box<[u16]> = quilt.sizes().map(|size| size as u16).collect();
            sizes.sort_unstable();
            self.others.insert(sizes);
        }
    }

    pub fn count(&self) -> usize {
        self.products.len() + self.others.len()
    }

    pub fn merge(&mut self, mut other: SizeCollections) {
        if self.count() < other.count() {
            std::mem::swap(self, &mut other);
        }
        // One at a time: `extend` would make room for them all, and most are here already.
        for product in other.products {
            self.products.insert(product);
        }
        self.others.extend(other.others);
    }
}
