//! The lists themselves: a catalogue for each order and method, and the file last opened.

use std::collections::HashMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::catalogue::{Catalogue, Filter, Summary};
use crate::figure::Subject;
use crate::tiling::{Dissection, SymmetryClass};
use crate::worker::{Code, Fallible, ListKey, Progress, Request};

/// A list to read from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Catalogue {
        key: ListKey,
        filter: Filter,
    },
    /// The good codes of the text or file last opened.
    Opened,
}

/// A [`Subject`] in a message.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct NamedCode {
    pub code: Code,
    pub name: Option<String>,
}

impl NamedCode {
    pub fn new(subject: &Subject) -> NamedCode {
        NamedCode {
            code: Code::new(&subject.dissection),
            name: subject.name.clone(),
        }
    }

    pub fn subject(self) -> Subject {
        Subject {
            dissection: self.code.dissection(),
            name: self.name,
        }
    }
}

/// One item of a list.
pub(super) struct Item {
    pub subject: Subject,
    /// Where it is known already.
    pub class: Option<SymmetryClass>,
}

#[derive(Default)]
pub struct ListWorker {
    catalogues: HashMap<ListKey, Catalogue>,
    pub(super) opened: Vec<Subject>,
}

impl ListWorker {
    fn catalogue(&mut self, key: ListKey) -> &mut Catalogue {
        self.catalogues
            .entry(key)
            .or_insert_with(|| Catalogue::new(key.order))
    }

    pub(super) fn summary(&mut self, source: &Source) -> Summary {
        match source {
            Source::Catalogue { key, filter } => self.catalogue(*key).select(filter).summary(),
            Source::Opened => Summary {
                selected: self.opened.len(),
                ..Summary::default()
            },
        }
    }

    /// The items at those of the positions that the list has.
    pub(super) fn items(&mut self, source: &Source, positions: Range<usize>) -> Vec<Item> {
        match source {
            Source::Catalogue { key, filter } => {
                let quilts = self.catalogue(*key).select(filter).page(positions);
                let item = |(dissection, class)| Item {
                    subject: Subject {
                        dissection,
                        name: None,
                    },
                    class: Some(class),
                };
                quilts.into_iter().map(item).collect()
            }
            Source::Opened => {
                let subjects = self.opened.iter().take(positions.end).skip(positions.start);
                subjects
                    .map(|subject| Item {
                        subject: subject.clone(),
                        class: None,
                    })
                    .collect()
            }
        }
    }

    pub(super) fn position(&mut self, source: &Source, quilt: &Dissection) -> Option<usize> {
        match source {
            Source::Catalogue { key, filter } => {
                self.catalogue(*key).select(filter).position(quilt)
            }
            Source::Opened => self
                .opened
                .iter()
                .position(|subject| subject.dissection == *quilt),
        }
    }
}

/// Adds what the pool has found to a catalogue.
#[derive(Serialize, Deserialize)]
pub struct AddQuilts {
    pub key: ListKey,
    pub records: ByteBuf,
}

impl Request for AddQuilts {
    type Program = ListWorker;
    type Reply = ();

    fn answer(self, worker: &mut ListWorker, _: Progress) -> Fallible<()> {
        worker.catalogue(self.key).extend(&self.records);
        Ok(())
    }
}
