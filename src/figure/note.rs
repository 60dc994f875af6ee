//! What an author should know about a figure that was made all the same.

use std::fmt;

use super::Style;
use super::settings::MAX_LENGTH;

/// Where a figure is not all that was asked for. It displays as a sentence that gives the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant explains its fields")]
pub enum Note {
    /// There was no room for `count` labels. They all have a place in a figure of size `room`, if any.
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

    /// About the least size at which `is_enough` holds. It has been tried at the size that is given.
    pub(super) fn find(style: &Style, is_enough: impl Fn(&Style) -> bool) -> Option<Room> {
        let most = MAX_LENGTH as u32;
        let of_width = |width: u32| {
            let height = style.max_height() * f64::from(width) / style.width;
            let height = (height as u32).next_multiple_of(Room::STEP).min(most);
            Room {
                width,
                height: Some(height),
            }
        };
        let holds = |room: Room| is_enough(&room.applied_to(style));

        let mut too_narrow = style.width as u32;
        let mut enough = loop {
            if too_narrow >= most {
                return None;
            }
            let wider = (too_narrow * 4 / 3).next_multiple_of(Room::STEP).min(most);
            if holds(of_width(wider)) {
                break wider;
            }
            too_narrow = wider;
        };
        while enough - too_narrow > Room::STEP.max(enough / 20) {
            let middle = too_narrow.midpoint(enough).next_multiple_of(Room::STEP);
            if middle == enough {
                break;
            } else if holds(of_width(middle)) {
                enough = middle;
            } else {
                too_narrow = middle;
            }
        }
        let tallest = of_width(enough);
        let taller = |height: &u32| Some((height * 5 / 4).next_multiple_of(Room::STEP));
        let heights = std::iter::successors(taller(&(style.max_height() as u32)), taller).map(Some);
        let heights = [None]
            .into_iter()
            .chain(heights.take_while(|&h| h < tallest.height));
        let mut rooms = heights.map(|height| Room { height, ..tallest });
        Some(rooms.find(|&room| holds(room)).unwrap_or(tallest))
    }

    pub(crate) fn applied_to(self, style: &Style) -> Style {
        Style {
            width: self.width.into(),
            height: self.height.map(f64::from).or(style.height),
            ..style.clone()
        }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Note::LabelsLeftOut { count, room } => {
                let them = if count == 1 { "it" } else { "them" };
                match count {
                    1 => write!(f, "1 label has no room, and is left out; ")?,
                    _ => write!(f, "{count} labels have no room, and are left out; ")?,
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
