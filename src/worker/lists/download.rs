//! A list as a file of codes.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{ListSource, ListWorker};
use crate::notation::Notation;
use crate::worker::{Fallible, ProgressReporter, Request};

/// Writes a stretch of a list. The stretches, end to end, make one file.
/// JSON is an array with an item on each line.
#[derive(Serialize, Deserialize)]
pub struct WriteCodes {
    pub source: ListSource,
    pub positions: Range<usize>,
    pub notation: Notation,
}

impl Request for WriteCodes {
    type Program = ListWorker;
    type Reply = ByteBuf;

    fn answer(self, worker: &mut ListWorker, _: ProgressReporter) -> Fallible<ByteBuf> {
        let WriteCodes {
            source,
            positions,
            notation,
        } = self;
        let total = worker.summary(&source).selected;
        let is_json = notation == Notation::Json;
        let has_names = source.key.is_none() && worker.opened.has_names();
        let mut out = Vec::new();
        if positions.start == 0 {
            let opening = if is_json {
                "[\n".to_owned()
            } else {
                notation.named_header(has_names)
            };
            out.extend(opening.bytes());
        }
        for (position, card) in positions
            .clone()
            .zip(worker.cards(&source, positions.clone()))
        {
            notation.write(&card.subject.dissection, Some(card.class), &mut out);
            match (notation, card.subject.name.as_deref()) {
                // The command's tablecodes are bare, for other programs. The page's are opened again by people.
                (Notation::Tablecode, Some(name)) => {
                    out.extend(format!(" * {}", name.replace(['\r', '\n'], " ")).bytes())
                }
                (_, name) => notation.add_name(name, has_names, &mut out),
            }
            if is_json && position + 1 < total {
                out.push(b',');
            }
            out.push(b'\n');
        }
        if is_json && positions.end >= total {
            out.extend(b"]\n");
        }
        Ok(out.into())
    }
}
