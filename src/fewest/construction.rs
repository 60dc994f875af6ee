//! A quilt for a side past the table.
//!
//! Take a seed: a tabled quilt of side m, with a corner square of size m − u. Scale it by t, and push
//! that corner out by p·u. The side becomes t·m + p·u, and Euclid's algorithm cuts the two new rectangles,
//! of shape t : p, in as many squares as it takes subtractions to bring (t, p) to nothing.
//!
//! The pairs (t, p) that give the wanted side form an arithmetic progression. One subtraction splits it
//! into two progressions, where t > p and where t < p. So a beam search can follow billions of pairs at
//! once, keep the progressions that shrink fastest, and try their members only when few are left.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use num_integer::{Integer, gcd};

use super::LAST_TABLED_SIDE;
use crate::tiling::{Corner, Dissection, Square};

/// How many progressions are kept for each number of squares.
const BEAM_WIDTH: usize = 8_192;
/// A progression with no more members than this is tried member by member.
const FEW: u64 = 32;

/// Roughly the side of the best seeds. Larger ones save squares, but few of them reach the side exactly.
pub fn seed_side(side: u64) -> u64 {
    (4 * side.isqrt()).min(LAST_TABLED_SIDE)
}

#[derive(Clone, Copy)]
struct Seed<'a> {
    quilt: &'a Dissection,
    corner: Corner,
    /// The length of the quilt's edge beside the corner square: u.
    arm: u64,
}

/// The pairs (t + i·t_step, p − i·p_step) for i below `count`, as some subtractions have left them.
#[derive(Clone, Copy)]
struct Progression<'a> {
    seed: Seed<'a>,
    /// What t and its step were before any subtraction.
    scale: u64,
    scale_step: u64,
    t: u64,
    p: u64,
    t_step: u64,
    p_step: u64,
    count: u64,
}

impl<'a> Progression<'a> {
    /// All the positive solutions of t·m + p·u = side.
    fn new(seed: Seed<'a>, side: u64) -> Option<Progression<'a>> {
        let bezout = (seed.quilt.width() as i64).extended_gcd(&(seed.arm as i64));
        // A side with many small factors has few seeds but those whose m and u share one of them.
        let common = bezout.gcd as u64;
        if seed.arm == 0 || !side.is_multiple_of(common) {
            return None;
        }
        let [m, u, side] = [seed.quilt.width(), seed.arm, side].map(|length| length / common);
        let inverse = bezout.x.rem_euclid(u as i64) as u64;
        let t = match side % u * inverse % u {
            0 => u,
            t => t,
        };
        let p = side.checked_sub(t * m)? / u;
        Some(Progression {
            seed,
            scale: t,
            scale_step: u,
            t,
            p,
            t_step: u,
            p_step: m,
            count: p.div_ceil(m),
        })
    }

    /// Without its first members. At least one must remain.
    fn skip(self, members: u64) -> Progression<'a> {
        Progression {
            scale: self.scale + members * self.scale_step,
            t: self.t + members * self.t_step,
            p: self.p - members * self.p_step,
            count: self.count - members,
            ..self
        }
    }

    /// Subtracts the smaller of each pair from the larger.
    fn split(self) -> impl Iterator<Item = Progression<'a>> {
        let step = self.t_step + self.p_step;
        let below = self.p.saturating_sub(self.t).div_ceil(step).min(self.count);
        let not_above = self.p.checked_sub(self.t).map_or(0, |gap| gap / step + 1);
        let where_p_is_larger = (below > 0).then(|| Progression {
            p: self.p - self.t,
            p_step: step,
            count: below,
            ..self
        });
        let where_t_is_larger = (not_above < self.count).then(|| {
            let rest = self.skip(not_above);
            Progression {
                t: rest.t - rest.p,
                t_step: step,
                ..rest
            }
        });
        where_p_is_larger.into_iter().chain(where_t_is_larger)
    }

    /// The quilt that the first pair stands for.
    fn quilt(&self, side: u64) -> Option<Dissection> {
        let Seed { quilt, corner, .. } = self.seed;
        let scaled = quilt.squares().iter().map(|square| Square {
            x: square.x * self.scale,
            y: square.y * self.scale,
            size: square.size * self.scale,
        });
        let seed_side = quilt.width() * self.scale;
        let squares = corner.push_out(seed_side, &scaled.collect::<Vec<_>>(), side - seed_side);
        let quilt = Dissection::from_squares(&squares).ok()?;
        (quilt.is_prime() && quilt.width() == side).then(|| quilt.canonical())
    }
}

/// The number of squares that Euclid's algorithm cuts, if that is within `limit` and the pair is coprime.
fn euclid_count(mut a: u64, mut b: u64, limit: usize) -> Option<usize> {
    let mut squares = 0;
    while b > 0 {
        squares += a / b;
        if squares > limit as u64 {
            return None;
        }
        (a, b) = (b, a % b);
    }
    (a == 1).then_some(squares as usize)
}

/// The best quilt of this side that the search finds from these seeds.
pub fn construct(side: u64, seeds: &[Dissection]) -> Option<Dissection> {
    let mut by_order = BTreeMap::<usize, Vec<Progression>>::new();
    for quilt in seeds {
        for corner in Corner::ALL {
            let arm = quilt.width() - corner.size(quilt.width(), quilt.squares());
            let level = by_order.entry(quilt.order()).or_default();
            level.extend(Progression::new(Seed { quilt, corner, arm }, side));
        }
    }
    let mut best = None;
    // Trustrum showed that 6 log₂ n squares are always enough.
    let mut most_squares = 6 * side.ilog2() as usize;
    while let Some((order, mut level)) = by_order.pop_first() {
        if order >= most_squares {
            break;
        }
        level.sort_by_key(|progression| {
            Reverse(u128::from(progression.t_step) * u128::from(progression.p_step))
        });
        for progression in level.into_iter().take(BEAM_WIDTH) {
            if progression.count > FEW {
                let next = by_order.entry(order + 2).or_default();
                next.extend(progression.split());
                continue;
            }
            for pair in (0..progression.count).map(|index| progression.skip(index)) {
                let cuts = euclid_count(pair.t, pair.p, (most_squares - order) / 2);
                // With a factor common to t and u, every size would have it.
                if let Some(cuts) = cuts.filter(|_| gcd(pair.scale, pair.seed.arm) == 1) {
                    most_squares = order + 2 * cuts - 1;
                    best = Some(pair);
                }
            }
        }
    }
    best?.quilt(side)
}
