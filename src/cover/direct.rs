//! The same covers as Dancing Links finds, much faster, by filling the narrowest valley of a skyline.

use crate::tiling::Square;

/// A level stretch of the skyline.
#[derive(Clone, Copy, Default)]
struct Ledge {
    depth: u8,
    width: u8,
}

/// Each square adds at most one ledge, and each ledge has a column. The engine's limits keep one
/// or the other below this.
const MAX_LEDGES: usize = 24;

/// How many squares of a size it takes to span a length. A table, as division is slow.
#[inline]
fn cover(length: u8, size: u8) -> u8 {
    static QUOTIENTS: [[u8; 128]; 128] = {
        let (mut table, mut at) = ([[0; 128]; 128], 128);
        while at < 128 * 128 {
            table[at / 128][at % 128] = (at % 128).div_ceil(at / 128) as u8;
            at += 1;
        }
        table
    };
    QUOTIENTS[usize::from(size % 128)][usize::from(length % 128)]
}

#[derive(Clone, Copy)]
struct Skyline {
    ledges: [Ledge; MAX_LEDGES],
    count: usize,
}

impl Skyline {
    #[inline]
    fn push(&mut self, ledge: Ledge) {
        match self.ledges[..self.count].last_mut() {
            _ if ledge.width == 0 => {}
            Some(last) if last.depth == ledge.depth => last.width += ledge.width,
            _ => {
                self.ledges[self.count] = ledge;
                self.count += 1;
            }
        }
    }

    /// The narrowest valley, as its index and x, and a lower bound on the squares still to come.
    #[inline]
    fn survey(&self, side: u8, largest: u8) -> (Option<(usize, u8)>, usize) {
        let ledges = &self.ledges[..self.count];
        let (mut narrowest, mut width, mut x, mut needed) = (None, u8::MAX, 0, 0);
        let mut depths_met = 0u64;
        for (index, ledge) in ledges.iter().enumerate() {
            if ledge.depth < side {
                let wall = |at: usize| ledges.get(at).map_or(side, |neighbour| neighbour.depth);
                let rim = wall(index.wrapping_sub(1)).min(wall(index + 1));
                // A valley needs squares along it and up to its rim. Any other ledge needs squares along
                // it, which it may come to share with a ledge of the same depth.
                let mut own = cover(ledge.width, largest.min(side - ledge.depth));
                if rim > ledge.depth {
                    own = own.max(cover(rim - ledge.depth, ledge.width));
                    if ledge.width < width {
                        (narrowest, width) = (Some((index, x)), ledge.width);
                    }
                } else if depths_met >> ledge.depth & 1 != 0 {
                    own = 0;
                } else {
                    depths_met |= 1 << ledge.depth;
                }
                needed += usize::from(own);
            }
            x += ledge.width;
        }
        (narrowest, needed)
    }
}

/// A partly covered square, standing for those of its completions that might be canonical.
#[derive(Clone)]
pub struct Partial {
    side: u8,
    most: usize,
    skyline: Skyline,
    placed: Vec<Square>,
}

impl Partial {
    /// Nothing placed yet. Completions have at most `most` squares.
    pub fn new(side: u8, most: usize) -> Partial {
        let mut skyline = Skyline {
            ledges: [Ledge::default(); MAX_LEDGES],
            count: 0,
        };
        skyline.push(Ledge {
            depth: 0,
            width: side,
        });
        Partial {
            side,
            most,
            skyline,
            placed: Vec::new(),
        }
    }

    pub fn side(&self) -> u64 {
        self.side.into()
    }

    /// Disjoint partials, one square on, with the same completions as this.
    pub fn split(&self) -> Vec<Partial> {
        let mut children = Vec::new();
        let mut parent = self.clone();
        if !parent.extend(|child| children.push(child.clone())) {
            children.push(parent);
        }
        children
    }

    pub fn for_each_cover(&mut self, visit: &mut dyn FnMut(&[Square])) {
        if !self.extend(|child| child.for_each_cover(visit)) {
            visit(&self.placed);
        }
    }

    /// Visits each way to place the next square. Returns false if the cover is complete.
    #[inline]
    fn extend(&mut self, mut visit: impl FnMut(&mut Partial)) -> bool {
        let (side, before) = (self.side, self.skyline);
        let corner = self
            .placed
            .first()
            .map_or(side - 1, |square| square.size as u8);
        // Any other square lies beside or below the first.
        let (valley, needed) = before.survey(
            side,
            if self.placed.is_empty() {
                corner
            } else {
                side - corner
            },
        );
        let Some((index, x)) = valley else {
            return false;
        };
        if self.placed.len() + needed > self.most {
            return true;
        }
        let Ledge { depth, width } = before.ledges[index];
        for size in 1..=width.min(side - depth) {
            let in_corner = (x == 0 || x + size == side) && (depth == 0 || depth + size == side);
            // Transposing makes the square below the first into the second, so it may not be the larger.
            let is_below_first = x == 0 && depth == corner;
            let second = || {
                self.placed
                    .iter()
                    .find(|square| (square.x, square.y) == (corner.into(), 0))
            };
            if in_corner && size > corner
                || is_below_first && second().is_some_and(|second| second.size < size.into())
            {
                continue;
            }
            self.skyline = Skyline {
                count: index,
                ..before
            };
            self.skyline.push(Ledge {
                depth: depth + size,
                width: size,
            });
            self.skyline.push(Ledge {
                depth,
                width: width - size,
            });
            before.ledges[index + 1..before.count]
                .iter()
                .for_each(|&ledge| self.skyline.push(ledge));
            self.placed.push(Square {
                x: x.into(),
                y: depth.into(),
                size: size.into(),
            });
            visit(self);
            self.placed.pop();
        }
        self.skyline = before;
        true
    }
}
