//! How the squares move when one dissection is followed by a relative: a block turns, or a corner is pushed out.

use std::f64::consts::{FRAC_PI_2, PI};

use kurbo::{Affine, Point, Rect};

use crate::relations::{MAX_FAMILY_ORDER, parent};
use crate::tiling::{Block, Dissection, Square, Symmetry};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Motion {
    Turn(Block, Symmetry),
    /// The old dissection is this part of the new.
    Grow(Square),
    /// The new dissection is this part of the old, whose side is given.
    Shrink(Square, u64),
}

fn area(square: Square) -> Rect {
    let Square { x, y, size } = square;
    Rect::from_origin_size((x as f64, y as f64), (size as f64, size as f64))
}

impl Motion {
    /// `None` unless one move leads from the one to the other.
    pub fn between(old: &Dissection, new: &Dissection) -> Option<Motion> {
        let growth = |from: &Dissection, to| parent(to).filter(|it| it.parent == *from);
        let turn = || {
            let turns = old.blocks().flat_map(|block| {
                let allowed = Symmetry::all().filter(move |&it| block.allows(it));
                allowed.map(move |symmetry| (block, symmetry))
            });
            let turns =
                turns.filter(|&(block, symmetry)| old.with_block_turned(block, symmetry) == *new);
            let (block, symmetry) = turns.min_by_key(|(block, _)| block.area())?;
            Some(Motion::Turn(block, symmetry))
        };
        match new.order() as isize - old.order() as isize {
            2 => Some(Motion::Grow(growth(old, new)?.place_of_parent())),
            -2 => Some(Motion::Shrink(
                growth(new, old)?.place_of_parent(),
                old.width(),
            )),
            0 if old != new
                && new.order() <= MAX_FAMILY_ORDER
                && old.sorted_sizes() == new.sorted_sizes() =>
            {
                turn()
            }
            _ => None,
        }
    }

    /// By subsquare of the `new` dissection, and in its units: where each is, a `fraction` of the way there.
    pub fn areas(self, new: &Dissection, fraction: f64) -> Vec<Rect> {
        let side = new.width() as f64;
        // Each corner of a square goes straight from where it was.
        let straight = |square: Square, start: &dyn Fn(Point) -> Point| {
            let Rect { x0, y0, x1, y1 } = area(square);
            let [near, far] =
                [Point::new(x0, y0), Point::new(x1, y1)].map(|it| start(it).lerp(it, fraction));
            Rect::from_points(near, far)
        };
        let place = |&square: &Square| match self {
            Motion::Grow(part) => straight(square, &|point| {
                let part = area(part);
                let within = Point::new(
                    point.x.clamp(part.x0, part.x1),
                    point.y.clamp(part.y0, part.y1),
                );
                ((within - part.origin()) * (side / part.width())).to_point()
            }),
            Motion::Shrink(part, old_side) => straight(square, &|point| {
                ((area(part).origin().to_vec2() + point.to_vec2()) * (side / old_side as f64))
                    .to_point()
            }),
            Motion::Turn(block, _) if !block.holds(square) => area(square),
            Motion::Turn(block, symmetry) => {
                let middle = Point::new(
                    block.x as f64 + block.width as f64 / 2.0,
                    block.y as f64 + block.height as f64 / 2.0,
                );
                let angle = match symmetry {
                    Symmetry::QUARTER_TURN => FRAC_PI_2,
                    Symmetry::HALF_TURN => PI,
                    Symmetry::THREE_QUARTER_TURN => -FRAC_PI_2,
                    _ => return straight(square, &|point| reflected(point, middle, symmetry)),
                };
                // The squares stay upright as they go round, like the cars of a big wheel.
                let centre =
                    Affine::rotate_about(angle * (fraction - 1.0), middle) * area(square).center();
                Rect::from_center_size(centre, area(square).size())
            }
        };
        new.squares().iter().map(place).collect()
    }
}

fn reflected(point: Point, middle: Point, symmetry: Symmetry) -> Point {
    let from_middle = point - middle;
    let (x, y) = symmetry.extent(from_middle.x, from_middle.y);
    let sign = |flips: bool| if flips { -1.0 } else { 1.0 };
    middle + (sign(symmetry.flips_x()) * x, sign(symmetry.flips_y()) * y)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::relations::children;
    use crate::tiling::samples::{seeded, squares};

    /// Whether the areas that are not empty are a dissection's squares, at some scale.
    fn are_the_squares(areas: &[Rect], of: &Dissection, scale: f64) -> bool {
        let areas = Vec::from_iter(areas.iter().filter(|it| it.area() > 1e-9));
        let is_among = |&square: &Square| {
            let wanted = area(square).scale_from_origin(scale);
            areas.iter().any(|it| {
                (it.origin() - wanted.origin()).length() + (it.area() - wanted.area()).abs() < 1e-6
            })
        };
        areas.len() == of.order() && of.squares().iter().all(is_among)
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn a_turn_or_a_growth_starts_from_the_old_squares_and_ends_on_the_new(
            old in squares(9).prop_filter("too large", |it| it.order() <= 16),
        ) {
            let turns = old.blocks().flat_map(|block| Symmetry::all().filter(move |&it| block.allows(it)).map(move |it| (block, it)));
            let turned = turns.map(|(block, symmetry)| old.with_block_turned(block, symmetry)).filter(|it| *it != old);
            for new in turned.take(20).chain(children(&old).into_iter().map(|it| it.child)) {
                let motion = Motion::between(&old, &new).unwrap();
                prop_assert!(are_the_squares(&motion.areas(&new, 0.0), &old, new.width() as f64 / old.width() as f64));
                prop_assert!(are_the_squares(&motion.areas(&new, 1.0), &new, 1.0));
                prop_assert!(Motion::between(&new, &old).is_some());
            }
        }
    }
}
