//! A dissection with its name, as a file has it and as a figure shows it.

use crate::tiling::Dissection;

/// A dissection to draw, with the name that it has on a plate.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subject {
    /// What is drawn.
    pub dissection: Dissection,
    /// Without one, a plate gives its dimensions.
    pub name: Option<String>,
}

impl From<Dissection> for Subject {
    fn from(dissection: Dissection) -> Subject {
        Subject {
            dissection,
            name: None,
        }
    }
}

impl From<&Dissection> for Subject {
    fn from(dissection: &Dissection) -> Subject {
        dissection.clone().into()
    }
}

impl Dissection {
    /// A text alternative to its picture.
    pub(crate) fn description(&self) -> String {
        let order = self.order();
        let (width, height) = (self.width(), self.height());
        let shape = if width == height {
            format!("square of side {width}")
        } else {
            format!("{width} by {height} rectangle")
        };
        if order == 1 {
            format!("A {shape}, undivided")
        } else {
            format!("A {shape}, cut into {order} squares")
        }
    }
}
