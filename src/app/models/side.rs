//! What the pages say of the fewest squares for a side.

use super::text::{counted, grouped};
use crate::app::route::{BrowseRoute, Link, SideRoute};
use crate::fewest::rectangle::{FewestRectangle, RectangleSize};
use crate::fewest::{Fewest, LAST_TABLED_SIDE};
use crate::numbers::published;
use crate::tiling::{Dissection, MAX_SQUARES};

/// The sentence about a side, in the parts that are set differently.
#[derive(Clone, Debug, PartialEq)]
pub struct FewestSentence {
    pub opening: String,
    pub squares: String,
    pub condition: &'static str,
    /// Once the optimal quilts have been counted.
    pub ways: Option<OptimalCount>,
    pub ending: String,
}

/// How many optimal quilts there are, and where to see them.
#[derive(Clone, Debug, PartialEq)]
pub struct OptimalCount {
    pub count: String,
    pub href: String,
}

impl OptimalCount {
    fn new(fewest: &Fewest, count: u64) -> OptimalCount {
        let link = match optimal_list(fewest) {
            Some(list) => Link::to(list),
            None => Link::to(SideRoute::new(fewest.side())),
        };
        OptimalCount {
            count: counted(count as usize, "way", "ways"),
            href: link.href(),
        }
    }
}

impl FewestSentence {
    pub fn new(fewest: &Fewest, ways: Option<u64>) -> FewestSentence {
        let side = grouped(fewest.side());
        let is_proved = fewest.is_proved();
        FewestSentence {
            opening: match is_proved {
                true => format!("Side {side} needs "),
                false => format!("The best that we know for side {side} is "),
            },
            squares: counted(fewest.order(), "square", "squares"),
            condition: match fewest.order() {
                1 => "",
                _ => " with no common factor",
            },
            ways: ways
                .filter(|_| is_proved)
                .map(|count| OptimalCount::new(fewest, count)),
            ending: match is_proved {
                true => ".".to_owned(),
                false => format!(". It needs at least {}.", fewest.lower_bound()),
            },
        }
    }

    pub fn of_rectangle(fewest: &FewestRectangle) -> FewestSentence {
        let size = size_in_words(fewest.size);
        let (opening, ending) = match fewest.is_proved() {
            true => (format!("{size} needs "), ".".to_owned()),
            false => (
                format!("The best that we find for {size} is "),
                format!(". It needs at least {}.", grouped(fewest.lower_bound())),
            ),
        };
        FewestSentence {
            opening,
            squares: counted(fewest.order(), "square", "squares"),
            condition: "",
            ways: None,
            ending,
        }
    }
}

pub fn size_in_words(size: RectangleSize) -> String {
    format!("{} × {}", grouped(size.width()), grouped(size.height()))
}

/// Where the quilt and its lower bound come from.
pub fn evidence(fewest: &Fewest) -> String {
    let source = match fewest.side() {
        ..=LAST_TABLED_SIDE => "Our table has such a quilt, which was checked just now.",
        _ => "This quilt was built just now from a smaller one, and checked.",
    };
    let rest = match fewest.is_proved() {
        true if fewest.order() == 1 => "",
        true => " No quilt of a lower order has this side.",
        false => " One with fewer squares may exist.",
    };
    format!("{source}{rest}")
}

/// How the quilt compares with the best published, where that is worth saying.
pub fn standing(fewest: &Fewest) -> Option<String> {
    let side = fewest.side();
    let order = fewest.order();
    let known = published::BEST_KNOWN
        .iter()
        .find(|known| known.order == order)?;
    let bound = published::bound(side);
    if side == known.first_unreached || known.greatest.is_some_and(|greatest| side > greatest) {
        Some("It has fewer squares than the OEIS knew of in November 2023.".to_owned())
    } else {
        let bound = bound.filter(|&bound| bound < order)?;
        Some(format!("The OEIS reports that {bound} are enough."))
    }
}

/// The list of all the optimal quilts, if the page can make it.
pub fn optimal_list(fewest: &Fewest) -> Option<BrowseRoute> {
    let list = BrowseRoute::order_and_side(fewest.order(), fewest.side());
    (fewest.is_proved() && list.key().is_some()).then_some(list)
}

/// Where a rectangle's tiling and its lower bound come from.
pub fn rectangle_evidence(fewest: &FewestRectangle) -> String {
    let source = match fewest.tiling() {
        Some(_) => "This tiling was found just now, and checked.".to_owned(),
        None => format!(
            "That is too many to draw: a figure has at most {}.",
            grouped(MAX_SQUARES)
        ),
    };
    let rest = match fewest.is_proved() {
        true => "",
        false => " One with fewer squares may exist.",
    };
    format!("{source}{rest} Unlike a quilt’s, a rectangle’s sizes may have a common factor.")
}

impl SideRoute {
    /// The quilt to show. A link can name any, and the page's words must stay true of it.
    pub fn shown(&self, best: &Dissection) -> Dissection {
        let is_as_good = |other: &&Dissection| {
            // A rectangle may have been turned on its side.
            let extent =
                |it: &Dissection| [it.width().max(it.height()), it.width().min(it.height())];
            extent(other) == extent(best)
                && other.order() == best.order()
                && (other.is_prime() || !best.is_prime() || best.width() != best.height())
        };
        self.selected
            .as_ref()
            .filter(is_as_good)
            .unwrap_or(best)
            .clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fewest::fewest;

    #[test]
    fn only_a_proved_side_is_said_to_need_its_squares() {
        let proved = FewestSentence::new(&fewest(13).unwrap(), Some(1));
        assert_eq!(proved.opening + &proved.squares, "Side 13 needs 11 squares");
        assert_eq!(proved.ways.unwrap().count, "1 way");
        let found = FewestSentence::new(&fewest(40_000).unwrap(), Some(1));
        assert_eq!(found.opening, "The best that we know for side 40,000 is ");
        assert_eq!(
            (found.ways, &*found.ending),
            (None, ". It needs at least 36.")
        );
    }

    #[test]
    fn only_a_record_is_called_one() {
        let is_record =
            |side| standing(&fewest(side).unwrap()).is_some_and(|text| text.contains("fewer"));
        assert_eq!(
            [13, 216, 265, 266, 276, 11_499].map(is_record),
            [false, false, false, true, false, true]
        );
    }

    #[test]
    fn a_link_cannot_pass_off_a_worse_quilt() {
        let best = fewest(3).unwrap();
        let shown = |code: &str| {
            let selected = code.parse().ok();
            SideRoute {
                selected,
                ..SideRoute::new(3)
            }
            .shown(best.quilt())
            .to_string()
        };
        assert_eq!(shown("6 3 3 1 2 1 1 1 1"), "6 3 3 1 2 1 1 1 1");
        assert_eq!(shown("9 3 3 1 1 1 1 1 1 1 1 1"), "6 3 3 2 1 1 1 1 1");
    }
}
