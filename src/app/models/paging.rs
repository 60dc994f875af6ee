//! A list of any length, a page at a time.

use std::ops::Range;

use super::text::grouped;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paging {
    /// `None` is too many to count.
    count: Option<u128>,
    per_page: u128,
    /// From 0.
    page: u128,
}

impl Paging {
    /// A page past the end is the last.
    pub fn new(count: Option<u128>, per_page: u128, page: u128) -> Paging {
        let mut paging = Paging {
            count,
            per_page,
            page,
        };
        paging.page = page.min(paging.pages().saturating_sub(1));
        paging
    }

    pub fn pages(self) -> u128 {
        self.count.unwrap_or(u128::MAX).div_ceil(self.per_page)
    }

    pub fn previous(self) -> Option<u128> {
        self.page.checked_sub(1)
    }

    pub fn next(self) -> Option<u128> {
        Some(self.page + 1).filter(|&next| next < self.pages())
    }

    /// The items on the page.
    pub fn shown(self) -> Range<u128> {
        let start = self.page * self.per_page;
        start
            ..start
                .saturating_add(self.per_page)
                .min(self.count.unwrap_or(u128::MAX))
    }

    pub fn caption(self) -> String {
        let shown = self.shown();
        let total = self.count.map_or_else(|| "over 10³⁸".to_owned(), grouped);
        if self.per_page == 1 {
            format!("{} of {total}", grouped(shown.end))
        } else {
            format!(
                "{}–{} of {total}",
                grouped(shown.start + 1),
                grouped(shown.end)
            )
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pages_stay_within_the_list() {
        let last = Paging::new(Some(23), 10, 77);
        assert_eq!(last.caption(), "21–23 of 23");
        assert_eq!((last.previous(), last.next()), (Some(1), None));
        assert_eq!(Paging::new(Some(3), 1, 1).caption(), "2 of 3");
        assert!(Paging::new(Some(0), 10, 5).shown().is_empty());
        assert_eq!(Paging::new(None, 10, u128::MAX).shown().end, u128::MAX);
    }
}
