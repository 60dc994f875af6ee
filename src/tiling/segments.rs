//! The segments of a dissection, and how crosses cut them.

use super::{Cross, Dissection, Square, Subsquare, Symmetry};

/// One of the four ways to break a cross: which diagonal pair is joined, and in which colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Resolution {
    /// The North-East square lies above the South-West one, as in the paper's Figure 1.
    #[default]
    NorthEastAbove,
    /// The North-East and South-West squares, with the South-West one to the West of the other.
    SouthWestBefore,
    /// The North-West square lies above the South-East one.
    NorthWestAbove,
    /// The North-West square lies to the West of the South-East one.
    NorthWestBefore,
}

impl Resolution {
    pub const ALL: [Resolution; 4] = [
        Self::NorthEastAbove,
        Self::SouthWestBefore,
        Self::NorthWestAbove,
        Self::NorthWestBefore,
    ];

    /// The resolution of the cross at `index`, where a short list leaves the rest at the default.
    pub fn of(resolutions: &[Resolution], index: usize) -> Resolution {
        resolutions.get(index).copied().unwrap_or_default()
    }

    pub fn next(self) -> Resolution {
        Self::ALL[(self as usize + 1) % 4]
    }

    /// Whether the joined pair lie one above the other, so that the horizontal segment runs through.
    pub fn is_north_south(self) -> bool {
        matches!(self, Self::NorthEastAbove | Self::NorthWestAbove)
    }

    /// The joined pair, the northern or western one first.
    pub fn pair(self, cross: &Cross) -> [Subsquare; 2] {
        match self {
            Self::NorthEastAbove => [cross.north_east, cross.south_west],
            Self::SouthWestBefore => [cross.south_west, cross.north_east],
            Self::NorthWestAbove | Self::NorthWestBefore => [cross.north_west, cross.south_east],
        }
    }
}

/// A horizontal line of the dissection, with the subsquares along it from West to East.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Segment {
    pub y: u64,
    pub west: u64,
    pub east: u64,
    pub above: Vec<Subsquare>,
    pub below: Vec<Subsquare>,
}

/// A maximal line inside a dissection, of either direction. The sizes on its two sides have equal sums.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InnerSegment {
    pub is_horizontal: bool,
    /// The subsquares above it from West to East, or on its left from North to South.
    pub before: Vec<Subsquare>,
    /// The squares below the segment, or on its right.
    pub after: Vec<Subsquare>,
}

impl InnerSegment {
    pub fn squares(&self) -> impl Iterator<Item = Subsquare> + Clone {
        self.before.iter().chain(&self.after).copied()
    }
}

impl Dissection {
    /// The horizontal ones, and then the vertical. At a cross the horizontal one runs through, which leaves one
    /// segment fewer than there are squares.
    pub(crate) fn inner_segments(&self) -> Vec<InnerSegment> {
        let inner = |symmetry: Symmetry| {
            let turned = self.transformed(symmetry);
            let segments = turned.segments(&self.transformed_resolutions(&[], symmetry));
            let turned_back = move |square: Subsquare| {
                let square = turned.squares()[square];
                let Square { x, y, .. } = symmetry.square(square, turned.width(), turned.height());
                self.square_at(x, y)
                    .expect("transposing twice changes nothing")
            };
            let is_inner = |it: &Segment| !it.above.is_empty() && !it.below.is_empty();
            segments
                .into_iter()
                .filter(is_inner)
                .map(move |it| InnerSegment {
                    is_horizontal: symmetry == Symmetry::IDENTITY,
                    before: it.above.into_iter().map(&turned_back).collect(),
                    after: it.below.into_iter().map(&turned_back).collect(),
                })
        };
        inner(Symmetry::IDENTITY)
            .chain(inner(Symmetry::TRANSPOSE))
            .collect()
    }

    /// The resolutions that join the same pairs of squares after the dissection is transformed.
    pub(crate) fn transformed_resolutions(
        &self,
        resolutions: &[Resolution],
        symmetry: Symmetry,
    ) -> Vec<Resolution> {
        // A quarter turn or an axis mirror exchanges the two diagonals.
        let swaps_diagonals = symmetry.flips_x() != symmetry.flips_y();
        let mut images: Vec<(Square, Resolution)> = Vec::new();
        for (index, cross) in self.crosses().iter().enumerate() {
            let resolution = Resolution::of(resolutions, index);
            let north_west = matches!(
                resolution,
                Resolution::NorthWestAbove | Resolution::NorthWestBefore
            ) != swaps_diagonals;
            let north_south = resolution.is_north_south() != symmetry.transposes();
            let point = symmetry.square(
                Square {
                    x: cross.x,
                    y: cross.y,
                    size: 0,
                },
                self.width(),
                self.height(),
            );
            let image = match (north_west, north_south) {
                (false, true) => Resolution::NorthEastAbove,
                (false, false) => Resolution::SouthWestBefore,
                (true, true) => Resolution::NorthWestAbove,
                (true, false) => Resolution::NorthWestBefore,
            };
            images.push((point, image));
        }
        images.sort_by_key(|(point, _)| point.reading_order());
        images
            .into_iter()
            .map(|(_, resolution)| resolution)
            .collect()
    }

    /// The horizontal segments, North to South. A cross resolved West-East cuts its segment in two.
    pub(crate) fn segments(&self, resolutions: &[Resolution]) -> Vec<Segment> {
        let squares = self.squares();
        let mut cut_before = vec![false; squares.len()];
        for (index, cross) in self.crosses().iter().enumerate() {
            cut_before[cross.south_east] = !Resolution::of(resolutions, index).is_north_south();
        }
        let mut segments: Vec<Segment> = Vec::new();
        for (subsquare, square) in self.subsquares().zip(squares) {
            match segments.last_mut() {
                Some(last)
                    if (last.y, last.east) == (square.y, square.x) && !cut_before[subsquare] =>
                {
                    last.east = square.right();
                    last.below.push(subsquare);
                }
                _ => {
                    segments.push(Segment {
                        y: square.y,
                        west: square.x,
                        east: square.right(),
                        above: Vec::new(),
                        below: vec![subsquare],
                    });
                }
            }
        }
        segments.push(Segment {
            y: self.height(),
            west: 0,
            east: self.width(),
            above: vec![],
            below: vec![],
        });

        let mut west_to_east: Vec<Subsquare> = self.subsquares().collect();
        west_to_east.sort_by_key(|&subsquare| squares[subsquare].x);
        for subsquare in west_to_east {
            let base = (squares[subsquare].bottom(), squares[subsquare].x);
            let after = segments.partition_point(|segment| (segment.y, segment.west) <= base);
            segments[after - 1].above.push(subsquare);
        }
        segments
    }
}
