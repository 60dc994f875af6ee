//! Reading what the user has pasted or dropped.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::ListWorker;
use crate::figure::Subject;
use crate::notation::{Document, ReadError, decode};
use crate::tiling::TilingError;
use crate::worker::{Code, Fallible, Progress, Request};

const MAX_ERRORS_SHOWN: usize = 50;
/// Past this many bytes, a text box becomes sluggish.
const MAX_EDITABLE: usize = 100_000;

/// Reads a text or a file, whose good codes become [`Source::Opened`](super::Source::Opened).
#[derive(Clone, Serialize, Deserialize)]
pub struct OpenFile {
    pub bytes: ByteBuf,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub good: usize,
    pub bad: usize,
    /// The first few.
    pub errors: Vec<BadCode>,
    pub first: Option<Code>,
    /// The query string of an exported figure.
    pub settings: Option<String>,
    /// The decoded text, if it is short enough to edit.
    pub text: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BadCode {
    pub message: String,
    /// As far as it got.
    pub tiling: Option<TilingError>,
}

impl Opened {
    fn add_error(&mut self, error: &ReadError) {
        self.bad += 1;
        if self.errors.len() < MAX_ERRORS_SHOWN {
            self.errors.push(BadCode {
                message: error.to_string(),
                tiling: error.tiling().cloned(),
            });
        }
    }
}

impl Request for OpenFile {
    type Program = ListWorker;
    type Reply = Opened;

    fn answer(self, worker: &mut ListWorker, _: Progress) -> Fallible<Opened> {
        worker.opened.clear();
        let text = (self.bytes.len() <= MAX_EDITABLE).then(|| decode(&self.bytes).into_owned());
        let mut opened = Opened {
            text: text.filter(|text| !text.contains('\0')),
            ..Opened::default()
        };
        match Document::from_bytes(&self.bytes) {
            Ok(document) => {
                opened.settings = document.settings;
                for entry in document.entries {
                    match entry.result {
                        Ok(dissection) => worker.opened.push(Subject {
                            dissection,
                            name: entry.caption,
                        }),
                        Err(error) => opened.add_error(&error),
                    }
                }
            }
            Err(error) => opened.add_error(&error),
        }
        opened.good = worker.opened.len();
        opened.first = worker
            .opened
            .first()
            .map(|subject| Code::new(&subject.dissection));
        Ok(opened)
    }
}
