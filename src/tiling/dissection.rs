//! A rectangle cut into squares.

use std::fmt;

use super::skyline::Skyline;
use super::{Fault, Square, Subsquare, Symmetries, Symmetry, SymmetryClass, TilingError};

/// Squares that tile a rectangle exactly. It displays as its tablecode.
///
/// ```
/// let quilt: perkins::Dissection = "(2,1)(1)(1,1,1)".parse()?;
/// assert_eq!((quilt.order(), quilt.width(), quilt.height()), (6, 3, 3));
/// assert_eq!(quilt.to_string(), "6 3 3 2 1 1 1 1 1");
/// # Ok::<(), perkins::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Dissection {
    width: u64,
    height: u64,
    squares: Vec<Square>,
}

impl Dissection {
    /// The trivial quilt: one square of side 1.
    pub(crate) fn unit() -> Dissection {
        Dissection {
            width: 1,
            height: 1,
            squares: vec![Square {
                x: 0,
                y: 0,
                size: 1,
            }],
        }
    }

    /// Places each size at the leftmost of the highest free points.
    /// Without a `height`, the sizes must end on a level base.
    pub(crate) fn from_sizes(
        width: u64,
        height: Option<u64>,
        sizes: &[u64],
    ) -> Result<Self, TilingError> {
        let mut skyline = Skyline::new(width, height, sizes.len())?;
        for (index, &size) in sizes.iter().enumerate() {
            skyline.place(index, size)?;
        }
        Self::from_skyline(skyline)
    }

    /// Checks that squares, given in any order, tile the rectangle that they span.
    pub(crate) fn from_squares(squares: &[Square]) -> Result<Self, TilingError> {
        let extent = |start: fn(&Square) -> u64| {
            squares
                .iter()
                .map(|square| start(square).saturating_add(square.size))
                .max()
                .unwrap_or(0)
        };
        let mut skyline = Skyline::new(extent(|s| s.x), Some(extent(|s| s.y)), squares.len())?;
        let mut order: Vec<usize> = (0..squares.len()).collect();
        order.sort_by_key(|&index| squares[index].reading_order());
        for index in order {
            skyline.place_at(index, squares[index])?;
        }
        Self::from_skyline(skyline)
    }

    fn from_skyline(skyline: Skyline) -> Result<Self, TilingError> {
        let (width, height) = skyline.extent();
        let covered = skyline.placed().iter().map(|square| square.area()).sum();
        let total = u128::from(width) * u128::from(height);
        if covered < total {
            return Err(skyline.error(Fault::Unfilled { covered, total }, None));
        }
        Ok(Dissection {
            width,
            height,
            squares: skyline.into_placed(),
        })
    }

    /// Reuses this value for a squared square that an engine has built, in tablecode order.
    /// It is not checked again: the engines' tests do that.
    pub(crate) fn refill(&mut self, side: u64, squares: impl Iterator<Item = Square>) {
        (self.width, self.height) = (side, side);
        self.squares.clear();
        self.squares.extend(squares);
    }

    /// The number of squares.
    pub fn order(&self) -> usize {
        self.squares.len()
    }

    /// The width of the rectangle: for a quilt, its side.
    pub fn width(&self) -> u64 {
        self.width
    }

    /// The height of the rectangle.
    pub fn height(&self) -> u64 {
        self.height
    }

    /// The squares in tablecode order: North to South, then West to East.
    pub fn squares(&self) -> &[Square] {
        &self.squares
    }

    pub(crate) fn sizes(&self) -> impl ExactSizeIterator<Item = u64> + Clone + '_ {
        self.squares.iter().map(|square| square.size)
    }

    /// The sizes, largest first: the dissection's size collection.
    pub(crate) fn sorted_sizes(&self) -> Vec<u64> {
        let mut sizes: Vec<u64> = self.sizes().collect();
        sizes.sort_by(|a, b| b.cmp(a));
        sizes
    }

    pub(crate) fn subsquares(&self) -> impl Iterator<Item = Subsquare> + Clone + use<> {
        Subsquare::all(self.order())
    }

    /// The square whose North-West corner is at a point.
    pub(crate) fn square_at(&self, x: u64, y: u64) -> Option<Subsquare> {
        self.squares
            .binary_search_by_key(&(y, x), Square::reading_order)
            .ok()
            .map(Subsquare::new)
    }

    /// Whether it has a square of this size in this place.
    pub(crate) fn has_square(&self, square: Square) -> bool {
        self.square_at(square.x, square.y)
            .is_some_and(|it| self.squares()[it] == square)
    }

    /// The numbers of the squares that are not where they are in a model.
    pub(crate) fn moved_squares(&self, model: &Dissection) -> Vec<usize> {
        (0..self.order())
            .filter(|&it| !model.has_square(self.squares()[it]))
            .collect()
    }

    pub(crate) fn transformed(&self, symmetry: Symmetry) -> Dissection {
        let extent = symmetry.extent(self.width, self.height);
        self.rearranged(extent, |square| {
            symmetry.square(square, self.width, self.height)
        })
    }

    /// With each square moved. The caller makes sure that they then tile a rectangle of this `extent`.
    pub(super) fn rearranged(
        &self,
        (width, height): (u64, u64),
        place: impl Fn(Square) -> Square,
    ) -> Dissection {
        let mut squares: Vec<Square> = self.squares.iter().copied().map(place).collect();
        squares.sort_unstable_by_key(Square::reading_order);
        Dissection {
            width,
            height,
            squares,
        }
    }

    /// By symmetry, how the tablecode of that image starts: its width and its first size. They tell most images
    /// apart, and cost far less than the images do.
    fn openings(&self) -> [(u64, u64); 8] {
        // By whether the corner is in the East, and whether it is in the South.
        let mut corners = [[0; 2]; 2];
        for square in &self.squares {
            let across = [square.x == 0, square.right() == self.width];
            let down = [square.y == 0, square.bottom() == self.height];
            for (east, south) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                if across[east] && down[south] {
                    corners[east][south] = square.size;
                }
            }
        }
        std::array::from_fn(|index| {
            let symmetry = Symmetry::numbered(index);
            let (east, south) = symmetry.extent(symmetry.flips_x(), symmetry.flips_y());
            (
                symmetry.extent(self.width, self.height).0,
                corners[usize::from(east)][usize::from(south)],
            )
        })
    }

    /// The one of the eight orientations whose tablecode is greatest, number by number.
    ///
    /// ```
    /// let quilt: perkins::Dissection = "6 3 3 1 1 1 1 2 1".parse()?;
    /// assert_eq!(quilt.canonical().to_string(), "6 3 3 2 1 1 1 1 1");
    /// # Ok::<(), perkins::ReadError>(())
    /// ```
    pub fn canonical(&self) -> Dissection {
        let openings = self.openings();
        let best = openings.iter().max();
        let candidates = Symmetry::all().filter(|it| Some(&openings[it.index()]) == best);
        let images = candidates.map(|symmetry| self.transformed(symmetry));
        images
            .max_by(Dissection::compare_codes)
            .unwrap_or_else(|| self.clone())
    }

    /// Compares tablecodes, number by number.
    pub(crate) fn compare_codes(&self, other: &Dissection) -> std::cmp::Ordering {
        self.numbers().cmp(other.numbers())
    }

    /// The numbers of the tablecode.
    pub(crate) fn numbers(&self) -> impl Iterator<Item = u64> + '_ {
        [self.order() as u64, self.width, self.height]
            .into_iter()
            .chain(self.sizes())
    }

    /// Which rotations and reflections leave this dissection unchanged.
    pub fn symmetry(&self) -> SymmetryClass {
        let openings = self.openings();
        let group: Symmetries = Symmetry::all()
            .filter(|image| openings[image.index()] == openings[0])
            .filter(|&image| self.transformed(image) == *self)
            .collect();
        group.class()
    }
}

impl fmt::Display for Dissection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.order())?;
        self.numbers()
            .skip(1)
            .try_for_each(|number| write!(f, " {number}"))
    }
}
