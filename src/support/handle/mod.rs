//! Typed indices, so that a vertex, a square and a column cannot be taken for one another.

mod masked;
mod set;

pub use masked::MaskedArray;
pub use set::Set;

/// What every type that [`handle!`] declares has in common.
pub trait Handle: Copy + Into<usize> {
    fn from_index(index: usize) -> Self;
}

/// Declares a `Copy` index type, by which slices and vectors can be indexed.
macro_rules! handle {
    ($(#[$attribute:meta])* $name:ident) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        pub struct $name(usize);

        #[allow(dead_code, reason = "not every handle needs all three")]
        impl $name {
            #[inline(always)]
            pub const fn new(index: usize) -> $name {
                $name(index)
            }

            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0
            }

            /// The first `count`, in order.
            #[inline]
            pub fn all(
                count: usize,
            ) -> impl DoubleEndedIterator<Item = $name> + ExactSizeIterator + Clone {
                (0..count).map($name)
            }
        }

        impl $crate::support::handle::Handle for $name {
            #[inline(always)]
            fn from_index(index: usize) -> $name {
                $name(index)
            }
        }

        impl From<$name> for usize {
            #[inline(always)]
            fn from(handle: $name) -> usize {
                handle.0
            }
        }

        $crate::support::handle::handle!(@index $name, [T]);
        $crate::support::handle::handle!(@index $name, Vec<T>);
    };
    (@index $name:ident, $list:ty) => {
        impl<T> std::ops::Index<$name> for $list {
            type Output = T;

            #[inline(always)]
            fn index(&self, handle: $name) -> &T {
                &self[handle.0]
            }
        }

        impl<T> std::ops::IndexMut<$name> for $list {
            #[inline(always)]
            fn index_mut(&mut self, handle: $name) -> &mut T {
                &mut self[handle.0]
            }
        }
    };
}

pub(crate) use handle;
