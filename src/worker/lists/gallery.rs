//! What a gallery asks about a list.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Entry, ListWorker, Source};
use crate::catalogue::Summary;
use crate::figure::{Labels, Style, Subject, markup, quilt_scene};
use crate::worker::{Code, Fallible, Progress, Request};

/// Past this order, a thumbnail has no room for a graph.
const MAX_THUMBNAIL_GRAPH: usize = 60;

/// Draws a stretch of a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GetThumbnails {
    pub source: Source,
    pub positions: Range<usize>,
    pub with_graphs: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Thumbnails {
    /// Of the whole list.
    pub summary: Summary,
    pub thumbnails: Vec<Thumbnail>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Thumbnail {
    pub position: usize,
    pub code: Code,
    pub label: String,
    pub description: String,
    pub markup: String,
}

impl Request for GetThumbnails {
    type Program = ListWorker;
    type Reply = Thumbnails;

    fn answer(self, worker: &mut ListWorker, _: Progress) -> Fallible<Thumbnails> {
        let items = worker.items(&self.source, self.positions.clone());
        let thumbnails = self
            .positions
            .zip(items)
            .map(|(position, item)| thumbnail(position, item.subject, self.with_graphs))
            .collect::<Fallible<_>>()?;
        Ok(Thumbnails {
            summary: worker.summary(&self.source),
            thumbnails,
        })
    }
}

fn thumbnail(position: usize, subject: Subject, with_graph: bool) -> Fallible<Thumbnail> {
    let Subject { dissection, name } = subject;
    let style = Style {
        width: 36.0,
        line: 0.6,
        font: 5.0,
        labels: Labels::None,
        graph: with_graph && dissection.order() <= MAX_THUMBNAIL_GRAPH,
        cardinals: false,
        ..Style::default()
    };
    let extent = if dissection.width() == dissection.height() {
        dissection.width().to_string()
    } else {
        format!("{} × {}", dissection.width(), dissection.height())
    };
    Ok(Thumbnail {
        position,
        code: Code::new(&dissection),
        label: name.unwrap_or(extent),
        description: dissection.description(),
        markup: markup::thumbnail(&quilt_scene(&dissection, &style, false)?),
    })
}

/// The dissections in a stretch of a list, with their names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GetEntries {
    pub source: Source,
    pub positions: Range<usize>,
}

impl Request for GetEntries {
    type Program = ListWorker;
    type Reply = Vec<Entry>;

    fn answer(self, worker: &mut ListWorker, _: Progress) -> Fallible<Vec<Entry>> {
        let items = worker.items(&self.source, self.positions);
        Ok(items.iter().map(|item| Entry::new(&item.subject)).collect())
    }
}

/// Where a quilt stands in a list, if it is there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindPosition {
    pub source: Source,
    pub quilt: Code,
}

impl Request for FindPosition {
    type Program = ListWorker;
    type Reply = Option<usize>;

    fn answer(self, worker: &mut ListWorker, _: Progress) -> Fallible<Option<usize>> {
        Ok(worker.position(&self.source, &self.quilt.dissection()))
    }
}
