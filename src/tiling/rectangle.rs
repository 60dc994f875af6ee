//! A place in a tiling that is being made, for a square or for a smaller tiling.

use super::Symmetry;

/// By its North-West corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rectangle {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Rectangle {
    /// Where this goes when a `width` × `height` rectangle that holds it is turned.
    pub fn image(self, symmetry: Symmetry, width: i32, height: i32) -> Rectangle {
        let (right, bottom) = symmetry.extent(width, height);
        let (mut x, mut y) = symmetry.extent(self.x, self.y);
        let (width, height) = symmetry.extent(self.width, self.height);
        if symmetry.flips_x() {
            x = right - x - width;
        }
        if symmetry.flips_y() {
            y = bottom - y - height;
        }
        Rectangle {
            x,
            y,
            width,
            height,
        }
    }
}
