//! The lists that stay off the main thread, and the answers to questions about them.

use std::ops::{ControlFlow, Range};

use super::{
    Candidate, Code, Fallible, Opened, Page, Question, Reply, Role, Seek, Source, Thumbnail,
};
use crate::catalogue::{Catalogue, Summary};
use crate::enumeration::Method;
use crate::figure::{Drawing, Labels, MAX_PLATE_FIGURES, Style, Subject, markup, quilt_scene};
use crate::notation::{Document, Notation, decode};
use crate::planar::Candidates;
use crate::tiling::SymmetryClass;
use crate::transversal::{Defect, Solver};

const MAX_ERRORS_SHOWN: usize = 50;
/// Past this many bytes, a text box becomes sluggish.
const MAX_EDITABLE: usize = 100_000;
/// Past this order, a thumbnail has no room for a graph.
const MAX_THUMBNAIL_GRAPH: usize = 60;

#[derive(Default)]
pub struct Keeper {
    catalogues: Vec<((usize, Method), Catalogue)>,
    opened: Vec<Subject>,
}

impl Role for Keeper {
    type Request = Question;
    type Result = Reply;
    const PROGRAM: &str = "page";

    fn handle(&mut self, question: Question, _: &dyn Fn(f64)) -> Fallible<Reply> {
        Ok(match question {
            Question::Store {
                order,
                method,
                records,
            } => {
                self.catalogue(order, method).extend(&records);
                Reply::Stored
            }
            Question::Open(bytes) => Reply::Opened(self.open(&bytes)),
            Question::Page {
                source,
                positions,
                with_graphs,
            } => {
                let (summary, subjects) = self.page(&source, positions.clone());
                let thumbnails = positions
                    .zip(subjects)
                    .map(|(position, (subject, _))| thumbnail(position, subject, with_graphs));
                Reply::Page(Page {
                    summary,
                    thumbnails: thumbnails.collect::<Fallible<_>>()?,
                })
            }
            Question::Position { source, quilt } => {
                Reply::Position(quilt.dissection().and_then(|quilt| {
                    match source {
                        Source::Catalogue {
                            order,
                            method,
                            filter,
                        } => {
                            let catalogue = self.catalogue(order, method);
                            catalogue.select(&filter);
                            catalogue.position(&quilt)
                        }
                        Source::Opened => self
                            .opened
                            .iter()
                            .position(|subject| subject.dissection == quilt),
                    }
                }))
            }
            Question::Write {
                source,
                positions,
                notation,
            } => Reply::Bytes(self.write(&source, positions, notation).into()),
            Question::Plate(source) => {
                let subjects: Vec<Subject> = self
                    .page(&source, 0..MAX_PLATE_FIGURES)
                    .1
                    .into_iter()
                    .map(|(subject, _)| subject)
                    .collect();
                Reply::Query(Subject::query(&subjects))
            }
            Question::Draw { query, format } => {
                let entries = Document::from_query(&query).entries.into_iter();
                let subjects = entries.map(|entry| {
                    Ok(Subject {
                        dissection: entry.result?,
                        name: entry.caption,
                    })
                });
                let subjects: Vec<Subject> = subjects.collect::<Fallible<_>>()?;
                Reply::Bytes(
                    Drawing::new(&subjects, &Style::from_query(&query)?)?
                        .file(format)?
                        .into(),
                )
            }
            Question::DrawSketch {
                sketch,
                query,
                format,
            } => Reply::Bytes(
                Drawing::of_sketch(&sketch, &Style::from_query(&query)?)
                    .file(format)?
                    .into(),
            ),
            Question::Candidate {
                order,
                number,
                seek,
            } => Reply::Candidate(candidate(order, number, seek)?),
        })
    }
}

impl Keeper {
    fn catalogue(&mut self, order: usize, method: Method) -> &mut Catalogue {
        let index = self
            .catalogues
            .iter()
            .position(|(key, _)| *key == (order, method))
            .unwrap_or_else(|| {
                self.catalogues
                    .push(((order, method), Catalogue::new(order)));
                self.catalogues.len() - 1
            });
        &mut self.catalogues[index].1
    }

    fn page(
        &mut self,
        source: &Source,
        positions: Range<usize>,
    ) -> (Summary, Vec<(Subject, Option<SymmetryClass>)>) {
        match source {
            Source::Catalogue {
                order,
                method,
                filter,
            } => {
                let catalogue = self.catalogue(*order, *method);
                let summary = catalogue.select(filter);
                let quilts = catalogue.page(positions).into_iter();
                (
                    summary,
                    quilts
                        .map(|(dissection, class)| {
                            (
                                Subject {
                                    dissection,
                                    name: None,
                                },
                                Some(class),
                            )
                        })
                        .collect(),
                )
            }
            Source::Opened => {
                let subjects = self.opened.iter().take(positions.end).skip(positions.start);
                (
                    Summary {
                        selected: self.opened.len(),
                        by_side: Vec::new(),
                    },
                    subjects.map(|subject| (subject.clone(), None)).collect(),
                )
            }
        }
    }

    /// The stretches, end to end, make one file. JSON is an array with an item on each line.
    fn write(&mut self, source: &Source, positions: Range<usize>, notation: Notation) -> Vec<u8> {
        let (summary, subjects) = self.page(source, positions.clone());
        let is_json = notation == Notation::Json;
        let mut out = Vec::new();
        if positions.start == 0 {
            out.extend(if is_json { "[\n" } else { notation.header() }.bytes());
        }
        for (position, (subject, class)) in positions.clone().zip(subjects) {
            notation.write(&subject.dissection, class, &mut out);
            out.extend(
                if is_json && position + 1 < summary.selected {
                    ",\n"
                } else {
                    "\n"
                }
                .bytes(),
            );
        }
        if is_json && positions.end >= summary.selected {
            out.extend(b"]\n");
        }
        out
    }

    fn open(&mut self, bytes: &[u8]) -> Opened {
        self.opened.clear();
        let text = (bytes.len() <= MAX_EDITABLE)
            .then(|| decode(bytes).into_owned())
            .filter(|text| !text.contains('\0'));
        let mut opened = Opened {
            text,
            ..Opened::default()
        };
        let (results, settings) = match Document::from_bytes(bytes) {
            Ok(Document { entries, settings }) => (
                entries
                    .into_iter()
                    .map(|entry| (entry.result, entry.caption))
                    .collect(),
                settings,
            ),
            Err(error) => (vec![(Err(error), None)], None),
        };
        for (result, name) in results {
            match result {
                Ok(dissection) => self.opened.push(Subject { dissection, name }),
                Err(error) => {
                    opened.bad += 1;
                    if opened.errors.len() < MAX_ERRORS_SHOWN {
                        opened
                            .errors
                            .push((error.to_string(), error.tiling().cloned()));
                    }
                }
            }
        }
        let first = self
            .opened
            .first()
            .map(|subject| Code::new(&subject.dissection));
        Opened {
            good: self.opened.len(),
            first,
            settings,
            ..opened
        }
    }
}

fn thumbnail(
    position: usize,
    Subject { dissection, name }: Subject,
    with_graph: bool,
) -> Fallible<Thumbnail> {
    let graph = with_graph && dissection.order() <= MAX_THUMBNAIL_GRAPH;
    let style = Style {
        width: 36.0,
        line: 0.6,
        font: 5.0,
        labels: Labels::None,
        graph,
        cardinals: false,
        ..Style::default()
    };
    let (width, height) = (dissection.width(), dissection.height());
    Ok(Thumbnail {
        position,
        label: name.unwrap_or_else(|| {
            if width == height {
                width.to_string()
            } else {
                format!("{width} × {height}")
            }
        }),
        description: dissection.description(),
        markup: markup::thumbnail(&quilt_scene(&dissection, &style, false)?),
        code: Code::new(&dissection),
    })
}

fn candidate(order: usize, from: usize, seek: Seek) -> Fallible<Candidate> {
    let (all, mut solver, mut total) = (Candidates::all(order), Solver::default(), 0);
    let _ = all.for_each::<()>(|_| {
        total += 1;
        ControlFlow::Continue(())
    });
    for start in [from % total.max(1), 0] {
        let mut next = 0;
        let found = all.for_each(|graph| {
            let number = next;
            next += 1;
            let mut is_solved = || solver.solve(graph).is_ok_and(|quilts| !quilts.is_empty());
            let is_wanted = number >= start
                && match seek {
                    Seek::Any => true,
                    Seek::Solved => is_solved(),
                    Seek::Failing => Defect::find(graph).is_none() && !is_solved(),
                };
            if is_wanted {
                ControlFlow::Break(Candidate {
                    number,
                    total,
                    slug: graph.slug(),
                })
            } else {
                ControlFlow::Continue(())
            }
        });
        if let ControlFlow::Break(candidate) = found {
            return Ok(candidate);
        }
    }
    let outcome = if seek == Seek::Solved {
        "has a solution"
    } else {
        "fails"
    };
    Err(format!("none of the graphs of order {order} {outcome}").into())
}
