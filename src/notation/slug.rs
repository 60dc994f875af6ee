//! A dissection as it stands in a link: its tablecode, with hyphens for spaces.

use super::error::{ReadError, ReadProblem};
use super::stated::Stated;
use super::text::{Number, whole_number};
use super::written::{NumberForm, Written};
use crate::tiling::Dissection;

impl Dissection {
    pub(crate) fn slug(&self) -> String {
        self.to_string().replace(' ', "-")
    }

    /// Reads a [`slug`](Self::slug), and nothing else.
    pub(crate) fn from_slug(slug: &str) -> Result<Dissection, ReadError> {
        let number = |word| {
            whole_number(word)
                .map(Number::from)
                .ok_or_else(|| ReadProblem::bad_number(word))
        };
        let numbers: Vec<Number> = slug
            .split(['-', ' '])
            .map(number)
            .collect::<Result<_, _>>()?;
        let [order, width, height, ref sizes @ ..] = numbers[..] else {
            return Err(ReadProblem::NoCode.into());
        };
        Written::read(
            NumberForm::Sizes,
            Stated::header(Some(order), [width, height]),
            sizes.to_vec(),
        )
    }
}
