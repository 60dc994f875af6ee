//! The lists themselves: a catalogue for each order and method, and the file last opened.

use std::collections::HashMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use crate::catalogue::{Card, Catalogue, Filter, OpenedList, Summary};
use crate::tiling::{Dissection, Subject};
use crate::worker::{Code, Fallible, ListKey, ProgressReporter, Request};

/// A list to read from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListSource {
    /// With none, the good codes of the text or file last opened.
    pub key: Option<ListKey>,
    pub filter: Filter,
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

#[derive(Default)]
pub struct ListWorker {
    catalogues: HashMap<ListKey, Catalogue>,
    pub(super) opened: OpenedList,
}

impl ListWorker {
    pub(super) fn catalogue(&mut self, key: ListKey) -> &mut Catalogue {
        self.catalogues
            .entry(key)
            .or_insert_with(|| Catalogue::new(key.order))
    }

    pub(super) fn summary(&mut self, ListSource { key, filter }: &ListSource) -> Summary {
        match *key {
            Some(key) => self.catalogue(key).select(filter).summary(),
            None => self.opened.select(filter).summary(),
        }
    }

    /// The cards at those of the positions that the list has.
    pub(super) fn cards(
        &mut self,
        ListSource { key, filter }: &ListSource,
        positions: Range<usize>,
    ) -> Vec<Card> {
        match *key {
            Some(key) => self.catalogue(key).select(filter).page(positions),
            None => self.opened.select(filter).page(positions),
        }
    }

    pub(super) fn position(
        &mut self,
        ListSource { key, filter }: &ListSource,
        quilt: &Dissection,
    ) -> Option<usize> {
        match *key {
            Some(key) => self.catalogue(key).select(filter).position(quilt),
            None => self.opened.select(filter).position(quilt),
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

    fn answer(self, worker: &mut ListWorker, _: ProgressReporter) -> Fallible<()> {
        worker.catalogue(self.key).extend(&self.records);
        Ok(())
    }
}
