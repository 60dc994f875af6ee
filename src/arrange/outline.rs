//! The lower boundary of the squares placed so far.

use serde::{Deserialize, Serialize};

/// A level stretch of the boundary.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct OutlineLedge {
    pub x: u64,
    pub width: u64,
    /// The distance from it to the bottom of the rectangle.
    pub room: u64,
}

/// A ledge with a wall at each end.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct OutlineValley {
    pub index: usize,
    pub width: u64,
    /// The height of the lower wall.
    pub depth: u64,
}

/// Ledges from West to East. Neighbours differ in room.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct FillOutline {
    pub ledges: Vec<OutlineLedge>,
}

impl FillOutline {
    pub fn of_empty(width: u64, height: u64) -> FillOutline {
        let top = OutlineLedge {
            x: 0,
            width,
            room: height,
        };
        FillOutline { ledges: vec![top] }
    }

    /// Nothing, once the rectangle is full.
    pub fn narrowest_valley(&self) -> Option<OutlineValley> {
        // The sides of the rectangle are walls all the way down.
        let room = |index: usize| self.ledges.get(index).map_or(0, |ledge| ledge.room);
        let valleys = self.ledges.iter().enumerate().filter_map(|(index, ledge)| {
            let beside = room(index.wrapping_sub(1)).max(room(index + 1));
            (ledge.room > beside).then(|| OutlineValley {
                index,
                width: ledge.width,
                depth: ledge.room - beside,
            })
        });
        valleys.min_by_key(|valley| valley.width)
    }

    /// Whether a square could stand somewhere on the bottom of the rectangle.
    pub fn has_place_for(&self, size: u64) -> bool {
        let mut run = 0;
        self.ledges.iter().any(|ledge| {
            run = if ledge.room >= size {
                run + ledge.width
            } else {
                0
            };
            run >= size
        })
    }

    /// Becomes `before` with a square on the West end of one ledge.
    pub fn cover(&mut self, before: &FillOutline, index: usize, size: u64) {
        let ledge = before.ledges[index];
        self.ledges.clear();
        self.ledges.extend_from_slice(&before.ledges[..index]);
        self.push(OutlineLedge {
            x: ledge.x,
            width: size,
            room: ledge.room - size,
        });
        if size < ledge.width {
            self.push(OutlineLedge {
                x: ledge.x + size,
                width: ledge.width - size,
                room: ledge.room,
            });
        }
        for &east in &before.ledges[index + 1..] {
            self.push(east);
        }
    }

    fn push(&mut self, ledge: OutlineLedge) {
        match self.ledges.last_mut() {
            Some(last) if last.room == ledge.room => last.width += ledge.width,
            _ => self.ledges.push(ledge),
        }
    }
}
