//! The colours of exported figures. The page's own, with their dark variants, are in its style sheet.

use super::Ink;
use crate::figure::Style;

pub const TINT_COUNT: u8 = 10;
const TINTS: [u32; TINT_COUNT as usize] = [
    0xfdf0cf, 0xdcebf5, 0xf8dfd6, 0xdfeedb, 0xe8e1f2, 0xf3e6d3, 0xd7eeec, 0xf6dfe9, 0xedf0cd,
    0xdfe3f6,
];
const GREYS: [u32; TINT_COUNT as usize] = [
    0xffffff, 0xe9e9e9, 0xf4f4f4, 0xd6d6d6, 0xe0e0e0, 0xfafafa, 0xe5e5e5, 0xefefef, 0xd2d2d2,
    0xdbdbdb,
];

pub const VEIL_OPACITY: f64 = 0.55;

/// The tint that a size has, in every figure, unless a neighbour has taken it.
pub fn tint_index(size: u64) -> u8 {
    let count = u64::from(TINT_COUNT);
    ((size % count + count - 1) % count) as u8
}

/// The tint that is hardest to tell from this one.
pub fn look_alike(index: u8) -> u8 {
    (index + TINT_COUNT / 2) % TINT_COUNT
}

pub fn tint(size: u64) -> Ink {
    Ink::Tint(tint_index(size))
}

/// The opacity of a fill, if it is not whole.
pub fn opacity(ink: Ink) -> Option<f64> {
    matches!(ink, Ink::Veil(_)).then_some(VEIL_OPACITY)
}

/// As 0xRRGGBB: the author's own, or else the preset's.
pub fn colour(ink: Ink, style: &Style) -> u32 {
    let colours = &style.colours;
    let own = match ink {
        Ink::NorthSouth => colours.north_south,
        Ink::WestEast => colours.west_east,
        Ink::Network => colours.network,
        Ink::Shade => colours.shade,
        Ink::Tint(index) | Ink::Veil(index) => colours
            .own_fills()
            .map(|fills| fills[usize::from(index) % fills.len()]),
        _ => None,
    };
    own.unwrap_or_else(|| usual_colour(ink, style.preset.is_grey()))
}

/// Whether a colour is darker than the middle grey on which black and white text are equally readable.
pub fn is_dark(colour: u32) -> bool {
    // Luminance by sRGB's weights, with a square for its curve: integers decide alike on every platform.
    let [_, red, green, blue] = colour.to_be_bytes().map(|it| u32::from(it).pow(2));
    21 * red + 72 * green + 7 * blue < 100 * 120_u32.pow(2)
}

/// The two edge colours are Okabe and Ito's blue and vermilion.
fn usual_colour(ink: Ink, is_grey: bool) -> u32 {
    match ink {
        Ink::Paper | Ink::Target => 0xffffff,
        Ink::Muted => 0x9a9a9a,
        Ink::Faint => 0xb8b8b8,
        Ink::Tint(index) | Ink::Veil(index) if is_grey => GREYS[usize::from(index)],
        Ink::Tint(index) | Ink::Veil(index) => TINTS[usize::from(index)],
        Ink::Accent | Ink::Warning if is_grey => 0xdddddd,
        Ink::Shade if is_grey => 0xc4c4c4,
        Ink::Glow | Ink::Frame if is_grey => 0xb0b0b0,
        _ if is_grey => 0x000000,
        Ink::Line => 0x24262b,
        Ink::NorthSouth => 0x0072b2,
        Ink::WestEast => 0xd55e00,
        Ink::Network => 0x007a5a,
        Ink::Accent => 0xfbe9a4,
        Ink::Frame => 0xa58fd0,
        Ink::Shade => 0xf5bd4f,
        Ink::Glow => 0xf7cf5a,
        Ink::Warning => 0xf9c9cf,
        Ink::Alarm => 0xc21f3a,
    }
}

/// The name of an ink, in TikZ and in the page's class names.
pub fn name(ink: Ink) -> String {
    match ink {
        Ink::Line => "line",
        Ink::Paper => "paper",
        Ink::Muted => "muted",
        Ink::NorthSouth => "north-south",
        Ink::WestEast => "west-east",
        Ink::Network => "network",
        Ink::Accent => "accent",
        Ink::Faint => "faint",
        Ink::Glow => "glow",
        Ink::Frame => "frame",
        Ink::Shade => "shade",
        Ink::Alarm => "alarm",
        Ink::Warning => "warning",
        Ink::Target => "target",
        Ink::Tint(index) => return format!("tint{index}"),
        Ink::Veil(index) => return format!("veil{index}"),
    }
    .to_owned()
}
