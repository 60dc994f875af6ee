//! A small set of handles.

use std::marker::PhantomData;
use std::ops::{BitAnd, BitOr, Sub};

use super::Handle;
use crate::support::bits::{below, ones};

/// A set of handles whose indices are below [`Set::CAPACITY`], in one machine word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Set<H>(u64, PhantomData<H>);

impl<H: Handle> Set<H> {
    pub const CAPACITY: usize = u64::BITS as usize;
    pub const EMPTY: Set<H> = Set::from_bits(0);

    #[inline(always)]
    pub const fn from_bits(bits: u64) -> Set<H> {
        Set(bits, PhantomData)
    }

    /// The handles whose indices are below `count`.
    #[inline(always)]
    pub fn below(count: usize) -> Set<H> {
        Set::from_bits(below(count))
    }

    #[inline(always)]
    pub fn contains(self, handle: H) -> bool {
        self.0 >> handle.into() & 1 != 0
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline(always)]
    pub fn len(self) -> u32 {
        self.0.count_ones()
    }

    #[inline(always)]
    pub fn insert(&mut self, handle: H) {
        self.insert_if(true, handle);
    }

    /// Inserts with no branch to mispredict.
    #[inline(always)]
    pub fn insert_if(&mut self, condition: bool, handle: H) {
        self.0 |= u64::from(condition) << handle.into();
    }

    #[inline(always)]
    pub fn with(self, handle: H) -> Set<H> {
        Set::from_bits(self.0 | 1 << handle.into())
    }

    /// The members that come after `handle`.
    #[inline(always)]
    pub fn after(self, handle: H) -> Set<H> {
        Set::from_bits(self.0 & !1 << handle.into())
    }

    #[inline(always)]
    pub fn without(self, handle: H) -> Set<H> {
        Set::from_bits(self.0 & !(1 << handle.into()))
    }

    #[inline(always)]
    pub fn lowest(self) -> Option<H> {
        self.iter().next()
    }

    /// The members, lowest first.
    #[inline(always)]
    pub fn iter(self) -> impl Iterator<Item = H> + Clone {
        ones(self.0).map(H::from_index)
    }

    #[inline(always)]
    pub fn highest_first(self) -> impl Iterator<Item = H> + Clone {
        ones(self.0.reverse_bits()).map(|reversed| H::from_index(Self::CAPACITY - 1 - reversed))
    }
}

impl<H: Handle> Default for Set<H> {
    fn default() -> Set<H> {
        Set::EMPTY
    }
}

impl<H: Handle> BitAnd for Set<H> {
    type Output = Set<H>;

    #[inline(always)]
    fn bitand(self, other: Set<H>) -> Set<H> {
        Set::from_bits(self.0 & other.0)
    }
}

impl<H: Handle> BitOr for Set<H> {
    type Output = Set<H>;

    #[inline(always)]
    fn bitor(self, other: Set<H>) -> Set<H> {
        Set::from_bits(self.0 | other.0)
    }
}

impl<H: Handle> Sub for Set<H> {
    type Output = Set<H>;

    #[inline(always)]
    fn sub(self, other: Set<H>) -> Set<H> {
        Set::from_bits(self.0 & !other.0)
    }
}

impl<H: Handle> FromIterator<H> for Set<H> {
    fn from_iter<I: IntoIterator<Item = H>>(handles: I) -> Set<H> {
        handles.into_iter().fold(Set::EMPTY, Set::with)
    }
}
