//! The search, with its own stack so that it can be run a little at a time.

use serde::{Deserialize, Serialize};

use super::ArrangeError;
use super::outline::{FillOutline, OutlineValley};
use super::target::TargetShape;
use crate::tiling::{Dissection, Square, Symmetry};

/// A size, and how many squares of it are not yet placed.
#[derive(Clone, Serialize, Deserialize)]
struct Stock {
    size: u64,
    left: usize,
}

/// The state before one more square is placed.
#[derive(Clone, Default, Serialize, Deserialize)]
struct PlacementState {
    outline: FillOutline,
    valley: OutlineValley,
    /// The index in the stock of the next size to try. The one before it is in place, if any is.
    next: usize,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Arranger {
    /// The sides of each rectangle to fill, the shorter first.
    rectangles: Vec<[u64; 2]>,
    /// How many of those have been searched to the end.
    searched: usize,
    /// The shorter side of the one in hand, which leaves fewer ways to fill the top.
    width: u64,
    height: u64,
    /// Largest first.
    stock: Vec<Stock>,
    /// One for each number of squares placed.
    levels: Vec<PlacementState>,
    placed: Vec<Square>,
    /// In the rectangle in hand.
    first_found: Option<Vec<Square>>,
    /// What to say at the end, until some tiling is found.
    failure: Option<ArrangeError>,
}

impl Arranger {
    pub fn new(sizes: &[u64], target: TargetShape) -> Result<Arranger, ArrangeError> {
        let rectangles = target.rectangles(sizes)?;
        let mut sorted = sizes.to_vec();
        sorted.sort_by(|a, b| b.cmp(a));
        let stock = sorted.chunk_by(|a, b| a == b).map(|same| Stock {
            size: same[0],
            left: same.len(),
        });
        let mut arranger = Arranger {
            failure: Some(target.no_tiling(sizes, &rectangles)),
            rectangles,
            searched: 0,
            width: 0,
            height: 0,
            stock: stock.collect(),
            levels: vec![PlacementState::default(); sizes.len() + 1],
            placed: Vec::new(),
            first_found: None,
        };
        arranger.start_rectangle();
        Ok(arranger)
    }

    fn start_rectangle(&mut self) {
        if let Some(&[width, height]) = self.rectangles.get(self.searched) {
            (self.width, self.height, self.first_found) = (width, height, None);
            let outline = FillOutline::of_empty(width, height);
            let valley = outline.narrowest_valley().unwrap_or_default();
            self.levels[0] = PlacementState {
                outline,
                valley,
                next: 0,
            };
        }
    }

    /// Whether the search is complete.
    pub fn is_done(&self) -> bool {
        self.searched == self.rectangles.len()
    }

    /// An error, if the search is complete and has found nothing.
    pub fn check_found(&self) -> Result<(), ArrangeError> {
        self.failure
            .clone()
            .filter(|_| self.is_done())
            .map_or(Ok(()), Err)
    }

    /// A rough share of the search that is done, from 0 to 1. It never falls.
    pub fn progress(&self) -> f64 {
        if self.is_done() {
            return 1.0;
        }
        let choices = self.stock.len() as f64;
        let levels = self.levels[..self.placed.len()].iter().rev();
        let tried = self.levels[self.placed.len()].next as f64 / choices;
        let share = levels.fold(tried, |below, level| {
            (level.next as f64 - 1.0 + below) / choices
        });
        (self.searched as f64 + share) / self.rectangles.len() as f64
    }

    /// Goes on to the next tiling, in canonical orientation, unless `steps` run out first.
    /// Each step places or takes back one square. Comparing a tiling's orientations costs some too.
    pub fn advance(&mut self, steps: &mut u32) -> Option<Dissection> {
        while *steps > 0 && !self.is_done() {
            *steps -= 1;
            if !self.place_next() {
                self.take_back();
            } else if self.placed.len() + 1 == self.levels.len() {
                *steps = steps.saturating_sub(8 * self.placed.len() as u32);
                let tiling = self.new_tiling();
                self.take_back();
                if tiling.is_some() {
                    return tiling;
                }
            }
        }
        None
    }

    /// Places the next size that fits in the valley and leaves some hope.
    fn place_next(&mut self) -> bool {
        let depth = self.placed.len();
        let [level, after] = &mut self.levels[depth..depth + 2] else {
            return false;
        };
        let ledge = level.outline.ledges[level.valley.index];
        for index in level.next..self.stock.len() {
            let Stock { size, left } = self.stock[index];
            if left == 0 || size > ledge.width.min(ledge.room) {
                continue;
            }
            let square = Square {
                x: ledge.x,
                y: self.height - ledge.room,
                size,
            };
            if !keeps_least_corner(
                *self.placed.first().unwrap_or(&square),
                square,
                self.width,
                self.height,
            ) {
                continue;
            }
            self.stock[index].left -= 1;
            after
                .outline
                .cover(&level.outline, level.valley.index, size);
            let valley = after.outline.narrowest_valley();
            let least = self.placed.first().map_or(size, |first| first.size);
            let has_hope = |valley| {
                may_fill(&after.outline, valley, &self.stock)
                    && may_fill_corners(&after.outline, least, &self.stock)
            };
            if valley.is_none_or(has_hope) {
                after.valley = valley.unwrap_or_default();
                after.next = 0;
                level.next = index + 1;
                self.placed.push(square);
                return true;
            }
            self.stock[index].left += 1;
        }
        false
    }

    fn take_back(&mut self) {
        match self.placed.pop() {
            Some(_) => self.stock[self.levels[self.placed.len()].next - 1].left += 1,
            None => {
                self.searched += 1;
                self.start_rectangle();
            }
        }
    }

    /// A tiling may be met in several orientations, and counts only in the greatest of them. That needs no
    /// record of those already given. Only the very first is given at once, however it is met.
    fn new_tiling(&mut self) -> Option<Dissection> {
        let met = Dissection::from_squares(&self.placed)
            .expect("squares that fill every valley tile the rectangle");
        let is_met_too = |image: &Dissection| {
            image.width() == met.width() && image.squares()[0] == met.squares()[0]
        };
        let images = Symmetry::all().map(|symmetry| met.transformed(symmetry));
        let is_greatest = images
            .filter(is_met_too)
            .all(|image| image.compare_codes(&met).is_le());
        let canonical = met.canonical();
        match &self.first_found {
            None => self.first_found = Some(canonical.squares().to_vec()),
            Some(first) if !is_greatest || canonical.squares() == first => return None,
            Some(_) => {}
        }
        self.failure = None;
        Some(canonical)
    }
}

/// Every tiling can be turned to start with the smallest of its corners, so no other start is followed up.
fn keeps_least_corner(first: Square, next: Square, width: u64, height: u64) -> bool {
    let gap = width - next.right();
    let is_corner = (next.x == 0 || gap == 0) && (next.y == 0 || next.bottom() == height);
    let crowds_corner = next.y == 0 && (1..first.size).contains(&gap);
    !(crowds_corner || is_corner && next.size < first.size)
}

/// Whether the bottom corners can still have squares of at least this size.
fn may_fill_corners(outline: &FillOutline, least: u64, stock: &[Stock]) -> bool {
    let [west, east] = [outline.ledges[0], outline.ledges[outline.ledges.len() - 1]];
    let rooms = [west.room, east.room];
    if rooms.iter().any(|room| (1..least).contains(room)) {
        return false;
    }
    let open = rooms.iter().filter(|&&room| room > 0).count();
    let mut served = 0;
    let mut large = stock.iter().take_while(|stock| stock.size >= least);
    open == 0
        || large.any(|stock| {
            // A square as wide as the rectangle serves both.
            served += stock.left
                * if stock.size == east.x + east.width {
                    2
                } else {
                    1
                };
            served >= open
        })
}

/// Whether the squares that are narrow enough for a valley have the area to fill it, and the largest of
/// all still has the room to stand.
fn may_fill(outline: &FillOutline, valley: OutlineValley, stock: &[Stock]) -> bool {
    let mut wanted = u128::from(valley.width) * u128::from(valley.depth);
    let mut in_hand = stock.iter().filter(|stock| stock.left > 0);
    let mut narrow = (in_hand.clone().rev()).take_while(|stock| stock.size <= valley.width);
    let has_area = narrow.any(|stock| {
        wanted = wanted.saturating_sub(u128::from(stock.size).pow(2) * stock.left as u128);
        wanted == 0
    });
    has_area
        && in_hand
            .next()
            .is_some_and(|largest| outline.has_place_for(largest.size))
}
