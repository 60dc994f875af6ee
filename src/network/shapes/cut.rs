//! A rectangle cut into smaller ones, as a layout has it but at full size.

use super::{Extent, ShapeTable};
use crate::network::assignment::Assignment;
use crate::planar::map::{Layout, MapEdge};
use crate::tiling::{Square, Symmetry};

/// One of the smaller rectangles.
#[derive(Clone, Copy)]
pub struct SubRectangle {
    corner: [u64; 2],
    width: u64,
    height: u64,
}

impl SubRectangle {
    /// The two sides of a cut across a rectangle, `at` so far from its West end.
    pub fn beside_cut(whole: Extent, at: u64) -> [SubRectangle; 2] {
        [(0, at), (at, whole.long() - at)].map(|(x, width)| SubRectangle {
            corner: [x, 0],
            width,
            height: whole.short(),
        })
    }

    /// The two sides of a cut along a rectangle, `at` so far from its top.
    pub fn above_and_below_cut(whole: Extent, at: u64) -> [SubRectangle; 2] {
        [(0, at), (at, whole.short() - at)].map(|(y, height)| SubRectangle {
            corner: [0, y],
            width: whole.long(),
            height,
        })
    }

    pub fn extent(self) -> Extent {
        Extent::new(self.width, self.height)
    }

    /// Moves here the squares that tile its extent.
    pub fn fill(self, squares: Vec<Square>) -> impl Iterator<Item = Square> {
        let extent = self.extent();
        let turn = match self.width < self.height {
            true => Symmetry::TRANSPOSE,
            false => Symmetry::IDENTITY,
        };
        squares.into_iter().map(move |square| {
            let Square { x, y, size } = turn.square(square, extent.long(), extent.short());
            Square {
                x: x + self.corner[0],
                y: y + self.corner[1],
                size,
            }
        })
    }
}

/// A layout, enlarged and turned to be a given rectangle.
pub struct Cut<'a> {
    layout: &'a Layout,
    scale: u64,
    is_transposed: bool,
}

impl<'a> Cut<'a> {
    /// `None` unless every length comes out whole.
    pub fn new(layout: &'a Layout, root: MapEdge, whole: Extent) -> Option<Cut<'a>> {
        let [width, height] = [layout.of(root).width, layout.of(root).height].map(|it| it as u64);
        let scale = whole.long() / width.max(height);
        let fits = [width.max(height), width.min(height)].map(|length| length * scale)
            == [whole.long(), whole.short()];
        fits.then_some(Cut {
            layout,
            scale,
            is_transposed: width < height,
        })
    }

    pub fn place(&self, edge: MapEdge) -> SubRectangle {
        let own = self.layout.of(edge);
        let lengths = match self.is_transposed {
            true => [own.y, own.x, own.height, own.width],
            false => [own.x, own.y, own.width, own.height],
        };
        let [x, y, width, height] = lengths.map(|length| length as u64 * self.scale);
        SubRectangle {
            corner: [x, y],
            width,
            height,
        }
    }

    /// The places of an assignment's squares and parts. `None` if a part needs more squares at this size.
    pub fn places(
        &self,
        assignment: &Assignment,
        shapes: &ShapeTable,
    ) -> Option<Vec<SubRectangle>> {
        let parts = assignment.parts.iter().map(|part| {
            let place = self.place(part.edge);
            (shapes.order(place.extent())? <= part.group.weight).then_some(place)
        });
        let squares = assignment.free.iter().map(|edge| Some(self.place(edge)));
        parts.chain(squares).collect()
    }
}
