//! The usual names of fields and columns.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    X,
    Y,
    Size,
    /// Of a subsquare, or of the whole.
    Side,
    Width,
    Height,
    Order,
    Squares,
    Code,
    Name,
    /// A list of several dissections.
    Collection,
}

impl Key {
    /// Case, spaces and underscores make no difference.
    pub fn named(name: &str) -> Option<Key> {
        let mut buffer = [0; 16];
        let mut length = 0;
        for byte in name
            .bytes()
            .filter(|byte| !matches!(byte, b' ' | b'_' | b'-' | b'.'))
        {
            *buffer.get_mut(length)? = byte.to_ascii_lowercase();
            length += 1;
        }
        Some(match &buffer[..length] {
            b"x" | b"xs" | b"x0" | b"xpos" | b"posx" | b"xcoord" | b"xcoords" | b"left" | b"c"
            | b"col" | b"cols" | b"column" | b"columns" => Key::X,
            b"y" | b"ys" | b"y0" | b"ypos" | b"posy" | b"ycoord" | b"ycoords" | b"top" | b"r"
            | b"row" | b"rows" => Key::Y,
            b"size" | b"sizes" | b"s" | b"sz" | b"elements" => Key::Size,
            b"side" | b"sides" | b"sidelength" | b"length" | b"lengths" | b"len" | b"l" => {
                Key::Side
            }
            b"width" | b"widths" | b"w" => Key::Width,
            b"height" | b"heights" | b"h" => Key::Height,
            b"order" => Key::Order,
            b"squares" | b"pieces" | b"tiles" | b"positions" | b"placements" | b"grid" => {
                Key::Squares
            }
            b"tablecode" | b"bouwkamp" | b"bouwkampcode" | b"code" => Key::Code,
            b"name" | b"caption" | b"title" => Key::Name,
            b"quilts" | b"dissections" | b"codes" | b"solutions" | b"tilings" => Key::Collection,
            _ => return None,
        })
    }
}
