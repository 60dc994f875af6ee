//! The usual names of fields and columns.

use super::text::plain;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldName {
    X,
    Y,
    /// The near edges beside `x2` and `y2`, and the far ones beside `x0` and `y0`.
    X1,
    Y1,
    Right,
    Bottom,
    Size,
    /// The side of a subsquare, or of the whole.
    Side,
    Width,
    Height,
    Order,
    /// How many squares have a size.
    Count,
    Squares,
    Code,
    Name,
}

use FieldName::*;

impl FieldName {
    /// What a square needs, and the keys that may give each.
    pub const OF_SQUARE: [(&str, &[FieldName]); 3] = [
        ("x", &[X, X1]),
        ("y", &[Y, Y1]),
        ("size", &[Size, Side, Width, Right, X1]),
    ];

    /// Every key that may be a part of one square.
    pub const OF_SQUARE_PARTS: [FieldName; 10] =
        [X, Y, X1, Y1, Right, Bottom, Size, Side, Width, Height];

    /// Of two names with one meaning, `x` is surer than `col`, and a whole word than another initial.
    pub fn doubt(name: &str) -> impl Ord + use<> {
        (!matches!(name, "x" | "y" | "X" | "Y"), name.len() == 1)
    }

    /// Whether it gives where an edge of a square is, and so may be zero.
    pub fn is_edge(self) -> bool {
        self.is_position() || matches!(self, Right | Bottom)
    }

    pub fn is_position(self) -> bool {
        matches!(self, X | Y | X1 | Y1)
    }

    /// Case, spaces and underscores make no difference.
    pub fn named(name: &str) -> Option<FieldName> {
        let mut buffer = [0; 16];
        let mut length = 0;
        for byte in plain(name).bytes().filter(|byte| !b" _-.".contains(byte)) {
            *buffer.get_mut(length)? = byte.to_ascii_lowercase();
            length += 1;
        }
        Some(match &buffer[..length] {
            b"x" | b"xs" | b"x0" | b"xpos" | b"posx" | b"xcoord" | b"xcoords" | b"xmin"
            | b"left" | b"c" | b"col" | b"cols" | b"column" | b"columns" => X,
            b"y" | b"ys" | b"y0" | b"ypos" | b"posy" | b"ycoord" | b"ycoords" | b"ymin"
            | b"top" | b"r" | b"row" | b"rows" => Y,
            b"x1" => X1,
            b"y1" => Y1,
            b"x2" | b"xmax" | b"right" => Right,
            b"y2" | b"ymax" | b"bottom" => Bottom,
            b"count" | b"counts" | b"quantity" | b"qty" | b"copies" | b"multiplicity" => Count,
            b"size" | b"sizes" | b"s" | b"sz" | b"elements" => Size,
            b"side" | b"sides" | b"sidelength" | b"length" | b"lengths" | b"len" | b"l" => Side,
            b"width" | b"widths" | b"w" => Width,
            b"height" | b"heights" | b"h" => Height,
            b"order" => Order,
            b"squares" | b"pieces" | b"tiles" | b"positions" | b"placements" | b"grid" => Squares,
            b"tablecode" | b"bouwkamp" | b"bouwkampcode" | b"code" => Code,
            b"name" | b"caption" | b"title" => Name,
            _ => return None,
        })
    }
}
