//! Figures as files.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Entry, ListWorker};
use crate::figure::{Drawing, Format, Sketch, Style, Subject};
use crate::tiling::Dissection;
use crate::worker::{Code, Fallible, Progress, Request};

/// What is being exported.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Exported {
    Quilt(Entry),
    Plate(Vec<Entry>),
    /// A step of the search.
    Step(Box<Sketch>),
}

impl Exported {
    pub fn quilt(quilt: &Dissection) -> Exported {
        Exported::Quilt(Entry {
            code: Code::new(quilt),
            name: None,
        })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DrawFigure {
    pub subject: Exported,
    /// The style, as a query string.
    pub settings: String,
    pub format: Format,
}

impl Request for DrawFigure {
    type Program = ListWorker;
    type Reply = ByteBuf;

    fn answer(self, _: &mut ListWorker, _: Progress) -> Fallible<ByteBuf> {
        let style = Style::from_query(&self.settings)?;
        let drawing = match self.subject {
            Exported::Quilt(entry) => Drawing::new(&[entry.subject()], &style)?,
            Exported::Plate(entries) => {
                let subjects: Vec<Subject> = entries.into_iter().map(Entry::subject).collect();
                Drawing::new(&subjects, &style)?
            }
            Exported::Step(sketch) => Drawing::of_sketch(&sketch, &style),
        };
        Ok(drawing.file(self.format)?.into())
    }
}
