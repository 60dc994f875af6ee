//! Growing a square by pushing out a corner. From side n and a corner square s, the corner becomes n, two
//! squares of n − s join it, and the side is 2n − s.

use crate::tiling::{Corner, Dissection, Square};

/// Two dissections, one of which grows into the other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Growth {
    pub parent: Dissection,
    pub corner: Corner,
    pub child: Dissection,
}

impl Growth {
    /// `None` for an oblong, for the undivided square, and past the limits of a dissection.
    fn of(parent: &Dissection, corner: Corner) -> Option<Growth> {
        let side = Some(parent.width()).filter(|&side| side == parent.height())?;
        let reach = Some(side - corner.size(side, parent.squares())).filter(|&it| it > 0)?;
        let child = Dissection::from_squares(&corner.push_out(side, parent.squares(), reach));
        Some(Growth {
            parent: parent.clone(),
            corner,
            child: child.ok()?,
        })
    }

    /// The numbers, in the child, of the corner that grew and of the two squares that joined it.
    pub fn new_squares(&self) -> Vec<usize> {
        let old = self.place_of_parent();
        let is_old = |it: Square| {
            old.x <= it.x
                && it.right() <= old.right()
                && old.y <= it.y
                && it.bottom() <= old.bottom()
        };
        (0..self.child.order())
            .filter(|&it| !is_old(self.child.squares()[it]))
            .collect()
    }

    /// Where the parent lies in the child. Its corner square is then part of the child's.
    pub fn place_of_parent(&self) -> Square {
        let (size, side) = (self.parent.width(), self.child.width());
        let (x, y) = (side - size, side - size);
        self.corner.flip().square(Square { x, y, size }, side, side)
    }
}

/// What pushing out each corner gives. Of those that are alike but for symmetry, only the first is kept.
pub fn children(parent: &Dissection) -> Vec<Growth> {
    let mut growths: Vec<Growth> = Vec::new();
    for growth in Corner::ALL
        .into_iter()
        .filter_map(|it| Growth::of(parent, it))
    {
        if growths
            .iter()
            .all(|it| it.child.canonical() != growth.child.canonical())
        {
            growths.push(growth);
        }
    }
    growths
}

/// What it grew from. The corner that was pushed out is more than half the side, so there is one at most.
pub fn parent(child: &Dissection) -> Option<Growth> {
    let side = Some(child.width()).filter(|&side| side == child.height())?;
    let size = |corner: Corner| corner.size(side, child.squares());
    let corner = Corner::ALL.into_iter().find(|&it| 2 * size(it) > side)?;
    let (parents_side, reach) = (size(corner), side - size(corner));
    // With that corner in the North-West, the parent is all that lies beyond `reach` both ways.
    let pulled_in = |&square: &Square| {
        let Square { x, y, size } = corner.flip().square(square, side, side);
        let square = match (x, y) {
            (0, 0) => Square {
                x,
                y,
                size: size - reach,
            },
            _ => Square {
                x: x.checked_sub(reach)?,
                y: y.checked_sub(reach)?,
                size,
            },
        };
        Some(corner.flip().square(square, parents_side, parents_side))
    };
    let squares = Vec::from_iter(child.squares().iter().filter_map(pulled_in));
    let growth = Growth::of(&Dissection::from_squares(&squares).ok()?, corner)?;
    (growth.child == *child).then_some(growth)
}
