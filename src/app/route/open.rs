//! `#/open`: a code, or a file of codes, to be read.

use super::{Address, LinkError, PageRoute, Reader};
use crate::notation::InputNotation;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OpenRoute {
    /// What has been pasted, if it is short enough for a link.
    pub text: String,
    /// The notation to read it in, if the user has chosen one.
    pub from: Option<InputNotation>,
}

impl PageRoute for OpenRoute {
    fn read(from: &mut Reader) -> Result<OpenRoute, LinkError> {
        Ok(OpenRoute {
            text: from.text("text"),
            from: from.parsed_by("from", InputNotation::from_key),
        })
    }

    fn write(&self, to: &mut Address) {
        to.text("text", &self.text);
        to.param("from", self.from.map(InputNotation::key));
    }
}
