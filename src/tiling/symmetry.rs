//! The eight symmetries of a square, and the sets and subgroups of them.

use crate::support::keyword::Keyword;
use serde::{Deserialize, Serialize};

use super::{Side, Square};

/// A rotation or reflection: an optional transposition, then optional flips of x and of y.
/// Its bits, from the lowest, are the flip of x, the flip of y and the transposition.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Symmetry(u8);

impl Symmetry {
    pub const IDENTITY: Symmetry = Symmetry(0);
    /// Swaps West and East.
    pub const MIRROR: Symmetry = Symmetry(1);
    /// Swaps North and South.
    pub const FLIP: Symmetry = Symmetry(2);
    pub const HALF_TURN: Symmetry = Symmetry(3);
    /// Reflects in the diagonal through the North-West corner.
    pub const TRANSPOSE: Symmetry = Symmetry(4);
    /// Turns clockwise.
    pub const QUARTER_TURN: Symmetry = Symmetry(5);
    pub const THREE_QUARTER_TURN: Symmetry = Symmetry(6);
    pub const ANTITRANSPOSE: Symmetry = Symmetry(7);

    pub fn all() -> impl Iterator<Item = Symmetry> + Clone {
        (0..8).map(Symmetry)
    }

    /// The symmetry with this [`index`](Self::index), modulo 8.
    pub const fn numbered(index: usize) -> Symmetry {
        Symmetry(index as u8 % 8)
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }

    pub const fn transposes(self) -> bool {
        self.0 & 4 != 0
    }

    pub const fn flips_x(self) -> bool {
        self.0 & 1 != 0
    }

    pub const fn flips_y(self) -> bool {
        self.0 & 2 != 0
    }

    /// This symmetry followed by `next`.
    pub const fn then(self, next: Symmetry) -> Symmetry {
        // A later transposition makes a flip of x one of y, and the reverse.
        let swapped = self.0 & 4 | (self.0 & 1) << 1 | (self.0 & 2) >> 1;
        Symmetry(if next.transposes() { swapped } else { self.0 } ^ next.0)
    }

    pub const fn inverse(self) -> Symmetry {
        match self {
            Symmetry::QUARTER_TURN => Symmetry::THREE_QUARTER_TURN,
            Symmetry::THREE_QUARTER_TURN => Symmetry::QUARTER_TURN,
            _ => self,
        }
    }

    /// Where a side of the square ends up.
    pub fn side(self, side: Side) -> Side {
        let side = if self.transposes() {
            Side::ALL[3 - side as usize]
        } else {
            side
        };
        let flipped = if matches!(side, Side::East | Side::West) {
            self.flips_x()
        } else {
            self.flips_y()
        };
        if flipped { side.opposite() } else { side }
    }

    /// The width and height of the image of a `width` × `height` rectangle.
    pub fn extent<T>(self, width: T, height: T) -> (T, T) {
        if self.transposes() {
            (height, width)
        } else {
            (width, height)
        }
    }

    /// The image of a square that lies in a `width` × `height` rectangle.
    pub fn square(self, Square { x, y, size }: Square, width: u64, height: u64) -> Square {
        let (x, y) = self.extent(x, y);
        let (width, height) = self.extent(width, height);
        Square {
            x: if self.flips_x() { width - x - size } else { x },
            y: if self.flips_y() { height - y - size } else { y },
            size,
        }
    }
}

/// A set of symmetries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Symmetries(u8);

impl Symmetries {
    pub const NONE: Symmetries = Symmetries(0);
    /// The identity alone.
    pub const TRIVIAL: Symmetries = Symmetries(1);

    pub const fn with(self, symmetry: Symmetry) -> Symmetries {
        Symmetries(self.0 | 1 << symmetry.0)
    }

    pub const fn intersection(self, other: Symmetries) -> Symmetries {
        Symmetries(self.0 & other.0)
    }

    pub const fn contains(self, symmetry: Symmetry) -> bool {
        self.0 >> symmetry.0 & 1 != 0
    }

    pub fn iter(self) -> impl Iterator<Item = Symmetry> + Clone {
        crate::support::bits::ones(self.0.into()).map(|index| Symmetry(index as u8))
    }

    /// The class of this set, which must be a group.
    pub fn class(self) -> SymmetryClass {
        let has = |symmetry| self.contains(symmetry);
        match self.0.count_ones() {
            1 => SymmetryClass::Asymmetric,
            2 if has(Symmetry::HALF_TURN) => SymmetryClass::HalfTurn,
            2 if has(Symmetry::MIRROR) || has(Symmetry::FLIP) => SymmetryClass::Axis,
            2 => SymmetryClass::Diagonal,
            4 if has(Symmetry::QUARTER_TURN) => SymmetryClass::QuarterTurn,
            4 if has(Symmetry::MIRROR) => SymmetryClass::BothAxes,
            4 => SymmetryClass::BothDiagonals,
            _ => SymmetryClass::Full,
        }
    }
}

impl FromIterator<Symmetry> for Symmetries {
    fn from_iter<I: IntoIterator<Item = Symmetry>>(symmetries: I) -> Self {
        symmetries
            .into_iter()
            .fold(Symmetries::NONE, Symmetries::with)
    }
}

/// Which rotations and reflections leave a dissection unchanged, whatever its orientation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SymmetryClass {
    /// No symmetry.
    #[serde(rename = "none")]
    Asymmetric,
    /// One mirror, on a diagonal.
    Diagonal,
    /// One mirror, parallel to a side.
    Axis,
    /// A half turn only.
    HalfTurn,
    /// Mirrors on both diagonals.
    BothDiagonals,
    /// Two mirrors, parallel to the sides.
    BothAxes,
    /// Quarter turns, and no mirror.
    QuarterTurn,
    /// All eight symmetries of the square.
    Full,
}

impl Keyword for SymmetryClass {
    const KEYWORDS: &[(&str, SymmetryClass)] = &[
        ("none", Self::Asymmetric),
        ("diagonal", Self::Diagonal),
        ("axis", Self::Axis),
        ("half-turn", Self::HalfTurn),
        ("both-diagonals", Self::BothDiagonals),
        ("both-axes", Self::BothAxes),
        ("quarter-turn", Self::QuarterTurn),
        ("full", Self::Full),
    ];
}

impl SymmetryClass {
    pub(crate) const ALL: [SymmetryClass; 8] = [
        Self::Asymmetric,
        Self::Diagonal,
        Self::Axis,
        Self::HalfTurn,
        Self::BothDiagonals,
        Self::BothAxes,
        Self::QuarterTurn,
        Self::Full,
    ];

    /// One group of this class.
    pub(crate) fn group(self) -> Symmetries {
        use Symmetry as S;
        let others: &[Symmetry] = match self {
            Self::Asymmetric => &[],
            Self::Diagonal => &[S::TRANSPOSE],
            Self::Axis => &[S::MIRROR],
            Self::HalfTurn => &[S::HALF_TURN],
            Self::BothDiagonals => &[S::TRANSPOSE, S::ANTITRANSPOSE, S::HALF_TURN],
            Self::BothAxes => &[S::MIRROR, S::FLIP, S::HALF_TURN],
            Self::QuarterTurn => &[S::QUARTER_TURN, S::HALF_TURN, S::THREE_QUARTER_TURN],
            Self::Full => return Symmetry::all().collect(),
        };
        others
            .iter()
            .copied()
            .fold(Symmetries::TRIVIAL, Symmetries::with)
    }

    /// How many different orientations a squared square of this class has.
    pub(crate) fn orientations(self) -> u64 {
        8 / u64::from(self.group().0.count_ones())
    }

    pub(crate) fn description(self) -> &'static str {
        [
            "none",
            "one diagonal mirror",
            "one axis mirror",
            "half turn",
            "both diagonal mirrors",
            "both axis mirrors",
            "quarter turn",
            "all eight",
        ][self as usize]
    }
}
