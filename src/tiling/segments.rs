//! The horizontal segments of a dissection, and how crosses cut them.

use super::{Cross, Dissection, Square, Symmetry};

/// One of the four ways to break a cross: which diagonal pair is joined, and in which colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Resolution {
    /// The choice of the paper's Figure 1.
    #[default]
    NorthEastAbove,
    SouthWestBefore,
    NorthWestAbove,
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
    pub fn pair(self, cross: &Cross) -> (usize, usize) {
        match self {
            Self::NorthEastAbove => (cross.north_east, cross.south_west),
            Self::SouthWestBefore => (cross.south_west, cross.north_east),
            Self::NorthWestAbove | Self::NorthWestBefore => (cross.north_west, cross.south_east),
        }
    }
}

/// A horizontal line of the dissection, with the subsquares along it from West to East.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Segment {
    pub y: u64,
    pub west: u64,
    pub east: u64,
    pub above: Vec<usize>,
    pub below: Vec<usize>,
}

impl Dissection {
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
            images.push((
                point,
                Resolution::ALL[2 * usize::from(north_west) + usize::from(!north_south)],
            ));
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
        for (index, square) in squares.iter().enumerate() {
            match segments.last_mut() {
                Some(last) if (last.y, last.east) == (square.y, square.x) && !cut_before[index] => {
                    last.east = square.right();
                    last.below.push(index);
                }
                _ => {
                    let (y, west, east) = (square.y, square.x, square.right());
                    segments.push(Segment {
                        y,
                        west,
                        east,
                        above: Vec::new(),
                        below: vec![index],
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

        let mut west_to_east: Vec<usize> = (0..squares.len()).collect();
        west_to_east.sort_by_key(|&index| squares[index].x);
        for index in west_to_east {
            let base = (squares[index].bottom(), squares[index].x);
            let after = segments.partition_point(|segment| (segment.y, segment.west) <= base);
            segments[after - 1].above.push(index);
        }
        segments
    }
}
