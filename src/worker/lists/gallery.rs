//! What a gallery asks about a list.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{ListSource, ListWorker, NamedCode};
use crate::catalogue::{Card, Relatives, Summary};
use crate::figure::{FigureError, Labels, Overlay, Style, markup, quilt_scene};
use crate::tiling::{Dissection, Subject, Symmetry};
use crate::worker::{Code, Fallible, ProgressReporter, Request};

/// Past this order, a thumbnail has no room for a graph.
const MAX_THUMBNAIL_GRAPH: usize = 60;

/// What there is to know of a list as a whole.
#[derive(Serialize, Deserialize)]
pub struct GetOverview(pub ListSource);

#[derive(Serialize, Deserialize)]
pub struct Overview {
    pub summary: Summary,
    pub first: Option<Code>,
}

impl Request for GetOverview {
    type Program = ListWorker;
    type Reply = Overview;

    fn answer(self, worker: &mut ListWorker, _: ProgressReporter) -> Fallible<Overview> {
        let summary = worker.summary(&self.0);
        let first = (summary.selected > 0).then(|| shown_cards(worker, &self.0, 0..1).pop());
        Ok(Overview {
            summary,
            first: first
                .flatten()
                .map(|card| Code::new(&card.subject.dissection)),
        })
    }
}

/// The cards as they are shown. The members of an opened group are turned to lie like the one that it was
/// opened from.
fn shown_cards(worker: &mut ListWorker, source: &ListSource, positions: Range<usize>) -> Vec<Card> {
    let mut cards = worker.cards(source, positions);
    if let Some(model) = source.filter.only.as_ref().map(Relatives::of) {
        for Card { subject, .. } in &mut cards {
            subject.dissection = aligned(&subject.dissection, &model);
        }
    }
    cards
}

/// In whichever orientation is most like a model.
fn aligned(dissection: &Dissection, model: &Dissection) -> Dissection {
    let images = Symmetry::all().map(|it| dissection.transformed(it));
    let nearest = images.min_by_key(|image| image.moved_squares(model).len());
    nearest.expect("there are eight images")
}

/// Draws a stretch of a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GetThumbnails {
    pub source: ListSource,
    pub positions: Range<usize>,
    pub with_graphs: bool,
    /// In an opened group, the member that the others are compared with.
    pub compared_with: Option<Code>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Thumbnail {
    pub position: usize,
    pub code: Code,
    pub label: String,
    pub line: Option<usize>,
    /// How many it stands for, if it is a group's.
    pub members: Option<usize>,
    pub description: String,
    pub markup: String,
}

impl Request for GetThumbnails {
    type Program = ListWorker;
    type Reply = Vec<Thumbnail>;

    fn answer(self, worker: &mut ListWorker, _: ProgressReporter) -> Fallible<Vec<Thumbnail>> {
        let model = self
            .source
            .filter
            .only
            .as_ref()
            .map(|group| match &self.compared_with {
                Some(member) => aligned(&member.dissection(), &group.of()),
                None => group.of(),
            });
        let cards = shown_cards(worker, &self.source, self.positions.clone());
        let thumbnail = |(position, card): (usize, Card)| {
            let Subject { dissection, name } = card.subject;
            let extent = match (dissection.width(), dissection.height()) {
                (width, height) if width == height => width.to_string(),
                (width, height) => format!("{width} × {height}"),
            };
            let moved = model.as_ref().map(|model| dissection.moved_squares(model));
            Ok(Thumbnail {
                position,
                code: Code::new(&dissection),
                label: name.unwrap_or(extent),
                line: card.line,
                members: card.members,
                description: dissection.description(),
                markup: thumbnail_markup(&dissection, self.with_graphs, moved)?,
            })
        };
        self.positions.clone().zip(cards).map(thumbnail).collect()
    }
}

/// If it is given the numbers of some squares to shade, no others are tinted.
pub fn thumbnail_markup(
    dissection: &Dissection,
    with_graph: bool,
    shaded: Option<Vec<usize>>,
) -> Result<String, FigureError> {
    let has_graph = with_graph && dissection.order() <= MAX_THUMBNAIL_GRAPH;
    let mut style = Style {
        width: 36.0,
        line: 0.6,
        font: 5.0,
        labels: Labels::None,
        overlay: Some(Overlay::of(has_graph, false)),
        cardinals: false,
        ..Style::default()
    };
    if let Some(shaded) = shaded {
        (style.shade, style.fills, style.line) = (shaded, false, 0.45);
    }
    Ok(markup::thumbnail(&quilt_scene(dissection, &style)?))
}

/// The dissections in a stretch of a list, with their names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GetCodes {
    pub source: ListSource,
    pub positions: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListedCode {
    pub named: NamedCode,
    /// The line of its file that the dissection starts on.
    pub line: Option<usize>,
}

impl Request for GetCodes {
    type Program = ListWorker;
    type Reply = Vec<ListedCode>;

    fn answer(self, worker: &mut ListWorker, _: ProgressReporter) -> Fallible<Vec<ListedCode>> {
        let listed = |card: Card| ListedCode {
            named: NamedCode::new(&card.subject),
            line: card.line,
        };
        Ok(shown_cards(worker, &self.source, self.positions)
            .into_iter()
            .map(listed)
            .collect())
    }
}

/// Where a quilt stands in a list, if it is there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindPosition {
    pub source: ListSource,
    pub quilt: Code,
    /// The place to try first, as a file may repeat a code.
    pub expected: Option<usize>,
}

impl Request for FindPosition {
    type Program = ListWorker;
    type Reply = Option<usize>;

    fn answer(self, worker: &mut ListWorker, _: ProgressReporter) -> Fallible<Option<usize>> {
        let quilt = self.quilt.dissection();
        let expected = self.expected.filter(|&at| {
            let item = worker.cards(&self.source, at..at + 1).pop();
            item.is_some_and(|item| item.subject.dissection.canonical() == quilt.canonical())
        });
        Ok(expected.or_else(|| worker.position(&self.source, &quilt)))
    }
}

/// The name and the line of a dissection, if it is in a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindEntry(pub FindPosition);

impl Request for FindEntry {
    type Program = ListWorker;
    type Reply = Option<ListedCode>;

    fn answer(self, worker: &mut ListWorker, progress: ProgressReporter) -> Fallible<Self::Reply> {
        let (source, quilt) = (self.0.source.clone(), self.0.quilt.dissection().canonical());
        let Some(at) = self.0.answer(worker, progress)? else {
            return Ok(None);
        };
        let positions = at..at + 1;
        let entry = GetCodes { source, positions }
            .answer(worker, progress)?
            .pop();
        // The card of a group may show another member, which has another name.
        Ok(entry.filter(|it| it.named.code.dissection().canonical() == quilt))
    }
}
