//! Reading what the user has pasted or dropped.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::ListWorker;
use crate::arrange::{Arranger, TargetShape};
use crate::notation::{
    Correction, Document, InputNotation, ReadError, ReadErrorKind, SizeList, decode, size_lists,
};
use crate::tiling::{Subject, TilingError};
use crate::worker::{Code, Fallible, ProgressReporter, Request};

const MAX_ERRORS_SHOWN: usize = 50;
/// Past this many bytes, a text box becomes sluggish.
const MAX_EDITABLE: usize = 100_000;

/// Reads a text or a file, whose good codes become the opened list.
#[derive(Clone, Serialize, Deserialize)]
pub struct OpenFile {
    pub bytes: ByteBuf,
    /// The only notation to try, if the user has chosen one.
    pub from: Option<InputNotation>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub good: usize,
    pub bad: usize,
    /// The first few.
    pub errors: Vec<BadCode>,
    pub first: Option<Code>,
    /// What the good codes were read as.
    pub notations: Vec<InputNotation>,
    /// The sizes, if the text is no code but one list of them.
    pub sizes: Option<UnorderedSizes>,
    /// The query string of an exported figure.
    pub settings: Option<String>,
    /// The link of an exported step of the search.
    pub step_link: Option<String>,
    /// The decoded text, if it is short enough to edit.
    pub text: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UnorderedSizes {
    pub sizes: Vec<u64>,
    /// A side of the rectangle, if the text gives one.
    pub width: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BadCode {
    pub message: String,
    /// As far as it got.
    pub tiling: Option<TilingError>,
    /// What it could mean, if it is ambiguous.
    pub meanings: Vec<Meaning>,
    /// The changes of one number that make it tile.
    pub offers: Vec<Offer>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub wrong: u64,
    pub right: u64,
    /// What the number is, such as “the fifth size”.
    pub role: String,
    /// Where [`Opened::text`] has the wrong number. A long file, or a figure, has no text to change.
    pub range: Option<Range<usize>>,
    /// What the code would then be.
    pub code: Code,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Meaning {
    pub notation: InputNotation,
    pub code: Code,
}

impl BadCode {
    fn new(error: &ReadError, text: Option<&str>) -> BadCode {
        let offer = |correction: Correction| Offer {
            wrong: correction.wrong.value,
            right: correction.right,
            range: text.and_then(|text| correction.range_in(text)),
            code: Code::new(&correction.dissection),
            role: correction.role,
        };
        let meanings = error.alternatives().iter().map(|alternative| Meaning {
            notation: alternative.notation,
            code: Code::new(&alternative.dissection),
        });
        BadCode {
            message: error.to_string(),
            tiling: error.tiling().cloned(),
            meanings: meanings.collect(),
            offers: error.corrections().into_iter().map(offer).collect(),
        }
    }

    pub fn can_be_drawn(&self) -> bool {
        self.tiling.is_some() || !self.meanings.is_empty() || !self.offers.is_empty()
    }
}

impl Opened {
    fn add_error(&mut self, error: &ReadError) {
        self.bad += 1;
        self.step_link = error.step_link().map(str::to_owned);
        if self.errors.len() < MAX_ERRORS_SHOWN {
            self.errors.push(BadCode::new(error, self.text.as_deref()));
        }
    }
}

/// Sizes may also pass for a bad tablecode. If their area is a square, they are worth arranging all the same.
fn sizes_to_arrange(document: &Document, request: &OpenFile) -> Option<UnorderedSizes> {
    let [entry] = &document.entries[..] else {
        return None;
    };
    let error = entry.result.as_ref().err()?;
    let [SizeList { sizes, width, .. }] = size_lists(&request.bytes, request.from, None)
        .ok()?
        .try_into()
        .ok()?;
    let sizes = sizes.ok().filter(|sizes| sizes.len() > 1)?;
    let is_list = match (error.kind(), entry.notation) {
        (ReadErrorKind::SizeList, _) => true,
        (ReadErrorKind::Ambiguous, _) => false,
        (_, Some(InputNotation::Tablecode)) => Arranger::new(&sizes, TargetShape::Square).is_ok(),
        _ => error.corrections().is_empty(),
    };
    is_list.then_some(UnorderedSizes { sizes, width })
}

impl Request for OpenFile {
    type Program = ListWorker;
    type Reply = Opened;

    fn answer(self, worker: &mut ListWorker, _: ProgressReporter) -> Fallible<Opened> {
        worker.opened.truncate(0);
        let text = (self.bytes.len() <= MAX_EDITABLE).then(|| decode(&self.bytes).into_owned());
        let mut opened = Opened {
            text: text.filter(|text| !text.contains('\0')),
            ..Opened::default()
        };
        match Document::read(&self.bytes, self.from) {
            Ok(document) => {
                opened.notations = document.notations();
                opened.sizes = sizes_to_arrange(&document, &self);
                opened.settings = document.settings;
                for entry in document.entries {
                    match entry.result {
                        Ok(dissection) => worker.opened.push(
                            Subject {
                                dissection,
                                name: entry.caption,
                            },
                            Some(entry.line),
                        ),
                        Err(error) => opened.add_error(&error),
                    }
                }
            }
            Err(error) => opened.add_error(&error),
        }
        opened.good = worker.opened.len();
        opened.first = worker.opened.first().map(Code::new);
        Ok(opened)
    }
}
