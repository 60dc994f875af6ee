//! `#/learn/crosses`: a step of the tour.

use super::{Address, LinkError, PageRoute, Reader};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LearnRoute {
    /// With none, the first.
    pub step: Option<String>,
}

impl PageRoute for LearnRoute {
    fn read(from: &mut Reader) -> Result<LearnRoute, LinkError> {
        Ok(LearnRoute {
            step: from.segment(0).map(str::to_owned),
        })
    }

    fn write(&self, to: &mut Address) {
        if let Some(step) = &self.step {
            to.segment(step);
        }
    }
}
