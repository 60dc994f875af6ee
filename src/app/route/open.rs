//! `#/open`: a code, or a file of codes, to be read.

use super::{Address, LinkError, PageRoute, Reader};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OpenRoute {
    /// What has been pasted, if it is short enough for a link.
    pub text: String,
}

impl PageRoute for OpenRoute {
    fn read(from: &mut Reader) -> Result<OpenRoute, LinkError> {
        Ok(OpenRoute {
            text: from.text("text"),
        })
    }

    fn write(&self, to: &mut Address) {
        to.text("text", &self.text);
    }
}
