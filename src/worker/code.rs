//! A dissection in a message.

use serde::{Deserialize, Serialize};

use crate::tiling::Dissection;

/// A dissection, as its width and its sizes in reading order.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Code {
    width: u64,
    sizes: Vec<u64>,
}

impl Code {
    pub fn new(dissection: &Dissection) -> Code {
        Code {
            width: dissection.width(),
            sizes: dissection.sizes().collect(),
        }
    }

    pub fn dissection(&self) -> Dissection {
        Dissection::from_sizes(self.width, None, &self.sizes)
            .expect("a code is only made from a dissection")
    }
}
