//! What an author should know about a figure that was made all the same.

use std::fmt;

use super::Style;
use super::settings::MAX_LENGTH;

/// Where a figure is not all that was asked for. It displays as a sentence that gives the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant explains its fields")]
pub enum Note {
    /// There was no room for `count` labels. On a plate, one that has none takes the rest with it. They all have a place in a figure of size `room`, if any.
    LabelsLeftOut { count: usize, room: Option<Room> },
    /// In the columns `asked` for, the plate would have been too tall, so more were `used`.
    ColumnsAdded { asked: usize, used: usize },
    /// The PDF has more than one page.
    Pages { count: usize },
    /// Plain pdflatex cannot set this character, so the TikZ has its code in its place.
    NotInTex { character: char },
    /// The figure is spread, and has been told not to say so itself.
    NotToScale,
}

/// The size of a figure, in millimetres.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Room {
    /// For [`Setting::Width`](super::Setting::Width).
    pub width: u32,
    /// For [`Setting::Height`](super::Setting::Height), if that must change too.
    pub height: Option<u32>,
}

impl Room {
    /// Sizes are multiples of this.
    const STEP: u32 = 5;

    /// About the least size at which `is_enough` holds. Only the width changes, if that will do.
    pub(super) fn find(style: &Style, is_enough: impl Fn(&Style) -> bool) -> Option<Room> {
        let holds = |room: &Room| is_enough(&room.applied_to(style));
        let in_proportion = |width: u32| {
            let height = style.max_height() * f64::from(width) / style.width;
            let height = Some(Room::rounded_up(height));
            Room { width, height }
        };
        let as_tall = |width: u32| Room {
            width,
            height: None,
        };
        least_enough(Room::lengths(style.width).map(as_tall), holds)
            .or_else(|| least_enough(Room::lengths(style.width).map(in_proportion), holds))
    }

    fn rounded_up(length: f64) -> u32 {
        (length.min(MAX_LENGTH).ceil() as u32).next_multiple_of(Room::STEP)
    }

    /// From a length up to the greatest, each a few per cent more than the last.
    fn lengths(from: f64) -> impl Iterator<Item = u32> {
        let next =
            |&last: &u32| Some(Room::rounded_up(1.04 * f64::from(last))).filter(|&it| it > last);
        std::iter::successors(Some(Room::rounded_up(from)), next)
    }

    pub(crate) fn applied_to(self, style: &Style) -> Style {
        Style {
            width: self.width.into(),
            height: self.height.map(f64::from).or(style.height),
            ..style.clone()
        }
    }
}

/// By bisection. The largest is tried first, as the figures that nothing suits are the slowest to lay out.
fn least_enough(rooms: impl Iterator<Item = Room>, holds: impl Fn(&Room) -> bool) -> Option<Room> {
    let mut rooms: Vec<Room> = rooms.collect();
    let largest = rooms.pop().filter(&holds)?;
    let least = rooms.get(rooms.partition_point(|room| !holds(room)));
    Some(least.copied().filter(&holds).unwrap_or(largest))
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Note::LabelsLeftOut { count, room } => {
                let them = if count == 1 { "it" } else { "them" };
                match count {
                    1 => write!(f, "for want of room, 1 label is left out; ")?,
                    _ => write!(f, "for want of room, {count} labels are left out; ")?,
                }
                match room {
                    Some(Room {
                        width,
                        height: None,
                    }) => write!(f, "a width of {width} mm"),
                    Some(Room {
                        width,
                        height: Some(height),
                    }) => {
                        write!(f, "a width of {width} mm and a height of {height} mm")
                    }
                    None => write!(f, "not even a width of {} mm", MAX_LENGTH as u32),
                }?;
                write!(f, " would hold {them}")
            }
            Note::ColumnsAdded { asked, used } => write!(
                f,
                "the plate has {used} columns and not {asked}, to keep within its height; \
                 a PDF would go on to further pages"
            ),
            Note::NotToScale => write!(
                f,
                "the figure is not to scale, and its caption should say so"
            ),
            Note::Pages { count } => write!(f, "the plate takes {count} pages"),
            Note::NotInTex { character } => write!(
                f,
                "plain pdflatex cannot set “{character}”, so the TikZ has [U+{:04X}] in its place",
                u32::from(character)
            ),
        }
    }
}
