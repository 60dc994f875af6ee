//! The answer for one rectangle.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::{RectangleSize, RectangleSolver, new_table};
use crate::fewest::FewestError;
use crate::tiling::Dissection;

/// The tiling of a rectangle by the fewest squares that we find, for sides up to a million.
/// Unlike a quilt's, its sizes may have a common factor. It takes up to a few seconds.
///
/// ```
/// let found = perkins::fewest_rectangle(13, 11)?;
/// assert_eq!((found.order(), found.is_proved()), (6, true));
/// assert_eq!(found.tiling().unwrap().to_string(), "6 13 11 7 6 1 5 4 4");
/// # Ok::<(), perkins::FewestError>(())
/// ```
pub fn fewest_rectangle(width: u64, height: u64) -> Result<FewestRectangle, FewestError> {
    Ok(RectangleSolver::usual_answer(
        RectangleSize::new(width, height)?,
        &mut new_table(),
    ))
}

/// The best tiling found for a rectangle, and how far it is proved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FewestRectangle {
    pub(crate) size: RectangleSize,
    pub(crate) order: usize,
    pub(crate) lower_bound: usize,
    pub(crate) tiling: Option<Dissection>,
}

impl FewestRectangle {
    /// The tiling, as wide and as high as was asked. `None` if it has more than the 5,000 squares that a
    /// [`Dissection`] may have.
    pub fn tiling(&self) -> Option<&Dissection> {
        self.tiling.as_ref()
    }

    /// The number of squares in the tiling.
    pub fn order(&self) -> usize {
        self.order
    }

    /// No tiling of this rectangle has fewer squares than this.
    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// Whether fewer squares are impossible. If not, this tiling is only the best that we found.
    pub fn is_proved(&self) -> bool {
        self.order == self.lower_bound
    }

    /// With an earlier answer for the same rectangle: its tiling stays, unless this one is better.
    pub(crate) fn at_best(self, earlier: Option<FewestRectangle>) -> FewestRectangle {
        match earlier {
            Some(earlier) if earlier.order <= self.order => FewestRectangle {
                lower_bound: earlier.lower_bound.max(self.lower_bound),
                ..earlier
            },
            _ => self,
        }
    }
}

impl Serialize for FewestRectangle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("FewestRectangle", 6)?;
        fields.serialize_field("width", &self.size.width())?;
        fields.serialize_field("height", &self.size.height())?;
        fields.serialize_field("order", &self.order)?;
        fields.serialize_field("lower_bound", &self.lower_bound)?;
        fields.serialize_field("proved", &self.is_proved())?;
        fields.serialize_field("tablecode", &self.tiling().map(Dissection::to_string))?;
        fields.end()
    }
}
