//! An array for inner loops, which cannot afford bounds checks.

use std::ops::{Index, IndexMut};

/// An array whose length is a power of two. An index is masked, and checked only in debug builds, so
/// whoever declares one asserts at compile time that it is long enough.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MaskedArray<T, const LENGTH: usize>([T; LENGTH]);

impl<T: Copy, const LENGTH: usize> MaskedArray<T, LENGTH> {
    #[inline(always)]
    pub const fn new(entries: [T; LENGTH]) -> Self {
        const { assert!(LENGTH.is_power_of_two()) };
        MaskedArray(entries)
    }

    #[inline(always)]
    pub const fn filled(value: T) -> Self {
        MaskedArray::new([value; LENGTH])
    }
}

impl<T, I: Into<usize>, const LENGTH: usize> Index<I> for MaskedArray<T, LENGTH> {
    type Output = T;

    #[inline(always)]
    fn index(&self, index: I) -> &T {
        let index = index.into();
        debug_assert!(index < LENGTH);
        &self.0[index % LENGTH]
    }
}

impl<T, I: Into<usize>, const LENGTH: usize> IndexMut<I> for MaskedArray<T, LENGTH> {
    #[inline(always)]
    fn index_mut(&mut self, index: I) -> &mut T {
        let index = index.into();
        debug_assert!(index < LENGTH);
        &mut self.0[index % LENGTH]
    }
}
