//! What a gallery asks about a list.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{ListWorker, NamedCode, Source};
use crate::catalogue::Summary;
use crate::figure::{Labels, Overlay, Style, Subject, markup, quilt_scene};
use crate::worker::{Code, Fallible, Progress, Request};

/// Past this order, a thumbnail has no room for a graph.
const MAX_THUMBNAIL_GRAPH: usize = 60;

/// What there is to know of a list as a whole.
#[derive(Serialize, Deserialize)]
pub struct GetOverview(pub Source);

#[derive(Serialize, Deserialize)]
pub struct Overview {
    pub summary: Summary,
    pub first: Option<Code>,
}

impl Request for GetOverview {
    type Program = ListWorker;
    type Reply = Overview;

    fn answer(self, worker: &mut ListWorker, _: Progress) -> Fallible<Overview> {
        let first = worker.items(&self.0, 0..1).pop();
        Ok(Overview {
            summary: worker.summary(&self.0),
            first: first.map(|item| Code::new(&item.subject.dissection)),
        })
    }
}

/// Draws a stretch of a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GetThumbnails {
    pub source: Source,
    pub positions: Range<usize>,
    pub with_graphs: bool,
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
    type Reply = Vec<Thumbnail>;

    fn answer(self, worker: &mut ListWorker, _: Progress) -> Fallible<Vec<Thumbnail>> {
        let items = worker.items(&self.source, self.positions.clone());
        (self.positions.zip(items))
            .map(|(position, item)| thumbnail(position, item.subject, self.with_graphs))
            .collect()
    }
}

fn thumbnail(position: usize, subject: Subject, with_graph: bool) -> Fallible<Thumbnail> {
    let Subject { dissection, name } = subject;
    let has_graph = with_graph && dissection.order() <= MAX_THUMBNAIL_GRAPH;
    let style = Style {
        width: 36.0,
        line: 0.6,
        font: 5.0,
        labels: Labels::None,
        overlay: Some(Overlay::of(has_graph, false)),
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
        markup: markup::thumbnail(&quilt_scene(&dissection, &style)?),
    })
}

/// The dissections in a stretch of a list, with their names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GetCodes {
    pub source: Source,
    pub positions: Range<usize>,
}

impl Request for GetCodes {
    type Program = ListWorker;
    type Reply = Vec<NamedCode>;

    fn answer(self, worker: &mut ListWorker, _: Progress) -> Fallible<Vec<NamedCode>> {
        let items = worker.items(&self.source, self.positions);
        Ok(items
            .iter()
            .map(|item| NamedCode::new(&item.subject))
            .collect())
    }
}

/// Where a quilt stands in a list, if it is there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindPosition {
    pub source: Source,
    pub quilt: Code,
    /// The place to try first, as a file may repeat a code.
    pub expected: Option<usize>,
}

impl Request for FindPosition {
    type Program = ListWorker;
    type Reply = Option<usize>;

    fn answer(self, worker: &mut ListWorker, _: Progress) -> Fallible<Option<usize>> {
        let quilt = self.quilt.dissection();
        let expected = self.expected.filter(|&at| {
            let item = worker.items(&self.source, at..at + 1).pop();
            item.is_some_and(|item| item.subject.dissection.canonical() == quilt.canonical())
        });
        Ok(expected.or_else(|| worker.position(&self.source, &quilt)))
    }
}
